//! What is wrong with a spec, and where. Each diagnostic is worded in the pass that raises it.

mod error;
mod source;

use std::fmt::Display;
use std::path::{Path, PathBuf};

pub use error::Error;
pub(crate) use source::{Sources, Span};

/// More would bury the first ones, and take long to word.
const MOST_SHOWN: usize = 200;

#[derive(Debug, Clone, Default)]
pub(crate) struct Diagnostic {
    /// Stable: users search for it.
    code: &'static str,
    title: String,
    /// The first is the primary one.
    labels: Vec<(Span, String)>,
    /// Of a diagnostic about a whole file or folder.
    path: Option<PathBuf>,
    help: Vec<String>,
}

impl Diagnostic {
    /// Words the primary label.
    pub(crate) fn label(&mut self, text: impl Into<String>) -> &mut Self {
        if let Some((_, label)) = self.labels.first_mut() {
            *label = text.into();
        }
        self
    }

    pub(crate) fn also(&mut self, span: Span, text: impl Into<String>) -> &mut Self {
        self.labels.push((span, text.into()));
        self
    }

    pub(crate) fn help(&mut self, text: impl Into<String>) -> &mut Self {
        self.help.push(text.into());
        self
    }

    /// Offers the name nearest to `written`, or else lists them.
    pub(crate) fn suggest<'a>(&mut self, written: &str, names: impl IntoIterator<Item = &'a str>) -> &mut Self {
        const MOST_LISTED: usize = 20;
        if self.code.is_empty() {
            return self;
        }
        let names: Vec<_> = names.into_iter().collect();
        match nearest(written, names.iter().copied()) {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None if names.is_empty() || names.len() > MOST_LISTED => self,
            None => self.help(format!("expected {}", one_of(names))),
        }
    }

    /// Ends a check that cannot go on.
    pub(crate) fn fail<T>(&mut self) -> Option<T> {
        None
    }
}

/// The diagnostics of one run. A check that returns `None` has added one, or depends on something that has.
#[derive(Debug, Default)]
pub(crate) struct Report {
    diagnostics: Vec<Diagnostic>,
    /// Whether there were more than are shown.
    overflowed: bool,
    /// Takes the wording of a diagnostic that is not shown. Its code is empty.
    discarded: Diagnostic,
}

impl Report {
    pub(crate) fn error(&mut self, code: &'static str, span: Span, title: impl Into<String>) -> &mut Diagnostic {
        // A field of a layout is checked wherever it is included.
        let repeated =
            |earlier: &Diagnostic| earlier.code == code && earlier.labels.first().is_some_and(|at| at.0 == span);
        if span.is_broken() || self.overflowed || self.diagnostics.iter().any(repeated) {
            return self.discard();
        }
        self.add(Diagnostic { code, title: title.into(), labels: vec![(span, String::new())], ..Default::default() })
    }

    pub(crate) fn file_error(&mut self, code: &'static str, path: &Path, title: impl Into<String>) -> &mut Diagnostic {
        self.add(Diagnostic { code, title: title.into(), path: Some(path.to_owned()), ..Default::default() })
    }

    fn add(&mut self, diagnostic: Diagnostic) -> &mut Diagnostic {
        if self.diagnostics.len() == MOST_SHOWN {
            self.overflowed = true;
            return self.discard();
        }
        self.diagnostics.push_mut(diagnostic)
    }

    fn discard(&mut self) -> &mut Diagnostic {
        self.discarded = Diagnostic::default();
        &mut self.discarded
    }

    pub(crate) fn finish<T>(mut self, checked: Option<T>, sources: Sources) -> Result<T, Error> {
        if let Some(checked) = checked.filter(|_| self.diagnostics.is_empty()) {
            return Ok(checked);
        }
        self.diagnostics.retain(|diagnostic| !diagnostic.labels.iter().any(|(span, _)| span.is_broken()));
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.labels.first().map(|(span, _)| *span));
        Err(Error::new(self, sources))
    }
}

/// The name that `written` is most likely a slip for.
pub(crate) fn nearest<'a>(written: &str, names: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // One slip for every three letters.
    let most = (written.len() / 3).clamp(1, 4);
    let written = written.to_lowercase();
    let candidates = names.into_iter().filter(|name| name.len().abs_diff(written.len()) <= most && name.len() <= 100);
    let distances = candidates.map(|name| (strsim::osa_distance(&written, &name.to_lowercase()), name));
    distances.filter(|&(distance, name)| distance <= most && distance < name.len()).min().map(|(_, name)| name)
}

/// "`a`, `b` or `c`"
pub(crate) fn one_of(names: impl IntoIterator<Item = impl Display>) -> String {
    joined(names.into_iter().map(|name| format!("`{name}`")), "or")
}

/// "a, b and c"
pub(crate) fn joined(words: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let mut words: Vec<_> = words.into_iter().map(|word| word.to_string()).collect();
    match words.pop() {
        Some(last) if !words.is_empty() => format!("{} {conjunction} {last}", words.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// "1 byte", "2 bytes"
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Whether a character can hide or reorder the text around it.
pub(crate) fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
