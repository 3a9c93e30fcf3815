//! The only place where a decoder checks bounds.

use super::{Be, Choice, Decode, Le, Unsigned};
use crate::wire::{DecodeError, DecodeErrorKind, List};

/// The part of a payload that is still to be decoded.
#[derive(Debug, Clone)]
pub struct Cursor<'a> {
    rest: &'a [u8],
    /// Where `rest` ends in the frame. The offset follows from it, and so costs nothing until there is an error.
    end: usize,
}

/// Another form of a choice's variant: `prefix`, then `size` bytes of fields, then up to `discards` bytes.
#[doc(hidden)]
#[derive(Debug)]
pub struct Wrapping {
    pub prefix: &'static [u8],
    pub size: usize,
    pub discards: usize,
}

type Result<T> = core::result::Result<T, DecodeError>;

impl<'a> Cursor<'a> {
    /// A cursor at the start of `payload`.
    #[inline]
    pub const fn new(payload: &'a [u8]) -> Self {
        Self::at(payload, 0)
    }

    #[inline]
    pub(crate) const fn at(payload: &'a [u8], offset: usize) -> Self {
        Self { rest: payload, end: offset.wrapping_add(payload.len()) }
    }

    /// The bytes that are left.
    #[inline]
    pub const fn rest(&self) -> &'a [u8] {
        self.rest
    }

    /// Whether no bytes are left.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    /// Reads the field with this name.
    #[inline]
    pub fn read<T: Decode<'a>>(&mut self, field: &'static str) -> Result<T> {
        T::decode(self).map_err(|error| error.in_field(field))
    }

    /// The cursor at `rest`, which is the end of what is left.
    #[inline]
    pub(crate) fn ending_with(&self, rest: &'a [u8]) -> Self {
        Self { rest, end: self.end }
    }

    #[inline]
    fn offset(&self) -> usize {
        self.end.wrapping_sub(self.rest.len())
    }

    #[inline]
    pub(crate) fn error(&self, kind: DecodeErrorKind) -> DecodeError {
        core::hint::cold_path();
        DecodeError::new(kind, self.offset())
    }

    #[inline]
    fn too_short(&self, needed: usize) -> DecodeError {
        self.error(DecodeErrorKind::TooShort { needed, left: self.rest.len() })
    }

    #[inline]
    pub(crate) fn take(&mut self, size: usize) -> Result<&'a [u8]> {
        let (taken, rest) = self.rest.split_at_checked(size).ok_or_else(|| self.too_short(size))?;
        self.rest = rest;
        Ok(taken)
    }

    #[inline]
    pub(crate) fn take_array<const N: usize>(&mut self) -> Result<[u8; N]> {
        let (taken, rest) = self.rest.split_first_chunk().ok_or_else(|| self.too_short(N))?;
        self.rest = rest;
        Ok(*taken)
    }

    #[inline]
    pub(crate) fn take_rest(&mut self) -> &'a [u8] {
        core::mem::take(&mut self.rest)
    }

    /// Runs `decode`, which must take all that is left.
    #[inline(always)]
    pub(crate) fn finish<T>(mut self, decode: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let value = decode(&mut self)?;
        match self.rest.len() {
            0 => Ok(value),
            extra => Err(self.error(DecodeErrorKind::TooLong { extra })),
        }
    }
}

/// One method for each mechanism of the spec language.
#[doc(hidden)]
impl<'a> Cursor<'a> {
    #[inline]
    pub fn read_le<T>(&mut self, field: &'static str) -> Result<T>
    where
        Le<T>: Decode<'a>,
    {
        self.read(field).map(|Le(value)| value)
    }

    #[inline]
    pub fn read_be<T>(&mut self, field: &'static str) -> Result<T>
    where
        Be<T>: Decode<'a>,
    {
        self.read(field).map(|Be(value)| value)
    }

    /// Reads `N` bytes, of which the last may be missing and are then the last of `fill`.
    #[inline]
    pub fn read_filled<const N: usize>(&mut self, field: &'static str, fill: &[u8]) -> Result<[u8; N]> {
        if self.rest.len() >= N || self.rest.len() < N.saturating_sub(fill.len()) {
            return self.read(field);
        }
        let mut bytes = [0; N];
        for (byte, filler) in bytes.iter_mut().rev().zip(fill.iter().rev()) {
            *byte = *filler;
        }
        for (byte, present) in bytes.iter_mut().zip(self.take_rest()) {
            *byte = *present;
        }
        Ok(bytes)
    }

    #[inline]
    pub fn constant(&mut self, field: &'static str, bytes: &[u8]) -> Result<()> {
        for &expected in bytes {
            if let Some(&found) = self.rest.first()
                && found != expected
            {
                return Err(self.error(DecodeErrorKind::BadConstant { found, expected }).in_field(field));
            }
            self.read::<u8>(field)?;
        }
        Ok(())
    }

    #[inline]
    pub fn list<T: Decode<'a>>(&mut self, field: &'static str, count: impl Unsigned) -> Result<List<'a, T>> {
        let bytes = self.rest;
        let items = count.to_usize();
        if items > bytes.len() {
            let kind = DecodeErrorKind::BadCount { count: count.widen(), left: bytes.len() };
            return Err(self.error(kind).in_field(field));
        }
        if let Some(size) = T::PLAIN_SIZE {
            self.take(items.saturating_mul(size)).map_err(|error| error.in_field(field))?;
        } else {
            for _ in 0..items {
                self.read::<T>(field)?;
            }
        }
        let taken = bytes.len().saturating_sub(self.rest.len());
        Ok(List::encoded(bytes.get(..taken).unwrap_or_default(), items))
    }

    #[inline]
    pub fn choose<T: Choice<'a>>(&mut self, field: &'static str, tag: u8) -> Result<T> {
        T::decode(tag, self).map_err(|error| error.in_field(field))
    }

    /// Reads a field that takes exactly `size` bytes.
    #[inline]
    pub fn sized<T: Decode<'a>>(&mut self, field: &'static str, size: impl Unsigned) -> Result<T> {
        self.within(field, size, T::decode)
    }

    /// Runs `decode` on the next `size` bytes, all of which it must take.
    #[inline]
    pub fn within<T>(
        &mut self,
        field: &'static str,
        size: impl Unsigned,
        decode: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let offset = self.offset();
        let bytes = self.take(size.to_usize());
        bytes.and_then(|bytes| Self::at(bytes, offset).finish(decode)).map_err(|error| error.in_field(field))
    }

    /// Drops what is left, if that is at most `most` bytes.
    #[inline]
    pub fn discard(&mut self, most: usize) {
        if self.rest.len() <= most {
            self.take_rest();
        }
    }

    /// If what is left has one of these forms, keeps only the fields inside it.
    #[inline]
    pub fn strip_wrapping(&mut self, forms: &[Wrapping]) {
        for form in forms {
            let Some(inside) = self.rest.strip_prefix(form.prefix) else { continue };
            let Some((fields, spare)) = inside.split_at_checked(form.size) else { continue };
            if spare.len() <= form.discards {
                self.rest = fields;
                self.end = self.end.wrapping_sub(spare.len());
                return;
            }
        }
    }

    /// The size of an open-ended field that `tail` more bytes follow.
    #[inline]
    pub fn all_but(&self, tail: usize) -> usize {
        self.rest.len().saturating_sub(tail)
    }

    /// The error for a choice that no size fits.
    #[inline]
    pub fn bad_size(&self, allowed: &'static &'static [usize]) -> DecodeError {
        core::hint::cold_path();
        DecodeError::bad_size(self.rest.len(), allowed, self.offset())
    }
}
