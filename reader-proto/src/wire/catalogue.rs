//! A reader's commands as data: names, fields and docs, for programs that build an interface from them.
//!
//! It describes values as serde shows them, and takes no part in decoding or encoding.

use core::fmt;

use super::reader::same_name;
use super::{Command, CommandId};

/// All that the spec says about a reader's commands.
#[derive(Debug)]
#[non_exhaustive]
pub struct Catalogue {
    /// The groups, one for each spec file.
    pub groups: &'static [Group],
    /// Every status code.
    pub statuses: &'static [Value],
    /// The details that can come with a failure.
    pub details: &'static [Field],
    /// What the reader sends unasked. Each has its fields as a response, and its examples as replies.
    pub notices: &'static [Entry],
}

/// The commands of one spec file.
#[derive(Debug)]
#[non_exhaustive]
pub struct Group {
    /// The file's stem.
    pub name: &'static str,
    /// Its name in prose.
    pub title: &'static str,
    /// What its commands are for.
    pub doc: &'static str,
    /// Its commands.
    pub commands: &'static [Entry],
}

/// One command.
#[derive(Debug)]
#[non_exhaustive]
pub struct Entry {
    /// Its full name, opcode and effect.
    pub command: &'static Command,
    /// Its name in the manual.
    pub alias: Option<&'static str>,
    /// Its place in the manual.
    pub section: Option<&'static str>,
    /// What it does.
    pub doc: &'static str,
    /// The request's fields in wire order.
    pub request: &'static [Field],
    /// The response's fields in wire order.
    pub response: &'static [Field],
    /// The codes of the failures that its spec lists, apart from those of any command.
    pub statuses: &'static [u8],
    /// Where the spec departs from the manual.
    pub notes: &'static [Note],
    /// Its example requests, as frames in hex.
    pub example_requests: &'static [&'static str],
    /// Its example replies, as frames in hex.
    pub example_replies: &'static [&'static str],
    /// The same frames as bytes, with each reply beside its request.
    pub examples: &'static [Example],
}

/// An exchange from the spec. It has a request, a reply or both.
#[derive(Debug)]
#[non_exhaustive]
pub struct Example {
    /// The whole frame that the host sends.
    pub request: Option<&'static [u8]>,
    /// The whole frame that the reader sends.
    pub reply: Option<&'static [u8]>,
    /// Whether the reply reports a failure.
    pub fails: bool,
}

/// A field of a message, a record or a variant, or a part of bits.
#[derive(Debug)]
#[non_exhaustive]
pub struct Field {
    /// Its name in `snake_case`.
    pub name: &'static str,
    /// How it travels, in words: `u32le`, `16 bytes × count`, `bit 5`.
    pub wire: &'static str,
    /// Its values; `None` if it is constant or derived, and so no member.
    pub kind: Option<&'static Kind>,
    /// What it means.
    pub doc: &'static str,
    /// The unit of a number.
    pub unit: Option<&'static str>,
    /// What one step of the number is worth in its unit, if the spec says.
    pub scale: Option<Scale>,
    /// The least and greatest value of a number, or length of bytes or a list, where the spec limits them.
    pub range: Option<(i128, i128)>,
    /// The value that it has if left out, as JSON.
    pub default: Option<&'static str>,
    /// Whether it can be absent.
    pub optional: bool,
}

/// What one step of a number is worth in its unit. It prints as a decimal, such as `0.01`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Scale {
    digits: u32,
    decimals: u8,
}

impl Scale {
    #[doc(hidden)]
    pub const fn new(digits: u32, decimals: u8) -> Self {
        Self { digits, decimals }
    }

    /// What so many steps are worth.
    pub fn apply(self, steps: i128) -> f64 {
        // Dividing last gives the float nearest to the decimal, which then prints as that decimal.
        steps as f64 * f64::from(self.digits) / f64::from(10_u32.saturating_pow(self.decimals.into()))
    }
}

impl fmt::Display for Scale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.apply(1).fmt(f)
    }
}

