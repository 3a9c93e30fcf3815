//! The DL990's one-step MIFARE commands.

use std::vec::Vec;

use super::{
    Dl990Failure, Outcome, WINNING_BIT, bad_parameter, cards_seen, refusal, respond, unknown_command, wakes_all,
};
use crate::card::classic::{Sector, ValueBlock};
use crate::common::{Key, ShortUid};
use crate::dl990::mifare::*;
use crate::dl990::{AnyRequest, Status};
use crate::sim::air::{AirError, Field, Heard};
use crate::sim::card::classic::{DECREMENT, INCREMENT, RESTORE};
use crate::wire::{Failure, List};

pub(super) fn handle(field: &mut Field, request: AnyRequest<'_>) -> Outcome {
    match request {
        AnyRequest::MifareRead(request) => {
            let numbers = block_numbers(request.first_block, request.count.into())?;
            let uid = open(field, request.mode, request.key, request.first_block)?;
            let blocks: Heard<Vec<_>> = numbers.map(|number| field.classic_read(number)).collect();
            respond(ReadResponse { uid, blocks: List::new(&blocks.map_err(refusal)?) })
        }
        AnyRequest::MifareWrite(request) => {
            let numbers = block_numbers(request.first_block, request.blocks.len())?;
            let uid = open(field, request.mode, request.key, request.first_block)?;
            for (number, data) in numbers.zip(request.blocks) {
                field.classic_write(number, data).map_err(refusal)?;
            }
            respond(WriteResponse { uid })
        }
        AnyRequest::MifareInitValue(request) => {
            let block = value_block(request.sector)?;
            let uid = open(field, request.mode, request.key, block)?;
            let data = ValueBlock { value: request.value, address: block }.to_block();
            let written = field.classic_write(block, data).and_then(|()| field.classic_write(block + 1, data));
            written.map_err(|_| Failure::new(Status::InitValueFailed))?;
            respond(InitValueResponse { uid })
        }
        AnyRequest::MifareDecrement(DecrementRequest { mode, sector, key, amount }) => {
            let block = value_block(sector)?;
            let amount = operand(amount)?;
            let uid = open(field, mode, key, block)?;
            respond(DecrementResponse { uid, value: change(field, DECREMENT, block, amount).map_err(refusal)? })
        }
        AnyRequest::MifareIncrement(IncrementRequest { mode, sector, key, amount }) => {
            let block = value_block(sector)?;
            let amount = operand(amount)?;
            let uid = open(field, mode, key, block)?;
            respond(IncrementResponse { uid, value: change(field, INCREMENT, block, amount).map_err(refusal)? })
        }
        AnyRequest::MifareGetUid(request) => {
            let card = field.a_activate(wakes_all(request.mode)?, WINNING_BIT).map_err(|(_, error)| refusal(error))?;
            if request.halt {
                field.a_halt();
            }
            respond(GetUidResponse { cards: cards_seen(card.several), uid: card.uid })
        }
        AnyRequest::MifareTransceive(request) => {
            let answer = match request.crc {
                Crc::Append => field.a_pass_through(request.data),
                Crc::Omit => field.a_exchange_raw(request.data),
                _ => return bad_parameter(),
            };
            respond(TransceiveResponse { data: &answer.map_err(refusal)? })
        }
        _ => unknown_command(),
    }
}

fn open(field: &mut Field, mode: AccessMode, key: Key, block: u8) -> Result<ShortUid, Dl990Failure> {
    field.classic_open(mode.wake_all, WINNING_BIT, mode.key_type, key, block).map_err(|(_, error)| refusal(error))
}

/// Changes a value and its backup, and returns the balance.
fn change(field: &mut Field, command: u8, block: u8, amount: i32) -> Heard<i32> {
    // The backup goes first, so that a refusal leaves the balance as it was.
    field.classic_calculate(command, block, amount)?;
    field.classic_transfer(block + 1)?;
    field.classic_calculate(RESTORE, block + 1, 0)?;
    field.classic_transfer(block)?;
    ValueBlock::from_block(field.classic_read(block)?).map(|it| it.value).map_err(|_| AirError::Invalid)
}

fn block_numbers(first: u8, count: usize) -> Result<impl Iterator<Item = u8>, Dl990Failure> {
    let numbers = first..=u8::MAX;
    if count <= numbers.len() { Ok(numbers.take(count)) } else { bad_parameter() }
}

/// The block that holds a sector's value. The next one holds the backup.
fn value_block(sector: u8) -> Result<u8, Dl990Failure> {
    Sector::new(sector).map_or_else(bad_parameter, |sector| Ok(sector.first_block() + 1))
}

fn operand(amount: u32) -> Result<i32, Dl990Failure> {
    amount.try_into().or_else(|_| bad_parameter())
}
