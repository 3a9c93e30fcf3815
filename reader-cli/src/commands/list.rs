//! `commands`: the command set, or one command's layout.

use std::collections::BTreeSet;

use clap::Args;
use reader_proto::connect::Model;
use reader_proto::wire::CommandId;
use reader_proto::wire::catalogue::{Entry, Group, Note};
use serde::Serialize;

use crate::call::{search, title};
use crate::describe::first_sentence;
use crate::error::{Error, Exit, Result};
use crate::layout::{Row, rows, tabulate};
use crate::options::Options;
use crate::output::{FAINT, Output, PLAIN, STRONG};
use crate::parse::kebab;
use crate::program;

#[derive(Debug, Args)]
pub(crate) struct List {
    /// Only this group; or a command, in any group
    group: Option<String>,
    /// Show this command's layout. The manual's name works too
    name: Option<String>,
}

#[derive(Serialize)]
struct Line {
    reader: &'static str,
    command: &'static str,
    alias: Option<&'static str>,
    category: Option<u8>,
    opcode: u8,
    effect: &'static str,
    doc: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    request: Option<Vec<Row>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    response: Option<Vec<Row>>,
}

impl List {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let mut groups = Vec::new();
        for model in program::candidates(options.reader) {
            groups.extend(model.catalogue().groups.iter().map(|group| (model, group)));
        }
        let Some(word) = &self.group else { return list_groups(&groups, output) };
        let (group, name) = match (word.split_once('.'), &self.name) {
            (Some((group, name)), None) => (kebab(group), Some(name)),
            _ => (kebab(word), self.name.as_deref()),
        };
        let group_names: BTreeSet<_> = groups.iter().map(|(_, known)| kebab(known.name)).collect();
        groups.retain(|(_, known)| kebab(known.name) == group);

        let found = match name {
            None if !groups.is_empty() => return list_groups(&groups, output),
            None => search::named(word, options.reader),
            Some(name) => {
                groups.iter().filter_map(|&(model, group)| Some((model, find(model, group, name)?))).collect()
            }
        };
        if !found.is_empty() {
            return show_layouts(&found, output);
        }

        let mut message = format!("no group is named `{group}`");
        let mut hint = format!("the groups are {}", Vec::from_iter(group_names).join(", "));
        if let Some(name) = name
            && !groups.is_empty()
        {
            message = format!("`{group}` has no command `{name}`");
            hint = format!("`{} commands {group}` lists them", program::name());
        }
        if let Some(suggestion) = search::suggestion(name.unwrap_or(word), options.reader) {
            hint = format!("{suggestion} Otherwise, {hint}");
        }
        Err(Error::usage(message).with_hint(hint))
    }
}

/// The group's command or notice of this name, or else the one that the manual calls so.
fn find(model: Model, group: &Group, name: &str) -> Option<&'static Entry> {
    let is_named = |known: &str| kebab(known) == kebab(name);
    let by_alias = || entries(model, group).find(|entry| entry.alias.is_some_and(is_named));
    entries(model, group).find(|entry| is_named(entry.name())).or_else(by_alias)
}

fn list_groups(groups: &[(Model, &Group)], output: &mut Output) -> Result<Exit> {
    for (index, &(model, group)) in groups.iter().enumerate() {
        if output.is_json() {
            entries(model, group).try_for_each(|entry| output.json(&line(model, entry)))?;
            continue;
        }
        if index > 0 {
            output.line("")?;
        }
        list(model, group, output)?;
    }
    Ok(Exit::Done)
}

/// The group's commands, and then its notices.
fn entries(model: Model, group: &Group) -> impl Iterator<Item = &'static Entry> {
    let is_own = |notice: &&Entry| notice.command.name.split('.').next() == Some(group.name);
    group.commands.iter().chain(model.catalogue().notices.iter().filter(is_own))
}

/// A notice has no effect, so that word stands in its place.
fn effect(model: Model, entry: &Entry) -> &'static str {
    if model.catalogue().notice(entry.command.name).is_some() { "notice" } else { entry.command.effect.name() }
}

fn list(model: Model, group: &Group, output: &mut Output) -> Result<()> {
    output
        .part(STRONG, format_args!("{model} {}", kebab(group.name)))
        .part(FAINT, format_args!("  {}", group.title))
        .end_line()?;
    let row = |entry: &Entry| {
        let name = format!("  {}", kebab(entry.name()));
        [name, code(model, entry.command.id), effect(model, entry).to_owned(), first_sentence(entry.doc).to_owned()]
    };
    output.table([PLAIN, FAINT, FAINT, PLAIN], &entries(model, group).map(row).collect::<Vec<_>>())
}

fn line(model: Model, entry: &Entry) -> Line {
    Line {
        reader: model.name(),
        command: entry.command.name,
        alias: entry.alias,
        category: entry.command.id.category,
        opcode: entry.command.id.opcode,
        effect: effect(model, entry),
        doc: entry.doc,
        request: None,
        response: None,
    }
}

fn code(model: Model, id: CommandId) -> String {
    match id.category {
        Some(category) if model.frame().category_follows_opcode() => format!("{:02X} {category:02X}", id.opcode),
        Some(category) => format!("{category:02X} {:02X}", id.opcode),
        None => format!("{:02X}", id.opcode),
    }
}

fn show_layouts(found: &[(Model, &Entry)], output: &mut Output) -> Result<Exit> {
    for (index, &(model, entry)) in found.iter().enumerate() {
        if output.is_json() {
            output.json(&Line {
                request: Some(rows(entry.request)),
                response: Some(rows(entry.response)),
                ..line(model, entry)
            })?;
            continue;
        }
        if index > 0 {
            output.line("")?;
        }
        show_layout(model, entry, output)?;
    }
    Ok(Exit::Done)
}

fn show_layout(model: Model, entry: &Entry, output: &mut Output) -> Result<()> {
    let facts = [
        Some(code(model, entry.command.id)),
        Some(effect(model, entry).to_owned()),
        entry.alias.map(|alias| format!("{alias} in the manual")),
        entry.section.map(|section| format!("section {section}")),
    ];
    let facts = facts.into_iter().flatten().collect::<Vec<_>>().join(", ");
    output
        .part(STRONG, format_args!("{model} {}", title(entry.command.name)))
        .part(FAINT, format_args!("  ({facts})"))
        .end_line()?;
    entry.doc.lines().try_for_each(|line| output.line(line))?;
    for (heading, fields) in [("Request", entry.request), ("Reply", entry.response)] {
        let mut table = Vec::new();
        tabulate(&rows(fields), "  ", &mut table);
        section(heading, table, output)?;
    }

    let mut failures = Vec::new();
    for status in model.catalogue().statuses {
        if entry.statuses.iter().any(|&code| status.code == u64::from(code)) {
            failures.push([format!("  {}", kebab(status.name)), format!("{:02X}", status.code), status.doc.to_owned()]);
        }
    }
    section("Failures", failures, output)?;

    let note_row = |note: &Note| [format!("  {}", note.evidence.name()), String::new(), note.text.replace('\n', " ")];
    section("Notes", entry.notes.iter().map(note_row).collect(), output)
}

fn section(heading: &str, table: Vec<[String; 3]>, output: &mut Output) -> Result<()> {
    if table.is_empty() {
        return Ok(());
    }
    output.line("")?;
    output.part(STRONG, heading).end_line()?;
    output.table([PLAIN, FAINT, PLAIN], &table)
}
