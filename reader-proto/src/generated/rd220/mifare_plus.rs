// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Personalises, reads and writes MIFARE Plus cards. The reader does the AES cryptography.

use core::fmt;
use crate::wire;
use crate::common::{Block, Uid};
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, Hex, HexError, List, Named, Request,
    Response, catalogue,
};
use crate::wire::codec::{
    Cursor, Decode, Encode, Inline, Unsigned, Writer, serde_bytes, serde_enum,
    serde_struct,
};
use super::Rd220;

/// Writes a key or a block of a card that is still at security level 0. Configuration blocks are not
/// checked: a bad one can ruin the card.
///
/// Command `0A 40`, `A_MP_Write_Perso` in section 4.8 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `transport` | `Transport` | The protocol that the card is in. |
/// | 1 | 2 | `block` | `u16le` | The key, configuration or data block. |
/// | 3 | 16 | `data` | `AesKey` | The key, or the block's contents. |
///
/// # Rules
///
/// It is permanent if `locks_classic_sector(block, data)`. It gives a sector trailer access bits that
/// are invalid, which blocks the sector, or that can never be changed.
///
/// # Failures
///
/// `mifare_refused` (A3), `bad_block_header` (A4), `bad_answer_length` (A6), `no_response` (E0),
/// `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent
/// in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0 && reader-cli send mifare-plus first-authenticate --key-block 0x4000 --key FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF`.
///
/// # Examples
///
/// Constructed from the layout. Sets the configuration key.
///
/// ```text
/// > AA 00 17 01 00 0A 40 01 01 90 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF CC
///     transport: part_4
///     block: 36865
///     data: A0A1A2A3A4A5A6A7A8A9AAABACADAEAF
/// < AA 00 05 01 00 0A 40 01 4F
/// ```
#[doc(alias = "A_MP_Write_Perso")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WritePersoRequest {
    /// The protocol that the card is in.
    pub transport: Transport,
    /// The key, configuration or data block.
    pub block: u16,
    /// The key, or the block's contents.
    pub data: AesKey,
}

impl Decode<'_> for WritePersoRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            transport: cursor.read("transport")?,
            block: cursor.read_le("block")?,
            data: cursor.read("data")?,
        })
    }
}

impl Encode for WritePersoRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("transport", &self.transport)?;
        writer.write_le("block", self.block)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(WritePersoRequest {
    transport,
    block,
    data,
});

impl Request for WritePersoRequest {
    type Reader = Rd220;
    type Response<'a> = WritePersoResponse;
    const COMMAND: &'static Command = &Command::new("mifare_plus.write_perso", 0x40, Effect::Write)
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

/// The response to a [`WritePersoRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WritePersoResponse;

impl Decode<'_> for WritePersoResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for WritePersoResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(WritePersoResponse {});

impl Response for WritePersoResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = WritePersoRequest::COMMAND;
}

/// Ends personalisation. The card leaves security level 0 for good, and its keys can then be changed
/// only with a key.
///
/// Command `0A 41`, `A_MP_Commit_Perso` in section 4.8 of the manual. Its effect is `permanent`: it
/// cannot be undone, and is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `transport` | `Transport` | The protocol that the card is in. |
///
/// # Failures
///
/// `mifare_refused` (A3), `bad_block_header` (A4), `bad_answer_length` (A6), `no_response` (E0),
/// `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 02 00 0A 41 01 4D
///     transport: part_4
/// < AA 00 05 02 00 0A 41 01 4D
/// ```
///
/// Constructed from the layout. A key that the card requires has not been written.
///
/// ```text
/// > AA 00 05 03 00 0A 41 00 4D
///     transport: part_3
/// < AA 00 05 03 00 0A 41 A3 EE
///     status: mifare_refused
/// ```
#[doc(alias = "A_MP_Commit_Perso")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CommitPersoRequest {
    /// The protocol that the card is in.
    pub transport: Transport,
}

impl Decode<'_> for CommitPersoRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            transport: cursor.read("transport")?,
        })
    }
}

impl Encode for CommitPersoRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("transport", &self.transport)
    }
}

serde_struct!(CommitPersoRequest {
    transport,
});

impl Request for CommitPersoRequest {
    type Reader = Rd220;
    type Response<'a> = CommitPersoResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare_plus.commit_perso",
        0x41,
        Effect::Permanent,
    )
    .in_category(0x0A)
    .with_empty_response();
}

/// The response to a [`CommitPersoRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct CommitPersoResponse;

impl Decode<'_> for CommitPersoResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for CommitPersoResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(CommitPersoResponse {});

impl Response for CommitPersoResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = CommitPersoRequest::COMMAND;
}

