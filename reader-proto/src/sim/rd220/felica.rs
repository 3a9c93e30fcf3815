//! The RD220's FeliCa commands.

use std::vec::Vec;

use super::refusal_without_collisions as refusal;
use super::{Device, Outcome, listed, respond, slot_count, to_card, unknown_command};
use crate::rd220::felica::*;
use crate::rd220::{AnyRequest, Status};
use crate::sim::air::{AirError, Heard};
use crate::sim::device::Hardware;
use crate::wire::List;
use crate::wire::codec::Decode;

/// The only one that the manual lists.
const SPEED: FelicaSpeed = FelicaSpeed { from_card: FelicaRate::Kbps212, to_card: FelicaRate::Kbps212 };

pub(super) fn handle(_: &mut Device, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
    let field = &mut hardware.field;
    match request {
        AnyRequest::FelicaConfigure(_) => respond(ConfigureResponse),
        AnyRequest::FelicaSetSpeed(SetSpeedRequest { speed }) => {
            listed(speed.from_card).and(listed(speed.to_card)).and(respond(SetSpeedResponse))
        }
        AnyRequest::FelicaGetSpeed(_) => respond(GetSpeedResponse { speed: SPEED }),
        AnyRequest::FelicaPoll(request) => {
            let heard = field.felica_poll(request.system_code, request.request_code, slot_count(request.slots)?);
            let slots: Vec<_> = heard.iter().map(|(slot, heard)| record(*slot, heard)).collect();
            if slots.is_empty() {
                Err(refusal(AirError::Silence))
            } else {
                respond(PollResponse { slots: List::new(&slots) })
            }
        }
        AnyRequest::FelicaTransceive(it) => respond(TransceiveResponse {
            data: &field.felica_exchange(to_card(it.timeout, it.data)?).map_err(refusal)?,
        }),
        _ => unknown_command(),
    }
}

fn record(slot: u8, heard: &Heard<Vec<u8>>) -> PollSlot<'_> {
    let (status, data) =
        heard.as_ref().map_or_else(|error| (refusal(*error).status, &[][..]), |data| (Status::Ok, data));
    PollSlot { slot, status, answer: PollAnswer::from_payload(data).unwrap_or(PollAnswer::Other { data }) }
}
