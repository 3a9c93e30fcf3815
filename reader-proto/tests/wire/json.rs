//! Values as JSON, and random values of every command through bytes and back.

use fastrand::Rng;
use reader_proto::dl990::{Dl990, mifare};
use reader_proto::rd220::Rd220;
use reader_proto::wire::catalogue::{Field, Kind};
use reader_proto::wire::codec::{Cursor, Encode};
use reader_proto::wire::serde::{Arena, DeserializeFields, DeserializeIn};
use reader_proto::wire::{AnyMessage, CommandId, Failure, Hex, Reader};
use serde_json::{Value, json};

fn random_members(random: &mut Rng, fields: &[Field]) -> Value {
    let member = |field: &Field| {
        let (kind, absent) = (field.kind?, field.optional && random.bool());
        Some((field.name, if absent { Value::Null } else { random_value(random, kind, field.range) }))
    };
    fields.iter().filter_map(member).collect()
}

fn random_value(random: &mut Rng, kind: &Kind, range: Option<(i128, i128)>) -> Value {
    let length =
        |random: &mut Rng| range.map_or(random.i128(0..5), |(min, max)| random.i128(min..=max.min(min + 20))) as usize;
    match *kind {
        Kind::Integer(min, max) => {
            let (min, max) = range.unwrap_or((min, max));
            json!(random.i128(min..=max))
        }
        Kind::Bool => json!(random.bool()),
        Kind::Bytes(sizes) | Kind::Secret(sizes) | Kind::Text(sizes) => {
            let size = random.choice(sizes).copied().unwrap_or_else(|| length(random));
            json!(Hex(&(0..size).map(|_| random.u8(..)).collect::<Vec<_>>()))
        }
        Kind::Enum(values) => json!(random.choice(values).unwrap().name),
        Kind::Struct(fields) => random_members(random, fields),
        Kind::List(item) => (0..length(random)).map(|_| random_value(random, item, None)).collect(),
        Kind::Choice(variants) => {
            let variant = random.choice(variants).unwrap();
            match random_members(random, variant.fields) {
                members if members == json!({}) => json!(variant.name),
                members => json!({ variant.name: members }),
            }
        }
        _ => panic!("{kind:?} needs a random value"),
    }
}

/// Whether the value could be encoded. A random one may hold, say, a tag that has a variant of its own.
fn survives<'a, M: AnyMessage<'a>>(id: CommandId, fields: &Value, memory: &'a mut [u8]) -> bool {
    let (arena, payload) = memory.split_at_mut(4096);
    let Ok(message) = M::deserialize_fields(id, fields, &mut Arena::new(arena)) else { return false };
    let Ok(payload) = message.to_payload(payload) else { return false };
    let mut cursor = Cursor::new(payload);
    let decoded = M::decode(id, &mut cursor).unwrap();
    assert!(cursor.is_empty());
    assert_eq!((decoded, &json!(decoded)), (message, fields));
    true
}

fn check<R: Reader>() {
    let (random, mut memory) = (&mut Rng::with_seed(2), vec![0; 8192]);
    for entry in R::catalogue().commands() {
        let (id, mut survivors) = (entry.command.id, [0, 0]);
        for _ in 0..100 {
            survivors[0] +=
                usize::from(survives::<R::AnyRequest<'_>>(id, &random_members(random, entry.request), &mut memory));
            survivors[1] +=
                usize::from(survives::<R::AnyResponse<'_>>(id, &random_members(random, entry.response), &mut memory));
        }
        assert!(survivors.iter().all(|&count| count >= 20), "{} was hardly tried: {survivors:?}", entry.command.name);
    }
}

#[test]
fn every_dl990_value_survives_encode_and_decode() {
    check::<Dl990>();
}

#[test]
fn every_rd220_value_survives_encode_and_decode() {
    check::<Rd220>();
}

#[test]
fn an_error_names_the_member() {
    let error = |json| serde_json::from_value::<mifare::DecrementRequest>(json).unwrap_err().to_string();
    assert_eq!(error(json!({"sector": 4})), "missing field `amount`");
    assert_eq!(error(json!({"sector": 256})), "`sector`: invalid value: integer `256`, expected u8");
    assert_eq!(error(json!({"key": "FF"})), "`key`: expected 6 bytes, found 1");
    assert_eq!(error(json!({"mode": {"key_type": "c"}})), "`mode`: `key_type`: unknown name \"c\"; allowed: `a`, `b`");
    assert_eq!(error(json!({"sectr": 4})), "unknown name \"sectr\"; allowed: `mode`, `sector`, `key`, `amount`");
}

#[test]
fn names_are_taken_in_either_spelling() {
    let request: mifare::ReadRequest =
        serde_json::from_value(json!({"first-block": 4, "mode": {"key-type": "B"}})).unwrap();
    assert_eq!(
        json!(request),
        json!({"mode": {"wake_all": true, "key_type": "b"}, "count": 1, "first_block": 4, "key": "FFFFFFFFFFFF"})
    );
}

#[test]
fn a_full_arena_is_an_error() {
    let fields = json!({"first_block": 4, "blocks": ["00".repeat(16), "11".repeat(16)]});
    assert_eq!(mifare::WriteRequest::deserialize_in(&fields, &mut Arena::new(&mut [0; 32])).unwrap().blocks.len(), 2);
    let error = mifare::WriteRequest::deserialize_in(&fields, &mut Arena::new(&mut [0; 31])).unwrap_err();
    assert_eq!(error.to_string(), "`blocks`: there is more data than the buffer for it holds");
}

#[test]
fn an_unknown_command_has_its_data() {
    let id = (0..=0xFF).map(|opcode| CommandId { category: None, opcode }).find(|&id| Dl990::command(id).is_none());
    let (id, fields, mut memory) = (id.unwrap(), json!({"data": "0102"}), [0; 8]);
    let request = <Dl990 as Reader>::AnyRequest::deserialize_fields(id, &fields, &mut Arena::new(&mut memory)).unwrap();
    assert_eq!((request.to_payload(&mut [0; 8]), json!(request)), (Ok(&[1, 2][..]), fields));
}

#[test]
fn a_failure_has_its_detail_and_extra_bytes() {
    let (status, mut memory) = (reader_proto::rd220::Status::Iso15693Refused, [0; 8]);
    let fields = json!({"card_error": 119, "extra": "88"});
    let failure = Failure::<Rd220>::deserialize_fields(status, None, &fields, &mut Arena::new(&mut memory)).unwrap();
    assert_eq!((failure.to_payload(&mut [0; 8]), json!(failure)), (Ok(&[0x77, 0x88][..]), fields));
}
