//! Decides which frame goes out next, and what its answer proves.

use super::job::Mode;
use super::judge::Answer;
use super::{Machine, Micros, Own, Phase, Purpose, micros};
use crate::client::{Cause, Change, Dialect, Echo, Error, LinkError};

impl<R: Dialect, const N: usize> Machine<R, N> {
    pub(super) fn begin_try(&mut self, now: Micros) {
        // A reader needs a pause to drop half a frame. And without a probe, a pause is the only way back in step.
        let pause = self.bus.torn
            || self.bus.is_out_of_step(self.job.envelope.address) && R::probe(0, self.job.envelope).is_none();
        let quiet = if pause { micros(self.settings.idle_gap) } else { 0 };
        self.set_deadline(now, micros(self.settings.timeout).saturating_add(quiet));
        (self.inbox.last_byte, self.phase) = (now, Phase::Drain(quiet));
    }

    /// Makes the request, or what must come before it, the outgoing frame.
    pub(super) fn choose_frame(&mut self, now: Micros) {
        let address = self.job.envelope.address;
        let needs_stop = self.needs_stop();
        self.own = needs_stop.then(|| self.own_frame(Purpose::Stop)).flatten();
        if self.own.is_none() && self.needs_probe() {
            self.own = self.own_frame(Purpose::Probe(self.bus.round));
            self.bus.round = self.bus.round.wrapping_add(1);
        }
        match &self.own {
            Some(own) => self.bus.sending(address, own.request.id, false),
            None => self.commit_to_request(now),
        }
        (self.bus.torn, self.noise_before) = (true, self.silence.noise);
        (self.phase, self.expired) = (Phase::Await, false);
    }

    fn needs_stop(&self) -> bool {
        let job = &self.job;
        let unwanted = job.changes_something || self.bus.stream.is_some() && job.mode != Mode::Open;
        unwanted && self.bus.repeating.contains(job.envelope.address) && job.change != Some(Change::StopRepeating)
    }

    fn needs_probe(&self) -> bool {
        let job = &self.job;
        // A probe would be the command that the reader repeats or recalls. Many readers may obey a silent request.
        let is_repeated = job.mode == Mode::Open && !job.changes_something;
        if is_repeated || matches!(job.mode, Mode::Silent | Mode::Recall) {
            return false;
        }
        // The reply to an earlier try answers a read just as well.
        let out_of_step = job.times_sent == 0 && self.bus.is_out_of_step(job.envelope.address);
        out_of_step || job.equals_a_reply && self.echo() == Echo::Auto && !job.probed
    }

    fn own_frame(&mut self, purpose: Purpose) -> Option<Own> {
        let envelope = self.job.envelope.with_silent(false).with_sequence(self.bus.next_sequence());
        let request = match purpose {
            Purpose::Probe(round) => R::probe(round, envelope),
            Purpose::Stop => R::stop_repeating(envelope),
        };
        Some(Own { request: request?, sequence: envelope.sequence, purpose })
    }

    fn commit_to_request(&mut self, now: Micros) {
        self.set_deadline(now, micros(self.settings.timeout));
        let (address, job) = (self.job.envelope.address, &mut self.job);
        self.echoes_due = if job.times_sent == 0 { 1 } else { self.echoes_due.saturating_add(1) };
        job.times_sent = job.times_sent.saturating_add(1);
        self.bus.sending(address, job.expected.id, job.mode == Mode::Silent);
        if job.mode != Mode::Silent {
            self.bus.expect(address, job.expected);
        }
        if job.for_stream || job.mode == Mode::Open {
            self.bus.stream = Some(address);
        }
        if let Some(Change::RepeatNext | Change::RepeatThis) = job.change {
            self.bus.repeating.add_reached(address);
        }
    }

    pub(in crate::client) fn wrote(&mut self, result: Result<(), LinkError>) -> Result<(), Error<R>> {
        self.bus.torn = result.is_err();
        if self.job.parted {
            // The result in hand stands, whatever became of the parting frame.
            return Ok(());
        }
        result.map_err(|error| self.fail(Cause::Link(error)))?;
        if self.own.is_none() && matches!(self.job.mode, Mode::Silent | Mode::Open) {
            self.phase = Phase::Done;
        }
        Ok(())
    }

    pub(super) fn answered(&mut self, answer: Answer) {
        let address = self.job.envelope.address;
        // A damaged echo would have shown as noise.
        let noise = self.silence.noise.saturating_sub(self.noise_before);
        if self.bus.echo == Echo::Auto && noise < self.outgoing().len() / 2 {
            self.bus.echo = Echo::Off;
        }
        let Some(own) = self.own else { return self.request_answered(answer) };
        match own.purpose {
            // No late reply passes for the answers to two different probes.
            Purpose::Probe(_) if answer.could_be_late && !self.job.doubted => self.job.doubted = true,
            Purpose::Probe(_) => {
                self.job.probed = true;
                self.bus.in_step(address, answer.from);
            }
            // A reader that refuses to stop has no continuous mode.
            Purpose::Stop => {
                self.bus.follow(address, Some(Change::StopRepeating));
                self.bus.in_step(address, answer.from);
            }
        }
        self.bus.witness(address, own.request.id);
        self.phase = Phase::Drain(0);
    }

    fn request_answered(&mut self, answer: Answer) {
        let (job, address) = (&self.job, self.job.envelope.address);
        self.phase = Phase::Finish;
        // After several tries, more replies may follow this one.
        if job.times_sent == 1 {
            self.bus.in_step(address, answer.from);
        }
        if job.mode == Mode::Exchange {
            self.bus.witness(address, job.expected.id);
        }
        if answer.succeeded {
            self.settings.address = self.bus.follow(address, job.change);
        }
    }

    /// If a write turns out to have met a reader in continuous mode, makes a stop the outgoing frame.
    ///
    /// Its reply is not awaited, since the buffer holds the write's.
    pub(super) fn choose_parting_frame(&mut self) -> bool {
        let asked_for = matches!(self.job.change, Some(Change::RepeatNext | Change::RepeatThis));
        if self.job.parted || !self.job.may_have_acted() || asked_for || !self.needs_stop() {
            return false;
        }
        (self.own, self.job.parted) = (self.own_frame(Purpose::Stop), true);
        if let Some(own) = &self.own {
            self.bus.sending(self.job.envelope.address, own.request.id, false);
            self.bus.torn = true;
        }
        self.own.is_some()
    }
}
