//! The RD220's ISO 15693 commands.

use std::vec::Vec;

use super::{Device, Outcome, Rd220Failure, listed, refusal, refuse, respond, to_card, unknown_command};
use crate::common::TagUid;
use crate::rd220::iso15693::*;
use crate::rd220::{AnyRequest, Status};
use crate::sim::Quirk;
use crate::sim::air::vicinity::{Found, Inventory, Recipient};
use crate::sim::air::{AirError, Field, strip_crc_b};
use crate::sim::card::tag::{ANSWER_OK, command, flag};
use crate::sim::device::Hardware;
use crate::wire::List;

const USUAL_SPEED: TagSpeed = TagSpeed { from_card: ReceiveRate::SingleHigh, to_card: SendCoding::OneOf4 };

pub(super) fn handle(device: &mut Device, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
    let speed = &mut device.radio.tag_speed;
    let field = &mut hardware.field;
    match request {
        AnyRequest::Iso15693Configure(_) => {
            *speed = None;
            respond(ConfigureResponse)
        }
        AnyRequest::Iso15693SetSpeed(request) => {
            *speed =
                Some(TagSpeed { from_card: listed(request.speed.from_card)?, to_card: listed(request.speed.to_card)? });
            respond(SetSpeedResponse)
        }
        AnyRequest::Iso15693GetSpeed(_) => respond(GetSpeedResponse { speed: speed.unwrap_or(USUAL_SPEED) }),
        AnyRequest::Iso15693Inventory(it) => {
            let Found { dsfid, uid } =
                field.tag_inventory(inventory(it.filter, it.mask, it.mask_length)?).map_err(refusal)?;
            respond(InventoryResponse { dsfid, uid })
        }
        AnyRequest::Iso15693Inventory16Slots(it) => {
            sixteen_slots(field, inventory(it.filter, it.mask, it.mask_length)?)
        }
        AnyRequest::Iso15693Transceive(it) => {
            respond(TransceiveResponse { data: &field.tag_exchange(to_card(it.timeout, it.data)?).map_err(refusal)? })
        }
        AnyRequest::Iso15693TransceiveWithoutCrc(it) => {
            let frame = strip_crc_b(to_card(it.timeout, it.data)?).ok_or(AirError::Silence);
            let answer = frame.and_then(|frame| field.tag_exchange(frame)).map_err(refusal)?;
            respond(TransceiveWithoutCrcResponse { data: &answer })
        }
        AnyRequest::Iso15693NextSlot(_) => respond(NextSlotResponse { data: &field.tag_next_slot().map_err(refusal)? }),
        _ => relay(field, request),
    }
}

/// The commands whose response is the tag's own answer, without its flags.
fn relay(field: &mut Field, request: AnyRequest<'_>) -> Outcome {
    let counts_plainly = field.has(Quirk::PlainBlockCount);
    // On the air, a count is that of the blocks after the first.
    let more = |count: u8| count.checked_sub(counts_plainly.into()).map_or_else(|| refuse(Status::BadParameter), Ok);
    let flags: &[u8] = if field.has(Quirk::TagFlagsKept) { &[ANSWER_OK] } else { &[] };
    let as_reported = |data: Vec<u8>| [flags, &data].concat();
    let mut ask = |to, command, parameters: &[u8]| field.tag_command(to, command, parameters).map_err(refusal);
    match request {
        AnyRequest::Iso15693StayQuiet(it) => ask(to_one(it.mode, it.uid)?, command::STAY_QUIET, &[]),
        AnyRequest::Iso15693Select(it) => ask(to_one(it.mode, it.uid)?, command::SELECT, &[]),
        AnyRequest::Iso15693ReadBlock(it) => {
            ask(to(it.mode, it.target)?, command::READ_BLOCK, &[it.block]).map(as_reported)
        }
        AnyRequest::Iso15693WriteBlock(it) => {
            ask(to(it.mode, it.target)?, command::WRITE_BLOCK, &[&[it.block], it.data].concat())
        }
        AnyRequest::Iso15693LockBlock(it) => ask(to(it.mode, it.target)?, command::LOCK_BLOCK, &[it.block]),
        AnyRequest::Iso15693ReadBlocks(it) => {
            ask(to(it.mode, it.target)?, command::READ_BLOCKS, &[it.first_block, more(it.count)?]).map(as_reported)
        }
        AnyRequest::Iso15693WriteBlocks(it) => {
            let more = more(it.count)?;
            if it.data.len() != usize::from(it.block_size) * (usize::from(more) + 1) {
                return refuse(Status::BadParameter);
            }
            ask(to(it.mode, it.target)?, command::WRITE_BLOCKS, &[&[it.first_block, more], it.data].concat())
        }
        AnyRequest::Iso15693ResetToReady(it) => ask(to(it.mode, it.target)?, command::RESET_TO_READY, &[]),
        AnyRequest::Iso15693WriteAfi(it) => ask(to(it.mode, it.target)?, command::WRITE_AFI, &[it.afi]),
        AnyRequest::Iso15693LockAfi(it) => ask(to(it.mode, it.target)?, command::LOCK_AFI, &[]),
        AnyRequest::Iso15693WriteDsfid(it) => ask(to(it.mode, it.target)?, command::WRITE_DSFID, &[it.dsfid]),
        AnyRequest::Iso15693LockDsfid(it) => ask(to(it.mode, it.target)?, command::LOCK_DSFID, &[]),
        AnyRequest::Iso15693GetSystemInformation(it) => ask(to(it.mode, it.target)?, command::SYSTEM_INFORMATION, &[]),
        AnyRequest::Iso15693GetBlockSecurity(it) => {
            ask(to(it.mode, it.target)?, command::BLOCK_SECURITY, &[it.first_block, more(it.count)?])
        }
        _ => unknown_command(),
    }
}

