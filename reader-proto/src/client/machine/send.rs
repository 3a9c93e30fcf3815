//! Decides which frame goes out next: the request, or a stop or a probe that must come first.

use super::exchange::{Mode, Probing};
use super::{Machine, Phase};
use crate::client::time::{Moment, millis};
use crate::client::{Change, Dialect, Echo, LinkError, OwnRequest};

/// The last frame to leave.
#[derive(Default)]
pub(super) struct Outgoing {
    /// Whether an exact copy of it has come.
    pub(super) was_copied: bool,
    /// How much of the exchange's noise came before it.
    pub(super) noise_before: usize,
    /// `None` if it is the caller's request.
    pub(super) own: Option<Own>,
}

/// A request that the client sends of its own accord.
pub(super) struct Own {
    pub(super) purpose: Purpose,
    pub(super) sequence: u8,
    pub(super) request: OwnRequest,
}

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Probe { round: u8 },
    Stop,
}

impl<R: Dialect, const N: usize> Machine<R, N> {
    #[inline(never)]
    pub(in crate::client) fn outgoing(&self) -> &[u8] {
        match &self.outgoing.own {
            Some(own) => own.request.frame(),
            None => self.outbox.request(),
        }
    }

    pub(super) fn choose_frame(&mut self, now: Moment) {
        self.outgoing.own = None;
        if self.needs_stop() {
            self.choose_own(Purpose::Stop);
        }
        if self.outgoing.own.is_none() && self.needs_probe() {
            self.choose_own(Purpose::Probe { round: self.bus.probes_sent });
            self.bus.probes_sent = self.bus.probes_sent.wrapping_add(1);
        }
        if self.outgoing.own.is_none() {
            self.choose_request(now);
        }
        self.inbox.sending();
        self.outgoing.was_copied = false;
        self.outgoing.noise_before = self.silence.noise;
        self.timers.is_expired = false;
        self.phase = Phase::Await;
    }

    /// If a write turns out to have met a reader in continuous mode, makes a stop the outgoing frame.
    ///
    /// Its reply is not awaited, since the inbox holds the write's.
    pub(super) fn choose_closing_stop(&mut self) -> bool {
        let exchange = &self.exchange;
        if !self.needs_stop() || exchange.stop_sent || !exchange.may_have_acted() || exchange.starts_repeating() {
            return false;
        }
        self.exchange.stop_sent = true;
        self.choose_own(Purpose::Stop);
        self.outgoing.own.is_some()
    }

    pub(in crate::client) fn wrote(&mut self, result: Result<(), LinkError>) -> Result<(), LinkError> {
        self.bus.is_torn = result.is_err();
        if R::MAY_REPEAT && self.exchange.stop_sent {
            // The result in hand stands, whatever became of the stop.
            return Ok(());
        }
        if self.outgoing.own.is_none() && matches!(self.exchange.mode(), Mode::Silent | Mode::OpenStream) {
            self.phase = Phase::Done;
        }
        result
    }

    /// Whether the line is known to echo, or known not to.
    pub(super) fn echo(&self) -> Echo {
        match self.settings.echo {
            Echo::Auto => self.bus.echo,
            known => known,
        }
    }

    #[inline(always)]
    fn needs_stop(&self) -> bool {
        if !R::MAY_REPEAT {
            return false;
        }
        let exchange = &self.exchange;
        let streams = &self.bus.streams;
        let ends_a_stream = streams.unstopped.is_some() && exchange.mode() != Mode::OpenStream;
        let is_a_stop = exchange.change == Some(Change::StopRepeating);
        (exchange.changes_something || ends_a_stream) && !is_a_stop && streams.repeating.contains(exchange.reader())
    }

    fn needs_probe(&self) -> bool {
        let exchange = &self.exchange;
        match exchange.mode() {
            // The probe would be what the reader repeats or recalls.
            Mode::OpenStream if !exchange.changes_something => return false,
            Mode::Recall => return false,
            // Many readers may obey it, and would all answer a probe.
            Mode::Silent => return false,
            _ => {}
        }
        // The reply to an earlier try answers a read just as well.
        let is_out_of_step = exchange.times_sent == 0 && self.bus.is_out_of_step(exchange.reader());
        let must_know_echo = exchange.equals_a_reply && self.echo() == Echo::Auto;
        is_out_of_step || (must_know_echo && exchange.probing != Probing::Confirmed)
    }

    /// Makes such a request the outgoing frame, if the reader has one.
    fn choose_own(&mut self, purpose: Purpose) {
        let sequence = self.bus.next_sequence();
        let envelope = self.exchange.envelope.with_silent(false).with_sequence(sequence);
        let request = match purpose {
            Purpose::Probe { round } => R::probe(round, envelope),
            Purpose::Stop => R::stop_repeating(envelope),
        };
        self.outgoing.own = request.map(|request| Own { purpose, sequence, request });
        if let Some(own) = &self.outgoing.own {
            self.bus.sending(self.exchange.reader(), own.request.id, false);
        }
    }

    fn choose_request(&mut self, now: Moment) {
        self.timers.restart(now, millis(self.settings.timeout));
        let exchange = &mut self.exchange;
        exchange.times_sent = exchange.times_sent.saturating_add(1);
        exchange.echoes_due = exchange.echoes_due.saturating_add(1);

        let reader = exchange.reader();
        let is_silent = exchange.mode() == Mode::Silent;
        self.bus.sending(reader, exchange.expected.id, is_silent);
        if !is_silent {
            self.bus.expect(reader, exchange.expected);
        }
        if R::MAY_REPEAT && (exchange.arms_stream || exchange.mode() == Mode::OpenStream) {
            self.bus.streams.unstopped = Some(reader);
        }
        if exchange.starts_repeating() {
            self.bus.streams.repeating.insert_reached(reader);
        }
    }
}
