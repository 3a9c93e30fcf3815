//! Enums, byte strings and records.

use super::names::{Namespace, Unique};
use super::{Context, all, field_lists, if_given, keys, values};
use crate::diagnostic::Span;
use crate::load::syntax::{self, At, Literal};
use crate::model::{ByteString, Enum, EnumValue, Field};

/// No frame's length can say more.
pub(super) const MAX_SIZE: i128 = 0xFFFF;

pub(super) fn enumeration<'s>(cx: &mut Context<'s>, raw: &'s At<syntax::Enum>) -> Option<Enum> {
    let int = cx.unsigned(raw.ty.as_ref());
    let mut names = Namespace::variants("value").without(&["Unknown"]);
    let mut numbers = Unique::new("duplicate-value");
    let values = all(raw.values.iter().map(|value| {
        let named = names.declare(&mut cx.report, &value.name);
        let number = *value.number.sound()?;
        let span = value.number.span;
        raw.sound()?;
        values::fits(cx, number, span, 0..=int?.max(), &format!("`{}`", int?.name()))?;
        numbers.claim(&mut cx.report, number, span, format_args!("the value {number}"))?;
        named?;
        Some(EnumValue { name: value.name.value.clone(), doc: value.doc.clone(), value: number.try_into().ok()? })
    }))?;
    let default = if_given(raw.default.as_ref(), |name| {
        values::find(cx, name, name.span, "value", &raw.name, &values, |value| &value.name).map(|it| it.name.clone())
    })?;
    Some(Enum { int: int?, values, default })
}

pub(super) fn byte_string(cx: &mut Context<'_>, raw: &At<syntax::Bytes>) -> Option<ByteString> {
    let listed = match &raw.sound()?.len.value {
        Literal::Array(sizes) => &sizes[..],
        _ => std::slice::from_ref(&raw.len),
    };
    let mut unique = Unique::new("duplicate-value");
    let mut sizes = all(listed.iter().map(|literal| {
        let Literal::Int(number) = literal.value else { return None };
        unique.claim(&mut cx.report, number, literal.span, format_args!("the size {number}"))?;
        size(cx, number, literal.span)
    }))?;
    sizes.sort_unstable();
    let reversed = keys::flag("reversed", &raw.reversed);
    if sizes.len() > 1 {
        keys::refuse(&mut cx.report, &[reversed, keys::key("default", &raw.default)], "a type of several sizes")?;
    }
    let default = if_given(raw.default.as_ref(), |hex| values::sized(cx, hex.bytes.clone(), hex.span, &sizes))?;
    Some(ByteString { sizes, reversed: keys::is_given(reversed), secret: raw.secret, default })
}

pub(super) fn size(cx: &mut Context<'_>, number: i128, span: Span) -> Option<usize> {
    values::fits(cx, number, span, 1..=MAX_SIZE, "a size")?.try_into().ok()
}

pub(super) fn record<'s>(cx: &mut Context<'s>, raw: &'s At<syntax::Record>) -> Option<Vec<Field>> {
    let fields = field_lists::check(cx, &raw.fields, Namespace::members("field"))?;
    if fields.is_empty() {
        let error = cx.report.error("empty-record", raw.fields.span, format!("`{}` has no fields", raw.name));
        return error.help("it would take no bytes, so a list of it would never end").fail();
    }
    Some(fields)
}
