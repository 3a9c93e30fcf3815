//! The capability containers of Type 2 and Type 5 tags: a few bytes that say how large the area is, and who may use it.

use super::Error;
use super::area::Area;
use crate::card::CardKind;
use crate::card::ultralight::{PAGE_SIZE, PageMap};

const MAGIC: u8 = 0xE1;
/// The magic number of a Type 5 tag whose blocks have two-byte numbers.
const MAGIC_OF_LARGE_TAG: u8 = 0xE2;
const MAJOR_VERSION: u8 = 1;
/// A container counts the area in units of this many bytes.
const SIZE_UNIT: usize = 8;

/// The page of a Type 2 tag's container. Its bits can only be set.
pub(crate) const TYPE2_PAGE: u8 = 3;
pub(crate) const TYPE2_ADDRESS: usize = 12;
pub(crate) const TYPE2_AREA_START: usize = 16;
const TYPE2_VERSION_1_0: u8 = 0x10;

pub(crate) const TYPE5_SHORT_SIZE: usize = 4;
const TYPE5_LONG_SIZE: usize = 8;
const TYPE5_VERSION_1_0: u8 = 0x40;
// In the last of its first four bytes.
const LARGER_THAN_SAID: u8 = 0x04;
const NEEDS_OPTION_FLAG: u8 = 0x10;

/// What a tag says of its NDEF data.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Container {
    pub(crate) area: Area,
    pub(crate) readable: bool,
    pub(crate) writable: bool,
}

impl Container {
    /// Reads page 3. The area ends with the chip's user pages, whatever the container claims.
    pub(crate) fn of_type2(page: [u8; 4], map: PageMap) -> Result<Self, Error> {
        let [MAGIC, version, size @ 1..=0xFF, access] = page else { return Err(Error::NotFormatted) };
        check_version(version >> 4)?;
        let end = area_end(TYPE2_AREA_START, size.into()).min(user_end(map));
        Ok(Self {
            area: Area::with_holes(TYPE2_AREA_START..end),
            readable: access >> 4 == 0,
            writable: access & 0x0F == 0,
        })
    }

    /// Reads a tag's first bytes. The area ends with the memory, since many makers count the container in.
    pub(crate) fn of_type5(start: [u8; 8], memory_size: usize) -> Result<Self, Error> {
        let [MAGIC | MAGIC_OF_LARGE_TAG, version_and_access, short_size, features, ref long_form @ ..] = start else {
            return Err(Error::NotFormatted);
        };
        let addresses = match (short_size, *long_form) {
            // A torn write of a short container leaves its size zero too, but no zeros behind it.
            (0, [0, 0, high, low]) if [high, low] != [0, 0] => {
                TYPE5_LONG_SIZE..area_end(TYPE5_LONG_SIZE, u16::from_be_bytes([high, low]))
            }
            (0, _) => return Err(Error::NotFormatted),
            (0xFF, _) if features & LARGER_THAN_SAID != 0 => TYPE5_SHORT_SIZE..memory_size,
            _ => TYPE5_SHORT_SIZE..area_end(TYPE5_SHORT_SIZE, short_size.into()),
        };
        // From the top: the major version, the minor one, read access and write access, two bits each.
        check_version(version_and_access >> 6)?;
        Ok(Self {
            area: Area::whole(addresses.start..addresses.end.min(memory_size)),
            readable: version_and_access & 0x0C == 0,
            writable: version_and_access & 0x03 == 0,
        })
    }
}

/// Page 3 of a newly formatted Type 2 tag.
pub(crate) fn new_type2(map: PageMap) -> [u8; 4] {
    [MAGIC, TYPE2_VERSION_1_0, size_code(user_end(map).saturating_sub(TYPE2_AREA_START)), 0]
}

/// The TLV that tells a phone where a chip's dynamic lock bits are, as NXP gives it for each chip.
pub(crate) fn lock_control(kind: CardKind) -> &'static [u8] {
    match kind {
        CardKind::UltralightC | CardKind::Ntag203 => &[0x01, 0x03, 0xA0, 0x10, 0x44],
        CardKind::Ultralight21 => &[0x01, 0x03, 0x90, 0x0A, 0x34],
        CardKind::Ntag213 => &[0x01, 0x03, 0xA0, 0x0C, 0x34],
        _ => &[],
    }
}

/// The first bytes of a newly formatted Type 5 tag; `None` if it is too small for any area.
pub(crate) fn new_type5(memory_size: usize, needs_option_flag: bool) -> Option<[u8; 4]> {
    let size = size_code(memory_size.saturating_sub(TYPE5_SHORT_SIZE));
    let features = if needs_option_flag { NEEDS_OPTION_FLAG } else { 0 };
    (size > 0).then_some([MAGIC, TYPE5_VERSION_1_0, size, features])
}

/// A later minor version stays readable; a later major one does not.
pub(super) fn check_version(major: u8) -> Result<(), Error> {
    if major == MAJOR_VERSION { Ok(()) } else { Err(Error::UnknownVersion(major)) }
}

fn area_end(start: usize, size_code: u16) -> usize {
    usize::from(size_code).saturating_mul(SIZE_UNIT).saturating_add(start)
}

fn size_code(area_size: usize) -> u8 {
    u8::try_from(area_size / SIZE_UNIT).unwrap_or(u8::MAX)
}

/// The address after a Type 2 tag's last user page.
pub(crate) fn user_end(map: PageMap) -> usize {
    usize::from(map.user_pages().end).saturating_mul(PAGE_SIZE)
}
