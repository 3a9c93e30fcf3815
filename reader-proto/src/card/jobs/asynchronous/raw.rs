//! A program's own commands to one card.

use super::backend::{Backend, JobResult};
use super::{scan, type_a};
use crate::card::{Card, Cause, Doubt, Rejection, Technology};
use crate::common::TagUid;

/// The longest command that both readers pass on, with a tag's UID added.
const LONGEST_COMMAND: usize = 240;
const UID_SIZE: usize = 8;

// In an ISO 15693 request's flags.
const INVENTORY: u8 = 0x04;
const SELECTED: u8 = 0x10;
const ADDRESSED: u8 = 0x20;

/// Makes this the card that hears the commands which follow, and sends the first.
pub(super) async fn begin<B: Backend>(
    reader: &mut B,
    card: &Card,
    command: &[u8],
    answer: &mut [u8],
) -> JobResult<usize> {
    if card.technology() == Technology::Iso14443A {
        type_a::confirm(reader, card).await?;
    } else if !scan::is_present(reader, card).await? {
        return Err(Cause::CardGone);
    }
    send(reader, card, command, answer).await
}

pub(super) async fn send<B: Backend>(
    reader: &mut B,
    card: &Card,
    command: &[u8],
    answer: &mut [u8],
) -> JobResult<usize> {
    if command.is_empty() || command.len() > LONGEST_COMMAND {
        return Err(Rejection::BadCommand.into());
    }
    let technology = card.technology();
    let mut buffer = [0; LONGEST_COMMAND + UID_SIZE];
    let frame = match card.uid.to_tag_uid() {
        Some(uid) if technology == Technology::Iso15693 => {
            addressed(command, uid, &mut buffer).ok_or(Rejection::BadCommand)?
        }
        _ => command,
    };

    // Nothing is known of what the command does, so whatever goes wrong from here on may have changed the card.
    let account = reader.account();
    account.last_write = Some(Doubt::OWN_COMMAND);
    account.doubt = account.last_write;
    let copy = |bytes: &[u8]| {
        answer.iter_mut().zip(bytes).for_each(|(slot, byte)| *slot = *byte);
        bytes.len()
    };
    let size = reader.pass_through(technology, frame, copy).await?.ok_or(Cause::NoAnswer)?;
    if size > answer.len() { Err(Cause::LongAnswer(size)) } else { Ok(size) }
}

/// An ISO 15693 request with the tag's UID put in, so that no other tag obeys it.
fn addressed<'a>(request: &[u8], uid: TagUid, buffer: &'a mut [u8]) -> Option<&'a [u8]> {
    let &[flags, code, ..] = request else { return None };
    if flags & (INVENTORY | SELECTED | ADDRESSED) != 0 {
        return None;
    }
    // A custom command has its maker's code before the UID.
    let is_custom = matches!(code, 0xA0..=0xDF);
    let (head, parameters) = request.split_at_checked(if is_custom { 3 } else { 2 })?;
    let uid = uid.to_wire();
    let frame = buffer.get_mut(..request.len().checked_add(UID_SIZE)?)?;
    for (slot, byte) in frame.iter_mut().zip(head.iter().chain(&uid).chain(parameters)) {
        *slot = *byte;
    }
    *frame.first_mut()? |= ADDRESSED;
    Some(frame)
}
