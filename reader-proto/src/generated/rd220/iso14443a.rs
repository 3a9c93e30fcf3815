// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Finds, selects and talks to ISO 14443 A cards, MIFARE and NTAG among them. Send `configure` first.

use core::fmt;
use crate::common::{Atqa, ShortUid, Uid};
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, Named, Request, Response, catalogue,
};
use crate::wire::codec::{
    Cursor, Decode, Encode, Unsigned, Writer, serde_enum, serde_struct,
};
use super::{BitRate, CollisionBit, FrameSize, Rd220, Speed, Timeout, Wake};

/// Sets the reader up for ISO 14443 A cards, and restores the default timeout.
///
/// Command `0A 00`, `A_Config_Reader_43A` in section 4.2 of the manual. Its effect is `read`: it may be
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
/// > AA 00 04 01 00 0A 00 0F
/// < AA 00 05 01 00 0A 00 01 0F
/// ```
#[doc(alias = "A_Config_Reader_43A")]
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
    const COMMAND: &'static Command = &Command::new("iso14443a.configure", 0x00, Effect::Read)
        .in_category(0x0A)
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

/// Sets the reader's bit rates. Agree on them with the card first, through `pps`.
///
/// Command `0A 01`, `A_Config_Speed_Reader` in section 4.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `speed` | `Speed` | The new rates. |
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
/// > AA 00 05 02 00 0A 01 12 1E
///     speed: {from_card: kbps_424, to_card: kbps_212}
/// < AA 00 05 02 00 0A 01 01 0D
/// ```
#[doc(alias = "A_Config_Speed_Reader")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetSpeedRequest {
    /// The new rates.
    pub speed: Speed,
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
    const COMMAND: &'static Command = &Command::new("iso14443a.set_speed", 0x01, Effect::Write)
        .in_category(0x0A)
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
/// Command `0A 02`, `A_Get_Speed_Reader` in section 4.2 of the manual. Its effect is `read`: it may be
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
/// > AA 00 04 03 00 0A 02 0F
/// < AA 00 06 03 00 0A 02 01 31 3D
///     speed: {from_card: kbps_212, to_card: kbps_848}
/// ```
#[doc(alias = "A_Get_Speed_Reader")]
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
        &Command::new("iso14443a.get_speed", 0x02, Effect::Read).in_category(0x0A);
}

/// The response to a [`GetSpeedRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `speed` | `Speed` | The rates in use. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetSpeedResponse {
    /// The rates in use.
    pub speed: Speed,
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

/// Asks idle cards to answer (REQA). Halted cards stay silent. A card that has just answered, or is
/// active, misses one such request.
///
/// Command `0A 10`, `A_Request` in section 4.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 04 00 0A 10 1A
/// < AA 00 07 04 00 0A 10 01 44 03 5F
///     atqa: 0344
/// ```
///
/// Constructed from the layout. The field is empty.
///
/// ```text
/// < AA 00 05 05 00 0A 10 E0 FA
///     status: no_response
/// ```
#[doc(alias = "A_Request")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RequestRequest;

impl Decode<'_> for RequestRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for RequestRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(RequestRequest {});

impl Request for RequestRequest {
    type Reader = Rd220;
    type Response<'a> = RequestResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443a.request", 0x10, Effect::Read).in_category(0x0A);
}

/// The response to a [`RequestRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `atqa` | `Atqa` | The card's answer. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RequestResponse {
    /// The card's answer.
    pub atqa: Atqa,
}

impl Decode<'_> for RequestResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { atqa: cursor.read("atqa")? })
    }
}

impl Encode for RequestResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("atqa", &self.atqa)
    }
}

serde_struct!(RequestResponse {
    atqa,
});

impl Response for RequestResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = RequestRequest::COMMAND;
}

