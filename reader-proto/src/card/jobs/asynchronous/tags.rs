//! The blocks of ISO 15693 tags. Every command names its tag, so no other can be changed.

use super::backend::{Answer, Backend, JobResult, TagInfo, WriteFault};
use super::job::Job;
use crate::card::{BlockData, Cause, Memory};
use crate::common::TagUid;

/// The maker's code in a UID. Its Tag-it chips need the option flag to write.
const TEXAS_INSTRUMENTS: u8 = 0x07;

impl<B: Backend> Job<'_, B> {
    /// The tag's size. One without system information is measured by reading.
    pub(super) async fn describe_tag(&mut self, uid: TagUid) -> JobResult<(Memory, TagInfo), B> {
        let info = match self.reader.tag_info(uid).await? {
            Answer::Given(info) => info,
            _ => TagInfo::default(),
        };
        if let Some(size) = info.memory {
            let block_size = size.last_byte.saturating_add(1);
            return Ok((Memory { block_count: u16::from(size.last_block) + 1, block_size }, info));
        }
        let block_size = self.read_tag(uid, 0).await?.len() as u8;
        let mut last = 0_u8;
        for bit in (0..8).rev() {
            match self.read_tag(uid, last | 1 << bit).await {
                Ok(_) => last |= 1 << bit,
                Err(Cause::Denied(_)) => {}
                Err(cause) => return Err(cause),
            }
        }
        Ok((Memory { block_count: u16::from(last) + 1, block_size }, info))
    }

    pub(super) async fn read_tag(&mut self, uid: TagUid, block: u8) -> JobResult<BlockData, B> {
        for _ in 0..2 {
            match self.reader.read_tag(uid, block, false).await? {
                Answer::Given((data, _)) => return Ok(data),
                Answer::Refused => return Err(Cause::Denied(block)),
                Answer::Silence => {}
            }
        }
        Err(Cause::CardGone)
    }

    /// A block, and whether the tag says that it is locked.
    pub(super) async fn inspect_tag(&mut self, uid: TagUid, block: u8) -> JobResult<(BlockData, bool), B> {
        match self.reader.read_tag(uid, block, true).await? {
            Answer::Given(found) => Ok(found),
            _ => Ok((self.read_tag(uid, block).await?, false)),
        }
    }

    pub(super) async fn write_tag(&mut self, uid: TagUid, block: u8, data: BlockData) -> JobResult<BlockData, B> {
        let [_, maker, ..] = uid.to_bytes();
        let option = maker == TEXAS_INSTRUMENTS;
        self.before_write(block);
        let sent = match self.reader.write_tag(uid, block, &data, option).await {
            Ok(false) => self.reader.write_tag(uid, block, &data, !option).await,
            other => other,
        };
        let sent = sent.and_then(|taken| if taken { Ok(()) } else { Err(WriteFault::NotDone(Cause::Denied(block))) });
        let write = self.after_write(block, sent)?;
        let taken = self.read_tag(uid, block).await? == data;
        self.settle(write, taken)?;
        Ok(data)
    }
}
