// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Reads, writes and counts on MIFARE Classic cards, step by step or with several steps in one command.
//! Send `iso14443a configure` first.

use core::fmt;
use crate::wire;
use crate::common::{Block, Key, KeyType, ShortUid};
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, Named, Request, Response, catalogue,
};
use crate::wire::codec::{Cursor, Decode, Encode, Writer, serde_enum, serde_struct};
use super::{CollisionBit, Rd220, Wake};

/// Gives the reader the key for the next `authenticate`.
///
/// Command `0A 30`, `A_Loadkey` in section 4.5 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 6 | `key` | `Key` | A sector's key. |
///
/// # Failures
///
/// `key_not_loaded` (F3), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0A 01 00 0A 30 A0 A1 A2 A3 A4 A5 30
///     key: A0A1A2A3A4A5
/// < AA 00 05 01 00 0A 30 01 3F
/// ```
#[doc(alias = "A_Loadkey")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LoadKeyRequest {
    /// A sector's key.
    pub key: Key,
}

impl Decode<'_> for LoadKeyRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { key: cursor.read("key")? })
    }
}

impl Encode for LoadKeyRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("key", &self.key)
    }
}

serde_struct!(LoadKeyRequest {
    key = Default::default(),
});

impl Request for LoadKeyRequest {
    type Reader = Rd220;
    type Response<'a> = LoadKeyResponse;
    const COMMAND: &'static Command = &Command::new("mifare.load_key", 0x30, Effect::Read)
        .in_category(0x0A)
        .with_empty_response();
}

/// The response to a [`LoadKeyRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LoadKeyResponse;

impl Decode<'_> for LoadKeyResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for LoadKeyResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(LoadKeyResponse {});

impl Response for LoadKeyResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = LoadKeyRequest::COMMAND;
}

/// Takes the key for the next `authenticate` from the reader's EEPROM.
///
/// Command `0A 31`, `A_Loadkey_E2` in section 4.5 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `eeprom_address` | `u16le` | Where the key starts. |
///
/// # Failures
///
/// `eeprom_protected` (F1), `key_not_loaded` (F3), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* Two rows of table 4.5 ran together. The EEPROM address is taken to be all of
/// `load_stored_key`'s request, in 16 bits with the low byte first. The key type, block and UID belong
/// to `authenticate`. To confirm it: `reader-cli send mifare load-stored-key --eeprom-address 0x0080`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 06 02 00 0A 31 80 01 BE
///     eeprom_address: 384
/// < AA 00 05 02 00 0A 31 01 3D
/// ```
#[doc(alias = "A_Loadkey_E2")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LoadStoredKeyRequest {
    /// Where the key starts.
    pub eeprom_address: u16,
}

impl Decode<'_> for LoadStoredKeyRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            eeprom_address: cursor.read_le("eeprom_address")?,
        })
    }
}

impl Encode for LoadStoredKeyRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write_le("eeprom_address", self.eeprom_address)
    }
}

serde_struct!(LoadStoredKeyRequest {
    eeprom_address,
});

impl Request for LoadStoredKeyRequest {
    type Reader = Rd220;
    type Response<'a> = LoadStoredKeyResponse;
    const COMMAND: &'static Command = &Command::new("mifare.load_stored_key", 0x31, Effect::Read)
        .in_category(0x0A)
        .with_empty_response();
}

/// The response to a [`LoadStoredKeyRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LoadStoredKeyResponse;

impl Decode<'_> for LoadStoredKeyResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for LoadStoredKeyResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(LoadStoredKeyResponse {});

impl Response for LoadStoredKeyResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = LoadStoredKeyRequest::COMMAND;
}

/// Opens a sector of the active card with the loaded key. After a failure, the card must be selected
/// again.
///
/// Command `0A 32`, `A_Authentication` in section 4.5 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `key_type` | `KeyType` | Which of the sector's keys is loaded. |
/// | 1 | 1 | `block` | `u8` | Any block of the sector. |
/// | 2 | 4 | `uid` | `ShortUid` | The card's UID, or the last four bytes of a longer one. |
///
/// # Failures
///
/// `authentication_failed` (A1), `no_response` (E0), `framing_error` (E1), `collision` (E2),
/// `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow` (F0),
/// `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual does not say which bytes of a long UID to give. The chip maker's library
/// takes the last four. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send mifare load-key && reader-cli send mifare authenticate --block 4 --uid 33445566`.
///
/// *Inferred:* Two rows of table 4.5 ran together. The EEPROM address is taken to be all of
/// `load_stored_key`'s request, in 16 bits with the low byte first. The key type, block and UID belong
/// to `authenticate`. To confirm it: `reader-cli send mifare load-stored-key --eeprom-address 0x0080`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0A 03 00 0A 32 01 07 A6 A1 16 CB ED
///     key_type: b
///     block: 7
///     uid: A6A116CB
/// < AA 00 05 03 00 0A 32 01 3F
/// ```
///
/// Constructed from the layout. The key is wrong.
///
/// ```text
/// < AA 00 05 04 00 0A 32 A1 98
///     status: authentication_failed
/// ```
#[doc(alias = "A_Authentication")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AuthenticateRequest {
    /// Which of the sector's keys is loaded.
    pub key_type: KeyType,
    /// Any block of the sector.
    pub block: u8,
    /// The card's UID, or the last four bytes of a longer one.
    pub uid: ShortUid,
}

