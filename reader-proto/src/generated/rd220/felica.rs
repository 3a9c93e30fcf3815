// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Finds and talks to FeliCa cards. Send `configure` first.
//!
//! *Inferred:* Table 1.1.3 leaves out this category. Chapter 7 gives it as `0C` throughout. To confirm
//! it: `reader-cli send felica get-speed`.

use core::fmt;
use crate::wire;
use crate::common::SlotCount;
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, Hex, HexError, List, Named, Request,
    Response, catalogue,
};
use crate::wire::codec::{
    Cursor, Decode, Encode, Inline, Unsigned, Writer, serde_bytes, serde_choice,
    serde_enum, serde_struct,
};
use super::{Rd220, Status, Timeout};

/// Sets the reader up for FeliCa cards.
///
/// Command `0C 00`, `C_Config_Reader_Felica` in section 7.2 of the manual. Its effect is `read`: it may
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
/// > AA 00 04 01 00 0C 00 09
/// < AA 00 05 01 00 0C 00 01 09
/// ```
#[doc(alias = "C_Config_Reader_Felica")]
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
    const COMMAND: &'static Command = &Command::new("felica.configure", 0x00, Effect::Read)
        .in_category(0x0C)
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
/// Command `0C 01`, `C_Config_Speed_Reader` in section 7.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `speed` | `FelicaSpeed` | The new rates. |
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
/// > AA 00 05 02 00 0C 01 00 0A
///     speed: {from_card: kbps_212, to_card: kbps_212}
/// < AA 00 05 02 00 0C 01 01 0B
/// ```
///
/// Constructed from the layout. An undocumented rate.
///
/// ```text
/// > AA 00 05 03 00 0C 01 10 1B
///     speed: {from_card: kbps_212, to_card: 1}
/// < AA 00 05 03 00 0C 01 22 29
///     status: bad_parameter
/// ```
#[doc(alias = "C_Config_Speed_Reader")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetSpeedRequest {
    /// The new rates.
    pub speed: FelicaSpeed,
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
    speed = Default::default(),
});

impl Request for SetSpeedRequest {
    type Reader = Rd220;
    type Response<'a> = SetSpeedResponse;
    const COMMAND: &'static Command = &Command::new("felica.set_speed", 0x01, Effect::Write)
        .in_category(0x0C)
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
/// Command `0C 02`, `C_Get_Speed_Reader` in section 7.2 of the manual. Its effect is `read`: it may be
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
/// > AA 00 04 04 00 0C 02 0E
/// < AA 00 06 04 00 0C 02 01 00 0D
///     speed: {from_card: kbps_212, to_card: kbps_212}
/// ```
#[doc(alias = "C_Get_Speed_Reader")]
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
        &Command::new("felica.get_speed", 0x02, Effect::Read).in_category(0x0C);
}

/// The response to a [`GetSpeedRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `speed` | `FelicaSpeed` | The rates in use. |
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetSpeedResponse {
    /// The rates in use.
    pub speed: FelicaSpeed,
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
    speed = Default::default(),
});

impl Response for GetSpeedResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetSpeedRequest::COMMAND;
}

