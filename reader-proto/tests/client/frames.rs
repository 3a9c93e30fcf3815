//! Frames from the manuals' examples, and others built by their rules without the code under test.

use reader_proto::common::{Key, KeyType};
use reader_proto::dl990::RequestMode;
use reader_proto::dl990::mifare::{AccessMode, DecrementRequest, GetUidRequest};
use reader_proto::rd220::mifare::DecrementAndTransferRequest;

pub(crate) const GET_UID: GetUidRequest = GetUidRequest { mode: RequestMode::Idle, halt: false };
pub(crate) const ASK_UID: &str = "02 00 03 25 26 00 00 03";
pub(crate) const UID: &str = "02 02 06 00 00 16 0F F4 7F 96 03";
pub(crate) const NO_CARD: &str = "02 00 02 01 83 80 03";

pub(crate) const DEBIT: DecrementRequest = DecrementRequest {
    mode: AccessMode { wake_all: true, key_type: KeyType::A, reserved: 0 },
    sector: 4,
    key: Key::new([0xFF; 6]),
    amount: 1,
};
pub(crate) const ASK_DEBIT: &str = "02 00 0D 23 01 04 FF FF FF FF FF FF 01 00 00 00 2A 03";
pub(crate) const DEBITED: &str = "02 00 09 00 16 0F F4 7F 63 00 00 00 F8 03";

pub(crate) const ASK_SERIAL: &str = "02 00 01 83 82 03";
pub(crate) const SERIAL: &str = "02 00 0A 00 00 02 03 02 03 02 03 02 03 0A 03";
pub(crate) const ASK_VERSION: &str = "02 00 01 86 87 03";
pub(crate) const VERSION: &str = "02 00 07 00 52 44 4D 38 31 30 65 03";

pub(crate) const RD_DEBIT: DecrementAndTransferRequest =
    DecrementAndTransferRequest { block: 9, amount: 1, destination: 9 };
pub(crate) const RD_ASK_DEBIT: &str = "0A A4 09 01 00 00 00 09";

pub(crate) fn bytes(hex: &str) -> Vec<u8> {
    hex.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}

fn with_xor(covered: &[u8]) -> String {
    let xor = covered.iter().fold(0, |total, byte| total ^ byte);
    covered.iter().chain([&xor]).map(|byte| format!("{byte:02X} ")).collect()
}

/// A DL990 frame around the opcode or status and the data.
pub(crate) fn dl(address: u8, body: &str) -> String {
    let body = bytes(body);
    format!("02 {}03 ", with_xor(&[&[address, u8::try_from(body.len()).unwrap()], &body[..]].concat()))
}

/// An RD220 frame at address 0, around all from the category on.
pub(crate) fn rd(sequence: u8, body: &str) -> String {
    rd_at(0, sequence, body)
}

pub(crate) fn rd_at(address: u8, sequence: u8, body: &str) -> String {
    let body = bytes(body);
    let length = u16::try_from(body.len() + 2).unwrap().to_be_bytes();
    format!("AA {}", with_xor(&[&length[..], &[sequence, address], &body].concat()))
}

#[test]
fn the_builders_give_the_printed_frames() {
    assert_eq!(bytes(&dl(2, "00 00 16 0F F4 7F")), bytes(UID));
    assert_eq!(bytes(&rd(6, "00 03 12 AA 34")), bytes("AA 00 07 06 00 00 03 12 AA 34 8E"));
}