impl Decode<'_> for AuthenticateRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            key_type: cursor.read("key_type")?,
            block: cursor.read("block")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for AuthenticateRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("key_type", &self.key_type)?;
        writer.write("block", &self.block)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(AuthenticateRequest {
    key_type = Default::default(),
    block,
    uid,
});

impl Request for AuthenticateRequest {
    type Reader = Rd220;
    type Response<'a> = AuthenticateResponse;
    const COMMAND: &'static Command = &Command::new("mifare.authenticate", 0x32, Effect::Read)
        .in_category(0x0A)
        .with_empty_response();
}

/// The response to a [`AuthenticateRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct AuthenticateResponse;

impl Decode<'_> for AuthenticateResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for AuthenticateResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(AuthenticateResponse {});

impl Response for AuthenticateResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = AuthenticateRequest::COMMAND;
}

/// Reads a block of the open sector.
///
/// Command `0A 33`, `A_Read_Block` in section 4.5 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `block` | `u8` | The block, counted from the start of the card. |
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0), `framing_error` (E1),
/// `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow`
/// (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 05 00 0A 33 05 3C
///     block: 5
/// < AA 00 15 05 00 0A 33 01 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 28
///     data: 101112131415161718191A1B1C1D1E1F
/// ```
///
/// Constructed from the layout. No sector is open.
///
/// ```text
/// < AA 00 05 06 00 0A 33 A2 98
///     status: not_authenticated
/// ```
#[doc(alias = "A_Read_Block")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadBlockRequest {
    /// The block, counted from the start of the card.
    pub block: u8,
}

impl Decode<'_> for ReadBlockRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            block: cursor.read("block")?,
        })
    }
}

impl Encode for ReadBlockRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("block", &self.block)
    }
}

serde_struct!(ReadBlockRequest {
    block,
});

impl Request for ReadBlockRequest {
    type Reader = Rd220;
    type Response<'a> = ReadBlockResponse;
    const COMMAND: &'static Command =
        &Command::new("mifare.read_block", 0x33, Effect::Read).in_category(0x0A);
}

/// The response to a [`ReadBlockRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 16 | `data` | `Block` | Its contents. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadBlockResponse {
    /// Its contents.
    pub data: Block,
}

impl Decode<'_> for ReadBlockResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for ReadBlockResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(ReadBlockResponse {
    data,
});

impl Response for ReadBlockResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = ReadBlockRequest::COMMAND;
}

/// Writes a block of the open sector.
///
/// Command `0A 34`, `A_Write_Block` in section 4.5 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `block` | `u8` | The block, counted from the start of the card. |
/// | 1 | 16 | `data` | `Block` | Its new contents. |
///
/// # Rules
///
/// It is permanent if `locks_classic_sector(block, data)`. It gives a sector trailer access bits that
/// are invalid, which blocks the sector, or that can never be changed.
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0), `framing_error` (E1),
/// `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow`
/// (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 15 07 00 0A 34 06 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 2A
///     block: 6
///     data: 101112131415161718191A1B1C1D1E1F
/// < AA 00 05 07 00 0A 34 01 3D
/// ```
///
/// Constructed from the layout. The access bits forbid the write.
///
/// ```text
/// < AA 00 05 08 00 0A 34 A3 90
///     status: mifare_refused
/// ```
#[doc(alias = "A_Write_Block")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteBlockRequest {
    /// The block, counted from the start of the card.
    pub block: u8,
    /// Its new contents.
    pub data: Block,
}

impl Decode<'_> for WriteBlockRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            block: cursor.read("block")?,
            data: cursor.read("data")?,
        })
    }
}

impl Encode for WriteBlockRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("block", &self.block)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(WriteBlockRequest {
    block,
    data,
});

impl Request for WriteBlockRequest {
    type Reader = Rd220;
    type Response<'a> = WriteBlockResponse;
    const COMMAND: &'static Command = &Command::new("mifare.write_block", 0x34, Effect::Write)
        .in_category(0x0A)
        .with_empty_response();

    fn why_permanent(&self) -> Option<&'static str> {
        if wire::rule::locks_classic_sector(i64::from(self.block), [self.data]) {
            return Some(
                "it gives a sector trailer access bits that are invalid, which blocks the sector, or that can never be changed",
            );
        }
        None
    }
}

/// The response to a [`WriteBlockRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WriteBlockResponse;

