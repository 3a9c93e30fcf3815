//! A block that holds a number, in copies by which a card tells it from other data.
//!
//! ```text
//! value (4) | !value (4) | value (4) | address | !address | address | !address
//! ```
//!
//! The value is signed, with its low byte first.

use core::fmt;

use crate::common::Block;

/// A block in the form that increment and decrement need.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ValueBlock {
    /// The amount.
    pub value: i32,
    /// A byte that is free for the application; by custom, the number of the block.
    pub address: u8,
}

impl ValueBlock {
    /// Reads a block that holds its value three times and its address four times.
    ///
    /// # Errors
    ///
    /// If the copies differ, as they do in ordinary data and after a torn write.
    pub fn from_block(block: Block) -> Result<Self, NotAValueBlock> {
        let [v0, v1, v2, v3, .., address, _, _, _] = block.to_bytes();
        let candidate = Self { value: i32::from_le_bytes([v0, v1, v2, v3]), address };
        if candidate.to_block() == block { Ok(candidate) } else { Err(NotAValueBlock) }
    }

    /// The block to write.
    pub fn to_block(self) -> Block {
        let [v0, v1, v2, v3] = self.value.to_le_bytes();
        let at = self.address;
        Block::new([v0, v1, v2, v3, !v0, !v1, !v2, !v3, v0, v1, v2, v3, at, !at, at, !at])
    }
}

/// The block's copies of its value or address differ.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct NotAValueBlock;

impl fmt::Display for NotAValueBlock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the block does not hold a value")
    }
}

impl core::error::Error for NotAValueBlock {}
