//! Changes to a reader's line, frame, statuses and commands.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::Impact::{Breaking, Compatible};
use super::{Log, byte, fields, hex, quoted, replies, rules, types};
use crate::model::{ClientUse, Command, Detail, Frame, Group, Line, Markers, Reader, Status, Statuses};

pub(super) fn compare(log: &mut Log<'_>, old: &Reader, new: &Reader) {
    log.docs((&old.title, &old.doc, &old.notes), (&new.title, &new.doc, &new.notes));
    line(log, &old.line, &new.line);
    frame(log, &old.frame, &new.frame);
    let [old_empty, new_empty] = [old, new].map(|it| (!it.empty_reply.is_empty()).then(|| hex(&it.empty_reply)));
    log.optional(Breaking, "empty reply", old_empty, new_empty);
    statuses(log, &old.statuses, &new.statuses);

    let [old_types, new_types] = [old, new].map(|it| it.types.iter().chain(it.groups.iter().flat_map(|it| &it.types)));
    types::compare(log, old_types, new_types, &types::users(std::slice::from_ref(new)));
    for (old, new) in log.pair("group", &old.groups, &new.groups, |group| group.name.clone(), |_, _| false) {
        log.at(&new.name).docs((&old.title, &old.doc, &old.notes), (&new.title, &new.doc, &new.notes));
    }

    let [old_commands, new_commands] = [old, new].map(|reader| reader.commands().collect::<Vec<_>>());
    let path = |(group, command): &(&Group, &Command)| format!("{} {}", group.name, command.name);
    let code = |(group, command): &(&Group, &Command)| (group.category, command.opcode);
    for (old, new) in log.pair("command", &old_commands, &new_commands, path, |old, new| code(old) == code(new)) {
        let mut log = log.at(path(new));
        log.optional(Breaking, "category", old.0.category.map(byte), new.0.category.map(byte));
        command(&mut log, old.1, new.1);
    }
    replies::notices(log, old, new);
}

fn line(log: &mut Log<'_>, old: &Line, new: &Line) {
    log.fixed("baud rate", old.baud, new.baud);
    log.fixed("parity", word(old.parity), word(new.parity));
    let has = |line: &Line, baud: &u32| line.baud == *baud || line.other_bauds.contains(baud);
    for baud in old.other_bauds.iter().filter(|baud| !has(new, baud)) {
        log.add(Breaking, format!("baud rate {baud} removed"));
    }
    for baud in new.other_bauds.iter().filter(|baud| !has(old, baud)) {
        log.add(Compatible, format!("baud rate {baud} added"));
    }
}

fn frame(log: &mut Log<'_>, old: &Frame, new: &Frame) {
    log.differs(Breaking, "the frame's parts", &old.parts, &new.parts);
    log.differs(Breaking, "the frame's coding", &old.coding, &new.coding);
    if old.max_size != new.max_size {
        let impact = if new.max_size < old.max_size { Breaking } else { Compatible };
        log.add(impact, format!("largest frame changed from {} to {} bytes", old.max_size, new.max_size));
    }
    log.fixed("default markers", quoted(&old.markers[0].name), quoted(&new.markers[0].name));
    for (old, new) in log.pair("markers", &old.markers, &new.markers, |it| it.name.clone(), |a, b| a.start == b.start) {
        let mut log = log.at(&new.name);
        log.fixed("start marker", hex(&old.start), hex(&new.start));
        log.fixed("end marker", hex(&old.end), hex(&new.end));
        let [old_reply, new_reply] = [old, new].map(|set| (set.start != set.reply_start).then_some(set));
        let show = |set: &Markers| hex(&[&set.reply_start[..], &set.reply_end].concat());
        log.optional(Breaking, "markers of a reply", old_reply.map(show), new_reply.map(show));
        log.docs(&old.doc, &new.doc);
    }
    for (old, new) in log.pair("signal", &old.signals, &new.signals, |it| it.name.clone(), |a, b| a.bytes == b.bytes) {
        let mut log = log.at(&new.name);
        log.fixed("signal", hex(&old.bytes), hex(&new.bytes));
        log.docs(&old.doc, &new.doc);
    }
}

