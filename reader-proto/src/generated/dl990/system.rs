// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The reader's own settings, identity, user memory, LEDs and buzzer.

use core::fmt;
use crate::wire::{
    Command, DecodeError, Effect, EncodeError, Hex, HexError, Named, Request, Response,
    Text, catalogue,
};
use crate::wire::codec::{
    Cursor, Decode, Encode, Inline, Writer, serde_bytes, serde_enum, serde_struct,
};
use super::Dl990;

/// Gives the reader a new address on the bus. It goes on answering requests to address 0 as well.
///
/// Command `80`, `SetAddress` in section 5.1.1 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `new_address` | `u8` | The address to take. |
///
/// # Failures
///
/// `setting_failed` (81).
///
/// # Notes
///
/// *From the field:* The reply may come from the old address, as in the manual's example, or from the
/// new one.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 02 80 02 80 03
///     new_address: 2
/// < 02 00 02 00 02 00 03
///     address: 2
/// ```
///
/// Constructed from the layout. The reader cannot store the address.
///
/// ```text
/// < 02 00 02 01 81 82 03
///     status: setting_failed
/// ```
///
/// Constructed from the layout. Reader 2 becomes reader 7, and answers from its new address.
///
/// ```text
/// > 02 02 02 80 07 87 03
///     new_address: 7
/// < 02 07 02 00 07 02 03
///     address: 7
/// ```
#[doc(alias = "SetAddress")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetAddressRequest {
    /// The address to take.
    pub new_address: u8,
}

impl Decode<'_> for SetAddressRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            new_address: cursor.read("new_address")?,
        })
    }
}

impl Encode for SetAddressRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("new_address", &self.new_address)
    }
}

serde_struct!(SetAddressRequest {
    new_address,
});

impl Request for SetAddressRequest {
    type Reader = Dl990;
    type Response<'a> = SetAddressResponse;
    const COMMAND: &'static Command = &Command::new("system.set_address", 0x80, Effect::Write);
}

/// The response to a [`SetAddressRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `address` | `u8` | The address that the reader now has. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetAddressResponse {
    /// The address that the reader now has.
    pub address: u8,
}

impl Decode<'_> for SetAddressResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            address: cursor.read("address")?,
        })
    }
}

impl Encode for SetAddressResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("address", &self.address)
    }
}

serde_struct!(SetAddressResponse {
    address,
});

impl Response for SetAddressResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = SetAddressRequest::COMMAND;
}

/// Changes the speed of the serial line. The new speed needs no reset, and the reader keeps it when
/// switched off.
///
/// Command `81`, `SetBaudrate` in section 5.1.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `rate` | `BaudRate` | The speed to use. |
///
/// # Failures
///
/// `setting_failed` (81).
///
/// # Notes
///
/// *From the manual:* The top speed is 115200 baud, as this command's section says. The 1152000 in
/// section 2 is a misprint.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 02 81 01 82 03
///     rate: baud_19200
/// < 02 00 02 00 01 03 03
///     rate: baud_19200
/// ```
///
/// Constructed from the layout. The top speed.
///
/// ```text
/// > 02 00 02 81 04 87 03
///     rate: baud_115200
/// < 02 00 02 00 04 06 03
///     rate: baud_115200
/// ```
#[doc(alias = "SetBaudrate")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetBaudRateRequest {
    /// The speed to use.
    pub rate: BaudRate,
}

impl Decode<'_> for SetBaudRateRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { rate: cursor.read("rate")? })
    }
}

impl Encode for SetBaudRateRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("rate", &self.rate)
    }
}

serde_struct!(SetBaudRateRequest {
    rate,
});

impl Request for SetBaudRateRequest {
    type Reader = Dl990;
    type Response<'a> = SetBaudRateResponse;
    const COMMAND: &'static Command = &Command::new("system.set_baud_rate", 0x81, Effect::Write);
}

/// The response to a [`SetBaudRateRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `rate` | `BaudRate` | The reader's new speed. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetBaudRateResponse {
    /// The reader's new speed.
    pub rate: BaudRate,
}

impl Decode<'_> for SetBaudRateResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { rate: cursor.read("rate")? })
    }
}

impl Encode for SetBaudRateResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("rate", &self.rate)
    }
}

