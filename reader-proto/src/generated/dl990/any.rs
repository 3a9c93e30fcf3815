// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The enums of all requests and all responses.

use crate::wire::{
    AnyMessage, Command, CommandId, DecodeError, EncodeError, Request, Response, Unknown,
};
use crate::wire::codec::{Cursor, Decode, Encode, Writer, serde_any};
use super::{iso14443a, iso14443b, iso15693, mifare, system};

/// Any request of the DL990.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnyRequest<'a> {
    /// Asks the cards in the field to answer, which readies them for `anticollision`. A card that has just
    /// answered, or is active, misses one such request.
    Iso14443aRequest(iso14443a::RequestRequest),
    /// Singles out one of the cards that answered `request`, and returns the first cascade level of its
    /// UID.
    Iso14443aAnticollision(iso14443a::AnticollisionRequest),
    /// Selects a card by the first cascade level of its UID.
    Iso14443aSelect(iso14443a::SelectRequest),
    /// Halts the selected card. Until it leaves the field, only a request for all cards wakes it.
    Iso14443aHalt(iso14443a::HaltRequest),
    /// Asks the cards in the field to answer, and returns the answer of one.
    Iso14443bRequest(iso14443b::RequestRequest),
    /// Singles out one of the cards that are not halted.
    Iso14443bAnticollision(iso14443b::AnticollisionRequest),
    /// Selects a card that has answered a request. The reader chooses the parameters of the link.
    Iso14443bAttrib(iso14443b::AttribRequest),
    /// Finds a card and selects it: `request` and `attrib` in one step.
    Iso14443bActivate(iso14443b::ActivateRequest),
    /// Passes any command to the selected card, and returns its answer.
    Iso14443bTransceive(iso14443b::TransceiveRequest<'a>),
    /// Lists the tags in the field, apart from quiet ones. If there is none, it fails with `no_card`.
    Iso15693Inventory(iso15693::InventoryRequest<'a>),
    /// Reads consecutive blocks. With the `option` flag, each block comes after a byte with its security
    /// status.
    Iso15693Read(iso15693::ReadRequest),
    /// Writes consecutive blocks. Most tags, Tag-it and ICODE among them, take only one at a time.
    Iso15693Write(iso15693::WriteRequest<'a>),
    /// Makes a block read-only for good.
    Iso15693LockBlock(iso15693::LockBlockRequest),
    /// Makes a tag ignore inventories and requests without its UID, until it is selected, is reset or
    /// leaves the field.
    Iso15693StayQuiet(iso15693::StayQuietRequest),
    /// Selects a tag, so that it obeys requests with the `selected` flag. A tag that was selected before
    /// becomes ready.
    Iso15693Select(iso15693::SelectRequest),
    /// Returns a tag to the ready state. Give the UID of a quiet tag, or set the `selected` flag for the
    /// selected one.
    Iso15693ResetToReady(iso15693::ResetToReadyRequest),
    /// Sets a tag's application family identifier (AFI), by which an inventory can pick tags.
    Iso15693WriteAfi(iso15693::WriteAfiRequest),
    /// Makes a tag's application family identifier (AFI) read-only for good.
    Iso15693LockAfi(iso15693::LockAfiRequest),
    /// Sets a tag's data storage format identifier (DSFID), which says how its memory is organised.
    Iso15693WriteDsfid(iso15693::WriteDsfidRequest),
    /// Makes a tag's data storage format identifier (DSFID) read-only for good.
    Iso15693LockDsfid(iso15693::LockDsfidRequest),
    /// Returns a tag's UID and, as far as the tag tells them, its DSFID, AFI, memory size and chip.
    Iso15693GetSystemInformation(iso15693::GetSystemInformationRequest),
    /// Tells which of a run of blocks are locked.
    Iso15693GetBlockSecurity(iso15693::GetBlockSecurityRequest),
    /// Passes any request to a tag, and returns its answer. Both start with their flags, and neither
    /// includes the CRC.
    Iso15693Transceive(iso15693::TransceiveRequest<'a>),
    /// Reads up to four consecutive blocks of a sector.
    MifareRead(mifare::ReadRequest),
    /// Writes up to four consecutive blocks of a sector.
    MifareWrite(mifare::WriteRequest<'a>),
    /// Sets up a sector to keep a value. This overwrites its block 1 with the value, and its block 2 with a
    /// backup.
    MifareInitValue(mifare::InitValueRequest),
    /// Subtracts an amount from the value kept in a sector.
    MifareDecrement(mifare::DecrementRequest),
    /// Adds an amount to the value kept in a sector.
    MifareIncrement(mifare::IncrementRequest),
    /// Finds and selects an ISO 14443 A card, and returns its UID.
    MifareGetUid(mifare::GetUidRequest),
    /// Passes any command to an ISO 14443 A card, and returns its answer.
    MifareTransceive(mifare::TransceiveRequest<'a>),
    /// Gives the reader a new address on the bus. It goes on answering requests to address 0 as well.
    SystemSetAddress(system::SetAddressRequest),
    /// Changes the speed of the serial line. The new speed needs no reset, and the reader keeps it when
    /// switched off.
    SystemSetBaudRate(system::SetBaudRateRequest),
    /// Replaces the reader's serial number.
    SystemSetSerialNumber(system::SetSerialNumberRequest),
    /// Returns the reader's address and serial number.
    SystemGetSerialNumber(system::GetSerialNumberRequest),
    /// Stores your own data in one of the reader's four areas of 120 bytes.
    SystemSetUserData(system::SetUserDataRequest<'a>),
    /// Returns the data that is stored in one of the reader's user areas.
    SystemGetUserData(system::GetUserDataRequest),
    /// Returns the version of the reader's firmware.
    SystemGetVersion(system::GetVersionRequest),
    /// Blinks the first of two LEDs. A reader with a single LED supports only `blink_led2`.
    SystemBlinkLed1(system::BlinkLed1Request),
    /// Blinks the second LED, or the only one.
    SystemBlinkLed2(system::BlinkLed2Request),
    /// Sounds the buzzer.
    SystemBeep(system::BeepRequest),
    /// A command that the spec does not have.
    Unknown(Unknown<'a>),
}

impl<'a> AnyMessage<'a> for AnyRequest<'a> {
    fn identify(&self) -> Result<&'static Command, CommandId> {
        match self {
            Self::Iso14443aRequest(_) => {
                Ok(<iso14443a::RequestRequest as Request>::COMMAND)
            }
            Self::Iso14443aAnticollision(_) => {
                Ok(<iso14443a::AnticollisionRequest as Request>::COMMAND)
            }
            Self::Iso14443aSelect(_) => {
                Ok(<iso14443a::SelectRequest as Request>::COMMAND)
            }
            Self::Iso14443aHalt(_) => Ok(<iso14443a::HaltRequest as Request>::COMMAND),
            Self::Iso14443bRequest(_) => {
                Ok(<iso14443b::RequestRequest as Request>::COMMAND)
            }
            Self::Iso14443bAnticollision(_) => {
                Ok(<iso14443b::AnticollisionRequest as Request>::COMMAND)
            }
            Self::Iso14443bAttrib(_) => {
                Ok(<iso14443b::AttribRequest as Request>::COMMAND)
            }
            Self::Iso14443bActivate(_) => {
                Ok(<iso14443b::ActivateRequest as Request>::COMMAND)
            }
            Self::Iso14443bTransceive(_) => {
                Ok(<iso14443b::TransceiveRequest as Request>::COMMAND)
            }
            Self::Iso15693Inventory(_) => {
                Ok(<iso15693::InventoryRequest as Request>::COMMAND)
            }
            Self::Iso15693Read(_) => Ok(<iso15693::ReadRequest as Request>::COMMAND),
            Self::Iso15693Write(_) => Ok(<iso15693::WriteRequest as Request>::COMMAND),
            Self::Iso15693LockBlock(_) => {
                Ok(<iso15693::LockBlockRequest as Request>::COMMAND)
            }
            Self::Iso15693StayQuiet(_) => {
                Ok(<iso15693::StayQuietRequest as Request>::COMMAND)
            }
            Self::Iso15693Select(_) => Ok(<iso15693::SelectRequest as Request>::COMMAND),
            Self::Iso15693ResetToReady(_) => {
                Ok(<iso15693::ResetToReadyRequest as Request>::COMMAND)
            }
            Self::Iso15693WriteAfi(_) => {
                Ok(<iso15693::WriteAfiRequest as Request>::COMMAND)
            }
            Self::Iso15693LockAfi(_) => {
                Ok(<iso15693::LockAfiRequest as Request>::COMMAND)
            }
            Self::Iso15693WriteDsfid(_) => {
                Ok(<iso15693::WriteDsfidRequest as Request>::COMMAND)
            }
            Self::Iso15693LockDsfid(_) => {
                Ok(<iso15693::LockDsfidRequest as Request>::COMMAND)
            }
            Self::Iso15693GetSystemInformation(_) => {
                Ok(<iso15693::GetSystemInformationRequest as Request>::COMMAND)
            }
            Self::Iso15693GetBlockSecurity(_) => {
                Ok(<iso15693::GetBlockSecurityRequest as Request>::COMMAND)
            }
            Self::Iso15693Transceive(_) => {
                Ok(<iso15693::TransceiveRequest as Request>::COMMAND)
            }
            Self::MifareRead(_) => Ok(<mifare::ReadRequest as Request>::COMMAND),
            Self::MifareWrite(_) => Ok(<mifare::WriteRequest as Request>::COMMAND),
            Self::MifareInitValue(_) => {
                Ok(<mifare::InitValueRequest as Request>::COMMAND)
            }
            Self::MifareDecrement(_) => {
                Ok(<mifare::DecrementRequest as Request>::COMMAND)
            }
            Self::MifareIncrement(_) => {
                Ok(<mifare::IncrementRequest as Request>::COMMAND)
            }
            Self::MifareGetUid(_) => Ok(<mifare::GetUidRequest as Request>::COMMAND),
            Self::MifareTransceive(_) => {
                Ok(<mifare::TransceiveRequest as Request>::COMMAND)
            }
            Self::SystemSetAddress(_) => {
                Ok(<system::SetAddressRequest as Request>::COMMAND)
            }
            Self::SystemSetBaudRate(_) => {
                Ok(<system::SetBaudRateRequest as Request>::COMMAND)
            }
            Self::SystemSetSerialNumber(_) => {
                Ok(<system::SetSerialNumberRequest as Request>::COMMAND)
            }
            Self::SystemGetSerialNumber(_) => {
                Ok(<system::GetSerialNumberRequest as Request>::COMMAND)
            }
            Self::SystemSetUserData(_) => {
                Ok(<system::SetUserDataRequest as Request>::COMMAND)
            }
            Self::SystemGetUserData(_) => {
                Ok(<system::GetUserDataRequest as Request>::COMMAND)
            }
            Self::SystemGetVersion(_) => {
                Ok(<system::GetVersionRequest as Request>::COMMAND)
            }
            Self::SystemBlinkLed1(_) => {
                Ok(<system::BlinkLed1Request as Request>::COMMAND)
            }
            Self::SystemBlinkLed2(_) => {
                Ok(<system::BlinkLed2Request as Request>::COMMAND)
            }
            Self::SystemBeep(_) => Ok(<system::BeepRequest as Request>::COMMAND),
            Self::Unknown(unknown) => Err(unknown.id),
        }
    }

    fn why_permanent(&self) -> Option<&'static str> {
        match self {
            Self::MifareWrite(request) => Request::why_permanent(request),
            _ => None,
        }
    }

    fn decode(id: CommandId, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        match (id.category, id.opcode) {
            (None, 0x03) => Decode::decode(cursor).map(Self::Iso14443aRequest),
            (None, 0x04) => Decode::decode(cursor).map(Self::Iso14443aAnticollision),
            (None, 0x05) => Decode::decode(cursor).map(Self::Iso14443aSelect),
            (None, 0x06) => Decode::decode(cursor).map(Self::Iso14443aHalt),
            (None, 0x09) => Decode::decode(cursor).map(Self::Iso14443bRequest),
            (None, 0x0A) => Decode::decode(cursor).map(Self::Iso14443bAnticollision),
            (None, 0x0B) => Decode::decode(cursor).map(Self::Iso14443bAttrib),
            (None, 0x0C) => Decode::decode(cursor).map(Self::Iso14443bActivate),
            (None, 0x0D) => Decode::decode(cursor).map(Self::Iso14443bTransceive),
            (None, 0x10) => Decode::decode(cursor).map(Self::Iso15693Inventory),
            (None, 0x11) => Decode::decode(cursor).map(Self::Iso15693Read),
            (None, 0x12) => Decode::decode(cursor).map(Self::Iso15693Write),
            (None, 0x13) => Decode::decode(cursor).map(Self::Iso15693LockBlock),
            (None, 0x14) => Decode::decode(cursor).map(Self::Iso15693StayQuiet),
            (None, 0x15) => Decode::decode(cursor).map(Self::Iso15693Select),
            (None, 0x16) => Decode::decode(cursor).map(Self::Iso15693ResetToReady),
            (None, 0x17) => Decode::decode(cursor).map(Self::Iso15693WriteAfi),
            (None, 0x18) => Decode::decode(cursor).map(Self::Iso15693LockAfi),
            (None, 0x19) => Decode::decode(cursor).map(Self::Iso15693WriteDsfid),
            (None, 0x1A) => Decode::decode(cursor).map(Self::Iso15693LockDsfid),
            (None, 0x1B) => {
                Decode::decode(cursor).map(Self::Iso15693GetSystemInformation)
            }
            (None, 0x1C) => Decode::decode(cursor).map(Self::Iso15693GetBlockSecurity),
            (None, 0x1D) => Decode::decode(cursor).map(Self::Iso15693Transceive),
            (None, 0x20) => Decode::decode(cursor).map(Self::MifareRead),
            (None, 0x21) => Decode::decode(cursor).map(Self::MifareWrite),
            (None, 0x22) => Decode::decode(cursor).map(Self::MifareInitValue),
            (None, 0x23) => Decode::decode(cursor).map(Self::MifareDecrement),
            (None, 0x24) => Decode::decode(cursor).map(Self::MifareIncrement),
            (None, 0x25) => Decode::decode(cursor).map(Self::MifareGetUid),
            (None, 0x28) => Decode::decode(cursor).map(Self::MifareTransceive),
            (None, 0x80) => Decode::decode(cursor).map(Self::SystemSetAddress),
            (None, 0x81) => Decode::decode(cursor).map(Self::SystemSetBaudRate),
            (None, 0x82) => Decode::decode(cursor).map(Self::SystemSetSerialNumber),
            (None, 0x83) => Decode::decode(cursor).map(Self::SystemGetSerialNumber),
            (None, 0x84) => Decode::decode(cursor).map(Self::SystemSetUserData),
            (None, 0x85) => Decode::decode(cursor).map(Self::SystemGetUserData),
            (None, 0x86) => Decode::decode(cursor).map(Self::SystemGetVersion),
            (None, 0x87) => Decode::decode(cursor).map(Self::SystemBlinkLed1),
            (None, 0x88) => Decode::decode(cursor).map(Self::SystemBlinkLed2),
            (None, 0x89) => Decode::decode(cursor).map(Self::SystemBeep),
            _ => Ok(Self::Unknown(Unknown::decode(id, cursor))),
        }
    }
}

impl Encode for AnyRequest<'_> {
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        match self {
            Self::Iso14443aRequest(fields) => fields.encode(writer),
            Self::Iso14443aAnticollision(fields) => fields.encode(writer),
            Self::Iso14443aSelect(fields) => fields.encode(writer),
            Self::Iso14443aHalt(fields) => fields.encode(writer),
            Self::Iso14443bRequest(fields) => fields.encode(writer),
            Self::Iso14443bAnticollision(fields) => fields.encode(writer),
            Self::Iso14443bAttrib(fields) => fields.encode(writer),
            Self::Iso14443bActivate(fields) => fields.encode(writer),
            Self::Iso14443bTransceive(fields) => fields.encode(writer),
            Self::Iso15693Inventory(fields) => fields.encode(writer),
            Self::Iso15693Read(fields) => fields.encode(writer),
            Self::Iso15693Write(fields) => fields.encode(writer),
            Self::Iso15693LockBlock(fields) => fields.encode(writer),
            Self::Iso15693StayQuiet(fields) => fields.encode(writer),
            Self::Iso15693Select(fields) => fields.encode(writer),
            Self::Iso15693ResetToReady(fields) => fields.encode(writer),
            Self::Iso15693WriteAfi(fields) => fields.encode(writer),
            Self::Iso15693LockAfi(fields) => fields.encode(writer),
            Self::Iso15693WriteDsfid(fields) => fields.encode(writer),
            Self::Iso15693LockDsfid(fields) => fields.encode(writer),
            Self::Iso15693GetSystemInformation(fields) => fields.encode(writer),
            Self::Iso15693GetBlockSecurity(fields) => fields.encode(writer),
            Self::Iso15693Transceive(fields) => fields.encode(writer),
            Self::MifareRead(fields) => fields.encode(writer),
            Self::MifareWrite(fields) => fields.encode(writer),
            Self::MifareInitValue(fields) => fields.encode(writer),
            Self::MifareDecrement(fields) => fields.encode(writer),
            Self::MifareIncrement(fields) => fields.encode(writer),
            Self::MifareGetUid(fields) => fields.encode(writer),
            Self::MifareTransceive(fields) => fields.encode(writer),
            Self::SystemSetAddress(fields) => fields.encode(writer),
            Self::SystemSetBaudRate(fields) => fields.encode(writer),
            Self::SystemSetSerialNumber(fields) => fields.encode(writer),
            Self::SystemGetSerialNumber(fields) => fields.encode(writer),
            Self::SystemSetUserData(fields) => fields.encode(writer),
            Self::SystemGetUserData(fields) => fields.encode(writer),
            Self::SystemGetVersion(fields) => fields.encode(writer),
            Self::SystemBlinkLed1(fields) => fields.encode(writer),
            Self::SystemBlinkLed2(fields) => fields.encode(writer),
            Self::SystemBeep(fields) => fields.encode(writer),
            Self::Unknown(unknown) => unknown.encode(writer),
        }
    }
}

impl From<iso14443a::RequestRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::RequestRequest) -> Self {
        Self::Iso14443aRequest(fields)
    }
}

