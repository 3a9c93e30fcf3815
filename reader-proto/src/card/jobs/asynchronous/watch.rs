//! One poll of a [`Watcher`].

use super::AsyncCardReader;
use crate::card::jobs::watch::Tracked;
use crate::card::{JobError, Watcher};

/// Scans once, and notes which cards are new and which were missed.
pub(crate) async fn poll<R: AsyncCardReader + ?Sized>(
    watcher: &mut Watcher,
    reader: &mut R,
) -> Result<(), JobError<R::Error>> {
    let cards = match watcher.technology {
        Some(technology) => reader.scan_for(technology).await,
        None => reader.scan().await,
    }?;
    for tracked in watcher.tracked.iter_mut().flatten() {
        if cards.contains(&tracked.card) {
            tracked.misses = 0;
            continue;
        }
        let misses = tracked.misses.saturating_add(1);
        // Other cards can hide one from a scan, so call it by name before giving it up.
        let may_be_hidden = misses >= watcher.patience && !cards.is_empty();
        let is_there = may_be_hidden && reader.is_present(&tracked.card).await?;
        tracked.misses = if is_there { 0 } else { misses };
    }
    for card in &cards {
        if !watcher.cards().any(|known| known == *card)
            && let Some(free) = watcher.tracked.iter_mut().find(|slot| slot.is_none())
        {
            *free = Some(Tracked { card: *card, announced: false, misses: 0 });
        }
    }
    Ok(())
}
