//! What generated code does with payloads other than its examples'.

use std::vec::Vec;
use std::{format, vec};

use reader_proto::wire::serde::{Arena, DeserializeFields};
use reader_proto::wire::{AnyMessage, DecodeError, DecodeErrorKind, Envelope, Frame, Hex, RawRequest, Reader};

use crate::reference::demo::Demo;
use crate::reference::demo::card::{ReadRequest, ReadResponse};

fn bytes(hex: &str) -> Vec<u8> {
    Hex::parse(hex).map(Result::unwrap).collect()
}

fn read_error(hex: &str) -> DecodeError {
    let bytes = bytes(hex);
    let frame = Frame::<Demo>::parse(&bytes).unwrap();
    let error = frame.reply().unwrap().decode::<ReadResponse<'_>>().unwrap_err();
    assert_eq!(frame.as_bytes(), bytes);
    error
}

#[test]
fn a_count_larger_than_the_frame_is_an_error() {
    let error = read_error("02 07 20 00 FF CA FE 00 01 ED 03");
    assert_eq!((error.field(), error.kind()), (Some("pages"), DecodeErrorKind::BadCount { count: 255, left: 4 }));
}

#[test]
fn a_payload_is_never_padded_or_trimmed() {
    assert_eq!(read_error("02 02 20 00 22 03").kind(), DecodeErrorKind::TooShort { needed: 1, left: 0 });
    assert_eq!(read_error("02 04 20 00 00 AA 8E 03").kind(), DecodeErrorKind::TooLong { extra: 1 });
}

#[test]
fn a_range_is_enforced_when_encoding() {
    let request = ReadRequest { flags: Default::default(), uid: None, first: 0, count: 9 };
    let error = reader_proto::wire::Request::encode_frame(&request, Envelope::default(), &mut [0; 16]).unwrap_err();
    assert_eq!(error.field(), Some("count"));
}

#[test]
fn every_reader_survives_json_and_damage() {
    include!("each_reader.rs");
}

fn exercise<R: Reader>() {
    crate::hostile::exercise::<R>(crate::hostile::searches::<R>());
    for entry in R::catalogue().commands() {
        for hex in entry.example_requests {
            let bytes = bytes(hex);
            let mut scratch = bytes.clone();
            let raw = Frame::<R>::parse_in(&bytes, &mut scratch).unwrap().request().unwrap();
            let json = serde_json::to_value(raw.decode_any().unwrap()).unwrap();
            for key in json.as_object().unwrap().keys() {
                assert!(entry.request.iter().any(|field| field.name == key), "{json} has the key {key}");
            }
            let (mut space, mut buffer) = (vec![0; 4096], vec![0; 4096]);
            let read = R::AnyRequest::deserialize_fields_of(entry.command, &json, &mut Arena::new(&mut space));
            let read = read.expect(&format!("{} {} reads {json}", R::NAME, entry.command.name));
            assert_eq!(raw.envelope.encode_request(&read, &mut buffer), Ok(&bytes[..]), "{json}");

            for at in 0..raw.payload.len() {
                let changed =
                    [0x00, 0x01, 0xFF].map(|byte| [&raw.payload[..at], &[byte], &raw.payload[at + 1..]].concat());
                for payload in changed.iter().map(Vec::as_slice).chain([&raw.payload[..at]]) {
                    damaged(RawRequest::new(raw.envelope, raw.id, payload));
                }
            }
        }
    }
}

/// What still decodes, and is in range, must encode to the same bytes. `fill` may add to their end.
fn damaged<R: Reader>(raw: RawRequest<'_, R>) {
    let mut buffer = vec![0; 4096];
    let Ok(request) = raw.decode_any() else { return };
    let Ok(frame) = raw.envelope.encode_request(&request, &mut buffer) else { return };
    let mut scratch = frame.to_vec();
    let added = Frame::<R>::parse_in(frame, &mut scratch).unwrap().request().unwrap().payload.strip_prefix(raw.payload);
    assert!(matches!(added, Some([] | [0x04] | [0xE0, 0x04])), "{:?}: {}", request.command(), Hex(raw.payload));
}
