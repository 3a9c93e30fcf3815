// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Finds and selects ISO 14443 B cards, and passes commands to them.

use crate::common::{Pupi, SlotCount};
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, Request, Response, catalogue,
};
use crate::wire::codec::{Cursor, Decode, Encode, Unsigned, Writer, serde_struct};
use super::Dl990;

/// Asks the cards in the field to answer, and returns the answer of one.
///
/// Command `09`, `ReqB` in section 8.1.1 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 0 or 2 | `query` | `Query` | Which cards to ask; the reader decides if left out. Optional. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84).
///
/// # Notes
///
/// *From the manual's example:* The manual lists an AFI and a PARAM byte, but its example sends
/// neither, so the pair is optional. The example's ATQB has 12 bytes where the text promises 14; the
/// length byte decides.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 01 09 08 03
/// < 02 00 0E 00 0C 50 41 30 0A 10 41 F5 A3 44 00 71 85 9E 03
///     atqb: {pupi: 41300A10, application_data: 41F5A344, protocol_info: 007185, extra: }
/// ```
///
/// Constructed from the layout. Wakes the cards of one application family in four slots, and finds
/// none.
///
/// ```text
/// > 02 00 03 09 10 0A 10 03
///     query: {afi: 16, param: {slots: four, wake_all: true}}
/// < 02 00 02 01 83 80 03
///     status: no_card
/// ```
///
/// Constructed from the layout. An extended ATQB, of 13 bytes.
///
/// ```text
/// < 02 00 0F 00 0D 50 41 30 0A 10 41 F5 A3 44 00 71 85 40 DE 03
///     atqb: {pupi: 41300A10, application_data: 41F5A344, protocol_info: 007185, extra: 40}
/// ```
#[doc(alias = "ReqB")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RequestRequest {
    /// Which cards to ask; the reader decides if left out. Optional.
    pub query: Option<Query>,
}

impl Decode<'_> for RequestRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            query: if cursor.is_empty() { None } else { Some(cursor.read("query")?) },
        })
    }
}

impl Encode for RequestRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if let Some(query) = self.query {
            writer.write("query", &query)?;
        }
        Ok(())
    }
}

serde_struct!(RequestRequest {
    query,
});

impl Request for RequestRequest {
    type Reader = Dl990;
    type Response<'a> = RequestResponse<'a>;
    const COMMAND: &'static Command = &Command::new("iso14443b.request", 0x09, Effect::Read);
}

/// The response to a [`RequestRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `length` | `u8` | The size of `atqb`. Derived. |
/// | 1 | length | `atqb` | `Atqb` | The card's answer. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RequestResponse<'a> {
    /// The card's answer.
    pub atqb: Atqb<'a>,
}

impl<'a> Decode<'a> for RequestResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let length: u8 = cursor.read("length")?;
        let atqb = cursor.sized("atqb", length)?;
        Ok(Self { atqb })
    }
}

impl Encode for RequestResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("length", &writer.size::<u8>("atqb", &self.atqb)?)?;
        writer.write("atqb", &self.atqb)
    }
}

serde_struct!(RequestResponse<'a> {
    atqb,
});

impl Response for RequestResponse<'_> {
    type Reader = Dl990;
    const COMMAND: &'static Command = RequestRequest::COMMAND;
}

/// Singles out one of the cards that are not halted.
///
/// Command `0A`, `Anticoll_B` in section 8.1.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84), `anticollision_failed` (8B).
///
/// # Notes
///
/// *Inferred:* The manual describes a multi-card flag and an ATQB, yet its example has the single byte
/// `80`. The manual of a related reader agrees with neither, so the bytes are returned as they come. To
/// confirm it: `reader-cli send iso14443b anticollision`.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 01 0A 0B 03
/// < 02 00 02 00 80 82 03
///     data: 80
/// ```
#[doc(alias = "Anticoll_B")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct AnticollisionRequest;

impl Decode<'_> for AnticollisionRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for AnticollisionRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(AnticollisionRequest {});

impl Request for AnticollisionRequest {
    type Reader = Dl990;
    type Response<'a> = AnticollisionResponse<'a>;
    const COMMAND: &'static Command = &Command::new("iso14443b.anticollision", 0x0A, Effect::Read);
}

/// The response to a [`AnticollisionRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | The reply as it came, since its layout is not known. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AnticollisionResponse<'a> {
    /// The reply as it came, since its layout is not known.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for AnticollisionResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for AnticollisionResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(AnticollisionResponse<'a> {
    data,
});

impl Response for AnticollisionResponse<'_> {
    type Reader = Dl990;
    const COMMAND: &'static Command = AnticollisionRequest::COMMAND;
}

/// Selects a card that has answered a request. The reader chooses the parameters of the link.
///
/// Command `0B`, `Attrib_B` in section 8.1.3 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `pupi` | `Pupi` | The card to select. |
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84).
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 05 0B 41 30 0A 10 65 03
///     pupi: 41300A10
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "Attrib_B")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AttribRequest {
    /// The card to select.
    pub pupi: Pupi,
}