/// Asks idle and halted cards to answer (WUPA). A card that has just answered, or is active, misses one
/// such request.
///
/// Command `0A 11`, `A_WakeUp` in section 4.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 06 00 0A 11 19
/// < AA 00 07 06 00 0A 11 01 04 00 1F
///     atqa: 0004
/// ```
#[doc(alias = "A_WakeUp")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WakeUpRequest;

impl Decode<'_> for WakeUpRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for WakeUpRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(WakeUpRequest {});

impl Request for WakeUpRequest {
    type Reader = Rd220;
    type Response<'a> = WakeUpResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443a.wake_up", 0x11, Effect::Read).in_category(0x0A);
}

/// The response to a [`WakeUpRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `atqa` | `Atqa` | The card's answer. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WakeUpResponse {
    /// The card's answer.
    pub atqa: Atqa,
}

impl Decode<'_> for WakeUpResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { atqa: cursor.read("atqa")? })
    }
}

impl Encode for WakeUpResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("atqa", &self.atqa)
    }
}

serde_struct!(WakeUpResponse {
    atqa,
});

impl Response for WakeUpResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = WakeUpRequest::COMMAND;
}

/// Singles out one of the cards that answered, and reads one level of its UID.
///
/// Command `0A 12`, `A_Anticoll` in section 4.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `level` | `CascadeLevel` | The level to read. |
/// | 1 | 1 | `collision_bit` | `CollisionBit` | Which card to take if several answer. |
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual's `(1 byte)` could cover both parameters or the second alone. They are sent
/// as a byte each, the level first. To confirm it:
/// `reader-cli send iso14443a wake-up && reader-cli send iso14443a anticollision --level one --collision-bit one`.
///
/// *Inferred:* The manual gives level 1 two codes, `00` and `01`. Both are kept, and taken to mean the
/// same. To confirm it:
/// `reader-cli send iso14443a wake-up && reader-cli send iso14443a anticollision --level implied`.
///
/// *Inferred:* The chip maker's library agrees with these layouts. There, RATS returns the whole ATS,
/// and PPS returns one byte. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 06 07 00 0A 12 02 01 1A
///     level: two
///     collision_bit: one
/// < AA 00 09 07 00 0A 12 01 33 44 55 66 53
///     uid: 33445566
/// ```
#[doc(alias = "A_Anticoll")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct AnticollisionRequest {
    /// The level to read.
    pub level: CascadeLevel,
    /// Which card to take if several answer.
    pub collision_bit: CollisionBit,
}

impl Decode<'_> for AnticollisionRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            level: cursor.read("level")?,
            collision_bit: cursor.read("collision_bit")?,
        })
    }
}

impl Encode for AnticollisionRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("level", &self.level)?;
        writer.write("collision_bit", &self.collision_bit)
    }
}

serde_struct!(AnticollisionRequest {
    level = Default::default(),
    collision_bit = Default::default(),
});

impl Request for AnticollisionRequest {
    type Reader = Rd220;
    type Response<'a> = AnticollisionResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443a.anticollision", 0x12, Effect::Read).in_category(0x0A);
}

/// The response to a [`AnticollisionRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `uid` | `ShortUid` | That level's bytes. They start with `88` if another level follows. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AnticollisionResponse {
    /// That level's bytes. They start with `88` if another level follows.
    pub uid: ShortUid,
}

impl Decode<'_> for AnticollisionResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { uid: cursor.read("uid")? })
    }
}

impl Encode for AnticollisionResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("uid", &self.uid)
    }
}

serde_struct!(AnticollisionResponse {
    uid,
});

impl Response for AnticollisionResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = AnticollisionRequest::COMMAND;
}

