// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The types that several groups use.

use core::fmt;
use crate::wire::{DecodeError, EncodeError, Named, catalogue};
use crate::wire::codec::{Cursor, Decode, Encode, Writer, serde_enum};

/// Which ISO 14443 A cards are asked to answer.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RequestMode {
    /// Only cards that are not halted (REQA). Code `0x26`.
    Idle,
    /// Halted cards too (WUPA). Code `0x52`.
    #[default]
    All,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for RequestMode {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x26 => Self::Idle,
            0x52 => Self::All,
            _ => Self::Unknown(code),
        }
    }
}

impl From<RequestMode> for u8 {
    #[inline]
    fn from(value: RequestMode) -> Self {
        match value {
            RequestMode::Idle => 0x26,
            RequestMode::All => 0x52,
            RequestMode::Unknown(code) => code,
        }
    }
}

impl Named for RequestMode {
    const ALL: &'static [Self] = &[Self::Idle, Self::All];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Idle => Some("idle"),
            Self::All => Some("all"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for RequestMode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Idle => f.write_str("only cards that are not halted (REQA)"),
            Self::All => f.write_str("halted cards too (WUPA)"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for RequestMode {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for RequestMode {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(RequestMode : u8);

impl catalogue::Described for RequestMode {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("idle", 0x26, "Only cards that are not halted (REQA)."),
        catalogue::Value::new("all", 0x52, "Halted cards too (WUPA)."),
    ]);
}

/// Whether the reader noticed more than one card. Some units get this wrong.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CardsSeen {
    /// A single card answered. Code `0x00`.
    One,
    /// Two or more cards answered. Code `0x01`.
    Several,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for CardsSeen {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::One,
            0x01 => Self::Several,
            _ => Self::Unknown(code),
        }
    }
}

impl From<CardsSeen> for u8 {
    #[inline]
    fn from(value: CardsSeen) -> Self {
        match value {
            CardsSeen::One => 0x00,
            CardsSeen::Several => 0x01,
            CardsSeen::Unknown(code) => code,
        }
    }
}

impl Named for CardsSeen {
    const ALL: &'static [Self] = &[Self::One, Self::Several];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::One => Some("one"),
            Self::Several => Some("several"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for CardsSeen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::One => f.write_str("a single card answered"),
            Self::Several => f.write_str("two or more cards answered"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for CardsSeen {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for CardsSeen {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(CardsSeen : u8);

impl catalogue::Described for CardsSeen {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("one", 0x00, "A single card answered."),
        catalogue::Value::new("several", 0x01, "Two or more cards answered."),
    ]);
}
