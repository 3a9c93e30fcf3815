// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Finds, reads, writes and locks ISO 15693 tags. Send `configure` first.
//!
//! A command without a target goes to every tag in the field that is not quiet. For writes and locks,
//! TI Tag-it chips need the `option` flag set, and NXP ICODE SLI chips need it clear.

use core::fmt;
use crate::wire;
use crate::common::{BlockSecurity, InfoFlags, MemorySize, TagUid};
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, List, Named, Request, Response, catalogue,
};
use crate::wire::codec::{
    Choice, Cursor, Decode, Encode, Unsigned, Writer, serde_choice, serde_enum,
    serde_struct,
};
use super::{Rd220, Status, Timeout};

/// Sets the reader up for ISO 15693 tags, and restores the default timeout.
///
/// Command `0D 00`, `D_Config_Reader_15693` in section 6.2 of the manual. Its effect is `read`: it may
/// be resent.
///
/// # Failures
///
/// `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 01 00 0D 00 08
/// < AA 00 05 01 00 0D 00 01 08
/// ```
#[doc(alias = "D_Config_Reader_15693")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ConfigureRequest;

impl Decode<'_> for ConfigureRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for ConfigureRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(ConfigureRequest {});

impl Request for ConfigureRequest {
    type Reader = Rd220;
    type Response<'a> = ConfigureResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.configure", 0x00, Effect::Read)
        .in_category(0x0D)
        .with_empty_response();
}

/// The response to a [`ConfigureRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ConfigureResponse;

impl Decode<'_> for ConfigureResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for ConfigureResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(ConfigureResponse {});

impl Response for ConfigureResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = ConfigureRequest::COMMAND;
}

/// Sets the reader's bit rates.
///
/// Command `0D 01`, `D_Config_Speed_Reader` in section 6.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `speed` | `TagSpeed` | The new rates. |
///
/// # Failures
///
/// `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 02 00 0D 01 14 1F
///     speed: {from_card: dual_high, to_card: one_of_4}
/// < AA 00 05 02 00 0D 01 01 0A
/// ```
#[doc(alias = "D_Config_Speed_Reader")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetSpeedRequest {
    /// The new rates.
    pub speed: TagSpeed,
}

impl Decode<'_> for SetSpeedRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            speed: cursor.read("speed")?,
        })
    }
}

impl Encode for SetSpeedRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("speed", &self.speed)
    }
}

serde_struct!(SetSpeedRequest {
    speed,
});

impl Request for SetSpeedRequest {
    type Reader = Rd220;
    type Response<'a> = SetSpeedResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.set_speed", 0x01, Effect::Write)
        .in_category(0x0D)
        .with_empty_response();
}

/// The response to a [`SetSpeedRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetSpeedResponse;

impl Decode<'_> for SetSpeedResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetSpeedResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetSpeedResponse {});

impl Response for SetSpeedResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetSpeedRequest::COMMAND;
}

/// Reads the reader's bit rates.
///
/// Command `0D 02`, `D_Get_Speed_Reader` in section 6.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Failures
///
/// `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 03 00 0D 02 08
/// < AA 00 06 03 00 0D 02 01 12 19
///     speed: {from_card: single_ultra_high, to_card: one_of_4}
/// ```
#[doc(alias = "D_Get_Speed_Reader")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetSpeedRequest;

impl Decode<'_> for GetSpeedRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetSpeedRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetSpeedRequest {});

impl Request for GetSpeedRequest {
    type Reader = Rd220;
    type Response<'a> = GetSpeedResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.get_speed", 0x02, Effect::Read).in_category(0x0D);
}

/// The response to a [`GetSpeedRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `speed` | `TagSpeed` | The rates in use. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetSpeedResponse {
    /// The rates in use.
    pub speed: TagSpeed,
}

impl Decode<'_> for GetSpeedResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            speed: cursor.read("speed")?,
        })
    }
}

impl Encode for GetSpeedResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("speed", &self.speed)
    }
}

serde_struct!(GetSpeedResponse {
    speed,
});

impl Response for GetSpeedResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetSpeedRequest::COMMAND;
}

/// Finds a tag, in one time slot. It fails with `collision` if several answer.
///
/// Command `0D 10`, `Inventory 1 slot` in section 6.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `filter` | `Filter` | Which application family should answer. Its variant sets `mode.audience`. |
/// | … | 1 | `mask_length` | `u8` | How much of the mask must match. From 0 to 64 bits. Default: `0`. |
/// | … | 8 | `mask` | `bytes` | The low bits that a tag's UID must have, lowest byte first. If it is cut short, its end is taken from `00 00 00 00 00 00 00 00`. Default: `0000000000000000`. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A mode whose low nibble is 1 is followed by an AFI, and no other mode is. All eight mask
/// bytes are sent, whatever the mask's length; a request with fewer is decoded too. To confirm it:
/// `reader-cli send iso15693 inventory --mask-length 4 --mask 0400000000000000`.
///
/// # Examples
///
/// Constructed from the layout. Any tag.
///
/// ```text
/// > AA 00 0E 04 00 0D 10 00 00 00 00 00 00 00 00 00 00 17
///     mode: {extension: false, option: false, rfu: false}
///     filter: any
///     mask_length: 0
///     mask: 0000000000000000
/// < AA 00 0E 04 00 0D 10 01 05 20 E1 22 0C 00 01 04 E0 19
///     dsfid: 5
///     uid: E00401000C22E120
/// ```
///
/// Constructed from the layout. Tags of one family, whose UID ends in `120`.
///
/// ```text
/// > AA 00 0F 05 00 0D 10 01 C2 0C 20 01 00 00 00 00 00 00 F9
///     mode: {extension: false, option: false, rfu: false}
///     filter: family {afi: 194}
///     mask_length: 12
///     mask: 2001000000000000
/// < AA 00 0E 05 00 0D 10 01 05 20 E1 22 0C 00 01 04 E0 18
///     dsfid: 5
///     uid: E00401000C22E120
/// ```
///
/// Constructed from the layout. A request with a short mask, which two tags match.
///
/// ```text
/// > AA 00 07 06 00 0D 10 00 04 04 1C
///     mode: {extension: false, option: false, rfu: false}
///     filter: any
///     mask_length: 4
///     mask: 0400000000000000
/// < AA 00 05 06 00 0D 10 E2 FC
///     status: collision
/// ```
///
/// Constructed from the layout. An undocumented mode.
///
/// ```text
/// > AA 00 0E 07 00 0D 10 23 00 00 00 00 00 00 00 00 00 37
///     mode: {extension: true, option: false, rfu: false}
///     filter: other {code: 3}
///     mask_length: 0
///     mask: 0000000000000000
/// < AA 00 05 07 00 0D 10 22 3D
///     status: bad_parameter
/// ```
#[doc(alias = "Inventory 1 slot")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct InventoryRequest {
    /// The request's flags.
    pub mode: Mode,
    /// Which application family should answer. Its variant sets `mode.audience`.
    pub filter: Filter,
    /// How much of the mask must match. From 0 to 64 bits. Default: `0`.
    pub mask_length: u8,
    /// The low bits that a tag's UID must have, lowest byte first. If it is cut short, its end is taken
    /// from `00 00 00 00 00 00 00 00`. Default: `0000000000000000`.
    pub mask: [u8; 8],
}

impl Decode<'_> for InventoryRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let filter = cursor.choose("filter", mode.part(0..=3))?;
        let mask_length = cursor.read("mask_length")?;
        let mask = cursor.read_filled("mask", &[0x00; 8])?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            filter,
            mask_length,
            mask,
        })
    }
}

impl Encode for InventoryRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("filter", 0..=3, Choice::tag(&self.filter))?,
        )?;
        writer.write("filter", &self.filter)?;
        writer.check_range("mask_length", self.mask_length, 0..=64)?;
        writer.write("mask_length", &self.mask_length)?;
        writer.write("mask", &self.mask)
    }
}

serde_struct!(InventoryRequest {
    mode = Default::default(),
    filter = Default::default(),
    mask_length = 0,
    mask = [0x00; 8],
});

impl Request for InventoryRequest {
    type Reader = Rd220;
    type Response<'a> = InventoryResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.inventory", 0x10, Effect::Read).in_category(0x0D);
}

/// The response to a [`InventoryRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `dsfid` | `u8` | The tag's data storage format identifier. |
/// | 1 | 8 | `uid` | `TagUid` | The tag that answered. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct InventoryResponse {
    /// The tag's data storage format identifier.
    pub dsfid: u8,
    /// The tag that answered.
    pub uid: TagUid,
}

impl Decode<'_> for InventoryResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            dsfid: cursor.read("dsfid")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for InventoryResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("dsfid", &self.dsfid)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(InventoryResponse {
    dsfid,
    uid,
});

impl Response for InventoryResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = InventoryRequest::COMMAND;
}

