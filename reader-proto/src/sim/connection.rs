//! One host's line to a simulator, without I/O or a clock. Links and servers tell it the time.
//!
//! [`Connection::send`] carries out each whole request at once, and queues the bytes of its reply with the time at
//! which they arrive. [`Connection::receive`] hands over those that are due. Both first catch up on what time alone
//! brings about: a line that fell idle inside a frame, and the next reply of a stream.

use core::time::Duration;
use std::{collections::VecDeque, vec::Vec};

use super::receiver::{Arrival, Receiver};
use super::{Fate, Model, Simulator};
use crate::wire::{Frame, MarkerSet};

/// After this much silence, the reader gives up on an unfinished frame.
const IDLE: Duration = Duration::from_millis(50);

/// How long to wait in real time before looking at what other threads did: an unplug, a stop, a new stream.
pub(super) const LONGEST_WAIT: Duration = Duration::from_millis(100);

/// A host that does not read loses what comes after this much, as with a real port.
const MOST_UNREAD_BYTES: usize = 1 << 20;

pub(super) struct Connection<R: Model> {
    simulator: Simulator<R>,
    times_unplugged: usize,
    /// The host's baud rate, if the line has one.
    pub(super) baud: Option<u32>,
    receiver: Receiver<R>,
    idle_at: Option<Duration>,
    repeat_at: Option<Duration>,
    /// Bytes for the host in order, each with the time when it arrives.
    unread: VecDeque<(Duration, u8)>,
}

impl<R: Model> Connection<R> {
    pub(super) fn new(simulator: Simulator<R>) -> Self {
        let times_unplugged = simulator.state().times_unplugged;
        Self {
            simulator,
            times_unplugged,
            baud: None,
            receiver: Receiver::new(),
            idle_at: None,
            repeat_at: None,
            unread: VecDeque::new(),
        }
    }

    /// Whether the reader is plugged in, and has been since the connection was made.
    pub(super) fn is_powered(&self) -> bool {
        let state = self.simulator.state();
        state.plugged_in && state.times_unplugged == self.times_unplugged
    }

    /// Starts afresh if the reader has been unplugged, and says whether it is plugged in now.
    pub(super) fn reconnect(&mut self) -> bool {
        if self.simulator.state().times_unplugged != self.times_unplugged {
            *self = Self { baud: self.baud, ..Self::new(self.simulator.clone()) };
        }
        self.is_powered()
    }

    /// Takes bytes from the host.
    pub(super) fn send(&mut self, bytes: &[u8], now: Duration) {
        self.advance(now);
        let mut state = self.simulator.state();
        if !state.plugged_in {
            return;
        }
        let echoes = state.line.echoes();
        let markers = state.markers;
        let heard = if self.has_baud(state.hardware.baud) { state.line.carry(bytes.to_vec()) } else { None };
        drop(state);
        if echoes {
            self.queue(bytes, now, Duration::ZERO);
        }
        let arrivals = self.receiver.feed(&heard.unwrap_or_default(), markers);
        self.idle_at = self.receiver.is_in_frame().then(|| now.saturating_add(IDLE));
        self.handle(arrivals, now);
    }

    /// Moves the bytes that have arrived by `now` into `buffer`, and returns how many.
    pub(super) fn receive(&mut self, buffer: &mut [u8], now: Duration) -> usize {
        self.advance(now);
        let count = self.unread.iter().take(buffer.len()).take_while(|(due, _)| *due <= now).count();
        for (slot, (_, byte)) in buffer.iter_mut().zip(self.unread.drain(..count)) {
            *slot = byte;
        }
        count
    }

    /// When something next happens on its own.
    pub(super) fn next_event(&self) -> Option<Duration> {
        [self.idle_at, self.repeat_at, self.unread.front().map(|(due, _)| *due)].into_iter().flatten().min()
    }

    /// Lets the line fall idle, and returns all that is on its way to the host.
    pub(super) fn finish(&mut self) -> Vec<u8> {
        self.fall_idle(Duration::MAX);
        self.unread.drain(..).map(|(_, byte)| byte).collect()
    }

