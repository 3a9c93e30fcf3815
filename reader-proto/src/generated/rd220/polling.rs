// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Makes the reader repeat a command, or report cards, without being asked each time.

use crate::wire::{Command, DecodeError, Effect, EncodeError, Request, Response};
use crate::wire::codec::{Cursor, Decode, Encode, Writer, serde_struct};
use super::Rd220;

/// Makes the reader report the UID of a card in the field over and over, until `stop_continuous`.
///
/// Command `00 E5`, `Automatically_Read_UID` in section 3.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `card_type` | `u8` | The type of card to look for, as an undocumented code. |
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `crc_error` (E4), `invalid_response` (E5),
/// `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual lists no card types, so the type is a bare number, which the simulator
/// ignores. The reply is taken to repeat until `stop_continuous`. To confirm it:
/// `reader-cli send polling auto-read-uid --card-type 1`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 01 00 00 E5 02 E3
///     card_type: 2
/// < AA 00 0A 01 00 00 E5 01 02 A6 A1 16 CB 37
///     card_type: 2
///     uid: A6A116CB
/// ```
///
/// Constructed from the layout. A longer identifier.
///
/// ```text
/// < AA 00 0E 02 00 00 E5 01 03 20 E1 22 0C 00 01 04 E0 E1
///     card_type: 3
///     uid: 20E1220C000104E0
/// ```
#[doc(alias = "Automatically_Read_UID")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AutoReadUidRequest {
    /// The type of card to look for, as an undocumented code.
    pub card_type: u8,
}

impl Decode<'_> for AutoReadUidRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            card_type: cursor.read("card_type")?,
        })
    }
}

impl Encode for AutoReadUidRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("card_type", &self.card_type)
    }
}

serde_struct!(AutoReadUidRequest {
    card_type,
});

impl Request for AutoReadUidRequest {
    type Reader = Rd220;
    type Response<'a> = AutoReadUidResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("polling.auto_read_uid", 0xE5, Effect::Write).in_category(0x00);
}

/// The response to a [`AutoReadUidRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `card_type` | `u8` | The type of the card, as an undocumented code. |
/// | 1 | rest | `uid` | `bytes` | The card's identifier, in the order in which the reader sends it. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AutoReadUidResponse<'a> {
    /// The type of the card, as an undocumented code.
    pub card_type: u8,
    /// The card's identifier, in the order in which the reader sends it.
    pub uid: &'a [u8],
}

impl<'a> Decode<'a> for AutoReadUidResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            card_type: cursor.read("card_type")?,
            uid: cursor.read("uid")?,
        })
    }
}

impl Encode for AutoReadUidResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("card_type", &self.card_type)?;
        writer.write("uid", &self.uid)
    }
}

serde_struct!(AutoReadUidResponse<'a> {
    card_type,
    uid,
});

impl Response for AutoReadUidResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = AutoReadUidRequest::COMMAND;
}

/// Enters continuous mode: the reader runs the next command over and over, and sends a reply each time.
/// A write or a debit would be repeated too, so follow it only with a read.
///
/// Command `00 E6`, `Enable_Continuous_Run` in section 3.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 03 00 00 E6 E1
/// < AA 00 05 03 00 00 E6 01 E1
/// ```
#[doc(alias = "Enable_Continuous_Run")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct StartContinuousRequest;

impl Decode<'_> for StartContinuousRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for StartContinuousRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(StartContinuousRequest {});

impl Request for StartContinuousRequest {
    type Reader = Rd220;
    type Response<'a> = StartContinuousResponse;
    const COMMAND: &'static Command = &Command::new(
        "polling.start_continuous",
        0xE6,
        Effect::Write,
    )
    .in_category(0x00)
    .with_empty_response();
}

/// The response to a [`StartContinuousRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct StartContinuousResponse;

impl Decode<'_> for StartContinuousResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for StartContinuousResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(StartContinuousResponse {});