/// Selects a card at one level of its UID. After the last level, the card is active.
///
/// Command `0A 13`, `A_Select` in section 4.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `level` | `CascadeLevel` | The level to select. |
/// | 1 | 4 | `uid` | `ShortUid` | That level's bytes, as `anticollision` returned them. |
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual gives level 1 two codes, `00` and `01`. Both are kept, and taken to mean the
/// same. To confirm it:
/// `reader-cli send iso14443a wake-up && reader-cli send iso14443a anticollision --level implied`.
///
/// *Inferred:* The chip maker's library agrees with these layouts. There, RATS returns the whole ATS,
/// and PPS returns one byte. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 09 08 00 0A 13 01 A6 A1 16 CB C3
///     level: one
///     uid: A6A116CB
/// < AA 00 06 08 00 0A 13 01 08 1E
///     sak: 8
/// ```
#[doc(alias = "A_Select")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SelectRequest {
    /// The level to select.
    pub level: CascadeLevel,
    /// That level's bytes, as `anticollision` returned them.
    pub uid: ShortUid,
}

impl Decode<'_> for SelectRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            level: cursor.read("level")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for SelectRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("level", &self.level)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(SelectRequest {
    level = Default::default(),
    uid,
});

impl Request for SelectRequest {
    type Reader = Rd220;
    type Response<'a> = SelectResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443a.select", 0x13, Effect::Read).in_category(0x0A);
}

/// The response to a [`SelectRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `sak` | `u8` | The card's acknowledgement. Bit 2 is set if another level follows. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SelectResponse {
    /// The card's acknowledgement. Bit 2 is set if another level follows.
    pub sak: u8,
}

impl Decode<'_> for SelectResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { sak: cursor.read("sak")? })
    }
}

impl Encode for SelectResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("sak", &self.sak)
    }
}

serde_struct!(SelectResponse {
    sak,
});

impl Response for SelectResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SelectRequest::COMMAND;
}

/// Halts the active card, which then answers only a wake-up.
///
/// Command `0A 14`, `A_Halt` in section 4.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Failures
///
/// `halt_failed` (A0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 09 00 0A 14 13
/// < AA 00 05 09 00 0A 14 01 13
/// ```
///
/// Constructed from the layout. The card answered, which a halting card never does.
///
/// ```text
/// < AA 00 05 0A 00 0A 14 A0 B1
///     status: halt_failed
/// ```
#[doc(alias = "A_Halt")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct HaltRequest;

impl Decode<'_> for HaltRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for HaltRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(HaltRequest {});

impl Request for HaltRequest {
    type Reader = Rd220;
    type Response<'a> = HaltResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443a.halt", 0x14, Effect::Read).in_category(0x0A).with_empty_response();
}

/// The response to a [`HaltRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct HaltResponse;

impl Decode<'_> for HaltResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for HaltResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(HaltResponse {});

impl Response for HaltResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = HaltRequest::COMMAND;
}

/// Starts ISO 14443-4 on the active card, and returns its answer to select.
///
/// Command `0A 15`, `A_RATS` in section 4.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `parameter` | `RatsParameter` | The frame size and the card's number. |
///
/// # Rules
///
/// It requires `parameter.cid <= 14`. A card's number is at most 14.
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual names two parameters without a size. They share one byte as on the air, FSDI
/// in the high nibble and CID in the low. The manual gives no layout for the reply, so it stays bytes.
/// To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0`.
///
/// *Inferred:* The chip maker's library agrees with these layouts. There, RATS returns the whole ATS,
/// and PPS returns one byte. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 0B 00 0A 15 51 40
///     parameter: {cid: 1, frame_size: bytes_64}
/// < AA 00 0B 0B 00 0A 15 01 06 75 77 81 02 80 19
///     ats: 067577810280
/// ```
#[doc(alias = "A_RATS")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RatsRequest {
    /// The frame size and the card's number.
    pub parameter: RatsParameter,
}

impl Decode<'_> for RatsRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            parameter: cursor.read("parameter")?,
        })
    }
}

impl Encode for RatsRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.require(
            "cid",
            i64::from(self.parameter.cid),
            i64::MIN..=14,
            &"a card's number is at most 14",
        )?;
        writer.write("parameter", &self.parameter)
    }
}

