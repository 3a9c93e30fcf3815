//! What the bytes of a MIFARE Classic dump mean.

use core::{fmt, ops::Range};

use super::{Dump, ShapeError, memory::known};
use crate::card::classic::{AccessBits, InvalidAccessBits, Rights, Sector, Trailer, ValueBlock, is_trailer};
use crate::common::{Block, Key, KeyType};

const KEY_A: Range<usize> = 0..6;
const ACCESS: Range<usize> = 6..10;
const KEY_B: Range<usize> = 10..16;
const ZEROS: Key = Key::new([0; 6]);

impl Dump {
    /// The sectors of a MIFARE Classic dump. Other cards have none.
    pub fn sectors(&self) -> impl Iterator<Item = SectorView<'_>> {
        let sectors = self.kind().classic_size().into_iter().flat_map(|size| size.sectors());
        sectors.map(|sector| SectorView { dump: self, sector })
    }

    /// One sector, if the card has it.
    pub fn sector(&self, sector: Sector) -> Option<SectorView<'_>> {
        self.sectors().nth(sector.number().into())
    }

    /// Stores a trailer as a card sent it, with the keys that are known to open the sector.
    ///
    /// A hidden key that is not given becomes unknown, not the zeros that the card sent for it.
    ///
    /// # Errors
    ///
    /// If the card has no such sector.
    pub fn set_trailer_as_read(
        &mut self,
        sector: Sector,
        as_read: Block,
        key_a: Option<Key>,
        key_b: Option<Key>,
    ) -> Result<(), ShapeError> {
        let readable = Trailer::from_block(as_read).ok().filter(|trailer| trailer.access.key_b_is_readable());
        let key_b = readable.map(|trailer| trailer.key_b).or(key_b);
        let mut bytes = as_read.to_bytes().map(Some);
        for (range, key) in [(KEY_A, key_a), (KEY_B, key_b)] {
            bytes[range].copy_from_slice(&key.map_or([None; 6], |key| key.to_bytes().map(Some)));
        }
        self.set_block(sector.trailer_block(), &bytes)
    }

    /// The bytes of a sector; none if the card lacks it.
    pub(super) fn sector_bytes_mut(&mut self, sector: Sector) -> &mut [Option<u8>] {
        let size = self.block_size();
        let start = usize::from(sector.first_block()) * size;
        self.bytes_mut().get_mut(start..start + usize::from(sector.block_count()) * size).unwrap_or_default()
    }

    /// Makes one of a sector's keys unknown.
    pub(super) fn forget_key(&mut self, sector: Sector, key: KeyType) {
        if let Some(trailer) = self.sector_bytes_mut(sector).last_chunk_mut::<16>() {
            trailer[if key == KeyType::A { KEY_A } else { KEY_B }].fill(None);
        }
    }
}

/// One sector of a [`Dump`].
#[derive(Debug, Clone, Copy)]
pub struct SectorView<'a> {
    dump: &'a Dump,
    sector: Sector,
}

impl<'a> SectorView<'a> {
    /// Which sector it is.
    pub fn sector(self) -> Sector {
        self.sector
    }

    /// Whether it is the card's last sector.
    pub(super) fn is_last(self) -> bool {
        usize::from(self.sector.trailer_block()) + 1 == self.dump.block_count()
    }

    fn field<const N: usize>(self, range: Range<usize>) -> Option<[u8; N]> {
        known(self.dump.block(self.sector.trailer_block())?.get(range)?)
    }

    /// What the dump holds for one of the keys.
    pub fn key(self, key: KeyType) -> StoredKey {
        let bytes = match key {
            KeyType::A => self.field(KEY_A),
            KeyType::B => self.field(KEY_B),
            _ => None,
        };
        match bytes.map(Key::new) {
            None => StoredKey::Unknown,
            Some(key) if key == ZEROS => StoredKey::Zeros,
            Some(key) => StoredKey::Known(key),
        }
    }

    /// The access bits; `None` if they are unknown.
    pub fn access(self) -> Option<Result<AccessBits, InvalidAccessBits>> {
        self.field(ACCESS).map(AccessBits::from_bytes)
    }

