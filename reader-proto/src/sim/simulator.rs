//! The handle to a simulated reader.

use core::{fmt, time::Duration};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{boxed::Box, vec::Vec};

use super::air::Field;
use super::connection::Connection;
use super::device::{self, Firmware, Hardware, Model};
use super::faults::FaultyLine;
use super::received::Log;
use super::replay::Replay;
use super::{Fate, FaultCounts, Faults, Quirk, Received, Tear, VirtualCard};
use crate::card::CardId;

type Hook<R> = Arc<Mutex<dyn FnMut(&Simulator<R>, &Received<R>) -> Fate + Send>>;

/// A simulated reader, the cards in its field, and the line to it.
///
/// Clones are handles to the same reader, so a test can move cards while a client or a server is using it.
#[derive(Clone)]
pub struct Simulator<R: Model>(Arc<Mutex<State<R>>>);

pub(super) struct State<R: Model> {
    pub(super) firmware: Box<dyn Firmware<R>>,
    pub(super) hardware: Hardware,
    pub(super) markers: R::Markers,
    pub(super) line: FaultyLine,
    pub(super) log: Log<R>,
    pub(super) plugged_in: bool,
    /// Lets a connection notice that it was unplugged while it was not looking.
    pub(super) times_unplugged: usize,
    /// The reply to the next request that changes a card is to be lost.
    pub(super) loses_reply_to_change: bool,
    hook: Option<Hook<R>>,
}

impl<R: Model> Simulator<R> {
    /// A reader as it leaves the factory, at address 0, with its field on and no card in it.
    pub fn new() -> Self {
        Self(Arc::new(Mutex::new(State {
            firmware: device::handlers().unwrap_or_else(|| Box::new(Replay)),
            hardware: Hardware { address: 0, address_high: 0, baud: R::LINE.baud, field: Field::new() },
            markers: R::Markers::default(),
            line: FaultyLine::new(Faults::default()),
            log: Log::default(),
            plugged_in: true,
            times_unplugged: 0,
            loses_reply_to_change: false,
            hook: None,
        })))
    }

    /// The same reader with one more card in its field.
    #[must_use]
    pub fn with_card(self, card: VirtualCard) -> Self {
        self.insert(card);
        self
    }

