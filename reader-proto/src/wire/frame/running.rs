//! Keeps the search for a frame linear.
//!
//! After a false start, the bytes that it covered are searched again, and each start marker among them asks for another
//! checksum over thousands of the same bytes. So those bytes are replaced, in place, by their running totals. The
//! checksum of any range is then one subtraction, and so is any single byte. They are restored as the search passes.

use super::Checksum;

/// The range of a buffer that holds running totals.
#[derive(Debug, Clone, Copy)]
pub(super) struct RunningTotals {
    kind: Checksum,
    start: usize,
    end: usize,
    /// The total before `start`.
    base: u8,
}

impl RunningTotals {
    pub(super) const fn new(kind: Checksum) -> Self {
        Self { kind, start: 0, end: 0, base: 0 }
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.start >= self.end
    }

    pub(super) fn cover(&mut self, buffer: &mut [u8], start: usize, end: usize) {
        *self = Self { kind: self.kind, start, end: start, base: 0 };
        self.extend_to(buffer, end);
    }

    pub(super) fn extend_to(&mut self, buffer: &mut [u8], end: usize) {
        let mut total = self.total_before(buffer, self.end);
        for byte in buffer.get_mut(self.end..end).unwrap_or_default() {
            total = self.kind.add(total, *byte);
            *byte = total;
        }
        self.end = self.end.max(end);
    }

    /// Makes all before `index` plain bytes again.
    #[inline]
    pub(super) fn restore_to(&mut self, buffer: &mut [u8], index: usize) {
        let index = index.min(self.end);
        for total in buffer.get_mut(self.start..index).unwrap_or_default() {
            (*total, self.base) = (self.kind.remove(*total, self.base), *total);
        }
        self.start = self.start.max(index);
    }

    /// Follows the buffer's contents, which have moved down by `distance`.
    pub(super) fn shift(&mut self, distance: usize) {
        (self.start, self.end) = (self.start.saturating_sub(distance), self.end.saturating_sub(distance));
    }

    /// The plain byte at `index`, which is before `end`.
    pub(super) fn byte(&self, buffer: &[u8], index: usize) -> u8 {
        let stored = buffer.get(index).copied().unwrap_or(0);
        if index < self.start { stored } else { self.kind.remove(stored, self.total_before(buffer, index)) }
    }

    /// The checksum of `from..to`, which starts among the plain bytes and ends by `end`.
    pub(super) fn checksum(&self, buffer: &[u8], from: usize, to: usize) -> u8 {
        let plain = buffer.get(from..to.min(self.start)).unwrap_or_default();
        let rest = self.kind.remove(self.total_before(buffer, to), self.base);
        self.kind.finish(plain.iter().fold(rest, |total, &byte| self.kind.add(total, byte)))
    }

    fn total_before(&self, buffer: &[u8], index: usize) -> u8 {
        buffer.get(self.start..index).and_then(<[u8]>::last).copied().unwrap_or(self.base)
    }
}
