//! Arrivals and departures, from a series of scans.

use super::{Card, CardReader, Cards, JobError};
use crate::card::Technology;

/// A change in the field.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Event {
    /// A card came into the field, or was there at the first poll.
    Arrived(Card),
    /// A card left it.
    Left(Card),
}

#[derive(Debug, Clone, Copy)]
struct Tracked {
    card: Card,
    announced: bool,
    misses: u8,
}

/// Turns polls into one [`Event`] for each arrival and departure. It has no clock: the caller sets the pace.
///
/// It holds no reader either. After an unplug, go on with a new client: a card that stayed in the
/// field is not announced again.
#[derive(Debug, Clone)]
pub struct Watcher {
    tracked: [Option<Tracked>; Cards::CAPACITY],
    patience: u8,
    technology: Option<Technology>,
}

impl Watcher {
    /// Watches every technology. A card has left when three polls in a row miss it.
    pub const fn new() -> Self {
        Self { tracked: [None; Cards::CAPACITY], patience: 3, technology: None }
    }

    /// Sets how many polls in a row must miss a card, at least one.
    #[must_use]
    pub const fn misses(mut self, polls: u8) -> Self {
        self.patience = if polls == 0 { 1 } else { polls };
        self
    }

    /// Watches one technology, which makes a poll shorter.
    #[must_use]
    pub const fn only(mut self, technology: Technology) -> Self {
        self.technology = Some(technology);
        self
    }

    /// Scans once, and returns what has changed, departures first. Events that are not taken come again.
    ///
    /// # Errors
    ///
    /// If the scan fails. Such a poll does not count as a miss.
    pub fn poll<R: CardReader + ?Sized>(&mut self, reader: &mut R) -> Result<Events<'_>, JobError<R::Error>> {
        let cards = match self.technology {
            Some(technology) => reader.scan_for(technology),
            None => reader.scan(),
        }?;
        for tracked in self.tracked.iter_mut().flatten() {
            let misses = tracked.misses.saturating_add(1);
            // Other cards can hide one from a scan, so call it by name before giving it up.
            let is_there = cards.contains(&tracked.card)
                || misses >= self.patience && !cards.is_empty() && reader.is_present(&tracked.card)?;
            tracked.misses = if is_there { 0 } else { misses };
        }
        for card in &cards {
            if !self.cards().any(|known| known == *card)
                && let Some(free) = self.tracked.iter_mut().find(|slot| slot.is_none())
            {
                *free = Some(Tracked { card: *card, announced: false, misses: 0 });
            }
        }
        Ok(Events(self))
    }

    /// The cards that are taken to be in the field.
    pub fn cards(&self) -> impl Iterator<Item = Card> {
        self.tracked.iter().flatten().map(|tracked| tracked.card)
    }
}

impl Default for Watcher {
    fn default() -> Self {
        Self::new()
    }
}

/// The events of one [`Watcher::poll`].
#[derive(Debug)]
#[must_use = "events are lazy"]
pub struct Events<'a>(&'a mut Watcher);

impl Iterator for Events<'_> {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let Watcher { tracked, patience, .. } = self.0;
        let has_left = |tracked: &mut Tracked| tracked.announced && tracked.misses >= *patience;
        if let Some(gone) = tracked.iter_mut().find_map(|slot| slot.take_if(has_left)) {
            return Some(Event::Left(gone.card));
        }
        let new = tracked.iter_mut().flatten().find(|tracked| !tracked.announced)?;
        new.announced = true;
        Some(Event::Arrived(new.card))
    }
}
