//! Blocks of any card: their contents, sets of their numbers, and how many a card has.

use core::fmt;
use core::ops::{Deref, RangeInclusive};

use super::Rejection;
use crate::common::Block;

const MAX_BLOCK_SIZE: usize = 32;

/// The contents of a block or page. It is used as a slice, and displays as hex.
///
/// `Debug` shows only the length, since a block may hold keys.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BlockData {
    bytes: [u8; MAX_BLOCK_SIZE],
    len: u8,
}

impl BlockData {
    /// Keeps as many bytes as the largest block has.
    pub(super) fn new(source: &[u8]) -> Self {
        let mut bytes = [0; MAX_BLOCK_SIZE];
        for (slot, byte) in bytes.iter_mut().zip(source) {
            *slot = *byte;
        }
        Self { bytes, len: source.len().min(MAX_BLOCK_SIZE) as u8 }
    }

    /// This as a MIFARE Classic block, if it has 16 bytes.
    pub fn to_block(&self) -> Option<Block> {
        (**self).try_into().ok().map(Block::new)
    }
}

impl From<Block> for BlockData {
    fn from(block: Block) -> Self {
        Self::new(block.as_bytes())
    }
}

impl Deref for BlockData {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        self.bytes.get(..usize::from(self.len)).unwrap_or_default()
    }
}

impl AsRef<[u8]> for BlockData {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl fmt::Display for BlockData {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|byte| write!(f, "{byte:02X}"))
    }
}

impl fmt::Debug for BlockData {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "BlockData({} bytes)", self.len)
    }
}

/// A set of block numbers. It displays as `4-6, 8`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct BlockSet([u8; 32]);

impl BlockSet {
    pub(super) fn insert(&mut self, block: u8) {
        if let Some(bits) = self.0.get_mut(usize::from(block / 8)) {
            *bits |= 1 << (block % 8);
        }
    }

    /// Whether the set has this block.
    pub fn contains(&self, block: u8) -> bool {
        self.0.get(usize::from(block / 8)).is_some_and(|bits| (bits >> (block % 8)) & 1 == 1)
    }

    /// The blocks, lowest first.
    pub fn iter(&self) -> impl Iterator<Item = u8> + use<> {
        let set = *self;
        (0..=u8::MAX).filter(move |block| set.contains(*block))
    }

    /// The number of blocks.
    pub fn len(&self) -> usize {
        self.iter().count()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

impl FromIterator<u8> for BlockSet {
    fn from_iter<I: IntoIterator<Item = u8>>(blocks: I) -> Self {
        let mut set = Self::default();
        blocks.into_iter().for_each(|block| set.insert(block));
        set
    }
}

impl fmt::Display for BlockSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut blocks = self.iter().peekable();
        let mut separator = "";
        while let Some(first) = blocks.next() {
            let mut last = first;
            while let Some(next) = blocks.next_if_eq(&last.wrapping_add(1)) {
                last = next;
            }
            write!(f, "{separator}{first}")?;
            if last > first {
                write!(f, "-{last}")?;
            }
            separator = ", ";
        }
        Ok(())
    }
}

impl fmt::Debug for BlockSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{{{self}}}")
    }
}

/// The size of a card's memory. The pages of an Ultralight or NTAG are its blocks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Memory {
    /// The number of blocks, from 1 to 256. Of a larger ISO 15693 tag, jobs reach only the first 256.
    pub block_count: u16,
    /// The bytes in a block, from 1 to 32.
    pub block_size: u8,
}

impl Memory {
    pub(super) fn last_block(self) -> u8 {
        self.block_count.saturating_sub(1) as u8
    }

    /// The blocks that `size` bytes fill from `first` on.
    pub(super) fn blocks_for(self, first: u8, size: usize) -> Result<RangeInclusive<u8>, Rejection> {
        if first > self.last_block() {
            return Err(Rejection::NoSuchBlock { block: first, memory: self });
        }
        let block_size = usize::from(self.block_size.max(1));
        if size == 0 || !size.is_multiple_of(block_size) {
            return Err(Rejection::BlockSize { found: size, expected: self.block_size });
        }
        let more = u8::try_from((size / block_size).saturating_sub(1)).ok();
        match more.and_then(|more| first.checked_add(more)) {
            Some(last) if last <= self.last_block() => Ok(first..=last),
            _ => Err(Rejection::PastTheEnd { first, memory: self }),
        }
    }

    /// Cuts data into blocks.
    pub(super) fn blocks_of(self, data: &[u8]) -> impl Iterator<Item = &[u8]> {
        data.chunks(self.block_size.max(1).into())
    }
}

impl fmt::Display for Memory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} blocks of {} bytes", self.block_count, self.block_size)
    }
}