serde_struct!(SetBaudRateResponse {
    rate,
});

impl Response for SetBaudRateResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = SetBaudRateRequest::COMMAND;
}

impl SetBaudRateRequest {
    /// The baud rate that the reader changes to, once it has answered.
    pub fn baud(&self) -> u32 {
        match self.rate {
            BaudRate::Baud9600 => 9600,
            BaudRate::Baud19200 => 19200,
            BaudRate::Baud38400 => 38400,
            BaudRate::Baud57600 => 57600,
            BaudRate::Baud115200 => 115200,
            _ => 9600,
        }
    }
}

/// Replaces the reader's serial number.
///
/// Command `82`, `SetSerNum` in section 5.1.3 of the manual. Its effect is `write`: it is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 8 | `serial_number` | `SerialNumber` | The number to store. |
///
/// # Failures
///
/// `setting_failed` (81).
///
/// # Notes
///
/// *From the manual's example:* The manual's byte positions for the serial number are off. It has eight
/// bytes, which are all of the request that sets it and follow the address in the reply that returns
/// it.
///
/// # Examples
///
/// From the manual, repaired. The request's checksum is printed as `89`.
///
/// ```text
/// > 02 00 09 82 02 03 02 03 02 03 02 03 8B 03
///     serial_number: 0203020302030203
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "SetSerNum")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetSerialNumberRequest {
    /// The number to store.
    pub serial_number: SerialNumber,
}

impl Decode<'_> for SetSerialNumberRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            serial_number: cursor.read("serial_number")?,
        })
    }
}

impl Encode for SetSerialNumberRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("serial_number", &self.serial_number)
    }
}

serde_struct!(SetSerialNumberRequest {
    serial_number,
});

impl Request for SetSerialNumberRequest {
    type Reader = Dl990;
    type Response<'a> = SetSerialNumberResponse;
    const COMMAND: &'static Command =
        &Command::new("system.set_serial_number", 0x82, Effect::Write).with_empty_response();
}

/// The response to a [`SetSerialNumberRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetSerialNumberResponse;

impl Decode<'_> for SetSerialNumberResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetSerialNumberResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetSerialNumberResponse {});

impl Response for SetSerialNumberResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = SetSerialNumberRequest::COMMAND;
}

/// Returns the reader's address and serial number.
///
/// Command `83`, `GetSerNum` in section 5.1.4 of the manual. Its effect is `read`: it may be resent.
///
/// # Notes
///
/// *From the manual's example:* The manual's byte positions for the serial number are off. It has eight
/// bytes, which are all of the request that sets it and follow the address in the reply that returns
/// it.
///
/// # Examples
///
/// From the manual.
///
/// ```text
/// > 02 00 01 83 82 03
/// < 02 00 0A 00 00 02 03 02 03 02 03 02 03 0A 03
///     address: 0
///     serial_number: 0203020302030203
/// ```
#[doc(alias = "GetSerNum")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetSerialNumberRequest;

impl Decode<'_> for GetSerialNumberRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetSerialNumberRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetSerialNumberRequest {});

impl Request for GetSerialNumberRequest {
    type Reader = Dl990;
    type Response<'a> = GetSerialNumberResponse;
    const COMMAND: &'static Command = &Command::new("system.get_serial_number", 0x83, Effect::Read);
}

/// The response to a [`GetSerialNumberRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `address` | `u8` | The reader's address on the bus. |
/// | 1 | 8 | `serial_number` | `SerialNumber` | The reader's serial number. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetSerialNumberResponse {
    /// The reader's address on the bus.
    pub address: u8,
    /// The reader's serial number.
    pub serial_number: SerialNumber,
}

impl Decode<'_> for GetSerialNumberResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            address: cursor.read("address")?,
            serial_number: cursor.read("serial_number")?,
        })
    }
}

impl Encode for GetSerialNumberResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("address", &self.address)?;
        writer.write("serial_number", &self.serial_number)
    }
}

serde_struct!(GetSerialNumberResponse {
    address,
    serial_number,
});

impl Response for GetSerialNumberResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = GetSerialNumberRequest::COMMAND;
}

