//! Integers, their byte order, and their bits.

use core::ops::RangeInclusive;

use super::writer::check;
use super::{Cursor, Decode, Encode, Writer};
use crate::wire::{DecodeError, DecodeErrorKind, EncodeError, EncodeErrorKind};

/// An integer in a list, which travels with its least significant byte first.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Le<T>(pub T);

/// An integer in a list, which travels with its most significant byte first.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Be<T>(pub T);

macro_rules! codec {
    ($wire:ty, |$bytes:ident| $decode:expr, |$value:ident| $encode:expr) => {
        impl Decode<'_> for $wire {
            const PLAIN_SIZE: Option<usize> = Some(size_of::<Self>());

            #[inline]
            fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
                cursor.take_array().map(|$bytes| $decode)
            }
        }

        impl Encode for $wire {
            #[inline]
            fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
                let $value = self;
                writer.put(&$encode)
            }
        }
    };
    ($($int:ty),*) => {$(
        codec!(Le<$int>, |bytes| Le(<$int>::from_le_bytes(bytes)), |value| value.0.to_le_bytes());
        codec!(Be<$int>, |bytes| Be(<$int>::from_be_bytes(bytes)), |value| value.0.to_be_bytes());
    )*};
}

codec!(u8, |bytes| u8::from_le_bytes(bytes), |value| [*value]);
codec!(i8, |bytes| i8::from_le_bytes(bytes), |value| value.to_le_bytes());
codec!(u16, i16, u32, i32, u64, i64);

impl Decode<'_> for bool {
    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        match cursor.rest().first() {
            Some(&found @ 2..) => Err(cursor.error(DecodeErrorKind::BadBool { found })),
            _ => u8::decode(cursor).map(|byte| byte == 1),
        }
    }
}

impl Encode for bool {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        u8::from(*self).encode(writer)
    }
}

/// An integer that can be a length, or be cut into bits. Bit numbers are below 64.
#[doc(hidden)]
pub trait Unsigned: Copy {
    fn widen(self) -> u64;

    fn truncate(value: u64) -> Self;

    #[inline]
    fn to_usize(self) -> usize {
        usize::try_from(self.widen()).unwrap_or(usize::MAX)
    }

    #[inline]
    fn flag(self, bit: u32) -> bool {
        self.part::<u8>(bit..=bit) == 1
    }

    #[inline]
    fn part<T: Unsigned>(self, bits: RangeInclusive<u32>) -> T {
        T::truncate(self.widen().wrapping_shr(*bits.start()) & largest(&bits))
    }

    #[inline]
    fn with_flag(self, bit: u32, set: bool) -> Self {
        Self::truncate(self.widen() | u64::from(set).wrapping_shl(bit))
    }

    #[inline]
    fn with_part(
        self,
        field: &'static str,
        bits: RangeInclusive<u32>,
        value: impl Unsigned,
    ) -> Result<Self, EncodeError> {
        let value = value.widen();
        let max = largest(&bits);
        check(value <= max, field, EncodeErrorKind::OutOfRange { value: value.into(), min: 0, max: max.into() })?;
        Ok(Self::truncate(self.widen() | value.wrapping_shl(*bits.start())))
    }

    #[inline]
    fn with_reserved(self, mask: Self, value: Self) -> Result<Self, EncodeError> {
        let value = value.widen();
        let mask = mask.widen();
        check(value & !mask == 0, "reserved", EncodeErrorKind::NotReserved { value, mask })?;
        Ok(Self::truncate(self.widen() | value))
    }
}

/// The largest number that these bits hold.
#[inline]
fn largest(bits: &RangeInclusive<u32>) -> u64 {
    let top_bit = bits.end().saturating_sub(*bits.start());
    let unused_bits = 63_u32.saturating_sub(top_bit);
    u64::MAX >> unused_bits
}

macro_rules! unsigned {
    ($($int:ty),*) => {$(
        impl Unsigned for $int {
            #[inline]
            fn widen(self) -> u64 {
                self as u64
            }

            #[inline]
            fn truncate(value: u64) -> Self {
                value as Self
            }
        }
    )*};
}

unsigned!(u8, u16, u32, u64, usize);