/// Authenticates with an AES key and starts a session.
///
/// Command `0A 42`, `A_MP_First_Authentication` in section 4.8 of the manual. Its effect is `write`: it
/// is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `key_block` | `u16le` | Where the card keeps the key. A sector's key A is at `0x4000` plus twice the sector, and key B follows it. |
/// | 2 | 16 | `key` | `AesKey` | That key. |
/// | 18 | 1 | `capabilities_len` | `u8` | The size of `capabilities`. Derived. |
/// | 19 | capabilities_len | `capabilities` | `bytes` | The capabilities that the reader announces to the card (PCDCaps). Empty by default. |
///
/// # Rules
///
/// It is permanent if `key_block == 0x9002 || key_block == 0x9003`. Authenticating with a level switch
/// key raises the card's security level for good.
///
/// # Failures
///
/// `authentication_failed` (A1), `mifare_refused` (A3), `bad_block_header` (A4), `bad_answer_length`
/// (A6), `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent
/// in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0 && reader-cli send mifare-plus first-authenticate --key-block 0x4000 --key FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 1A 04 00 0A 42 02 40 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 03 11 22 33 17
///     key_block: 16386
///     key: A0A1A2A3A4A5A6A7A8A9AAABACADAEAF
///     capabilities: 112233
/// < AA 00 05 04 00 0A 42 01 48
/// ```
///
/// Constructed from the layout. Without capabilities, and with a wrong key.
///
/// ```text
/// > AA 00 17 05 00 0A 42 03 40 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF 00 19
///     key_block: 16387
///     key: B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF
///     capabilities:
/// < AA 00 05 05 00 0A 42 A1 E9
///     status: authentication_failed
/// ```
#[doc(alias = "A_MP_First_Authentication")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FirstAuthenticateRequest<'a> {
    /// Where the card keeps the key. A sector's key A is at `0x4000` plus twice the sector, and key B
    /// follows it.
    pub key_block: u16,
    /// That key.
    pub key: AesKey,
    /// The capabilities that the reader announces to the card (PCDCaps). Empty by default.
    pub capabilities: &'a [u8],
}

impl<'a> Decode<'a> for FirstAuthenticateRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let key_block = cursor.read_le("key_block")?;
        let key = cursor.read("key")?;
        let capabilities_len: u8 = cursor.read("capabilities_len")?;
        let capabilities = cursor.sized("capabilities", capabilities_len)?;
        Ok(Self {
            key_block,
            key,
            capabilities,
        })
    }
}

impl Encode for FirstAuthenticateRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write_le("key_block", self.key_block)?;
        writer.write("key", &self.key)?;
        writer.write(
            "capabilities_len",
            &writer.size::<u8>("capabilities", &self.capabilities)?,
        )?;
        writer.write("capabilities", &self.capabilities)
    }
}

serde_struct!(FirstAuthenticateRequest<'a> {
    key_block,
    key,
    capabilities = &[],
});

impl Request for FirstAuthenticateRequest<'_> {
    type Reader = Rd220;
    type Response<'a> = FirstAuthenticateResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare_plus.first_authenticate",
        0x42,
        Effect::Write,
    )
    .in_category(0x0A)
    .with_empty_response();

    fn why_permanent(&self) -> Option<&'static str> {
        if i64::from(self.key_block) == 0x9002 || i64::from(self.key_block) == 0x9003 {
            return Some(
                "authenticating with a level switch key raises the card's security level for good",
            );
        }
        None
    }
}

/// The response to a [`FirstAuthenticateRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct FirstAuthenticateResponse;

impl Decode<'_> for FirstAuthenticateResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for FirstAuthenticateResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(FirstAuthenticateResponse {});

impl Response for FirstAuthenticateResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = FirstAuthenticateRequest::COMMAND;
}

/// Authenticates with another key, within the session that `first_authenticate` started.
///
/// Command `0A 43`, `A_MP_Follow_Authentication` in section 4.8 of the manual. Its effect is `write`:
/// it is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `key_block` | `u16le` | Where the card keeps the key. A sector's key A is at `0x4000` plus twice the sector, and key B follows it. |
/// | 2 | 16 | `key` | `AesKey` | That key. |
///
/// # Rules
///
/// It is permanent if `key_block == 0x9002 || key_block == 0x9003`. Authenticating with a level switch
/// key raises the card's security level for good.
///
/// # Failures
///
/// `authentication_failed` (A1), `mifare_refused` (A3), `bad_block_header` (A4), `bad_answer_length`
/// (A6), `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent
/// in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0 && reader-cli send mifare-plus first-authenticate --key-block 0x4000 --key FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 16 06 00 0A 43 05 40 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF 1C
///     key_block: 16389
///     key: B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF
/// < AA 00 05 06 00 0A 43 01 4B
/// ```
#[doc(alias = "A_MP_Follow_Authentication")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FollowingAuthenticateRequest {
    /// Where the card keeps the key. A sector's key A is at `0x4000` plus twice the sector, and key B
    /// follows it.
    pub key_block: u16,
    /// That key.
    pub key: AesKey,
}

