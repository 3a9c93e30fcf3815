//! Small things about text that every stage needs.

/// The start of `text` in quotes, safe to print.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 24;
    let mut shown = String::from('`');
    for character in text.chars().take(SHOWN) {
        match character {
            ' '..='~' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    if text.chars().nth(SHOWN).is_some() {
        shown.push_str("...");
    }
    shown + "`"
}

/// Appends the bytes that hex digits spell. With an odd count, the first digit is a byte.
pub(crate) fn push_hex(digits: &str, bytes: &mut Vec<u8>) {
    let value = |digit: u8| char::from(digit).to_digit(16).unwrap_or_default() as u8;
    let (single, pairs) = digits.as_bytes().as_rchunks();
    bytes.extend(single.iter().map(|&digit| value(digit)));
    bytes.extend(pairs.iter().map(|&[high, low]| value(high) * 16 + value(low)));
}

pub(crate) fn is_decimal(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(crate) fn is_hex(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// How many bytes at the start of `text` are of one kind.
pub(crate) fn count_while(text: &[u8], kind: impl Fn(&u8) -> bool) -> usize {
    text.iter().take_while(|byte| kind(byte)).count()
}
