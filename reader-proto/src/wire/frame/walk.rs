//! Finds the end of a frame that is coded, or that has no length, by going through its bytes.
//!
//! No marker can stand among such a frame's data. So a [`Walk`] never goes over the data twice: it goes on where it
//! stopped when more bytes come, and after a fault the search for the next frame goes on from there too.

use super::coding::Decoded;
use super::verify::Opening;
use super::{Frame, FrameError};
use crate::wire::{MarkerSet, Named, Reader};

/// How far a frame has been read.
#[derive(Debug, Clone, Copy)]
pub(super) struct Walk {
    /// In the bytes that travel.
    pub(super) wire: usize,
    /// In the bytes that they stand for.
    pub(super) plain: usize,
}

impl Walk {
    pub(super) const START: Self = Self { wire: 0, plain: 0 };

    /// Reads and verifies the frame at the start of `wire`, and returns its end. A coded frame's plain bytes go to
    /// `scratch`. After [`FrameError::Truncated`], it can be called again with more bytes and the same `scratch`.
    ///
    /// `self` is left after the last byte of data. The few bytes around the data are read again at each call.
    pub(super) fn finish<R: Reader>(
        &mut self,
        opening: Opening<R>,
        wire: &[u8],
        scratch: &mut [u8],
    ) -> Result<Self, FrameError> {
        let layout = opening.layout();
        let cut = FrameError::Truncated { found: wire.len(), expected: None };
        let mut at = *self;
        let mut size = None;
        loop {
            let rest = wire.get(at.wire..).unwrap_or_default();
            let is_past_start = at.plain >= const { R::FRAME.start_size };
            let seeks_end = size.is_none() && layout.length.is_none() && is_past_start;
            if seeks_end {
                size = size_by_end_marker(opening, rest, at.plain).map_err(|error| error.unwrap_or(cut))?;
            } else if size.is_none() {
                size = size_by_length(opening, scratch.get(..at.plain).unwrap_or_default())?;
            }
            if size.is_some_and(|size| at.plain >= size) {
                break;
            }

            let coding = const { R::FRAME.coding }.filter(|_| layout.is_coded(at.plain, size));
            let decoded = match (coding, rest.first()) {
                (Some(coding), _) => coding.decode(rest),
                (None, Some(&byte)) => Decoded::Byte(byte, 1),
                (None, None) => Decoded::Incomplete,
            };
            let (byte, taken) = match decoded {
                Decoded::Byte(byte, taken) => (byte, taken),
                Decoded::Incomplete => return Err(cut),
                Decoded::Invalid(found) => return Err(FrameError::BadCoding { found, offset: at.plain }),
            };
            if const { R::FRAME.is_coded() } {
                *scratch.get_mut(at.plain).ok_or(FrameError::NeedsScratch)? = byte;
            }
            at.wire = at.wire.saturating_add(taken);
            at.plain = at.plain.saturating_add(1);
            let is_data = if layout.length.is_some() { coding.is_some() } else { seeks_end && size.is_none() };
            if is_data {
                *self = at;
            }
        }
        let plain = if const { R::FRAME.is_coded() } { scratch } else { wire };
        let plain = plain.get(..at.plain).unwrap_or_default();
        opening.check_head_checksum(plain)?;
        opening.check_rest_as_it_came(plain, wire)?;
        Ok(at)
    }

    /// The frame that ends here, given what [`finish`](Self::finish) was given.
    #[inline(always)]
    pub(super) fn frame<'a, R: Reader>(
        self,
        markers: R::Markers,
        wire: &'a [u8],
        scratch: &'a [u8],
    ) -> Option<Frame<'a, R>> {
        let decoded = if const { R::FRAME.is_coded() } { scratch.get(..self.plain)? } else { &[] };
        Some(Frame { bytes: wire.get(..self.wire)?, decoded, markers })
    }
}

/// The frame's size, once `head` holds enough to tell.
fn size_by_length<R: Reader>(opening: Opening<R>, head: &[u8]) -> Result<Option<usize>, FrameError> {
    match opening.check_head(head, usize::MAX) {
        Ok(size) => Ok(Some(size)),
        Err(FrameError::Truncated { .. }) => Ok(None),
        Err(error) => Err(error),
    }
}

/// The frame's size, if its end marker opens `rest`, which follows `offset` plain bytes. The error is `None` if that
/// depends on bytes to come.
fn size_by_end_marker<R: Reader>(
    opening: Opening<R>,
    rest: &[u8],
    offset: usize,
) -> Result<Option<usize>, Option<FrameError>> {
    let from_marker_on = opening.layout().end.map_or(0, |end| end.from.distance());
    let size = offset.saturating_add(from_marker_on);
    let max = const { R::FRAME.max_plain_size };
    if size > max {
        return Err(Some(FrameError::NoEnd { offset }));
    }
    if rest.starts_with(opening.end_marker()) {
        let min = opening.min_size();
        if size < min {
            return Err(Some(FrameError::BadLength { found: size, min, max, offset }));
        }
        return Ok(Some(size));
    }
    if opening.end_marker().starts_with(rest) {
        return Err(None);
    }
    if const { R::FRAME.start_size > 0 } {
        for start in R::Markers::ALL.iter().flat_map(|markers| [markers.start(), markers.reply_start()]) {
            if rest.starts_with(start) {
                return Err(Some(FrameError::NoEnd { offset }));
            }
            if start.starts_with(rest) {
                return Err(None);
            }
        }
    }
    Ok(None)
}
