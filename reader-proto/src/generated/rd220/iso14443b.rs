// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Finds, selects and talks to ISO 14443 B cards. Send `configure` first.

use crate::common::{Pupi, SlotCount};
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, Request, Response, catalogue,
};
use crate::wire::codec::{Be, Cursor, Decode, Encode, Unsigned, Writer, serde_struct};
use super::{BitRate, FrameSize, Rd220, Speed, Timeout};

/// Sets the reader up for ISO 14443 B cards, and restores the default timeout.
///
/// Command `0B 00`, `B_Config_Reader_43B` in section 5.2 of the manual. Its effect is `read`: it may be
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
/// > AA 00 04 01 00 0B 00 0E
/// < AA 00 05 01 00 0B 00 01 0E
/// ```
#[doc(alias = "B_Config_Reader_43B")]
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
    const COMMAND: &'static Command = &Command::new("iso14443b.configure", 0x00, Effect::Read)
        .in_category(0x0B)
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

/// Sets the reader's bit rates. Agree on them with the card first, through `attrib`.
///
/// Command `0B 01`, `B_Config_Speed_Reader` in section 5.2 of the manual. Its effect is `write`: it is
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
/// > AA 00 05 02 00 0B 01 23 2E
///     speed: {from_card: kbps_848, to_card: kbps_424}
/// < AA 00 05 02 00 0B 01 01 0C
/// ```
#[doc(alias = "B_Config_Speed_Reader")]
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
    const COMMAND: &'static Command = &Command::new("iso14443b.set_speed", 0x01, Effect::Write)
        .in_category(0x0B)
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
/// Command `0B 02`, `B_Get_Speed_Reader` in section 5.2 of the manual. Its effect is `read`: it may be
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
/// > AA 00 04 03 00 0B 02 0E
/// < AA 00 06 03 00 0B 02 01 12 1F
///     speed: {from_card: kbps_424, to_card: kbps_212}
/// ```
#[doc(alias = "B_Get_Speed_Reader")]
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
        &Command::new("iso14443b.get_speed", 0x02, Effect::Read).in_category(0x0B);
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

/// Asks idle cards to answer (REQB), and returns the first whole answer. Halted cards stay silent.
///
/// Command `0B 10`, `B_Request` in section 5.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `afi` | `u8` | The application family that should answer; 0 for all. Default: `0`. |
/// | 1 | 1 | `slots` | `SlotCount` | How many time slots to offer. |
///
/// # Failures
///
/// `iso14443b_refused` (B0), `no_response` (E0), `framing_error` (E1), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The reply is taken to be 11 bytes: the card's ATQB without its leading `50`. Its last
/// three bytes are read as ISO 14443-3 defines them. To confirm it:
/// `reader-cli send iso14443b wake-up`.
///
/// *Inferred:* The chip maker's library agrees with these layouts. To confirm it:
/// `reader-cli send iso14443b wake-up`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 06 04 00 0B 10 10 02 0B
///     afi: 16
///     slots: four
/// < AA 00 10 04 00 0B 10 01 41 30 0A 10 41 F5 A3 44 93 71 85 51
///     pupi: 41300A10
///     application_data: 41F5A344
///     rates: {to_card_212: true, to_card_424: true, to_card_848: false, from_card_212: true, from_card_424: false, from_card_848: false, same_both_ways: true}
///     protocol: {supports_cid: true, supports_nad: false, data_coding: 1, fwi: 8, protocol_type: 1, frame_size: bytes_128}
/// ```
///
/// Constructed from the layout. The field is empty.
///
/// ```text
/// < AA 00 05 05 00 0B 10 E0 FB
///     status: no_response
/// ```
#[doc(alias = "B_Request")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RequestRequest {
    /// The application family that should answer; 0 for all. Default: `0`.
    pub afi: u8,
    /// How many time slots to offer.
    pub slots: SlotCount,
}

impl Decode<'_> for RequestRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            afi: cursor.read("afi")?,
            slots: cursor.read("slots")?,
        })
    }
}

impl Encode for RequestRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("afi", &self.afi)?;
        writer.write("slots", &self.slots)
    }
}

serde_struct!(RequestRequest {
    afi = 0,
    slots = Default::default(),
});

impl Request for RequestRequest {
    type Reader = Rd220;
    type Response<'a> = RequestResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443b.request", 0x10, Effect::Read).in_category(0x0B);
}

