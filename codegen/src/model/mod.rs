//! A spec that has passed every check. Names are resolved, and nothing here can fail to become Rust.

mod checksum;
mod client;
mod field;
mod frame;
pub(crate) mod names;
mod reply;
mod rule;
mod types;

use std::rc::Rc;

pub(crate) use checksum::*;
pub(crate) use client::*;
pub(crate) use field::*;
pub(crate) use frame::*;
pub(crate) use reply::*;
pub(crate) use rule::*;
pub(crate) use types::*;

/// Everything in one folder of specs.
#[derive(Debug, Clone)]
pub(crate) struct Specs {
    /// The types of `reader-proto`'s own `common` that these specs use.
    pub library: Vec<Rc<NamedType>>,
    pub common: Option<Common>,
    /// Sorted by name.
    pub readers: Vec<Reader>,
}

#[derive(Debug, Clone)]
pub(crate) struct Common {
    pub doc: String,
    pub types: Vec<Rc<NamedType>>,
    pub tasks: Vec<Task>,
}

/// A row of the reference's index by task.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Task {
    pub name: String,
    pub cli: Option<String>,
    pub job: Option<String>,
    pub page: Option<String>,
}

#[derive(Debug, Clone)]
pub(crate) struct Reader {
    /// The folder's name.
    pub name: String,
    pub title: String,
    pub doc: String,
    pub line: Line,
    pub frame: Frame,
    pub empty_reply: Vec<u8>,
    pub statuses: Statuses,
    /// The types of `types.toml`, `reader.toml` and `status.toml`.
    pub types: Vec<Rc<NamedType>>,
    /// Sorted by name.
    pub groups: Vec<Group>,
    /// Notes about the whole reader. One that lists commands stands on each of them instead.
    pub notes: Vec<Note>,
}

impl Reader {
    pub(crate) fn commands(&self) -> impl Iterator<Item = (&Group, &Command)> {
        self.groups.iter().flat_map(|group| group.commands.iter().map(move |command| (group, command)))
    }

    pub(crate) fn notices(&self) -> impl Iterator<Item = (&Group, &Notice)> {
        self.groups.iter().flat_map(|group| group.notices.iter().map(move |notice| (group, notice)))
    }
}

/// Without a `status.toml` there is one status: `ok`, code 0.
#[derive(Debug, Clone)]
pub(crate) struct Statuses {
    pub all: Vec<Rc<Status>>,
    /// The type of a code: one byte or two.
    pub int: Int,
    pub success: Rc<Status>,
    pub other_successes: Vec<Rc<Status>>,
    pub wrapper: Option<Rc<Status>>,
    pub always: Vec<Rc<Status>>,
    pub unreadable: Vec<Rc<Status>>,
    pub details: Vec<Rc<Detail>>,
}

impl Statuses {
    /// The statuses that come with the response of a command that is answered so, the usual one first.
    pub(crate) fn successes_of<'a>(&'a self, reply: &'a Reply) -> Vec<&'a Status> {
        if reply.successes.is_empty() {
            std::iter::once(&self.success).chain(&self.other_successes).map(Rc::as_ref).collect()
        } else {
            reply.successes.iter().map(Rc::as_ref).collect()
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Status {
    pub name: String,
    pub code: u16,
    pub doc: String,
    pub detail: Option<Rc<Detail>>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Detail {
    pub name: String,
    pub doc: String,
    /// A one-byte enum.
    pub ty: Rc<NamedType>,
}

#[derive(Debug, Clone)]
pub(crate) struct Group {
    /// The file's stem.
    pub name: String,
    pub title: String,
    pub doc: String,
    pub category: Option<u8>,
    pub category_follows_opcode: bool,
    pub types: Vec<Rc<NamedType>>,
    pub commands: Vec<Command>,
    pub notices: Vec<Notice>,
    pub notes: Vec<Note>,
}

impl Group {
    /// An opcode with the group's category, in the order in which they travel.
    pub(crate) fn id_bytes(&self, opcode: u8) -> Vec<u8> {
        match self.category {
            Some(category) if self.category_follows_opcode => vec![opcode, category],
            Some(category) => vec![category, opcode],
            None => vec![opcode],
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Command {
    pub name: String,
    pub alias: Option<String>,
    pub section: Option<String>,
    pub opcode: u8,
    /// If so, its request starts with a constant that no other's with that opcode does.
    pub shares_opcode: bool,
    pub effect: Effect,
    pub doc: String,
    pub request: Vec<Field>,
    pub response: Vec<Field>,
    pub reply: Reply,
    /// How many bytes may follow the response's fields, which then do not run to the end.
    pub discards: usize,
    /// One that makes it permanent stands only on a `write`.
    pub rules: Vec<Rule>,
    pub client: ClientUse,
    /// The name of a [`Task`], which need not be declared.
    pub task: Option<String>,
    /// Why `compat` accepts a change of its effect.
    pub corrected: Option<String>,
    /// With sets expanded, in order of code, and without those that any command can return.
    pub statuses: Vec<Rc<Status>>,
    pub detail: Option<Rc<Detail>>,
    pub succeeds_on: Vec<Rc<Status>>,
    pub notes: Vec<Note>,
    pub examples: Vec<Example>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effect {
    Read,
    Write,
    Permanent,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Note {
    pub evidence: Evidence,
    pub text: String,
    pub confirm: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Evidence {
    Manual,
    Example,
    Field,
    Inferred,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Example {
    pub source: Source,
    pub doc: String,
    pub request: Option<Sample<Members>>,
    pub reply: Option<Sample<Outcome>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    Manual,
    Repaired,
    Constructed,
}

/// A frame and what it means.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Sample<T> {
    pub frame: Vec<u8>,
    pub encodes_as: Option<Vec<u8>>,
    pub meaning: T,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Outcome {
    Success(Members),
    Failure { status: Rc<Status>, detail: Option<(Rc<Detail>, Value)>, extra: Vec<u8> },
}