impl Decode<'_> for FollowingAuthenticateRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            key_block: cursor.read_le("key_block")?,
            key: cursor.read("key")?,
        })
    }
}

impl Encode for FollowingAuthenticateRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write_le("key_block", self.key_block)?;
        writer.write("key", &self.key)
    }
}

serde_struct!(FollowingAuthenticateRequest {
    key_block,
    key,
});

impl Request for FollowingAuthenticateRequest {
    type Reader = Rd220;
    type Response<'a> = FollowingAuthenticateResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare_plus.following_authenticate",
        0x43,
        Effect::Write,
    )
    .in_category(0x0A)
    .with_empty_response();

    fn why_permanent(&self) -> Option<&'static str> {
        if i64::from(self.key_block) == 0x9002 || i64::from(self.key_block) == 0x9003 {
            return Some(
                "authenticating with a level switch key raises the card's security level for good",
            );
        }
        None
    }
}

/// The response to a [`FollowingAuthenticateRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct FollowingAuthenticateResponse;

impl Decode<'_> for FollowingAuthenticateResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for FollowingAuthenticateResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(FollowingAuthenticateResponse {});

impl Response for FollowingAuthenticateResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = FollowingAuthenticateRequest::COMMAND;
}

/// Reads consecutive blocks, after authentication.
///
/// Command `0A 44`, `A_MP_Read_Block` in section 4.8 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `first_block` | `u16le` | The first block. |
/// | 2 | 1 | `count` | `u8` | How many blocks to read. In blocks. Default: `1`. |
/// | 3 | 1 | `protection` | `ReadProtection` | How to protect the exchange. |
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `bad_block_header` (A4), `bad_mac` (A5),
/// `bad_answer_length` (A6), `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error`
/// (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual numbers a block's bytes from 0 to 16; the reply is taken to hold whole blocks
/// of 16. Its unexplained `Ext` is taken to be the number of blocks, in one byte as on the air and in
/// SpringCard's `pcsc_mifplus.h`. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0 && reader-cli send mifare-plus first-authenticate --key-block 0x4002 --key FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF && reader-cli send mifare-plus read-blocks --first-block 4 --count 2`.
///
/// *Inferred:* The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent
/// in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0 && reader-cli send mifare-plus first-authenticate --key-block 0x4000 --key FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 08 07 00 0A 44 04 00 02 03 44
///     first_block: 4
///     count: 2
///     protection: {answer_mac: true, plain: true, omit_command_mac: false}
/// < AA 00 25 07 00 0A 44 01 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 20 21 22 23 24 25 26 27
///   28 29 2A 2B 2C 2D 2E 2F 6D
///     blocks: [101112131415161718191A1B1C1D1E1F, 202122232425262728292A2B2C2D2E2F]
/// ```
///
/// Constructed from the layout. The card's MAC is wrong.
///
/// ```text
/// > AA 00 08 08 00 0A 44 81 00 01 05 CB
///     first_block: 129
///     count: 1
///     protection: {answer_mac: true, plain: false, omit_command_mac: true}
/// < AA 00 05 08 00 0A 44 A5 E6
///     status: bad_mac
/// ```
#[doc(alias = "A_MP_Read_Block")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadBlocksRequest {
    /// The first block.
    pub first_block: u16,
    /// How many blocks to read. In blocks. Default: `1`.
    pub count: u8,
    /// How to protect the exchange.
    pub protection: ReadProtection,
}

impl Decode<'_> for ReadBlocksRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            first_block: cursor.read_le("first_block")?,
            count: cursor.read("count")?,
            protection: cursor.read("protection")?,
        })
    }
}

impl Encode for ReadBlocksRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write_le("first_block", self.first_block)?;
        writer.write("count", &self.count)?;
        writer.write("protection", &self.protection)
    }
}

serde_struct!(ReadBlocksRequest {
    first_block,
    count = 1,
    protection = Default::default(),
});

impl Request for ReadBlocksRequest {
    type Reader = Rd220;
    type Response<'a> = ReadBlocksResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("mifare_plus.read_blocks", 0x44, Effect::Read).in_category(0x0A);
}

/// The response to a [`ReadBlocksRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 16 × n | `blocks` | list of `Block` | The blocks, in order. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadBlocksResponse<'a> {
    /// The blocks, in order.
    pub blocks: List<'a, Block>,
}

impl<'a> Decode<'a> for ReadBlocksResponse<'a> {
    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            blocks: cursor.read("blocks")?,
        })
    }
}

impl Encode for ReadBlocksResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("blocks", &self.blocks)
    }
}

