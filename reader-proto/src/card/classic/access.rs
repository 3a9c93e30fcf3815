//! A sector's access bits.
//!
//! Each of a sector's four groups of blocks has the bits C1, C2 and C3. A card stores the four C1 bits as one nibble,
//! likewise C2 and C3, and each nibble a second time inverted:
//!
//! ```text
//! byte 6: !C2 !C1    byte 7: C1 !C3    byte 8: C3 C2
//! ```

use core::fmt;

use super::{DataRights, Rights, TrailerRights, geometry::access_group};
use crate::common::KeyType;

/// The bits C1, C2 and C3 of a group of blocks, named as in NXP's tables.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Condition {
    /// Data: anything, with either key. Trailer: key A writes the keys; permanent.
    C000,
    /// Data: a value that can only go down. Trailer: key A does everything.
    C001,
    /// Data: read-only. Trailer: nothing changes, and key B is readable; permanent.
    C010,
    /// Data: key B reads and writes. Trailer: key B writes everything.
    C011,
    /// Data: either key reads, key B writes. Trailer: key B writes the keys; permanent.
    C100,
    /// Data: key B reads. Trailer: key B writes the access bits.
    C101,
    /// Data: a value that either key lowers and key B raises. Trailer: nothing changes; permanent.
    C110,
    /// Data: no access. Trailer: nothing changes; permanent.
    C111,
}

impl Condition {
    const fn from_bits(bits: u8) -> Self {
        match bits & 0b111 {
            0b000 => Self::C000,
            0b001 => Self::C001,
            0b010 => Self::C010,
            0b011 => Self::C011,
            0b100 => Self::C100,
            0b101 => Self::C101,
            0b110 => Self::C110,
            _ => Self::C111,
        }
    }

    /// The condition of group `group`, from nibbles that hold one bit for each group.
    const fn of_group(group: u32, [c1, c2, c3]: [u8; 3]) -> Self {
        let c1 = c1.wrapping_shr(group) & 1;
        let c2 = c2.wrapping_shr(group) & 1;
        let c3 = c3.wrapping_shr(group) & 1;
        Self::from_bits((c1 << 2) | (c2 << 1) | c3)
    }

    /// C1 for `position` 2, C2 for 1, and C3 for 0.
    const fn bit(self, position: u32) -> u8 {
        (self as u8).wrapping_shr(position) & 1
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:03b}", *self as u8)
    }
}

/// Who may do what in a sector: bytes 6 to 8 of its trailer.
///
/// A card stores each bit twice, once inverted, and blocks a sector for good when the copies
/// differ. No value of this type has such bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AccessBits {
    data: [Condition; 3],
    trailer: Condition,
}

impl AccessBits {
    /// `FF 07 80`, as cards are delivered: key A does everything, and key B is only data.
    pub const FACTORY: Self = Self::new([Condition::C000; 3], Condition::C001);

    /// `78 77 88`: either key reads, and key B writes data and the trailer.
    pub const KEY_B_WRITES: Self = Self::new([Condition::C100; 3], Condition::C011);

    /// `08 77 8F`: either key reads and debits; key B credits, and writes data and the trailer.
    pub const PURSE: Self = Self::new([Condition::C110; 3], Condition::C011);

    /// Takes the conditions of the three groups of data blocks, and of the trailer.
    ///
    /// A group is one block, or five in a sector of 16 blocks.
    pub const fn new(data: [Condition; 3], trailer: Condition) -> Self {
        Self { data, trailer }
    }

    /// Reads bytes 6 to 8 of a trailer.
    ///
    /// # Errors
    ///
    /// If the inverted copy does not match.
    pub const fn from_bytes(bytes: [u8; 3]) -> Result<Self, InvalidAccessBits> {
        let [six, seven, eight] = bytes;
        let nibbles = [seven >> 4, eight & 0x0F, eight >> 4];
        let data = [Condition::of_group(0, nibbles), Condition::of_group(1, nibbles), Condition::of_group(2, nibbles)];
        let access = Self::new(data, Condition::of_group(3, nibbles));
        let [valid_six, valid_seven, _] = access.to_bytes();
        if six == valid_six && seven == valid_seven { Ok(access) } else { Err(InvalidAccessBits { bytes }) }
    }

