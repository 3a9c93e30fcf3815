// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Identifies and resets the reader, and controls its lights, buzzer, RF field and keyboard mode.

use crate::wire::{Command, DecodeError, Effect, EncodeError, Request, Response};
use crate::wire::codec::{Cursor, Decode, Encode, Writer, serde_struct};
use super::{Rd220, Status, Timeout};

/// Reads the device ID, which is the reader's address on a shared line.
///
/// Command `00 00`, `Get_Device_ID` in section 2.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 01 00 00 00 05
/// < AA 00 06 01 00 00 00 01 05 03
///     device_id: 5
/// ```
#[doc(alias = "Get_Device_ID")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetDeviceIdRequest;

impl Decode<'_> for GetDeviceIdRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetDeviceIdRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetDeviceIdRequest {});

impl Request for GetDeviceIdRequest {
    type Reader = Rd220;
    type Response<'a> = GetDeviceIdResponse;
    const COMMAND: &'static Command =
        &Command::new("config.get_device_id", 0x00, Effect::Read).in_category(0x00);
}

/// The response to a [`GetDeviceIdRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `device_id` | `u8` | The reader's address. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetDeviceIdResponse {
    /// The reader's address.
    pub device_id: u8,
}

impl Decode<'_> for GetDeviceIdResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            device_id: cursor.read("device_id")?,
        })
    }
}

impl Encode for GetDeviceIdResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("device_id", &self.device_id)
    }
}

serde_struct!(GetDeviceIdResponse {
    device_id,
});

impl Response for GetDeviceIdResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetDeviceIdRequest::COMMAND;
}

/// Changes the reader's address. Every reader also answers requests to address 0.
///
/// Command `00 01`, `Write_Device_ID` in section 2.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `device_id` | `u8` | The new address. From 0 to 127. |
///
/// # Failures
///
/// `setting_not_saved` (30).
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 02 00 00 01 12 14
///     device_id: 18
/// < AA 00 05 02 00 00 01 01 07
/// ```
///
/// Constructed from the layout. The reader cannot save the address.
///
/// ```text
/// < AA 00 05 03 00 00 01 30 37
///     status: setting_not_saved
/// ```
#[doc(alias = "Write_Device_ID")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetDeviceIdRequest {
    /// The new address. From 0 to 127.
    pub device_id: u8,
}

impl Decode<'_> for SetDeviceIdRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            device_id: cursor.read("device_id")?,
        })
    }
}

impl Encode for SetDeviceIdRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.check_range("device_id", self.device_id, 0..=127)?;
        writer.write("device_id", &self.device_id)
    }
}

serde_struct!(SetDeviceIdRequest {
    device_id,
});

impl Request for SetDeviceIdRequest {
    type Reader = Rd220;
    type Response<'a> = SetDeviceIdResponse;
    const COMMAND: &'static Command = &Command::new("config.set_device_id", 0x01, Effect::Write)
        .in_category(0x00)
        .with_empty_response();
}

/// The response to a [`SetDeviceIdRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetDeviceIdResponse;

impl Decode<'_> for SetDeviceIdResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetDeviceIdResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetDeviceIdResponse {});

impl Response for SetDeviceIdResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetDeviceIdRequest::COMMAND;
}

/// Fetches the reply to the previous command, such as one that was sent silently.
///
/// Command `00 02`, `Get_Last_Response` in section 2.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Notes
///
/// *Inferred:* The previous reply's sequence number is not included. After two commands with one
/// opcode, the answer may be about either, and so is no proof that the second one ran. To confirm it:
/// `reader-cli send config get-last-response`.
///
/// # Examples
///
/// Constructed from the layout. The previous command was `iso14443a request`, and found a card.
///
/// ```text
/// > AA 00 04 04 00 00 02 02
/// < AA 00 0A 04 00 00 02 01 0A 10 01 44 03 51
///     category: 10
///     opcode: 16
///     status: ok
///     data: 4403
/// ```
///
/// Constructed from the layout. The previous command was `iso15693 inventory`, and found no tag.
///
/// ```text
/// < AA 00 08 05 00 00 02 01 0D 10 E0 F3
///     category: 13
///     opcode: 16
///     status: no_response
///     data:
/// ```
#[doc(alias = "Get_Last_Response")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetLastResponseRequest;

impl Decode<'_> for GetLastResponseRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetLastResponseRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetLastResponseRequest {});

impl Request for GetLastResponseRequest {
    type Reader = Rd220;
    type Response<'a> = GetLastResponseResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("config.get_last_response", 0x02, Effect::Read).in_category(0x00);
}

