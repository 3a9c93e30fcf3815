// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Reads and writes the blocks and values of MIFARE Classic cards, and passes commands to any ISO 14443
//! A card.
//!
//! The block and value commands find a card, select it and authenticate in one step. They take no UID:
//! each acts on whichever card answers, and names it in the reply.

use core::fmt;
use crate::wire;
use crate::common::{Block, Key, KeyType, ShortUid, Uid};
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, List, Named, Request, Response, catalogue,
};
use crate::wire::codec::{
    Cursor, Decode, Encode, Unsigned, Writer, serde_enum, serde_struct,
};
use super::{CardsSeen, Dl990, RequestMode};

/// Reads up to four consecutive blocks of a sector.
///
/// Command `20`, `MF_Read` in section 7.1.1 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `AccessMode` | Which cards to wake, and which key to use. |
/// | 1 | 1 | `count` | `u8` | How many blocks to read. From 1 to 4 blocks. Default: `1`. |
/// | 2 | 1 | `first_block` | `u8` | The first block, counted from the start of the card. |
/// | 3 | 6 | `key` | `Key` | The sector's key. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `anticollision_failed` (8B),
/// `authentication_failed` (8C).
///
/// # Notes
///
/// *From the manual:* A count of 1 means one block, and a command moves at most four.
///
/// *Inferred:* The manual stops at block 63, the last of a 1K card. Higher numbers are allowed here,
/// for 4K cards. To confirm it: `reader-cli send mifare read --first-block 64`.
///
/// # Examples
///
/// From the manual. The reply that is printed with this request holds four blocks, and belongs to the
/// next example.
///
/// ```text
/// > 02 00 0A 20 01 01 10 FF FF FF FF FF FF 3A 03
///     mode: {wake_all: true, key_type: a}
///     count: 1
///     first_block: 16
///     key: FFFFFFFFFFFF
/// ```
///
/// From the manual, repaired. A blank sector. The count is raised to 4 to fit the reply. Its blocks are
/// missing in print; the manual of a related reader supplies them.
///
/// ```text
/// > 02 00 0A 20 01 04 10 FF FF FF FF FF FF 3F 03
///     mode: {wake_all: true, key_type: a}
///     count: 4
///     first_block: 16
///     key: FFFFFFFFFFFF
/// < 02 00 45 00 16 0F F4 7F 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
///   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FF 07
///   80 69 FF FF FF FF FF FF C6 03
///     uid: 160FF47F
///     blocks: [00000000000000000000000000000000, 00000000000000000000000000000000, 00000000000000000000000000000000, 000000000000FF078069FFFFFFFFFFFF]
/// ```
///
/// Constructed from the layout. A 4K card refuses key B.
///
/// ```text
/// > 02 00 0A 20 02 01 80 B0 B1 B2 B3 B4 B5 A8 03
///     mode: {wake_all: false, key_type: b}
///     count: 1
///     first_block: 128
///     key: B0B1B2B3B4B5
/// < 02 00 02 01 8C 8F 03
///     status: authentication_failed
/// ```
///
/// Constructed from the layout. A reader with the markers `AA` and `BB` finds no card.
///
/// ```text
/// > AA 00 0A 20 01 01 04 FF FF FF FF FF FF 2E BB
///     mode: {wake_all: true, key_type: a}
///     count: 1
///     first_block: 4
///     key: FFFFFFFFFFFF
/// < AA 00 02 01 83 80 BB
///     status: no_card
/// ```
#[doc(alias = "MF_Read")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadRequest {
    /// Which cards to wake, and which key to use.
    pub mode: AccessMode,
    /// How many blocks to read. From 1 to 4 blocks. Default: `1`.
    pub count: u8,
    /// The first block, counted from the start of the card.
    pub first_block: u8,
    /// The sector's key.
    pub key: Key,
}

impl Decode<'_> for ReadRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            mode: cursor.read("mode")?,
            count: cursor.read("count")?,
            first_block: cursor.read("first_block")?,
            key: cursor.read("key")?,
        })
    }
}

impl Encode for ReadRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)?;
        writer.check_range("count", self.count, 1..=4)?;
        writer.write("count", &self.count)?;
        writer.write("first_block", &self.first_block)?;
        writer.write("key", &self.key)
    }
}

