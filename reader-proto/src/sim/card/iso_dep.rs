//! ISO 14443-4, over type A or B, on a card with no applications.

use std::vec::Vec;

use fastrand::Rng;

pub(in crate::sim) const HAS_CID: u8 = 0x08;
const BLOCK_NUMBER: u8 = 0x01;
pub(in crate::sim) const I_BLOCK: u8 = 0x02;
const DESELECT: u8 = 0xC2;

const DONE: [u8; 2] = [0x90, 0x00];
const FILE_NOT_FOUND: [u8; 2] = [0x6A, 0x82];
const UNKNOWN_INSTRUCTION: [u8; 2] = [0x6D, 0x00];

pub(super) struct Exchange {
    pub(super) answer: Vec<u8>,
    pub(super) deselected: bool,
}

/// The answer of the card numbered `cid` to a block, unless it ignores the block.
pub(super) fn hear(cid: u8, frame: &[u8], rng: &mut Rng) -> Option<Exchange> {
    let pcb = *frame.first()?;
    let (prologue, apdu) = frame.split_at_checked(if pcb & HAS_CID == 0 { 1 } else { 2 })?;
    if prologue.get(1).map_or(0, |byte| byte & 0x0F) != cid {
        return None;
    }
    match pcb & !(HAS_CID | BLOCK_NUMBER) {
        I_BLOCK => Some(Exchange { answer: [prologue, &respond(apdu, rng)].concat(), deselected: false }),
        DESELECT => Some(Exchange { answer: prologue.to_vec(), deselected: true }),
        _ => None,
    }
}

fn respond(apdu: &[u8], rng: &mut Rng) -> Vec<u8> {
    match *apdu {
        // GET CHALLENGE
        [0x00, 0x84, 0x00, 0x00, length] => (0..length.min(32)).map(|_| rng.u8(..)).chain(DONE).collect(),
        // SELECT, of the master file or of anything else
        [0x00, 0xA4, 0x00, _, 0x02, 0x3F, 0x00, ..] => DONE.to_vec(),
        [0x00, 0xA4, ..] => FILE_NOT_FOUND.to_vec(),
        _ => UNKNOWN_INSTRUCTION.to_vec(),
    }
}
