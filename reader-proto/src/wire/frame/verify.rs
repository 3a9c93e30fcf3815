//! Whether plain bytes are a whole frame: its markers, lengths and checksums.
//!
//! All of this is inlined, so that a reader's constant layout leaves only the checks that its frames have.

use core::ops::Range;

use super::layout::{Layout, PlacedCheck};
use super::{Check, Direction, FrameError, Width};
use crate::wire::{MarkerSet, Named, Reader};

/// What a frame's start marker says.
#[derive(Clone, Copy)]
pub(super) struct Opening<R: Reader> {
    pub(super) markers: R::Markers,
    /// `Request` also where the marker does not tell.
    direction: Direction,
}

impl<R: Reader> Opening<R> {
    /// The marker that `bytes` start with, or may start with once more have come.
    #[inline(always)]
    pub(super) fn find(bytes: &[u8], only: Option<R::Markers>) -> Result<Self, FrameError> {
        for &markers in R::Markers::ALL {
            if only.is_some_and(|only| only != markers) {
                continue;
            }
            if may_start_with(bytes, markers.start()) {
                return Ok(Self { markers, direction: Direction::Request });
            }
            if const { R::FRAME.is_directed } && may_start_with(bytes, markers.reply_start()) {
                return Ok(Self { markers, direction: Direction::Reply });
            }
        }
        Err(FrameError::NoStart)
    }

    #[inline(always)]
    fn direction(self) -> Direction {
        if const { R::FRAME.is_directed } { self.direction } else { Direction::Request }
    }

