//! The command line's grammar.

use std::borrow::Cow;
use std::env;
use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::{Arg, CommandFactory, FromArgMatches, Parser};

use crate::call::{self, Call};
use crate::commands::{self, Command};
use crate::error::{Error, Result};
use crate::model::Model;
use crate::options::{Options, READER_VARIABLE};

/// Talks to DL990 and RD220 RFID readers, and explains their frames
#[derive(Debug, Parser)]
#[command(version, max_term_width = 120)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
    #[command(flatten)]
    pub(crate) options: Options,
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
