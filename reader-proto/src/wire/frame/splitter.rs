//! Finds frames in a stream.

use super::running::RunningTotals;
use super::search::{Found, State, after};
use super::{Checksum, Frame, FrameError, Signal};
use crate::wire::Reader;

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
            while !self.state.pass_clean_frames(self.buffer.as_ref(), &mut on_event)
                && let Some(event) = self.next_event()
            {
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
        self.state.last_frame = None;
        let end = after(self.state.end, bytes.len());
        if let Some(target) = self.buffer.as_mut().get_mut(self.state.end..end) {
            target.copy_from_slice(bytes);
            self.state.end = end;
            return bytes.len();
        }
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

impl<R: Reader, B> core::fmt::Debug for Splitter<R, B> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        // The buffer may hold keys.
        f.debug_struct("Splitter")
            .field("pending", &self.state.end.saturating_sub(self.state.start))
            .finish_non_exhaustive()
    }
}
