//! What jobs ask of a reader for ISO 15693 tags.

use super::{AnswerBytes, Base, JobResult};
use crate::card::{Cards, Identifier};
use crate::common::{MemorySize, TagUid};

/// What an ISO 15693 tag says of itself.
#[derive(Clone, Copy, Default)]
#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only a dump keeps the IC reference"))]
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
pub(crate) enum TagAnswer<T> {
    Given(T),
    Refused,
    Silence,
}

/// Which blocks to read.
#[derive(Clone, Copy)]
pub(crate) struct TagRead {
    pub(crate) first: u8,
    /// The number of blocks, from 1.
    pub(crate) count: u8,
    /// Sets the option flag, which puts a security byte before each block.
    pub(crate) with_locks: bool,
}

impl TagRead {
    pub(crate) const fn single(block: u8, with_lock: bool) -> Self {
        Self { first: block, count: 1, with_locks: with_lock }
    }
}

/// What to write to a tag.
#[derive(Clone, Copy)]
pub(crate) enum TagChange<'a> {
    Block(u8, &'a [u8]),
    Identifier(Identifier, u8),
}

/// What a tag said to a write.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TagVerdict {
    Done,
    /// It wants the option flag the other way, and wrote nothing.
    WrongForm,
    Locked,
    /// Silence, or an error that may have come after the write.
    Unclear,
}

/// What a reader does with ISO 15693 tags.
pub(crate) trait Vicinity: Base {
    /// Adds the tags that answer clearly, and returns a bit for each of the 16 slots that may hold more.
    async fn inventory(&mut self, mask: Mask, cards: &mut Cards) -> JobResult<u16>;

    /// Asks for the system information.
    async fn tag_info(&mut self, uid: TagUid) -> JobResult<TagAnswer<TagInfo>>;

    /// Reads blocks, and returns the reply's data as it came.
    ///
    /// Of several blocks, a reader whose way of counting is not known may give one less than was meant, never more.
    async fn read_tag(&mut self, uid: TagUid, read: TagRead) -> JobResult<TagAnswer<AnswerBytes>>;

    /// Sends one write. After an error, it may have been done.
    async fn change_tag(&mut self, uid: TagUid, change: TagChange<'_>, option: bool) -> JobResult<TagVerdict>;
}
