//! The plan of a restore.

use core::fmt;
use std::vec::Vec;

use super::keys::ClassicWrite;
use super::{BlockData, BlockSet, Card, Consent};
use crate::card::ultralight::PageMap;
use crate::card::{Dump, Password};
use crate::common::TagUid;

/// The writes that would make a card like a dump. Each has passed every check, and none is made yet.
#[derive(Debug, Clone)]
#[must_use = "a plan changes nothing until it is given to `restore`"]
pub struct RestorePlan {
    pub(super) card: Card,
    pub(super) writes: Vec<PlannedWrite>,
    pub(super) skipped: Vec<Skipped>,
    pub(super) unchanged: BlockSet,
    /// The tag's password, for the pages that need it.
    pub(super) password: Option<Password>,
}

impl RestorePlan {
    pub(super) fn empty(card: Card, password: Option<Password>) -> Self {
        Self { card, writes: Vec::new(), skipped: Vec::new(), unchanged: BlockSet::default(), password }
    }

    /// The card that it is for.
    pub fn card(&self) -> &Card {
        &self.card
    }

    /// The writes in order. A sector's trailer follows its data.
    pub fn writes(&self) -> &[PlannedWrite] {
        &self.writes
    }

    /// The blocks that may differ from the dump and are left alone. UID blocks are not listed.
    pub fn skipped(&self) -> &[Skipped] {
        &self.skipped
    }

    /// The blocks that are already as in the dump.
    pub fn unchanged(&self) -> BlockSet {
        self.unchanged
    }

    pub(super) fn skip(&mut self, block: u8, reason: SkipReason) {
        match self.skipped.iter_mut().find(|skipped| skipped.reason == reason) {
            Some(skipped) => skipped.blocks.insert(block),
            None => self.skipped.push(Skipped { blocks: BlockSet::from_iter([block]), reason }),
        }
    }

    /// The dump's block, unless some of it is unknown.
    pub(super) fn wanted(&mut self, dump: &Dump, block: u8) -> Option<BlockData> {
        let data = dump.known_block(block).map(|data| BlockData::new(&data));
        if data.is_none() {
            self.skip(block, SkipReason::Unknown);
        }
        data
    }

    /// Whether a block needs a write. If not, it is put down as unchanged.
    pub(super) fn needs_write(&mut self, block: u8, found: BlockData, wanted: BlockData) -> bool {
        if found == wanted {
            self.unchanged.insert(block);
        }
        found != wanted
    }

    pub(super) fn push(&mut self, block: u8, data: BlockData, needs: Consent, route: Route) {
        self.writes.push(PlannedWrite { block, data, needs, route });
    }
}

/// One write of a [`RestorePlan`].
#[derive(Clone, Copy)]
pub struct PlannedWrite {
    /// The block.
    pub block: u8,
    /// Its new contents.
    pub data: BlockData,
    /// What the write does beyond changing data.
    pub needs: Consent,
    pub(super) route: Route,
}

impl fmt::Debug for PlannedWrite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PlannedWrite").field("block", &self.block).field("needs", &self.needs).finish_non_exhaustive()
    }
}

#[derive(Clone, Copy)]
pub(super) enum Route {
    Classic(ClassicWrite),
    /// With what the page held when the plan was made.
    Page(PageMap, BlockData),
    /// With what the block held when the plan was made.
    Tag(TagUid, BlockData),
}

/// Blocks that a restore leaves alone, for one reason.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// The blocks.
    pub blocks: BlockSet,
    /// Why.
    pub reason: SkipReason,
}

/// Why a restore leaves some blocks alone.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum SkipReason {
    /// The dump lacks some of their bytes.
    Unknown,
    /// They are trailers that are seen to differ, and [`Consent::TRAILERS`] was not given.
    Trailer,
    /// They are trailers with a key of zeros, and [`Consent::ZERO_KEYS`] was not given.
    ZeroKey,
    /// They are lock, one-time or configuration pages, which only `write` changes.
    Permanent,
    /// They are a tag's own blocks, as a Tag-it Standard's for its UID and AFI.
    NotUserData,
}

impl SkipReason {
    /// The name in JSON, such as `zero_key`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Unknown => "unknown",
            Self::Trailer => "trailer",
            Self::ZeroKey => "zero_key",
            Self::Permanent => "permanent",
            Self::NotUserData => "not_user_data",
        }
    }
}

impl fmt::Display for SkipReason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Unknown => "the dump has unknown bytes there",
            Self::Trailer => "keys and access bits are restored only on request",
            Self::ZeroKey => "a key in the dump is zeros, which is what a card shows for a key that it hides",
            Self::Permanent => "lock and configuration pages are never restored",
            Self::NotUserData => "the tag keeps its UID and settings there",
        })
    }
}