impl From<iso14443a::AnticollisionRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::AnticollisionRequest) -> Self {
        Self::Iso14443aAnticollision(fields)
    }
}

impl From<iso14443a::SelectRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::SelectRequest) -> Self {
        Self::Iso14443aSelect(fields)
    }
}

impl From<iso14443a::HaltRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::HaltRequest) -> Self {
        Self::Iso14443aHalt(fields)
    }
}

impl From<iso14443b::RequestRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::RequestRequest) -> Self {
        Self::Iso14443bRequest(fields)
    }
}

impl From<iso14443b::AnticollisionRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::AnticollisionRequest) -> Self {
        Self::Iso14443bAnticollision(fields)
    }
}

impl From<iso14443b::AttribRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::AttribRequest) -> Self {
        Self::Iso14443bAttrib(fields)
    }
}

impl From<iso14443b::ActivateRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::ActivateRequest) -> Self {
        Self::Iso14443bActivate(fields)
    }
}

impl<'a> From<iso14443b::TransceiveRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso14443b::TransceiveRequest<'a>) -> Self {
        Self::Iso14443bTransceive(fields)
    }
}

impl<'a> From<iso15693::InventoryRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso15693::InventoryRequest<'a>) -> Self {
        Self::Iso15693Inventory(fields)
    }
}

