//! Dates, times and fractions, whose digits would otherwise pass for hex.
//!
//! Each private function reads something at the start of `text`, and returns what follows it.

use std::ops::RangeInclusive;

use crate::text::count_while;

/// The length of the stamp that `text` starts with.
pub(crate) fn stamp_length(text: &[u8]) -> Option<usize> {
    let separator = *text.get(count_while(text, u8::is_ascii_digit))?;
    let rest = match separator {
        b':' => time(text)?,
        b'-' | b'/' => date(text, separator)?,
        b'.' => fraction(text)?,
        b'T' => field(digits(text, 8..=8)?, b"T", 6..=6)?,
        _ => return None,
    };
    // `02:00:01` with nothing after it may as well be the end of a frame.
    let length = text.len() - rest.len();
    let may_be_bytes = separator != b'/' && is_joined_pairs(&text[..length], separator);
    let is_short_and_followed = length <= "10:03:01".len() && !rest.trim_ascii().is_empty();
    (!may_be_bytes || is_short_and_followed).then_some(length)
}

fn is_joined_pairs(text: &[u8], separator: u8) -> bool {
    text.split(|&byte| byte == separator).all(|group| group.len() == 2)
}

fn digits(text: &[u8], count: RangeInclusive<usize>) -> Option<&[u8]> {
    let found = text.iter().take(count.end() + 1).take_while(|byte| byte.is_ascii_digit()).count();
    count.contains(&found).then(|| &text[found..])
}

/// A separator, then digits.
fn field<'a>(text: &'a [u8], after: &[u8], count: RangeInclusive<usize>) -> Option<&'a [u8]> {
    let (first, rest) = text.split_first()?;
    digits(rest, count).filter(|_| after.contains(first))
}

/// `rest`, unless it goes on as joined bytes do.
fn ended(rest: &[u8], separator: u8) -> Option<&[u8]> {
    let goes_on = match rest {
        [next, group @ ..] if *next == separator => {
            count_while(group, u8::is_ascii_hexdigit) == count_while(group, u8::is_ascii_alphanumeric)
                && group.first().is_some_and(u8::is_ascii_hexdigit)
        }
        [next, ..] => next.is_ascii_hexdigit(),
        [] => false,
    };
    (!goes_on).then_some(rest)
}

fn time(text: &[u8]) -> Option<&[u8]> {
    let rest = field(digits(text, 1..=2)?, b":", 2..=2)?;
    let rest = field(rest, b":", 2..=2).unwrap_or(rest);
    let fraction = field(rest, b".", 1..=9).or_else(|| field(rest, b",:", 3..=3));
    let rest = fraction.or_else(|| ended(rest, b':'))?;
    let zone = field(rest, b"+", 2..=4)
        .or_else(|| field(rest, b"-", 4..=4))
        .or_else(|| field(rest, b"-", 2..=2).filter(|minutes| minutes.starts_with(b":")));
    Some(match zone {
        Some(rest) => field(rest, b":", 2..=2).unwrap_or(rest),
        None => rest.strip_prefix(b"Z").unwrap_or(rest),
    })
}

fn date(text: &[u8], separator: u8) -> Option<&[u8]> {
    let rest = field(digits(text, 1..=4)?, &[separator], 1..=2)?;
    let rest = field(rest, &[separator], 1..=4).unwrap_or(rest);
    match rest {
        [b'T' | b'_' | b'-', clock @ ..] if time(clock).is_some() => time(clock),
        _ => ended(rest, separator),
    }
}

/// Seconds, a date with dots, a version or an IP address.
fn fraction(text: &[u8]) -> Option<&[u8]> {
    let mut rest = field(digits(text, 1..=20)?, b".", 1..=20)?;
    for _ in 0..2 {
        rest = field(rest, b".", 1..=4).unwrap_or(rest);
    }
    match rest {
        [b'e' | b'E', exponent @ ..] => field(exponent, b"+-", 1..=3),
        _ => ended(rest, b'.'),
    }
}
