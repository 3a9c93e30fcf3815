//! A line to a simulator in the same process.

use core::{fmt, time::Duration};
use std::{thread, time::Instant, vec, vec::Vec};

use super::connection::{Connection, LONGEST_WAIT};
use super::{Model, Simulator};
use crate::client::{Client, Link, LinkError, LinkErrorKind, Settings};

/// A start bit, eight data bits and a stop bit.
const BITS_PER_BYTE: u64 = 10;

/// A [`Link`] to one or more simulators in this process.
///
/// It starts at its reader's baud rate. While the two rates differ, neither end hears the other.
pub struct SimLink<R: Model> {
    connections: Vec<Connection<R>>,
    baud: u32,
    clock: Clock,
}

#[derive(Debug, Clone, Copy)]
enum Clock {
    Virtual(Duration),
    Real(Instant),
}

impl<R: Model> Simulator<R> {
    /// A client on a new [`link`](Self::link), set to this reader's address and markers.
    pub fn client(&self) -> Client<R, SimLink<R>> {
        Client::new(self.link()).with_settings(self.client_settings())
    }

    pub(super) fn client_settings(&self) -> Settings<R> {
        let state = self.state();
        Settings::new().with_wide_address(state.hardware.wide_address()).with_markers(state.markers)
    }

    /// A link with a clock of its own, which jumps ahead instead of waiting. Timeouts and delays take no real time.
    pub fn link(&self) -> SimLink<R> {
        SimLink::new(self, Clock::Virtual(Duration::ZERO))
    }

    /// A link on which timeouts, delays and streams take as long as they say.
    pub fn real_time_link(&self) -> SimLink<R> {
        SimLink::new(self, Clock::Real(Instant::now()))
    }
}

impl<R: Model> SimLink<R> {
    fn new(simulator: &Simulator<R>, clock: Clock) -> Self {
        Self { connections: vec![], baud: simulator.baud(), clock }.with_reader(simulator)
    }

    /// The same line with one more reader on it, as on an RS485 bus.
    ///
    /// The line's own echo is set on one of the readers. The link fails only when all of them are unplugged.
    #[must_use]
    pub fn with_reader(mut self, simulator: &Simulator<R>) -> Self {
        let mut connection = Connection::new(simulator.clone());
        connection.baud = Some(self.baud);
        self.connections.push(connection);
        self
    }

    /// How long a link in real time may sleep before it looks again; `None` if its clock jumps instead.
    #[cfg(feature = "tokio")]
    pub(super) fn real_wait(&self, deadline: Duration) -> Option<Duration> {
        let wait = self.next_event(deadline).saturating_sub(self.now());
        matches!(self.clock, Clock::Real(_)).then_some(wait.min(LONGEST_WAIT))
    }

    fn next_event(&self, deadline: Duration) -> Duration {
        self.connections.iter().filter_map(Connection::next_event).fold(deadline, Duration::min)
    }

    fn check_plugged_in(&mut self, otherwise: LinkErrorKind) -> Result<(), LinkError> {
        let mut any_is_plugged_in = false;
        for connection in &mut self.connections {
            any_is_plugged_in |= connection.reconnect();
        }
        if any_is_plugged_in { Ok(()) } else { Err(otherwise.into()) }
    }
}

impl<R: Model> Link for SimLink<R> {
    fn write(&mut self, bytes: &[u8], _timeout: Duration) -> Result<(), LinkError> {
        self.check_plugged_in(LinkErrorKind::Closed)?;
        // Sending takes time, so that a loop that polls until a deadline comes to an end.
        if let Clock::Virtual(now) = &mut self.clock {
            *now = now.saturating_add(Duration::from_secs(bytes.len() as u64 * BITS_PER_BYTE) / self.baud.max(1));
        }
        let now = self.now();
        self.connections.iter_mut().for_each(|connection| connection.send(bytes, now));
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        let deadline = self.now().saturating_add(timeout);
        loop {
            self.check_plugged_in(LinkErrorKind::Closed)?;
            let now = self.now();
            let mut counts = self.connections.iter_mut().map(|connection| connection.receive(buffer, now));
            let count = counts.find(|count| *count > 0).unwrap_or(0);
            if count > 0 || now >= deadline || buffer.is_empty() {
                return Ok(count);
            }
            let next = self.next_event(deadline);
            match &mut self.clock {
                Clock::Virtual(time) => *time = next.max(now),
                Clock::Real(_) => thread::sleep(next.saturating_sub(now).min(LONGEST_WAIT)),
            }
        }
    }

    fn now(&self) -> Duration {
        match self.clock {
            Clock::Virtual(now) => now,
            Clock::Real(start) => start.elapsed(),
        }
    }

    fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        self.baud = baud;
        self.connections.iter_mut().for_each(|connection| connection.baud = Some(baud));
        Ok(())
    }

    fn reopen(&mut self) -> Result<(), LinkError> {
        self.check_plugged_in(LinkErrorKind::Missing)
    }
}

impl<R: Model> fmt::Debug for SimLink<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SimLink").field("baud", &self.baud).field("clock", &self.clock).finish_non_exhaustive()
    }
}
