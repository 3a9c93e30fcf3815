//! `len`, `count`, `when` and `select` each name an earlier field that suits them, and that nothing else names.
//!
//! The field that names another is its *user*. What it names is then *derived*: it is no member of the Rust type, and
//! the encoder works it out from the user. Two users could disagree about that value, so each has to claim it.

use std::collections::HashMap;

use super::field_lists::{Raw, name_span};
use super::keys::{self, key};
use super::{Context, scope, values};
use crate::diagnostic::Span;
use crate::load::syntax::{At, Literal, Name};
use crate::model::{
    Bits, BitsPart, BitsRef, Field, PartType, Pick, Presence, Repeat, Role, Selector, Shape, Trust, Type,
};

/// Completes `fields`. One that fails becomes `None`, like those that had failed before.
pub(super) fn resolve(cx: &mut Context<'_>, raws: &[Raw<'_>], fields: &mut [Option<Field>]) {
    let mut links = Links { cx, raws, fields, claims: HashMap::new() };
    for index in 0..raws.len() {
        links.fields[index] = links.fields[index].take().and_then(|field| links.link(index, field));
    }
    if links.fields.iter().all(Option::is_some) {
        for index in 0..raws.len() {
            if links.derived_parts_are_used(index).is_none() {
                links.fields[index] = None;
            }
        }
    }
}

struct Links<'a, 's> {
    cx: &'a mut Context<'s>,
    raws: &'a [Raw<'a>],
    fields: &'a mut [Option<Field>],
    /// Where each field, or each part of one, is named.
    claims: HashMap<(usize, Option<usize>), Span>,
}

impl Links<'_, '_> {
    fn link(&mut self, index: usize, mut field: Field) -> Option<Field> {
        let raw = self.raws[index];
        if let Some(At { value: Literal::String(name), span }) = &raw.len {
            let is_size = field.repeat == Repeat::Single;
            field.len_from = Some(self.size(index, &At { value: name.clone(), span: *span }, is_size)?);
        }
        if let Some(name) = &raw.count {
            field.repeat = Repeat::Count(self.size(index, name, true)?);
        }
        if let Some(name) = &raw.when {
            let (bits, part) = self.part(index, name)?;
            if part.kind != PartType::Flag {
                return self.unsuitable(name, bits.field, "`when` names a part that has `bit` and no `type`");
            }
            field.presence = Presence::When(bits);
        }
        if let Some(name) = &raw.select {
            field.select = Some(self.selector(index, name, &field.ty)?);
        }
        if let Some(name) = &raw.trusted_if {
            field.trusted_if = Some(self.trust(index, name, &field)?);
        }
        Some(field)
    }

    fn trust(&mut self, user: usize, name: &Name, field: &Field) -> Option<Trust> {
        if field.len_from.is_none() || field.repeat != Repeat::Single || field.ty.raw_variant().is_none() {
            let error = self.cx.report.error("needless-key", name.span, "this field takes no `trusted_if`");
            let help =
                "it needs `len`, and a choice without a tag whose last variant has one field: `bytes` of any size";
            return error.help(help).fail();
        }
        let (field_name, value) = name.split_once('.').unwrap_or((name, ""));
        let index = self.earlier(user, field_name, name.span)?;
        let earlier = self.fields[index].clone()?;
        let has_names = earlier.ty == Type::Status || scope::as_enum(earlier.ty.clone()).is_some();
        if !has_names || !earlier.is_plain() || value.is_empty() {
            return self.unsuitable(
                name,
                index,
                "name a member that is a status or an enum, and its value: \"status.ok\"",
            );
        }
        values::of_type(self.cx, &At { value: Literal::String(value.into()), span: name.span }, &earlier.ty)?;
        self.claim(name, index, None)?;
        Some(Trust { field: index, value: value.into() })
    }

    /// `gives_range` is whether it counts what the user's `range` bounds.
    fn size(&mut self, user: usize, name: &Name, gives_range: bool) -> Option<usize> {
        let index = self.earlier(user, name, name.span)?;
        let int = match self.fields[index].as_ref()?.ty {
            Type::Int(int) if !int.signed => int,
            _ => return self.unsuitable(name, index, "a size or a count is an unsigned integer"),
        };
        if let Some(range) = self.raws[user].range.as_ref().filter(|_| gives_range) {
            values::fits(self.cx, range.value[1], range.span, 0..=int.max(), &format!("`{name}`"))?;
        }
        self.derive(user, name, index)
    }

