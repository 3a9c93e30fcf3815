//! Each note reaches the commands that it is about.

use std::collections::BTreeMap;

use super::{Context, all, keys};
use crate::load::syntax::{self, At};
use crate::load::{Folder, Kind};
use crate::model::{Evidence, Note, Reader};

/// The indices are those of `Reader::groups` and `Group::commands`.
pub(super) enum Topic {
    Reader,
    Group(usize),
    Commands(Vec<(usize, usize)>),
}

pub(super) fn of_command(cx: &mut Context<'_>, raw: &At<syntax::Note>) -> Option<Note> {
    let commands = ("commands", raw.commands.first().map(|name| name.span));
    keys::refuse(&mut cx.report, &[commands], "a command's own note").map(|()| note(raw))
}

pub(super) fn of_files(cx: &mut Context<'_>, folder: &Folder) -> Option<Vec<(Topic, Note)>> {
    let groups: Vec<_> = folder.files.iter().filter(|file| file.kind == Kind::Group).collect();
    let mut complete = groups.iter().all(|file| file.complete);
    let mut commands = BTreeMap::new();
    for (group, file) in groups.iter().enumerate() {
        for (index, command) in file.syntax.command.iter().enumerate() {
            complete &= command.name.sound().is_some();
            commands.insert(format!("{}.{}", file.stem, command.name), (group, index));
        }
    }
    let notes = folder.files.iter().flat_map(|file| file.syntax.note.iter().map(move |raw| (file, raw)));
    all(notes.map(|(file, raw)| {
        let own = format!("{}.", file.stem);
        let mut listed = all(raw.commands.iter().map(|name| {
            cx.spend(1 + raw.text.len() / 64, name.span)?;
            if let Some(&found) = commands.get(name.as_str()).or_else(|| commands.get(&format!("{own}{name}"))) {
                return Some(found);
            }
            // The command may be in a part of the specs that could not be read.
            if !complete {
                return None;
            }
            let error = cx.report.error("unknown-command", name.span, format!("unknown command `{name}`"));
            error.suggest(name, commands.keys().map(|known| known.strip_prefix(&own).unwrap_or(known))).fail()
        }))?;
        listed.sort_unstable();
        listed.dedup();
        let topic = match groups.binary_search_by_key(&&file.stem, |group| &group.stem) {
            _ if !listed.is_empty() => Topic::Commands(listed),
            Ok(group) => Topic::Group(group),
            Err(_) => Topic::Reader,
        };
        Some((topic, note(raw)))
    }))
}

pub(super) fn attach(reader: &mut Reader, notes: Vec<(Topic, Note)>) {
    for (topic, note) in notes {
        match topic {
            Topic::Reader => reader.notes.push(note),
            Topic::Group(group) => reader.groups[group].notes.push(note),
            Topic::Commands(commands) => {
                for (group, command) in commands {
                    reader.groups[group].commands[command].notes.push(note.clone());
                }
            }
        }
    }
}

fn note(raw: &syntax::Note) -> Note {
    let evidence = match raw.evidence {
        syntax::Evidence::Manual => Evidence::Manual,
        syntax::Evidence::Example => Evidence::Example,
        syntax::Evidence::Field => Evidence::Field,
        syntax::Evidence::Inferred => Evidence::Inferred,
    };
    Note { evidence, text: raw.text.clone(), confirm: raw.confirm.clone() }
}
