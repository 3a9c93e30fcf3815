//! Bytes from the line, cut into frames.

use crate::client::{Silence, Trace};
use crate::wire::{Event, Frame, RawReply, Reader, Splitter};

pub(super) struct Inbox<R: Reader, const N: usize> {
    splitter: Splitter<R, [u8; N]>,
    /// How many of the coming bytes are the data of a damaged frame. Card data that looks like a frame stays data.
    data_left: usize,
    /// Whether that frame is a notice. Notices come in runs, so a damaged length hides real ones, and those count.
    data_is_of_notice: bool,
    /// How many of the coming bytes were here before the outgoing frame left. They are kept only for notices.
    old_left: usize,
    frame_is_old: bool,
}

impl<R: Reader, const N: usize> Inbox<R, N> {
    #[inline]
    pub(super) const fn new() -> Self {
        Self {
            splitter: Splitter::new([0; N]),
            data_left: 0,
            data_is_of_notice: false,
            old_left: 0,
            frame_is_old: false,
        }
    }

    pub(super) fn space(&mut self) -> &mut [u8] {
        self.splitter.space()
    }

    pub(super) fn filled(&mut self, count: usize) {
        self.splitter.filled(count);
    }

    /// Moves on to the next frame, if there is one.
    pub(super) fn advance(&mut self, silence: &mut Silence, trace: &mut impl FnMut(Trace<'_>)) -> bool {
        while let Some(event) = self.splitter.next_event() {
            let (bytes, is_frame) = match event {
                Event::Frame(frame) => {
                    let is_notice = R::HAS_NOTICES && frame.reply().is_ok_and(|reply| reply.is_notice());
                    let is_data = frame.as_bytes().len() <= self.data_left && !(is_notice && self.data_is_of_notice);
                    (frame.as_bytes(), !is_data)
                }
                Event::Signal(signal) => (signal.bytes, false),
                Event::Skipped { bytes, cause } => {
                    // Only an end marker in the right place tells a damaged frame from a false start.
                    if const { R::FRAME.has_end_marker() } && cause.is_bad_checksum() {
                        self.data_left = self.data_left.max(cause.offset());
                        self.data_is_of_notice = false;
                    }
                    (bytes, false)
                }
            };
            self.data_left = self.data_left.saturating_sub(bytes.len());
            if R::HAS_NOTICES {
                self.frame_is_old = self.old_left > 0;
                self.old_left = self.old_left.saturating_sub(bytes.len());
            }
            if is_frame {
                return true;
            }
            if let Event::Signal(_) = event {
                trace(Trace::Received(bytes));
            } else {
                silence.noise = silence.noise.saturating_add(bytes.len());
                trace(Trace::Noise(bytes));
            }
        }
        false
    }

    /// The frame that [`advance`](Self::advance) found, until more bytes come.
    #[inline(never)]
    pub(super) fn frame(&self) -> Option<Frame<'_, R>> {
        self.splitter.last_frame()
    }

    /// Whether that frame began before the outgoing one left, and so cannot answer it.
    pub(super) fn frame_is_old(&self) -> bool {
        R::HAS_NOTICES && self.frame_is_old
    }

    /// The start of a frame whose rest has not come.
    pub(super) fn unfinished(&self) -> &[u8] {
        self.splitter.unfinished_bytes()
    }

    pub(super) fn unfinished_reply(&self) -> Option<RawReply<'static, R>> {
        self.splitter.unfinished_reply()
    }

    pub(super) fn unfinished_is_old(&self) -> bool {
        R::HAS_NOTICES && self.old_left > 0
    }

    /// Gives up on the unfinished frame, so that what lies behind its start is found.
    ///
    /// If it may be a real one that was cut short, only a frame that ends with the very last byte counts.
    pub(super) fn give_up(&mut self, may_be_real: bool) {
        if may_be_real {
            self.data_left = self.splitter.pending().saturating_sub(1);
            self.data_is_of_notice = R::HAS_NOTICES && self.unfinished_reply().is_some_and(|head| head.is_notice());
        }
        self.splitter.give_up();
    }

    /// A frame is about to leave.
    pub(super) fn sending(&mut self) {
        self.data_left = 0;
        if R::HAS_NOTICES {
            self.old_left = self.splitter.pending();
        }
    }

    pub(super) fn clear(&mut self) {
        self.splitter.clear();
        self.data_left = 0;
        self.old_left = 0;
    }
}
