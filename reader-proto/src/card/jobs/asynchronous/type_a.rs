//! Selecting an ISO 14443 A card.

use super::backend::{Backend, Heard, JobCause, JobResult, Selected, Wake};
use crate::card::{CASCADE_TAG, Card, CardId, Cause};
use crate::common::Uid;

/// How often to try a step that a lost reply, or a card in the wrong state, can spoil.
pub(super) const ATTEMPTS: usize = 4;

/// Selects the card, and fails if it is gone or another has taken its place.
pub(super) async fn confirm<B: Backend>(reader: &mut B, card: &Card) -> JobResult<()> {
    if card.shadowed {
        return select(reader, card.uid).await?.map(drop).ok_or(Cause::CardGone);
    }
    match activate(reader, Wake::HaltedToo).await? {
        Some(selected) if card.uid == selected.uid.into() => Ok(()),
        Some(other) => Err(Cause::Swapped(other.uid.into())),
        None => Err(Cause::CardGone),
    }
}

/// A card that has left or been swapped refuses everything, so look before giving `cause` as the reason.
pub(super) async fn unless_gone<B: Backend>(reader: &mut B, card: &Card, cause: JobCause) -> JobCause {
    confirm(reader, card).await.err().unwrap_or(cause)
}

/// Asks twice, since a card that was awake misses one request.
pub(super) async fn activate<B: Backend>(reader: &mut B, wake: Wake) -> JobResult<Option<Selected>> {
    match reader.activate(wake).await? {
        None => reader.activate(wake).await,
        found => Ok(found),
    }
}

/// The card that an activation has named, if it is still the selected one.
///
/// After a resend, the reply may be a late one to the first try, while the second has selected another card.
pub(super) async fn unless_replaced<B: Backend>(
    reader: &mut B,
    selected: Selected,
    wake: Wake,
    was_resent: bool,
) -> JobResult<Option<Selected>> {
    // To select by UID wakes the halted cards, which a search among the idle ones must not.
    if was_resent && wake == Wake::HaltedToo && select(reader, selected.uid.into()).await?.is_none() {
        return Ok(None);
    }
    Ok(Some(selected))
}

/// Selects a card by its UID, whatever else is in the field, and returns its SAK.
pub(super) async fn select<B: Backend>(reader: &mut B, uid: CardId) -> JobResult<Option<u8>> {
    let Some(uid) = uid.to_uid() else { return Ok(None) };
    let mut silences_in_a_row = 0_usize;
    // A lost frame leaves the card awake, and so spoils the next attempt too.
    for _ in 0..3 * ATTEMPTS {
        if let Heard::Silence = reader.wake(Wake::HaltedToo).await? {
            silences_in_a_row = silences_in_a_row.saturating_add(1);
            if silences_in_a_row == ATTEMPTS {
                break;
            }
            continue;
        }
        silences_in_a_row = 0;
        if let Some(sak) = select_ready(reader, uid).await? {
            return Ok(Some(sak));
        }
    }
    Ok(None)
}

/// Selects a card that has just answered a request. Each level but the last takes three bytes of its UID.
pub(super) async fn select_ready<B: Backend>(reader: &mut B, uid: Uid) -> JobResult<Option<u8>> {
    let mut rest = uid.as_bytes();
    for level in 0..3 {
        match *rest {
            [a, b, c, d] => return reader.select(level, [a, b, c, d]).await,
            [a, b, c, ref later @ ..] => {
                if reader.select(level, [CASCADE_TAG, a, b, c]).await?.is_none() {
                    break;
                }
                rest = later;
            }
            _ => break,
        }
    }
    Ok(None)
}
