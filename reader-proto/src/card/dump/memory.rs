//! A card's memory, with any byte unknown.

use core::fmt;
use std::{collections::BTreeSet, vec, vec::Vec};

use crate::card::{CardId, CardKind, classic, ultralight};
use crate::common::{Atqa, Block};

/// The most blocks, and bytes in a block, that ISO 15693 can address without its extension.
pub(super) const MAX_BLOCKS: usize = 256;
const MAX_BLOCK_SIZE: usize = 32;

/// A copy of a card's memory, any byte of which may be unknown.
///
/// The pages of an Ultralight or NTAG are its blocks. `Debug` shows no memory, since that holds
/// keys.
#[derive(Clone, PartialEq, Eq)]
pub struct Dump {
    kind: CardKind,
    block_size: usize,
    bytes: Vec<Option<u8>>,
    /// The card's identifier, if it is known.
    pub uid: Option<CardId>,
    /// What else is known of the card.
    pub details: Details,
}

/// What a card tells about itself apart from its memory.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
#[non_exhaustive]
pub struct Details {
    /// ISO 14443 A: the answer to a request.
    pub atqa: Option<Atqa>,
    /// ISO 14443 A: the last answer to a select.
    pub sak: Option<u8>,
    /// Ultralight and NTAG: the answer to GET_VERSION.
    pub version: Option<[u8; 8]>,
    /// NXP chips: the maker's signature of the UID.
    pub signature: Option<[u8; 32]>,
    /// ISO 15693: the data storage format identifier.
    pub dsfid: Option<u8>,
    /// ISO 15693: the application family identifier.
    pub afi: Option<u8>,
    /// ISO 15693: the maker's code for the chip.
    pub ic_reference: Option<u8>,
    /// ISO 15693: whether the DSFID is known to be locked.
    pub dsfid_locked: bool,
    /// ISO 15693: whether the AFI is known to be locked.
    pub afi_locked: bool,
    /// ISO 15693: the blocks that are known to be locked.
    pub locked_blocks: BTreeSet<u8>,
}

impl Dump {
    /// The dump of a Classic, Ultralight or NTAG card, with every byte unknown.
    ///
    /// # Errors
    ///
    /// For any other kind, which does not tell the size of the memory.
    pub fn new(kind: CardKind) -> Result<Self, ShapeError> {
        match (kind.classic_size(), kind.page_map()) {
            (Some(size), _) => Ok(Self::classic(size)),
            (_, Some(map)) => Ok(Self::pages(kind, map)),
            _ => Err(ShapeError::NoFixedMemory(kind)),
        }
    }

    /// The dump of a MIFARE Classic card, with every byte unknown.
    pub fn classic(size: classic::Size) -> Self {
        Self::unknown(size.into(), size.block_count(), classic::BLOCK_SIZE)
    }

    /// The dump of an ISO 15693 tag, with every byte unknown.
    ///
    /// # Errors
    ///
    /// Unless there are 1 to 256 blocks of 1 to 32 bytes.
    pub fn iso15693(block_count: usize, block_size: usize) -> Result<Self, ShapeError> {
        if (1..=MAX_BLOCKS).contains(&block_count) && (1..=MAX_BLOCK_SIZE).contains(&block_size) {
            Ok(Self::unknown(CardKind::Iso15693, block_count, block_size))
        } else {
            Err(ShapeError::TagMemory { block_count, block_size })
        }
    }

    pub(super) fn pages(kind: CardKind, map: ultralight::PageMap) -> Self {
        Self::unknown(kind, map.page_count().into(), ultralight::PAGE_SIZE)
    }

    fn unknown(kind: CardKind, block_count: usize, block_size: usize) -> Self {
        let bytes = vec![None; block_count * block_size];
        Self { kind, block_size, bytes, uid: None, details: Details::default() }
    }

    /// The kind of card.
    pub fn kind(&self) -> CardKind {
        self.kind
    }

    /// The bytes in a block.
    pub fn block_size(&self) -> usize {
        self.block_size
    }

    /// The number of blocks, from 1 to 256.
    pub fn block_count(&self) -> usize {
        self.bytes.len() / self.block_size
    }

    /// The whole memory, with `None` for each unknown byte.
    pub fn bytes(&self) -> &[Option<u8>] {
        &self.bytes
    }

    /// The whole memory, to change.
    pub fn bytes_mut(&mut self) -> &mut [Option<u8>] {
        &mut self.bytes
    }

    /// How many bytes are unknown.
    pub fn unknown_bytes(&self) -> usize {
        self.bytes.iter().filter(|byte| byte.is_none()).count()
    }

    /// Each block with its number.
    pub fn blocks(&self) -> impl Iterator<Item = (u8, &[Option<u8>])> {
        (0..=u8::MAX).zip(self.bytes.chunks(self.block_size))
    }

    /// A block, with `None` for each unknown byte; `None` past the end of the memory.
    pub fn block(&self, number: u8) -> Option<&[Option<u8>]> {
        self.bytes.chunks(self.block_size).nth(number.into())
    }

