// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Finds, reads, writes and locks ISO 15693 tags.
//!
//! A command with neither a UID nor the `selected` flag goes to every tag in the field that is not
//! quiet. For writes and locks, TI Tag-it chips need the `option` flag set, and NXP ICODE SLI chips
//! need it clear.

use crate::wire;
use crate::common::{BlockSecurity, InfoFlags, MemorySize, TagUid};
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, List, Request, Response, catalogue,
};
use crate::wire::codec::{Cursor, Decode, Encode, Unsigned, Writer, serde_struct};
use super::Dl990;

/// Lists the tags in the field, apart from quiet ones. If there is none, it fails with `no_card`.
///
/// Command `10`, `ISO15693_Inventory` in section 9.1.1 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `InventoryFlags` | How to ask the tags. |
/// | 1 | 1 | `afi` | `u8` | The application family to look for, if `match_afi` is set. Default: `0`. |
/// | 2 | 1 | `mask_length` | `u8` | How much of the mask must match. From 0 to 64 bits. Default: `0`. |
/// | 3 | rest | `mask` | `bytes` | The low UID bits to match, low byte first, in as many bytes as `mask_length` needs. From 0 to 8 bytes. Empty by default. |
///
/// # Rules
///
/// It requires `flags.inventory`. An inventory must have its inventory flag set.
///
/// If `!flags.one_slot`, it requires `mask_length <= 60`. With 16 slots, a mask has at most 60 bits.
///
/// It requires `len(mask) * 8 >= mask_length`. The mask must have at least as many bits as
/// `mask_length` says.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84).
///
/// # Notes
///
/// *From the manual's example:* The manual lists eight mask bytes, but its example, whose mask length
/// is 0, sends none; the mask has up to eight. The AFI is sent whether or not it is used. The reply
/// gives each tag's flags and DSFID as well as its UID.
///
/// *From the manual's example:* Each of the manual's four replies stops short of the `E0` that ends its
/// last UID, with a length and checksum to match. The manual of a related reader has that byte. Both
/// forms decode to whole UIDs, and encoding always writes the `E0`.
///
/// # Examples
///
/// From the manual. One tag.
///
/// ```text
/// > 02 00 04 10 06 00 00 12 03
///     flags: {two_subcarriers: false, high_rate: true, inventory: true, extension: false, match_afi: false, one_slot: false, option: false}
///     afi: 0
///     mask_length: 0
///     mask:
/// < 02 00 0B 00 01 00 01 4A 80 E9 11 00 00 07 3E 03
///     tags: [{flags: {error: false}, dsfid: 1, uid: E007000011E9804A}]
/// ```
///
/// From the manual. Two tags.
///
/// ```text
/// > 02 00 04 10 06 00 00 12 03
///     flags: {two_subcarriers: false, high_rate: true, inventory: true, extension: false, match_afi: false, one_slot: false, option: false}
///     afi: 0
///     mask_length: 0
///     mask:
/// < 02 00 15 00 02 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 87 03
///     tags: [{flags: {error: false}, dsfid: 1, uid: E007000011E9804A}, {flags: {error: false}, dsfid: 0, uid: E007000011E9803B}]
/// ```
///
/// From the manual. Three tags.
///
/// ```text
/// > 02 00 04 10 06 00 00 12 03
///     flags: {two_subcarriers: false, high_rate: true, inventory: true, extension: false, match_afi: false, one_slot: false, option: false}
///     afi: 0
///     mask_length: 0
///     mask:
/// < 02 00 1F 00 03 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 E0 00 00 3F 80 E9 11 00
///   00 07 2C 03
///     tags: [{flags: {error: false}, dsfid: 1, uid: E007000011E9804A}, {flags: {error: false}, dsfid: 0, uid: E007000011E9803B}, {flags: {error: false}, dsfid: 0, uid: E007000011E9803F}]
/// ```
///
/// From the manual. Four tags.
///
/// ```text
/// > 02 00 04 10 06 00 00 12 03
///     flags: {two_subcarriers: false, high_rate: true, inventory: true, extension: false, match_afi: false, one_slot: false, option: false}
///     afi: 0
///     mask_length: 0
///     mask:
/// < 02 00 29 00 04 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 E0 00 00 3E 80 E9 11 00
///   00 07 E0 00 00 3F 80 E9 11 00 00 07 BC 03
///     tags: [{flags: {error: false}, dsfid: 1, uid: E007000011E9804A}, {flags: {error: false}, dsfid: 0, uid: E007000011E9803B}, {flags: {error: false}, dsfid: 0, uid: E007000011E9803E}, {flags: {error: false}, dsfid: 0, uid: E007000011E9803F}]
/// ```
///
/// From the manual. The field is empty.
///
/// ```text
/// > 02 00 04 10 06 00 00 12 03
///     flags: {two_subcarriers: false, high_rate: true, inventory: true, extension: false, match_afi: false, one_slot: false, option: false}
///     afi: 0
///     mask_length: 0
///     mask:
/// < 02 00 02 01 83 80 03
///     status: no_card
/// ```
///
/// Constructed from the layout. Looks in one slot for a tag of family `01` whose UID ends in `804A`.
/// The reply holds the whole UID.
///
/// ```text
/// > 02 00 06 10 36 01 10 4A 80 FB 03
///     flags: {two_subcarriers: false, high_rate: true, inventory: true, extension: false, match_afi: true, one_slot: true, option: false}
///     afi: 1
///     mask_length: 16
///     mask: 4A80
/// < 02 00 0C 00 01 00 01 4A 80 E9 11 00 00 07 E0 D9 03
///     tags: [{flags: {error: false}, dsfid: 1, uid: E007000011E9804A}]
/// ```
#[doc(alias = "ISO15693_Inventory")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct InventoryRequest<'a> {
    /// How to ask the tags.
    pub flags: InventoryFlags,
    /// The application family to look for, if `match_afi` is set. Default: `0`.
    pub afi: u8,
    /// How much of the mask must match. From 0 to 64 bits. Default: `0`.
    pub mask_length: u8,
    /// The low UID bits to match, low byte first, in as many bytes as `mask_length` needs. From 0 to 8
    /// bytes. Empty by default.
    pub mask: &'a [u8],
}

