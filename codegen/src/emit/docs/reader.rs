//! The sections about a reader as a whole.

use super::{IN_READER, Medium, command, command_table, frame, replies, types};
use crate::emit::text::{self, blocks};
use crate::model::{Parity, Reader, Type};

pub(super) fn index(reader: &Reader) -> String {
    let intro = [format!("# {}", text::inline(&reader.title)), overview(reader, IN_READER)];
    let groups = reader.groups.iter().map(|group| {
        let page = format!("{}.md", group.name);
        let heading = format!("## [{}]({page})", text::inline(&group.title));
        blocks([heading, command_table(group, &page), replies::notice_table(group, &page)])
    });
    blocks(intro.into_iter().chain(groups).chain([statuses(reader)]).chain(types::sections(&reader.types, IN_READER)))
}

/// What the reader is, its line, its frame and the notes on them.
pub(in crate::emit) fn overview(reader: &Reader, medium: Medium<'_>) -> String {
    let parity = match reader.line.parity {
        Parity::None => 'N',
        Parity::Odd => 'O',
        Parity::Even => 'E',
    };
    let mut facts = format!("The line runs at {} baud, 8{parity}1, by default.", reader.line.baud);
    facts += &format!(" A frame has at most {} bytes.", reader.frame.max_size);
    if !reader.empty_reply.is_empty() {
        facts += &format!(" A response with no fields is sent as `{}`.", text::hex(&reader.empty_reply, " "));
    }
    let frame = blocks([text::wrap(&facts), frame::describe(&reader.frame)]);
    blocks([
        text::markdown(&reader.doc),
        medium.heading("Frame", frame),
        medium.heading("Notes", command::notes(&reader.notes)),
    ])
}

fn statuses(reader: &Reader) -> String {
    let statuses = &reader.statuses;
    let rows = statuses.all.iter().map(|status| {
        let mut meaning = text::inline(&status.doc);
        if statuses.wrapper.as_ref() == Some(status) {
            if !reader.frame.has_status() {
                meaning += " It stands for the frame's mark of a failure, and does not travel.";
            }
            meaning += match statuses.int.size {
                1 => " If data follows, its first byte is the real status.",
                _ => " If data follows, its first two bytes are the real status.",
            };
        }
        if statuses.other_successes.contains(status) {
            meaning += " It is a success, and comes with the response.";
        }
        if statuses.always.contains(status) {
            meaning += " Any command can return it.";
        }
        if let Some(detail) = &status.detail {
            meaning += &format!(" It comes with `{}`.", detail.name);
        }
        [format!("`{:0digits$X}`", status.code, digits = 2 * statuses.int.size), text::code(&status.name), meaning]
    });
    let details = statuses.details.iter().map(|detail| {
        [text::code(&detail.name), IN_READER.type_link(&Type::Named(detail.ty.clone())), text::inline(&detail.doc)]
    });
    let details =
        (!statuses.details.is_empty()).then(|| text::table(["Detail of a failure", "Type", "Meaning"], details));
    blocks(["## Status codes".into(), text::table(["Code", "Status", "Meaning"], rows)].into_iter().chain(details))
}