/// The response to a [`RequestRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `pupi` | `Pupi` | The card that answered. |
/// | 4 | 4 | `application_data` | `bytes` | What the card says about its applications. |
/// | 8 | 1 | `rates` | `CardRates` | The bit rates that it supports. |
/// | 9 | 2 | `protocol` | `CardProtocol` | Its protocol features. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RequestResponse {
    /// The card that answered.
    pub pupi: Pupi,
    /// What the card says about its applications.
    pub application_data: [u8; 4],
    /// The bit rates that it supports.
    pub rates: CardRates,
    /// Its protocol features.
    pub protocol: CardProtocol,
}

impl Decode<'_> for RequestResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            pupi: cursor.read("pupi")?,
            application_data: cursor.read("application_data")?,
            rates: cursor.read("rates")?,
            protocol: cursor.read("protocol")?,
        })
    }
}

impl Encode for RequestResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("pupi", &self.pupi)?;
        writer.write("application_data", &self.application_data)?;
        writer.write("rates", &self.rates)?;
        writer.write("protocol", &self.protocol)
    }
}

serde_struct!(RequestResponse {
    pupi,
    application_data,
    rates,
    protocol,
});

impl Response for RequestResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = RequestRequest::COMMAND;
}

/// Asks idle and halted cards to answer (WUPB).
///
/// Command `0B 11`, `B_WakeUp` in section 5.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `afi` | `u8` | The application family that should answer; 0 for all. Default: `0`. |
/// | 1 | 1 | `slots` | `SlotCount` | How many time slots to offer. |
///
/// # Failures
///
/// `iso14443b_refused` (B0), `no_response` (E0), `framing_error` (E1), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The reply is taken to be 11 bytes: the card's ATQB without its leading `50`. Its last
/// three bytes are read as ISO 14443-3 defines them. To confirm it:
/// `reader-cli send iso14443b wake-up`.
///
/// *Inferred:* The chip maker's library agrees with these layouts. To confirm it:
/// `reader-cli send iso14443b wake-up`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 06 06 00 0B 11 20 04 3E
///     afi: 32
///     slots: sixteen
/// < AA 00 10 06 00 0B 11 01 11 22 33 44 55 66 77 88 35 53 42 A1
///     pupi: 11223344
///     application_data: 55667788
///     rates: {to_card_212: true, to_card_424: false, to_card_848: true, from_card_212: true, from_card_424: true, from_card_848: false, same_both_ways: false}
///     protocol: {supports_cid: false, supports_nad: true, data_coding: 0, fwi: 4, protocol_type: 3, frame_size: bytes_64}
/// ```
#[doc(alias = "B_WakeUp")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WakeUpRequest {
    /// The application family that should answer; 0 for all. Default: `0`.
    pub afi: u8,
    /// How many time slots to offer.
    pub slots: SlotCount,
}

impl Decode<'_> for WakeUpRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            afi: cursor.read("afi")?,
            slots: cursor.read("slots")?,
        })
    }
}

impl Encode for WakeUpRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("afi", &self.afi)?;
        writer.write("slots", &self.slots)
    }
}

serde_struct!(WakeUpRequest {
    afi = 0,
    slots = Default::default(),
});

impl Request for WakeUpRequest {
    type Reader = Rd220;
    type Response<'a> = WakeUpResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443b.wake_up", 0x11, Effect::Read).in_category(0x0B);
}

/// The response to a [`WakeUpRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `pupi` | `Pupi` | The card that answered. |
/// | 4 | 4 | `application_data` | `bytes` | What the card says about its applications. |
/// | 8 | 1 | `rates` | `CardRates` | The bit rates that it supports. |
/// | 9 | 2 | `protocol` | `CardProtocol` | Its protocol features. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WakeUpResponse {
    /// The card that answered.
    pub pupi: Pupi,
    /// What the card says about its applications.
    pub application_data: [u8; 4],
    /// The bit rates that it supports.
    pub rates: CardRates,
    /// Its protocol features.
    pub protocol: CardProtocol,
}

impl Decode<'_> for WakeUpResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            pupi: cursor.read("pupi")?,
            application_data: cursor.read("application_data")?,
            rates: cursor.read("rates")?,
            protocol: cursor.read("protocol")?,
        })
    }
}

impl Encode for WakeUpResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("pupi", &self.pupi)?;
        writer.write("application_data", &self.application_data)?;
        writer.write("rates", &self.rates)?;
        writer.write("protocol", &self.protocol)
    }
}