impl<'a> Decode<'a> for InventoryRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            flags: cursor.read("flags")?,
            afi: cursor.read("afi")?,
            mask_length: cursor.read("mask_length")?,
            mask: cursor.read("mask")?,
        })
    }
}

impl Encode for InventoryRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.require(
            "inventory",
            i64::from(self.flags.inventory),
            1..=1,
            &"an inventory must have its inventory flag set",
        )?;
        writer.write("flags", &self.flags)?;
        writer.write("afi", &self.afi)?;
        writer.check_range("mask_length", self.mask_length, 0..=64)?;
        if !self.flags.one_slot {
            writer.require(
                "mask_length",
                i64::from(self.mask_length),
                i64::MIN..=60,
                &"with 16 slots, a mask has at most 60 bits",
            )?;
        }
        writer.write("mask_length", &self.mask_length)?;
        writer.check_length("mask", self.mask.len(), 0..=8)?;
        writer.require(
            "mask",
            wire::rule::length(self.mask.len()) * 8,
            i64::from(self.mask_length)..=i64::MAX,
            &"the mask must have at least as many bits as `mask_length` says",
        )?;
        writer.write("mask", &self.mask)
    }
}

serde_struct!(InventoryRequest<'a> {
    flags = Default::default(),
    afi = 0,
    mask_length = 0,
    mask = &[],
});

impl Request for InventoryRequest<'_> {
    type Reader = Dl990;
    type Response<'a> = InventoryResponse<'a>;
    const COMMAND: &'static Command = &Command::new("iso15693.inventory", 0x10, Effect::Read);
}

/// The response to a [`InventoryRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `count` | `u8` | The number of `tags`. Derived. |
/// | 1 | 10 × count | `tags` | list of `Tag` | The tags that answered. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct InventoryResponse<'a> {
    /// The tags that answered.
    pub tags: List<'a, Tag>,
}

impl<'a> Decode<'a> for InventoryResponse<'a> {
    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let count: u8 = cursor.read("count")?;
        let tags = cursor.list("tags", count)?;
        Ok(Self { tags })
    }
}

impl Encode for InventoryResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("count", &writer.count::<u8>("tags", self.tags.len())?)?;
        writer.write("tags", &self.tags)
    }
}

serde_struct!(InventoryResponse<'a> {
    tags,
});

impl Response for InventoryResponse<'_> {
    type Reader = Dl990;
    const COMMAND: &'static Command = InventoryRequest::COMMAND;
}

/// Reads consecutive blocks. With the `option` flag, each block comes after a byte with its security
/// status.
///
/// Command `11`, `ISO15693_Read` in section 9.1.3 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 1 | `first_block` | `u8` | The first block to read. |
/// | 2 | 1 | `count` | `u8` | How many blocks to read. From 1 to 63 blocks. Default: `1`. |
/// | 3 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `no_such_block` (93), `operation_failed`
/// (96).
///
/// # Notes
///
/// *From the manual's example:* A count of 5 reads five blocks, although the air protocol would send 4
/// for that.
///
/// *Inferred:* The manual assumes blocks of four bytes, but some tags have eight, so the caller cuts
/// `data` into blocks. A reply has room for 63 blocks of four bytes, or for 50 with their security
/// status, where the manual says 51. To confirm it:
/// `reader-cli send iso15693 read --option true --first-block 0 --count 51`.
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// # Examples
///
/// From the manual, repaired. Only the last three bytes of the reply survive in print. It is rebuilt as
/// five blank blocks.
///
/// ```text
/// > 02 00 04 11 02 01 05 13 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: false}
///     first_block: 1
///     count: 5
/// < 02 00 16 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 16 03
///     flags: {error: false}
///     data: 0000000000000000000000000000000000000000
/// ```
///
/// Constructed from the layout. Two blocks of one tag, with their security status. The second is
/// locked.
///
/// ```text
/// > 02 00 0C 11 62 04 02 4A 80 E9 11 00 00 07 E0 AC 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: true}
///     first_block: 4
///     count: 2
///     uid: E007000011E9804A
/// < 02 00 0C 00 00 00 11 22 33 44 01 55 66 77 88 85 03
///     flags: {error: false}
///     data: 00112233440155667788
/// ```
///
/// Constructed from the layout. The selected tag has no block 200.
///
/// ```text
/// > 02 00 04 11 12 C8 01 CE 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: true, option: false}
///     first_block: 200
///     count: 1
/// < 02 00 02 01 93 90 03
///     status: no_such_block
/// ```
#[doc(alias = "ISO15693_Read")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadRequest {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The first block to read.
    pub first_block: u8,
    /// How many blocks to read. From 1 to 63 blocks. Default: `1`.
    pub count: u8,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
}

impl Decode<'_> for ReadRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let first_block = cursor.read("first_block")?;
        let count = cursor.read("count")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        Ok(Self {
            flags: Flags::from_bits(flags),
            first_block,
            count,
            uid,
        })
    }
}

impl Encode for ReadRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        writer.write("first_block", &self.first_block)?;
        writer.check_range("count", self.count, 1..=63)?;
        writer.write("count", &self.count)?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        Ok(())
    }
}

serde_struct!(ReadRequest {
    flags = Default::default(),
    first_block,
    count = 1,
    uid,
});

impl Request for ReadRequest {
    type Reader = Dl990;
    type Response<'a> = ReadResponse<'a>;
    const COMMAND: &'static Command = &Command::new("iso15693.read", 0x11, Effect::Read);
}

/// The response to a [`ReadRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `AnswerFlags` | The flags of the tag's answer. |
/// | 1 | rest | `data` | `bytes` | The blocks, one after another. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadResponse<'a> {
    /// The flags of the tag's answer.
    pub flags: AnswerFlags,
    /// The blocks, one after another.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for ReadResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            flags: cursor.read("flags")?,
            data: cursor.read("data")?,
        })
    }
}

impl Encode for ReadResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("flags", &self.flags)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(ReadResponse<'a> {
    flags = Default::default(),
    data,
});

impl Response for ReadResponse<'_> {
    type Reader = Dl990;
    const COMMAND: &'static Command = ReadRequest::COMMAND;
}