/// Finds several tags, in 16 time slots. Where tags collide, ask again with that slot's number added to
/// the mask as four more bits.
///
/// Command `0D 11`, `Inventory 16 slot` in section 6.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `filter` | `Filter` | Which application family should answer. Its variant sets `mode.audience`. |
/// | … | 1 | `mask_length` | `u8` | How much of the mask must match. From 0 to 60 bits. Default: `0`. |
/// | … | 8 | `mask` | `bytes` | The low bits that a tag's UID must have, lowest byte first. If it is cut short, its end is taken from `00 00 00 00 00 00 00 00`. Default: `0000000000000000`. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* Each record is a slot, a status, a length and that many bytes. They are a DSFID and a
/// UID if the status is `01`, and stay bytes otherwise. The chip maker's library agrees. To confirm it:
/// `reader-cli send iso15693 inventory-16-slots`.
///
/// *From the manual's example:* The frame of the manual's third example is printed one `00` short. Its
/// length field and the table below it both have that byte.
///
/// *Inferred:* A mode whose low nibble is 1 is followed by an AFI, and no other mode is. All eight mask
/// bytes are sent, whatever the mask's length; a request with fewer is decoded too. To confirm it:
/// `reader-cli send iso15693 inventory --mask-length 4 --mask 0400000000000000`.
///
/// # Examples
///
/// From the manual. Two tags.
///
/// ```text
/// < AA 00 1D 7D 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 09 01 09 00 69 96 23 0C 00 01 04 E0
///   4B
///     slots: [{slot: 0, answer: tag {dsfid: 0, uid: E00401000C22E120}}, {slot: 9, answer: tag {dsfid: 0, uid: E00401000C239669}}]
/// ```
///
/// From the manual. Three tags.
///
/// ```text
/// < AA 00 29 54 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 01 01 09 00 D1 DD 22 0C 00 01 04 E0
///   04 01 09 00 74 96 23 0C 00 01 04 E0 88
///     slots: [{slot: 0, answer: tag {dsfid: 0, uid: E00401000C22E120}}, {slot: 1, answer: tag {dsfid: 0, uid: E00401000C22DDD1}}, {slot: 4, answer: tag {dsfid: 0, uid: E00401000C239674}}]
/// ```
///
/// From the manual, repaired. One tag, and a collision in slot 4. The `00` that the printed frame lacks
/// is restored.
///
/// ```text
/// < AA 00 20 56 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 04 E2 0C 00 00 04 00 00 00 00 00 00
///   00 00 00 87
///     slots: [{slot: 0, answer: tag {dsfid: 0, uid: E00401000C22E120}}, {slot: 4, answer: failed {status: collision, data: 000004000000000000000000}}]
/// ```
///
/// Constructed from the layout. Asks again for the tags that collided in slot 4.
///
/// ```text
/// > AA 00 0E 08 00 0D 11 00 04 04 00 00 00 00 00 00 00 1A
///     mode: {extension: false, option: false, rfu: false}
///     filter: any
///     mask_length: 4
///     mask: 0400000000000000
/// < AA 00 11 08 00 0D 11 01 07 01 09 05 74 96 23 0C 00 01 04 E0 26
///     slots: [{slot: 7, answer: tag {dsfid: 5, uid: E00401000C239674}}]
/// ```
///
/// Constructed from the layout. No tag of this family is in the field.
///
/// ```text
/// > AA 00 0F 09 00 0D 11 01 C2 00 00 00 00 00 00 00 00 00 D9
///     mode: {extension: false, option: false, rfu: false}
///     filter: family {afi: 194}
///     mask_length: 0
///     mask: 0000000000000000
/// < AA 00 05 09 00 0D 11 E0 F0
///     status: no_response
/// ```
#[doc(alias = "Inventory 16 slot")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Inventory16SlotsRequest {
    /// The request's flags.
    pub mode: Mode,
    /// Which application family should answer. Its variant sets `mode.audience`.
    pub filter: Filter,
    /// How much of the mask must match. From 0 to 60 bits. Default: `0`.
    pub mask_length: u8,
    /// The low bits that a tag's UID must have, lowest byte first. If it is cut short, its end is taken
    /// from `00 00 00 00 00 00 00 00`. Default: `0000000000000000`.
    pub mask: [u8; 8],
}

impl Decode<'_> for Inventory16SlotsRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let filter = cursor.choose("filter", mode.part(0..=3))?;
        let mask_length = cursor.read("mask_length")?;
        let mask = cursor.read_filled("mask", &[0x00; 8])?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            filter,
            mask_length,
            mask,
        })
    }
}

impl Encode for Inventory16SlotsRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("filter", 0..=3, Choice::tag(&self.filter))?,
        )?;
        writer.write("filter", &self.filter)?;
        writer.check_range("mask_length", self.mask_length, 0..=60)?;
        writer.write("mask_length", &self.mask_length)?;
        writer.write("mask", &self.mask)
    }
}

serde_struct!(Inventory16SlotsRequest {
    mode = Default::default(),
    filter = Default::default(),
    mask_length = 0,
    mask = [0x00; 8],
});

impl Request for Inventory16SlotsRequest {
    type Reader = Rd220;
    type Response<'a> = Inventory16SlotsResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso15693.inventory_16_slots", 0x11, Effect::Read).in_category(0x0D);
}

/// The response to a [`Inventory16SlotsRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `slots` | list of `InventorySlot` | The slots that were not silent. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Inventory16SlotsResponse<'a> {
    /// The slots that were not silent.
    pub slots: List<'a, InventorySlot<'a>>,
}

impl<'a> Decode<'a> for Inventory16SlotsResponse<'a> {
    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            slots: cursor.read("slots")?,
        })
    }
}

impl Encode for Inventory16SlotsResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("slots", &self.slots)
    }
}

serde_struct!(Inventory16SlotsResponse<'a> {
    slots,
});

impl Response for Inventory16SlotsResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = Inventory16SlotsRequest::COMMAND;
}

/// Silences a tag. It then answers only commands that carry its UID, until it is selected, reset or
/// loses power.
///
/// Command `0D 12`, `Stay Quiet` in section 6.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `AddressedMode` | The request's flags. |
/// | 1 | 8 | `uid` | `TagUid` | The tag that is meant. |
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `crc_error` (E4), `invalid_response` (E5),
/// `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0D 0A 00 0D 12 01 20 E1 22 0C 00 01 04 E0 13
///     mode: {addressing: addressed, extension: false, option: false, rfu: false}
///     uid: E00401000C22E120
/// < AA 00 05 0A 00 0D 12 01 11
/// ```
#[doc(alias = "Stay Quiet")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct StayQuietRequest {
    /// The request's flags.
    pub mode: AddressedMode,
    /// The tag that is meant.
    pub uid: TagUid,
}

impl Decode<'_> for StayQuietRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            mode: cursor.read("mode")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for StayQuietRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(StayQuietRequest {
    mode = Default::default(),
    uid,
});

impl Request for StayQuietRequest {
    type Reader = Rd220;
    type Response<'a> = StayQuietResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.stay_quiet", 0x12, Effect::Read)
        .in_category(0x0D)
        .with_empty_response();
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
    type Reader = Rd220;
    const COMMAND: &'static Command = StayQuietRequest::COMMAND;
}

/// Reads one block.
///
/// Command `0D 13`, `Read Single Blocks` in section 6.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
/// | … | 1 | `block` | `u8` | The block to read. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The chip maker's library keeps the tag's flags byte before the data. A reader that does
/// so sends one byte more than the block has, and `data` then starts with it. The card jobs tell the
/// two forms apart by the tag's block size. To confirm it:
/// `reader-cli send iso15693 read-block --block 0`.
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// *Inferred:* If the request sets the option flag, each block follows its security byte. The reply
/// shows neither that flag nor the block size, so its data stays bytes. To confirm it:
/// `reader-cli send iso15693 read-block --block 0 --option true`.
///
/// # Examples
///
/// Constructed from the layout. Any tag.
///
/// ```text
/// > AA 00 06 0B 00 0D 13 00 05 16
///     mode: {extension: false, option: false, rfu: false}
///     target: any
///     block: 5
/// < AA 00 09 0B 00 0D 13 01 11 22 33 44 59
///     data: 11223344
/// ```
///
/// Constructed from the layout. One tag, with the option flag. The block is locked.
///
/// ```text
/// > AA 00 0E 0C 00 0D 13 41 20 E1 22 0C 00 01 04 E0 06 51
///     mode: {extension: false, option: true, rfu: false}
///     target: addressed {uid: E00401000C22E120}
///     block: 6
/// < AA 00 0A 0C 00 0D 13 01 01 11 22 33 44 5C
///     data: 0111223344
/// ```
///
/// Constructed from the layout. The selected tag has no such block.
///
/// ```text
/// > AA 00 06 0D 00 0D 13 02 C8 DF
///     mode: {extension: false, option: false, rfu: false}
///     target: selected
///     block: 200
/// < AA 00 06 0D 00 0D 13 D0 10 D5
///     status: iso15693_refused
///     card_error: no_such_block
/// ```
///
/// Constructed from the layout. An undocumented mode.
///
/// ```text
/// > AA 00 06 0E 00 0D 13 87 05 94
///     mode: {extension: false, option: false, rfu: true}
///     target: other {code: 7}
///     block: 5
/// < AA 00 05 0E 00 0D 13 22 37
///     status: bad_parameter
/// ```
#[doc(alias = "Read Single Blocks")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadBlockRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
    /// The block to read.
    pub block: u8,
}