/// Finds the cards that hold a system.
///
/// Command `0C 10`, `C_Polling` in section 7.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 2 | `system_code` | `u16be` | The system to look for. `FF` in either byte matches anything. Default: `65535`. |
/// | 2 | 1 | `request_code` | `u8` | What else to ask for: 0 for nothing, 1 for the card's system code. Default: `0`. |
/// | 3 | 1 | `slots` | `SlotCount` | How many time slots to offer. |
///
/// # Failures
///
/// `no_response` (E0), `framing_error` (E1), `crc_error` (E4), `invalid_response` (E5),
/// `buffer_overflow` (F0), `reader_timeout` (F4).
///
/// # Notes
///
/// *Inferred:* The system code travels high byte first, and the byte that the manual calls reserved is
/// taken to be the request code, both as on the air. The slot count keeps the manual's codes, 0 to 4,
/// although on the air it is the number of slots less one, and the chip maker's library takes 0, 1, 3,
/// 7 and 15. The two agree for one slot and for two; for those other codes, give a number. To confirm
/// it: `reader-cli send felica poll --system-code 0x12FC --request-code 1 --slots four`.
///
/// *Inferred:* Each record's length byte says where the next one starts. The manual's UID of 16 bytes
/// is taken to be the IDm and the PMm; 18 bytes add the system code, and any other size stays bytes. To
/// confirm it: `reader-cli send felica poll --slots sixteen`.
///
/// *Inferred:* In the chip maker's library a record starts with FeliCa's own length byte and the
/// response code `01`, and may have one more byte at its end. That form is accepted too: 18 bytes that
/// start with `12 01` are taken for it, and not for an IDm with a system code. A slot that failed can
/// have a card's size there, so only one whose status is `ok` is a card. To confirm it:
/// `reader-cli send felica poll`.
///
/// # Examples
///
/// Constructed from the layout. Any card.
///
/// ```text
/// > AA 00 08 05 00 0C 10 FF FF 00 00 11
///     system_code: 65535
///     request_code: 0
///     slots: one
/// < AA 00 18 05 00 0C 10 01 00 01 10 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 9D
///     slots: [{slot: 0, status: ok, answer: card {idm: 012E3D4C5B6A7988, pmm: 03324B024F4993FF}}]
/// ```
///
/// Constructed from the layout. A card with its system code, and a damaged answer in another slot.
///
/// ```text
/// > AA 00 08 06 00 0C 10 12 FC 01 02 FF
///     system_code: 4860
///     request_code: 1
///     slots: four
/// < AA 00 20 06 00 0C 10 01 02 01 12 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 12 FC 03 E4 03
///   14 01 7F C6
///     slots: [{slot: 2, status: ok, answer: card_with_system {idm: 012E3D4C5B6A7988, pmm: 03324B024F4993FF, system_code: 4860}}, {slot: 3, status: crc_error, answer: other {data: 14017F}}]
/// ```
///
/// Constructed from the layout. The field is empty.
///
/// ```text
/// < AA 00 05 07 00 0C 10 E0 FE
///     status: no_response
/// ```
///
/// Constructed from the layout. A record with FeliCa's length byte and response code.
///
/// ```text
/// < AA 00 1A 05 00 0C 10 01 00 01 12 12 01 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 8E
///     slots: [{slot: 0, status: ok, answer: card {idm: 012E3D4C5B6A7988, pmm: 03324B024F4993FF}}]
/// ```
///
/// Constructed from the layout. The same with a system code, and one more byte.
///
/// ```text
/// < AA 00 1D 05 00 0C 10 01 00 01 15 14 01 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 12 FC 00
///   66
///     slots: [{slot: 0, status: ok, answer: card_with_system {idm: 012E3D4C5B6A7988, pmm: 03324B024F4993FF, system_code: 4860}}]
/// ```
///
/// Constructed from the layout. A damaged answer that has a card's size.
///
/// ```text
/// < AA 00 18 05 00 0C 10 01 00 E4 10 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 78
///     slots: [{slot: 0, status: crc_error, answer: other {data: 012E3D4C5B6A798803324B024F4993FF}}]
/// ```
#[doc(alias = "C_Polling")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PollRequest {
    /// The system to look for. `FF` in either byte matches anything. Default: `65535`.
    pub system_code: u16,
    /// What else to ask for: 0 for nothing, 1 for the card's system code. Default: `0`.
    pub request_code: u8,
    /// How many time slots to offer.
    pub slots: SlotCount,
}

impl Default for PollRequest {
    fn default() -> Self {
        Self {
            system_code: 65535,
            request_code: 0,
            slots: SlotCount::One,
        }
    }
}