/// Writes consecutive blocks. Most tags, Tag-it and ICODE among them, take only one at a time.
///
/// Command `12`, `ISO15693_Write` in section 9.1.4 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 1 | `first_block` | `u8` | The first block to write. |
/// | 2 | 1 | `count` | `u8` | How many blocks `data` holds. From 1 to 62 blocks. Default: `1`. |
/// | 3 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
/// | … | rest | `data` | `bytes` | The new contents, in whole blocks of the tag's size. From 1 to 251 bytes. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// It requires `len(data) % count == 0`. The data must be `count` blocks of one size.
///
/// If `count > 1`, it requires `len(data) >= count * 4`. The data is too short for `count` blocks of
/// four bytes or more.
///
/// It requires `len(data) <= count * 32`. The data is too long for `count` blocks, which have at most
/// 32 bytes each.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `no_such_block` (93), `locked` (94),
/// `operation_failed` (96).
///
/// # Notes
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// # Examples
///
/// From the manual, repaired. The request's last data byte and its checksum run together in print.
///
/// ```text
/// > 02 00 08 12 42 05 01 11 11 11 11 5C 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: true}
///     first_block: 5
///     count: 1
///     data: 11111111
/// < 02 00 02 00 80 82 03
/// ```
///
/// Constructed from the layout. The UID comes before the data. The block is locked.
///
/// ```text
/// > 02 00 10 12 22 05 01 4A 80 E9 11 00 00 07 E0 11 22 33 44 B5 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: false}
///     first_block: 5
///     count: 1
///     uid: E007000011E9804A
///     data: 11223344
/// < 02 00 02 01 94 97 03
///     status: locked
/// ```
#[doc(alias = "ISO15693_Write")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteRequest<'a> {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The first block to write.
    pub first_block: u8,
    /// How many blocks `data` holds. From 1 to 62 blocks. Default: `1`.
    pub count: u8,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
    /// The new contents, in whole blocks of the tag's size. From 1 to 251 bytes.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for WriteRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let first_block = cursor.read("first_block")?;
        let count = cursor.read("count")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        let data = cursor.read("data")?;
        Ok(Self {
            flags: Flags::from_bits(flags),
            first_block,
            count,
            uid,
            data,
        })
    }
}

impl Encode for WriteRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        writer.write("first_block", &self.first_block)?;
        writer.check_range("count", self.count, 1..=62)?;
        writer.write("count", &self.count)?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        writer.check_length("data", self.data.len(), 1..=251)?;
        writer.require(
            "data",
            wire::rule::remainder(
                wire::rule::length(self.data.len()),
                i64::from(self.count),
            ),
            0..=0,
            &"the data must be `count` blocks of one size",
        )?;
        if i64::from(self.count) > 1 {
            writer.require(
                "data",
                wire::rule::length(self.data.len()),
                i64::from(self.count) * 4..=i64::MAX,
                &"the data is too short for `count` blocks of four bytes or more",
            )?;
        }
        writer.require(
            "data",
            wire::rule::length(self.data.len()),
            i64::MIN..=i64::from(self.count) * 32,
            &"the data is too long for `count` blocks, which have at most 32 bytes each",
        )?;
        writer.write("data", &self.data)
    }
}

serde_struct!(WriteRequest<'a> {
    flags = Default::default(),
    first_block,
    count = 1,
    uid,
    data,
});

impl Request for WriteRequest<'_> {
    type Reader = Dl990;
    type Response<'a> = WriteResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.write", 0x12, Effect::Write).with_empty_response();
}

/// The response to a [`WriteRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WriteResponse;

impl Decode<'_> for WriteResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for WriteResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(WriteResponse {});

impl Response for WriteResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = WriteRequest::COMMAND;
}

/// Makes a block read-only for good.
///
/// Command `13`, `ISO15693_Lock_Block` in section 9.1.5 of the manual. Its effect is `permanent`: it
/// cannot be undone, and is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 1 | `block` | `u8` | The block to lock. |
/// | 2 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `no_such_block` (93), `locked` (94),
/// `lock_failed` (95), `operation_failed` (96).
///
/// # Notes
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 03 13 42 05 57 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: true}
///     block: 5
/// < 02 00 02 00 80 82 03
/// ```
///
/// Constructed from the layout. One tag is addressed, and fails to set the lock.
///
/// ```text
/// > 02 00 0B 13 62 05 4A 80 E9 11 00 00 07 E0 AA 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: true}
///     block: 5
///     uid: E007000011E9804A
/// < 02 00 02 01 95 96 03
///     status: lock_failed
/// ```
#[doc(alias = "ISO15693_Lock_Block")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LockBlockRequest {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The block to lock.
    pub block: u8,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
}

impl Decode<'_> for LockBlockRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let block = cursor.read("block")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        Ok(Self {
            flags: Flags::from_bits(flags),
            block,
            uid,
        })
    }
}

impl Encode for LockBlockRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        writer.write("block", &self.block)?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        Ok(())
    }
}

serde_struct!(LockBlockRequest {
    flags = Default::default(),
    block,
    uid,
});

impl Request for LockBlockRequest {
    type Reader = Dl990;
    type Response<'a> = LockBlockResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.lock_block", 0x13, Effect::Permanent).with_empty_response();
}

/// The response to a [`LockBlockRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LockBlockResponse;

impl Decode<'_> for LockBlockResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for LockBlockResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(LockBlockResponse {});

impl Response for LockBlockResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = LockBlockRequest::COMMAND;
}

/// Makes a tag ignore inventories and requests without its UID, until it is selected, is reset or
/// leaves the field.
///
/// Command `14`, `ISO15693_Stay_Quiet` in section 9.1.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `AddressedFlags` | How to talk to the tag. |
/// | 1 | 8 | `uid` | `TagUid` | The tag that is meant. |
///
/// # Rules
///
/// It requires `flags.addressed`. This request holds a UID, so its address flag must be set.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84). For this command, `setting_ok` (80) means
/// success.
///
/// # Notes
///
/// *From the manual's example:* The manual prints success as `01 80`, with the status of a failure.
/// Both that and `00 80` count as success.
///
/// *From the manual:* The request always holds a UID, low byte first, and its address flag must be set.
///
/// *From the manual:* The printed request has a UID but no address flag. It fails its own checksum, so
/// the manual's rule stands.
///
/// # Examples
///
/// From the manual, repaired. The request is printed without the address flag, and with a checksum that
/// fits a frame without the UID.
///
/// ```text
/// > 02 00 0A 14 22 3E 80 E9 11 00 00 07 E0 9D 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, addressed: true, option: false}
///     uid: E007000011E9803E
/// < 02 00 02 01 80 83 03
/// ```
#[doc(alias = "ISO15693_Stay_Quiet")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct StayQuietRequest {
    /// How to talk to the tag.
    pub flags: AddressedFlags,
    /// The tag that is meant.
    pub uid: TagUid,
}

