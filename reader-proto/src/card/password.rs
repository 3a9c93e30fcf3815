//! The password of an NTAG or Ultralight EV1, and what it protects.

use core::{fmt, str::FromStr};

use crate::wire::{Hex, HexError};

/// The four bytes that open the protected pages of an NTAG21x or Ultralight EV1. `Debug` does not show them.
///
/// ```
/// use reader_proto::card::Password;
///
/// assert_eq!("12 34 56 ab".parse(), Ok(Password::new([0x12, 0x34, 0x56, 0xAB])));
/// assert_eq!("1234".parse::<Password>().unwrap_err().to_string(), "expected 4 bytes, found 2");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Password([u8; 4]);

impl Password {
    /// The password of a new tag: four times `FF`.
    pub const FACTORY: Self = Self([0xFF; 4]);

    /// Takes the bytes in the order of the tag's password page.
    pub const fn new(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }

    /// The bytes in the order of the tag's password page.
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }
}

impl From<[u8; 4]> for Password {
    fn from(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }
}

impl fmt::Debug for Password {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Password(..)")
    }
}

impl FromStr for Password {
    type Err = HexError;

    /// Reads four bytes of hex, as [`Hex::parse`] does.
    fn from_str(text: &str) -> Result<Self, HexError> {
        let mut bytes = [0; 4];
        let mut found = 0_usize;
        for byte in Hex::parse(text) {
            let byte = byte?;
            if let Some(slot) = bytes.get_mut(found) {
                *slot = byte;
            }
            found = found.saturating_add(1);
        }
        if found == bytes.len() { Ok(Self(bytes)) } else { Err(HexError::BadSize { found, allowed: &[4] }) }
    }
}

/// A password, and what is to need it.
///
/// ```
/// use reader_proto::card::{Password, Protection};
///
/// let protection = Protection::new(Password::new(*b"open")).starting_at(16).including_reads();
/// assert_eq!((protection.first_page, protection.reads), (16, true));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Protection {
    /// The password that the tag is to have.
    pub password: Password,
    /// The first page that needs it. All later pages do too.
    pub first_page: u8,
    /// Whether reading needs it as well as writing.
    pub reads: bool,
}

impl Protection {
    /// Writing needs this password, from the first user page on. Anyone may read.
    pub const fn new(password: Password) -> Self {
        Self { password, first_page: super::ultralight::FIRST_USER_PAGE, reads: false }
    }

    /// The same from another page on.
    #[must_use]
    pub const fn starting_at(self, first_page: u8) -> Self {
        Self { first_page, ..self }
    }

    /// The same for reading too.
    #[must_use]
    pub const fn including_reads(self) -> Self {
        Self { reads: true, ..self }
    }
}
