//! UTF-16 that arrives in pieces.

use std::collections::VecDeque;
use std::io::{self, Read};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    /// The byte order of UTF-16 text that starts like this, with a byte-order mark or a Latin character.
    fn of_text(start: &[u8]) -> Option<Self> {
        match start {
            [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => Some(Self::Little),
            [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => Some(Self::Big),
            _ => None,
        }
    }

    pub(crate) fn unit(self, pair: [u8; 2]) -> u16 {
        match self {
            Self::Little => u16::from_le_bytes(pair),
            Self::Big => u16::from_be_bytes(pair),
        }
    }
}

#[derive(Debug)]
pub(crate) struct Utf16 {
    order: ByteOrder,
    /// The start of a character whose rest has not come yet.
    pending: Vec<u8>,
}

impl Utf16 {
    pub(crate) fn new(order: ByteOrder) -> Self {
        Self { order, pending: Vec::new() }
    }

    /// The characters that `input` completes. A damaged one becomes a replacement character.
    pub(crate) fn decode(&mut self, input: &[u8]) -> String {
        self.pending.extend(input);
        let mut units: Vec<u16> = self.pending.as_chunks().0.iter().map(|&pair| self.order.unit(pair)).collect();
        let starts_surrogate_pair = |unit: &mut u16| (0xD800..0xDC00).contains(unit);
        units.pop_if(starts_surrogate_pair);
        self.pending.drain(..2 * units.len());
        String::from_utf16_lossy(&units)
    }

    /// Whether the input so far ends inside a character. One zero too many is what some tools end a file with.
    pub(crate) fn is_cut(&self) -> bool {
        self.pending.iter().any(|&byte| byte != 0)
    }
}

/// Passes UTF-8 on as it is, and turns UTF-16 into UTF-8, as it arrives.
///
/// A byte-order mark or a zero among the first two bytes means UTF-16. It is for input that must be text: a log may also be
/// raw bytes, so [`read`](crate::read) wants more proof.
#[derive(Debug)]
pub struct Utf8Reader<R> {
    input: R,
    encoding: Encoding,
    ready: VecDeque<u8>,
}

#[derive(Debug)]
enum Encoding {
    Unknown,
    Utf8,
    Utf16(Utf16),
}

impl<R: Read> Utf8Reader<R> {
    /// Reads nothing yet.
    pub fn new(input: R) -> Self {
        Self { input, encoding: Encoding::Unknown, ready: VecDeque::new() }
    }

    fn learn_encoding(&mut self) -> io::Result<()> {
        let mut start = Vec::new();
        self.input.by_ref().take(2).read_to_end(&mut start)?;
        let Some(order) = ByteOrder::of_text(&start) else {
            self.ready.extend(start);
            self.encoding = Encoding::Utf8;
            return Ok(());
        };
        let mut decoder = Utf16::new(order);
        self.ready.extend(decoder.decode(&start).bytes());
        self.encoding = Encoding::Utf16(decoder);
        Ok(())
    }
}

impl<R: Read> Read for Utf8Reader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.is_empty() {
            match &mut self.encoding {
                Encoding::Unknown => self.learn_encoding()?,
                Encoding::Utf8 => return self.input.read(buffer),
                Encoding::Utf16(decoder) => match self.input.read(buffer)? {
                    0 => return Ok(0),
                    count => self.ready.extend(decoder.decode(&buffer[..count]).bytes()),
                },
            }
        }
        self.ready.read(buffer)
    }
}