serde_struct!(WakeUpResponse {
    pupi,
    application_data,
    rates,
    protocol,
});

impl Response for WakeUpResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = WakeUpRequest::COMMAND;
}

/// Selects a card that has answered, and sets the terms of the link to it.
///
/// Command `0B 12`, `B_ATTRIB` in section 5.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `pupi` | `Pupi` | The card to select. |
/// | 4 | 1 | `framing` | `AttribFraming` | The timing and framing. |
/// | 5 | 1 | `link` | `AttribLink` | The frame size and bit rates. |
/// | 6 | 1 | `protocol_type` | `u8` | The protocol type that the card announced (Param 3). Default: `1`. |
/// | 7 | 1 | `cid` | `u8` | The number by which the card is addressed from now on (Param 4). From 0 to 14. Default: `0`. |
/// | 8 | rest | `higher_layer` | `bytes` | A first command for the card's application. Empty by default. |
///
/// # Failures
///
/// `iso14443b_refused` (B0), `no_response` (E0), `framing_error` (E1), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The reply is taken to start with one byte as on the air, MBLI in the high nibble and CID
/// in the low. To confirm it:
/// `reader-cli send iso14443b wake-up && reader-cli send iso14443b attrib --pupi 41300A10 --cid 1`.
///
/// *Inferred:* Table 5.2 gives these commands the opcodes `13`, `14` and `15`. Tables 5.1 and 5.3 agree
/// on `12`, `13` and `14`, which are used. To confirm it: `reader-cli send iso14443b get-guid`.
///
/// *Inferred:* The chip maker's library agrees with these layouts. To confirm it:
/// `reader-cli send iso14443b wake-up`.
///
/// # Examples
///
/// Constructed from the layout. The usual parameters.
///
/// ```text
/// > AA 00 0C 07 00 0B 12 41 30 0A 10 00 08 01 00 70
///     pupi: 41300A10
///     framing: {omit_sof: false, omit_eof: false, min_tr1: 0, min_tr0: 0}
///     link: {frame_size: bytes_256, to_card: kbps_106, from_card: kbps_106}
///     protocol_type: 1
///     cid: 0
///     higher_layer:
/// < AA 00 06 07 00 0B 12 01 10 09
///     answer: {cid: 0, mbli: 1}
///     higher_layer:
/// ```
///
/// Constructed from the layout. With a command for the application.
///
/// ```text
/// > AA 00 0E 08 00 0B 12 41 30 0A 10 68 97 01 03 C1 C2 8A
///     pupi: 41300A10
///     framing: {omit_sof: false, omit_eof: true, min_tr1: 2, min_tr0: 1}
///     link: {frame_size: bytes_128, to_card: kbps_212, from_card: kbps_424}
///     protocol_type: 1
///     cid: 3
///     higher_layer: C1C2
/// < AA 00 08 08 00 0B 12 01 23 90 00 AB
///     answer: {cid: 3, mbli: 2}
///     higher_layer: 9000
/// ```
#[doc(alias = "B_ATTRIB")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AttribRequest<'a> {
    /// The card to select.
    pub pupi: Pupi,
    /// The timing and framing.
    pub framing: AttribFraming,
    /// The frame size and bit rates.
    pub link: AttribLink,
    /// The protocol type that the card announced (Param 3). Default: `1`.
    pub protocol_type: u8,
    /// The number by which the card is addressed from now on (Param 4). From 0 to 14. Default: `0`.
    pub cid: u8,
    /// A first command for the card's application. Empty by default.
    pub higher_layer: &'a [u8],
}

impl<'a> Decode<'a> for AttribRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            pupi: cursor.read("pupi")?,
            framing: cursor.read("framing")?,
            link: cursor.read("link")?,
            protocol_type: cursor.read("protocol_type")?,
            cid: cursor.read("cid")?,
            higher_layer: cursor.read("higher_layer")?,
        })
    }
}

impl Encode for AttribRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("pupi", &self.pupi)?;
        writer.write("framing", &self.framing)?;
        writer.write("link", &self.link)?;
        writer.write("protocol_type", &self.protocol_type)?;
        writer.check_range("cid", self.cid, 0..=14)?;
        writer.write("cid", &self.cid)?;
        writer.write("higher_layer", &self.higher_layer)
    }
}

serde_struct!(AttribRequest<'a> {
    pupi,
    framing = Default::default(),
    link = Default::default(),
    protocol_type = 1,
    cid = 0,
    higher_layer = &[],
});

