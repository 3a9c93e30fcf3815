// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The status codes, and what comes with a failure.

use core::fmt;
use crate::wire;
use crate::wire::{DecodeError, EncodeError, Named};
use crate::wire::codec::{Cursor, Decode, Encode, Writer, serde_enum};
use super::iso14443a::ActivationStep;
use super::iso15693::CardError;
use super::mifare::{AccessStep, ValueStep};

/// How a command went on the RD220. It prints as its meaning.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// Done. Code `0x01`.
    Ok,
    /// The reader received only part of the request. Code `0x10`.
    IncompleteFrame,
    /// The request reached the reader with a wrong checksum. Code `0x11`.
    BadChecksum,
    /// The reader had no room left for the request. Code `0x12`.
    ReceiveBufferFull,
    /// The reader does not know this category of commands. Code `0x20`.
    UnknownCategory,
    /// The reader does not know this command. Code `0x21`.
    UnknownCommand,
    /// The reader does not accept one of the request's values. Code `0x22`.
    BadParameter,
    /// The reader could not save the setting. Code `0x30`.
    SettingNotSaved,
    /// The card did not halt. Code `0xA0`.
    HaltFailed,
    /// The card did not accept the key. Code `0xA1`.
    AuthenticationFailed,
    /// No sector is open: authenticate first. Code `0xA2`.
    NotAuthenticated,
    /// The MIFARE card refused the operation. Code `0xA3`.
    MifareRefused,
    /// The card's ISO 14443-4 answer has the wrong PCB or CID. Code `0xA4`.
    BadBlockHeader,
    /// The MAC of the MIFARE Plus exchange is wrong. Code `0xA5`.
    BadMac,
    /// The MIFARE Plus card's answer has the wrong length. Code `0xA6`.
    BadAnswerLength,
    /// The proximity check could not be prepared. Code `0xA7`.
    ProximityPrepareFailed,
    /// The card failed the proximity check. Code `0xA8`.
    ProximityCheckFailed,
    /// The result of the proximity check could not be verified. Code `0xA9`.
    ProximityVerifyFailed,
    /// The card gave no valid answer to the last virtual card query. Code `0xAA`.
    VirtualCardFailed,
    /// The ISO 14443 B card refused the operation. Code `0xB0`.
    Iso14443bRefused,
    /// The ISO 15693 tag refused the operation. Code `0xD0`.
    Iso15693Refused,
    /// No card answered. Code `0xE0`.
    NoResponse,
    /// The card's answer was badly framed. Code `0xE1`.
    FramingError,
    /// Several cards answered at once. Code `0xE2`.
    Collision,
    /// The card's answer had a parity error. Code `0xE3`.
    ParityError,
    /// The card's answer had a wrong CRC. Code `0xE4`.
    CrcError,
    /// The card's answer was not of the expected form. Code `0xE5`.
    InvalidResponse,
    /// The data did not fit the buffer of the reader's radio chip. Code `0xF0`.
    BufferOverflow,
    /// That part of the reader's EEPROM is protected. Code `0xF1`.
    EepromProtected,
    /// The reader could not write its EEPROM. Code `0xF2`.
    EepromWriteFailed,
    /// The reader could not load the key. Code `0xF3`.
    KeyNotLoaded,
    /// The reader did not finish the command in time. Code `0xF4`.
    ReaderTimeout,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for Status {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x01 => Self::Ok,
            0x10 => Self::IncompleteFrame,
            0x11 => Self::BadChecksum,
            0x12 => Self::ReceiveBufferFull,
            0x20 => Self::UnknownCategory,
            0x21 => Self::UnknownCommand,
            0x22 => Self::BadParameter,
            0x30 => Self::SettingNotSaved,
            0xA0 => Self::HaltFailed,
            0xA1 => Self::AuthenticationFailed,
            0xA2 => Self::NotAuthenticated,
            0xA3 => Self::MifareRefused,
            0xA4 => Self::BadBlockHeader,
            0xA5 => Self::BadMac,
            0xA6 => Self::BadAnswerLength,
            0xA7 => Self::ProximityPrepareFailed,
            0xA8 => Self::ProximityCheckFailed,
            0xA9 => Self::ProximityVerifyFailed,
            0xAA => Self::VirtualCardFailed,
            0xB0 => Self::Iso14443bRefused,
            0xD0 => Self::Iso15693Refused,
            0xE0 => Self::NoResponse,
            0xE1 => Self::FramingError,
            0xE2 => Self::Collision,
            0xE3 => Self::ParityError,
            0xE4 => Self::CrcError,
            0xE5 => Self::InvalidResponse,
            0xF0 => Self::BufferOverflow,
            0xF1 => Self::EepromProtected,
            0xF2 => Self::EepromWriteFailed,
            0xF3 => Self::KeyNotLoaded,
            0xF4 => Self::ReaderTimeout,
            _ => Self::Unknown(code),
        }
    }
}

