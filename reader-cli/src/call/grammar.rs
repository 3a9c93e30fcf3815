//! The catalogue as clap subcommands, with their help.
//!
//! While the reader is not known, the grammar is the union of all readers', and requires no flag of a shared command.

use std::collections::HashSet;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use clap::{Arg, ArgAction, Command};
use reader_proto::connect::Model;
use reader_proto::wire::Effect;
use reader_proto::wire::catalogue::{Entry, Group, Kind};

use super::flags::{Flag, flags};
use crate::describe::{self, first_sentence};
use crate::parse::kebab;
use crate::program;

/// Adds a subcommand for each group. `globals` are the options that these inherit.
pub(crate) fn with_groups(parent: Command, chosen: Option<Model>, globals: &[Arg]) -> Command {
    let groups = gather(
        program::candidates(chosen)
            .into_iter()
            .flat_map(|model| model.catalogue().groups.iter().map(move |group| (kebab(group.name), (model, group)))),
    );
    let groups = groups.into_iter().map(|(name, versions)| group(name, &versions, chosen, globals));
    parent
        .subcommands(groups)
        .subcommand_value_name("GROUP")
        .subcommand_help_heading("Groups")
        .disable_help_subcommand(true)
}

/// The values of each name, in the order in which names first appear.
fn gather<T>(items: impl Iterator<Item = (String, T)>) -> Vec<(String, Vec<T>)> {
    let mut gathered: Vec<(String, Vec<T>)> = Vec::new();
    for (name, item) in items {
        match gathered.iter_mut().find(|(known, _)| *known == name) {
            Some((_, items)) => items.push(item),
            None => gathered.push((name, vec![item])),
        }
    }
    gathered
}

fn group(name: String, versions: &[(Model, &'static Group)], chosen: Option<Model>, globals: &[Arg]) -> Command {
    let commands = gather(
        versions
            .iter()
            .flat_map(|&(model, group)| group.commands.iter().map(move |entry| (kebab(entry.name()), (model, entry)))),
    );
    let mut taken: HashSet<_> = commands.iter().map(|(name, _)| name.clone()).collect();
    let commands = commands.into_iter().map(|(name, versions)| {
        let names = versions.iter().flat_map(|(_, entry)| [Some(entry.name()), entry.alias]).flatten();
        let aliases: Vec<_> = names.flat_map(spellings).filter(|alias| taken.insert(alias.clone())).collect();
        command(name, &versions, chosen, globals).aliases(aliases)
    });
    let first = versions[0].1;
    Command::new(name.clone())
        .aliases(Some(first.name).filter(|snake| *snake != name))
        .about(per_reader(versions, chosen, " ", |group| first_sentence(group.doc).to_owned()))
        .long_about(per_reader(versions, chosen, "\n\n", |group| group.doc.to_owned()))
        .subcommands(commands)
        .subcommand_value_name("NAME")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .disable_help_subcommand(true)
}

fn spellings(name: &str) -> [String; 6] {
    let lower = kebab(name);
    [
        name.into(),
        name.replace(' ', "_"),
        name.replace([' ', '_'], "-"),
        name.to_lowercase(),
        lower.replace('-', "_"),
        lower,
    ]
}

/// What each reader's spec says. The readers are named unless one was chosen.
fn per_reader<T>(versions: &[(Model, T)], chosen: Option<Model>, gap: &str, text: impl Fn(&T) -> String) -> String {
    let labelled = |(model, version): &(Model, T)| match chosen {
        Some(_) => text(version),
        None => format!("{model}: {}", text(version)),
    };
    versions.iter().map(labelled).collect::<Vec<_>>().join(gap)
}

fn command(name: String, versions: &[(Model, &'static Entry)], chosen: Option<Model>, globals: &[Arg]) -> Command {
    let all_flags = gather(versions.iter().flat_map(|&(model, entry)| {
        flags(entry.request).into_iter().map(move |flag| (flag.long.clone(), (model, flag)))
    }));
    let is_field = |long: &str| all_flags.iter().any(|(name, _)| name == long);
    let is_shared = versions.len() > 1;
    let fields = all_flags.iter().map(|(_, versions)| {
        let help = if is_shared { per_reader(versions, None, "\n", help) } else { help(&versions[0].1) };
        argument(&versions[0].1).help(help).required(!is_shared && versions[0].1.is_required())
    });
    // clap passes a global option down unless it finds one with the same id, so this frees the name for the field.
    let displaced = globals.iter().filter_map(|global| {
        let long = global.get_long().filter(|long| is_field(long))?;
        Some(global.clone().long(format!("global-{long}")))
    });
    Command::new(name)
        .about(per_reader(versions, chosen, " ", |entry| first_sentence(entry.doc).to_owned()))
        .long_about(per_reader(versions, chosen, "\n\n", |entry| long_about(entry)))
        .args(fields)
        .args(displaced)
        .disable_help_flag(is_field("help"))
}

fn long_about(entry: &Entry) -> String {
    let alias = entry.alias.map(|alias| format!(" The manual calls it {alias}.")).unwrap_or_default();
    let warning = if entry.command.effect == Effect::Permanent { " Sending it needs --yes." } else { "" };
    format!("{}{alias}{warning}", entry.doc)
}

/// Apart from the ids of all other options.
pub(super) fn argument_id(flag: &Flag) -> String {
    format!("field {}", flag.long)
}

fn argument(flag: &Flag) -> Arg {
    let argument = Arg::new(argument_id(flag)).long(&flag.long).help_heading("Fields").hide_possible_values(true);
    let argument = argument.value_name(describe::placeholder(flag.kind));
    let suggest = |names: Vec<&str>| Suggestions(names.into_iter().map(kebab).collect());
    match flag.kind {
        Kind::Integer(..) => argument.allow_hyphen_values(true),
        Kind::Bool => {
            argument.num_args(0..=1).default_missing_value("true").value_parser(suggest(vec!["true", "false"]))
        }
        Kind::Enum(values) => argument.value_parser(suggest(values.iter().map(|value| value.name).collect())),
        Kind::Choice(variants) => argument.value_parser(suggest(variants.iter().map(|variant| variant.name).collect())),
        Kind::List(_) => argument.num_args(1..).allow_negative_numbers(true).action(ArgAction::Append),
        // Hex with spaces needs no quotes.
        _ => argument.num_args(1..),
    }
}

fn help(flag: &Flag) -> String {
    let mut help = flag.field.doc.to_owned();
    for fact in describe::facts(flag.field, flag.kind, flag.default.as_ref()) {
        help += &format!(" [{fact}]");
    }
    for (name, doc) in describe::choices(flag.kind) {
        help += &format!("\n- {name}: {doc}");
    }
    help
}

/// Takes any word, and offers these to a shell's completion.
#[derive(Clone)]
struct Suggestions(Vec<String>);

impl TypedValueParser for Suggestions {
    type Value = String;

    fn parse_ref(
        &self,
        command: &Command,
        argument: Option<&Arg>,
        word: &std::ffi::OsStr,
    ) -> clap::error::Result<String> {
        StringValueParser::new().parse_ref(command, argument, word)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.0.iter().map(PossibleValue::new)))
    }
}
