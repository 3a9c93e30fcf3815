//! The client without I/O or a clock. A driver asks it for the next [`Action`], does that, and says how it went.
//!
//! ```text
//!            ┌──────────── time is up, and the request may be sent again ────────────┐
//!            ▼                                                                       │
//! start ─▶ Begin ─▶ Drain ─── line is quiet ──▶ Ready ── write a frame ──────────▶ Await ◀── Listen ◀─ listen
//!                     ▲                                                            │   │
//!                     └────────────── a probe or a stop was answered ──────────────┘   │ the request was answered,
//!                                                                                      ▼ or time is up for good
//!                                                                         Done ◀─── Finish
//! ```
//!
//! A try first clears the way. It drops leftover bytes and, only if there is a reason, stops continuous mode or sends
//! a probe. All that shares one deadline. Then the request goes out, with a full deadline of its own.
//!
//! | Module | Decides |
//! | --- | --- |
//! | `start` | what a call asks for: an [`Exchange`] |
//! | `send` | which frame goes out next |
//! | `wait` | how long to read, and when half a frame is a false start |
//! | `judge` | what a frame is, and what follows from it |
//! | `result` | what the call returns |
//!
//! What outlasts a call is in [`Bus`]. Code that a reader has no use for stands behind a constant, and is not built.

#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod bus;
mod exchange;
mod inbox;
mod judge;
mod outbox;
mod readers;
mod result;
mod send;
mod start;
mod wait;

use core::time::Duration;

use self::bus::Bus;
use self::exchange::Exchange;
pub(super) use self::exchange::Expected;
use self::inbox::Inbox;
use self::outbox::Outbox;
use self::send::Outgoing;
use self::wait::Timers;
use super::time::Moment;
use super::{Dialect, Echo, LinkError, LinkErrorKind, Settings, Silence, Trace};
use crate::wire::Frame;

/// The small fields come first, where the short instructions of a Cortex-M0 reach them.
#[repr(C)]
pub(super) struct Machine<R: Dialect, const N: usize> {
    phase: Phase,
    exchange: Exchange<R>,
    timers: Timers,
    /// All that came in this exchange, and was no answer.
    silence: Silence,
    outgoing: Outgoing,
    pub(super) settings: Settings<R>,
    bus: Bus<R>,
    inbox: Inbox<R, N>,
    outbox: Outbox<R, N>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// A try is about to begin.
    Begin,
    /// Leftover bytes are read and dropped.
    Drain,
    /// The line is clear for the next frame.
    Ready,
    /// A wait that sends nothing is about to begin.
    Listen,
    /// The outgoing frame waits for its answer.
    Await,
    /// The result is in, and what follows from it is being done.
    Finish,
    Done,
}

/// What a driver is to do next.
pub(super) enum Action {
    /// Write `outgoing` within this time, then call `wrote`.
    Write(Duration),
    /// Read into `space` for at most this time, then call `read`.
    Read(Duration),
    /// Change the link's speed, then call `baud_set`.
    SetBaud(u32),
    /// Take the result.
    Done,
}

impl<R: Dialect, const N: usize> Machine<R, N> {
    #[inline]
    pub(super) fn new(link_is_shared: bool) -> Self {
        const { assert!(N >= 32, "a client needs a capacity of at least 32 bytes") };
        Self {
            phase: Phase::Done,
            exchange: Exchange::none(),
            timers: Timers::new(),
            silence: Silence::default(),
            outgoing: Outgoing::default(),
            settings: Settings::new(),
            bus: Bus::new(link_is_shared),
            inbox: Inbox::new(),
            outbox: Outbox::new(),
        }
    }

    pub(super) fn next_action(&mut self, now: Duration, mut trace: impl FnMut(Trace<'_>)) -> Action {
        let now = Moment::at(now);
        loop {
            match self.phase {
                Phase::Begin | Phase::Finish if let Some(baud) = self.bus.new_baud => return Action::SetBaud(baud),
                Phase::Begin => self.begin_try(now),
                Phase::Listen => self.begin_listening(now),
                Phase::Drain | Phase::Ready | Phase::Await => {
                    if self.inbox.advance(&mut self.silence, &mut trace) {
                        self.take_frame(&mut trace);
                    } else if self.is_false_start() {
                        self.give_up_frame();
                    } else if self.phase == Phase::Ready {
                        self.choose_frame(now);
                        break;
                    } else if self.timers.is_expired {
                        self.time_is_up();
                    } else {
                        return Action::Read(self.begin_read(now));
                    }
                }
                Phase::Finish => {
                    if self.choose_closing_stop() {
                        break;
                    }
                    self.phase = Phase::Done;
                }
                Phase::Done => return Action::Done,
            }
        }
        trace(Trace::Sent(self.outgoing()));
        Action::Write(self.settings.timeout)
    }

    pub(super) fn space(&mut self) -> &mut [u8] {
        self.inbox.space()
    }

    pub(super) fn baud_set(&mut self, result: Result<(), LinkError>) -> Result<(), LinkError> {
        match result {
            Ok(()) => self.bus.new_baud = None,
            Err(error) if error.kind() == LinkErrorKind::Unsupported => self.bus.new_baud = None,
            // The reply in hand is good. The next request tries again, and reports the error.
            Err(_) if self.phase == Phase::Finish => self.phase = Phase::Done,
            Err(error) => return Err(error),
        }
        Ok(())
    }

    /// Forgets what held only for the old connection. A reader may still owe a reply, or repeat.
    pub(super) fn reopened(&mut self, link_is_shared: bool) {
        self.inbox.clear();
        self.bus.echo = Echo::Auto;
        if link_is_shared {
            self.bus.doubt_all();
        }
    }

    pub(super) fn assume_in_step(&mut self) {
        self.bus.trust_all();
    }

    pub(super) fn last_frame(&self) -> Option<Frame<'_, R>> {
        self.inbox.frame()
    }

    pub(super) fn is_amid_frame(&self) -> bool {
        !self.inbox.unfinished().is_empty()
    }

    #[cfg(any(feature = "dl990", feature = "rd220"))]
    pub(super) fn was_resent(&self) -> bool {
        self.exchange.times_sent > 1
    }

    pub(super) fn set_next_sequence(&mut self, sequence: u8) {
        self.bus.sequence = sequence.wrapping_sub(1);
    }
}