serde_struct!(ReadRequest {
    mode = Default::default(),
    count = 1,
    first_block,
    key = Default::default(),
});

impl Request for ReadRequest {
    type Reader = Dl990;
    type Response<'a> = ReadResponse<'a>;
    const COMMAND: &'static Command = &Command::new("mifare.read", 0x20, Effect::Read);
}

/// The response to a [`ReadRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card that was read. |
/// | 4 | 16 × n | `blocks` | list of `Block` | The blocks, in order. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadResponse<'a> {
    /// The card that was read.
    pub uid: ShortUid,
    /// The blocks, in order.
    pub blocks: List<'a, Block>,
}

impl<'a> Decode<'a> for ReadResponse<'a> {
    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            uid: cursor.read("uid")?,
            blocks: cursor.read("blocks")?,
        })
    }
}

impl Encode for ReadResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)?;
        writer.write("blocks", &self.blocks)
    }
}

serde_struct!(ReadResponse<'a> {
    uid,
    blocks,
});

impl Response for ReadResponse<'_> {
    type Reader = Dl990;
    const COMMAND: &'static Command = ReadRequest::COMMAND;
}

/// Writes up to four consecutive blocks of a sector.
///
/// Command `21`, `MF_Write` in section 7.1.2 of the manual. Its effect is `write`: it is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `AccessMode` | Which cards to wake, and which key to use. |
/// | 1 | 1 | `count` | `u8` | The number of `blocks`. Derived. |
/// | 2 | 1 | `first_block` | `u8` | The first block, counted from the start of the card. |
/// | 3 | 6 | `key` | `Key` | The sector's key. |
/// | 9 | 16 × count | `blocks` | list of `Block` | The new contents, in order. From 1 to 4 items. |
///
/// # Rules
///
/// It is permanent if `locks_classic_sector(first_block, blocks)`. It gives a sector trailer access
/// bits that are invalid, which blocks the sector, or that can never be changed.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `anticollision_failed` (8B),
/// `authentication_failed` (8C).
///
/// # Notes
///
/// *From the manual's example:* The manual's field list ends at the key. The data follows it, 16 bytes
/// for each block, as the manual of a related reader shows.
///
/// *From the manual:* A count of 1 means one block, and a command moves at most four.
///
/// *Inferred:* The manual stops at block 63, the last of a 1K card. Higher numbers are allowed here,
/// for 4K cards. To confirm it: `reader-cli send mifare read --first-block 64`.
///
/// # Examples
///
/// From the manual, repaired. The request is missing in print; the manual of a related reader supplies
/// it.
///
/// ```text
/// > 02 00 1A 21 01 01 10 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF 11 11 2B 03
///     mode: {wake_all: true, key_type: a}
///     first_block: 16
///     key: FFFFFFFFFFFF
///     blocks: [FFFFFFFFFFFFFFFFFFFFFFFFFFFF1111]
/// < 02 00 05 00 CE 86 AE 67 84 03
///     uid: CE86AE67
/// ```
///
/// Constructed from the layout. Two blocks, with key B.
///
/// ```text
/// > 02 00 2A 21 03 02 04 B0 B1 B2 B3 B4 B5 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12
///   13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 0F 03
///     mode: {wake_all: true, key_type: b}
///     first_block: 4
///     key: B0B1B2B3B4B5
///     blocks: [000102030405060708090A0B0C0D0E0F, 101112131415161718191A1B1C1D1E1F]
/// < 02 00 05 00 CE 86 AE 67 84 03
///     uid: CE86AE67
/// ```
#[doc(alias = "MF_Write")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteRequest<'a> {
    /// Which cards to wake, and which key to use.
    pub mode: AccessMode,
    /// The first block, counted from the start of the card.
    pub first_block: u8,
    /// The sector's key.
    pub key: Key,
    /// The new contents, in order. From 1 to 4 items.
    pub blocks: List<'a, Block>,
}

impl<'a> Decode<'a> for WriteRequest<'a> {
    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let mode = cursor.read("mode")?;
        let count: u8 = cursor.read("count")?;
        let first_block = cursor.read("first_block")?;
        let key = cursor.read("key")?;
        let blocks = cursor.list("blocks", count)?;
        Ok(Self {
            mode,
            first_block,
            key,
            blocks,
        })
    }
}