impl From<iso15693::ReadRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::ReadRequest) -> Self {
        Self::Iso15693Read(fields)
    }
}

impl<'a> From<iso15693::WriteRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso15693::WriteRequest<'a>) -> Self {
        Self::Iso15693Write(fields)
    }
}

impl From<iso15693::LockBlockRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::LockBlockRequest) -> Self {
        Self::Iso15693LockBlock(fields)
    }
}

impl From<iso15693::StayQuietRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::StayQuietRequest) -> Self {
        Self::Iso15693StayQuiet(fields)
    }
}

impl From<iso15693::SelectRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::SelectRequest) -> Self {
        Self::Iso15693Select(fields)
    }
}

impl From<iso15693::ResetToReadyRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::ResetToReadyRequest) -> Self {
        Self::Iso15693ResetToReady(fields)
    }
}

impl From<iso15693::WriteAfiRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::WriteAfiRequest) -> Self {
        Self::Iso15693WriteAfi(fields)
    }
}

impl From<iso15693::LockAfiRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::LockAfiRequest) -> Self {
        Self::Iso15693LockAfi(fields)
    }
}

impl From<iso15693::WriteDsfidRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::WriteDsfidRequest) -> Self {
        Self::Iso15693WriteDsfid(fields)
    }
}

impl From<iso15693::LockDsfidRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::LockDsfidRequest) -> Self {
        Self::Iso15693LockDsfid(fields)
    }
}

