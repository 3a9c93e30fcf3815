//! A spec's list of parts, turned into offsets at compile time.

use super::Checksum;

/// Who sent a frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    /// The host.
    Request,
    /// The reader.
    Reply,
}

/// Fixed bytes that a reader sends outside frames, such as an acknowledgement.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Signal {
    /// Its name in the spec.
    pub name: &'static str,
    /// What travels.
    pub bytes: &'static [u8],
}

impl Signal {
    #[doc(hidden)]
    pub const fn new(name: &'static str, bytes: &'static [u8]) -> Self {
        Self { name, bytes }
    }
}

/// A part of a frame, as in a spec. `first` and `last` are indices into the list of parts.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub enum Part {
    Start { size: usize },
    End { size: usize },
    Length { size: usize, big_endian: bool, first: usize, last: usize },
    Address { silent_mask: u8 },
    Sequence,
    Category,
    Opcode { reply_offset: u8 },
    Status,
    Direction { request: u8, reply: u8 },
    Payload,
    Checksum { kind: Checksum, first: usize, last: usize },
    Only(Direction, &'static Part),
}

/// The shape of a reader's frames.
#[derive(Debug, Clone, Copy)]
pub struct FrameFormat {
    request: Head,
    reply: Head,
    pub(super) length: Length,
    /// A frame's size less its length.
    pub(super) uncounted: usize,
    pub(super) head_check: Option<HeadCheck>,
    /// The checksum after the payload, and where what it covers starts.
    pub(super) tail_check: Option<(Checksum, usize)>,
    pub(super) end_size: usize,
    pub(super) silent_mask: u8,
    pub(super) max_size: usize,
}

/// The offsets of what precedes the payload in one direction.
#[derive(Debug, Clone, Copy)]
pub(super) struct Head {
    pub(super) address: Option<usize>,
    pub(super) sequence: Option<usize>,
    pub(super) category: Option<usize>,
    pub(super) opcode: Option<usize>,
    pub(super) opcode_offset: u8,
    pub(super) status: Option<usize>,
    pub(super) direction: Option<(usize, u8)>,
    pub(super) size: usize,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Length {
    pub(super) offset: usize,
    pub(super) size: usize,
    pub(super) big_endian: bool,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct HeadCheck {
    pub(super) kind: Checksum,
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) offset: usize,
}

impl FrameFormat {
    #[doc(hidden)]
    pub const fn new(max_size: usize, parts: &[Part]) -> Self {
        let mut format = Self {
            request: Head::new(parts, Direction::Request),
            reply: Head::new(parts, Direction::Reply),
            length: Length { offset: 0, size: 1, big_endian: false },
            uncounted: 0,
            head_check: None,
            tail_check: None,
            end_size: 0,
            silent_mask: 0,
            max_size,
        };
        // These parts stand alike in both directions, so a request tells where.
        const fn start(parts: &[Part], index: usize) -> usize {
            start_of(parts, index, Direction::Request)
        }
        let (mut index, mut after_payload) = (0, false);
        while index < parts.len() {
            let offset = start(parts, index);
            match parts[index].seen_in(Direction::Request) {
                Some(Part::Length { size, big_endian, first, last }) => {
                    format.length = Length { offset, size, big_endian };
                    format.uncounted = start(parts, first) + start(parts, parts.len()) - start(parts, last + 1);
                }
                Some(Part::Checksum { kind, first, .. }) if after_payload => {
                    format.tail_check = Some((kind, start(parts, first)));
                }
                Some(Part::Checksum { kind, first, last }) => {
                    format.head_check =
                        Some(HeadCheck { kind, from: start(parts, first), to: start(parts, last + 1), offset });
                }
                Some(Part::Address { silent_mask }) => format.silent_mask = silent_mask,
                Some(Part::End { size }) => format.end_size = size,
                Some(Part::Payload) => after_payload = true,
                _ => {}
            }
            index += 1;
        }
        format
    }

    /// The size of the largest frame.
    pub const fn max_size(&self) -> usize {
        self.max_size
    }

    /// Whether requests say which reader they are for.
    pub const fn has_address(&self) -> bool {
        self.request.address.is_some()
    }

    /// Whether replies repeat a number from their request.
    pub const fn has_sequence(&self) -> bool {
        self.request.sequence.is_some() && self.reply.sequence.is_some()
    }

    /// Whether a category stands beside a request's opcode.
    pub const fn has_category(&self) -> bool {
        self.request.category.is_some()
    }

    pub(crate) const fn has_end_marker(&self) -> bool {
        self.end_size != 0
    }

    /// Whether a request can ask for no reply.
    pub const fn can_be_silent(&self) -> bool {
        self.silent_mask != 0
    }

    /// Whether a reply says which command it answers.
    pub const fn reply_names_command(&self) -> bool {
        self.reply.opcode.is_some() && self.reply.category.is_some() == self.has_category()
    }

    #[inline]
    pub(super) const fn head(&self, direction: Direction) -> &Head {
        match direction {
            Direction::Request => &self.request,
            Direction::Reply => &self.reply,
        }
    }

    #[inline]
    pub(super) const fn tail_size(&self) -> usize {
        self.tail_check.is_some() as usize + self.end_size
    }

    #[inline]
    pub(super) fn min_size(&self) -> usize {
        self.request.size.min(self.reply.size) + self.tail_size()
    }
}

impl Head {
    const fn new(parts: &[Part], direction: Direction) -> Self {
        let is_reply = matches!(direction, Direction::Reply);
        let mut head = Self {
            address: None,
            sequence: None,
            category: None,
            opcode: None,
            opcode_offset: 0,
            status: None,
            direction: None,
            size: 0,
        };
        let mut index = 0;
        while index < parts.len() {
            let offset = start_of(parts, index, direction);
            match parts[index].seen_in(direction) {
                Some(Part::Address { .. }) => head.address = Some(offset),
                Some(Part::Sequence) => head.sequence = Some(offset),
                Some(Part::Category) => head.category = Some(offset),
                Some(Part::Opcode { reply_offset }) => {
                    head.opcode = Some(offset);
                    head.opcode_offset = if is_reply { reply_offset } else { 0 };
                }
                Some(Part::Status) => head.status = Some(offset),
                Some(Part::Direction { request, reply }) => {
                    head.direction = Some((offset, if is_reply { reply } else { request }));
                }
                Some(Part::Payload) => head.size = offset,
                _ => {}
            }
            index += 1;
        }
        head
    }
}

impl Length {
    #[inline]
    pub(super) fn read(&self, frame: &[u8]) -> Option<usize> {
        Some(usize::from(match *frame.get(self.offset..self.offset + self.size)? {
            [high, low] if self.big_endian => u16::from_be_bytes([high, low]),
            [low, high] => u16::from_le_bytes([low, high]),
            [byte] => byte.into(),
            _ => return None,
        }))
    }
}

impl Part {
    const fn seen_in(self, direction: Direction) -> Option<Self> {
        match self {
            Self::Only(only, part) if only as u8 == direction as u8 => Some(*part),
            Self::Only(..) => None,
            part => Some(part),
        }
    }
}

/// Where the part at `index` starts in a frame with an empty payload.
const fn start_of(mut parts: &[Part], mut index: usize, direction: Direction) -> usize {
    let mut offset = 0;
    while let ([part, rest @ ..], 1..) = (parts, index) {
        offset += match part.seen_in(direction) {
            Some(Part::Start { size } | Part::End { size } | Part::Length { size, .. }) => size,
            Some(Part::Payload) | None => 0,
            Some(_) => 1,
        };
        (parts, index) = (rest, index - 1);
    }
    offset
}
