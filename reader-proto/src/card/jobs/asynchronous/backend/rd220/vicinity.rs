//! ISO 15693 tags on the RD220.

use super::super::exchange::Outcome;
use super::super::vicinity::tag_block;
use super::super::{Answer, Heard, JobResult, Mask, TagInfo, Vicinity, WriteResult};
use super::{Rd220Backend, heard};
use crate::card::{BlockData, Card, CardKind, Cards, Cause, Technology};
use crate::client::{AsyncLink, Refusal};
use crate::common::TagUid;
use crate::rd220::iso15693::{CardError, Filter, InventoryAnswer, Mode, Target};
use crate::rd220::{Detail, Rd220, Status, iso15693};

impl<L: AsyncLink, const N: usize> Vicinity for Rd220Backend<'_, L, N> {
    async fn inventory(&mut self, mask: Mask, cards: &mut Cards) -> JobResult<u16, Self> {
        let (mode, filter, mask_length) = (Mode::default(), Filter::Any, mask.len);
        let request = iso15693::Inventory16SlotsRequest { mode, filter, mask_length, mask: mask.bits.to_le_bytes() };
        let listed = self
            .on(Technology::Iso15693)
            .await?
            .ask(&request, |reply| {
                reply.slots.iter().try_fold(0, |collided, slot| match slot.answer {
                    InventoryAnswer::Tag { uid, .. } => {
                        cards.insert(Card::new(uid, CardKind::Iso15693)).map(|_| collided)
                    }
                    InventoryAnswer::Failed { status: Status::NoResponse, .. } => Ok(collided),
                    _ => Ok(collided | 1 << (slot.slot % 16)),
                })
            })
            .await;
        Ok(match heard(listed?) {
            Heard::One(collided) => collided?,
            Heard::Noise => u16::MAX,
            Heard::Silence => 0,
        })
    }

    async fn tag_info(&mut self, uid: TagUid) -> JobResult<Answer<TagInfo>, Self> {
        let request =
            iso15693::GetSystemInformationRequest { mode: Mode::default(), target: Target::Addressed { uid } };
        let info = |reply: iso15693::GetSystemInformationResponse| {
            let iso15693::GetSystemInformationResponse { memory, dsfid, afi, ic_reference, .. } = reply;
            Answer::Given(TagInfo { memory, dsfid, afi, ic_reference })
        };
        self.on(Technology::Iso15693).await?.ask(&request, info).await.map(tag_answer)
    }

    async fn read_tag(&mut self, uid: TagUid, block: u8, option: bool) -> JobResult<Answer<(BlockData, bool)>, Self> {
        let (mode, target) = (Mode { option, ..Mode::default() }, Target::Addressed { uid });
        let request = iso15693::ReadBlockRequest { mode, target, block };
        self.on(Technology::Iso15693).await?.ask(&request, |reply| tag_block(reply.data, option)).await.map(tag_answer)
    }

    async fn write_tag(&mut self, uid: TagUid, block: u8, data: &[u8], option: bool) -> WriteResult<Self, bool> {
        let (mode, target) = (Mode { option, ..Mode::default() }, Target::Addressed { uid });
        self.stop_repeating().await?;
        let request = iso15693::WriteBlockRequest { mode, target, block, data };
        let reason = |refusal: &Refusal<Rd220>| match refusal.detail {
            Some(Detail::CardError(reason)) => Some(reason),
            _ => None,
        };
        let harmless = |refusal: &_| matches!(reason(refusal), Some(CardError::OptionNotSupported | CardError::Locked));
        match self.on(Technology::Iso15693).await?.change(&request, drop, harmless).await? {
            Ok(()) => Ok(true),
            Err(refusal) if reason(&refusal) == Some(CardError::Locked) => Err(Cause::Locked(block).into()),
            Err(_) => Ok(false),
        }
    }
}

fn tag_answer<T>(outcome: Outcome<Answer<T>, Rd220>) -> Answer<T> {
    outcome.unwrap_or_else(|it| if it.status == Status::Iso15693Refused { Answer::Refused } else { Answer::Silence })
}
