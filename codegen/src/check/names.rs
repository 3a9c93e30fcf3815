//! Every name becomes a Rust name that is valid, free and its own.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::fmt::Display;
use std::hash::Hash;
use std::path::Path;

use crate::diagnostic::{Report, Span};
use crate::load::syntax::Name;
use crate::model::names::{UNUSABLE, camel, is_taken_module, is_taken_type, snake};

const MAX_LENGTH: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Style {
    /// `snake_case` in the spec and in Rust.
    Member,
    /// `snake_case` in the spec, and `UpperCamelCase` in Rust.
    Variant,
    Type,
}

/// Names that must differ from one another.
#[derive(Debug, Clone)]
pub(super) struct Namespace<'s> {
    noun: &'static str,
    style: Style,
    taken: &'static [&'static str],
    /// By Rust name.
    declared: HashMap<String, (&'s str, Span)>,
}

impl<'s> Namespace<'s> {
    pub(super) fn members(noun: &'static str) -> Self {
        Self { noun, style: Style::Member, taken: &[], declared: HashMap::new() }
    }

    pub(super) fn variants(noun: &'static str) -> Self {
        Self { style: Style::Variant, ..Self::members(noun) }
    }

    pub(super) fn types() -> Self {
        Self { style: Style::Type, ..Self::members("type") }
    }

    /// `taken` holds Rust names.
    pub(super) fn without(self, taken: &'static [&'static str]) -> Self {
        Self { taken, ..self }
    }

    pub(super) fn declare(&mut self, report: &mut Report, name: &'s Name) -> Option<()> {
        let noun = self.noun;
        let rust = self.rust_name(name.sound()?);
        if let Some(&(earlier, span)) = self.declared.get(&rust) {
            let title = if earlier == name.value {
                format!("there are two {} named `{name}`", plural(noun))
            } else {
                format!("`{earlier}` and `{name}` are both `{rust}` in Rust")
            };
            return report
                .error("duplicate-name", name.span, title)
                .label("used again")
                .also(span, "first used")
                .fail();
        }
        self.declared.insert(rust.clone(), (name, name.span));
        if let Some(help) = self.flaw(name) {
            return report.error("bad-name", name.span, format!("`{name}` cannot name this {noun}")).help(help).fail();
        }
        let is_taken_type = matches!(self.style, Style::Type) && is_taken_type(&rust);
        if is_taken_type || UNUSABLE.contains(&rust.as_str()) || self.taken.contains(&rust.as_str()) {
            let error = report.error("taken-name", name.span, format!("`{name}` cannot name this {noun}"));
            return error.label(format!("`{rust}` has another meaning in the generated Rust")).fail();
        }
        Some(())
    }

    /// Of a reader or a group, which a folder or a file names.
    pub(super) fn declare_file(&mut self, report: &mut Report, name: &'s str, path: &Path, taken: &[&str]) {
        let rust = self.rust_name(name);
        let is_taken =
            taken.contains(&name) || is_taken_module(name) || (self.noun == "reader" && is_taken_type(&rust));
        let help = match self.declared.insert(rust.clone(), (name, Span::BROKEN)) {
            Some((earlier, _)) => Some(format!("`{earlier}` and `{name}` are both `{rust}` in Rust")),
            None if is_taken => Some("that name has another meaning in the generated Rust".into()),
            None => self.flaw(name),
        };
        if let Some(help) = help {
            report.file_error("bad-file-name", path, format!("`{name}` cannot name a {}", self.noun)).help(help);
        }
    }

    fn rust_name(&self, name: &str) -> String {
        match self.style {
            Style::Member => snake(name),
            Style::Variant => camel(name),
            Style::Type => name.into(),
        }
    }

    fn flaw(&self, name: &str) -> Option<String> {
        let (case, proper) = match self.style {
            Style::Type if name.starts_with(char::is_uppercase) && name.chars().all(char::is_alphanumeric) => {
                ("UpperCamelCase", name.into())
            }
            Style::Type => ("UpperCamelCase", camel(name)),
            _ => ("snake_case", snake(name)),
        };
        if !name.starts_with(char::is_alphabetic) {
            Some("a name starts with a letter".into())
        } else if !name.is_ascii() {
            Some("a name holds only ASCII letters, digits and underscores".into())
        } else if name.len() > MAX_LENGTH {
            Some(format!("a name holds at most {MAX_LENGTH} characters"))
        } else {
            (name != proper).then(|| format!("write it in {case}: `{proper}`"))
        }
    }
}

fn plural(noun: &str) -> String {
    format!("{noun}{}", if noun.ends_with('s') { "es" } else { "s" })
}

/// Values, such as opcodes, that may each be used once.
pub(super) struct Unique<K> {
    code: &'static str,
    used: HashMap<K, Span>,
}

impl<K: Hash + Eq> Unique<K> {
    pub(super) fn new(code: &'static str) -> Self {
        Self { code, used: HashMap::new() }
    }

    pub(super) fn claim(&mut self, report: &mut Report, key: K, span: Span, what: impl Display) -> Option<()> {
        match self.used.entry(key) {
            _ if span.is_broken() => None,
            Entry::Occupied(first) => {
                let error = report.error(self.code, span, format!("{what} is used twice"));
                error.label("used again").also(*first.get(), "first used").fail()
            }
            Entry::Vacant(free) => {
                free.insert(span);
                Some(())
            }
        }
    }
}
