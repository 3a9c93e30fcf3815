//! Runs `reader-proto/tests/soak`, optimised and for long.

use std::error::Error;

use crate::process::{cargo, succeed};

pub(crate) fn run(jobs: u64, seed: u64) -> Result<(), Box<dyn Error>> {
    let mut command = cargo();
    command.args(["test", "--quiet", "--release", "--package", "reader-proto", "--features", "sim", "--test", "soak"]);
    command.args(["--", "--nocapture"]);
    command.env("SOAK_JOBS", jobs.to_string()).env("SOAK_SEED", seed.to_string());
    Ok(succeed(&mut command)?)
}