impl From<iso15693::GetSystemInformationRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::GetSystemInformationRequest) -> Self {
        Self::Iso15693GetSystemInformation(fields)
    }
}

impl From<iso15693::GetBlockSecurityRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::GetBlockSecurityRequest) -> Self {
        Self::Iso15693GetBlockSecurity(fields)
    }
}

impl<'a> From<iso15693::TransceiveRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso15693::TransceiveRequest<'a>) -> Self {
        Self::Iso15693Transceive(fields)
    }
}

impl From<mifare::ReadRequest> for AnyRequest<'_> {
    fn from(fields: mifare::ReadRequest) -> Self {
        Self::MifareRead(fields)
    }
}

impl<'a> From<mifare::WriteRequest<'a>> for AnyRequest<'a> {
    fn from(fields: mifare::WriteRequest<'a>) -> Self {
        Self::MifareWrite(fields)
    }
}

impl From<mifare::InitValueRequest> for AnyRequest<'_> {
    fn from(fields: mifare::InitValueRequest) -> Self {
        Self::MifareInitValue(fields)
    }
}

impl From<mifare::DecrementRequest> for AnyRequest<'_> {
    fn from(fields: mifare::DecrementRequest) -> Self {
        Self::MifareDecrement(fields)
    }
}

impl From<mifare::IncrementRequest> for AnyRequest<'_> {
    fn from(fields: mifare::IncrementRequest) -> Self {
        Self::MifareIncrement(fields)
    }
}

impl From<mifare::GetUidRequest> for AnyRequest<'_> {
    fn from(fields: mifare::GetUidRequest) -> Self {
        Self::MifareGetUid(fields)
    }
}

impl<'a> From<mifare::TransceiveRequest<'a>> for AnyRequest<'a> {
    fn from(fields: mifare::TransceiveRequest<'a>) -> Self {
        Self::MifareTransceive(fields)
    }
}

impl From<system::SetAddressRequest> for AnyRequest<'_> {
    fn from(fields: system::SetAddressRequest) -> Self {
        Self::SystemSetAddress(fields)
    }
}

impl From<system::SetBaudRateRequest> for AnyRequest<'_> {
    fn from(fields: system::SetBaudRateRequest) -> Self {
        Self::SystemSetBaudRate(fields)
    }
}

impl From<system::SetSerialNumberRequest> for AnyRequest<'_> {
    fn from(fields: system::SetSerialNumberRequest) -> Self {
        Self::SystemSetSerialNumber(fields)
    }
}

impl From<system::GetSerialNumberRequest> for AnyRequest<'_> {
    fn from(fields: system::GetSerialNumberRequest) -> Self {
        Self::SystemGetSerialNumber(fields)
    }
}

impl<'a> From<system::SetUserDataRequest<'a>> for AnyRequest<'a> {
    fn from(fields: system::SetUserDataRequest<'a>) -> Self {
        Self::SystemSetUserData(fields)
    }
}

impl From<system::GetUserDataRequest> for AnyRequest<'_> {
    fn from(fields: system::GetUserDataRequest) -> Self {
        Self::SystemGetUserData(fields)
    }
}

impl From<system::GetVersionRequest> for AnyRequest<'_> {
    fn from(fields: system::GetVersionRequest) -> Self {
        Self::SystemGetVersion(fields)
    }
}

impl From<system::BlinkLed1Request> for AnyRequest<'_> {
    fn from(fields: system::BlinkLed1Request) -> Self {
        Self::SystemBlinkLed1(fields)
    }
}

impl From<system::BlinkLed2Request> for AnyRequest<'_> {
    fn from(fields: system::BlinkLed2Request) -> Self {
        Self::SystemBlinkLed2(fields)
    }
}

impl From<system::BeepRequest> for AnyRequest<'_> {
    fn from(fields: system::BeepRequest) -> Self {
        Self::SystemBeep(fields)
    }
}

impl<'a> From<Unknown<'a>> for AnyRequest<'a> {
    fn from(unknown: Unknown<'a>) -> Self {
        Self::Unknown(unknown)
    }
}

serde_any!(AnyRequest {
    Iso14443aRequest = (None, 0x03),
    Iso14443aAnticollision = (None, 0x04),
    Iso14443aSelect = (None, 0x05),
    Iso14443aHalt = (None, 0x06),
    Iso14443bRequest = (None, 0x09),
    Iso14443bAnticollision = (None, 0x0A),
    Iso14443bAttrib = (None, 0x0B),
    Iso14443bActivate = (None, 0x0C),
    Iso14443bTransceive = (None, 0x0D),
    Iso15693Inventory = (None, 0x10),
    Iso15693Read = (None, 0x11),
    Iso15693Write = (None, 0x12),
    Iso15693LockBlock = (None, 0x13),
    Iso15693StayQuiet = (None, 0x14),
    Iso15693Select = (None, 0x15),
    Iso15693ResetToReady = (None, 0x16),
    Iso15693WriteAfi = (None, 0x17),
    Iso15693LockAfi = (None, 0x18),
    Iso15693WriteDsfid = (None, 0x19),
    Iso15693LockDsfid = (None, 0x1A),
    Iso15693GetSystemInformation = (None, 0x1B),
    Iso15693GetBlockSecurity = (None, 0x1C),
    Iso15693Transceive = (None, 0x1D),
    MifareRead = (None, 0x20),
    MifareWrite = (None, 0x21),
    MifareInitValue = (None, 0x22),
    MifareDecrement = (None, 0x23),
    MifareIncrement = (None, 0x24),
    MifareGetUid = (None, 0x25),
    MifareTransceive = (None, 0x28),
    SystemSetAddress = (None, 0x80),
    SystemSetBaudRate = (None, 0x81),
    SystemSetSerialNumber = (None, 0x82),
    SystemGetSerialNumber = (None, 0x83),
    SystemSetUserData = (None, 0x84),
    SystemGetUserData = (None, 0x85),
    SystemGetVersion = (None, 0x86),
    SystemBlinkLed1 = (None, 0x87),
    SystemBlinkLed2 = (None, 0x88),
    SystemBeep = (None, 0x89),
});

