//! The DL990's ISO 14443 B commands.

use super::{Outcome, bad_parameter, refusal, respond, unknown_command};
use crate::common::SlotCount;
use crate::dl990::iso14443b::*;
use crate::dl990::{AnyRequest, Dl990};
use crate::sim::Quirk;
use crate::sim::air::{AirError, Field};
use crate::sim::card::iso_dep::{HAS_CID, I_BLOCK};
use crate::wire::Reader;
use crate::wire::codec::Decode;

pub(super) fn handle(field: &mut Field, block_number: &mut bool, request: AnyRequest<'_>) -> Outcome {
    match request {
        AnyRequest::Iso14443bRequest(request) => {
            let answer = match request.query {
                None => field.b_find(),
                Some(Query { param: Param { slots: SlotCount::Unknown(_), .. }, .. }) => return bad_parameter(),
                Some(Query { afi, param }) => field.b_request(afi, param.slots, param.wake_all),
            };
            let answer = answer.map_err(refusal)?;
            respond(RequestResponse { atqb: Atqb::from_payload(&answer).map_err(|_| refusal(AirError::Invalid))? })
        }
        AnyRequest::Iso14443bAnticollision(_) => {
            field.b_find().map_err(refusal)?;
            // The layout is unknown, so this is the reply of the manual's example.
            respond(AnticollisionResponse { data: Dl990::EMPTY_REPLY })
        }
        AnyRequest::Iso14443bAttrib(request) => {
            field.b_attrib(request.pupi).map_err(refusal)?;
            *block_number = false;
            respond(AttribResponse)
        }
        AnyRequest::Iso14443bActivate(_) => {
            *block_number = false;
            respond(ActivateResponse { pupi: field.b_activate().map_err(refusal)? })
        }
        AnyRequest::Iso14443bTransceive(request) => {
            let answer = match *request.data {
                // In the manual's examples, the answers to this form are those to an I-block with CID 0.
                [0, 0, length, ref apdu @ ..] if apdu.len() == usize::from(length) => {
                    let prologue = [I_BLOCK | HAS_CID | u8::from(*block_number), 0];
                    let answer = field.b_exchange(&[&prologue, apdu].concat());
                    if answer.is_ok() {
                        *block_number = !*block_number;
                    }
                    answer
                }
                _ if field.has(Quirk::NumbersBlocks) => Err(AirError::Silence),
                _ => field.b_exchange(request.data),
            };
            respond(TransceiveResponse { data: &answer.map_err(refusal)? })
        }
        _ => unknown_command(),
    }
}