serde_struct!(RatsRequest {
    parameter = Default::default(),
});

impl Request for RatsRequest {
    type Reader = Rd220;
    type Response<'a> = RatsResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso14443a.rats", 0x15, Effect::Read).in_category(0x0A);
}

/// The response to a [`RatsRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `ats` | `bytes` | The card's answer to select (ATS). |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RatsResponse<'a> {
    /// The card's answer to select (ATS).
    pub ats: &'a [u8],
}

impl<'a> Decode<'a> for RatsResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { ats: cursor.read("ats")? })
    }
}

impl Encode for RatsResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("ats", &self.ats)
    }
}

serde_struct!(RatsResponse<'a> {
    ats,
});

impl Response for RatsResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = RatsRequest::COMMAND;
}

/// Asks the card to change its bit rates, straight after `rats`. Follow it with `set_speed`.
///
/// Command `0A 16`, `A_PPS` in section 4.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `cid` | `u8` | The card's number, as given to `rats`. From 0 to 14. Default: `0`. |
/// | 1 | 1 | `pps0` | `u8` | The PPS0 byte. `0x11` says that the rates follow. Default: `17`. |
/// | 2 | 1 | `rates` | `PpsRates` | The new rates. |
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The request is taken to be three bytes, the last two as ISO 14443-4 defines them. The
/// manual gives no layout for the reply, so it stays bytes. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats --frame-size bytes_256 --cid 0 && reader-cli send iso14443a pps --to-card kbps_106 --from-card kbps_106`.
///
/// *Inferred:* The chip maker's library agrees with these layouts. There, RATS returns the whole ATS,
/// and PPS returns one byte. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 07 0C 00 0A 16 03 11 09 0C
///     cid: 3
///     pps0: 17
///     rates: {to_card: kbps_212, from_card: kbps_424}
/// < AA 00 06 0C 00 0A 16 01 D3 C4
///     data: D3
/// ```
#[doc(alias = "A_PPS")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PpsRequest {
    /// The card's number, as given to `rats`. From 0 to 14. Default: `0`.
    pub cid: u8,
    /// The PPS0 byte. `0x11` says that the rates follow. Default: `17`.
    pub pps0: u8,
    /// The new rates.
    pub rates: PpsRates,
}

impl Decode<'_> for PpsRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            cid: cursor.read("cid")?,
            pps0: cursor.read("pps0")?,
            rates: cursor.read("rates")?,
        })
    }
}

impl Encode for PpsRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.check_range("cid", self.cid, 0..=14)?;
        writer.write("cid", &self.cid)?;
        writer.write("pps0", &self.pps0)?;
        writer.write("rates", &self.rates)
    }
}

serde_struct!(PpsRequest {
    cid = 0,
    pps0 = 17,
    rates,
});

impl Request for PpsRequest {
    type Reader = Rd220;
    type Response<'a> = PpsResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso14443a.pps", 0x16, Effect::Read).in_category(0x0A);
}

/// The response to a [`PpsRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | The card's answer. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PpsResponse<'a> {
    /// The card's answer.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for PpsResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for PpsResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(PpsResponse<'a> {
    data,
});

impl Response for PpsResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = PpsRequest::COMMAND;
}