impl Request for AttribRequest<'_> {
    type Reader = Rd220;
    type Response<'a> = AttribResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("iso14443b.attrib", 0x12, Effect::Read).in_category(0x0B);
}

/// The response to a [`AttribRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `answer` | `AttribAnswer` | The card's number and buffer size. |
/// | 1 | rest | `higher_layer` | `bytes` | The application's answer, if any. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AttribResponse<'a> {
    /// The card's number and buffer size.
    pub answer: AttribAnswer,
    /// The application's answer, if any.
    pub higher_layer: &'a [u8],
}

impl<'a> Decode<'a> for AttribResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            answer: cursor.read("answer")?,
            higher_layer: cursor.read("higher_layer")?,
        })
    }
}

impl Encode for AttribResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("answer", &self.answer)?;
        writer.write("higher_layer", &self.higher_layer)
    }
}

serde_struct!(AttribResponse<'a> {
    answer,
    higher_layer,
});

impl Response for AttribResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = AttribRequest::COMMAND;
}

/// Halts a card, which then answers only a wake-up.
///
/// Command `0B 13`, `B_Halt` in section 5.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `pupi` | `Pupi` | The card to halt. |
///
/// # Rules
///
/// A reply may have up to 1 byte more, which decoding drops.
///
/// # Failures
///
/// `iso14443b_refused` (B0), `no_response` (E0), `framing_error` (E1), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual's reply is empty, while the chip maker's library returns the card's answer,
/// which is one byte. Both forms are accepted, and the byte is dropped. To confirm it:
/// `reader-cli send iso14443b wake-up && reader-cli send iso14443b halt --pupi 41300A10`.
///
/// *Inferred:* Table 5.2 gives these commands the opcodes `13`, `14` and `15`. Tables 5.1 and 5.3 agree
/// on `12`, `13` and `14`, which are used. To confirm it: `reader-cli send iso14443b get-guid`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 08 09 00 0B 13 41 30 0A 10 72
///     pupi: 41300A10
/// < AA 00 05 09 00 0B 13 01 15
/// ```
///
/// Constructed from the layout. With the card's answer.
///
/// ```text
/// < AA 00 06 09 00 0B 13 01 00 16
/// ```
#[doc(alias = "B_Halt")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct HaltRequest {
    /// The card to halt.
    pub pupi: Pupi,
}

impl Decode<'_> for HaltRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { pupi: cursor.read("pupi")? })
    }
}

impl Encode for HaltRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("pupi", &self.pupi)
    }
}

serde_struct!(HaltRequest {
    pupi,
});

impl Request for HaltRequest {
    type Reader = Rd220;
    type Response<'a> = HaltResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443b.halt", 0x13, Effect::Read).in_category(0x0B).with_empty_response();
}

/// The response to a [`HaltRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct HaltResponse;

impl Decode<'_> for HaltResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        cursor.discard(1);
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

/// Reads the identifier of a Chinese identity card.
///
/// Command `0B 14`, `B_GUID` in section 5.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Failures
///
/// `iso14443b_refused` (B0), `no_response` (E0), `framing_error` (E1), `crc_error` (E4),
/// `invalid_response` (E5), `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The reply is taken to be exactly the ten bytes that table 5.3 lists. To confirm it:
/// `reader-cli send iso14443b get-guid`.
///
/// *Inferred:* Table 5.2 gives these commands the opcodes `13`, `14` and `15`. Tables 5.1 and 5.3 agree
/// on `12`, `13` and `14`, which are used. To confirm it: `reader-cli send iso14443b get-guid`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 0A 00 0B 14 11
/// < AA 00 0F 0A 00 0B 14 01 11 22 33 44 55 66 77 88 99 9A 90
///     guid: 1122334455667788999A
/// ```
///
/// Constructed from the layout. The card refuses.
///
/// ```text
/// < AA 00 05 0B 00 0B 14 B0 A1
///     status: iso14443b_refused
/// ```
#[doc(alias = "B_GUID")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetGuidRequest;

impl Decode<'_> for GetGuidRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetGuidRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetGuidRequest {});

impl Request for GetGuidRequest {
    type Reader = Rd220;
    type Response<'a> = GetGuidResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443b.get_guid", 0x14, Effect::Read).in_category(0x0B);
}