impl Decode<'_> for StayQuietRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            flags: cursor.read("flags")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for StayQuietRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.require(
            "addressed",
            i64::from(self.flags.addressed),
            1..=1,
            &"this request holds a UID, so its address flag must be set",
        )?;
        writer.write("flags", &self.flags)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(StayQuietRequest {
    flags = Default::default(),
    uid,
});

impl Request for StayQuietRequest {
    type Reader = Dl990;
    type Response<'a> = StayQuietResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.stay_quiet", 0x14, Effect::Read)
        .with_empty_response()
        .succeeding_on(&[0x80]);
}

/// The response to a [`StayQuietRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct StayQuietResponse;

impl Decode<'_> for StayQuietResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for StayQuietResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(StayQuietResponse {});

impl Response for StayQuietResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = StayQuietRequest::COMMAND;
}

/// Selects a tag, so that it obeys requests with the `selected` flag. A tag that was selected before
/// becomes ready.
///
/// Command `15`, `ISO15693_Select` in section 9.1.6 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `AddressedFlags` | How to talk to the tag. |
/// | 1 | 8 | `uid` | `TagUid` | The tag that is meant. |
///
/// # Rules
///
/// It requires `flags.addressed`. This request holds a UID, so its address flag must be set.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `operation_failed` (96).
///
/// # Notes
///
/// *From the manual:* The request always holds a UID, low byte first, and its address flag must be set.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 0A 15 22 3E 80 E9 11 00 00 07 E0 9C 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, addressed: true, option: false}
///     uid: E007000011E9803E
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "ISO15693_Select")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SelectRequest {
    /// How to talk to the tag.
    pub flags: AddressedFlags,
    /// The tag that is meant.
    pub uid: TagUid,
}

impl Decode<'_> for SelectRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            flags: cursor.read("flags")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for SelectRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.require(
            "addressed",
            i64::from(self.flags.addressed),
            1..=1,
            &"this request holds a UID, so its address flag must be set",
        )?;
        writer.write("flags", &self.flags)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(SelectRequest {
    flags = Default::default(),
    uid,
});

impl Request for SelectRequest {
    type Reader = Dl990;
    type Response<'a> = SelectResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.select", 0x15, Effect::Read).with_empty_response();
}

/// The response to a [`SelectRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SelectResponse;

impl Decode<'_> for SelectResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SelectResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SelectResponse {});

impl Response for SelectResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = SelectRequest::COMMAND;
}

/// Returns a tag to the ready state. Give the UID of a quiet tag, or set the `selected` flag for the
/// selected one.
///
/// Command `16`, `ISO15693_Reset_To_Ready` in section 9.1.7 of the manual. Its effect is `read`: it may
/// be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `operation_failed` (96).
///
/// # Notes
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// *From the manual:* The printed request has a UID but no address flag. It fails its own checksum, so
/// the manual's rule stands.
///
/// # Examples
///
/// From the manual, repaired. The request is printed with a UID but no address flag, and fails its
/// checksum. Here the flag is set.
///
/// ```text
/// > 02 00 0A 16 22 3E 80 E9 11 00 00 07 E0 9F 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: false}
///     uid: E007000011E9803E
/// < 02 00 02 00 80 82 03
/// ```
///
/// From the manual, repaired. The same request without its UID, which is the frame that the printed
/// checksum fits.
///
/// ```text
/// > 02 00 02 16 02 16 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: false}
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "ISO15693_Reset_To_Ready")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ResetToReadyRequest {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
}

impl Decode<'_> for ResetToReadyRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        Ok(Self {
            flags: Flags::from_bits(flags),
            uid,
        })
    }
}

impl Encode for ResetToReadyRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        Ok(())
    }
}

serde_struct!(ResetToReadyRequest {
    flags = Default::default(),
    uid,
});

impl Request for ResetToReadyRequest {
    type Reader = Dl990;
    type Response<'a> = ResetToReadyResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.reset_to_ready", 0x16, Effect::Read).with_empty_response();
}

/// The response to a [`ResetToReadyRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ResetToReadyResponse;

impl Decode<'_> for ResetToReadyResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for ResetToReadyResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(ResetToReadyResponse {});

impl Response for ResetToReadyResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = ResetToReadyRequest::COMMAND;
}

/// Sets a tag's application family identifier (AFI), by which an inventory can pick tags.
///
/// Command `17`, `ISO15693_Write_AFI` in section 9.1.8 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 1 | `afi` | `u8` | The new AFI. |
/// | 2 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `locked` (94), `operation_failed` (96).
///
/// # Notes
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 03 17 42 06 50 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: true}
///     afi: 6
/// < 02 00 02 00 80 82 03
/// ```
///
/// Constructed from the layout. One tag is addressed, and wants the option flag.
///
/// ```text
/// > 02 00 0B 17 22 06 4A 80 E9 11 00 00 07 E0 ED 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: false}
///     afi: 6
///     uid: E007000011E9804A
/// < 02 00 02 01 92 91 03
///     status: option_not_supported
/// ```
#[doc(alias = "ISO15693_Write_AFI")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteAfiRequest {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The new AFI.
    pub afi: u8,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
}

impl Decode<'_> for WriteAfiRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let afi = cursor.read("afi")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        Ok(Self {
            flags: Flags::from_bits(flags),
            afi,
            uid,
        })
    }
}

impl Encode for WriteAfiRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        writer.write("afi", &self.afi)?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        Ok(())
    }
}

serde_struct!(WriteAfiRequest {
    flags = Default::default(),
    afi,
    uid,
});

impl Request for WriteAfiRequest {
    type Reader = Dl990;
    type Response<'a> = WriteAfiResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.write_afi", 0x17, Effect::Write).with_empty_response();
}