impl Decode<'_> for PollRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            system_code: cursor.read_be("system_code")?,
            request_code: cursor.read("request_code")?,
            slots: cursor.read("slots")?,
        })
    }
}

impl Encode for PollRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write_be("system_code", self.system_code)?;
        writer.write("request_code", &self.request_code)?;
        writer.write("slots", &self.slots)
    }
}

serde_struct!(PollRequest {
    system_code = 65535,
    request_code = 0,
    slots = Default::default(),
});

impl Request for PollRequest {
    type Reader = Rd220;
    type Response<'a> = PollResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("felica.poll", 0x10, Effect::Read).in_category(0x0C);
}

/// The response to a [`PollRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `slots` | list of `PollSlot` | The slots that were not silent. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PollResponse<'a> {
    /// The slots that were not silent.
    pub slots: List<'a, PollSlot<'a>>,
}

impl<'a> Decode<'a> for PollResponse<'a> {
    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            slots: cursor.read("slots")?,
        })
    }
}

impl Encode for PollResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("slots", &self.slots)
    }
}

serde_struct!(PollResponse<'a> {
    slots,
});

impl Response for PollResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = PollRequest::COMMAND;
}

/// Sends bytes to the card with a CRC added, and returns its answer.
///
/// Command `0C C0`, `C_Transparent_With_CRC` in section 7.2 of the manual. Its effect is `write`: it is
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
/// *Inferred:* The manual does not say whether the reader adds the length byte that starts a FeliCa
/// frame. The bytes are passed on as given, and the example includes it: in the chip maker's library,
/// the caller supplies it. To confirm it: `reader-cli send felica transceive --data 0600FFFF0000`.
///
/// # Examples
///
/// Constructed from the layout. Asks a card which mode it is in.
///
/// ```text
/// > AA 00 0F 08 00 0C C0 05 0A 04 01 2E 3D 4C 5B 6A 79 88 5E
///     timeout: ms_16
///     data: 0A04012E3D4C5B6A7988
/// < AA 00 10 08 00 0C C0 01 0B 05 01 2E 3D 4C 5B 6A 79 88 00 45
///     data: 0B05012E3D4C5B6A798800
/// ```
#[doc(alias = "C_Transparent_With_CRC")]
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
        &Command::new("felica.transceive", 0xC0, Effect::Write).in_category(0x0C);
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

/// The identifier of a FeliCa card.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(align(8))]
pub struct Idm([u8; 8]);

impl Idm {
    /// Wraps these bytes.
    #[inline]
    pub const fn new(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 8] {
        self.0
    }

    /// Its bytes.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 8] {
        &self.0
    }
}

impl From<[u8; 8]> for Idm {
    fn from(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for Idm {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[8]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for Idm {
    const PLAIN_SIZE: Option<usize> = Some(8);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self)
    }
}

impl Encode for Idm {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

impl AsRef<[u8]> for Idm {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for Idm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for Idm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Idm({self})")
    }
}

serde_bytes!(Idm);

impl catalogue::Described for Idm {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[8]);
}

/// A FeliCa card's chip type and response times.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(align(8))]
pub struct Pmm([u8; 8]);

impl Pmm {
    /// Wraps these bytes.
    #[inline]
    pub const fn new(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 8] {
        self.0
    }

    /// Its bytes.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8; 8] {
        &self.0
    }
}

impl From<[u8; 8]> for Pmm {
    fn from(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for Pmm {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[8]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for Pmm {
    const PLAIN_SIZE: Option<usize> = Some(8);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self)
    }
}

impl Encode for Pmm {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

impl AsRef<[u8]> for Pmm {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for Pmm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for Pmm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Pmm({self})")
    }
}

serde_bytes!(Pmm);

impl catalogue::Described for Pmm {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[8]);
}