fn sixteen_slots(field: &mut Field, inventory: Inventory) -> Outcome {
    let heard: Vec<_> = field.tag_slots(inventory).map(|(slot, tags)| (slot, up_to_collision(&tags), tags)).collect();
    let mut slots = Vec::new();
    for (slot, data, tags) in &heard {
        let answer = match tags[..] {
            [] => continue,
            [Found { dsfid, uid }] => InventoryAnswer::Tag { dsfid, uid },
            _ => InventoryAnswer::Failed { status: Status::Collision, data },
        };
        slots.push(InventorySlot { slot: *slot, answer });
    }
    if slots.is_empty() {
        refuse(Status::NoResponse)
    } else {
        respond(Inventory16SlotsResponse { slots: List::new(&slots) })
    }
}

/// Flags, DSFID, UID and CRC as far as the tags agree, and zeros from there on.
fn up_to_collision(tags: &[Found]) -> [u8; 12] {
    // The first bit on the air is the lowest here: a byte of flags that are all zero, the DSFID, and then the UID.
    let bits = |tag: &Found| {
        let uid = u64::from_le_bytes(tag.uid.to_wire());
        (u128::from(uid) << 16) | (u128::from(tag.dsfid) << 8)
    };
    let first = tags.first().map_or(0, bits);
    let mut differing = 0_u128;
    for tag in tags {
        differing |= bits(tag) ^ first;
    }
    let from_first_difference_on = u128::MAX.unbounded_shl(differing.trailing_zeros());
    let bytes = (first & !from_first_difference_on).to_le_bytes();
    core::array::from_fn(|index| bytes[index])
}

fn inventory(filter: Filter, mask: [u8; 8], mask_length: u8) -> Result<Inventory, Rd220Failure> {
    let afi = match filter {
        Filter::Any => None,
        Filter::Family { afi } => Some(afi),
        _ => return refuse(Status::BadParameter),
    };
    Ok(Inventory { afi, mask: u64::from_le_bytes(mask), mask_length })
}

fn to(mode: Mode, target: Target) -> Result<Recipient, Rd220Failure> {
    let recipient = match target {
        Target::Any => Recipient::new(None),
        Target::Addressed { uid } => Recipient::new(Some(uid)),
        Target::Selected => Recipient::new(None).with(flag::SELECTED, true),
        _ => return refuse(Status::BadParameter),
    };
    Ok(recipient.with(flag::EXTENSION, mode.extension).with(flag::OPTION, mode.option))
}

fn to_one(mode: AddressedMode, uid: TagUid) -> Result<Recipient, Rd220Failure> {
    if mode.addressing != Addressing::Addressed {
        return refuse(Status::BadParameter);
    }
    Ok(Recipient::new(Some(uid)).with(flag::EXTENSION, mode.extension))
}