    fn selector(&mut self, user: usize, name: &Name, ty: &Type) -> Option<Selector> {
        let Type::Named(named) = ty else { return None };
        let Shape::Choice(choice) = &named.shape else { return None };
        let tag = choice.tag.as_ref()?;
        let tag_name = match tag {
            Type::Named(tag) => &tag.name,
            Type::Status => "Status",
            _ => "u8",
        };
        let help = format!("the tag of `{}` is a `{tag_name}`", named.name);
        if !name.contains('.') {
            let index = self.earlier(user, name, name.span)?;
            if self.raws[index].ty.as_ref()?.value != tag_name {
                // A field that has had its own error gets no second one.
                self.fields[index].as_ref()?;
                return self.unsuitable(name, index, &help);
            }
            return self.derive(user, name, index).map(Selector::Field);
        }
        let (bits, part) = self.part(user, name)?;
        let suits = match &part.kind {
            PartType::Enum(own) => own.name == tag_name,
            _ => *tag != Type::Status,
        };
        if !suits || part.width > 8 {
            return self.unsuitable(name, bits.field, &help);
        }
        let most = u8::MAX >> (8 - part.width);
        if let Some(variant) = choice.variants.iter().find(|it| matches!(it.picked_by, Pick::Tag(tag) if tag > most)) {
            let title = format!("`{name}` cannot hold the tag of `{}`", variant.name);
            return self.cx.report.error("narrow-bits", name.span, title).label(format!("holds up to {most}")).fail();
        }
        Some(Selector::Bits(bits))
    }

    fn earlier(&mut self, user: usize, name: &str, span: Span) -> Option<usize> {
        let names = self.raws.iter().map(|raw| raw.name.as_ref().map_or("", |name| name.as_str()));
        match names.clone().position(|candidate| candidate == name) {
            Some(index) if index < user => Some(index),
            Some(index) => {
                let error = self.cx.report.error("later-field", span, format!("`{name}` is needed before it is read"));
                error.label("needed here").also(name_span(self.raws[index]), "read here");
                error.help("a field can depend only on one that comes before it").fail()
            }
            None if self.raws.iter().any(|raw| raw.name.is_none()) => None,
            None => {
                let error = self.cx.report.error("unknown-field", span, format!("there is no field `{name}`"));
                error.suggest(name, names.take(user)).fail()
            }
        }
    }

    fn derive(&mut self, user: usize, name: &Name, index: usize) -> Option<usize> {
        self.claim(name, index, None)?;
        let field = self.fields[index].as_ref()?;
        if field.repeat != Repeat::Single || field.presence != Presence::Always || field.role != Role::Member {
            return self.unsuitable(name, index, "it must be a single field that is always there, and no constant");
        }
        let raw = self.raws[index];
        let what = format!("`{name}` is derived from a later field, so it");
        keys::refuse(&mut self.cx.report, &[key("range", &raw.range), key("default", &raw.default)], &what)?;
        self.fields[index].as_mut()?.role = Role::Derived(user);
        Some(index)
    }

    fn part(&mut self, user: usize, name: &Name) -> Option<(BitsRef, BitsPart)> {
        let (field_name, part_name) = name.split_once('.').unwrap_or((name, ""));
        let field = self.earlier(user, field_name, name.span)?;
        let Some(bits) = bits_of(self.fields[field].as_ref()?).filter(|_| !part_name.is_empty()) else {
            return self.unsuitable(
                name,
                field,
                "name a derived part of a field whose type is `[[bits]]`, as in \"flags.bit\"",
            );
        };
        let found =
            values::find(self.cx, part_name, name.span, "part", field_name, &bits.parts, |part| &part.name)?.clone();
        let part = bits.parts.iter().position(|part| part.name == found.name)?;
        if !found.derived {
            return self.unsuitable(name, field, &format!("mark `{part_name}` as `derived = true` in its type"));
        }
        self.claim(name, field, Some(part))?;
        Some((BitsRef { field, part }, found))
    }

    fn claim(&mut self, name: &Name, field: usize, part: Option<usize>) -> Option<()> {
        let Some(first) = self.claims.insert((field, part), name.span) else { return Some(()) };
        let error = self.cx.report.error("derived-twice", name.span, format!("`{name}` is derived twice"));
        error.label("named again").also(first, "first named");
        error.help("the two could disagree; fields that come and go together belong in a `[[record]]`").fail()
    }

    fn unsuitable<T>(&mut self, name: &Name, index: usize, help: &str) -> Option<T> {
        let error = self.cx.report.error("unsuitable-field", name.span, format!("`{name}` cannot be used here"));
        error.also(name_span(self.raws[index]), "declared here").help(help).fail()
    }

    fn derived_parts_are_used(&mut self, index: usize) -> Option<()> {
        let field = self.fields[index].as_ref()?;
        let mut parts = bits_of(field).into_iter().flat_map(|bits| bits.parts.iter().enumerate());
        let Some((_, part)) = parts.find(|(at, part)| part.derived && !self.claims.contains_key(&(index, Some(*at))))
        else {
            return Some(());
        };
        let path = format!("{}.{}", field.name, part.name);
        let error = self.cx.report.error(
            "underived-bits",
            name_span(self.raws[index]),
            format!("nothing gives `{path}` its value"),
        );
        error.help(format!("it is derived, so a later field needs `when = \"{path}\"` or `select = \"{path}\"`")).fail()
    }
}

fn bits_of(field: &Field) -> Option<&Bits> {
    let Type::Named(named) = &field.ty else { return None };
    let Shape::Bits(bits) = &named.shape else { return None };
    Some(bits)
}