impl From<Status> for u8 {
    #[inline]
    fn from(value: Status) -> Self {
        match value {
            Status::Ok => 0x01,
            Status::IncompleteFrame => 0x10,
            Status::BadChecksum => 0x11,
            Status::ReceiveBufferFull => 0x12,
            Status::UnknownCategory => 0x20,
            Status::UnknownCommand => 0x21,
            Status::BadParameter => 0x22,
            Status::SettingNotSaved => 0x30,
            Status::HaltFailed => 0xA0,
            Status::AuthenticationFailed => 0xA1,
            Status::NotAuthenticated => 0xA2,
            Status::MifareRefused => 0xA3,
            Status::BadBlockHeader => 0xA4,
            Status::BadMac => 0xA5,
            Status::BadAnswerLength => 0xA6,
            Status::ProximityPrepareFailed => 0xA7,
            Status::ProximityCheckFailed => 0xA8,
            Status::ProximityVerifyFailed => 0xA9,
            Status::VirtualCardFailed => 0xAA,
            Status::Iso14443bRefused => 0xB0,
            Status::Iso15693Refused => 0xD0,
            Status::NoResponse => 0xE0,
            Status::FramingError => 0xE1,
            Status::Collision => 0xE2,
            Status::ParityError => 0xE3,
            Status::CrcError => 0xE4,
            Status::InvalidResponse => 0xE5,
            Status::BufferOverflow => 0xF0,
            Status::EepromProtected => 0xF1,
            Status::EepromWriteFailed => 0xF2,
            Status::KeyNotLoaded => 0xF3,
            Status::ReaderTimeout => 0xF4,
            Status::Unknown(code) => code,
        }
    }
}

