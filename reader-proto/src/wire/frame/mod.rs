//! Frames: where they start and end, and what stands around a payload.

mod checksum;
mod encode;
mod error;
mod format;
mod raw;
mod running;
mod search;
mod splitter;

pub use checksum::Checksum;
pub(super) use encode::{Header, encode};
pub use error::FrameError;
pub use format::{Direction, FrameFormat, Part, Signal};
pub use raw::{Envelope, RawReply, RawRequest};
pub use splitter::{Event, Splitter};

use super::{MarkerSet, Named, Reader};

/// One frame whose markers, length and checksums are right. Who sent it is not known yet.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Frame<'a, R: Reader> {
    bytes: &'a [u8],
    markers: R::Markers,
}

impl<'a, R: Reader> Frame<'a, R> {
    /// Checks that `bytes` are exactly one frame, with any of the reader's markers.
    ///
    /// To find frames in a stream, use a [`Splitter`].
    #[inline(always)]
    pub fn parse(bytes: &'a [u8]) -> Result<Self, FrameError> {
        let (markers, size) = check_head::<R>(bytes, None, usize::MAX)?;
        if size != bytes.len() {
            core::hint::cold_path();
            return Err(match bytes.len() {
                found if found < size => FrameError::Truncated { found, expected: Some(size) },
                found => FrameError::TrailingBytes { found, expected: size },
            });
        }
        check_plain_tail::<R>(markers, bytes)?;
        Ok(Self { bytes, markers })
    }

    /// The whole frame, from its start marker on.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// The markers that it has.
    #[inline]
    pub fn markers(&self) -> R::Markers {
        self.markers
    }
}

/// Checks all that precedes the payload, and returns the markers and the size that the length promises.
#[inline(always)]
fn check_head<R: Reader>(
    bytes: &[u8],
    only: Option<R::Markers>,
    room: usize,
) -> Result<(R::Markers, usize), FrameError> {
    let format = const { &R::FRAME };
    let cut = FrameError::Truncated { found: bytes.len(), expected: None };
    let opens = |start: &[u8]| match bytes.get(..start.len()) {
        Some(head) => head == start,
        None => start.iter().zip(bytes).all(|(expected, found)| expected == found),
    };
    let mut accepted = R::Markers::ALL.iter().copied().filter(|&markers| only.is_none_or(|only| only == markers));
    let markers = accepted.find(|markers| opens(markers.start()));
    let markers = markers.ok_or(FrameError::NoStart)?;
    let length = format.length.read(bytes).ok_or(cut)?;
    if let Some(check) = &format.head_check {
        let found = *bytes.get(check.offset).ok_or(cut)?;
        let expected = check.kind.of(bytes.get(check.from..check.to).ok_or(cut)?);
        if found != expected {
            return Err(FrameError::BadChecksum { found, expected, offset: check.offset });
        }
    }
    let (min, max) = (format.min_size(), format.max_size.min(room));
    let size = length + format.uncounted;
    if size < min || size > max {
        let (min, max) = (min.saturating_sub(format.uncounted), max.saturating_sub(format.uncounted));
        return Err(FrameError::BadLength { found: length, min, max, offset: format.length.offset });
    }
    Ok((markers, size))
}

/// Checks all that follows the payload of a frame of `size` bytes, given its bytes and the checksum of a range of them.
#[inline(always)]
fn check_tail<R: Reader>(
    markers: R::Markers,
    size: usize,
    byte: impl Fn(usize) -> u8,
    checksum: impl FnOnce(Checksum, usize, usize) -> u8,
) -> Result<(), FrameError> {
    let format = const { &R::FRAME };
    for index in 0..format.end_size {
        let offset = size.wrapping_sub(format.end_size).wrapping_add(index);
        let (found, expected) = (byte(offset), markers.end().get(index).copied().unwrap_or(0));
        if found != expected {
            return Err(FrameError::BadEnd { found, expected, offset });
        }
    }
    if let Some((kind, from)) = format.tail_check {
        let offset = size.wrapping_sub(format.tail_size());
        let (found, expected) = (byte(offset), checksum(kind, from, offset));
        if found != expected {
            return Err(FrameError::BadChecksum { found, expected, offset });
        }
    }
    Ok(())
}

#[inline(always)]
fn check_plain_tail<R: Reader>(markers: R::Markers, bytes: &[u8]) -> Result<(), FrameError> {
    let byte = |offset| bytes.get(offset).copied().unwrap_or(0);
    check_tail::<R>(
        markers,
        bytes.len(),
        byte,
        #[inline(always)]
        |kind, from, to| kind.of(bytes.get(from..to).unwrap_or_default()),
    )
}

/// The same, for a frame at the start of `buffer`.
#[inline(always)]
fn check_buffered_tail<R: Reader>(markers: R::Markers, bytes: &[u8], buffer: &[u8]) -> Result<(), FrameError> {
    let byte = |offset| bytes.get(offset).copied().unwrap_or(0);
    check_tail::<R>(
        markers,
        bytes.len(),
        byte,
        #[inline(always)]
        |kind, from, to| kind.of_first(to.wrapping_sub(from), buffer.get(from..).unwrap_or_default()),
    )
}