/// A FeliCa bit rate. The manual lists only one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FelicaRate {
    /// 212 kbit/s. Code `0x00`.
    Kbps212,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for FelicaRate {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Kbps212,
            _ => Self::Unknown(code),
        }
    }
}

impl From<FelicaRate> for u8 {
    #[inline]
    fn from(value: FelicaRate) -> Self {
        match value {
            FelicaRate::Kbps212 => 0x00,
            FelicaRate::Unknown(code) => code,
        }
    }
}

impl Named for FelicaRate {
    const ALL: &'static [Self] = &[Self::Kbps212];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Kbps212 => Some("kbps_212"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for FelicaRate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Kbps212 => f.write_str("212 kbit/s"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for FelicaRate {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for FelicaRate {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(FelicaRate : u8);

impl catalogue::Described for FelicaRate {
    const KIND: &'static catalogue::Kind =
        &catalogue::Kind::Enum(&[catalogue::Value::new("kbps_212", 0x00, "212 kbit/s.")]);
}

/// The reader's FeliCa bit rate in each direction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FelicaSpeed {
    /// The rate at which the reader receives. Bits 0 to 3. Default: `kbps_212`.
    pub from_card: FelicaRate,
    /// The rate at which the reader sends. Bits 4 to 7. Default: `kbps_212`.
    pub to_card: FelicaRate,
}

impl FelicaSpeed {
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

impl Default for FelicaSpeed {
    fn default() -> Self {
        Self {
            from_card: FelicaRate::Kbps212,
            to_card: FelicaRate::Kbps212,
        }
    }
}

impl Decode<'_> for FelicaSpeed {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from_bits)
    }
}

impl Encode for FelicaSpeed {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.to_bits()?.encode(writer)
    }
}

serde_struct!(FelicaSpeed {
    from_card = FelicaRate::Kbps212,
    to_card = FelicaRate::Kbps212,
});

impl catalogue::Described for FelicaSpeed {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("from_card", "bits 0 to 3", "The rate at which the reader receives.")
            .kind(<FelicaRate as catalogue::Described>::KIND)
            .default("\"kbps_212\""),
        catalogue::Field::new("to_card", "bits 4 to 7", "The rate at which the reader sends.")
            .kind(<FelicaRate as catalogue::Described>::KIND)
            .default("\"kbps_212\""),
    ]);
}

/// A time slot in which the reader heard something.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PollSlot<'a> {
    /// The slot's number.
    pub slot: u8,
    /// Whether the answer arrived intact.
    pub status: Status,
    /// What the reader heard. Unless `status` is `ok`, it is `other`.
    pub answer: PollAnswer<'a>,
}

impl<'a> Decode<'a> for PollSlot<'a> {
    const MIN_SIZE: usize = 3;

    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let slot = cursor.read("slot")?;
        let status = cursor.read("status")?;
        let size: u8 = cursor.read("size")?;
        let answer = if status == Status::Ok {
            cursor.sized("answer", size)?
        } else {
            PollAnswer::Other {
                data: cursor.sized("answer", size)?,
            }
        };
        Ok(Self { slot, status, answer })
    }
}

impl Encode for PollSlot<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("slot", &self.slot)?;
        writer.write("status", &self.status)?;
        writer.write("size", &writer.size::<u8>("answer", &self.answer)?)?;
        if self.status != Status::Ok {
            writer.check_trusted(
                "answer",
                "status",
                matches!(self.answer, PollAnswer::Other { .. }),
            )?;
        }
        writer.write("answer", &self.answer)
    }
}

serde_struct!(PollSlot<'a> {
    slot,
    status,
    answer,
});

impl catalogue::Described for PollSlot<'_> {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Struct(&[
        catalogue::Field::new("slot", "u8", "The slot's number.")
            .kind(&catalogue::Kind::Integer(0, 255)),
        catalogue::Field::new("status", "Status (1)", "Whether the answer arrived intact.")
            .kind(<Status as catalogue::Described>::KIND),
        catalogue::Field::new("size", "u8", "The size of `answer`."),
        catalogue::Field::new("answer", "PollAnswer (size)", "What the reader heard.")
            .kind(<PollAnswer as catalogue::Described>::KIND),
    ]);
}