impl Decode<'_> for ReadBlockRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        let block = cursor.read("block")?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
            block,
        })
    }
}

impl Encode for ReadBlockRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)?;
        writer.write("block", &self.block)
    }
}

serde_struct!(ReadBlockRequest {
    mode = Default::default(),
    target = Default::default(),
    block,
});

impl Request for ReadBlockRequest {
    type Reader = Rd220;
    type Response<'a> = ReadBlockResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso15693.read_block", 0x13, Effect::Read).in_category(0x0D);
}

/// The response to a [`ReadBlockRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | The block, after its security byte if the option flag was set. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadBlockResponse<'a> {
    /// The block, after its security byte if the option flag was set.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for ReadBlockResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for ReadBlockResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(ReadBlockResponse<'a> {
    data,
});

impl Response for ReadBlockResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = ReadBlockRequest::COMMAND;
}

/// Writes one block.
///
/// Command `0D 14`, `Write Single Blocks` in section 6.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
/// | … | 1 | `block` | `u8` | The block to write. |
/// | … | rest | `data` | `bytes` | Its new contents: exactly one block of the tag's size. From 1 to 32 bytes. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 12 0F 00 0D 14 01 20 E1 22 0C 00 01 04 E0 05 11 22 33 44 4E
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
///     block: 5
///     data: 11223344
/// < AA 00 05 0F 00 0D 14 01 12
/// ```
///
/// Constructed from the layout. The block, of eight bytes, is locked.
///
/// ```text
/// > AA 00 0E 10 00 0D 14 40 06 11 22 33 44 55 66 77 88 C9
///     mode: {extension: false, option: true, rfu: false}
///     target: any
///     block: 6
///     data: 1122334455667788
/// < AA 00 06 10 00 0D 14 D0 12 CD
///     status: iso15693_refused
///     card_error: locked
/// ```
#[doc(alias = "Write Single Blocks")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteBlockRequest<'a> {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
    /// The block to write.
    pub block: u8,
    /// Its new contents: exactly one block of the tag's size. From 1 to 32 bytes.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for WriteBlockRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        let block = cursor.read("block")?;
        let data = cursor.read("data")?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
            block,
            data,
        })
    }
}

impl Encode for WriteBlockRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)?;
        writer.write("block", &self.block)?;
        writer.check_length("data", self.data.len(), 1..=32)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(WriteBlockRequest<'a> {
    mode = Default::default(),
    target = Default::default(),
    block,
    data,
});

impl Request for WriteBlockRequest<'_> {
    type Reader = Rd220;
    type Response<'a> = WriteBlockResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.write_block", 0x14, Effect::Write)
        .in_category(0x0D)
        .with_empty_response();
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

/// Makes a block read-only for good.
///
/// Command `0D 15`, `Lock Block` in section 6.2 of the manual. Its effect is `permanent`: it cannot be
/// undone, and is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
/// | … | 1 | `block` | `u8` | The block to lock. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0E 11 00 0D 15 01 20 E1 22 0C 00 01 04 E0 06 0A
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
///     block: 6
/// < AA 00 05 11 00 0D 15 01 0D
/// ```
///
/// Constructed from the layout. The block is locked already.
///
/// ```text
/// > AA 00 06 12 00 0D 15 00 06 0A
///     mode: {extension: false, option: false, rfu: false}
///     target: any
///     block: 6
/// < AA 00 06 12 00 0D 15 D0 11 CD
///     status: iso15693_refused
///     card_error: already_locked
/// ```
#[doc(alias = "Lock Block")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LockBlockRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
    /// The block to lock.
    pub block: u8,
}

impl Decode<'_> for LockBlockRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        let block = cursor.read("block")?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
            block,
        })
    }
}

impl Encode for LockBlockRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)?;
        writer.write("block", &self.block)
    }
}

serde_struct!(LockBlockRequest {
    mode = Default::default(),
    target = Default::default(),
    block,
});

impl Request for LockBlockRequest {
    type Reader = Rd220;
    type Response<'a> = LockBlockResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.lock_block", 0x15, Effect::Permanent)
        .in_category(0x0D)
        .with_empty_response();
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
    type Reader = Rd220;
    const COMMAND: &'static Command = LockBlockRequest::COMMAND;
}

/// Reads consecutive blocks.
///
/// Command `0D 16`, `Read Multiple Blocks` in section 6.2 of the manual. Its effect is `read`: it may
/// be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
/// | … | 1 | `first_block` | `u8` | The first block. |
/// | … | 1 | `count` | `u8` | The count as it is sent: probably the number of blocks less one. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// *Inferred:* If the request sets the option flag, each block follows its security byte. The reply
/// shows neither that flag nor the block size, so its data stays bytes. To confirm it:
/// `reader-cli send iso15693 read-block --block 0 --option true`.
///
/// *Inferred:* The manual does not say whether the count is the number of blocks or, as on the air, one
/// less. It is sent as given, and the simulator takes it as one less. The single-block commands avoid
/// the doubt. To confirm it: `reader-cli send iso15693 read-blocks --first-block 0 --count 1`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0F 13 00 0D 16 01 20 E1 22 0C 00 01 04 E0 04 01 09
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
///     first_block: 4
///     count: 1
/// < AA 00 0D 13 00 0D 16 01 11 22 33 44 55 66 77 88 8C
///     data: 1122334455667788
/// ```
///
/// Constructed from the layout. Any tag, with the option flag. The second block is locked.
///
/// ```text
/// > AA 00 07 14 00 0D 16 40 05 01 4C
///     mode: {extension: false, option: true, rfu: false}
///     target: any
///     first_block: 5
///     count: 1
/// < AA 00 0F 14 00 0D 16 01 00 11 22 33 44 01 55 66 77 88 88
///     data: 00112233440155667788
/// ```
#[doc(alias = "Read Multiple Blocks")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadBlocksRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
    /// The first block.
    pub first_block: u8,
    /// The count as it is sent: probably the number of blocks less one.
    pub count: u8,
}

impl Decode<'_> for ReadBlocksRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        let first_block = cursor.read("first_block")?;
        let count = cursor.read("count")?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
            first_block,
            count,
        })
    }
}

impl Encode for ReadBlocksRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)?;
        writer.write("first_block", &self.first_block)?;
        writer.write("count", &self.count)
    }
}

serde_struct!(ReadBlocksRequest {
    mode = Default::default(),
    target = Default::default(),
    first_block,
    count,
});

impl Request for ReadBlocksRequest {
    type Reader = Rd220;
    type Response<'a> = ReadBlocksResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso15693.read_blocks", 0x16, Effect::Read).in_category(0x0D);
}

/// The response to a [`ReadBlocksRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | The blocks, each after its security byte if the option flag was set. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReadBlocksResponse<'a> {
    /// The blocks, each after its security byte if the option flag was set.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for ReadBlocksResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for ReadBlocksResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(ReadBlocksResponse<'a> {
    data,
});

impl Response for ReadBlocksResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = ReadBlocksRequest::COMMAND;
}

/// Writes consecutive blocks. Many tags support only `write_block`.
///
/// Command `0D 17`, `Write Multiple Blocks` in section 6.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
/// | … | 1 | `block_size` | `u8` | The size of the tag's blocks. In bytes. |
/// | … | 1 | `first_block` | `u8` | The first block. |
/// | … | 1 | `count` | `u8` | The count as it is sent: probably the number of blocks less one. |
/// | … | rest | `data` | `bytes` | The new contents of all the blocks, in order. From 1 to 8192 bytes. |
///
/// # Rules
///
/// It requires `len(data) >= block_size * count`. The data is too short for `count` blocks of
/// `block_size` bytes.
///
/// It requires `len(data) <= (block_size + 1) * (count + 1)`. The data is too long for these blocks,
/// even if `count` and `block_size` are each one less than the real figure.
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual does not explain the block size, and lists the data of one block only. The
/// size is sent as given, and the data is taken to cover every block. Try it on a spare tag. To confirm
/// it:
/// `reader-cli send iso15693 write-blocks --block-size 4 --first-block 8 --count 1 --data 1122334455667788`.
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// *Inferred:* The manual does not say whether the count is the number of blocks or, as on the air, one
/// less. It is sent as given, and the simulator takes it as one less. The single-block commands avoid
/// the doubt. To confirm it: `reader-cli send iso15693 read-blocks --first-block 0 --count 1`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 18 15 00 0D 17 01 20 E1 22 0C 00 01 04 E0 04 08 01 11 22 33 44 55 66 77 88 99
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
///     block_size: 4
///     first_block: 8
///     count: 1
///     data: 1122334455667788
/// < AA 00 05 15 00 0D 17 01 0B
/// ```
///
/// Constructed from the layout. The tag writes only single blocks.
///
/// ```text
/// > AA 00 10 16 00 0D 17 00 04 08 01 11 22 33 44 55 66 77 88 99
///     mode: {extension: false, option: false, rfu: false}
///     target: any
///     block_size: 4
///     first_block: 8
///     count: 1
///     data: 1122334455667788
/// < AA 00 06 16 00 0D 17 D0 01 DB
///     status: iso15693_refused
///     card_error: not_supported
/// ```
#[doc(alias = "Write Multiple Blocks")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteBlocksRequest<'a> {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
    /// The size of the tag's blocks. In bytes.
    pub block_size: u8,
    /// The first block.
    pub first_block: u8,
    /// The count as it is sent: probably the number of blocks less one.
    pub count: u8,
    /// The new contents of all the blocks, in order. From 1 to 8192 bytes.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for WriteBlocksRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        let block_size = cursor.read("block_size")?;
        let first_block = cursor.read("first_block")?;
        let count = cursor.read("count")?;
        let data = cursor.read("data")?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
            block_size,
            first_block,
            count,
            data,
        })
    }
}

