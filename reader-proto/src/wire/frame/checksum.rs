//! One-byte checksums.

/// How a frame's check byte follows from the bytes that it covers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Checksum {
    /// All bytes combined by exclusive or.
    Xor,
    /// The low byte of their sum.
    Sum,
    /// The byte that brings their sum to zero.
    NegatedSum,
}

impl Checksum {
    /// The check byte for these bytes.
    #[inline]
    pub fn of(self, bytes: &[u8]) -> u8 {
        self.finish(match self {
            Self::Xor => xor(bytes),
            Self::Sum | Self::NegatedSum => bytes.iter().fold(0, |total, &byte| self.add(total, byte)),
        })
    }

    #[inline]
    pub(super) fn add(self, total: u8, byte: u8) -> u8 {
        if self == Self::Xor { total ^ byte } else { total.wrapping_add(byte) }
    }

    #[inline]
    pub(super) fn remove(self, total: u8, byte: u8) -> u8 {
        if self == Self::Xor { total ^ byte } else { total.wrapping_sub(byte) }
    }

    #[inline]
    pub(super) fn finish(self, total: u8) -> u8 {
        if self == Self::NegatedSum { total.wrapping_neg() } else { total }
    }
}

/// Eight bytes at a time. The odd ones come from an overlapping last word, which spares a loop over single bytes.
#[inline]
fn xor(bytes: &[u8]) -> u8 {
    let Some(last) = bytes.last_chunk::<8>() else {
        return bytes.iter().fold(0, |total, byte| total ^ byte);
    };
    let (words, odd) = bytes.as_chunks::<8>();
    let odd = (u64::from_le_bytes(*last) >> 8) >> (56 - 8 * odd.len());
    let mut total = words.iter().fold(odd, |total, word| total ^ u64::from_le_bytes(*word));
    total ^= total >> 32;
    total ^= total >> 16;
    (total ^ total >> 8) as u8
}
