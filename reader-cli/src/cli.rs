//! The command line: its grammar, and which code runs each subcommand.

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use crate::commands;
use crate::error::{Exit, Result};
use crate::model::Model;
use crate::options::Options;
use crate::output::Output;

/// Talks to DL990 and RD220 RFID readers, and explains their frames
#[derive(Debug, Parser)]
#[command(version, max_term_width = 120)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    pub(crate) options: Options,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Print a completion script for a shell
    Completions(commands::Completions),
}

impl Cli {
    pub(crate) fn run(self, output: &mut Output) -> Result<Exit> {
        let options = &self.options;
        match self.command {
            Command::Completions(command) => command.run(options, output),
        }
    }
}

pub(crate) fn parse() -> Result<Cli, clap::Error> {
    Cli::from_arg_matches(&grammar(None).try_get_matches()?)
}

pub(crate) fn grammar(_model: Option<Model>) -> clap::Command {
    Cli::command()
}
