//! The reader's side of ISO 15693.

use std::{vec, vec::Vec};

use super::{AirError, Field, Heard, merge};
use crate::common::TagUid;
use crate::sim::card::Body;
use crate::sim::card::tag::{ANSWER_ERROR, ANSWER_OK, command, flag};

/// The flags of a request, and the UID if it has one.
#[derive(Clone, Copy)]
pub(in crate::sim) struct Recipient {
    flags: u8,
    uid: Option<TagUid>,
}

impl Recipient {
    pub(in crate::sim) fn new(uid: Option<TagUid>) -> Self {
        Self { flags: flag::HIGH_RATE, uid }.with(flag::ADDRESSED, uid.is_some())
    }

    pub(in crate::sim) fn with(self, flag: u8, set: bool) -> Self {
        Self { flags: if set { self.flags | flag } else { self.flags }, ..self }
    }
}

/// Which tags an inventory calls.
#[derive(Clone, Copy)]
pub(in crate::sim) struct Inventory {
    pub(in crate::sim) afi: Option<u8>,
    pub(in crate::sim) mask: u64,
    pub(in crate::sim) mask_length: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::sim) struct Found {
    pub(in crate::sim) dsfid: u8,
    pub(in crate::sim) uid: TagUid,
}

impl Inventory {
    /// The inventory that tells apart the tags that collided in a slot.
    pub(in crate::sim) fn within(self, slot: u8) -> Self {
        let known_bits = self.mask & ((1 << self.mask_length) - 1);
        let mask = known_bits | (u64::from(slot) << self.mask_length);
        Self { mask, mask_length: self.mask_length + 4, ..self }
    }

    fn frame(self, slot_flag: u8) -> Vec<u8> {
        let afi_flag = if self.afi.is_some() { flag::MATCH_AFI } else { 0 };
        let mut frame = vec![flag::HIGH_RATE | flag::INVENTORY | slot_flag | afi_flag, command::INVENTORY];
        frame.extend(self.afi);
        frame.push(self.mask_length);
        frame.extend(self.mask.to_le_bytes().into_iter().take(self.mask_length.div_ceil(8).into()));
        frame
    }
}

impl Field {
    pub(in crate::sim) fn tag_exchange(&mut self, frame: &[u8]) -> Heard<Vec<u8>> {
        merge(self.tags_hear(frame))
    }

    pub(in crate::sim) fn tag_next_slot(&mut self) -> Heard<Vec<u8>> {
        merge(self.tags_hear_next_slot())
    }

    /// Sends a command, and returns what follows the flags of a good answer.
    pub(in crate::sim) fn tag_command(&mut self, to: Recipient, command: u8, parameters: &[u8]) -> Heard<Vec<u8>> {
        let mut frame = vec![to.flags, command];
        frame.extend(to.uid.into_iter().flat_map(TagUid::to_wire));
        frame.extend(parameters);
        match self.tag_exchange(&frame).as_deref() {
            Ok([ANSWER_OK, data @ ..]) => Ok(data.to_vec()),
            Ok([ANSWER_ERROR, code]) => Err(AirError::Tag(*code)),
            Ok(_) => Err(AirError::Invalid),
            Err(AirError::Silence) if command == command::STAY_QUIET => Ok(Vec::new()),
            Err(error) => Err(*error),
        }
    }

    pub(in crate::sim) fn tag_inventory(&mut self, inventory: Inventory) -> Heard<Found> {
        merge(found(self.tags_hear(&inventory.frame(flag::ONE_SLOT))))
    }

    /// The tags that answer in each of the 16 slots.
    pub(in crate::sim) fn tag_slots(&mut self, inventory: Inventory) -> impl Iterator<Item = (u8, Vec<Found>)> + use<> {
        let mut slots = vec![found(self.tags_hear(&inventory.frame(0)))];
        slots.resize_with(16, || found(self.tags_hear_next_slot()));
        (0..).zip(slots)
    }

    fn tags_hear(&mut self, frame: &[u8]) -> Vec<Vec<u8>> {
        self.broadcast(|body, _| if let Body::Tag(tag) = body { tag.hear(frame) } else { None })
    }

    fn tags_hear_next_slot(&mut self) -> Vec<Vec<u8>> {
        self.broadcast(|body, _| if let Body::Tag(tag) = body { tag.next_slot() } else { None })
    }
}

fn found(answers: Vec<Vec<u8>>) -> Vec<Found> {
    let read = |answer: Vec<u8>| {
        let [_, dsfid, uid @ ..] = <[u8; 10]>::try_from(answer).ok()?;
        Some(Found { dsfid, uid: TagUid::from_wire(uid) })
    };
    answers.into_iter().filter_map(read).collect()
}
