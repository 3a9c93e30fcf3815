//! Each line fault does what it says, and a seed repeats them.

use std::time::Duration;

use reader_proto::client::Link;
use reader_proto::dl990::Dl990;
use reader_proto::sim::{Faults, Simulator};

use crate::bench::*;

const REQUEST: &str = "02 00 01 86 87 03";
const REPLY: &str = "02 00 07 00 52 44 4D 38 31 30 65 03";
const SECOND: Duration = Duration::from_secs(1);

fn faulty(faults: Faults) -> Simulator<Dl990> {
    let sim = Simulator::new();
    sim.set_faults(faults);
    sim
}

/// What comes back for one request, and how long after it.
fn bursts(sim: &Simulator<Dl990>) -> Vec<(Duration, Vec<u8>)> {
    let (mut link, buffer) = (sim.link(), &mut [0; 64]);
    link.write(&hex(REQUEST), SECOND).unwrap();
    let sent = link.now();
    let next = || match link.read(buffer, 10 * SECOND).unwrap() {
        0 => None,
        count => Some((link.now() - sent, buffer[..count].to_vec())),
    };
    std::iter::from_fn(next).collect()
}

#[test]
fn echo_repeat_noise_and_drop() {
    for seed in 0..20 {
        let (faults, answer) = (Faults::new(seed), |faults| faulty(faults).exchange(&hex(REQUEST)));
        assert_eq!(answer(faults.with_echo(true)), hex(&format!("{REQUEST} {REPLY}")));
        assert_eq!(answer(faults.with_repeat(1.0)), hex(&REPLY.repeat(2)));
        assert_eq!(answer(faults.with_drop(1.0)), [0; 0]);
        let noisy = answer(faults.with_noise(1.0));
        assert!((1..=8).contains(&noisy.strip_suffix(&hex(REPLY)[..]).unwrap().len()));
    }
}

#[test]
fn split_and_delay() {
    for seed in 0..20 {
        let pieces = bursts(&faulty(Faults::new(seed).with_split(1.0)));
        assert!((2..=4).contains(&pieces.len()));
        assert!(pieces.windows(2).all(|pair| pair[1].0 - pair[0].0 <= Duration::from_millis(16)));
        assert_eq!(pieces.into_iter().flat_map(|(_, bytes)| bytes).collect::<Vec<_>>(), hex(REPLY));
        let (late, bytes) = bursts(&faulty(Faults::new(seed).with_delay(1.0, SECOND))).remove(0);
        assert!(!late.is_zero() && late <= SECOND && bytes == hex(REPLY));
    }
}

#[test]
fn corruption_flips_one_bit_in_either_direction() {
    let sim = faulty(Faults::new(1).with_corrupt(0.5));
    let replies: Vec<_> = (0..200).map(|_| sim.exchange(&hex(REQUEST))).filter(|reply| !reply.is_empty()).collect();
    let flips = |reply: &Vec<u8>| reply.iter().zip(hex(REPLY)).map(|(a, b)| (a ^ b).count_ones()).sum::<u32>();
    let (damaged, unheard) = (replies.iter().filter(|reply| flips(reply) == 1).count(), 200 - sim.request_count());
    assert!(damaged > 20 && unheard > 50 && replies.iter().all(|reply| flips(reply) <= 1));
    assert_eq!(sim.fault_counts().corrupted, damaged + unheard);
}

#[test]
fn a_seed_repeats_the_faults() {
    let run = |seed| {
        let sim = faulty(Faults::new(seed).with_split(0.3).with_drop(0.1).with_noise(0.3).with_delay(0.3, SECOND));
        (0..50).map(|_| bursts(&sim)).collect::<Vec<_>>()
    };
    assert_eq!(run(1), run(1));
    assert_ne!(run(1), run(2));
}
