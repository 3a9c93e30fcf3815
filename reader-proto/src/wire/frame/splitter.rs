//! Finds frames in a stream.

use super::search::{Found, State, after};
use super::walk::Walk;
use super::{Frame, FrameError, RawReply, Signal};
use crate::wire::Reader;

/// Cuts a stream of bytes, in any chunks, into frames.
///
/// It trusts a frame's length first. It searches again, from the byte after the start marker, only if the length is
/// impossible, the checksum or end marker fails, or you call [`idle`](Self::idle). So a frame inside another's data is
/// never delivered, and a false start delays the frames behind it but loses none.
///
/// Where frames have neither a start marker nor a CRC of 16 bits, nothing can tell a start. After a fault, it then skips
/// up to the next end marker or silence.
///
/// A frame larger than the buffer is skipped. For [coded](super::FrameFormat::is_coded) frames, half of the buffer holds
/// the decoded bytes. The work is linear in the input; with a buffer of twice the largest frame, even crafted input
/// moves each byte only about once.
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
        Self { buffer, state: State::EMPTY }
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
        self.state.forget_frame();
        let end = after(self.state.end, bytes.len());
        let (buffer, _) = halves_mut::<R>(self.buffer.as_mut());
        if let Some(target) = buffer.get_mut(self.state.end..end) {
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
        let (buffer, _) = halves_mut::<R>(self.buffer.as_mut());
        let state = &mut self.state;
        state.forget_frame();
        let pending = state.end.saturating_sub(state.start);
        // Moving no more than was consumed keeps the moves linear.
        if state.start > 0 && (state.start >= pending || state.end == buffer.len()) {
            move_to_front(buffer.get_mut(..state.end).unwrap_or_default(), state.start);
            state.totals.shift(state.start);
            state.seal = state.seal.saturating_sub(state.start);
            state.start = 0;
            state.end = pending;
        }
        buffer.get_mut(state.end..).unwrap_or_default()
    }

    /// Says that the first `count` bytes of [`space`](Self::space) have been filled.
    #[inline]
    pub fn filled(&mut self, count: usize) {
        let (buffer, _) = halves::<R>(self.buffer.as_ref());
        self.state.end = self.state.end.saturating_add(count).min(buffer.len());
    }

    /// Says that the line went idle or ended. What waits for more bytes is searched again, so drain the events.
    pub fn idle(&mut self) {
        self.state.seal = self.state.end;
    }

    /// Like [`idle`](Self::idle), for the first unfinished frame alone. One that starts inside it goes on waiting.
    pub fn give_up(&mut self) {
        self.state.given_up = self.pending() > 0;
    }

    /// The frame that waits for more bytes, read as a reply with an empty payload; `None` until its head is whole.
    ///
    /// Call it once the events are drained. Its checksum has not come yet, so it is a hint and no more.
    pub fn unfinished_reply(&self) -> Option<RawReply<'static, R>> {
        let (buffer, scratch) = halves::<R>(self.buffer.as_ref());
        self.state.unfinished_reply(buffer, scratch)
    }

    /// The bytes that no event has covered yet. After a bad checksum, only the first of them are as they came.
    pub(crate) fn unfinished_bytes(&self) -> &[u8] {
        self.buffer.as_ref().get(self.state.start..self.state.end).unwrap_or_default()
    }

    /// Drops all bytes, without events.
    pub fn clear(&mut self) {
        self.state = State { only: self.state.only, ..State::EMPTY };
    }

    /// The number of bytes that no event has covered yet.
    pub fn pending(&self) -> usize {
        self.state.end.saturating_sub(self.state.start)
    }

    /// The next event, or `None` until more bytes come.
    #[inline]
    pub fn next_event(&mut self) -> Option<Event<'_, R>> {
        let (buffer, scratch) = halves_mut::<R>(self.buffer.as_mut());
        let state = &mut self.state;
        let start = state.start;
        match state.judge(buffer, scratch)? {
            Found::Frame(markers, size) => {
                state.move_to(after(start, size));
                state.last_frame = Some((size, markers));
                self.last_frame().map(Event::Frame)
            }
            Found::Signal(signal) => {
                state.move_to(after(start, signal.bytes.len()));
                state.forget_walk();
                Some(Event::Signal(signal))
            }
            Found::Nothing(cause) => {
                state.skip(buffer);
                let (buffer, _) = halves::<R>(self.buffer.as_ref());
                let bytes = buffer.get(start..self.state.start).filter(|bytes| !bytes.is_empty())?;
                Some(Event::Skipped { bytes, cause })
            }
        }
    }

    /// The last event again, if it was a frame and no bytes came since. It lets a loop return a frame that it found.
    #[inline]
    pub fn last_frame(&self) -> Option<Frame<'_, R>> {
        let (size, markers) = self.state.last_frame?;
        let (buffer, scratch) = halves::<R>(self.buffer.as_ref());
        let bytes = buffer.get(self.state.start.checked_sub(size)?..)?;
        Walk { wire: size, plain: self.state.walk.plain }.frame(markers, bytes, scratch)
    }
}

/// The part of a buffer for the bytes that come, and the part for a coded frame's plain bytes.
#[inline(always)]
fn halves<R: Reader>(buffer: &[u8]) -> (&[u8], &[u8]) {
    if const { !R::FRAME.is_coded() } {
        return (buffer, &[]);
    }
    buffer.split_at_checked(buffer.len().div_ceil(2)).unwrap_or_default()
}

#[inline(always)]
fn halves_mut<R: Reader>(buffer: &mut [u8]) -> (&mut [u8], &mut [u8]) {
    if const { !R::FRAME.is_coded() } {
        return (buffer, &mut []);
    }
    buffer.split_at_mut_checked(buffer.len().div_ceil(2)).unwrap_or_default()
}

/// Drops the first `count` of `bytes`.
#[inline(always)]
fn move_to_front(bytes: &mut [u8], count: usize) {
    if cfg!(target_os = "none") {
        // A small chip would link 700 bytes of `memmove` for this alone.
        let cells = core::cell::Cell::from_mut(bytes).as_slice_of_cells();
        for (target, source) in cells.iter().zip(cells.iter().skip(count)) {
            target.set(source.get());
        }
    } else if count < bytes.len() {
        bytes.copy_within(count.., 0);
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
