//! Frames: where they start and end, and what stands around a payload.
//!
//! Three layers keep a protocol's needs apart. All are set by constants, so a reader pays only for what its spec uses.
//!
//! | Layer | Knows | Modules |
//! | --- | --- | --- |
//! | coding | how the bytes travel: as they are, stuffed, or as hex digits | `coding`, `walk` |
//! | frame | where a frame ends, and whether it is whole | `verify`, `checksum`, `splitter` |
//! | envelope | who sent it, which command it is about, and how that went | `envelope`, `request`, `reply` |

mod checksum;
mod coding;
mod crc;
mod encode;
mod envelope;
mod error;
mod format;
mod layout;
mod part;
mod reply;
mod request;
mod running;
mod search;
mod splitter;
mod verify;
mod walk;

pub use checksum::{Check, Checksum};
pub use coding::Coding;
pub(super) use encode::{Header, encode};
pub use envelope::Envelope;
pub(super) use envelope::Role;
pub use error::FrameError;
pub use format::{Direction, FrameFormat, Signal};
pub use part::{FailedOpcode, Kinds, Part, Width};
pub use reply::RawReply;
pub use request::RawRequest;
pub use splitter::{Event, Splitter};

use self::verify::Opening;
use self::walk::Walk;
use super::Reader;

/// One frame whose markers, length and checksums are right. Who sent it is not known yet.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Frame<'a, R: Reader> {
    /// As they travel.
    bytes: &'a [u8],
    /// What those stand for, if the reader's frames are coded.
    decoded: &'a [u8],
    markers: R::Markers,
}

impl<'a, R: Reader> Frame<'a, R> {
    /// Checks that `bytes` are exactly one frame, with any of the reader's markers.
    ///
    /// Frames that travel stuffed or as hex digits take [`parse_in`](Self::parse_in). To find frames in a stream, use a
    /// [`Splitter`].
    #[inline(always)]
    pub fn parse(bytes: &'a [u8]) -> Result<Self, FrameError> {
        Self::parse_in(bytes, &mut [])
    }

    /// Like [`parse`](Self::parse), for any reader. If its frames [are coded](FrameFormat::is_coded), `scratch` takes
    /// the decoded bytes, which are never more than `bytes`. Otherwise it may be empty.
    #[inline(always)]
    pub fn parse_in(bytes: &'a [u8], scratch: &'a mut [u8]) -> Result<Self, FrameError> {
        let opening = Opening::<R>::find(bytes, None)?;
        if const { R::FRAME.needs_walk() } {
            let mut walk = Walk::START;
            let end = walk.finish(opening, bytes, scratch)?;
            check_size(bytes.len(), end.wire)?;
            return end.frame(opening.markers, bytes, scratch).ok_or(FrameError::NeedsScratch);
        }
        check_size(bytes.len(), opening.check_head(bytes, usize::MAX)?)?;
        opening.check_rest(bytes)?;
        Ok(Self { bytes, decoded: &[], markers: opening.markers })
    }

    /// Like [`parse_in`](Self::parse_in), for a frame that has just been encoded. It spares the code for the checks.
    #[inline(always)]
    pub(crate) fn known_good(bytes: &'a [u8], markers: R::Markers, scratch: &'a mut [u8]) -> Option<Self> {
        if const { R::FRAME.is_coded() } {
            return Self::parse_in(bytes, scratch).ok();
        }
        Some(Self { bytes, decoded: &[], markers })
    }

    /// The whole frame as it travels, from its start marker on.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// The markers that it has.
    #[inline]
    pub fn markers(&self) -> R::Markers {
        self.markers
    }

    /// The whole frame without its coding.
    #[inline(always)]
    fn plain(&self) -> &'a [u8] {
        if const { R::FRAME.is_coded() } { self.decoded } else { self.bytes }
    }
}

#[inline(always)]
fn check_size(found: usize, expected: usize) -> Result<(), FrameError> {
    if found == expected {
        return Ok(());
    }
    core::hint::cold_path();
    if found < expected {
        Err(FrameError::Truncated { found, expected: Some(expected) })
    } else {
        Err(FrameError::TrailingBytes { found, expected })
    }
}