impl Decode<'_> for WriteBlockResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for WriteBlockResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(WriteBlockResponse {});

impl Response for WriteBlockResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = WriteBlockRequest::COMMAND;
}

/// Adds to a value and leaves the result in the card's buffer, for `transfer` to store.
///
/// Command `0A 35`, `A_Increment` in section 4.5 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `block` | `u8` | The value block to start from. |
/// | 1 | 4 | `amount` | `i32le` | By how much to change the value. Keep it positive: a card may ignore the sign. |
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0), `framing_error` (E1),
/// `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow`
/// (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *From the manual:* The amount is a signed 32-bit number, low byte first. The operation fails if its
/// result would not fit such a number.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 09 09 00 0A 35 05 78 56 34 12 32
///     block: 5
///     amount: 305419896
/// < AA 00 05 09 00 0A 35 01 32
/// ```
///
/// Constructed from the layout. A negative amount travels in two's complement.
///
/// ```text
/// > AA 00 09 0A 00 0A 35 05 FE FF FF FF 38
///     block: 5
///     amount: -2
/// < AA 00 05 0A 00 0A 35 01 31
/// ```
#[doc(alias = "A_Increment")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct IncrementRequest {
    /// The value block to start from.
    pub block: u8,
    /// By how much to change the value. Keep it positive: a card may ignore the sign.
    pub amount: i32,
}

impl Decode<'_> for IncrementRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            block: cursor.read("block")?,
            amount: cursor.read_le("amount")?,
        })
    }
}

impl Encode for IncrementRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("block", &self.block)?;
        writer.write_le("amount", self.amount)
    }
}

serde_struct!(IncrementRequest {
    block,
    amount,
});

impl Request for IncrementRequest {
    type Reader = Rd220;
    type Response<'a> = IncrementResponse;
    const COMMAND: &'static Command = &Command::new("mifare.increment", 0x35, Effect::Write)
        .in_category(0x0A)
        .with_empty_response();
}

/// The response to a [`IncrementRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct IncrementResponse;

impl Decode<'_> for IncrementResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for IncrementResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(IncrementResponse {});

impl Response for IncrementResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = IncrementRequest::COMMAND;
}

/// Subtracts from a value and leaves the result in the card's buffer, for `transfer` to store.
///
/// Command `0A 36`, `A_Decrement` in section 4.5 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `block` | `u8` | The value block to start from. |
/// | 1 | 4 | `amount` | `i32le` | By how much to change the value. Keep it positive: a card may ignore the sign. |
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0), `framing_error` (E1),
/// `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow`
/// (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *From the manual:* The amount is a signed 32-bit number, low byte first. The operation fails if its
/// result would not fit such a number.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 09 0B 00 0A 36 09 2C 01 00 00 1A
///     block: 9
///     amount: 300
/// < AA 00 05 0B 00 0A 36 01 33
/// ```
#[doc(alias = "A_Decrement")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DecrementRequest {
    /// The value block to start from.
    pub block: u8,
    /// By how much to change the value. Keep it positive: a card may ignore the sign.
    pub amount: i32,
}

impl Decode<'_> for DecrementRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            block: cursor.read("block")?,
            amount: cursor.read_le("amount")?,
        })
    }
}

impl Encode for DecrementRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("block", &self.block)?;
        writer.write_le("amount", self.amount)
    }
}

serde_struct!(DecrementRequest {
    block,
    amount,
});

impl Request for DecrementRequest {
    type Reader = Rd220;
    type Response<'a> = DecrementResponse;
    const COMMAND: &'static Command = &Command::new("mifare.decrement", 0x36, Effect::Write)
        .in_category(0x0A)
        .with_empty_response();
}

/// The response to a [`DecrementRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct DecrementResponse;

impl Decode<'_> for DecrementResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for DecrementResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(DecrementResponse {});

impl Response for DecrementResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = DecrementRequest::COMMAND;
}

/// Copies a value into the card's buffer, for `transfer` to store.
///
/// Command `0A 37`, `A_Restore` in section 4.5 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `block` | `u8` | The value block to copy. |
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0), `framing_error` (E1),
/// `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow`
/// (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 0C 00 0A 37 0A 3E
///     block: 10
/// < AA 00 05 0C 00 0A 37 01 35
/// ```
#[doc(alias = "A_Restore")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RestoreRequest {
    /// The value block to copy.
    pub block: u8,
}

impl Decode<'_> for RestoreRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            block: cursor.read("block")?,
        })
    }
}

impl Encode for RestoreRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("block", &self.block)
    }
}

serde_struct!(RestoreRequest {
    block,
});

impl Request for RestoreRequest {
    type Reader = Rd220;
    type Response<'a> = RestoreResponse;
    const COMMAND: &'static Command = &Command::new("mifare.restore", 0x37, Effect::Write)
        .in_category(0x0A)
        .with_empty_response();
}

