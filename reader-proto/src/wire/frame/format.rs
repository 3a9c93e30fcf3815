//! The shape of a reader's frames, as constants.

use super::layout::Layout;
use super::{Coding, FailedOpcode, Kinds, Part, Width};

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

/// The shape of a reader's frames.
#[derive(Debug, Clone, Copy)]
pub struct FrameFormat {
    request: Layout,
    reply: Layout,
    /// Zero without a start marker.
    pub(super) start_size: usize,
    /// Whether the start marker tells who sent a frame. If not, the generator has made sure that a request's layout
    /// finds and verifies replies too.
    pub(super) is_directed: bool,
    pub(super) coding: Option<Coding>,
    /// The largest frame, before any coding.
    pub(super) max_plain_size: usize,
    pub(super) silent_mask: u8,
    broadcast: u16,
    pub(super) reply_offset: u8,
    pub(super) failed_opcode: Option<FailedOpcode>,
    pub(super) kinds: Option<Kinds>,
}

impl FrameFormat {
    #[doc(hidden)]
    pub const fn new(max_size: usize, parts: &[Part]) -> Self {
        let mut format = Self {
            request: Layout::new(parts, Direction::Request),
            reply: Layout::new(parts, Direction::Reply),
            start_size: 0,
            is_directed: false,
            coding: None,
            max_plain_size: max_size,
            silent_mask: 0,
            broadcast: 0,
            reply_offset: 0,
            failed_opcode: None,
            kinds: None,
        };
        let mut index = 0;
        while index < parts.len() {
            format.add(parts[index], true);
            index += 1;
        }
        format
    }

    const fn add(&mut self, part: Part, is_in_replies: bool) {
        match part {
            Part::Start { size } => self.start_size = size,
            Part::DirectedStart { size } => {
                self.start_size = size;
                self.is_directed = true;
            }
            Part::Address { silent_mask, broadcast, .. } => {
                self.silent_mask = silent_mask;
                self.broadcast = broadcast;
            }
            Part::Opcode { reply_offset, failure } if is_in_replies => {
                self.reply_offset = reply_offset;
                self.failed_opcode = failure;
            }
            Part::Kind(kinds) => self.kinds = Some(kinds),
            Part::Coding { coding, .. } => self.coding = Some(coding),
            Part::Only(direction, part) => self.add(*part, matches!(direction, Direction::Reply)),
            _ => {}
        }
    }

    /// The size of the largest frame, as it travels.
    pub const fn max_size(&self) -> usize {
        // No coding takes more than two bytes for one.
        if self.is_coded() { self.max_plain_size.saturating_mul(2) } else { self.max_plain_size }
    }

    /// Whether frames travel stuffed or as hex digits, and so take [room to decode](super::Frame::parse_in).
    pub const fn is_coded(&self) -> bool {
        self.coding.is_some()
    }

    /// Whether frames have a checksum or CRC. Without one, noise cannot be told from a frame.
    pub const fn has_checksum(&self) -> bool {
        self.request.frame_check.is_some() || self.request.head_check.is_some()
    }

    /// Whether requests say which reader they are for.
    pub const fn has_address(&self) -> bool {
        self.request.address.is_some()
    }

    /// Whether replies say which reader they are from.
    pub const fn reply_has_address(&self) -> bool {
        self.reply.address.is_some()
    }

    /// Whether an address has two bytes.
    pub const fn has_wide_address(&self) -> bool {
        matches!(self.request.address, Some(slot) if !matches!(slot.width, Width::U8))
    }

    /// The address that every reader obeys.
    pub const fn broadcast(&self) -> u16 {
        self.broadcast
    }

    /// Whether replies repeat a number from their request.
    pub const fn has_sequence(&self) -> bool {
        self.request.sequence.is_some() && self.reply.sequence.is_some()
    }

    /// Whether a category stands beside a request's opcode.
    pub const fn has_category(&self) -> bool {
        self.request.category.is_some()
    }

    /// Whether a request has its category after its opcode.
    pub const fn category_follows_opcode(&self) -> bool {
        match (self.request.category, self.request.opcode) {
            (Some(category), Some(opcode)) => category.place.distance() > opcode.place.distance(),
            _ => false,
        }
    }

    pub(crate) const fn has_end_marker(&self) -> bool {
        self.request.end.is_some()
    }

    /// Whether a request can ask for no reply.
    pub const fn can_be_silent(&self) -> bool {
        self.silent_mask != 0
    }

    /// Whether a reply says which command it answers.
    pub const fn reply_names_command(&self) -> bool {
        self.reply.opcode.is_some() && self.reply.category.is_some() == self.has_category()
    }

    pub(in crate::wire) const fn has_status(&self) -> bool {
        self.reply.status.is_some()
    }

    /// Whether an opcode or a kind byte tells a failure.
    pub(in crate::wire) const fn marks_failures(&self) -> bool {
        self.failed_opcode.is_some() || matches!(self.kinds, Some(Kinds { failure: Some(_), .. }))
    }

    /// Whether a kind byte tells a notice.
    pub(in crate::wire) const fn marks_notices(&self) -> bool {
        matches!(self.kinds, Some(Kinds { notice: Some(_), .. }))
    }

    #[inline(always)]
    pub(super) const fn layout(&self, direction: Direction) -> &Layout {
        match direction {
            Direction::Request => &self.request,
            Direction::Reply => &self.reply,
        }
    }

    pub(crate) const fn min_reply_size(&self) -> usize {
        self.reply.overhead()
    }

    /// The size of the smallest frame that can have the start marker of this direction.
    #[inline(always)]
    pub(super) const fn min_size(&self, direction: Direction) -> usize {
        if self.is_directed {
            self.layout(direction).overhead()
        } else if self.request.overhead() < self.reply.overhead() {
            self.request.overhead()
        } else {
            self.reply.overhead()
        }
    }

    /// Whether a frame's end is found only by going through its bytes, since they are coded or no length counts them.
    pub(super) const fn needs_walk(&self) -> bool {
        self.is_coded() || self.request.length.is_none()
    }

    /// Whether a frame may be looked for anywhere after a fault. That takes a start marker, or else a checksum of 16
    /// bits: with less, noise would pass for frames.
    pub(crate) const fn can_search(&self) -> bool {
        let has_strong_check = match self.request.frame_check {
            Some(placed) => placed.check.is_crc16() && placed.covers.holds_payload(),
            None => false,
        };
        self.start_size > 0 || (has_strong_check && !self.needs_walk())
    }

    /// How many bytes from a frame's start are enough to read its head.
    pub(super) const fn max_head_size(&self) -> usize {
        if self.request.head_size > self.reply.head_size { self.request.head_size } else { self.reply.head_size }
    }
}
