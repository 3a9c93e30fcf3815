//! Decides what a frame from the line is.

use super::addresses::ALL;
use super::job::Mode;
use super::{Machine, Phase, Purpose};
use crate::client::{Change, Dialect, Echo, Trace};
use crate::wire::RawReply;

pub(super) enum Verdict {
    Echo,
    /// It is from another reader, or about another request.
    Other,
    /// The reader could not read some request, perhaps this one.
    Unreadable,
    Answer(Answer),
}

pub(super) struct Answer {
    pub(super) from: u8,
    pub(super) succeeded: bool,
    /// Whether it answers a probe, but would also do as the reply to an earlier request.
    pub(super) could_be_late: bool,
}

impl<R: Dialect, const N: usize> Machine<R, N> {
    /// Judges the frame that the inbox has just found.
    pub(super) fn judge(&mut self, trace: &mut impl FnMut(Trace<'_>)) -> Verdict {
        let Some(frame) = self.inbox.frame() else { return Verdict::Other };
        let awaited = self.phase == Phase::Await;
        if frame.as_bytes() == self.outgoing() && self.copy_is_echo() {
            trace(Trace::Echo(frame.as_bytes()));
            (self.echoes_due, self.bus.echo) = (self.echoes_due.saturating_sub(1), Echo::On);
            self.silence.echoed = true;
            return Verdict::Echo;
        }
        trace(Trace::Received(frame.as_bytes()));
        let ours = frame.reply().ok().filter(|reply| !reply.envelope.silent && self.is_from_our_reader(reply));
        let verdict = match &ours {
            Some(reply) if awaited => self.judge_reply(reply),
            _ => Verdict::Other,
        };
        if let Verdict::Other | Verdict::Unreadable = verdict {
            self.silence.other_frames = self.silence.other_frames.saturating_add(1);
        }
        // With no reply outstanding, only a reader in continuous mode has a reason to speak.
        let outstanding = self.bus.unanswered > u8::from(awaited);
        if let (Verdict::Other, Some(reply), false) = (&verdict, ours, outstanding)
            && reply.id.is_some()
            && !R::is_unreadable(reply.status)
        {
            self.bus.repeating.add_reached(self.job.envelope.address);
        }
        verdict
    }

    pub(super) fn echo(&self) -> Echo {
        match self.settings.echo {
            Echo::Auto => self.bus.echo,
            known => known,
        }
    }

    /// Whether an exact copy of the outgoing frame is its echo.
    fn copy_is_echo(&self) -> bool {
        let could_be_reply = self.own.is_none() && self.job.equals_a_reply;
        !could_be_reply || self.echo() != Echo::Off && self.echoes_due > 0
    }

    fn is_from_our_reader(&self, reply: &RawReply<'_, R>) -> bool {
        let (to, from) = (self.job.envelope.address, reply.envelope.address);
        !R::FRAME.has_address()
            || to == ALL
            || from == to
            || self.own.is_none() && self.job.change == Some(Change::Address(from))
    }

    fn judge_reply(&self, reply: &RawReply<'_, R>) -> Verdict {
        let (id, sequence) = match &self.own {
            Some(own) => (own.request.id, own.sequence),
            None => (self.job.expected.id, self.job.envelope.sequence),
        };
        // The manual does not say which sequence numbers a stream's replies have.
        let numbered = R::FRAME.has_sequence() && self.job.mode != Mode::Listen;
        let named = reply.id.is_none_or(|named| named == id) && (!numbered || reply.envelope.sequence == sequence);
        if R::is_unreadable(reply.status) {
            // For a write, only a reply that names it proves that it did not run.
            if !(named && self.own.is_none() && self.job.changes_something) {
                return Verdict::Unreadable;
            }
        } else if !named {
            return Verdict::Other;
        }
        let could_be_late = match self.own.map(|own| own.purpose) {
            Some(Purpose::Probe(round)) if !R::answers_probe(round, reply) => return Verdict::Other,
            Some(Purpose::Probe(_)) => self.bus.could_be_late(self.job.envelope.address, reply),
            _ => false,
        };
        Verdict::Answer(Answer { from: reply.envelope.address, succeeded: reply.status == R::SUCCESS, could_be_late })
    }
}
