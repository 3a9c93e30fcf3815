//! Cuts text into lines of bounded length, and takes out what only affects how they look.

use std::borrow::Cow;

use super::encoding::is_binary;
use super::parser::{Line, Parser};
use super::{Output, span};

/// A longer line is read in parts.
const LONGEST: usize = 64 * 1024;

#[derive(Debug, Default)]
pub(super) struct Lines {
    parser: Parser,
    pending: Vec<u8>,
    lines_done: u64,
    after_return: bool,
    resumed: bool,
}

impl Lines {
    pub(super) fn feed(&mut self, mut input: &[u8], output: &mut Output) {
        while let Some(&first) = input.first() {
            if std::mem::take(&mut self.after_return) && first == b'\n' {
                input = &input[1..];
                continue;
            }
            let room = input.len().min(LONGEST - self.pending.len());
            let length = span(&input[..room], |byte| !matches!(byte, b'\r' | b'\n'));
            self.pending.extend_from_slice(&input[..length]);
            if length < room {
                self.after_return = input[length] == b'\r';
                self.deliver(self.pending.len(), output);
                input = &input[length + 1..];
            } else {
                input = &input[length..];
                if self.pending.len() == LONGEST {
                    self.deliver(cut(&self.pending), output);
                }
            }
        }
    }

    pub(super) fn finish(&mut self, output: &mut Output) {
        if !self.pending.is_empty() {
            self.deliver(self.pending.len(), output);
        }
        self.parser.finish(output);
    }

    fn deliver(&mut self, length: usize, output: &mut Output) {
        let partial = length < self.pending.len();
        output.line = self.lines_done + 1;
        match clean(&self.pending[..length]) {
            Some(text) => {
                self.parser.read(Line { text: &text, resumed: self.resumed, partial }, output);
            }
            None => self.parser.reject("binary bytes in a text log".to_owned(), output),
        }
        self.pending.drain(..length);
        self.resumed = partial;
        self.lines_done += u64::from(!partial);
    }
}

/// Where to part an overlong line so that no number or escape is cut in two.
fn cut(line: &[u8]) -> usize {
    let end = line.len() - 32;
    let start = end - 1024;
    // A mark stays with its bytes.
    let starts_entry = |text: &[u8]| matches!(text, [b' ', b'<' | b'>', _] | [b' ' | b'[', b'T' | b'R', b'X']);
    if let Some(at) = line[start..].windows(3).rposition(starts_entry) {
        return start + at + 1;
    }
    let last = |wanted: &[u8]| line[start..end].iter().rposition(|byte| wanted.contains(byte));
    if let Some(at) = [&b","[..], b" \t", b";:-]>}"].into_iter().find_map(last) {
        return start + at + 1;
    }
    let trailing = |end: usize, kind: fn(&u8) -> bool| line[..end].iter().rev().take_while(|byte| kind(byte)).count();
    match (last(b"\\"), last(b"xX")) {
        // Backslashes pair up from the first of their run.
        (Some(at), _) => start + at - trailing(start + at, |&byte| byte == b'\\') % 2,
        (None, Some(at)) => start + at - 1,
        (None, None) => end - trailing(end, u8::is_ascii_hexdigit) % 2,
    }
}

/// The line without colour codes and typographic variants, or `None` if it holds binary bytes.
fn clean(line: &[u8]) -> Option<Cow<'_, str>> {
    let text = match str::from_utf8(line) {
        // A fold, unlike `all`, is vectorised.
        Ok(text) if line.iter().fold(true, |plain, byte| plain & matches!(byte, b' '..=b'~')) => {
            return Some(text.into());
        }
        Ok(text) => Cow::from(text),
        Err(_) => from_code_page(line).into(),
    };
    let mut cleaned = String::with_capacity(text.len());
    let mut characters = text.trim_matches('\0').chars();
    while let Some(character) = characters.next() {
        match character {
            '\t' | ' '..='~' => cleaned.push(character),
            '\x1B' => {
                match characters.next() {
                    Some('[') => characters.find(|c| matches!(c, '@'..='~')),
                    Some(']') => characters.find(|c| matches!(c, '\x07' | '\\')),
                    Some('(') => characters.next(),
                    _ => None,
                };
            }
            '\x08' => drop(cleaned.pop()),
            '\0'..='\x1F' if is_binary(character as u8) => return None,
            '\u{FEFF}' | '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' => {}
            '\u{2010}'..='\u{2015}' | '\u{2212}' => cleaned.push('-'),
            '‘' | '’' => cleaned.push('\''),
            '“' | '”' => cleaned.push('"'),
            '【' => cleaned.push('['),
            '】' => cleaned.push(']'),
            '…' => cleaned.push_str("..."),
            '\u{FF01}'..='\u{FF5E}' => cleaned.extend(char::from_u32(character as u32 - 0xFEE0)),
            _ if character.is_whitespace() || character.is_control() => cleaned.push(' '),
            _ => cleaned.push(character),
        }
    }
    Some(cleaned.into())
}

/// The GBK characters that mean something in a log.
#[rustfmt::skip]
const GBK: [(u16, char); 30] = [
    (0xA1A1, ' '), (0xA1AD, '…'), (0xA1BE, '【'), (0xA1BF, '】'), (0xA1FA, '→'), (0xA1FB, '←'),
    (0xB7A2, '发'), (0xCBCD, '送'), (0xBDD3, '接'), (0xCAD5, '收'), (0xB5BD, '到'), (0xC7EB, '请'),
    (0xC7F3, '求'), (0xCFEC, '响'), (0xD3A6, '应'), (0xB4F0, '答'), (0xB7B5, '返'), (0xBBD8, '回'),
    (0xB8B4, '复'), (0xCAFD, '数'), (0xBEDD, '据'), (0xC3FC, '命'), (0xC1EE, '令'), (0xD6A1, '帧'),
    (0xD7D6, '字'), (0xBDDA, '节'), (0xB3A4, '长'), (0xB6C8, '度'), (0xB6C1, '读'), (0xD0B4, '写'),
];

/// Reads GBK or a Western code page. Only ASCII and the marks matter, so the rest is a stand-in.
fn from_code_page(mut line: &[u8]) -> String {
    const SOME_LETTER: char = '某';
    let mut text = String::with_capacity(line.len());
    loop {
        let (character, length) = match *line {
            [] => return text,
            [byte @ ..0x80, ..] => (byte.into(), 1),
            [0xEF, 0xBB, 0xBF, ..] => ('\u{FEFF}', 3),
            [0xA3, wide @ 0xA1..=0xFE, ..] => ((wide - 0x80).into(), 2),
            [lead @ 0xA1..=0xFE, trail @ 0xA1..=0xFE, ..] => {
                let code = u16::from_be_bytes([lead, trail]);
                let other = if lead < 0xB0 { char::REPLACEMENT_CHARACTER } else { SOME_LETTER };
                (GBK.iter().find(|known| known.0 == code).map_or(other, |known| known.1), 2)
            }
            [0x85, ..] => ('…', 1),
            [0x96 | 0x97, ..] => ('-', 1),
            [byte @ 0xA0..=0xFF, ..] => (byte.into(), 1),
            [_, ..] => (char::REPLACEMENT_CHARACTER, 1),
        };
        text.push(character);
        line = &line[length..];
    }
}