/// The values that a field can have.
#[derive(Debug)]
#[non_exhaustive]
pub enum Kind {
    /// A number, with the least and the greatest that its type holds.
    Integer(i128, i128),
    /// `true` or `false`.
    Bool,
    /// Hex of one of these sizes, or of any if there are none.
    Bytes(&'static [usize]),
    /// The same, and it should stay out of logs.
    Secret(&'static [usize]),
    /// The same, and it is meant to be read.
    Text(&'static [usize]),
    /// One of these names, or a number.
    Enum(&'static [Value]),
    /// A map of these members.
    Struct(&'static [Field]),
    /// An array.
    List(&'static Kind),
    /// The name of a variant without members, or a map from a variant's name to its members.
    Choice(&'static [Variant]),
}

/// A named value of an enum, or a status.
#[derive(Debug)]
#[non_exhaustive]
pub struct Value {
    /// Its name in `snake_case`.
    pub name: &'static str,
    /// Its number.
    pub code: u64,
    /// What it means.
    pub doc: &'static str,
}

/// A variant of a choice.
#[derive(Debug)]
#[non_exhaustive]
pub struct Variant {
    /// Its name in `snake_case`.
    pub name: &'static str,
    /// What it means.
    pub doc: &'static str,
    /// Its fields in wire order.
    pub fields: &'static [Field],
}

/// A ruling on the manual.
#[derive(Debug)]
#[non_exhaustive]
pub struct Note {
    /// What it rests on.
    pub evidence: Evidence,
    /// The ruling.
    pub text: &'static str,
}

/// What a note rests on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// The manual says so, and does not contradict itself.
    Manual,
    /// The manual's worked example overrules its prose.
    Example,
    /// It is reported from readers of the same family, or by an independent driver.
    Field,
    /// It is the likeliest reading, and unconfirmed.
    Inferred,
}

impl Evidence {
    /// The word that specs use.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Manual => "manual",
            Self::Example => "example",
            Self::Field => "field",
            Self::Inferred => "inferred",
        }
    }
}

impl Catalogue {
    /// Every command, group by group.
    pub fn commands(&self) -> impl Iterator<Item = &'static Entry> + use<> {
        self.groups.iter().flat_map(|group| group.commands)
    }

    /// The command with this category and opcode; the first, if several share them.
    pub fn by_id(&self, id: CommandId) -> Option<&'static Entry> {
        self.commands().find(|entry| entry.command.id == id)
    }

    /// The notice named `group.name`. A `-` matches a `_`, and case is ignored.
    pub fn notice(&self, name: &str) -> Option<&'static Entry> {
        self.notices.iter().find(|entry| same_name(entry.command.name, name))
    }

    /// The command named `group.name` or `group.alias`. A `-` matches a `_`, and case is ignored.
    pub fn by_name(&self, name: &str) -> Option<&'static Entry> {
        let (group, name) = name.split_once('.')?;
        let commands = self.groups.iter().find(|known| same_name(known.name, group))?.commands;
        let by_alias = || commands.iter().find(|entry| entry.alias.is_some_and(|alias| same_name(alias, name)));
        commands.iter().find(|entry| same_name(entry.name(), name)).or_else(by_alias)
    }

    #[doc(hidden)]
    pub const fn new(groups: &'static [Group], statuses: &'static [Value], details: &'static [Field]) -> Self {
        Self { groups, statuses, details, notices: &[] }
    }

    #[doc(hidden)]
    pub const fn with_notices(self, notices: &'static [Entry]) -> Self {
        Self { notices, ..self }
    }
}

impl Entry {
    /// Its name within its group.
    pub fn name(&self) -> &'static str {
        self.command.name.split_once('.').map_or(self.command.name, |(_, name)| name)
    }
}

/// A type that the catalogue describes once, for all fields that have it.
#[doc(hidden)]
pub trait Described {
    const KIND: &'static Kind;
}

/// Generated code in other crates cannot write out non-exhaustive structs, so it calls these.
macro_rules! builder {
    ($name:ident($($given:ident: $given_type:ty),*) { $($key:ident: $unset:expr, $ty:ty => $set:expr;)* }) => {
        #[doc(hidden)]
        impl $name {
            pub const fn new($($given: $given_type),*) -> Self {
                Self { $($given,)* $($key: $unset),* }
            }

            $(pub const fn $key(mut self, $key: $ty) -> Self {
                self.$key = $set;
                self
            })*
        }
    };
}

builder!(Group(name: &'static str, title: &'static str, doc: &'static str, commands: &'static [Entry]) {});
builder!(Value(name: &'static str, code: u64, doc: &'static str) {});
builder!(Variant(name: &'static str, doc: &'static str, fields: &'static [Field]) {});
builder!(Note(evidence: Evidence, text: &'static str) {});
builder!(Entry(command: &'static Command, doc: &'static str) {
    alias: None, &'static str => Some(alias);
    section: None, &'static str => Some(section);
    request: &[], &'static [Field] => request;
    response: &[], &'static [Field] => response;
    statuses: &[], &'static [u8] => statuses;
    notes: &[], &'static [Note] => notes;
    example_requests: &[], &'static [&'static str] => example_requests;
    example_replies: &[], &'static [&'static str] => example_replies;
    examples: &[], &'static [Example] => examples;
});
builder!(Example(fails: bool) {
    request: None, &'static [u8] => Some(request);
    reply: None, &'static [u8] => Some(reply);
});
builder!(Field(name: &'static str, wire: &'static str, doc: &'static str) {
    kind: None, &'static Kind => Some(kind);
    unit: None, &'static str => Some(unit);
    scale: None, Scale => Some(scale);
    range: None, (i128, i128) => Some(range);
    default: None, &'static str => Some(default);
    optional: false, bool => optional;
});
