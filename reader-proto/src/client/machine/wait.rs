//! Decides how long to read, and when half a frame is a false start.
//!
//! A frame that stops halfway may be a reply that has paused, or noise whose "length" hides the real reply. Its head
//! tells them apart. If it could be what the client waits for, it has until the deadline. Otherwise it is given up
//! after the idle gap, and the bytes behind its start are searched.

use core::time::Duration;

use super::exchange::{Mode, Series};
use super::{Machine, Phase};
use crate::client::time::{Millis, Moment, duration, millis};
use crate::client::{Dialect, LinkError, LinkErrorKind};
use crate::wire::{Replies, is_known};

pub(super) struct Timers {
    /// Whether a read has shown that nothing more came in time. The clock alone cannot: the program may have slept.
    pub(super) is_expired: bool,
    /// Whether the read under way began after the deadline.
    is_last_read: bool,
    /// The deadline is `allowed` after `start`.
    start: Moment,
    pub(super) allowed: Millis,
    last_byte: Moment,
    /// How long the last read showed the line to have been silent; `None` if it brought something.
    silent_for: Option<Millis>,
    /// The drain ends when there has been no leftover for this long. A notice is none.
    pub(super) pause: Millis,
    last_leftover: Moment,
}

impl Timers {
    pub(super) const fn new() -> Self {
        Self {
            is_expired: false,
            is_last_read: false,
            start: Moment::ZERO,
            allowed: 0,
            last_byte: Moment::ZERO,
            silent_for: None,
            pause: 0,
            last_leftover: Moment::ZERO,
        }
    }

    pub(super) fn restart(&mut self, now: Moment, allowed: Millis) {
        self.start = now;
        self.allowed = allowed;
        self.is_expired = false;
        self.silent_for = None;
    }

    /// The last bytes to come were a leftover.
    pub(super) fn heard_leftover(&mut self) {
        self.last_leftover = self.last_byte;
    }

    fn time_left(&self, now: Moment) -> Millis {
        now.left_of(self.start, self.allowed)
    }

    fn pause_left(&self, now: Moment) -> Millis {
        now.left_of(self.last_leftover, self.pause)
    }

    fn was_silent_for(&self, length: Millis) -> bool {
        self.silent_for.is_some_and(|silent_for| silent_for >= length)
    }
}

impl<R: Dialect, const N: usize> Machine<R, N> {
    pub(super) fn begin_try(&mut self, now: Moment) {
        let timeout = millis(self.settings.timeout);
        self.timers.pause = if R::HAS_SEVERAL_REPLIES && self.bus.open_series.is_some() {
            timeout
        } else if self.needs_pause() {
            self.idle_gap()
        } else {
            0
        };
        self.timers.restart(now, timeout.saturating_add(self.timers.pause));
        self.timers.last_leftover = now;
        self.phase = Phase::Drain;
    }

    pub(super) fn begin_listening(&mut self, now: Moment) {
        self.timers.restart(now, self.timers.allowed);
        self.phase = Phase::Await;
    }

    /// How long the next read may wait: until the deadline, or until a silence would decide something.
    pub(super) fn begin_read(&mut self, now: Moment) -> Duration {
        let mut wait = self.timers.time_left(now);
        self.timers.is_last_read = wait == 0;
        if self.phase == Phase::Drain {
            wait = wait.min(self.timers.pause_left(now));
        }
        if !self.inbox.unfinished().is_empty() {
            // It has outlived the idle gap only if it may be wanted.
            let patience = if self.is_idle() { millis(self.settings.timeout) } else { self.idle_gap() };
            wait = wait.min(now.left_of(self.timers.last_byte, patience));
        }
        duration(wait)
    }

    pub(in crate::client) fn read(&mut self, result: Result<usize, LinkError>, now: Duration) -> Result<(), LinkError> {
        let now = Moment::at(now);
        match result {
            Ok(0) => {
                self.heard_nothing(now);
                return Ok(());
            }
            Ok(count) => self.inbox.filled(count),
            Err(error) if error.kind() == LinkErrorKind::Noise => {
                self.silence.noise = self.silence.noise.saturating_add(1);
            }
            Err(error) => return Err(error),
        }
        self.timers.last_byte = now;
        self.timers.silent_for = None;
        self.timers.is_expired = self.timers.is_last_read;
        if !R::HAS_NOTICES {
            self.timers.heard_leftover();
        }
        Ok(())
    }

