//! The client without I/O or a clock: it says what to do next, and is told what happened.
//!
//! A try first clears the way. It drops leftover bytes and, only if there is a reason, stops continuous mode or sends
//! a probe. All that shares one deadline. Then the request goes out, with a full deadline of its own.

#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod addresses;
mod bus;
mod inbox;
mod job;
mod judge;
mod result;
mod sending;
mod start;

use core::time::Duration;

use self::bus::Bus;
use self::inbox::Inbox;
use self::job::{Job, Mode};
use self::judge::Verdict;
use super::{Cause, Dialect, Echo, Error, LinkError, LinkErrorKind, OwnRequest, Settings, Silence, Trace};
use crate::wire::{Envelope, Frame};

type Outcome<R> = Result<(), Error<R>>;

/// Plain integers, since `Duration` has paths that panic.
type Micros = u64;

fn micros(time: Duration) -> Micros {
    time.as_micros().try_into().unwrap_or(Micros::MAX)
}

pub(super) struct Machine<R: Dialect, const N: usize> {
    pub(super) settings: Settings<R>,
    bus: Bus<R>,
    inbox: Inbox<R, N>,
    request: [u8; N],
    job: Job<R>,
    /// What is on the line instead of the job's request.
    own: Option<Own>,
    phase: Phase,
    deadline: Micros,
    /// Whether a read has shown that nothing more came in time. The clock alone cannot: the program may have been paused.
    expired: bool,
    /// Whether the read under way began after the deadline.
    last_look: bool,
    echoes_due: u8,
    silence: Silence,
    /// How much of that noise came before the outgoing frame.
    noise_before: usize,
}

#[derive(Clone, Copy)]
struct Own {
    request: OwnRequest,
    sequence: u8,
    purpose: Purpose,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Probe(u8),
    Stop,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// A try is about to begin.
    Start,
    /// The wait for a stream's next reply is about to begin, and will last this long.
    Listen(Micros),
    /// Leftover bytes are dropped, until the line has been quiet for this long.
    Drain(Micros),
    Drained,
    Await,
    /// The result is in, and what follows from it is being done.
    Finish,
    /// The last try has had no reply.
    GiveUp,
    Done,
}

/// What a driver is to do next.
pub(super) enum Step {
    /// Write `outgoing` within this time, then call `wrote`.
    Write(Duration),
    /// Read into `space` for at most this time, then call `read`.
    Read(Duration),
    /// Change the link's speed, then call `baud_set`.
    SetBaud(u32),
    Done,
}

impl<R: Dialect, const N: usize> Machine<R, N> {
    pub(super) fn new() -> Self {
        const { assert!(N >= 32, "a client needs a capacity of at least 32 bytes") };
        Self {
            settings: Settings::new(),
            bus: Bus::default(),
            inbox: Inbox::new(),
            request: [0; N],
            job: Job::none(),
            own: None,
            phase: Phase::Done,
            deadline: 0,
            expired: false,
            last_look: false,
            echoes_due: 0,
            silence: Silence::default(),
            noise_before: 0,
        }
    }

