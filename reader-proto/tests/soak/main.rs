//! Mixed reads, writes and debits through a faulty line, with cards that come and go.
//!
//! Each job's result is compared with what the simulated cards hold afterwards. `cargo xtask soak` runs this
//! optimised and for long; as a plain test it is short.

#![cfg(all(feature = "sim", feature = "dl990", feature = "rd220"))]

mod jobs;
mod line;
mod scene;

use std::{env, fmt};

use fastrand::Rng;
use reader_proto::card::CardReader;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::Model;

use crate::jobs::Ending;
use crate::scene::{Reader, Scene};

/// After this many jobs, the reader, the client and the cards are new.
const JOBS_IN_A_SCENE: u64 = 200;

#[derive(Default)]
struct Tally {
    succeeded: u64,
    failed: u64,
    in_doubt: u64,
    /// Jobs whose result was untrue, though no damaged frame had passed its checksum.
    wrong: Vec<String>,
    damaged_frames: u64,
    /// Jobs during which a damaged frame passed its checksum.
    fooled: u64,
    /// Those of them whose result was untrue.
    fooled_and_wrong: Vec<String>,
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "  succeeded: {}, failed: {}, in doubt: {}", self.succeeded, self.failed, self.in_doubt)?;
        writeln!(f, "  wrong: {}", self.wrong.len())?;
        writeln!(f, "  damaged frames: {}", self.damaged_frames)?;
        writeln!(f, "  jobs in which one passed its checksum: {}", self.fooled)?;
        writeln!(f, "  wrong among those: {}", self.fooled_and_wrong.len())?;
        self.fooled_and_wrong.iter().take(5).try_for_each(|case| writeln!(f, "    {case}"))
    }
}

fn setting(name: &str, default: u64) -> u64 {
    env::var(name).map_or(default, |text| text.parse().unwrap_or_else(|_| panic!("{name} is no number")))
}

fn soak<R: Model>()
where
    Reader<R>: CardReader,
{
    let jobs = setting("SOAK_JOBS", 3000);
    let seed = setting("SOAK_SEED", 1);
    let mut rng = Rng::with_seed(seed);
    let mut tally = Tally::default();
    let mut done = 0;
    while done < jobs {
        let mut scene = Scene::<R>::new(rng.fork());
        for _ in 0..JOBS_IN_A_SCENE.min(jobs - done) {
            done += 1;
            let verdict = jobs::run_one(&mut scene).map_err(|what| format!("job {done}: {what}"));
            if scene.checksum_was_fooled() {
                tally.fooled += 1;
                tally.fooled_and_wrong.extend(verdict.err());
                // A request that nobody sent may have done anything to the reader.
                break;
            }
            match verdict {
                Ok(Ending::Success) => tally.succeeded += 1,
                Ok(Ending::Failure) => tally.failed += 1,
                Ok(Ending::Doubt) => tally.in_doubt += 1,
                Err(case) => tally.wrong.push(case),
            }
        }
        tally.damaged_frames += scene.damaged_frames();
    }
    println!("{}: {jobs} jobs with seed {seed}\n{tally}", R::TITLE);
    assert!(tally.wrong.is_empty(), "{:#?}", &tally.wrong[..tally.wrong.len().min(20)]);
    // A run in which all fails, or nothing does, would prove little.
    assert!(jobs < 1000 || (tally.succeeded > jobs / 2 && tally.failed > 0 && tally.in_doubt > 0));
}

#[test]
fn dl990() {
    soak::<Dl990>();
}

#[test]
fn rd220() {
    soak::<Rd220>();
}
