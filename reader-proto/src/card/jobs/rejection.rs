//! Why a job was refused before its first write.

use super::{Consent, Memory};
use crate::card::CardKind;
use crate::card::classic::InvalidAccessBits;
use core::fmt;

/// Why a job was refused before its first write.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rejection {
    /// The job does not apply to this kind of card.
    Kind(CardKind),
    /// A block is past the end of the memory.
    NoSuchBlock {
        /// The block.
        block: u8,
        /// What the card has.
        memory: Memory,
    },
    /// The data is not one block long, or for several blocks no multiple of that.
    BlockSize {
        /// The bytes given.
        found: usize,
        /// The bytes in a block.
        expected: u8,
    },
    /// A block holds the UID.
    UidBlock {
        /// The block.
        block: u8,
    },
    /// A trailer would block its sector for good.
    InvalidAccessBits {
        /// The trailer's block.
        block: u8,
        /// Its access bits.
        bits: InvalidAccessBits,
    },
    /// A write needs more consent than was given.
    NeedsConsent {
        /// The block.
        block: u8,
        /// The consent that would do.
        needed: Consent,
    },
    /// The amount or the new balance does not fit a card's signed 32 bits.
    Overflow,
    /// The dump is of another kind or size of card.
    OtherCard {
        /// The dump's kind.
        kind: CardKind,
        /// The dump's size.
        memory: Memory,
    },
    /// A block holds the UID or a sector's keys, and so cannot hold a value.
    NotADataBlock {
        /// The block.
        block: u8,
    },
    /// The reader cannot change a value block by itself.
    NeedsBackup,
    /// The doubt is not about a transaction on this purse.
    OtherDoubt,
    /// A command of the program's own is empty or too long, or its ISO 15693 flags already choose the tags.
    BadCommand,
    /// The card's answers rule out the kind that it was named as.
    NotThatKind {
        /// What its answers say.
        found: CardKind,
        /// What it was named as.
        named: CardKind,
    },
    /// The data for several blocks runs past the end of the memory.
    PastTheEnd {
        /// The block where it starts.
        first: u8,
        /// What the card has.
        memory: Memory,
    },
    /// A write to a counter is added to it. After the first, it adds at most 15, and the sum is at most 65,535.
    Increment {
        /// The counter's value.
        counter: u16,
    },
    /// A protection must cover the tag's configuration, or anyone could lift it.
    ProtectionStart {
        /// The page where it was to start.
        page: u8,
        /// The first page of the configuration.
        latest: u8,
    },
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Kind(kind) => write!(f, "this job is unsupported on {kind} cards"),
            Self::NoSuchBlock { block, memory } => write!(f, "there is no block {block} on a card of {memory}"),
            Self::BlockSize { found, expected } => write!(f, "a block of this card has {expected} bytes, not {found}"),
            Self::UidBlock { block } => write!(f, "block {block} holds the card's UID, and is never written"),
            Self::InvalidAccessBits { block, bits } => write!(f, "block {block}: {bits}"),
            Self::NeedsConsent { block, needed } => write!(f, "writing block {block} needs consent: it {needed}"),
            Self::NotADataBlock { block } => write!(f, "block {block} holds a UID or keys, and cannot hold a value"),
            Self::NeedsBackup => f.write_str(
                "a value block by itself is unsupported on this reader, which changes block 1 of a sector only together with block 2",
            ),
            Self::NotThatKind { found, named } => write!(f, "the card answers as {found}, so it cannot be {named}"),
            Self::PastTheEnd { first, memory } => {
                write!(f, "from block {first} on, the data runs past the end of a card of {memory}")
            }
            Self::Increment { counter } => {
                let most = (u16::MAX - counter).min(15);
                write!(f, "a write to the counter is added to it; at {counter}, it can take 0 to {most}, low byte first")
            }
            Self::ProtectionStart { page, latest } => {
                write!(f, "protection must start by page {latest}, the tag's configuration, and not at page {page}")
            }
            Self::OtherDoubt => f.write_str("the doubt is not about a transaction on this purse"),
            Self::BadCommand => f.write_str(
                "a command has 1 to 240 bytes; one for a tag has a code, and no inventory, select or address flag",
            ),
            Self::Overflow => write!(f, "amounts and balances must lie between {} and {}", i32::MIN, i32::MAX),
            Self::OtherCard { kind, memory } => {
                write!(f, "the dump is of another kind or size of card: {kind}, {memory}")
            }
        }
    }
}
