//! Text as people save it, and the hex in it.

use core::fmt;
use std::{format, prelude::rust_2024::*};

use super::ParseError;
use crate::wire::Hex;

/// Decodes UTF-8 or UTF-16, and makes every kind of space a plain one: a web page's no-break spaces, above all.
///
/// A byte-order mark or a zero among the first two bytes means UTF-16, as for specs and for the CLI's input.
pub(super) fn decode(bytes: &[u8]) -> String {
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => from_utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => from_utf16(bytes, u16::from_be_bytes),
        _ => from_utf8_or_code_page(bytes),
    };
    let plain = |character: char| match character {
        // A byte-order mark, a zero-width space, and DOS's end of file.
        '\u{FEFF}' | '\u{200B}' | '\u{1A}' => ' ',
        _ if character.is_whitespace() && !character.is_ascii() => ' ',
        _ => character,
    };
    without_colours(&text).chars().map(plain).collect()
}

/// Takes out the colour codes of text that was saved from a terminal, such as `ESC [ 32 m`.
fn without_colours(text: &str) -> String {
    let mut pieces = text.split("\x1B[");
    let mut plain = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let after_numbers = piece.trim_start_matches(|character: char| character.is_ascii_digit() || character == ';');
        match after_numbers.strip_prefix('m') {
            Some(rest) => plain += rest,
            None => plain.extend(["\x1B[", piece]),
        }
    }
    plain
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    char::decode_utf16(units).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// All that matters in these files is ASCII, so a code page's letters are replaced: they pass in a comment, and are
/// refused anywhere else.
fn from_utf8_or_code_page(bytes: &[u8]) -> String {
    const NO_BREAK_SPACE: u8 = 0xA0;
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        for &byte in chunk.invalid() {
            text.push(if byte == NO_BREAK_SPACE { ' ' } else { char::REPLACEMENT_CHARACTER });
        }
    }
    text
}

/// Whether a file is text. The memory of a Classic, Ultralight or NTAG never is: it always has control bytes.
pub(super) fn is_text(bytes: &[u8]) -> bool {
    let text = decode(bytes);
    // A terminal's log may have cursor codes.
    let is_binary = |character: char| character.is_control() && !character.is_whitespace() && character != '\x1B';
    let visible_ascii = text.chars().filter(char::is_ascii_graphic).count();
    let beyond_ascii = text.chars().filter(|character| !character.is_ascii()).count();
    let is_readable = str::from_utf8(bytes).is_ok() && !bytes.contains(&0) || visible_ascii > 3 * beyond_ascii;
    is_readable && !text.contains(is_binary)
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
        let text = line.split_once('#').map_or(line, |(text, _)| text).trim();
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

/// Reads pairs of hex digits, with or without spaces, colons or `0x` between them. `?` and `-` are unknown digits.
pub(super) fn parse_hex(text: &str) -> Result<Vec<Option<u8>>, String> {
    const UNKNOWN: [char; 2] = ['?', '-'];
    let mut bytes = Vec::new();
    for group in text.split(|character: char| character.is_whitespace() || character == ':') {
        let digits = strip_prefix(group, "0x").unwrap_or(group);
        if let Some(stray) = digits.chars().find(|digit| !digit.is_ascii_hexdigit() && !UNKNOWN.contains(digit)) {
            return Err(format!("{stray:?} is not a hex digit"));
        }
        for start in (0..digits.len()).step_by(2) {
            let pair = digits.get(start..start + 2).ok_or("a byte has only one hex digit")?;
            bytes.push(if pair.contains(UNKNOWN) { None } else { Hex::parse(pair).next().and_then(Result::ok) });
        }
    }
    Ok(bytes)
}

/// Uppercase hex, with `unknown` for each unknown byte.
pub(super) fn marked_hex<B: Copy + Into<Option<u8>>>(bytes: &[B], separator: &str, unknown: &str) -> String {
    let pairs =
        bytes.iter().map(|&byte| byte.into().map_or_else(|| unknown.to_owned(), |byte| Hex(&[byte]).to_string()));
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
