//! The catalogue in words, for help and listings.

use reader_proto::wire::catalogue::{Field, Kind};
use serde_json::Value;

use crate::parse::kebab;

pub(crate) fn first_sentence(doc: &str) -> &str {
    let paragraph = doc.lines().next().unwrap_or_default();
    paragraph.find(". ").map_or(paragraph, |end| &paragraph[..=end])
}

/// `1 block`, `2 blocks`.
pub(crate) fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// What stands for a value in a usage line.
pub(crate) fn placeholder(kind: &Kind) -> &'static str {
    match kind {
        Kind::Integer(..) => "N",
        Kind::Bool => "BOOL",
        Kind::Bytes(_) | Kind::Secret(_) | Kind::Text(_) => "HEX",
        Kind::Enum(_) | Kind::Choice(_) => "NAME",
        Kind::List(Kind::Struct(_) | Kind::Choice(_) | Kind::List(_)) => "JSON",
        Kind::List(item) => placeholder(item),
        _ => "JSON",
    }
}

/// A field's limits, unit and default.
pub(crate) fn facts(field: &Field, kind: &Kind, default: Option<&Value>) -> Vec<String> {
    let limits = match (kind, field.range) {
        (&Kind::Integer(min, max), None) | (Kind::Integer(..), Some((min, max))) => Some(format!("{min} to {max}")),
        (Kind::List(item), Some((min, max))) => Some(format!("{min} to {max} items{}", each(item))),
        (Kind::List(item), None) => Some(format!("a list of items{}", each(item))),
        (_, Some((min, max))) if min < max => Some(format!("{min} to {max} bytes")),
        _ => sizes(kind),
    };
    let default = default.filter(|default| !default.is_object()).map(|default| match (default, kind) {
        (Value::String(text), _) if text.is_empty() => "default: none".to_owned(),
        (Value::String(name), Kind::Enum(_) | Kind::Choice(_)) => format!("default: {}", kebab(name)),
        (Value::String(hex), _) => format!("default: {hex}"),
        _ => format!("default: {default}"),
    });
    let unit = field.unit.map(|unit| match field.scale {
        Some(scale) => format!("unit: {scale} {unit}"),
        None => format!("unit: {unit}"),
    });
    [limits, unit, default, field.optional.then(|| "optional".to_owned())].into_iter().flatten().collect()
}

fn each(item: &Kind) -> String {
    sizes(item).map(|sizes| format!(" of {sizes}")).unwrap_or_default()
}

fn sizes(kind: &Kind) -> Option<String> {
    let (Kind::Bytes(sizes) | Kind::Secret(sizes) | Kind::Text(sizes)) = kind else { return None };
    let (&last, others) = sizes.split_last()?;
    let others: String = others.iter().map(|size| format!("{size} or ")).collect();
    Some(others + &counted(last, "byte"))
}

/// The names that a field can have, each with its meaning.
pub(crate) fn choices(kind: &Kind) -> Vec<(String, &'static str)> {
    match kind {
        Kind::Enum(values) => {
            values.iter().map(|value| (format!("{} ({:#04X})", kebab(value.name), value.code), value.doc)).collect()
        }
        Kind::Choice(variants) => variants.iter().map(|variant| (kebab(variant.name), variant.doc)).collect(),
        Kind::List(item) => choices(item),
        _ => Vec::new(),
    }
}
