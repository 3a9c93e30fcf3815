//! What one field says of itself. `field_links` then ties it to the fields that it names.

use std::ops::RangeInclusive;

use super::keys::{self, Key, flag, key};
use super::types::{self, MAX_SIZE};
use super::{Context, if_given, values};
use crate::diagnostic::{Span, counted};
use crate::load::syntax::{self, At, Hex, Literal, Name};
use crate::model::{Field, Presence, Repeat, Role, Scale, Shape, Type};

/// The keys that decide a field's shape.
struct Keys {
    /// Only as `len = "field"`.
    len: Key,
    count: Key,
    list: Key,
    when: Key,
    optional: Key,
    select: Key,
    value: Key,
    fill: Key,
    range: Key,
    default: Key,
}

impl Keys {
    fn of(raw: &syntax::Field) -> Self {
        Self {
            len: ("len", raw.len.as_ref().filter(|len| matches!(len.value, Literal::String(_))).map(|len| len.span)),
            count: key("count", &raw.count),
            list: flag("list", &raw.list),
            when: key("when", &raw.when),
            optional: flag("optional", &raw.optional),
            select: key("select", &raw.select),
            value: key("value", &raw.constant),
            fill: key("fill", &raw.fill),
            range: key("range", &raw.range),
            default: key("default", &raw.default),
        }
    }

    /// The place of the key that makes it a list, if there is one.
    fn repeated(&self) -> Option<Span> {
        let (_, count) = self.count;
        let (_, list) = self.list;
        count.or(list)
    }

    fn agree(&self, cx: &mut Context<'_>) -> Option<()> {
        let &Self { len, count, list, when, optional, select, value, fill, range, default } = self;
        let conflicts: [(Key, &[Key], &str); 7] = [
            (count, &[list, len], "`count` alone makes a list, and says where it ends"),
            (when, &[optional], "a field is present either by a bit or by the bytes that are left"),
            (len, &[when, optional], "to make both fields optional together, put them in a `[[record]]`"),
            (count, &[when, optional], "to make both fields optional together, put them in a `[[record]]`"),
            (select, &[count, list, when, optional], "put this field and its tag in a `[[record]]`, and use that"),
            (
                value,
                &[len, count, list, when, optional, fill, range, default],
                "a constant is always there, and always the same",
            ),
            (fill, &[len, count, list, when, optional], "only a single field of a fixed size can be filled"),
        ];
        conflicts.into_iter().try_for_each(|(key, others, why)| keys::exclude(&mut cx.report, key, others, why))
    }
}

/// An include stands alone.
pub(super) fn include(cx: &mut Context<'_>, raw: &syntax::Field) -> Option<()> {
    let Keys { count, list, when, optional, select, value, fill, range, default, .. } = Keys::of(raw);
    let own = [
        key("name", &raw.name),
        key("type", &raw.ty),
        key("doc", &raw.doc),
        key("len", &raw.len),
        key("unit", &raw.unit),
        key("scale", &raw.scale),
        key("trusted_if", &raw.trusted_if),
        key("corrected", &raw.corrected),
    ];
    let others = [&own[..], &[count, list, when, optional, select, value, fill, range, default]].concat();
    let why = "an include stands for the layout's fields as they are";
    keys::exclude(&mut cx.report, key("include", &raw.include), &others, why)
}

/// A `count` comes back as `Repeat::ToEnd`, and `when` as `Presence::Always`.
pub(super) fn check(cx: &mut Context<'_>, raw: &At<syntax::Field>) -> Option<Field> {
    let ty = raw.ty.as_ref().map(|name| cx.ty(name));
    let name = keys::require(&mut cx.report, "name", &raw.sound()?.name, raw.span, "a field")?;
    let type_name = keys::require(&mut cx.report, "type", &raw.ty, raw.span, "a field")?;
    let keys = Keys::of(raw);
    keys.agree(cx)?;
    let doc = raw.doc.as_ref().map_or("", |doc| doc.as_str());
    let mut field = Field {
        unit: raw.unit.as_ref().map(|unit| unit.value.clone()),
        corrected: raw.corrected.as_ref().map(|reason| reason.value.clone()),
        repeat: if keys.repeated().is_some() { Repeat::ToEnd } else { Repeat::Single },
        ..Field::member(name, doc, with_size(cx, ty??, type_name, raw.len.as_ref())?)
    };
    suits_type(cx, &field, &keys, type_name)?;
    field.range = if_given(raw.range.as_ref(), |range| bounds(cx, &field, range, type_name))?;
    field.scale = if_given(raw.scale.as_ref(), |factor| scale(cx, &field, factor, raw))?;
    if let Some(hex) = &raw.fill {
        field.fill = fill(cx, &field.ty, hex, type_name)?;
    }
    if let Some(value) = &raw.constant {
        if !matches!(field.ty, Type::Int(_) | Type::Bytes(Some(_))) {
            let error =
                cx.report.error("unsuitable-type", type_name.span, format!("a constant cannot be this `{type_name}`"));
            return error.help("a constant is an integer, or `bytes` with a `len`").fail();
        }
        field.role = Role::Constant(values::of_type(cx, value, &field.ty)?);
    }
    if let (_, Some(span)) = keys.optional {
        if field.size().min == 0 {
            let error =
                cx.report.error("ambiguous-optional", span, format!("an empty `{name}` would look like an absent one"));
            return error.help("leave out `optional`, or give the field a `range` that starts at 1").fail();
        }
        field.presence = Presence::IfBytesLeft;
    }
    field.default = if_given(raw.default.as_ref(), |default| values::of_field(cx, default, &field))?;
    Some(field)
}

