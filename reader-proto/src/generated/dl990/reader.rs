// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The frame and the line.

use crate::wire;
use crate::wire::{Command, Named, Request, catalogue};
use super::{
    AnyRequest, AnyResponse, Detail, Status, iso14443a, iso14443b, iso15693, mifare,
    system,
};

/// The DL990, as a type parameter for frames and clients.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Dl990;

impl wire::Reader for Dl990 {
    const NAME: &'static str = "dl990";
    const TITLE: &'static str = "DL990";
    const LINE: wire::Line =
        wire::Line::new(9600, &[19200, 38400, 57600, 115200], wire::Parity::None);
    const FRAME: wire::FrameFormat = wire::FrameFormat::new(
        260,
        &[
            wire::Part::Start { size: 1 },
            wire::Part::Address { width: wire::Width::U8, silent_mask: 0x00, broadcast: 0x00 },
            wire::Part::Length { width: wire::Width::U8, first: 3, last: 5 },
            wire::Part::Only(
                wire::Direction::Request,
                &wire::Part::Opcode { reply_offset: 0, failure: None },
            ),
            wire::Part::Only(
                wire::Direction::Reply,
                &wire::Part::Status { width: wire::Width::U8 },
            ),
            wire::Part::Payload,
            wire::Part::Checksum {
                check: wire::Check::new(wire::Checksum::Xor, wire::Width::U8),
                first: 1,
                last: 5,
            },
            wire::Part::End { size: 1 },
        ],
    );
    const EMPTY_REPLY: &'static [u8] = &[0x80];
    const SUCCESS: Status = Status::Ok;
    const WRAPPER: Option<Status> = Some(Status::Failure);
    const COMMANDS: &'static [&'static Command] = &[
        <iso14443a::RequestRequest as Request>::COMMAND,
        <iso14443a::AnticollisionRequest as Request>::COMMAND,
        <iso14443a::SelectRequest as Request>::COMMAND,
        <iso14443a::HaltRequest as Request>::COMMAND,
        <iso14443b::RequestRequest as Request>::COMMAND,
        <iso14443b::AnticollisionRequest as Request>::COMMAND,
        <iso14443b::AttribRequest as Request>::COMMAND,
        <iso14443b::ActivateRequest as Request>::COMMAND,
        <iso14443b::TransceiveRequest as Request>::COMMAND,
        <iso15693::InventoryRequest as Request>::COMMAND,
        <iso15693::ReadRequest as Request>::COMMAND,
        <iso15693::WriteRequest as Request>::COMMAND,
        <iso15693::LockBlockRequest as Request>::COMMAND,
        <iso15693::StayQuietRequest as Request>::COMMAND,
        <iso15693::SelectRequest as Request>::COMMAND,
        <iso15693::ResetToReadyRequest as Request>::COMMAND,
        <iso15693::WriteAfiRequest as Request>::COMMAND,
        <iso15693::LockAfiRequest as Request>::COMMAND,
        <iso15693::WriteDsfidRequest as Request>::COMMAND,
        <iso15693::LockDsfidRequest as Request>::COMMAND,
        <iso15693::GetSystemInformationRequest as Request>::COMMAND,
        <iso15693::GetBlockSecurityRequest as Request>::COMMAND,
        <iso15693::TransceiveRequest as Request>::COMMAND,
        <mifare::ReadRequest as Request>::COMMAND,
        <mifare::WriteRequest as Request>::COMMAND,
        <mifare::InitValueRequest as Request>::COMMAND,
        <mifare::DecrementRequest as Request>::COMMAND,
        <mifare::IncrementRequest as Request>::COMMAND,
        <mifare::GetUidRequest as Request>::COMMAND,
        <mifare::TransceiveRequest as Request>::COMMAND,
        <system::SetAddressRequest as Request>::COMMAND,
        <system::SetBaudRateRequest as Request>::COMMAND,
        <system::SetSerialNumberRequest as Request>::COMMAND,
        <system::GetSerialNumberRequest as Request>::COMMAND,
        <system::SetUserDataRequest as Request>::COMMAND,
        <system::GetUserDataRequest as Request>::COMMAND,
        <system::GetVersionRequest as Request>::COMMAND,
        <system::BlinkLed1Request as Request>::COMMAND,
        <system::BlinkLed2Request as Request>::COMMAND,
        <system::BeepRequest as Request>::COMMAND,
    ];
    type Markers = Markers;
    type Status = Status;
    type Detail = Detail;
    type AnyRequest<'a> = AnyRequest<'a>;
    type AnyResponse<'a> = AnyResponse<'a>;

    fn catalogue() -> &'static catalogue::Catalogue {
        &super::catalogue::CATALOGUE
    }
}

/// The bytes that open and close a frame.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Markers {
    /// The markers of the DL990's manual.
    #[default]
    StxEtx,
    /// The markers of readers sold as RDM880, IFD510 and Chafon.
    AaBb,
}

impl Named for Markers {
    const ALL: &'static [Self] = &[Self::StxEtx, Self::AaBb];

    fn name(self) -> Option<&'static str> {
        match self {
            Self::StxEtx => Some("stx_etx"),
            Self::AaBb => Some("aa_bb"),
        }
    }
}

impl wire::MarkerSet for Markers {
    #[inline]
    fn start(self) -> &'static [u8] {
        match self {
            Self::StxEtx => &[0x02],
            Self::AaBb => &[0xAA],
        }
    }

    #[inline]
    fn end(self) -> &'static [u8] {
        match self {
            Self::StxEtx => &[0x03],
            Self::AaBb => &[0xBB],
        }
    }
}

impl crate::client::Dialect for Dl990 {
    const MAY_REPEAT: bool = false;

    #[inline]
    fn probe(
        round: u8,
        envelope: wire::Envelope<Self>,
    ) -> Option<crate::client::OwnRequest> {
        let round = round % 16;
        match round {
            0 => {
                let request = system::GetSerialNumberRequest;
                crate::client::OwnRequest::new(&request, envelope)
            }
            _ => {
                let request = system::GetUserDataRequest {
                    area: 0,
                    length: round + 16,
                };
                crate::client::OwnRequest::new(&request, envelope)
            }
        }
    }

    #[inline]
    fn answers_probe(round: u8, reply: &wire::RawReply<'_, Self>) -> bool {
        let round = round % 16;
        match round {
            0 => {
                let decoded = reply.decode::<system::GetSerialNumberResponse>();
                matches!(decoded, Ok(Ok(_)))
            }
            _ => {
                match reply.decode::<system::GetUserDataResponse<'_>>() {
                    Ok(Ok(response)) => response.data.len() == usize::from(round + 16),
                    Ok(Err(_refusal)) => false,
                    Err(_) => false,
                }
            }
        }
    }

    #[inline]
    fn change(request: &wire::RawRequest<'_, Self>) -> Option<crate::client::Change> {
        if request.is::<iso14443a::RequestRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443a::SelectRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443a::HaltRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443b::AttribRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.is::<iso14443b::ActivateRequest>() {
            return Some(crate::client::Change::CardState);
        }
        if request.decode::<mifare::GetUidRequest>().is_ok_and(|fields| fields.halt) {
            return Some(crate::client::Change::CardState);
        }
        if let Ok(fields) = request.decode::<system::SetAddressRequest>() {
            return Some(crate::client::Change::Address(fields.new_address));
        }
        if let Ok(fields) = request.decode::<system::SetBaudRateRequest>() {
            return Some(crate::client::Change::Baud(fields.baud()));
        }
        None
    }
}