impl Encode for WriteBlocksRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)?;
        writer.write("block_size", &self.block_size)?;
        writer.write("first_block", &self.first_block)?;
        writer.write("count", &self.count)?;
        writer.check_length("data", self.data.len(), 1..=8192)?;
        writer.require(
            "data",
            wire::rule::length(self.data.len()),
            i64::from(self.block_size) * i64::from(self.count)..=i64::MAX,
            &"the data is too short for `count` blocks of `block_size` bytes",
        )?;
        writer.require(
            "data",
            wire::rule::length(self.data.len()),
            i64::MIN..=(i64::from(self.block_size) + 1)
                * (i64::from(self.count) + 1),
            &"the data is too long for these blocks, even if `count` and `block_size` are each one less than the real figure",
        )?;
        writer.write("data", &self.data)
    }
}

serde_struct!(WriteBlocksRequest<'a> {
    mode = Default::default(),
    target = Default::default(),
    block_size,
    first_block,
    count,
    data,
});

impl Request for WriteBlocksRequest<'_> {
    type Reader = Rd220;
    type Response<'a> = WriteBlocksResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.write_blocks", 0x17, Effect::Write)
        .in_category(0x0D)
        .with_empty_response();
}

/// The response to a [`WriteBlocksRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WriteBlocksResponse;

impl Decode<'_> for WriteBlocksResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for WriteBlocksResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(WriteBlocksResponse {});

impl Response for WriteBlocksResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = WriteBlocksRequest::COMMAND;
}

/// Selects a tag, so that later commands can reach it without its UID.
///
/// Command `0D 18`, `Select` in section 6.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `AddressedMode` | The request's flags. |
/// | 1 | 8 | `uid` | `TagUid` | The tag that is meant. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0D 17 00 0D 18 21 20 E1 22 0C 00 01 04 E0 24
///     mode: {addressing: addressed, extension: true, option: false, rfu: false}
///     uid: E00401000C22E120
/// < AA 00 05 17 00 0D 18 01 06
/// ```
#[doc(alias = "Select")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SelectRequest {
    /// The request's flags.
    pub mode: AddressedMode,
    /// The tag that is meant.
    pub uid: TagUid,
}

impl Decode<'_> for SelectRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            mode: cursor.read("mode")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for SelectRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(SelectRequest {
    mode = Default::default(),
    uid,
});

impl Request for SelectRequest {
    type Reader = Rd220;
    type Response<'a> = SelectResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.select", 0x18, Effect::Read)
        .in_category(0x0D)
        .with_empty_response();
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
    type Reader = Rd220;
    const COMMAND: &'static Command = SelectRequest::COMMAND;
}

/// Returns a selected or quiet tag to its power-up state. A quiet tag must be addressed.
///
/// Command `0D 19`, `Reset to Ready` in section 6.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0D 18 00 0D 19 01 20 E1 22 0C 00 01 04 E0 0A
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
/// < AA 00 05 18 00 0D 19 01 08
/// ```
///
/// Constructed from the layout. The selected tag.
///
/// ```text
/// > AA 00 05 19 00 0D 19 02 0A
///     mode: {extension: false, option: false, rfu: false}
///     target: selected
/// < AA 00 05 19 00 0D 19 01 09
/// ```
#[doc(alias = "Reset to Ready")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ResetToReadyRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
}

impl Decode<'_> for ResetToReadyRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
        })
    }
}

impl Encode for ResetToReadyRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)
    }
}

serde_struct!(ResetToReadyRequest {
    mode = Default::default(),
    target = Default::default(),
});

impl Request for ResetToReadyRequest {
    type Reader = Rd220;
    type Response<'a> = ResetToReadyResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.reset_to_ready", 0x19, Effect::Read)
        .in_category(0x0D)
        .with_empty_response();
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
    type Reader = Rd220;
    const COMMAND: &'static Command = ResetToReadyRequest::COMMAND;
}

/// Writes the application family identifier, by which an inventory can filter tags.
///
/// Command `0D 1A`, `Write AFI` in section 6.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
/// | … | 1 | `afi` | `u8` | The new identifier. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0E 1A 00 0D 1A 01 20 E1 22 0C 00 01 04 E0 C2 CA
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
///     afi: 194
/// < AA 00 05 1A 00 0D 1A 01 09
/// ```
///
/// Constructed from the layout. The AFI is locked.
///
/// ```text
/// > AA 00 06 1B 00 0D 1A 00 07 0D
///     mode: {extension: false, option: false, rfu: false}
///     target: any
///     afi: 7
/// < AA 00 06 1B 00 0D 1A D0 12 C8
///     status: iso15693_refused
///     card_error: locked
/// ```
#[doc(alias = "Write AFI")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteAfiRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
    /// The new identifier.
    pub afi: u8,
}

impl Decode<'_> for WriteAfiRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        let afi = cursor.read("afi")?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
            afi,
        })
    }
}

impl Encode for WriteAfiRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)?;
        writer.write("afi", &self.afi)
    }
}

serde_struct!(WriteAfiRequest {
    mode = Default::default(),
    target = Default::default(),
    afi,
});

impl Request for WriteAfiRequest {
    type Reader = Rd220;
    type Response<'a> = WriteAfiResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.write_afi", 0x1A, Effect::Write)
        .in_category(0x0D)
        .with_empty_response();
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
    type Reader = Rd220;
    const COMMAND: &'static Command = WriteAfiRequest::COMMAND;
}

/// Makes the application family identifier read-only for good.
///
/// Command `0D 1B`, `Lock AFI` in section 6.2 of the manual. Its effect is `permanent`: it cannot be
/// undone, and is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0D 1C 00 0D 1B 01 20 E1 22 0C 00 01 04 E0 0C
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
/// < AA 00 05 1C 00 0D 1B 01 0E
/// ```
///
/// Constructed from the layout. The selected tag, with the option flag.
///
/// ```text
/// > AA 00 05 1D 00 0D 1B 42 4C
///     mode: {extension: false, option: true, rfu: false}
///     target: selected
/// < AA 00 05 1D 00 0D 1B 01 0F
/// ```
#[doc(alias = "Lock AFI")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LockAfiRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
}

impl Decode<'_> for LockAfiRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
        })
    }
}

impl Encode for LockAfiRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)
    }
}

serde_struct!(LockAfiRequest {
    mode = Default::default(),
    target = Default::default(),
});

impl Request for LockAfiRequest {
    type Reader = Rd220;
    type Response<'a> = LockAfiResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.lock_afi", 0x1B, Effect::Permanent)
        .in_category(0x0D)
        .with_empty_response();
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
    type Reader = Rd220;
    const COMMAND: &'static Command = LockAfiRequest::COMMAND;
}

/// Writes the data storage format identifier, which says how the tag's memory is organised.
///
/// Command `0D 1C`, `Write DSFID` in section 6.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
/// | … | 1 | `dsfid` | `u8` | The new identifier. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0E 1E 00 0D 1C 01 20 E1 22 0C 00 01 04 E0 3E 34
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
///     dsfid: 62
/// < AA 00 05 1E 00 0D 1C 01 0B
/// ```
///
/// Constructed from the layout. The tag needs the option flag.
///
/// ```text
/// > AA 00 06 1F 00 0D 1C 00 3E 36
///     mode: {extension: false, option: false, rfu: false}
///     target: any
///     dsfid: 62
/// < AA 00 06 1F 00 0D 1C D0 03 DB
///     status: iso15693_refused
///     card_error: option_not_supported
/// ```
#[doc(alias = "Write DSFID")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WriteDsfidRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
    /// The new identifier.
    pub dsfid: u8,
}

impl Decode<'_> for WriteDsfidRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        let dsfid = cursor.read("dsfid")?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
            dsfid,
        })
    }
}

impl Encode for WriteDsfidRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)?;
        writer.write("dsfid", &self.dsfid)
    }
}

serde_struct!(WriteDsfidRequest {
    mode = Default::default(),
    target = Default::default(),
    dsfid,
});