/// The response to a [`GetGuidRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 10 | `guid` | `bytes` | The card's identifier. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetGuidResponse {
    /// The card's identifier.
    pub guid: [u8; 10],
}

impl Decode<'_> for GetGuidResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { guid: cursor.read("guid")? })
    }
}

impl Encode for GetGuidResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("guid", &self.guid)
    }
}

serde_struct!(GetGuidResponse {
    guid,
});

impl Response for GetGuidResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetGuidRequest::COMMAND;
}

/// Sends bytes to the card with a CRC added, and returns its answer.
///
/// Command `0B C0`, `B_Transparent_With_CRC` in section 5.2 of the manual. Its effect is `write`: it is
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
/// `no_response` (E0), `framing_error` (E1), `crc_error` (E4), `invalid_response` (E5),
/// `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The manual does not mention ISO 14443-4 here. The reader is taken to pass blocks on
/// unchanged, to number none itself, and to remove the CRC from the answer. A card that has just been
/// activated then answers the block `B2` with `A3`. To confirm it:
/// `reader-cli send iso14443b wake-up && reader-cli send iso14443b attrib --pupi 41300A10 && reader-cli send iso14443b transceive --data B2`.
///
/// # Examples
///
/// Constructed from the layout. Asks for four random bytes, in an ISO 14443-4 block.
///
/// ```text
/// > AA 00 0B 0C 00 0B C0 08 02 00 84 00 00 04 46
///     timeout: ms_128
///     data: 020084000004
/// < AA 00 0C 0C 00 0B C0 01 02 11 22 33 44 90 00 1C
///     data: 02112233449000
/// ```
#[doc(alias = "B_Transparent_With_CRC")]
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
        &Command::new("iso14443b.transceive", 0xC0, Effect::Write).in_category(0x0B);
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
/// Command `0B C1`, `B_Transparent_WithOut_CRC` in section 5.2 of the manual. Its effect is `write`: it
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
/// `no_response` (E0), `framing_error` (E1), `crc_error` (E4), `invalid_response` (E5),
/// `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Examples
///
/// Constructed from the layout. REQB, with a CRC that the host worked out.
///
/// ```text
/// > AA 00 0A 0D 00 0B C1 04 05 00 00 71 FF 42
///     timeout: ms_8
///     data: 05000071FF
/// < AA 00 11 0D 00 0B C1 01 50 41 30 0A 10 41 F5 A3 44 00 71 85 4B
///     data: 5041300A1041F5A344007185
/// ```
#[doc(alias = "B_Transparent_WithOut_CRC")]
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
        &Command::new("iso14443b.transceive_without_crc", 0xC1, Effect::Write).in_category(0x0B);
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

/// The bit rates that a card supports besides 106 kbit/s.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct CardRates {
    /// It can receive at 212 kbit/s. Bit 0.
    pub to_card_212: bool,
    /// It can receive at 424 kbit/s. Bit 1.
    pub to_card_424: bool,
    /// It can receive at 848 kbit/s. Bit 2.
    pub to_card_848: bool,
    /// It can send at 212 kbit/s. Bit 4.
    pub from_card_212: bool,
    /// It can send at 424 kbit/s. Bit 5.
    pub from_card_424: bool,
    /// It can send at 848 kbit/s. Bit 6.
    pub from_card_848: bool,
    /// Both directions must use the same rate. Bit 7.
    pub same_both_ways: bool,
    /// The bits of `0x08`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl CardRates {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            to_card_212: bits.flag(0),
            to_card_424: bits.flag(1),
            to_card_848: bits.flag(2),
            from_card_212: bits.flag(4),
            from_card_424: bits.flag(5),
            from_card_848: bits.flag(6),
            same_both_ways: bits.flag(7),
            reserved: bits & 0x08,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_flag(0, self.to_card_212)
            .with_flag(1, self.to_card_424)
            .with_flag(2, self.to_card_848)
            .with_flag(4, self.from_card_212)
            .with_flag(5, self.from_card_424)
            .with_flag(6, self.from_card_848)
            .with_flag(7, self.same_both_ways)
            .with_reserved(0x08, self.reserved)?;
        Ok(bits)
    }
}

impl Decode<'_> for CardRates {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for CardRates {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(CardRates {
    to_card_212,
    to_card_424,
    to_card_848,
    from_card_212,
    from_card_424,
    from_card_848,
    same_both_ways,
    ..reserved
});

