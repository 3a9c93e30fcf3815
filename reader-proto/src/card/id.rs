//! The identifier of a card.

use core::{fmt, num::NonZeroU8, str::FromStr};

use crate::common::{TagUid, Uid};
use crate::wire::{Hex, HexError};

const MAX_LEN: usize = 10;

/// The identifier of a card of any technology: a UID, a PUPI or a FeliCa IDm.
///
/// The bytes are in printed order, so an ISO 15693 UID has `E0` first.
///
/// ```
/// use reader_proto::card::CardId;
///
/// let id: CardId = "a6:a1:16:cb".parse()?;
/// assert_eq!(id.to_string(), "A6A116CB");
/// # Ok::<(), reader_proto::card::ParseCardIdError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct CardId {
    bytes: [u8; MAX_LEN],
    len: NonZeroU8,
}

impl CardId {
    /// Takes 4, 7, 8 or 10 bytes in printed order.
    pub fn new(bytes: &[u8]) -> Option<Self> {
        matches!(bytes.len(), 4 | 7 | 8 | 10).then(|| Self::copy_of(bytes))
    }

    fn copy_of(source: &[u8]) -> Self {
        let mut bytes = [0; MAX_LEN];
        for (slot, byte) in bytes.iter_mut().zip(source) {
            *slot = *byte;
        }
        Self { bytes, len: NonZeroU8::new(source.len() as u8).unwrap_or(NonZeroU8::MIN) }
    }

    /// The bytes in printed order.
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..usize::from(self.len.get())).unwrap_or_default()
    }

    /// The same bytes, the last one first.
    pub(super) fn reversed(mut self) -> Self {
        if let Some(bytes) = self.bytes.get_mut(..usize::from(self.len.get())) {
            bytes.reverse();
        }
        self
    }

    /// This as an ISO 14443 A UID, if it has 4, 7 or 10 bytes.
    pub fn to_uid(self) -> Option<Uid> {
        Uid::new(self.as_bytes())
    }

    /// This as an ISO 15693 UID, if it has 8 bytes.
    pub fn to_tag_uid(self) -> Option<TagUid> {
        self.as_bytes().try_into().ok().map(TagUid::new)
    }
}

impl From<Uid> for CardId {
    fn from(uid: Uid) -> Self {
        Self::copy_of(uid.as_bytes())
    }
}

impl From<TagUid> for CardId {
    fn from(uid: TagUid) -> Self {
        Self::copy_of(&uid.to_bytes())
    }
}

impl From<[u8; 4]> for CardId {
    fn from(bytes: [u8; 4]) -> Self {
        Self::copy_of(&bytes)
    }
}

impl From<[u8; 8]> for CardId {
    fn from(bytes: [u8; 8]) -> Self {
        Self::copy_of(&bytes)
    }
}

impl fmt::Display for CardId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for CardId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "CardId({self})")
    }
}

impl FromStr for CardId {
    type Err = ParseCardIdError;

    /// Reads hex in either case, with or without spaces, colons, dashes, commas or `0x`.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let mut bytes = [0; MAX_LEN];
        let mut len = 0_usize;
        for group in text.split(|c: char| c.is_whitespace() || matches!(c, ':' | '-' | ',')) {
            let digits = group.strip_prefix("0x").or_else(|| group.strip_prefix("0X"));
            for byte in Hex::parse(digits.unwrap_or(group)) {
                let byte = byte.map_err(|error| match error {
                    HexError::BadDigit { found, .. } => ParseCardIdError::NotHex(found),
                    _ => ParseCardIdError::HalfByte,
                })?;
                // Bytes that do not fit are counted, for the error.
                if let Some(slot) = bytes.get_mut(len) {
                    *slot = byte;
                }
                len = len.saturating_add(1);
            }
        }
        bytes.get(..len).and_then(Self::new).ok_or(ParseCardIdError::Length(len))
    }
}

/// Why text is no [`CardId`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseCardIdError {
    /// This character is neither a hex digit nor a separator.
    NotHex(char),
    /// A byte has only one digit.
    HalfByte,
    /// No card has an identifier of this many bytes.
    Length(usize),
}

impl fmt::Display for ParseCardIdError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotHex(c) => write!(f, "{c:?} is not a hex digit"),
            Self::HalfByte => f.write_str("each byte of a UID needs two hex digits"),
            Self::Length(len) => write!(f, "a UID has 4, 7, 8 or 10 bytes, not {len}"),
        }
    }
}

impl core::error::Error for ParseCardIdError {}