fn with_size(cx: &mut Context<'_>, ty: Type, name: &Name, len: Option<&At<Literal>>) -> Option<Type> {
    let Some(&At { value: Literal::Int(number), span }) = len else { return Some(ty) };
    match ty {
        Type::Bytes(_) => Some(Type::Bytes(Some(types::size(cx, number, span)?))),
        Type::Text(_) => Some(Type::Text(Some(types::size(cx, number, span)?))),
        _ => {
            let error = cx.report.error("needless-key", span, format!("this `{name}` takes no number as its `len`"));
            error.help("only `bytes` and `text` do").fail()
        }
    }
}

fn suits_type(cx: &mut Context<'_>, field: &Field, keys: &Keys, name: &Name) -> Option<()> {
    let size = field.ty.size();
    let shape = if let Type::Named(named) = &field.ty { Some(&named.shape) } else { None };
    match shape {
        Some(Shape::Choice(choice)) if choice.tag.is_some() => {
            if !keys::is_given(keys.select) {
                let error =
                    cx.report.error("missing-key", name.span, format!("a field of type `{name}` needs `select`"));
                return error.help("it names the earlier field that holds the choice's tag").fail();
            }
        }
        _ => keys::refuse(&mut cx.report, &[keys.select], "a field that is not a choice with a `tag`")?,
    }
    if matches!(shape, Some(Shape::Bits(bits)) if bits.parts.iter().any(|part| part.derived)) {
        let what = format!("`{name}` has derived parts, so a field of that type");
        keys::refuse(&mut cx.report, &[keys.count, keys.list, keys.when, keys.optional], &what)?;
    }
    match keys.repeated() {
        Some(list) if size.open || size.min == 0 => {
            let error = cx.report.error("open-ended-item", name.span, "nothing says where an item of this list ends");
            error.label("runs to the end").also(list, "makes it a list");
            error.help("give the items a fixed `len`, or make them records that hold their own size").fail()
        }
        None if size.fixed => {
            keys::refuse(&mut cx.report, &[keys.len], &format!("a single `{name}` has one size, so it"))
        }
        _ => Some(()),
    }
}

fn bounds(cx: &mut Context<'_>, field: &Field, range: &At<[i128; 2]>, name: &Name) -> Option<RangeInclusive<i128>> {
    let (limits, what) = match (field.repeat, &field.ty) {
        (Repeat::Single, Type::Int(int)) => (int.min()..=int.max(), format!("`{name}`")),
        (Repeat::Single, Type::Bytes(None) | Type::Text(None)) => (0..=MAX_SIZE, "a size".into()),
        (Repeat::Single, _) => {
            let error = cx.report.error("needless-key", range.span, format!("this `{name}` takes no `range`"));
            return error.help("a range bounds an integer, a list, or `bytes` or `text` of no fixed size").fail();
        }
        _ => (0..=MAX_SIZE, "a number of items".into()),
    };
    let [least, most] = range.value;
    values::ascending(cx, least, most, range.span)?;
    let least = values::fits(cx, least, range.span, limits.clone(), &what)?;
    let most = values::fits(cx, most, range.span, limits, &what)?;
    Some(least..=most)
}

fn scale(cx: &mut Context<'_>, field: &Field, factor: &At<f64>, raw: &At<syntax::Field>) -> Option<Scale> {
    if !matches!(field.ty, Type::Int(_)) || field.repeat != Repeat::Single {
        keys::refuse(&mut cx.report, &[key("scale", &raw.scale)], "a field that is not a single integer")?;
    }
    keys::require(&mut cx.report, "unit", &raw.unit, factor.span, "a field with a `scale`")?;
    Scale::new(factor.value).or_else(|| {
        let error = cx.report.error("out-of-range", factor.span, "this number cannot be a scale");
        error.label("must be above 0, with at most 9 significant digits and 9 decimals").fail()
    })
}

fn fill(cx: &mut Context<'_>, ty: &Type, hex: &At<Hex>, name: &Name) -> Option<Vec<u8>> {
    let is_bytes = match ty {
        Type::Named(named) => matches!(named.shape, Shape::Bytes(_)),
        _ => matches!(ty, Type::Bytes(_)),
    };
    let Some(size) = ty.size().exact().filter(|_| is_bytes) else {
        let error = cx.report.error("needless-key", hex.span, format!("this `{name}` takes no `fill`"));
        return error.help("only bytes of a fixed size can be filled").fail();
    };
    if !(1..=size).contains(&hex.bytes.len()) {
        let title = format!("{} cannot fill a field of {size}", counted(hex.bytes.len(), "byte"));
        return cx.report.error("wrong-size", hex.span, title).fail();
    }
    Some(hex.bytes.clone())
}
