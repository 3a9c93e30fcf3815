//! Layouts and values in words, for the docs and for the catalogue.

use serde_json::Value as Json;

use super::text;
use crate::model::{BitsPart, BitsRef, Field, Members, Presence, Repeat, Role, Selector, Shape, Type, Value};

pub(super) fn type_name(ty: &Type) -> String {
    match ty {
        Type::Int(int) => int.name(),
        Type::Bool => "bool".into(),
        Type::Bytes(_) => "bytes".into(),
        Type::Text(_) => "text".into(),
        Type::Status => "Status".into(),
        Type::Named(named) => named.name.clone(),
    }
}

/// The number of bytes, or what it follows from: `4`, `16 × count`, `0 or 8`, `rest`.
pub(super) fn size(field: &Field, fields: &[Field]) -> String {
    let item = field.ty.size().exact();
    let size = match (field.len_from, field.repeat, item, &field.ty) {
        (Some(length), ..) => fields[length].name.clone(),
        (_, Repeat::Count(count), Some(1), _) => fields[count].name.clone(),
        (_, Repeat::Count(count), Some(size), _) => format!("{size} × {}", fields[count].name),
        (_, Repeat::ToEnd, Some(size @ 2..), _) => format!("{size} × n"),
        (_, Repeat::Single, Some(size), _) => size.to_string(),
        (_, Repeat::Single, None, Type::Named(named)) => match &named.shape {
            Shape::Bytes(bytes) => alternatives(bytes.sizes.iter().map(usize::to_string).collect()),
            _ => "varies".into(),
        },
        (_, Repeat::Count(_), None, _) => "varies".into(),
        _ => "rest".into(),
    };
    if field.presence == Presence::Always { size } else { format!("0 or {size}") }
}

pub(super) fn alternatives(mut words: Vec<String>) -> String {
    let last = words.pop().unwrap_or_default();
    if words.is_empty() { last } else { format!("{} or {last}", words.join(", ")) }
}

/// The type and the size together: `u32le`, `Key (6)`, `list of Block (16 × count)`.
pub(super) fn wire(field: &Field, fields: &[Field]) -> String {
    let name = type_name(&field.ty);
    let size = size(field, fields);
    match (field.repeat, &field.ty, field.presence) {
        (Repeat::Single, Type::Int(_) | Type::Bool, Presence::Always) => name,
        (Repeat::Single, ..) => format!("{name} ({size})"),
        _ => format!("list of {name} ({size})"),
    }
}

pub(super) fn bit_range(part: &BitsPart) -> String {
    match part.width {
        1 => part.low.to_string(),
        width => format!("{} to {}", part.low, part.low + width - 1),
    }
}

/// The field's doc, or else what its place in the layout says about it. Like a doc, it is plain text.
pub(super) fn meaning(index: usize, fields: &[Field]) -> String {
    let field = &fields[index];
    match &field.role {
        _ if !field.doc.trim().is_empty() => field.doc.clone(),
        Role::Derived(by) if fields[*by].len_from == Some(index) => format!("The size of `{}`.", fields[*by].name),
        Role::Derived(by) if fields[*by].repeat == Repeat::Count(index) => {
            format!("The number of `{}`.", fields[*by].name)
        }
        Role::Derived(by) => format!("Says what `{}` holds.", fields[*by].name),
        Role::Constant(_) => String::new(),
        Role::Member => match &field.ty {
            Type::Named(named) if !named.doc.trim().is_empty() => text::first_paragraph(&named.doc),
            _ => format!("The `{}` field.", field.name),
        },
    }
}