impl Encode for WriteRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)?;
        writer.check_length("blocks", self.blocks.len(), 1..=4)?;
        writer.write("count", &writer.count::<u8>("blocks", self.blocks.len())?)?;
        writer.write("first_block", &self.first_block)?;
        writer.write("key", &self.key)?;
        writer.write("blocks", &self.blocks)
    }
}

serde_struct!(WriteRequest<'a> {
    mode = Default::default(),
    first_block,
    key = Default::default(),
    blocks,
});

impl Request for WriteRequest<'_> {
    type Reader = Dl990;
    type Response<'a> = WriteResponse;
    const COMMAND: &'static Command = &Command::new("mifare.write", 0x21, Effect::Write);

    fn why_permanent(&self) -> Option<&'static str> {
        if wire::rule::locks_classic_sector(i64::from(self.first_block), self.blocks) {
            return Some(
                "it gives a sector trailer access bits that are invalid, which blocks the sector, or that can never be changed",
            );
        }
        None
    }
}

/// The response to a [`WriteRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card that was written. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteResponse {
    /// The card that was written.
    pub uid: ShortUid,
}

impl Decode<'_> for WriteResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { uid: cursor.read("uid")? })
    }
}

impl Encode for WriteResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)
    }
}

serde_struct!(WriteResponse {
    uid,
});

impl Response for WriteResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = WriteRequest::COMMAND;
}

/// Sets up a sector to keep a value. This overwrites its block 1 with the value, and its block 2 with a
/// backup.
///
/// Command `22`, `MF_InitVal` in section 7.1.3 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `AccessMode` | Which cards to wake, and which key to use. |
/// | 1 | 1 | `sector` | `u8` | The sector that holds the value. |
/// | 2 | 6 | `key` | `Key` | The sector's key. |
/// | 8 | 4 | `value` | `i32le` | The opening balance. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `init_value_failed` (8A),
/// `anticollision_failed` (8B), `authentication_failed` (8C).
///
/// # Notes
///
/// *From the manual's example:* The key has six bytes, as the examples' lengths and checksums show,
/// though it is also printed with five and with seven. These commands take a sector, not a block: the
/// value is in its block 1, with a backup in block 2. Values have 32 bits, low byte first.
///
/// *Inferred:* No example has a negative balance. It is taken to be signed, as it is on the card. Try
/// it on a spare card. To confirm it:
/// `reader-cli send mifare init-value --sector 1 --value 0 && reader-cli send mifare decrement --sector 1 --amount 1`.
///
/// *Inferred:* The manual does not say how the large sectors of a 4K card are numbered. They are taken
/// to be 32 to 39, so that the value of sector 33 is in block 145. Try it on a spare card. To confirm
/// it:
/// `reader-cli send mifare init-value --sector 33 --value 7 && reader-cli send mifare read --first-block 145`.
///
/// # Examples
///
/// From the manual, repaired. The key is printed with five bytes.
///
/// ```text
/// > 02 00 0D 22 01 04 FF FF FF FF FF FF 64 00 00 00 4E 03
///     mode: {wake_all: true, key_type: a}
///     sector: 4
///     key: FFFFFFFFFFFF
///     value: 100
/// < 02 00 05 00 16 0F F4 7F 97 03
///     uid: 160FF47F
/// ```
#[doc(alias = "MF_InitVal")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct InitValueRequest {
    /// Which cards to wake, and which key to use.
    pub mode: AccessMode,
    /// The sector that holds the value.
    pub sector: u8,
    /// The sector's key.
    pub key: Key,
    /// The opening balance.
    pub value: i32,
}

impl Decode<'_> for InitValueRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            mode: cursor.read("mode")?,
            sector: cursor.read("sector")?,
            key: cursor.read("key")?,
            value: cursor.read_le("value")?,
        })
    }
}

impl Encode for InitValueRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)?;
        writer.write("sector", &self.sector)?;
        writer.write("key", &self.key)?;
        writer.write_le("value", self.value)
    }
}

serde_struct!(InitValueRequest {
    mode = Default::default(),
    sector,
    key = Default::default(),
    value,
});

impl Request for InitValueRequest {
    type Reader = Dl990;
    type Response<'a> = InitValueResponse;
    const COMMAND: &'static Command = &Command::new("mifare.init_value", 0x22, Effect::Write);
}

