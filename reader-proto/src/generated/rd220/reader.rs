// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The frame and the line.

use crate::wire;
use crate::wire::{Command, CommandId, Named, Request, catalogue};
use super::{
    AnyRequest, AnyResponse, Detail, Status, config, felica, iso14443a, iso14443b,
    iso15693, mifare, mifare_plus, polling,
};

/// The RD220, as a type parameter for frames and clients.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Rd220;

impl wire::Reader for Rd220 {
    const NAME: &'static str = "rd220";
    const TITLE: &'static str = "RD220";
    const LINE: wire::Line =
        wire::Line::new(115200, &[9600, 19200, 38400, 57600, 230400], wire::Parity::None);
    const FRAME: wire::FrameFormat = wire::FrameFormat::new(
        16384,
        &[
            wire::Part::Start { size: 1 },
            wire::Part::Length { width: wire::Width::U16Be, first: 2, last: 7 },
            wire::Part::Sequence,
            wire::Part::Address { width: wire::Width::U8, silent_mask: 0x80, broadcast: 0x00 },
            wire::Part::Category,
            wire::Part::Opcode { reply_offset: 0, failure: None },
            wire::Part::Only(
                wire::Direction::Reply,
                &wire::Part::Status { width: wire::Width::U8 },
            ),
            wire::Part::Payload,
            wire::Part::Checksum {
                check: wire::Check::new(wire::Checksum::Xor, wire::Width::U8),
                first: 1,
                last: 7,
            },
        ],
    );
    const SUCCESS: Status = Status::Ok;
    const COMMANDS: &'static [&'static Command] = &[
        <config::GetDeviceIdRequest as Request>::COMMAND,
        <config::SetDeviceIdRequest as Request>::COMMAND,
        <config::GetLastResponseRequest as Request>::COMMAND,
        <config::EchoRequest as Request>::COMMAND,
        <config::GetVersionRequest as Request>::COMMAND,
        <config::BeepRequest as Request>::COMMAND,
        <config::LedRequest as Request>::COMMAND,
        <config::BlinkRequest as Request>::COMMAND,
        <config::GetKeypadModeRequest as Request>::COMMAND,
        <config::SetKeypadModeRequest as Request>::COMMAND,
        <config::GetKeypadCardTypeRequest as Request>::COMMAND,
        <config::SetKeypadCardTypeRequest as Request>::COMMAND,
        <config::GetKeypadScanTimeRequest as Request>::COMMAND,
        <config::SetKeypadScanTimeRequest as Request>::COMMAND,
        <config::GetKeypadSameCardTimeRequest as Request>::COMMAND,
        <config::SetKeypadSameCardTimeRequest as Request>::COMMAND,
        <config::GetKeypadKeyTimeRequest as Request>::COMMAND,
        <config::SetKeypadKeyTimeRequest as Request>::COMMAND,
        <config::GetKeypadSendTypeRequest as Request>::COMMAND,
        <config::SetKeypadSendTypeRequest as Request>::COMMAND,
        <config::ResetChipRequest as Request>::COMMAND,
        <config::ResetDeviceRequest as Request>::COMMAND,
        <config::FieldOnRequest as Request>::COMMAND,
        <config::FieldOffRequest as Request>::COMMAND,
        <config::SetTimeoutRequest as Request>::COMMAND,
        <felica::ConfigureRequest as Request>::COMMAND,
        <felica::SetSpeedRequest as Request>::COMMAND,
        <felica::GetSpeedRequest as Request>::COMMAND,
        <felica::PollRequest as Request>::COMMAND,
        <felica::TransceiveRequest as Request>::COMMAND,
        <iso14443a::ConfigureRequest as Request>::COMMAND,
        <iso14443a::SetSpeedRequest as Request>::COMMAND,
        <iso14443a::GetSpeedRequest as Request>::COMMAND,
        <iso14443a::RequestRequest as Request>::COMMAND,
        <iso14443a::WakeUpRequest as Request>::COMMAND,
        <iso14443a::AnticollisionRequest as Request>::COMMAND,
        <iso14443a::SelectRequest as Request>::COMMAND,
        <iso14443a::HaltRequest as Request>::COMMAND,
        <iso14443a::RatsRequest as Request>::COMMAND,
        <iso14443a::PpsRequest as Request>::COMMAND,
        <iso14443a::ActivateRequest as Request>::COMMAND,
        <iso14443a::TransceiveRequest as Request>::COMMAND,
        <iso14443a::TransceiveWithoutCrcRequest as Request>::COMMAND,
        <iso14443b::ConfigureRequest as Request>::COMMAND,
        <iso14443b::SetSpeedRequest as Request>::COMMAND,
        <iso14443b::GetSpeedRequest as Request>::COMMAND,
        <iso14443b::RequestRequest as Request>::COMMAND,
        <iso14443b::WakeUpRequest as Request>::COMMAND,
        <iso14443b::AttribRequest as Request>::COMMAND,
        <iso14443b::HaltRequest as Request>::COMMAND,
        <iso14443b::GetGuidRequest as Request>::COMMAND,
        <iso14443b::TransceiveRequest as Request>::COMMAND,
        <iso14443b::TransceiveWithoutCrcRequest as Request>::COMMAND,
        <iso15693::ConfigureRequest as Request>::COMMAND,
        <iso15693::SetSpeedRequest as Request>::COMMAND,
        <iso15693::GetSpeedRequest as Request>::COMMAND,
        <iso15693::InventoryRequest as Request>::COMMAND,
        <iso15693::Inventory16SlotsRequest as Request>::COMMAND,
        <iso15693::StayQuietRequest as Request>::COMMAND,
        <iso15693::ReadBlockRequest as Request>::COMMAND,
        <iso15693::WriteBlockRequest as Request>::COMMAND,
        <iso15693::LockBlockRequest as Request>::COMMAND,
        <iso15693::ReadBlocksRequest as Request>::COMMAND,
        <iso15693::WriteBlocksRequest as Request>::COMMAND,
        <iso15693::SelectRequest as Request>::COMMAND,
        <iso15693::ResetToReadyRequest as Request>::COMMAND,
        <iso15693::WriteAfiRequest as Request>::COMMAND,
        <iso15693::LockAfiRequest as Request>::COMMAND,
        <iso15693::WriteDsfidRequest as Request>::COMMAND,
        <iso15693::LockDsfidRequest as Request>::COMMAND,
        <iso15693::GetSystemInformationRequest as Request>::COMMAND,
        <iso15693::GetBlockSecurityRequest as Request>::COMMAND,
        <iso15693::TransceiveRequest as Request>::COMMAND,
        <iso15693::TransceiveWithoutCrcRequest as Request>::COMMAND,
        <iso15693::NextSlotRequest as Request>::COMMAND,
        <mifare::LoadKeyRequest as Request>::COMMAND,
        <mifare::LoadStoredKeyRequest as Request>::COMMAND,
        <mifare::AuthenticateRequest as Request>::COMMAND,
        <mifare::ReadBlockRequest as Request>::COMMAND,
        <mifare::WriteBlockRequest as Request>::COMMAND,
        <mifare::IncrementRequest as Request>::COMMAND,
        <mifare::DecrementRequest as Request>::COMMAND,
        <mifare::RestoreRequest as Request>::COMMAND,
        <mifare::TransferRequest as Request>::COMMAND,
        <mifare::OpenRequest as Request>::COMMAND,
        <mifare::OpenAndReadRequest as Request>::COMMAND,
        <mifare::OpenAndWriteRequest as Request>::COMMAND,
        <mifare::IncrementAndTransferRequest as Request>::COMMAND,
        <mifare::DecrementAndTransferRequest as Request>::COMMAND,
        <mifare::RestoreAndTransferRequest as Request>::COMMAND,
        <mifare_plus::WritePersoRequest as Request>::COMMAND,
        <mifare_plus::CommitPersoRequest as Request>::COMMAND,
        <mifare_plus::FirstAuthenticateRequest as Request>::COMMAND,
        <mifare_plus::FollowingAuthenticateRequest as Request>::COMMAND,
        <mifare_plus::ReadBlocksRequest as Request>::COMMAND,
        <mifare_plus::WriteBlockRequest as Request>::COMMAND,
        <mifare_plus::ProximityCheckRequest as Request>::COMMAND,
        <mifare_plus::VirtualCardSupportRequest as Request>::COMMAND,
        <mifare_plus::VirtualCardSupportLastRequest as Request>::COMMAND,
        <mifare_plus::SelectVirtualCardRequest as Request>::COMMAND,
        <mifare_plus::DeselectVirtualCardRequest as Request>::COMMAND,
        <polling::AutoReadUidRequest as Request>::COMMAND,
        <polling::StartContinuousRequest as Request>::COMMAND,
        <polling::StopContinuousRequest as Request>::COMMAND,
        <polling::SetDelayRequest as Request>::COMMAND,
        <polling::GetDelayRequest as Request>::COMMAND,
    ];
    type Markers = Markers;
    type Status = Status;
    type Detail = Detail;
    type AnyRequest<'a> = AnyRequest<'a>;
    type AnyResponse<'a> = AnyResponse<'a>;

    fn catalogue() -> &'static catalogue::Catalogue {
        &super::catalogue::CATALOGUE
    }

    #[inline]
    fn detail(status: Status, command: Option<CommandId>, code: u8) -> Option<Detail> {
        match (status, command.map(|id| (id.category, id.opcode))) {
            (Status::Iso15693Refused, _) => Some(Detail::CardError(code.into())),
            (_, Some((Some(0x0A), 0xB0))) => {
                Some(Detail::ActivationLocation(code.into()))
            }
            (_, Some((Some(0x0A), 0xA0))) => Some(Detail::AccessLocation(code.into())),
            (_, Some((Some(0x0A), 0xA1))) => Some(Detail::AccessLocation(code.into())),
            (_, Some((Some(0x0A), 0xA2))) => Some(Detail::AccessLocation(code.into())),
            (_, Some((Some(0x0A), 0xA3))) => Some(Detail::ValueLocation(code.into())),
            (_, Some((Some(0x0A), 0xA4))) => Some(Detail::ValueLocation(code.into())),
            (_, Some((Some(0x0A), 0xA5))) => Some(Detail::ValueLocation(code.into())),
            _ => None,
        }
    }
}

