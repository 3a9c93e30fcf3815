//! The time and memory of `reader-cli decode` on large captures.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use super::figure::{Figure, Unit};
use super::scratch::Scratch;
use super::{Result, best_of, output};
use crate::process::cargo;

struct Traffic {
    reader: &'static str,
    /// An exchange from the manual, or with a request worked out from it.
    real: &'static str,
    /// Each start marker promises a frame near the largest size, of which only the checksum is wrong.
    false_start: &'static str,
}

const TRAFFIC: [Traffic; 2] = [
    Traffic {
        reader: "DL990",
        real: "> 02 00 0D 23 01 04 FF FF FF FF FF FF 01 00 00 00 2A 03\n< 02 00 09 00 16 0F F4 7F 63 00 00 00 F8 03\n",
        false_start: " 02 00 FF 03",
    },
    Traffic {
        reader: "RD220",
        real: "> AA 00 0E 7D 00 0D 11 00 00 00 00 00 00 00 00 00 00 6F\n\
               < AA 00 1D 7D 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 09 01 09 00 69 96 23 0C 00 01 04 E0 4B\n",
        false_start: " AA 3F AA 3F",
    },
];

pub(super) fn measure() -> Result<Vec<Figure>> {
    let cli = build_cli()?;
    let scratch = Scratch::new()?;
    let mut figures = Vec::new();
    for Traffic { reader, real, false_start } in TRAFFIC {
        let capture = |name, lines: &str, megabytes: usize| {
            scratch.write(name, lines.repeat(megabytes * 1_000_000 / lines.len()))
        };
        // Each with the exit code that shows that it was understood as meant.
        let captures = [
            (capture("small.log", real, 4)?, 0),
            (capture("large.log", real, 40)?, 0),
            (capture("crafted.log", &format!("<{}\n", false_start.repeat(8)), 4)?, 1),
        ];
        let mut peaks = [None; 3];
        let [small, large, crafted] = best_of(3, &[0, 1, 2], |&index| {
            let (path, exit) = &captures[index];
            let (time, peak) = decode(&cli, reader, path, *exit)?;
            peaks[index] = peaks[index].max(peak);
            Ok(time)
        })?;
        let figure = |subject, value, unit| Figure::new(format!("{reader}: {subject}"), value, unit);
        figures.extend([
            figure("4 MB", small, Unit::Seconds),
            figure("40 MB against 4 MB", large / small, Unit::Ratio).at_most(12.0),
            figure("false starts against real traffic", crafted / small, Unit::Ratio).at_most(3.0),
        ]);
        if let [Some(small), Some(large), _] = peaks.map(|peak| peak.map(f64::from)) {
            figures.extend([
                figure("memory for 4 MB", small * 1024.0 / 1e6, Unit::Megabytes),
                figure("memory for 40 MB against 4 MB", large / small, Unit::Ratio).at_most(1.2),
            ]);
        }
    }
    Ok(figures)
}

fn build_cli() -> Result<PathBuf> {
    let arguments = ["build", "--quiet", "--release", "-p", "reader-cli", "--message-format=json-render-diagnostics"];
    let messages = output(cargo().args(arguments))?;
    let executable =
        |line| serde_json::from_str::<serde_json::Value>(line).ok()?["executable"].as_str().map(PathBuf::from);
    Ok(messages.lines().find_map(executable).ok_or("cargo built no reader-cli")?)
}

/// Returns the time, and the peak of resident memory in KiB where the system tells it.
fn decode(cli: &Path, reader: &str, capture: &Path, exit: i32) -> Result<(Duration, Option<u32>)> {
    let mut command = Command::new(cli);
    command.args(["--reader", &reader.to_lowercase(), "decode"]).arg(capture);
    let start = Instant::now();
    let mut child = command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
    let mut peak = None;
    loop {
        std::thread::sleep(Duration::from_millis(1));
        match child.try_wait()? {
            None => peak = peak.max(peak_memory(child.id())),
            Some(status) if status.code() == Some(exit) => return Ok((start.elapsed(), peak)),
            Some(status) => return Err(format!("{command:?} ended with {status}, expected {exit}").into()),
        }
    }
}

/// The peak that `wait4` reports would include this process's own, from before the `exec`.
fn peak_memory(process: u32) -> Option<u32> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse().ok())
}
