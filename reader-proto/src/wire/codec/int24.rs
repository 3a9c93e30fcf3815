//! Integers of three bytes, which Rust holds in four.

use super::{Cursor, Decode, Encode, Writer};
use crate::wire::{DecodeError, EncodeError, EncodeErrorKind};

/// A 24-bit integer in a list, which travels with its least significant byte first. `T` is `u32` or `i32`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Le24<T>(pub T);

/// A 24-bit integer in a list, which travels with its most significant byte first. `T` is `u32` or `i32`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Be24<T>(pub T);

macro_rules! codec {
    ($int:ty) => {
        impl Decode<'_> for Be24<$int> {
            const PLAIN_SIZE: Option<usize> = Some(3);

            #[inline]
            fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
                let [high, middle, low] = cursor.take_array()?;
                // Shifting down from the top extends the sign, if the type has one.
                Ok(Self(<$int>::from_be_bytes([high, middle, low, 0]) >> 8))
            }
        }

        impl Decode<'_> for Le24<$int> {
            const PLAIN_SIZE: Option<usize> = Some(3);

            #[inline]
            fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
                let [low, middle, high] = cursor.take_array()?;
                Ok(Self(<$int>::from_be_bytes([high, middle, low, 0]) >> 8))
            }
        }

        impl Encode for Be24<$int> {
            #[inline]
            fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
                check_fits(self.0, <$int>::MIN >> 8, <$int>::MAX >> 8)?;
                let [_, high, middle, low] = self.0.to_be_bytes();
                writer.put(&[high, middle, low])
            }
        }

        impl Encode for Le24<$int> {
            #[inline]
            fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
                check_fits(self.0, <$int>::MIN >> 8, <$int>::MAX >> 8)?;
                let [_, high, middle, low] = self.0.to_be_bytes();
                writer.put(&[low, middle, high])
            }
        }
    };
}

codec!(u32);
codec!(i32);

#[inline]
fn check_fits<T: Into<i128> + PartialOrd>(value: T, min: T, max: T) -> Result<(), EncodeError> {
    if min <= value && value <= max {
        return Ok(());
    }
    Err(EncodeError::new(EncodeErrorKind::OutOfRange { value: value.into(), min: min.into(), max: max.into() }, 0))
}

#[doc(hidden)]
impl<'a> Cursor<'a> {
    #[inline]
    pub fn read_le24<T>(&mut self, field: &'static str) -> Result<T, DecodeError>
    where
        Le24<T>: Decode<'a>,
    {
        self.read(field).map(|Le24(value)| value)
    }

    #[inline]
    pub fn read_be24<T>(&mut self, field: &'static str) -> Result<T, DecodeError>
    where
        Be24<T>: Decode<'a>,
    {
        self.read(field).map(|Be24(value)| value)
    }
}

#[doc(hidden)]
impl Writer<'_> {
    #[inline]
    pub fn write_le24<T>(&mut self, field: &'static str, value: T) -> Result<(), EncodeError>
    where
        Le24<T>: Encode,
    {
        self.write(field, &Le24(value))
    }

    #[inline]
    pub fn write_be24<T>(&mut self, field: &'static str, value: T) -> Result<(), EncodeError>
    where
        Be24<T>: Encode,
    {
        self.write(field, &Be24(value))
    }
}
