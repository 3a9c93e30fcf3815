//! Each constant, default and example value fits its type.

use std::ops::RangeInclusive;

use super::{Context, all};
use crate::diagnostic::{Span, joined};
use crate::load::syntax::{At, Literal, Name};
use crate::model::{
    Bits, BitsPart, Choice, Enum, Field, Members, PartType, Pick, Presence, Repeat, Role, Shape, Type, Value,
};

pub(super) type Entries = [(Name, At<Literal>)];

pub(super) fn of_field(cx: &mut Context<'_>, literal: &At<Literal>, field: &Field) -> Option<Value> {
    let value = match (field.repeat, literal.sound()?) {
        (Repeat::Single, _) => of_type(cx, literal, &field.ty)?,
        (_, Literal::Array(items)) => Value::List(all(items.iter().map(|item| of_type(cx, item, &field.ty)))?),
        _ => return mismatch(cx, literal, "an array"),
    };
    let (measure, what) = match &value {
        Value::Int(number) => (*number, ""),
        Value::Bytes(bytes) => (bytes.len() as i128, "the size of "),
        Value::List(items) => (items.len() as i128, "the number of items in "),
        _ => return Some(value),
    };
    if let Some(range) = &field.range {
        fits(cx, measure, literal.span, range.clone(), &format!("{what}`{}`", field.name))?;
    }
    Some(value)
}

pub(super) fn of_type(cx: &mut Context<'_>, literal: &At<Literal>, ty: &Type) -> Option<Value> {
    match (ty, literal.sound()?) {
        (Type::Int(int), _) => {
            integer(cx, literal, int.min()..=int.max(), &format!("`{}`", int.name())).map(Value::Int)
        }
        (Type::Bool, Literal::Bool(value)) => Some(Value::Bool(*value)),
        (Type::Bool, _) => mismatch(cx, literal, "`true` or `false`"),
        (Type::Bytes(size) | Type::Text(size), _) => bytes(cx, literal, size.as_slice()).map(Value::Bytes),
        (Type::Status, _) => status(cx, literal),
        (Type::Named(named), _) => match &named.shape {
            Shape::Enum(shape) => enum_value(cx, literal, &named.name, shape, shape.int.max()),
            Shape::Bytes(shape) => bytes(cx, literal, &shape.sizes).map(Value::Bytes),
            Shape::Bits(shape) => bits(cx, literal, shape).map(Value::Struct),
            Shape::Record(fields) => {
                table(cx, literal).and_then(|given| members(cx, given, literal.span, fields)).map(Value::Struct)
            }
            Shape::Choice(shape) => variant(cx, literal, &named.name, shape),
        },
    }
}

pub(super) fn of_part(cx: &mut Context<'_>, literal: &At<Literal>, part: &BitsPart) -> Option<Value> {
    let most = (1 << part.width) - 1;
    match &part.kind {
        PartType::Flag => of_type(cx, literal, &Type::Bool),
        PartType::Number => integer(cx, literal, 0..=most, &format!("`{}`", part.name)).map(Value::Int),
        PartType::Enum(named) => {
            let Shape::Enum(shape) = &named.shape else { return None };
            enum_value(cx, literal, &named.name, shape, most.min(shape.int.max()))
        }
    }
}

/// `span` is where to report a member that is missing.
pub(super) fn members(cx: &mut Context<'_>, given: &Entries, span: Span, fields: &[Field]) -> Option<Members> {
    let known = all(given.iter().map(|(name, _)| match fields.iter().find(|field| field.name == name.value) {
        Some(field) if field.is_member() => Some(()),
        Some(field) => {
            let why = if matches!(field.role, Role::Constant(_)) { "is a constant" } else { "is derived" };
            cx.report.error("not-a-member", name.span, format!("`{name}` {why}, so it takes no value")).fail()
        }
        None => {
            unknown_member(cx, name, fields.iter().filter(|field| field.is_member()).map(|field| field.name.as_str()))
        }
    }));
    let mut missing = Vec::new();
    let mut absent = None;
    let members = all(fields.iter().filter(|field| field.is_member()).map(|field| {
        let value = match entry(given, &field.name) {
            Some(literal) => of_field(cx, literal, field)?,
            None => {
                cx.spend(1, span)?;
                let Some(default) = field.default_value() else {
                    missing.push(field.name.as_str());
                    return None;
                };
                cx.spend(weight(&default), span)?;
                default
            }
        };
        match (field.presence, absent) {
            (Presence::IfBytesLeft, _) if value == Value::Absent => absent = Some(field.name.as_str()),
            (Presence::IfBytesLeft, Some(absent)) => {
                let title = format!("`{}` can be present only if `{absent}` is", field.name);
                return cx.report.error("missing-value", span, title).fail();
            }
            _ => {}
        }
        Some((field.name.clone(), value))
    }));
    known.and_then(|_| none_missing(cx, &missing, span)).and(members)
}