/// Any response of the DL990.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnyResponse<'a> {
    /// Asks the cards in the field to answer, which readies them for `anticollision`. A card that has just
    /// answered, or is active, misses one such request.
    Iso14443aRequest(iso14443a::RequestResponse),
    /// Singles out one of the cards that answered `request`, and returns the first cascade level of its
    /// UID.
    Iso14443aAnticollision(iso14443a::AnticollisionResponse),
    /// Selects a card by the first cascade level of its UID.
    Iso14443aSelect(iso14443a::SelectResponse),
    /// Halts the selected card. Until it leaves the field, only a request for all cards wakes it.
    Iso14443aHalt(iso14443a::HaltResponse),
    /// Asks the cards in the field to answer, and returns the answer of one.
    Iso14443bRequest(iso14443b::RequestResponse<'a>),
    /// Singles out one of the cards that are not halted.
    Iso14443bAnticollision(iso14443b::AnticollisionResponse<'a>),
    /// Selects a card that has answered a request. The reader chooses the parameters of the link.
    Iso14443bAttrib(iso14443b::AttribResponse),
    /// Finds a card and selects it: `request` and `attrib` in one step.
    Iso14443bActivate(iso14443b::ActivateResponse),
    /// Passes any command to the selected card, and returns its answer.
    Iso14443bTransceive(iso14443b::TransceiveResponse<'a>),
    /// Lists the tags in the field, apart from quiet ones. If there is none, it fails with `no_card`.
    Iso15693Inventory(iso15693::InventoryResponse<'a>),
    /// Reads consecutive blocks. With the `option` flag, each block comes after a byte with its security
    /// status.
    Iso15693Read(iso15693::ReadResponse<'a>),
    /// Writes consecutive blocks. Most tags, Tag-it and ICODE among them, take only one at a time.
    Iso15693Write(iso15693::WriteResponse),
    /// Makes a block read-only for good.
    Iso15693LockBlock(iso15693::LockBlockResponse),
    /// Makes a tag ignore inventories and requests without its UID, until it is selected, is reset or
    /// leaves the field.
    Iso15693StayQuiet(iso15693::StayQuietResponse),
    /// Selects a tag, so that it obeys requests with the `selected` flag. A tag that was selected before
    /// becomes ready.
    Iso15693Select(iso15693::SelectResponse),
    /// Returns a tag to the ready state. Give the UID of a quiet tag, or set the `selected` flag for the
    /// selected one.
    Iso15693ResetToReady(iso15693::ResetToReadyResponse),
    /// Sets a tag's application family identifier (AFI), by which an inventory can pick tags.
    Iso15693WriteAfi(iso15693::WriteAfiResponse),
    /// Makes a tag's application family identifier (AFI) read-only for good.
    Iso15693LockAfi(iso15693::LockAfiResponse),
    /// Sets a tag's data storage format identifier (DSFID), which says how its memory is organised.
    Iso15693WriteDsfid(iso15693::WriteDsfidResponse),
    /// Makes a tag's data storage format identifier (DSFID) read-only for good.
    Iso15693LockDsfid(iso15693::LockDsfidResponse),
    /// Returns a tag's UID and, as far as the tag tells them, its DSFID, AFI, memory size and chip.
    Iso15693GetSystemInformation(iso15693::GetSystemInformationResponse),
    /// Tells which of a run of blocks are locked.
    Iso15693GetBlockSecurity(iso15693::GetBlockSecurityResponse<'a>),
    /// Passes any request to a tag, and returns its answer. Both start with their flags, and neither
    /// includes the CRC.
    Iso15693Transceive(iso15693::TransceiveResponse<'a>),
    /// Reads up to four consecutive blocks of a sector.
    MifareRead(mifare::ReadResponse<'a>),
    /// Writes up to four consecutive blocks of a sector.
    MifareWrite(mifare::WriteResponse),
    /// Sets up a sector to keep a value. This overwrites its block 1 with the value, and its block 2 with a
    /// backup.
    MifareInitValue(mifare::InitValueResponse),
    /// Subtracts an amount from the value kept in a sector.
    MifareDecrement(mifare::DecrementResponse),
    /// Adds an amount to the value kept in a sector.
    MifareIncrement(mifare::IncrementResponse),
    /// Finds and selects an ISO 14443 A card, and returns its UID.
    MifareGetUid(mifare::GetUidResponse),
    /// Passes any command to an ISO 14443 A card, and returns its answer.
    MifareTransceive(mifare::TransceiveResponse<'a>),
    /// Gives the reader a new address on the bus. It goes on answering requests to address 0 as well.
    SystemSetAddress(system::SetAddressResponse),
    /// Changes the speed of the serial line. The new speed needs no reset, and the reader keeps it when
    /// switched off.
    SystemSetBaudRate(system::SetBaudRateResponse),
    /// Replaces the reader's serial number.
    SystemSetSerialNumber(system::SetSerialNumberResponse),
    /// Returns the reader's address and serial number.
    SystemGetSerialNumber(system::GetSerialNumberResponse),
    /// Stores your own data in one of the reader's four areas of 120 bytes.
    SystemSetUserData(system::SetUserDataResponse),
    /// Returns the data that is stored in one of the reader's user areas.
    SystemGetUserData(system::GetUserDataResponse<'a>),
    /// Returns the version of the reader's firmware.
    SystemGetVersion(system::GetVersionResponse<'a>),
    /// Blinks the first of two LEDs. A reader with a single LED supports only `blink_led2`.
    SystemBlinkLed1(system::BlinkLed1Response),
    /// Blinks the second LED, or the only one.
    SystemBlinkLed2(system::BlinkLed2Response),
    /// Sounds the buzzer.
    SystemBeep(system::BeepResponse),
    /// A command that the spec does not have.
    Unknown(Unknown<'a>),
}

impl<'a> AnyMessage<'a> for AnyResponse<'a> {
    fn identify(&self) -> Result<&'static Command, CommandId> {
        match self {
            Self::Iso14443aRequest(_) => {
                Ok(<iso14443a::RequestResponse as Response>::COMMAND)
            }
            Self::Iso14443aAnticollision(_) => {
                Ok(<iso14443a::AnticollisionResponse as Response>::COMMAND)
            }
            Self::Iso14443aSelect(_) => {
                Ok(<iso14443a::SelectResponse as Response>::COMMAND)
            }
            Self::Iso14443aHalt(_) => Ok(<iso14443a::HaltResponse as Response>::COMMAND),
            Self::Iso14443bRequest(_) => {
                Ok(<iso14443b::RequestResponse as Response>::COMMAND)
            }
            Self::Iso14443bAnticollision(_) => {
                Ok(<iso14443b::AnticollisionResponse as Response>::COMMAND)
            }
            Self::Iso14443bAttrib(_) => {
                Ok(<iso14443b::AttribResponse as Response>::COMMAND)
            }
            Self::Iso14443bActivate(_) => {
                Ok(<iso14443b::ActivateResponse as Response>::COMMAND)
            }
            Self::Iso14443bTransceive(_) => {
                Ok(<iso14443b::TransceiveResponse as Response>::COMMAND)
            }
            Self::Iso15693Inventory(_) => {
                Ok(<iso15693::InventoryResponse as Response>::COMMAND)
            }
            Self::Iso15693Read(_) => Ok(<iso15693::ReadResponse as Response>::COMMAND),
            Self::Iso15693Write(_) => Ok(<iso15693::WriteResponse as Response>::COMMAND),
            Self::Iso15693LockBlock(_) => {
                Ok(<iso15693::LockBlockResponse as Response>::COMMAND)
            }
            Self::Iso15693StayQuiet(_) => {
                Ok(<iso15693::StayQuietResponse as Response>::COMMAND)
            }
            Self::Iso15693Select(_) => {
                Ok(<iso15693::SelectResponse as Response>::COMMAND)
            }
            Self::Iso15693ResetToReady(_) => {
                Ok(<iso15693::ResetToReadyResponse as Response>::COMMAND)
            }
            Self::Iso15693WriteAfi(_) => {
                Ok(<iso15693::WriteAfiResponse as Response>::COMMAND)
            }
            Self::Iso15693LockAfi(_) => {
                Ok(<iso15693::LockAfiResponse as Response>::COMMAND)
            }
            Self::Iso15693WriteDsfid(_) => {
                Ok(<iso15693::WriteDsfidResponse as Response>::COMMAND)
            }
            Self::Iso15693LockDsfid(_) => {
                Ok(<iso15693::LockDsfidResponse as Response>::COMMAND)
            }
            Self::Iso15693GetSystemInformation(_) => {
                Ok(<iso15693::GetSystemInformationResponse as Response>::COMMAND)
            }
            Self::Iso15693GetBlockSecurity(_) => {
                Ok(<iso15693::GetBlockSecurityResponse as Response>::COMMAND)
            }
            Self::Iso15693Transceive(_) => {
                Ok(<iso15693::TransceiveResponse as Response>::COMMAND)
            }
            Self::MifareRead(_) => Ok(<mifare::ReadResponse as Response>::COMMAND),
            Self::MifareWrite(_) => Ok(<mifare::WriteResponse as Response>::COMMAND),
            Self::MifareInitValue(_) => {
                Ok(<mifare::InitValueResponse as Response>::COMMAND)
            }
            Self::MifareDecrement(_) => {
                Ok(<mifare::DecrementResponse as Response>::COMMAND)
            }
            Self::MifareIncrement(_) => {
                Ok(<mifare::IncrementResponse as Response>::COMMAND)
            }
            Self::MifareGetUid(_) => Ok(<mifare::GetUidResponse as Response>::COMMAND),
            Self::MifareTransceive(_) => {
                Ok(<mifare::TransceiveResponse as Response>::COMMAND)
            }
            Self::SystemSetAddress(_) => {
                Ok(<system::SetAddressResponse as Response>::COMMAND)
            }
            Self::SystemSetBaudRate(_) => {
                Ok(<system::SetBaudRateResponse as Response>::COMMAND)
            }
            Self::SystemSetSerialNumber(_) => {
                Ok(<system::SetSerialNumberResponse as Response>::COMMAND)
            }
            Self::SystemGetSerialNumber(_) => {
                Ok(<system::GetSerialNumberResponse as Response>::COMMAND)
            }
            Self::SystemSetUserData(_) => {
                Ok(<system::SetUserDataResponse as Response>::COMMAND)
            }
            Self::SystemGetUserData(_) => {
                Ok(<system::GetUserDataResponse as Response>::COMMAND)
            }
            Self::SystemGetVersion(_) => {
                Ok(<system::GetVersionResponse as Response>::COMMAND)
            }
            Self::SystemBlinkLed1(_) => {
                Ok(<system::BlinkLed1Response as Response>::COMMAND)
            }
            Self::SystemBlinkLed2(_) => {
                Ok(<system::BlinkLed2Response as Response>::COMMAND)
            }
            Self::SystemBeep(_) => Ok(<system::BeepResponse as Response>::COMMAND),
            Self::Unknown(unknown) => Err(unknown.id),
        }
    }

    fn decode(id: CommandId, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        match (id.category, id.opcode) {
            (None, 0x03) => Decode::decode(cursor).map(Self::Iso14443aRequest),
            (None, 0x04) => Decode::decode(cursor).map(Self::Iso14443aAnticollision),
            (None, 0x05) => Decode::decode(cursor).map(Self::Iso14443aSelect),
            (None, 0x06) => Decode::decode(cursor).map(Self::Iso14443aHalt),
            (None, 0x09) => Decode::decode(cursor).map(Self::Iso14443bRequest),
            (None, 0x0A) => Decode::decode(cursor).map(Self::Iso14443bAnticollision),
            (None, 0x0B) => Decode::decode(cursor).map(Self::Iso14443bAttrib),
            (None, 0x0C) => Decode::decode(cursor).map(Self::Iso14443bActivate),
            (None, 0x0D) => Decode::decode(cursor).map(Self::Iso14443bTransceive),
            (None, 0x10) => Decode::decode(cursor).map(Self::Iso15693Inventory),
            (None, 0x11) => Decode::decode(cursor).map(Self::Iso15693Read),
            (None, 0x12) => Decode::decode(cursor).map(Self::Iso15693Write),
            (None, 0x13) => Decode::decode(cursor).map(Self::Iso15693LockBlock),
            (None, 0x14) => Decode::decode(cursor).map(Self::Iso15693StayQuiet),
            (None, 0x15) => Decode::decode(cursor).map(Self::Iso15693Select),
            (None, 0x16) => Decode::decode(cursor).map(Self::Iso15693ResetToReady),
            (None, 0x17) => Decode::decode(cursor).map(Self::Iso15693WriteAfi),
            (None, 0x18) => Decode::decode(cursor).map(Self::Iso15693LockAfi),
            (None, 0x19) => Decode::decode(cursor).map(Self::Iso15693WriteDsfid),
            (None, 0x1A) => Decode::decode(cursor).map(Self::Iso15693LockDsfid),
            (None, 0x1B) => {
                Decode::decode(cursor).map(Self::Iso15693GetSystemInformation)
            }
            (None, 0x1C) => Decode::decode(cursor).map(Self::Iso15693GetBlockSecurity),
            (None, 0x1D) => Decode::decode(cursor).map(Self::Iso15693Transceive),
            (None, 0x20) => Decode::decode(cursor).map(Self::MifareRead),
            (None, 0x21) => Decode::decode(cursor).map(Self::MifareWrite),
            (None, 0x22) => Decode::decode(cursor).map(Self::MifareInitValue),
            (None, 0x23) => Decode::decode(cursor).map(Self::MifareDecrement),
            (None, 0x24) => Decode::decode(cursor).map(Self::MifareIncrement),
            (None, 0x25) => Decode::decode(cursor).map(Self::MifareGetUid),
            (None, 0x28) => Decode::decode(cursor).map(Self::MifareTransceive),
            (None, 0x80) => Decode::decode(cursor).map(Self::SystemSetAddress),
            (None, 0x81) => Decode::decode(cursor).map(Self::SystemSetBaudRate),
            (None, 0x82) => Decode::decode(cursor).map(Self::SystemSetSerialNumber),
            (None, 0x83) => Decode::decode(cursor).map(Self::SystemGetSerialNumber),
            (None, 0x84) => Decode::decode(cursor).map(Self::SystemSetUserData),
            (None, 0x85) => Decode::decode(cursor).map(Self::SystemGetUserData),
            (None, 0x86) => Decode::decode(cursor).map(Self::SystemGetVersion),
            (None, 0x87) => Decode::decode(cursor).map(Self::SystemBlinkLed1),
            (None, 0x88) => Decode::decode(cursor).map(Self::SystemBlinkLed2),
            (None, 0x89) => Decode::decode(cursor).map(Self::SystemBeep),
            _ => Ok(Self::Unknown(Unknown::decode(id, cursor))),
        }
    }
}

impl Encode for AnyResponse<'_> {
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        match self {
            Self::Iso14443aRequest(fields) => fields.encode(writer),
            Self::Iso14443aAnticollision(fields) => fields.encode(writer),
            Self::Iso14443aSelect(fields) => fields.encode(writer),
            Self::Iso14443aHalt(fields) => fields.encode(writer),
            Self::Iso14443bRequest(fields) => fields.encode(writer),
            Self::Iso14443bAnticollision(fields) => fields.encode(writer),
            Self::Iso14443bAttrib(fields) => fields.encode(writer),
            Self::Iso14443bActivate(fields) => fields.encode(writer),
            Self::Iso14443bTransceive(fields) => fields.encode(writer),
            Self::Iso15693Inventory(fields) => fields.encode(writer),
            Self::Iso15693Read(fields) => fields.encode(writer),
            Self::Iso15693Write(fields) => fields.encode(writer),
            Self::Iso15693LockBlock(fields) => fields.encode(writer),
            Self::Iso15693StayQuiet(fields) => fields.encode(writer),
            Self::Iso15693Select(fields) => fields.encode(writer),
            Self::Iso15693ResetToReady(fields) => fields.encode(writer),
            Self::Iso15693WriteAfi(fields) => fields.encode(writer),
            Self::Iso15693LockAfi(fields) => fields.encode(writer),
            Self::Iso15693WriteDsfid(fields) => fields.encode(writer),
            Self::Iso15693LockDsfid(fields) => fields.encode(writer),
            Self::Iso15693GetSystemInformation(fields) => fields.encode(writer),
            Self::Iso15693GetBlockSecurity(fields) => fields.encode(writer),
            Self::Iso15693Transceive(fields) => fields.encode(writer),
            Self::MifareRead(fields) => fields.encode(writer),
            Self::MifareWrite(fields) => fields.encode(writer),
            Self::MifareInitValue(fields) => fields.encode(writer),
            Self::MifareDecrement(fields) => fields.encode(writer),
            Self::MifareIncrement(fields) => fields.encode(writer),
            Self::MifareGetUid(fields) => fields.encode(writer),
            Self::MifareTransceive(fields) => fields.encode(writer),
            Self::SystemSetAddress(fields) => fields.encode(writer),
            Self::SystemSetBaudRate(fields) => fields.encode(writer),
            Self::SystemSetSerialNumber(fields) => fields.encode(writer),
            Self::SystemGetSerialNumber(fields) => fields.encode(writer),
            Self::SystemSetUserData(fields) => fields.encode(writer),
            Self::SystemGetUserData(fields) => fields.encode(writer),
            Self::SystemGetVersion(fields) => fields.encode(writer),
            Self::SystemBlinkLed1(fields) => fields.encode(writer),
            Self::SystemBlinkLed2(fields) => fields.encode(writer),
            Self::SystemBeep(fields) => fields.encode(writer),
            Self::Unknown(unknown) => unknown.encode(writer),
        }
    }
}

impl From<iso14443a::RequestResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::RequestResponse) -> Self {
        Self::Iso14443aRequest(fields)
    }
}

impl From<iso14443a::AnticollisionResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::AnticollisionResponse) -> Self {
        Self::Iso14443aAnticollision(fields)
    }
}

impl From<iso14443a::SelectResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::SelectResponse) -> Self {
        Self::Iso14443aSelect(fields)
    }
}

impl From<iso14443a::HaltResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::HaltResponse) -> Self {
        Self::Iso14443aHalt(fields)
    }
}