/// The response to a [`GetLastResponseRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `category` | `u8` | The previous command's category. |
/// | 1 | 1 | `opcode` | `u8` | The previous command's opcode. |
/// | 2 | 1 | `status` | `Status` | How that command ended. |
/// | 3 | rest | `data` | `bytes` | The payload of its reply. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetLastResponseResponse<'a> {
    /// The previous command's category.
    pub category: u8,
    /// The previous command's opcode.
    pub opcode: u8,
    /// How that command ended.
    pub status: Status,
    /// The payload of its reply.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for GetLastResponseResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self {
            category: cursor.read("category")?,
            opcode: cursor.read("opcode")?,
            status: cursor.read("status")?,
            data: cursor.read("data")?,
        })
    }
}

impl Encode for GetLastResponseResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("category", &self.category)?;
        writer.write("opcode", &self.opcode)?;
        writer.write("status", &self.status)?;
        writer.write("data", &self.data)
    }
}

serde_struct!(GetLastResponseResponse<'a> {
    category,
    opcode,
    status,
    data,
});

impl Response for GetLastResponseResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetLastResponseRequest::COMMAND;
}

/// Tests the line: the reader sends the given bytes back.
///
/// Command `00 03`, `Test_Communication` in section 2.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | Any bytes. |
///
/// # Examples
///
/// Constructed from the layout. A start marker inside the data is not escaped.
///
/// ```text
/// > AA 00 07 06 00 00 03 12 AA 34 8E
///     data: 12AA34
/// < AA 00 08 06 00 00 03 01 12 AA 34 80
///     data: 12AA34
/// ```
///
/// Constructed from the layout. The request was damaged on its way.
///
/// ```text
/// < AA 00 05 07 00 00 03 11 10
///     status: bad_checksum
/// ```
#[doc(alias = "Test_Communication")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct EchoRequest<'a> {
    /// Any bytes.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for EchoRequest<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for EchoRequest<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(EchoRequest<'a> {
    data,
});

impl Request for EchoRequest<'_> {
    type Reader = Rd220;
    type Response<'a> = EchoResponse<'a>;
    const COMMAND: &'static Command =
        &Command::new("config.echo", 0x03, Effect::Read).in_category(0x00);
}

/// The response to a [`EchoRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | rest | `data` | `bytes` | The same bytes. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct EchoResponse<'a> {
    /// The same bytes.
    pub data: &'a [u8],
}

impl<'a> Decode<'a> for EchoResponse<'a> {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(Self { data: cursor.read("data")? })
    }
}

impl Encode for EchoResponse<'_> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

serde_struct!(EchoResponse<'a> {
    data,
});

impl Response for EchoResponse<'_> {
    type Reader = Rd220;
    const COMMAND: &'static Command = EchoRequest::COMMAND;
}

/// Reads the firmware version.
///
/// Command `00 04`, `Get_Firmware_Version` in section 2.2 of the manual. Its effect is `read`: it may
/// be resent.
///
/// # Notes
///
/// *Inferred:* Table 2.2 repeats the command's name where its payload belongs. The request is taken to
/// be empty. To confirm it: `reader-cli send config get-version`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 08 00 00 04 08
/// < AA 00 09 08 00 00 04 01 30 31 30 37 02
///     version: 30313037
/// ```
#[doc(alias = "Get_Firmware_Version")]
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
    type Reader = Rd220;
    type Response<'a> = GetVersionResponse;
    const COMMAND: &'static Command =
        &Command::new("config.get_version", 0x04, Effect::Read).in_category(0x00);
}

/// The response to a [`GetVersionRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 4 | `version` | `bytes` | The version, in an undocumented encoding. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetVersionResponse {
    /// The version, in an undocumented encoding.
    pub version: [u8; 4],
}

impl Decode<'_> for GetVersionResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            version: cursor.read("version")?,
        })
    }
}

impl Encode for GetVersionResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("version", &self.version)
    }
}

serde_struct!(GetVersionResponse {
    version,
});

impl Response for GetVersionResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetVersionRequest::COMMAND;
}

/// Sounds the buzzer.
///
/// Command `00 05`, `Buzzer_Active` in section 2.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `time` | `u8` | For how long, in an undocumented unit. |
///
/// # Notes
///
/// *Inferred:* The request is taken to be one byte, whose unit or numbering the manual does not give.
/// Table 2.3 lists no reply; it is taken to be empty. To confirm it:
/// `reader-cli send config beep --time 10`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 09 00 00 05 0A 03
///     time: 10
/// < AA 00 05 09 00 00 05 01 08
/// ```
#[doc(alias = "Buzzer_Active")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BeepRequest {
    /// For how long, in an undocumented unit.
    pub time: u8,
}

impl Decode<'_> for BeepRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { time: cursor.read("time")? })
    }
}

impl Encode for BeepRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("time", &self.time)
    }
}

serde_struct!(BeepRequest {
    time,
});