impl Request for WriteDsfidRequest {
    type Reader = Rd220;
    type Response<'a> = WriteDsfidResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.write_dsfid", 0x1C, Effect::Write)
        .in_category(0x0D)
        .with_empty_response();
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
    type Reader = Rd220;
    const COMMAND: &'static Command = WriteDsfidRequest::COMMAND;
}

/// Makes the data storage format identifier read-only for good.
///
/// Command `0D 1D`, `Lock DSFID` in section 6.2 of the manual. Its effect is `permanent`: it cannot be
/// undone, and is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0D 20 00 0D 1D 01 20 E1 22 0C 00 01 04 E0 36
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
/// < AA 00 05 20 00 0D 1D 01 34
/// ```
///
/// Constructed from the layout. The selected tag fails to lock it.
///
/// ```text
/// > AA 00 05 21 00 0D 1D 02 36
///     mode: {extension: false, option: false, rfu: false}
///     target: selected
/// < AA 00 06 21 00 0D 1D D0 14 F3
///     status: iso15693_refused
///     card_error: lock_failed
/// ```
#[doc(alias = "Lock DSFID")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LockDsfidRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
}

impl Decode<'_> for LockDsfidRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
        })
    }
}

impl Encode for LockDsfidRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)
    }
}

serde_struct!(LockDsfidRequest {
    mode = Default::default(),
    target = Default::default(),
});

impl Request for LockDsfidRequest {
    type Reader = Rd220;
    type Response<'a> = LockDsfidResponse;
    const COMMAND: &'static Command = &Command::new("iso15693.lock_dsfid", 0x1D, Effect::Permanent)
        .in_category(0x0D)
        .with_empty_response();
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
    type Reader = Rd220;
    const COMMAND: &'static Command = LockDsfidRequest::COMMAND;
}

/// Reads a tag's UID and, as far as it tells them, its identifiers, memory size and chip.
///
/// Command `0D 1E`, `Get System Information` in section 6.2 of the manual. Its effect is `read`: it may
/// be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual lists every field as if it were always there. Here the info flags say which
/// ones follow the UID, as on the air. The tag's response flags do not come first. To confirm it:
/// `reader-cli send iso15693 get-system-information`.
///
/// *From the manual:* The memory size counts from zero: `1B 03` means 28 blocks of four bytes.
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// # Examples
///
/// Constructed from the layout. A tag with 28 blocks of four bytes.
///
/// ```text
/// > AA 00 0D 22 00 0D 1E 01 20 E1 22 0C 00 01 04 E0 37
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
/// < AA 00 13 22 00 0D 1E 01 0F 20 E1 22 0C 00 01 04 E0 3E C2 1B 03 01 C3
///     info_flags: {}
///     uid: E00401000C22E120
///     dsfid: 62
///     afi: 194
///     memory: {last_block: 27, last_byte: 3}
///     ic_reference: 1
/// ```
///
/// Constructed from the layout. A tag that tells only its AFI and its chip.
///
/// ```text
/// > AA 00 05 23 00 0D 1E 00 35
///     mode: {extension: false, option: false, rfu: false}
///     target: any
/// < AA 00 10 23 00 0D 1E 01 0A 20 E1 22 0C 00 01 04 E0 C2 88 6B
///     info_flags: {}
///     uid: E00401000C22E120
///     afi: 194
///     ic_reference: 136
/// ```
///
/// Constructed from the layout. A tag that tells only its UID.
///
/// ```text
/// < AA 00 0E 24 00 0D 1E 01 00 20 E1 22 0C 00 01 04 E0 32
///     info_flags: {}
///     uid: E00401000C22E120
/// ```
#[doc(alias = "Get System Information")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetSystemInformationRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
}

impl Decode<'_> for GetSystemInformationRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
        })
    }
}

impl Encode for GetSystemInformationRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)
    }
}

serde_struct!(GetSystemInformationRequest {
    mode = Default::default(),
    target = Default::default(),
});

impl Request for GetSystemInformationRequest {
    type Reader = Rd220;
    type Response<'a> = GetSystemInformationResponse;
    const COMMAND: &'static Command =
        &Command::new("iso15693.get_system_information", 0x1E, Effect::Read).in_category(0x0D);
}

/// The response to a [`GetSystemInformationRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `info_flags` | `InfoFlags` | Which fields follow the UID. |
/// | 1 | 8 | `uid` | `TagUid` | The tag that answered. |
/// | 9 | 0 or 1 | `dsfid` | `u8` | The data storage format identifier. Present if `info_flags.dsfid` is set. |
/// | … | 0 or 1 | `afi` | `u8` | The application family identifier. Present if `info_flags.afi` is set. |
/// | … | 0 or 2 | `memory` | `MemorySize` | The number and size of the blocks. Present if `info_flags.memory` is set. |
/// | … | 0 or 1 | `ic_reference` | `u8` | The maker's code for the chip. Present if `info_flags.ic_reference` is set. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetSystemInformationResponse {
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
    info_flags = Default::default(),
    uid,
    dsfid,
    afi,
    memory,
    ic_reference,
});

impl Response for GetSystemInformationResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetSystemInformationRequest::COMMAND;
}

/// Reads which of some consecutive blocks are locked.
///
/// Command `0D 1F`, `Get Multiple Block Security status` in section 6.2 of the manual. Its effect is
/// `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `Mode` | The request's flags. |
/// | 1 | varies | `target` | `Target` | The tag that is meant. Its variant sets `mode.audience`. |
/// | … | 1 | `first_block` | `u8` | The first block. |
/// | … | 1 | `count` | `u8` | The count as it is sent: probably the number of blocks less one. |
///
/// # Failures
///
/// `iso15693_refused` (D0), `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error`
/// (E4), `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`.
/// The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to
/// succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code. To
/// confirm it: `reader-cli send iso15693 read-block --block 255`.
///
/// *Inferred:* The manual does not say whether the count is the number of blocks or, as on the air, one
/// less. It is sent as given, and the simulator takes it as one less. The single-block commands avoid
/// the doubt. To confirm it: `reader-cli send iso15693 read-blocks --first-block 0 --count 1`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 0F 25 00 0D 1F 01 20 E1 22 0C 00 01 04 E0 04 02 35
///     mode: {extension: false, option: false, rfu: false}
///     target: addressed {uid: E00401000C22E120}
///     first_block: 4
///     count: 2
/// < AA 00 08 25 00 0D 1F 01 00 00 01 3F
///     blocks: [{locked: false}, {locked: false}, {locked: true}]
/// ```
///
/// Constructed from the layout. Any tag.
///
/// ```text
/// > AA 00 07 26 00 0D 1F 00 06 01 34
///     mode: {extension: false, option: false, rfu: false}
///     target: any
///     first_block: 6
///     count: 1
/// < AA 00 07 26 00 0D 1F 01 01 00 33
///     blocks: [{locked: true}, {locked: false}]
/// ```
#[doc(alias = "Get Multiple Block Security status")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetBlockSecurityRequest {
    /// The request's flags.
    pub mode: Mode,
    /// The tag that is meant. Its variant sets `mode.audience`.
    pub target: Target,
    /// The first block.
    pub first_block: u8,
    /// The count as it is sent: probably the number of blocks less one.
    pub count: u8,
}

impl Decode<'_> for GetBlockSecurityRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        let mode: u8 = cursor.read("mode")?;
        let target = cursor.choose("target", mode.part(0..=3))?;
        let first_block = cursor.read("first_block")?;
        let count = cursor.read("count")?;
        Ok(Self {
            mode: Mode::from_bits(mode),
            target,
            first_block,
            count,
        })
    }
}

impl Encode for GetBlockSecurityRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write(
            "mode",
            &self
                .mode
                .to_bits()?
                .with_part("target", 0..=3, Choice::tag(&self.target))?,
        )?;
        writer.write("target", &self.target)?;
        writer.write("first_block", &self.first_block)?;
        writer.write("count", &self.count)
    }
}

serde_struct!(GetBlockSecurityRequest {
    mode = Default::default(),
    target = Default::default(),
    first_block,
    count,
});

impl Request for GetBlockSecurityRequest {
    type Reader = Rd220;
    type Response<'a> = GetBlockSecurityResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso15693.get_block_security", 0x1F, Effect::Read).in_category(0x0D);
}

/// The response to a [`GetBlockSecurityRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `blocks` | list of `BlockSecurity` | The status of each block, in order. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetBlockSecurityResponse<'a> {
    /// The status of each block, in order.
    pub blocks: List<'a, BlockSecurity>,
}

impl<'a> Decode<'a> for GetBlockSecurityResponse<'a> {
    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            blocks: cursor.read("blocks")?,
        })
    }
}

impl Encode for GetBlockSecurityResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("blocks", &self.blocks)
    }
}

serde_struct!(GetBlockSecurityResponse<'a> {
    blocks,
});

impl Response for GetBlockSecurityResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetBlockSecurityRequest::COMMAND;
}

