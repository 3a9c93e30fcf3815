//! The RD220's FeliCa commands.

use std::vec::Vec;

use super::refusal_without_collisions as refusal;
use super::{Device, Outcome, listed, respond, slot_count, to_card, unknown_command};
use crate::rd220::felica::*;
use crate::rd220::{AnyRequest, Status};
use crate::sim::Quirk;
use crate::sim::air::{AirError, Heard};
use crate::sim::device::Hardware;
use crate::wire::List;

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
            let mut heard = field.felica_poll(request.system_code, request.request_code, slot_count(request.slots)?);
            if field.has(Quirk::FelicaHeaderKept) {
                for answer in heard.iter_mut().filter_map(|(_, heard)| heard.as_mut().ok()) {
                    add_header(answer);
                }
            }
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

/// The answer's bytes are passed on as they were heard.
fn record(slot: u8, heard: &Heard<Vec<u8>>) -> PollSlot<'_> {
    match heard {
        Ok(data) => PollSlot { slot, status: Status::Ok, answer: PollAnswer::Other { data } },
        Err(error) => PollSlot { slot, status: refusal(*error).status, answer: PollAnswer::Other { data: &[] } },
    }
}

/// On the air, the length byte counts itself and the response code.
fn add_header(answer: &mut Vec<u8>) {
    const POLL_RESPONSE: u8 = 0x01;
    let length = answer.len() as u8 + 2;
    answer.splice(..0, [length, POLL_RESPONSE]);
}