impl Named for Status {
    const ALL: &'static [Self] = &[
        Self::Ok,
        Self::IncompleteFrame,
        Self::BadChecksum,
        Self::ReceiveBufferFull,
        Self::UnknownCategory,
        Self::UnknownCommand,
        Self::BadParameter,
        Self::SettingNotSaved,
        Self::HaltFailed,
        Self::AuthenticationFailed,
        Self::NotAuthenticated,
        Self::MifareRefused,
        Self::BadBlockHeader,
        Self::BadMac,
        Self::BadAnswerLength,
        Self::ProximityPrepareFailed,
        Self::ProximityCheckFailed,
        Self::ProximityVerifyFailed,
        Self::VirtualCardFailed,
        Self::Iso14443bRefused,
        Self::Iso15693Refused,
        Self::NoResponse,
        Self::FramingError,
        Self::Collision,
        Self::ParityError,
        Self::CrcError,
        Self::InvalidResponse,
        Self::BufferOverflow,
        Self::EepromProtected,
        Self::EepromWriteFailed,
        Self::KeyNotLoaded,
        Self::ReaderTimeout,
    ];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Ok => Some("ok"),
            Self::IncompleteFrame => Some("incomplete_frame"),
            Self::BadChecksum => Some("bad_checksum"),
            Self::ReceiveBufferFull => Some("receive_buffer_full"),
            Self::UnknownCategory => Some("unknown_category"),
            Self::UnknownCommand => Some("unknown_command"),
            Self::BadParameter => Some("bad_parameter"),
            Self::SettingNotSaved => Some("setting_not_saved"),
            Self::HaltFailed => Some("halt_failed"),
            Self::AuthenticationFailed => Some("authentication_failed"),
            Self::NotAuthenticated => Some("not_authenticated"),
            Self::MifareRefused => Some("mifare_refused"),
            Self::BadBlockHeader => Some("bad_block_header"),
            Self::BadMac => Some("bad_mac"),
            Self::BadAnswerLength => Some("bad_answer_length"),
            Self::ProximityPrepareFailed => Some("proximity_prepare_failed"),
            Self::ProximityCheckFailed => Some("proximity_check_failed"),
            Self::ProximityVerifyFailed => Some("proximity_verify_failed"),
            Self::VirtualCardFailed => Some("virtual_card_failed"),
            Self::Iso14443bRefused => Some("iso14443b_refused"),
            Self::Iso15693Refused => Some("iso15693_refused"),
            Self::NoResponse => Some("no_response"),
            Self::FramingError => Some("framing_error"),
            Self::Collision => Some("collision"),
            Self::ParityError => Some("parity_error"),
            Self::CrcError => Some("crc_error"),
            Self::InvalidResponse => Some("invalid_response"),
            Self::BufferOverflow => Some("buffer_overflow"),
            Self::EepromProtected => Some("eeprom_protected"),
            Self::EepromWriteFailed => Some("eeprom_write_failed"),
            Self::KeyNotLoaded => Some("key_not_loaded"),
            Self::ReaderTimeout => Some("reader_timeout"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ok => f.write_str("done"),
            Self::IncompleteFrame => {
                f.write_str("the reader received only part of the request")
            }
            Self::BadChecksum => {
                f.write_str("the request reached the reader with a wrong checksum")
            }
            Self::ReceiveBufferFull => {
                f.write_str("the reader had no room left for the request")
            }
            Self::UnknownCategory => {
                f.write_str("the reader does not know this category of commands")
            }
            Self::UnknownCommand => f.write_str("the reader does not know this command"),
            Self::BadParameter => {
                f.write_str("the reader does not accept one of the request's values")
            }
            Self::SettingNotSaved => f.write_str("the reader could not save the setting"),
            Self::HaltFailed => f.write_str("the card did not halt"),
            Self::AuthenticationFailed => f.write_str("the card did not accept the key"),
            Self::NotAuthenticated => {
                f.write_str("no sector is open: authenticate first")
            }
            Self::MifareRefused => f.write_str("the MIFARE card refused the operation"),
            Self::BadBlockHeader => {
                f.write_str("the card's ISO 14443-4 answer has the wrong PCB or CID")
            }
            Self::BadMac => f.write_str("the MAC of the MIFARE Plus exchange is wrong"),
            Self::BadAnswerLength => {
                f.write_str("the MIFARE Plus card's answer has the wrong length")
            }
            Self::ProximityPrepareFailed => {
                f.write_str("the proximity check could not be prepared")
            }
            Self::ProximityCheckFailed => {
                f.write_str("the card failed the proximity check")
            }
            Self::ProximityVerifyFailed => {
                f.write_str("the result of the proximity check could not be verified")
            }
            Self::VirtualCardFailed => {
                f.write_str(
                    "the card gave no valid answer to the last virtual card query",
                )
            }
            Self::Iso14443bRefused => {
                f.write_str("the ISO 14443 B card refused the operation")
            }
            Self::Iso15693Refused => {
                f.write_str("the ISO 15693 tag refused the operation")
            }
            Self::NoResponse => f.write_str("no card answered"),
            Self::FramingError => f.write_str("the card's answer was badly framed"),
            Self::Collision => f.write_str("several cards answered at once"),
            Self::ParityError => f.write_str("the card's answer had a parity error"),
            Self::CrcError => f.write_str("the card's answer had a wrong CRC"),
            Self::InvalidResponse => {
                f.write_str("the card's answer was not of the expected form")
            }
            Self::BufferOverflow => {
                f.write_str("the data did not fit the buffer of the reader's radio chip")
            }
            Self::EepromProtected => {
                f.write_str("that part of the reader's EEPROM is protected")
            }
            Self::EepromWriteFailed => {
                f.write_str("the reader could not write its EEPROM")
            }
            Self::KeyNotLoaded => f.write_str("the reader could not load the key"),
            Self::ReaderTimeout => {
                f.write_str("the reader did not finish the command in time")
            }
            Self::Unknown(code) => write!(f, "unknown status {code:#04X}"),
        }
    }
}

impl Decode<'_> for Status {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for Status {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(Status : u8);

/// What comes with a failure.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Detail {
    /// The tag's own reason.
    CardError(CardError),
    /// The step that failed.
    ActivationLocation(ActivationStep),
    /// The step that failed.
    AccessLocation(AccessStep),
    /// The step that failed.
    ValueLocation(ValueStep),
}

impl wire::FailureDetail for Detail {
    fn kind(self) -> &'static str {
        match self {
            Self::CardError(_) => "card_error",
            Self::ActivationLocation(_) => "activation_location",
            Self::AccessLocation(_) => "access_location",
            Self::ValueLocation(_) => "value_location",
        }
    }

    fn code(self) -> u8 {
        match self {
            Self::CardError(value) => value.into(),
            Self::ActivationLocation(value) => value.into(),
            Self::AccessLocation(value) => value.into(),
            Self::ValueLocation(value) => value.into(),
        }
    }

    fn name(self) -> Option<&'static str> {
        match self {
            Self::CardError(value) => value.name(),
            Self::ActivationLocation(value) => value.name(),
            Self::AccessLocation(value) => value.name(),
            Self::ValueLocation(value) => value.name(),
        }
    }
}

impl fmt::Display for Detail {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::CardError(value) => fmt::Display::fmt(&value, f),
            Self::ActivationLocation(value) => fmt::Display::fmt(&value, f),
            Self::AccessLocation(value) => fmt::Display::fmt(&value, f),
            Self::ValueLocation(value) => fmt::Display::fmt(&value, f),
        }
    }
}