/// Sends bytes to the tag with a CRC added, and returns its answer.
///
/// Command `0D C0`, `D_Transparent_With_CRC` in section 6.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `timeout` | `Timeout` | How long to wait for the answer. Default: `unchanged`. |
/// | 1 | rest | `data` | `bytes` | The bytes to send to the card. |
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout. Reads block 5 of any tag.
///
/// ```text
/// > AA 00 08 27 00 0D C0 06 02 20 05 C3
///     timeout: ms_32
///     data: 022005
/// < AA 00 0A 27 00 0D C0 01 00 11 22 33 44 A5
///     data: 0011223344
/// ```
#[doc(alias = "D_Transparent_With_CRC")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TransceiveRequest<'a> {
    /// How long to wait for the answer. Default: `unchanged`.
    pub timeout: Timeout,
    /// The bytes to send to the card.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for TransceiveRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            timeout: cursor.read("timeout")?,
            data: cursor.read("data")?,
        })
    }
}

impl Encode for TransceiveRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("timeout", &self.timeout)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(TransceiveRequest<'a> {
    timeout = Timeout::Unchanged,
    data,
});

impl Request for TransceiveRequest<'_> {
    type Reader = Rd220;
    type Response<'a> = TransceiveResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso15693.transceive", 0xC0, Effect::Write).in_category(0x0D);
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
    type Reader = Rd220;
    const COMMAND: &'static Command = TransceiveRequest::COMMAND;
}

/// Sends bytes to the tag exactly as given, and returns its answer.
///
/// Command `0D C1`, `D_Transparent_Without_CRC` in section 6.2 of the manual. Its effect is `write`: it
/// is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `timeout` | `Timeout` | How long to wait for the answer. Default: `unchanged`. |
/// | 1 | rest | `data` | `bytes` | The bytes to send to the card. |
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout. An inventory, with a CRC that the host worked out.
///
/// ```text
/// > AA 00 0A 28 00 0D C1 05 26 01 00 F6 0A 30
///     timeout: ms_16
///     data: 260100F60A
/// < AA 00 0F 28 00 0D C1 01 00 05 20 E1 22 0C 00 01 04 E0 E5
///     data: 000520E1220C000104E0
/// ```
#[doc(alias = "D_Transparent_Without_CRC")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TransceiveWithoutCrcRequest<'a> {
    /// How long to wait for the answer. Default: `unchanged`.
    pub timeout: Timeout,
    /// The bytes to send to the card.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for TransceiveWithoutCrcRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            timeout: cursor.read("timeout")?,
            data: cursor.read("data")?,
        })
    }
}

impl Encode for TransceiveWithoutCrcRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("timeout", &self.timeout)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(TransceiveWithoutCrcRequest<'a> {
    timeout = Timeout::Unchanged,
    data,
});

impl Request for TransceiveWithoutCrcRequest<'_> {
    type Reader = Rd220;
    type Response<'a> = TransceiveWithoutCrcResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso15693.transceive_without_crc", 0xC1, Effect::Write).in_category(0x0D);
}

/// The response to a [`TransceiveWithoutCrcRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | The card's answer. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TransceiveWithoutCrcResponse<'a> {
    /// The card's answer.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for TransceiveWithoutCrcResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for TransceiveWithoutCrcResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(TransceiveWithoutCrcResponse<'a> {
    data,
});

impl Response for TransceiveWithoutCrcResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = TransceiveWithoutCrcRequest::COMMAND;
}

/// Starts the next time slot of an inventory that was begun with `transceive`, and returns what answers
/// in it.
///
/// Command `0D C2`, `Send_1_Pulse` in section 6.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `crc_error` (E4), `invalid_response`
/// (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 29 00 0D C2 E2
/// < AA 00 0F 29 00 0D C2 01 00 05 69 96 23 0C 00 01 04 E0 D8
///     data: 00056996230C000104E0
/// ```
///
/// Constructed from the layout. The slot is empty.
///
/// ```text
/// < AA 00 05 2A 00 0D C2 E0 00
///     status: no_response
/// ```
#[doc(alias = "Send_1_Pulse")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct NextSlotRequest;

impl Decode<'_> for NextSlotRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for NextSlotRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(NextSlotRequest {});

impl Request for NextSlotRequest {
    type Reader = Rd220;
    type Response<'a> = NextSlotResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso15693.next_slot", 0xC2, Effect::Write).in_category(0x0D);
}

/// The response to a [`NextSlotRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | The card's answer. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct NextSlotResponse<'a> {
    /// The card's answer.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for NextSlotResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for NextSlotResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(NextSlotResponse<'a> {
    data,
});

impl Response for NextSlotResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = NextSlotRequest::COMMAND;
}

/// Why an ISO 15693 tag refused a command.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CardError {
    /// The tag does not support the command. Code `0x01`.
    NotSupported,
    /// The tag did not understand the command. Code `0x02`.
    NotRecognised,
    /// The tag needs the option flag set the other way. Code `0x03`.
    OptionNotSupported,
    /// The tag gave no reason. Code `0x0F`.
    Unspecified,
    /// The block does not exist. Code `0x10`.
    NoSuchBlock,
    /// It is locked already. Code `0x11`.
    AlreadyLocked,
    /// It is locked, and cannot be written. Code `0x12`.
    Locked,
    /// The write did not succeed. Code `0x13`.
    WriteFailed,
    /// The lock did not succeed. Code `0x14`.
    LockFailed,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for CardError {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x01 => Self::NotSupported,
            0x02 => Self::NotRecognised,
            0x03 => Self::OptionNotSupported,
            0x0F => Self::Unspecified,
            0x10 => Self::NoSuchBlock,
            0x11 => Self::AlreadyLocked,
            0x12 => Self::Locked,
            0x13 => Self::WriteFailed,
            0x14 => Self::LockFailed,
            _ => Self::Unknown(code),
        }
    }
}

impl From<CardError> for u8 {
    #[inline]
    fn from(value: CardError) -> Self {
        match value {
            CardError::NotSupported => 0x01,
            CardError::NotRecognised => 0x02,
            CardError::OptionNotSupported => 0x03,
            CardError::Unspecified => 0x0F,
            CardError::NoSuchBlock => 0x10,
            CardError::AlreadyLocked => 0x11,
            CardError::Locked => 0x12,
            CardError::WriteFailed => 0x13,
            CardError::LockFailed => 0x14,
            CardError::Unknown(code) => code,
        }
    }
}

impl Named for CardError {
    const ALL: &'static [Self] = &[
        Self::NotSupported,
        Self::NotRecognised,
        Self::OptionNotSupported,
        Self::Unspecified,
        Self::NoSuchBlock,
        Self::AlreadyLocked,
        Self::Locked,
        Self::WriteFailed,
        Self::LockFailed,
    ];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::NotSupported => Some("not_supported"),
            Self::NotRecognised => Some("not_recognised"),
            Self::OptionNotSupported => Some("option_not_supported"),
            Self::Unspecified => Some("unspecified"),
            Self::NoSuchBlock => Some("no_such_block"),
            Self::AlreadyLocked => Some("already_locked"),
            Self::Locked => Some("locked"),
            Self::WriteFailed => Some("write_failed"),
            Self::LockFailed => Some("lock_failed"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for CardError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotSupported => f.write_str("the tag does not support the command"),
            Self::NotRecognised => f.write_str("the tag did not understand the command"),
            Self::OptionNotSupported => {
                f.write_str("the tag needs the option flag set the other way")
            }
            Self::Unspecified => f.write_str("the tag gave no reason"),
            Self::NoSuchBlock => f.write_str("the block does not exist"),
            Self::AlreadyLocked => f.write_str("it is locked already"),
            Self::Locked => f.write_str("it is locked, and cannot be written"),
            Self::WriteFailed => f.write_str("the write did not succeed"),
            Self::LockFailed => f.write_str("the lock did not succeed"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for CardError {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for CardError {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(CardError : u8);

impl catalogue::Described for CardError {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("not_supported", 0x01, "The tag does not support the command."),
        catalogue::Value::new("not_recognised", 0x02, "The tag did not understand the command."),
        catalogue::Value::new(
            "option_not_supported",
            0x03,
            "The tag needs the option flag set the other way.",
        ),
        catalogue::Value::new("unspecified", 0x0F, "The tag gave no reason."),
        catalogue::Value::new("no_such_block", 0x10, "The block does not exist."),
        catalogue::Value::new("already_locked", 0x11, "It is locked already."),
        catalogue::Value::new("locked", 0x12, "It is locked, and cannot be written."),
        catalogue::Value::new("write_failed", 0x13, "The write did not succeed."),
        catalogue::Value::new("lock_failed", 0x14, "The lock did not succeed."),
    ]);
}

/// How the reader codes what it sends to a tag.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SendCoding {
    /// 1 out of 256, at 1.65 kbit/s. Code `0x00`.
    OneOf256,
    /// 1 out of 4, at 26.48 kbit/s. Code `0x01`.
    OneOf4,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for SendCoding {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::OneOf256,
            0x01 => Self::OneOf4,
            _ => Self::Unknown(code),
        }
    }
}