impl catalogue::Described for CardRates {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("to_card_212", "bit 0", "It can receive at 212 kbit/s.")
            .kind(&catalogue::Kind::Bool),
        catalogue::Field::new("to_card_424", "bit 1", "It can receive at 424 kbit/s.")
            .kind(&catalogue::Kind::Bool),
        catalogue::Field::new("to_card_848", "bit 2", "It can receive at 848 kbit/s.")
            .kind(&catalogue::Kind::Bool),
        catalogue::Field::new("from_card_212", "bit 4", "It can send at 212 kbit/s.")
            .kind(&catalogue::Kind::Bool),
        catalogue::Field::new("from_card_424", "bit 5", "It can send at 424 kbit/s.")
            .kind(&catalogue::Kind::Bool),
        catalogue::Field::new("from_card_848", "bit 6", "It can send at 848 kbit/s.")
            .kind(&catalogue::Kind::Bool),
        catalogue::Field::new("same_both_ways", "bit 7", "Both directions must use the same rate.")
            .kind(&catalogue::Kind::Bool),
    ]);
}

/// The protocol features that a card announces.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct CardProtocol {
    /// It can be addressed by a CID. Bit 0.
    pub supports_cid: bool,
    /// It accepts a node address. Bit 1.
    pub supports_nad: bool,
    /// How its application data is coded (ADC). Bits 2 to 3.
    pub data_coding: u8,
    /// It answers within 302 µs times two to this power. Bits 4 to 7.
    pub fwi: u8,
    /// Its protocol. Bit 0 is set for ISO 14443-4. Bits 8 to 11.
    pub protocol_type: u8,
    /// The largest frame that it can receive. Bits 12 to 15.
    pub frame_size: FrameSize,
}

impl CardProtocol {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u16) -> Self {
        Self {
            supports_cid: bits.flag(0),
            supports_nad: bits.flag(1),
            data_coding: bits.part(2..=3),
            fwi: bits.part(4..=7),
            protocol_type: bits.part(8..=11),
            frame_size: bits.part::<u8>(12..=15).into(),
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u16, EncodeError> {
        let bits = 0_u16
            .with_flag(0, self.supports_cid)
            .with_flag(1, self.supports_nad)
            .with_part("data_coding", 2..=3, self.data_coding)?
            .with_part("fwi", 4..=7, self.fwi)?
            .with_part("protocol_type", 8..=11, self.protocol_type)?
            .with_part("frame_size", 12..=15, u8::from(self.frame_size))?;
        Ok(bits)
    }
}

impl Decode<'_> for CardProtocol {
    const PLAIN_SIZE: Option<usize> = Some(2);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Be::<u16>::decode(cursor).map(|Be(int)| Self::from_bits(int))
    }
}

impl Encode for CardProtocol {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        Be(self.to_bits()?).encode(writer)
    }
}

serde_struct!(CardProtocol {
    supports_cid,
    supports_nad,
    data_coding,
    fwi,
    protocol_type,
    frame_size,
});

impl catalogue::Described for CardProtocol {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("supports_cid", "bit 0", "It can be addressed by a CID.")
            .kind(&catalogue::Kind::Bool),
        catalogue::Field::new("supports_nad", "bit 1", "It accepts a node address.")
            .kind(&catalogue::Kind::Bool),
        catalogue::Field::new(
            "data_coding",
            "bits 2 to 3",
            "How its application data is coded (ADC).",
        )
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 3)),
        catalogue::Field::new(
            "fwi",
            "bits 4 to 7",
            "It answers within 302 µs times two to this power.",
        )
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 15)),
        catalogue::Field::new(
            "protocol_type",
            "bits 8 to 11",
            "Its protocol. Bit 0 is set for ISO 14443-4.",
        )
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 15)),
        catalogue::Field::new(
            "frame_size",
            "bits 12 to 15",
            "The largest frame that it can receive.",
        )
        .kind(<FrameSize as catalogue::Described>::KIND),
    ]);
}

