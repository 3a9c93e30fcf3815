//! Hex typed on the command line. Unlike a log, it has no prose: every character must count.

use std::fmt;

use crate::text::{push_hex, quoted};
use crate::{Chunk, Direction};

/// A fault in a hex argument, and where it is.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ArgumentError {
    /// Which of the hex arguments, from 1.
    argument: usize,
    /// Which character of it, from 1.
    column: usize,
    message: String,
}

impl fmt::Display for ArgumentError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { argument, column, message } = self;
        write!(f, "hex argument {argument}, character {column}: {message}")
    }
}

impl std::error::Error for ArgumentError {}

/// Reads hex arguments as one stream, with a chunk for each `>` or `<` that has bytes after it.
pub fn parse_arguments(arguments: &[impl AsRef<str>]) -> Result<Vec<Chunk>, ArgumentError> {
    let arguments: Vec<&str> = arguments.iter().map(AsRef::as_ref).collect();
    let unpadded = leaves_out_zeros(&arguments);
    let chunk = |direction| Chunk { bytes: Vec::new(), direction, inherited: false, line: None };
    let mut chunks = Vec::new();
    let mut current = chunk(None);
    for (index, argument) in arguments.iter().enumerate() {
        for (start, group) in groups(argument) {
            if let Some(direction) = mark(group) {
                chunks.push(std::mem::replace(&mut current, chunk(Some(direction))));
                continue;
            }
            let digits = digits(group, unpadded).map_err(|(at, message)| ArgumentError {
                argument: index + 1,
                column: argument[..start + at].chars().count() + 1,
                message,
            })?;
            push_hex(digits, &mut current.bytes);
        }
    }
    chunks.push(current);
    chunks.retain(|chunk| !chunk.bytes.is_empty());
    Ok(chunks)
}

/// `2 0 A 20` leaves out every leading zero. In `02 00 A 20` a digit was lost.
fn leaves_out_zeros(arguments: &[&str]) -> bool {
    let all = arguments.iter().flat_map(|argument| groups(argument)).map(|(_, group)| group);
    let numbers: Vec<&str> = all.filter(|group| mark(group).is_none()).collect();
    let is_unpadded = |group: &&str| group.len() == 1 || (group.len() == 2 && !group.starts_with('0'));
    numbers.len() > 1 && numbers.iter().all(is_unpadded)
}

fn mark(group: &str) -> Option<Direction> {
    match group {
        ">" => Some(Direction::Request),
        "<" => Some(Direction::Reply),
        _ => None,
    }
}

/// The marks and groups of digits in an argument, each with its byte position.
fn groups(argument: &str) -> impl Iterator<Item = (usize, &str)> {
    let separates = |c: char| c.is_whitespace() || ":-,_[]{}\u{FEFF}".contains(c);
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + argument[end..].find(|c| !separates(c))?;
        let rest = &argument[start..];
        let ends_group = |&(at, c): &(usize, char)| {
            separates(c) || matches!(c, '<' | '>') || (at > 0 && unprefixed(&rest[at..]).is_some())
        };
        // A mark ends the group before it, and is a group of one character itself.
        let length = rest.char_indices().find(ends_group).map_or(rest.len(), |(at, _)| at.max(1));
        end = start + length;
        Some((start, &rest[..length]))
    })
}

fn unprefixed(group: &str) -> Option<&str> {
    ["0x", "0X", "\\x"].iter().find_map(|prefix| group.strip_prefix(prefix))
}

/// The digits of a group, or the position of a fault in it.
fn digits(group: &str, unpadded: bool) -> Result<&str, (usize, String)> {
    let digits = unprefixed(group).unwrap_or(group);
    let prefix = group.len() - digits.len();
    if let Some((at, stray)) = digits.char_indices().find(|(_, c)| !c.is_ascii_hexdigit()) {
        return Err((prefix + at, format!("{} is not a hex digit", quoted(&stray.to_string()))));
    }
    match digits.len() {
        0 => Err((0, format!("{} has no digits", quoted(group)))),
        1 if unpadded || prefix > 0 => Ok(digits),
        count if count % 2 == 0 => Ok(digits),
        count => Err((0, format!("{} has an odd number of hex digits ({count})", quoted(group)))),
    }
}