/// The response to a [`InitValueRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card that was written. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct InitValueResponse {
    /// The card that was written.
    pub uid: ShortUid,
}

impl Decode<'_> for InitValueResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { uid: cursor.read("uid")? })
    }
}

impl Encode for InitValueResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)
    }
}

serde_struct!(InitValueResponse {
    uid,
});

impl Response for InitValueResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = InitValueRequest::COMMAND;
}

/// Subtracts an amount from the value kept in a sector.
///
/// Command `23`, `MF_Decrement` in section 7.1.4 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `AccessMode` | Which cards to wake, and which key to use. |
/// | 1 | 1 | `sector` | `u8` | The sector that holds the value. |
/// | 2 | 6 | `key` | `Key` | The sector's key. |
/// | 8 | 4 | `amount` | `u32le` | How much to subtract. From 0 to 2147483647. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `anticollision_failed` (8B),
/// `authentication_failed` (8C).
///
/// # Notes
///
/// *From the manual's example:* The key has six bytes, as the examples' lengths and checksums show,
/// though it is also printed with five and with seven. These commands take a sector, not a block: the
/// value is in its block 1, with a backup in block 2. Values have 32 bits, low byte first.
///
/// *Inferred:* No example has a negative balance. It is taken to be signed, as it is on the card. Try
/// it on a spare card. To confirm it:
/// `reader-cli send mifare init-value --sector 1 --value 0 && reader-cli send mifare decrement --sector 1 --amount 1`.
///
/// *Inferred:* The manual does not say how the large sectors of a 4K card are numbered. They are taken
/// to be 32 to 39, so that the value of sector 33 is in block 145. Try it on a spare card. To confirm
/// it:
/// `reader-cli send mifare init-value --sector 33 --value 7 && reader-cli send mifare read --first-block 145`.
///
/// # Examples
///
/// From the manual, repaired. The key is printed with seven bytes.
///
/// ```text
/// > 02 00 0D 23 01 04 FF FF FF FF FF FF 01 00 00 00 2A 03
///     mode: {wake_all: true, key_type: a}
///     sector: 4
///     key: FFFFFFFFFFFF
///     amount: 1
/// < 02 00 09 00 16 0F F4 7F 63 00 00 00 F8 03
///     uid: 160FF47F
///     value: 99
/// ```
///
/// Constructed from the layout. Taking 300 from 100 leaves a negative balance.
///
/// ```text
/// > 02 00 0D 23 01 04 FF FF FF FF FF FF 2C 01 00 00 06 03
///     mode: {wake_all: true, key_type: a}
///     sector: 4
///     key: FFFFFFFFFFFF
///     amount: 300
/// < 02 00 09 00 16 0F F4 7F 38 FF FF FF 5C 03
///     uid: 160FF47F
///     value: -200
/// ```
///
/// Constructed from the layout. The field is empty.
///
/// ```text
/// < 02 00 02 01 83 80 03
///     status: no_card
/// ```
#[doc(alias = "MF_Decrement")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DecrementRequest {
    /// Which cards to wake, and which key to use.
    pub mode: AccessMode,
    /// The sector that holds the value.
    pub sector: u8,
    /// The sector's key.
    pub key: Key,
    /// How much to subtract. From 0 to 2147483647.
    pub amount: u32,
}

impl Decode<'_> for DecrementRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            mode: cursor.read("mode")?,
            sector: cursor.read("sector")?,
            key: cursor.read("key")?,
            amount: cursor.read_le("amount")?,
        })
    }
}

impl Encode for DecrementRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)?;
        writer.write("sector", &self.sector)?;
        writer.write("key", &self.key)?;
        writer.check_range("amount", self.amount, 0..=2147483647)?;
        writer.write_le("amount", self.amount)
    }
}

serde_struct!(DecrementRequest {
    mode = Default::default(),
    sector,
    key = Default::default(),
    amount,
});

impl Request for DecrementRequest {
    type Reader = Dl990;
    type Response<'a> = DecrementResponse;
    const COMMAND: &'static Command = &Command::new("mifare.decrement", 0x23, Effect::Write);
}

