//! Reading ISO 15693 tags. Every command names its tag, so no other can answer.
//!
//! Nearly every command is optional, and a tag that lacks one may refuse it or say nothing. A tag that is out of reach
//! says nothing too. So after silence the tag is looked for and asked again, and only a second silence is a refusal.

use core::ops::RangeInclusive;

use super::backend::{AnswerBytes, Backend, JobResult, TagAnswer, TagInfo, TagRead};
use super::job::Job;
use super::type_a::ATTEMPTS;
use crate::card::jobs::tag_reply::{self, TagBlocks};
use crate::card::{BlockData, Cause, Memory, Technology};
use crate::common::TagUid;

/// The most blocks that a number of one byte reaches.
const REACHABLE_BLOCKS: u16 = 256;

/// Extended Get System Information, addressed, for the memory size alone. The UID follows.
const ASK_EXTENDED_SIZE: [u8; 3] = [0x22, 0x3B, 0x04];

/// What a job knows of its tag.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "std"), allow(dead_code, reason = "only a dump needs all of it"))]
pub(super) struct TagState {
    /// The blocks that can be reached.
    pub(super) memory: Memory,
    /// Whether it has, or may have, more blocks than those.
    pub(super) has_more: bool,
    pub(super) info: TagInfo,
    /// A read of several blocks has failed.
    reads_singly: bool,
}

/// Whether the tag answers at all.
pub(super) async fn is_present<B: Backend>(reader: &mut B, uid: TagUid) -> JobResult<bool> {
    let answer = reader.read_tag(uid, TagRead::single(0, false)).await?;
    Ok(!matches!(answer, TagAnswer::Silence))
}

