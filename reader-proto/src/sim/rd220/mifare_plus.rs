//! The RD220's MIFARE Plus commands.

use super::{Device, Outcome, Rd220Failure, listed, refusal, refuse, respond, unknown_command};
use crate::common::Uid;
use crate::rd220::mifare_plus::*;
use crate::rd220::{AnyRequest, Status};
use crate::sim::air::{AirError, Field};
use crate::sim::card::plus::{self, Plus, PlusError};
use crate::sim::device::Hardware;
use crate::wire::codec::Decode;
use crate::wire::{Failure, List};

const CARD_CAPABILITIES: [u8; 2] = [0x00, 0x00];

pub(super) fn handle(_: &mut Device, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
    let field = &mut hardware.field;
    match request {
        AnyRequest::MifarePlusWritePerso(it) => ask(field, Some(listed(it.transport)?), |card, _| {
            card.write_perso(it.block, it.data.to_bytes()).map_err(failure).and(respond(WritePersoResponse))
        }),
        AnyRequest::MifarePlusCommitPerso(it) => ask(field, Some(listed(it.transport)?), |card, _| {
            card.commit_perso().map_err(failure).and(respond(CommitPersoResponse))
        }),
        AnyRequest::MifarePlusFirstAuthenticate(it) => ask(field, None, |card, _| {
            card.authenticate(it.key_block, it.key.as_bytes()).map_err(failure).and(respond(FirstAuthenticateResponse))
        }),
        AnyRequest::MifarePlusFollowingAuthenticate(it) => ask(field, None, |card, _| {
            require(card.is_authenticated(), Status::MifareRefused)?;
            card.authenticate(it.key_block, it.key.as_bytes()).map_err(failure)?;
            respond(FollowingAuthenticateResponse)
        }),
        AnyRequest::MifarePlusReadBlocks(it) => ask(field, None, |card, _| {
            respond(ReadBlocksResponse { blocks: List::new(&card.read(it.first_block, it.count).map_err(failure)?) })
        }),
        AnyRequest::MifarePlusWriteBlock(it) => ask(field, None, |card, _| {
            card.write(it.block, it.data.to_bytes()).map_err(failure).and(respond(WriteBlockResponse))
        }),
        AnyRequest::MifarePlusProximityCheck(it) => {
            let given = listed(it.key_source)? == ProximityKey::Given;
            ask(field, None, |card, _| {
                require(card.is_at_level_3(), Status::ProximityPrepareFailed)?;
                let proven =
                    if given { card.holds(plus::PROXIMITY_KEY, it.key.as_bytes()) } else { card.is_authenticated() };
                require(proven, Status::ProximityVerifyFailed).and(respond(ProximityCheckResponse))
            })
        }
        AnyRequest::MifarePlusVirtualCardSupport(_) => ask_level_3(field, |_, _| respond(VirtualCardSupportResponse)),
        AnyRequest::MifarePlusVirtualCardSupportLast(it) => ask_level_3(field, |card, uid| {
            require(card.holds(plus::INSTALLATION_BLOCK, it.installation.as_bytes()), Status::VirtualCardFailed)?;
            require(card.holds(plus::POLLING_MAC_KEY, it.mac_key.as_bytes()), Status::BadMac)?;
            require(card.holds(plus::POLLING_ENCRYPTION_KEY, it.encryption_key.as_bytes()), Status::VirtualCardFailed)?;
            let answer = VirtualCardAnswer::from_payload(&[&CARD_CAPABILITIES, uid.as_bytes()].concat());
            respond(VirtualCardSupportLastResponse { answer: answer.or(refuse(Status::BadAnswerLength))? })
        }),
        AnyRequest::MifarePlusSelectVirtualCard(it) => ask_level_3(field, |card, uid| {
            require(uid == it.uid && card.holds(plus::SELECT_KEY, it.key.as_bytes()), Status::MifareRefused)?;
            respond(SelectVirtualCardResponse)
        }),
        AnyRequest::MifarePlusDeselectVirtualCard(_) => ask_level_3(field, |card, _| {
            card.end_authentication();
            respond(DeselectVirtualCardResponse)
        }),
        _ => unknown_command(),
    }
}

/// Runs a command on the selected MIFARE Plus. It stays silent unless it is in the protocol that the command needs.
fn ask(field: &mut Field, transport: Option<Transport>, mut command: impl FnMut(&mut Plus, Uid) -> Outcome) -> Outcome {
    let mut outcomes = field.each_a(|card, _| {
        let uid = card.uid;
        let in_part_4 = card.is_in_iso_dep();
        let chip = card.plus()?;
        let understood = match transport {
            Some(Transport::Part4) => in_part_4,
            Some(_) => !in_part_4,
            None => in_part_4 || !chip.is_at_level_3(),
        };
        if understood { Some(command(chip, uid)) } else { card.disturb() }
    });
    outcomes.pop().unwrap_or(Err(refusal(AirError::Silence)))
}

fn ask_level_3(field: &mut Field, mut command: impl FnMut(&mut Plus, Uid) -> Outcome) -> Outcome {
    ask(field, None, |card, uid| require(card.is_at_level_3(), Status::MifareRefused).and_then(|()| command(card, uid)))
}

fn require(condition: bool, otherwise: Status) -> Result<(), Rd220Failure> {
    if condition { Ok(()) } else { refuse(otherwise) }
}

fn failure(error: PlusError) -> Rd220Failure {
    Failure::new(match error {
        PlusError::Refused => Status::MifareRefused,
        PlusError::WrongKey => Status::AuthenticationFailed,
        PlusError::NotAuthenticated => Status::NotAuthenticated,
    })
}
