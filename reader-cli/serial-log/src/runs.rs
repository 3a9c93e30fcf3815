//! Finds the numbers of a line that stand together, and weighs whether they look like bytes.
//!
//! A run grows for as long as only a separator stands before the next number. A first number that is a count, an index
//! or a time is then split off. What is left is data if it has too many numbers that look like bytes to be anything
//! else; a shorter run is left for `phrase` to judge by its place.

use std::ops::Range;

use crate::text::is_decimal;
use crate::tokens::{Kind, Token};
use crate::words::Word;

/// Numbers with only separators between them.
#[derive(Debug)]
pub(crate) struct Run {
    /// From the first number to the last, as positions among the line's tokens.
    pub(crate) range: Range<usize>,
    pub(crate) numbers: usize,
    /// How many of the numbers have two digits.
    pub(crate) pairs: usize,
    /// Whether it is data whatever stands around it.
    pub(crate) is_data: bool,
}

pub(crate) fn find_runs(tokens: &[Token]) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut at = 0;
    while at < tokens.len() {
        if !tokens[at].is_number() || is_labelling(tokens, at) {
            at += 1;
            continue;
        }
        let mut last = at;
        while let Some(next) = next_number(tokens, last) {
            last = next;
        }
        if last > at && starts_with_counter(tokens, at..last + 1) {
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
    let gap = &after[..length];
    let next = &after[length];
    let separates = match gap {
        [] => true,
        [sign] if sign.is_sign(b":./%_") => !sign.spaced && !next.spaced,
        // `02-00`, `02 - 00`, or the minus sign in `2 -122`.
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
    let is = |token: &Token, word| token.kind == Kind::Word(word);
    match (&tokens[..at], &tokens[at + 1..]) {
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

/// Whether the first number of a run is no byte, but a count, an index, a tick count or a year.
fn starts_with_counter(tokens: &[Token], range: Range<usize>) -> bool {
    let before = tokens[..range.start].last();
    let run = &tokens[range];
    let [first, second, ..] = run else { return false };
    let width = first.text.len();
    let others = || run[1..].iter().filter(|token| token.is_number());
    let others_are_pairs = || others().all(|number| number.text.len() == 2);

    // The article in `we saw a 02 00`.
    if first.text == "a" {
        return before.is_some_and(Token::is_word) && others().any(Token::is_padded);
    }
    // `000012 02 00 01`
    if !first.is_count() {
        let is_padded_index = before.is_none() && width >= 4 && first.text.starts_with("000") && is_decimal(first.text);
        return is_padded_index && others().count() >= 3 && others_are_pairs();
    }
    // `12 0x02 0x00`
    if second.kind == Kind::Hex {
        return others().all(|number| number.kind == Kind::Hex);
    }
    let is_unix_time = matches!(width, 10 | 13) && first.text.starts_with('1');
    if is_unix_time && others().all(|number| number.text.len() != width) {
        return true;
    }

    // Any other is a counter only before three or more bytes that are plainly hex.
    let others_are_unspaced = others().all(|number| number.text.len() >= 8 && number.text.len() > width);
    let others_are_hex = others_are_unspaced || (others_are_pairs() && others().any(Token::is_padded));
    let byte_count: usize = others().map(|number| number.text.len() / 2).sum();
    if !others_are_hex || byte_count < 3 {
        return false;
    }
    if has_own_column(run) {
        return true;
    }
    // With two digits it could be a byte like the others.
    let is_year = width == 4 && first.text.starts_with("20") && before.is_some_and(|time| time.kind == Kind::Stamp);
    let counts_the_bytes = first.text.parse() == Ok(byte_count);
    let is_assigned = before.is_some_and(|sign| sign.is_sign(b"="));
    let starts_line = width > 2 && before.is_none();
    width != 2 && (is_year || counts_the_bytes || is_assigned || starts_line)
}

/// Whether the first number of a run is set apart in another way than the others are from each other.
fn has_own_column(run: &[Token]) -> bool {
    let [first, second, rest @ ..] = run else { return false };
    if !second.is_number() {
        return second.is_sign(b",;|") && rest.iter().all(|token| token.kind != second.kind);
    }
    let has_only_tab = second.tabbed && !rest.iter().any(|token| token.tabbed);
    let has_wide_gap = second.start > first.start + first.text.len() + 1;
    has_only_tab || (has_wide_gap && first.text.len() != 2)
}

/// What the numbers of a run look like.
#[derive(Default)]
struct Looks {
    numbers: usize,
    pairs: usize,
    bytes: usize,
    /// The most digits in a number.
    widest: usize,
    /// Whether a number has a leading zero or `0x`.
    is_padded: bool,
    has_digit: bool,
    has_letter: bool,
}

impl Looks {
    fn of(run: &[Token]) -> Self {
        let mut looks = Self::default();
        for number in run.iter().filter(|token| token.is_number()) {
            let width = number.text.len();
            looks.numbers += 1;
            looks.pairs += usize::from(width == 2 || (width == 1 && number.kind == Kind::Hex));
            looks.bytes += width.div_ceil(2);
            looks.widest = looks.widest.max(width);
            looks.is_padded |= number.kind == Kind::Hex || number.is_padded();
            // Padding alone proves hex, which saves looking at the digits of most numbers.
            if !looks.is_padded {
                looks.has_digit |= number.text.bytes().any(|byte| byte.is_ascii_digit());
                looks.has_letter |= !is_decimal(number.text);
            }
        }
        looks
    }

    /// Letters alone may be words, unless they come in pairs.
    fn is_hex(&self) -> bool {
        self.is_padded || (self.has_letter && (self.has_digit || self.pairs == self.numbers))
    }

    /// Whether there are too many such numbers to be anything but bytes. `before` is the token before them.
    fn proves_data(&self, before: Option<&Token>) -> bool {
        let least_pairs = if before.is_some_and(Token::is_other_word) { 4 } else { 3 };
        if self.is_hex() && self.pairs >= least_pairs {
            return true;
        }
        // A byte in each number, perhaps in decimal.
        if self.widest <= 3 {
            let in_brackets = before.is_some_and(|sign| sign.is_sign(b"[{"));
            return (self.numbers >= 6 && self.widest > 1) || (in_brackets && self.numbers >= 3);
        }
        // Several bytes in each.
        self.is_hex() && self.bytes >= 5 && (self.is_padded || self.widest >= 8 || self.numbers >= 4)
    }
}

fn weigh(tokens: &[Token], range: Range<usize>) -> Run {
    let run = &tokens[range.clone()];
    let looks = Looks::of(run);
    let is_data = looks.proves_data(tokens[..range.start].last())
        && !is_clock(run)
        && !dates_what_follows(tokens, range.clone(), looks.numbers);
    Run { range, numbers: looks.numbers, pairs: looks.pairs, is_data }
}

/// Whether a run is the date before a time, or a tick count before a mark, as in `[0000012345] TX 02 00`.
fn dates_what_follows(tokens: &[Token], range: Range<usize>, numbers: usize) -> bool {
    let after = &tokens[range.end..];
    let Some(next) = after.first() else { return false };
    if next.kind == Kind::Stamp {
        return numbers <= 3;
    }
    let is_lone_decimal = numbers == 1 && is_decimal(tokens[range.start].text);
    let follows_mark = tokens[..range.start].iter().rev().take(4).any(Token::is_mark);
    let bytes_follow = after.iter().take(8).any(Token::is_number);
    is_lone_decimal && !follows_mark && (next.is_mark() || next.is_sign(b"]")) && bytes_follow
}

/// `10:03:01` or `25-02-03`.
pub(crate) fn is_clock(run: &[Token]) -> bool {
    matches!(run.len(), 3 | 5)
        && run.iter().all(|token| match token.kind {
            Kind::Number => token.text.len() == 2 && is_decimal(token.text),
            _ => token.is_sign(b":-."),
        })
        && !run[1..].iter().any(|token| token.spaced)
}
