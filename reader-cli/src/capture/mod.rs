//! Turns a serial log, in whatever form it was saved, into the bytes that crossed the line.
//!
//! Nothing here knows about frames, and nothing here names the rest of the crate: a fuzz target
//! includes this module by path. `docs/logs.md` lists the forms and the limits.

mod arguments;

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

pub(crate) use arguments::parse_arguments;

/// Who sent some bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    /// From the host to the reader.
    Request,
    /// From the reader to the host.
    Reply,
}

/// Bytes that the log shows together. A frame may span chunks, and a chunk may hold many frames.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Chunk {
    /// Never empty.
    pub(crate) bytes: Vec<u8>,
    /// `None` where the log does not say.
    pub(crate) direction: Option<Direction>,
    /// Counts from 1. `None` for raw binary and for arguments.
    pub(crate) line: Option<u64>,
}

/// Something that looks like data and could not be read. Bytes may be missing at this point.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Problem {
    /// Counts from 1.
    pub(crate) line: u64,
    /// Holds no control characters, and does not repeat the line number.
    pub(crate) message: String,
}

/// What a log holds, in order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Event {
    Chunk(Chunk),
    Problem(Problem),
}

/// Reads a log as it arrives. `input` needs no buffer of its own.
pub(crate) fn read<R: Read>(input: R) -> Events<R> {
    Events { input: BufReader::new(input), line: 0, ready: VecDeque::new() }
}

/// The events of a log.
#[derive(Debug)]
pub(crate) struct Events<R> {
    input: BufReader<R>,
    line: u64,
    ready: VecDeque<Event>,
}

impl<R> Events<R> {
    /// Whether `next` has to read, and so may block: the moment to flush output.
    pub(crate) fn needs_input(&self) -> bool {
        self.ready.is_empty()
    }
}

impl<R: Read> Iterator for Events<R> {
    type Item = io::Result<Event>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            let mut text = String::new();
            match self.input.read_line(&mut text) {
                Ok(0) => return None,
                Ok(_) => self.line += 1,
                Err(error) => return Some(Err(error)),
            }
            let line = self.line;
            match parse_arguments(&[text.split('#').next().unwrap_or_default()]) {
                Ok(chunks) => {
                    self.ready.extend(chunks.into_iter().map(|chunk| Event::Chunk(Chunk { line: Some(line), ..chunk })))
                }
                Err(error) => self.ready.push_back(Event::Problem(Problem { line, message: error.to_string() })),
            }
        }
        self.ready.pop_front().map(Ok)
    }
}

/// The start of `text` in quotes, safe to print.
fn quoted(text: &str) -> String {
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

/// The value of a hex digit.
fn nibble(digit: u8) -> u8 {
    (digit & 0x0F) + 9 * (digit >> 6 & 1)
}

/// Appends the bytes that hex digits spell. With an odd count, the first digit is a byte.
fn push_hex(digits: &str, bytes: &mut Vec<u8>) {
    let (single, pairs) = digits.as_bytes().as_rchunks();
    bytes.extend(single.iter().map(|&digit| nibble(digit)));
    bytes.extend(pairs.iter().map(|&[high, low]| nibble(high) << 4 | nibble(low)));
}