/// The response to a [`WriteAfiRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WriteAfiResponse;

impl Decode<'_> for WriteAfiResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for WriteAfiResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(WriteAfiResponse {});

impl Response for WriteAfiResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = WriteAfiRequest::COMMAND;
}

/// Makes a tag's application family identifier (AFI) read-only for good.
///
/// Command `18`, `ISO15693_Lock_AFI` in section 9.1.9 of the manual. Its effect is `permanent`: it
/// cannot be undone, and is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `locked` (94), `lock_failed` (95),
/// `operation_failed` (96).
///
/// # Notes
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 02 18 42 58 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: true}
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "ISO15693_Lock_AFI")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LockAfiRequest {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
}

impl Decode<'_> for LockAfiRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        Ok(Self {
            flags: Flags::from_bits(flags),
            uid,
        })
    }
}

impl Encode for LockAfiRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        Ok(())
    }
}

serde_struct!(LockAfiRequest {
    flags = Default::default(),
    uid,
});

impl Request for LockAfiRequest {
    type Reader = Dl990;
    type Response<'a> = LockAfiResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.lock_afi", 0x18, Effect::Permanent).with_empty_response();
}

/// The response to a [`LockAfiRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LockAfiResponse;

impl Decode<'_> for LockAfiResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for LockAfiResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(LockAfiResponse {});

impl Response for LockAfiResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = LockAfiRequest::COMMAND;
}

/// Sets a tag's data storage format identifier (DSFID), which says how its memory is organised.
///
/// Command `19`, `ISO15693_Write_DSFID` in section 9.1.10 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 1 | `dsfid` | `u8` | The new DSFID. |
/// | 2 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `locked` (94), `operation_failed` (96).
///
/// # Notes
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 03 19 42 08 50 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: true}
///     dsfid: 8
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "ISO15693_Write_DSFID")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteDsfidRequest {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The new DSFID.
    pub dsfid: u8,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
}

impl Decode<'_> for WriteDsfidRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let dsfid = cursor.read("dsfid")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        Ok(Self {
            flags: Flags::from_bits(flags),
            dsfid,
            uid,
        })
    }
}

impl Encode for WriteDsfidRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        writer.write("dsfid", &self.dsfid)?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        Ok(())
    }
}

serde_struct!(WriteDsfidRequest {
    flags = Default::default(),
    dsfid,
    uid,
});

impl Request for WriteDsfidRequest {
    type Reader = Dl990;
    type Response<'a> = WriteDsfidResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.write_dsfid", 0x19, Effect::Write).with_empty_response();
}

/// The response to a [`WriteDsfidRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WriteDsfidResponse;

impl Decode<'_> for WriteDsfidResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for WriteDsfidResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(WriteDsfidResponse {});

impl Response for WriteDsfidResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = WriteDsfidRequest::COMMAND;
}

/// Makes a tag's data storage format identifier (DSFID) read-only for good.
///
/// Command `1A`, `ISO15693_Lock_DSFID` in section 9.1.11 of the manual. Its effect is `permanent`: it
/// cannot be undone, and is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `locked` (94), `lock_failed` (95),
/// `operation_failed` (96).
///
/// # Notes
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 02 1A 42 5A 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: true}
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "ISO15693_Lock_DSFID")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LockDsfidRequest {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
}

impl Decode<'_> for LockDsfidRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        Ok(Self {
            flags: Flags::from_bits(flags),
            uid,
        })
    }
}

impl Encode for LockDsfidRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        Ok(())
    }
}

serde_struct!(LockDsfidRequest {
    flags = Default::default(),
    uid,
});

impl Request for LockDsfidRequest {
    type Reader = Dl990;
    type Response<'a> = LockDsfidResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.lock_dsfid", 0x1A, Effect::Permanent).with_empty_response();
}

/// The response to a [`LockDsfidRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LockDsfidResponse;

impl Decode<'_> for LockDsfidResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for LockDsfidResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(LockDsfidResponse {});

impl Response for LockDsfidResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = LockDsfidRequest::COMMAND;
}

/// Returns a tag's UID and, as far as the tag tells them, its DSFID, AFI, memory size and chip.
///
/// Command `1B`, `ISO15693_GET_System_Information` in section 9.1.12 of the manual. Its effect is
/// `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `operation_failed` (96).
///
/// # Notes
///
/// *Inferred:* The manual gives the DSFID and the AFI fixed places, and does not describe what follows.
/// The reader is taken to relay the tag's answer, in which the info flags say which fields follow the
/// UID. To confirm it: `reader-cli send iso15693 get-system-information`.
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// # Examples
///
/// From the manual. A tag with 64 blocks of four bytes.
///
/// ```text
/// > 02 00 02 1B 02 1B 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: false}
/// < 02 00 10 00 00 0F 4A 80 E9 11 00 00 07 E0 01 01 3F 03 88 7E 03
///     flags: {error: false}
///     info_flags: {}
///     uid: E007000011E9804A
///     dsfid: 1
///     afi: 1
///     memory: {last_block: 63, last_byte: 3}
///     ic_reference: 136
/// ```
///
/// Constructed from the layout. One tag is addressed, and tells only its AFI and memory size.
///
/// ```text
/// > 02 00 0A 1B 22 20 E1 22 0C 00 01 04 E0 39 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: false}
///     uid: E00401000C22E120
/// < 02 00 0E 00 00 06 20 E1 22 0C 00 01 04 E0 07 1B 03 1D 03
///     flags: {error: false}
///     info_flags: {}
///     uid: E00401000C22E120
///     afi: 7
///     memory: {last_block: 27, last_byte: 3}
/// ```
#[doc(alias = "ISO15693_GET_System_Information")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetSystemInformationRequest {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
}

impl Decode<'_> for GetSystemInformationRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        Ok(Self {
            flags: Flags::from_bits(flags),
            uid,
        })
    }
}

impl Encode for GetSystemInformationRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        Ok(())
    }
}

serde_struct!(GetSystemInformationRequest {
    flags = Default::default(),
    uid,
});

impl Request for GetSystemInformationRequest {
    type Reader = Dl990;
    type Response<'a> = GetSystemInformationResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.get_system_information", 0x1B, Effect::Read);
}