serde_struct!(ReadBlocksResponse<'a> {
    blocks,
});

impl Response for ReadBlocksResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = ReadBlocksRequest::COMMAND;
}

/// Writes a block, after authentication. Keys and configuration blocks are not checked: a bad one can
/// ruin the card.
///
/// Command `0A 45`, `A_MP_Write_Block` in section 4.8 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `block` | `u16le` | The block to write. |
/// | 2 | 1 | `protection` | `WriteProtection` | How to protect the exchange. |
/// | 3 | 16 | `data` | `Block` | Its new contents. |
///
/// # Rules
///
/// It is permanent if `locks_classic_sector(block, data)`. It gives a sector trailer access bits that
/// are invalid, which blocks the sector, or that can never be changed.
///
/// # Failures
///
/// `not_authenticated` (A2), `mifare_refused` (A3), `bad_block_header` (A4), `bad_mac` (A5),
/// `bad_answer_length` (A6), `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error`
/// (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent
/// in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0 && reader-cli send mifare-plus first-authenticate --key-block 0x4000 --key FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 17 09 00 0A 45 05 00 02 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 56
///     block: 5
///     protection: {answer_mac: false, plain: true}
///     data: 101112131415161718191A1B1C1D1E1F
/// < AA 00 05 09 00 0A 45 01 42
/// ```
#[doc(alias = "A_MP_Write_Block")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteBlockRequest {
    /// The block to write.
    pub block: u16,
    /// How to protect the exchange.
    pub protection: WriteProtection,
    /// Its new contents.
    pub data: Block,
}

impl Decode<'_> for WriteBlockRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            block: cursor.read_le("block")?,
            protection: cursor.read("protection")?,
            data: cursor.read("data")?,
        })
    }
}

impl Encode for WriteBlockRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write_le("block", self.block)?;
        writer.write("protection", &self.protection)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(WriteBlockRequest {
    block,
    protection = Default::default(),
    data,
});

impl Request for WriteBlockRequest {
    type Reader = Rd220;
    type Response<'a> = WriteBlockResponse;
    const COMMAND: &'static Command = &Command::new("mifare_plus.write_block", 0x45, Effect::Write)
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

/// Times the card's answers, to prove that it is at the reader and not relayed from afar.
///
/// Command `0A 4A`, `A_MP_Proximity_Check` in section 4.8 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `iterations` | `u8` | How many timed rounds to run. |
/// | 1 | 1 | `key_source` | `ProximityKey` | Which key protects the check. |
/// | 2 | 16 | `key` | `AesKey` | The card's proximity key. It is sent whichever key is used. |
///
/// # Failures
///
/// `mifare_refused` (A3), `bad_block_header` (A4), `bad_answer_length` (A6), `proximity_prepare_failed`
/// (A7), `proximity_check_failed` (A8), `proximity_verify_failed` (A9), `no_response` (E0),
/// `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 16 0A 00 0A 4A 07 01 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 5A
///     iterations: 7
///     key_source: session
///     key: A0A1A2A3A4A5A6A7A8A9AAABACADAEAF
/// < AA 00 05 0A 00 0A 4A 01 4E
/// ```
///
/// Constructed from the layout. The card fails the check.
///
/// ```text
/// > AA 00 16 0B 00 0A 4A 02 00 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 5F
///     iterations: 2
///     key_source: given
///     key: A0A1A2A3A4A5A6A7A8A9AAABACADAEAF
/// < AA 00 05 0B 00 0A 4A A8 E6
///     status: proximity_check_failed
/// ```
#[doc(alias = "A_MP_Proximity_Check")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ProximityCheckRequest {
    /// How many timed rounds to run.
    pub iterations: u8,
    /// Which key protects the check.
    pub key_source: ProximityKey,
    /// The card's proximity key. It is sent whichever key is used.
    pub key: AesKey,
}

impl Decode<'_> for ProximityCheckRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            iterations: cursor.read("iterations")?,
            key_source: cursor.read("key_source")?,
            key: cursor.read("key")?,
        })
    }
}

impl Encode for ProximityCheckRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("iterations", &self.iterations)?;
        writer.write("key_source", &self.key_source)?;
        writer.write("key", &self.key)
    }
}

serde_struct!(ProximityCheckRequest {
    iterations,
    key_source,
    key,
});

impl Request for ProximityCheckRequest {
    type Reader = Rd220;
    type Response<'a> = ProximityCheckResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare_plus.proximity_check",
        0x4A,
        Effect::Write,
    )
    .in_category(0x0A)
    .with_empty_response();
}

/// The response to a [`ProximityCheckRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ProximityCheckResponse;

impl Decode<'_> for ProximityCheckResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for ProximityCheckResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(ProximityCheckResponse {});

impl Response for ProximityCheckResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = ProximityCheckRequest::COMMAND;
}