/// The response to a [`RestoreRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RestoreResponse;

impl Decode<'_> for RestoreResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for RestoreResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(RestoreResponse {});

impl Response for RestoreResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = RestoreRequest::COMMAND;
}

/// Stores the value that `increment`, `decrement` or `restore` left in the card's buffer.
///
/// Command `0A 38`, `A_Transfer` in section 4.5 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `destination` | `u8` | The block of the open sector that receives the result. |
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0), `framing_error` (E1),
/// `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow`
/// (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 0D 00 0A 38 09 33
///     destination: 9
/// < AA 00 05 0D 00 0A 38 01 3B
/// ```
#[doc(alias = "A_Transfer")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TransferRequest {
    /// The block of the open sector that receives the result.
    pub destination: u8,
}

impl Decode<'_> for TransferRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            destination: cursor.read("destination")?,
        })
    }
}

impl Encode for TransferRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("destination", &self.destination)
    }
}

serde_struct!(TransferRequest {
    destination,
});

impl Request for TransferRequest {
    type Reader = Rd220;
    type Response<'a> = TransferResponse;
    const COMMAND: &'static Command = &Command::new("mifare.transfer", 0x38, Effect::Write)
        .in_category(0x0A)
        .with_empty_response();
}

/// The response to a [`TransferRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct TransferResponse;

impl Decode<'_> for TransferResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for TransferResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(TransferResponse {});

impl Response for TransferResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = TransferRequest::COMMAND;
}

/// Finds and selects a card, and opens one of its sectors.
///
/// Command `0A A0`, `A_Req_Anti_Sel_LoadKey_Authent` in section 4.5 of the manual. Its effect is
/// `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `wake` | `Wake` | Which cards may answer. |
/// | 1 | 1 | `collision_bit` | `CollisionBit` | Which card to take if several answer. |
/// | 2 | 1 | `key_type` | `KeyType` | Which of the sector's keys is given. |
/// | 3 | 6 | `key` | `Key` | The sector's key. |
/// | 9 | 1 | `block` | `u8` | The block, counted from the start of the card. Its whole sector is opened. |
///
/// # Failures
///
/// `authentication_failed` (A1), `no_response` (E0), `framing_error` (E1), `collision` (E2),
/// `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow` (F0),
/// `key_not_loaded` (F3), `reader_timeout` (F4). A failure may come with `access_location`, of type
/// `AccessStep`.
///
/// # Notes
///
/// *Inferred:* A failure may name its step in one byte. One without that byte is accepted, and further
/// bytes are kept. To confirm it: `reader-cli send mifare open --block 4 --key 0123456789AB`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0E 0E 00 0A A0 01 00 00 A0 A1 A2 A3 A4 A5 04 AE
///     wake: all
///     collision_bit: zero
///     key_type: a
///     key: A0A1A2A3A4A5
///     block: 4
/// < AA 00 09 0E 00 0A A0 01 A6 A1 16 CB 76
///     uid: A6A116CB
/// ```
///
/// Constructed from the layout. The key is wrong.
///
/// ```text
/// < AA 00 06 0F 00 0A A0 A1 05 07
///     status: authentication_failed
///     access_location: authenticate
/// ```
#[doc(alias = "A_Req_Anti_Sel_LoadKey_Authent")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct OpenRequest {
    /// Which cards may answer.
    pub wake: Wake,
    /// Which card to take if several answer.
    pub collision_bit: CollisionBit,
    /// Which of the sector's keys is given.
    pub key_type: KeyType,
    /// The sector's key.
    pub key: Key,
    /// The block, counted from the start of the card. Its whole sector is opened.
    pub block: u8,
}

impl Decode<'_> for OpenRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            wake: cursor.read("wake")?,
            collision_bit: cursor.read("collision_bit")?,
            key_type: cursor.read("key_type")?,
            key: cursor.read("key")?,
            block: cursor.read("block")?,
        })
    }
}

impl Encode for OpenRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("wake", &self.wake)?;
        writer.write("collision_bit", &self.collision_bit)?;
        writer.write("key_type", &self.key_type)?;
        writer.write("key", &self.key)?;
        writer.write("block", &self.block)
    }
}

serde_struct!(OpenRequest {
    wake = Default::default(),
    collision_bit = Default::default(),
    key_type = Default::default(),
    key = Default::default(),
    block,
});

impl Request for OpenRequest {
    type Reader = Rd220;
    type Response<'a> = OpenResponse;
    const COMMAND: &'static Command =
        &Command::new("mifare.open", 0xA0, Effect::Read).in_category(0x0A);
}

/// The response to a [`OpenRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card whose sector is open. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct OpenResponse {
    /// The card whose sector is open.
    pub uid: ShortUid,
}

impl Decode<'_> for OpenResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { uid: cursor.read("uid")? })
    }
}

impl Encode for OpenResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)
    }
}

serde_struct!(OpenResponse {
    uid,
});

