//! Judges the bytes in a splitter's buffer.
//!
//! ```text
//! | already delivered | waiting ... | ... waiting | free | scratch, for coded frames
//!                     start         seal          end
//! ```
//!
//! [`State::judge`] says what stands at `start`. If that is no frame, [`State::skip`] moves on to the next byte that
//! could start one. Where nothing can tell a start, it moves on to after the next end marker or silence.

use super::running::RunningTotals;
use super::verify::Opening;
use super::walk::Walk;
use super::{Direction, Event, Frame, FrameError, RawReply, Signal};
use crate::wire::{MarkerSet, Named, Reader};

#[derive(Debug, Clone)]
pub(super) struct State<R: Reader> {
    pub(super) only: Option<R::Markers>,
    /// The bytes that no event has covered yet are `start..end`.
    pub(super) start: usize,
    pub(super) end: usize,
    /// No frame runs across this index, where the line went idle.
    pub(super) seal: usize,
    /// Whether the frame at `start` waits for no more bytes.
    pub(super) given_up: bool,
    /// Whether `start` is in the middle of something that was no frame, with no way to tell the start of the next.
    pub(super) is_lost: bool,
    pub(super) totals: RunningTotals<R>,
    /// How far the frame at `start` has been read. After a frame, how far its end is from its start.
    pub(super) walk: Walk,
    /// The size and markers of the frame that ends at `start`.
    pub(super) last_frame: Option<(usize, R::Markers)>,
}

pub(super) enum Found<R: Reader> {
    Frame(R::Markers, usize),
    Signal(&'static Signal),
    Nothing(FrameError),
}

/// No signal is longer.
const MAX_SIGNAL: usize = 16;

/// An index into a buffer is far from overflow, but a `+` would leave a panic in builds that check for it.
#[inline(always)]
pub(super) const fn after(index: usize, distance: usize) -> usize {
    index.wrapping_add(distance)
}

impl<R: Reader> State<R> {
    pub(super) const EMPTY: Self = Self {
        only: None,
        start: 0,
        end: 0,
        seal: 0,
        given_up: false,
        is_lost: false,
        totals: RunningTotals::NONE,
        walk: Walk::START,
        last_frame: None,
    };

    /// Only this much must be plain bytes to judge a start.
    const LOOKAHEAD: usize = if R::FRAME.max_head_size() > MAX_SIGNAL { R::FRAME.max_head_size() } else { MAX_SIGNAL };

