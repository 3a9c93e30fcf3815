//! Bytes from the line, and when they came.

use super::Micros;
use crate::client::{Silence, Trace};
use crate::wire::{Event, Frame, FrameError, Reader, Splitter};

pub(super) struct Inbox<R: Reader, const N: usize> {
    splitter: Splitter<R, [u8; N]>,
    pub(super) last_byte: Micros,
    /// How many of the coming bytes are the payload of a damaged frame.
    damaged: usize,
}

impl<R: Reader, const N: usize> Inbox<R, N> {
    pub(super) const fn new() -> Self {
        Self { splitter: Splitter::new([0; N]), last_byte: 0, damaged: 0 }
    }

    pub(super) fn space(&mut self) -> &mut [u8] {
        self.splitter.space()
    }

    pub(super) fn filled(&mut self, count: usize, now: Micros) {
        self.splitter.filled(count);
        self.last_byte = now;
    }

    pub(super) fn has_unfinished_frame(&self) -> bool {
        self.splitter.pending() > 0
    }

    /// Gives up on an unfinished frame, so that what lies behind its start is found.
    pub(super) fn seal(&mut self) {
        self.splitter.idle();
    }

    /// Moves on to the next frame, if there is one.
    pub(super) fn advance(&mut self, silence: &mut Silence, trace: &mut impl FnMut(Trace<'_>)) -> bool {
        while let Some(event) = self.splitter.next_event() {
            let (bytes, is_noise) = match event {
                // Card data that looks like a frame stays card data when the frame around it is damaged.
                Event::Frame(frame) if frame.as_bytes().len() <= self.damaged => (frame.as_bytes(), true),
                Event::Frame(_) => {
                    self.damaged = 0;
                    return true;
                }
                Event::Signal(signal) => (signal.bytes, false),
                Event::Skipped { bytes, cause } => {
                    // Only an end marker in the right place tells a damaged frame from a false start.
                    if let (FrameError::BadChecksum { offset, .. }, true) = (cause, R::FRAME.has_end_marker()) {
                        self.damaged = self.damaged.max(offset);
                    }
                    (bytes, true)
                }
            };
            self.damaged = self.damaged.saturating_sub(bytes.len());
            if is_noise {
                silence.noise = silence.noise.saturating_add(bytes.len());
            }
            trace(if is_noise { Trace::Noise(bytes) } else { Trace::Received(bytes) });
        }
        false
    }

    /// The frame that [`advance`](Self::advance) found, until more bytes come.
    pub(super) fn frame(&self) -> Option<Frame<'_, R>> {
        self.splitter.last_frame()
    }

    pub(super) fn clear(&mut self) {
        self.splitter.clear();
        self.damaged = 0;
    }
}