    /// The trailer, if it is safe to write to a card.
    ///
    /// # Errors
    ///
    /// If part of it is unknown, its access bits are invalid, or a key is [zeros](StoredKey::Zeros).
    pub fn trailer(self) -> Result<Trailer, UnusableTrailer> {
        let trailer = self.trailer_trusting_zeros()?;
        match [KeyType::A, KeyType::B].into_iter().find(|key| self.key(*key) == StoredKey::Zeros) {
            Some(key) => Err(UnusableTrailer::ZeroKey(key)),
            None => Ok(trailer),
        }
    }

    /// The trailer, for a caller who knows that any key of zeros in it is real.
    ///
    /// # Errors
    ///
    /// If part of it is unknown, or its access bits are invalid.
    pub fn trailer_trusting_zeros(self) -> Result<Trailer, UnusableTrailer> {
        let access = self.access().ok_or(UnusableTrailer::UnknownAccessBits)?;
        let access = access.map_err(UnusableTrailer::InvalidAccessBits)?;
        let [_, _, _, user_byte] = self.field(ACCESS).ok_or(UnusableTrailer::UnknownAccessBits)?;
        let key = |key| self.key(key).to_try().ok_or(UnusableTrailer::UnknownKey(key));
        Ok(Trailer { key_a: key(KeyType::A)?, access, user_byte, key_b: key(KeyType::B)? })
    }

    /// The sector's blocks, the trailer last.
    pub fn blocks(self) -> impl Iterator<Item = BlockView<'a>> {
        let access = self.access().and_then(Result::ok);
        self.sector.blocks().filter_map(move |number| {
            let bytes = self.dump.block(number)?;
            let content = match known(bytes).map(|bytes| ValueBlock::from_block(Block::new(bytes))) {
                _ if number == 0 => BlockContent::Manufacturer,
                _ if is_trailer(number) => BlockContent::Trailer,
                Some(Ok(value)) => BlockContent::Value(value),
                Some(Err(_)) => BlockContent::Data,
                None => BlockContent::Unknown,
            };
            Some(BlockView { number, bytes, content, rights: access.map(|access| access.rights(number)) })
        })
    }
}

/// One block of a [`SectorView`]. `Debug` leaves out its bytes, which may be keys.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct BlockView<'a> {
    /// Its number on the card.
    pub number: u8,
    /// Its bytes, with `None` for each unknown one.
    pub bytes: &'a [Option<u8>],
    /// What they are.
    pub content: BlockContent,
    /// What each key may do with it; `None` if the access bits are unknown or invalid.
    pub rights: Option<Rights>,
}

impl fmt::Debug for BlockView<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BlockView")
            .field("number", &self.number)
            .field("content", &self.content)
            .field("rights", &self.rights)
            .finish_non_exhaustive()
    }
}

/// What a block holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum BlockContent {
    /// Block 0: the UID and the maker's data.
    Manufacturer,
    /// Keys and access bits.
    Trailer,
    /// A well-formed value.
    Value(ValueBlock),
    /// Any other data.
    Data,
    /// Data of which some or all is unknown.
    Unknown,
}

/// What a dump holds for a key.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StoredKey {
    /// The key.
    Known(Key),
    /// Six zeros. That is a possible key, but far more often a card sent them in place of a hidden
    /// key, or a file format had no way to say "unknown".
    Zeros,
    /// Some or all of it is unknown.
    Unknown,
}

impl StoredKey {
    /// The key to try in an authentication, where wrong zeros do no harm.
    pub(crate) fn to_try(self) -> Option<Key> {
        match self {
            Self::Known(key) => Some(key),
            Self::Zeros => Some(ZEROS),
            Self::Unknown => None,
        }
    }
}

/// Why a dump's trailer must not be written to a card.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum UnusableTrailer {
    /// The access bits or the user byte are unknown.
    UnknownAccessBits,
    /// The access bits would block the sector.
    InvalidAccessBits(InvalidAccessBits),
    /// This key is unknown.
    UnknownKey(KeyType),
    /// This key is zeros, which may stand for one that could not be read.
    ZeroKey(KeyType),
}

impl fmt::Display for UnusableTrailer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letter = |key: &KeyType| if *key == KeyType::A { 'A' } else { 'B' };
        match self {
            Self::UnknownAccessBits => f.write_str("the access bits are unknown"),
            Self::InvalidAccessBits(error) => error.fmt(f),
            Self::UnknownKey(key) => write!(f, "key {} is unknown", letter(key)),
            Self::ZeroKey(key) => write!(f, "key {} is zeros, as a card sends for a key that it hides", letter(key)),
        }
    }
}

impl core::error::Error for UnusableTrailer {}
