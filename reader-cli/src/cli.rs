//! The command line's grammar.
//!
//! Below `encode` and `send` it has a subcommand for each of the reader's commands, so it depends on `--reader`, which
//! is looked for by hand first. Without one it is the union of all readers', and `send` parses again once it knows.

use std::env;
use std::ffi::OsString;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, ArgMatches, CommandFactory, FromArgMatches, Parser};
use reader_proto::connect::Model;

use crate::call::{self, Call, search};
use crate::commands::{Command, Encode, Send};
use crate::error::{Error, Result};
use crate::options::{Options, PORT_VARIABLE, READER_VARIABLE};
use crate::program;

/// The subcommands that are followed by `GROUP NAME`.
const TAKE_A_CALL: [&str; 2] = ["encode", "send"];

/// The subcommands that help lists when no reader has card jobs.
const NEED_ONLY_A_SPEC: [&str; 8] = ["commands", "encode", "decode", "send", "sim", "ports", "detect", "completions"];

#[derive(Debug, Parser)]
#[command(max_term_width = 120)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
    #[command(flatten)]
    pub(crate) options: Options,
}

/// Parses the program's arguments. `found` is the reader, if probing has shown it.
pub(crate) fn parse(found: Option<Model>) -> Result<Cli, clap::Error> {
    let arguments: Vec<_> = env::args_os().collect();
    let name = value_of("--reader", READER_VARIABLE, &arguments);
    let model = found.or(name.as_deref().and_then(program::model_named));
    let matches = match grammar(model).try_get_matches_from(&arguments) {
        Err(error) if error.kind() == ErrorKind::InvalidSubcommand => second_look(error, &arguments, model)?,
        result => result?,
    };

    let mut cli = Cli::from_arg_matches(&matches)?;
    if let Command::Encode(Encode { call, .. }) | Command::Send(Send { call, .. }) = &mut cli.command {
        *call = matches.subcommand().and_then(|(_, matches)| Call::from_matches(matches));
    }
    // Of a global option that stands on both sides of a subcommand, clap keeps one side.
    if !cli.options.cards.is_empty() {
        cli.options.cards = values_of("--card", &arguments);
    }
    Ok(cli)
}

/// Makes what it can of arguments in which clap has found an unknown subcommand.
fn second_look(error: clap::Error, arguments: &[OsString], model: Option<Model>) -> Result<ArgMatches, clap::Error> {
    // If it is another reader's command, that makes a better message later on.
    if let Ok(matches) = grammar(None).try_get_matches_from(arguments) {
        return Ok(matches);
    }
    let Some(ContextValue::String(word)) = error.get(ContextKind::InvalidSubcommand) else { return Err(error) };
    let takes_a_call = |argument: &OsString| TAKE_A_CALL.iter().any(|name| argument == name);
    let Some(start) = arguments.iter().position(takes_a_call) else { return Err(error) };
    let Some(place) = (start..arguments.len()).find(|&index| arguments[index] == **word) else { return Err(error) };

    // A command needs no group if only one group has it.
    let port = value_of("--port", PORT_VARIABLE, arguments);
    let model = model.or_else(|| (port.as_deref() == Some("sim")).then(program::usual_model));
    let mut names: Vec<_> = search::named(word, model).iter().map(|(_, entry)| entry.command.name).collect();
    names.dedup();
    if let [name] = names[..] {
        let mut completed = arguments.to_vec();
        completed.splice(place..=place, name.split('.').map(OsString::from));
        match grammar(model).try_get_matches_from(completed) {
            Err(error) if error.kind() == ErrorKind::InvalidSubcommand => {}
            result => return result,
        }
    }
    let Some(suggestion) = search::suggestion(word, model) else { return Err(error) };
    let mut error = error;
    error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![suggestion.into()]));
    Err(error)
}

/// Parses the arguments of `send GROUP NAME` again, now that the reader is known.
pub(crate) fn parse_call(model: Model) -> Result<(Call, Options)> {
    match parse(Some(model)) {
        Ok(Cli { command: Command::Send(Send { call: Some(call), .. }), options }) => Ok((call, options)),
        Ok(_) => Err(Error::usage("expected GROUP NAME")),
        Err(error) => {
            let text = error.render().to_string();
            let first_paragraph = text.trim_start_matches("error:").split("\n\n").next().unwrap_or_default();
            let words: Vec<_> = first_paragraph.split_whitespace().collect();
            Err(Error::usage(format_args!("for the {model}: {}", words.join(" "))))
        }
    }
}

/// The last value of a long option, or else that of its environment variable.
fn value_of(option: &str, variable: &str, arguments: &[OsString]) -> Option<String> {
    values_of(option, arguments).pop().or_else(|| env::var(variable).ok())
}

/// Every value of a long option, written as `--option VALUE` or `--option=VALUE`.
fn values_of(option: &str, arguments: &[OsString]) -> Vec<String> {
    let mut values = Vec::new();
    let mut words = arguments.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--");
    while let Some(word) = words.next() {
        match word.split_once('=') {
            Some((name, value)) if name == option => values.push(value.to_owned()),
            None if word == option => values.extend(words.next().map(String::from)),
            _ => {}
        }
    }
    values
}

/// The whole grammar, with the commands of one reader or of all.
pub(crate) fn grammar(model: Option<Model>) -> clap::Command {
    let titles: Vec<_> = program::models().iter().map(Model::to_string).collect();
    let root = Cli::command()
        .name(program::name())
        .version(program::version())
        .about(format!("Talks to readers, and explains their frames: {}", titles.join(", ")))
        .mut_args(without_empty_variable);

    let has_card_jobs = program::models().iter().any(|model| model.has_card_jobs());
    let options: Vec<_> = root.get_arguments().cloned().collect();
    let root = root.mut_subcommands(|command| {
        if !TAKE_A_CALL.contains(&command.get_name()) {
            // The others stay, so that they can say why they do not work.
            let is_of_use = has_card_jobs || NEED_ONLY_A_SPEC.contains(&command.get_name());
            return command.hide(!is_of_use);
        }
        let inherited = options.iter().chain(command.get_arguments()).filter(|option| option.is_global_set());
        let inherited: Vec<_> = inherited.cloned().collect();
        call::with_groups(command, model, &inherited)
    });
    with_either_spelling(root)
}

/// `READER_MODEL=` means as much as no variable.
fn without_empty_variable(option: Arg) -> Arg {
    let is_empty = option.get_env().and_then(env::var_os).is_some_and(|value| value.is_empty());
    if is_empty { option.env(None) } else { option }
}

/// Lets every option be written in snake_case too.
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
