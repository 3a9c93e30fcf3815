//! The RF field, and the steps that any reader takes to talk to the cards in it.
//!
//! Each step is a `broadcast`, which every card hears, and then a `merge` of their answers: none is silence, and two
//! that differ are a collision.

mod classic;
mod type_a;
mod type_b;
pub(super) mod vicinity;

use std::collections::HashMap;
use std::vec::Vec;

use fastrand::Rng;

use super::Quirk;
use super::card::{Body, VirtualCard, felica};
use super::tear::Tear;
use crate::card::CardId;

pub(super) use type_a::OpeningStep;

/// Why a reader has no answer to work with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum AirError {
    Silence,
    Collision,
    WrongKey,
    /// A MIFARE card sent a NAK.
    Refused,
    /// An ISO 15693 tag sent this error code.
    Tag(u8),
    /// The answer is not one to this command.
    Invalid,
}

pub(super) type Heard<T> = Result<T, AirError>;

pub(super) struct Field {
    cards: Vec<VirtualCard>,
    /// The cards that have left, as they were then.
    removed: HashMap<CardId, VirtualCard>,
    pub(super) tear: Option<Tear>,
    powered: bool,
    /// How the reader differs in what it sends to cards, and reports of them.
    pub(super) quirks: Vec<Quirk>,
    /// The cards' choice of slots. Its seed is fixed, so that a test always runs the same way.
    rng: Rng,
}

impl Field {
    pub(super) fn new() -> Self {
        Self {
            cards: Vec::new(),
            removed: HashMap::new(),
            tear: None,
            powered: true,
            quirks: Vec::new(),
            rng: Rng::with_seed(0),
        }
    }

    pub(super) fn has(&self, quirk: Quirk) -> bool {
        self.quirks.contains(&quirk)
    }

    pub(super) fn cards(&self) -> &[VirtualCard] {
        &self.cards
    }

    pub(super) fn insert(&mut self, card: VirtualCard) -> CardId {
        let mut card = card.named(|id| self.cards.iter().any(|other| other.id() == id));
        let id = card.id();
        card.power_up();
        self.cards.retain(|other| other.id() != id);
        self.removed.remove(&id);
        self.cards.push(card);
        id
    }

    pub(super) fn remove(&mut self, id: CardId) -> Option<VirtualCard> {
        let index = self.cards.iter().position(|card| card.id() == id)?;
        let card = self.cards.remove(index);
        self.removed.insert(id, card.clone());
        Some(card)
    }

    pub(super) fn removed(&self, id: CardId) -> Option<&VirtualCard> {
        self.removed.get(&id)
    }

    /// What each card in the field would keep without power.
    pub(super) fn lasting_state(&self) -> Vec<Body> {
        let mut cards = self.cards.clone();
        cards.iter_mut().for_each(VirtualCard::power_up);
        cards.into_iter().map(|card| card.body).collect()
    }

    pub(super) fn set_power(&mut self, on: bool) {
        if on && !self.powered {
            self.cards.iter_mut().for_each(VirtualCard::power_up);
        }
        self.powered = on;
    }

    pub(super) fn cycle_power(&mut self) {
        self.set_power(false);
        self.set_power(true);
    }

    /// Resets the cards, and returns the identifier of the one that came first, in the order of the air.
    pub(super) fn any_identifier(&mut self) -> Option<Vec<u8>> {
        let card = self.cards.first().filter(|_| self.powered)?;
        let id =
            if let Body::Tag(tag) = &card.body { tag.uid.to_wire().to_vec() } else { card.id().as_bytes().to_vec() };
        self.cycle_power();
        Some(id)
    }

    /// Lets every card hear something, and collects the answers.
    fn broadcast<T>(&mut self, mut hear: impl FnMut(&mut Body, &mut Rng) -> Option<T>) -> Vec<T> {
        let mut answers = Vec::new();
        let mut torn_card = None;
        for card in self.cards.iter_mut().filter(|_| self.powered) {
            let before = self.tear.is_some().then(|| card.clone());
            let answer = hear(&mut card.body, &mut self.rng);
            if let (Some(tear), Some(before)) = (&mut self.tear, before)
                && tear.strikes(&before, card)
            {
                self.tear = None;
                torn_card = Some(card.id());
            } else {
                answers.extend(answer);
            }
        }
        if let Some(id) = torn_card {
            self.remove(id);
        }
        answers
    }

    pub(super) fn felica_exchange(&mut self, frame: &[u8]) -> Heard<Vec<u8>> {
        merge(self.broadcast(|body, _| if let Body::Felica(card) = body { card.hear(frame) } else { None }))
    }

    /// What is heard in each slot that is not silent: an IDm, a PMm and what the request code asks for.
    pub(super) fn felica_poll(&mut self, system: u16, request_code: u8, slots: u8) -> Vec<(u8, Heard<Vec<u8>>)> {
        let [high, low] = system.to_be_bytes();
        let frame = [6, felica::POLLING, high, low, request_code, slots - 1];
        let answers = self.broadcast(|body, rng| match body {
            Body::Felica(card) => card.hear(&frame).map(|answer| (rng.u8(..slots), answer[2..].to_vec())),
            _ => None,
        });
        let mut heard = Vec::new();
        for slot in 0..slots {
            let in_slot = answers.iter().filter(|(own, _)| *own == slot);
            let in_slot: Vec<_> = in_slot.map(|(_, answer)| answer.clone()).collect();
            if !in_slot.is_empty() {
                heard.push((slot, merge(in_slot)));
            }
        }
        heard
    }
}

/// What a reader hears when all of these are sent at once. Equal answers do not disturb each other.
fn merge<T: PartialEq>(mut answers: Vec<T>) -> Heard<T> {
    let answer = answers.pop().ok_or(AirError::Silence)?;
    if answers.iter().all(|other| *other == answer) { Ok(answer) } else { Err(AirError::Collision) }
}

/// A frame without its CRC_A, if that is right.
pub(super) fn strip_crc_a(frame: &[u8]) -> Option<&[u8]> {
    strip_crc(frame, 0x6363, 0x0000)
}

/// A frame of ISO 14443 B or ISO 15693 without its CRC, if that is right.
pub(super) fn strip_crc_b(frame: &[u8]) -> Option<&[u8]> {
    strip_crc(frame, 0xFFFF, 0xFFFF)
}

fn strip_crc(frame: &[u8], initial: u16, inversion: u16) -> Option<&[u8]> {
    const REFLECTED_POLYNOMIAL: u16 = 0x8408;
    let (data, found) = frame.split_last_chunk()?;
    let mut crc = initial;
    for &byte in data {
        crc ^= u16::from(byte);
        for _ in 0..8 {
            let carries = crc & 1 == 1;
            crc >>= 1;
            if carries {
                crc ^= REFLECTED_POLYNOMIAL;
            }
        }
    }
    ((crc ^ inversion).to_le_bytes() == *found).then_some(data)
}