impl Response for OpenResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = OpenRequest::COMMAND;
}

/// Finds and selects a card, opens a sector and reads one of its blocks.
///
/// Command `0A A1`, `A_Req_Anti_Sel_LoadKey_Authent_Rd` in section 4.5 of the manual. Its effect is
/// `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `wake` | `Wake` | Which cards may answer. |
/// | 1 | 1 | `collision_bit` | `CollisionBit` | Which card to take if several answer. |
/// | 2 | 1 | `key_type` | `KeyType` | Which of the sector's keys is given. |
/// | 3 | 6 | `key` | `Key` | The sector's key. |
/// | 9 | 1 | `block` | `u8` | The block, counted from the start of the card. Its whole sector is opened. |
///
/// # Failures
///
/// `authentication_failed` (A1), `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0),
/// `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `key_not_loaded` (F3), `reader_timeout` (F4). A failure may come with
/// `access_location`, of type `AccessStep`.
///
/// # Notes
///
/// *Inferred:* A failure may name its step in one byte. One without that byte is accepted, and further
/// bytes are kept. To confirm it: `reader-cli send mifare open --block 4 --key 0123456789AB`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0E 10 00 0A A1 00 01 00 A0 A1 A2 A3 A4 A5 05 B0
///     wake: idle
///     collision_bit: one
///     key_type: a
///     key: A0A1A2A3A4A5
///     block: 5
/// < AA 00 19 10 00 0A A1 01 A6 A1 16 CB 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 79
///     uid: A6A116CB
///     data: 101112131415161718191A1B1C1D1E1F
/// ```
///
/// Constructed from the layout. The field is empty.
///
/// ```text
/// < AA 00 06 11 00 0A A1 E0 01 5D
///     status: no_response
///     access_location: request
/// ```
#[doc(alias = "A_Req_Anti_Sel_LoadKey_Authent_Rd")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct OpenAndReadRequest {
    /// Which cards may answer.
    pub wake: Wake,
    /// Which card to take if several answer.
    pub collision_bit: CollisionBit,
    /// Which of the sector's keys is given.
    pub key_type: KeyType,
    /// The sector's key.
    pub key: Key,
    /// The block, counted from the start of the card. Its whole sector is opened.
    pub block: u8,
}

impl Decode<'_> for OpenAndReadRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            wake: cursor.read("wake")?,
            collision_bit: cursor.read("collision_bit")?,
            key_type: cursor.read("key_type")?,
            key: cursor.read("key")?,
            block: cursor.read("block")?,
        })
    }
}

impl Encode for OpenAndReadRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("wake", &self.wake)?;
        writer.write("collision_bit", &self.collision_bit)?;
        writer.write("key_type", &self.key_type)?;
        writer.write("key", &self.key)?;
        writer.write("block", &self.block)
    }
}

serde_struct!(OpenAndReadRequest {
    wake = Default::default(),
    collision_bit = Default::default(),
    key_type = Default::default(),
    key = Default::default(),
    block,
});

impl Request for OpenAndReadRequest {
    type Reader = Rd220;
    type Response<'a> = OpenAndReadResponse;
    const COMMAND: &'static Command =
        &Command::new("mifare.open_and_read", 0xA1, Effect::Read).in_category(0x0A);
}

/// The response to a [`OpenAndReadRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card that was read. |
/// | 4 | 16 | `data` | `Block` | The block's contents. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct OpenAndReadResponse {
    /// The card that was read.
    pub uid: ShortUid,
    /// The block's contents.
    pub data: Block,
}

impl Decode<'_> for OpenAndReadResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            uid: cursor.read("uid")?,
            data: cursor.read("data")?,
        })
    }
}

impl Encode for OpenAndReadResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(OpenAndReadResponse {
    uid,
    data,
});

impl Response for OpenAndReadResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = OpenAndReadRequest::COMMAND;
}

