//! How an error stores its kind.
//!
//! The public kinds have roomy members, and an error travels in every `Result` up to a card job's. So it holds the same
//! in fewer bytes. Sizes stop at what no frame reaches.

use core::ops::RangeInclusive;

use super::{DecodeErrorKind, EncodeErrorKind};

/// A value that needs no padding after a `u32`.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C, packed(4))]
pub(super) struct Packed<T: Copy>(T);

#[inline(always)]
pub(super) fn narrow(size: usize) -> u32 {
    u32::try_from(size).unwrap_or(u32::MAX)
}

#[inline(always)]
fn payload_size(size: usize) -> u16 {
    u16::try_from(size).unwrap_or(u16::MAX)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum DecodeFault {
    TooShort { needed: u32, left: u32 },
    TooLong { extra: u32 },
    BadSize { found: u16, allowed: Packed<&'static &'static [usize]> },
    BadCount { left: u16, count: Packed<u64> },
    BadConstant { found: u8, expected: u8 },
    BadBool { found: u8 },
    OtherCommand,
}

impl DecodeFault {
    /// To keep a list of allowed sizes, use [`bad_size`](Self::bad_size).
    #[inline(always)]
    pub(super) fn new(kind: DecodeErrorKind) -> Self {
        const NO_SIZES: &[usize] = &[];
        match kind {
            DecodeErrorKind::TooShort { needed, left } => Self::TooShort { needed: narrow(needed), left: narrow(left) },
            DecodeErrorKind::TooLong { extra } => Self::TooLong { extra: narrow(extra) },
            DecodeErrorKind::BadSize { found, .. } => Self::bad_size(found, &NO_SIZES),
            DecodeErrorKind::BadCount { count, left } => {
                Self::BadCount { left: payload_size(left), count: Packed(count) }
            }
            DecodeErrorKind::BadConstant { found, expected } => Self::BadConstant { found, expected },
            DecodeErrorKind::BadBool { found } => Self::BadBool { found },
            DecodeErrorKind::OtherCommand => Self::OtherCommand,
        }
    }

    #[inline(always)]
    pub(super) fn bad_size(found: usize, allowed: &'static &'static [usize]) -> Self {
        Self::BadSize { found: payload_size(found), allowed: Packed(allowed) }
    }

    pub(super) const fn kind(self) -> DecodeErrorKind {
        match self {
            Self::TooShort { needed, left } => {
                DecodeErrorKind::TooShort { needed: needed as usize, left: left as usize }
            }
            Self::TooLong { extra } => DecodeErrorKind::TooLong { extra: extra as usize },
            Self::BadSize { found, allowed: Packed(allowed) } => {
                DecodeErrorKind::BadSize { found: found as usize, allowed }
            }
            Self::BadCount { left, count: Packed(count) } => DecodeErrorKind::BadCount { count, left: left as usize },
            Self::BadConstant { found, expected } => DecodeErrorKind::BadConstant { found, expected },
            Self::BadBool { found } => DecodeErrorKind::BadBool { found },
            Self::OtherCommand => DecodeErrorKind::OtherCommand,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum EncodeFault {
    /// The value, the least and the most. No field has more than 64 bits.
    OutOfRange {
        is_negative: [bool; 3],
        magnitudes: Packed<[u64; 3]>,
    },
    BadLength(Packed<[usize; 3]>),
    NotReserved(Packed<[u64; 2]>),
    NamedTag(u8),
    Needs(Packed<&'static str>),
    FrameTooLarge(Packed<[usize; 2]>),
    BufferTooSmall(Packed<[usize; 2]>),
    Untrusted(Packed<&'static str>),
    HoldsMarker,
    BrokenRule {
        value: Packed<i64>,
        min: i32,
        max: i32,
        reason: Packed<&'static &'static str>,
    },
}

impl EncodeFault {
    #[inline(always)]
    pub(super) fn new(kind: EncodeErrorKind) -> Self {
        match kind {
            EncodeErrorKind::OutOfRange { value, min, max } => Self::OutOfRange {
                is_negative: [value < 0, min < 0, max < 0],
                magnitudes: Packed([magnitude(value), magnitude(min), magnitude(max)]),
            },
            EncodeErrorKind::BadLength { length, min, max } => Self::BadLength(Packed([length, min, max])),
            EncodeErrorKind::NotReserved { value, mask } => Self::NotReserved(Packed([value, mask])),
            EncodeErrorKind::NamedTag { tag } => Self::NamedTag(tag),
            EncodeErrorKind::Needs { field } => Self::Needs(Packed(field)),
            EncodeErrorKind::FrameTooLarge { size, max } => Self::FrameTooLarge(Packed([size, max])),
            EncodeErrorKind::BufferTooSmall { needed, available } => Self::BufferTooSmall(Packed([needed, available])),
            EncodeErrorKind::Untrusted { field } => Self::Untrusted(Packed(field)),
            EncodeErrorKind::HoldsMarker => Self::HoldsMarker,
        }
    }

    #[inline(always)]
    pub(super) fn broken_rule(value: i64, range: RangeInclusive<i64>, reason: &'static &'static str) -> Self {
        let fit = |limit: i64| limit.max(i32::MIN.into()).min(i32::MAX.into()) as i32;
        Self::BrokenRule {
            value: Packed(value),
            min: fit(*range.start()),
            max: fit(*range.end()),
            reason: Packed(reason),
        }
    }

    pub(super) fn reason(self) -> Option<&'static str> {
        match self {
            Self::BrokenRule { reason: Packed(reason), .. } => Some(reason),
            _ => None,
        }
    }

    pub(super) const fn kind(self) -> EncodeErrorKind {
        match self {
            Self::OutOfRange { is_negative, magnitudes: Packed([value, min, max]) } => EncodeErrorKind::OutOfRange {
                value: signed(is_negative[0], value),
                min: signed(is_negative[1], min),
                max: signed(is_negative[2], max),
            },
            Self::BadLength(Packed([length, min, max])) => EncodeErrorKind::BadLength { length, min, max },
            Self::NotReserved(Packed([value, mask])) => EncodeErrorKind::NotReserved { value, mask },
            Self::NamedTag(tag) => EncodeErrorKind::NamedTag { tag },
            Self::Needs(Packed(field)) => EncodeErrorKind::Needs { field },
            Self::FrameTooLarge(Packed([size, max])) => EncodeErrorKind::FrameTooLarge { size, max },
            Self::BufferTooSmall(Packed([needed, available])) => EncodeErrorKind::BufferTooSmall { needed, available },
            Self::Untrusted(Packed(field)) => EncodeErrorKind::Untrusted { field },
            Self::HoldsMarker => EncodeErrorKind::HoldsMarker,
            Self::BrokenRule { value: Packed(value), min, max, .. } => {
                EncodeErrorKind::OutOfRange { value: value as i128, min: min as i128, max: max as i128 }
            }
        }
    }
}

#[inline(always)]
fn magnitude(number: i128) -> u64 {
    number.unsigned_abs() as u64
}

const fn signed(is_negative: bool, magnitude: u64) -> i128 {
    if is_negative { (magnitude as i128).wrapping_neg() } else { magnitude as i128 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_widest_numbers_come_back_whole() {
        let kind = EncodeErrorKind::OutOfRange { value: u64::MAX.into(), min: i64::MIN.into(), max: -1 };
        assert_eq!(EncodeFault::new(kind).kind(), kind);
        let kind = DecodeErrorKind::BadCount { count: u64::MAX, left: 65_535 };
        assert_eq!(DecodeFault::new(kind).kind(), kind);
    }
}