impl Request for BeepRequest {
    type Reader = Rd220;
    type Response<'a> = BeepResponse;
    const COMMAND: &'static Command =
        &Command::new("config.beep", 0x05, Effect::Write).in_category(0x00).with_empty_response();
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
    type Reader = Rd220;
    const COMMAND: &'static Command = BeepRequest::COMMAND;
}

/// Activates an LED.
///
/// Command `00 06`, `LED_Active` in section 2.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `led` | `u8` | The number of the LED. |
///
/// # Notes
///
/// *Inferred:* The request is taken to be one byte, whose unit or numbering the manual does not give.
/// Table 2.3 lists no reply; it is taken to be empty. To confirm it:
/// `reader-cli send config beep --time 10`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 0A 00 00 06 02 0B
///     led: 2
/// < AA 00 05 0A 00 00 06 01 08
/// ```
#[doc(alias = "LED_Active")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LedRequest {
    /// The number of the LED.
    pub led: u8,
}

impl Decode<'_> for LedRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { led: cursor.read("led")? })
    }
}

impl Encode for LedRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("led", &self.led)
    }
}

serde_struct!(LedRequest {
    led,
});

impl Request for LedRequest {
    type Reader = Rd220;
    type Response<'a> = LedResponse;
    const COMMAND: &'static Command =
        &Command::new("config.led", 0x06, Effect::Write).in_category(0x00).with_empty_response();
}

/// The response to a [`LedRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LedResponse;

impl Decode<'_> for LedResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for LedResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(LedResponse {});

impl Response for LedResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = LedRequest::COMMAND;
}

/// Blinks the activity LED.
///
/// Command `00 07`, `Active_LED_Blink` in section 2.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `time` | `u8` | For how long, in an undocumented unit. |
///
/// # Notes
///
/// *Inferred:* The request is taken to be one byte, whose unit or numbering the manual does not give.
/// Table 2.3 lists no reply; it is taken to be empty. To confirm it:
/// `reader-cli send config beep --time 10`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 0B 00 00 07 14 1D
///     time: 20
/// < AA 00 05 0B 00 00 07 01 08
/// ```
#[doc(alias = "Active_LED_Blink")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BlinkRequest {
    /// For how long, in an undocumented unit.
    pub time: u8,
}

impl Decode<'_> for BlinkRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { time: cursor.read("time")? })
    }
}

impl Encode for BlinkRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("time", &self.time)
    }
}

serde_struct!(BlinkRequest {
    time,
});

impl Request for BlinkRequest {
    type Reader = Rd220;
    type Response<'a> = BlinkResponse;
    const COMMAND: &'static Command =
        &Command::new("config.blink", 0x07, Effect::Write).in_category(0x00).with_empty_response();
}

/// The response to a [`BlinkRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct BlinkResponse;

impl Decode<'_> for BlinkResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for BlinkResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(BlinkResponse {});

impl Response for BlinkResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = BlinkRequest::COMMAND;
}

/// Reads the mode in which the reader acts as a USB keyboard that types what it reads.
///
/// Command `00 10`, `Get Keypad_Mode` in section 2.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 0C 00 00 10 18
/// < AA 00 06 0C 00 00 10 01 02 19
///     mode: 2
/// ```
#[doc(alias = "Get Keypad_Mode")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetKeypadModeRequest;

impl Decode<'_> for GetKeypadModeRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetKeypadModeRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetKeypadModeRequest {});

impl Request for GetKeypadModeRequest {
    type Reader = Rd220;
    type Response<'a> = GetKeypadModeResponse;
    const COMMAND: &'static Command =
        &Command::new("config.get_keypad_mode", 0x10, Effect::Read).in_category(0x00);
}

/// The response to a [`GetKeypadModeRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `u8` | The mode, as an undocumented code. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetKeypadModeResponse {
    /// The mode, as an undocumented code.
    pub mode: u8,
}

impl Decode<'_> for GetKeypadModeResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { mode: cursor.read("mode")? })
    }
}

impl Encode for GetKeypadModeResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)
    }
}

serde_struct!(GetKeypadModeResponse {
    mode,
});

impl Response for GetKeypadModeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetKeypadModeRequest::COMMAND;
}

/// Sets the mode in which the reader acts as a USB keyboard that types what it reads.
///
/// Command `00 11`, `Set Keypad_Mode` in section 2.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `mode` | `u8` | The mode, as an undocumented code. |
///
/// # Failures
///
/// `setting_not_saved` (30).
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 0D 00 00 11 02 1B
///     mode: 2
/// < AA 00 05 0D 00 00 11 01 18
/// ```
#[doc(alias = "Set Keypad_Mode")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetKeypadModeRequest {
    /// The mode, as an undocumented code.
    pub mode: u8,
}

impl Decode<'_> for SetKeypadModeRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { mode: cursor.read("mode")? })
    }
}

