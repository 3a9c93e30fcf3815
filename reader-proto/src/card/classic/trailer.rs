//! The block that holds a sector's keys.
//!
//! ```text
//! key A (6) | access bits (3) | user byte | key B (6)
//! ```

use super::{AccessBits, InvalidAccessBits};
use crate::common::{Block, Key};

/// The last block of a sector: its keys and access bits. The default is the factory's.
///
/// A card sends zeros in place of the keys that it hides. Set both keys before writing back a
/// trailer that came from a card, or those zeros become its keys.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Trailer {
    /// Key A, bytes 0 to 5.
    pub key_a: Key,
    /// The access bits, bytes 6 to 8.
    pub access: AccessBits,
    /// Byte 9, which is free for the application.
    pub user_byte: u8,
    /// Key B, bytes 10 to 15.
    pub key_b: Key,
}

impl Trailer {
    /// The trailer of a new card.
    pub const FACTORY: Self = Self::new(Key::new([0xFF; 6]), AccessBits::FACTORY, Key::new([0xFF; 6]));

    /// A trailer with the factory's user byte.
    pub const fn new(key_a: Key, access: AccessBits, key_b: Key) -> Self {
        Self { key_a, access, user_byte: 0x69, key_b }
    }

    /// Splits a block into its parts.
    ///
    /// # Errors
    ///
    /// If the access bits do not match their inverted copy.
    pub fn from_block(block: Block) -> Result<Self, InvalidAccessBits> {
        let [head @ .., user_byte, b0, b1, b2, b3, b4, b5] = block.to_bytes();
        let [key_a @ .., six, seven, eight] = head;
        Ok(Self {
            key_a: Key::new(key_a),
            access: AccessBits::from_bytes([six, seven, eight])?,
            user_byte,
            key_b: Key::new([b0, b1, b2, b3, b4, b5]),
        })
    }

    /// The block to write.
    pub fn to_block(self) -> Block {
        let [a0, a1, a2, a3, a4, a5] = self.key_a.to_bytes();
        let [six, seven, eight] = self.access.to_bytes();
        let [b0, b1, b2, b3, b4, b5] = self.key_b.to_bytes();
        let user = self.user_byte;
        Block::new([a0, a1, a2, a3, a4, a5, six, seven, eight, user, b0, b1, b2, b3, b4, b5])
    }

    /// What a card sends when this trailer is read: zeros for key A, and for key B unless it is
    /// [readable](AccessBits::key_b_is_readable).
    pub fn as_read(self) -> Block {
        let hidden = Key::new([0; 6]);
        let key_b = if self.access.key_b_is_readable() { self.key_b } else { hidden };
        Self { key_a: hidden, key_b, ..self }.to_block()
    }
}

impl Default for Trailer {
    fn default() -> Self {
        Self::FACTORY
    }
}