/// The response to a [`DecrementRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card whose value was changed. |
/// | 4 | 4 | `value` | `i32le` | The balance afterwards. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DecrementResponse {
    /// The card whose value was changed.
    pub uid: ShortUid,
    /// The balance afterwards.
    pub value: i32,
}

impl Decode<'_> for DecrementResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            uid: cursor.read("uid")?,
            value: cursor.read_le("value")?,
        })
    }
}

impl Encode for DecrementResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)?;
        writer.write_le("value", self.value)
    }
}

serde_struct!(DecrementResponse {
    uid,
    value,
});

impl Response for DecrementResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = DecrementRequest::COMMAND;
}

/// Adds an amount to the value kept in a sector.
///
/// Command `24`, `MF_Increment` in section 7.1.5 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `AccessMode` | Which cards to wake, and which key to use. |
/// | 1 | 1 | `sector` | `u8` | The sector that holds the value. |
/// | 2 | 6 | `key` | `Key` | The sector's key. |
/// | 8 | 4 | `amount` | `u32le` | How much to add. From 0 to 2147483647. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `anticollision_failed` (8B),
/// `authentication_failed` (8C).
///
/// # Notes
///
/// *From the manual's example:* The key has six bytes, as the examples' lengths and checksums show,
/// though it is also printed with five and with seven. These commands take a sector, not a block: the
/// value is in its block 1, with a backup in block 2. Values have 32 bits, low byte first.
///
/// *Inferred:* No example has a negative balance. It is taken to be signed, as it is on the card. Try
/// it on a spare card. To confirm it:
/// `reader-cli send mifare init-value --sector 1 --value 0 && reader-cli send mifare decrement --sector 1 --amount 1`.
///
/// *Inferred:* The manual does not say how the large sectors of a 4K card are numbered. They are taken
/// to be 32 to 39, so that the value of sector 33 is in block 145. Try it on a spare card. To confirm
/// it:
/// `reader-cli send mifare init-value --sector 33 --value 7 && reader-cli send mifare read --first-block 145`.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 0D 24 01 04 FF FF FF FF FF FF 01 00 00 00 2D 03
///     mode: {wake_all: true, key_type: a}
///     sector: 4
///     key: FFFFFFFFFFFF
///     amount: 1
/// < 02 00 09 00 16 0F F4 7F 63 00 00 00 F8 03
///     uid: 160FF47F
///     value: 99
/// ```
#[doc(alias = "MF_Increment")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct IncrementRequest {
    /// Which cards to wake, and which key to use.
    pub mode: AccessMode,
    /// The sector that holds the value.
    pub sector: u8,
    /// The sector's key.
    pub key: Key,
    /// How much to add. From 0 to 2147483647.
    pub amount: u32,
}

impl Decode<'_> for IncrementRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            mode: cursor.read("mode")?,
            sector: cursor.read("sector")?,
            key: cursor.read("key")?,
            amount: cursor.read_le("amount")?,
        })
    }
}

impl Encode for IncrementRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)?;
        writer.write("sector", &self.sector)?;
        writer.write("key", &self.key)?;
        writer.check_range("amount", self.amount, 0..=2147483647)?;
        writer.write_le("amount", self.amount)
    }
}

serde_struct!(IncrementRequest {
    mode = Default::default(),
    sector,
    key = Default::default(),
    amount,
});

impl Request for IncrementRequest {
    type Reader = Dl990;
    type Response<'a> = IncrementResponse;
    const COMMAND: &'static Command = &Command::new("mifare.increment", 0x24, Effect::Write);
}

/// The response to a [`IncrementRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | The card whose value was changed. |
/// | 4 | 4 | `value` | `i32le` | The balance afterwards. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct IncrementResponse {
    /// The card whose value was changed.
    pub uid: ShortUid,
    /// The balance afterwards.
    pub value: i32,
}

impl Decode<'_> for IncrementResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            uid: cursor.read("uid")?,
            value: cursor.read_le("value")?,
        })
    }
}

impl Encode for IncrementResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)?;
        writer.write_le("value", self.value)
    }
}

serde_struct!(IncrementResponse {
    uid,
    value,
});

impl Response for IncrementResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = IncrementRequest::COMMAND;
}