    #[inline(always)]
    pub(super) fn layout(self) -> &'static Layout {
        const { &R::FRAME }.layout(self.direction())
    }

    #[inline(always)]
    pub(super) fn min_size(self) -> usize {
        const { &R::FRAME }.min_size(self.direction())
    }

    #[inline(always)]
    pub(super) fn end_marker(self) -> &'static [u8] {
        match self.direction() {
            Direction::Request => self.markers.end(),
            Direction::Reply => self.markers.reply_end(),
        }
    }

    /// Checks the lengths and the head's checksum, and returns the size that they promise. A frame fits `room`.
    #[inline(always)]
    pub(super) fn check_head(self, bytes: &[u8], room: usize) -> Result<usize, FrameError> {
        let cut = FrameError::Truncated { found: bytes.len(), expected: None };
        let length = self.layout().length.ok_or(cut)?;
        let found = length.read(bytes).ok_or(cut)?;
        self.check_head_checksum(bytes)?;
        let size = found.saturating_add(length.uncounted);
        let min = self.min_size();
        let max = const { R::FRAME.max_plain_size }.min(room);
        if size < min || size > max {
            let min = min.saturating_sub(length.uncounted);
            let max = max.saturating_sub(length.uncounted);
            return Err(FrameError::BadLength { found, min, max, offset: length.offset });
        }
        if let Some(second) = self.layout().second_length {
            let found = second.read(bytes).ok_or(cut)?;
            let expected = second.value_for(size) as usize;
            if found != expected && !Self::suits_a_reply(found, size) {
                return Err(FrameError::BadSecondLength { found, expected, offset: second.offset });
            }
        }
        Ok(size)
    }

    /// A second length may leave out a part that only replies have. Then either value will do until the sender is known.
    #[inline(always)]
    fn suits_a_reply(second_length: usize, size: usize) -> bool {
        let in_reply = const { R::FRAME.layout(Direction::Reply).second_length };
        !const { R::FRAME.is_directed } && in_reply.is_some_and(|it| it.value_for(size) as usize == second_length)
    }

    #[inline(always)]
    pub(super) fn check_head_checksum(self, bytes: &[u8]) -> Result<(), FrameError> {
        let Some(placed) = self.layout().head_check else { return Ok(()) };
        let cut = FrameError::Truncated { found: bytes.len(), expected: None };
        let offset = placed.place.distance();
        let found = bytes.get(offset..).and_then(|rest| placed.check.width.read(rest)).ok_or(cut)?;
        let covers = placed.covers.range(bytes.len());
        let covered = bytes.get(covers.clone()).ok_or(cut)?;
        let expected = if const { R::FRAME.is_coded() } && placed.check.after_coding {
            checksum_after_coding::<R>(self.layout(), placed.check, bytes, covers, None)
        } else {
            placed.check.of(covered)
        };
        compare(placed, found, expected, offset)
    }

    /// Checks the end marker and the checksum of a whole frame that has no coding.
    #[inline(always)]
    pub(super) fn check_rest(self, frame: &[u8]) -> Result<(), FrameError> {
        self.check_rest_with(
            frame.len(),
            |offset| frame.get(offset).copied().unwrap_or(0),
            #[inline(always)]
            |check, covers| check.of(frame.get(covers).unwrap_or_default()),
        )
    }

    /// The same, for a plain frame that came as the start of `wire`, where hex digits may have either case.
    pub(super) fn check_rest_as_it_came(self, plain: &[u8], wire: &[u8]) -> Result<(), FrameError> {
        let Some(coding) = (const { R::FRAME.coding }) else { return self.check_rest(plain) };
        let on_wire = |index| coding.wire_offset(self.layout(), plain, index);
        self.check_rest_with(
            plain.len(),
            |offset| plain.get(offset).copied().unwrap_or(0),
            |check, covers| {
                let covered = if check.after_coding {
                    wire.get(on_wire(covers.start)..on_wire(covers.end))
                } else {
                    plain.get(covers)
                };
                check.of(covered.unwrap_or_default())
            },
        )
    }

    /// The same, for a frame at the start of `buffer`. Reading past its end makes the checksum faster.
    #[inline(always)]
    pub(super) fn check_rest_in(self, frame: &[u8], buffer: &[u8]) -> Result<(), FrameError> {
        self.check_rest_with(
            frame.len(),
            |offset| frame.get(offset).copied().unwrap_or(0),
            #[inline(always)]
            |check, covers| {
                let size = covers.end.wrapping_sub(covers.start);
                check.of_first(size, buffer.get(covers.start..).unwrap_or_default())
            },
        )
    }

    /// The same, for a frame of `size` bytes, given each byte and the checksum of a range of them.
    #[inline(always)]
    pub(super) fn check_rest_with(
        self,
        size: usize,
        byte: impl Fn(usize) -> u8,
        checksum: impl FnOnce(Check, Range<usize>) -> u16,
    ) -> Result<(), FrameError> {
        if let Some(end) = self.layout().end {
            for index in 0..end.from.distance().wrapping_sub(end.to.distance()) {
                let offset = end.from.at(size).wrapping_add(index);
                let found = byte(offset);
                let expected = self.end_marker().get(index).copied().unwrap_or(0);
                if found != expected {
                    return Err(FrameError::BadEnd { found, expected, offset });
                }
            }
        }
        let Some(placed) = self.layout().frame_check else { return Ok(()) };
        let offset = placed.place.at(size);
        let found = match placed.check.width {
            Width::U8 => byte(offset).into(),
            wide => wide.read(&[byte(offset), byte(offset.wrapping_add(1))]).unwrap_or(0),
        };
        compare(placed, found, checksum(placed.check, placed.covers.range(size)), offset)
    }
}

#[inline(always)]
fn may_start_with(bytes: &[u8], marker: &[u8]) -> bool {
    match bytes.get(..marker.len()) {
        Some(head) => head == marker,
        None => marker.iter().zip(bytes).all(|(expected, found)| expected == found),
    }
}

#[inline(always)]
fn compare(placed: PlacedCheck, found: u32, expected: u16, offset: usize) -> Result<(), FrameError> {
    if found == u32::from(expected) {
        Ok(())
    } else if matches!(placed.check.width, Width::U8) {
        Err(FrameError::BadChecksum { found: found as u8, expected: expected as u8, offset })
    } else {
        Err(FrameError::BadWideChecksum { found: found as u16, expected, offset })
    }
}

/// The checksum of some bytes of a plain frame as they travel. `size` is the frame's, if it is known.
pub(super) fn checksum_after_coding<R: Reader>(
    layout: &Layout,
    check: Check,
    frame: &[u8],
    covers: Range<usize>,
    size: Option<usize>,
) -> u16 {
    let mut register = check.initial();
    for index in covers {
        let Some(&byte) = frame.get(index) else { break };
        let coding = const { R::FRAME.coding }.filter(|_| layout.is_coded(index, size));
        register = match coding.and_then(|coding| coding.encode(byte)) {
            Some(pair) => check.run(register, &pair),
            None => check.run(register, &[byte]),
        };
    }
    check.finish(register)
}
