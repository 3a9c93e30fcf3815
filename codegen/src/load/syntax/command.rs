//! Commands, with their notes and examples.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{At, Client, Fields, Hex, Literal, Name, ONE_LINE_PATTERN, Reply};

/// A request and its response.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Command {
    /// In `snake_case`. It names the Rust structs and the CLI command.
    pub name: Name,
    /// The command's name in the manual.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub alias: Option<Name>,
    /// The command's place in the manual.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub section: Option<String>,
    /// The byte that names it on the wire. Commands can share one if their requests start with different constants.
    pub opcode: At<u8>,
    /// What it changes, which decides whether it may be resent.
    pub effect: Effect,
    /// What it does.
    pub doc: String,
    /// The request's fields in wire order; `[]` for none.
    pub request: Fields,
    /// The response's fields in wire order; `[]` for none.
    pub response: Fields,
    /// How it is answered, if not with one reply that has the reader's status of success.
    pub reply: Option<At<Reply>>,
    /// How many more bytes may follow the response's fields. They are dropped.
    #[schemars(range(min = 1, max = 255))]
    pub discards: Option<At<u8>>,
    /// What the request's fields must be together, and when they make it permanent.
    #[serde(default)]
    pub rule: Vec<At<Rule>>,
    /// What it means to the client itself.
    pub client: Option<At<Client>>,
    /// What a user wants it for, such as `"Read a UID"`. The reference's index by task lists it there.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub task: Option<String>,
    /// Why a change of `effect` corrects a wrong result, and so is no breaking change.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub corrected: Option<String>,
    /// The failures that it can return, as names of statuses or sets.
    #[serde(default)]
    pub statuses: Vec<Name>,
    /// The detail that comes with its failures.
    pub detail: Option<Name>,
    /// Statuses that mean success for this command alone. Its response must be empty.
    #[serde(default)]
    pub succeeds_on: Vec<Name>,
    /// Where the spec departs from the manual, and why.
    #[serde(default)]
    pub note: Vec<At<Note>>,
    /// Frames with their field values. Each becomes a test.
    #[serde(default)]
    pub example: Vec<At<Example>>,
}

#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Effect {
    /// Changes nothing, so it may be resent.
    Read,
    /// Changes something, so it is never resent.
    Write,
    /// Cannot be undone, so it also needs consent.
    Permanent,
}

/// A rule about a request's fields. It has `require` or `permanent_if`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rule {
    /// What must hold for the request to encode: a flag, `!flag`, or a comparison with `==`, `<=` or `>=`.
    pub require: Option<At<String>>,
    /// Limits `require` to the requests for which this holds.
    #[serde(rename = "if")]
    pub when: Option<At<String>>,
    /// A `write` for which this holds cannot be undone, so it needs consent.
    pub permanent_if: Option<At<String>>,
    /// One sentence for the user: the error, or what they consent to.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub reason: String,
    /// Why a new rule corrects a wrong result, and so is no breaking change.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub corrected: Option<String>,
    /// At the top of a group's file: the commands of that file that it is about.
    #[serde(default)]
    pub commands: Vec<Name>,
}

/// Where the spec departs from the manual, and why.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Note {
    /// How well founded it is.
    pub evidence: Evidence,
    /// The note itself.
    pub text: String,
    /// The command line that would settle it on hardware.
    #[schemars(pattern(ONE_LINE_PATTERN))]
    pub confirm: Option<String>,
    /// At the top of a file: the commands that it is about, as `command` or `group.command`.
    #[serde(default)]
    pub commands: Vec<Name>,
}

#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Evidence {
    /// The manual says so, and does not contradict itself.
    Manual,
    /// The manual's worked example overrules its prose.
    Example,
    /// Reported from readers of the same family, or by an independent driver.
    Field,
    /// The likeliest reading, unconfirmed.
    Inferred,
}

/// A request, a reply or both, with what they mean.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Example {
    /// Where the frames come from.
    pub source: At<Source>,
    /// What it shows, or how it was repaired.
    #[serde(default)]
    pub doc: String,
    /// What the host sends.
    pub request: Option<Sample>,
    /// What the reader sends.
    pub reply: Option<Sample>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Source {
    /// As printed in the manual.
    Manual,
    /// From the manual, corrected as `doc` says.
    Repaired,
    /// Worked out from the manual's tables.
    Constructed,
}

/// A frame and what it means.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Sample {
    /// The whole frame, in hex.
    pub frame: At<Hex>,
    /// The fields' values. Of a failure: its detail by name, and any `extra` bytes.
    #[schemars(extend("type" = "object"))]
    pub fields: Option<At<Literal>>,
    /// Of a reply that reports a failure, or has an unusual success: its status.
    pub status: Option<Name>,
    /// The frame that the fields encode to, if `frame` is accepted but never produced.
    pub encodes_as: Option<At<Hex>>,
}