/// Finds one card and selects it through all levels of its UID.
///
/// Command `0A B0`, `A_Req_Anti_Sel` in section 4.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `wake` | `Wake` | Which cards may answer. |
/// | 1 | 1 | `collision_bit` | `CollisionBit` | Which card to take if several answer. |
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4). A failure may come with
/// `activation_location`, of type `ActivationStep`.
///
/// # Notes
///
/// *Inferred:* All that follows the SAK is the UID: 4, 7 or 10 bytes. A failure may name its step in
/// one byte; one without that byte is accepted, and further bytes are kept. To confirm it:
/// `reader-cli send iso14443a activate --wake all`.
///
/// *Inferred:* The chip maker's library agrees with these layouts. There, RATS returns the whole ATS,
/// and PPS returns one byte. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a rats`.
///
/// # Examples
///
/// Constructed from the layout. A UID of four bytes.
///
/// ```text
/// > AA 00 06 0D 00 0A B0 00 01 B0
///     wake: idle
///     collision_bit: one
/// < AA 00 0B 0D 00 0A B0 01 01 08 A6 A1 16 CB 6E
///     level: one
///     sak: 8
///     uid: A6A116CB
/// ```
///
/// Constructed from the layout. A UID of seven bytes.
///
/// ```text
/// > AA 00 06 0E 00 0A B0 01 00 B3
///     wake: all
///     collision_bit: zero
/// < AA 00 0E 0E 00 0A B0 01 02 18 04 11 22 33 44 55 66 D2
///     level: two
///     sak: 24
///     uid: 04112233445566
/// ```
///
/// Constructed from the layout. A UID of ten bytes.
///
/// ```text
/// < AA 00 11 0F 00 0A B0 01 03 20 04 11 22 33 44 55 66 77 98 99 83
///     level: three
///     sak: 32
///     uid: 04112233445566779899
/// ```
///
/// Constructed from the layout. The field is empty.
///
/// ```text
/// < AA 00 06 10 00 0A B0 E0 01 4D
///     status: no_response
///     activation_location: request
/// ```
///
/// Constructed from the layout. A failure that names no step.
///
/// ```text
/// < AA 00 05 11 00 0A B0 E0 4E
///     status: no_response
/// ```
///
/// Constructed from the layout. A failure with a byte after its step.
///
/// ```text
/// < AA 00 07 12 00 0A B0 E4 03 5A 12
///     status: crc_error
///     activation_location: select
///     extra: 5A
/// ```
#[doc(alias = "A_Req_Anti_Sel")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ActivateRequest {
    /// Which cards may answer.
    pub wake: Wake,
    /// Which card to take if several answer.
    pub collision_bit: CollisionBit,
}

impl Decode<'_> for ActivateRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            wake: cursor.read("wake")?,
            collision_bit: cursor.read("collision_bit")?,
        })
    }
}

impl Encode for ActivateRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("wake", &self.wake)?;
        writer.write("collision_bit", &self.collision_bit)
    }
}

serde_struct!(ActivateRequest {
    wake = Default::default(),
    collision_bit = Default::default(),
});

impl Request for ActivateRequest {
    type Reader = Rd220;
    type Response<'a> = ActivateResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443a.activate", 0xB0, Effect::Read).in_category(0x0A);
}

/// The response to a [`ActivateRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `level` | `CascadeLevel` | The last level of the UID. |
/// | 1 | 1 | `sak` | `u8` | The card's acknowledgement at that level, which hints at its kind. |
/// | 2 | 4, 7 or 10 | `uid` | `Uid` | The card that is now active. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ActivateResponse {
    /// The last level of the UID.
    pub level: CascadeLevel,
    /// The card's acknowledgement at that level, which hints at its kind.
    pub sak: u8,
    /// The card that is now active.
    pub uid: Uid,
}

impl Decode<'_> for ActivateResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            level: cursor.read("level")?,
            sak: cursor.read("sak")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for ActivateResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("level", &self.level)?;
        writer.write("sak", &self.sak)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(ActivateResponse {
    level = Default::default(),
    sak,
    uid,
});

impl Response for ActivateResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = ActivateRequest::COMMAND;
}