    /// Whether it is time to give up on an unfinished frame.
    pub(super) fn is_false_start(&self) -> bool {
        if self.inbox.unfinished().is_empty() {
            return false;
        }
        if self.phase == Phase::Ready && !self.may_be_a_notice() {
            return true;
        }
        // When listening, a frame may straddle two waits.
        let is_last_chance = self.timers.is_expired && self.phase == Phase::Await && !self.exchange.is_listening();
        if !self.is_idle() {
            // A frame that is still arriving may hold another in its data, which only a sequence number would show up.
            return is_last_chance && const { R::FRAME.has_sequence() };
        }
        is_last_chance || self.timers.was_silent_for(millis(self.settings.timeout)) || !self.may_be_wanted()
    }

    pub(super) fn give_up_frame(&mut self) {
        let may_be_real = self.phase == Phase::Await && self.is_idle() && self.may_be_wanted();
        self.silence.cut_short |= may_be_real && self.may_be_the_answer();
        self.inbox.give_up(may_be_real);
    }

    /// Sends the request again if that is safe, and else gives up.
    pub(super) fn time_is_up(&mut self) {
        let exchange = &mut self.exchange;
        let waited_for_series = self.phase == Phase::Drain || exchange.mode() == Mode::NextOfSeries;
        if R::HAS_SEVERAL_REPLIES && waited_for_series && self.bus.open_series.take().is_some() {
            // Its rest may still come, unless a silence is how it ends. Half a frame is a part of it that is missing.
            let ends_in_silence = exchange.expected.replies() == Replies::UntilSilence;
            let is_cut_short = !self.inbox.unfinished().is_empty();
            if self.phase == Phase::Await && ends_in_silence && !is_cut_short {
                exchange.series = Series::Ended;
            } else {
                self.silence.cut_short |= is_cut_short;
                self.bus.doubt_all();
            }
        }
        if exchange.retries_left > 0 && !exchange.may_have_acted() && !exchange.is_listening() {
            exchange.retries_left -= 1;
            self.phase = Phase::Begin;
        } else {
            exchange.is_unanswered = true;
            self.phase = Phase::Finish;
        }
    }

    fn heard_nothing(&mut self, now: Moment) {
        let timers = &mut self.timers;
        timers.silent_for = Some(now.since(timers.last_byte));
        timers.is_expired = timers.time_left(now) == 0;
        if self.phase == Phase::Drain && timers.pause_left(now) == 0 {
            if R::HAS_SEVERAL_REPLIES {
                self.bus.open_series = None;
            }
            self.phase = Phase::Ready;
        }
    }

    /// A reader needs a pause to drop half a frame. And without a probe, a pause is the only way back in step.
    fn needs_pause(&self) -> bool {
        let is_out_of_step = self.bus.is_out_of_step(self.exchange.reader());
        self.bus.is_torn || (is_out_of_step && R::probe(0, self.exchange.envelope).is_none())
    }

    fn idle_gap(&self) -> Millis {
        millis(self.settings.idle_gap)
    }

    fn is_idle(&self) -> bool {
        self.timers.was_silent_for(self.idle_gap())
    }

    /// Whether the unfinished frame may be the answer, a notice, or the echo of the outgoing frame.
    fn may_be_wanted(&self) -> bool {
        let may_be_the_echo = self.outgoing().starts_with(self.inbox.unfinished());
        self.hides_nothing() || self.may_be_a_notice() || may_be_the_echo || self.may_be_the_answer()
    }

    fn may_be_the_answer(&self) -> bool {
        let Some(head) = self.inbox.unfinished_reply() else { return false };
        // Where few parts of a head can be checked, its status must be one that the reader is known to send.
        let has_likely_status = const { R::FRAME.has_sequence() } || is_known(head.status);
        has_likely_status && !self.inbox.unfinished_is_old() && self.is_from_our_reader(&head) && self.names_us(&head)
    }

    #[inline(always)]
    fn may_be_a_notice(&self) -> bool {
        R::HAS_NOTICES && (self.hides_nothing() || self.inbox.unfinished_reply().is_some_and(|head| head.is_notice()))
    }

    /// Whether the unfinished frame is too short to have a whole one behind its start, so that waiting costs nothing.
    ///
    /// With neither a start marker nor a checksum, it would spoil the next frame instead.
    fn hides_nothing(&self) -> bool {
        let is_short = self.inbox.unfinished().len() <= const { R::FRAME.min_reply_size() };
        is_short && const { R::FRAME.can_search() }
    }
}
