//! The inside of a string literal, as Python, C, Rust, JavaScript and strace write one.

use crate::text::{count_while, is_hex, push_hex, quoted};

/// The position of the quote that ends a literal. `text` starts inside it.
pub(crate) fn closing_quote(text: &[u8], quote: u8) -> Option<usize> {
    let mut at = 0;
    loop {
        match *text.get(at)? {
            b'\\' => at += 2,
            byte if byte == quote => return Some(at),
            _ => at += 1,
        }
    }
}

/// Whether a string with no `b` before it spells bytes, and not words or a Windows path.
pub(crate) fn spells_bytes(content: &[u8]) -> bool {
    if starts_with_byte_escape(content) || content.starts_with(b"\\u00") {
        return true;
    }
    !wraps_literal(content) && content.windows(2).filter(|pair| starts_with_byte_escape(pair)).count() >= 3
}

/// Whether a string is well-formed, and has an escape that gives a byte by its number.
pub(crate) fn has_byte_escape(content: &str) -> bool {
    let has_one = content.starts_with("\\u00") || content.as_bytes().windows(2).any(starts_with_byte_escape);
    has_one && !wraps_literal(content.as_bytes()) && unescape(content).is_ok()
}

/// Whether a string is a message that quotes a Python literal. That literal is read instead.
fn wraps_literal(content: &[u8]) -> bool {
    content.starts_with(b"b'") || content.windows(3).any(|text| text == b" b'")
}

fn starts_with_byte_escape(text: &[u8]) -> bool {
    matches!(text, [b'\\', b'x' | b'0'..=b'3', ..])
}

pub(crate) fn unescape(mut content: &str) -> Result<Vec<u8>, String> {
    if let Some(stray) = content.chars().find(|character| !character.is_ascii()) {
        return Err(format!("{} in a string is not one byte", quoted(&stray.to_string())));
    }
    let mut bytes = Vec::with_capacity(content.len() / 4);
    loop {
        let (plain, escape) = content.split_at(count_while(content.as_bytes(), |&byte| byte != b'\\'));
        bytes.extend(plain.as_bytes());
        if escape.is_empty() {
            return Ok(bytes);
        }
        let length = push_escape(&escape[1..], &mut bytes)
            .ok_or_else(|| format!("{} is not an escape for a byte", quoted(escape.get(..4).unwrap_or(escape))))?;
        content = &escape[1 + length..];
    }
}

/// Appends the byte that the text after a backslash stands for, and returns how long that text is.
fn push_escape(escape: &str, bytes: &mut Vec<u8>) -> Option<usize> {
    let byte = match *escape.as_bytes().first()? {
        b'x' | b'u' => {
            let rest = escape.strip_prefix('x').or(escape.strip_prefix("u00"))?;
            push_hex(rest.get(..2).filter(|digits| is_hex(digits))?, bytes);
            return Some(escape.len() - rest.len() + 2);
        }
        b'0'..=b'7' => {
            let length = escape.bytes().take(3).take_while(|b| matches!(b, b'0'..=b'7')).count();
            bytes.push(u8::from_str_radix(&escape[..length], 8).ok()?);
            return Some(length);
        }
        b'a' => 0x07,
        b'b' => 0x08,
        b't' => b'\t',
        b'n' => b'\n',
        b'v' => 0x0B,
        b'f' => 0x0C,
        b'r' => b'\r',
        b'e' => 0x1B,
        itself @ (b'\\' | b'\'' | b'"' | b'?' | b'/') => itself,
        _ => return None,
    };
    bytes.push(byte);
    Some(1)
}