    fn advance(&mut self, now: Duration) {
        if let Some(then) = self.idle_at.filter(|then| *then <= now) {
            self.fall_idle(then);
        }
        let mut guard = self.simulator.state();
        let state = &mut *guard;
        let due = self.repeat_at.take_if(|then| *then <= now).is_some() && state.firmware.period().is_some();
        let reply = if due { state.firmware.repeat(&mut state.hardware) } else { None };
        let baud = state.hardware.baud;
        drop(guard);
        self.reply(reply.filter(|_| self.has_baud(baud)), Duration::ZERO, now);
        self.schedule_repeat(now);
    }

    fn schedule_repeat(&mut self, now: Duration) {
        let period = self.simulator.state().firmware.period();
        self.repeat_at = period.map(|period| self.repeat_at.unwrap_or(now.saturating_add(period)));
    }

    fn fall_idle(&mut self, now: Duration) {
        self.idle_at = None;
        let arrivals = self.receiver.idle();
        self.handle(arrivals, now);
    }

    fn handle(&mut self, arrivals: Vec<Arrival>, now: Duration) {
        for arrival in arrivals {
            if !self.is_powered() {
                break;
            }
            match arrival {
                Arrival::Frame(frame) => {
                    if let Some((reply, delay)) = self.execute(frame) {
                        self.reply(Some(reply), delay, now);
                    }
                }
                Arrival::Damage(start, cause) => {
                    let state = self.simulator.state();
                    let complaint = state.firmware.complain(&state.hardware, &start, cause);
                    drop(state);
                    self.reply(complaint, Duration::ZERO, now);
                }
            }
        }
        self.schedule_repeat(now);
    }

    /// The reply, and how late it is.
    fn execute(&self, frame: Vec<u8>) -> Option<(Vec<u8>, Duration)> {
        let mut decoded = std::vec![0; frame.len()];
        let raw = Frame::<R>::parse_in(&frame, &mut decoded).ok()?.request().ok()?;
        let obeyed = [R::FRAME.broadcast(), self.simulator.state().hardware.wide_address()];
        if R::FRAME.has_address() && !obeyed.contains(&raw.envelope.wide_address()) {
            return None;
        }
        let request = self.simulator.state().log.record(&raw, &frame);
        let fate = self.simulator.fate_of(&request);
        if fate == Fate::LoseRequest || !self.is_powered() {
            return None;
        }
        let state = &mut *self.simulator.state();
        let cards_before = state.loses_reply_to_change.then(|| state.hardware.field.lasting_state());
        let reply = state.firmware.execute(&mut state.hardware, raw);
        if cards_before.is_some_and(|before| before != state.hardware.field.lasting_state()) {
            state.loses_reply_to_change = false;
            return None;
        }
        let mut reply = reply?;
        match fate {
            Fate::LoseReply => return None,
            Fate::DelayReply(delay) => return Some((reply, delay)),
            Fate::CorruptReply => {
                let checksum = reply.len() - 1 - state.markers.end().len();
                reply[checksum] ^= 0x10;
            }
            Fate::Answer | Fate::LoseRequest => {}
        }
        Some((reply, Duration::ZERO))
    }

    fn reply(&mut self, frame: Option<Vec<u8>>, delay: Duration, now: Duration) {
        let Some(frame) = frame else { return };
        let mut state = self.simulator.state();
        let start_marker = state.markers.start();
        let bursts = state.line.carry_reply(frame, start_marker);
        drop(state);
        for (pause, bytes) in bursts {
            self.queue(&bytes, now.saturating_add(delay), pause);
        }
    }

    fn queue(&mut self, bytes: &[u8], earliest: Duration, pause: Duration) {
        let due = self.unread.back().map_or(earliest, |(due, _)| earliest.max(*due)).saturating_add(pause);
        let room = MOST_UNREAD_BYTES - self.unread.len();
        self.unread.extend(bytes.iter().take(room).map(|byte| (due, *byte)));
    }

    fn has_baud(&self, baud: u32) -> bool {
        self.baud.is_none_or(|own| own == baud)
    }
}
