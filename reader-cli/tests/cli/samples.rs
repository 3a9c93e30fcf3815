//! A valid message for any command, made from the catalogue, so that a new command needs no new test.

use fastrand::Rng;
use reader_proto::wire::catalogue::{Entry, Field, Kind};
use reader_proto::wire::serde::{Arena, DeserializeFields};
use reader_proto::wire::{Envelope, Hex, Reader};
use serde_json::{Value, json};

pub(crate) struct Sample {
    pub(crate) fields: Value,
    /// In hex, made by the library.
    pub(crate) frame: String,
}

pub(crate) fn request<R: Reader>(entry: &Entry, random: &mut Rng) -> Sample {
    sample(entry.request, random, |fields, arena, buffer| {
        let request = DeserializeFields::deserialize_fields(entry.command.id, fields, arena).ok()?;
        Some(Hex(Envelope::<R>::default().encode_request(&request, buffer).ok()?).to_string())
    })
}

pub(crate) fn response<R: Reader>(entry: &Entry, random: &mut Rng) -> Sample {
    sample(entry.response, random, |fields, arena, buffer| {
        let response = DeserializeFields::deserialize_fields(entry.command.id, fields, arena).ok()?;
        Some(Hex(Envelope::<R>::default().encode_response(&response, buffer).ok()?).to_string())
    })
}

/// Random values may break a rule between fields, so it tries until some do not.
fn sample(
    layout: &[Field],
    random: &mut Rng,
    encode: impl Fn(&Value, &mut Arena, &mut [u8]) -> Option<String>,
) -> Sample {
    let attempt = |_| {
        let fields = members(layout, random);
        let frame = encode(&fields, &mut Arena::new(&mut [0; 16384]), &mut [0; 16384])?;
        Some(Sample { fields, frame })
    };
    (0..1000).find_map(attempt).expect("values that can be encoded")
}

fn members(fields: &[Field], random: &mut Rng) -> Value {
    let member = |field: &Field| {
        let (kind, absent) = (field.kind?, field.optional && random.bool());
        Some((field.name, if absent { Value::Null } else { value(kind, field.range, random) }))
    };
    fields.iter().filter_map(member).collect()
}

fn value(kind: &Kind, range: Option<(i128, i128)>, random: &mut Rng) -> Value {
    let (shortest, longest) = range.unwrap_or((1, 4));
    let length = |random: &mut Rng| random.i128(shortest.max(1).min(longest)..=longest.min(shortest + 8)) as usize;
    match *kind {
        Kind::Integer(min, max) => json!(random.i128(range.map_or(min..=max, |(min, max)| min..=max))),
        Kind::Bool => json!(random.bool()),
        Kind::Bytes(sizes) | Kind::Secret(sizes) | Kind::Text(sizes) => {
            let size = random.choice(sizes).copied().unwrap_or_else(|| length(random));
            json!(Hex(&(0..size).map(|_| random.u8(..)).collect::<Vec<_>>()))
        }
        Kind::Enum(values) => json!(random.choice(values).unwrap().name),
        Kind::Struct(fields) => members(fields, random),
        Kind::List(item) => (0..length(random)).map(|_| value(item, None, random)).collect(),
        Kind::Choice(variants) => {
            let variant = random.choice(variants).unwrap();
            json!({ variant.name: members(variant.fields, random) })
        }
        _ => panic!("{kind:?} needs a sample"),
    }
}

/// The fields as a user would type them, or `None` if two members have one name.
pub(crate) fn flags(layout: &[Field], fields: &Value) -> Option<Vec<String>> {
    let mut flags = Vec::new();
    add_flags(layout, fields, &mut flags);
    let is_unique = |(name, _): &(&str, _)| flags.iter().filter(|(other, _)| other == name).count() == 1;
    let given = flags.iter().filter_map(|(name, words)| Some([format!("--{name}")].into_iter().chain(words.clone()?)));
    flags.iter().all(is_unique).then(|| given.flatten().collect())
}

fn add_flags(layout: &[Field], fields: &Value, flags: &mut Vec<(&str, Option<Vec<String>>)>) {
    let word = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    for field in layout {
        match (field.kind, &fields[field.name]) {
            (None, _) => {}
            (Some(Kind::Struct(members)), value) => add_flags(members, value, flags),
            (Some(Kind::Choice(variants)), value) => {
                let chosen = variants.iter().find(|variant| value.get(variant.name).is_some());
                flags.push((field.name, chosen.map(|variant| vec![variant.name.to_owned()])));
                for variant in variants.iter() {
                    add_flags(variant.fields, &value[variant.name], flags);
                }
            }
            (_, Value::Null) => flags.push((field.name, None)),
            (_, Value::Array(items)) => flags.push((field.name, Some(items.iter().map(word).collect()))),
            (_, value) => flags.push((field.name, Some(vec![word(value)]))),
        }
    }
}