/// What the reader heard in a time slot, told apart by its size.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[repr(usize)]
pub enum PollAnswer<'a> {
    /// A card.
    Card {
        /// The card that answered.
        idm: Idm,
        /// Its chip type and response times.
        pmm: Pmm,
    },
    /// A card that also sent its system code.
    CardWithSystem {
        /// The card that answered.
        idm: Idm,
        /// Its chip type and response times.
        pmm: Pmm,
        /// The system that answered. After request code 2, the card's bit rates instead.
        system_code: u16,
    },
    /// A damaged answer, such as the remains of a collision, or one of any other size.
    Other {
        /// What was received.
        data: &'a [u8],
    },
}

impl<'a> Decode<'a> for PollAnswer<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        cursor.strip_wrapping(
            &[
                wire::codec::Wrapping {
                    prefix: &[0x12, 0x01],
                    size: 16,
                    discards: 1,
                },
                wire::codec::Wrapping {
                    prefix: &[0x14, 0x01],
                    size: 18,
                    discards: 1,
                },
            ],
        );
        match cursor.rest().len() {
            16 => {
                Ok(Self::Card {
                    idm: cursor.read("idm")?,
                    pmm: cursor.read("pmm")?,
                })
            }
            18 => {
                Ok(Self::CardWithSystem {
                    idm: cursor.read("idm")?,
                    pmm: cursor.read("pmm")?,
                    system_code: cursor.read_be("system_code")?,
                })
            }
            _ => {
                Ok(Self::Other {
                    data: cursor.read("data")?,
                })
            }
        }
    }
}

impl Encode for PollAnswer<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        match *self {
            Self::Card { idm, pmm } => {
                writer.write("idm", &idm)?;
                writer.write("pmm", &pmm)
            }
            Self::CardWithSystem { idm, pmm, system_code } => {
                writer.write("idm", &idm)?;
                writer.write("pmm", &pmm)?;
                writer.write_be("system_code", system_code)
            }
            Self::Other { data } => writer.write("data", &data),
        }
    }
}

serde_choice!(PollAnswer<'a> {
    Card "card" {
        idm,
        pmm,
    },
    CardWithSystem "card_with_system" {
        idm,
        pmm,
        system_code,
    },
    Other "other" {
        data,
    },
});

impl catalogue::Described for PollAnswer<'_> {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Choice(&[
        catalogue::Variant::new(
            "card",
            "A card.",
            &[
                catalogue::Field::new("idm", "Idm (8)", "The card that answered.")
                    .kind(<Idm as catalogue::Described>::KIND),
                catalogue::Field::new("pmm", "Pmm (8)", "Its chip type and response times.")
                    .kind(<Pmm as catalogue::Described>::KIND),
            ],
        ),
        catalogue::Variant::new(
            "card_with_system",
            "A card that also sent its system code.",
            &[
                catalogue::Field::new("idm", "Idm (8)", "The card that answered.")
                    .kind(<Idm as catalogue::Described>::KIND),
                catalogue::Field::new("pmm", "Pmm (8)", "Its chip type and response times.")
                    .kind(<Pmm as catalogue::Described>::KIND),
                catalogue::Field::new(
                    "system_code",
                    "u16be",
                    "The system that answered. After request code 2, the card's bit rates instead.",
                )
                .kind(&catalogue::Kind::Integer(0, 65535)),
            ],
        ),
        catalogue::Variant::new(
            "other",
            "A damaged answer, such as the remains of a collision, or one of any other size.",
            &[
                catalogue::Field::new("data", "bytes (rest)", "What was received.")
                    .kind(&catalogue::Kind::Bytes(&[])),
            ],
        ),
    ]);
}