impl Response for StartContinuousResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = StartContinuousRequest::COMMAND;
}

/// Ends continuous mode or automatic UID reading.
///
/// Command `00 E7`, `Disable_Continuous_Run` in section 3.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 04 00 00 E7 E7
/// < AA 00 05 04 00 00 E7 01 E7
/// ```
#[doc(alias = "Disable_Continuous_Run")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct StopContinuousRequest;

impl Decode<'_> for StopContinuousRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for StopContinuousRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(StopContinuousRequest {});

impl Request for StopContinuousRequest {
    type Reader = Rd220;
    type Response<'a> = StopContinuousResponse;
    const COMMAND: &'static Command = &Command::new("polling.stop_continuous", 0xE7, Effect::Write)
        .in_category(0x00)
        .with_empty_response();
}

/// The response to a [`StopContinuousRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct StopContinuousResponse;

impl Decode<'_> for StopContinuousResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for StopContinuousResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(StopContinuousResponse {});

impl Response for StopContinuousResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = StopContinuousRequest::COMMAND;
}

/// Sets the pause between two runs of a repeated command. The reader's own default is 50 ms.
///
/// Command `00 E8`, `Set_Op_Delay_Time_ms` in section 3.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `delay` | `u16be` | The pause. In ms. |
///
/// # Notes
///
/// *From the manual:* The delay is a 16-bit number of milliseconds, high byte first: `01 00` is 256 ms.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 06 05 00 00 E8 01 F4 1E
///     delay: 500
/// < AA 00 05 05 00 00 E8 01 E9
/// ```
#[doc(alias = "Set_Op_Delay_Time_ms")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetDelayRequest {
    /// The pause. In ms.
    pub delay: u16,
}

impl Decode<'_> for SetDelayRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            delay: cursor.read_be("delay")?,
        })
    }
}

impl Encode for SetDelayRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write_be("delay", self.delay)
    }
}

serde_struct!(SetDelayRequest {
    delay,
});

impl Request for SetDelayRequest {
    type Reader = Rd220;
    type Response<'a> = SetDelayResponse;
    const COMMAND: &'static Command = &Command::new("polling.set_delay", 0xE8, Effect::Write)
        .in_category(0x00)
        .with_empty_response();
}

/// The response to a [`SetDelayRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetDelayResponse;

impl Decode<'_> for SetDelayResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetDelayResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetDelayResponse {});

impl Response for SetDelayResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetDelayRequest::COMMAND;
}

/// Reads the pause between two runs of a repeated command.
///
/// Command `00 E9`, `Get_Op_Delay_Time_ms` in section 3.2 of the manual. Its effect is `read`: it may
/// be resent.
///
/// # Notes
///
/// *From the manual:* The delay is a 16-bit number of milliseconds, high byte first: `01 00` is 256 ms.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 06 00 00 E9 EB
/// < AA 00 07 06 00 00 E9 01 01 2C C4
///     delay: 300
/// ```
#[doc(alias = "Get_Op_Delay_Time_ms")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetDelayRequest;

impl Decode<'_> for GetDelayRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetDelayRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetDelayRequest {});

impl Request for GetDelayRequest {
    type Reader = Rd220;
    type Response<'a> = GetDelayResponse;
    const COMMAND: &'static Command =
        &Command::new("polling.get_delay", 0xE9, Effect::Read).in_category(0x00);
}

/// The response to a [`GetDelayRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `delay` | `u16be` | The pause. In ms. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetDelayResponse {
    /// The pause. In ms.
    pub delay: u16,
}

impl Decode<'_> for GetDelayResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            delay: cursor.read_be("delay")?,
        })
    }
}

impl Encode for GetDelayResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write_be("delay", self.delay)
    }
}

serde_struct!(GetDelayResponse {
    delay,
});

impl Response for GetDelayResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetDelayRequest::COMMAND;
}