impl<'a> From<iso14443b::RequestResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443b::RequestResponse<'a>) -> Self {
        Self::Iso14443bRequest(fields)
    }
}

impl<'a> From<iso14443b::AnticollisionResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443b::AnticollisionResponse<'a>) -> Self {
        Self::Iso14443bAnticollision(fields)
    }
}

impl From<iso14443b::AttribResponse> for AnyResponse<'_> {
    fn from(fields: iso14443b::AttribResponse) -> Self {
        Self::Iso14443bAttrib(fields)
    }
}

impl From<iso14443b::ActivateResponse> for AnyResponse<'_> {
    fn from(fields: iso14443b::ActivateResponse) -> Self {
        Self::Iso14443bActivate(fields)
    }
}

impl<'a> From<iso14443b::TransceiveResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443b::TransceiveResponse<'a>) -> Self {
        Self::Iso14443bTransceive(fields)
    }
}

impl<'a> From<iso15693::InventoryResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::InventoryResponse<'a>) -> Self {
        Self::Iso15693Inventory(fields)
    }
}

impl<'a> From<iso15693::ReadResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::ReadResponse<'a>) -> Self {
        Self::Iso15693Read(fields)
    }
}

impl From<iso15693::WriteResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::WriteResponse) -> Self {
        Self::Iso15693Write(fields)
    }
}

