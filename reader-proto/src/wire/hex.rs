//! Bytes as people read and type them.

use core::fmt;

use super::error::{ByteCount, OneOf};

/// Prints bytes as uppercase hex: `04A1` with `{}`, and `04 A1` with `{:#}`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Hex<'a>(pub &'a [u8]);

/// Why a string is not the hex that was expected.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the members are explained by their variants")]
pub enum HexError {
    /// A character is no hex digit. Columns count from 1.
    BadDigit { found: char, column: usize },
    /// The digit in this column is only half of a byte.
    HalfByte { column: usize },
    /// There is another number of bytes than the type allows.
    BadSize { found: usize, allowed: &'static [usize] },
}

impl Hex<'_> {
    /// The bytes that `text` spells, in either case. Spaces, colons, dashes and `0x` may stand between bytes.
    ///
    /// ```
    /// # use reader_proto::wire::Hex;
    /// let bytes: Result<Vec<u8>, _> = Hex::parse("0x04 a1:FF").collect();
    /// assert_eq!(bytes, Ok(vec![0x04, 0xA1, 0xFF]));
    /// ```
    pub fn parse(text: &str) -> impl Iterator<Item = Result<u8, HexError>> {
        let is_gap = |c: char| c.is_whitespace() || c == ':' || c == '-';
        let digit = |(found, column): (char, usize)| found.to_digit(16).ok_or(HexError::BadDigit { found, column });
        let mut chars = text.chars().zip(1..);
        core::iter::from_fn(move || {
            let mut high = chars.find(|&(c, _)| !is_gap(c))?;
            let mut low = chars.next();
            if let ('0', Some(('x' | 'X', column))) = (high.0, low) {
                (high, low) = (chars.next().unwrap_or(('x', column)), chars.next());
            }
            Some(digit(high).and_then(|value| {
                let low = low.filter(|&(c, _)| !is_gap(c)).ok_or(HexError::HalfByte { column: high.1 })?;
                Ok((value << 4 | digit(low)?) as u8)
            }))
        })
    }
}

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
        let gap = usize::from(f.alternate());
        let width = 2 + gap;
        // Written in runs, since a call to the formatter for each byte would dominate the decoding of a log.
        for (index, run) in self.0.chunks(64).enumerate() {
            let mut text = [b' '; 64 * 3];
            for (cell, byte) in text.chunks_exact_mut(width).zip(run) {
                if let [.., high, low] = cell {
                    (*high, *low) = (DIGITS[usize::from(byte >> 4)], DIGITS[usize::from(byte & 0x0F)]);
                }
            }
            let text = text.get(if index == 0 { gap } else { 0 }..run.len() * width).unwrap_or_default();
            let text = str::from_utf8(text).map_err(|_| fmt::Error)?;
            match self.0.len() <= 64 && f.precision().is_none() {
                true => f.pad(text)?,
                false => f.write_str(text)?,
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

impl fmt::Display for HexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::BadDigit { found, column } => write!(f, "expected a hex digit in column {column}, found {found:?}"),
            Self::HalfByte { column } => write!(f, "the digit in column {column} is half a byte; a byte takes two"),
            Self::BadSize { found, allowed: &[size] } => write!(f, "expected {}, found {found}", ByteCount(size)),
            Self::BadSize { found, allowed } => write!(f, "expected {} bytes, found {found}", OneOf(allowed)),
        }
    }
}

impl core::error::Error for HexError {}
