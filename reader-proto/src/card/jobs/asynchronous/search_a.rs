//! Finding and naming ISO 14443 A cards.
//!
//! A request wakes the cards that sleep, and sends those that are awake back to sleep without an
//! answer. So with one card selected, one request is answered by all the others, and the next by
//! that card alone. This finds a second card without halting the first, which matters on the
//! DL990: it cannot switch its field off, so a halted card stays halted from one scan to the next.

use super::backend::{Backend, Heard, JobResult, Selected, Wake};
use super::job::Job;
use super::type_a::{ATTEMPTS, activate, select, select_ready};
use crate::card::jobs::found::Full;
use crate::card::{Card, CardId, CardKind, Cards, Cause, Keys};
use crate::common::{Atqa, Uid};

/// In a SAK: the UID has another level.
const MORE_LEVELS: u8 = 0x04;

/// Adds every card in the field.
pub(super) async fn scan<B: Backend>(reader: &mut B, cards: &mut Cards) -> JobResult<()> {
    let mut room = [None; _];
    let mut search = CardSearch::new(&mut room);
    while let Some(card) = search.next(reader).await? {
        if let Some(card) = with_exact_kind(reader, card).await? {
            cards.insert(card)?;
        }
    }
    Ok(())
}

/// Goes through the cards in the field. Their kinds are those that the ATQA and the SAK tell.
pub(super) struct CardSearch<'a> {
    has_begun: bool,
    /// The card that wins the anticollision.
    winner: Option<Uid>,
    /// In a crowd, the cards that are still to come.
    waiting: &'a mut Uids,
}

impl<'a> CardSearch<'a> {
    pub(super) fn new(room: &'a mut Uids) -> Self {
        Self { has_begun: false, winner: None, waiting: room }
    }

    pub(super) async fn next<B: Backend>(&mut self, reader: &mut B) -> JobResult<Option<Card>> {
        if !self.has_begun {
            self.has_begun = true;
            let Some(winner) = activate(reader, Wake::HaltedToo).await? else { return Ok(None) };
            if let Some(card) = if_alone(reader, winner).await? {
                return Ok(Some(card));
            }
            self.winner = Some(winner.uid);
            list_crowd(reader, self.waiting).await?;
        }
        while let Some(uid) = self.waiting.iter_mut().find_map(|slot| slot.take()?.to_uid()) {
            if let Some(card) = identify(reader, uid).await? {
                return Ok(Some(Card { shadowed: self.winner != Some(uid), ..card }));
            }
        }
        Ok(None)
    }
}

/// Room for the UIDs of a crowd, which is much less than [`Cards`] takes. It is lent, since to move it would copy it.
pub(super) type Uids = [Option<CardId>; Cards::CAPACITY];

/// Returns whether the UID is new.
fn insert(uids: &mut Uids, uid: Uid) -> Result<bool, Full> {
    let uid = CardId::from(uid);
    let slot = uids.iter_mut().find(|slot| slot.is_none_or(|known| known == uid)).ok_or(Full)?;
    Ok(slot.replace(uid).is_none())
}

/// The selected card, if no other answers.
async fn if_alone<B: Backend>(reader: &mut B, selected: Selected) -> JobResult<Option<Card>> {
    let Heard::Silence = reader.wake(Wake::HaltedToo).await? else { return Ok(None) };
    let atqa = own_atqa(reader).await?;
    let sak = match selected.sak {
        None => select_ready(reader, selected.uid).await?,
        known => known,
    };
    Ok(sak.filter(|_| atqa.is_some()).map(|sak| card_of(selected.uid, atqa, sak)))
}

/// The card that wins the anticollision.
pub(super) async fn first<B: Backend>(reader: &mut B) -> JobResult<Option<Card>> {
    let Some((selected, atqa)) = reader.activate_with_atqa().await? else { return Ok(None) };
    // The SAK alone tells a Classic, so it does no harm if other cards joined in the ATQA.
    if let Some(sak) = selected.sak
        && kind_of(selected.uid, None, sak).classic_size().is_some()
    {
        let atqa = atqa.filter(|atqa| is_from_one_card(*atqa, selected.uid));
        return Ok(Some(card_of(selected.uid, atqa, sak)));
    }
    match identify(reader, selected.uid).await? {
        Some(card) => with_exact_kind(reader, card).await,
        None => Ok(None),
    }
}

