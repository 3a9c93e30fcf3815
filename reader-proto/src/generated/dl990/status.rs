// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The status codes, and what comes with a failure.

use core::fmt;
use crate::wire;
use crate::wire::{DecodeError, EncodeError, Named};
use crate::wire::codec::{Cursor, Decode, Encode, Writer, serde_enum};

/// How a command went on the DL990. It prints as its meaning.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// The command succeeded. Code `0x00`.
    Ok,
    /// The command failed, and the reader gave no reason. Code `0x01`.
    Failure,
    /// The reader reports that a setting was made. Code `0x80`.
    SettingOk,
    /// The reader could not make the setting. Code `0x81`.
    SettingFailed,
    /// The reader timed out before it had an answer. Code `0x82`.
    Timeout,
    /// No card is in the field. Code `0x83`.
    NoCard,
    /// The card's answer was not valid. Code `0x84`.
    BadCardReply,
    /// The reader rejected the command's parameters or format. Code `0x85`.
    BadParameter,
    /// The reader had an internal error. Code `0x87`.
    InternalError,
    /// The reader does not know this command. Code `0x8F`.
    UnknownCommand,
    /// The value could not be set up on the card. Code `0x8A`.
    InitValueFailed,
    /// Anticollision did not give a valid UID. Code `0x8B`.
    AnticollisionFailed,
    /// The card did not accept the key. Code `0x8C`.
    AuthenticationFailed,
    /// The tag does not support this command. Code `0x90`.
    CommandNotSupported,
    /// The tag could not make sense of the command's format. Code `0x91`.
    CommandNotRecognised,
    /// The tag does not support this setting of the option flag. Code `0x92`.
    OptionNotSupported,
    /// The tag has no such block. Code `0x93`.
    NoSuchBlock,
    /// That part of the tag is locked. Code `0x94`.
    Locked,
    /// The tag could not set the lock. Code `0x95`.
    LockFailed,
    /// The tag could not carry out the command. Code `0x96`.
    OperationFailed,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for Status {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Ok,
            0x01 => Self::Failure,
            0x80 => Self::SettingOk,
            0x81 => Self::SettingFailed,
            0x82 => Self::Timeout,
            0x83 => Self::NoCard,
            0x84 => Self::BadCardReply,
            0x85 => Self::BadParameter,
            0x87 => Self::InternalError,
            0x8F => Self::UnknownCommand,
            0x8A => Self::InitValueFailed,
            0x8B => Self::AnticollisionFailed,
            0x8C => Self::AuthenticationFailed,
            0x90 => Self::CommandNotSupported,
            0x91 => Self::CommandNotRecognised,
            0x92 => Self::OptionNotSupported,
            0x93 => Self::NoSuchBlock,
            0x94 => Self::Locked,
            0x95 => Self::LockFailed,
            0x96 => Self::OperationFailed,
            _ => Self::Unknown(code),
        }
    }
}

impl From<Status> for u8 {
    #[inline]
    fn from(value: Status) -> Self {
        match value {
            Status::Ok => 0x00,
            Status::Failure => 0x01,
            Status::SettingOk => 0x80,
            Status::SettingFailed => 0x81,
            Status::Timeout => 0x82,
            Status::NoCard => 0x83,
            Status::BadCardReply => 0x84,
            Status::BadParameter => 0x85,
            Status::InternalError => 0x87,
            Status::UnknownCommand => 0x8F,
            Status::InitValueFailed => 0x8A,
            Status::AnticollisionFailed => 0x8B,
            Status::AuthenticationFailed => 0x8C,
            Status::CommandNotSupported => 0x90,
            Status::CommandNotRecognised => 0x91,
            Status::OptionNotSupported => 0x92,
            Status::NoSuchBlock => 0x93,
            Status::Locked => 0x94,
            Status::LockFailed => 0x95,
            Status::OperationFailed => 0x96,
            Status::Unknown(code) => code,
        }
    }
}

impl Named for Status {
    const ALL: &'static [Self] = &[
        Self::Ok,
        Self::Failure,
        Self::SettingOk,
        Self::SettingFailed,
        Self::Timeout,
        Self::NoCard,
        Self::BadCardReply,
        Self::BadParameter,
        Self::InternalError,
        Self::UnknownCommand,
        Self::InitValueFailed,
        Self::AnticollisionFailed,
        Self::AuthenticationFailed,
        Self::CommandNotSupported,
        Self::CommandNotRecognised,
        Self::OptionNotSupported,
        Self::NoSuchBlock,
        Self::Locked,
        Self::LockFailed,
        Self::OperationFailed,
    ];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Ok => Some("ok"),
            Self::Failure => Some("failure"),
            Self::SettingOk => Some("setting_ok"),
            Self::SettingFailed => Some("setting_failed"),
            Self::Timeout => Some("timeout"),
            Self::NoCard => Some("no_card"),
            Self::BadCardReply => Some("bad_card_reply"),
            Self::BadParameter => Some("bad_parameter"),
            Self::InternalError => Some("internal_error"),
            Self::UnknownCommand => Some("unknown_command"),
            Self::InitValueFailed => Some("init_value_failed"),
            Self::AnticollisionFailed => Some("anticollision_failed"),
            Self::AuthenticationFailed => Some("authentication_failed"),
            Self::CommandNotSupported => Some("command_not_supported"),
            Self::CommandNotRecognised => Some("command_not_recognised"),
            Self::OptionNotSupported => Some("option_not_supported"),
            Self::NoSuchBlock => Some("no_such_block"),
            Self::Locked => Some("locked"),
            Self::LockFailed => Some("lock_failed"),
            Self::OperationFailed => Some("operation_failed"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ok => f.write_str("the command succeeded"),
            Self::Failure => {
                f.write_str("the command failed, and the reader gave no reason")
            }
            Self::SettingOk => f.write_str("the reader reports that a setting was made"),
            Self::SettingFailed => f.write_str("the reader could not make the setting"),
            Self::Timeout => f.write_str("the reader timed out before it had an answer"),
            Self::NoCard => f.write_str("no card is in the field"),
            Self::BadCardReply => f.write_str("the card's answer was not valid"),
            Self::BadParameter => {
                f.write_str("the reader rejected the command's parameters or format")
            }
            Self::InternalError => f.write_str("the reader had an internal error"),
            Self::UnknownCommand => f.write_str("the reader does not know this command"),
            Self::InitValueFailed => {
                f.write_str("the value could not be set up on the card")
            }
            Self::AnticollisionFailed => {
                f.write_str("anticollision did not give a valid UID")
            }
            Self::AuthenticationFailed => f.write_str("the card did not accept the key"),
            Self::CommandNotSupported => {
                f.write_str("the tag does not support this command")
            }
            Self::CommandNotRecognised => {
                f.write_str("the tag could not make sense of the command's format")
            }
            Self::OptionNotSupported => {
                f.write_str("the tag does not support this setting of the option flag")
            }
            Self::NoSuchBlock => f.write_str("the tag has no such block"),
            Self::Locked => f.write_str("that part of the tag is locked"),
            Self::LockFailed => f.write_str("the tag could not set the lock"),
            Self::OperationFailed => {
                f.write_str("the tag could not carry out the command")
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

/// What comes with a failure: on this reader, nothing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Detail {}

impl wire::FailureDetail for Detail {
    fn kind(self) -> &'static str {
        match self {}
    }

    fn code(self) -> u8 {
        match self {}
    }

    fn name(self) -> Option<&'static str> {
        match self {}
    }
}

impl fmt::Display for Detail {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {}
    }
}