    /// The same reader at this address. It answers requests to the address that every reader obeys as well.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        self.with_wide_address(address.into())
    }

    /// Like [`with_address`](Self::with_address), for an address of two bytes.
    #[must_use]
    pub fn with_wide_address(self, address: u16) -> Self {
        let [high, low] = address.to_be_bytes();
        self.state().hardware.address_high = high;
        self.state().hardware.address = low;
        self
    }

    /// The same reader at this baud rate. Only [links](super::SimLink) have one; servers take any.
    #[must_use]
    pub fn with_baud(self, baud: u32) -> Self {
        self.state().hardware.baud = baud;
        self
    }

    /// The same reader with these frame markers. It ignores frames that have others.
    #[must_use]
    pub fn with_markers(self, markers: R::Markers) -> Self {
        self.state().markers = markers;
        self
    }

    /// The same reader with one more quirk.
    #[must_use]
    pub fn with_quirk(self, quirk: Quirk) -> Self {
        self.state().hardware.field.quirks.push(quirk);
        self
    }

    /// The reader's address now.
    pub fn address(&self) -> u8 {
        self.state().hardware.address
    }

    /// The reader's baud rate now.
    pub fn baud(&self) -> u32 {
        self.state().hardware.baud
    }

    /// Whether the reader is repeating a command or reporting UIDs unasked.
    pub fn is_streaming(&self) -> bool {
        self.state().firmware.period().is_some()
    }

    /// Puts a card in the field, in place of any with the same identifier, and returns that identifier.
    pub fn insert(&self, card: VirtualCard) -> CardId {
        self.state().hardware.field.insert(card)
    }

    /// Takes a card out of the field, with all that was written to it.
    pub fn remove(&self, id: impl Into<CardId>) -> Option<VirtualCard> {
        self.state().hardware.field.remove(id.into())
    }

    /// Returns a card that has left to the field, with its memory. `false` if no card with this identifier has left.
    pub fn put_back(&self, id: impl Into<CardId>) -> bool {
        let field = &mut self.state().hardware.field;
        let Some(card) = field.removed(id.into()).cloned() else { return false };
        field.insert(card);
        true
    }

    /// Has a card leave the field in the middle of a coming write. `None` calls that off.
    ///
    /// [`put_back`](Self::put_back) returns the card, with its torn block.
    pub fn tear_write(&self, tear: impl Into<Option<Tear>>) {
        self.state().hardware.field.tear = tear.into();
    }

    /// The next request that changes a card is carried out, and its reply is lost.
    pub fn lose_reply(&self) {
        self.state().loses_reply_to_change = true;
    }

    /// A copy of a card in the field, as it is now.
    pub fn card(&self, id: impl Into<CardId>) -> Option<VirtualCard> {
        let id = id.into();
        self.state().hardware.field.cards().iter().find(|card| card.id() == id).cloned()
    }

    /// Copies of all the cards in the field, in the order in which they came.
    pub fn cards(&self) -> Vec<VirtualCard> {
        self.state().hardware.field.cards().to_vec()
    }

    /// How many whole requests have reached the reader. What it repeats on its own does not count.
    pub fn request_count(&self) -> usize {
        self.state().log.count
    }

    /// Those requests, oldest first. Only the last 16 MiB of them are kept.
    pub fn requests(&self) -> Vec<Received<R>> {
        self.state().log.latest.iter().cloned().collect()
    }

    /// Runs `hook` when a request has arrived and before it is carried out, in place of any earlier hook.
    ///
    /// The hook may move cards, set faults or unplug the reader. It must not send requests.
    pub fn before_request(&self, hook: impl FnMut(&Self, &Received<R>) -> Fate + Send + 'static) {
        self.state().hook = Some(Arc::new(Mutex::new(hook)));
    }

    /// Changes what goes wrong on the line, and starts its counts again.
    pub fn set_faults(&self, faults: Faults) {
        self.state().line = FaultyLine::new(faults);
    }

    /// How often each fault has struck.
    pub fn fault_counts(&self) -> FaultCounts {
        self.state().line.counts
    }

    /// Cuts the line and the power. Links fail, TCP clients are disconnected, and a pseudo-terminal falls silent.
    ///
    /// Bytes on their way are lost. The reader keeps its stored settings, and cards their memory.
    pub fn unplug(&self) {
        let mut state = self.state();
        state.plugged_in = false;
        state.times_unplugged += 1;
        state.firmware.restart();
        state.hardware.field.cycle_power();
    }

    /// Undoes [`unplug`](Self::unplug). Links work again, the old ones too.
    pub fn replug(&self) {
        self.state().plugged_in = true;
    }

    /// Sends bytes on a line of their own, and returns all that they bring back. It takes no real time.
    ///
    /// The line then falls idle, so a frame must be whole. Of a stream, only the first reply is returned.
    pub fn exchange(&self, bytes: &[u8]) -> Vec<u8> {
        let mut connection = Connection::new(self.clone());
        connection.send(bytes, Duration::ZERO);
        connection.finish()
    }

    /// Asks the hook. No lock on the state is held meanwhile, so that the hook can use its handle.
    pub(super) fn fate_of(&self, request: &Received<R>) -> Fate {
        let hook = self.state().hook.clone();
        hook.map_or(Fate::Answer, |hook| hook.lock().unwrap_or_else(PoisonError::into_inner)(self, request))
    }

    pub(super) fn state(&self) -> MutexGuard<'_, State<R>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<R: Model> Default for Simulator<R> {
    fn default() -> Self {
        Self::new()
    }
}

impl<R: Model> fmt::Debug for Simulator<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let state = self.state();
        f.debug_struct("Simulator")
            .field("reader", &R::NAME)
            .field("address", &state.hardware.address)
            .field("cards", &state.hardware.field.cards())
            .field("requests", &state.log.count)
            .finish_non_exhaustive()
    }
}
