//! An ISO 14443 B card.
//!
//! ```text
//! Idle ── REQB or WUPB ──▶ Waiting ── its slot ──▶ Declared ── ATTRIB ──▶ Active ── DESELECT ──▶ Halt
//! ```
//!
//! HLTB halts a declared or active card too, and only WUPB wakes a halted one.

use std::{vec, vec::Vec};

use fastrand::Rng;

use super::family_matches;
use super::iso_dep::IsoDep;
use crate::common::Pupi;

/// Starts a REQB or WUPB, and is the low nibble of a slot marker.
pub(in crate::sim) const REQB: u8 = 0x05;
pub(in crate::sim) const WAKE: u8 = 0x08;
pub(in crate::sim) const ATTRIB: u8 = 0x1D;
pub(in crate::sim) const HLTB: u8 = 0x50;
pub(in crate::sim) const GET_GUID: [u8; 5] = [0x00, 0x36, 0x00, 0x00, 0x08];
const ATQB: u8 = 0x50;

// Those of the card in the DL990's manual.
const APPLICATION_DATA: [u8; 4] = [0x41, 0xF5, 0xA3, 0x44];
const PROTOCOL_INFO: [u8; 3] = [0x00, 0x71, 0x85];
/// Frames of 64 bytes, and answers within 39 ms.
const TYPE4_PROTOCOL_INFO: [u8; 3] = [0x00, 0x51, 0x71];

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Idle,
    Waiting { slot: u8 },
    Declared,
    Active,
    Halt,
}

#[derive(Clone, PartialEq)]
pub(in crate::sim) struct TypeB {
    pub(super) pupi: Pupi,
    pub(super) iso_dep: IsoDep,
    state: State,
}

impl TypeB {
    pub(super) fn new(pupi: Pupi) -> Self {
        Self { pupi, iso_dep: IsoDep::default(), state: State::Idle }
    }

    pub(super) fn power_up(&mut self) {
        self.state = State::Idle;
    }

    pub(in crate::sim) fn deactivate(&mut self) {
        if self.state != State::Halt {
            self.state = State::Idle;
        }
    }

    pub(in crate::sim) fn hear(&mut self, frame: &[u8], rng: &mut Rng) -> Option<Vec<u8>> {
        let pupi = self.pupi.to_bytes();
        match (self.state, frame) {
            (State::Declared | State::Active, [HLTB, target @ ..]) if target == pupi => {
                self.state = State::Halt;
                Some(vec![0x00])
            }
            (State::Active, _) if frame == GET_GUID => Some([&pupi[..], &APPLICATION_DATA, &[0x90, 0x00]].concat()),
            (State::Active, _) => {
                let exchange = self.iso_dep.hear(frame, rng)?;
                if exchange.deselected {
                    self.state = State::Halt;
                }
                Some(exchange.answer)
            }
            (state, &[REQB, afi, param]) if state != State::Halt || param & WAKE != 0 => {
                if !family_matches(afi, APPLICATION_DATA[0]) {
                    self.deactivate();
                    return None;
                }
                let slot_count = 1 << (param & 0x07).min(4);
                self.state = State::Waiting { slot: rng.u8(..slot_count) };
                self.declare_in(0)
            }
            (_, &[marker]) if marker & 0x0F == REQB => self.declare_in(marker >> 4),
            (State::Declared, &[ATTRIB, a, b, c, d, _, param_2, _, param_4, ..]) if [a, b, c, d] == pupi => {
                let cid = param_4 & 0x0F;
                self.state = State::Active;
                self.iso_dep.activate(cid, self.protocol_info()[1] >> 4, param_2 & 0x0F);
                Some(vec![cid])
            }
            _ => None,
        }
    }

    fn protocol_info(&self) -> [u8; 3] {
        if self.iso_dep.applications.has_ndef() { TYPE4_PROTOCOL_INFO } else { PROTOCOL_INFO }
    }

    fn declare_in(&mut self, slot: u8) -> Option<Vec<u8>> {
        if self.state != (State::Waiting { slot }) {
            return None;
        }
        self.state = State::Declared;
        Some([&[ATQB][..], self.pupi.as_bytes(), &APPLICATION_DATA, &self.protocol_info()].concat())
    }
}