/// The response to a [`GetSystemInformationRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `AnswerFlags` | The flags of the tag's answer. |
/// | 1 | 1 | `info_flags` | `InfoFlags` | Which fields follow the UID. |
/// | 2 | 8 | `uid` | `TagUid` | The tag that answered. |
/// | 10 | 0 or 1 | `dsfid` | `u8` | The data storage format identifier. Present if `info_flags.dsfid` is set. |
/// | … | 0 or 1 | `afi` | `u8` | The application family identifier. Present if `info_flags.afi` is set. |
/// | … | 0 or 2 | `memory` | `MemorySize` | The number and size of the blocks. Present if `info_flags.memory` is set. |
/// | … | 0 or 1 | `ic_reference` | `u8` | The maker's code for the chip. Present if `info_flags.ic_reference` is set. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetSystemInformationResponse {
    /// The flags of the tag's answer.
    pub flags: AnswerFlags,
    /// Which fields follow the UID.
    pub info_flags: InfoFlags,
    /// The tag that answered.
    pub uid: TagUid,
    /// The data storage format identifier. Present if `info_flags.dsfid` is set.
    pub dsfid: Option<u8>,
    /// The application family identifier. Present if `info_flags.afi` is set.
    pub afi: Option<u8>,
    /// The number and size of the blocks. Present if `info_flags.memory` is set.
    pub memory: Option<MemorySize>,
    /// The maker's code for the chip. Present if `info_flags.ic_reference` is set.
    pub ic_reference: Option<u8>,
}

impl Decode<'_> for GetSystemInformationResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags = cursor.read("flags")?;
        let info_flags: u8 = cursor.read("info_flags")?;
        let uid = cursor.read("uid")?;
        let dsfid = if info_flags.flag(0) { Some(cursor.read("dsfid")?) } else { None };
        let afi = if info_flags.flag(1) { Some(cursor.read("afi")?) } else { None };
        let memory = if info_flags.flag(2) {
            Some(cursor.read("memory")?)
        } else {
            None
        };
        let ic_reference = if info_flags.flag(3) {
            Some(cursor.read("ic_reference")?)
        } else {
            None
        };
        Ok(Self {
            flags,
            info_flags: InfoFlags::from_bits(info_flags),
            uid,
            dsfid,
            afi,
            memory,
            ic_reference,
        })
    }
}

impl Encode for GetSystemInformationResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("flags", &self.flags)?;
        writer.write(
            "info_flags",
            &self
                .info_flags
                .to_bits()?
                .with_flag(0, self.dsfid.is_some())
                .with_flag(1, self.afi.is_some())
                .with_flag(2, self.memory.is_some())
                .with_flag(3, self.ic_reference.is_some()),
        )?;
        writer.write("uid", &self.uid)?;
        if let Some(dsfid) = self.dsfid {
            writer.write("dsfid", &dsfid)?;
        }
        if let Some(afi) = self.afi {
            writer.write("afi", &afi)?;
        }
        if let Some(memory) = self.memory {
            writer.write("memory", &memory)?;
        }
        if let Some(ic_reference) = self.ic_reference {
            writer.write("ic_reference", &ic_reference)?;
        }
        Ok(())
    }
}

serde_struct!(GetSystemInformationResponse {
    flags = Default::default(),
    info_flags = Default::default(),
    uid,
    dsfid,
    afi,
    memory,
    ic_reference,
});

impl Response for GetSystemInformationResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = GetSystemInformationRequest::COMMAND;
}

/// Tells which of a run of blocks are locked.
///
/// Command `1C`, `ISO15693_Get_Multiple_Block_Security` in section 9.1.13 of the manual. Its effect is
/// `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `Flags` | How to talk to the tag. |
/// | 1 | 1 | `first_block` | `u8` | The first block to ask about. |
/// | 2 | 1 | `count` | `u8` | How many to ask about. From 1 to 253 blocks. Default: `1`. |
/// | 3 | 0 or 8 | `uid` | `TagUid` | The tag that is meant; any tag if left out. Present if `flags.addressed` is set. |
///
/// # Rules
///
/// If `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with
/// a UID, not for both.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `no_such_block` (93), `operation_failed`
/// (96).
///
/// # Notes
///
/// *From the manual:* The request holds a UID, low byte first, if and only if its address flag is set.
/// Giving a `uid` sets the flag.
///
/// # Examples
///
/// From the manual. Block 3 is locked.
///
/// ```text
/// > 02 00 04 1C 02 00 05 1F 03
///     flags: {two_subcarriers: false, high_rate: true, extension: false, selected: false, option: false}
///     first_block: 0
///     count: 5
/// < 02 00 07 00 00 00 00 00 01 00 06 03
///     flags: {error: false}
///     blocks: [{locked: false}, {locked: false}, {locked: false}, {locked: true}, {locked: false}]
/// ```
#[doc(alias = "ISO15693_Get_Multiple_Block_Security")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetBlockSecurityRequest {
    /// How to talk to the tag.
    pub flags: Flags,
    /// The first block to ask about.
    pub first_block: u8,
    /// How many to ask about. From 1 to 253 blocks. Default: `1`.
    pub count: u8,
    /// The tag that is meant; any tag if left out. Present if `flags.addressed` is set.
    pub uid: Option<TagUid>,
}

impl Decode<'_> for GetBlockSecurityRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let flags: u8 = cursor.read("flags")?;
        let first_block = cursor.read("first_block")?;
        let count = cursor.read("count")?;
        let uid = if flags.flag(5) { Some(cursor.read("uid")?) } else { None };
        Ok(Self {
            flags: Flags::from_bits(flags),
            first_block,
            count,
            uid,
        })
    }
}

impl Encode for GetBlockSecurityRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.uid.is_some() {
            writer.require(
                "selected",
                i64::from(self.flags.selected),
                0..=0,
                &"a request is for the selected tag or for the tag with a UID, not for both",
            )?;
        }
        writer.write("flags", &self.flags.to_bits()?.with_flag(5, self.uid.is_some()))?;
        writer.write("first_block", &self.first_block)?;
        writer.check_range("count", self.count, 1..=253)?;
        writer.write("count", &self.count)?;
        if let Some(uid) = self.uid {
            writer.write("uid", &uid)?;
        }
        Ok(())
    }
}

