//! A tag, or else a size, picks exactly one variant of a choice.

use super::keys::{self, key};
use super::names::{Namespace, Unique};
use super::{Context, all, field_lists, if_given, scope, values};
use crate::diagnostic::counted;
use crate::load::syntax::{self, At};
use crate::model::{Choice, Field, Int, Pick, Size, Type, Variant};

pub(super) fn check<'s>(cx: &mut Context<'s>, raw: &'s At<syntax::Choice>) -> Option<Choice> {
    let tag = if_given(raw.tag.as_ref(), |tag| {
        cx.ty_as(tag, "`u8`, `Status` or a one-byte enum", |ty| match ty {
            Type::Int(Int::U8) | Type::Status => Some(ty),
            _ => scope::as_one_byte_enum(ty).map(Type::Named),
        })
    });
    let mut names = Namespace::variants("variant");
    let mut picks = Unique::new(if raw.tag.is_some() { "duplicate-value" } else { "ambiguous-choice" });
    let variants = all(raw.variants.iter().enumerate().map(|(index, variant)| {
        let named = names.declare(&mut cx.report, &variant.name);
        let mut members = Namespace::members("field");
        let kept = if_given(variant.keeps.as_ref(), |keeps| members.declare(&mut cx.report, keeps));
        let fields = if_given(variant.fields.as_ref(), |fields| field_lists::check(cx, fields, members));
        let fields = fields.map(Option::unwrap_or_default);
        raw.sound().and(variant.sound())?;
        let is_last = index + 1 == raw.variants.len();
        let picked_by = match tag.as_ref()? {
            Some(tag) => by_tag(cx, variant, tag, is_last, &mut picks)?,
            None => by_size(cx, variant, fields.as_ref()?, is_last, &mut picks)?,
        };
        named.and(kept)?;
        wrapping_suits(cx, variant, &picked_by)?;
        Some(Variant {
            name: variant.name.value.clone(),
            doc: variant.doc.clone(),
            picked_by,
            fields: fields?,
            prefix: variant.prefix.as_ref().map(|hex| hex.bytes.clone()).unwrap_or_default(),
            discards: variant.discards.as_ref().map_or(0, |count| count.value.into()),
        })
    }))?;
    let default = if_given(raw.default.as_ref(), |name| {
        let variant = values::find(cx, name, name.span, "variant", &raw.name, &variants, |variant| &variant.name)?;
        if !variant.fields.is_empty() || matches!(variant.picked_by, Pick::OtherTag(_)) {
            let error =
                cx.report.error("bad-default", name.span, format!("`{name}` has fields, so it cannot be the default"));
            return error.help("give the field that uses this choice a `default` instead").fail();
        }
        Some(variant.name.clone())
    })?;
    Some(Choice { tag: tag?, variants, default })
}

fn wrapping_suits(cx: &mut Context<'_>, raw: &syntax::Variant, picked_by: &Pick) -> Option<()> {
    if !matches!(picked_by, Pick::Size(_)) {
        keys::refuse(&mut cx.report, &[key("prefix", &raw.prefix)], "a variant that no size picks")?;
    }
    if raw.prefix.as_ref().is_none_or(|hex| hex.bytes.is_empty()) {
        keys::refuse(&mut cx.report, &[key("discards", &raw.discards)], "a variant without a `prefix`")?;
    }
    Some(())
}

fn by_tag(
    cx: &mut Context<'_>,
    raw: &syntax::Variant,
    tag: &Type,
    is_last: bool,
    picks: &mut Unique<usize>,
) -> Option<Pick> {
    if is_last {
        if let (None, Some(keeps)) = (&raw.tag, &raw.keeps) {
            return Some(Pick::OtherTag(keeps.value.clone()));
        }
        let error = cx.report.error("no-other-variant", raw.name.span, "the last variant must take all other tags");
        return error
            .help("end with a variant that has `keeps` and no `value`, as in `{ name = \"other\", keeps = \"tag\" }`")
            .fail();
    }
    let what = "a variant before the last";
    keys::refuse(&mut cx.report, &[key("keeps", &raw.keeps)], what)?;
    let literal = keys::require(&mut cx.report, "value", &raw.tag, raw.name.span, what)?;
    let value = values::of_type(cx, literal, tag)?;
    let code = values::tag_code(cx, &value, tag)?;
    picks.claim(&mut cx.report, code.into(), literal.span, format_args!("the tag {code}"))?;
    Some(Pick::Tag(code))
}

fn by_size(
    cx: &mut Context<'_>,
    raw: &syntax::Variant,
    fields: &[Field],
    is_last: bool,
    picks: &mut Unique<usize>,
) -> Option<Pick> {
    let tag_keys = [key("value", &raw.tag), key("keeps", &raw.keeps)];
    keys::refuse(&mut cx.report, &tag_keys, "a variant of a choice without a `tag`")?;
    match Size::of(fields).exact() {
        Some(size) => {
            let what = format!("the size that picks a variant, {},", counted(size, "byte"));
            picks.claim(&mut cx.report, size, raw.name.span, what).map(|()| Pick::Size(size))
        }
        None if is_last => Some(Pick::OtherSize),
        None => {
            let error = cx.report.error("ambiguous-choice", raw.name.span, format!("`{}` has no fixed size", raw.name));
            error.help("without a `tag` the size picks the variant, so only the last may vary").fail()
        }
    }
}
