//! ISO 15693 tags on the DL990.

use super::super::exchange::{CardRefusal, Outcome};
use super::super::{AnswerBytes, Heard, JobResult, Mask, TagAnswer, TagChange, TagInfo, TagRead, TagVerdict, Vicinity};
use super::{Dl990Backend, heard};
use crate::card::jobs::found::Full;
use crate::card::{Card, CardKind, Cards, Identifier};
use crate::client::AsyncLink;
use crate::common::TagUid;
use crate::dl990::{Dl990, Status, iso15693};

impl<L: AsyncLink, const N: usize> Vicinity for Dl990Backend<'_, L, N> {
    /// The reply lists no slots, so where more than one tag answers, any slot may hide a collision.
    async fn inventory(&mut self, mask: Mask, cards: &mut Cards) -> JobResult<u16> {
        let in_sixteen = if mask.len == 0 { self.list_tags(mask, false, cards).await? } else { Some(0) };
        let in_one = self.list_tags(mask, true, cards).await?;
        let is_all = matches!((in_sixteen, in_one), (Some(0), Some(0 | 1)) | (Some(1), Some(1)));
        Ok(if is_all { 0 } else { u16::MAX })
    }

    async fn tag_info(&mut self, uid: TagUid) -> JobResult<TagAnswer<TagInfo>> {
        let request = iso15693::GetSystemInformationRequest { flags: Default::default(), uid: Some(uid) };
        let info = |reply: iso15693::GetSystemInformationResponse| {
            let iso15693::GetSystemInformationResponse { memory, dsfid, afi, ic_reference, .. } = reply;
            TagAnswer::Given(TagInfo { memory, dsfid, afi, ic_reference })
        };
        self.ask(&request, info).await.map(tag_answer)
    }

    async fn read_tag(&mut self, uid: TagUid, read: TagRead) -> JobResult<TagAnswer<AnswerBytes>> {
        let flags = iso15693::Flags { option: read.with_locks, ..Default::default() };
        let request = iso15693::ReadRequest { flags, first_block: read.first, count: read.count, uid: Some(uid) };
        let data = |reply: iso15693::ReadResponse<'_>| {
            if reply.flags.error { TagAnswer::Refused } else { TagAnswer::Given(AnswerBytes::new(reply.data)) }
        };
        self.ask(&request, data).await.map(tag_answer)
    }

    async fn change_tag(&mut self, uid: TagUid, change: TagChange<'_>, option: bool) -> JobResult<TagVerdict> {
        let flags = iso15693::Flags { option, ..Default::default() };
        let uid = Some(uid);
        let outcome = match change {
            TagChange::Block(first_block, data) => {
                self.ask(&iso15693::WriteRequest { flags, first_block, count: 1, uid, data }, drop).await?
            }
            TagChange::Identifier(Identifier::Afi, afi) => {
                self.ask(&iso15693::WriteAfiRequest { flags, afi, uid }, drop).await?
            }
            TagChange::Identifier(Identifier::Dsfid, dsfid) => {
                self.ask(&iso15693::WriteDsfidRequest { flags, dsfid, uid }, drop).await?
            }
        };
        Ok(match outcome.map_err(|refusal| refusal.status) {
            Ok(()) => TagVerdict::Done,
            Err(Status::OptionNotSupported) => TagVerdict::WrongForm,
            Err(Status::Locked) => TagVerdict::Locked,
            Err(_) => TagVerdict::Unclear,
        })
    }
}

impl<L: AsyncLink, const N: usize> Dl990Backend<'_, L, N> {
    /// Adds the tags that one inventory lists, and returns how many; `None` if answers collided.
    async fn list_tags(&mut self, mask: Mask, one_slot: bool, cards: &mut Cards) -> JobResult<Option<usize>> {
        let bytes = mask.bits.to_le_bytes();
        let request = iso15693::InventoryRequest {
            flags: iso15693::InventoryFlags { one_slot, ..Default::default() },
            afi: 0,
            mask_length: mask.len,
            mask: bytes.get(..mask.len.div_ceil(8).into()).unwrap_or_default(),
        };
        let listed = self.ask(&request, |reply| add_tags(reply, cards)).await?;
        Ok(match heard(listed) {
            Heard::One(count) => Some(count?),
            Heard::Silence => Some(0),
            Heard::Noise => None,
        })
    }
}

/// Returns how many tags the reply lists.
fn add_tags(reply: iso15693::InventoryResponse<'_>, cards: &mut Cards) -> Result<usize, Full> {
    for tag in reply.tags.iter() {
        cards.insert(Card::new(tag.uid, CardKind::Iso15693))?;
    }
    Ok(reply.tags.len())
}

fn is_from_a_tag(refusal: &CardRefusal<Dl990>) -> bool {
    use Status::{CommandNotRecognised, CommandNotSupported, Locked, NoSuchBlock, OperationFailed, OptionNotSupported};
    matches!(
        refusal.status,
        CommandNotSupported | CommandNotRecognised | OptionNotSupported | NoSuchBlock | Locked | OperationFailed
    )
}

fn tag_answer<T>(outcome: Outcome<TagAnswer<T>, Dl990>) -> TagAnswer<T> {
    outcome.unwrap_or_else(|refusal| if is_from_a_tag(&refusal) { TagAnswer::Refused } else { TagAnswer::Silence })
}