impl From<iso15693::LockBlockResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::LockBlockResponse) -> Self {
        Self::Iso15693LockBlock(fields)
    }
}

impl From<iso15693::StayQuietResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::StayQuietResponse) -> Self {
        Self::Iso15693StayQuiet(fields)
    }
}

impl From<iso15693::SelectResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::SelectResponse) -> Self {
        Self::Iso15693Select(fields)
    }
}

impl From<iso15693::ResetToReadyResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::ResetToReadyResponse) -> Self {
        Self::Iso15693ResetToReady(fields)
    }
}

impl From<iso15693::WriteAfiResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::WriteAfiResponse) -> Self {
        Self::Iso15693WriteAfi(fields)
    }
}

impl From<iso15693::LockAfiResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::LockAfiResponse) -> Self {
        Self::Iso15693LockAfi(fields)
    }
}

impl From<iso15693::WriteDsfidResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::WriteDsfidResponse) -> Self {
        Self::Iso15693WriteDsfid(fields)
    }
}

impl From<iso15693::LockDsfidResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::LockDsfidResponse) -> Self {
        Self::Iso15693LockDsfid(fields)
    }
}

impl From<iso15693::GetSystemInformationResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::GetSystemInformationResponse) -> Self {
        Self::Iso15693GetSystemInformation(fields)
    }
}

