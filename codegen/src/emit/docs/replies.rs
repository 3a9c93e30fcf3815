//! Unusual replies, and notices, in words.

use std::rc::Rc;

use super::{Medium, command};
use crate::emit::describe::{self, alternatives};
use crate::emit::text::{self, blocks};
use crate::model::{Command, Group, More, Notice, Status, leading_constant};

/// How a command is told and answered, where that is unusual.
pub(super) fn unusual(command: &Command) -> String {
    let reply = &command.reply;
    let sizes = |sizes: &[usize]| alternatives(sizes.iter().map(usize::to_string).collect());
    let mut sentences = Vec::new();
    if command.shares_opcode {
        let constant = text::hex(&leading_constant(&command.request), " ");
        sentences.push(format!("It shares its opcode, and is told by the `{constant}` that its request starts with."));
    }
    if reply.leading_status {
        sentences.push("A status stands before its response.".into());
    }
    if !reply.successes.is_empty() {
        sentences.push(format!("Its response comes with the status {}.", statuses(&reply.successes)));
    }
    sentences.extend(match &reply.more {
        More::Never => None,
        More::AfterStatus(codes) => Some(format!("After the status {}, another reply follows.", statuses(codes))),
        More::AfterSize(given) => Some(format!("After a payload of {} bytes, another reply follows.", sizes(given))),
        More::UntilSize(given) => Some(format!("Replies follow until one has a payload of {} bytes.", sizes(given))),
        More::UntilSilence => Some("Replies follow until the line falls silent.".into()),
        More::Notices => Some("If it succeeds, it is answered only with notices.".into()),
    });
    text::wrap(&sentences.join(" "))
}

fn statuses(statuses: &[Rc<Status>]) -> String {
    alternatives(statuses.iter().map(|status| format!("`{}` ({:02X})", status.name, status.code)).collect())
}

/// What a notice says, how it is known, its layout and its examples.
pub(in crate::emit) fn notice(group: &Group, notice: &Notice, medium: Medium<'_>) -> String {
    let mut facts = "The reader sends it unasked.".to_owned();
    if let Some(opcode) = notice.opcode {
        facts += &format!(" It has the opcode `{}`.", text::hex(&group.id_bytes(opcode), " "));
    }
    if notice.status.is_some() {
        facts += &format!(" It has the status {}.", statuses(notice.status.as_slice()));
    }
    let examples = notice.examples.iter().map(|example| {
        let lines = command::frame_lines('<', &example.sample, describe::members_text(&example.sample.meaning));
        format!("{}\n\n```text\n{}\n```", command::caption(example.source, &example.doc), lines.join("\n"))
    });
    blocks([
        text::markdown(&notice.doc),
        text::wrap(&facts),
        medium.heading("Fields", medium.layout(&notice.fields)),
        medium.heading("Examples", blocks(examples)),
    ])
}

/// The table of a group's notices, which stand on `page`; empty if it has none.
pub(super) fn notice_table(group: &Group, page: &str) -> String {
    if group.notices.is_empty() {
        return String::new();
    }
    let rows = group
        .notices
        .iter()
        .map(|notice| [format!("[`{0}`]({page}#{0})", notice.name), text::inline(&text::first_paragraph(&notice.doc))]);
    text::table(["Notice", "What it says"], rows)
}
