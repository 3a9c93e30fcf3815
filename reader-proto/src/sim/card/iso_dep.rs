//! A card's side of ISO 14443-4, over type A or B.
//!
//! A command arrives in I-blocks and its response leaves in I-blocks; each but the last of a chain is acknowledged by an
//! R-block. The card keeps one bit, its block number, and the last block that it sent. With these it can tell a reader
//! that missed a block from one that wants the next. The rules are numbered as in the standard.
//!
//! This shares no code with the reader's side in `card::iso_dep`, so that each checks the other.

use std::{mem, vec::Vec};

use fastrand::Rng;

use super::applications::Applications;

// The first byte of a block, with no option set.
pub(in crate::sim) const I_BLOCK: u8 = 0x02;
const R_ACK: u8 = 0xA2;
const R_NAK: u8 = 0xB2;
const S_DESELECT: u8 = 0xC2;
const S_WTX: u8 = 0xF2;

// Its options.
const BLOCK_NUMBER: u8 = 0x01;
pub(in crate::sim) const HAS_CID: u8 = 0x08;
const CHAINING: u8 = 0x10;
const I_BLOCK_CHAINED: u8 = I_BLOCK | CHAINING;

const FRAME_SIZES: [usize; 9] = [16, 24, 32, 40, 48, 64, 96, 128, 256];
const CRC_SIZE: usize = 2;

/// How many of its usual waiting times the card asks for before it answers a slow command.
const WAIT_MULTIPLIER: u8 = 3;

/// The bytes in a frame, CRC included, for a code in a RATS, an ATS, an ATQB or an ATTRIB.
fn frame_size(code: u8) -> usize {
    FRAME_SIZES[usize::from(code).min(FRAME_SIZES.len() - 1)]
}

pub(super) struct Exchange {
    pub(super) answer: Vec<u8>,
    pub(super) deselected: bool,
}

/// A block without its CID, which is there only if the reader's block had one.
#[derive(Clone, PartialEq)]
struct Block {
    pcb: u8,
    information: Vec<u8>,
}

#[derive(Clone, Default)]
pub(super) struct IsoDep {
    pub(super) applications: Applications,
    cid: u8,
    /// The largest frame that the card can receive.
    own_frame_size: usize,
    /// The largest frame that the reader can receive.
    reader_frame_size: usize,
    block_number: u8,
    last_sent: Option<Block>,
    /// The part of a chained command that has arrived.
    command: Vec<u8>,
    /// The part of a response that has not been sent.
    response: Vec<u8>,
}

/// Cards are compared to see whether a request changed one, and only their files outlast the field.
impl PartialEq for IsoDep {
    fn eq(&self, other: &Self) -> bool {
        self.applications.files == other.applications.files
    }
}

impl IsoDep {
    /// Starts afresh, after a RATS or an ATTRIB. The sizes are codes.
    pub(super) fn activate(&mut self, cid: u8, own_size: u8, reader_size: u8) {
        self.applications.deselect();
        *self = Self {
            applications: mem::take(&mut self.applications),
            cid,
            own_frame_size: frame_size(own_size),
            reader_frame_size: frame_size(reader_size),
            // Rule C.
            block_number: 1,
            ..Self::default()
        };
    }

    /// The card's answer to a block. It ignores one that is for another card, too long, or against the rules.
    pub(super) fn hear(&mut self, frame: &[u8], rng: &mut Rng) -> Option<Exchange> {
        let pcb = *frame.first()?;
        let has_cid = pcb & HAS_CID != 0;
        let (prologue, information) = frame.split_at_checked(if has_cid { 2 } else { 1 })?;
        let cid = prologue.get(1).map_or(0, |byte| byte & 0x0F);
        if cid != self.cid || frame.len() + CRC_SIZE > self.own_frame_size {
            return None;
        }

        let room = self.own_frame_size.min(self.reader_frame_size) - prologue.len() - CRC_SIZE;
        let block = self.answer(pcb & !HAS_CID, information, room, rng)?;
        let mut answer = prologue.to_vec();
        answer[0] = block.pcb | (pcb & HAS_CID);
        answer.extend(&block.information);
        Some(Exchange { answer, deselected: block.pcb == S_DESELECT })
    }

    fn answer(&mut self, pcb: u8, information: &[u8], room: usize, rng: &mut Rng) -> Option<Block> {
        let is_own_number = pcb & BLOCK_NUMBER == self.block_number;
        let last_pcb = self.last_sent.as_ref().map(|block| block.pcb & !BLOCK_NUMBER);
        let block = match (pcb & !BLOCK_NUMBER, information) {
            (I_BLOCK | I_BLOCK_CHAINED, _) => self.receive(information, pcb & CHAINING != 0, room, rng),
            // Rule 11: the reader missed the last block.
            (R_ACK | R_NAK, []) if is_own_number => return self.last_sent.clone(),
            // Rule 12: the card missed the reader's.
            (R_NAK, []) => return Some(self.acknowledgement()),
            // Rules E and 13: the reader wants the next part of a chain.
            (R_ACK, []) if last_pcb == Some(I_BLOCK_CHAINED) => {
                self.block_number ^= 1;
                self.next_part(room)
            }
            // Rule 3: the reader grants the time that the card asked for.
            (S_WTX, [WAIT_MULTIPLIER]) if pcb == S_WTX && last_pcb == Some(S_WTX) => self.next_part(room),
            (S_DESELECT, []) if pcb == S_DESELECT => Block { pcb, information: Vec::new() },
            _ => return None,
        };
        self.last_sent = Some(block.clone());
        Some(block)
    }

    /// Takes an I-block. Its number is not looked at: a reader that sends a command twice has it executed twice.
    fn receive(&mut self, information: &[u8], more_follows: bool, room: usize, rng: &mut Rng) -> Block {
        // Rule D.
        self.block_number ^= 1;
        self.command.extend(information);
        if more_follows {
            // Rule 2.
            return self.acknowledgement();
        }
        let command = mem::take(&mut self.command);
        self.response = self.applications.execute(&command, rng);
        if self.applications.is_slow(&command) {
            // Rule 9.
            return Block { pcb: S_WTX, information: [WAIT_MULTIPLIER].into() };
        }
        self.next_part(room)
    }

    fn next_part(&mut self, room: usize) -> Block {
        let size = room.min(self.response.len());
        let information = self.response.drain(..size).collect();
        let kind = if self.response.is_empty() { I_BLOCK } else { I_BLOCK_CHAINED };
        Block { pcb: kind | self.block_number, information }
    }

    fn acknowledgement(&self) -> Block {
        Block { pcb: R_ACK | self.block_number, information: Vec::new() }
    }
}
