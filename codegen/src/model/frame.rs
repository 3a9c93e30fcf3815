//! How a payload travels.

use std::ops::RangeInclusive;

use super::Int;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Line {
    pub baud: u32,
    pub other_bauds: Vec<u32>,
    pub parity: Parity,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Parity {
    None,
    Odd,
    Even,
}

/// `Start` comes first. `Length` precedes `Payload` and counts it. Only a checksum and then `End` follow `Payload`.
/// A checksum covers only parts before it, other than markers, and one after the payload covers the payload.
/// No part but `Checksum` stands twice in one direction, and a request has an `Opcode`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Frame {
    /// At least one. All starts have one size, and so have all ends. No two start with the same byte.
    pub markers: Vec<Markers>,
    pub signals: Vec<Signal>,
    pub parts: Vec<Part>,
    /// The largest whole frame: the spec's `max_size`, or else what the length can say.
    pub max_size: usize,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Markers {
    pub name: String,
    pub doc: String,
    pub start: Vec<u8>,
    /// Empty if the frame has no `End`.
    pub end: Vec<u8>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Signal {
    pub name: String,
    pub doc: String,
    pub bytes: Vec<u8>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Part {
    pub kind: PartKind,
    pub only: Option<Direction>,
}

/// The ranges are indices into `Frame::parts`. What the length does not count, and all that precedes it or a
/// checksum before the payload, has one size in both directions: a frame can be delimited without knowing who sent it.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum PartKind {
    Start,
    End,
    Length { int: Int, counts: RangeInclusive<usize> },
    Address { silent_bit: Option<u8> },
    Sequence,
    Category,
    Opcode { reply_offset: u8 },
    Status,
    Direction { request: u8, reply: u8 },
    Payload,
    Checksum { kind: ChecksumKind, covers: RangeInclusive<usize> },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Request,
    Reply,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ChecksumKind {
    Xor,
    Sum,
    NegatedSum,
}
