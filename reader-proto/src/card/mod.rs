//! Cards: the jobs that work on either reader, and the rules of card memory.
//!
//! `CardReader` finds, reads, writes, charges, dumps and restores cards, through the client of either reader.
//!
//! [`CardKind`] and [`CardId`] name a card. [`classic`] and [`ultralight`] say what each byte of
//! its memory means, and which writes cannot be undone. None of this allocates or panics.
//!
//! With the `std` feature, `Dump` holds a card's memory and reads and writes the files of
//! Proxmark, Flipper, libnfc and MifareClassicTool.

pub mod classic;
#[cfg(feature = "std")]
pub mod dump;
mod id;
pub mod iso_dep;
#[cfg(any(feature = "dl990", feature = "rd220"))]
mod jobs;
mod kind;
pub mod ndef;
mod password;
#[cfg(feature = "serde")]
mod serde_text;
mod uid_format;
#[cfg(any(feature = "dl990", feature = "rd220"))]
mod uid_pick;
pub mod ultralight;

#[cfg(feature = "std")]
pub use dump::Dump;
pub use id::{CardId, ParseCardIdError};
#[cfg(any(feature = "dl990", feature = "rd220"))]
pub use jobs::*;
pub use kind::{CardKind, ParseKindError, Technology};
pub use password::{Password, Protection};
pub use uid_format::{ParseUidError, SpelledUid, UidFormat};
#[cfg(any(feature = "dl990", feature = "rd220"))]
pub use uid_pick::PickError;

#[cfg(all(doctest, feature = "sim", feature = "dl990", feature = "rd220"))]
#[doc = include_str!("../../../docs/cards.md")]
#[doc = include_str!("../../../docs/purses.md")]
struct Manual;

#[cfg(all(doctest, feature = "sim", feature = "dl990", feature = "rd220"))]
#[doc = include_str!("../../../docs/backup.md")]
#[doc = include_str!("../../../docs/tags.md")]
struct BackupAndTagsManual;

#[cfg(all(doctest, feature = "sim", feature = "dl990"))]
#[doc = include_str!("../../../docs/uids.md")]
struct UidManual;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../../../docs/dump-files.md")]
struct DumpFilesManual;

/// The check byte (BCC) of one cascade level of an ISO 14443 A UID.
pub(crate) const fn check_byte([a, b, c, d]: [u8; 4]) -> u8 {
    a ^ b ^ c ^ d
}

/// Stands first in a cascade level when more of the UID follows. It is no part of the UID.
#[cfg(any(feature = "std", feature = "dl990", feature = "rd220"))]
pub(crate) const CASCADE_TAG: u8 = 0x88;

/// `Iterator::count`, without its check for an overflow, which could panic.
fn count(items: impl Iterator) -> usize {
    items.fold(0, |count, _| count.saturating_add(1))
}