fn bits(cx: &mut Context<'_>, literal: &At<Literal>, shape: &Bits) -> Option<Members> {
    let given = table(cx, literal)?;
    let names = shape.members().map(|part| part.name.as_str()).chain((shape.reserved != 0).then_some("reserved"));
    let names: Vec<_> = names.collect();
    let known = all(given.iter().map(|(name, _)| match name.as_str() {
        known if names.contains(&known) => Some(()),
        derived if shape.parts.iter().any(|part| part.name == derived) => {
            cx.report.error("not-a-member", name.span, format!("`{name}` is derived, so it takes no value")).fail()
        }
        _ => unknown_member(cx, name, names.iter().copied()),
    }));
    let mut missing = Vec::new();
    let members = all(shape.members().map(|part| {
        let value = match entry(given, &part.name) {
            Some(literal) => of_part(cx, literal, part)?,
            None => {
                let Some(default) = part.default_value() else {
                    missing.push(part.name.as_str());
                    return None;
                };
                default
            }
        };
        Some((part.name.clone(), value))
    }));
    let mut members = known.and_then(|_| none_missing(cx, &missing, literal.span)).and(members)?;
    if let Some(literal) = entry(given, "reserved") {
        let number = integer(cx, literal, 0..=shape.int.max(), "`reserved`")?;
        if number & !i128::from(shape.reserved) != 0 {
            let error =
                cx.report.error("out-of-range", literal.span, format!("{number:#04X} sets bits that are not reserved"));
            return error.help(format!("reserved bits keep their places: {:#04X}", shape.reserved)).fail();
        }
        members.push(("reserved".into(), Value::Int(number)));
    }
    cx.spend(members.len(), literal.span).map(|()| members)
}

fn variant(cx: &mut Context<'_>, literal: &At<Literal>, owner: &str, choice: &Choice) -> Option<Value> {
    let (name, span, given) = match &literal.value {
        Literal::String(name) => (name, literal.span, &[][..]),
        Literal::Table(entries) if let [(name, given)] = &entries[..] => (&name.value, name.span, table(cx, given)?),
        _ => return mismatch(cx, literal, "`\"variant\"` or `{ variant = { … } }`"),
    };
    let variant = find(cx, name, span, "variant", owner, &choice.variants, |variant| &variant.name)?;
    let (Pick::OtherTag(keeps), Some(tag)) = (&variant.picked_by, &choice.tag) else {
        return members(cx, given, span, &variant.fields).map(|members| Value::Variant(name.clone(), members));
    };
    let fields: Vec<_> =
        std::iter::once(Field::member(keeps, "", tag.clone())).chain(variant.fields.iter().cloned()).collect();
    let members = members(cx, given, span, &fields)?;
    let code = tag_code(cx, &members.first()?.1, tag)?;
    if let Some(owner) = choice.variants.iter().find(|variant| variant.picked_by == Pick::Tag(code)) {
        let span = entry(given, keeps).map_or(span, |literal| literal.span);
        return cx
            .report
            .error("wrong-variant", span, format!("the tag {code} picks `{}`, not `{name}`", owner.name))
            .fail();
    }
    Some(Value::Variant(name.clone(), members))
}

/// The byte of a value whose type is a choice's tag.
pub(super) fn tag_code(cx: &Context<'_>, value: &Value, tag: &Type) -> Option<u8> {
    match (value, tag) {
        (Value::Int(number), _) => (*number).try_into().ok(),
        (Value::Name(name), Type::Named(named)) if let Shape::Enum(shape) = &named.shape => {
            shape.values.iter().find(|value| value.name == *name)?.value.try_into().ok()
        }
        (Value::Name(name), _) => cx.scope.status_codes.as_ref()?.by_name.get(name.as_str()).copied()?.try_into().ok(),
        _ => None,
    }
}

fn enum_value(cx: &mut Context<'_>, literal: &At<Literal>, owner: &str, shape: &Enum, most: i128) -> Option<Value> {
    match literal.sound()? {
        Literal::String(name) => find(cx, name, literal.span, "value", owner, &shape.values, |value| &value.name)
            .map(|_| Value::Name(name.clone())),
        &Literal::Int(number) => {
            fits(cx, number, literal.span, 0..=most, &format!("this `{owner}`"))?;
            let named = shape.values.iter().find(|value| i128::from(value.value) == number);
            Some(named.map_or(Value::Int(number), |value| Value::Name(value.name.clone())))
        }
        _ => mismatch(cx, literal, &format!("a value of `{owner}`")),
    }
}

fn status(cx: &mut Context<'_>, literal: &At<Literal>) -> Option<Value> {
    match &literal.value {
        Literal::String(name) => cx.status_code(name, literal.span).map(|_| Value::Name(name.clone())),
        &Literal::Int(number) => {
            fits(cx, number, literal.span, 0..=0xFF, "a status")?;
            let named = cx.scope.status_codes.as_ref()?.by_name.iter().find(|(_, code)| i128::from(**code) == number);
            Some(named.map_or(Value::Int(number), |(name, _)| Value::Name((*name).into())))
        }
        _ => mismatch(cx, literal, "a status"),
    }
}

