//! NDEF on MIFARE Classic, through the application directory (MAD).
//!
//! The directory names the application that owns each sector. Its first part is blocks 1 and 2, for sectors 1 to 15;
//! on larger cards, the second is blocks 64 to 66, for sectors 17 to 39. Each part is a checksum, a byte about the
//! publisher, and two bytes for each sector. The free byte in a trailer says, in sector 0, that there is a directory,
//! and in an NDEF sector, who may read and write.

use core::ops::Range;

use super::area::{Area, SectorSet};
use super::container::{Container, check_version};
use super::{Error, Flaw};
use crate::card::classic::{AccessBits, BLOCK_SIZE, Condition, Sector, Size, Trailer};
use crate::common::Key;

/// Key A of the directory's sectors.
const DIRECTORY_KEY: Key = Key::new([0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5]);
/// Key A of NDEF sectors.
const NDEF_KEY: Key = Key::new([0xD3, 0xF7, 0xD3, 0xF7, 0xD3, 0xF7]);

/// Where the free byte is in a trailer.
const USER_BYTE: usize = 9;
/// The bytes in the larger part of a directory.
pub(crate) const MAX_PART_SIZE: usize = 48;
/// Where the TLVs start on a card that is all NDEF: block 4.
pub(crate) const FIRST_NDEF_ADDRESS: usize = 4 * BLOCK_SIZE;

const NDEF_APPLICATION: [u8; 2] = [0x03, 0xE1];
/// What phones write as the byte about the publisher.
const USUAL_INFO: u8 = 0x01;

// The free byte of sector 0.
const HAS_DIRECTORY: u8 = 0x80;
const SEVERAL_APPLICATIONS: u8 = 0x40;
const VERSION_BITS: u8 = 0x03;

/// The free byte of an NDEF sector: version 1.0, and anyone may read and write.
const OPEN_TO_ALL: u8 = 0x40;
/// The same, but nobody may write.
const READ_ONLY: u8 = 0x43;
/// Either key reads and writes the data, and key B the trailer: `7F 07 88`.
const NDEF_ACCESS: AccessBits = AccessBits::new([Condition::C000; 3], Condition::C011);

/// One part of a directory.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    First,
    Second,
}

impl Part {
    /// The parts that a card has, by the free byte of sector 0.
    pub(crate) fn listed_by(user_byte: u8, size: Size) -> Result<&'static [Self], Error> {
        if user_byte & HAS_DIRECTORY == 0 {
            return Err(Error::NotFormatted);
        }
        match user_byte & VERSION_BITS {
            1 => Ok(&[Self::First]),
            2 => Ok(Self::all_of(size)),
            _ => Err(Error::NotFormatted),
        }
    }

    /// The parts that it takes to list a whole card.
    pub(crate) fn all_of(size: Size) -> &'static [Self] {
        if size > Size::OneK { &[Self::First, Self::Second] } else { &[Self::First] }
    }

    fn is_in(sector: Sector) -> bool {
        sector == Self::First.sector() || sector == Self::Second.sector()
    }

    pub(crate) fn sector(self) -> Sector {
        Sector::containing(self.blocks().start)
    }

    pub(crate) fn blocks(self) -> Range<u8> {
        match self {
            Self::First => 1..3,
            Self::Second => 64..67,
        }
    }

    pub(crate) fn addresses(self) -> Range<usize> {
        address_of(self.blocks().start)..address_of(self.blocks().end)
    }

    /// Adds the sectors that this part, with these bytes, gives to NDEF.
    pub(crate) fn add_ndef_sectors(self, bytes: &[u8], size: Size, sectors: &mut SectorSet) -> Result<(), Error> {
        let [stored_checksum, checked @ ..] = bytes else { return Err(Error::NotFormatted) };
        if *stored_checksum != checksum(checked) {
            return Err(Error::bad_layout(self.addresses().start, Flaw::DirectoryChecksum));
        }
        let (entries, _) = bytes.as_chunks::<2>();
        for (sector, entry) in self.listed_sectors(size).zip(entries.iter().skip(1)) {
            if *entry == NDEF_APPLICATION {
                sectors.insert(sector);
            }
        }
        Ok(())
    }

    /// The bytes that give all of its sectors to NDEF. The first part has only 32 of them.
    pub(crate) fn for_ndef(self, size: Size) -> [u8; MAX_PART_SIZE] {
        let mut bytes = [0; MAX_PART_SIZE];
        let [stored_checksum, checked @ ..] = &mut bytes;
        let [info, entries @ ..] = checked;
        *info = USUAL_INFO;
        for (_, entry) in self.listed_sectors(size).zip(entries.as_chunks_mut().0) {
            *entry = NDEF_APPLICATION;
        }
        let checked_size = self.addresses().len().saturating_sub(1);
        *stored_checksum = checksum(checked.get(..checked_size).unwrap_or_default());
        bytes
    }

    /// The sectors that its entries stand for, as far as the card has them.
    fn listed_sectors(self, size: Size) -> impl Iterator<Item = Sector> {
        let numbers = if self == Self::First { 1..16 } else { 17..40 };
        size.sectors().filter(move |sector| numbers.contains(&sector.number()))
    }
}

/// What a card says of its NDEF data, by its NDEF sectors and the free byte of the first.
pub(crate) fn container(sectors: SectorSet, user_byte: u8) -> Result<Container, Error> {
    // From the top: the major version, the minor one, read access and write access, two bits each.
    check_version(user_byte >> 6)?;
    Ok(Container { area: Area::of_sectors(sectors), readable: user_byte & 0x0C == 0, writable: user_byte & 0x03 == 0 })
}

/// Whether the free byte of a sector marks it as read-only NDEF.
pub(crate) fn is_marked_read_only(user_byte: u8) -> bool {
    user_byte == READ_ONLY
}

/// The key A that a sector has on an NDEF tag.
pub(crate) fn public_key(sector: Sector) -> &'static Key {
    if Part::is_in(sector) { &DIRECTORY_KEY } else { &NDEF_KEY }
}

/// The trailer of a sector on a card that is all NDEF.
pub(crate) fn trailer(sector: Sector, size: Size, key_b: Key) -> Trailer {
    if !Part::is_in(sector) {
        return Trailer { key_a: NDEF_KEY, access: NDEF_ACCESS, user_byte: OPEN_TO_ALL, key_b };
    }
    let version = if Part::all_of(size).contains(&Part::Second) { 2 } else { 1 };
    let user_byte = HAS_DIRECTORY | SEVERAL_APPLICATIONS | version;
    Trailer { key_a: DIRECTORY_KEY, access: AccessBits::KEY_B_WRITES, user_byte, key_b }
}

/// The address of the free byte in a sector's trailer.
pub(crate) fn user_byte_address(sector: Sector) -> usize {
    address_of(sector.trailer_block()).saturating_add(USER_BYTE)
}

fn address_of(block: u8) -> usize {
    usize::from(block).saturating_mul(BLOCK_SIZE)
}

/// CRC-8/MIFARE-MAD.
fn checksum(bytes: &[u8]) -> u8 {
    const INITIAL: u8 = 0xC7;
    const POLYNOMIAL: u8 = 0x1D;

    let mut crc = INITIAL;
    for byte in bytes {
        crc ^= byte;
        for _ in 0..8 {
            let overflows = crc & 0x80 != 0;
            crc <<= 1;
            if overflows {
                crc ^= POLYNOMIAL;
            }
        }
    }
    crc
}
