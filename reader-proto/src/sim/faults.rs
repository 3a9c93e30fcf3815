//! A line that loses, repeats and garbles bytes.

use core::time::Duration;
use std::{vec, vec::Vec};

use fastrand::Rng;

/// The longest gap inside a split reply: the latency of a common USB adapter.
const BURST_GAP_MS: u64 = 16;
const MOST_PIECES: usize = 4;
const MOST_NOISE: usize = 8;

/// What goes wrong on a simulator's line, and how often. The default is a clean line.
///
/// Each chance is from 0 (never) to 1 (always), for each frame. The same seed and the same requests give the same
/// faults.
///
/// ```
/// use std::time::Duration;
/// use reader_proto::sim::Faults;
///
/// let faults = Faults::new(7).with_drop(0.02).with_split(0.5).with_delay(0.01, Duration::from_secs(1));
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[must_use]
pub struct Faults {
    seed: u64,
    split: f64,
    delay: f64,
    longest_delay: Duration,
    drop: f64,
    corrupt: f64,
    noise: f64,
    repeat: f64,
    echo: bool,
}

impl Faults {
    /// A clean line, with a seed for the faults that you add.
    pub fn new(seed: u64) -> Self {
        Self { seed, ..Self::default() }
    }

    /// A reply arrives in two to four pieces, up to 16 ms apart.
    pub fn with_split(self, chance: f64) -> Self {
        Self { split: chance, ..self }
    }

    /// A reply is late by up to `longest`. Later replies wait behind it.
    pub fn with_delay(self, chance: f64, longest: Duration) -> Self {
        Self { delay: chance, longest_delay: longest, ..self }
    }

    /// A request or a reply is lost.
    pub fn with_drop(self, chance: f64) -> Self {
        Self { drop: chance, ..self }
    }

    /// One bit of a request or a reply is flipped.
    pub fn with_corrupt(self, chance: f64) -> Self {
        Self { corrupt: chance, ..self }
    }

    /// Up to eight stray bytes, often with a start marker, come before a reply.
    pub fn with_noise(self, chance: f64) -> Self {
        Self { noise: chance, ..self }
    }

    /// A copy of a reply comes right behind it.
    pub fn with_repeat(self, chance: f64) -> Self {
        Self { repeat: chance, ..self }
    }

    /// The host hears all that it sends, as with a two-wire RS485 adapter.
    pub fn with_echo(self, echo: bool) -> Self {
        Self { echo, ..self }
    }
}

/// How often each of the [`Faults`] has struck since they were set.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FaultCounts {
    /// Replies that came in pieces.
    pub split: usize,
    /// Replies that came late.
    pub delayed: usize,
    /// Requests and replies that were lost.
    pub dropped: usize,
    /// Requests and replies with a flipped bit.
    pub corrupted: usize,
    /// Replies with stray bytes in front.
    pub noisy: usize,
    /// Replies that came twice.
    pub repeated: usize,
}

/// Bytes that arrive together, and the pause before them.
pub(super) type Burst = (Duration, Vec<u8>);

pub(super) struct FaultyLine {
    faults: Faults,
    rng: Rng,
    pub(super) counts: FaultCounts,
}

impl FaultyLine {
    pub(super) fn new(faults: Faults) -> Self {
        Self { faults, rng: Rng::with_seed(faults.seed), counts: FaultCounts::default() }
    }

    pub(super) fn echoes(&self) -> bool {
        self.faults.echo
    }

    /// What is left of a frame at the other end, in either direction.
    pub(super) fn carry(&mut self, mut frame: Vec<u8>) -> Option<Vec<u8>> {
        if frame.is_empty() || strikes(&mut self.rng, self.faults.drop, &mut self.counts.dropped) {
            return None;
        }
        if strikes(&mut self.rng, self.faults.corrupt, &mut self.counts.corrupted) {
            let index = self.rng.usize(..frame.len());
            frame[index] ^= 1 << self.rng.u8(..8);
        }
        Some(frame)
    }

    pub(super) fn carry_reply(&mut self, frame: Vec<u8>, start_marker: &[u8]) -> Vec<Burst> {
        let Some(frame) = self.carry(frame) else { return Vec::new() };
        let Self { rng, faults, counts } = self;
        let mut delay = Duration::ZERO;
        let mut first_bytes = Vec::new();
        if strikes(rng, faults.delay, &mut counts.delayed) {
            delay = (faults.longest_delay / 1000).saturating_mul(rng.u32(1..=1000));
        }
        if strikes(rng, faults.noise, &mut counts.noisy) {
            first_bytes.extend(if rng.bool() { start_marker } else { &[] });
            first_bytes.extend((0..rng.usize(1..MOST_NOISE)).map(|_| rng.u8(..)));
        }
        let mut cuts = vec![frame.len()];
        if strikes(rng, faults.split, &mut counts.split) {
            cuts.extend((0..rng.usize(1..MOST_PIECES)).map(|_| rng.usize(1..frame.len())));
            cuts.sort_unstable();
            cuts.dedup();
        }
        first_bytes.extend(&frame[..cuts[0]]);
        let mut bursts = vec![(delay, first_bytes)];
        for cut in cuts.windows(2) {
            bursts.push((Duration::from_millis(rng.u64(1..=BURST_GAP_MS)), frame[cut[0]..cut[1]].to_vec()));
        }
        // With a gap before it, no host could tell a copy from the next reply of a reader without sequence numbers.
        if strikes(rng, faults.repeat, &mut counts.repeated)
            && let Some((_, last)) = bursts.last_mut()
        {
            last.extend(&frame);
        }
        bursts
    }
}

fn strikes(rng: &mut Rng, chance: f64, count: &mut usize) -> bool {
    let struck = rng.f64() < chance;
    *count += usize::from(struck);
    struck
}