/// Names an installation that the reader serves. Name the last one with `virtual_card_support_last`.
///
/// Command `0A 4B`, `A_MP_Virtual_Card_Support` in section 4.8 of the manual. Its effect is `read`: it
/// may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 16 | `installation` | `InstallationId` | The installation. |
///
/// # Failures
///
/// `mifare_refused` (A3), `bad_block_header` (A4), `bad_answer_length` (A6), `no_response` (E0),
/// `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 14 0C 00 0A 4B C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 CA CB CC CD CE CF 59
///     installation: C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF
/// < AA 00 05 0C 00 0A 4B 01 49
/// ```
#[doc(alias = "A_MP_Virtual_Card_Support")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct VirtualCardSupportRequest {
    /// The installation.
    pub installation: InstallationId,
}

impl Decode<'_> for VirtualCardSupportRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            installation: cursor.read("installation")?,
        })
    }
}

impl Encode for VirtualCardSupportRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("installation", &self.installation)
    }
}

serde_struct!(VirtualCardSupportRequest {
    installation,
});

impl Request for VirtualCardSupportRequest {
    type Reader = Rd220;
    type Response<'a> = VirtualCardSupportResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare_plus.virtual_card_support",
        0x4B,
        Effect::Read,
    )
    .in_category(0x0A)
    .with_empty_response();
}

/// The response to a [`VirtualCardSupportRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct VirtualCardSupportResponse;

impl Decode<'_> for VirtualCardSupportResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for VirtualCardSupportResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(VirtualCardSupportResponse {});

impl Response for VirtualCardSupportResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = VirtualCardSupportRequest::COMMAND;
}

/// Names the last installation that the reader serves, and asks for the virtual card that belongs to
/// one of them.
///
/// Command `0A 4C`, `A_MP_Virtual_Card_Support_Last` in section 4.8 of the manual. Its effect is
/// `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 16 | `encryption_key` | `AesKey` | The key that decrypts the card's answer. |
/// | 16 | 16 | `installation` | `InstallationId` | The installation. |
/// | 32 | 16 | `mac_key` | `AesKey` | The key that checks the answer's MAC. |
/// | 48 | 1 | `capabilities_len` | `u8` | The size of `capabilities`. Derived. |
/// | 49 | capabilities_len | `capabilities` | `bytes` | The capabilities that the reader announces to the card (PCDCaps). Empty by default. |
///
/// # Failures
///
/// `mifare_refused` (A3), `bad_block_header` (A4), `bad_mac` (A5), `bad_answer_length` (A6),
/// `virtual_card_failed` (AA), `no_response` (E0), `framing_error` (E1), `collision` (E2),
/// `parity_error` (E3), `crc_error` (E4), `invalid_response` (E5), `buffer_overflow` (F0),
/// `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The reply has 6 or 9 bytes, which the manual calls `RndQ` although its overview promises
/// the UID. The sizes would fit two capability bytes and a UID of 4 or 7, but nothing confirms that, so
/// the bytes are kept as they come. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0 && reader-cli send mifare-plus virtual-card-support-last --encryption-key FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF --installation FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF --mac-key FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF`.
///
/// # Examples
///
/// Constructed from the layout. A reply of six bytes.
///
/// ```text
/// > AA 00 37 0D 00 0A 4C A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF C0 C1 C2 C3 C4 C5 C6 C7 C8
///   C9 CA CB CC CD CE CF B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF 02 11 22 4D
///     encryption_key: A0A1A2A3A4A5A6A7A8A9AAABACADAEAF
///     installation: C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF
///     mac_key: B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF
///     capabilities: 1122
/// < AA 00 0B 0D 00 0A 4C 01 31 32 33 34 35 36 46
///     answer: 313233343536
/// ```
///
/// Constructed from the layout. A reply of nine bytes.
///
/// ```text
/// < AA 00 0E 0E 00 0A 4C 01 31 32 33 34 35 36 37 38 39 76
///     answer: 313233343536373839
/// ```
#[doc(alias = "A_MP_Virtual_Card_Support_Last")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct VirtualCardSupportLastRequest<'a> {
    /// The key that decrypts the card's answer.
    pub encryption_key: AesKey,
    /// The installation.
    pub installation: InstallationId,
    /// The key that checks the answer's MAC.
    pub mac_key: AesKey,
    /// The capabilities that the reader announces to the card (PCDCaps). Empty by default.
    pub capabilities: &'a [u8],
}

impl<'a> Decode<'a> for VirtualCardSupportLastRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let encryption_key = cursor.read("encryption_key")?;
        let installation = cursor.read("installation")?;
        let mac_key = cursor.read("mac_key")?;
        let capabilities_len: u8 = cursor.read("capabilities_len")?;
        let capabilities = cursor.sized("capabilities", capabilities_len)?;
        Ok(Self {
            encryption_key,
            installation,
            mac_key,
            capabilities,
        })
    }
}

