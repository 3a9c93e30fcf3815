//! Bytes that a log shows as characters in quotes, among bytes that it shows as escapes or in hex.
//!
//! Python 2 prints `['\x02', 'R', '\x03']`, and C has `{0x02, 'R', 0x03}`. On its own, `'R'` is prose and `'8'` a
//! number. So the line is rewritten before anything else reads it, to `[0x02, 0x52, 0x03]`.

use std::fmt::Write;
use std::ops::Range;

use crate::escapes::{closing_quote, has_byte_escape, spells_bytes, unescape};
use crate::label::Label;
use crate::tokens::tokenize;

#[derive(Debug, Default)]
pub(crate) struct Characters {
    /// Whether the log has had bytes in a string with no `b` before it. Plain strings may then be bytes too.
    has_plain_strings: bool,
}

/// A string in a line.
struct Quoted<'a> {
    /// With the quotes and any `b`.
    range: Range<usize>,
    content: &'a str,
    has_prefix: bool,
    /// Whether it stands alone between commas, brackets or the ends of the line.
    is_item: bool,
}

impl Characters {
    /// The line with its strings of bytes in hex, or `None` if it has none that would be missed.
    pub(crate) fn rewrite(&mut self, line: &str, in_list: bool) -> Option<String> {
        let strings = find_strings(line);
        self.has_plain_strings |=
            strings.iter().any(|string| !string.has_prefix && spells_bytes(string.content.as_bytes()));
        let data = self.select_data(line, &strings, in_list);
        let is_missed = |string: &&Quoted| !string.has_prefix && !spells_bytes(string.content.as_bytes());
        if !data.iter().any(is_missed) {
            return None;
        }

        let mut rewritten = String::new();
        let mut copied = 0;
        for string in data {
            rewritten += &line[copied..string.range.start];
            for (index, byte) in unescape(string.content).ok()?.into_iter().enumerate() {
                let separator = if index == 0 { "" } else { ", " };
                // Writing to a string cannot fail.
                let _ = write!(rewritten, "{separator}0x{byte:02X}");
            }
            copied = string.range.end;
        }
        Some(rewritten + &line[copied..])
    }

    /// The strings that are bytes, and not a label or a remark.
    fn select_data<'s, 'a>(&self, line: &str, strings: &'s [Quoted<'a>], in_list: bool) -> Vec<&'s Quoted<'a>> {
        let Some(first) = strings.first() else { return Vec::new() };
        let in_array = in_list || line[..first.range.start].contains(['[', '{']);
        let has_escapes = strings.iter().any(|string| string.is_item && has_byte_escape(string.content));
        let has_hex = in_array && line.split([',', '[', '{']).any(|item| item.trim_start().starts_with("0x"));
        let characters_are_bytes = has_escapes || has_hex || self.has_plain_strings;

        let mut data = Vec::new();
        for string in strings.iter().filter(|string| string.is_item) {
            let is_character = unescape(string.content).is_ok_and(|bytes| bytes.len() == 1);
            let follows_bytes = in_array && !data.is_empty();
            let is_plainly_bytes = string.has_prefix || has_byte_escape(string.content);
            if is_plainly_bytes || (is_character && characters_are_bytes) || follows_bytes {
                data.push(string);
            }
        }
        match strings {
            [only] if data.is_empty() && self.has_plain_strings && is_whole_entry(line, only) => vec![only],
            _ => data,
        }
    }
}

/// `RX: 'RDM810'`, but not `open('COM3')` or `error: 'timeout'`.
fn is_whole_entry(line: &str, string: &Quoted) -> bool {
    let (tokens, _) = tokenize(&line[..string.range.start], None);
    let label = Label::of(&tokens);
    label.other_words == 0 && !label.ends_in(b"(") && line[string.range.end..].trim_matches([' ', ']']).is_empty()
}

fn find_strings(line: &str) -> Vec<Quoted<'_>> {
    let mut strings = Vec::new();
    let mut from = 0;
    while let Some(offset) = line[from..].find(['\'', '"']) {
        let open = from + offset;
        from = open + 1;
        let has_prefix = line[..open].ends_with('b');
        let start = open - usize::from(has_prefix);
        let is_apostrophe = line[..start].ends_with(|character: char| character.is_alphanumeric() || character == '\\');
        if is_apostrophe {
            continue;
        }
        let Some(length) = closing_quote(&line.as_bytes()[from..], line.as_bytes()[open]) else { break };
        let content = &line[from..from + length];
        from += length + 1;

        let before = line[..start].trim_end().bytes().next_back();
        let after = line[from..].trim_start().bytes().next();
        let is_item = matches!(before, None | Some(b'[' | b'{' | b'(' | b','))
            && matches!(after, None | Some(b']' | b'}' | b')' | b','));
        strings.push(Quoted { range: start..from, content, has_prefix, is_item });
    }
    strings
}
