//! One reader's files agree with one another.

use std::collections::HashMap;

use super::commands::Commands;
use super::names::Namespace;
use super::{Context, all, frame, keys, notes, opcodes, rules, statuses, type_order, values};
use crate::diagnostic::Span;
use crate::load::syntax::{self, PartName};
use crate::load::{Folder, Kind, SpecFile};
use crate::model::names::{TAKEN_GROUPS, camel};
use crate::model::{Direction, Frame, Group, Home, PartKind, Reader};

pub(super) fn check<'s>(cx: &mut Context<'s>, folder: &'s Folder) -> Option<Reader> {
    let Some(SpecFile { syntax: raw, .. }) = folder.file(Kind::Reader) else {
        let error = cx.report.file_error("no-reader", &folder.path, "this folder has no `reader.toml`");
        return error.help("that file gives the reader's frame and line settings").fail();
    };
    let line = raw.line.as_ref().and_then(|line| frame::line(&mut cx.report, line));
    let status_file = folder.file(Kind::Status);
    let codes = statuses::codes(cx, status_file);
    let frame = raw.frame.as_ref().and_then(|frame| frame::check(cx, frame, codes.int));
    cx.scope.status_codes = Some(codes);
    if let Some(frame) = &frame {
        statuses_suit_frame(cx, folder, raw, frame);
        empty_reply_fits(cx, raw, frame);
    }
    let mut types: HashMap<_, Vec<_>> = HashMap::new();
    for named in type_order::declare(cx, folder) {
        let group = if let Home::Group(group) = &named.home { Some(group.clone()) } else { None };
        types.entry(group).or_default().push(named);
    }
    if let Some(clash) = cx.scope.declared.get(camel(&folder.name).as_str()).map(|declared| declared.name) {
        let error = cx.report.error("taken-name", clash.span, format!("`{clash}` cannot name this type"));
        error.label(format!("it is the Rust name of the reader `{}`", folder.name));
    }
    let statuses = statuses::Table::new(cx, status_file);
    let mut commands = Commands::new(&folder.name, frame.as_ref(), &statuses);
    let mut group_names = Namespace::variants("group");
    let groups = all(folder.files.iter().filter(|file| file.kind == Kind::Group).map(|file| {
        group_names.declare_file(&mut cx.report, &file.stem, &file.path, TAKEN_GROUPS);
        rules::name_their_commands(cx, &file.syntax);
        let category = category(cx, file, frame.as_ref());
        let checked = all(file.syntax.command.iter().map(|raw| commands.check(cx, raw, file, category)));
        let notices = all(file.syntax.notice.iter().map(|raw| commands.check_notice(cx, raw, file, category)));
        Some(Group {
            name: file.stem.clone(),
            title: file.syntax.title.clone()?,
            doc: file.syntax.doc.clone()?,
            category: category?,
            category_follows_opcode: frame.as_ref()?.category_follows_opcode(),
            types: types.remove(&Some(file.stem.clone())).unwrap_or_default(),
            commands: checked?,
            notices: notices?,
            notes: Vec::new(),
        })
    }));
    let notes = notes::of_files(cx, folder);
    let mut reader = Reader {
        name: folder.name.clone(),
        title: raw.title.clone()?,
        doc: raw.doc.clone()?,
        line: line?,
        frame: frame?,
        empty_reply: raw.empty_reply.as_ref().map(|hex| hex.bytes.clone()).unwrap_or_default(),
        statuses: statuses.checked?,
        types: types.remove(&None).unwrap_or_default(),
        groups: groups?,
        notes: Vec::new(),
    };
    opcodes::check(cx, folder, &mut reader)?;
    notes::attach(&mut reader, notes?);
    Some(reader)
}

fn statuses_suit_frame(cx: &mut Context<'_>, folder: &Folder, raw: &syntax::File, frame: &Frame) -> Option<()> {
    let parts = &raw.frame.as_ref()?.parts;
    let status_part = parts.iter().find(|part| *part.part == PartName::Status).map(|part| part.part.span);
    let failure_mark = parts.iter().find_map(|part| part.failure.as_ref().or(part.failure_xor.as_ref()));
    let failure_mark = failure_mark.map(|mark| mark.span);
    let replies = folder.files.iter().flat_map(|file| &file.syntax.command).filter_map(|it| it.reply.as_ref());
    let leading_status = replies.filter_map(|reply| keys::flag("leading_status", &reply.leading_status).1).next();

    let Some(SpecFile { syntax: statuses, complete, .. }) = folder.file(Kind::Status) else {
        let title = match status_part.or(leading_status) {
            Some(_) => "replies carry a status, but no codes are given",
            None => "replies can report a failure, but no statuses are given",
        };
        let error = cx.report.error("no-status-file", status_part.or(leading_status).or(failure_mark)?, title);
        error.help("list them in a `status.toml` beside this file");
        cx.scope.status_codes.as_mut()?.complete = false;
        return None;
    };
    if frame.has_status() {
        return Some(());
    }
    match failure_mark {
        None => {
            let wrapper = keys::key("wrapper", &statuses.wrapper);
            keys::refuse(&mut cx.report, &[wrapper], "the frame has no `status` part, so this file")
        }
        Some(mark) if *complete && statuses.wrapper.is_none() => {
            let error = cx.report.error("missing-key", mark, "this failure needs a `wrapper` in `status.toml`");
            error.help("it stands for a failure with no data; if data follow, they start with the real code").fail()
        }
        Some(_) => Some(()),
    }
}

fn empty_reply_fits(cx: &mut Context<'_>, raw: &syntax::File, frame: &Frame) -> Option<()> {
    let hex = raw.empty_reply.as_ref()?;
    let room = frame.room(Direction::Reply) as i128;
    values::fits(cx, hex.bytes.len() as i128, hex.span, 0..=room, "the size of a payload").map(drop)
}

fn category(cx: &mut Context<'_>, file: &SpecFile, frame: Option<&Frame>) -> Option<Option<u8>> {
    let given = &file.syntax.category;
    if !frame?.parts.iter().any(|part| part.kind == PartKind::Category) {
        keys::refuse(&mut cx.report, &[keys::key("category", given)], "the frame has no `category` part, so a group")?;
        return Some(None);
    }
    let start = if file.complete { file.first_line } else { Span::BROKEN };
    let category =
        keys::require(&mut cx.report, "category", given, start, "the frame has a `category` part, so a group")?;
    category.sound().map(|&category| Some(category))
}