    /// A short cut for a clean line. It passes on intact frames, and returns whether the rest only waits for more bytes.
    #[inline(always)]
    pub(super) fn pass_clean_frames(&mut self, buffer: &[u8], on_event: &mut impl FnMut(Event<'_, R>)) -> bool {
        if const { R::FRAME.needs_walk() || !R::FRAME.can_search() || !R::SIGNALS.is_empty() } {
            return false;
        }
        if self.is_sealed() || !self.totals.is_empty() {
            return false;
        }
        let Some(mut window) = buffer.get(self.start..self.end) else { return false };
        loop {
            let Ok(opening) = Opening::<R>::find(window, self.only) else { return false };
            let size = match opening.check_head(window, buffer.len()) {
                Ok(size) => size,
                Err(cause) => return matches!(cause, FrameError::Truncated { .. }) && window.len() < buffer.len(),
            };
            let Some((bytes, rest)) = window.split_at_checked(size) else { return true };
            if opening.check_rest_in(bytes, buffer.get(self.start..).unwrap_or_default()).is_err() {
                return false;
            }
            window = rest;
            self.start = after(self.start, size);
            self.last_frame = Some((size, opening.markers));
            on_event(Event::Frame(Frame { bytes, decoded: &[], markers: opening.markers }));
        }
    }

    /// What stands at `start`; `None` if that depends on bytes to come.
    #[inline]
    pub(super) fn judge(&mut self, buffer: &mut [u8], scratch: &mut [u8]) -> Option<Found<R>> {
        if !self.totals.is_empty() {
            self.totals.restore_to(buffer, after(self.start, Self::LOOKAHEAD));
        }
        let window = self.window(buffer);
        if window.is_empty() {
            return None;
        }
        if const { !R::FRAME.can_search() } && self.is_lost {
            return Some(Found::Nothing(FrameError::NoStart));
        }
        let more_can_come = self.more_can_come(buffer);
        for signal in R::SIGNALS {
            if window.starts_with(signal.bytes) {
                return Some(Found::Signal(signal));
            }
            if more_can_come && signal.bytes.starts_with(window) {
                return None;
            }
        }
        let verdict = Opening::<R>::find(window, self.only).and_then(|opening| {
            let size = if const { R::FRAME.needs_walk() } {
                self.walk_frame(opening, buffer, scratch)?
            } else {
                self.check_counted_frame(opening, buffer)?
            };
            Ok(Found::Frame(opening.markers, size))
        });
        match verdict {
            Ok(frame) => Some(frame),
            Err(FrameError::Truncated { .. }) if more_can_come => None,
            Err(cause) => Some(Found::Nothing(cause)),
        }
    }

    /// Forgets what was known of the bytes at `start`, and goes on at `next`.
    #[inline(always)]
    pub(super) fn move_to(&mut self, next: usize) {
        self.start = next;
        self.given_up = false;
        self.last_frame = None;
    }

    /// Begins the next walk, if the last has ended in a frame. Until then it holds that frame's size.
    #[inline(always)]
    pub(super) fn forget_frame(&mut self) {
        if const { R::FRAME.needs_walk() } && self.last_frame.is_some() {
            self.walk = Walk::START;
        }
        self.last_frame = None;
    }

    /// Starts the next walk afresh.
    #[inline(always)]
    pub(super) fn forget_walk(&mut self) {
        if const { R::FRAME.needs_walk() } {
            self.walk = Walk::START;
        }
    }

    #[inline(always)]
    fn is_sealed(&self) -> bool {
        self.start < self.seal || self.given_up
    }

    /// The bytes that a frame at `start` may take.
    #[inline(always)]
    fn window<'b>(&self, buffer: &'b [u8]) -> &'b [u8] {
        let end = if self.start < self.seal { self.seal } else { self.end };
        buffer.get(self.start..end).unwrap_or_default()
    }

    #[inline(always)]
    fn more_can_come(&self, buffer: &[u8]) -> bool {
        !self.is_sealed() && self.window(buffer).len() < buffer.len()
    }

    fn walk_frame(&mut self, opening: Opening<R>, buffer: &[u8], scratch: &mut [u8]) -> Result<usize, FrameError> {
        let window = self.window(buffer);
        self.forget_frame();
        self.walk = self.walk.finish(opening, window, scratch)?;
        Ok(self.walk.wire)
    }

    #[inline(always)]
    fn check_counted_frame(&mut self, opening: Opening<R>, buffer: &mut [u8]) -> Result<usize, FrameError> {
        let window = self.window(buffer);
        let size = opening.check_head(window, buffer.len())?;
        let frame = window.get(..size).ok_or(FrameError::Truncated { found: window.len(), expected: Some(size) })?;
        if const { RunningTotals::<R>::ARE_USED } && !self.totals.is_empty() {
            return self.check_with_totals(opening, buffer, size).map(|()| size);
        }
        let verdict = opening.check_rest(frame);
        if const { RunningTotals::<R>::ARE_USED } && verdict.is_err_and(|cause| cause.is_bad_checksum()) {
            self.totals.cover(buffer, after(self.start, Self::LOOKAHEAD), after(self.start, size));
        }
        verdict.map(|()| size)
    }