impl Decode<'_> for AttribRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { pupi: cursor.read("pupi")? })
    }
}

impl Encode for AttribRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("pupi", &self.pupi)
    }
}

serde_struct!(AttribRequest {
    pupi,
});

impl Request for AttribRequest {
    type Reader = Dl990;
    type Response<'a> = AttribResponse;
    const COMMAND: &'static Command =
        &Command::new("iso14443b.attrib", 0x0B, Effect::Read).with_empty_response();
}

/// The response to a [`AttribRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct AttribResponse;

impl Decode<'_> for AttribResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for AttribResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(AttribResponse {});

impl Response for AttribResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = AttribRequest::COMMAND;
}

/// Finds a card and selects it: `request` and `attrib` in one step.
///
/// Command `0C`, `Rst_TypeB` in section 8.1.4 of the manual. Its effect is `read`: it may be resent.
///
/// # Failures
///
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84).
///
/// # Notes
///
/// *From the manual's example:* The manual puts a length byte before the card's identifier. Its example
/// has the four bytes of the PUPI alone.
///
/// *Inferred:* The opcodes are the manual's, `0C` and `0D`. One driver for the RDM880 (murzz/rdm880)
/// sends these two commands as `0E` and `0F`. If your reader answers `unknown_command`, try those with
/// `send raw`. To confirm it: `reader-cli send iso14443b activate`.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 01 0C 0D 03
/// < 02 00 05 00 41 30 0A 10 6E 03
///     pupi: 41300A10
/// ```
#[doc(alias = "Rst_TypeB")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ActivateRequest;

impl Decode<'_> for ActivateRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for ActivateRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(ActivateRequest {});

impl Request for ActivateRequest {
    type Reader = Dl990;
    type Response<'a> = ActivateResponse;
    const COMMAND: &'static Command = &Command::new("iso14443b.activate", 0x0C, Effect::Read);
}

/// The response to a [`ActivateRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `pupi` | `Pupi` | The card that was selected. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ActivateResponse {
    /// The card that was selected.
    pub pupi: Pupi,
}

impl Decode<'_> for ActivateResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { pupi: cursor.read("pupi")? })
    }
}

impl Encode for ActivateResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("pupi", &self.pupi)
    }
}

serde_struct!(ActivateResponse {
    pupi,
});

impl Response for ActivateResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = ActivateRequest::COMMAND;
}

/// Passes any command to the selected card, and returns its answer.
///
/// Command `0D`, `ISO14443_TypeB_Transfer_Command` in section 8.1.5 of the manual. Its effect is
/// `write`: it is never resent.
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
/// `timeout` (82), `no_card` (83), `bad_card_reply` (84).
///
/// # Notes
///
/// *From the manual's example:* The request is a length byte and the data. In both examples the data is
/// `00 00`, the length of an APDU and that APDU, and two bytes precede the APDU's response. The manual
/// explains neither prefix, so they are left in `data`.
///
/// *From the manual's example:* The `03` before the second printed reply is a misprint, and no part of
/// the frame.
///
/// *Inferred:* The manual's two replies start with `0A 00` and then `0B 00`. Those are the header and
/// the CID of ISO 14443-4 blocks with alternating numbers, though both requests start alike. So the
/// reader probably numbers the blocks itself. To confirm it:
/// `reader-cli send iso14443b activate && reader-cli send iso14443b transceive --data 0000050084000008`.
///
/// *Inferred:* The manual's text says that the data goes to the card, so data of another form is taken
/// to pass unchanged. A card then answers the block `B2` with `A3`. The card job `apdu` tries that, and
/// without the answer uses the examples' form. To confirm it:
/// `reader-cli send iso14443b activate && reader-cli send iso14443b transceive --data B2`.
///
/// *Inferred:* The opcodes are the manual's, `0C` and `0D`. One driver for the RDM880 (murzz/rdm880)
/// sends these two commands as `0E` and `0F`. If your reader answers `unknown_command`, try those with
/// `send raw`. To confirm it: `reader-cli send iso14443b activate`.
///
/// # Examples
///
/// From the manual. Asks the card for eight random bytes.
///
/// ```text
/// > 02 00 0A 0D 08 00 00 05 00 84 00 00 08 86 03
///     data: 0000050084000008
/// < 02 00 0D 00 0A 00 69 60 B3 AE C8 2A 8A 7E 90 00 95 03
///     data: 0A006960B3AEC82A8A7E9000
/// ```
///
/// From the manual, repaired. Selects the card's master file. The reply is printed with a stray `03` in
/// front.
///
/// ```text
/// > 02 00 0C 0D 0A 00 00 07 00 A4 00 00 02 3F 00 95 03
///     data: 00000700A40000023F00
/// < 02 00 17 00 0B 00 6F 10 84 0E 31 50 41 59 2E 53 59 53 2E 44 44 46 30 31 90 00 1E 03
///     data: 0B006F10840E315041592E5359532E44444630319000
/// ```
#[doc(alias = "ISO14443_TypeB_Transfer_Command")]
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
    const COMMAND: &'static Command = &Command::new("iso14443b.transceive", 0x0D, Effect::Write);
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