/// The timing and framing that the reader asks of a card (Param 1).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct AttribFraming {
    /// The card may leave out the start of frame. Bit 2. Default: `false`.
    pub omit_sof: bool,
    /// The card may leave out the end of frame. Bit 3. Default: `false`.
    pub omit_eof: bool,
    /// The code for the least time between its subcarrier and its data. Bits 4 to 5. Default: `0`.
    pub min_tr1: u8,
    /// The code for the least time before it answers. Bits 6 to 7. Default: `0`.
    pub min_tr0: u8,
    /// The bits of `0x03`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl AttribFraming {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            omit_sof: bits.flag(2),
            omit_eof: bits.flag(3),
            min_tr1: bits.part(4..=5),
            min_tr0: bits.part(6..=7),
            reserved: bits & 0x03,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_flag(2, self.omit_sof)
            .with_flag(3, self.omit_eof)
            .with_part("min_tr1", 4..=5, self.min_tr1)?
            .with_part("min_tr0", 6..=7, self.min_tr0)?
            .with_reserved(0x03, self.reserved)?;
        Ok(bits)
    }
}

impl Decode<'_> for AttribFraming {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for AttribFraming {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(AttribFraming {
    omit_sof = false,
    omit_eof = false,
    min_tr1 = 0,
    min_tr0 = 0,
    ..reserved
});

impl catalogue::Described for AttribFraming {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("omit_sof", "bit 2", "The card may leave out the start of frame.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new("omit_eof", "bit 3", "The card may leave out the end of frame.")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
        catalogue::Field::new(
            "min_tr1",
            "bits 4 to 5",
            "The code for the least time between its subcarrier and its data.",
        )
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 3))
        .default("0"),
        catalogue::Field::new(
            "min_tr0",
            "bits 6 to 7",
            "The code for the least time before it answers.",
        )
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 3))
        .default("0"),
    ]);
}

/// The frame size and bit rates that the reader asks of a card (Param 2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AttribLink {
    /// The largest frame that the card may send. Bits 0 to 3. Default: `bytes_256`.
    pub frame_size: FrameSize,
    /// The rate at which the card receives. Bits 4 to 5. Default: `kbps_106`.
    pub to_card: BitRate,
    /// The rate at which the card sends. Bits 6 to 7. Default: `kbps_106`.
    pub from_card: BitRate,
}

impl AttribLink {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            frame_size: bits.part::<u8>(0..=3).into(),
            to_card: bits.part::<u8>(4..=5).into(),
            from_card: bits.part::<u8>(6..=7).into(),
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_part("frame_size", 0..=3, u8::from(self.frame_size))?
            .with_part("to_card", 4..=5, u8::from(self.to_card))?
            .with_part("from_card", 6..=7, u8::from(self.from_card))?;
        Ok(bits)
    }
}

impl Default for AttribLink {
    fn default() -> Self {
        Self {
            frame_size: FrameSize::Bytes256,
            to_card: BitRate::Kbps106,
            from_card: BitRate::Kbps106,
        }
    }
}

impl Decode<'_> for AttribLink {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for AttribLink {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(AttribLink {
    frame_size = FrameSize::Bytes256,
    to_card = BitRate::Kbps106,
    from_card = BitRate::Kbps106,
});

impl catalogue::Described for AttribLink {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "frame_size",
            "bits 0 to 3",
            "The largest frame that the card may send.",
        )
        .kind(<FrameSize as catalogue::Described>::KIND)
        .default("\"bytes_256\""),
        catalogue::Field::new("to_card", "bits 4 to 5", "The rate at which the card receives.")
            .kind(<BitRate as catalogue::Described>::KIND)
            .default("\"kbps_106\""),
        catalogue::Field::new("from_card", "bits 6 to 7", "The rate at which the card sends.")
            .kind(<BitRate as catalogue::Described>::KIND)
            .default("\"kbps_106\""),
    ]);
}

/// The first byte of a card's answer to `attrib`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AttribAnswer {
    /// The number that the card took; 0 if it supports none. Bits 0 to 3.
    pub cid: u8,
    /// The code for the size of its buffer; 0 if it does not say. Bits 4 to 7.
    pub mbli: u8,
}

impl AttribAnswer {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            cid: bits.part(0..=3),
            mbli: bits.part(4..=7),
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_part("cid", 0..=3, self.cid)?
            .with_part("mbli", 4..=7, self.mbli)?;
        Ok(bits)
    }
}

impl Decode<'_> for AttribAnswer {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for AttribAnswer {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(AttribAnswer {
    cid,
    mbli,
});

impl catalogue::Described for AttribAnswer {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new(
            "cid",
            "bits 0 to 3",
            "The number that the card took; 0 if it supports none.",
        )
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 15)),
        catalogue::Field::new(
            "mbli",
            "bits 4 to 7",
            "The code for the size of its buffer; 0 if it does not say.",
        )
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 15)),
    ]);
}
