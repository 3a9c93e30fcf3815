//! Measures what docs/performance.md reports, and prints its tables.

mod build;
mod client;
mod codecs;
mod decode;
mod exchanges;
mod figure;
mod regen;
mod scratch;
mod size;

use std::error::Error;
use std::process::Command;
use std::time::{Duration, Instant};

use clap::ValueEnum;

use crate::process::{cargo, output};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Part {
    /// The generated code beside hand-written code and five libraries.
    Codecs,
    /// The exchanges, bytes and line time of each job, beside the fewest that would do.
    Exchanges,
    /// The time of `regen`, and how it grows with the specs.
    Regen,
    /// A clean build of the core, beside one of binrw.
    Build,
    /// The code that one command adds to a program.
    Size,
    /// The time and memory of `reader-cli decode` on large captures.
    Decode,
    /// The client's time for an exchange, beside a bare write and read.
    Client,
}

pub(crate) fn run(parts: &[Part], json: bool) -> Result<()> {
    for part in if parts.is_empty() { Part::value_variants() } else { parts } {
        let name = part.to_possible_value().ok_or("a part has no name")?;
        let name = name.get_name();
        eprintln!("Measuring {name}...");
        let figures = match part {
            Part::Codecs => {
                codecs::print(&codecs::measure()?, json);
                continue;
            }
            Part::Exchanges => {
                exchanges::run(json)?;
                continue;
            }
            Part::Regen => regen::measure()?,
            Part::Build => build::measure()?,
            Part::Size => size::measure()?,
            Part::Decode => decode::measure()?,
            Part::Client => client::measure()?,
        };
        figure::print(name, &figures, json);
    }
    Ok(())
}

/// What a program of `xtask/peers` prints.
fn run_peer(program: &str, options: &[&str]) -> Result<String> {
    output(
        cargo()
            .args(["run", "--quiet", "--release", "--manifest-path", "xtask/peers/Cargo.toml", "--bin", program])
            .args(options),
    )
}

fn time(command: &mut Command) -> Result<Duration> {
    let start = Instant::now();
    output(command)?;
    Ok(start.elapsed())
}

/// Times the subjects in turn, so that a busy spell slows them alike, and returns the least seconds of each.
fn best_of<T, const N: usize>(
    rounds: usize,
    subjects: &[T; N],
    mut time: impl FnMut(&T) -> Result<Duration>,
) -> Result<[f64; N]> {
    let mut best = [f64::INFINITY; N];
    for _ in 0..rounds {
        for (best, subject) in best.iter_mut().zip(subjects) {
            *best = best.min(time(subject)?.as_secs_f64());
        }
    }
    Ok(best)
}
