//! Changes to a list of fields.

use std::ops::RangeInclusive;

use super::Impact::{Breaking, Compatible};
use super::{Log, Pairing, hex, quoted};
use crate::model::{BitsRef, Field, Presence, Repeat, Role, Selector, Shape, Type, Value};

pub(super) fn compare(log: &mut Log<'_>, old: &[Field], new: &[Field]) {
    let same = |from: usize, to: usize| from == to && type_name(&old[from].ty) == type_name(&new[to].ty);
    let pairing = Pairing::new(old, new, |field| field.name.clone(), same);
    // Users never see the name of a constant or a derived field.
    let mut old_names: Vec<_> = old.iter().map(|field| field.name.clone()).collect();
    let new_names: Vec<_> = new.iter().map(|field| field.name.clone()).collect();
    for &(from, to) in pairing.pairs.iter().filter(|&&(from, _)| !old[from].is_member()) {
        if old_names[from] != new_names[to] {
            log.at(&old_names[from]).add(Compatible, format!("field without a member renamed to `{}`", new_names[to]));
            old_names[from].clone_from(&new_names[to]);
        }
    }
    // Even an optional field breaks code that builds the struct, or takes it apart.
    pairing.log(log, Breaking, "field", &old_names, &new_names, String::clone);
    if !pairing.pairs.is_sorted_by_key(|&(_, to)| to) {
        log.add(Breaking, "the order of the fields changed");
    }
    for (from, to) in pairing.pairs.iter().map(|&(from, to)| (&old[from], &new[to])) {
        let mut log = log.at(&to.name);
        log.fixed("type", type_name(&from.ty), type_name(&to.ty));
        log.fixed("form", form(from, old, &old_names), form(to, new, &new_names));
        let [old_fill, new_fill] = [from, to].map(|field| (!field.fill.is_empty()).then(|| hex(&field.fill)));
        log.optional(Compatible, "fill", old_fill, new_fill);
        log.optional(Compatible, "scale", from.scale, to.scale);
        log.correctable(from.corrected.as_deref(), to.corrected.as_deref(), |log| {
            range(log, from.range.as_ref(), to.range.as_ref());
            log.optional(Breaking, "`trusted_if`", trust(from, old), trust(to, new));
        });
        default(&mut log, [from, to].map(|it| it.default.is_some()), from.default_value(), to.default_value());
        log.docs((&from.doc, &from.unit), (&to.doc, &to.unit));
    }
}

/// `is_own` says of each whether the field or part gives it. A change to its type's default is listed with the type.
pub(super) fn default(log: &mut Log<'_>, is_own: [bool; 2], old: Option<Value>, new: Option<Value>) {
    if is_own.contains(&true) {
        log.optional(Compatible, "default", old.as_ref().map(shown), new.as_ref().map(shown));
    }
}

fn trust(field: &Field, fields: &[Field]) -> Option<String> {
    field.trusted_if.as_ref().map(|trust| format!("`{}.{}`", fields[trust.field].name, trust.value))
}

fn range(log: &mut Log<'_>, old: Option<&RangeInclusive<i128>>, new: Option<&RangeInclusive<i128>>) {
    let is_narrower = match (old, new) {
        _ if old == new => return,
        (Some(old), Some(new)) => new.start() > old.start() || new.end() < old.end(),
        (_, new) => new.is_some(),
    };
    let [old, new] = [old, new].map(|range| range.map_or("any".into(), |it| format!("[{}, {}]", it.start(), it.end())));
    let (impact, verb) = if is_narrower { (Breaking, "narrowed") } else { (Compatible, "widened") };
    log.add(impact, format!("range {verb} from {old} to {new}"));
}

pub(super) fn type_name(ty: &Type) -> String {
    match ty {
        Type::Int(int) => quoted(int.name()),
        Type::Bool => quoted("bool"),
        Type::Bytes(None) => quoted("bytes"),
        Type::Text(None) => quoted("text"),
        Type::Bytes(Some(size)) => format!("`bytes` of {size}"),
        Type::Text(Some(size)) => format!("`text` of {size}"),
        Type::Status => quoted("Status"),
        Type::Named(named) => quoted(&named.name),
    }
}

/// How often a field stands on the wire, and what decides it.
fn form(field: &Field, fields: &[Field], names: &[String]) -> String {
    let bits = |BitsRef { field, part }: BitsRef| match &fields[field].ty {
        Type::Named(named) if let Shape::Bits(bits) = &named.shape => {
            format!("`{}.{}`", names[field], bits.parts[part].name)
        }
        _ => quoted(&names[field]),
    };
    let mut words = vec![match (&field.role, field.repeat) {
        (Role::Constant(value), _) => format!("the constant {}", shown(value)),
        (Role::Derived(_), _) => "a derived field".into(),
        (Role::Member, Repeat::Single) => "a value".into(),
        (Role::Member, Repeat::ToEnd) => "a list".into(),
        (Role::Member, Repeat::Count(count)) => format!("a list counted by `{}`", names[count]),
    }];
    words.extend(field.len_from.map(|len| format!("sized by `{}`", names[len])));
    words.extend(field.select.map(|selector| match selector {
        Selector::Field(tag) => format!("picked by `{}`", names[tag]),
        Selector::Bits(part) => format!("picked by {}", bits(part)),
    }));
    match field.presence {
        Presence::Always => {}
        Presence::When(bit) => words.push(format!("present when {}", bits(bit))),
        Presence::IfBytesLeft => words.push("that is optional".into()),
    }
    words.join(" ")
}

/// Much as a spec writes it.
fn shown(value: &Value) -> String {
    let table = |members: &[(String, Value)]| {
        let members: Vec<_> = members.iter().map(|(name, value)| format!("{name} = {}", shown(value))).collect();
        format!("{{ {} }}", members.join(", "))
    };
    match value {
        Value::Int(number) => number.to_string(),
        Value::Bool(flag) => flag.to_string(),
        Value::Bytes(bytes) => hex(bytes),
        Value::Name(name) => quoted(name),
        Value::List(items) => format!("[{}]", items.iter().map(shown).collect::<Vec<_>>().join(", ")),
        Value::Struct(members) => table(members),
        Value::Variant(name, members) if members.is_empty() => quoted(name),
        Value::Variant(name, members) => format!("{{ {name} = {} }}", table(members)),
        Value::Absent => "absent".into(),
    }
}
