//! ISO 15693 tags on the DL990.

use super::super::exchange::{Outcome, refused};
use super::super::vicinity::tag_block;
use super::super::{Answer, Heard, JobResult, Mask, TagInfo, Vicinity, WriteResult};
use super::{Dl990Backend, heard};
use crate::card::{BlockData, Card, CardKind, Cards, Cause};
use crate::client::{AsyncLink, Refusal};
use crate::common::TagUid;
use crate::dl990::{Dl990, Status, iso15693};

impl<L: AsyncLink, const N: usize> Vicinity for Dl990Backend<'_, L, N> {
    /// The reply lists no slots, so where more than one tag answers, any slot may hide a collision.
    async fn inventory(&mut self, mask: Mask, cards: &mut Cards) -> JobResult<u16, Self> {
        let in_sixteen = if mask.len == 0 { self.list_tags(mask, false, cards).await? } else { Some(0) };
        let in_one = self.list_tags(mask, true, cards).await?;
        let is_all = matches!((in_sixteen, in_one), (Some(0), Some(0 | 1)) | (Some(1), Some(1)));
        Ok(if is_all { 0 } else { u16::MAX })
    }

    async fn tag_info(&mut self, uid: TagUid) -> JobResult<Answer<TagInfo>, Self> {
        let request = iso15693::GetSystemInformationRequest { flags: Default::default(), uid: Some(uid) };
        let info = |reply: iso15693::GetSystemInformationResponse| {
            let iso15693::GetSystemInformationResponse { memory, dsfid, afi, ic_reference, .. } = reply;
            Answer::Given(TagInfo { memory, dsfid, afi, ic_reference })
        };
        self.ask(&request, info).await.map(tag_answer)
    }

    async fn read_tag(&mut self, uid: TagUid, block: u8, option: bool) -> JobResult<Answer<(BlockData, bool)>, Self> {
        let flags = iso15693::Flags { option, ..Default::default() };
        let request = iso15693::ReadRequest { flags, first_block: block, count: 1, uid: Some(uid) };
        self.ask(&request, |reply| if reply.flags.error { Answer::Refused } else { tag_block(reply.data, option) })
            .await
            .map(tag_answer)
    }

    async fn write_tag(&mut self, uid: TagUid, block: u8, data: &[u8], option: bool) -> WriteResult<Self, bool> {
        let flags = iso15693::Flags { option, ..Default::default() };
        let request = iso15693::WriteRequest { flags, first_block: block, count: 1, uid: Some(uid), data };
        let harmless = |refusal: &Refusal<Dl990>| is_from_a_tag(refusal) && refusal.status != Status::OperationFailed;
        match self.change(&request, drop, harmless).await? {
            Ok(()) => Ok(true),
            Err(refusal) => match refusal.status {
                Status::OptionNotSupported => Ok(false),
                Status::Locked => Err(Cause::Locked(block).into()),
                _ => Err(refused(refusal).into()),
            },
        }
    }
}

impl<L: AsyncLink, const N: usize> Dl990Backend<'_, L, N> {
    /// Adds the tags that one inventory lists, and returns how many; `None` if answers collided.
    async fn list_tags(&mut self, mask: Mask, one_slot: bool, cards: &mut Cards) -> JobResult<Option<usize>, Self> {
        let bytes = mask.bits.to_le_bytes();
        let request = iso15693::InventoryRequest {
            flags: iso15693::InventoryFlags { one_slot, ..Default::default() },
            afi: 0,
            mask_length: mask.len,
            mask: bytes.get(..mask.len.div_ceil(8).into()).unwrap_or_default(),
        };
        let listed = self
            .ask(&request, |reply| {
                let added = reply
                    .tags
                    .iter()
                    .try_for_each(|tag| cards.insert(Card::new(tag.uid, CardKind::Iso15693)).map(drop));
                added.map(|()| reply.tags.len())
            })
            .await;
        Ok(match heard(listed?) {
            Heard::One(count) => Some(count?),
            Heard::Silence => Some(0),
            Heard::Noise => None,
        })
    }
}

fn is_from_a_tag(refusal: &Refusal<Dl990>) -> bool {
    use Status::{CommandNotRecognised, CommandNotSupported, Locked, NoSuchBlock, OperationFailed, OptionNotSupported};
    matches!(
        refusal.status,
        CommandNotSupported | CommandNotRecognised | OptionNotSupported | NoSuchBlock | Locked | OperationFailed
    )
}

fn tag_answer<T>(outcome: Outcome<Answer<T>, Dl990>) -> Answer<T> {
    outcome.unwrap_or_else(|refusal| if is_from_a_tag(&refusal) { Answer::Refused } else { Answer::Silence })
}