impl Encode for VirtualCardSupportLastRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("encryption_key", &self.encryption_key)?;
        writer.write("installation", &self.installation)?;
        writer.write("mac_key", &self.mac_key)?;
        writer.write(
            "capabilities_len",
            &writer.size::<u8>("capabilities", &self.capabilities)?,
        )?;
        writer.write("capabilities", &self.capabilities)
    }
}

serde_struct!(VirtualCardSupportLastRequest<'a> {
    encryption_key,
    installation,
    mac_key,
    capabilities = &[],
});

impl Request for VirtualCardSupportLastRequest<'_> {
    type Reader = Rd220;
    type Response<'a> = VirtualCardSupportLastResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare_plus.virtual_card_support_last",
        0x4C,
        Effect::Read,
    )
    .in_category(0x0A);
}

/// The response to a [`VirtualCardSupportLastRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 6 or 9 | `answer` | `VirtualCardAnswer` | What the card answered. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct VirtualCardSupportLastResponse {
    /// What the card answered.
    pub answer: VirtualCardAnswer,
}

impl Decode<'_> for VirtualCardSupportLastResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            answer: cursor.read("answer")?,
        })
    }
}

impl Encode for VirtualCardSupportLastResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("answer", &self.answer)
    }
}

serde_struct!(VirtualCardSupportLastResponse {
    answer,
});

impl Response for VirtualCardSupportLastResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = VirtualCardSupportLastRequest::COMMAND;
}

/// Selects a virtual card.
///
/// Command `0A 4D`, `A_MP_Select_Virtual_Card` in section 4.8 of the manual. Its effect is `read`: it
/// may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 16 | `key` | `AesKey` | The key for selecting the virtual card. |
/// | 16 | 2 | `card_capabilities` | `bytes` | The capabilities that the card announced (PICCaps). |
/// | 18 | 1 | `uid_len` | `u8` | The size of `uid`. Derived. |
/// | 19 | uid_len | `uid` | `Uid` | The virtual card. |
///
/// # Failures
///
/// `mifare_refused` (A3), `bad_block_header` (A4), `bad_answer_length` (A6), `no_response` (E0),
/// `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual gives no size for the card's capabilities. They are taken to be two bytes, as
/// in SpringCard's `pcsc_mifplus.h`. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0 && reader-cli send mifare-plus select-virtual-card --key FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF --card-capabilities 0000 --uid 04112233445566`.
///
/// # Examples
///
/// Constructed from the layout. A UID of seven bytes.
///
/// ```text
/// > AA 00 1E 0F 00 0A 4D A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 31 32 07 04 11 22 33 44 55
///   66 21
///     key: A0A1A2A3A4A5A6A7A8A9AAABACADAEAF
///     card_capabilities: 3132
///     uid: 04112233445566
/// < AA 00 05 0F 00 0A 4D 01 4C
/// ```
///
/// Constructed from the layout. A UID of four bytes.
///
/// ```text
/// > AA 00 1B 10 00 0A 4D A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 31 32 04 A6 A1 16 CB 91
///     key: A0A1A2A3A4A5A6A7A8A9AAABACADAEAF
///     card_capabilities: 3132
///     uid: A6A116CB
/// < AA 00 05 10 00 0A 4D 01 53
/// ```
#[doc(alias = "A_MP_Select_Virtual_Card")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SelectVirtualCardRequest {
    /// The key for selecting the virtual card.
    pub key: AesKey,
    /// The capabilities that the card announced (PICCaps).
    pub card_capabilities: [u8; 2],
    /// The virtual card.
    pub uid: Uid,
}

impl Decode<'_> for SelectVirtualCardRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let key = cursor.read("key")?;
        let card_capabilities = cursor.read("card_capabilities")?;
        let uid_len: u8 = cursor.read("uid_len")?;
        let uid = cursor.sized("uid", uid_len)?;
        Ok(Self {
            key,
            card_capabilities,
            uid,
        })
    }
}

impl Encode for SelectVirtualCardRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("key", &self.key)?;
        writer.write("card_capabilities", &self.card_capabilities)?;
        writer.write("uid_len", &writer.size::<u8>("uid", &self.uid)?)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(SelectVirtualCardRequest {
    key,
    card_capabilities,
    uid,
});

impl Request for SelectVirtualCardRequest {
    type Reader = Rd220;
    type Response<'a> = SelectVirtualCardResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare_plus.select_virtual_card",
        0x4D,
        Effect::Read,
    )
    .in_category(0x0A)
    .with_empty_response();
}

/// The response to a [`SelectVirtualCardRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SelectVirtualCardResponse;