/// Sends bytes to the card with a CRC added, and returns its answer.
///
/// Nothing else is added. An APDU for an ISO 14443-4 card therefore needs RATS first, and a block
/// header in front: `02` for the first APDU, then `03` and `02` in turn. The card job `apdu` does all
/// that.
///
/// Command `0A C0`, `A_Transparent_With_CRC` in section 4.2 of the manual. Its effect is `write`: it is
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
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual does not mention ISO 14443-4 here. The reader is taken to pass blocks on
/// unchanged, to number none itself, and to remove the CRC from the answer. A card that has just been
/// activated then answers the block `B2` with `A3`. To confirm it:
/// `reader-cli send iso14443a activate && reader-cli send iso14443a transceive --data E050 && reader-cli send iso14443a transceive --data B2`.
///
/// # Examples
///
/// Constructed from the layout. Asks an NTAG213 for its version.
///
/// ```text
/// > AA 00 06 13 00 0A C0 05 60 BA
///     timeout: ms_16
///     data: 60
/// < AA 00 0D 13 00 0A C0 01 00 04 04 02 01 00 0F 03 DA
///     data: 0004040201000F03
/// ```
#[doc(alias = "A_Transparent_With_CRC")]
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
        &Command::new("iso14443a.transceive", 0xC0, Effect::Write).in_category(0x0A);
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

/// Sends bytes to the card exactly as given, and returns its answer.
///
/// Command `0A C1`, `A_Transparent_Without_CRC` in section 4.2 of the manual. Its effect is `write`: it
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
/// `no_response` (E0), `framing_error` (E1), `collision` (E2), `parity_error` (E3), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout. Anticollision at level 1: the card sends four UID bytes and their check
/// byte.
///
/// ```text
/// > AA 00 07 14 00 0A C1 03 93 20 68
///     timeout: ms_4
///     data: 9320
/// < AA 00 0A 14 00 0A C1 01 A6 A1 16 CB DA D4
///     data: A6A116CBDA
/// ```
#[doc(alias = "A_Transparent_Without_CRC")]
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
        &Command::new("iso14443a.transceive_without_crc", 0xC1, Effect::Write).in_category(0x0A);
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

/// A part of a UID. A UID of 4 bytes has one level, of 7 bytes two, and of 10 bytes three.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CascadeLevel {
    /// The reader's default, which is level 1. Code `0x00`.
    Implied,
    /// Level 1. Code `0x01`.
    #[default]
    One,
    /// Level 2. Code `0x02`.
    Two,
    /// Level 3. Code `0x03`.
    Three,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for CascadeLevel {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Implied,
            0x01 => Self::One,
            0x02 => Self::Two,
            0x03 => Self::Three,
            _ => Self::Unknown(code),
        }
    }
}

impl From<CascadeLevel> for u8 {
    #[inline]
    fn from(value: CascadeLevel) -> Self {
        match value {
            CascadeLevel::Implied => 0x00,
            CascadeLevel::One => 0x01,
            CascadeLevel::Two => 0x02,
            CascadeLevel::Three => 0x03,
            CascadeLevel::Unknown(code) => code,
        }
    }
}