fn statuses(log: &mut Log<'_>, old: &Statuses, new: &Statuses) {
    log.differs(Compatible, "the statuses of an unreadable request", codes(&old.unreadable), codes(&new.unreadable));
    log.fixed("the status of success", byte(old.success.code), byte(new.success.code));
    log.fixed("the type of a status", quoted(old.int.name()), quoted(new.int.name()));
    let [old_others, new_others] = [old, new].map(|it| codes(&it.other_successes).into_iter().collect::<BTreeSet<_>>());
    log.differs(Breaking, "the other statuses of success", old_others, new_others);
    let [old_wrapper, new_wrapper] = [old, new].map(|it| it.wrapper.as_ref().map(|status| byte(status.code)));
    log.optional(Breaking, "wrapper status", old_wrapper, new_wrapper);
    log.differs(Compatible, "the failures of every command", codes(&old.always), codes(&new.always));
    for (old, new) in log.pair("status", &old.all, &new.all, |it| it.name.clone(), |a, b| a.code == b.code) {
        let mut log = log.at(&new.name);
        log.fixed("code", byte(old.code), byte(new.code));
        detail(&mut log, old.detail.as_deref(), new.detail.as_deref());
        log.docs(&old.doc, &new.doc);
    }
    for (old, new) in log.pair("detail", &old.details, &new.details, |it| it.name.clone(), |a, b| a.ty == b.ty) {
        let mut log = log.at(&new.name);
        log.fixed("type", quoted(&old.ty.name), quoted(&new.ty.name));
        log.docs(&old.doc, &new.doc);
    }
}

fn command(log: &mut Log<'_>, old: &Command, new: &Command) {
    log.fixed("opcode", byte(old.opcode), byte(new.opcode));
    // Stricter refuses calls that worked, and laxer resends or permits what callers counted on it not to.
    log.correctable(old.corrected.as_deref(), new.corrected.as_deref(), |log| {
        log.fixed("effect", word(old.effect), word(new.effect));
    });
    rules::compare(log, old, new);
    log.differs(Compatible, "its use by the client", outline(&old.client), outline(&new.client));
    log.discards(old.discards, new.discards);
    log.optional(Compatible, "alias", old.alias.as_ref().map(quoted), new.alias.as_ref().map(quoted));
    fields::compare(&mut log.at("request"), &old.request, &new.request);
    fields::compare(&mut log.at("response"), &old.response, &new.response);
    replies::reply(log, &old.reply, &new.reply);
    detail(log, old.detail.as_deref(), new.detail.as_deref());
    log.differs(Breaking, "the statuses that mean success", codes(&old.succeeds_on), codes(&new.succeeds_on));
    log.differs(Compatible, "the listed failures", codes(&old.statuses), codes(&new.statuses));
    log.docs((&old.doc, &old.section, &old.task, &old.notes), (&new.doc, &new.section, &new.task, &new.notes));
    let [old_examples, new_examples] = [old, new].map(|command| {
        let frames = command.examples.iter().map(|example| {
            let request = example.request.as_ref();
            let reply = example.reply.as_ref();
            ((request.map(|it| &it.frame), reply.map(|it| &it.frame)), (example.source, &example.doc))
        });
        frames.collect::<Vec<_>>()
    });
    log.differs(Compatible, "examples", old_examples, new_examples);
}

/// Without the fields themselves, whose changes are listed with the request.
fn outline(client: &ClientUse) -> impl PartialEq {
    let address = client.sets_address.as_ref().map(|field| &field.name);
    let baud = client.sets_baud.as_ref().map(|baud| (&baud.field.name, &baud.rates));
    (&client.probe, address, baud, client.role, &client.changes_state)
}

/// A new detail takes its byte out of a failure's `extra`.
fn detail(log: &mut Log<'_>, old: Option<&Detail>, new: Option<&Detail>) {
    log.optional(Breaking, "detail", old.map(|it| quoted(&it.name)), new.map(|it| quoted(&it.name)));
}

fn codes(statuses: &[Rc<Status>]) -> Vec<u16> {
    statuses.iter().map(|status| status.code).collect()
}

fn word(variant: impl std::fmt::Debug) -> String {
    quoted(format!("{variant:?}").to_lowercase())
}
