//! Unusual replies, and notices.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{At, Fields, Hex, Literal, Name, Source};

/// How a command is answered, where that is unusual.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Reply {
    /// The statuses that come with its response, in place of the reader's. The first is the usual one.
    #[schemars(length(min = 1, max = 256))]
    pub successes: Option<At<Vec<Name>>>,
    /// Whether a status stands before its response, in a frame that has no `status` part.
    pub leading_status: Option<At<bool>>,
    /// Another reply follows one that has one of these statuses.
    #[schemars(length(min = 1, max = 256))]
    pub more_after_status: Option<At<Vec<Name>>>,
    /// Another reply follows one whose payload has one of these sizes.
    #[schemars(length(min = 1, max = 256))]
    pub more_after_size: Option<At<Vec<At<u16>>>>,
    /// Replies follow until one whose payload has one of these sizes.
    #[schemars(length(min = 1, max = 256))]
    pub until_size: Option<At<Vec<At<u16>>>>,
    /// Replies follow until the line falls silent.
    pub until_silence: Option<At<bool>>,
    /// Success brings only notices, and failure a reply. The response is `[]`.
    pub as_notices: Option<At<bool>>,
}

/// A frame that the reader sends unasked.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Notice {
    /// In `snake_case`. It names the Rust struct.
    pub name: Name,
    /// The byte in the opcode's place, if the reader's replies name their command.
    pub opcode: Option<At<u8>>,
    /// The status that it has, if that tells it from a reply.
    pub status: Option<Name>,
    /// When it comes, and what it says.
    pub doc: String,
    /// Its fields in wire order; `[]` for none.
    pub fields: Fields,
    /// Frames with their field values. Each becomes a test.
    #[serde(default)]
    pub example: Vec<At<NoticeExample>>,
}

/// A notice's frame, and what it means.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct NoticeExample {
    /// Where the frame comes from.
    pub source: At<Source>,
    /// What it shows, or how it was repaired.
    #[serde(default)]
    pub doc: String,
    /// The whole frame, in hex.
    pub frame: At<Hex>,
    /// The fields' values.
    #[schemars(extend("type" = "object"))]
    pub fields: Option<At<Literal>>,
}
