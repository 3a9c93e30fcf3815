//! Each frame means one thing: no request reads as another command's, and no reply as a failure or a notice.

use std::collections::HashMap;

use super::Context;
use crate::diagnostic::{Report, Span};
use crate::load::syntax;
use crate::load::{Folder, Kind};
use crate::model::{Command, Direction, FailedOpcode, Field, Group, More, Notice, Reader, leading_constant};

/// A category, if frames have one, and an opcode.
type Id = (Option<u8>, u8);

/// The opcodes that commands have taken, each with the constants that their requests start with.
#[derive(Default)]
pub(super) struct Opcodes(HashMap<Id, Vec<(Vec<u8>, Span)>>);

impl Opcodes {
    /// `request` is `None` if its fields have had an error.
    pub(super) fn claim(
        &mut self,
        report: &mut Report,
        category: Option<u8>,
        raw: &syntax::Command,
        request: Option<&[Field]>,
    ) -> Option<()> {
        let opcode = *raw.opcode.sound()?;
        let may_have_constant = raw.request.first().is_some_and(|field| field.constant.is_some());
        let constant = match request {
            Some(fields) => leading_constant(fields),
            None if may_have_constant => return None,
            None => Vec::new(),
        };
        let taken = self.0.entry((category, opcode)).or_default();
        if let Some((earlier, first)) = taken.iter().find(|(earlier, _)| !differ(earlier, &constant)) {
            let title = format!("the opcode {opcode:#04X} is used twice");
            let error = report.error("duplicate-opcode", raw.opcode.span, title);
            if !earlier.is_empty() || !constant.is_empty() {
                error.help("commands can share an opcode if each request starts with a different constant");
            }
            return error.label("used again").also(*first, "first used").fail();
        }
        taken.push((constant, raw.opcode.span));
        Some(())
    }
}

/// Whether no payload can start with both.
fn differ(one: &[u8], other: &[u8]) -> bool {
    one.iter().zip(other).any(|(one, other)| one != other)
}

/// What can be checked only once all of a reader's commands are known. It marks those that share an opcode.
pub(super) fn check(cx: &mut Context<'_>, folder: &Folder, reader: &mut Reader) -> Option<()> {
    let mut users: HashMap<Id, usize> = HashMap::new();
    for (group, command) in reader.commands() {
        *users.entry((group.category, command.opcode)).or_default() += 1;
    }
    for group in &mut reader.groups {
        for command in &mut group.commands {
            command.shares_opcode = users[&(group.category, command.opcode)] > 1;
        }
    }

    let files = || folder.files.iter().filter(|file| file.kind == Kind::Group).map(|file| &file.syntax);
    let commands: Vec<_> = reader.commands().zip(files().flat_map(|file| &file.command)).collect();
    let notices: Vec<_> = reader.notices().zip(files().flat_map(|file| &file.notice)).collect();
    sharers_agree(&mut cx.report, &commands)?;
    failures_are_told(&mut cx.report, reader, &commands)?;
    notices_are_told(cx, reader, &commands, &notices)
}

type CommandAt<'a> = ((&'a Group, &'a Command), &'a syntax::At<syntax::Command>);
type NoticeAt<'a> = ((&'a Group, &'a Notice), &'a syntax::At<syntax::Notice>);

