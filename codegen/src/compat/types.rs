//! Changes to named types. Each is listed once, with the commands that it reaches.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::Impact::{Breaking, Compatible};
use super::fields::{self, type_name};
use super::{Log, Pairing, hex, quoted};
use crate::diagnostic::joined;
use crate::model::{Bits, BitsPart, ByteString, Choice, Enum, Home, NamedType, PartType, Pick, Reader, Shape, Type};

/// The commands that use each type, however deep inside their fields.
pub(super) type Users<'a> = HashMap<&'a str, Vec<String>>;

pub(super) fn users(readers: &[Reader]) -> Users<'_> {
    let mut users = Users::new();
    for reader in readers {
        for (group, command) in reader.commands() {
            let mut due: Vec<_> =
                command.request.iter().chain(&command.response).filter_map(|it| named(&it.ty)).collect();
            due.extend(command.detail.iter().map(|detail| &*detail.ty));
            let mut seen = HashSet::new();
            while let Some(ty) = due.pop() {
                if seen.insert(&ty.name) {
                    users
                        .entry(&ty.name)
                        .or_default()
                        .push(format!("`{} {} {}`", reader.name, group.name, command.name));
                    due.extend(inner_types(ty));
                }
            }
        }
    }
    users
}

fn named(ty: &Type) -> Option<&NamedType> {
    if let Type::Named(named) = ty { Some(named) } else { None }
}

fn inner_types(ty: &NamedType) -> Vec<&NamedType> {
    match &ty.shape {
        Shape::Enum(_) | Shape::Bytes(_) => Vec::new(),
        Shape::Bits(bits) => bits
            .parts
            .iter()
            .filter_map(|it| if let PartType::Enum(ty) = &it.kind { Some(&**ty) } else { None })
            .collect(),
        Shape::Record(fields) => fields.iter().filter_map(|field| named(&field.ty)).collect(),
        Shape::Choice(choice) => {
            let fields = choice.variants.iter().flat_map(|variant| &variant.fields);
            fields.map(|field| &field.ty).chain(&choice.tag).filter_map(named).collect()
        }
    }
}

pub(super) fn compare<'t, I: Iterator<Item = &'t Rc<NamedType>>>(log: &mut Log<'_>, old: I, new: I, users: &Users<'_>) {
    let [old, new] = [old, new].map(Iterator::collect::<Vec<_>>);
    for (old, new) in log.pair("type", &old, &new, |ty| ty.name.clone(), |old, new| old.shape == new.shape) {
        let first = log.changes.len();
        one_type(&mut log.at(&new.name), old, new);
        let Some(users) = users.get(new.name.as_str()) else { continue };
        for change in log.changes[first..].iter_mut().filter(|change| change.is_breaking()) {
            change.what += &format!(" (used by {})", some_of(users));
        }
    }
}

fn some_of(users: &[String]) -> String {
    const MOST_NAMED: usize = 8;
    let more = (users.len() > MOST_NAMED).then(|| format!("{} more", users.len() - MOST_NAMED));
    joined(users.iter().take(MOST_NAMED).chain(&more), "and")
}

fn one_type(log: &mut Log<'_>, old: &NamedType, new: &NamedType) {
    let module = |ty: &NamedType| match &ty.home {
        Home::Group(group) => quoted(group),
        Home::Reader | Home::Common | Home::Library => "the reader's".into(),
    };
    log.fixed("module", module(old), module(new));
    match (&old.shape, &new.shape) {
        (Shape::Enum(old), Shape::Enum(new)) => enumeration(log, old, new),
        (Shape::Bits(old), Shape::Bits(new)) => bits(log, old, new),
        (Shape::Bytes(old), Shape::Bytes(new)) => byte_string(log, old, new),
        (Shape::Record(old), Shape::Record(new)) => fields::compare(log, old, new),
        (Shape::Choice(old), Shape::Choice(new)) => choice(log, old, new),
        _ => log.add(Breaking, "it is now another kind of type"),
    }
    log.docs(&old.doc, &new.doc);
}