    /// Bytes 6 to 8 of a trailer.
    pub const fn to_bytes(self) -> [u8; 3] {
        let c1 = self.nibble(2);
        let c2 = self.nibble(1);
        let c3 = self.nibble(0);
        [from_nibbles(!c2, !c1), from_nibbles(c1, !c3), from_nibbles(c3, c2)]
    }

    /// One [bit](Condition::bit) of each group's condition, with group 0 lowest.
    const fn nibble(self, position: u32) -> u8 {
        let [first, second, third] = self.data;
        let data = first.bit(position) | (second.bit(position) << 1) | (third.bit(position) << 2);
        data | (self.trailer.bit(position) << 3)
    }

    /// The condition that governs a block of the sector, given by its number on the card.
    pub const fn condition(self, block: u8) -> Condition {
        let [first, second, third] = self.data;
        match access_group(block) {
            0 => first,
            1 => second,
            2 => third,
            _ => self.trailer,
        }
    }

    /// What each key may do with a block of the sector, given by its number on the card.
    ///
    /// These are the rights in effect: block 0 never changes, and a
    /// [readable key B](Self::key_b_is_readable) may do nothing.
    pub const fn rights(self, block: u8) -> Rights {
        match self.data_rights(block) {
            Some(rights) => Rights::Data(rights),
            None => Rights::Trailer(self.trailer_rights()),
        }
    }

    /// The [rights](Self::rights) to a data block; `None` for a trailer.
    pub const fn data_rights(self, block: u8) -> Option<DataRights> {
        if super::is_trailer(block) {
            return None;
        }
        let mut rights = DataRights::under(self.condition(block));
        if self.key_b_is_readable() {
            rights = rights.without_key_b();
        }
        Some(if block == 0 { rights.read_only() } else { rights })
    }

    /// What each key may do with the parts of the trailer.
    pub const fn trailer_rights(self) -> TrailerRights {
        TrailerRights::under(self.trailer)
    }

    /// Whether a key may read a block. A trailer still comes with zeros for its hidden keys.
    pub const fn may_read(self, block: u8, key: KeyType) -> bool {
        match self.rights(block) {
            Rights::Data(rights) => rights.read.permits(key),
            Rights::Trailer(rights) => rights.read_access_bits.permits(key),
        }
    }

    /// Whether a key may write the whole of a block.
    pub const fn may_write(self, block: u8, key: KeyType) -> bool {
        match self.rights(block) {
            Rights::Data(rights) => rights.write.permits(key),
            Rights::Trailer(rights) => {
                rights.write_key_a.permits(key)
                    && rights.write_access_bits.permits(key)
                    && rights.write_key_b.permits(key)
            }
        }
    }

    /// Whether key B can be read. It is then only data: it authenticates, but opens nothing.
    pub const fn key_b_is_readable(self) -> bool {
        !self.trailer_rights().read_key_b.is_never()
    }

    /// Whether these access bits, once written, can never be changed.
    pub const fn is_permanent(self) -> bool {
        self.trailer_rights().write_access_bits.is_never()
    }
}

const fn from_nibbles(high: u8, low: u8) -> u8 {
    (high << 4) | (low & 0x0F)
}

impl Default for AccessBits {
    fn default() -> Self {
        Self::FACTORY
    }
}

impl fmt::Display for AccessBits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [six, seven, eight] = self.to_bytes();
        write!(f, "{six:02X}{seven:02X}{eight:02X}")
    }
}

/// Access bits whose inverted copy does not match.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvalidAccessBits {
    /// Bytes 6 to 8 of the trailer.
    pub bytes: [u8; 3],
}

impl fmt::Display for InvalidAccessBits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [six, seven, eight] = self.bytes;
        write!(
            f,
            "access bits {six:02X}{seven:02X}{eight:02X} do not match their inverted copy, \
             and would block the sector for good"
        )
    }
}

impl core::error::Error for InvalidAccessBits {}
