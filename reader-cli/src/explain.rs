//! A message as text: a heading, and a row for each field with its meaning.

use reader_proto::wire::catalogue::{Field, Kind};
use reader_proto::wire::{Hex, Named, Reader};
use serde_json::Value;
use transcript::{Body, Message, Subject};

use crate::call;
use crate::describe::first_sentence;
use crate::error::Result;
use crate::output::{BAD, FAINT, GOOD, Output, PLAIN, STRONG};
use crate::parse::{self, kebab};

/// Prints all that there is to say about a message.
pub(crate) fn print<R: Reader>(message: &Message<'_, R>, output: &mut Output) -> Result<()> {
    print_heading(message, output)?;
    print_fields(message, "  ", output)
}

fn print_heading<R: Reader>(message: &Message<'_, R>, output: &mut Output) -> Result<()> {
    let mark = if matches!(message.body, Body::Request(_)) { '>' } else { '<' };
    output.part(STRONG, format_args!("{mark} {}", title(message)));
    add_outcome(message, output);
    output.part(FAINT, format_args!("  ({}", R::TITLE));
    if let Some(address) = message.address() {
        output.part(FAINT, format_args!(", address {address}"));
    }
    if R::FRAME.has_sequence() {
        output.part(FAINT, format_args!(", sequence {}", message.envelope.sequence));
    }
    if message.envelope.silent {
        output.part(FAINT, ", silent");
    }
    output.part(FAINT, ")").end_line()?;
    if message.ambiguous {
        output.part(BAD, "  The direction is a guess: the frame fits both. Mark it with > or <.").end_line()?;
    }
    output.part(FAINT, format_args!("  {:#}", Hex(message.frame))).end_line()
}

/// Prints a reply or a notice on one line.
pub(crate) fn print_line<R: Reader>(message: &Message<'_, R>, output: &mut Output) -> Result<()> {
    output.part(STRONG, title(message));
    add_outcome(message, output);
    if has_fields(message) && !message.is_failure() {
        output.part(PLAIN, format_args!(" {}", serde_json::to_string(&message.body).unwrap_or_default()));
    }
    output.end_line()
}

fn add_outcome<R: Reader>(message: &Message<'_, R>, output: &mut Output) {
    match &message.body {
        Body::Request(_) => output,
        Body::Notice(_) => output.part(PLAIN, ": notice"),
        Body::Failure(failure) => output.part(PLAIN, ": ").part(BAD, failure),
        Body::Response(_) | Body::Data(_) => output.part(PLAIN, ": ").part(GOOD, "ok"),
    };
}

fn title<R: Reader>(message: &Message<'_, R>) -> String {
    let Some(Subject { id, command }) = message.subject else { return "reply with no request".to_owned() };
    match (command, id.category) {
        (Some(command), _) => call::title(command.name),
        (None, Some(category)) => format!("unknown command {category:#04X} {:#04X}", id.opcode),
        (None, None) => format!("unknown command {:#04X}", id.opcode),
    }
}

/// Whether [`print_fields`] prints anything.
pub(crate) fn has_fields<R: Reader>(message: &Message<'_, R>) -> bool {
    !rows(message, "").is_empty()
}

pub(crate) fn print_fields<R: Reader>(message: &Message<'_, R>, indent: &str, output: &mut Output) -> Result<()> {
    output.table([PLAIN, STRONG, FAINT], &rows(message, indent))
}

fn rows<R: Reader>(message: &Message<'_, R>, indent: &str) -> Vec<[String; 3]> {
    let catalogue = R::catalogue();
    let name = message.command().map_or("", |command| command.name);
    let fields = match &message.body {
        Body::Request(_) => catalogue.by_name(name).map(|entry| entry.request),
        Body::Response(_) => catalogue.by_name(name).map(|entry| entry.response),
        Body::Notice(_) => catalogue.notice(name).map(|entry| entry.response),
        Body::Failure(_) => Some(catalogue.details),
        Body::Data(_) => None,
    };
    let mut rows = Rows(Vec::new());
    // The usual success goes without saying.
    if let Some(status) =
        message.status.filter(|&status| message.is_failure() || status != R::success(message.command()))
    {
        let shown = format!("{} ({:#04X})", kebab(status.name().unwrap_or("unknown")), R::status_code(status));
        rows.0.push([format!("{indent}status"), shown, String::new()]);
    }
    rows.members(indent, fields.unwrap_or_default(), &serde_json::to_value(&message.body).unwrap_or_default());
    rows.0
}

