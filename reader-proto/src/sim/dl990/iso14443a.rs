//! The DL990's single steps of ISO 14443 A.

use super::{Outcome, WINNING_BIT, cards_seen, refusal, respond, unknown_command, wakes_all};
use crate::dl990::AnyRequest;
use crate::dl990::iso14443a::*;
use crate::sim::air::Field;

pub(super) fn handle(field: &mut Field, request: AnyRequest<'_>) -> Outcome {
    match request {
        AnyRequest::Iso14443aRequest(request) => {
            respond(RequestResponse { atqa: field.a_request_any(wakes_all(request.mode)?).map_err(refusal)? })
        }
        AnyRequest::Iso14443aAnticollision(_) => {
            let (uid, several) = field.a_anticollision(0, WINNING_BIT).map_err(refusal)?;
            respond(AnticollisionResponse { cards: cards_seen(several), uid: uid.into() })
        }
        AnyRequest::Iso14443aSelect(SelectRequest { uid }) => {
            field.a_select(0, uid.to_bytes()).map_err(refusal)?;
            respond(SelectResponse { uid })
        }
        AnyRequest::Iso14443aHalt(_) => {
            field.a_halt();
            respond(HaltResponse)
        }
        _ => unknown_command(),
    }
}