impl Decode<'_> for SelectVirtualCardResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SelectVirtualCardResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SelectVirtualCardResponse {});

impl Response for SelectVirtualCardResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SelectVirtualCardRequest::COMMAND;
}

/// Releases the selected virtual card.
///
/// Command `0A 4E`, `A_MP_Deselect_Virtual_Card` in section 4.8 of the manual. Its effect is `read`: it
/// may be resent.
///
/// # Failures
///
/// `mifare_refused` (A3), `bad_block_header` (A4), `bad_answer_length` (A6), `no_response` (E0),
/// `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 11 00 0A 4E 51
/// < AA 00 05 11 00 0A 4E 01 51
/// ```
#[doc(alias = "A_MP_Deselect_Virtual_Card")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct DeselectVirtualCardRequest;

impl Decode<'_> for DeselectVirtualCardRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for DeselectVirtualCardRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(DeselectVirtualCardRequest {});

impl Request for DeselectVirtualCardRequest {
    type Reader = Rd220;
    type Response<'a> = DeselectVirtualCardResponse;
    const COMMAND: &'static Command = &Command::new(
        "mifare_plus.deselect_virtual_card",
        0x4E,
        Effect::Read,
    )
    .in_category(0x0A)
    .with_empty_response();
}

/// The response to a [`DeselectVirtualCardRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct DeselectVirtualCardResponse;

impl Decode<'_> for DeselectVirtualCardResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for DeselectVirtualCardResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(DeselectVirtualCardResponse {});

impl Response for DeselectVirtualCardResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = DeselectVirtualCardRequest::COMMAND;
}

/// A 128-bit AES key.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AesKey([u8; 16]);

impl AesKey {
    /// Wraps these bytes.
    #[inline]
    pub const fn new(bytes: [u8; 16]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 16] {
        self.0
    }

    /// Its bytes.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 16] {
        &self.0
    }
}

impl From<[u8; 16]> for AesKey {
    fn from(bytes: [u8; 16]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for AesKey {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[16]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for AesKey {
    const PLAIN_SIZE: Option<usize> = Some(16);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self)
    }
}

impl Encode for AesKey {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

impl AsRef<[u8]> for AesKey {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Debug for AesKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("AesKey(..)")
    }
}

serde_bytes!(AesKey);

impl catalogue::Described for AesKey {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Secret(&[16]);
}

/// Names the installation that a virtual card belongs to (IID).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct InstallationId([u8; 16]);

impl InstallationId {
    /// Wraps these bytes.
    #[inline]
    pub const fn new(bytes: [u8; 16]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 16] {
        self.0
    }

    /// Its bytes.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 16] {
        &self.0
    }
}

impl From<[u8; 16]> for InstallationId {
    fn from(bytes: [u8; 16]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for InstallationId {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[16]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for InstallationId {
    const PLAIN_SIZE: Option<usize> = Some(16);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self)
    }
}

impl Encode for InstallationId {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

impl AsRef<[u8]> for InstallationId {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for InstallationId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for InstallationId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "InstallationId({self})")
    }
}

serde_bytes!(InstallationId);

impl catalogue::Described for InstallationId {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[16]);
}

/// What the reader learns from a virtual card. Its layout is undocumented.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VirtualCardAnswer(Inline<9>);

impl VirtualCardAnswer {
    const SIZES: &[usize] = &[6, 9];

    /// Copies these bytes; `None` unless there are 6 or 9.
    #[inline]
    pub const fn new(bytes: &[u8]) -> Option<Self> {
        match Inline::new(bytes, Self::SIZES) {
            Some(bytes) => Some(Self(bytes)),
            None => None,
        }
    }

    /// Its bytes.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }
}

impl core::str::FromStr for VirtualCardAnswer {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, Self::SIZES).map(Self)
    }
}

impl Decode<'_> for VirtualCardAnswer {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Inline::decode(cursor, &Self::SIZES).map(Self)
    }
}

impl Encode for VirtualCardAnswer {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.as_bytes().encode(writer)
    }
}

impl AsRef<[u8]> for VirtualCardAnswer {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for VirtualCardAnswer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for VirtualCardAnswer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "VirtualCardAnswer({self})")
    }
}

serde_bytes!(VirtualCardAnswer);

impl catalogue::Described for VirtualCardAnswer {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[6, 9]);
}

/// The protocol over which a card is personalised.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Transport {
    /// ISO 14443-3: the card is selected. Code `0x00`.
    Part3,
    /// ISO 14443-4: the card has also answered `iso14443a rats`. Code `0x01`.
    Part4,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for Transport {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Part3,
            0x01 => Self::Part4,
            _ => Self::Unknown(code),
        }
    }
}

