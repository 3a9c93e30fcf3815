//! The page of all that only hardware can settle.

use std::collections::HashMap;

use crate::emit::text::{self, blocks};
use crate::model::{Evidence, Note, Reader, Specs};

const INTRO: &str = "\
# Inferred layouts

Where a manual is silent or contradicts itself, the specs take the likeliest reading. None of these has been confirmed on
hardware. Each row has a command line that would settle it: set `READER_MODEL` and `READER_PORT`, add `--trace`, and compare
the frames with the command's page. Put in your card's own UID and keys, and use a spare card, since some of them write to it.";

pub(super) fn page(specs: &Specs) -> String {
    blocks([INTRO.into()].into_iter().chain(specs.readers.iter().map(section)))
}

fn section(reader: &Reader) -> String {
    let folder = &reader.name;
    let mut notes: Vec<(&Note, String)> =
        reader.notes.iter().map(|note| (note, format!("[all]({folder}/index.md)"))).collect();
    for group in &reader.groups {
        let page = format!("{folder}/{}.md", group.name);
        notes.extend(group.notes.iter().map(|note| (note, format!("[`{}`]({page})", group.name))));
        for command in &group.commands {
            let link = format!("[`{}.{1}`]({page}#{1})", group.name, command.name);
            notes.extend(command.notes.iter().map(|note| (note, link.clone())));
        }
    }
    // A note that several commands share gets one row.
    let mut rows = Vec::<[String; 3]>::new();
    let mut seen = HashMap::new();
    for (note, link) in notes.into_iter().filter(|(note, _)| note.evidence == Evidence::Inferred) {
        match *seen.entry((&note.text, &note.confirm)).or_insert(rows.len()) {
            row if row < rows.len() => rows[row][0] += &format!(", {link}"),
            _ => {
                rows.push([link, text::inline(&note.text), note.confirm.as_deref().map(text::code).unwrap_or_default()])
            }
        }
    }
    if rows.is_empty() {
        return String::new();
    }
    format!(
        "## {}\n\n{}",
        text::inline(&reader.title),
        text::table(["Commands", "What is inferred", "To confirm it"], rows)
    )
}
