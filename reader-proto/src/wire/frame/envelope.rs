//! What requests and replies have alike around their payloads.

use super::layout::{Layout, Slot};
use super::{Direction, Frame};
use crate::wire::codec::Cursor;
use crate::wire::{CommandId, DecodeError, DecodeErrorKind, MarkerSet, Reader};

/// What a frame says apart from its command and payload. Parts that a reader's frames lack are ignored.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Envelope<R: Reader> {
    /// The reader that a request is for, or that a reply is from. Of a [wide address](Self::wide_address), the low byte.
    pub address: u8,
    /// The number that a reply repeats from its request.
    pub sequence: u8,
    /// Whether the request asks for no reply.
    pub silent: bool,
    /// The start and end markers.
    pub markers: R::Markers,
    address_high: u8,
}

impl<R: Reader> Envelope<R> {
    /// The same with this address.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        Self { address, address_high: 0, ..self }
    }

    /// The same with an address of one byte or two.
    #[must_use]
    pub fn with_wide_address(self, address: u16) -> Self {
        let [address_high, address] = address.to_be_bytes();
        Self { address, address_high, ..self }
    }

    /// The address, whether it has one byte or [two](super::FrameFormat::has_wide_address).
    #[inline]
    pub fn wide_address(&self) -> u16 {
        u16::from_be_bytes([self.address_high, self.address])
    }

    /// The same with this sequence number.
    #[must_use]
    pub fn with_sequence(self, sequence: u8) -> Self {
        Self { sequence, ..self }
    }

    /// The same, asking for no reply or for one.
    #[must_use]
    pub fn with_silent(self, silent: bool) -> Self {
        Self { silent, ..self }
    }

    /// The same with these markers.
    #[must_use]
    pub fn with_markers(self, markers: R::Markers) -> Self {
        Self { markers, ..self }
    }
}

/// What a frame is, as its opcode or kind byte tells.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::wire) enum Role {
    Request,
    /// Its status may still be a failure.
    Reply,
    Failure,
    Notice,
}

impl<'a, R: Reader> Frame<'a, R> {
    /// The payload, if the frame can be of this direction.
    #[inline(always)]
    pub(super) fn payload(&self, layout: &Layout, direction: Direction) -> Result<&'a [u8], DecodeError> {
        let frame = self.plain();
        if const { R::FRAME.is_directed } {
            let start = if direction == Direction::Reply { self.markers.reply_start() } else { self.markers.start() };
            self.expect("start", 0, start)?;
        }
        let end = frame.len().wrapping_sub(layout.tail_size);
        let Some(payload) = frame.get(layout.head_size..end) else {
            let kind = DecodeErrorKind::TooShort { needed: layout.overhead().saturating_sub(frame.len()), left: 0 };
            return Err(DecodeError::new(kind, end.min(frame.len())).in_field("header"));
        };
        if let Some(second) = layout.second_length {
            let mut expected = [0; 4];
            second.width.write(second.value_for(frame.len()), &mut expected);
            self.expect("second_length", second.offset, expected.get(..second.width.size()).unwrap_or_default())?;
        }
        if layout.has_constants() {
            for (place, bytes) in layout.constants.iter().flatten() {
                self.expect("constant", place.at(frame.len()), bytes)?;
            }
        }
        Ok(payload)
    }

    /// Checks that the kind byte, if there is one, has this value.
    #[inline(always)]
    pub(super) fn expect_kind(&self, layout: &Layout, value: u8) -> Result<(), DecodeError> {
        let Some(slot) = layout.kind else { return Ok(()) };
        let tells_more = const { R::FRAME.marks_failures() || R::FRAME.marks_notices() };
        let part = if tells_more { "kind" } else { "direction" };
        self.expect(part, slot.place.at(self.plain().len()), &[value])
    }

    #[inline]
    fn expect(&self, part: &'static str, offset: usize, bytes: &[u8]) -> Result<(), DecodeError> {
        Cursor::at(self.plain().get(offset..).unwrap_or_default(), offset).constant(part, bytes)
    }

    #[inline(always)]
    pub(super) fn byte(&self, slot: Option<Slot>) -> Option<u8> {
        Some(slot?.read(self.plain()) as u8)
    }

    #[inline(always)]
    pub(super) fn envelope(&self, layout: &Layout) -> Envelope<R> {
        let address = match layout.address {
            Some(slot) => slot.read(self.plain()) as u16,
            None => 0,
        };
        let [address_high, address] = address.to_be_bytes();
        let silent_mask = const { R::FRAME.silent_mask };
        Envelope {
            address: address & !silent_mask,
            address_high,
            sequence: self.byte(layout.sequence).unwrap_or(0),
            silent: address & silent_mask != 0,
            markers: self.markers,
        }
    }

    /// The category and opcode as they stand in the frame.
    #[inline(always)]
    pub(super) fn written_id(&self, layout: &Layout) -> CommandId {
        CommandId { category: self.byte(layout.category), opcode: self.byte(layout.opcode).unwrap_or(0) }
    }
}

/// A cursor whose errors count from the frame's start.
#[inline(always)]
pub(super) fn cursor<R: Reader>(payload: &[u8], direction: Direction) -> Cursor<'_> {
    Cursor::at(payload, const { &R::FRAME }.layout(direction).head_size)
}

#[inline(always)]
pub(super) fn other_command<R: Reader>(direction: Direction) -> DecodeError {
    let offset = match const { &R::FRAME }.layout(direction).opcode {
        Some(slot) => slot.place.distance(),
        None => 0,
    };
    DecodeError::new(DecodeErrorKind::OtherCommand, offset).in_field("opcode")
}
