//! Finding cards of every technology.
//!
//! Each technology has its own way to part cards that answer at once. Type A is in `search_a.rs`. Type B cards are
//! halted one by one, ISO 15693 tags are called by ever more bits of their UIDs, and FeliCa cards are polled until none
//! collide.

use super::backend::{Atqb, Backend, Heard, JobResult, Mask, Wake};
use super::{search_a, type_a};
use crate::card::{Card, CardKind, Cards, Cause, Technology};
use crate::common::SlotCount;

/// How often to ask cards that pick their slots at random, before giving up on a collision.
const ROUNDS: usize = 12;

/// The most inventories in one scan: enough for a full field, and an end to noise in every slot.
const INVENTORIES: usize = 64 * Cards::CAPACITY;

/// With 16 slots, a mask has at most 60 bits, so it can grow this many times.
const LEVELS: usize = 15;

pub(super) async fn all<B: Backend>(reader: &mut B) -> JobResult<Cards> {
    reader.power_field().await?;
    let mut cards = Cards::new();
    for &technology in B::TECHNOLOGIES {
        add(reader, technology, &mut cards).await?;
    }
    Ok(cards)
}

pub(super) async fn one_technology<B: Backend>(reader: &mut B, technology: Technology) -> JobResult<Cards> {
    if !B::TECHNOLOGIES.contains(&technology) {
        return Err(Cause::Unsupported(technology));
    }
    reader.power_field().await?;
    let mut cards = Cards::new();
    add(reader, technology, &mut cards).await?;
    Ok(cards)
}

/// Adds the cards of one technology.
pub(super) async fn add<B: Backend>(reader: &mut B, technology: Technology, cards: &mut Cards) -> JobResult<()> {
    match technology {
        Technology::Iso14443A => search_a::scan(reader, cards).await,
        Technology::Iso14443B => type_b(reader, cards).await,
        Technology::Iso15693 => tags(reader, cards).await,
        Technology::Felica => felica(reader, cards).await,
    }
}

pub(super) async fn is_present<B: Backend>(reader: &mut B, card: &Card) -> JobResult<bool> {
    match (card.technology(), card.uid.to_tag_uid()) {
        (Technology::Iso14443A, _) => Ok(type_a::select(reader, card.uid).await?.is_some()),
        (Technology::Iso15693, Some(uid)) => super::tags::is_present(reader, uid).await,
        (technology, _) => Ok(one_technology(reader, technology).await?.contains(card)),
    }
}

/// Halts each card that answers, so that the next can be heard, and wakes them all at the end.
async fn type_b<B: Backend>(reader: &mut B, cards: &mut Cards) -> JobResult<()> {
    let before = cards.len();
    let mut wake = Wake::HaltedToo;
    let mut slots = SlotCount::One;
    let mut rounds_without_news = 0;
    while rounds_without_news < ROUNDS {
        rounds_without_news += 1;
        match reader.wake_b(wake, slots).await? {
            Heard::Silence if slots == SlotCount::One => break,
            Heard::Silence => slots = SlotCount::One,
            Heard::Noise => slots = SlotCount::Sixteen,
            Heard::One(Atqb { pupi, .. }) => {
                if cards.insert(Card::new(pupi.to_bytes(), CardKind::Iso14443B))? {
                    rounds_without_news = 0;
                }
                reader.halt_b(pupi).await?;
            }
        }
        wake = Wake::Idle;
    }
    if cards.len() > before {
        reader.wake_b(Wake::HaltedToo, SlotCount::One).await?;
    }
    Ok(())
}

/// Asks again under a longer mask wherever tags collided, depth first. Each level of the search adds four bits.
async fn tags<B: Backend>(reader: &mut B, cards: &mut Cards) -> JobResult<()> {
    // For each level down to the present one, a bit for each slot that is still to be searched.
    let mut unsearched = [0_u16; LEVELS];
    let mut mask = Mask::default();
    for _ in 0..INVENTORIES {
        let collided = reader.inventory(mask, cards).await?;
        if let Some(slots) = unsearched.get_mut(usize::from(mask.len / 4)) {
            *slots = collided;
        }
        let Some((level, slots)) = unsearched.iter_mut().enumerate().rfind(|(_, slots)| **slots != 0) else {
            return Ok(());
        };
        let slot = slots.trailing_zeros();
        *slots &= !1_u16.wrapping_shl(slot);
        let kept_len = (level as u8).saturating_mul(4);
        let kept_bits = mask.bits & !u64::MAX.wrapping_shl(kept_len.into());
        let slot_bits = u64::from(slot).wrapping_shl(kept_len.into());
        mask = Mask { bits: kept_bits | slot_bits, len: kept_len.saturating_add(4) };
    }
    Err(Cause::TooManyCards)
}

/// FeliCa cards cannot be halted, so poll until a round has no collision.
async fn felica<B: Backend>(reader: &mut B, cards: &mut Cards) -> JobResult<()> {
    for _ in 0..ROUNDS {
        if !reader.poll_felica(cards).await? {
            break;
        }
    }
    Ok(())
}