impl Encode for SetKeypadModeRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("mode", &self.mode)
    }
}

serde_struct!(SetKeypadModeRequest {
    mode,
});

impl Request for SetKeypadModeRequest {
    type Reader = Rd220;
    type Response<'a> = SetKeypadModeResponse;
    const COMMAND: &'static Command = &Command::new("config.set_keypad_mode", 0x11, Effect::Write)
        .in_category(0x00)
        .with_empty_response();
}

/// The response to a [`SetKeypadModeRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetKeypadModeResponse;

impl Decode<'_> for SetKeypadModeResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetKeypadModeResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetKeypadModeResponse {});

impl Response for SetKeypadModeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetKeypadModeRequest::COMMAND;
}

/// Reads which type of card the reader looks for as a keyboard.
///
/// Command `00 12`, `Get Keypad_Type` in section 2.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 0E 00 00 12 18
/// < AA 00 06 0E 00 00 12 01 03 18
///     card_type: 3
/// ```
#[doc(alias = "Get Keypad_Type")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetKeypadCardTypeRequest;

impl Decode<'_> for GetKeypadCardTypeRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetKeypadCardTypeRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetKeypadCardTypeRequest {});

impl Request for GetKeypadCardTypeRequest {
    type Reader = Rd220;
    type Response<'a> = GetKeypadCardTypeResponse;
    const COMMAND: &'static Command =
        &Command::new("config.get_keypad_card_type", 0x12, Effect::Read).in_category(0x00);
}

/// The response to a [`GetKeypadCardTypeRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `card_type` | `u8` | The type, as an undocumented code. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetKeypadCardTypeResponse {
    /// The type, as an undocumented code.
    pub card_type: u8,
}

impl Decode<'_> for GetKeypadCardTypeResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            card_type: cursor.read("card_type")?,
        })
    }
}

impl Encode for GetKeypadCardTypeResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("card_type", &self.card_type)
    }
}

serde_struct!(GetKeypadCardTypeResponse {
    card_type,
});

impl Response for GetKeypadCardTypeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetKeypadCardTypeRequest::COMMAND;
}

/// Sets which type of card the reader looks for as a keyboard.
///
/// Command `00 13`, `Set Keypad_Type` in section 2.2 of the manual. Its effect is `write`: it is never
/// resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `card_type` | `u8` | The type, as an undocumented code. |
///
/// # Failures
///
/// `setting_not_saved` (30).
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 0F 00 00 13 03 1A
///     card_type: 3
/// < AA 00 05 0F 00 00 13 01 18
/// ```
#[doc(alias = "Set Keypad_Type")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetKeypadCardTypeRequest {
    /// The type, as an undocumented code.
    pub card_type: u8,
}

impl Decode<'_> for SetKeypadCardTypeRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            card_type: cursor.read("card_type")?,
        })
    }
}

impl Encode for SetKeypadCardTypeRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("card_type", &self.card_type)
    }
}

serde_struct!(SetKeypadCardTypeRequest {
    card_type,
});

impl Request for SetKeypadCardTypeRequest {
    type Reader = Rd220;
    type Response<'a> = SetKeypadCardTypeResponse;
    const COMMAND: &'static Command = &Command::new(
        "config.set_keypad_card_type",
        0x13,
        Effect::Write,
    )
    .in_category(0x00)
    .with_empty_response();
}

/// The response to a [`SetKeypadCardTypeRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetKeypadCardTypeResponse;

impl Decode<'_> for SetKeypadCardTypeResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetKeypadCardTypeResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetKeypadCardTypeResponse {});

impl Response for SetKeypadCardTypeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetKeypadCardTypeRequest::COMMAND;
}

/// Reads the time that the reader takes for each scan as a keyboard.
///
/// Command `00 14`, `Get Keypad_ScanTime` in section 2.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 10 00 00 14 00
/// < AA 00 06 10 00 00 14 01 32 31
///     time: 50
/// ```
#[doc(alias = "Get Keypad_ScanTime")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetKeypadScanTimeRequest;

impl Decode<'_> for GetKeypadScanTimeRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetKeypadScanTimeRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetKeypadScanTimeRequest {});

impl Request for GetKeypadScanTimeRequest {
    type Reader = Rd220;
    type Response<'a> = GetKeypadScanTimeResponse;
    const COMMAND: &'static Command =
        &Command::new("config.get_keypad_scan_time", 0x14, Effect::Read).in_category(0x00);
}

/// The response to a [`GetKeypadScanTimeRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `time` | `u8` | The time, in an undocumented unit. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetKeypadScanTimeResponse {
    /// The time, in an undocumented unit.
    pub time: u8,
}

impl Decode<'_> for GetKeypadScanTimeResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { time: cursor.read("time")? })
    }
}

impl Encode for GetKeypadScanTimeResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("time", &self.time)
    }
}

