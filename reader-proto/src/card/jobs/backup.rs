//! What a dump job returns.

use core::fmt;
use std::vec::Vec;

use super::{BlockSet, Cause};
use crate::card::Dump;

/// How far a dump or a restore has come, in blocks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The blocks that are behind it.
    pub done: usize,
    /// All of its blocks.
    pub total: usize,
}

/// What could be read of a card, and why the rest could not.
#[derive(Debug)]
#[non_exhaustive]
#[must_use = "the dump may be partial"]
pub struct Backup<E> {
    /// The memory, with what is missing marked as unknown.
    pub dump: Dump,
    /// What is missing, by reason. A chip's password and key pages are never readable, and do not count.
    pub gaps: Vec<Gap>,
    /// What ended the dump early, such as the card leaving.
    pub interruption: Option<Cause<E>>,
}

impl<E> Backup<E> {
    /// Whether the dump holds all that the card can tell, both keys of each sector included.
    pub fn is_whole(&self) -> bool {
        self.gaps.is_empty() && self.interruption.is_none()
    }

    /// The same with another type for the client's error.
    pub fn map_error<F>(self, convert: impl FnOnce(E) -> F) -> Backup<F> {
        Backup { dump: self.dump, gaps: self.gaps, interruption: self.interruption.map(|cause| cause.map(convert)) }
    }
}

/// Blocks that a dump lacks, wholly or in part, for one reason.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// The blocks.
    pub blocks: BlockSet,
    /// Why.
    pub reason: GapReason,
}

/// Why a dump lacks some blocks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum GapReason {
    /// No key opens their sector.
    NoKey,
    /// They are trailers whose key A is hidden, and is not among the keys.
    KeyAUnknown,
    /// They are trailers whose key B is hidden, and is not among the keys.
    KeyBUnknown,
    /// The access bits, with the keys that were found, or a password forbid reading them.
    Denied,
    /// The dump ended before it came to them.
    Interrupted,
    /// The tag has more than the 256 blocks that a dump holds, or does not say that it has not. The gap lists no
    /// blocks, since their numbers do not fit.
    TooLarge,
}

impl GapReason {
    /// The name in JSON, such as `no_key`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::NoKey => "no_key",
            Self::KeyAUnknown => "key_a_unknown",
            Self::KeyBUnknown => "key_b_unknown",
            Self::Denied => "denied",
            Self::Interrupted => "interrupted",
            Self::TooLarge => "too_large",
        }
    }
}

impl fmt::Display for GapReason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::NoKey => "none of the keys fits",
            Self::KeyAUnknown => "key A is hidden, and is not among the keys",
            Self::KeyBUnknown => "key B is hidden, and is not among the keys",
            Self::Denied => "the card denies reading",
            Self::Interrupted => "the dump was interrupted",
            Self::TooLarge => "a dump holds 256 blocks, and the tag has more or does not tell its size",
        })
    }
}
