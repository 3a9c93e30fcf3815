//! The RD220's ISO 14443 A commands.

use super::{
    Device, Outcome, Rd220Failure, SLOWEST, listed, listed_speed, refusal, refuse, respond, to_card, unknown_command,
};
use crate::rd220::iso14443a::*;
use crate::rd220::{AnyRequest, CollisionBit, Detail, Status, Wake};
use crate::sim::air::{Field, OpeningStep};
use crate::sim::card::type_a::{PPS, RATS};
use crate::sim::device::Hardware;

pub(super) fn handle(device: &mut Device, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
    let radio = &mut device.radio;
    let field = &mut hardware.field;
    match request {
        AnyRequest::Iso14443aConfigure(_) => {
            radio.type_a_speed = None;
            radio.authenticated = false;
            respond(ConfigureResponse)
        }
        AnyRequest::Iso14443aSetSpeed(request) => {
            radio.type_a_speed = Some(listed_speed(request.speed)?);
            respond(SetSpeedResponse)
        }
        AnyRequest::Iso14443aGetSpeed(_) => respond(GetSpeedResponse { speed: radio.type_a_speed.unwrap_or(SLOWEST) }),
        AnyRequest::Iso14443aRats(request) => {
            let parameter = request.parameter.to_bits().or(refuse(Status::BadParameter))?;
            respond(RatsResponse { ats: &exchange(field, &[RATS, parameter])? })
        }
        AnyRequest::Iso14443aPps(PpsRequest { cid, pps0, rates }) => {
            let rates = rates.to_bits().or(refuse(Status::BadParameter))?;
            respond(PpsResponse { data: &exchange(field, &[PPS | (cid & 0x0F), pps0, rates])? })
        }
        AnyRequest::Iso14443aTransceive(request) => {
            respond(TransceiveResponse { data: &exchange(field, to_card(request.timeout, request.data)?)? })
        }
        AnyRequest::Iso14443aTransceiveWithoutCrc(request) => {
            let answer = field.a_exchange_raw(to_card(request.timeout, request.data)?).map_err(refusal)?;
            respond(TransceiveWithoutCrcResponse { data: &answer })
        }
        _ => {
            let outcome = find_or_halt(field, request);
            if outcome != unknown_command() {
                radio.authenticated = false;
            }
            outcome
        }
    }
}

/// The commands after which no sector is open.
fn find_or_halt(field: &mut Field, request: AnyRequest<'_>) -> Outcome {
    match request {
        AnyRequest::Iso14443aRequest(_) => respond(RequestResponse { atqa: field.a_request(false).map_err(refusal)? }),
        AnyRequest::Iso14443aWakeUp(_) => respond(WakeUpResponse { atqa: field.a_request(true).map_err(refusal)? }),
        AnyRequest::Iso14443aAnticollision(request) => {
            let found = field.a_anticollision(level_index(request.level)?, winning_bit(request.collision_bit)?);
            respond(AnticollisionResponse { uid: found.map_err(refusal)?.0.into() })
        }
        AnyRequest::Iso14443aSelect(request) => {
            let sak = field.a_select(level_index(request.level)?, request.uid.to_bytes()).map_err(refusal)?;
            respond(SelectResponse { sak })
        }
        AnyRequest::Iso14443aHalt(_) => {
            field.a_halt();
            respond(HaltResponse)
        }
        AnyRequest::Iso14443aActivate(request) => {
            let found = field.a_activate(wakes_all(request.wake)?, winning_bit(request.collision_bit)?);
            let card = found.map_err(|(step, error)| {
                refusal(error).with_detail(Detail::ActivationLocation(match step {
                    OpeningStep::Request => ActivationStep::Request,
                    OpeningStep::Anticollision => ActivationStep::Anticollision,
                    OpeningStep::Select | OpeningStep::Authenticate => ActivationStep::Select,
                }))
            })?;
            respond(ActivateResponse { level: card.levels.into(), sak: card.sak, uid: card.uid })
        }
        _ => unknown_command(),
    }
}

fn exchange(field: &mut Field, frame: &[u8]) -> Outcome {
    field.a_pass_through(frame).map_err(refusal)
}

fn level_index(level: CascadeLevel) -> Result<usize, Rd220Failure> {
    listed(level).map(|level| u8::from(level).saturating_sub(1).into())
}

pub(super) fn wakes_all(wake: Wake) -> Result<bool, Rd220Failure> {
    listed(wake).map(|wake| wake == Wake::All)
}

pub(super) fn winning_bit(bit: CollisionBit) -> Result<bool, Rd220Failure> {
    listed(bit).map(|bit| bit == CollisionBit::One)
}