serde_struct!(GetKeypadScanTimeResponse {
    time,
});

impl Response for GetKeypadScanTimeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetKeypadScanTimeRequest::COMMAND;
}

/// Sets the time that the reader takes for each scan as a keyboard.
///
/// Command `00 15`, `Set Keypad_ScanTime` in section 2.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `time` | `u8` | The time, in an undocumented unit. |
///
/// # Failures
///
/// `setting_not_saved` (30).
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 11 00 00 15 32 33
///     time: 50
/// < AA 00 05 11 00 00 15 01 00
/// ```
#[doc(alias = "Set Keypad_ScanTime")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetKeypadScanTimeRequest {
    /// The time, in an undocumented unit.
    pub time: u8,
}

impl Decode<'_> for SetKeypadScanTimeRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { time: cursor.read("time")? })
    }
}

impl Encode for SetKeypadScanTimeRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("time", &self.time)
    }
}

serde_struct!(SetKeypadScanTimeRequest {
    time,
});

impl Request for SetKeypadScanTimeRequest {
    type Reader = Rd220;
    type Response<'a> = SetKeypadScanTimeResponse;
    const COMMAND: &'static Command = &Command::new(
        "config.set_keypad_scan_time",
        0x15,
        Effect::Write,
    )
    .in_category(0x00)
    .with_empty_response();
}

/// The response to a [`SetKeypadScanTimeRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetKeypadScanTimeResponse;

impl Decode<'_> for SetKeypadScanTimeResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetKeypadScanTimeResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetKeypadScanTimeResponse {});

impl Response for SetKeypadScanTimeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetKeypadScanTimeRequest::COMMAND;
}

/// Reads how long the reader waits before it types the same card again.
///
/// Command `00 16`, `Get Keypad_SameCardTime` in section 2.2 of the manual. Its effect is `read`: it
/// may be resent.
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 12 00 00 16 00
/// < AA 00 06 12 00 00 16 01 64 67
///     time: 100
/// ```
#[doc(alias = "Get Keypad_SameCardTime")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetKeypadSameCardTimeRequest;

impl Decode<'_> for GetKeypadSameCardTimeRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetKeypadSameCardTimeRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetKeypadSameCardTimeRequest {});

impl Request for GetKeypadSameCardTimeRequest {
    type Reader = Rd220;
    type Response<'a> = GetKeypadSameCardTimeResponse;
    const COMMAND: &'static Command =
        &Command::new("config.get_keypad_same_card_time", 0x16, Effect::Read).in_category(0x00);
}

/// The response to a [`GetKeypadSameCardTimeRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `time` | `u8` | The time, in an undocumented unit. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetKeypadSameCardTimeResponse {
    /// The time, in an undocumented unit.
    pub time: u8,
}

impl Decode<'_> for GetKeypadSameCardTimeResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { time: cursor.read("time")? })
    }
}

impl Encode for GetKeypadSameCardTimeResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("time", &self.time)
    }
}

serde_struct!(GetKeypadSameCardTimeResponse {
    time,
});

impl Response for GetKeypadSameCardTimeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetKeypadSameCardTimeRequest::COMMAND;
}

/// Sets how long the reader waits before it types the same card again.
///
/// Command `00 17`, `Set Keypad_SameCardTime` in section 2.2 of the manual. Its effect is `write`: it
/// is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `time` | `u8` | The time, in an undocumented unit. |
///
/// # Failures
///
/// `setting_not_saved` (30).
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 13 00 00 17 64 65
///     time: 100
/// < AA 00 05 13 00 00 17 01 00
/// ```
#[doc(alias = "Set Keypad_SameCardTime")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetKeypadSameCardTimeRequest {
    /// The time, in an undocumented unit.
    pub time: u8,
}

impl Decode<'_> for SetKeypadSameCardTimeRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { time: cursor.read("time")? })
    }
}

impl Encode for SetKeypadSameCardTimeRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("time", &self.time)
    }
}

serde_struct!(SetKeypadSameCardTimeRequest {
    time,
});

impl Request for SetKeypadSameCardTimeRequest {
    type Reader = Rd220;
    type Response<'a> = SetKeypadSameCardTimeResponse;
    const COMMAND: &'static Command = &Command::new(
        "config.set_keypad_same_card_time",
        0x17,
        Effect::Write,
    )
    .in_category(0x00)
    .with_empty_response();
}

/// The response to a [`SetKeypadSameCardTimeRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetKeypadSameCardTimeResponse;

impl Decode<'_> for SetKeypadSameCardTimeResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetKeypadSameCardTimeResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetKeypadSameCardTimeResponse {});

impl Response for SetKeypadSameCardTimeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetKeypadSameCardTimeRequest::COMMAND;
}

