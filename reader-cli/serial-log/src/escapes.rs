//! The inside of a string literal, as Python, C, Rust, JavaScript and strace write one.

use super::{is_hex, push_hex, quoted, span};

/// The position of the quote that ends a literal. `text` starts inside it.
pub(super) fn closing_quote(text: &[u8], quote: u8) -> Option<usize> {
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
pub(super) fn spells_bytes(content: &[u8]) -> bool {
    let is_escape = |pair: &[u8]| matches!(pair, [b'\\', b'x' | b'0'..=b'3', ..]);
    let wraps_literal = content.starts_with(b"b'") || content.windows(3).any(|text| text == b" b'");
    is_escape(content)
        || content.starts_with(b"\\u00")
        || !wraps_literal && content.windows(2).filter(|pair| is_escape(pair)).nth(2).is_some()
}

pub(super) fn unescape(mut content: &str) -> Result<Vec<u8>, String> {
    if let Some(stray) = content.chars().find(|character| !character.is_ascii()) {
        return Err(format!("{} in a string is not one byte", quoted(&stray.to_string())));
    }
    let mut bytes = Vec::with_capacity(content.len() / 4);
    loop {
        let (plain, escape) = content.split_at(span(content.as_bytes(), |&byte| byte != b'\\'));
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
