//! Picking the card for a job.
//!
//! Asking for a technology that is absent costs a radio timeout, so these ask first for the cards that suit the job.
//! If none does, they look at the whole field and return what is there, so that the job can say what is wrong with it.

use super::backend::{Backend, JobResult};
use super::{scan, search_a};
use crate::card::{Card, CardId, Cards, Cause, Purpose, Technology, count};

pub(super) async fn any_for<B: Backend>(reader: &mut B, purpose: Purpose) -> JobResult<Card> {
    let likely = purpose.technologies();
    if likely.contains(&Technology::Iso14443A)
        && let Some(card) = search_a::first(reader).await?
        && purpose.suits(&card)
    {
        return Ok(card);
    }
    reader.power_field().await?;
    let mut cards = Cards::new();
    let others = B::TECHNOLOGIES.iter().filter(|technology| !likely.contains(technology));
    for &technology in likely.iter().chain(others) {
        scan::add(reader, technology, &mut cards).await?;
        if let Some(card) = cards.iter().find(|card| purpose.suits(card)) {
            return Ok(*card);
        }
    }
    cards.first().copied().ok_or(Cause::NoCard)
}

pub(super) async fn only_for<B: Backend>(reader: &mut B, purpose: Purpose) -> JobResult<Card> {
    // The field is usually on. If it is not, nothing answers, and the full scan switches it on.
    let mut cards = Cards::new();
    for &technology in purpose.technologies() {
        scan::add(reader, technology, &mut cards).await?;
    }
    if !cards.iter().any(|card| purpose.suits(card)) {
        cards = scan::all(reader).await?;
    }
    match the_one(cards.iter().filter(|card| purpose.suits(card))) {
        Err(Cause::NoCard) => the_one(cards.iter()),
        picked => picked,
    }
}

pub(super) async fn only<B: Backend>(reader: &mut B) -> JobResult<Card> {
    the_one(scan::all(reader).await?.iter())
}

/// It holds no list of cards and tells no other kinds apart, which keeps a small program small.
pub(super) async fn only_classic<B: Backend>(reader: &mut B) -> JobResult<Card> {
    reader.power_field().await?;
    let mut room = [None; _];
    let mut search = search_a::CardSearch::new(&mut room);
    let mut classic = None;
    let mut classics = 0_usize;
    while let Some(card) = search.next(reader).await? {
        if card.kind.classic_size().is_some() {
            classic = Some(card);
            classics = classics.saturating_add(1);
        }
    }
    if classics > 1 { Err(Cause::SeveralCards(classics)) } else { classic.ok_or(Cause::NoCard) }
}

pub(super) async fn by_uid<B: Backend>(reader: &mut B, uid: CardId) -> JobResult<Card> {
    for &technology in B::TECHNOLOGIES {
        let fits = match technology {
            Technology::Iso14443A => uid.to_uid().is_some(),
            Technology::Iso14443B => uid.as_bytes().len() == 4,
            Technology::Iso15693 | Technology::Felica => uid.as_bytes().len() == 8,
        };
        if fits && let Some(card) = scan::one_technology(reader, technology).await?.iter().find(|card| card.uid == uid)
        {
            return Ok(*card);
        }
    }
    Err(Cause::NotFound(uid))
}

fn the_one<'a, E>(mut cards: impl Iterator<Item = &'a Card>) -> Result<Card, Cause<E>> {
    let first = cards.next().ok_or(Cause::NoCard)?;
    match count(cards) {
        0 => Ok(*first),
        others => Err(Cause::SeveralCards(others.saturating_add(1))),
    }
}