impl From<Transport> for u8 {
    #[inline]
    fn from(value: Transport) -> Self {
        match value {
            Transport::Part3 => 0x00,
            Transport::Part4 => 0x01,
            Transport::Unknown(code) => code,
        }
    }
}

impl Named for Transport {
    const ALL: &'static [Self] = &[Self::Part3, Self::Part4];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Part3 => Some("part_3"),
            Self::Part4 => Some("part_4"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for Transport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Part3 => f.write_str("ISO 14443-3: the card is selected"),
            Self::Part4 => {
                f.write_str("ISO 14443-4: the card has also answered `iso14443a rats`")
            }
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for Transport {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for Transport {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(Transport : u8);

impl catalogue::Described for Transport {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("part_3", 0x00, "ISO 14443-3: the card is selected."),
        catalogue::Value::new(
            "part_4",
            0x01,
            "ISO 14443-4: the card has also answered `iso14443a rats`.",
        ),
    ]);
}

/// The key that protects a proximity check.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ProximityKey {
    /// The key in the request. Code `0x00`.
    Given,
    /// The MAC key of the current authentication. Code `0x01`.
    Session,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for ProximityKey {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Given,
            0x01 => Self::Session,
            _ => Self::Unknown(code),
        }
    }
}

impl From<ProximityKey> for u8 {
    #[inline]
    fn from(value: ProximityKey) -> Self {
        match value {
            ProximityKey::Given => 0x00,
            ProximityKey::Session => 0x01,
            ProximityKey::Unknown(code) => code,
        }
    }
}

impl Named for ProximityKey {
    const ALL: &'static [Self] = &[Self::Given, Self::Session];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Given => Some("given"),
            Self::Session => Some("session"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for ProximityKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Given => f.write_str("the key in the request"),
            Self::Session => f.write_str("the MAC key of the current authentication"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for ProximityKey {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for ProximityKey {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(ProximityKey : u8);

impl catalogue::Described for ProximityKey {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("given", 0x00, "The key in the request."),
        catalogue::Value::new("session", 0x01, "The MAC key of the current authentication."),
    ]);
}

/// How a read is protected between the reader and the card.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadProtection {
    /// The card adds a MAC to its answer. Bit 0. Default: `true`.
    pub answer_mac: bool,
    /// The data travels unencrypted. Bit 1. Default: `false`.
    pub plain: bool,
    /// The reader adds no MAC to its command. Bit 2. Default: `false`.
    pub omit_command_mac: bool,
    /// The bits of `0xF8`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl ReadProtection {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            answer_mac: bits.flag(0),
            plain: bits.flag(1),
            omit_command_mac: bits.flag(2),
            reserved: bits & 0xF8,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_flag(0, self.answer_mac)
            .with_flag(1, self.plain)
            .with_flag(2, self.omit_command_mac)
            .with_reserved(0xF8, self.reserved)?;
        Ok(bits)
    }
}

impl Default for ReadProtection {
    fn default() -> Self {
        Self {
            answer_mac: true,
            plain: false,
            omit_command_mac: false,
            reserved: 0,
        }
    }
}

impl Decode<'_> for ReadProtection {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for ReadProtection {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(ReadProtection {
    answer_mac = true,
    plain = false,
    omit_command_mac = false,
    ..reserved
});

impl catalogue::Described for ReadProtection {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("answer_mac", "bit 0", "The card adds a MAC to its answer.")
            .kind(&catalogue::Kind::Bool)
            .default("true"),
        catalogue::Field::new("plain", "bit 1", "The data travels unencrypted.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new(
            "omit_command_mac",
            "bit 2",
            "The reader adds no MAC to its command.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
    ]);
}

/// How a write is protected between the reader and the card.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct WriteProtection {
    /// The card adds a MAC to its answer. Bit 0. Default: `true`.
    pub answer_mac: bool,
    /// The data travels unencrypted. Bit 1. Default: `false`.
    pub plain: bool,
    /// The bits of `0xFC`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl WriteProtection {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            answer_mac: bits.flag(0),
            plain: bits.flag(1),
            reserved: bits & 0xFC,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_flag(0, self.answer_mac)
            .with_flag(1, self.plain)
            .with_reserved(0xFC, self.reserved)?;
        Ok(bits)
    }
}

impl Default for WriteProtection {
    fn default() -> Self {
        Self {
            answer_mac: true,
            plain: false,
            reserved: 0,
        }
    }
}

impl Decode<'_> for WriteProtection {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for WriteProtection {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(WriteProtection {
    answer_mac = true,
    plain = false,
    ..reserved
});

impl catalogue::Described for WriteProtection {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("answer_mac", "bit 0", "The card adds a MAC to its answer.")
            .kind(&catalogue::Kind::Bool)
            .default("true"),
        catalogue::Field::new("plain", "bit 1", "The data travels unencrypted.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
    ]);
}