serde_struct!(GetBlockSecurityRequest {
    flags = Default::default(),
    first_block,
    count = 1,
    uid,
});

impl Request for GetBlockSecurityRequest {
    type Reader = Dl990;
    type Response<'a> = GetBlockSecurityResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso15693.get_block_security", 0x1C, Effect::Read);
}

/// The response to a [`GetBlockSecurityRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `flags` | `AnswerFlags` | The flags of the tag's answer. |
/// | 1 | rest | `blocks` | list of `BlockSecurity` | The status of each block, in order. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetBlockSecurityResponse<'a> {
    /// The flags of the tag's answer.
    pub flags: AnswerFlags,
    /// The status of each block, in order.
    pub blocks: List<'a, BlockSecurity>,
}

impl<'a> Decode<'a> for GetBlockSecurityResponse<'a> {
    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            flags: cursor.read("flags")?,
            blocks: cursor.read("blocks")?,
        })
    }
}

impl Encode for GetBlockSecurityResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("flags", &self.flags)?;
        writer.write("blocks", &self.blocks)
    }
}

serde_struct!(GetBlockSecurityResponse<'a> {
    flags = Default::default(),
    blocks,
});

impl Response for GetBlockSecurityResponse<'_> {
    type Reader = Dl990;
    const COMMAND: &'static Command = GetBlockSecurityRequest::COMMAND;
}

/// Passes any request to a tag, and returns its answer. Both start with their flags, and neither
/// includes the CRC.
///
/// Command `1D`, `ISO15693_Transfer_Command` in section 9.1.14 of the manual. Its effect is `write`: it
/// is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `length` | `u8` | The size of `data`. Derived. |
/// | 1 | length | `data` | `bytes` | The bytes to send to the card. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `command_not_supported` (90),
/// `command_not_recognised` (91), `option_not_supported` (92), `operation_failed` (96).
///
/// # Notes
///
/// *From the manual's example:* The manual numbers the length as the second byte. In its example it is
/// the first: there is no CRC flag.
///
/// # Examples
///
/// From the manual. Asks for the system information.
///
/// ```text
/// > 02 00 04 1D 02 02 2B 32 03
///     data: 022B
/// < 02 00 10 00 00 0F 72 9C 56 01 00 00 07 E0 08 00 3F 03 88 FD 03
///     data: 000F729C5601000007E008003F0388
/// ```
#[doc(alias = "ISO15693_Transfer_Command")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TransceiveRequest<'a> {
    /// The bytes to send to the card.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for TransceiveRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let length: u8 = cursor.read("length")?;
        let data = cursor.sized("data", length)?;
        Ok(Self { data })
    }
}

impl Encode for TransceiveRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("length", &writer.size::<u8>("data", &self.data)?)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(TransceiveRequest<'a> {
    data,
});

impl Request for TransceiveRequest<'_> {
    type Reader = Dl990;
    type Response<'a> = TransceiveResponse<'a>;
    const COMMAND: &'static Command = &Command::new("iso15693.transceive", 0x1D, Effect::Write);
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

/// The request flags of an inventory.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct InventoryFlags {
    /// Tags answer on two subcarriers instead of one. Bit 0. Default: `false`.
    pub two_subcarriers: bool,
    /// Tags answer at the high data rate. Bit 1. Default: `true`.
    pub high_rate: bool,
    /// Marks the request as an inventory. Leave it set. Bit 2. Default: `true`.
    pub inventory: bool,
    /// Use the extended protocol format. Bit 3. Default: `false`.
    pub extension: bool,
    /// Only tags of the family in `afi` answer. Bit 4. Default: `false`.
    pub match_afi: bool,
    /// Use one time slot instead of 16. Bit 5. Default: `false`.
    pub one_slot: bool,
    /// The option flag, whose meaning depends on the tag. Bit 6. Default: `false`.
    pub option: bool,
    /// The bits of `0x80`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl InventoryFlags {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            two_subcarriers: bits.flag(0),
            high_rate: bits.flag(1),
            inventory: bits.flag(2),
            extension: bits.flag(3),
            match_afi: bits.flag(4),
            one_slot: bits.flag(5),
            option: bits.flag(6),
            reserved: bits & 0x80,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_flag(0, self.two_subcarriers)
            .with_flag(1, self.high_rate)
            .with_flag(2, self.inventory)
            .with_flag(3, self.extension)
            .with_flag(4, self.match_afi)
            .with_flag(5, self.one_slot)
            .with_flag(6, self.option)
            .with_reserved(0x80, self.reserved)?;
        Ok(bits)
    }
}

impl Default for InventoryFlags {
    fn default() -> Self {
        Self {
            two_subcarriers: false,
            high_rate: true,
            inventory: true,
            extension: false,
            match_afi: false,
            one_slot: false,
            option: false,
            reserved: 0,
        }
    }
}

impl Decode<'_> for InventoryFlags {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for InventoryFlags {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(InventoryFlags {
    two_subcarriers = false,
    high_rate = true,
    inventory = true,
    extension = false,
    match_afi = false,
    one_slot = false,
    option = false,
    ..reserved
});

impl catalogue::Described for InventoryFlags {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "two_subcarriers",
            "bit 0",
            "Tags answer on two subcarriers instead of one.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
        catalogue::Field::new("high_rate", "bit 1", "Tags answer at the high data rate.")
            .kind(&catalogue::Kind::Bool)
            .default("true"),
        catalogue::Field::new(
            "inventory",
            "bit 2",
            "Marks the request as an inventory. Leave it set.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("true"),
        catalogue::Field::new("extension", "bit 3", "Use the extended protocol format.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new("match_afi", "bit 4", "Only tags of the family in `afi` answer.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new("one_slot", "bit 5", "Use one time slot instead of 16.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new(
            "option",
            "bit 6",
            "The option flag, whose meaning depends on the tag.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
    ]);
}

/// The request flags of a command whose UID is optional. Bit 2, the inventory flag, is reserved and
/// stays clear.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Flags {
    /// The tag answers on two subcarriers instead of one. Bit 0. Default: `false`.
    pub two_subcarriers: bool,
    /// The tag answers at the high data rate. Bit 1. Default: `true`.
    pub high_rate: bool,
    /// Use the extended protocol format. Bit 3. Default: `false`.
    pub extension: bool,
    /// Only the selected tag obeys. Give no UID with this flag. Bit 4. Default: `false`.
    pub selected: bool,
    /// Read security bytes too. Some tags need it to write. Bit 6. Default: `false`.
    pub option: bool,
    /// The bits of `0x84`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl Flags {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            two_subcarriers: bits.flag(0),
            high_rate: bits.flag(1),
            extension: bits.flag(3),
            selected: bits.flag(4),
            option: bits.flag(6),
            reserved: bits & 0x84,
        }
    }

    /// The integer that travels, with its derived parts at 0.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_flag(0, self.two_subcarriers)
            .with_flag(1, self.high_rate)
            .with_flag(3, self.extension)
            .with_flag(4, self.selected)
            .with_flag(6, self.option)
            .with_reserved(0x84, self.reserved)?;
        Ok(bits)
    }
}