fn enumeration(log: &mut Log<'_>, old: &Enum, new: &Enum) {
    log.fixed("type", quoted(old.int.name()), quoted(new.int.name()));
    log.optional(Compatible, "default", old.default.as_ref().map(quoted), new.default.as_ref().map(quoted));
    for (old, new) in log.pair("value", &old.values, &new.values, |it| it.name.clone(), |a, b| a.value == b.value) {
        let mut log = log.at(&new.name);
        log.fixed("value", old.value, new.value);
        log.docs(&old.doc, &new.doc);
    }
}

fn bits(log: &mut Log<'_>, old: &Bits, new: &Bits) {
    log.fixed("type", quoted(old.int.name()), quoted(new.int.name()));
    let place = |part: &BitsPart| format!("[{}, {}]", part.low, part.low + part.width - 1);
    let kind = |part: &BitsPart| {
        let kind = match &part.kind {
            PartType::Flag => "flag".into(),
            PartType::Number => "number".into(),
            PartType::Enum(ty) => quoted(&ty.name),
        };
        format!("a {}{kind}", if part.derived { "derived " } else { "" })
    };
    let old = &old.parts;
    let new = &new.parts;
    let pairing = Pairing::new(old, new, |part| part.name.clone(), |from, to| place(&old[from]) == place(&new[to]));
    pairing.log(log, Breaking, "part", old, new, |part| part.name.clone());
    for (old, new) in pairing.pairs.iter().map(|&(from, to)| (&old[from], &new[to])) {
        let mut log = log.at(&new.name);
        log.fixed("bits", place(old), place(new));
        log.fixed("type", kind(old), kind(new));
        fields::default(&mut log, [old, new].map(|it| it.default.is_some()), old.default_value(), new.default_value());
        log.docs(&old.doc, &new.doc);
    }
}

fn byte_string(log: &mut Log<'_>, old: &ByteString, new: &ByteString) {
    log.fixed("size", joined(&old.sizes, "or"), joined(&new.sizes, "or"));
    log.fixed("`reversed`", old.reversed, new.reversed);
    log.fixed("`secret`", old.secret, new.secret);
    log.optional(Compatible, "default", old.default.as_deref().map(hex), new.default.as_deref().map(hex));
}

fn choice(log: &mut Log<'_>, old: &Choice, new: &Choice) {
    log.optional(Breaking, "tag", old.tag.as_ref().map(type_name), new.tag.as_ref().map(type_name));
    log.optional(Compatible, "default", old.default.as_ref().map(quoted), new.default.as_ref().map(quoted));
    let pick = |pick: &Pick| match pick {
        Pick::Tag(tag) => format!("the tag {tag}"),
        Pick::OtherTag(member) => format!("any other tag, kept in `{member}`,"),
        Pick::Size(size) => format!("the size {size}"),
        Pick::OtherSize => "any other size".into(),
    };
    let old = &old.variants;
    let new = &new.variants;
    let pairing = Pairing::new(old, new, |it| it.name.clone(), |from, to| old[from].picked_by == new[to].picked_by);
    // A new variant takes values from the last one, and its fields may give the type a lifetime.
    pairing.log(log, Breaking, "variant", old, new, |variant| variant.name.clone());
    for (old, new) in pairing.pairs.iter().map(|&(from, to)| (&old[from], &new[to])) {
        let mut log = log.at(&new.name);
        log.fixed("what picks it", pick(&old.picked_by), pick(&new.picked_by));
        let [old_prefix, new_prefix] = [old, new].map(|it| (!it.prefix.is_empty()).then(|| hex(&it.prefix)));
        log.optional(Compatible, "prefix", old_prefix, new_prefix);
        log.discards(old.discards, new.discards);
        fields::compare(&mut log, &old.fields, &new.fields);
        log.docs(&old.doc, &new.doc);
    }
}
