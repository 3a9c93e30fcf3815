//! Virtual cards from text and from dumps, and back.

use core::{fmt, str::FromStr};

use super::plus::SAK_2K_AT_LEVEL_1;
use super::tag::Lockable;
use super::type_a::Chip;
use super::{Body, VirtualCard, type4};
use crate::card::classic::{ManufacturerBlock, Size};
use crate::card::{CardId, CardKind, Dump, ParseCardIdError, ParseKindError};
use crate::common::Block;

impl VirtualCard {
    /// All of its memory as it is stored, hidden keys included; `None` for a card without blocks.
    ///
    /// A MIFARE Plus gives the dump of a Classic 4K, without its AES keys. Of a larger tag, it is the first 256 blocks.
    pub fn dump(&self) -> Option<Dump> {
        let memory = self.memory()?;
        let mut dump = match self.kind {
            CardKind::Iso15693 => Dump::iso15693(memory.block_count().min(256), memory.block_size).ok()?,
            CardKind::Plus => Dump::classic(Size::FourK),
            kind => Dump::new(kind).ok()?,
        };
        for (slot, byte) in dump.bytes_mut().iter_mut().zip(&memory.bytes) {
            *slot = Some(*byte);
        }
        dump.uid = Some(self.id());
        let details = &mut dump.details;
        match &self.body {
            Body::A(card) if self.kind != CardKind::Plus => {
                details.atqa = Some(card.atqa);
                details.sak = Some(card.sak);
                if let Chip::Ultralight(chip) = &card.chip {
                    details.version = chip.version;
                    details.signature = chip.signature;
                }
            }
            Body::Tag(tag) => {
                details.afi = Some(tag.afi.value);
                details.afi_locked = tag.afi.locked;
                details.dsfid = Some(tag.dsfid.value);
                details.dsfid_locked = tag.dsfid.locked;
                details.ic_reference = Some(tag.ic_reference);
                details.locked_blocks.clone_from(&tag.locked_blocks);
            }
            _ => {}
        }
        Some(dump)
    }
}

/// Whatever the dump does not know is as on a blank card: zeros, factory keys, and the kind's usual UID.
impl TryFrom<&Dump> for VirtualCard {
    type Error = VirtualCardError;

    fn try_from(dump: &Dump) -> Result<Self, Self::Error> {
        let id = dump.uid_or_stored().unwrap_or_else(|| Self::blank(dump.kind()).id());
        let details = &dump.details;
        let mut card = match id.to_uid() {
            Some(uid) if is_plus_2k(dump) => Self::plus_2k(uid),
            _ => Self::new(dump.kind(), id)?,
        };
        match &mut card.body {
            Body::A(card) => {
                card.atqa = details.atqa.unwrap_or(card.atqa);
                card.sak = details.sak.unwrap_or(card.sak);
                if let Chip::Ultralight(chip) = &mut card.chip {
                    chip.version = details.version.or(chip.version);
                    chip.signature = details.signature;
                }
            }
            Body::Tag(tag) => {
                tag.resize(dump.block_count(), dump.block_size());
                tag.afi = Lockable { value: details.afi.unwrap_or(0), locked: details.afi_locked };
                tag.dsfid = Lockable { value: details.dsfid.unwrap_or(0), locked: details.dsfid_locked };
                tag.ic_reference = details.ic_reference.unwrap_or(tag.ic_reference);
                tag.locked_blocks.clone_from(&details.locked_blocks);
            }
            Body::B(_) | Body::Felica(_) => {}
        }
        if let Some(memory) = card.memory_mut() {
            for (slot, byte) in memory.bytes.iter_mut().zip(dump.bytes()) {
                *slot = byte.unwrap_or(*slot);
            }
        }
        Ok(card)
    }
}

/// Only a Plus has the memory of a 2K and the SAK of a 1K.
fn is_plus_2k(dump: &Dump) -> bool {
    let block_0 = dump.known_block(0).and_then(|bytes| bytes.try_into().ok()).map(Block::new);
    let stored_sak = block_0.and_then(ManufacturerBlock::from_block).map(|block| block.sak);
    dump.kind() == CardKind::Classic2K && dump.details.sak.or(stored_sak) == Some(SAK_2K_AT_LEVEL_1)
}

/// Reads `KIND[:UID]`, such as `ntag213` or `classic-1k:A6A116CB`. The kinds are those of [`CardKind`], and
/// [`type4`](VirtualCard::type4) and [`type4b`](VirtualCard::type4b).
impl FromStr for VirtualCard {
    type Err = VirtualCardError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (name, id) = match text.split_once(':') {
            Some((name, id)) => (name.trim(), Some(id)),
            None => (text.trim(), None),
        };
        let type4_kind = type4::kind_named(name);
        let kind = type4_kind.map_or_else(|| name.parse(), Ok).map_err(VirtualCardError::Kind)?;
        let card = match id {
            Some(id) => Self::new(kind, id.parse::<CardId>().map_err(VirtualCardError::Id)?)?,
            None => Self::blank(kind),
        };
        Ok(if type4_kind.is_some() { card.with_ndef_application() } else { card })
    }
}

/// Why a [`VirtualCard`] cannot be made.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum VirtualCardError {
    /// The text before the colon names no kind of card.
    Kind(ParseKindError),
    /// The text after the colon is no identifier.
    Id(ParseCardIdError),
    /// No card of the kind has such an identifier.
    UnsuitableId {
        /// The kind asked for.
        kind: CardKind,
        /// The identifier given.
        id: CardId,
    },
}

impl fmt::Display for VirtualCardError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Kind(error) => write!(f, "{error}, type4, type4b"),
            Self::Id(error) => error.fmt(f),
            Self::UnsuitableId { kind, id } => {
                let expected = match kind {
                    CardKind::Iso14443B => "4 bytes",
                    CardKind::Iso15693 => "8 bytes, with E0 first",
                    CardKind::Felica => "8 bytes",
                    _ if kind.page_map().is_some() => "7 bytes",
                    _ => "4, 7 or 10 bytes",
                };
                write!(f, "{id} does not suit {kind} cards, whose UID has {expected}")
            }
        }
    }
}

impl core::error::Error for VirtualCardError {}
