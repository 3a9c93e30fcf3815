//! NDEF on Type 4 tags: an application with two files, reached by APDUs.
//!
//! One file is the capability container, which names the other. That holds the message's length, then the message.

use super::{Error, Flaw};

const SELECT: u8 = 0xA4;
const READ_BINARY: u8 = 0xB0;
const UPDATE_BINARY: u8 = 0xD6;

pub(crate) const CONTAINER_FILE: [u8; 2] = [0xE1, 0x03];
/// The least that a container has, and that every tag can send at once.
pub(crate) const CONTAINER_SIZE: usize = 15;
/// The size of a container that describes an extended file.
pub(crate) const EXTENDED_CONTAINER_SIZE: usize = 17;
/// The bytes of an `UPDATE BINARY` before its data.
pub(crate) const UPDATE_HEADER_SIZE: usize = 5;

/// Where a container has the longest read and the longest write.
const LIMITS_OFFSET: usize = 3;
// The TLV in a container that describes the NDEF file.
const FILE_TLV_OFFSET: usize = 7;
const PLAIN_FILE: u8 = 0x04;
const EXTENDED_FILE: u8 = 0x06;

/// An offset has 15 bits.
pub(crate) const REACHABLE_SIZE: usize = 0x8000;

/// The two generations of the application, which differ in name and in how a file is selected.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Application {
    Current,
    Version1,
}

impl Application {
    pub(crate) fn select(self) -> &'static [u8] {
        match self {
            Self::Current => &[0x00, SELECT, 0x04, 0x00, 0x07, 0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01, 0x00],
            Self::Version1 => &[0x00, SELECT, 0x04, 0x00, 0x07, 0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x00],
        }
    }

    pub(crate) fn select_file(self, [high, low]: [u8; 2]) -> [u8; 7] {
        let without_response_data = if self == Self::Current { 0x0C } else { 0x00 };
        [0x00, SELECT, 0x00, without_response_data, 0x02, high, low]
    }
}

pub(crate) fn read_binary(offset: usize, size: u8) -> [u8; 5] {
    let [.., high, low] = offset.to_be_bytes();
    [0x00, READ_BINARY, high, low, size]
}

pub(crate) fn update_binary_header(offset: usize, size: u8) -> [u8; UPDATE_HEADER_SIZE] {
    let [.., high, low] = offset.to_be_bytes();
    [0x00, UPDATE_BINARY, high, low, size]
}

/// Whether a container that starts with these bytes has two more.
pub(crate) fn is_extended(container: &[u8]) -> bool {
    container.get(FILE_TLV_OFFSET) == Some(&EXTENDED_FILE)
}

/// The NDEF file, as the container describes it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct File {
    pub(crate) id: [u8; 2],
    /// The bytes that hold the message's length: 2, or 4 in an extended file.
    pub(crate) length_size: usize,
    /// The bytes that can be reached, the length included.
    size: usize,
    pub(crate) longest_read: u8,
    pub(crate) longest_write: u8,
    pub(crate) readable: bool,
    writable: bool,
}

impl File {
    pub(crate) fn described_by(container: &[u8]) -> Result<Self, Error> {
        let malformed = |offset| Error::bad_layout(offset, Flaw::Container);
        let [_, _, version, read_high, read_low, write_high, write_low, ref file_tlv @ ..] = *container else {
            return Err(malformed(0));
        };
        if !matches!(version >> 4, 1..=3) {
            return Err(Error::UnknownVersion(version >> 4));
        }
        let (id, length_size, size, access) = match *file_tlv {
            [PLAIN_FILE, 6, a, b, high, low, read, write, ..] => ([a, b], 2, [0, 0, high, low], [read, write]),
            [EXTENDED_FILE, 8, a, b, c, d, e, f, read, write, ..] => ([a, b], 4, [c, d, e, f], [read, write]),
            _ => return Err(malformed(FILE_TLV_OFFSET)),
        };
        let [read_access, write_access] = access;
        let file = Self {
            id,
            length_size,
            size: usize::try_from(u32::from_be_bytes(size)).unwrap_or(usize::MAX).min(REACHABLE_SIZE),
            longest_read: short_limit([read_high, read_low]),
            longest_write: short_limit([write_high, write_low]),
            readable: read_access == 0,
            writable: write_access == 0,
        };
        if file.size < length_size {
            return Err(malformed(FILE_TLV_OFFSET));
        }
        if usize::from(file.longest_read) < CONTAINER_SIZE || file.longest_write == 0 {
            return Err(malformed(LIMITS_OFFSET));
        }
        Ok(file)
    }

    /// Fails if a message of this size cannot be written safely.
    pub(crate) fn check_write(&self, size: usize) -> Result<(), Error> {
        if !self.writable {
            return Err(Error::ReadOnly);
        }
        // A length that takes two updates could be cut between them.
        if usize::from(self.longest_write) < self.length_size {
            return Err(Error::bad_layout(LIMITS_OFFSET, Flaw::Container));
        }
        if size > self.capacity() { Err(Error::too_long(size, self.capacity())) } else { Ok(()) }
    }

    /// The longest message that fits.
    fn capacity(&self) -> usize {
        self.size.saturating_sub(self.length_size)
    }

    /// The size of the message in a file that starts with these bytes.
    pub(crate) fn message_size(&self, start: &[u8]) -> Result<usize, Error> {
        let mut size: usize = 0;
        for byte in start.iter().take(self.length_size) {
            size = size.saturating_mul(256).saturating_add(usize::from(*byte));
        }
        if size > self.capacity() { Err(Error::bad_layout(0, Flaw::PastTheEnd)) } else { Ok(size) }
    }

    /// The bytes that stand before a message of this size.
    pub(crate) fn length_bytes(&self, size: usize) -> impl Iterator<Item = u8> + Clone + Send + use<> {
        let all = u32::try_from(size).unwrap_or(u32::MAX).to_be_bytes();
        all.into_iter().skip(all.len().saturating_sub(self.length_size))
    }
}

/// A tag's limit on the data in one APDU, cut to what a short APDU can carry.
fn short_limit(limit: [u8; 2]) -> u8 {
    u8::try_from(u16::from_be_bytes(limit)).unwrap_or(u8::MAX)
}
