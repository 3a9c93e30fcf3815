//! Which blocks make up which sector.
//!
//! ```text
//! sectors  0 to 31    4 blocks each    blocks   0 to 127
//! sectors 32 to 39   16 blocks each    blocks 128 to 255
//! ```
//!
//! A smaller card has the first of these sectors. The last block of each sector is its trailer.

use core::{
    fmt,
    ops::{Range, RangeInclusive},
};

/// The bytes in a block.
pub const BLOCK_SIZE: usize = 16;

/// Sectors before this one have 4 blocks; the rest have 16.
const FIRST_LARGE_SECTOR: u8 = 32;
const FIRST_LARGE_BLOCK: u8 = 4 * FIRST_LARGE_SECTOR;

/// How much memory a card has.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Size {
    /// 320 bytes in 5 sectors.
    Mini,
    /// 1,024 bytes in 16 sectors.
    OneK,
    /// 2,048 bytes in 32 sectors.
    TwoK,
    /// 4,096 bytes in 40 sectors.
    FourK,
}

impl Size {
    /// Every size, smallest first.
    pub const ALL: &[Self] = &[Self::Mini, Self::OneK, Self::TwoK, Self::FourK];

    /// The number of sectors.
    pub const fn sector_count(self) -> u8 {
        match self {
            Self::Mini => 5,
            Self::OneK => 16,
            Self::TwoK => 32,
            Self::FourK => 40,
        }
    }

    /// The number of blocks, trailers included.
    pub const fn block_count(self) -> usize {
        Sector(self.sector_count() - 1).trailer_block() as usize + 1
    }

    /// Whether the card has this block.
    pub const fn has_block(self, block: u8) -> bool {
        (block as usize) < self.block_count()
    }

    /// The card's sectors, in order.
    pub fn sectors(self) -> impl DoubleEndedIterator<Item = Sector> + ExactSizeIterator + Clone {
        (0..self.sector_count()).map(Sector)
    }
}

/// One of the 40 sectors that a card can have.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Sector(u8);

impl Sector {
    /// The sector with this number, from 0 to 39.
    pub const fn new(number: u8) -> Option<Self> {
        if number < Size::FourK.sector_count() { Some(Self(number)) } else { None }
    }

    /// The sector that a block is in.
    pub const fn containing(block: u8) -> Self {
        match block.checked_sub(FIRST_LARGE_BLOCK) {
            None => Self(block / 4),
            Some(offset) => Self(FIRST_LARGE_SECTOR + offset / 16),
        }
    }

    /// The sector's number.
    pub const fn number(self) -> u8 {
        self.0
    }

    /// The number of blocks, the trailer included: 4, or 16 from sector 32 on.
    pub const fn block_count(self) -> u8 {
        if self.0 < FIRST_LARGE_SECTOR { 4 } else { 16 }
    }

    /// The sector's first block.
    pub const fn first_block(self) -> u8 {
        match self.0.checked_sub(FIRST_LARGE_SECTOR) {
            None => self.0.wrapping_mul(4),
            Some(index) => FIRST_LARGE_BLOCK.wrapping_add(index.wrapping_mul(16)),
        }
    }

    /// The sector's last block, which holds its keys and access bits.
    pub const fn trailer_block(self) -> u8 {
        self.first_block().wrapping_add(self.block_count() - 1)
    }

    /// Every block, the trailer last.
    pub const fn blocks(self) -> RangeInclusive<u8> {
        self.first_block()..=self.trailer_block()
    }

    /// Every block but the trailer. In sector 0 that includes the read-only block 0.
    pub const fn data_blocks(self) -> Range<u8> {
        self.first_block()..self.trailer_block()
    }
}

impl fmt::Display for Sector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Whether a block is the last of its sector.
pub const fn is_trailer(block: u8) -> bool {
    block == Sector::containing(block).trailer_block()
}

/// Which of a sector's four access conditions governs a block; 3 is the trailer's.
pub(super) const fn access_group(block: u8) -> u8 {
    // In a large sector, each of the first three governs five blocks.
    if block < FIRST_LARGE_BLOCK { block % 4 } else { (block % 16) / 5 }
}
