//! Finding cards of every technology.

use super::backend::{Answer, Backend, Heard, Mask, Step, Wake};
use super::{Card, Cards, Cause, type_a};
use crate::card::{CardId, CardKind, Technology};
use crate::common::SlotCount;

/// How often to ask cards that pick their slots at random, before giving up on a collision.
const ROUNDS: usize = 12;

/// The most inventories in one scan: enough for a full field, and an end to noise in every slot.
const INVENTORIES: usize = 64 * Cards::CAPACITY;

/// With 16 slots, a mask has at most this many bits.
const LONGEST_MASK: u8 = 60;

pub(super) fn scan<B: Backend>(reader: &mut B, technologies: &[Technology]) -> Step<Cards, B> {
    if let Some(missing) = technologies.iter().find(|technology| !B::TECHNOLOGIES.contains(technology)) {
        return Err(Cause::Unsupported(*missing));
    }
    reader.power_field()?;
    let mut cards = Cards::new();
    for technology in technologies {
        match technology {
            Technology::Iso14443A => type_a::scan(reader, &mut cards)?,
            Technology::Iso14443B => type_b(reader, &mut cards)?,
            Technology::Iso15693 => tags(reader, Mask::default(), &mut cards, &mut { INVENTORIES })?,
            Technology::Felica => felica(reader, &mut cards)?,
        }
    }
    Ok(cards)
}

pub(super) fn any<B: Backend>(reader: &mut B) -> Step<Card, B> {
    let has_blocks = |card: &Card| {
        card.kind.classic_size().is_some() || card.kind.page_map().is_some() || card.kind == CardKind::Iso15693
    };
    if let Some(card) = type_a::first(reader)?.filter(has_blocks) {
        return Ok(card);
    }
    let cards = scan(reader, B::TECHNOLOGIES)?;
    cards.iter().copied().find(has_blocks).or(cards.first().copied()).ok_or(Cause::NoCard)
}

pub(super) fn only<B: Backend>(reader: &mut B) -> Step<Card, B> {
    match *scan(reader, B::TECHNOLOGIES)? {
        [] => Err(Cause::NoCard),
        [card] => Ok(card),
        ref several => Err(Cause::SeveralCards(several.len())),
    }
}

pub(super) fn find<B: Backend>(reader: &mut B, uid: CardId) -> Step<Card, B> {
    for technology in B::TECHNOLOGIES {
        let fits = match technology {
            Technology::Iso14443A => uid.to_uid().is_some(),
            Technology::Iso14443B => uid.as_bytes().len() == 4,
            Technology::Iso15693 | Technology::Felica => uid.as_bytes().len() == 8,
        };
        if fits && let Some(card) = scan(reader, &[*technology])?.iter().find(|card| card.uid == uid) {
            return Ok(*card);
        }
    }
    Err(Cause::NotFound(uid))
}

pub(super) fn is_present<B: Backend>(reader: &mut B, card: &Card) -> Step<bool, B> {
    match (card.technology(), card.uid.to_tag_uid()) {
        (Technology::Iso14443A, _) => Ok(type_a::select(reader, card.uid)?.is_some()),
        (Technology::Iso15693, Some(uid)) => Ok(!matches!(reader.read_tag(uid, 0, false)?, Answer::Silence)),
        (technology, _) => Ok(scan(reader, &[technology])?.contains(card)),
    }
}

/// Halts each card that answers, so that the next can be heard, and wakes them all at the end.
fn type_b<B: Backend>(reader: &mut B, cards: &mut Cards) -> Step<(), B> {
    let before = cards.len();
    let (mut wake, mut slots) = (Wake::HaltedToo, SlotCount::One);
    let mut fruitless = 0;
    while fruitless < ROUNDS {
        fruitless += 1;
        match reader.wake_b(wake, slots)? {
            Heard::Silence if slots == SlotCount::One => break,
            Heard::Silence => slots = SlotCount::One,
            Heard::Noise => slots = SlotCount::Sixteen,
            Heard::One(pupi) => {
                if cards.insert(Card::new(pupi.to_bytes(), CardKind::Iso14443B))? {
                    fruitless = 0;
                }
                reader.halt_b(pupi)?;
            }
        }
        wake = Wake::Idle;
    }
    if cards.len() > before {
        reader.wake_b(Wake::HaltedToo, SlotCount::One)?;
    }
    Ok(())
}

/// Asks again under a longer mask wherever tags collided.
fn tags<B: Backend>(reader: &mut B, mask: Mask, cards: &mut Cards, budget: &mut usize) -> Step<(), B> {
    *budget = budget.checked_sub(1).ok_or(Cause::TooManyCards)?;
    let collided = reader.inventory(mask, cards)?;
    for slot in (0..16).filter(|slot| mask.len < LONGEST_MASK && collided >> slot & 1 == 1) {
        tags(
            reader,
            Mask { bits: mask.bits | u64::wrapping_shl(slot, mask.len.into()), len: mask.len.saturating_add(4) },
            cards,
            budget,
        )?;
    }
    Ok(())
}

/// FeliCa cards cannot be halted, so poll until a round has no collision.
fn felica<B: Backend>(reader: &mut B, cards: &mut Cards) -> Step<(), B> {
    for _ in 0..ROUNDS {
        if !reader.poll_felica(cards)? {
            break;
        }
    }
    Ok(())
}
