//! Finds frames in a stream.

use super::running::RunningTotals;
use super::{Checksum, Frame, FrameError, Signal, check_head, check_plain_tail, check_tail};
use crate::wire::{MarkerSet, Named, Reader};

/// Cuts a stream of bytes, in any chunks, into frames.
///
/// It trusts a frame's length first. It searches again, from the byte after the start marker, only if the length is
/// impossible, the checksum or end marker fails, or you call [`idle`](Self::idle). So a frame inside another's data is
/// never delivered, and a false start delays the frames behind it but loses none.
///
/// A frame larger than the buffer is skipped. The work is linear in the input; with a buffer of twice the largest frame,
/// even crafted input moves each byte only about once.
///
/// ```
/// # #[cfg(feature = "dl990")] {
/// use reader_proto::dl990::Dl990;
/// use reader_proto::wire::{Event, Splitter};
///
/// let mut splitter = Splitter::<Dl990, _>::new([0; 64]);
/// let mut frames = Vec::new();
/// for chunk in [&[0xFF, 0x02, 0x00, 0x01][..], &[0x86, 0x87, 0x03]] {
///     splitter.feed(chunk, |event| {
///         if let Event::Frame(frame) = event {
///             frames.push(frame.as_bytes().to_vec());
///         }
///     });
/// }
/// assert_eq!(frames, [[0x02, 0x00, 0x01, 0x86, 0x87, 0x03]]);
/// # }
/// ```
#[derive(Clone)]
pub struct Splitter<R: Reader, B> {
    buffer: B,
    state: State<R>,
}

