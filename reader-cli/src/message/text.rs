//! A message as text: a heading, and a row for each field with its meaning.

use reader_proto::wire::catalogue::{Field, Kind};
use reader_proto::wire::{CommandId, Hex, Named, Reader};
use serde_json::Value;

use super::{Body, Message};
use crate::call::title;
use crate::describe::first_sentence;
use crate::error::Result;
use crate::output::{BAD, FAINT, GOOD, Output, PLAIN, STRONG};
use crate::parse::{self, kebab};

impl<R: Reader> Message<'_, R> {
    pub(super) fn print_heading(&self, output: &mut Output) -> Result<()> {
        let mark = if self.status().is_some() { '<' } else { '>' };
        output.part(STRONG, format_args!("{mark} {}", self.title()));
        match &self.body {
            Body::Request(_) => &mut *output,
            Body::Failure(failure) => output.part(PLAIN, ": ").part(BAD, failure),
            _ => output.part(PLAIN, ": ").part(GOOD, "ok"),
        };
        output.part(FAINT, format_args!("  ({}", R::TITLE));
        if R::FRAME.has_address() {
            output.part(FAINT, format_args!(", address {}", self.envelope.address));
        }
        if R::FRAME.has_sequence() {
            output.part(FAINT, format_args!(", sequence {}", self.envelope.sequence));
        }
        if self.envelope.silent {
            output.part(FAINT, ", silent");
        }
        output.part(FAINT, ")").end_line()?;
        if self.ambiguous {
            output.part(BAD, "  The direction is a guess: the frame fits both. Mark it with > or <.").end_line()?;
        }
        output.part(FAINT, format_args!("  {:#}", Hex(self.frame))).end_line()
    }

    /// Prints a reply on one line.
    pub(crate) fn print_line(&self, output: &mut Output) -> Result<()> {
        output.part(STRONG, self.title()).part(PLAIN, ": ");
        match &self.body {
            Body::Failure(failure) => output.part(BAD, failure),
            _ if self.has_fields() => {
                output.part(GOOD, "ok ").part(PLAIN, serde_json::to_string(&self.body).unwrap_or_default())
            }
            _ => output.part(GOOD, "ok"),
        }
        .end_line()
    }

    fn title(&self) -> String {
        match (self.id.and_then(R::command), self.id) {
            (Some(command), _) => title(command.name),
            (None, Some(CommandId { category: Some(category), opcode })) => {
                format!("unknown command {category:#04X} {opcode:#04X}")
            }
            (None, Some(CommandId { opcode, .. })) => format!("unknown command {opcode:#04X}"),
            (None, None) => "reply with no request".to_owned(),
        }
    }

    /// Whether [`print_fields`](Self::print_fields) prints anything.
    pub(crate) fn has_fields(&self) -> bool {
        !self.rows("").is_empty()
    }

    pub(crate) fn print_fields(&self, indent: &str, output: &mut Output) -> Result<()> {
        output.table([PLAIN, STRONG, FAINT], &self.rows(indent))
    }

    fn rows(&self, indent: &str) -> Vec<[String; 3]> {
        let entry = self.id.and_then(|id| R::catalogue().by_id(id));
        let fields = match (&self.body, entry) {
            (Body::Request(_), Some(entry)) => entry.request,
            (Body::Response(_), Some(entry)) => entry.response,
            (Body::Failure(_), _) => R::catalogue().details,
            _ => &[],
        };
        let mut rows = Rows(Vec::new());
        if let Body::Failure(failure) = &self.body {
            let (name, code) = (failure.status.name().unwrap_or("unknown"), failure.status.into());
            rows.0.push([format!("{indent}status"), format!("{} ({code:#04X})", kebab(name)), String::new()]);
        }
        rows.members(indent, fields, &serde_json::to_value(&self.body).unwrap_or_default());
        rows.0
    }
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
