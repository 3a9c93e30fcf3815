//! APDUs: activating an ISO 14443-4 card, moving the blocks of a [`Transfer`], and deselecting.
//!
//! Activation executes nothing, so after any mishap it starts again. From then on the transfer alone decides what is
//! sent. To it, a frame that the serial line lost is one more frame lost in the air.

#[cfg(feature = "std")]
use std::vec::Vec;

use super::backend::{Backend, BlockAnswer, Heard, JobResult, Wake};
use super::type_a::{self, ATTEMPTS};
use crate::card::iso_dep::block::{Block, Number};
use crate::card::iso_dep::terms::{ACTIVATION_WAIT_MS, LONGEST_BLOCK, RATS, Terms};
use crate::card::iso_dep::transfer::{Delivery, Transfer, TransferState};
use crate::card::iso_dep::{Error, Response, Session, check_command};
use crate::card::{Card, CardKind, Cards, Cause, Doubt, Purpose, Rejection, Technology};
use crate::common::{Pupi, SlotCount};

/// Whether it matters if the card has executed an APDU whose response never came.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Risk {
    Harmless,
    MayChangeTheCard,
}

/// One APDU, in a session of its own.
#[cfg(feature = "std")]
pub(super) async fn send_one<B: Backend>(reader: &mut B, card: &Card, command: &[u8]) -> JobResult<Response<Vec<u8>>> {
    check_command(command)?;
    let mut session = open(reader, card).await?;
    let response = transmit_owned(reader, &mut session, command).await;
    // The response counts, whatever becomes of the card after it.
    let _ = close(reader, session).await;
    response
}

#[cfg(feature = "std")]
pub(super) async fn transmit_owned<B: Backend>(
    reader: &mut B,
    session: &mut Session,
    command: &[u8],
) -> JobResult<Response<Vec<u8>>> {
    let mut buffer = std::vec![0; crate::card::iso_dep::LONGEST_RESPONSE];
    Ok(transmit(reader, session, command, &mut buffer, Risk::MayChangeTheCard).await?.into_owned())
}

pub(super) async fn open<B: Backend>(reader: &mut B, card: &Card) -> JobResult<Session> {
    if !Purpose::Apdu.suits(card) {
        return Err(Rejection::Kind(card.kind).into());
    }
    reader.prepare_session().await?;
    let technology = card.technology();
    let mut attempts = 1..ATTEMPTS;
    let terms = loop {
        let activated = match card.uid.as_bytes().try_into() {
            Ok(pupi) if technology == Technology::Iso14443B => activate_b(reader, Pupi::new(pupi)).await,
            _ => activate_a(reader, card).await,
        };
        match activated {
            Ok(terms) => break terms,
            // The card may be active, from this attempt or an earlier session. It then heeds nothing but a DESELECT.
            Err(Cause::CardGone | Cause::Swapped(_) | Cause::Link(_) | Cause::Apdu(Error::NotActivated))
                if attempts.next().is_some() =>
            {
                deselect(reader, technology).await?;
            }
            Err(cause) => return Err(cause),
        }
    };

    let mut session = Session::new(technology, terms);
    if B::MAY_NUMBER_TYPE_B_BLOCKS && technology == Technology::Iso14443B {
        session.numbered_by_reader = !lets_blocks_through(reader, terms).await?;
    }
    Ok(session)
}

async fn activate_a<B: Backend>(reader: &mut B, card: &Card) -> JobResult<Terms> {
    type_a::confirm(reader, card).await?;
    match reader.pass_block(Technology::Iso14443A, &RATS, ACTIVATION_WAIT_MS, Terms::from_ats).await? {
        BlockAnswer::Given(Some(terms)) => Ok(terms),
        _ => Err(Error::NotActivated.into()),
    }
}

/// Halts the other type B cards until this one is heard, since only its own answer tells its terms.
async fn activate_b<B: Backend>(reader: &mut B, pupi: Pupi) -> JobResult<Terms> {
    let mut wake = Wake::HaltedToo;
    let mut slots = SlotCount::One;
    for _ in 0..2 * Cards::CAPACITY {
        match reader.wake_b(wake, slots).await? {
            Heard::One(atqb) if atqb.pupi == pupi => {
                let terms = Terms::from_atqb(atqb.protocol).ok_or(Rejection::Kind(CardKind::Iso14443B))?;
                return if reader.attrib(pupi).await? { Ok(terms) } else { Err(Error::NotActivated.into()) };
            }
            Heard::One(other) => reader.halt_b(other.pupi).await?,
            Heard::Noise => slots = SlotCount::Sixteen,
            Heard::Silence => break,
        }
        wake = Wake::Idle;
    }
    Err(Cause::CardGone)
}