/// Stores your own data in one of the reader's four areas of 120 bytes.
///
/// Command `84`, `SetUserInfo` in section 5.1.5 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `area` | `u8` | Which of the reader's four user areas. From 0 to 3. |
/// | 1 | 1 | `length` | `u8` | The size of `data`. Derived. |
/// | 2 | length | `data` | `bytes` | The bytes to store. From 1 to 120 bytes. |
///
/// # Failures
///
/// `setting_failed` (81).
///
/// # Notes
///
/// *From the manual's example:* The manual asks for a length below 120, but its examples move exactly
/// 120 bytes: a whole area.
///
/// # Examples
///
/// From the manual, repaired. The printed request breaks off. Its data is what section 5.1.6 reads
/// back.
///
/// ```text
/// > 02 00 7B 84 01 78 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55
///   02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55
///   02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55
///   02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 86 03
///     area: 1
///     data: 025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255
/// < 02 00 02 00 80 82 03
/// ```
///
/// Constructed from the layout. Less than a whole area.
///
/// ```text
/// > 02 00 07 84 03 04 44 6F 6F 72 B2 03
///     area: 3
///     data: 446F6F72
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "SetUserInfo")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetUserDataRequest<'a> {
    /// Which of the reader's four user areas. From 0 to 3.
    pub area: u8,
    /// The bytes to store. From 1 to 120 bytes.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for SetUserDataRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let area = cursor.read("area")?;
        let length: u8 = cursor.read("length")?;
        let data = cursor.sized("data", length)?;
        Ok(Self { area, data })
    }
}

impl Encode for SetUserDataRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.check_range("area", self.area, 0..=3)?;
        writer.write("area", &self.area)?;
        writer.check_length("data", self.data.len(), 1..=120)?;
        writer.write("length", &writer.size::<u8>("data", &self.data)?)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(SetUserDataRequest<'a> {
    area,
    data,
});

impl Request for SetUserDataRequest<'_> {
    type Reader = Dl990;
    type Response<'a> = SetUserDataResponse;
    const COMMAND: &'static Command =
        &Command::new("system.set_user_data", 0x84, Effect::Write).with_empty_response();
}

/// The response to a [`SetUserDataRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetUserDataResponse;

impl Decode<'_> for SetUserDataResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetUserDataResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetUserDataResponse {});

impl Response for SetUserDataResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = SetUserDataRequest::COMMAND;
}

/// Returns the data that is stored in one of the reader's user areas.
///
/// Command `85`, `GetUserInfo` in section 5.1.6 of the manual. Its effect is `read`: it may be resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `area` | `u8` | Which of the reader's four user areas. From 0 to 3. |
/// | 1 | 1 | `length` | `u8` | How much to read. From 1 to 120 bytes. Default: `120`. |
///
/// # Notes
///
/// *From the manual's example:* The manual asks for a length below 120, but its examples move exactly
/// 120 bytes: a whole area.
///
/// # Examples
///
/// From the manual, repaired. Part of the reply's repeating data is lost in print.
///
/// ```text
/// > 02 00 03 85 01 78 FF 03
///     area: 1
///     length: 120
/// < 02 00 79 00 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55
///   02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55
///   02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55
///   02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 79 03
///     data: 025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255025502550255
/// ```
///
/// Constructed from the layout. A stored `80` is data, though the frame looks like a reply with nothing
/// to return.
///
/// ```text
/// > 02 00 03 85 00 01 87 03
///     area: 0
///     length: 1
/// < 02 00 02 00 80 82 03
///     data: 80
/// ```
#[doc(alias = "GetUserInfo")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetUserDataRequest {
    /// Which of the reader's four user areas. From 0 to 3.
    pub area: u8,
    /// How much to read. From 1 to 120 bytes. Default: `120`.
    pub length: u8,
}

impl Decode<'_> for GetUserDataRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            area: cursor.read("area")?,
            length: cursor.read("length")?,
        })
    }
}

impl Encode for GetUserDataRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.check_range("area", self.area, 0..=3)?;
        writer.write("area", &self.area)?;
        writer.check_range("length", self.length, 1..=120)?;
        writer.write("length", &self.length)
    }
}

serde_struct!(GetUserDataRequest {
    area,
    length = 120,
});

impl Request for GetUserDataRequest {
    type Reader = Dl990;
    type Response<'a> = GetUserDataResponse<'a>;
    const COMMAND: &'static Command = &Command::new("system.get_user_data", 0x85, Effect::Read);
}

