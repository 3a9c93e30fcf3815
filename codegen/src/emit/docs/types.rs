//! The sections about named types.

use std::rc::Rc;

use super::Medium;
use crate::diagnostic::counted;
use crate::emit::describe;
use crate::emit::text::{self, blocks};
use crate::model::{Bits, NamedType, PartType, Pick, Shape, Type, Variant};

pub(super) fn sections<'a>(types: &'a [Rc<NamedType>], medium: Medium<'a>) -> impl Iterator<Item = String> + 'a {
    types.iter().map(move |named| {
        blocks([format!("## Type `{}`", named.name), text::markdown(&named.doc), body(named, medium)])
    })
}

fn body(named: &NamedType, medium: Medium<'_>) -> String {
    match &named.shape {
        Shape::Enum(shape) => {
            let rows = shape.values.iter().map(|value| {
                let default = if shape.default.as_ref() == Some(&value.name) { " The default." } else { "" };
                [format!("`{:02X}`", value.value), text::code(&value.name), text::inline(&value.doc) + default]
            });
            text::table([&format!("`{}`", shape.int.name()), "Name", "Meaning"], rows)
        }
        Shape::Bits(shape) => bits(shape, medium),
        Shape::Bytes(shape) => {
            format!("Size in bytes: {}.", describe::alternatives(shape.sizes.iter().map(usize::to_string).collect()))
        }
        Shape::Record(fields) => medium.layout(fields),
        Shape::Choice(shape) => blocks(shape.variants.iter().map(|each| variant(each, medium))),
    }
}

fn bits(shape: &Bits, medium: Medium<'_>) -> String {
    let rows = shape.parts.iter().map(|part| {
        let ty = match &part.kind {
            PartType::Flag => "flag".into(),
            PartType::Number => "number".into(),
            PartType::Enum(named) => medium.type_link(&Type::Named(named.clone())),
        };
        let rule =
            if part.derived { Some("Derived.".into()) } else { part.default.as_ref().map(describe::default_sentence) };
        let meaning = text::inline(&format!("{} {}", part.doc, rule.unwrap_or_default()));
        [describe::bit_range(part), text::code(&part.name), ty, meaning]
    });
    let reserved = (shape.reserved != 0).then(|| format!("The bits of `{:02X}` are reserved.", shape.reserved));
    let table = text::table([&format!("Bits of a `{}`", shape.int.name()), "Part", "Type", "Meaning"], rows);
    blocks([table].into_iter().chain(reserved))
}

fn variant(variant: &Variant, medium: Medium<'_>) -> String {
    let picked = match &variant.picked_by {
        Pick::Tag(tag) => format!("for the tag `{tag:02X}`"),
        Pick::OtherTag(member) => format!("for any other tag, which is kept as `{member}`"),
        Pick::Size(size) => format!("for {size} bytes"),
        Pick::OtherSize => "for any other size".into(),
    };
    let mut intro = format!("**`{}`**, {picked}. {}", variant.name, text::inline(&variant.doc));
    if !variant.prefix.is_empty() {
        intro += &format!(" It may also follow `{}`.", text::hex(&variant.prefix, " "));
    }
    if variant.discards > 0 {
        intro += &format!(" Decoding then drops up to {} after it.", counted(variant.discards, "byte"));
    }
    blocks([text::wrap(intro.trim_end()), medium.layout(&variant.fields)])
}