impl From<SendCoding> for u8 {
    #[inline]
    fn from(value: SendCoding) -> Self {
        match value {
            SendCoding::OneOf256 => 0x00,
            SendCoding::OneOf4 => 0x01,
            SendCoding::Unknown(code) => code,
        }
    }
}

impl Named for SendCoding {
    const ALL: &'static [Self] = &[Self::OneOf256, Self::OneOf4];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::OneOf256 => Some("one_of_256"),
            Self::OneOf4 => Some("one_of_4"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for SendCoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OneOf256 => f.write_str("1 out of 256, at 1.65 kbit/s"),
            Self::OneOf4 => f.write_str("1 out of 4, at 26.48 kbit/s"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for SendCoding {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for SendCoding {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(SendCoding : u8);

impl catalogue::Described for SendCoding {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("one_of_256", 0x00, "1 out of 256, at 1.65 kbit/s."),
        catalogue::Value::new("one_of_4", 0x01, "1 out of 4, at 26.48 kbit/s."),
    ]);
}

/// How a tag sends its answers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReceiveRate {
    /// One subcarrier, at 6.62 kbit/s. Code `0x00`.
    SingleLow,
    /// One subcarrier, at 26.48 kbit/s. Code `0x01`.
    SingleHigh,
    /// One subcarrier, at 52.96 kbit/s. Code `0x02`.
    SingleUltraHigh,
    /// Two subcarriers, at 6.67 kbit/s. Code `0x03`.
    DualLow,
    /// Two subcarriers, at 26.69 kbit/s. Code `0x04`.
    DualHigh,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for ReceiveRate {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::SingleLow,
            0x01 => Self::SingleHigh,
            0x02 => Self::SingleUltraHigh,
            0x03 => Self::DualLow,
            0x04 => Self::DualHigh,
            _ => Self::Unknown(code),
        }
    }
}

impl From<ReceiveRate> for u8 {
    #[inline]
    fn from(value: ReceiveRate) -> Self {
        match value {
            ReceiveRate::SingleLow => 0x00,
            ReceiveRate::SingleHigh => 0x01,
            ReceiveRate::SingleUltraHigh => 0x02,
            ReceiveRate::DualLow => 0x03,
            ReceiveRate::DualHigh => 0x04,
            ReceiveRate::Unknown(code) => code,
        }
    }
}

impl Named for ReceiveRate {
    const ALL: &'static [Self] =
        &[Self::SingleLow, Self::SingleHigh, Self::SingleUltraHigh, Self::DualLow, Self::DualHigh];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::SingleLow => Some("single_low"),
            Self::SingleHigh => Some("single_high"),
            Self::SingleUltraHigh => Some("single_ultra_high"),
            Self::DualLow => Some("dual_low"),
            Self::DualHigh => Some("dual_high"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for ReceiveRate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::SingleLow => f.write_str("one subcarrier, at 6.62 kbit/s"),
            Self::SingleHigh => f.write_str("one subcarrier, at 26.48 kbit/s"),
            Self::SingleUltraHigh => f.write_str("one subcarrier, at 52.96 kbit/s"),
            Self::DualLow => f.write_str("two subcarriers, at 6.67 kbit/s"),
            Self::DualHigh => f.write_str("two subcarriers, at 26.69 kbit/s"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for ReceiveRate {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for ReceiveRate {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(ReceiveRate : u8);

impl catalogue::Described for ReceiveRate {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("single_low", 0x00, "One subcarrier, at 6.62 kbit/s."),
        catalogue::Value::new("single_high", 0x01, "One subcarrier, at 26.48 kbit/s."),
        catalogue::Value::new("single_ultra_high", 0x02, "One subcarrier, at 52.96 kbit/s."),
        catalogue::Value::new("dual_low", 0x03, "Two subcarriers, at 6.67 kbit/s."),
        catalogue::Value::new("dual_high", 0x04, "Two subcarriers, at 26.69 kbit/s."),
    ]);
}

/// The reader's ISO 15693 bit rate in each direction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TagSpeed {
    /// How the reader receives. Bits 0 to 3.
    pub from_card: ReceiveRate,
    /// How the reader sends. Bits 4 to 7.
    pub to_card: SendCoding,
}

impl TagSpeed {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            from_card: bits.part::<u8>(0..=3).into(),
            to_card: bits.part::<u8>(4..=7).into(),
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_part("from_card", 0..=3, u8::from(self.from_card))?
            .with_part("to_card", 4..=7, u8::from(self.to_card))?;
        Ok(bits)
    }
}

impl Decode<'_> for TagSpeed {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for TagSpeed {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(TagSpeed {
    from_card,
    to_card,
});

impl catalogue::Described for TagSpeed {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("from_card", "bits 0 to 3", "How the reader receives.")
            .kind(<ReceiveRate as catalogue::Described>::KIND),
        catalogue::Field::new("to_card", "bits 4 to 7", "How the reader sends.")
            .kind(<SendCoding as catalogue::Described>::KIND),
    ]);
}

/// The flags that the reader passes on to a tag.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Mode {
    /// Sets the protocol extension flag. Bit 5. Default: `false`.
    pub extension: bool,
    /// Sets the option flag: reads return security bytes, and some tags need it to write or lock. Bit 6.
    /// Default: `false`.
    pub option: bool,
    /// Sets the flag that the standard keeps for future use. Bit 7. Default: `false`.
    pub rfu: bool,
    /// The bits of `0x10`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl Mode {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            extension: bits.flag(5),
            option: bits.flag(6),
            rfu: bits.flag(7),
            reserved: bits & 0x10,
        }
    }

    /// The integer that travels, with its derived parts at 0.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_flag(5, self.extension)
            .with_flag(6, self.option)
            .with_flag(7, self.rfu)
            .with_reserved(0x10, self.reserved)?;
        Ok(bits)
    }
}

serde_struct!(Mode {
    extension = false,
    option = false,
    rfu = false,
    ..reserved
});

impl catalogue::Described for Mode {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "audience",
            "bits 0 to 3",
            "Which tags are meant, and so whether a UID or an AFI follows.",
        ),
        catalogue::Field::new("extension", "bit 5", "Sets the protocol extension flag.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new(
            "option",
            "bit 6",
            "Sets the option flag: reads return security bytes, and some tags need it to write or lock.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
        catalogue::Field::new(
            "rfu",
            "bit 7",
            "Sets the flag that the standard keeps for future use.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
    ]);
}

/// How a request says which tag it means.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Addressing {
    /// It means any tag. Code `0x00`.
    Any,
    /// By the tag's UID. Code `0x01`.
    Addressed,
    /// It means the selected tag. Code `0x02`.
    Selected,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for Addressing {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Any,
            0x01 => Self::Addressed,
            0x02 => Self::Selected,
            _ => Self::Unknown(code),
        }
    }
}

impl From<Addressing> for u8 {
    #[inline]
    fn from(value: Addressing) -> Self {
        match value {
            Addressing::Any => 0x00,
            Addressing::Addressed => 0x01,
            Addressing::Selected => 0x02,
            Addressing::Unknown(code) => code,
        }
    }
}

impl Named for Addressing {
    const ALL: &'static [Self] = &[Self::Any, Self::Addressed, Self::Selected];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Any => Some("any"),
            Self::Addressed => Some("addressed"),
            Self::Selected => Some("selected"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for Addressing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Any => f.write_str("it means any tag"),
            Self::Addressed => f.write_str("by the tag's UID"),
            Self::Selected => f.write_str("it means the selected tag"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for Addressing {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for Addressing {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(Addressing : u8);

impl catalogue::Described for Addressing {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("any", 0x00, "It means any tag."),
        catalogue::Value::new("addressed", 0x01, "By the tag's UID."),
        catalogue::Value::new("selected", 0x02, "It means the selected tag."),
    ]);
}

/// The flags of a command that always carries a UID.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AddressedMode {
    /// Tags accept these commands only when addressed. Bits 0 to 3. Default: `addressed`.
    pub addressing: Addressing,
    /// Sets the protocol extension flag. Bit 5. Default: `false`.
    pub extension: bool,
    /// Sets the option flag. Bit 6. Default: `false`.
    pub option: bool,
    /// Sets the flag that the standard keeps for future use. Bit 7. Default: `false`.
    pub rfu: bool,
    /// The bits of `0x10`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl AddressedMode {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            addressing: bits.part::<u8>(0..=3).into(),
            extension: bits.flag(5),
            option: bits.flag(6),
            rfu: bits.flag(7),
            reserved: bits & 0x10,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_part("addressing", 0..=3, u8::from(self.addressing))?
            .with_flag(5, self.extension)
            .with_flag(6, self.option)
            .with_flag(7, self.rfu)
            .with_reserved(0x10, self.reserved)?;
        Ok(bits)
    }
}

impl Default for AddressedMode {
    fn default() -> Self {
        Self {
            addressing: Addressing::Addressed,
            extension: false,
            option: false,
            rfu: false,
            reserved: 0,
        }
    }
}

impl Decode<'_> for AddressedMode {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for AddressedMode {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(AddressedMode {
    addressing = Addressing::Addressed,
    extension = false,
    option = false,
    rfu = false,
    ..reserved
});

