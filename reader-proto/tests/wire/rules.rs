//! Requests that can only be wrong, and requests whose fields make them permanent.

use reader_proto::common::{Block, Key, TagUid};
use reader_proto::dl990::{self, Dl990};
use reader_proto::rd220::{self, Rd220};
use reader_proto::wire::{AnyMessage, DecodeErrorKind, EncodeError, EncodeErrorKind, Envelope, Frame, Reader, Request};

use crate::{bytes, dl990 as dl990_frame, rd220 as rd220_frame};

/// Decoding takes what a device sent, so the frame is a short way to any request.
fn encode_again<R: Reader>(frame: &[u8]) -> Result<(), EncodeError> {
    let raw = Frame::<R>::parse(frame).unwrap().request().unwrap();
    raw.envelope.encode_request(&raw.decode_any().unwrap(), &mut [0; 300]).map(drop)
}

fn dl990_refuses(body: &str) -> Option<&'static str> {
    encode_again::<Dl990>(&dl990_frame(&bytes(body))).err().map(|error| error.field().unwrap())
}

fn rd220_refuses(body: &str) -> Option<&'static str> {
    encode_again::<Rd220>(&rd220_frame(&bytes(body))).err().map(|error| error.field().unwrap())
}

fn is_permanent<R: Reader>(frame: &[u8]) -> bool {
    Frame::<R>::parse(frame).unwrap().request().unwrap().decode_any().unwrap().why_permanent().is_some()
}

#[test]
fn an_amount_that_a_card_takes_as_negative_is_refused() {
    for opcode in ["23", "24"] {
        assert_eq!(dl990_refuses(&format!("{opcode} 01 04 FFFFFFFFFFFF FFFFFF7F")), None);
        assert_eq!(dl990_refuses(&format!("{opcode} 01 04 FFFFFFFFFFFF 00000080")), Some("amount"));
    }
}

#[test]
fn a_mask_must_suit_its_length() {
    assert_eq!(dl990_refuses("10 06 00 08"), Some("mask"));
    assert_eq!(dl990_refuses("10 06 00 09 4A"), Some("mask"));
    assert_eq!(dl990_refuses("10 06 00 08 4A"), None);
    assert_eq!(dl990_refuses("10 06 00 3D 0102030405060708"), Some("mask_length"));
    assert_eq!(dl990_refuses("10 26 00 40 0102030405060708"), None);
}

#[test]
fn flags_must_suit_the_request() {
    let uid = "4A80E911000007E0";
    let optional_uid = [("11", "0001"), ("13", "05"), ("16", ""), ("17", "06"), ("18", ""), ("19", "08"), ("1A", "")];
    for (opcode, fields) in optional_uid.into_iter().chain([("1B", ""), ("1C", "0001")]) {
        assert_eq!(dl990_refuses(&format!("{opcode} 32 {fields} {uid}")), Some("selected"), "{opcode}");
        assert_eq!(dl990_refuses(&format!("{opcode} 22 {fields} {uid}")), None, "{opcode}");
        assert_eq!(dl990_refuses(&format!("{opcode} 12 {fields}")), None, "{opcode}");
    }
    assert_eq!(dl990_refuses(&format!("12 32 0501 {uid} 11223344")), Some("selected"));
    assert_eq!(dl990_refuses(&format!("14 02 {uid}")), Some("addressed"));
    assert_eq!(dl990_refuses("10 02 00 00"), Some("inventory"));
}

#[test]
fn data_must_fill_its_count() {
    for (count, size, fits) in [(1, 4, true), (2, 8, true), (2, 16, true), (2, 4, false), (2, 9, false), (1, 33, false)]
    {
        let refused = dl990_refuses(&format!("12 02 05 {count:02X} {}", "11".repeat(size)));
        assert_eq!(refused, (!fits).then_some("data"), "{count} blocks in {size} bytes");
    }
    // The RD220's count may be the number of blocks, or one less.
    for (count, size, fits) in [(2, 8, true), (2, 12, true), (2, 4, false), (0, 8, false)] {
        let refused = rd220_refuses(&format!("0D17 00 04 08 {count:02X} {}", "11".repeat(size)));
        assert_eq!(refused, (!fits).then_some("data"), "the count {count} with {size} bytes");
    }
}

