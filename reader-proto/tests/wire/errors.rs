//! Each error says what is wrong, where, and what was expected.

use reader_proto::common::{Block, Key, KeyType, TagUid, Uid};
use reader_proto::dl990::{self, Dl990, mifare};
use reader_proto::rd220::{self, Rd220};
use reader_proto::wire::{DecodeErrorKind, Envelope, Frame, Hex, List, Reader, Request};

use crate::{bytes, dl990, rd220};

fn frame_error<R: Reader>(hex: &str) -> String {
    let error = Frame::<R>::parse(&bytes(hex)).unwrap_err();
    format!("{}: {error}", error.offset())
}

fn reply_error<R: Reader>(command: &str, frame: &[u8]) -> String {
    let id = R::catalogue().by_name(command).unwrap().command.id;
    Frame::<R>::parse(frame).unwrap().reply().unwrap().decode_any(id).unwrap_err().to_string()
}

/// The buffer must be left as it was.
fn encode_error<T: Request>(request: &T, envelope: Envelope<T::Reader>, capacity: usize) -> String {
    let mut buffer = vec![0xEE; capacity];
    let error = request.encode_frame(envelope, &mut buffer).unwrap_err();
    assert!(buffer.iter().all(|&byte| byte == 0xEE));
    error.to_string()
}

#[test]
fn frames() {
    assert_eq!(frame_error::<Dl990>("02 00 04 28 00 01 26 09 03"), "7: checksum is 0x09, expected 0x0B");
    assert_eq!(frame_error::<Dl990>("02 00 01 86 87 BB"), "5: end marker is 0xBB, expected 0x03");
    assert_eq!(frame_error::<Dl990>("02 00 00 00 03"), "2: length is 0, expected 1 to 255");
    assert_eq!(frame_error::<Dl990>("02 00 01 86"), "4: frame stops after 4 bytes, expected 6");
    assert_eq!(frame_error::<Dl990>("02 00 01 86 87 03 00"), "6: 7 bytes, but the frame ends after 6");
    assert_eq!(frame_error::<Dl990>(""), "0: frame stops after 0 bytes");
    assert_eq!(frame_error::<Rd220>("02"), "0: no start marker");
    assert_eq!(frame_error::<Rd220>("AA FF FF"), "1: length is 65535, expected 4 to 16380");
}

#[test]
fn payloads_are_never_padded_or_trimmed() {
    assert_eq!(
        reply_error::<Dl990>("mifare.decrement", &dl990(&bytes("00 160FF47F 630000"))),
        "mifare.decrement: `value` at byte 8: expected 4 bytes, found 3"
    );
    assert_eq!(
        reply_error::<Dl990>("mifare.decrement", &dl990(&bytes("00 160FF47F 63000000 00"))),
        "mifare.decrement: at byte 12: expected the end of the data, found 1 byte more"
    );
    assert_eq!(
        reply_error::<Dl990>("mifare.get_uid", &dl990(&bytes("00 00 0102030405"))),
        "mifare.get_uid: `uid` at byte 5: expected 4, 7 or 10 bytes, found 5"
    );
    assert_eq!(
        reply_error::<Dl990>("mifare.read", &dl990(&[0; 1 + 4 + 17])),
        "mifare.read: `blocks` at byte 24: expected 16 bytes, found 1"
    );
}

#[test]
fn a_count_or_length_larger_than_the_frame() {
    let error = reply_error::<Dl990>("iso15693.inventory", &dl990(&bytes("00 FF 0001")));
    assert!(error.ends_with("at byte 5: expected 255 items, found only 2 bytes"), "{error}");
    let error = reply_error::<Rd220>("iso15693.Inventory 16 slot", &rd220(&bytes("0D11 01  00 01 FF 00")));
    assert!(error.ends_with("at byte 11: expected 255 bytes, found 1"), "{error}");
}

#[test]
fn a_frame_of_another_command() {
    let frame = bytes("02 00 0D 24 01 04 FF FF FF FF FF FF 01 00 00 00 2D 03");
    let error =
        Frame::<Dl990>::parse(&frame).unwrap().request().unwrap().decode::<mifare::DecrementRequest>().unwrap_err();
    assert_eq!((error.kind(), error.offset()), (DecodeErrorKind::OtherCommand, 3));
}

#[test]
fn values_that_cannot_be_sent() {
    let (mode, key, envelope) = (mifare::AccessMode::default(), Key::default(), Envelope::default());
    let read = mifare::ReadRequest { mode, count: 1, first_block: 4, key };
    assert_eq!(
        encode_error(&mifare::ReadRequest { count: 5, ..read }, envelope, 64),
        "mifare.read: `count` at byte 5: 5 is out of range, expected 1 to 4"
    );
    assert_eq!(encode_error(&read, envelope, 14), "mifare.read: the frame needs a buffer of 15 bytes, found 14");
    let with_mode = |mode| encode_error(&mifare::ReadRequest { mode, ..read }, envelope, 64);
    assert_eq!(
        with_mode(mifare::AccessMode { key_type: KeyType::Unknown(2), ..mode }),
        "mifare.read: `key_type` at byte 4: 2 is out of range, expected 0 to 1"
    );
    assert_eq!(
        with_mode(mifare::AccessMode { reserved: 0x02, ..mode }),
        "mifare.read: `reserved` at byte 4: 0x02 is outside the reserved bits, 0xFC"
    );
    let blocks = [Block::new([0; 16]); 300];
    assert_eq!(
        encode_error(&mifare::WriteRequest { mode, first_block: 4, key, blocks: List::new(&blocks) }, envelope, 64),
        "mifare.write: `blocks` at byte 5: its length is 300, expected 1 to 4"
    );
    assert_eq!(
        encode_error(&dl990::iso15693::TransceiveRequest { data: &[0; 254] }, envelope, 512),
        "iso15693.transceive: the frame would have 261 bytes, expected at most 260"
    );
    assert_eq!(
        encode_error(&rd220::iso15693::ConfigureRequest, Envelope::default().with_address(0x80), 64),
        "iso15693.configure: `address` at byte 4: 128 is out of range, expected 0 to 127"
    );
}

#[test]
fn keys_stay_hidden_and_uids_print_as_people_read_them() {
    assert_eq!(format!("{:?}", Key::default()), "Key(..)");
    assert_eq!(TagUid::from_wire([0x4A, 0x80, 0xE9, 0x11, 0, 0, 0x07, 0xE0]).to_string(), "E007000011E9804A");
    assert_eq!(format!("{:?}", Uid::new(&[0x03, 0, 0, 0]).unwrap()), "Uid(03000000)");
    assert_eq!(format!("[{:<6}]", Hex(&[0x0A, 0x01])), "[0A01  ]");
    assert_eq!(format!("{:#}", Hex(&[0xAB; 130])), ["AB"; 130].join(" "));
}

#[test]
fn hex_as_people_type_it() {
    for text in ["a0a1A2A3A4A5", " A0 A1 A2 A3 A4 A5 ", "a0:a1:a2:a3:a4:a5", "A0-A1-A2-A3-A4-A5", "0xA0A1A2 0Xa3a4a5"] {
        assert_eq!(text.parse(), Ok(Key::new([0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5])), "{text}");
    }
    let error = |text: &str| text.parse::<Key>().unwrap_err().to_string();
    assert_eq!(error("FFFFFFFFFF"), "expected 6 bytes, found 5");
    assert_eq!(error("FF F FF"), "the digit in column 4 is half a byte; a byte takes two");
    assert_eq!(error("F\u{1b}"), r"expected a hex digit in column 2, found '\u{1b}'");
}