/// Lists the UIDs of all cards, two a round. The first of each round is halted to make way for the rest.
async fn list_crowd<B: Backend>(reader: &mut B, found: &mut Uids) -> JobResult<()> {
    let can_reset = reader.reset_field().await?;
    let mut wake = Wake::HaltedToo;
    let mut rounds_without_news = 0;
    while rounds_without_news < ATTEMPTS {
        let Some(first) = activate(reader, wake).await? else { break };
        let mut found_more = insert(found, first.uid)?;
        if let Heard::Silence = reader.wake(wake).await? {
            break;
        }
        let second = select_one_that_answered(reader).await?;
        // Meeting the same card twice means that a request was sent twice: the round starts again.
        let met_it_twice = second.is_some_and(|second| second.uid == first.uid);
        if let Some(second) = second
            && !met_it_twice
        {
            found_more |= insert(found, second.uid)?;
            // A card that stays halted is hard to reach, so go on only if the reader noticed more.
            if !can_reset && wake == Wake::Idle && !second.crowded {
                break;
            }
        }
        if !met_it_twice && select(reader, first.uid.into()).await?.is_some() {
            reader.halt().await?;
            wake = Wake::Idle;
        }
        rounds_without_news = if found_more { 0 } else { rounds_without_news + 1 };
    }
    reader.reset_field().await?;
    Ok(())
}

/// Takes one of the cards that have just answered through all levels of its UID.
async fn select_one_that_answered<B: Backend>(reader: &mut B) -> JobResult<Option<Selected>> {
    let mut bytes = [0; 10];
    let mut free = bytes.iter_mut();
    let mut crowded = false;
    for level in 0..3 {
        let Some((part, others_answered)) = reader.anticollision(level).await? else { break };
        let Some(sak) = reader.select(level, part).await? else { break };
        crowded |= others_answered;
        let is_last = sak & MORE_LEVELS == 0;
        // Each level but the last starts with the cascade tag.
        let [_, after_the_tag @ ..] = &part;
        let of_the_uid: &[u8] = if is_last { &part } else { after_the_tag };
        for (byte, slot) in of_the_uid.iter().zip(&mut free) {
            *slot = *byte;
        }
        if is_last {
            let size = 4 + 3 * usize::from(level);
            let uid = bytes.get(..size).and_then(Uid::new);
            return Ok(uid.map(|uid| Selected { uid, sak: Some(sak), crowded }));
        }
    }
    Ok(None)
}

/// Learns the ATQA and the SAK of the card with this UID, if it is still there.
async fn identify<B: Backend>(reader: &mut B, uid: Uid) -> JobResult<Option<Card>> {
    let Some(sak) = select(reader, uid.into()).await? else { return Ok(None) };
    let mut atqa = None;
    for _ in 0..ATTEMPTS {
        // This sends the selected card to sleep and wakes the others, so that it alone answers the next request.
        reader.wake(Wake::HaltedToo).await?;
        // The answer was the card's own only if it can be selected after it.
        if let Some(heard) = own_atqa(reader).await?
            && select_ready(reader, uid).await?.is_some()
            && is_from_one_card(heard, uid)
        {
            atqa = Some(heard);
            break;
        }
        select(reader, uid.into()).await?;
    }
    Ok(Some(card_of(uid, atqa, sak)))
}

async fn own_atqa<B: Backend>(reader: &mut B) -> JobResult<Option<Atqa>> {
    Ok(match reader.wake(Wake::HaltedToo).await? {
        Heard::One(atqa) => Some(atqa),
        _ => None,
    })
}

fn card_of(uid: Uid, atqa: Option<Atqa>, sak: u8) -> Card {
    Card { atqa, sak: Some(sak), ..Card::new(uid, kind_of(uid, atqa, sak)) }
}

/// Asks a card for its exact kind, where its ATQA and SAK tell only the family. `None` if it left before it had said.
async fn with_exact_kind<B: Backend>(reader: &mut B, card: Card) -> JobResult<Option<Card>> {
    if card.kind != CardKind::Ultralight {
        return Ok(Some(card));
    }
    match Job::new(reader, &card, Keys::FACTORY).ultralight_kind().await {
        Ok(kind) => Ok(Some(Card { kind, ..card })),
        Err(Cause::CardGone | Cause::Swapped(_)) => Ok(None),
        Err(cause) => Err(cause),
    }
}

fn kind_of(uid: Uid, atqa: Option<Atqa>, sak: u8) -> CardKind {
    // Without its ATQA, a card that has an Ultralight's SAK is taken to have an Ultralight's ATQA too.
    let assumed = match CardKind::Ultralight.usual_answers(uid.as_bytes().len()) {
        Some((usual_atqa, usual_sak)) if usual_sak == sak => usual_atqa,
        _ => Atqa::new([0; 2]),
    };
    CardKind::identify(atqa.unwrap_or(assumed), sak)
}

/// A card sets one of the low five bits, and the two that give the size of its UID.
fn is_from_one_card(atqa: Atqa, uid: Uid) -> bool {
    let [_, low] = atqa.to_bytes();
    let has_one_bit = (low & 0x1F).is_power_of_two();
    let uid_size = 4 + 3 * usize::from(low >> 6);
    has_one_bit && uid_size == uid.as_bytes().len()
}
