//! A spec file as it is written. The doc comments become the schema's descriptions, which editors show.
//!
//! The structs are flat, because serde's `tag`, `untagged` and `flatten` lose spans.

mod client;
mod command;
mod frame;
mod reply;
mod types;

use schemars::JsonSchema;
use serde::Deserialize;

use super::values::ONE_LINE_PATTERN;
pub(crate) use super::values::{At, Hex, Literal};
pub(crate) use client::*;
pub(crate) use command::*;
pub(crate) use frame::*;
pub(crate) use reply::*;
pub(crate) use types::*;

pub(crate) type Name = At<String>;

/// A file of a reader's spec: `reader.toml`, `status.toml`, `types.toml` or a group of commands.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "Reader spec, version 1")]
pub(crate) struct File {
    /// In `reader.toml`: the version of the spec language, which is 1.
    #[serde(rename = "spec_version")]
    pub _spec_version: Option<u8>,
    /// The reader's or the group's name in headings.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub title: Option<String>,
    /// What the reader, the group or the types are for.
    pub doc: Option<String>,
    /// In `reader.toml`: the settings of the serial line.
    pub line: Option<At<Line>>,
    /// In `reader.toml`: how a payload travels.
    pub frame: Option<At<Frame>>,
    /// In `reader.toml`: bytes that the reader sends in place of an empty response.
    pub empty_reply: Option<At<Hex>>,
    /// In `status.toml`: the status that means success.
    pub success: Option<Name>,
    /// In `status.toml`: other statuses that come with a response.
    #[serde(default)]
    pub other_successes: Vec<Name>,
    /// In `status.toml`: the size and byte order of a code; `u8` if left out.
    pub code_type: Option<At<Width>>,
    /// In `status.toml`: the status that reports every failure, with the real code in the first data byte.
    pub wrapper: Option<Name>,
    /// In `status.toml`: the failures that any command can return.
    #[serde(default)]
    pub always: Vec<Name>,
    /// In `status.toml`: the failures which say that a request was damaged on its way, and so was not carried out.
    #[serde(default)]
    pub unreadable: Vec<Name>,
    /// In `status.toml`: named lists of failures that several commands share.
    #[schemars(with = "Option<std::collections::BTreeMap<String, Vec<String>>>")]
    pub sets: Option<At<Literal>>,
    /// In `status.toml`: the status codes.
    #[serde(default)]
    pub status: Vec<At<Status>>,
    /// In `status.toml`: the bytes that may come with a failure.
    #[serde(default)]
    pub detail: Vec<At<Detail>>,
    /// In a group's file: the frame's `category` byte for its commands.
    pub category: Option<At<u8>>,
    /// In a group's file: its commands.
    #[serde(default)]
    pub command: Vec<At<Command>>,
    /// In a group's file: frames that the reader sends unasked.
    #[serde(default)]
    pub notice: Vec<At<Notice>>,
    /// In a group's file: rules that several of its commands share.
    #[serde(default)]
    pub rule: Vec<At<Rule>>,
    /// Notes about the whole reader or group, or about the commands that they list.
    #[serde(default)]
    pub note: Vec<At<Note>>,
    /// In `common/types.toml`: the first rows of the reference's index by task.
    #[serde(default)]
    pub task: Vec<Task>,
    /// Named values of an unsigned integer.
    #[serde(default, rename = "enum")]
    pub enums: Vec<At<Enum>>,
    /// Unsigned integers cut into parts.
    #[serde(default)]
    pub bits: Vec<At<Bits>>,
    /// Byte strings with a name.
    #[serde(default)]
    pub bytes: Vec<At<Bytes>>,
    /// Structs, for list items and for fields that are optional together.
    #[serde(default)]
    pub record: Vec<At<Record>>,
    /// Rust enums whose variants have fields.
    #[serde(default)]
    pub choice: Vec<At<Choice>>,
    /// Runs of fields for `include`.
    #[serde(default)]
    pub layout: Vec<At<Layout>>,
}

/// A status code.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Status {
    /// In `snake_case`.
    pub name: Name,
    /// The number on the wire.
    pub code: At<u16>,
    /// The detail that comes with it. It wins over a command's.
    pub detail: Option<Name>,
    /// What happened. This is also the error message, so write it for the user.
    pub doc: String,
}

/// One byte that may come with a failure.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Detail {
    /// In `snake_case`.
    pub name: Name,
    /// A one-byte enum.
    #[serde(rename = "type")]
    pub ty: Name,
    /// What the byte tells.
    pub doc: String,
}

/// Something that users want to do. Commands join it by their `task`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Task {
    /// Such as `"Read a UID"`.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub name: String,
    /// The command line that does it.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub cli: Option<String>,
    /// The Rust method that does it.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub job: Option<String>,
    /// Its guide, as a link from the reference's folder.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub page: Option<String>,
}
