//! The only place where an encoder checks bounds.

use core::ops::RangeInclusive;

use super::{Be, Encode, Le, Unsigned};
use crate::wire::{EncodeError, EncodeErrorKind};

/// Where a payload goes. It counts what does not fit, so the same code measures a value and writes it.
#[derive(Debug)]
pub struct Writer<'b> {
    rest: &'b mut [u8],
    written: usize,
    /// A spec's rules are about sending a request, so a payload on its own need not meet them.
    applies_rules: bool,
}

type Result<T = ()> = core::result::Result<T, EncodeError>;

impl<'b> Writer<'b> {
    #[inline]
    pub(crate) fn new(buffer: &'b mut [u8]) -> Self {
        Self { rest: buffer, written: 0, applies_rules: true }
    }

    #[inline]
    pub(super) fn without_rules(buffer: &'b mut [u8]) -> Self {
        Self { applies_rules: false, ..Self::new(buffer) }
    }

    /// Checks a value that will stand at `offset`, and returns its size.
    #[inline]
    pub(crate) fn measure(value: &(impl Encode + ?Sized), offset: usize) -> Result<usize> {
        Writer::new(&mut []).size_of(value, offset)
    }

    #[inline]
    pub(super) fn size_of(mut self, value: &(impl Encode + ?Sized), offset: usize) -> Result<usize> {
        match value.encode(&mut self) {
            Ok(()) => Ok(self.written),
            Err(error) => Err(error.at(offset.saturating_add(self.written))),
        }
    }

    /// Writes the field with this name.
    #[inline]
    pub fn write(&mut self, field: &'static str, value: &(impl Encode + ?Sized)) -> Result {
        value.encode(self).map_err(|error| error.in_field(field))
    }

    #[inline]
    pub(crate) fn put(&mut self, bytes: &[u8]) -> Result {
        if let Some((target, rest)) = core::mem::take(&mut self.rest).split_at_mut_checked(bytes.len()) {
            target.copy_from_slice(bytes);
            self.rest = rest;
        }
        self.written = self.written.saturating_add(bytes.len());
        Ok(())
    }
}

/// One method for each mechanism of the spec language.
#[doc(hidden)]
impl Writer<'_> {
    #[inline]
    pub fn write_le<T>(&mut self, field: &'static str, value: T) -> Result
    where
        Le<T>: Encode,
    {
        self.write(field, &Le(value))
    }

    #[inline]
    pub fn write_be<T>(&mut self, field: &'static str, value: T) -> Result
    where
        Be<T>: Encode,
    {
        self.write(field, &Be(value))
    }

    /// The count of `field` as the integer that carries it.
    #[inline]
    pub fn count<T: Unsigned>(&self, field: &'static str, count: usize) -> Result<T> {
        self.check_length(field, count, 0..=T::truncate(u64::MAX).to_usize())?;
        Ok(T::truncate(count.widen()))
    }

    /// The size of `field` as the integer that carries it.
    #[inline]
    pub fn size<T: Unsigned>(&self, field: &'static str, value: &impl Encode) -> Result<T> {
        // An invalid value is reported when it is written, at its own offset.
        self.count(field, Self::measure(value, 0).unwrap_or(0))
    }

    #[inline]
    pub fn check_range<T: Into<i128> + PartialOrd>(
        &self,
        field: &'static str,
        value: T,
        range: RangeInclusive<T>,
    ) -> Result {
        let valid = range.contains(&value);
        let (min, max) = range.into_inner();
        check(valid, field, EncodeErrorKind::OutOfRange { value: value.into(), min: min.into(), max: max.into() })
    }

    /// One of a request's rules.
    #[inline]
    pub fn require(
        &self,
        field: &'static str,
        value: i64,
        range: RangeInclusive<i64>,
        reason: &'static &'static str,
    ) -> Result {
        if !self.applies_rules || range.contains(&value) {
            return Ok(());
        }
        Err(EncodeError::broken_rule(value, range, reason).in_field(field))
    }

    #[inline]
    pub fn check_length(&self, field: &'static str, length: usize, range: RangeInclusive<usize>) -> Result {
        check(
            range.contains(&length),
            field,
            EncodeErrorKind::BadLength { length, min: *range.start(), max: *range.end() },
        )
    }

    #[inline]
    pub fn check_unnamed(&self, field: &'static str, tag: u8, named: &[u8]) -> Result {
        check(named.iter().all(|&other| other != tag), field, EncodeErrorKind::NamedTag { tag })
    }

    /// A variant that `status` does not vouch for would be decoded as raw bytes.
    #[inline]
    pub fn check_trusted(&self, field: &'static str, status: &'static str, is_raw: bool) -> Result {
        check(is_raw, field, EncodeErrorKind::Untrusted { field: status })
    }

    /// Without the optional field before it, an optional field would be decoded in that one's place.
    #[inline]
    pub fn check_follows(&self, field: &'static str, earlier: &'static str, present: bool) -> Result {
        check(present, field, EncodeErrorKind::Needs { field: earlier })
    }
}

#[inline]
pub(super) fn check(valid: bool, field: &'static str, otherwise: EncodeErrorKind) -> Result {
    if valid {
        return Ok(());
    }
    core::hint::cold_path();
    Err(EncodeError::new(otherwise, 0).in_field(field))
}

/// The first `needed` bytes of the caller's buffer.
#[inline]
pub(in crate::wire) fn reserve(buffer: &mut [u8], needed: usize) -> Result<&mut [u8]> {
    let available = buffer.len();
    buffer.get_mut(..needed).ok_or(EncodeError::new(EncodeErrorKind::BufferTooSmall { needed, available }, 0))
}
