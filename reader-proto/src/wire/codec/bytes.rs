//! Byte strings of a fixed size, of several sizes, and of any size.

use super::{Cursor, Decode, Encode, Writer};
use crate::wire::{DecodeError, EncodeError, Hex, HexError, Text};

impl<const N: usize> Decode<'_> for [u8; N] {
    const PLAIN_SIZE: Option<usize> = Some(N);

    #[inline]
    fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> {
        cursor.take_array()
    }
}

impl<const N: usize> Encode for [u8; N] {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.put(self)
    }
}

/// Takes all that is left.
impl<'a> Decode<'a> for &'a [u8] {
    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Ok(cursor.take_rest())
    }
}

impl Encode for &[u8] {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.put(self)
    }
}

impl<'a, B: Decode<'a>> Decode<'a> for Text<B> {
    const PLAIN_SIZE: Option<usize> = B::PLAIN_SIZE;

    #[inline]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        B::decode(cursor).map(Self)
    }
}

impl<B: Encode> Encode for Text<B> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.0.encode(writer)
    }
}

/// Up to `N` bytes, held in place. The unused ones are zero, so the derived comparisons are right.
#[doc(hidden)]
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Inline<const N: usize> {
    bytes: [u8; N],
    len: u16,
}

#[doc(hidden)]
impl<const N: usize> Inline<N> {
    #[inline]
    pub const fn new(source: &[u8], mut allowed: &[usize]) -> Option<Self> {
        let mut bytes = [0; N];
        while let [size, others @ ..] = allowed {
            if *size == source.len()
                && let Some((target, _)) = bytes.split_at_mut_checked(source.len())
            {
                target.copy_from_slice(source);
                return Some(Self { bytes, len: source.len() as u16 });
            }
            allowed = others;
        }
        None
    }

    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..usize::from(self.len)).unwrap_or_default()
    }

    #[inline]
    pub fn into_array(self) -> [u8; N] {
        self.bytes
    }

    /// Takes all that is left.
    #[inline]
    pub fn decode(cursor: &mut Cursor<'_>, allowed: &'static &'static [usize]) -> Result<Self, DecodeError> {
        let bytes = Self::new(cursor.rest(), allowed).ok_or_else(|| cursor.bad_size(allowed))?;
        cursor.take_rest();
        Ok(bytes)
    }

    pub fn parse(text: &str, allowed: &'static [usize]) -> Result<Self, HexError> {
        let mut bytes = [0; N];
        let mut found = 0;
        for byte in Hex::parse(text) {
            let byte = byte?;
            if let Some(slot) = bytes.get_mut(found) {
                *slot = byte;
            }
            found += 1;
        }
        bytes.get(..found).and_then(|bytes| Self::new(bytes, allowed)).ok_or(HexError::BadSize { found, allowed })
    }
}
