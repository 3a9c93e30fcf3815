//! `completions`: a script that teaches a shell the commands and flags.

use clap::Args;
use clap_complete::Shell;

use crate::cli;
use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::Output;

#[derive(Debug, Args)]
pub(crate) struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        // The generator panics if a write fails, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut cli::grammar(options.reader), env!("CARGO_BIN_NAME"), &mut script);
        match output.is_json() {
            true => output.json(&serde_json::json!({ "script": String::from_utf8_lossy(&script) }))?,
            false => output.verbatim(&script)?,
        }
        Ok(Exit::Done)
    }
}
