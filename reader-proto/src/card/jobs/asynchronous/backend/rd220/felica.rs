//! FeliCa cards on the RD220.

use super::super::{Felica, Heard, JobResult};
use super::{Rd220Backend, heard};
use crate::card::jobs::found::Full;
use crate::card::{Card, CardKind, Cards, Technology};
use crate::client::AsyncLink;
use crate::common::SlotCount;
use crate::rd220::felica::PollAnswer;
use crate::rd220::{Status, felica};

impl<L: AsyncLink, const N: usize> Felica for Rd220Backend<'_, L, N> {
    async fn poll_felica(&mut self, cards: &mut Cards) -> JobResult<bool> {
        self.set_up_for(Technology::Felica).await?;
        let request = felica::PollRequest { system_code: 0xFFFF, request_code: 0, slots: SlotCount::Sixteen };
        let polled = self.ask(&request, |reply| add_cards(reply, cards)).await?;
        match heard(polled) {
            Heard::One(collided) => Ok(collided?),
            Heard::Noise => Ok(true),
            Heard::Silence => Ok(false),
        }
    }
}

/// Returns whether any slot held no clear answer.
fn add_cards(reply: felica::PollResponse<'_>, cards: &mut Cards) -> Result<bool, Full> {
    let mut collided = false;
    for slot in reply.slots.iter() {
        match (slot.status, slot.answer) {
            (Status::Ok, PollAnswer::Card { idm, .. } | PollAnswer::CardWithSystem { idm, .. }) => {
                cards.insert(Card::new(idm.to_bytes(), CardKind::Felica))?;
            }
            _ => collided = true,
        }
    }
    Ok(collided)
}
