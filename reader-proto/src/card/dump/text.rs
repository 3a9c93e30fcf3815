//! Text as people save it, and the hex in it.

use core::fmt;
use std::{borrow::Cow, format, prelude::rust_2024::*};

use super::ParseError;

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark.
///
/// All that matters in these files is ASCII, so bytes of another code page are replaced: they pass
/// in a comment, and are refused anywhere else.
pub(super) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units = bytes.as_chunks().0.iter().copied().map(unit);
        char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=0x7F, 0, 1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=0x7F, 0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes),
    }
}

/// Whether a character shows as nothing: space, a stray byte-order mark or DOS's end-of-file mark.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}' | '\u{1A}')
}

/// Some text and the line that it is on.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) number: usize,
    pub(super) text: &'a str,
}

/// The lines that hold more than a `#` comment, trimmed. They end in LF, CRLF or CR.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let all = text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'));
    (1..).zip(all).filter_map(|(number, line)| {
        let text = line.split_once('#').map_or(line, |(text, _)| text).trim_matches(is_blank);
        (!text.is_empty()).then_some(Line { number, text })
    })
}

impl Line<'_> {
    pub(super) fn error(self, message: impl fmt::Display) -> ParseError {
        ParseError::at(self.number, message)
    }

    /// The bytes of the text, some of which may be unknown.
    pub(super) fn hex(self) -> Result<Vec<Option<u8>>, ParseError> {
        parse_hex(self.text).map_err(|message| self.error(message))
    }

    /// Exactly `len` bytes, some of which may be unknown.
    pub(super) fn sized_hex(self, len: usize, what: impl fmt::Display) -> Result<Vec<Option<u8>>, ParseError> {
        let bytes = parse_hex(self.text).map_err(|message| self.error(format_args!("{what}: {message}")))?;
        if bytes.len() != len {
            return Err(self.error(format_args!("{what} has {} bytes, not {len}", bytes.len())));
        }
        Ok(bytes)
    }
}

/// Reads pairs of hex digits, with or without spaces between them. `?` and `-` are unknown digits.
pub(super) fn parse_hex(text: &str) -> Result<Vec<Option<u8>>, String> {
    let mut bytes = Vec::new();
    for group in text.split(is_blank) {
        let mut digits = group.chars().map(|c| match c {
            '?' | '-' => Ok(None),
            _ => c.to_digit(16).map(Some).ok_or_else(|| format!("{c:?} is not a hex digit")),
        });
        while let Some(high) = digits.next().transpose()? {
            let low = digits.next().ok_or("a byte has only one hex digit")??;
            bytes.push(high.zip(low).map(|(high, low)| (high << 4 | low) as u8));
        }
    }
    Ok(bytes)
}

/// Uppercase hex without spaces.
pub(super) fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect()
}

/// Uppercase hex, with `unknown` for each unknown byte.
pub(super) fn marked_hex<B: Copy + Into<Option<u8>>>(bytes: &[B], separator: &str, unknown: &str) -> String {
    let pairs = bytes.iter().map(|&byte| byte.into().map_or_else(|| unknown.to_owned(), |byte| hex(&[byte])));
    pairs.collect::<Vec<_>>().join(separator)
}

/// What follows a prefix that may be in either case.
pub(super) fn strip_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// A name from a file, made short and safe to print.
pub(super) fn quoted(name: &str) -> String {
    format!("{:?}", name.chars().take(40).collect::<String>())
}
