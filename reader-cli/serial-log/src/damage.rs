//! Mistyped bytes, which must be reported and not skipped as words.

use crate::label::Label;
use crate::text::quoted;
use crate::tokens::{Kind, Token};
use crate::words::Word;

/// A mistyped byte at either end of a run.
pub(crate) fn damage_beside<'t, 'a>(before: &'t [Token<'a>], after: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    let is_content = |token: &&Token| !token.is_sign(b",-:");
    let is_damaged = |token: &&Token| token.kind == Kind::Damaged;
    let leading = before.iter().rev().take(2).find(|token| !token.is_sign(b",-")).filter(is_damaged);
    let mut following = after.iter().take(4).filter(is_content);
    let next = following.next();
    let beyond = following.next();
    let trailing = next.filter(|next| match next.kind {
        Kind::Damaged | Kind::Sign(b'?' | b'\\') => true,
        Kind::Word(Word::Other) => {
            next.text.len() <= 2 && !next.text.eq_ignore_ascii_case("ok") && beyond.is_none_or(Token::is_number)
        }
        _ => false,
    });
    leading.or(trailing).or_else(|| constant_beside(before, after))
}

/// A printable byte that is shown as itself with no quotes, as in `\x02\x00.\x03` or `<02><00>R<03>`.
pub(crate) fn character_among_bytes<'t, 'a>(data: &'t [Token<'a>], after: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    let has_no_separator =
        data.windows(2).any(|pair| pair[0].kind == Kind::Hex && pair[1].kind == Kind::Hex && !pair[1].spaced);
    if has_no_separator {
        return data.iter().find(|token| !token.is_number() && !token.is_sign(b",'\""));
    }
    let opener = data.iter().find(|token| token.is_sign(b"<[{"))?;
    let attached = &after[..after.iter().take_while(|token| !token.spaced).count()];
    let bytes_go_on = attached.windows(2).any(|pair| pair[0].kind == opener.kind && pair[1].is_number());
    // The first token closes the last byte.
    attached.get(1).filter(|_| bytes_go_on)
}

/// A name in an array, as in `{STX, 0x00, 0x01}`.
fn constant_beside<'t, 'a>(before: &'t [Token<'a>], after: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    let is_listed = before.last().is_none_or(|opener| opener.is_sign(b"[{"));
    match (before, after) {
        ([.., opener, name, comma], _) if opener.is_sign(b"[{") && name.is_word() && comma.is_sign(b",") => Some(name),
        (_, [comma, name, end, ..]) if is_listed && comma.is_sign(b",") && name.is_word() && end.is_sign(b",]}") => {
            Some(name)
        }
        _ => None,
    }
}

/// Damage so bad that no run is left: `TX: 0200018G8703`.
pub(crate) fn damage_in_prose<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    let at = tokens.iter().position(|token| token.kind == Kind::Damaged)?;
    let label = Label::of(&tokens[..at]);
    let alone = !tokens[at..].iter().any(|token| token.is_word());
    let is_long = tokens[at].text.len() >= 10;
    let stands_as_data = label.other_words == 0 || (is_long && label.ends_in(b":="));
    (stands_as_data && (alone || is_long)).then(|| &tokens[at])
}

pub(crate) fn not_a_byte(token: &Token) -> String {
    let stray = token.text.char_indices().find(|(_, character)| !character.is_ascii_hexdigit());
    match stray {
        Some((at, stray)) if token.text.len() > 16 => {
            let column = token.start + at + 1;
            format!("{} in column {column} is not a hex digit", quoted(&stray.to_string()))
        }
        _ => format!("{} is not a hex byte", quoted(token.text)),
    }
}

pub(crate) fn interrupted(token: &Token) -> String {
    format!("{} stands between bytes; start a remark with `#`", quoted(token.text))
}
