//! The RD220's ISO 14443 B commands.

use super::refusal_without_collisions as refusal;
use super::{Device, Outcome, Rd220Failure, SLOWEST, listed, listed_speed, refuse, respond, to_card, unknown_command};
use crate::common::SlotCount;
use crate::rd220::iso14443b::*;
use crate::rd220::{AnyRequest, Status};
use crate::sim::Quirk;
use crate::sim::air::{AirError, Field, strip_crc_b};
use crate::sim::card::type_b::{ATTRIB, GET_GUID, HLTB};
use crate::sim::device::{self, Hardware};
use crate::wire::codec::Decode;

pub(super) fn handle(device: &mut Device, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
    let speed = &mut device.radio.type_b_speed;
    let field = &mut hardware.field;
    match request {
        AnyRequest::Iso14443bConfigure(_) => {
            *speed = None;
            respond(ConfigureResponse)
        }
        AnyRequest::Iso14443bSetSpeed(request) => {
            *speed = Some(listed_speed(request.speed)?);
            respond(SetSpeedResponse)
        }
        AnyRequest::Iso14443bGetSpeed(_) => respond(GetSpeedResponse { speed: speed.unwrap_or(SLOWEST) }),
        AnyRequest::Iso14443bRequest(it) => respond(read::<RequestResponse>(&call(field, it.afi, it.slots, false)?)?),
        AnyRequest::Iso14443bWakeUp(it) => respond(read::<WakeUpResponse>(&call(field, it.afi, it.slots, true)?)?),
        AnyRequest::Iso14443bAttrib(request) => {
            // The request's fields are those of the air, in the same order.
            let fields = device::payload::<crate::rd220::Rd220>(&request).unwrap_or_default();
            let answer = field.b_exchange(&[&[ATTRIB][..], &fields].concat()).map_err(refusal)?;
            respond(read::<AttribResponse<'_>>(&answer)?)
        }
        AnyRequest::Iso14443bHalt(request) => {
            let answer = field.b_exchange(&[&[HLTB][..], request.pupi.as_bytes()].concat()).map_err(refusal)?;
            if field.has(Quirk::HaltAnswerKept) { Ok(answer) } else { respond(HaltResponse) }
        }
        AnyRequest::Iso14443bGetGuid(_) => {
            let answer =
                field.b_exchange(&GET_GUID).or_else(|_| field.b_activate().and_then(|_| field.b_exchange(&GET_GUID)));
            respond(read::<GetGuidResponse>(&answer.map_err(refusal)?)?)
        }
        AnyRequest::Iso14443bTransceive(it) => {
            respond(TransceiveResponse { data: &field.b_exchange(to_card(it.timeout, it.data)?).map_err(refusal)? })
        }
        AnyRequest::Iso14443bTransceiveWithoutCrc(it) => {
            let frame = strip_crc_b(to_card(it.timeout, it.data)?).ok_or(AirError::Silence);
            let answer = frame.and_then(|frame| field.b_exchange(frame)).map_err(refusal)?;
            respond(TransceiveWithoutCrcResponse { data: &answer })
        }
        _ => unknown_command(),
    }
}

/// An ATQB without its first byte.
fn call(field: &mut Field, afi: u8, slots: SlotCount, wake: bool) -> Outcome {
    field.b_request(afi, listed(slots)?, wake).map(|atqb| atqb[1..].to_vec()).map_err(refusal)
}

fn read<'a, T: Decode<'a>>(answer: &'a [u8]) -> Result<T, Rd220Failure> {
    T::from_payload(answer).or(refuse(Status::InvalidResponse))
}