impl<'a> From<iso15693::GetBlockSecurityResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::GetBlockSecurityResponse<'a>) -> Self {
        Self::Iso15693GetBlockSecurity(fields)
    }
}

impl<'a> From<iso15693::TransceiveResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::TransceiveResponse<'a>) -> Self {
        Self::Iso15693Transceive(fields)
    }
}

impl<'a> From<mifare::ReadResponse<'a>> for AnyResponse<'a> {
    fn from(fields: mifare::ReadResponse<'a>) -> Self {
        Self::MifareRead(fields)
    }
}

impl From<mifare::WriteResponse> for AnyResponse<'_> {
    fn from(fields: mifare::WriteResponse) -> Self {
        Self::MifareWrite(fields)
    }
}

impl From<mifare::InitValueResponse> for AnyResponse<'_> {
    fn from(fields: mifare::InitValueResponse) -> Self {
        Self::MifareInitValue(fields)
    }
}

impl From<mifare::DecrementResponse> for AnyResponse<'_> {
    fn from(fields: mifare::DecrementResponse) -> Self {
        Self::MifareDecrement(fields)
    }
}

impl From<mifare::IncrementResponse> for AnyResponse<'_> {
    fn from(fields: mifare::IncrementResponse) -> Self {
        Self::MifareIncrement(fields)
    }
}

impl From<mifare::GetUidResponse> for AnyResponse<'_> {
    fn from(fields: mifare::GetUidResponse) -> Self {
        Self::MifareGetUid(fields)
    }
}

impl<'a> From<mifare::TransceiveResponse<'a>> for AnyResponse<'a> {
    fn from(fields: mifare::TransceiveResponse<'a>) -> Self {
        Self::MifareTransceive(fields)
    }
}

impl From<system::SetAddressResponse> for AnyResponse<'_> {
    fn from(fields: system::SetAddressResponse) -> Self {
        Self::SystemSetAddress(fields)
    }
}

impl From<system::SetBaudRateResponse> for AnyResponse<'_> {
    fn from(fields: system::SetBaudRateResponse) -> Self {
        Self::SystemSetBaudRate(fields)
    }
}

impl From<system::SetSerialNumberResponse> for AnyResponse<'_> {
    fn from(fields: system::SetSerialNumberResponse) -> Self {
        Self::SystemSetSerialNumber(fields)
    }
}

impl From<system::GetSerialNumberResponse> for AnyResponse<'_> {
    fn from(fields: system::GetSerialNumberResponse) -> Self {
        Self::SystemGetSerialNumber(fields)
    }
}

impl From<system::SetUserDataResponse> for AnyResponse<'_> {
    fn from(fields: system::SetUserDataResponse) -> Self {
        Self::SystemSetUserData(fields)
    }
}

impl<'a> From<system::GetUserDataResponse<'a>> for AnyResponse<'a> {
    fn from(fields: system::GetUserDataResponse<'a>) -> Self {
        Self::SystemGetUserData(fields)
    }
}

impl<'a> From<system::GetVersionResponse<'a>> for AnyResponse<'a> {
    fn from(fields: system::GetVersionResponse<'a>) -> Self {
        Self::SystemGetVersion(fields)
    }
}

impl From<system::BlinkLed1Response> for AnyResponse<'_> {
    fn from(fields: system::BlinkLed1Response) -> Self {
        Self::SystemBlinkLed1(fields)
    }
}

impl From<system::BlinkLed2Response> for AnyResponse<'_> {
    fn from(fields: system::BlinkLed2Response) -> Self {
        Self::SystemBlinkLed2(fields)
    }
}

impl From<system::BeepResponse> for AnyResponse<'_> {
    fn from(fields: system::BeepResponse) -> Self {
        Self::SystemBeep(fields)
    }
}

impl<'a> From<Unknown<'a>> for AnyResponse<'a> {
    fn from(unknown: Unknown<'a>) -> Self {
        Self::Unknown(unknown)
    }
}

serde_any!(AnyResponse {
    Iso14443aRequest = (None, 0x03),
    Iso14443aAnticollision = (None, 0x04),
    Iso14443aSelect = (None, 0x05),
    Iso14443aHalt = (None, 0x06),
    Iso14443bRequest = (None, 0x09),
    Iso14443bAnticollision = (None, 0x0A),
    Iso14443bAttrib = (None, 0x0B),
    Iso14443bActivate = (None, 0x0C),
    Iso14443bTransceive = (None, 0x0D),
    Iso15693Inventory = (None, 0x10),
    Iso15693Read = (None, 0x11),
    Iso15693Write = (None, 0x12),
    Iso15693LockBlock = (None, 0x13),
    Iso15693StayQuiet = (None, 0x14),
    Iso15693Select = (None, 0x15),
    Iso15693ResetToReady = (None, 0x16),
    Iso15693WriteAfi = (None, 0x17),
    Iso15693LockAfi = (None, 0x18),
    Iso15693WriteDsfid = (None, 0x19),
    Iso15693LockDsfid = (None, 0x1A),
    Iso15693GetSystemInformation = (None, 0x1B),
    Iso15693GetBlockSecurity = (None, 0x1C),
    Iso15693Transceive = (None, 0x1D),
    MifareRead = (None, 0x20),
    MifareWrite = (None, 0x21),
    MifareInitValue = (None, 0x22),
    MifareDecrement = (None, 0x23),
    MifareIncrement = (None, 0x24),
    MifareGetUid = (None, 0x25),
    MifareTransceive = (None, 0x28),
    SystemSetAddress = (None, 0x80),
    SystemSetBaudRate = (None, 0x81),
    SystemSetSerialNumber = (None, 0x82),
    SystemGetSerialNumber = (None, 0x83),
    SystemSetUserData = (None, 0x84),
    SystemGetUserData = (None, 0x85),
    SystemGetVersion = (None, 0x86),
    SystemBlinkLed1 = (None, 0x87),
    SystemBlinkLed2 = (None, 0x88),
    SystemBeep = (None, 0x89),
});
