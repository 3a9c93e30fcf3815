//! FeliCa cards on the RD220.

use super::super::{Felica, Heard, JobResult};
use super::{Rd220Backend, heard};
use crate::card::{Card, CardKind, Cards, Technology};
use crate::client::AsyncLink;
use crate::common::SlotCount;
use crate::rd220::felica::PollAnswer;
use crate::rd220::{Status, felica};

impl<L: AsyncLink, const N: usize> Felica for Rd220Backend<'_, L, N> {
    async fn poll_felica(&mut self, cards: &mut Cards) -> JobResult<bool, Self> {
        let request = felica::PollRequest { system_code: 0xFFFF, request_code: 0, slots: SlotCount::Sixteen };
        let polled = self
            .on(Technology::Felica)
            .await?
            .ask(&request, |reply| {
                reply.slots.iter().try_fold(false, |collided, slot| match (slot.status, slot.answer) {
                    (Status::Ok, PollAnswer::Card { idm, .. } | PollAnswer::CardWithSystem { idm, .. }) => {
                        cards.insert(Card::new(idm.to_bytes(), CardKind::Felica)).map(|_| collided)
                    }
                    _ => Ok(true),
                })
            })
            .await;
        Ok(match heard(polled?) {
            Heard::One(collided) => collided?,
            Heard::Noise => true,
            Heard::Silence => false,
        })
    }
}
