//! Keeps the search for a frame linear.
//!
//! After a false start, the bytes that it covered are searched again, and each start marker among them asks for another
//! checksum over thousands of the same bytes. So each of those bytes is replaced, in place, by a *total*: a byte from
//! which the checksum's register at that place can be had at once. The checksum of any range then follows from the
//! registers at its two ends, and so does any single byte. The bytes are restored as the search passes them.
//!
//! For a sum or an XOR, a total is the register itself. For a CRC it is the digit of [`Crc::digit`], and the last two
//! digits give the register.

use core::marker::PhantomData;
use core::ops::Range;

use super::checksum::Algorithm;
#[cfg(doc)]
use super::crc::Crc;
use super::{Check, Checksum, Direction, Width};
use crate::wire::Reader;

/// Up to this frame size, a plain second pass costs little, and takes less flash.
const SMALL_FRAME: usize = 300;

/// The range of a buffer that holds totals.
#[derive(Debug, Clone, Copy)]
pub(super) struct RunningTotals<R> {
    start: usize,
    end: usize,
    /// The register before `start`.
    base: u16,
    reader: PhantomData<R>,
}

impl<R: Reader> RunningTotals<R> {
    /// Whether this reader's frames call for totals. A sum of two bytes has none that fit a byte, so the generator
    /// keeps such frames small.
    pub(super) const ARE_USED: bool = match R::FRAME.layout(Direction::Request).frame_check {
        Some(placed) => {
            let has_totals =
                placed.check.simple_byte().is_some() || matches!(placed.check.algorithm, Algorithm::Crc(_));
            let is_searched = R::FRAME.can_search() && !R::FRAME.needs_walk();
            has_totals && is_searched && placed.covers.holds_payload() && R::FRAME.max_plain_size > SMALL_FRAME
        }
        None => false,
    };

    const CHECK: Check = match R::FRAME.layout(Direction::Request).frame_check {
        Some(placed) => placed.check,
        None => Check::new(Checksum::Xor, Width::U8),
    };

    pub(super) const NONE: Self = Self { start: 0, end: 0, base: 0, reader: PhantomData };

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        !Self::ARE_USED || self.start >= self.end
    }

    pub(super) fn cover(&mut self, buffer: &mut [u8], start: usize, end: usize) {
        *self = Self { start, end: start, ..Self::NONE };
        self.extend_to(buffer, end);
    }

    pub(super) fn extend_to(&mut self, buffer: &mut [u8], end: usize) {
        let mut register = self.register_before(buffer, self.end);
        for byte in buffer.get_mut(self.end..end).unwrap_or_default() {
            *byte = Self::total_of(register, *byte);
            register = Self::register_after(register, *byte);
        }
        self.end = self.end.max(end);
    }

    /// Makes all before `index` plain bytes again.
    #[inline]
    pub(super) fn restore_to(&mut self, buffer: &mut [u8], index: usize) {
        let index = index.min(self.end);
        for stored in buffer.get_mut(self.start..index).unwrap_or_default() {
            let total = *stored;
            *stored = Self::byte_of(self.base, total);
            self.base = Self::register_after(self.base, total);
        }
        self.start = self.start.max(index);
    }

    /// Follows the buffer's contents, which have moved down by `distance`.
    #[inline(always)]
    pub(super) fn shift(&mut self, distance: usize) {
        if Self::ARE_USED {
            self.start = self.start.saturating_sub(distance);
            self.end = self.end.saturating_sub(distance);
        }
    }

    /// The plain byte at `index`, which is before `end`.
    pub(super) fn byte(&self, buffer: &[u8], index: usize) -> u8 {
        let stored = buffer.get(index).copied().unwrap_or(0);
        if index < self.start { stored } else { Self::byte_of(self.register_before(buffer, index), stored) }
    }

    /// The checksum of a range that starts among the plain bytes and ends by `end`.
    pub(super) fn checksum(&self, buffer: &[u8], range: Range<usize>) -> u16 {
        let check = Self::CHECK;
        let plain = buffer.get(range.start..range.end.min(self.start)).unwrap_or_default();
        let after_plain = check.run(check.initial(), plain);
        // The totals went on from `base`, where this checksum has `after_plain`. Carry that difference to the end.
        let at_end = self.register_before(buffer, range.end);
        check.finish(match check.algorithm {
            Algorithm::Simple(kind) => kind.add(kind.remove(at_end as u8, self.base as u8), after_plain as u8).into(),
            Algorithm::Crc(crc) => {
                at_end ^ crc.after_zeros(after_plain ^ self.base, range.end.saturating_sub(self.start))
            }
        })
    }

    fn register_before(&self, buffer: &[u8], index: usize) -> u16 {
        let first = index.saturating_sub(Self::CHECK.width.size()).max(self.start);
        let totals = buffer.get(first..index).unwrap_or_default();
        totals.iter().fold(self.base, |register, &total| Self::register_after(register, total))
    }

    #[inline(always)]
    fn total_of(register: u16, byte: u8) -> u8 {
        match Self::CHECK.algorithm {
            Algorithm::Simple(kind) => kind.add(register as u8, byte),
            Algorithm::Crc(crc) => crc.digit(register, byte),
        }
    }

    #[inline(always)]
    fn byte_of(register: u16, total: u8) -> u8 {
        match Self::CHECK.algorithm {
            Algorithm::Simple(kind) => kind.remove(total, register as u8),
            Algorithm::Crc(crc) => crc.byte(register, total),
        }
    }

    #[inline(always)]
    fn register_after(register: u16, total: u8) -> u16 {
        match Self::CHECK.algorithm {
            Algorithm::Simple(_) => total.into(),
            Algorithm::Crc(crc) => crc.absorb(register, total),
        }
    }
}