/// Finds and selects an ISO 14443 A card, and returns its UID.
///
/// Command `25`, `MF_GET_SNR` in section 7.1.6 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `RequestMode` | Whether halted cards answer too. |
/// | 1 | 1 | `halt` | `bool` | Halt the card afterwards. Default: `false`. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `anticollision_failed` (8B).
///
/// # Notes
///
/// *From the field:* The manual shows a UID of four bytes. It is in fact the rest of the reply, and one
/// of seven bytes comes back whole. Some units leave the card active whatever `halt` says.
///
/// # Examples
///
/// From the manual. The reader at address 2 answers a request to address 0.
///
/// ```text
/// > 02 00 03 25 26 00 00 03
///     mode: idle
///     halt: false
/// < 02 02 06 00 00 16 0F F4 7F 96 03
///     cards: one
///     uid: 160FF47F
/// ```
///
/// Constructed from the layout. A UID of seven bytes.
///
/// ```text
/// > 02 00 03 25 52 01 75 03
///     mode: all
///     halt: true
/// < 02 00 09 00 00 04 11 22 33 44 55 66 7A 03
///     cards: one
///     uid: 04112233445566
/// ```
///
/// Constructed from the layout. A reader with the markers `AA` and `BB`, which answers from address
/// `FF`. Both markers occur inside the UID.
///
/// ```text
/// > AA 00 03 25 26 00 00 BB
///     mode: idle
///     halt: false
/// < AA FF 06 00 00 1A BB AA 7F 8D BB
///     cards: one
///     uid: 1ABBAA7F
/// ```
#[doc(alias = "MF_GET_SNR")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetUidRequest {
    /// Whether halted cards answer too.
    pub mode: RequestMode,
    /// Halt the card afterwards. Default: `false`.
    pub halt: bool,
}

impl Decode<'_> for GetUidRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            mode: cursor.read("mode")?,
            halt: cursor.read("halt")?,
        })
    }
}

impl Encode for GetUidRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)?;
        writer.write("halt", &self.halt)
    }
}

serde_struct!(GetUidRequest {
    mode = Default::default(),
    halt = false,
});

impl Request for GetUidRequest {
    type Reader = Dl990;
    type Response<'a> = GetUidResponse;
    const COMMAND: &'static Command = &Command::new("mifare.get_uid", 0x25, Effect::Read);
}

/// The response to a [`GetUidRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `cards` | `CardsSeen` | Whether other cards answered too. |
/// | 1 | 4, 7 or 10 | `uid` | `Uid` | The card that was found. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetUidResponse {
    /// Whether other cards answered too.
    pub cards: CardsSeen,
    /// The card that was found.
    pub uid: Uid,
}

impl Decode<'_> for GetUidResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            cards: cursor.read("cards")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for GetUidResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("cards", &self.cards)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(GetUidResponse {
    cards,
    uid,
});

impl Response for GetUidResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = GetUidRequest::COMMAND;
}

/// Passes any command to an ISO 14443 A card, and returns its answer.
///
/// The bytes go out as they are. An APDU for an ISO 14443-4 card therefore needs RATS first, and a
/// block header in front: `02` for the first APDU, then `03` and `02` in turn. The card job `apdu` does
/// all that.
///
/// Command `28`, `ISO14443_TypeA_Transfer_Command` in section 7.1.7 of the manual. Its effect is
/// `write`: it is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `crc` | `Crc` | Whether the reader adds a CRC. |
/// | 1 | 1 | `length` | `u8` | The size of `data`. Derived. |
/// | 2 | length | `data` | `bytes` | The bytes to send to the card. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84).
///
/// # Notes
///
/// *Inferred:* The manual says that a CRC flag of `00` sends no CRC, and leaves `01` blank. That is
/// taken to add the CRC. To confirm it:
/// `reader-cli send mifare get-uid && reader-cli send mifare transceive --crc append --data 3000`.
///
/// *Inferred:* The manual does not mention ISO 14443-4 here. The reader is taken to pass RATS and
/// blocks on unchanged, to number none itself, and to remove the CRC from the answer. A card then
/// answers the block `B2` after RATS with `A3`. To confirm it:
/// `reader-cli send mifare get-uid && reader-cli send mifare transceive --crc append --data E050 && reader-cli send mifare transceive --crc append --data B2`.
///
/// # Examples
///
/// From the manual, repaired. A REQA, which has no CRC. The request's checksum is printed as `09`.
///
/// ```text
/// > 02 00 04 28 00 01 26 0B 03
///     crc: omit
///     data: 26
/// < 02 00 03 00 04 00 07 03
///     data: 0400
/// ```
///
/// Constructed from the layout. Asks a selected NTAG for the four pages from page 4.
///
/// ```text
/// > 02 00 05 28 01 02 30 04 1A 03
///     crc: append
///     data: 3004
/// ```
#[doc(alias = "ISO14443_TypeA_Transfer_Command")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TransceiveRequest<'a> {
    /// Whether the reader adds a CRC.
    pub crc: Crc,
    /// The bytes to send to the card.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for TransceiveRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let crc = cursor.read("crc")?;
        let length: u8 = cursor.read("length")?;
        let data = cursor.sized("data", length)?;
        Ok(Self { crc, data })
    }
}

