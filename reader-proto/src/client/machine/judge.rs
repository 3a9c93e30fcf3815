//! Decides what a frame from the line is, and what follows from it.

use super::exchange::{Mode, Probing, Series};
use super::readers::Slot;
use super::send::Purpose;
use super::{Machine, Phase};
use crate::client::{Change, Dialect, Echo, Trace};
use crate::wire::{RawReply, Replies};

enum Verdict {
    /// It is from another reader, or about another request.
    Other,
    /// A reply of our reader, when none is awaited or to another request.
    Stray {
        ends_series: bool,
        shows_a_stream: bool,
    },
    /// The reader could not read some request, perhaps this one.
    Unreadable,
    Notice {
        proves_success: bool,
    },
    Answer(Answer),
}

struct Answer {
    from: Slot,
    succeeded: bool,
    more_follow: bool,
    /// Whether it answers a probe, but would also do as the reply to an earlier request.
    could_be_late: bool,
}

impl<R: Dialect, const N: usize> Machine<R, N> {
    /// Deals with the frame that the inbox has just found.
    pub(super) fn take_frame(&mut self, trace: &mut impl FnMut(Trace<'_>)) {
        let Some(frame) = self.inbox.frame() else { return };
        if frame.as_bytes() == self.outgoing() && self.copy_is_echo() {
            trace(Trace::Echo(frame.as_bytes()));
            return self.take_echo();
        }
        trace(Trace::Received(frame.as_bytes()));
        let verdict = match frame.reply() {
            Ok(reply) => self.judge(&reply),
            Err(_) => Verdict::Other,
        };
        match verdict {
            Verdict::Answer(answer) => return self.take_answer(answer),
            Verdict::Notice { proves_success } if R::HAS_NOTICES => {
                self.outbox.push_notice(frame.as_bytes());
                if proves_success || self.exchange.mode() == Mode::NextNotice {
                    // A notice may be about something else, with a refusal still to come. So we stay out of step.
                    self.phase = Phase::Finish;
                }
                return;
            }
            Verdict::Unreadable => self.take_complaint(),
            Verdict::Stray { ends_series, shows_a_stream } => self.take_stray(ends_series, shows_a_stream),
            Verdict::Notice { .. } | Verdict::Other => {}
        }
        self.silence.other_frames = self.silence.other_frames.saturating_add(1);
        if R::HAS_NOTICES && self.phase == Phase::Drain {
            self.timers.heard_leftover();
        }
    }

    pub(super) fn is_from_our_reader(&self, reply: &RawReply<'_, R>) -> bool {
        let from = reply.envelope.wide_address();
        let to = self.exchange.envelope.wide_address();
        if const { !R::FRAME.reply_has_address() } || to == const { R::FRAME.broadcast() } || from == to {
            return true;
        }
        // A reader may confirm its new address from there.
        self.outgoing.own.is_none() && self.exchange.change.and_then(Change::new_address) == Some(from)
    }

    /// Whether `reply` has the outgoing frame's command and sequence number, as far as it has those parts.
    #[inline(always)]
    pub(super) fn names_us(&self, reply: &RawReply<'_, R>) -> bool {
        let (id, sequence) = match &self.outgoing.own {
            Some(own) => (own.request.id, own.sequence),
            None => (self.exchange.expected.id, self.exchange.envelope.sequence),
        };
        // The RD220's manual does not say which sequence numbers a stream's replies have.
        let is_numbered = const { R::FRAME.has_sequence() } && self.exchange.mode() != Mode::NextOfStream;
        let has_id = const { !R::FRAME.reply_names_command() } || reply.id.is_none_or(|named| named == id);
        has_id && (!is_numbered || reply.envelope.sequence == sequence)
    }

    fn judge(&self, reply: &RawReply<'_, R>) -> Verdict {
        let exchange = &self.exchange;
        let own = self.outgoing.own.as_ref();
        let is_ours = !reply.envelope.silent && self.is_from_our_reader(reply);
        let is_awaited =
            self.phase == Phase::Await && exchange.mode() != Mode::NextNotice && !self.inbox.frame_is_old();
        if reply.is_notice() {
            let awaits_notices = own.is_none() && exchange.expected.replies() == Replies::Notices;
            return Verdict::Notice { proves_success: is_ours && is_awaited && awaits_notices };
        }
        if !is_ours {
            return Verdict::Other;
        }
        if !is_awaited {
            return self.stray(reply, false);
        }
        if R::is_unreadable(reply.status) {
            // For a write, only a reply that names it proves that it did not run.
            if !(self.names_us(reply) && own.is_none() && exchange.may_have_acted()) {
                return Verdict::Unreadable;
            }
        } else if !self.names_us(reply) {
            return self.stray(reply, true);
        }

        let from = Slot::of::<R>(reply.envelope.wide_address());
        let mut answer = Answer { from, succeeded: false, more_follow: false, could_be_late: false };
        match own.map(|own| own.purpose) {
            Some(Purpose::Probe { round }) if !R::answers_probe(round, reply) => return self.stray(reply, true),
            Some(Purpose::Probe { .. }) => answer.could_be_late = self.bus.could_be_late(exchange.reader(), reply),
            Some(Purpose::Stop) => {}
            None => {
                let command = exchange.expected.command;
                answer.succeeded = reply.outcome(command).is_ok();
                answer.more_follow = R::HAS_SEVERAL_REPLIES && command.is_some_and(|it| reply.more_follow(it));
            }
        }
        Verdict::Answer(answer)
    }

    #[inline(always)]
    fn stray(&self, reply: &RawReply<'_, R>, is_awaiting: bool) -> Verdict {
        let series = self.bus.open_series.filter(|_| R::HAS_SEVERAL_REPLIES);
        // With no earlier reply outstanding, only a reader in continuous mode has a reason to speak.
        let is_unprompted = self.bus.unanswered <= u8::from(is_awaiting) && series.is_none();
        Verdict::Stray {
            ends_series: series.is_some_and(|command| !reply.more_follow(command)),
            shows_a_stream: R::MAY_REPEAT && is_unprompted && reply.id.is_some() && !R::is_unreadable(reply.status),
        }
    }

    /// Whether the outgoing frame is a request that could be answered with its own bytes.
    fn copy_could_be_reply(&self) -> bool {
        self.outgoing.own.is_none() && self.exchange.equals_a_reply
    }

    /// When in doubt, the first copy is an echo: taking it for a reply could report a success that never was.
    fn copy_is_echo(&self) -> bool {
        !self.copy_could_be_reply() || (self.echo() != Echo::Off && self.exchange.echoes_due > 0)
    }

    fn take_echo(&mut self) {
        if self.copy_could_be_reply() {
            self.exchange.echoes_due = self.exchange.echoes_due.saturating_sub(1);
        } else {
            // Only a copy that can be nothing else teaches something about the line.
            self.bus.echo = Echo::On;
        }
        self.outgoing.was_copied = true;
        self.silence.echoed = true;
    }

    fn take_complaint(&mut self) {
        // It may be about noise, while the request itself ran. Only its own reply can tell.
        if self.exchange.may_have_acted() || self.exchange.is_listening() {
            return;
        }
        if self.exchange.retries_left > 0 {
            self.timers.is_expired = true;
        } else if self.outgoing.own.is_none() {
            self.phase = Phase::Done;
        }
    }

    #[inline(always)]
    fn take_stray(&mut self, ends_series: bool, shows_a_stream: bool) {
        if R::MAY_REPEAT && shows_a_stream {
            self.bus.streams.repeating.insert_reached(self.exchange.reader());
        }
        if !R::HAS_SEVERAL_REPLIES {
            return;
        }
        if self.exchange.series == Series::MoreFollow && self.exchange.mode() == Mode::NextNotice {
            self.exchange.series = Series::Missed;
        }
        if ends_series {
            self.bus.open_series = None;
            self.timers.pause = 0;
        }
    }

    fn take_answer(&mut self, answer: Answer) {
        self.learn_of_missing_echo();
        let Some(own) = &self.outgoing.own else { return self.take_reply(answer) };
        let reader = self.exchange.reader();
        match own.purpose {
            // A reader that refuses to stop has no continuous mode.
            Purpose::Stop if R::MAY_REPEAT => {
                self.bus.streams.stopped(reader);
                self.bus.in_step(reader, answer.from);
            }
            // No late reply passes for the answers to two different probes.
            _ if answer.could_be_late && self.exchange.probing == Probing::Nothing => {
                self.exchange.probing = Probing::Unconfirmed;
            }
            _ => {
                self.exchange.probing = Probing::Confirmed;
                self.bus.in_step(reader, answer.from);
            }
        }
        self.bus.answered(reader, own.request.id);
        self.timers.pause = 0;
        self.phase = Phase::Drain;
    }

    /// An answer has come. If no echo came before it, the line has none; if it seemed to have one, that is open again.
    fn learn_of_missing_echo(&mut self) {
        // A damaged echo would have shown as noise.
        let noise = self.silence.noise.saturating_sub(self.outgoing.noise_before);
        if self.outgoing.was_copied || self.exchange.is_listening() || noise >= self.outgoing().len() / 2 {
            return;
        }
        self.bus.echo = if self.bus.echo == Echo::On { Echo::Auto } else { Echo::Off };
    }

    /// The caller's request has been answered.
    fn take_reply(&mut self, answer: Answer) {
        let exchange = &mut self.exchange;
        let reader = exchange.reader();
        self.phase = Phase::Finish;
        // After several tries, more replies may follow this one.
        if exchange.times_sent == 1 {
            self.bus.in_step(reader, answer.from);
        }
        if exchange.mode() == Mode::Ask {
            self.bus.answered(reader, exchange.expected.id);
        }
        if matches!(exchange.expected.replies(), Replies::Several | Replies::UntilSilence) {
            exchange.series = if answer.more_follow { Series::MoreFollow } else { Series::Ended };
            self.bus.open_series = exchange.expected.command.filter(|_| answer.more_follow);
        }
        if !answer.succeeded {
            return;
        }
        if let Some(address) = exchange.change.and_then(Change::new_address)
            && reader != Slot::ALL
        {
            self.settings.set_wide_address(address);
        }
        match exchange.change {
            Some(Change::Baud(baud)) => self.bus.new_baud = Some(baud),
            Some(Change::StopRepeating) if R::MAY_REPEAT => self.bus.streams.stopped(reader),
            _ => {}
        }
    }
}