impl<B: Backend> Job<'_, B> {
    async fn confirm_tag(&mut self, uid: TagUid) -> JobResult<()> {
        let is_there = is_present(self.reader, uid).await? || is_present(self.reader, uid).await?;
        if is_there { Ok(()) } else { Err(Cause::CardGone) }
    }

    /// The system information, which is empty if the tag has none.
    pub(super) async fn tag_info(&mut self, uid: TagUid) -> JobResult<TagInfo> {
        for _ in 0..2 {
            match self.reader.tag_info(uid).await? {
                TagAnswer::Given(info) => return Ok(info),
                TagAnswer::Refused => break,
                TagAnswer::Silence => self.confirm_tag(uid).await?,
            }
        }
        Ok(TagInfo::default())
    }

    /// The reply to a read, or `None` if the tag refuses it.
    async fn ask_tag(&mut self, uid: TagUid, read: TagRead) -> JobResult<Option<AnswerBytes>> {
        let block_size = self.tag.map(|tag| tag.memory.block_size);
        for _ in 0..2 {
            match self.reader.read_tag(uid, read).await? {
                TagAnswer::Given(reply) if tag_reply::is_refusal(&reply, block_size) => break,
                TagAnswer::Given(reply) => return Ok(Some(reply)),
                TagAnswer::Refused => break,
                TagAnswer::Silence => self.confirm_tag(uid).await?,
            }
        }
        Ok(None)
    }

    /// The tag's size, and what else it says of itself.
    pub(super) async fn describe_tag(&mut self, uid: TagUid) -> JobResult<TagState> {
        if let Some(known) = self.tag {
            return Ok(known);
        }
        let info = self.tag_info(uid).await?;
        let mut stated = info.memory.map(|size| (u16::from(size.last_block), size.last_byte));
        // The system information has no room for more than 256 blocks. A larger tag gives that, or no size at all.
        if let None | Some((0xFF, _)) = stated {
            stated = self.extended_size(uid).await?.or(stated);
        }
        let (memory, has_more) = match stated {
            Some((last_block, last_byte)) => {
                let block_count = last_block.saturating_add(1).min(REACHABLE_BLOCKS);
                (Memory { block_count, block_size: last_byte.saturating_add(1) }, last_block >= REACHABLE_BLOCKS)
            }
            None => {
                let memory = self.measure_tag(uid).await?;
                (memory, memory.block_count == REACHABLE_BLOCKS)
            }
        };
        Ok(*self.tag.insert(TagState { memory, has_more, info, reads_singly: false }))
    }

    /// The number of the last block, and of a block's last byte, if the tag has the extended commands.
    async fn extended_size(&mut self, uid: TagUid) -> JobResult<Option<(u16, u8)>> {
        let mut request = [0; 11];
        for (slot, byte) in request.iter_mut().zip(ASK_EXTENDED_SIZE.into_iter().chain(uid.to_wire())) {
            *slot = byte;
        }
        let mut silences = 0;
        let mut losses = 0;
        while silences < 2 {
            match self.reader.pass_through(Technology::Iso15693, &request, tag_reply::extended_size).await {
                Ok(Some(size)) => return Ok(size),
                Ok(None) => silences += 1,
                // The client never resends a pass-through command.
                Err(Cause::Link(_)) if losses < ATTEMPTS => losses += 1,
                Err(cause) => return Err(cause),
            }
            self.confirm_tag(uid).await?;
        }
        Ok(None)
    }

    /// Finds the last readable block by halving.
    async fn measure_tag(&mut self, uid: TagUid) -> JobResult<Memory> {
        let first = self.ask_tag(uid, TagRead::single(0, false)).await?.ok_or(Cause::Denied(0))?;
        let block_size = tag_reply::block_size(&first).ok_or(odd_reply(0, &first))?;
        let mut last = 0_u8;
        for bit in (0..8).rev() {
            let block = last | (1 << bit);
            if self.ask_tag(uid, TagRead::single(block, false)).await?.is_some() {
                last = block;
            }
        }
        Ok(Memory { block_count: u16::from(last) + 1, block_size })
    }

    /// Reads blocks in order, and fails with `Denied` at the first that the tag refuses.
    ///
    /// `each` also learns whether a block is locked, if `with_locks` is set and the tag tells that.
    pub(super) async fn read_tag_blocks(
        &mut self,
        uid: TagUid,
        mut blocks: RangeInclusive<u8>,
        with_locks: bool,
        each: &mut impl FnMut(u8, BlockData, bool),
    ) -> JobResult<()> {
        self.read_several(uid, &mut blocks, with_locks, each).await?;
        for block in blocks {
            let (data, is_locked) = self.read_tag_block(uid, block, with_locks).await?;
            each(block, data, is_locked);
        }
        Ok(())
    }

    /// Takes blocks off the start of `blocks` for as long as the tag gives several at a time.
    async fn read_several(
        &mut self,
        uid: TagUid,
        blocks: &mut RangeInclusive<u8>,
        with_locks: bool,
        each: &mut impl FnMut(u8, BlockData, bool),
    ) -> JobResult<()> {
        let tag = self.describe_tag(uid).await?;
        let block_size = tag.memory.block_size;
        let stride = usize::from(block_size) + usize::from(with_locks);
        // Blocks of one byte could not be told from a flags byte before them.
        let most = if tag.reads_singly || stride < 2 { 0 } else { B::LARGEST_READ / stride };
        while let count @ 2.. = blocks.len().min(most) {
            let read = TagRead { first: *blocks.start(), count: count as u8, with_locks };
            let reply = match self.ask_tag(uid, read).await {
                Err(Cause::Refused(_)) => None,
                other => other?,
            };
            // A reader may give one block less than was meant: see `Vicinity::read_tag`.
            let found = reply.as_deref().and_then(|reply| TagBlocks::cut(reply, block_size, with_locks));
            let Some(found) = found.filter(|found| found.len() == count || found.len() == count - 1) else {
                self.tag = Some(TagState { reads_singly: true, ..tag });
                break;
            };
            for ((data, is_locked), block) in found.iter().zip(&mut *blocks) {
                each(block, data, is_locked);
            }
        }
        Ok(())
    }

    /// A block, and whether it is locked if `with_lock` is set and the tag tells that.
    pub(super) async fn read_tag_block(
        &mut self,
        uid: TagUid,
        block: u8,
        with_lock: bool,
    ) -> JobResult<(BlockData, bool)> {
        let block_size = self.describe_tag(uid).await?.memory.block_size;
        if with_lock
            && let Some(reply) = self.ask_tag(uid, TagRead::single(block, true)).await?
            && let Some(found) = TagBlocks::cut_one(&reply, block_size, true)
        {
            return Ok(found);
        }
        let reply = self.ask_tag(uid, TagRead::single(block, false)).await?.ok_or(Cause::Denied(block))?;
        TagBlocks::cut_one(&reply, block_size, false).ok_or(odd_reply(block, &reply))
    }
}

fn odd_reply<E>(block: u8, reply: &AnswerBytes) -> Cause<E> {
    Cause::NotABlock { block, size: reply.len() as u8 }
}