/// The response to a [`GetUserDataRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | The stored bytes. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetUserDataResponse<'a> {
    /// The stored bytes.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for GetUserDataResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for GetUserDataResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(GetUserDataResponse<'a> {
    data,
});

impl Response for GetUserDataResponse<'_> {
    type Reader = Dl990;
    const COMMAND: &'static Command = GetUserDataRequest::COMMAND;
}

/// Returns the version of the reader's firmware.
///
/// Command `86`, `Get_VersionNum` in section 5.1.7 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Notes
///
/// *From the field:* The text has no fixed length: six characters in the manual, 16 on other units. It
/// need not be UTF-8.
///
/// # Examples
///
/// From the manual. The version is `RDM810`.
///
/// ```text
/// > 02 00 01 86 87 03
/// < 02 00 07 00 52 44 4D 38 31 30 65 03
///     version: 52444D383130
/// ```
///
/// Constructed from the layout. The reader refuses the command as unknown.
///
/// ```text
/// < 02 00 02 01 8F 8C 03
///     status: unknown_command
/// ```
#[doc(alias = "Get_VersionNum")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetVersionRequest;

impl Decode<'_> for GetVersionRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetVersionRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetVersionRequest {});

impl Request for GetVersionRequest {
    type Reader = Dl990;
    type Response<'a> = GetVersionResponse<'a>;
    const COMMAND: &'static Command = &Command::new("system.get_version", 0x86, Effect::Read);
}

/// The response to a [`GetVersionRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `version` | `text` | The version, such as `RDM810`. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetVersionResponse<'a> {
    /// The version, such as `RDM810`.
    pub version: Text<&'a [u8]>,
}

impl<'a> Decode<'a> for GetVersionResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            version: cursor.read("version")?,
        })
    }
}

impl Encode for GetVersionResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("version", &self.version)
    }
}

serde_struct!(GetVersionResponse<'a> {
    version,
});

impl Response for GetVersionResponse<'_> {
    type Reader = Dl990;
    const COMMAND: &'static Command = GetVersionRequest::COMMAND;
}

/// Blinks the first of two LEDs. A reader with a single LED supports only `blink_led2`.
///
/// Command `87`, `Control_Led1` in section 5.1.8 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `on_time` | `u8` | A pulse's length, in ticks of 20 ms. From 0 to 50 ticks. |
/// | 1 | 1 | `cycles` | `u8` | How many pulses to give, one each second. Default: `1`. |
///
/// # Failures
///
/// `setting_failed` (81).
///
/// # Notes
///
/// *Inferred:* The manual asks for an on-time below 50. Here 50 is allowed too, since it fills the
/// one-second cycle exactly. To confirm it:
/// `reader-cli send system blink-led2 --on-time 50 --cycles 2`.
///
/// # Examples
///
/// From the manual. Ten flashes of 480 ms.
///
/// ```text
/// > 02 00 03 87 18 0A 96 03
///     on_time: 24
///     cycles: 10
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "Control_Led1")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BlinkLed1Request {
    /// A pulse's length, in ticks of 20 ms. From 0 to 50 ticks.
    pub on_time: u8,
    /// How many pulses to give, one each second. Default: `1`.
    pub cycles: u8,
}

impl Decode<'_> for BlinkLed1Request {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            on_time: cursor.read("on_time")?,
            cycles: cursor.read("cycles")?,
        })
    }
}

impl Encode for BlinkLed1Request {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.check_range("on_time", self.on_time, 0..=50)?;
        writer.write("on_time", &self.on_time)?;
        writer.write("cycles", &self.cycles)
    }
}

serde_struct!(BlinkLed1Request {
    on_time,
    cycles = 1,
});

impl Request for BlinkLed1Request {
    type Reader = Dl990;
    type Response<'a> = BlinkLed1Response;
    const COMMAND: &'static Command =
        &Command::new("system.blink_led1", 0x87, Effect::Write).with_empty_response();
}

/// The response to a [`BlinkLed1Request`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct BlinkLed1Response;

impl Decode<'_> for BlinkLed1Response {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for BlinkLed1Response {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(BlinkLed1Response {});

impl Response for BlinkLed1Response {
    type Reader = Dl990;
    const COMMAND: &'static Command = BlinkLed1Request::COMMAND;
}