impl Encode for TransceiveRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("crc", &self.crc)?;
        writer.write("length", &writer.size::<u8>("data", &self.data)?)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(TransceiveRequest<'a> {
    crc = Default::default(),
    data,
});

impl Request for TransceiveRequest<'_> {
    type Reader = Dl990;
    type Response<'a> = TransceiveResponse<'a>;
    const COMMAND: &'static Command = &Command::new("mifare.transceive", 0x28, Effect::Write);
}

/// The response to a [`TransceiveRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | The card's answer. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TransceiveResponse<'a> {
    /// The card's answer.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for TransceiveResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for TransceiveResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(TransceiveResponse<'a> {
    data,
});

impl Response for TransceiveResponse<'_> {
    type Reader = Dl990;
    const COMMAND: &'static Command = TransceiveRequest::COMMAND;
}

/// How a one-step command finds a card and authenticates.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AccessMode {
    /// Wake halted cards too. Bit 0. Default: `true`.
    pub wake_all: bool,
    /// Whether the key is the sector's key A or key B. Bit 1.
    pub key_type: KeyType,
    /// The bits of `0xFC`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl AccessMode {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            wake_all: bits.flag(0),
            key_type: bits.part::<u8>(1..=1).into(),
            reserved: bits & 0xFC,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_flag(0, self.wake_all)
            .with_part("key_type", 1..=1, u8::from(self.key_type))?
            .with_reserved(0xFC, self.reserved)?;
        Ok(bits)
    }
}

impl Default for AccessMode {
    fn default() -> Self {
        Self {
            wake_all: true,
            key_type: KeyType::A,
            reserved: 0,
        }
    }
}

impl Decode<'_> for AccessMode {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for AccessMode {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(AccessMode {
    wake_all = true,
    key_type = KeyType::A,
    ..reserved
});

impl catalogue::Described for AccessMode {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("wake_all", "bit 0", "Wake halted cards too.")
            .kind(&catalogue::Kind::Bool)
            .default("true"),
        catalogue::Field::new(
            "key_type",
            "bit 1",
            "Whether the key is the sector's key A or key B.",
        )
        .kind(<KeyType as catalogue::Described>::KIND)
        .default("\"a\""),
    ]);
}

/// Whether the reader adds a CRC to the bytes that it sends to a card.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Crc {
    /// Send the bytes as they are. Code `0x00`.
    Omit,
    /// Add the CRC, which most card commands need. Code `0x01`.
    #[default]
    Append,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for Crc {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Omit,
            0x01 => Self::Append,
            _ => Self::Unknown(code),
        }
    }
}

impl From<Crc> for u8 {
    #[inline]
    fn from(value: Crc) -> Self {
        match value {
            Crc::Omit => 0x00,
            Crc::Append => 0x01,
            Crc::Unknown(code) => code,
        }
    }
}

impl Named for Crc {
    const ALL: &'static [Self] = &[Self::Omit, Self::Append];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Omit => Some("omit"),
            Self::Append => Some("append"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for Crc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Omit => f.write_str("send the bytes as they are"),
            Self::Append => f.write_str("add the CRC, which most card commands need"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for Crc {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for Crc {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(Crc : u8);

impl catalogue::Described for Crc {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("omit", 0x00, "Send the bytes as they are."),
        catalogue::Value::new("append", 0x01, "Add the CRC, which most card commands need."),
    ]);
}