/// Finds and selects a card, opens a sector and writes one of its blocks.
///
/// Command `0A A2`, `A_Req_Anti_Sel_LoadKey_Authent_Wr` in section 4.5 of the manual. Its effect is
/// `write`: it is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `wake` | `Wake` | Which cards may answer. |
/// | 1 | 1 | `collision_bit` | `CollisionBit` | Which card to take if several answer. |
/// | 2 | 1 | `key_type` | `KeyType` | Which of the sector's keys is given. |
/// | 3 | 6 | `key` | `Key` | The sector's key. |
/// | 9 | 1 | `block` | `u8` | The block, counted from the start of the card. Its whole sector is opened. |
/// | 10 | 16 | `data` | `Block` | The block's new contents. |
///
/// # Rules
///
/// It is permanent if `locks_classic_sector(block, data)`. It gives a sector trailer access bits that
/// are invalid, which blocks the sector, or that can never be changed.
///
/// # Failures
///
/// `authentication_failed` (A1), `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0),
/// `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `key_not_loaded` (F3), `reader_timeout` (F4). A failure may come with
/// `access_location`, of type `AccessStep`.
///
/// # Notes
///
/// *Inferred:* A failure may name its step in one byte. One without that byte is accepted, and further
/// bytes are kept. To confirm it: `reader-cli send mifare open --block 4 --key 0123456789AB`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 1E 12 00 0A A2 00 00 01 A0 A1 A2 A3 A4 A5 06 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E
///   1F A2
///     wake: idle
///     collision_bit: zero
///     key_type: b
///     key: A0A1A2A3A4A5
///     block: 6
///     data: 101112131415161718191A1B1C1D1E1F
/// < AA 00 09 12 00 0A A2 01 A6 A1 16 CB 68
///     uid: A6A116CB
/// ```
///
/// Constructed from the layout. The access bits forbid the write.
///
/// ```text
/// < AA 00 06 13 00 0A A2 A3 06 18
///     status: mifare_refused
///     access_location: read_or_write
/// ```
#[doc(alias = "A_Req_Anti_Sel_LoadKey_Authent_Wr")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct OpenAndWriteRequest {
    /// Which cards may answer.
    pub wake: Wake,
    /// Which card to take if several answer.
    pub collision_bit: CollisionBit,
    /// Which of the sector's keys is given.
    pub key_type: KeyType,
    /// The sector's key.
    pub key: Key,
    /// The block, counted from the start of the card. Its whole sector is opened.
    pub block: u8,
    /// The block's new contents.
    pub data: Block,
}

impl Decode<'_> for OpenAndWriteRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            wake: cursor.read("wake")?,
            collision_bit: cursor.read("collision_bit")?,
            key_type: cursor.read("key_type")?,
            key: cursor.read("key")?,
            block: cursor.read("block")?,
            data: cursor.read("data")?,
        })
    }
}

impl Encode for OpenAndWriteRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("wake", &self.wake)?;
        writer.write("collision_bit", &self.collision_bit)?;
        writer.write("key_type", &self.key_type)?;
        writer.write("key", &self.key)?;
        writer.write("block", &self.block)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(OpenAndWriteRequest {
    wake = Default::default(),
    collision_bit = Default::default(),
    key_type = Default::default(),
    key = Default::default(),
    block,
    data,
});

impl Request for OpenAndWriteRequest {
    type Reader = Rd220;
    type Response<'a> = OpenAndWriteResponse;
    const COMMAND: &'static Command =
        &Command::new("mifare.open_and_write", 0xA2, Effect::Write).in_category(0x0A);

    fn why_permanent(&self) -> Option<&'static str> {
        if wire::rule::locks_classic_sector(i64::from(self.block), [self.data]) {
            return Some(
                "it gives a sector trailer access bits that are invalid, which blocks the sector, or that can never be changed",
            );
        }
        None
    }
}

/// The response to a [`OpenAndWriteRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card that was written. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct OpenAndWriteResponse {
    /// The card that was written.
    pub uid: ShortUid,
}

impl Decode<'_> for OpenAndWriteResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { uid: cursor.read("uid")? })
    }
}

impl Encode for OpenAndWriteResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)
    }
}

serde_struct!(OpenAndWriteResponse {
    uid,
});

impl Response for OpenAndWriteResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = OpenAndWriteRequest::COMMAND;
}

/// Adds to a value in the open sector, and stores the result.
///
/// Command `0A A3`, `A_Increment_Transfer` in section 4.5 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `block` | `u8` | The value block to start from. |
/// | 1 | 4 | `amount` | `i32le` | By how much to change the value. Keep it positive: a card may ignore the sign. |
/// | 5 | 1 | `destination` | `u8` | The block of the open sector that receives the result. |
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0), `framing_error` (E1),
/// `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow`
/// (F0), `reader_timeout` (F4). A failure may come with `value_location`, of type `ValueStep`.
///
/// # Notes
///
/// *Inferred:* A failure may name its step in one byte. One without that byte is accepted, and further
/// bytes are kept. To confirm it: `reader-cli send mifare open --block 4 --key 0123456789AB`.
///
/// *From the manual:* The amount is a signed 32-bit number, low byte first. The operation fails if its
/// result would not fit such a number.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0A 14 00 0A A3 05 E8 03 00 00 06 5F
///     block: 5
///     amount: 1000
///     destination: 6
/// < AA 00 05 14 00 0A A3 01 B9
/// ```
///
/// Constructed from the layout. The block holds no value.
///
/// ```text
/// < AA 00 06 15 00 0A A3 A3 01 18
///     status: mifare_refused
///     value_location: operation
/// ```
#[doc(alias = "A_Increment_Transfer")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct IncrementAndTransferRequest {
    /// The value block to start from.
    pub block: u8,
    /// By how much to change the value. Keep it positive: a card may ignore the sign.
    pub amount: i32,
    /// The block of the open sector that receives the result.
    pub destination: u8,
}

