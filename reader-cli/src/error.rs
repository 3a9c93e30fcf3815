//! What can go wrong, and the exit code that says so.

use std::collections::BTreeMap;
use std::fmt::Display;

use serde::Serialize;
use serde_json::Value;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// The exit codes. Of several, the highest counts.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exit {
    #[default]
    Done = 0,
    /// The reader or card refused, there is no card, or input could not be decoded.
    Failed = 1,
    /// Wrong use, or refused by a safety check. Nothing was changed.
    Usage = 2,
    /// The port cannot be opened, no reply came, or the reader was unplugged.
    Link = 3,
    /// A command that changes something was sent, and no valid reply came.
    Unknown = 4,
}

/// A fault, which serializes as its JSON line.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Error {
    #[serde(skip)]
    pub(crate) exit: Exit,
    /// A name for scripts, in `snake_case`.
    #[serde(rename = "error")]
    pub(crate) name: &'static str,
    pub(crate) message: String,
    /// The line of the input, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) line: Option<u64>,
    /// What to try.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) hint: Option<String>,
    /// Further keys of the JSON line.
    #[serde(flatten)]
    details: BTreeMap<&'static str, Value>,
}

impl Error {
    pub(crate) fn new(exit: Exit, name: &'static str, message: impl Display) -> Self {
        Self { exit, name, message: message.to_string(), line: None, hint: None, details: BTreeMap::new() }
    }

    pub(crate) fn usage(message: impl Display) -> Self {
        Self::new(Exit::Usage, "usage", message)
    }

    /// A JSON line makes no message. The next line is still read.
    pub(crate) fn bad_line(message: impl Display) -> Self {
        Self::new(Exit::Failed, "bad_line", message)
    }

    pub(crate) fn is_bad_line(&self) -> bool {
        self.name == "bad_line"
    }

    /// What is a bad line on stdin is wrong use in the arguments.
    pub(crate) fn into_usage(self) -> Self {
        if self.is_bad_line() { Self::usage(self.message) } else { self }
    }

    /// Nobody reads the output any more, which ends the program quietly.
    pub(crate) fn closed_pipe() -> Self {
        Self::new(Exit::Done, "closed_pipe", "")
    }

    pub(crate) fn is_closed_pipe(&self) -> bool {
        self.exit == Exit::Done
    }

    pub(crate) fn cannot_print(error: &std::io::Error) -> Self {
        Self::new(Exit::Failed, "output", format_args!("cannot write the output: {error}"))
    }

    /// Whether it is stdout that has failed.
    pub(crate) fn is_of_output(&self) -> bool {
        self.is_closed_pipe() || self.name == "output"
    }

    pub(crate) fn with_hint(self, hint: impl Display) -> Self {
        Self { hint: Some(hint.to_string()), ..self }
    }

    pub(crate) fn with_detail(mut self, key: &'static str, value: impl Into<Value>) -> Self {
        self.details.insert(key, value.into());
        self
    }

    pub(crate) fn at_line(self, line: u64) -> Self {
        Self { line: Some(line), ..self }
    }
}