/// Blinks the second LED, or the only one.
///
/// Command `88`, `Control_Led2` in section 5.1.9 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `on_time` | `u8` | A pulse's length, in ticks of 20 ms. From 0 to 50 ticks. |
/// | 1 | 1 | `cycles` | `u8` | How many pulses to give, one each second. Default: `1`. |
///
/// # Failures
///
/// `setting_failed` (81).
///
/// # Notes
///
/// *Inferred:* The manual asks for an on-time below 50. Here 50 is allowed too, since it fills the
/// one-second cycle exactly. To confirm it:
/// `reader-cli send system blink-led2 --on-time 50 --cycles 2`.
///
/// # Examples
///
/// From the manual. Ten flashes of 480 ms.
///
/// ```text
/// > 02 00 03 88 18 0A 99 03
///     on_time: 24
///     cycles: 10
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "Control_Led2")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BlinkLed2Request {
    /// A pulse's length, in ticks of 20 ms. From 0 to 50 ticks.
    pub on_time: u8,
    /// How many pulses to give, one each second. Default: `1`.
    pub cycles: u8,
}

impl Decode<'_> for BlinkLed2Request {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            on_time: cursor.read("on_time")?,
            cycles: cursor.read("cycles")?,
        })
    }
}

impl Encode for BlinkLed2Request {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.check_range("on_time", self.on_time, 0..=50)?;
        writer.write("on_time", &self.on_time)?;
        writer.write("cycles", &self.cycles)
    }
}

serde_struct!(BlinkLed2Request {
    on_time,
    cycles = 1,
});

impl Request for BlinkLed2Request {
    type Reader = Dl990;
    type Response<'a> = BlinkLed2Response;
    const COMMAND: &'static Command =
        &Command::new("system.blink_led2", 0x88, Effect::Write).with_empty_response();
}

/// The response to a [`BlinkLed2Request`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct BlinkLed2Response;

impl Decode<'_> for BlinkLed2Response {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for BlinkLed2Response {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(BlinkLed2Response {});

impl Response for BlinkLed2Response {
    type Reader = Dl990;
    const COMMAND: &'static Command = BlinkLed2Request::COMMAND;
}

/// Sounds the buzzer.
///
/// Command `89`, `SetBuzzer` in section 5.1.10 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `on_time` | `u8` | A pulse's length, in ticks of 20 ms. From 0 to 50 ticks. |
/// | 1 | 1 | `cycles` | `u8` | How many pulses to give, one each second. Default: `1`. |
///
/// # Failures
///
/// `setting_failed` (81).
///
/// # Notes
///
/// *Inferred:* The manual asks for an on-time below 50. Here 50 is allowed too, since it fills the
/// one-second cycle exactly. To confirm it:
/// `reader-cli send system blink-led2 --on-time 50 --cycles 2`.
///
/// # Examples
///
/// From the manual. Ten beeps of 480 ms.
///
/// ```text
/// > 02 00 03 89 18 0A 98 03
///     on_time: 24
///     cycles: 10
/// < 02 00 02 00 80 82 03
/// ```
///
/// Constructed from the layout. One beep of a second. The request has the markers `AA` and `BB`, and
/// the reply has `02` and `03`.
///
/// ```text
/// > AA 00 03 89 32 01 B9 BB
///     on_time: 50
///     cycles: 1
/// < 02 00 02 00 80 82 03
/// ```
#[doc(alias = "SetBuzzer")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BeepRequest {
    /// A pulse's length, in ticks of 20 ms. From 0 to 50 ticks.
    pub on_time: u8,
    /// How many pulses to give, one each second. Default: `1`.
    pub cycles: u8,
}

impl Decode<'_> for BeepRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            on_time: cursor.read("on_time")?,
            cycles: cursor.read("cycles")?,
        })
    }
}

impl Encode for BeepRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.check_range("on_time", self.on_time, 0..=50)?;
        writer.write("on_time", &self.on_time)?;
        writer.write("cycles", &self.cycles)
    }
}

serde_struct!(BeepRequest {
    on_time,
    cycles = 1,
});

impl Request for BeepRequest {
    type Reader = Dl990;
    type Response<'a> = BeepResponse;
    const COMMAND: &'static Command =
        &Command::new("system.beep", 0x89, Effect::Write).with_empty_response();
}