/// Sends a NAK, which a card that has had no block yet answers with an ACK, and which changes nothing in it.
async fn lets_blocks_through<B: Backend>(reader: &mut B, terms: Terms) -> JobResult<bool> {
    let mut buffer = [0; LONGEST_BLOCK];
    let nak = Block::Nak(Number::default()).encode(&mut buffer);
    for _ in 0..ATTEMPTS {
        let is_ack = |frame: &[u8]| matches!(Block::parse(frame), Some(Block::Ack(_)));
        match reader.pass_block(Technology::Iso14443B, nak, terms.wait_ms(1), is_ack).await {
            Ok(BlockAnswer::Given(is_ack)) => return Ok(is_ack),
            Ok(_) | Err(Cause::Link(_)) => {}
            Err(cause) => return Err(cause),
        }
    }
    Ok(false)
}

pub(super) async fn close<B: Backend>(reader: &mut B, session: Session) -> JobResult<()> {
    deselect(reader, session.technology).await
}

/// Rule 8: a DESELECT may be repeated. A card that stays silent has had one already, or has left.
async fn deselect<B: Backend>(reader: &mut B, technology: Technology) -> JobResult<()> {
    let mut buffer = [0; LONGEST_BLOCK];
    let frame = Block::Deselect.encode(&mut buffer);
    let mut second_chance = true;
    let mut attempts = 1..ATTEMPTS;
    loop {
        let agrees = |answer: &[u8]| Block::parse(answer) == Some(Block::Deselect);
        match reader.pass_block(technology, frame, ACTIVATION_WAIT_MS, agrees).await {
            Ok(BlockAnswer::Given(true)) => return Ok(()),
            Ok(_) if second_chance => second_chance = false,
            Ok(_) => return Ok(()),
            Err(Cause::Link(_)) if attempts.next().is_some() => {}
            Err(cause) => return Err(cause),
        }
    }
}

/// Has the card execute a command at most once. If it may have, and that is a risk, an error leaves a doubt.
pub(super) async fn transmit<'b, B: Backend>(
    reader: &mut B,
    session: &mut Session,
    command: &[u8],
    buffer: &'b mut [u8],
    risk: Risk,
) -> JobResult<Response<&'b [u8]>> {
    check_command(command)?;
    if session.is_broken {
        return Err(Error::SessionBroken.into());
    }
    if command.len() > session.longest_apdu() {
        return Err(Error::BeyondTheReader.into());
    }

    // These stay as they are set here if the future is dropped.
    session.is_broken = true;
    let doubt = (risk == Risk::MayChangeTheCard).then_some(Doubt::OWN_COMMAND);
    let account = reader.account();
    account.last_write = doubt.or(account.last_write);

    let mut transfer = Transfer::new(session.terms, session.number, command, buffer);
    let size = if session.numbered_by_reader {
        run_through_reader(reader, &mut transfer).await
    } else {
        run_transfer(reader, session.technology, &mut transfer).await
    };
    if transfer.delivery() != Delivery::Incomplete {
        // Only an error shows it. It also stands for what this APDU did, should a later step of the job fail.
        let account = reader.account();
        account.doubt = doubt.or(account.doubt);
    }
    session.number = transfer.number;
    let size = size?;
    session.is_broken = false;
    Ok(Response::parse(buffer.get(..size).unwrap_or_default())?)
}

async fn run_transfer<B: Backend>(
    reader: &mut B,
    technology: Technology,
    transfer: &mut Transfer<'_>,
) -> JobResult<usize> {
    let mut buffer = [0; LONGEST_BLOCK];
    loop {
        let frame = transfer.next_block().encode(&mut buffer);
        let wait_ms = transfer.wait_ms();
        let state = match reader.pass_block(technology, frame, wait_ms, |answer| transfer.hear(answer)).await {
            Ok(BlockAnswer::Given(state)) => state?,
            Ok(BlockAnswer::Damaged) => transfer.hear_noise()?,
            Ok(BlockAnswer::Silence { waited_ms }) => transfer.hear_nothing(waited_ms),
            Err(cause @ Cause::Link(_)) => transfer.hear_noise().map_err(|_| cause)?,
            Err(cause) => return Err(cause),
        };
        match state {
            TransferState::Continue => {}
            TransferState::Done(size) => return Ok(size),
            TransferState::Silent => return Err(Cause::CardGone),
        }
    }
}

/// With a reader that numbers the blocks, there is one chance: nothing can be asked for again.
async fn run_through_reader<B: Backend>(reader: &mut B, transfer: &mut Transfer<'_>) -> JobResult<usize> {
    let command = transfer.whole_command();
    let size = reader.pass_apdu(command, |answer| transfer.hear_whole(answer)).await?;
    Ok(size.ok_or(Cause::NoAnswer)??)
}