impl Named for CascadeLevel {
    const ALL: &'static [Self] = &[Self::Implied, Self::One, Self::Two, Self::Three];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Implied => Some("implied"),
            Self::One => Some("one"),
            Self::Two => Some("two"),
            Self::Three => Some("three"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for CascadeLevel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Implied => f.write_str("the reader's default, which is level 1"),
            Self::One => f.write_str("level 1"),
            Self::Two => f.write_str("level 2"),
            Self::Three => f.write_str("level 3"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for CascadeLevel {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for CascadeLevel {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(CascadeLevel : u8);

impl catalogue::Described for CascadeLevel {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("implied", 0x00, "The reader's default, which is level 1."),
        catalogue::Value::new("one", 0x01, "Level 1."),
        catalogue::Value::new("two", 0x02, "Level 2."),
        catalogue::Value::new("three", 0x03, "Level 3."),
    ]);
}

/// The step at which `activate` failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ActivationStep {
    /// Asking for cards. Code `0x01`.
    Request,
    /// Singling out one card. Code `0x02`.
    Anticollision,
    /// Selecting the card. Code `0x03`.
    Select,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for ActivationStep {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x01 => Self::Request,
            0x02 => Self::Anticollision,
            0x03 => Self::Select,
            _ => Self::Unknown(code),
        }
    }
}

impl From<ActivationStep> for u8 {
    #[inline]
    fn from(value: ActivationStep) -> Self {
        match value {
            ActivationStep::Request => 0x01,
            ActivationStep::Anticollision => 0x02,
            ActivationStep::Select => 0x03,
            ActivationStep::Unknown(code) => code,
        }
    }
}

impl Named for ActivationStep {
    const ALL: &'static [Self] = &[Self::Request, Self::Anticollision, Self::Select];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Request => Some("request"),
            Self::Anticollision => Some("anticollision"),
            Self::Select => Some("select"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for ActivationStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Request => f.write_str("asking for cards"),
            Self::Anticollision => f.write_str("singling out one card"),
            Self::Select => f.write_str("selecting the card"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for ActivationStep {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for ActivationStep {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(ActivationStep : u8);

impl catalogue::Described for ActivationStep {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("request", 0x01, "Asking for cards."),
        catalogue::Value::new("anticollision", 0x02, "Singling out one card."),
        catalogue::Value::new("select", 0x03, "Selecting the card."),
    ]);
}

/// What the reader tells a card when it starts ISO 14443-4.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RatsParameter {
    /// The number by which the card is addressed from now on, 0 to 14. Bits 0 to 3. Default: `0`.
    pub cid: u8,
    /// The largest frame that the card may send (FSDI). Bits 4 to 7. Default: `bytes_256`.
    pub frame_size: FrameSize,
}

impl RatsParameter {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            cid: bits.part(0..=3),
            frame_size: bits.part::<u8>(4..=7).into(),
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_part("cid", 0..=3, self.cid)?
            .with_part("frame_size", 4..=7, u8::from(self.frame_size))?;
        Ok(bits)
    }
}

impl Default for RatsParameter {
    fn default() -> Self {
        Self {
            cid: 0,
            frame_size: FrameSize::Bytes256,
        }
    }
}

impl Decode<'_> for RatsParameter {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for RatsParameter {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(RatsParameter {
    cid = 0,
    frame_size = FrameSize::Bytes256,
});

impl catalogue::Described for RatsParameter {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "cid",
            "bits 0 to 3",
            "The number by which the card is addressed from now on, 0 to 14.",
        )
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 15))
        .default("0"),
        catalogue::Field::new(
            "frame_size",
            "bits 4 to 7",
            "The largest frame that the card may send (FSDI).",
        )
        .kind(<FrameSize as catalogue::Described>::KIND)
        .default("\"bytes_256\""),
    ]);
}

/// The bit rates that a card is asked to change to (PPS1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct PpsRates {
    /// The rate at which the card receives (DRI). Bits 0 to 1.
    pub to_card: BitRate,
    /// The rate at which the card sends (DSI). Bits 2 to 3.
    pub from_card: BitRate,
    /// The bits of `0xF0`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl PpsRates {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            to_card: bits.part::<u8>(0..=1).into(),
            from_card: bits.part::<u8>(2..=3).into(),
            reserved: bits & 0xF0,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_part("to_card", 0..=1, u8::from(self.to_card))?
            .with_part("from_card", 2..=3, u8::from(self.from_card))?
            .with_reserved(0xF0, self.reserved)?;
        Ok(bits)
    }
}

impl Decode<'_> for PpsRates {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for PpsRates {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(PpsRates {
    to_card,
    from_card,
    ..reserved
});

impl catalogue::Described for PpsRates {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "to_card",
            "bits 0 to 1",
            "The rate at which the card receives (DRI).",
        )
        .kind(<BitRate as catalogue::Described>::KIND),
        catalogue::Field::new(
            "from_card",
            "bits 2 to 3",
            "The rate at which the card sends (DSI).",
        )
        .kind(<BitRate as catalogue::Described>::KIND),
    ]);
}