/// Reads the time that the reader takes for each keystroke.
///
/// Command `00 18`, `Get Keypad_KeySendTime` in section 2.2 of the manual. Its effect is `read`: it may
/// be resent.
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 14 00 00 18 08
/// < AA 00 06 14 00 00 18 01 08 03
///     time: 8
/// ```
#[doc(alias = "Get Keypad_KeySendTime")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetKeypadKeyTimeRequest;

impl Decode<'_> for GetKeypadKeyTimeRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetKeypadKeyTimeRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetKeypadKeyTimeRequest {});

impl Request for GetKeypadKeyTimeRequest {
    type Reader = Rd220;
    type Response<'a> = GetKeypadKeyTimeResponse;
    const COMMAND: &'static Command =
        &Command::new("config.get_keypad_key_time", 0x18, Effect::Read).in_category(0x00);
}

/// The response to a [`GetKeypadKeyTimeRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `time` | `u8` | The time, in an undocumented unit. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetKeypadKeyTimeResponse {
    /// The time, in an undocumented unit.
    pub time: u8,
}

impl Decode<'_> for GetKeypadKeyTimeResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { time: cursor.read("time")? })
    }
}

impl Encode for GetKeypadKeyTimeResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("time", &self.time)
    }
}

serde_struct!(GetKeypadKeyTimeResponse {
    time,
});

impl Response for GetKeypadKeyTimeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetKeypadKeyTimeRequest::COMMAND;
}

/// Sets the time that the reader takes for each keystroke.
///
/// Command `00 19`, `Set Keypad_KeySendTime` in section 2.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `time` | `u8` | The time, in an undocumented unit. |
///
/// # Failures
///
/// `setting_not_saved` (30).
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 15 00 00 19 08 01
///     time: 8
/// < AA 00 05 15 00 00 19 01 08
/// ```
#[doc(alias = "Set Keypad_KeySendTime")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetKeypadKeyTimeRequest {
    /// The time, in an undocumented unit.
    pub time: u8,
}

impl Decode<'_> for SetKeypadKeyTimeRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self { time: cursor.read("time")? })
    }
}

impl Encode for SetKeypadKeyTimeRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("time", &self.time)
    }
}

serde_struct!(SetKeypadKeyTimeRequest {
    time,
});

impl Request for SetKeypadKeyTimeRequest {
    type Reader = Rd220;
    type Response<'a> = SetKeypadKeyTimeResponse;
    const COMMAND: &'static Command = &Command::new(
        "config.set_keypad_key_time",
        0x19,
        Effect::Write,
    )
    .in_category(0x00)
    .with_empty_response();
}

/// The response to a [`SetKeypadKeyTimeRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetKeypadKeyTimeResponse;

impl Decode<'_> for SetKeypadKeyTimeResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetKeypadKeyTimeResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetKeypadKeyTimeResponse {});

impl Response for SetKeypadKeyTimeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetKeypadKeyTimeRequest::COMMAND;
}

/// Reads how the reader types a card's UID. The codes are undocumented.
///
/// Command `00 1A`, `Get Keypad_SendType` in section 2.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 16 00 00 1A 08
/// < AA 00 08 16 00 00 1A 01 02 01 03 05
///     format: 2
///     reverse: 1
///     add: 3
/// ```
#[doc(alias = "Get Keypad_SendType")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GetKeypadSendTypeRequest;

impl Decode<'_> for GetKeypadSendTypeRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for GetKeypadSendTypeRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(GetKeypadSendTypeRequest {});

impl Request for GetKeypadSendTypeRequest {
    type Reader = Rd220;
    type Response<'a> = GetKeypadSendTypeResponse;
    const COMMAND: &'static Command =
        &Command::new("config.get_keypad_send_type", 0x1A, Effect::Read).in_category(0x00);
}

/// The response to a [`GetKeypadSendTypeRequest`].
///
/// # Response
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `format` | `u8` | The code for the format in which a UID is typed. |
/// | 1 | 1 | `reverse` | `u8` | The code for whether it is typed in reverse. |
/// | 2 | 1 | `add` | `u8` | The code for what is added to it. |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GetKeypadSendTypeResponse {
    /// The code for the format in which a UID is typed.
    pub format: u8,
    /// The code for whether it is typed in reverse.
    pub reverse: u8,
    /// The code for what is added to it.
    pub add: u8,
}

impl Decode<'_> for GetKeypadSendTypeResponse {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            format: cursor.read("format")?,
            reverse: cursor.read("reverse")?,
            add: cursor.read("add")?,
        })
    }
}

impl Encode for GetKeypadSendTypeResponse {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("format", &self.format)?;
        writer.write("reverse", &self.reverse)?;
        writer.write("add", &self.add)
    }
}

serde_struct!(GetKeypadSendTypeResponse {
    format,
    reverse,
    add,
});

