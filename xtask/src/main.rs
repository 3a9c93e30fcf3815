//! Chores of this workspace.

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
}

fn main() -> ExitCode {
    let Task::Check { dir } = Task::parse();
    let Err(error) = Specs::load(dir) else { return ExitCode::SUCCESS };
    let coloured = std::io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
    eprintln!("{}", if coloured { error.to_ansi_string() } else { error.to_string() });
    ExitCode::FAILURE
}
