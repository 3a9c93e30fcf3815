//! The tables of `reader.toml`.

use heck::ToSnakeCase;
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
    /// The sets of markers that a user can choose from. The first is the default. Left out if frames have none.
    #[serde(default)]
    #[schemars(length(min = 1, max = 256))]
    pub markers: Vec<At<Markers>>,
    /// The frame in wire order. It needs an `opcode`, a `payload`, and a `length` or an `end`.
    #[schemars(length(max = 32))]
    pub parts: At<Vec<At<Part>>>,
    /// How the bytes travel, if not as they are.
    pub coding: Option<At<Coding>>,
    /// The largest frame that a host accepts, before any coding. If left out, what the length can say, or else 1024.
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
    /// One to four bytes, in hex, if the frame has a `start` part.
    pub start: Option<At<Hex>>,
    /// One to four bytes, in hex, if the frame has an `end` part.
    pub end: Option<At<Hex>>,
    /// The start of a frame from the reader, if it differs from `start`.
    pub reply_start: Option<At<Hex>>,
    /// With `reply_start`: the end of a frame from the reader, if it differs from `end`.
    pub reply_end: Option<At<Hex>>,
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

/// How a frame's bytes travel.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Coding {
    /// Which coding it is.
    pub kind: At<CodingKind>,
    /// The first and the last part that it applies to. Markers always travel as they are.
    pub covers: At<[At<PartName>; 2]>,
    /// Of `stuffed`: the bytes that do not travel as they are.
    #[schemars(length(min = 1, max = 256))]
    pub pairs: Option<At<Vec<At<Pair>>>>,
}

#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum CodingKind {
    /// Each byte travels as two hex digits.
    Hex,
    /// Some bytes travel as two.
    Stuffed,
}

/// A byte that travels as two.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Pair {
    /// The byte of the frame.
    pub byte: At<u8>,
    /// The two that travel for it, in hex.
    pub sent_as: At<Hex>,
}

/// A part of the frame.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Part {
    /// What the part holds.
    pub part: At<PartName>,
    /// Limits an `address`, `sequence`, `category`, `opcode`, `status`, `kind` or `constant` to one direction.
    pub only: Option<At<Direction>>,
    /// Of a length, an `address` or a `checksum`: its size and byte order.
    #[serde(rename = "type")]
    pub ty: Option<At<Width>>,
    /// Of a length: the first and the last part that it counts.
    pub counts: Option<At<[At<PartName>; 2]>>,
    /// Of `second_length` or `checksum`: whether all its bits are flipped.
    pub complement: Option<At<bool>>,
    /// Of `address`: the bit that asks for no reply.
    #[schemars(range(max = 7))]
    pub silent_bit: Option<At<u8>>,
    /// Of `address`: the one that every reader obeys; 0 if left out.
    pub broadcast: Option<At<u16>>,
    /// Of `opcode`: what a reply adds to it.
    pub reply_offset: Option<At<u8>>,
    /// Of `direction` or `kind`: its value in a request.
    pub request: Option<At<u8>>,
    /// Of `direction` or `kind`: its value in a reply.
    pub reply: Option<At<u8>>,
    /// Of `opcode` or `kind`: its value in every failure.
    pub failure: Option<At<u8>>,
    /// Of `opcode`: the bits of the request's opcode that a failure flips; `0xFF` for its complement.
    #[schemars(range(min = 1, max = 255))]
    pub failure_xor: Option<At<u8>>,
    /// Of `kind`: its value in a notice.
    pub notice: Option<At<u8>>,
    /// Of `constant`: one to eight bytes, in hex.
    pub bytes: Option<At<Hex>>,
    /// Of `checksum`: how it is worked out.
    pub kind: Option<At<ChecksumKind>>,
    /// Of `checksum`: the first and the last part that it covers.
    pub covers: Option<At<[At<PartName>; 2]>>,
    /// Of `checksum`: whether it covers the bytes as they travel, after the frame's `coding`.
    pub after_coding: Option<At<bool>>,
    /// Of a CRC: its name in the catalogue, such as `CRC-16/MODBUS`.
    pub name: Option<Name>,
    /// Of a CRC without a `name`: its polynomial, highest term first and without that term, such as `0x1021`.
    #[schemars(range(min = 1, max = 65535))]
    pub poly: Option<At<u16>>,
    /// With `poly`: the register's first value, as the catalogue writes it; 0 if left out.
    pub init: Option<At<u16>>,
    /// With `poly`: whether each byte goes in, and the result comes out, lowest bit first.
    pub reflected: Option<At<bool>>,
    /// With `poly`: the bits of the result to flip; 0 if left out.
    pub xor_out: Option<At<u16>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum PartName {
    /// The start marker.
    Start,
    /// The size of the parts that it `counts`.
    Length,
    /// Another length, which must agree with the first.
    SecondLength,
    /// One or two bytes that pick a reader.
    Address,
    /// One byte that pairs a reply with its request.
    Sequence,
    /// One byte that names a group of commands.
    Category,
    /// One byte that tells a request from a reply.
    Direction,
    /// One byte that tells a reply from a failure, a notice or a request.
    Kind,
    /// One byte that names the command.
    Opcode,
    /// The code that says how the command went.
    Status,
    /// Bytes that are the same in every frame.
    Constant,
    /// The command's fields.
    Payload,
    /// One or two bytes worked out from the parts that it `covers`.
    Checksum,
    /// The end marker.
    End,
}

impl std::fmt::Display for PartName {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&format!("{self:?}").to_snake_case())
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
pub(crate) enum Width {
    /// One byte.
    U8,
    /// Two bytes, the low one first.
    U16le,
    /// Two bytes, the high one first.
    U16be,
    /// Four bytes, the lowest first. Only for a length.
    U32le,
    /// Four bytes, the highest first. Only for a length.
    U32be,
}

#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ChecksumKind {
    /// The exclusive or of the bytes.
    Xor,
    /// Their sum, without what does not fit.
    Sum,
    /// What brings their sum to zero.
    NegatedSum,
    /// A CRC of 8 or 16 bits, by its `name` or its `poly`.
    Crc,
}