impl Response for GetKeypadSendTypeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = GetKeypadSendTypeRequest::COMMAND;
}

/// Sets how the reader types a card's UID. The codes are undocumented.
///
/// Command `00 1B`, `Set Keypad_SendType` in section 2.2 of the manual. Its effect is `write`: it is
/// never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `format` | `u8` | The code for the format in which a UID is typed. |
/// | 1 | 1 | `reverse` | `u8` | The code for whether it is typed in reverse. |
/// | 2 | 1 | `add` | `u8` | The code for what is added to it. |
///
/// # Failures
///
/// `setting_not_saved` (30).
///
/// # Notes
///
/// *Inferred:* The manual names each keypad setting, but gives neither its size nor its values. Each is
/// taken to be one byte; the send type has three. To confirm it:
/// `reader-cli send config get-keypad-send-type`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 07 17 00 00 1B 02 01 03 0B
///     format: 2
///     reverse: 1
///     add: 3
/// < AA 00 05 17 00 00 1B 01 08
/// ```
#[doc(alias = "Set Keypad_SendType")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetKeypadSendTypeRequest {
    /// The code for the format in which a UID is typed.
    pub format: u8,
    /// The code for whether it is typed in reverse.
    pub reverse: u8,
    /// The code for what is added to it.
    pub add: u8,
}

impl Decode<'_> for SetKeypadSendTypeRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            format: cursor.read("format")?,
            reverse: cursor.read("reverse")?,
            add: cursor.read("add")?,
        })
    }
}

impl Encode for SetKeypadSendTypeRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("format", &self.format)?;
        writer.write("reverse", &self.reverse)?;
        writer.write("add", &self.add)
    }
}

serde_struct!(SetKeypadSendTypeRequest {
    format,
    reverse,
    add,
});

impl Request for SetKeypadSendTypeRequest {
    type Reader = Rd220;
    type Response<'a> = SetKeypadSendTypeResponse;
    const COMMAND: &'static Command = &Command::new(
        "config.set_keypad_send_type",
        0x1B,
        Effect::Write,
    )
    .in_category(0x00)
    .with_empty_response();
}

/// The response to a [`SetKeypadSendTypeRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetKeypadSendTypeResponse;

impl Decode<'_> for SetKeypadSendTypeResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetKeypadSendTypeResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetKeypadSendTypeResponse {});

impl Response for SetKeypadSendTypeResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetKeypadSendTypeRequest::COMMAND;
}

/// Resets the reader's radio chip. Configure it for a card technology again afterwards.
///
/// Command `00 20`, `Reset_ASIC` in section 2.2 of the manual. Its effect is `read`: it may be resent.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 18 00 00 20 3C
/// < AA 00 05 18 00 00 20 01 3C
/// ```
#[doc(alias = "Reset_ASIC")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ResetChipRequest;

impl Decode<'_> for ResetChipRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for ResetChipRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(ResetChipRequest {});

impl Request for ResetChipRequest {
    type Reader = Rd220;
    type Response<'a> = ResetChipResponse;
    const COMMAND: &'static Command = &Command::new("config.reset_chip", 0x20, Effect::Read)
        .in_category(0x00)
        .with_empty_response();
}

/// The response to a [`ResetChipRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ResetChipResponse;

impl Decode<'_> for ResetChipResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for ResetChipResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(ResetChipResponse {});

impl Response for ResetChipResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = ResetChipRequest::COMMAND;
}

/// Restarts the reader, and may erase all of its settings.
///
/// Command `00 21`, `Reset_Device` in section 2.2 of the manual. Its effect is `permanent`: it cannot
/// be undone, and is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `option` | `u8` | The kind of reset. `0xFF` may erase all settings. |
///
/// # Notes
///
/// *Inferred:* The manual lists two options, a plain restart and one that also erases every setting,
/// and prints `FF` for both. So the option is a bare number with no default, and the command needs
/// consent. Note down the settings before you try it. To confirm it:
/// `reader-cli send config reset-device --option 0xFF`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 19 00 00 21 FF C2
///     option: 255
/// < AA 00 05 19 00 00 21 01 3C
/// ```
#[doc(alias = "Reset_Device")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ResetDeviceRequest {
    /// The kind of reset. `0xFF` may erase all settings.
    pub option: u8,
}

impl Decode<'_> for ResetDeviceRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            option: cursor.read("option")?,
        })
    }
}

impl Encode for ResetDeviceRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("option", &self.option)
    }
}

serde_struct!(ResetDeviceRequest {
    option,
});

impl Request for ResetDeviceRequest {
    type Reader = Rd220;
    type Response<'a> = ResetDeviceResponse;
    const COMMAND: &'static Command = &Command::new("config.reset_device", 0x21, Effect::Permanent)
        .in_category(0x00)
        .with_empty_response();
}

