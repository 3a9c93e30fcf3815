//! What jobs ask of a reader for ISO 15693 tags.

use super::{Base, JobResult, WriteResult};
use crate::card::{BlockData, Cards};
use crate::common::{BlockSecurity, MemorySize, TagUid};

/// What an ISO 15693 tag says of itself.
#[derive(Clone, Copy, Default)]
#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only a dump keeps the identifiers"))]
pub(crate) struct TagInfo {
    pub(crate) memory: Option<MemorySize>,
    pub(crate) dsfid: Option<u8>,
    pub(crate) afi: Option<u8>,
    pub(crate) ic_reference: Option<u8>,
}

/// The low bits that an ISO 15693 UID must have.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mask {
    pub(crate) bits: u64,
    pub(crate) len: u8,
}

/// The card's answer to a command that was addressed to it.
pub(crate) enum Answer<T> {
    Given(T),
    Refused,
    Silence,
}

/// What a reader does with ISO 15693 tags.
pub(crate) trait Vicinity: Base {
    /// Adds the tags that answer clearly, and returns a bit for each of the 16 slots that may hold more.
    async fn inventory(&mut self, mask: Mask, cards: &mut Cards) -> JobResult<u16, Self>;

    /// Asks for the system information.
    async fn tag_info(&mut self, uid: TagUid) -> JobResult<Answer<TagInfo>, Self>;

    /// Reads a block, and with `option` whether it is locked.
    async fn read_tag(&mut self, uid: TagUid, block: u8, option: bool) -> JobResult<Answer<(BlockData, bool)>, Self>;

    /// Writes a block, and returns false if the tag wants `option` the other way.
    async fn write_tag(&mut self, uid: TagUid, block: u8, data: &[u8], option: bool) -> WriteResult<Self, bool>;
}

/// Cuts the reply to an ISO 15693 read into the block and its lock bit.
pub(super) fn tag_block(reply: &[u8], option: bool) -> Answer<(BlockData, bool)> {
    match reply {
        [security, data @ ..] if option && !data.is_empty() => {
            Answer::Given((BlockData::new(data), BlockSecurity::from_bits(*security).locked))
        }
        [_, ..] if !option => Answer::Given((BlockData::new(reply), false)),
        _ => Answer::Refused,
    }
}
