//! Turns a serial log, in whatever form it was saved, into the bytes that crossed the line.
//!
//! ```
//! use serial_log::{Direction, Event};
//!
//! let log = "Door 3\n10:03:01 TX: 02 00 01\n";
//! for event in serial_log::read(log.as_bytes()) {
//!     match event? {
//!         Event::Chunk(chunk) => assert_eq!((chunk.direction, chunk.bytes), (Some(Direction::Request), vec![2, 0, 1])),
//!         Event::Problem(problem) => eprintln!("line {}: {}", problem.line, problem.message),
//!     }
//! }
//! # Ok::<(), std::io::Error>(())
//! ```
//!
//! It knows nothing of frames or readers, and reads as the input arrives, in memory that does not grow.
//!
//! # How it works
//!
//! No form is chosen for the log as a whole. `encoding` tells text from raw bytes, `lines` cuts the text, and `parser`
//! offers each line to these in turn, until one takes it:
//!
//! | Module | Takes | Helped by |
//! | --- | --- | --- |
//! | `strace` | `write(3, "\2\0", 2) = 2` | `escapes` |
//! | `table` | `0.1,TX,0x02` | `radix` |
//! | `hex_dump` | `00000010: 0200 0186  ....` | `row` |
//! | `phrase` | `10:03:01 TX: 02 00 01 (3 bytes)`, and all else | `tokens`, `runs`, `label`, `radix` |
//!
//! A *token* is a number, a word, a time stamp or a sign. A *run* is numbers with only separators between them. A
//! *phrase* is a run that was judged to be bytes, with its *label*: the tokens before it, which may hold a direction's
//! *mark*. A line with no phrase is prose, and is skipped. What looks like bytes and cannot be read is a [`Problem`].

mod arguments;
mod characters;
mod clean;
mod damage;
mod encoding;
mod escapes;
mod hex_dump;
mod label;
mod lines;
mod marks;
mod output;
mod parser;
mod phrase;
mod radix;
mod row;
mod runs;
mod sign_extension;
mod stamps;
mod strace;
mod table;
mod text;
mod tokens;
mod utf16;
mod words;

use std::fmt;
use std::io::{self, Read};
use std::ops::Range;

pub use arguments::{ArgumentError, parse_arguments};
use encoding::Decoder;
use output::Output;
pub use utf16::Utf8Reader;

const READ_SIZE: usize = 32 * 1024;

/// Who sent some bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// From the host to the reader.
    Request,
    /// From the reader to the host.
    Reply,
}

impl Direction {
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Request => Self::Reply,
            Self::Reply => Self::Request,
        }
    }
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

/// Finds the data in a line of a log, for a form that is not recognised.
pub struct Extractor(Box<FindData>);

type FindData = dyn Fn(&str) -> Option<Range<usize>> + Send;

impl Extractor {
    /// `find` gets each line without its colour codes, and returns where its data is, if it has any.
    /// A mark before the data counts.
    pub fn new(find: impl Fn(&str) -> Option<Range<usize>> + Send + 'static) -> Self {
        Self(Box::new(find))
    }
}

impl fmt::Debug for Extractor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Extractor").finish_non_exhaustive()
    }
}

/// What is known about the form of a log.
#[derive(Debug, Default)]
#[non_exhaustive]
pub enum Form {
    /// Nothing: each line is recognised for itself.
    #[default]
    Any,
    /// It is the bytes themselves, even if they look like text.
    Raw,
    /// It is text, of which only what this finds is data.
    Extracted(Extractor),
}

/// Reads a log of any form as it arrives. `input` needs no buffer of its own.
pub fn read<R: Read>(input: R) -> Events<R> {
    read_as(input, Form::Any)
}

/// Like [`read`], for a log whose form is known.
pub fn read_as<R: Read>(input: R, form: Form) -> Events<R> {
    Events { input: Some(input), buffer: vec![0; READ_SIZE], decoder: Decoder::new(form), output: Output::default() }
}

/// The events of a log. A read error ends them.
#[derive(Debug)]
pub struct Events<R> {
    /// `None` once it has ended.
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
