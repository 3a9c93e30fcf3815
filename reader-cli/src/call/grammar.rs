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

/// Things of one name, such as a group or a command, as each reader has them.
type Versions<T> = Vec<(Model, T)>;

/// Adds a subcommand for each group. `globals` are the options that these inherit.
pub(crate) fn with_groups(mut parent: Command, chosen: Option<Model>, globals: &[Arg]) -> Command {
    let mut groups = ByName::default();
    for model in program::candidates(chosen) {
        // A group may have only notices.
        for group in model.catalogue().groups.iter().filter(|group| !group.commands.is_empty()) {
            groups.add(kebab(group.name), model, group);
        }
    }
    for (name, versions) in groups.0 {
        let group = group(&name, &versions, chosen, globals);
        parent = if parent.find_subcommand(&name).is_some() {
            // A spec's group wins over `send raw`.
            parent.mut_subcommand(name, |_| group)
        } else {
            parent.subcommand(group)
        };
    }
    parent.subcommand_value_name("GROUP").subcommand_help_heading("Groups").disable_help_subcommand(true)
}

/// The versions of each name, in the order in which names first appear.
struct ByName<T>(Vec<(String, Versions<T>)>);

impl<T> ByName<T> {
    fn add(&mut self, name: String, model: Model, version: T) {
        match self.0.iter_mut().find(|(known, _)| *known == name) {
            Some((_, versions)) => versions.push((model, version)),
            None => self.0.push((name, vec![(model, version)])),
        }
    }

    fn has(&self, name: &str) -> bool {
        self.0.iter().any(|(known, _)| known == name)
    }
}

impl<T> Default for ByName<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

fn group(name: &str, versions: &Versions<&'static Group>, chosen: Option<Model>, globals: &[Arg]) -> Command {
    let snake_case = versions[0].1.name;
    let mut group = Command::new(name.to_owned())
        .aliases((snake_case != name).then_some(snake_case))
        .about(per_reader(versions, chosen, " ", |group| first_sentence(group.doc).to_owned()))
        .long_about(per_reader(versions, chosen, "\n\n", |group| group.doc.to_owned()))
        .subcommand_value_name("NAME")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .disable_help_subcommand(true);

    let mut commands = ByName::default();
    for &(model, version) in versions {
        for entry in version.commands {
            commands.add(kebab(entry.name()), model, entry);
        }
    }
    // clap lets no two commands share an alias, so each goes to the first that wants it.
    let mut taken: HashSet<_> = commands.0.iter().map(|(name, _)| name.clone()).collect();
    for (name, versions) in commands.0 {
        let names = versions.iter().flat_map(|(_, entry)| [Some(entry.name()), entry.alias]).flatten();
        let aliases: Vec<_> = names.flat_map(spellings).filter(|alias| taken.insert(alias.clone())).collect();
        group = group.subcommand(command(name, &versions, chosen, globals).aliases(aliases));
    }
    group
}

/// The ways in which someone might type a name.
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
fn per_reader<T>(versions: &Versions<T>, chosen: Option<Model>, gap: &str, text: impl Fn(&T) -> String) -> String {
    let labelled = |(model, version): &(Model, T)| match chosen {
        Some(_) => text(version),
        None => format!("{model}: {}", text(version)),
    };
    versions.iter().map(labelled).collect::<Vec<_>>().join(gap)
}

fn command(name: String, versions: &Versions<&'static Entry>, chosen: Option<Model>, globals: &[Arg]) -> Command {
    let mut all_flags = ByName::default();
    for &(model, entry) in versions {
        for flag in flags(entry.request) {
            all_flags.add(flag.long.clone(), model, flag);
        }
    }
    let is_shared = versions.len() > 1;
    let fields = all_flags.0.iter().map(|(_, versions)| {
        let help = if is_shared { per_reader(versions, None, "\n", help) } else { help(&versions[0].1) };
        argument(&versions[0].1).help(help).required(!is_shared && versions[0].1.is_required())
    });
    // clap passes a global option down unless it finds one with the same id, so this frees the name for the field.
    let displaced = globals.iter().filter_map(|global| {
        let long = global.get_long().filter(|long| all_flags.has(long))?;
        Some(global.clone().long(format!("global-{long}")))
    });
    Command::new(name)
        .about(per_reader(versions, chosen, " ", |entry| first_sentence(entry.doc).to_owned()))
        .long_about(per_reader(versions, chosen, "\n\n", |entry| long_about(entry)))
        .args(fields)
        .args(displaced)
        .disable_help_flag(all_flags.has("help"))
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