/// The response to a [`ResetDeviceRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ResetDeviceResponse;

impl Decode<'_> for ResetDeviceResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for ResetDeviceResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(ResetDeviceResponse {});

impl Response for ResetDeviceResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = ResetDeviceRequest::COMMAND;
}

/// Switches the RF field on, which powers the cards in it.
///
/// Command `00 30`, `Turn_RF_Field_On` in section 2.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Notes
///
/// *Inferred:* Table 2.3 calls this opcode `Turn_RF_Field_Off`. Tables 2.1 and 2.2 agree that it
/// switches the field on. To confirm it: `reader-cli send config field-on`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 1A 00 00 30 2E
/// < AA 00 05 1A 00 00 30 01 2E
/// ```
#[doc(alias = "Turn_RF_Field_On")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct FieldOnRequest;

impl Decode<'_> for FieldOnRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for FieldOnRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(FieldOnRequest {});

impl Request for FieldOnRequest {
    type Reader = Rd220;
    type Response<'a> = FieldOnResponse;
    const COMMAND: &'static Command = &Command::new("config.field_on", 0x30, Effect::Read)
        .in_category(0x00)
        .with_empty_response();
}

/// The response to a [`FieldOnRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct FieldOnResponse;

impl Decode<'_> for FieldOnResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for FieldOnResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(FieldOnResponse {});

impl Response for FieldOnResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = FieldOnRequest::COMMAND;
}

/// Switches the RF field off. Cards lose power, and with it any selected, halted or quiet state.
///
/// Command `00 31`, `Turn_RF_Field_Off` in section 2.2 of the manual. Its effect is `read`: it may be
/// resent.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 04 1B 00 00 31 2E
/// < AA 00 05 1B 00 00 31 01 2E
/// ```
#[doc(alias = "Turn_RF_Field_Off")]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct FieldOffRequest;

impl Decode<'_> for FieldOffRequest {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for FieldOffRequest {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(FieldOffRequest {});

impl Request for FieldOffRequest {
    type Reader = Rd220;
    type Response<'a> = FieldOffResponse;
    const COMMAND: &'static Command = &Command::new("config.field_off", 0x31, Effect::Read)
        .in_category(0x00)
        .with_empty_response();
}

/// The response to a [`FieldOffRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct FieldOffResponse;

impl Decode<'_> for FieldOffResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for FieldOffResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(FieldOffResponse {});

impl Response for FieldOffResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = FieldOffRequest::COMMAND;
}

/// Sets how long the reader waits for a card. Send it after a technology's `configure`, which restores
/// the default.
///
/// Command `00 42`, `Set_Timeout_for_Card_Response` in section 2.2 of the manual. Its effect is
/// `write`: it is never resent.
///
/// # Request
///
/// | Offset | Bytes | Field | Type | Meaning |
/// | --- | --- | --- | --- | --- |
/// | 0 | 1 | `timeout` | `Timeout` | How long to wait. |
///
/// # Notes
///
/// *Inferred:* Table 2.1 and several footnotes put this command in category `01`, which table 1.1.3
/// does not know. It is sent in category `00`, as tables 2.2 and 2.3 have it. To confirm it:
/// `reader-cli send config set-timeout --timeout ms_64`.
///
/// # Examples
///
/// Constructed from the layout.
///
/// ```text
/// > AA 00 05 1C 00 00 42 07 5C
///     timeout: ms_64
/// < AA 00 05 1C 00 00 42 01 5A
/// ```
#[doc(alias = "Set_Timeout_for_Card_Response")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SetTimeoutRequest {
    /// How long to wait.
    pub timeout: Timeout,
}

impl Decode<'_> for SetTimeoutRequest {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self {
            timeout: cursor.read("timeout")?,
        })
    }
}

impl Encode for SetTimeoutRequest {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("timeout", &self.timeout)
    }
}

serde_struct!(SetTimeoutRequest {
    timeout,
});

impl Request for SetTimeoutRequest {
    type Reader = Rd220;
    type Response<'a> = SetTimeoutResponse;
    const COMMAND: &'static Command = &Command::new("config.set_timeout", 0x42, Effect::Write)
        .in_category(0x00)
        .with_empty_response();
}

/// The response to a [`SetTimeoutRequest`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SetTimeoutResponse;

impl Decode<'_> for SetTimeoutResponse {
    #[inline]
    fn decode(_: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        Ok(Self)
    }
}

impl Encode for SetTimeoutResponse {
    #[inline]
    fn encode(&self, _: &mut Writer<'_>) -> Result<(), EncodeError> {
        Ok(())
    }
}

serde_struct!(SetTimeoutResponse {});

impl Response for SetTimeoutResponse {
    type Reader = Rd220;
    const COMMAND: &'static Command = SetTimeoutRequest::COMMAND;
}