fn integer(cx: &mut Context<'_>, literal: &At<Literal>, range: RangeInclusive<i128>, what: &str) -> Option<i128> {
    match literal.sound()? {
        Literal::Int(number) => fits(cx, *number, literal.span, range, what),
        _ => mismatch(cx, literal, "an integer"),
    }
}

/// No `sizes` means any size.
pub(super) fn bytes(cx: &mut Context<'_>, literal: &At<Literal>, sizes: &[usize]) -> Option<Vec<u8>> {
    let Literal::String(text) = literal.sound()? else { return mismatch(cx, literal, "a string of bytes in hex") };
    let bytes = crate::load::hex(&mut cx.report, text, literal.span)?;
    sized(cx, bytes, literal.span, sizes)
}

pub(super) fn sized(cx: &mut Context<'_>, bytes: Vec<u8>, span: Span, sizes: &[usize]) -> Option<Vec<u8>> {
    if sizes.is_empty() || sizes.contains(&bytes.len()) {
        return Some(bytes);
    }
    let noun = if sizes == [1] { "byte" } else { "bytes" };
    cx.report
        .error("wrong-size", span, format!("expected {} {noun}, found {}", joined(sizes, "or"), bytes.len()))
        .fail()
}

pub(super) fn table<'a>(cx: &mut Context<'_>, literal: &'a At<Literal>) -> Option<&'a Entries> {
    let Literal::Table(entries) = literal.sound()? else { return mismatch(cx, literal, "a table") };
    Some(entries)
}

pub(super) fn entry<'a>(given: &'a Entries, name: &str) -> Option<&'a At<Literal>> {
    given.iter().find(|(key, _)| key.value == name).map(|(_, literal)| literal)
}

pub(super) fn fits(
    cx: &mut Context<'_>,
    number: i128,
    span: Span,
    range: RangeInclusive<i128>,
    what: &str,
) -> Option<i128> {
    if range.contains(&number) {
        return Some(number);
    }
    let error = cx.report.error("out-of-range", span, format!("{number} is out of range for {what}"));
    error.label(format!("must be from {} to {}", range.start(), range.end())).fail()
}

pub(super) fn ascending(cx: &mut Context<'_>, low: i128, high: i128, span: Span) -> Option<()> {
    if low <= high {
        return Some(());
    }
    let error = cx.report.error("backward-range", span, "this range runs backwards");
    error.help(format!("put the lower number first: `[{high}, {low}]`")).fail()
}

/// The value, variant or part of `owner` that has this name.
pub(super) fn find<'a, T>(
    cx: &mut Context<'_>,
    name: &str,
    span: Span,
    noun: &str,
    owner: &str,
    items: &'a [T],
    name_of: fn(&T) -> &String,
) -> Option<&'a T> {
    items.iter().find(|item| name_of(item) == name).or_else(|| {
        let error = cx.report.error("unknown-name", span, format!("`{owner}` has no {noun} `{name}`"));
        error.suggest(name, items.iter().map(|item| name_of(item).as_str())).fail()
    })
}

pub(super) fn unknown_member<'a>(
    cx: &mut Context<'_>,
    name: &Name,
    known: impl Iterator<Item = &'a str>,
) -> Option<()> {
    cx.report.error("unknown-field", name.span, format!("there is no field `{name}`")).suggest(name, known).fail()
}

fn none_missing(cx: &mut Context<'_>, missing: &[&str], span: Span) -> Option<()> {
    if missing.is_empty() {
        return Some(());
    }
    let names = joined(missing.iter().map(|name| format!("`{name}`")), "and");
    let error = cx.report.error("missing-value", span, format!("no value is given for {names}"));
    error.help("only a field that is optional or has a default can be left out").fail()
}

fn mismatch<T>(cx: &mut Context<'_>, literal: &At<Literal>, expected: &str) -> Option<T> {
    let found = match literal.value {
        Literal::Int(_) => "an integer",
        Literal::Bool(_) => "a boolean",
        Literal::String(_) => "a string",
        Literal::Array(_) => "an array",
        Literal::Table(_) => "a table",
    };
    cx.report.error("wrong-value", literal.span, format!("expected {expected}, found {found}")).fail()
}

/// Roughly what it costs to copy.
pub(super) fn weight(value: &Value) -> usize {
    1 + match value {
        Value::Bytes(bytes) => bytes.len() / 16,
        Value::List(items) => items.iter().map(weight).sum(),
        Value::Struct(members) | Value::Variant(_, members) => members.iter().map(|(_, value)| weight(value)).sum(),
        _ => 0,
    }
}