impl Default for Flags {
    fn default() -> Self {
        Self {
            two_subcarriers: false,
            high_rate: true,
            extension: false,
            selected: false,
            option: false,
            reserved: 0,
        }
    }
}

serde_struct!(Flags {
    two_subcarriers = false,
    high_rate = true,
    extension = false,
    selected = false,
    option = false,
    ..reserved
});

impl catalogue::Described for Flags {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "two_subcarriers",
            "bit 0",
            "The tag answers on two subcarriers instead of one.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
        catalogue::Field::new("high_rate", "bit 1", "The tag answers at the high data rate.")
            .kind(&catalogue::Kind::Bool)
            .default("true"),
        catalogue::Field::new("extension", "bit 3", "Use the extended protocol format.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new(
            "selected",
            "bit 4",
            "Only the selected tag obeys. Give no UID with this flag.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
        catalogue::Field::new("addressed", "bit 5", "The request holds a UID."),
        catalogue::Field::new(
            "option",
            "bit 6",
            "Read security bytes too. Some tags need it to write.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
    ]);
}

/// The request flags of a command that always holds a UID. The inventory and select flags, bits 2 and
/// 4, must stay clear and are reserved.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AddressedFlags {
    /// The tag answers on two subcarriers instead of one. Bit 0. Default: `false`.
    pub two_subcarriers: bool,
    /// The tag answers at the high data rate. Bit 1. Default: `true`.
    pub high_rate: bool,
    /// Use the extended protocol format. Bit 3. Default: `false`.
    pub extension: bool,
    /// Tells the tag that a UID follows. Leave it set. Bit 5. Default: `true`.
    pub addressed: bool,
    /// The option flag, whose meaning depends on the tag. Bit 6. Default: `false`.
    pub option: bool,
    /// The bits of `0x94`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl AddressedFlags {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            two_subcarriers: bits.flag(0),
            high_rate: bits.flag(1),
            extension: bits.flag(3),
            addressed: bits.flag(5),
            option: bits.flag(6),
            reserved: bits & 0x94,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_flag(0, self.two_subcarriers)
            .with_flag(1, self.high_rate)
            .with_flag(3, self.extension)
            .with_flag(5, self.addressed)
            .with_flag(6, self.option)
            .with_reserved(0x94, self.reserved)?;
        Ok(bits)
    }
}

impl Default for AddressedFlags {
    fn default() -> Self {
        Self {
            two_subcarriers: false,
            high_rate: true,
            extension: false,
            addressed: true,
            option: false,
            reserved: 0,
        }
    }
}

impl Decode<'_> for AddressedFlags {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for AddressedFlags {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(AddressedFlags {
    two_subcarriers = false,
    high_rate = true,
    extension = false,
    addressed = true,
    option = false,
    ..reserved
});

impl catalogue::Described for AddressedFlags {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "two_subcarriers",
            "bit 0",
            "The tag answers on two subcarriers instead of one.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
        catalogue::Field::new("high_rate", "bit 1", "The tag answers at the high data rate.")
            .kind(&catalogue::Kind::Bool)
            .default("true"),
        catalogue::Field::new("extension", "bit 3", "Use the extended protocol format.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new(
            "addressed",
            "bit 5",
            "Tells the tag that a UID follows. Leave it set.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("true"),
        catalogue::Field::new(
            "option",
            "bit 6",
            "The option flag, whose meaning depends on the tag.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
    ]);
}

/// The flags that start a tag's answer.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct AnswerFlags {
    /// The tag reports an error. Bit 0. Default: `false`.
    pub error: bool,
    /// The bits of `0xFE`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl AnswerFlags {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            error: bits.flag(0),
            reserved: bits & 0xFE,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8.with_flag(0, self.error).with_reserved(0xFE, self.reserved)?;
        Ok(bits)
    }
}

impl Decode<'_> for AnswerFlags {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for AnswerFlags {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(AnswerFlags {
    error = false,
    ..reserved
});

impl catalogue::Described for AnswerFlags {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("error", "bit 0", "The tag reports an error.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
    ]);
}

/// A tag that answered an inventory.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tag {
    /// The flags of the tag's answer.
    pub flags: AnswerFlags,
    /// The data storage format identifier.
    pub dsfid: u8,
    /// The tag's UID. If it is cut short, its end is taken from `E0`.
    pub uid: TagUid,
}

impl Decode<'_> for Tag {
    const MIN_SIZE: usize = 2;

    #[inline(always)]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            flags: cursor.read("flags")?,
            dsfid: cursor.read("dsfid")?,
            uid: TagUid::from_wire(cursor.read_filled("uid", &[0xE0])?),
        })
    }
}

impl Encode for Tag {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("flags", &self.flags)?;
        writer.write("dsfid", &self.dsfid)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(Tag {
    flags = Default::default(),
    dsfid,
    uid,
});

impl catalogue::Described for Tag {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("flags", "AnswerFlags (1)", "The flags of the tag's answer.")
            .kind(<AnswerFlags as catalogue::Described>::KIND)
            .default("{\"error\":false}"),
        catalogue::Field::new("dsfid", "u8", "The data storage format identifier.")
            .kind(&catalogue::Kind::Integer(0, 255)),
        catalogue::Field::new("uid", "TagUid (8)", "The tag's UID.")
            .kind(<TagUid as catalogue::Described>::KIND),
    ]);
}
