//! The tables of `reader.toml`.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{At, Hex, Name};

/// The settings of the serial line.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Line {
    /// The baud rate that the reader starts with.
    #[schemars(range(min = 1, max = u32::MAX))]
    pub baud: At<u32>,
    /// The other rates that it can be set to.
    #[serde(default)]
    #[schemars(inner(range(min = 1, max = u32::MAX)))]
    pub other_bauds: Vec<At<u32>>,
    /// The parity bit; `none` if left out.
    pub parity: Option<Parity>,
}

#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Parity {
    /// No parity bit.
    None,
    /// Odd parity.
    Odd,
    /// Even parity.
    Even,
}

/// How a payload travels.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Frame {
    /// The sets of markers that a user can choose from. The first is the default.
    #[schemars(length(min = 1, max = 256))]
    pub markers: Vec<At<Markers>>,
    /// The frame in wire order. `start`, `length`, `opcode` and `payload` are required.
    #[schemars(length(max = 32))]
    pub parts: At<Vec<At<Part>>>,
    /// The largest frame that a host accepts, if that is less than the length could say.
    #[schemars(range(min = 1, max = u32::MAX))]
    pub max_size: Option<At<usize>>,
    /// Fixed byte strings outside the frame format, such as an acknowledgement.
    #[serde(default)]
    #[schemars(length(max = 256))]
    pub signals: Vec<At<Signal>>,
}

/// The bytes that start and end a frame.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Markers {
    /// In `snake_case`.
    pub name: Name,
    /// One to four bytes, in hex.
    pub start: At<Hex>,
    /// One to four bytes, in hex, if the frame has an `end` part.
    pub end: Option<At<Hex>>,
    /// Which readers use them.
    #[serde(default)]
    pub doc: String,
}

/// A fixed byte string outside the frame format.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Signal {
    /// In `snake_case`.
    pub name: Name,
    /// In hex.
    pub bytes: At<Hex>,
    /// What it means.
    #[serde(default)]
    pub doc: String,
}

/// A part of the frame.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Part {
    /// What the part holds.
    pub part: At<PartName>,
    /// Limits a `sequence`, `category`, `opcode` or `status` to one direction.
    pub only: Option<At<Direction>>,
    /// Of `length`: its size and byte order.
    #[serde(rename = "type")]
    pub ty: Option<At<LengthType>>,
    /// Of `length`: the first and the last part that it counts.
    pub counts: Option<At<[At<PartName>; 2]>>,
    /// Of `address`: the bit that asks for no reply.
    #[schemars(range(max = 7))]
    pub silent_bit: Option<At<u8>>,
    /// Of `opcode`: what a reply adds to it.
    pub reply_offset: Option<At<u8>>,
    /// Of `direction`: its value in a request.
    pub request: Option<At<u8>>,
    /// Of `direction`: its value in a reply.
    pub reply: Option<At<u8>>,
    /// Of `checksum`: how it is worked out.
    pub kind: Option<At<ChecksumKind>>,
    /// Of `checksum`: the first and the last part that it covers.
    pub covers: Option<At<[At<PartName>; 2]>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum PartName {
    /// The start marker.
    Start,
    /// The size of the parts that it `counts`.
    Length,
    /// One byte that picks a reader.
    Address,
    /// One byte that pairs a reply with its request.
    Sequence,
    /// One byte that names a group of commands.
    Category,
    /// One byte that tells a request from a reply.
    Direction,
    /// One byte that names the command.
    Opcode,
    /// One byte that says how the command went.
    Status,
    /// The command's fields.
    Payload,
    /// One byte worked out from the parts that it `covers`.
    Checksum,
    /// The end marker.
    End,
}

impl std::fmt::Display for PartName {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Direction {
    /// From the host to the reader.
    Request,
    /// From the reader to the host.
    Reply,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum LengthType {
    /// One byte.
    U8,
    /// Two bytes, the low one first.
    U16le,
    /// Two bytes, the high one first.
    U16be,
}

#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ChecksumKind {
    /// The exclusive or of the bytes.
    Xor,
    /// The low byte of their sum.
    Sum,
    /// The byte that brings their sum to zero.
    NegatedSum,
}