/// What a [`Splitter`] found. Each byte of the stream is part of exactly one event.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<'a, R: Reader> {
    /// A whole frame.
    Frame(Frame<'a, R>),
    /// One of the reader's [`SIGNALS`](Reader::SIGNALS).
    Signal(&'static Signal),
    /// Bytes that hold no frame. A run of them may come as several events.
    Skipped {
        /// The bytes, up to the next that could start a frame.
        bytes: &'a [u8],
        /// Why no frame starts at the first of them.
        cause: FrameError,
    },
}

#[derive(Debug, Clone)]
struct State<R: Reader> {
    only: Option<R::Markers>,
    /// The bytes that no event has covered yet are `start..end`.
    start: usize,
    end: usize,
    /// No frame runs across this index, where the line went idle.
    seal: usize,
    totals: RunningTotals,
    /// The size and markers of the frame that ends at `start`.
    last_frame: Option<(usize, R::Markers)>,
}

enum Found<R: Reader> {
    Frame(R::Markers, usize),
    Signal(&'static Signal),
    Nothing(FrameError),
}

/// No head and no signal is longer, so only this much must be plain bytes to judge a start.
const LOOKAHEAD: usize = 16;

/// An index into a buffer is far from overflow, but a `+` would leave a panic in builds that check for it.
#[inline]
const fn after(index: usize, distance: usize) -> usize {
    index.wrapping_add(distance)
}

impl<R: Reader, B: AsRef<[u8]> + AsMut<[u8]>> Splitter<R, B> {
    /// A splitter that keeps unfinished frames in `buffer`, and accepts all of the reader's markers.
    pub const fn new(buffer: B) -> Self {
        let kind = if let Some((kind, _)) = R::FRAME.tail_check { kind } else { Checksum::Xor };
        let state = State { only: None, start: 0, end: 0, seal: 0, totals: RunningTotals::new(kind), last_frame: None };
        Self { buffer, state }
    }

    /// Accepts only these markers, or with `None` all.
    pub fn set_markers(&mut self, only: Option<R::Markers>) {
        self.state.only = only;
    }

    /// Takes all of `bytes`, and calls `on_event` for what they complete.
    #[inline]
    pub fn feed(&mut self, mut bytes: &[u8], mut on_event: impl FnMut(Event<'_, R>)) {
        loop {
            bytes = bytes.get(self.push(bytes)..).unwrap_or_default();
            while let Some(event) = self.next_event() {
                on_event(event);
            }
            if bytes.is_empty() {
                return;
            }
            if self.buffer.as_ref().is_empty() {
                return on_event(Event::Skipped { bytes, cause: FrameError::Truncated { found: 0, expected: None } });
            }
        }
    }

    /// Takes as many of `bytes` as fit, and returns how many. Once the events are drained, at least one fits.
    #[inline]
    #[must_use = "the bytes after this many were not taken"]
    pub fn push(&mut self, bytes: &[u8]) -> usize {
        let space = self.space();
        let count = space.len().min(bytes.len());
        if let (Some(target), Some(source)) = (space.get_mut(..count), bytes.get(..count)) {
            target.copy_from_slice(source);
        }
        self.filled(count);
        count
    }

    /// Room to read into, which spares the copy that [`push`](Self::push) makes. Then call [`filled`](Self::filled).
    #[inline]
    pub fn space(&mut self) -> &mut [u8] {
        let (buffer, state) = (self.buffer.as_mut(), &mut self.state);
        state.last_frame = None;
        let pending = state.end.saturating_sub(state.start);
        // Moving no more than was consumed keeps the moves linear.
        if state.start > 0 && (state.start >= pending || state.end == buffer.len()) {
            if state.start < state.end && state.end <= buffer.len() {
                buffer.copy_within(state.start..state.end, 0);
            }
            state.totals.shift(state.start);
            (state.start, state.end, state.seal) = (0, pending, state.seal.saturating_sub(state.start));
        }
        buffer.get_mut(state.end..).unwrap_or_default()
    }

    /// Says that the first `count` bytes of [`space`](Self::space) have been filled.
    #[inline]
    pub fn filled(&mut self, count: usize) {
        self.state.end = self.state.end.saturating_add(count).min(self.buffer.as_ref().len());
    }

    /// Says that the line went idle or ended. What waits for more bytes is searched again, so drain the events.
    pub fn idle(&mut self) {
        self.state.seal = self.state.end;
    }

    /// Drops all bytes, without events.
    pub fn clear(&mut self) {
        let state = &mut self.state;
        state.totals.shift(usize::MAX);
        (state.start, state.end, state.seal, state.last_frame) = (0, 0, 0, None);
    }

    /// The number of bytes that no event has covered yet.
    pub fn pending(&self) -> usize {
        self.state.end.saturating_sub(self.state.start)
    }

    /// The next event, or `None` until more bytes come.
    #[inline]
    pub fn next_event(&mut self) -> Option<Event<'_, R>> {
        let (buffer, state) = (self.buffer.as_mut(), &mut self.state);
        let start = state.start;
        let found = state.judge(buffer)?;
        state.last_frame = None;
        Some(match found {
            Found::Frame(markers, size) => {
                (state.start, state.last_frame) = (after(start, size), Some((size, markers)));
                Event::Frame(Frame { bytes: buffer.get(start..state.start)?, markers })
            }
            Found::Signal(signal) => {
                state.start = after(start, signal.bytes.len());
                Event::Signal(signal)
            }
            Found::Nothing(cause) => {
                state.skip(buffer);
                Event::Skipped { bytes: buffer.get(start..state.start)?, cause }
            }
        })
    }

    /// The last event again, if it was a frame and no bytes came since. It lets a loop return a frame that it found.
    pub fn last_frame(&self) -> Option<Frame<'_, R>> {
        let (size, markers) = self.state.last_frame?;
        Some(Frame { bytes: self.buffer.as_ref().get(self.state.start.checked_sub(size)?..self.state.start)?, markers })
    }
}

impl<R: Reader> State<R> {
    /// What stands at `start`; `None` if that depends on bytes to come.
    #[inline]
    fn judge(&mut self, buffer: &mut [u8]) -> Option<Found<R>> {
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
    fn skip(&mut self, buffer: &mut [u8]) {
        let could_start = |byte: Option<&u8>| {
            let accepted = R::Markers::ALL.iter().filter(|&&markers| self.only.is_none_or(|only| only == markers));
            let starts = accepted.map(|markers| markers.start()).chain(R::SIGNALS.iter().map(|signal| signal.bytes));
            starts.into_iter().any(|start| start.first() == byte)
        };
        let mut next = after(self.start, 1);
        while next < self.end {
            self.totals.restore_to(buffer, next + 1);
            if could_start(buffer.get(next)) {
                break;
            }
            next += 1;
        }
        self.start = next;
    }
}

impl<R: Reader, B> core::fmt::Debug for Splitter<R, B> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        // The buffer may hold keys.
        f.debug_struct("Splitter")
            .field("pending", &self.state.end.saturating_sub(self.state.start))
            .finish_non_exhaustive()
    }
}
