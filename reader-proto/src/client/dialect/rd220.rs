//! The RD220's continuous mode and silent requests.

use super::{Change, Dialect, OwnRequest};
use crate::rd220::config::{
    EchoRequest, EchoResponse, GetLastResponseRequest, GetLastResponseResponse, SetDeviceIdRequest,
};
use crate::rd220::polling::{AutoReadUidRequest, StartContinuousRequest, StopContinuousRequest};
use crate::rd220::{Rd220, Status};
use crate::wire::{CommandId, Envelope, RawReply, RawRequest, Request};

/// The first byte is no status, so the line's echo of a probe never reads as a success.
fn probe_data(round: u8) -> [u8; 2] {
    [0x55, round]
}

impl Dialect for Rd220 {
    fn probe(round: u8, envelope: Envelope<Self>) -> Option<OwnRequest> {
        OwnRequest::new(&EchoRequest { data: &probe_data(round) }, envelope)
    }

    fn answers_probe(round: u8, reply: &RawReply<'_, Self>) -> bool {
        match reply.decode() {
            Ok(Ok(EchoResponse { data })) => data == probe_data(round),
            // A refusal with the probe's own sequence number shows as much.
            refusal => refusal.is_ok(),
        }
    }

    fn change(request: &RawRequest<'_, Self>) -> Option<Change> {
        match request.id {
            id if id == StartContinuousRequest::COMMAND.id => Some(Change::RepeatNext),
            id if id == AutoReadUidRequest::COMMAND.id => Some(Change::RepeatThis),
            id if id == StopContinuousRequest::COMMAND.id => Some(Change::StopRepeating),
            _ => request.decode().ok().map(|SetDeviceIdRequest { device_id }| Change::Address(device_id)),
        }
    }

    fn is_unreadable(status: Status) -> bool {
        matches!(status, Status::IncompleteFrame | Status::BadChecksum | Status::ReceiveBufferFull)
    }

    fn start_repeating(envelope: Envelope<Self>) -> Option<OwnRequest> {
        OwnRequest::new(&StartContinuousRequest, envelope)
    }

    fn stop_repeating(envelope: Envelope<Self>) -> Option<OwnRequest> {
        OwnRequest::new(&StopContinuousRequest, envelope)
    }

    fn recall(envelope: Envelope<Self>) -> Option<OwnRequest> {
        OwnRequest::new(&GetLastResponseRequest, envelope)
    }

    fn recalled<'a>(reply: &RawReply<'a, Self>) -> Option<RawReply<'a, Self>> {
        let GetLastResponseResponse { category, opcode, status, data } = reply.decode().ok()?.ok()?;
        Some(RawReply::new(reply.envelope, Some(CommandId { category: Some(category), opcode }), status, data))
    }
}