/// The PARAM byte of an ISO 14443 B request.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Param {
    /// How many time slots the cards spread over. Bits 0 to 2.
    pub slots: SlotCount,
    /// Wake halted cards too (WUPB). Bit 3. Default: `false`.
    pub wake_all: bool,
    /// The bits of `0xF0`, in their places. They have no known meaning, and are normally 0.
    pub reserved: u8,
}

impl Param {
    /// The parts of the integer that travels.
    #[inline]
    pub fn from_bits(bits: u8) -> Self {
        Self {
            slots: bits.part::<u8>(0..=2).into(),
            wake_all: bits.flag(3),
            reserved: bits & 0xF0,
        }
    }

    /// The integer that travels.
    #[inline]
    pub fn to_bits(self) -> Result<u8, EncodeError> {
        let bits = 0_u8
            .with_part("slots", 0..=2, u8::from(self.slots))?
            .with_flag(3, self.wake_all)
            .with_reserved(0xF0, self.reserved)?;
        Ok(bits)
    }
}

impl Decode<'_> for Param {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for Param {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(Param {
    slots = SlotCount::One,
    wake_all = false,
    ..reserved
});

impl catalogue::Described for Param {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("slots", "bits 0 to 2", "How many time slots the cards spread over.")
            .kind(<SlotCount as catalogue::Described>::KIND)
            .default("\"one\""),
        catalogue::Field::new("wake_all", "bit 3", "Wake halted cards too (WUPB).")
            .kind(&catalogue::Kind::Bool)
            .default("false"),
    ]);
}

/// Which cards are asked to answer, and how.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Query {
    /// The application family that is to answer; 0 for all. Default: `0`.
    pub afi: u8,
    /// The time slots, and whether halted cards answer.
    pub param: Param,
}

impl Decode<'_> for Query {
    const MIN_SIZE: usize = 2;

    #[inline(always)]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            afi: cursor.read("afi")?,
            param: cursor.read("param")?,
        })
    }
}

impl Encode for Query {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("afi", &self.afi)?;
        writer.write("param", &self.param)
    }
}

serde_struct!(Query {
    afi = 0,
    param = Default::default(),
});

impl catalogue::Described for Query {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("afi", "u8", "The application family that is to answer; 0 for all.")
            .kind(&catalogue::Kind::Integer(0, 255))
            .default("0"),
        catalogue::Field::new(
            "param",
            "Param (1)",
            "The time slots, and whether halted cards answer.",
        )
        .kind(<Param as catalogue::Described>::KIND)
        .default("{\"slots\":\"one\",\"wake_all\":false}"),
    ]);
}

/// An ISO 14443 B card's answer to a request.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Atqb<'a> {
    /// The card's identifier.
    pub pupi: Pupi,
    /// What the card says about its applications.
    pub application_data: [u8; 4],
    /// The card's bit rates, frame size, protocol and timing.
    pub protocol_info: [u8; 3],
    /// Any bytes after the usual twelve.
    pub extra: &'a [u8],
}

impl<'a> Decode<'a> for Atqb<'a> {
    const MIN_SIZE: usize = 12;

    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        cursor.constant("header", &[0x50])?;
        let pupi = cursor.read("pupi")?;
        let application_data = cursor.read("application_data")?;
        let protocol_info = cursor.read("protocol_info")?;
        let extra = cursor.read("extra")?;
        Ok(Self {
            pupi,
            application_data,
            protocol_info,
            extra,
        })
    }
}

impl Encode for Atqb<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("header", &[0x50])?;
        writer.write("pupi", &self.pupi)?;
        writer.write("application_data", &self.application_data)?;
        writer.write("protocol_info", &self.protocol_info)?;
        writer.write("extra", &self.extra)
    }
}

serde_struct!(Atqb<'a> {
    pupi,
    application_data,
    protocol_info,
    extra,
});

impl catalogue::Described for Atqb<'_> {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("header", "u8", "Starts every ATQB."),
        catalogue::Field::new("pupi", "Pupi (4)", "The card's identifier.")
            .kind(<Pupi as catalogue::Described>::KIND),
        catalogue::Field::new(
            "application_data",
            "bytes (4)",
            "What the card says about its applications.",
        )
        .kind(&catalogue::Kind::Bytes(&[4])),
        catalogue::Field::new(
            "protocol_info",
            "bytes (3)",
            "The card's bit rates, frame size, protocol and timing.",
        )
        .kind(&catalogue::Kind::Bytes(&[3])),
        catalogue::Field::new("extra", "bytes (rest)", "Any bytes after the usual twelve.")
            .kind(&catalogue::Kind::Bytes(&[])),
    ]);
}