    pub(super) fn step(&mut self, now: Duration, mut trace: impl FnMut(Trace<'_>)) -> Result<Step, Error<R>> {
        let now = micros(now);
        loop {
            match self.phase {
                Phase::Start | Phase::Finish if let Some(baud) = self.bus.new_baud => return Ok(Step::SetBaud(baud)),
                Phase::Start => self.begin_try(now),
                Phase::Listen(timeout) => {
                    self.set_deadline(now, timeout);
                    self.phase = Phase::Await;
                }
                Phase::Drain(_) | Phase::Await => {
                    if self.inbox.advance(&mut self.silence, &mut trace) {
                        let verdict = self.judge(&mut trace);
                        self.act_on(verdict);
                    } else if self.expired {
                        self.try_again();
                    } else {
                        self.last_look = now >= self.deadline;
                        return Ok(Step::Read(Duration::from_micros(self.wake_time().saturating_sub(now))));
                    }
                }
                Phase::Drained => {
                    if self.inbox.advance(&mut self.silence, &mut trace) {
                        self.judge(&mut trace);
                        continue;
                    }
                    self.inbox.clear();
                    self.choose_frame(now);
                    trace(Trace::Sent(self.outgoing()));
                    return Ok(Step::Write(self.settings.timeout));
                }
                Phase::Finish | Phase::GiveUp => {
                    if self.choose_parting_frame() {
                        trace(Trace::Sent(self.outgoing()));
                        return Ok(Step::Write(self.settings.timeout));
                    }
                    if self.phase == Phase::GiveUp {
                        return Err(self.fail(Cause::NoReply(self.silence)));
                    }
                    self.phase = Phase::Done;
                }
                Phase::Done => return Ok(Step::Done),
            }
        }
    }

    pub(super) fn outgoing(&self) -> &[u8] {
        match &self.own {
            Some(own) => own.request.frame(),
            None => self.request.get(..self.job.size).unwrap_or_default(),
        }
    }

    pub(super) fn space(&mut self) -> &mut [u8] {
        self.inbox.space()
    }

    pub(super) fn read(&mut self, result: Result<usize, LinkError>, now: Duration) -> Outcome<R> {
        let now = micros(now);
        let count = match result {
            Ok(count) => count,
            Err(error) if error.kind() == LinkErrorKind::Noise => {
                self.silence.noise = self.silence.noise.saturating_add(1);
                self.inbox.last_byte = now;
                self.expired = self.last_look;
                return Ok(());
            }
            Err(error) => return Err(self.fail(Cause::Link(error))),
        };
        if count > 0 {
            self.inbox.filled(count, now);
        }
        let quiet_for = |time| count == 0 && now.saturating_sub(self.inbox.last_byte) >= time;
        self.expired = self.last_look || count == 0 && now >= self.deadline;
        match self.phase {
            Phase::Drain(time) if quiet_for(time) => self.phase = Phase::Drained,
            _ if quiet_for(micros(self.settings.idle_gap)) => {}
            // A frame that is still arriving may hold another in its data, which only a sequence number would show up.
            _ if self.expired && R::FRAME.has_sequence() && self.job.mode != Mode::Listen => {}
            _ => return Ok(()),
        }
        self.inbox.seal();
        Ok(())
    }

    pub(super) fn baud_set(&mut self, result: Result<(), LinkError>) -> Outcome<R> {
        match result {
            Err(error) if error.kind() != LinkErrorKind::Unsupported => match self.phase {
                // The reply in hand is good. The next request tries again, and reports the error.
                Phase::Finish => self.phase = Phase::Done,
                _ => return Err(self.fail(Cause::Link(error))),
            },
            _ => self.bus.new_baud = None,
        }
        Ok(())
    }

    /// Forgets what held only for the old connection. A reader may still owe a reply, or repeat.
    pub(super) fn opened(&mut self, is_shared: bool) {
        self.inbox.clear();
        self.bus.echo = Echo::Auto;
        if is_shared {
            self.bus.doubt_all();
        }
    }

    pub(super) fn assume_in_step(&mut self) {
        self.bus.trust_all();
    }

    pub(super) fn last_frame(&self) -> Option<Frame<'_, R>> {
        self.inbox.frame()
    }

    pub(super) fn set_next_sequence(&mut self, sequence: u8) {
        self.bus.sequence = sequence.wrapping_sub(1);
    }

    fn next_envelope(&mut self) -> Envelope<R> {
        let Settings { address, markers, .. } = self.settings;
        Envelope::default().with_address(address).with_markers(markers).with_sequence(self.bus.next_sequence())
    }

    fn set_deadline(&mut self, now: Micros, timeout: Micros) {
        (self.deadline, self.expired) = (now.saturating_add(timeout), false);
    }

    fn wake_time(&self) -> Micros {
        let quiet = match self.phase {
            Phase::Drain(quiet) => quiet,
            _ if self.inbox.has_unfinished_frame() => micros(self.settings.idle_gap),
            _ => return self.deadline,
        };
        self.inbox.last_byte.saturating_add(quiet).min(self.deadline)
    }

    fn act_on(&mut self, verdict: Verdict) {
        match verdict {
            Verdict::Answer(answer) => self.answered(answer),
            // It may be about noise, while the request itself ran. Only its own reply can tell.
            Verdict::Unreadable if self.job.may_have_acted() || self.job.mode == Mode::Listen => {}
            Verdict::Unreadable if self.job.retries_left > 0 => self.expired = true,
            Verdict::Unreadable if self.own.is_none() => self.phase = Phase::Done,
            Verdict::Unreadable | Verdict::Echo | Verdict::Other => {}
        }
    }

    fn try_again(&mut self) {
        self.phase = Phase::GiveUp;
        if let Some(left) = self.job.retries_left.checked_sub(1)
            && !self.job.may_have_acted()
            && self.job.mode != Mode::Listen
        {
            (self.job.retries_left, self.phase) = (left, Phase::Start);
        }
    }

    fn fail(&self, cause: Cause) -> Error<R> {
        Error::new(cause, self.job.may_have_acted())
    }
}
