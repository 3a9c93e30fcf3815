//! The sections about one command.

use super::Medium;
use crate::diagnostic::counted;
use crate::emit::describe;
use crate::emit::text::{self, blocks};
use crate::model::{Command, Effect, Evidence, Example, Group, Note, Outcome, Rule, Sample, Source};

pub(super) fn effect_name(effect: Effect) -> &'static str {
    match effect {
        Effect::Read => "read",
        Effect::Write => "write",
        Effect::Permanent => "permanent",
    }
}

pub(super) fn opcode(group: &Group, command: &Command) -> String {
    text::code(&text::hex(&group.id_bytes(command.opcode), " "))
}

/// What the command does, how it is known, and its request's layout.
pub(in crate::emit) fn request(group: &Group, command: &Command, medium: Medium<'_>) -> String {
    let manual = match (command.alias.as_deref().map(text::code), command.section.as_deref().map(text::inline)) {
        (Some(alias), Some(section)) => format!(", {alias} in section {section} of the manual"),
        (Some(alias), None) => format!(", {alias} in the manual"),
        (None, Some(section)) => format!(", section {section} of the manual"),
        (None, None) => String::new(),
    };
    let consequence = match command.effect {
        Effect::Read => "it may be resent",
        Effect::Write => "it is never resent",
        Effect::Permanent => "it cannot be undone, and is never resent",
    };
    let facts = format!(
        "Command {}{manual}. Its effect is `{}`: {consequence}.",
        opcode(group, command),
        effect_name(command.effect)
    );
    let layout = match (medium.layout(&command.request), medium) {
        (layout, Medium::Page(_)) if layout.is_empty() => "No fields.".into(),
        (layout, _) => layout,
    };
    blocks([
        text::markdown(&command.doc),
        text::wrap(&facts),
        super::replies::unusual(command),
        medium.heading("Request", layout),
    ])
}

pub(in crate::emit) fn response_layout(command: &Command) -> String {
    Medium::Rustdoc.heading("Response", Medium::Rustdoc.layout(&command.response))
}

/// Its rules, failures, notes and examples.
pub(in crate::emit) fn appendix(command: &Command, medium: Medium<'_>) -> String {
    blocks([
        medium.heading("Rules", rules(command)),
        medium.heading("Failures", failures(command)),
        medium.heading("Notes", notes(&command.notes)),
        medium.heading("Examples", blocks(command.examples.iter().map(example))),
    ])
}

fn rules(command: &Command) -> String {
    let mut rules: Vec<_> = command.rules.iter().map(Rule::sentences).collect();
    if command.discards > 0 {
        rules.push(format!("A reply may have up to {} more, which decoding drops.", counted(command.discards, "byte")));
    }
    blocks(rules.iter().map(|rule| text::markdown(rule)))
}

fn failures(command: &Command) -> String {
    let named = |status: &std::rc::Rc<crate::model::Status>| format!("`{}` ({:02X})", status.name, status.code);
    let mut sentences = Vec::new();
    if !command.statuses.is_empty() {
        sentences.push(format!("{}.", command.statuses.iter().map(named).collect::<Vec<_>>().join(", ")));
    }
    if let Some(detail) = &command.detail {
        sentences.push(format!("A failure may come with `{}`, of type `{}`.", detail.name, detail.ty.name));
    }
    if !command.succeeds_on.is_empty() {
        let statuses = describe::alternatives(command.succeeds_on.iter().map(named).collect());
        sentences.push(format!("For this command, {statuses} means success."));
    }
    text::wrap(&sentences.join(" "))
}

pub(in crate::emit) fn notes(notes: &[Note]) -> String {
    blocks(notes.iter().map(|note| {
        let evidence = match note.evidence {
            Evidence::Manual => "From the manual",
            Evidence::Example => "From the manual's example",
            Evidence::Field => "From the field",
            Evidence::Inferred => "Inferred",
        };
        let confirm = note.confirm.as_deref().map(|line| format!(" To confirm it: {}.", text::code(line)));
        text::wrap(&format!("*{evidence}:* {}{}", text::inline(&note.text), confirm.unwrap_or_default()))
    }))
}

pub(in crate::emit) fn caption(source: Source, doc: &str) -> String {
    let source = match source {
        Source::Manual => "From the manual.",
        Source::Repaired => "From the manual, repaired.",
        Source::Constructed => "Constructed from the layout.",
    };
    text::markdown(&format!("{source} {doc}"))
}

fn example(example: &Example) -> String {
    let request =
        example.request.iter().flat_map(|sample| frame_lines('>', sample, describe::members_text(&sample.meaning)));
    let reply = example.reply.iter().flat_map(|sample| {
        let values = match &sample.meaning {
            Outcome::Success(members) => describe::members_text(members),
            Outcome::Failure { status, detail, extra } => {
                let detail =
                    detail.iter().map(|(detail, value)| format!("{}: {}", detail.name, describe::value_text(value)));
                let extra = (!extra.is_empty()).then(|| format!("extra: {}", text::hex(extra, "")));
                [format!("status: {}", status.name)].into_iter().chain(detail).chain(extra).collect()
            }
        };
        frame_lines('<', sample, values)
    });
    format!(
        "{}\n\n```text\n{}\n```",
        caption(example.source, &example.doc),
        request.chain(reply).collect::<Vec<_>>().join("\n")
    )
}

pub(super) fn frame_lines<T>(mark: char, sample: &Sample<T>, values: Vec<String>) -> Vec<String> {
    let rows = sample.frame.chunks(32).enumerate();
    let rows = rows.map(|(index, row)| format!("{} {}", if index == 0 { mark } else { ' ' }, text::hex(row, " ")));
    rows.chain(values.iter().map(|value| format!("    {}", value.trim_end()))).collect()
}
