//! Runs the targets of `xtask/fuzz` under cargo-fuzz.

use std::error::Error;
use std::path::Path;

use clap::ValueEnum;

use crate::process::{cargo, succeed};

/// A parser to fuzz.
#[derive(Debug, Clone, Copy, ValueEnum)]
pub(crate) enum Target {
    /// The splitter, and every command's decoders and encoders.
    Frames,
    /// Serial logs.
    Logs,
    /// Dump files of every format.
    Dumps,
    /// Key lists.
    Keys,
    /// NDEF messages, and the memory of tags.
    Ndef,
    /// Specs, through the checks and the emitters.
    Specs,
}

pub(crate) fn run(targets: &[Target], seconds: u32) -> Result<(), Box<dyn Error>> {
    if !cargo().args(["fuzz", "--version"]).output()?.status.success() {
        return Err("this needs cargo-fuzz: run `cargo install cargo-fuzz`".into());
    }
    let work = std::path::absolute(Path::new("target").join("fuzz"))?;
    let corpus = work.join("corpus");
    succeed(
        cargo()
            .args(["run", "--quiet", "--manifest-path", "xtask/fuzz/Cargo.toml", "--example", "seed", "--target-dir"])
            .args([&work, &corpus]),
    )?;
    for target in if targets.is_empty() { Target::value_variants() } else { targets } {
        let name = format!("{target:?}").to_lowercase();
        // Our crates have no `unsafe`, so a sanitizer would add nothing but the need for a nightly compiler.
        let mut fuzz = cargo();
        fuzz.args(["fuzz", "run", "--fuzz-dir", "xtask/fuzz", "--sanitizer", "none", "--target-dir"]).arg(&work);
        fuzz.arg(&name).arg(corpus.join(&name)).args(["--", "-timeout=10", "-max_len=32768", "-print_final_stats=1"]);
        fuzz.args(["-verbosity=0", "-print_funcs=0"]).arg(format!("-max_total_time={seconds}"));
        succeed(&mut fuzz)
            .map_err(|_| format!("{name} failed; the input, if one was found, is in xtask/fuzz/artifacts"))?;
        println!("{name}: nothing found in {seconds} s");
    }
    Ok(())
}
