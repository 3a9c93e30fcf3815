//! Finding and selecting ISO 14443 A cards.

use std::vec::Vec;

use fastrand::Rng;

use super::{AirError, Field, Heard, merge, strip_crc_a};
use crate::card::check_byte;
use crate::common::{Atqa, Uid};
use crate::sim::Quirk;
use crate::sim::card::Body;
use crate::sim::card::type_a::{Answer, HLTA, SAK_MORE_LEVELS, SEL, TypeA, select_frame};

const REQA: u8 = 0x26;
const WUPA: u8 = 0x52;
const NO_UID_BITS: u8 = 0x20;

/// The part of a one-step command that failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::sim) enum OpeningStep {
    Request,
    Anticollision,
    Select,
    Authenticate,
}

pub(in crate::sim) struct Activated {
    pub(in crate::sim) uid: Uid,
    pub(in crate::sim) sak: u8,
    pub(in crate::sim) levels: u8,
    /// Whether other cards answered too.
    pub(in crate::sim) several: bool,
}

impl Field {
    pub(in crate::sim) fn each_a<T>(&mut self, mut hear: impl FnMut(&mut TypeA, &mut Rng) -> Option<T>) -> Vec<T> {
        self.broadcast(|body, rng| if let Body::A(card) = body { hear(card, rng) } else { None })
    }

    /// REQA, or with `wake` WUPA. After a collision the cards are ready all the same.
    pub(in crate::sim) fn a_request(&mut self, wake: bool) -> Heard<Atqa> {
        merge(self.each_a(|card, _| card.request(wake)))
    }

    /// The same for a reader that ignores collisions, and takes each bit that any card sets.
    pub(in crate::sim) fn a_request_any(&mut self, wake: bool) -> Heard<Atqa> {
        let answers = self.each_a(|card, _| card.request(wake).map(|atqa| u16::from_be_bytes(atqa.to_bytes())));
        answers.into_iter().reduce(|a, b| a | b).map(|bits| Atqa::new(bits.to_be_bytes())).ok_or(AirError::Silence)
    }

    /// One cascade level of the card that wins at each colliding bit, and whether there was any such bit.
    pub(in crate::sim) fn a_anticollision(&mut self, level: usize, winning_bit: bool) -> Heard<([u8; 4], bool)> {
        let answers = self.each_a(|card, _| card.anticollision(level));
        let in_air_order = |bytes: &&[u8; 4]| u32::from_le_bytes(**bytes).reverse_bits();
        let all = answers.iter();
        let winner = if winning_bit { all.max_by_key(in_air_order) } else { all.min_by_key(in_air_order) };
        let winner = *winner.ok_or(AirError::Silence)?;
        Ok((winner, answers.iter().any(|other| *other != winner)))
    }

    /// Returns the SAK.
    pub(in crate::sim) fn a_select(&mut self, level: usize, bytes: [u8; 4]) -> Heard<u8> {
        match self.a_exchange(&select_frame(level, bytes))? {
            Answer::Data(sak) => sak.first().copied().ok_or(AirError::Invalid),
            Answer::Ack | Answer::Nak(_) => Err(AirError::Silence),
        }
    }

    pub(in crate::sim) fn a_halt(&mut self) {
        self.each_a(|card, rng| card.hear(&HLTA, rng));
    }

    /// Drops any active card, then finds one and selects it.
    pub(in crate::sim) fn a_activate(
        &mut self,
        wake: bool,
        winning_bit: bool,
    ) -> Result<Activated, (OpeningStep, AirError)> {
        self.each_a(|card, _| card.release::<()>());
        self.a_request_any(wake).map_err(|error| (OpeningStep::Request, error))?;
        let mut uid = Vec::new();
        let mut several = false;
        for (level, levels) in (0..SEL.len()).zip(1..) {
            let (bytes, others) =
                self.a_anticollision(level, winning_bit).map_err(|it| (OpeningStep::Anticollision, it))?;
            let sak = self.a_select(level, bytes).map_err(|error| (OpeningStep::Select, error))?;
            several |= others;
            if sak & SAK_MORE_LEVELS == 0 {
                uid.extend(bytes);
                let uid = Uid::new(&uid).ok_or((OpeningStep::Select, AirError::Invalid))?;
                return Ok(Activated { uid, sak, levels, several });
            }
            uid.extend(&bytes[1..]);
        }
        Err((OpeningStep::Select, AirError::Invalid))
    }

    /// Sends a frame with a CRC added.
    pub(in crate::sim) fn a_exchange(&mut self, frame: &[u8]) -> Heard<Answer> {
        merge(self.each_a(|card, rng| card.hear(frame, rng)))
    }

    /// The same, with the answer as a pass-through command reports it.
    pub(in crate::sim) fn a_pass_through(&mut self, frame: &[u8]) -> Heard<Vec<u8>> {
        match self.a_exchange(frame)? {
            Answer::Ack | Answer::Nak(_) if self.has(Quirk::NoShortAnswers) => Err(AirError::Silence),
            answer => Ok(answer.into_bytes()),
        }
    }

    /// Sends bytes as they are.
    pub(in crate::sim) fn a_exchange_raw(&mut self, bytes: &[u8]) -> Heard<Vec<u8>> {
        let level = SEL.iter().position(|sel| bytes == [*sel, NO_UID_BITS]);
        match (bytes, level, strip_crc_a(bytes)) {
            ([REQA | WUPA], ..) => self.a_request(bytes == [WUPA]).map(|atqa| atqa.to_wire().to_vec()),
            (_, Some(level), _) => {
                let uid = merge(self.each_a(|card, _| card.anticollision(level)))?;
                Ok([&uid[..], &[check_byte(uid)]].concat())
            }
            (_, _, Some(frame)) => self.a_pass_through(frame),
            _ => merge(self.each_a(|card, _| card.disturb())),
        }
    }
}
