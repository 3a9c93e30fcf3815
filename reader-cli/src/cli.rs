//! The command line: its grammar, and which code runs each subcommand.

use std::borrow::Cow;
use std::env;
use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::{Arg, CommandFactory, FromArgMatches, Parser, Subcommand};

use crate::call::{self, Call};
use crate::commands;
use crate::error::{Error, Exit, Result};
use crate::jobs::Job;
use crate::model::Model;
use crate::options::{Options, READER_VARIABLE};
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
    #[command(flatten)]
    Job(Job),
    /// List the readers' commands, or show one's layout
    Commands(commands::List),
    /// Print the frame of a request
    Encode(commands::Encode),
    /// Explain the frames in hex, a log or a pipe
    Decode(commands::Decode),
    /// Send a command to a reader, and print its reply
    Send(commands::Send),
    /// Serve a simulated reader until a signal ends it
    ///
    /// The first line on stdout is the value for --port. The lines `insert CARD` and `remove UID` on stdin change
    /// the field.
    Sim(commands::Sim),
    /// List the serial ports
    Ports(commands::Ports),
    /// Find out which reader, baud rate and markers a port has
    Detect(commands::Detect),
    /// Print a completion script for a shell
    Completions(commands::Completions),
}

impl Cli {
    pub(crate) fn run(self, output: &mut Output) -> Result<Exit> {
        let options = &self.options;
        match self.command {
            Command::Job(job) => job.run(options, output),
            Command::Commands(command) => command.run(options, output),
            Command::Encode(command) => command.run(options, output),
            Command::Decode(command) => command.run(options, output),
            Command::Send(command) => command.run(options, output),
            Command::Sim(command) => command.run(options, output),
            Command::Ports(command) => command.run(output),
            Command::Detect(command) => command.run(options, output),
            Command::Completions(command) => command.run(options, output),
        }
    }
}

/// Parses the program's arguments. `found` is the reader, if probing has shown it.
pub(crate) fn parse(found: Option<Model>) -> Result<Cli, clap::Error> {
    let arguments: Vec<_> = env::args_os().collect();
    // The grammar depends on the reader, so that option is looked for first.
    let named = values_of("--reader", &arguments).pop().or_else(|| env::var(READER_VARIABLE).ok());
    let matches = match grammar(found.or(named.as_deref().and_then(Model::from_name))).try_get_matches_from(&arguments)
    {
        // If it is the other reader's command, that makes a better message later on.
        Err(error) if error.kind() == ErrorKind::InvalidSubcommand => {
            grammar(None).try_get_matches_from(&arguments).map_err(|_| error)?
        }
        result => result?,
    };
    let call = matches.subcommand().and_then(|(_, matches)| Call::from_matches(matches));

    let mut cli = Cli::from_arg_matches(&matches)?;
    if let Command::Encode(commands::Encode { call: slot, .. }) | Command::Send(commands::Send { call: slot, .. }) =
        &mut cli.command
    {
        *slot = call;
    }
    // Of a global option that stands on both sides of a subcommand, clap keeps one side.
    if !cli.options.cards.is_empty() {
        cli.options.cards = values_of("--card", &arguments);
    }
    Ok(cli)
}

/// Parses the arguments of `send GROUP NAME` again, now that the reader is known.
pub(crate) fn parse_call(model: Model) -> Result<(Call, Options)> {
    match parse(Some(model)) {
        Ok(Cli { command: Command::Send(commands::Send { call: Some(call), .. }), options }) => Ok((call, options)),
        Ok(_) => Err(Error::usage("expected GROUP NAME")),
        Err(error) => {
            let text = error.render().to_string();
            let cause = text.trim_start_matches("error:").split("\n\n").next().unwrap_or_default();
            Err(Error::usage(format_args!(
                "for the {model}: {}",
                cause.split_whitespace().collect::<Vec<_>>().join(" ")
            )))
        }
    }
}

fn values_of(option: &str, arguments: &[OsString]) -> Vec<String> {
    let words: Vec<_> = arguments.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--").collect();
    let value = |(index, word): (usize, &Cow<str>)| match word.strip_prefix(option)? {
        "" => words.get(index + 1).map(|value| value.to_string()),
        rest => rest.strip_prefix('=').map(str::to_owned),
    };
    words.iter().enumerate().filter_map(value).collect()
}

/// The whole grammar, with the commands of one reader or of all.
pub(crate) fn grammar(model: Option<Model>) -> clap::Command {
    // `READER_MODEL=` means as much as no variable.
    let is_empty = |option: &Arg| option.get_env().and_then(env::var_os).is_some_and(|value| value.is_empty());
    let root = Cli::command().mut_args(|option| if is_empty(&option) { option.env(None) } else { option });
    let options: Vec<_> = root.get_arguments().cloned().collect();
    let with_groups = |parent: clap::Command| {
        let globals = options.iter().chain(parent.get_arguments()).filter(|option| option.is_global_set());
        let globals: Vec<_> = globals.cloned().collect();
        call::with_groups(parent, model, &globals)
    };
    let root = root.mut_subcommands(|command| match command.get_name() {
        "encode" | "send" => with_groups(command),
        _ => command,
    });
    with_either_spelling(root)
}

fn with_either_spelling(command: clap::Command) -> clap::Command {
    let command = command.mut_args(|argument| match argument.get_long().filter(|long| long.contains('-')) {
        Some(long) => {
            let snake = long.replace('-', "_");
            argument.alias(snake)
        }
        None => argument,
    });
    command.mut_subcommands(with_either_spelling)
}
