//! Tags and messages that the tests share.

use reader_proto::card::ndef::{self, MessageBuf, Record};
use reader_proto::card::{Cause, JobError, Keys};
use reader_proto::sim::VirtualCard;

use crate::rig::*;

pub(crate) const KEYS: Keys = Keys::FACTORY;
pub(crate) const CONTAINER_FILE: u16 = 0xE103;
pub(crate) const NDEF_FILE: u16 = 0xE104;

pub(crate) const URL: &str = "https://www.example.com/a";
/// That URL as a message of 18 bytes.
pub(crate) const URL_MESSAGE: &str = "D1010E55 02 6578616D706C652E636F6D2F61";

pub(crate) const DIRECTORY_TRAILER: &str = "A0A1A2A3A4A5 787788C1 FFFFFFFFFFFF";
pub(crate) const NDEF_TRAILER: &str = "D3F7D3F7D3F7 7F078840 FFFFFFFFFFFF";

/// The same card with these bytes from an address on.
pub(crate) fn with_bytes(mut card: VirtualCard, address: usize, text: &str) -> VirtualCard {
    let block_size = card.block(0).unwrap().len();
    for (address, byte) in (address..).zip(hex(text)) {
        let number = u8::try_from(address / block_size).unwrap();
        let mut block = card.block(number).unwrap().to_vec();
        block[address % block_size] = byte;
        card = card.with_block(number, block).unwrap();
    }
    card
}

/// Asserts what a card holds from an address on.
#[track_caller]
pub(crate) fn assert_holds(card: &VirtualCard, address: usize, text: &str) {
    let memory: Vec<u8> = (0..=u8::MAX).map_while(|block| card.block(block)).flatten().copied().collect();
    let expected = hex(text);
    assert_eq!(format!("{:02X?}", &memory[address..][..expected.len()]), format!("{expected:02X?}"));
}

/// A Type 2 tag with these TLVs.
pub(crate) fn type2(name: &str, tlvs: &str) -> VirtualCard {
    with_bytes(card(name, &[]), 16, tlvs)
}

/// A Classic 1K that is all NDEF, with these TLVs in sector 1.
pub(crate) fn classic_tag(name: &str, tlvs: &str) -> VirtualCard {
    let mut tag = with_bytes(card(name, &[(3, DIRECTORY_TRAILER)]), 16, &format!("1401 {}", "03E1".repeat(15)));
    for sector in 1..16 {
        tag = tag.with_block(sector * 4 + 3, hex(NDEF_TRAILER)).unwrap();
    }
    with_bytes(tag, 64, tlvs)
}

/// A Type 4 tag whose NDEF file starts with these bytes.
pub(crate) fn type4(name: &str, start: &str) -> VirtualCard {
    let mut file = hex(start);
    file.resize(2048, 0);
    card(name, &[]).with_file(NDEF_FILE, file)
}

/// A message of exactly this size, in which no two neighbouring blocks are alike.
pub(crate) fn message_of(size: usize) -> MessageBuf {
    let overhead = if size <= 261 { 6 } else { 9 };
    let data: Vec<u8> = (1..=251).cycle().take(size - overhead).collect();
    let message = MessageBuf::new(&[Record::mime("a/b", &data)]).unwrap();
    assert_eq!(message.as_bytes().len(), size);
    message
}

pub(crate) fn records(message: &MessageBuf) -> Vec<Record<'_>> {
    message.records().collect()
}

/// The NDEF error of a job that changed nothing.
#[track_caller]
pub(crate) fn refusal<T: std::fmt::Debug, E: std::fmt::Debug>(result: Result<T, JobError<E>>) -> ndef::Error {
    let error = result.unwrap_err();
    assert!(error.changed_nothing(), "{error:?}");
    match error.cause {
        Cause::Ndef(error) => error,
        other => panic!("{other:?}"),
    }
}
