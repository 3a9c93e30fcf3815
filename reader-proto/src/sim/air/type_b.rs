//! Finding and selecting ISO 14443 B cards.

use std::vec::Vec;

use super::{AirError, Field, Heard, merge};
use crate::common::{Pupi, SlotCount};
use crate::sim::card::Body;
use crate::sim::card::type_b::{ATTRIB, REQB, WAKE};

/// 106 kbit/s, frames of 256 bytes, ISO 14443-4 and CID 0.
const USUAL_PARAMETERS: [u8; 4] = [0x00, 0x08, 0x01, 0x00];

/// How often a reader asks again when every slot held a collision.
const ROUNDS: usize = 8;

impl Field {
    pub(in crate::sim) fn b_exchange(&mut self, frame: &[u8]) -> Heard<Vec<u8>> {
        merge(self.broadcast(|body, rng| if let Body::B(card) = body { card.hear(frame, rng) } else { None }))
    }

    /// Goes through the slots, and returns the first whole ATQB.
    pub(in crate::sim) fn b_request(&mut self, afi: u8, slots: SlotCount, wake: bool) -> Heard<Vec<u8>> {
        let code = u8::from(slots).min(4);
        let wake_flag = if wake { WAKE } else { 0 };
        let slot_count = 1 << code;
        let mut heard = self.b_exchange(&[REQB, afi, code | wake_flag]);
        for slot in 1..slot_count {
            if heard.is_ok() {
                break;
            }
            let slot_marker = (slot << 4) | REQB;
            let in_slot = self.b_exchange(&[slot_marker]);
            // A silent slot must not hide a collision in an earlier one.
            if in_slot != Err(AirError::Silence) {
                heard = in_slot;
            }
        }
        heard
    }

    /// Singles out one of the cards that are not halted, and returns its ATQB.
    pub(in crate::sim) fn b_find(&mut self) -> Heard<Vec<u8>> {
        for _ in 0..ROUNDS {
            let heard = self.b_request(0, SlotCount::Sixteen, false);
            if heard != Err(AirError::Collision) {
                return heard;
            }
        }
        Err(AirError::Collision)
    }

    pub(in crate::sim) fn b_attrib(&mut self, pupi: Pupi) -> Heard<()> {
        self.b_exchange(&[&[ATTRIB][..], pupi.as_bytes(), &USUAL_PARAMETERS].concat()).map(drop)
    }

    /// Drops any active card, then finds one and selects it.
    pub(in crate::sim) fn b_activate(&mut self) -> Heard<Pupi> {
        self.broadcast(|body, _| {
            if let Body::B(card) = body {
                card.deactivate();
            }
            None::<()>
        });
        let atqb = self.b_find()?;
        let pupi = Pupi::new(*atqb[1..].first_chunk().ok_or(AirError::Invalid)?);
        self.b_attrib(pupi).map(|()| pupi)
    }
}
