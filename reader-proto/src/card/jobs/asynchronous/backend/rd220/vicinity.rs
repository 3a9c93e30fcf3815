//! ISO 15693 tags on the RD220.

use super::super::exchange::Outcome;
use super::super::{AnswerBytes, Heard, JobResult, Mask, TagAnswer, TagChange, TagInfo, TagRead, TagVerdict, Vicinity};
use super::{Rd220Backend, heard};
use crate::card::jobs::found::Full;
use crate::card::{Card, CardKind, Cards, Identifier, Technology};
use crate::client::AsyncLink;
use crate::common::TagUid;
use crate::rd220::iso15693::{CardError, Filter, InventoryAnswer, Mode, Target};
use crate::rd220::{Detail, Rd220, Status, iso15693};

impl<L: AsyncLink, const N: usize> Vicinity for Rd220Backend<'_, L, N> {
    async fn inventory(&mut self, mask: Mask, cards: &mut Cards) -> JobResult<u16> {
        let request = iso15693::Inventory16SlotsRequest {
            mode: Mode::default(),
            filter: Filter::Any,
            mask_length: mask.len,
            mask: mask.bits.to_le_bytes(),
        };
        self.set_up_for(Technology::Iso15693).await?;
        let listed = self.ask(&request, |reply| add_tags(reply, cards)).await?;
        Ok(match heard(listed) {
            Heard::One(collided) => collided?,
            Heard::Noise => u16::MAX,
            Heard::Silence => 0,
        })
    }

    async fn tag_info(&mut self, uid: TagUid) -> JobResult<TagAnswer<TagInfo>> {
        let request =
            iso15693::GetSystemInformationRequest { mode: Mode::default(), target: Target::Addressed { uid } };
        let info = |reply: iso15693::GetSystemInformationResponse| {
            let iso15693::GetSystemInformationResponse { memory, dsfid, afi, ic_reference, .. } = reply;
            TagAnswer::Given(TagInfo { memory, dsfid, afi, ic_reference })
        };
        self.set_up_for(Technology::Iso15693).await?.ask(&request, info).await.map(tag_answer)
    }

    async fn read_tag(&mut self, uid: TagUid, read: TagRead) -> JobResult<TagAnswer<AnswerBytes>> {
        let mode = Mode { option: read.with_locks, ..Mode::default() };
        let target = Target::Addressed { uid };
        self.set_up_for(Technology::Iso15693).await?;
        let outcome = if read.count > 1 {
            // The manual does not say whether this is the number of blocks or one less. Taken for the number, it
            // gives a block too few, which the reply's size shows. It never reads past the end of the tag.
            let count = read.count - 1;
            let request = iso15693::ReadBlocksRequest { mode, target, first_block: read.first, count };
            self.ask(&request, |reply| TagAnswer::Given(AnswerBytes::new(reply.data))).await?
        } else {
            let request = iso15693::ReadBlockRequest { mode, target, block: read.first };
            self.ask(&request, |reply| TagAnswer::Given(AnswerBytes::new(reply.data))).await?
        };
        Ok(tag_answer(outcome))
    }

    async fn change_tag(&mut self, uid: TagUid, change: TagChange<'_>, option: bool) -> JobResult<TagVerdict> {
        let mode = Mode { option, ..Mode::default() };
        let target = Target::Addressed { uid };
        self.stop_repeating().await?;
        self.set_up_for(Technology::Iso15693).await?;
        let outcome = match change {
            TagChange::Block(block, data) => {
                self.ask(&iso15693::WriteBlockRequest { mode, target, block, data }, drop).await?
            }
            TagChange::Identifier(Identifier::Afi, afi) => {
                self.ask(&iso15693::WriteAfiRequest { mode, target, afi }, drop).await?
            }
            TagChange::Identifier(Identifier::Dsfid, dsfid) => {
                self.ask(&iso15693::WriteDsfidRequest { mode, target, dsfid }, drop).await?
            }
        };
        Ok(match outcome.map_err(|refusal| refusal.detail) {
            Ok(()) => TagVerdict::Done,
            Err(Some(Detail::CardError(CardError::OptionNotSupported))) => TagVerdict::WrongForm,
            Err(Some(Detail::CardError(CardError::Locked))) => TagVerdict::Locked,
            Err(_) => TagVerdict::Unclear,
        })
    }
}

/// Returns a bit for each slot in which tags collided.
fn add_tags(reply: iso15693::Inventory16SlotsResponse<'_>, cards: &mut Cards) -> Result<u16, Full> {
    let mut collided = 0;
    for slot in reply.slots.iter() {
        match slot.answer {
            InventoryAnswer::Tag { uid, .. } => {
                cards.insert(Card::new(uid, CardKind::Iso15693))?;
            }
            InventoryAnswer::Failed { status: Status::NoResponse, .. } => {}
            _ => collided |= 1 << (slot.slot % 16),
        }
    }
    Ok(collided)
}

fn tag_answer<T>(outcome: Outcome<TagAnswer<T>, Rd220>) -> TagAnswer<T> {
    outcome
        .unwrap_or_else(|it| if it.status == Status::Iso15693Refused { TagAnswer::Refused } else { TagAnswer::Silence })
}