/// Names, values and meanings.
struct Rows(Vec<[String; 3]>);

impl Rows {
    /// The members in wire order, and then those that the catalogue does not describe, such as reserved bits.
    fn members(&mut self, indent: &str, fields: &[Field], value: &Value) {
        for field in fields {
            if let (Some(kind), Some(value)) = (field.kind, value.get(field.name)) {
                self.value(indent, &kebab(field.name), Some(field), kind, value);
            }
        }
        for (name, value) in value.as_object().into_iter().flatten() {
            if fields.iter().all(|field| field.name != name) {
                self.0.push([format!("{indent}{}", kebab(name)), plain(value), String::new()]);
            }
        }
    }

    /// `field` is `None` for an item of a list.
    fn value(&mut self, indent: &str, name: &str, field: Option<&Field>, kind: &Kind, value: &Value) {
        let doc = field.map_or("", |field| first_sentence(field.doc));
        let deeper = || format!("{indent}  ");
        let mut row = |shown: String, meaning: &str| self.0.push([format!("{indent}{name}"), shown, meaning.into()]);
        match (kind, value) {
            (_, Value::Null) => {}
            (Kind::Struct(_), Value::Object(members)) if members.is_empty() => {}
            (Kind::Struct(fields), _) => {
                row(String::new(), doc);
                self.members(&deeper(), fields, value);
            }
            (Kind::List(item), Value::Array(items)) => {
                row(if items.is_empty() { "none".to_owned() } else { String::new() }, doc);
                for (index, value) in items.iter().enumerate() {
                    self.value(&deeper(), &format!("[{index}]"), None, item, value);
                }
            }
            (Kind::Choice(variants), _) => {
                for variant in
                    variants.iter().filter(|variant| value == variant.name || value.get(variant.name).is_some())
                {
                    self.0.push([format!("{indent}{name}"), kebab(variant.name), first_sentence(variant.doc).into()]);
                    self.members(&deeper(), variant.fields, &value[variant.name]);
                }
            }
            (Kind::Enum(values), _) => match values.iter().find(|known| value == known.name) {
                Some(known) => row(kebab(known.name), first_sentence(known.doc)),
                None => row(format!("unknown ({:#04X})", value.as_u64().unwrap_or(0)), doc),
            },
            (Kind::Text(_), Value::String(hex)) => {
                row(format!("\"{}\"", parse::hex(hex).unwrap_or_default().escape_ascii()), doc);
            }
            (Kind::Integer(..), Value::Number(number)) => row(with_unit(number.as_i128().unwrap_or(0), field), doc),
            _ => row(plain(value), doc),
        }
    }
}

fn with_unit(number: i128, field: Option<&Field>) -> String {
    let shown = match field.and_then(|field| field.unit) {
        Some(unit) if let Some(scale) = field.and_then(|field| field.scale) => {
            format!("{number} ({} {unit})", scale.apply(number))
        }
        Some(unit) if unit.starts_with(|first: char| first.is_ascii_digit()) => format!("{number} x {unit}"),
        Some(unit) => format!("{number} {unit}"),
        None => number.to_string(),
    };
    match field.and_then(|field| field.range) {
        Some((min, max)) if !(min..=max).contains(&number) => format!("{shown} (outside {min} to {max})"),
        _ => shown,
    }
}

fn plain(value: &Value) -> String {
    match value {
        Value::String(hex) if hex.is_empty() => "none".to_owned(),
        Value::String(hex) => hex.clone(),
        _ => value.to_string(),
    }
}
