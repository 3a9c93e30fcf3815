//! Prints the case, the implementation and the nanoseconds of one operation, a line for each contender.
//!
//! With `CASE IMPLEMENTATION TIMES` it only repeats that one, for a profiler.

use std::time::{Duration, Instant};

use peers::Contender;

/// Short enough that most samples meet no other process, and long enough that reading the clock does not count.
const SAMPLE: Duration = Duration::from_micros(200);
const ROUNDS: usize = 400;

fn main() {
    let contenders = peers::contenders();
    if let [case, implementation, times] = &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        let chosen = contenders.iter().find(|one| one.case == case && one.implementation == implementation);
        return (chosen.expect("a case and an implementation of the table").repeat)(times.parse().expect("a count"));
    }

    let mut runs: Vec<_> = contenders.iter().map(|one| (one, repetitions(one), Vec::new())).collect();
    let mut order: Vec<_> = (0..runs.len()).collect();
    for _ in 0..ROUNDS {
        fastrand::shuffle(&mut order);
        for &index in &order {
            let (one, times, samples) = &mut runs[index];
            samples.push(time(one, *times));
        }
    }
    for (one, times, mut samples) in runs {
        samples.sort();
        let nanoseconds = samples[ROUNDS / 20].as_nanos() as f64 / (times * one.operations) as f64;
        println!("{} {} {nanoseconds}", one.case, one.implementation);
    }
}

/// How many repetitions fill a sample.
fn repetitions(one: &Contender) -> u64 {
    let mut times = 1;
    while (0..3).any(|_| time(one, times) < SAMPLE) {
        times *= 2;
    }
    times
}

fn time(one: &Contender, times: u64) -> Duration {
    let start = Instant::now();
    (one.repeat)(times);
    start.elapsed()
}