impl Decode<'_> for IncrementAndTransferRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            block: cursor.read("block")?,
            amount: cursor.read_le("amount")?,
            destination: cursor.read("destination")?,
        })
    }
}

impl Encode for IncrementAndTransferRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("block", &self.block)?;
        writer.write_le("amount", self.amount)?;
        writer.write("destination", &self.destination)
    }
}

serde_struct!(IncrementAndTransferRequest {
    block,
    amount,
    destination,
});

impl Request for IncrementAndTransferRequest {
    type Reader = Rd220;
    type Response<'a> = IncrementAndTransferResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare.increment_and_transfer",
        0xA3,
        Effect::Write,
    )
    .in_category(0x0A)
    .with_empty_response();
}

/// The response to a [`IncrementAndTransferRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct IncrementAndTransferResponse;

impl Decode<'_> for IncrementAndTransferResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for IncrementAndTransferResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(IncrementAndTransferResponse {});

impl Response for IncrementAndTransferResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = IncrementAndTransferRequest::COMMAND;
}

/// Subtracts from a value in the open sector, and stores the result.
///
/// Command `0A A4`, `A_Decrement_Transfer` in section 4.5 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `block` | `u8` | The value block to start from. |
/// | 1 | 4 | `amount` | `i32le` | By how much to change the value. Keep it positive: a card may ignore the sign. |
/// | 5 | 1 | `destination` | `u8` | The block of the open sector that receives the result. |
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0), `framing_error` (E1),
/// `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow`
/// (F0), `reader_timeout` (F4). A failure may come with `value_location`, of type `ValueStep`.
///
/// # Notes
///
/// *Inferred:* A failure may name its step in one byte. One without that byte is accepted, and further
/// bytes are kept. To confirm it: `reader-cli send mifare open --block 4 --key 0123456789AB`.
///
/// *From the manual:* The amount is a signed 32-bit number, low byte first. The operation fails if its
/// result would not fit such a number.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0A 16 00 0A A4 09 04 03 02 01 0A B5
///     block: 9
///     amount: 16909060
///     destination: 10
/// < AA 00 05 16 00 0A A4 01 BC
/// ```
///
/// Constructed from the layout. The card left during the transfer, so the result may or may not be
/// stored.
///
/// ```text
/// < AA 00 06 17 00 0A A4 E0 02 5D
///     status: no_response
///     value_location: transfer
/// ```
#[doc(alias = "A_Decrement_Transfer")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DecrementAndTransferRequest {
    /// The value block to start from.
    pub block: u8,
    /// By how much to change the value. Keep it positive: a card may ignore the sign.
    pub amount: i32,
    /// The block of the open sector that receives the result.
    pub destination: u8,
}

impl Decode<'_> for DecrementAndTransferRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            block: cursor.read("block")?,
            amount: cursor.read_le("amount")?,
            destination: cursor.read("destination")?,
        })
    }
}

impl Encode for DecrementAndTransferRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("block", &self.block)?;
        writer.write_le("amount", self.amount)?;
        writer.write("destination", &self.destination)
    }
}

serde_struct!(DecrementAndTransferRequest {
    block,
    amount,
    destination,
});

impl Request for DecrementAndTransferRequest {
    type Reader = Rd220;
    type Response<'a> = DecrementAndTransferResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare.decrement_and_transfer",
        0xA4,
        Effect::Write,
    )
    .in_category(0x0A)
    .with_empty_response();
}

/// The response to a [`DecrementAndTransferRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct DecrementAndTransferResponse;

impl Decode<'_> for DecrementAndTransferResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for DecrementAndTransferResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(DecrementAndTransferResponse {});

impl Response for DecrementAndTransferResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = DecrementAndTransferRequest::COMMAND;
}

/// Copies a value from one block of the open sector to another.
///
/// Command `0A A5`, `A_Restore_Transfer` in section 4.5 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `block` | `u8` | The value block to copy. |
/// | 1 | 1 | `destination` | `u8` | The block of the open sector that receives the result. |
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `no_response` (E0), `framing_error` (E1),
/// `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow`
/// (F0), `reader_timeout` (F4). A failure may come with `value_location`, of type `ValueStep`.
///
/// # Notes
///
/// *Inferred:* A failure may name its step in one byte. One without that byte is accepted, and further
/// bytes are kept. To confirm it: `reader-cli send mifare open --block 4 --key 0123456789AB`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 06 18 00 0A A5 05 06 B2
///     block: 5
///     destination: 6
/// < AA 00 05 18 00 0A A5 01 B3
/// ```
///
/// Constructed from the layout. The destination may not be written.
///
/// ```text
/// < AA 00 06 19 00 0A A5 A3 02 11
///     status: mifare_refused
///     value_location: transfer
/// ```
#[doc(alias = "A_Restore_Transfer")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RestoreAndTransferRequest {
    /// The value block to copy.
    pub block: u8,
    /// The block of the open sector that receives the result.
    pub destination: u8,
}

