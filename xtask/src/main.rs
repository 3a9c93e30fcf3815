//! Chores of this workspace.

mod bench;
mod compat;
mod firmware;
mod fuzz;
mod no_panic;
mod process;
mod regen;
mod simulator;
mod soak;

use std::error::Error;
use std::io::IsTerminal;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use reader_codegen::Specs;

/// Chores of this workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Generate the codecs, their tests, the reference pages and the schema from specs/.
    Regen {
        /// Write nothing, and fail if a file is stale.
        #[arg(long)]
        check: bool,
    },
    /// Check the specs, and write nothing.
    Check {
        /// A folder of readers, or one reader's folder; specs/ if left out.
        dir: Option<PathBuf>,
    },
    /// List what changed in the specs since a git revision, and fail if any change is breaking.
    Compat {
        /// A commit, a branch or a tag.
        rev: String,
        /// A folder of readers, or one reader's folder; specs/ if left out.
        dir: Option<PathBuf>,
    },
    /// Measure speed and size, and print the tables of docs/performance.md.
    Bench {
        /// What to measure; everything if left out.
        parts: Vec<bench::Part>,
        /// Print a line of JSON for each result, in place of the tables.
        #[arg(long)]
        json: bool,
    },
    /// Prove with the linker that the core cannot panic.
    NoPanic,
    /// Build two programs for a Cortex-M0, run them in QEMU against the simulator, and print their flash and stack.
    Firmware {
        /// Where rustup has no target: the folder of a toolchain with Rust's source, from which `core` is built.
        #[arg(long, value_name = "DIR")]
        toolchain: Option<PathBuf>,
    },
    /// Run mixed reads, writes and debits through a faulty line, and check each result against the simulated cards.
    Soak {
        /// How many jobs each reader does.
        #[arg(long, default_value_t = 1_000_000)]
        jobs: u64,
        /// The same seed gives the same run.
        #[arg(long, default_value_t = 1)]
        seed: u64,
    },
    /// Fuzz the parsers. Needs cargo-fuzz.
    Fuzz {
        /// What to fuzz; everything if left out.
        targets: Vec<fuzz::Target>,
        /// How long each target runs.
        #[arg(long, default_value_t = 300, value_parser = clap::value_parser!(u32).range(1..))]
        seconds: u32,
    },
}

fn main() -> ExitCode {
    let Err(error) = run(Task::parse()) else { return ExitCode::SUCCESS };
    let coloured = std::io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
    match error.downcast_ref::<reader_codegen::Error>() {
        Some(error) if coloured => eprintln!("{}", error.to_ansi_string()),
        Some(error) => eprintln!("{error}"),
        None => eprintln!("error: {error}"),
    }
    ExitCode::FAILURE
}

fn run(task: Task) -> Result<(), Box<dyn Error>> {
    match task {
        Task::Regen { check } => enter_workspace().and_then(|()| regen::run(check)),
        Task::Check { dir } => Ok(Specs::load(or_specs(dir)?).map(drop)?),
        Task::Compat { rev, dir } => compat::run(&or_specs(dir)?, &rev),
        Task::Bench { parts, json } => enter_workspace().and_then(|()| bench::run(&parts, json)),
        Task::NoPanic => enter_workspace().and_then(|()| no_panic::run()),
        Task::Firmware { toolchain } => enter_workspace().and_then(|()| firmware::run(toolchain.as_deref())),
        Task::Soak { jobs, seed } => enter_workspace().and_then(|()| soak::run(jobs, seed)),
        Task::Fuzz { targets, seconds } => enter_workspace().and_then(|()| fuzz::run(&targets, seconds)),
    }
}

/// The folder that was given, or else the workspace's `specs`.
fn or_specs(dir: Option<PathBuf>) -> Result<PathBuf, Box<dyn Error>> {
    if let Some(dir) = dir {
        return Ok(dir);
    }
    enter_workspace()?;
    Ok("specs".into())
}

/// The root is found at run time, since a copy of the workspace can share this binary through its target folder.
fn enter_workspace() -> Result<(), Box<dyn Error>> {
    let current = std::env::current_dir()?;
    let root = current.ancestors().find(|folder| folder.join("specs").is_dir());
    Ok(std::env::set_current_dir(root.ok_or("no specs folder here or above: run this inside the workspace")?)?)
}
