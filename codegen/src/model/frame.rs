//! How a payload travels.

use std::ops::{Range, RangeInclusive};

use super::{Check, Int};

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

/// `Start` comes first, and the lengths precede `Payload` and count it. There is a `Length` or an `End`, and only a
/// checksum or constants follow `End`. A request has an `Opcode`.
///
/// At most one checksum stands before the payload and covers only parts before it, and there is at most one other.
/// Unless the start marker tells who sent a frame, all that finds and verifies one stands alike in both directions.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Frame {
    /// At least one. All starts have one size, and so have all ends. No two sets start with the same byte.
    pub markers: Vec<Markers>,
    pub signals: Vec<Signal>,
    pub parts: Vec<Part>,
    pub coding: Option<Coding>,
    /// The largest whole frame before its coding: the spec's `max_size`, or else what the length can say.
    pub max_size: usize,
}

/// Each is empty if the frame lacks that part.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Markers {
    pub name: String,
    pub doc: String,
    pub start: Vec<u8>,
    pub end: Vec<u8>,
    /// In all sets or in none, it differs from `start`.
    pub reply_start: Vec<u8>,
    pub reply_end: Vec<u8>,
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

/// Indices into `Frame::parts`.
pub(crate) type Run = RangeInclusive<usize>;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum PartKind {
    Start,
    End,
    Length { int: Int, counts: Run },
    SecondLength { int: Int, counts: Run, complement: bool },
    Address { int: Int, silent_bit: Option<u8>, broadcast: u16 },
    Sequence,
    Category,
    Opcode { reply_offset: u8, failure: Option<FailedOpcode> },
    Status { int: Int },
    Kind(Kinds),
    Constant(Vec<u8>),
    Payload,
    Checksum { check: Check, covers: Run },
}

/// What stands in the opcode's place when a command fails.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum FailedOpcode {
    Fixed(u8),
    Flipped(u8),
}

