//! Takes out of a line what only affects how it looks: colour codes, typographic variants, and its code page.

use std::borrow::Cow;
use std::str::Chars;

use crate::encoding::is_binary;

/// The line without colour codes and typographic variants, or `None` if it holds binary bytes.
pub(crate) fn clean(line: &[u8]) -> Option<Cow<'_, str>> {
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
            '\x1B' => skip_escape_sequence(&mut characters),
            // A backspace.
            '\x08' => drop(cleaned.pop()),
            '\0'..='\x1F' if is_binary(character as u8) => return None,
            // Characters with no width.
            '\u{FEFF}' | '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' => {}
            '\u{2010}'..='\u{2015}' | '\u{2212}' => cleaned.push('-'),
            '‘' | '’' => cleaned.push('\''),
            '“' | '”' => cleaned.push('"'),
            '【' => cleaned.push('['),
            '】' => cleaned.push(']'),
            '…' => cleaned.push_str("..."),
            // The wide forms of ASCII, in the same order.
            '！'..='～' => cleaned.extend(char::from_u32(u32::from(character) - u32::from('！') + u32::from('!'))),
            _ if character.is_whitespace() || character.is_control() => cleaned.push(' '),
            _ => cleaned.push(character),
        }
    }
    Some(cleaned.into())
}

/// Skips what follows an ESC: a colour or cursor code, a window title, or a choice of character set.
fn skip_escape_sequence(characters: &mut Chars) {
    match characters.next() {
        Some('[') => characters.find(|character| matches!(character, '@'..='~')),
        Some(']') => characters.find(|character| matches!(character, '\x07' | '\\')),
        Some('(') => characters.next(),
        _ => None,
    };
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
            // GBK's wide forms of ASCII.
            [0xA3, wide @ 0xA1..=0xFE, ..] => ((wide - 0x80).into(), 2),
            [lead @ 0xA1..=0xFE, trail @ 0xA1..=0xFE, ..] => {
                let code = u16::from_be_bytes([lead, trail]);
                // GBK's symbols come before its letters.
                let other = if lead < 0xB0 { char::REPLACEMENT_CHARACTER } else { SOME_LETTER };
                let known = GBK.iter().find(|(known_code, _)| *known_code == code);
                (known.map_or(other, |&(_, character)| character), 2)
            }
            // Windows-1252.
            [0x85, ..] => ('…', 1),
            [0x96 | 0x97, ..] => ('-', 1),
            [byte @ 0xA0..=0xFF, ..] => (byte.into(), 1),
            [_, ..] => (char::REPLACEMENT_CHARACTER, 1),
        };
        text.push(character);
        line = &line[length..];
    }
}
