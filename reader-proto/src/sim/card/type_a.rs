//! The states of an ISO 14443 A card, around the chip that takes over once it is selected.
//!
//! ```text
//! Idle ── REQA or WUPA ──▶ Ready ── a select at each level ──▶ Active ── RATS ──▶ IsoDep
//! Halt ── WUPA ──────────▶ Ready
//! ```
//!
//! HLTA halts an active card, and DESELECT one in `IsoDep`. Anything that a ready or active card does not expect sends
//! it back to where it was woken from.

use std::{vec, vec::Vec};

use fastrand::Rng;

use super::classic::Classic;
use super::iso_dep::IsoDep;
use super::memory::Memory;
use super::plus::{self, Plus};
use super::ultralight::Ultralight;
use crate::card::classic::authentication_uid;
use crate::card::{CASCADE_TAG, check_byte};
use crate::common::{Atqa, Key, KeyType, Uid};

pub(in crate::sim) const HLTA: [u8; 2] = [0x50, 0x00];
pub(in crate::sim) const RATS: u8 = 0xE0;
pub(in crate::sim) const PPS: u8 = 0xD0;
/// The first byte of an anticollision or a select, for each cascade level.
pub(in crate::sim) const SEL: [u8; 3] = [0x93, 0x95, 0x97];
pub(in crate::sim) const WHOLE_LEVEL: u8 = 0x70;
pub(in crate::sim) const SAK_MORE_LEVELS: u8 = 0x04;
const SAK_ISO_DEP: u8 = 0x20;

const ATS: [u8; 6] = [0x06, 0x75, 0x77, 0x81, 0x02, 0x80];
/// Frames of 64 bytes, 106 kbit/s, and answers within 39 ms.
const TYPE4_ATS: [u8; 5] = [0x05, 0x75, 0x80, 0x70, 0x02];

#[derive(Debug, Clone, PartialEq, Eq)]
pub(in crate::sim) enum Answer {
    Data(Vec<u8>),
    Ack,
    Nak(u8),
}