/// The meaning, followed by the field's limits and its default.
pub(super) fn meaning_and_rules(index: usize, fields: &[Field]) -> String {
    let field = &fields[index];
    let mut sentences = vec![meaning(index, fields)];
    let unit = match (&field.unit, field.scale) {
        (Some(unit), Some(scale)) => Some(format!("steps of {scale} {unit}")),
        (unit, _) => unit.clone(),
    };
    let counted = match (field.repeat, &field.ty) {
        (Repeat::Single, Type::Int(_)) => unit.as_deref(),
        (Repeat::Single, _) => Some("bytes"),
        _ => Some("items"),
    };
    match (&field.range, counted, &unit) {
        (Some(range), Some(unit), _) => sentences.push(format!("From {} to {} {unit}.", range.start(), range.end())),
        (Some(range), None, _) => sentences.push(format!("From {} to {}.", range.start(), range.end())),
        (None, _, Some(unit)) => sentences.push(format!("In {unit}.")),
        (None, _, None) => {}
    }
    match &field.role {
        Role::Constant(value) => sentences.push(format!("Always `{}`.", value_text(value))),
        Role::Derived(_) => sentences.push("Derived.".into()),
        Role::Member => {}
    }
    match field.presence {
        Presence::When(bit) => sentences.push(format!("Present if `{}` is set.", part_name(bit, fields))),
        Presence::IfBytesLeft => sentences.push("Optional.".into()),
        Presence::Always => {}
    }
    if let Some(Selector::Bits(bits)) = field.select {
        sentences.push(format!("Its variant sets `{}`.", part_name(bits, fields)));
    }
    if let (Some(trust), Some(raw)) = (&field.trusted_if, field.ty.raw_variant()) {
        sentences.push(format!("Unless `{}` is `{}`, it is `{}`.", fields[trust.field].name, trust.value, raw.name));
    }
    if !field.fill.is_empty() {
        sentences.push(format!("If it is cut short, its end is taken from `{}`.", text::hex(&field.fill, " ")));
    }
    sentences.extend(field.default.as_ref().map(default_sentence));
    sentences.retain(|sentence| !sentence.is_empty());
    sentences.iter().map(|sentence| sentence.trim()).collect::<Vec<_>>().join(" ")
}

pub(super) fn default_sentence(default: &Value) -> String {
    match value_text(default) {
        text if text.is_empty() => "Empty by default.".into(),
        text => format!("Default: `{text}`."),
    }
}

pub(super) fn bits_part(bits: BitsRef, fields: &[Field]) -> &BitsPart {
    match &fields[bits.field].ty {
        Type::Named(named) if let Shape::Bits(shape) = &named.shape => &shape.parts[bits.part],
        _ => unreachable!("the checks let only bits have parts"),
    }
}

fn part_name(bits: BitsRef, fields: &[Field]) -> String {
    format!("{}.{}", fields[bits.field].name, bits_part(bits, fields).name)
}

/// As the CLI's JSON has it.
pub(super) fn json(value: &Value) -> Json {
    match value {
        Value::Int(number) => i64::try_from(*number).map_or_else(|_| Json::from(*number as u64), Json::from),
        Value::Bool(flag) => Json::from(*flag),
        Value::Bytes(bytes) => text::hex(bytes, "").into(),
        Value::Name(name) => name.as_str().into(),
        Value::List(items) => items.iter().map(json).collect(),
        Value::Struct(members) => members.iter().map(|(name, value)| (name.clone(), json(value))).collect(),
        Value::Variant(name, members) if members.is_empty() => name.as_str().into(),
        Value::Variant(name, members) => Json::from_iter([(name.clone(), json(&Value::Struct(members.clone())))]),
        Value::Absent => Json::Null,
    }
}

pub(super) fn value_text(value: &Value) -> String {
    match value {
        Value::Int(number) => number.to_string(),
        Value::Bool(flag) => flag.to_string(),
        Value::Bytes(bytes) => text::hex(bytes, ""),
        Value::Name(name) => name.clone(),
        Value::List(items) => format!("[{}]", items.iter().map(value_text).collect::<Vec<_>>().join(", ")),
        Value::Struct(members) => format!("{{{}}}", members_text(members).join(", ")),
        Value::Variant(name, members) if members.is_empty() => name.clone(),
        Value::Variant(name, members) => format!("{name} {{{}}}", members_text(members).join(", ")),
        Value::Absent => "absent".into(),
    }
}

pub(super) fn members_text(members: &Members) -> Vec<String> {
    let present = members.iter().filter(|(_, value)| *value != Value::Absent);
    present.map(|(name, value)| format!("{name}: {}", value_text(value))).collect()
}
