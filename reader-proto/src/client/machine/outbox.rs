//! The request's frame, and behind it the notices that nobody has asked for yet.
//!
//! ```text
//! | request | free | size, notice | size, notice | free |
//!                  └─────────── queue ───────────┘
//! ```
//!
//! They share a buffer, so that a reader without notices pays nothing for them. When it is full, the oldest notices go.

use core::marker::PhantomData;
use core::ops::Range;

use crate::wire::{EncodeError, EncodeErrorKind, Frame, Reader};

/// The bytes that tell a queued notice's size.
const SIZE_BYTES: usize = 4;

pub(super) struct Outbox<R, const N: usize> {
    request_size: usize,
    queue: Range<usize>,
    /// The notices that were dropped, and not yet reported.
    lost: usize,
    bytes: [u8; N],
    reader: PhantomData<R>,
}

impl<R: Reader, const N: usize> Outbox<R, N> {
    #[inline]
    pub(super) const fn new() -> Self {
        Self { request_size: 0, queue: 0..0, lost: 0, bytes: [0; N], reader: PhantomData }
    }

    pub(super) fn request(&self) -> &[u8] {
        self.bytes.get(..self.request_size).unwrap_or_default()
    }

    /// Replaces the request by what `encode` writes, and returns that as a frame, if there is room to read it.
    #[inline]
    pub(super) fn put_request(
        &mut self,
        markers: R::Markers,
        encode: impl Fn(&mut [u8]) -> Result<usize, EncodeError>,
    ) -> Result<Option<Frame<'_, R>>, EncodeError> {
        self.request_size = 0;
        let mut room = N;
        if R::HAS_NOTICES {
            self.move_queue_to(N.saturating_sub(self.queue.len()));
        }
        self.request_size = loop {
            if R::HAS_NOTICES {
                room = self.queue.start;
            }
            match encode(self.bytes.get_mut(..room).unwrap_or_default()) {
                Ok(size) => break size,
                Err(error) if room < N && needs_at_most(N, &error) => self.drop_oldest(),
                Err(error) => return Err(error),
            }
        };
        let front = self.bytes.get_mut(..room).unwrap_or_default();
        let (request, free) = front.split_at_mut_checked(self.request_size).unwrap_or_default();
        Ok(Frame::known_good(request, markers, free))
    }

    pub(super) fn has_notice(&self) -> bool {
        !self.queue.is_empty() || self.lost > 0
    }

    pub(super) fn push_notice(&mut self, frame: &[u8]) {
        let needed = Self::entry_size(frame.len());
        let room = N.saturating_sub(self.request_size);
        while !self.queue.is_empty() && self.queue.len().saturating_add(needed) > room {
            self.drop_oldest();
        }
        if self.queue.end.saturating_add(needed) > N {
            self.move_queue_to(self.request_size);
        }
        let end = self.queue.end.saturating_add(needed);
        let Some(entry) = self.bytes.get_mut(self.queue.end..end) else {
            self.lost = self.lost.saturating_add(1);
            return;
        };
        let size = (frame.len() as u32).to_le_bytes();
        for (target, byte) in entry.iter_mut().zip(size.iter().chain(frame)) {
            *target = *byte;
        }
        self.queue.end = end;
    }

    /// How many notices were lost before the oldest that is still here. Each is counted once.
    pub(super) fn take_lost(&mut self) -> usize {
        core::mem::take(&mut self.lost)
    }

    pub(super) fn pop_notice(&mut self) -> Option<Frame<'_, R>> {
        let start = self.queue.start;
        let size = self.skip_oldest()?;
        let entry = self.bytes.get_mut(start.saturating_add(SIZE_BYTES)..self.queue.start)?;
        let (frame, scratch) = entry.split_at_mut_checked(size)?;
        Frame::parse_in(frame, scratch).ok()
    }

    /// A stuffed or hex frame is followed by as many bytes to decode it in.
    fn entry_size(frame_size: usize) -> usize {
        let scratch = if const { R::FRAME.is_coded() } { frame_size } else { 0 };
        frame_size.saturating_add(scratch).saturating_add(SIZE_BYTES)
    }

    /// Takes the oldest notice off the queue, and returns the size of its frame.
    fn skip_oldest(&mut self) -> Option<usize> {
        let size = self.bytes.get(self.queue.clone())?.first_chunk::<SIZE_BYTES>()?;
        let size = u32::from_le_bytes(*size) as usize;
        self.queue.start = self.queue.start.saturating_add(Self::entry_size(size));
        Some(size)
    }

    fn drop_oldest(&mut self) {
        self.skip_oldest();
        self.lost = self.lost.saturating_add(1);
    }

    fn move_queue_to(&mut self, start: usize) {
        let Range { start: from, end: to } = self.queue;
        // Always so, but the compiler must see it to leave out a panic.
        if from <= to && to <= N && start <= N - (to - from) {
            self.bytes.copy_within(from..to, start);
            self.queue = start..start + (to - from);
        }
    }
}

/// Whether a buffer of `size` bytes would have done.
fn needs_at_most(size: usize, error: &EncodeError) -> bool {
    matches!(error.kind(), EncodeErrorKind::BufferTooSmall { needed, .. } if needed <= size)
}