impl catalogue::Described for AddressedMode {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "addressing",
            "bits 0 to 3",
            "Tags accept these commands only when addressed.",
        )
        .kind(<Addressing as catalogue::Described>::KIND)
        .default("\"addressed\""),
        catalogue::Field::new("extension", "bit 5", "Sets the protocol extension flag.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new("option", "bit 6", "Sets the option flag.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new(
            "rfu",
            "bit 7",
            "Sets the flag that the standard keeps for future use.",
        )
        .kind(&catalogue::Kind::Bool)
        .default("false"),
    ]);
}

/// The tag that a command is for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(usize)]
pub enum Target {
    /// Every tag in the field that is not quiet.
    #[default]
    Any,
    /// The tag with this UID.
    Addressed {
        /// The tag.
        uid: TagUid,
    },
    /// The tag that `select` chose.
    Selected,
    /// An undocumented mode, which carries no UID.
    Other {
        /// The tag, which no other variant has.
        code: u8,
    },
}

impl Choice<'_> for Target {
    #[inline]
    fn decode(tag: u8, cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        match tag {
            0x00 => Ok(Self::Any),
            0x01 => {
                Ok(Self::Addressed {
                    uid: cursor.read("uid")?,
                })
            }
            0x02 => Ok(Self::Selected),
            _ => Ok(Self::Other { code: tag }),
        }
    }

    #[inline]
    fn tag(&self) -> u8 {
        match *self {
            Self::Any => 0x00,
            Self::Addressed { .. } => 0x01,
            Self::Selected => 0x02,
            Self::Other { code } => code,
        }
    }
}

impl Encode for Target {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        match *self {
            Self::Any => Ok(()),
            Self::Addressed { uid } => writer.write("uid", &uid),
            Self::Selected => Ok(()),
            Self::Other { code } => {
                writer.check_unnamed("code", code, &[0x00, 0x01, 0x02])
            }
        }
    }
}

serde_choice!(Target {
    Any "any" {},
    Addressed "addressed" {
        uid,
    },
    Selected "selected" {},
    Other "other" {
        code,
    },
});

impl catalogue::Described for Target {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Choice(&[
        catalogue::Variant::new("any", "Every tag in the field that is not quiet.", &[]),
        catalogue::Variant::new(
            "addressed",
            "The tag with this UID.",
            &[
                catalogue::Field::new("uid", "TagUid (8)", "The tag.")
                    .kind(<TagUid as catalogue::Described>::KIND),
            ],
        ),
        catalogue::Variant::new("selected", "The tag that `select` chose.", &[]),
        catalogue::Variant::new(
            "other",
            "An undocumented mode, which carries no UID.",
            &[
                catalogue::Field::new("code", "the tag", "The tag, which no other variant has.")
                    .kind(&catalogue::Kind::Integer(0, 255)),
            ],
        ),
    ]);
}

/// The application family whose tags answer an inventory.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(usize)]
pub enum Filter {
    /// Tags of every family.
    #[default]
    Any,
    /// Tags of one family.
    Family {
        /// The application family identifier.
        afi: u8,
    },
    /// An undocumented mode, which carries no AFI.
    Other {
        /// The tag, which no other variant has.
        code: u8,
    },
}

impl Choice<'_> for Filter {
    #[inline]
    fn decode(tag: u8, cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        match tag {
            0x00 => Ok(Self::Any),
            0x01 => {
                Ok(Self::Family {
                    afi: cursor.read("afi")?,
                })
            }
            _ => Ok(Self::Other { code: tag }),
        }
    }

    #[inline]
    fn tag(&self) -> u8 {
        match *self {
            Self::Any => 0x00,
            Self::Family { .. } => 0x01,
            Self::Other { code } => code,
        }
    }
}

impl Encode for Filter {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        match *self {
            Self::Any => Ok(()),
            Self::Family { afi } => writer.write("afi", &afi),
            Self::Other { code } => writer.check_unnamed("code", code, &[0x00, 0x01]),
        }
    }
}

serde_choice!(Filter {
    Any "any" {},
    Family "family" {
        afi,
    },
    Other "other" {
        code,
    },
});

impl catalogue::Described for Filter {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Choice(&[
        catalogue::Variant::new("any", "Tags of every family.", &[]),
        catalogue::Variant::new(
            "family",
            "Tags of one family.",
            &[
                catalogue::Field::new("afi", "u8", "The application family identifier.")
                    .kind(&catalogue::Kind::Integer(0, 255)),
            ],
        ),
        catalogue::Variant::new(
            "other",
            "An undocumented mode, which carries no AFI.",
            &[
                catalogue::Field::new("code", "the tag", "The tag, which no other variant has.")
                    .kind(&catalogue::Kind::Integer(0, 255)),
            ],
        ),
    ]);
}

/// A time slot in which the reader heard something.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct InventorySlot<'a> {
    /// The slot, 0 to 15: the four UID bits that follow the mask.
    pub slot: u8,
    /// What the reader heard.
    pub answer: InventoryAnswer<'a>,
}

impl<'a> Decode<'a> for InventorySlot<'a> {
    const MIN_SIZE: usize = 3;

    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let slot = cursor.read("slot")?;
        let status: u8 = cursor.read("status")?;
        let size: u8 = cursor.read("size")?;
        let answer = cursor
            .within("answer", size, |cursor| cursor.choose("answer", status))?;
        Ok(Self { slot, answer })
    }
}

impl Encode for InventorySlot<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("slot", &self.slot)?;
        writer.write("status", &Choice::tag(&self.answer))?;
        writer.write("size", &writer.size::<u8>("answer", &self.answer)?)?;
        writer.write("answer", &self.answer)
    }
}

serde_struct!(InventorySlot<'a> {
    slot,
    answer,
});

impl catalogue::Described for InventorySlot<'_> {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "slot",
            "u8",
            "The slot, 0 to 15: the four UID bits that follow the mask.",
        )
        .kind(&catalogue::Kind::Integer(0, 255)),
        catalogue::Field::new("status", "Status (1)", "Says what `answer` holds."),
        catalogue::Field::new("size", "u8", "The size of `answer`."),
        catalogue::Field::new("answer", "InventoryAnswer (size)", "What the reader heard.")
            .kind(<InventoryAnswer as catalogue::Described>::KIND),
    ]);
}

/// What the reader heard in a time slot.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[repr(usize)]
pub enum InventoryAnswer<'a> {
    /// One tag answered.
    Tag {
        /// The tag's data storage format identifier.
        dsfid: u8,
        /// The tag that answered.
        uid: TagUid,
    },
    /// The answer could not be read, most often because tags collided.
    Failed {
        /// The tag, which no other variant has.
        status: Status,
        /// What was received. Bits after a collision are zero.
        data: &'a [u8],
    },
}

impl<'a> Choice<'a> for InventoryAnswer<'a> {
    #[inline]
    fn decode(tag: u8, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        match tag {
            0x01 => {
                Ok(Self::Tag {
                    dsfid: cursor.read("dsfid")?,
                    uid: cursor.read("uid")?,
                })
            }
            _ => {
                Ok(Self::Failed {
                    status: tag.into(),
                    data: cursor.read("data")?,
                })
            }
        }
    }

    #[inline]
    fn tag(&self) -> u8 {
        match *self {
            Self::Tag { .. } => 0x01,
            Self::Failed { status, .. } => status.into(),
        }
    }
}

impl Encode for InventoryAnswer<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        match *self {
            Self::Tag { dsfid, uid } => {
                writer.write("dsfid", &dsfid)?;
                writer.write("uid", &uid)
            }
            Self::Failed { status, data } => {
                writer.check_unnamed("status", status.into(), &[0x01])?;
                writer.write("data", &data)
            }
        }
    }
}

serde_choice!(InventoryAnswer<'a> {
    Tag "tag" {
        dsfid,
        uid,
    },
    Failed "failed" {
        status,
        data,
    },
});

impl catalogue::Described for InventoryAnswer<'_> {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Choice(&[
        catalogue::Variant::new(
            "tag",
            "One tag answered.",
            &[
                catalogue::Field::new("dsfid", "u8", "The tag's data storage format identifier.")
                    .kind(&catalogue::Kind::Integer(0, 255)),
                catalogue::Field::new("uid", "TagUid (8)", "The tag that answered.")
                    .kind(<TagUid as catalogue::Described>::KIND),
            ],
        ),
        catalogue::Variant::new(
            "failed",
            "The answer could not be read, most often because tags collided.",
            &[
                catalogue::Field::new("status", "the tag", "The tag, which no other variant has.")
                    .kind(<Status as catalogue::Described>::KIND),
                catalogue::Field::new(
                    "data",
                    "bytes (rest)",
                    "What was received. Bits after a collision are zero.",
                )
                .kind(&catalogue::Kind::Bytes(&[])),
            ],
        ),
    ]);
}