/// The response to a [`BeepRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct BeepResponse;

impl Decode<'_> for BeepResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for BeepResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(BeepResponse {});

impl Response for BeepResponse {
    type Reader = Dl990;
    const COMMAND: &'static Command = BeepRequest::COMMAND;
}

/// A speed of the serial line. The reader takes any other code as 9600 baud.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BaudRate {
    /// 9600 baud, the factory setting. Code `0x00`.
    Baud9600,
    /// 19200 baud. Code `0x01`.
    Baud19200,
    /// 38400 baud. Code `0x02`.
    Baud38400,
    /// 57600 baud. Code `0x03`.
    Baud57600,
    /// 115200 baud. Code `0x04`.
    Baud115200,
    /// A code that the spec does not name.
    Unknown(u8),
}

impl From<u8> for BaudRate {
    #[inline]
    fn from(code: u8) -> Self {
        match code {
            0x00 => Self::Baud9600,
            0x01 => Self::Baud19200,
            0x02 => Self::Baud38400,
            0x03 => Self::Baud57600,
            0x04 => Self::Baud115200,
            _ => Self::Unknown(code),
        }
    }
}

impl From<BaudRate> for u8 {
    #[inline]
    fn from(value: BaudRate) -> Self {
        match value {
            BaudRate::Baud9600 => 0x00,
            BaudRate::Baud19200 => 0x01,
            BaudRate::Baud38400 => 0x02,
            BaudRate::Baud57600 => 0x03,
            BaudRate::Baud115200 => 0x04,
            BaudRate::Unknown(code) => code,
        }
    }
}

impl Named for BaudRate {
    const ALL: &'static [Self] =
        &[Self::Baud9600, Self::Baud19200, Self::Baud38400, Self::Baud57600, Self::Baud115200];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Baud9600 => Some("baud_9600"),
            Self::Baud19200 => Some("baud_19200"),
            Self::Baud38400 => Some("baud_38400"),
            Self::Baud57600 => Some("baud_57600"),
            Self::Baud115200 => Some("baud_115200"),
            Self::Unknown(_) => None,
        }
    }
}

impl fmt::Display for BaudRate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Baud9600 => f.write_str("9600 baud, the factory setting"),
            Self::Baud19200 => f.write_str("19200 baud"),
            Self::Baud38400 => f.write_str("38400 baud"),
            Self::Baud57600 => f.write_str("57600 baud"),
            Self::Baud115200 => f.write_str("115200 baud"),
            Self::Unknown(code) => write!(f, "unknown value {code:#04X}"),
        }
    }
}

impl Decode<'_> for BaudRate {
    const PLAIN_SIZE: Option<usize> = Some(1);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        u8::decode(cursor).map(Self::from)
    }
}

impl Encode for BaudRate {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

serde_enum!(BaudRate : u8);

impl catalogue::Described for BaudRate {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(&[
        catalogue::Value::new("baud_9600", 0x00, "9600 baud, the factory setting."),
        catalogue::Value::new("baud_19200", 0x01, "19200 baud."),
        catalogue::Value::new("baud_38400", 0x02, "38400 baud."),
        catalogue::Value::new("baud_57600", 0x03, "57600 baud."),
        catalogue::Value::new("baud_115200", 0x04, "115200 baud."),
    ]);
}

/// A reader's serial number, which its owner can change.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(align(8))]
pub struct SerialNumber([u8; 8]);

impl SerialNumber {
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

impl From<[u8; 8]> for SerialNumber {
    fn from(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }
}

impl core::str::FromStr for SerialNumber {
    type Err = HexError;

    fn from_str(hex: &str) -> Result<Self, HexError> {
        Inline::parse(hex, &[8]).map(|bytes| Self(bytes.into_array()))
    }
}

impl Decode<'_> for SerialNumber {
    const PLAIN_SIZE: Option<usize> = Some(8);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Decode::decode(cursor).map(Self)
    }
}

impl Encode for SerialNumber {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

impl AsRef<[u8]> for SerialNumber {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for SerialNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for SerialNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SerialNumber({self})")
    }
}

serde_bytes!(SerialNumber);

impl catalogue::Described for SerialNumber {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Bytes(&[8]);
}
