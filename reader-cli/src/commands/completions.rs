//! `completions`: a script that teaches a shell the commands and flags.

use clap::Args;
use clap_complete::Shell;

use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::Output;
use crate::{cli, program};

#[derive(Debug, Args)]
pub(crate) struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let script = script(self.shell, cli::grammar(options.reader));
        if output.is_json() {
            output.json(&serde_json::json!({ "script": script }))?;
        } else {
            output.verbatim(script.as_bytes())?;
        }
        Ok(Exit::Done)
    }
}

fn script(shell: Shell, mut grammar: clap::Command) -> String {
    let program = program::name();
    // clap_complete's bash script completes no subcommand of a program whose name has a dash.
    let name = if shell == Shell::Bash { program.replace('-', "_") } else { program.to_owned() };
    // It also panics if a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut grammar, &name, &mut script);
    String::from_utf8_lossy(&script).replace(&format!(" {name}\n"), &format!(" {program}\n"))
}
