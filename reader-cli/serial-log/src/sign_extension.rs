//! A signed `char` that was printed as an `int`: `FFFFFFAA` for the byte `AA`.

use crate::tokens::Token;

/// Cuts each such number down to its byte, and returns whether there was one.
///
/// It does nothing on a line of four-byte words, where `FFFFFFAA` is four bytes.
pub(crate) fn shorten(tokens: &mut [Token]) -> bool {
    let is_word =
        |token: &Token| token.is_number() && token.text.len() == 8 && !token.is_count() && !is_extended(token);
    if !tokens.iter().any(is_extended) || tokens.iter().any(is_word) {
        return false;
    }
    for token in tokens.iter_mut().filter(|token| is_extended(token)) {
        let extension = token.text.len() - 2;
        token.text = &token.text[extension..];
        token.start += extension;
    }
    true
}

fn is_extended(token: &Token) -> bool {
    if token.text.len() < 8 || !token.is_number() {
        return false;
    }
    // Code that pads bytes below 0x10 pads the negative ones too.
    let digits = token.text.strip_prefix('0').unwrap_or(token.text);
    let (extension, byte) = digits.split_at(digits.len() - 2);
    // An `int` has four bytes, and a `long` eight.
    matches!(digits.len(), 8 | 16)
        && extension.bytes().all(|digit| digit.eq_ignore_ascii_case(&b'F'))
        && u8::from_str_radix(byte, 16).is_ok_and(|byte| byte >= 0x80)
}
