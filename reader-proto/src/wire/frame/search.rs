//! Judges the bytes in a splitter's buffer.

use super::running::RunningTotals;
use super::{Event, Frame, FrameError, Signal, check_buffered_tail, check_head, check_plain_tail, check_tail};
use crate::wire::{MarkerSet, Named, Reader};

#[derive(Debug, Clone)]
pub(super) struct State<R: Reader> {
    pub(super) only: Option<R::Markers>,
    /// The bytes that no event has covered yet are `start..end`.
    pub(super) start: usize,
    pub(super) end: usize,
    /// No frame runs across this index, where the line went idle.
    pub(super) seal: usize,
    pub(super) totals: RunningTotals,
    /// The size and markers of the frame that ends at `start`.
    pub(super) last_frame: Option<(usize, R::Markers)>,
}

pub(super) enum Found<R: Reader> {
    Frame(R::Markers, usize),
    Signal(&'static Signal),
    Nothing(FrameError),
}

/// No head and no signal is longer, so only this much must be plain bytes to judge a start.
const LOOKAHEAD: usize = 16;

/// An index into a buffer is far from overflow, but a `+` would leave a panic in builds that check for it.
#[inline]
pub(super) const fn after(index: usize, distance: usize) -> usize {
    index.wrapping_add(distance)
}

impl<R: Reader> State<R> {
    /// A short cut for a clean line. It passes on intact frames, and returns whether the rest only waits for more bytes.
    #[inline(always)]
    pub(super) fn pass_clean_frames(&mut self, buffer: &[u8], on_event: &mut impl FnMut(Event<'_, R>)) -> bool {
        let clean = self.start >= self.seal && self.totals.is_empty() && R::SIGNALS.is_empty();
        let Some(mut window) = buffer.get(self.start..self.end).filter(|_| clean) else { return false };
        loop {
            let (markers, size) = match check_head::<R>(window, self.only, buffer.len()) {
                Ok(head) => head,
                Err(cause) => return matches!(cause, FrameError::Truncated { .. }) && window.len() < buffer.len(),
            };
            let Some((bytes, rest)) = window.split_at_checked(size) else { return true };
            if check_buffered_tail::<R>(markers, bytes, buffer.get(self.start..).unwrap_or_default()).is_err() {
                return false;
            }
            (window, self.start, self.last_frame) = (rest, after(self.start, size), Some((size, markers)));
            on_event(Event::Frame(Frame { bytes, markers }));
        }
    }

    /// What stands at `start`; `None` if that depends on bytes to come.
    #[inline]
    pub(super) fn judge(&mut self, buffer: &mut [u8]) -> Option<Found<R>> {
        if !self.totals.is_empty() {
            self.totals.restore_to(buffer, after(self.start, LOOKAHEAD));
        }
        let sealed = self.start < self.seal;
        let window =
            buffer.get(self.start..if sealed { self.seal } else { self.end }).filter(|bytes| !bytes.is_empty())?;
        let more_can_come = !sealed && window.len() < buffer.len();
        for signal in R::SIGNALS {
            if window.starts_with(signal.bytes) {
                return Some(Found::Signal(signal));
            }
            if more_can_come && signal.bytes.starts_with(window) {
                return None;
            }
        }
        let (markers, size) = match check_head::<R>(window, self.only, buffer.len()) {
            Ok(head) => head,
            Err(FrameError::Truncated { .. }) if more_can_come => return None,
            Err(cause) => return Some(Found::Nothing(cause)),
        };
        let Some(bytes) = window.get(..size) else {
            return sealed
                .then_some(Found::Nothing(FrameError::Truncated { found: window.len(), expected: Some(size) }));
        };
        let verdict = match self.totals.is_empty() {
            true => check_plain_tail::<R>(markers, bytes),
            false => self.check_with_totals(buffer, markers, size),
        };
        Some(match verdict {
            Ok(()) => Found::Frame(markers, size),
            Err(cause) => {
                if matches!(cause, FrameError::BadChecksum { .. }) && self.totals.is_empty() {
                    self.totals.cover(buffer, after(self.start, LOOKAHEAD), after(self.start, size));
                }
                Found::Nothing(cause)
            }
        })
    }

    #[cold]
    fn check_with_totals(&mut self, buffer: &mut [u8], markers: R::Markers, size: usize) -> Result<(), FrameError> {
        let (start, totals) = (self.start, &mut self.totals);
        totals.extend_to(buffer, after(start, size));
        let byte = |offset| totals.byte(buffer, after(start, offset));
        check_tail::<R>(markers, size, byte, |_, from, to| {
            totals.checksum(buffer, after(start, from), after(start, to))
        })?;
        totals.restore_to(buffer, after(start, size));
        Ok(())
    }

    /// Moves on to the next byte that could start a frame or a signal.
    #[cold]
    pub(super) fn skip(&mut self, buffer: &mut [u8]) {
        let could_start = |byte: Option<&u8>| {
            let accepted = R::Markers::ALL.iter().filter(|&&markers| self.only.is_none_or(|only| only == markers));
            let starts = accepted.map(|markers| markers.start()).chain(R::SIGNALS.iter().map(|signal| signal.bytes));
            starts.into_iter().any(|start| start.first() == byte)
        };
        let mut next = after(self.start, 1);
        while next < self.end {
            if !self.totals.is_empty() {
                self.totals.restore_to(buffer, next + 1);
            }
            if could_start(buffer.get(next)) {
                break;
            }
            next += 1;
        }
        self.start = next;
    }
}