#[test]
fn the_card_number_15_is_refused() {
    assert_eq!(rd220_refuses("0A15 8E"), None);
    assert_eq!(rd220_refuses("0A15 8F"), Some("cid"));
    assert_eq!(rd220_refuses("0A16 0F 11 00"), Some("cid"));
    assert_eq!(rd220_refuses("0B12 41300A10 00 08 01 0F"), Some("cid"));
}

#[test]
fn the_error_gives_the_reason_and_the_place() {
    let flags = dl990::iso15693::Flags { selected: true, ..Default::default() };
    let request = dl990::iso15693::ReadRequest { flags, first_block: 0, count: 1, uid: Some(TagUid::new([0xE0; 8])) };
    let error = request.encode_frame(Envelope::default(), &mut [0; 32]).unwrap_err();
    assert_eq!(error.kind(), EncodeErrorKind::OutOfRange { value: 1, min: 0, max: 0 });
    assert_eq!(
        error.to_string(),
        "iso15693.read: `selected` at byte 4: a request is for the selected tag or for the tag with a UID, not for both"
    );
}

#[test]
fn a_level_switch_is_permanent() {
    for (key_block, permanent) in [("0040", false), ("0190", false), ("0290", true), ("0390", true), ("0490", false)] {
        let key = "FF".repeat(16);
        for body in [format!("0A42 {key_block} {key} 00"), format!("0A43 {key_block} {key}")] {
            assert_eq!(is_permanent::<Rd220>(&rd220_frame(&bytes(&body))), permanent, "{body}");
        }
    }
}

#[test]
fn a_write_that_locks_a_sector_is_permanent() {
    // The factory's bits, bits that key B can change, bits that nothing can change, and invalid ones.
    for (access, locks) in [("FF0780", false), ("7F0788", false), ("778F08", true), ("000000", true), ("FF0781", true)]
    {
        let trailer = format!("FFFFFFFFFFFF {access} 69 FFFFFFFFFFFF");
        for (block, is_trailer) in [(6, false), (7, true), (127, true), (131, false), (143, true), (255, true)] {
            let requests = [
                format!("0A34 {block:02X} {trailer}"),
                format!("0AA2 01 00 00 FFFFFFFFFFFF {block:02X} {trailer}"),
                format!("0A40 01 {block:02X}00 {trailer}"),
                format!("0A45 {block:02X}00 01 {trailer}"),
            ];
            for body in requests {
                assert_eq!(is_permanent::<Rd220>(&rd220_frame(&bytes(&body))), locks && is_trailer, "{body}");
            }
            let runs_into_it = format!("21 01 02 {:02X} FFFFFFFFFFFF {} {trailer}", block - 1, "00".repeat(16));
            let expected = locks && is_trailer;
            assert_eq!(is_permanent::<Dl990>(&dl990_frame(&bytes(&runs_into_it))), expected, "{runs_into_it}");
        }
    }
    let blocks = [Block::new([0; 16]); 3];
    let blocks = reader_proto::wire::List::new(&blocks);
    let write = |first_block| dl990::mifare::WriteRequest {
        mode: Default::default(),
        first_block,
        key: Key::default(),
        blocks,
    };
    assert_eq!([4, 5].map(|first| write(first).why_permanent().is_some()), [false, true]);
}

#[test]
fn only_one_byte_is_dropped_after_a_type_b_halt() {
    let frame = rd220_frame(&bytes("0B13 01 0000"));
    let reply = Frame::<Rd220>::parse(&frame).unwrap().reply().unwrap();
    let error = reply.decode::<rd220::iso14443b::HaltResponse>().unwrap_err();
    assert_eq!(error.kind(), DecodeErrorKind::TooLong { extra: 2 });
}