/// A reply is taken apart by its opcode, before it is known which of the commands with that opcode it answers.
fn sharers_agree(report: &mut Report, commands: &[CommandAt<'_>]) -> Option<()> {
    let mut firsts = HashMap::new();
    for &((group, command), raw) in commands {
        let (first, first_raw) = *firsts.entry((group.category, command.opcode)).or_insert((command, raw));
        let key = if first.detail != command.detail {
            "detail"
        } else if first.reply.leading_status != command.reply.leading_status {
            "reply.leading_status"
        } else {
            continue;
        };
        let title = format!("commands that share an opcode must agree in `{key}`");
        return report.error("conflicting-keys", raw.opcode.span, title).also(first_raw.opcode.span, "").fail();
    }
    Some(())
}

/// The category and opcode of a command's success and of its failure, as far as replies have them.
fn reply_ids(reader: &Reader, group: &Group, command: &Command) -> Option<(Id, Option<Id>)> {
    let (offset, failure) = reader.frame.reply_opcode()?;
    let category = group.category.filter(|_| reader.frame.has_category(Direction::Reply));
    let failure = failure.map(|failure| match failure {
        FailedOpcode::Fixed(opcode) => (category, opcode),
        FailedOpcode::Flipped(bits) => (category, command.opcode ^ bits),
    });
    Some(((category, command.opcode.wrapping_add(offset)), failure))
}

fn failures_are_told(report: &mut Report, reader: &Reader, commands: &[CommandAt<'_>]) -> Option<()> {
    let ids = commands.iter().filter_map(|&((group, command), raw)| Some((reply_ids(reader, group, command)?, raw)));
    let failures: HashMap<_, _> = ids.clone().filter_map(|((_, failure), raw)| Some((failure?, raw))).collect();
    for ((success, _), raw) in ids {
        if let Some(failed) = failures.get(&success) {
            let title = match reader.frame.reply_opcode() {
                Some((_, Some(FailedOpcode::Fixed(_)))) => {
                    "a reply to this command would have the frame's `failure` opcode".into()
                }
                _ => format!("a reply to this command would read as a failure of `{}`", failed.name),
            };
            return report.error("ambiguous-reply", raw.opcode.span, title).fail();
        }
    }
    Some(())
}

fn notices_are_told(
    cx: &mut Context<'_>,
    reader: &Reader,
    commands: &[CommandAt<'_>],
    notices: &[NoticeAt<'_>],
) -> Option<()> {
    const HELP: &str = "a notice is told by the frame's `kind`, or by its own opcode, status or leading constant";
    if notices.is_empty()
        && let Some((_, raw)) = commands.iter().find(|((_, command), _)| command.reply.more == More::Notices)
    {
        let title = "this command is answered with notices, but the reader has no `[[notice]]`";
        return cx.report.error("missing-key", raw.name.span, title).fail();
    }
    let id_of = |group: &Group, notice: &Notice| {
        Some((group.category, notice.opcode?)).filter(|_| reader.frame.reply_names_command())
    };
    for (index, &((group, notice), raw)) in notices.iter().enumerate() {
        cx.spend((index + commands.len()) / 16, raw.name.span)?;
        let id = id_of(group, notice);
        let constant = leading_constant(&notice.fields);
        let is_like_notice = |((group, other), _): &&NoticeAt<'_>| {
            let statuses_differ = notice.status.is_some() && other.status.is_some() && notice.status != other.status;
            id == id_of(group, other) && !statuses_differ && !differ(&constant, &leading_constant(&other.fields))
        };
        let is_like_reply = |((group, command), _): &&CommandAt<'_>| {
            let ids = reply_ids(reader, group, command).filter(|_| id.is_some());
            let successes = reader.statuses.successes_of(&command.reply);
            let is_like_success = ids.is_none_or(|(success, _)| Some(success) == id)
                && notice.status.as_deref().is_none_or(|status| successes.contains(&status))
                && (command.reply.leading_status || !differ(&constant, &leading_constant(&command.response)));
            !reader.frame.marks_notices() && (is_like_success || ids.is_some_and(|(_, failure)| failure == id))
        };
        let twin = notices[..index].iter().find(is_like_notice).map(|(_, raw)| (&raw.name, "the notice"));
        let twin = twin.or_else(|| commands.iter().find(is_like_reply).map(|(_, raw)| (&raw.name, "a reply to")));
        if let Some((name, what)) = twin {
            let title = format!("this notice cannot be told from {what} `{name}`");
            return cx.report.error("ambiguous-reply", raw.name.span, title).also(name.span, "").help(HELP).fail();
        }
    }
    Some(())
}