impl Decode<'_> for RestoreAndTransferRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            block: cursor.read("block")?,
            destination: cursor.read("destination")?,
        })
    }
}

impl Encode for RestoreAndTransferRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("block", &self.block)?;
        writer.write("destination", &self.destination)
    }
}

serde_struct!(RestoreAndTransferRequest {
    block,
    destination,
});

impl Request for RestoreAndTransferRequest {
    type Reader = Rd220;
    type Response<'a> = RestoreAndTransferResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare.restore_and_transfer",
        0xA5,
        Effect::Write,
    )
    .in_category(0x0A)
    .with_empty_response();
}

/// The response to a [`RestoreAndTransferRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RestoreAndTransferResponse;

impl Decode<'_> for RestoreAndTransferResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for RestoreAndTransferResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(RestoreAndTransferResponse {});

impl Response for RestoreAndTransferResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = RestoreAndTransferRequest::COMMAND;
}

/// The step at which a command that finds a card and opens a sector failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AccessStep {
    /// Asking for cards. Code `0x01`.
    Request,
    /// Singling out one card. Code `0x02`.
    Anticollision,
    /// Selecting the card. Code `0x03`.
    Select,
    /// Loading the key. Code `0x04`.
    LoadKey,
    /// Authenticating. Code `0x05`.
    Authenticate,
    /// Reading or writing the block. Code `0x06`.
    ReadOrWrite,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for AccessStep {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x01 => Self::Request,
            0x02 => Self::Anticollision,
            0x03 => Self::Select,
            0x04 => Self::LoadKey,
            0x05 => Self::Authenticate,
            0x06 => Self::ReadOrWrite,
            _ => Self::Unknown(code),
        }
    }
}

impl From<AccessStep> for u8 {
    #[inline]
    fn from(value: AccessStep) -> Self {
        match value {
            AccessStep::Request => 0x01,
            AccessStep::Anticollision => 0x02,
            AccessStep::Select => 0x03,
            AccessStep::LoadKey => 0x04,
            AccessStep::Authenticate => 0x05,
            AccessStep::ReadOrWrite => 0x06,
            AccessStep::Unknown(code) => code,
        }
    }
}

impl Named for AccessStep {
    const ALL: &'static [Self] = &[
        Self::Request,
        Self::Anticollision,
        Self::Select,
        Self::LoadKey,
        Self::Authenticate,
        Self::ReadOrWrite,
    ];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Request => Some("request"),
            Self::Anticollision => Some("anticollision"),
            Self::Select => Some("select"),
            Self::LoadKey => Some("load_key"),
            Self::Authenticate => Some("authenticate"),
            Self::ReadOrWrite => Some("read_or_write"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for AccessStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Request => f.write_str("asking for cards"),
            Self::Anticollision => f.write_str("singling out one card"),
            Self::Select => f.write_str("selecting the card"),
            Self::LoadKey => f.write_str("loading the key"),
            Self::Authenticate => f.write_str("authenticating"),
            Self::ReadOrWrite => f.write_str("reading or writing the block"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for AccessStep {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for AccessStep {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(AccessStep : u8);

impl catalogue::Described for AccessStep {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("request", 0x01, "Asking for cards."),
        catalogue::Value::new("anticollision", 0x02, "Singling out one card."),
        catalogue::Value::new("select", 0x03, "Selecting the card."),
        catalogue::Value::new("load_key", 0x04, "Loading the key."),
        catalogue::Value::new("authenticate", 0x05, "Authenticating."),
        catalogue::Value::new("read_or_write", 0x06, "Reading or writing the block."),
    ]);
}

/// The step at which a command that works out a value and stores it failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueStep {
    /// The increment, decrement or restore. Code `0x01`.
    Operation,
    /// Storing the result. Code `0x02`.
    Transfer,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for ValueStep {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x01 => Self::Operation,
            0x02 => Self::Transfer,
            _ => Self::Unknown(code),
        }
    }
}

impl From<ValueStep> for u8 {
    #[inline]
    fn from(value: ValueStep) -> Self {
        match value {
            ValueStep::Operation => 0x01,
            ValueStep::Transfer => 0x02,
            ValueStep::Unknown(code) => code,
        }
    }
}

impl Named for ValueStep {
    const ALL: &'static [Self] = &[Self::Operation, Self::Transfer];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Operation => Some("operation"),
            Self::Transfer => Some("transfer"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for ValueStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Operation => f.write_str("the increment, decrement or restore"),
            Self::Transfer => f.write_str("storing the result"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for ValueStep {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for ValueStep {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(ValueStep : u8);

impl catalogue::Described for ValueStep {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("operation", 0x01, "The increment, decrement or restore."),
        catalogue::Value::new("transfer", 0x02, "Storing the result."),
    ]);
}