/// The bytes that open and close a frame.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Markers {
    /// The only start marker; there is no end marker.
    #[default]
    Standard,
}

impl Named for Markers {
    const ALL: &'static [Self] = &[Self::Standard];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::Standard => Some("standard"),
        }
    }
}

impl wire::MarkerSet for Markers {
    #[inline]
    fn start(self) -> &'static [u8] {
        match self {
            Self::Standard => &[0xAA],
        }
    }

    #[inline]
    fn end(self) -> &'static [u8] {
        match self {
            Self::Standard => &[],
        }
    }
}

impl crate::client::Dialect for Rd220 {
    #[inline]
    fn probe(
        round: u8,
        envelope: wire::Envelope<Self>,
    ) -> Option<crate::client::OwnRequest> {
        let request = config::EchoRequest {
            data: &[0x55, round],
        };
        crate::client::OwnRequest::new(&request, envelope)
    }

    #[inline]
    fn answers_probe(round: u8, reply: &wire::RawReply<'_, Self>) -> bool {
        match reply.decode::<config::EchoResponse<'_>>() {
            Ok(Ok(response)) => response.data == [0x55, round],
            Ok(Err(_refusal)) => true,
            Err(_) => false,
        }
    }

    #[inline]
    fn change(request: &wire::RawRequest<'_, Self>) -> Option<crate::client::Change> {
        if let Ok(fields) = request.decode::<config::SetDeviceIdRequest>() {
            return Some(crate::client::Change::Address(fields.device_id));
        }
        if request.is::<iso14443a::RequestRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443a::WakeUpRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443a::SelectRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443a::HaltRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443a::RatsRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443a::PpsRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443b::AttribRequest<'_>>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443b::HaltRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<mifare_plus::SelectVirtualCardRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<mifare_plus::DeselectVirtualCardRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.decode::<polling::AutoReadUidRequest>().is_ok() {
            return Some(crate::client::Change::RepeatThis);
        }
        if request.decode::<polling::StartContinuousRequest>().is_ok() {
            return Some(crate::client::Change::RepeatNext);
        }
        if request.decode::<polling::StopContinuousRequest>().is_ok() {
            return Some(crate::client::Change::StopRepeating);
        }
        None
    }

    fn is_unreadable(status: Status) -> bool {
        matches!(
            status,
            Status::IncompleteFrame | Status::BadChecksum | Status::ReceiveBufferFull
        )
    }

    fn recall(envelope: wire::Envelope<Self>) -> Option<crate::client::OwnRequest> {
        crate::client::OwnRequest::new(&config::GetLastResponseRequest, envelope)
    }

    fn recalled<'a>(
        reply: &wire::RawReply<'a, Self>,
    ) -> Option<wire::RawReply<'a, Self>> {
        let earlier: config::GetLastResponseResponse<'a> = reply.decode().ok()?.ok()?;
        let id = CommandId {
            category: Some(earlier.category),
            opcode: earlier.opcode,
        };
        Some(wire::RawReply::new(reply.envelope, Some(id), earlier.status, earlier.data))
    }

    fn start_repeating(
        envelope: wire::Envelope<Self>,
    ) -> Option<crate::client::OwnRequest> {
        crate::client::OwnRequest::new(&polling::StartContinuousRequest, envelope)
    }

    fn stop_repeating(
        envelope: wire::Envelope<Self>,
    ) -> Option<crate::client::OwnRequest> {
        crate::client::OwnRequest::new(&polling::StopContinuousRequest, envelope)
    }
}
