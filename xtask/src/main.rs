//! Chores of this workspace.

mod compat;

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
    /// Check the specs, and write nothing.
    Check {
        /// A folder of readers, or one reader's folder.
        #[arg(default_value = "specs")]
        dir: PathBuf,
    },
    /// List what changed in the specs since a git revision, and fail if any change is breaking.
    Compat {
        /// A commit, a branch or a tag.
        rev: String,
        /// A folder of readers, or one reader's folder.
        #[arg(default_value = "specs")]
        dir: PathBuf,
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
        Task::Check { dir } => Ok(Specs::load(dir).map(drop)?),
        Task::Compat { rev, dir } => compat::run(&dir, &rev),
    }
}
