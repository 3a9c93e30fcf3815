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
pub(super) struct Tracked {
    pub(super) card: Card,
    pub(super) announced: bool,
    pub(super) misses: u8,
}

/// Turns polls into one [`Event`] for each arrival and departure. It has no clock: the caller sets the pace.
///
/// It holds no reader either. After an unplug, go on with a new client: a card that stayed in the
/// field is not announced again.
#[derive(Debug, Clone)]
pub struct Watcher {
    pub(super) tracked: [Option<Tracked>; Cards::CAPACITY],
    pub(super) patience: u8,
    pub(super) technology: Option<Technology>,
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
        super::blocking::poll(self, reader)?;
        Ok(Events(self))
    }

    /// Like [`poll`](Self::poll), for an async reader.
    #[cfg(feature = "async")]
    pub async fn poll_async<R: super::AsyncCardReader>(
        &mut self,
        reader: &mut R,
    ) -> Result<Events<'_>, JobError<R::Error>> {
        super::asynchronous::poll(self, reader).await?;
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
