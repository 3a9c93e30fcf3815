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
        let mut characters = text.chars().zip(1..);
        core::iter::from_fn(move || {
            let mut high = characters.find(|&(character, _)| !is_gap(character))?;
            let mut low = characters.next();
            if let ('0', Some(('x' | 'X', column))) = (high.0, low) {
                // If nothing follows the `0x`, its `x` is the bad digit.
                high = characters.next().unwrap_or(('x', column));
                low = characters.next();
            }
            Some(byte(high, low))
        })
    }
}

/// A character and its column.
type Placed = (char, usize);

fn is_gap(character: char) -> bool {
    character.is_whitespace() || character == ':' || character == '-'
}

fn byte(high: Placed, low: Option<Placed>) -> Result<u8, HexError> {
    let sixteens = digit(high)?;
    match low {
        Some(low) if !is_gap(low.0) => Ok(sixteens * 16 + digit(low)?),
        _ => Err(HexError::HalfByte { column: high.1 }),
    }
}

fn digit((found, column): Placed) -> Result<u8, HexError> {
    match found.to_digit(16) {
        Some(value) => Ok(value as u8),
        None => Err(HexError::BadDigit { found, column }),
    }
}

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
        // A call to the formatter for each byte would dominate the decoding of a log, so bytes go in runs of this many.
        const RUN: usize = 64;
        let gap = usize::from(f.alternate());
        let cell_width = gap + 2;
        // Only a single run can be padded, and a precision would cut it short.
        let can_pad = self.0.len() <= RUN && f.precision().is_none();
        for (index, run) in self.0.chunks(RUN).enumerate() {
            let mut cells = [b' '; RUN * 3];
            for (cell, byte) in cells.chunks_exact_mut(cell_width).zip(run) {
                if let [.., high, low] = cell {
                    *high = DIGITS[usize::from(byte / 16)];
                    *low = DIGITS[usize::from(byte % 16)];
                }
            }
            let start = if index == 0 { gap } else { 0 };
            let text = cells.get(start..run.len() * cell_width).unwrap_or_default();
            let text = str::from_utf8(text).map_err(|_| fmt::Error)?;
            if can_pad {
                f.pad(text)?;
            } else {
                f.write_str(text)?;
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
