//! Finds the numbers of a line that stand together, and weighs whether they look like bytes.

use std::ops::Range;

use super::is_decimal;
use super::tokens::{Kind, Token};
use super::words::Word;

/// Numbers with only separators between them.
#[derive(Debug)]
pub(super) struct Run {
    /// From the first number to the last, as positions among the line's tokens.
    pub(super) range: Range<usize>,
    pub(super) numbers: usize,
    /// How many of the numbers have two digits.
    pub(super) pairs: usize,
    /// Whether it is data whatever stands around it.
    pub(super) solid: bool,
}

pub(super) fn find_runs(tokens: &[Token]) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut at = 0;
    while at < tokens.len() {
        if !tokens[at].is_number() || is_labelling(tokens, at) {
            at += 1;
            continue;
        }
        let (mut last, mut numbers) = (at, 1);
        while let Some(next) = next_number(tokens, last) {
            (last, numbers) = (next, numbers + 1);
        }
        if numbers > 1 && is_lead_in(tokens, at..last + 1) {
            runs.push(weigh(tokens, at..at + 1));
            at = next_number(tokens, at).unwrap_or(last);
        }
        runs.push(weigh(tokens, at..last + 1));
        at = last + 1;
    }
    runs
}

/// The number after the one at `at`, if only a separator lies between them.
fn next_number(tokens: &[Token], at: usize) -> Option<usize> {
    let after = &tokens[at + 1..];
    let length = after.iter().take(6).position(|token| !matches!(token.kind, Kind::Sign(_)))?;
    let (gap, next) = (&after[..length], &after[length]);
    let separates = match gap {
        [] => true,
        [sign] if sign.is_sign(b":./%_") => !sign.spaced && !next.spaced,
        [sign] if sign.is_sign(b"-") => sign.spaced == next.spaced || next.is_count(),
        [sign] => sign.is_sign(b",;|"),
        // `[02][00]`, but not the count in `[6] [02 00]`.
        [close, open] if close.is_sign(b"]>}") && open.is_sign(b"[<{") => {
            tokens[at].text.len() == 2 && after.get(3).is_some_and(|end| end.kind == close.kind)
        }
        _ => gap.iter().all(|sign| sign.is_sign(b",;-'\"")),
    };
    let next_at = at + 1 + length;
    (separates && next.is_number() && !is_labelling(tokens, next_at)).then_some(next_at)
}

/// `6` in `6 bytes`, `len=6` or `6: 02 00`.
fn is_labelling(tokens: &[Token], at: usize) -> bool {
    let (before, after) = (&tokens[..at], &tokens[at + 1..]);
    let is = |token: &Token, word| token.kind == Kind::Word(word);
    match (before, after) {
        (_, [colon, next, ..]) if colon.is_sign(b":") && !colon.spaced && next.spaced => true,
        (_, [unit, ..]) if is(unit, Word::Unit) => tokens[at].is_count(),
        ([.., key], _) if is(key, Word::Count) || key.is_sign(b"#") => is_decimal(tokens[at].text),
        ([.., key, sign], _) if sign.is_sign(b"=") => {
            matches!(key.kind, Kind::Word(Word::Count | Word::From | Word::To))
        }
        ([.., key, sign], _) if sign.is_sign(b":") => is(key, Word::Count) && tokens[at].is_count(),
        _ => false,
    }
}

/// Whether the first number of a run is a count, an index or a tick count.
fn is_lead_in(tokens: &[Token], range: Range<usize>) -> bool {
    let before = tokens[..range.start].last();
    let [first, second, ..] = &tokens[range.clone()] else { return false };
    let rest = || tokens[range.start + 1..range.end].iter().filter(|token| token.is_number());
    if first.text == "a" {
        return before.is_some_and(|word| matches!(word.kind, Kind::Word(_))) && rest().any(Token::is_padded);
    }
    let width = first.text.len();
    if !first.is_count() {
        let is_counter = before.is_none() && width >= 4 && first.text.starts_with("000") && is_decimal(first.text);
        return is_counter && rest().count() >= 3 && rest().all(|number| number.text.len() == 2);
    }
    if second.kind == Kind::Hex {
        return rest().all(|number| number.kind == Kind::Hex);
    }
    if matches!(width, 10 | 13) && first.text.starts_with('1') && rest().all(|n| n.text.len() != width) {
        return true; // Unix time.
    }
    let unspaced = rest().all(|number| number.text.len() >= 8 && number.text.len() > width);
    if !(unspaced || rest().all(|number| number.text.len() == 2) && rest().any(Token::is_padded)) {
        return false;
    }
    let count = rest().map(|number| number.text.len() / 2).sum::<usize>();
    let own_column = if second.is_number() {
        second.tabbed && !tokens[range.start + 2..range.end].iter().any(|token| token.tabbed)
            || width != 2 && second.start > first.start + width + 1
    } else {
        second.is_sign(b",;|") && tokens[range.start + 2..range.end].iter().all(|t| t.kind != second.kind)
    };
    let is_year = width == 4 && first.text.starts_with("20") && before.is_some_and(|time| time.kind == Kind::Stamp);
    count >= 3
        && (own_column
            || is_year
            || width != 2 && first.text.parse() == Ok(count)
            || width != 2 && before.is_some_and(|sign| sign.is_sign(b"="))
            || width > 2 && before.is_none())
}

fn weigh(tokens: &[Token], range: Range<usize>) -> Run {
    let (mut numbers, mut pairs, mut bytes, mut widest) = (0, 0, 0, 0);
    let (mut padded, mut digit, mut letter) = (false, false, false);
    for token in tokens[range.clone()].iter().filter(|token| token.is_number()) {
        let width = token.text.len();
        numbers += 1;
        pairs += usize::from(width == 2 || token.kind == Kind::Hex && width == 1);
        bytes += width.div_ceil(2);
        widest = widest.max(width);
        padded |= token.kind == Kind::Hex || token.is_padded();
        if !padded {
            digit |= token.text.bytes().any(|byte| byte.is_ascii_digit());
            letter |= !is_decimal(token.text);
        }
    }
    let (before, after) = (tokens[..range.start].last(), tokens.get(range.end));
    let in_sentence = before.is_some_and(|word| word.kind == Kind::Word(Word::Other));
    let in_brackets = before.is_some_and(|sign| sign.is_sign(b"[{"));
    let looks_hex = padded || letter && (digit || pairs == numbers);
    let stamps_what_follows = after.is_some_and(|next| next.kind == Kind::Stamp) && numbers <= 3
        || numbers == 1
            && is_decimal(tokens[range.start].text)
            && !tokens[..range.start].iter().rev().take(4).any(Token::is_mark)
            && after.is_some_and(|next| next.is_mark() || next.is_sign(b"]"))
            && tokens[range.end..].iter().take(8).any(Token::is_number);
    let solid = match widest {
        _ if stamps_what_follows || is_clock(&tokens[range.clone()]) => false,
        _ if looks_hex && pairs >= if in_sentence { 4 } else { 3 } => true,
        ..=3 => numbers >= 6 && widest > 1 || in_brackets && numbers >= 3,
        _ => looks_hex && bytes >= 5 && (padded || widest >= 8 || numbers >= 4),
    };
    Run { range, numbers, pairs, solid }
}

/// `10:03:01` or `25-02-03`.
pub(super) fn is_clock(run: &[Token]) -> bool {
    matches!(run.len(), 3 | 5)
        && run.iter().all(|token| match token.kind {
            Kind::Number => token.text.len() == 2 && is_decimal(token.text),
            _ => token.is_sign(b":-."),
        })
        && !run[1..].iter().any(|token| token.spaced)
}