    /// A block of which every byte is known.
    pub fn known_block(&self, number: u8) -> Option<Vec<u8>> {
        self.block(number)?.iter().copied().collect()
    }

    /// Stores a block, given as `u8`s, or as `Option<u8>`s if some are unknown.
    ///
    /// # Errors
    ///
    /// If the card has no such block, or its blocks have another size.
    pub fn set_block<B>(&mut self, number: u8, data: &[B]) -> Result<(), ShapeError>
    where
        B: Copy + Into<Option<u8>>,
    {
        let block_count = self.block_count();
        let expected = self.block_size;
        let block = self.bytes.chunks_mut(expected).nth(number.into());
        let block = block.ok_or(ShapeError::NoSuchBlock { number, block_count })?;
        if data.len() != expected {
            return Err(ShapeError::BlockSize { found: data.len(), expected });
        }
        copy(data, block);
        Ok(())
    }
}

/// What file formats need, worked out from what is known.
impl Dump {
    /// Takes `bytes` as the memory, from its start.
    pub(super) fn filled<B: Copy + Into<Option<u8>>>(mut self, bytes: &[B]) -> Self {
        copy(bytes, &mut self.bytes);
        self
    }

    pub(super) fn manufacturer_block(&self) -> Option<classic::ManufacturerBlock> {
        self.kind.classic_size()?;
        classic::ManufacturerBlock::from_block(Block::new(known(&self.bytes)?))
    }

    /// The UID, or else the one at the start of the memory.
    pub(crate) fn uid_or_stored(&self) -> Option<CardId> {
        self.uid.or_else(|| match (self.kind.classic_size(), self.kind.page_map()) {
            (Some(_), _) => match self.manufacturer_block() {
                Some(block) => Some(block.uid.into()),
                None => known::<4>(&self.bytes).map(CardId::from),
            },
            (_, Some(_)) => {
                let [u0, u1, u2, _, u3, u4, u5, u6] = known(&self.bytes)?;
                CardId::new(&[u0, u1, u2, u3, u4, u5, u6])
            }
            _ => None,
        })
    }

    /// The ATQA and SAK, or else those usual for the kind.
    pub(super) fn answers_or_usual(&self) -> Option<(Atqa, u8)> {
        let usual_len = if self.kind.page_map().is_some() { 7 } else { 4 };
        let uid_len = self.uid_or_stored().map_or(usual_len, |uid| uid.as_bytes().len());
        let (atqa, sak) = self.kind.usual_answers(uid_len)?;
        Some((self.details.atqa.unwrap_or(atqa), self.details.sak.unwrap_or(sak)))
    }

    /// The answer to GET_VERSION, or else the one usual for the kind.
    pub(super) fn version_or_usual(&self) -> Option<[u8; 8]> {
        self.details.version.or_else(|| self.kind.page_map()?.version())
    }
}

/// Copies as many bytes as both have.
fn copy<B: Copy + Into<Option<u8>>>(from: &[B], to: &mut [Option<u8>]) {
    for (slot, &byte) in to.iter_mut().zip(from) {
        *slot = byte.into();
    }
}

/// The first `N` bytes, if all of them are known.
pub(super) fn known<const N: usize>(bytes: &[Option<u8>]) -> Option<[u8; N]> {
    bytes.get(..N)?.iter().copied().collect::<Option<Vec<u8>>>()?.try_into().ok()
}

impl fmt::Debug for Dump {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dump")
            .field("kind", &self.kind)
            .field("uid", &self.uid)
            .field("block_count", &self.block_count())
            .field("block_size", &self.block_size)
            .field("unknown_bytes", &self.unknown_bytes())
            .field("details", &self.details)
            .finish_non_exhaustive()
    }
}

/// Something does not fit a card's memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShapeError {
    /// Cards of this kind have no memory of one size.
    NoFixedMemory(CardKind),
    /// No ISO 15693 tag has such a memory.
    TagMemory {
        /// The number of blocks asked for.
        block_count: usize,
        /// The bytes in each.
        block_size: usize,
    },
    /// The block is past the end of the memory.
    NoSuchBlock {
        /// The block asked for.
        number: u8,
        /// How many the card has.
        block_count: usize,
    },
    /// The data is not one block long.
    BlockSize {
        /// The bytes given.
        found: usize,
        /// The bytes in a block.
        expected: usize,
    },
}

impl fmt::Display for ShapeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoFixedMemory(kind) => write!(f, "{kind} cards have no memory of a fixed size"),
            Self::TagMemory { block_count, block_size } => write!(
                f,
                "an ISO 15693 tag has 1 to {MAX_BLOCKS} blocks of 1 to {MAX_BLOCK_SIZE} bytes, \
                 not {block_count} of {block_size}"
            ),
            Self::NoSuchBlock { number, block_count } => {
                write!(f, "there is no block {number} on a card of {block_count} blocks")
            }
            Self::BlockSize { found, expected } => {
                write!(f, "a block has {expected} bytes, not {found}")
            }
        }
    }
}

impl core::error::Error for ShapeError {}
