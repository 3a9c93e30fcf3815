//! Turns a serial log, in whatever form it was saved, into the bytes that crossed the line.
//!
//! Nothing here knows about frames or readers. `docs/logs.md` lists the forms and the limits.
//!
//! ```text
//! encoding ─ raw binary ──────────────────────────────────────┐
//!     └─ lines ─ parser ─┬─ strace ─ escapes ─────────────────┤
//!                        ├─ table ────────────┐               ├─ events
//!                        └─ tokens ─┬─ phrase ┴─ radix ───────┤
//!                                   └─ row ─ dump ────────────┘
//! ```

mod arguments;
mod dump;
mod encoding;
mod escapes;
mod label;
mod lines;
mod parser;
mod phrase;
mod radix;
mod row;
mod runs;
mod stamps;
mod strace;
mod table;
mod tokens;
mod words;

use std::collections::VecDeque;
use std::io::{self, Read};

pub use arguments::{ArgumentError, parse_arguments};
use encoding::Decoder;

const READ_SIZE: usize = 32 * 1024;

/// Who sent some bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// From the host to the reader.
    Request,
    /// From the reader to the host.
    Reply,
}

/// Bytes that the log shows together. A frame may span chunks, and a chunk may hold many frames.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Chunk {
    /// Never empty.
    pub bytes: Vec<u8>,
    /// `None` where the log does not say.
    pub direction: Option<Direction>,
    /// Whether the direction may come from an earlier line. In a log that marks one side only, it is then a guess.
    pub inherited: bool,
    /// Counts from 1. `None` for raw binary and for arguments.
    pub line: Option<u64>,
}

/// Something that looks like data and could not be read. Bytes may be missing at this point.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    /// Counts from 1.
    pub line: u64,
    /// Holds no control characters, and does not repeat the line number.
    pub message: String,
}

/// What a log holds, in order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Event {
    /// Bytes that crossed the line.
    Chunk(Chunk),
    /// A place where bytes may be missing.
    Problem(Problem),
}

/// Reads a log as it arrives. `input` needs no buffer of its own.
pub fn read<R: Read>(input: R) -> Events<R> {
    Events { input: Some(input), buffer: vec![0; READ_SIZE], decoder: Decoder::default(), output: Output::default() }
}

/// The events of a log. A read error ends them.
#[derive(Debug)]
pub struct Events<R> {
    input: Option<R>,
    buffer: Vec<u8>,
    decoder: Decoder,
    output: Output,
}

impl<R> Events<R> {
    /// Whether `next` has to read, and so may block: the moment to flush output.
    pub fn needs_input(&self) -> bool {
        self.output.ready.is_empty()
    }
}

impl<R: Read> Iterator for Events<R> {
    type Item = io::Result<Event>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.needs_input() {
            match self.input.as_mut()?.read(&mut self.buffer) {
                Ok(0) => {
                    self.input = None;
                    self.decoder.finish(&mut self.output);
                }
                Ok(count) => self.decoder.feed(&self.buffer[..count], &mut self.output),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => {
                    self.input = None;
                    return Some(Err(error));
                }
            }
        }
        self.output.ready.pop_front().map(Ok)
    }
}

/// Where every stage puts what it has found.
#[derive(Debug, Default)]
struct Output {
    ready: VecDeque<Event>,
    /// The line that is being read.
    line: u64,
    /// Whether the bytes that are being read have no mark of their own.
    inherited: bool,
    /// How many bytes have been found.
    delivered: u64,
    /// The line of the last of them.
    last_delivery: Option<u64>,
    /// Whether bytes or a problem have been found.
    found_any: bool,
}

impl Output {
    fn push(&mut self, chunk: Chunk) {
        if !chunk.bytes.is_empty() {
            self.found_any = true;
            self.last_delivery = chunk.line;
            self.delivered += chunk.bytes.len() as u64;
            self.ready.push_back(Event::Chunk(chunk));
        }
    }

    /// A chunk of the current line.
    fn chunk(&self, direction: Option<Direction>, bytes: Vec<u8>) -> Chunk {
        Chunk { bytes, direction, inherited: self.inherited, line: Some(self.line) }
    }

    fn bytes(&mut self, direction: Option<Direction>, bytes: Vec<u8>) {
        self.push(self.chunk(direction, bytes));
    }

    fn problem(&mut self, message: impl Into<String>) {
        self.problem_at(self.line, message);
    }

    fn problem_at(&mut self, line: u64, message: impl Into<String>) {
        self.found_any = true;
        self.ready.push_back(Event::Problem(Problem { line, message: message.into() }));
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

fn is_decimal(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_hex(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// How many bytes at the start of `text` are of one kind.
fn span(text: &[u8], kind: impl Fn(&u8) -> bool) -> usize {
    text.iter().take_while(|byte| kind(byte)).count()
}
