//! A line that damages frames, and knows when one passed its checksum all the same.
//!
//! The simulator splits, delays, drops, repeats and echoes. The damage is done here, where the true bytes are known.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use fastrand::Rng;
use reader_proto::client::{Link, LinkError, Trace};
use reader_proto::sim::{Model, SimLink};

/// The chance that bytes are damaged, each time that some are sent or received.
const DAMAGE: f64 = 0.01;
/// The chance that stray bytes come before those that are received.
const NOISE: f64 = 0.01;
/// More bytes than are ever on their way.
const REMEMBERED: usize = 2048;

/// The latest bytes that either end has really sent.
#[derive(Default)]
pub(crate) struct Truth {
    from_host: Vec<u8>,
    from_reader: Vec<u8>,
    pub(crate) damaged_frames: u64,
    /// One end has taken a frame that the other never sent.
    pub(crate) fooled: bool,
}

impl Truth {
    pub(crate) fn reader_took(&mut self, frame: &[u8]) {
        self.fooled |= !contains(&self.from_host, frame);
    }
}

fn contains(bytes: &[u8], frame: &[u8]) -> bool {
    bytes.windows(frame.len()).rev().any(|window| window == frame)
}

fn remember(memory: &mut Vec<u8>, bytes: &[u8]) {
    if memory.len() > 2 * REMEMBERED {
        memory.drain(..REMEMBERED);
    }
    memory.extend(bytes);
}

pub(crate) struct DamagingLine<R: Model> {
    link: SimLink<R>,
    rng: Rng,
    arrived: VecDeque<u8>,
    truth: Arc<Mutex<Truth>>,
}

impl<R: Model> DamagingLine<R> {
    pub(crate) fn new(link: SimLink<R>, rng: Rng, truth: Arc<Mutex<Truth>>) -> Self {
        Self { link, rng, arrived: VecDeque::new(), truth }
    }

    /// Sometimes flips one bit, which a checksum catches, or garbles up to four bytes in a row, which it may not.
    fn damage(&mut self, bytes: &mut [u8]) {
        if self.rng.f64() >= DAMAGE {
            return;
        }
        self.truth.lock().unwrap().damaged_frames += 1;
        let start = self.rng.usize(..bytes.len());
        if self.rng.bool() {
            bytes[start] ^= 1 << self.rng.u8(..8);
            return;
        }
        for byte in bytes[start..].iter_mut().take(self.rng.usize(2..=4)) {
            *byte ^= self.rng.u8(1..);
        }
    }
}

impl<R: Model> Link for DamagingLine<R> {
    fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        remember(&mut self.truth.lock().unwrap().from_host, bytes);
        let mut bytes = bytes.to_vec();
        self.damage(&mut bytes);
        self.link.write(&bytes, timeout)
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        if self.arrived.is_empty() {
            let mut bytes = [0; 512];
            let count = self.link.read(&mut bytes, timeout)?;
            if count == 0 {
                return Ok(0);
            }
            let bytes = &mut bytes[..count];
            remember(&mut self.truth.lock().unwrap().from_reader, bytes);
            if self.rng.f64() < NOISE {
                // Noise often starts like a frame.
                self.arrived.extend(self.rng.bool().then_some(bytes[0]));
                self.arrived.extend((0..self.rng.usize(1..8)).map(|_| self.rng.u8(..)));
                self.truth.lock().unwrap().damaged_frames += 1;
            }
            self.damage(bytes);
            self.arrived.extend(&*bytes);
        }
        let count = buffer.len().min(self.arrived.len());
        buffer.iter_mut().zip(self.arrived.drain(..count)).for_each(|(slot, byte)| *slot = byte);
        Ok(count)
    }

    fn now(&self) -> Duration {
        self.link.now()
    }

    fn trace(&mut self, event: Trace<'_>) {
        if let Trace::Received(frame) = event {
            let mut truth = self.truth.lock().unwrap();
            truth.fooled |= !contains(&truth.from_reader, frame);
        }
    }
}
