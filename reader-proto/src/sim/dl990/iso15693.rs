//! The DL990's ISO 15693 commands.

use std::vec::Vec;

use super::{Dl990Failure, Outcome, bad_parameter, refusal, respond, unknown_command};
use crate::common::TagUid;
use crate::dl990::AnyRequest;
use crate::dl990::iso15693::*;
use crate::sim::air::vicinity::{Found, Inventory, Recipient};
use crate::sim::air::{AirError, Field};
use crate::sim::card::tag::{ANSWER_OK, command, flag};
use crate::wire::List;

/// As many as fit in a reply.
const MOST_TAGS: usize = 25;

pub(super) fn handle(field: &mut Field, request: AnyRequest<'_>) -> Outcome {
    let mut ask = |to, command, parameters: &[u8]| field.tag_command(to, command, parameters).map_err(refusal);
    // A response with fields is the tag's own answer, and the others are empty.
    let relayed = |data: Vec<u8>| [&[ANSWER_OK][..], &data].concat();
    match request {
        AnyRequest::Iso15693Inventory(request) => inventory(field, request),
        AnyRequest::Iso15693Read(ReadRequest { flags, first_block, count, uid }) => match count {
            1 => ask(to(flags, uid), command::READ_BLOCK, &[first_block]),
            _ => ask(to(flags, uid), command::READ_BLOCKS, &[first_block, count - 1]),
        }
        .map(relayed),
        AnyRequest::Iso15693Write(WriteRequest { flags, first_block, count, uid, data }) => match count {
            1 => ask(to(flags, uid), command::WRITE_BLOCK, &[&[first_block], data].concat()),
            _ => ask(to(flags, uid), command::WRITE_BLOCKS, &[&[first_block, count - 1], data].concat()),
        },
        AnyRequest::Iso15693LockBlock(it) => ask(to(it.flags, it.uid), command::LOCK_BLOCK, &[it.block]),
        AnyRequest::Iso15693StayQuiet(it) => ask(to_one(it.flags, it.uid)?, command::STAY_QUIET, &[]),
        AnyRequest::Iso15693Select(it) => ask(to_one(it.flags, it.uid)?, command::SELECT, &[]),
        AnyRequest::Iso15693ResetToReady(it) => ask(to(it.flags, it.uid), command::RESET_TO_READY, &[]),
        AnyRequest::Iso15693WriteAfi(it) => ask(to(it.flags, it.uid), command::WRITE_AFI, &[it.afi]),
        AnyRequest::Iso15693LockAfi(it) => ask(to(it.flags, it.uid), command::LOCK_AFI, &[]),
        AnyRequest::Iso15693WriteDsfid(it) => ask(to(it.flags, it.uid), command::WRITE_DSFID, &[it.dsfid]),
        AnyRequest::Iso15693LockDsfid(it) => ask(to(it.flags, it.uid), command::LOCK_DSFID, &[]),
        AnyRequest::Iso15693GetSystemInformation(it) => {
            ask(to(it.flags, it.uid), command::SYSTEM_INFORMATION, &[]).map(relayed)
        }
        AnyRequest::Iso15693GetBlockSecurity(it) => {
            ask(to(it.flags, it.uid), command::BLOCK_SECURITY, &[it.first_block, it.count - 1]).map(relayed)
        }
        AnyRequest::Iso15693Transceive(request) => {
            respond(TransceiveResponse { data: &field.tag_exchange(request.data).map_err(refusal)? })
        }
        _ => unknown_command(),
    }
}

fn inventory(field: &mut Field, request: InventoryRequest<'_>) -> Outcome {
    let InventoryRequest { flags, afi, mask_length, mask } = request;
    let mask_is_whole = mask.len() >= usize::from(mask_length.div_ceil(8));
    // The four bits after the mask pick one of 16 slots.
    let leaves_slot_bits = flags.one_slot || mask_length <= 60;
    if !flags.inventory || !mask_is_whole || !leaves_slot_bits {
        return bad_parameter();
    }
    let mut mask_bytes = [0; 8];
    for (slot, byte) in mask_bytes.iter_mut().zip(mask) {
        *slot = *byte;
    }
    let mask = u64::from_le_bytes(mask_bytes);
    let inventory = Inventory { afi: flags.match_afi.then_some(afi), mask, mask_length };
    let mut found = Vec::new();
    if flags.one_slot {
        found.push(field.tag_inventory(inventory).map_err(refusal)?);
    } else {
        collect(field, inventory, &mut found);
    }
    if found.is_empty() {
        return Err(refusal(AirError::Silence));
    }
    let flags = AnswerFlags::from_bits(ANSWER_OK);
    let tags: Vec<_> = found.iter().take(MOST_TAGS).map(|&Found { dsfid, uid }| Tag { flags, dsfid, uid }).collect();
    respond(InventoryResponse { tags: List::new(&tags) })
}

/// The reply cannot tell of a collision, so the reader is taken to resolve them itself.
fn collect(field: &mut Field, inventory: Inventory, found: &mut Vec<Found>) {
    for (slot, tags) in field.tag_slots(inventory) {
        if tags.len() > 1 && inventory.mask_length <= 56 {
            collect(field, inventory.within(slot), found);
        } else {
            found.extend(tags);
        }
    }
}

fn to(flags: Flags, uid: Option<TagUid>) -> Recipient {
    Recipient::new(uid)
        .with(flag::EXTENSION, flags.extension)
        .with(flag::SELECTED, flags.selected)
        .with(flag::OPTION, flags.option)
}

fn to_one(flags: AddressedFlags, uid: TagUid) -> Result<Recipient, Dl990Failure> {
    if flags.addressed { Ok(Recipient::new(Some(uid)).with(flag::EXTENSION, flags.extension)) } else { bad_parameter() }
}