/// The values of a `direction` or `kind` part. They all differ.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Kinds {
    /// `None` if only replies have the part.
    pub request: Option<u8>,
    pub reply: u8,
    pub failure: Option<u8>,
    pub notice: Option<u8>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Request,
    Reply,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Coding {
    pub kind: CodingKind,
    /// It holds the payload. Without a length, it reaches the end marker.
    pub covers: Run,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum CodingKind {
    Hex,
    /// Each byte with the pair that travels for it. A pair's first byte has a pair too.
    Stuffed(Vec<(u8, [u8; 2])>),
}

impl Frame {
    /// Where each part stands in a plain frame with this much payload. A part of the other direction is empty.
    pub(crate) fn places(&self, direction: Direction, payload: usize) -> Vec<Range<usize>> {
        let mut places = Vec::new();
        let mut start = 0;
        for part in &self.parts {
            let size = if part.is_in(direction) { self.size_of(&part.kind).unwrap_or(payload) } else { 0 };
            places.push(start..start + size);
            start += size;
        }
        places
    }

    /// `None` for the payload.
    pub(crate) fn size_of(&self, kind: &PartKind) -> Option<usize> {
        Some(match kind {
            PartKind::Start => self.markers[0].start.len(),
            PartKind::End => self.markers[0].end.len(),
            PartKind::Length { int, .. } | PartKind::SecondLength { int, .. } => int.size,
            PartKind::Address { int, .. } | PartKind::Status { int } => int.size,
            PartKind::Checksum { check, .. } => check.int.size,
            PartKind::Constant(bytes) => bytes.len(),
            PartKind::Sequence | PartKind::Category | PartKind::Opcode { .. } | PartKind::Kind(_) => 1,
            PartKind::Payload => return None,
        })
    }

    /// The size of a frame without payload.
    pub(crate) fn overhead(&self, direction: Direction) -> usize {
        self.places(direction, 0).last().map_or(0, |last| last.end)
    }

    /// The size of the largest payload.
    pub(crate) fn room(&self, direction: Direction) -> usize {
        self.max_size - self.overhead(direction)
    }

    pub(crate) fn position(&self, is_wanted: impl Fn(&PartKind) -> bool) -> Option<usize> {
        self.parts.iter().position(|part| is_wanted(&part.kind))
    }

    pub(crate) fn payload_index(&self) -> usize {
        self.position(|kind| *kind == PartKind::Payload).expect("a checked frame has a payload")
    }

    /// Whether the start marker tells who sent a frame.
    pub(crate) fn is_directed(&self) -> bool {
        self.markers[0].start != self.markers[0].reply_start
    }

    pub(crate) fn has_length(&self) -> bool {
        self.position(|kind| matches!(kind, PartKind::Length { .. })).is_some()
    }

    pub(crate) fn has_status(&self) -> bool {
        self.position(|kind| matches!(kind, PartKind::Status { .. })).is_some()
    }

    pub(crate) fn kinds(&self) -> Option<Kinds> {
        self.parts.iter().find_map(|part| if let PartKind::Kind(kinds) = part.kind { Some(kinds) } else { None })
    }

    /// What a reply adds to the opcode, and what a failure has in its place; `None` if replies have no opcode.
    pub(crate) fn reply_opcode(&self) -> Option<(u8, Option<FailedOpcode>)> {
        self.parts.iter().filter(|part| part.is_in(Direction::Reply)).find_map(|part| match part.kind {
            PartKind::Opcode { reply_offset, failure } => Some((reply_offset, failure)),
            _ => None,
        })
    }

    pub(crate) fn has_category(&self, direction: Direction) -> bool {
        self.parts.iter().any(|part| part.kind == PartKind::Category && part.is_in(direction))
    }

    pub(crate) fn category_follows_opcode(&self) -> bool {
        self.position(|kind| *kind == PartKind::Category)
            > self.position(|kind| matches!(kind, PartKind::Opcode { .. }))
    }

    pub(crate) fn reply_names_command(&self) -> bool {
        self.reply_opcode().is_some() && self.has_category(Direction::Reply) == self.has_category(Direction::Request)
    }

    /// Whether an opcode or a kind byte tells a failure.
    pub(crate) fn marks_failures(&self) -> bool {
        matches!(self.reply_opcode(), Some((_, Some(_)))) || self.kinds().is_some_and(|kinds| kinds.failure.is_some())
    }

    pub(crate) fn marks_notices(&self) -> bool {
        self.kinds().is_some_and(|kinds| kinds.notice.is_some())
    }

    /// Whether the part at `index` travels coded.
    pub(crate) fn is_coded(&self, index: usize) -> bool {
        let is_covered = self.coding.as_ref().is_some_and(|coding| coding.covers.contains(&index));
        is_covered && self.parts[index].kind != PartKind::End
    }
}

impl Part {
    pub(crate) fn is_in(&self, direction: Direction) -> bool {
        self.only.is_none_or(|only| only == direction)
    }
}

impl PartKind {
    /// As a spec writes it.
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::End => "end",
            Self::Length { .. } => "length",
            Self::SecondLength { .. } => "second_length",
            Self::Address { .. } => "address",
            Self::Sequence => "sequence",
            Self::Category => "category",
            Self::Opcode { .. } => "opcode",
            Self::Status { .. } => "status",
            Self::Kind(Kinds { request: Some(_), failure: None, notice: None, .. }) => "direction",
            Self::Kind(_) => "kind",
            Self::Constant(_) => "constant",
            Self::Payload => "payload",
            Self::Checksum { .. } => "checksum",
        }
    }
}

impl Markers {
    /// The start and the end of a frame in this direction.
    pub(crate) fn of(&self, direction: Direction) -> (&[u8], &[u8]) {
        match direction {
            Direction::Request => (&self.start, &self.end),
            Direction::Reply => (&self.reply_start, &self.reply_end),
        }
    }
}

impl CodingKind {
    /// What travels for these bytes.
    pub(crate) fn encode(&self, plain: &[u8]) -> Vec<u8> {
        let mut wire = Vec::new();
        for byte in plain {
            match self {
                Self::Hex => wire.extend(format!("{byte:02X}").bytes()),
                Self::Stuffed(pairs) => match pairs.iter().find(|(stuffed, _)| stuffed == byte) {
                    Some((_, pair)) => wire.extend(pair),
                    None => wire.push(*byte),
                },
            }
        }
        wire
    }

    /// The first byte that `wire` stands for, and how many bytes that takes.
    pub(crate) fn decode(&self, wire: &[u8]) -> Option<(u8, usize)> {
        let first = *wire.first()?;
        match self {
            Self::Hex => {
                let digit = |byte: u8| char::from(byte).to_digit(16);
                Some(((digit(first)? * 16 + digit(*wire.get(1)?)?) as u8, 2))
            }
            Self::Stuffed(pairs) if pairs.iter().all(|(stuffed, _)| *stuffed != first) => Some((first, 1)),
            Self::Stuffed(pairs) => pairs.iter().find(|(_, pair)| wire.starts_with(pair)).map(|(byte, _)| (*byte, 2)),
        }
    }
}