    #[cold]
    fn check_with_totals(&mut self, opening: Opening<R>, buffer: &mut [u8], size: usize) -> Result<(), FrameError> {
        let start = self.start;
        let totals = &mut self.totals;
        totals.extend_to(buffer, after(start, size));
        opening.check_rest_with(
            size,
            |offset| totals.byte(buffer, after(start, offset)),
            |_, covers| totals.checksum(buffer, after(start, covers.start)..after(start, covers.end)),
        )?;
        totals.restore_to(buffer, after(start, size));
        Ok(())
    }

    /// Moves on from bytes that are no frame. It stays where it is if how far depends on bytes to come.
    #[cold]
    pub(super) fn skip(&mut self, buffer: &mut [u8]) {
        self.forget_frame();
        let walked = if const { R::FRAME.needs_walk() } { self.walk.wire } else { 0 };
        let next = if const { R::FRAME.can_search() } {
            self.next_possible_start(buffer, after(self.start, walked.max(1)))
        } else {
            self.next_boundary(buffer, walked)
        };
        if next != self.start {
            self.move_to(next);
            self.forget_walk();
        }
    }

    fn next_possible_start(&mut self, buffer: &mut [u8], mut next: usize) -> usize {
        while next < self.end {
            if !self.totals.is_empty() {
                self.totals.restore_to(buffer, after(next, 1));
            }
            if self.could_start(buffer.get(next)) {
                break;
            }
            next += 1;
        }
        next
    }

    fn could_start(&self, byte: Option<&u8>) -> bool {
        let opens = |markers: &R::Markers| {
            let opens_reply = const { R::FRAME.is_directed } && markers.reply_start().first() == byte;
            self.only.is_none_or(|only| only == *markers) && (markers.start().first() == byte || opens_reply)
        };
        let needs_no_marker = const { R::FRAME.start_size == 0 };
        needs_no_marker
            || R::Markers::ALL.iter().any(opens)
            || R::SIGNALS.iter().any(|signal| signal.bytes.first() == byte)
    }

    /// The index after the next end marker or silence. While there is neither, the last bytes stay, so that the
    /// caller still has a reason to report a silence.
    fn next_boundary(&mut self, buffer: &[u8], walked: usize) -> usize {
        let window = self.window(buffer);
        let end = const { R::FRAME.layout(Direction::Request).end };
        let from_marker_on = end.map_or(1, |end| end.from.distance());
        let marker = R::Markers::default().end();
        let is_end = |offset: &usize| {
            let rest = window.get(*offset..).unwrap_or_default();
            end.is_some() && rest.len() >= from_marker_on && rest.starts_with(marker)
        };
        let (skipped, is_lost) = match (walked..window.len()).find(is_end) {
            Some(offset) => (after(offset, from_marker_on), false),
            None if self.is_sealed() => (window.len(), false),
            None if window.len() > from_marker_on => (window.len().wrapping_sub(from_marker_on), true),
            None if self.more_can_come(buffer) => return self.start,
            None => (window.len(), true),
        };
        self.is_lost = is_lost;
        after(self.start, skipped)
    }

    /// The head of the frame that waits for more bytes, read as a reply with no payload.
    pub(super) fn unfinished_reply(&self, buffer: &[u8], scratch: &[u8]) -> Option<RawReply<'static, R>> {
        if const { !R::FRAME.can_search() } && self.is_lost {
            return None;
        }
        let window = self.window(buffer);
        let markers = Opening::<R>::find(window, self.only).ok()?.markers;
        if const { R::FRAME.is_directed } && !window.starts_with(markers.reply_start()) {
            return None;
        }
        let plain = if const { R::FRAME.is_coded() } {
            scratch.get(..self.walk.plain).filter(|_| self.last_frame.is_none())?
        } else if self.totals.is_empty() {
            window
        } else {
            window.get(..Self::LOOKAHEAD).unwrap_or(window)
        };
        let payload = plain.get(const { R::FRAME.layout(Direction::Reply).head_size }..)?;
        let head = Frame::<R> { bytes: plain, decoded: plain, markers };
        Some(head.reply_with(payload).ok()?.without_payload())
    }
}
