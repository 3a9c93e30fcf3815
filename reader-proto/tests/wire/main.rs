//! Frames, payloads and their errors, on both readers.

#![cfg(all(feature = "dl990", feature = "rd220"))]

mod errors;
#[cfg(feature = "serde")]
mod json;
mod properties;
mod rules;
mod splitter;
mod survival;

use reader_proto::wire::Hex;

fn bytes(hex: &str) -> Vec<u8> {
    Hex::parse(hex).map(Result::unwrap).collect()
}

fn xor(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |total, byte| total ^ byte)
}

/// A DL990 frame at address 0 around the opcode or status and the data, by the manual's rule.
fn dl990(body: &[u8]) -> Vec<u8> {
    let covered = [&[0, u8::try_from(body.len()).unwrap()], body].concat();
    [&[0x02], &covered[..], &[xor(&covered), 0x03]].concat()
}

/// An RD220 frame with sequence number and address 0 around all from the category on, by the manual's rule.
fn rd220(body: &[u8]) -> Vec<u8> {
    let covered = [&u16::try_from(body.len() + 2).unwrap().to_be_bytes()[..], &[0, 0], body].concat();
    [&[0xAA], &covered[..], &[xor(&covered)]].concat()
}
