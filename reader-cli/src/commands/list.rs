//! `commands`: the command set, or one command's layout.

use std::collections::BTreeSet;

use clap::Args;
use reader_proto::connect::Model;
use reader_proto::wire::CommandId;
use reader_proto::wire::catalogue::{Entry, Field, Group, Kind};
use serde::Serialize;
use serde_json::Value;

use crate::call::{search, title};
use crate::describe::{self, first_sentence};
use crate::error::{Error, Exit, Result};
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

/// A field of a layout, or a variant of a choice.
#[derive(Serialize)]
struct Row {
    name: &'static str,
    wire: &'static str,
    doc: &'static str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    members: Vec<Row>,
    #[serde(skip)]
    facts: Vec<String>,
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
                let full_name = format!("{group}.{name}");
                groups
                    .iter()
                    .filter_map(|&(model, _)| {
                        let catalogue = model.catalogue();
                        Some((model, catalogue.by_name(&full_name).or(catalogue.notice(&full_name))?))
                    })
                    .collect()
            }
        };
        if !found.is_empty() {
            return show_layouts(&found, output);
        }

        let (message, hint) = match name {
            Some(name) if !groups.is_empty() => (
                format!("`{group}` has no command `{name}`"),
                format!("`{} commands {group}` lists them", program::name()),
            ),
            _ => (
                format!("no group is named `{group}`"),
                format!("the groups are {}", Vec::from_iter(group_names).join(", ")),
            ),
        };
        let hint = match search::suggestion(name.unwrap_or(word), options.reader) {
            Some(suggestion) => format!("{suggestion} Otherwise, {hint}"),
            None => hint,
        };
        Err(Error::usage(message).with_hint(hint))
    }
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
        [name, code(entry.command.id), effect(model, entry).to_owned(), first_sentence(entry.doc).to_owned()]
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

fn code(id: CommandId) -> String {
    id.category.map(|category| format!("{category:02X} ")).unwrap_or_default() + &format!("{:02X}", id.opcode)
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
        Some(code(entry.command.id)),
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
    let failures = model
        .catalogue()
        .statuses
        .iter()
        .filter(|status| entry.statuses.iter().any(|&code| status.code == u64::from(code)));
    let failures = failures
        .map(|status| [format!("  {}", kebab(status.name)), format!("{:02X}", status.code), status.doc.to_owned()]);
    section("Failures", failures.collect(), output)?;
    let notes = entry
        .notes
        .iter()
        .map(|note| [format!("  {}", note.evidence.name()), String::new(), note.text.replace('\n', " ")]);
    section("Notes", notes.collect(), output)
}

fn section(heading: &str, table: Vec<[String; 3]>, output: &mut Output) -> Result<()> {
    if table.is_empty() {
        return Ok(());
    }
    output.line("")?;
    output.part(STRONG, heading).end_line()?;
    output.table([PLAIN, FAINT, PLAIN], &table)
}

fn rows(fields: &[Field]) -> Vec<Row> {
    let row = |field: &Field| {
        let default = field.default.and_then(|default| serde_json::from_str::<Value>(default).ok());
        let facts = field
            .kind
            .map_or_else(|| vec!["filled in".to_owned()], |kind| describe::facts(field, kind, default.as_ref()));
        Row {
            name: field.name,
            wire: field.wire,
            doc: field.doc,
            members: field.kind.map(members).unwrap_or_default(),
            facts,
        }
    };
    fields.iter().map(row).collect()
}

fn members(kind: &Kind) -> Vec<Row> {
    let row = |name, wire, doc, members, facts| Row { name, wire, doc, members, facts };
    match kind {
        Kind::Struct(fields) => rows(fields),
        Kind::List(item) => members(item),
        Kind::Choice(variants) => variants
            .iter()
            .map(|variant| row(variant.name, "variant", variant.doc, rows(variant.fields), Vec::new()))
            .collect(),
        Kind::Enum(values) => values
            .iter()
            .map(|value| row(value.name, "value", value.doc, Vec::new(), vec![format!("{:#04X}", value.code)]))
            .collect(),
        _ => Vec::new(),
    }
}

fn tabulate(rows: &[Row], indent: &str, table: &mut Vec<[String; 3]>) {
    for row in rows {
        let facts: String = row.facts.iter().map(|fact| format!(" [{fact}]")).collect();
        table.push([format!("{indent}{}", kebab(row.name)), row.wire.to_owned(), row.doc.replace('\n', " ") + &facts]);
        tabulate(&row.members, &format!("{indent}  "), table);
    }
}