impl Answer {
    /// Neither manual says how a reader passes on an answer of four bits. Here it is one byte.
    pub(in crate::sim) fn into_bytes(self) -> Vec<u8> {
        match self {
            Self::Data(data) => data,
            Self::Ack => vec![0x0A],
            Self::Nak(code) => vec![code],
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Idle,
    Ready { level: usize },
    Active,
    IsoDep { cid: u8 },
    Halt,
}

#[derive(Clone, PartialEq)]
pub(super) enum Chip {
    Classic(Classic),
    Ultralight(Ultralight),
    Plus(Plus),
    Other,
}

#[derive(Clone, PartialEq)]
pub(in crate::sim) struct TypeA {
    pub(in crate::sim) uid: Uid,
    pub(super) atqa: Atqa,
    pub(super) sak: u8,
    pub(super) chip: Chip,
    pub(super) iso_dep: IsoDep,
    state: State,
    /// Where anything unexpected sends it: idle, or halt if it was woken from there.
    rest: State,
}

impl TypeA {
    pub(super) fn new(uid: Uid, atqa: Atqa, sak: u8, chip: Chip) -> Self {
        Self { uid, atqa, sak, chip, iso_dep: IsoDep::default(), state: State::Idle, rest: State::Idle }
    }

    pub(super) fn power_up(&mut self) {
        self.rest = State::Idle;
        self.fall_back();
        if let Chip::Ultralight(chip) = &mut self.chip {
            chip.power_up();
        }
    }

    pub(super) fn memory(&self) -> Option<&Memory> {
        match &self.chip {
            Chip::Classic(chip) | Chip::Plus(Plus { classic: chip, .. }) => Some(&chip.memory),
            Chip::Ultralight(chip) => Some(&chip.memory),
            Chip::Other => None,
        }
    }

    pub(super) fn memory_mut(&mut self) -> Option<&mut Memory> {
        match &mut self.chip {
            Chip::Classic(chip) | Chip::Plus(Plus { classic: chip, .. }) => Some(&mut chip.memory),
            Chip::Ultralight(chip) => Some(&mut chip.memory),
            Chip::Other => None,
        }
    }

    /// Is dropped by the reader, whatever its state.
    pub(in crate::sim) fn release<T>(&mut self) -> Option<T> {
        self.fall_back();
        None
    }

    fn fall_back(&mut self) {
        self.state = self.rest;
        match &mut self.chip {
            Chip::Classic(chip) => chip.end_authentication(),
            Chip::Ultralight(chip) => chip.end_authentication(),
            Chip::Plus(chip) => chip.end_authentication(),
            Chip::Other => {}
        }
    }

    /// Hears something that it does not expect.
    pub(in crate::sim) fn disturb<T>(&mut self) -> Option<T> {
        if self.is_in_iso_dep() { None } else { self.release() }
    }

    pub(in crate::sim) fn is_in_iso_dep(&self) -> bool {
        matches!(self.state, State::IsoDep { .. })
    }

    /// REQA, or with `wake` WUPA.
    pub(in crate::sim) fn request(&mut self, wake: bool) -> Option<Atqa> {
        if self.state == State::Idle || (self.state == State::Halt && wake) {
            self.state = State::Ready { level: 0 };
            return Some(self.atqa);
        }
        self.disturb()
    }

    pub(in crate::sim) fn anticollision(&mut self, level: usize) -> Option<[u8; 4]> {
        if self.state == (State::Ready { level }) { self.levels().get(level).copied() } else { self.disturb() }
    }

    /// Hears a frame whose CRC is right.
    pub(in crate::sim) fn hear(&mut self, frame: &[u8], rng: &mut Rng) -> Option<Answer> {
        match (self.state, frame) {
            (State::Idle | State::Halt, _) => None,
            (State::Ready { level }, _) => self.select(level, frame).or_else(|| self.disturb()),
            (State::Active, _) if frame == HLTA => {
                self.halt();
                None
            }
            (State::Active, &[RATS, parameter])
                if self.sak & SAK_ISO_DEP != 0 || matches!(self.chip, Chip::Plus(_)) =>
            {
                self.state = State::IsoDep { cid: parameter & 0x0F };
                let ats = self.ats();
                self.iso_dep.activate(parameter & 0x0F, ats[1] & 0x0F, parameter >> 4);
                Some(Answer::Data(ats.to_vec()))
            }
            (State::Active, _) => self.pass_to_chip(frame),
            (State::IsoDep { cid }, &[start, 0x11, _] | &[start, 0x01]) if start == PPS | cid => {
                Some(Answer::Data(vec![start]))
            }
            (State::IsoDep { .. }, _) => {
                let exchange = self.iso_dep.hear(frame, rng)?;
                if exchange.deselected {
                    self.halt();
                }
                Some(Answer::Data(exchange.answer))
            }
        }
    }

    pub(in crate::sim) fn authenticate(
        &mut self,
        key_type: KeyType,
        block: u8,
        key: Key,
        uid: [u8; 4],
    ) -> Option<bool> {
        if self.state != State::Active {
            return self.disturb();
        }
        let accepted = uid == authentication_uid(self.uid)
            && self.classic().is_some_and(|chip| chip.authenticate(key_type, block, key));
        if !accepted {
            self.fall_back();
        }
        Some(accepted)
    }

    /// The chip of a selected MIFARE Plus. To any other card, a Plus command is unexpected.
    pub(in crate::sim) fn plus(&mut self) -> Option<&mut Plus> {
        if !matches!((self.state, &self.chip), (State::Active | State::IsoDep { .. }, Chip::Plus(_))) {
            return self.disturb();
        }
        if let Chip::Plus(chip) = &mut self.chip { Some(chip) } else { None }
    }

    fn ats(&self) -> &'static [u8] {
        match &self.chip {
            Chip::Plus(chip) if chip.is_2k() => &plus::ATS,
            _ if self.iso_dep.applications.has_ndef() => &TYPE4_ATS,
            _ => &ATS,
        }
    }

    fn select(&mut self, level: usize, frame: &[u8]) -> Option<Answer> {
        let levels = self.levels();
        if frame != select_frame(level, *levels.get(level)?) {
            return None;
        }
        let sak = if level + 1 < levels.len() {
            self.state = State::Ready { level: level + 1 };
            SAK_MORE_LEVELS
        } else {
            self.state = State::Active;
            if let Chip::Plus(chip) = &self.chip { chip.sak() } else { self.sak }
        };
        Some(Answer::Data(vec![sak]))
    }

    fn pass_to_chip(&mut self, frame: &[u8]) -> Option<Answer> {
        let answer = if let Chip::Ultralight(chip) = &mut self.chip {
            chip.hear(frame).or_else(|| self.release())
        } else if let Some(chip) = self.classic() {
            chip.hear(frame)
        } else {
            self.disturb()
        };
        if let Some(Answer::Nak(_)) = answer {
            self.fall_back();
        }
        answer
    }

    fn classic(&mut self) -> Option<&mut Classic> {
        match &mut self.chip {
            Chip::Classic(chip) => Some(chip),
            Chip::Plus(chip) => chip.as_classic(),
            Chip::Ultralight(_) | Chip::Other => None,
        }
    }

    fn halt(&mut self) {
        self.rest = State::Halt;
        self.fall_back();
    }

    /// The UID as it travels.
    fn levels(&self) -> Vec<[u8; 4]> {
        let mut levels = Vec::new();
        let mut rest = self.uid.as_bytes();
        while rest.len() > 4 {
            levels.push([CASCADE_TAG, rest[0], rest[1], rest[2]]);
            rest = &rest[3..];
        }
        levels.extend(rest.first_chunk());
        levels
    }
}

/// The frame that selects a cascade level, counted from 0.
pub(in crate::sim) fn select_frame(level: usize, bytes @ [a, b, c, d]: [u8; 4]) -> [u8; 7] {
    [SEL[level], WHOLE_LEVEL, a, b, c, d, check_byte(bytes)]
}
