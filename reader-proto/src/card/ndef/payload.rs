//! A payload, whose bytes need not lie side by side.

use core::fmt;

use super::header::Chunk;
use crate::card::count;

/// What a record holds.
///
/// Its bytes may lie in several chunks of a message, or in the strings that the record was made of, so they are
/// iterated. That is what lets records be parsed and written with no buffer.
#[derive(Clone, Copy, Default)]
pub struct Payload<'a> {
    // The bytes are those of these fields, in this order. Most are empty.
    /// The first byte of a URI or text record that is being built.
    pub(super) lead: Option<u8>,
    /// The language of a text record that is being built.
    pub(super) language: &'a [u8],
    pub(super) body: &'a [u8],
    /// The chunks after a stored record's first, with their headers.
    pub(super) later_chunks: &'a [u8],
    /// A text that is to be stored as UTF-16, after a byte-order mark.
    pub(super) wide_text: Option<&'a str>,
}

const BYTE_ORDER_MARK: char = '\u{FEFF}';

impl<'a> Payload<'a> {
    pub(super) const fn stored(body: &'a [u8], later_chunks: &'a [u8]) -> Self {
        Self { lead: None, language: &[], body, later_chunks, wide_text: None }
    }

    /// Its bytes.
    pub fn bytes(self) -> impl Iterator<Item = u8> + Clone + Send + use<'a> {
        self.cursor()
    }

    /// Its bytes, if they lie side by side, as they do in a parsed record that was not chunked.
    pub fn as_slice(self) -> Option<&'a [u8]> {
        let is_body_alone = self.lead.is_none() && self.later_chunks.is_empty();
        is_body_alone.then_some(self.body)
    }

    /// A copy of its bytes.
    #[cfg(feature = "std")]
    pub fn to_vec(self) -> std::vec::Vec<u8> {
        self.bytes().collect()
    }

    /// The number of bytes.
    pub fn len(self) -> usize {
        self.as_slice().map_or_else(|| count(self.bytes()), <[u8]>::len)
    }

    /// Whether it has no bytes.
    pub fn is_empty(self) -> bool {
        self.bytes().next().is_none()
    }

    pub(super) fn cursor(self) -> Cursor<'a> {
        let waiting = if self.wide_text.is_some() { Utf16Bytes::of(BYTE_ORDER_MARK) } else { Utf16Bytes::default() };
        Cursor { rest: self, waiting }
    }
}

impl PartialEq for Payload<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.bytes().eq(other.bytes())
    }
}

impl Eq for Payload<'_> {}

/// Prints as hex.
impl fmt::Display for Payload<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.bytes().try_for_each(|byte| write!(f, "{byte:02X}"))
    }
}

impl fmt::Debug for Payload<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Payload({self})")
    }
}

/// The bytes of a payload that are still to come.
#[derive(Clone, Copy, Default)]
pub(super) struct Cursor<'a> {
    rest: Payload<'a>,
    /// What is left of the last character taken from the wide text.
    waiting: Utf16Bytes,
}

impl Cursor<'_> {
    fn next_stored(&mut self) -> Option<u8> {
        while self.rest.body.is_empty() {
            let (chunk, later_chunks) = Chunk::split(self.rest.later_chunks)?;
            self.rest.body = chunk.payload;
            self.rest.later_chunks = later_chunks;
        }
        self.rest.body.split_off_first().copied()
    }

    fn next_wide(&mut self) -> Option<u8> {
        if let Some(byte) = self.waiting.next() {
            return Some(byte);
        }
        let mut characters = self.rest.wide_text?.chars();
        self.waiting = Utf16Bytes::of(characters.next()?);
        self.rest.wide_text = Some(characters.as_str());
        self.waiting.next()
    }
}

impl Iterator for Cursor<'_> {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        self.rest
            .lead
            .take()
            .or_else(|| self.rest.language.split_off_first().copied())
            .or_else(|| self.next_stored())
            .or_else(|| self.next_wide())
    }
}

/// One character in big-endian UTF-16.
#[derive(Clone, Copy, Default)]
struct Utf16Bytes {
    bytes: [u8; 4],
    size: u8,
    taken: u8,
}

impl Utf16Bytes {
    fn of(character: char) -> Self {
        let mut units = [0; 2];
        let size = if character.encode_utf16(&mut units).len() == 1 { 2 } else { 4 };
        let [[a, b], [c, d]] = units.map(u16::to_be_bytes);
        Self { bytes: [a, b, c, d], size, taken: 0 }
    }

    fn next(&mut self) -> Option<u8> {
        let byte = *self.bytes.get(..usize::from(self.size))?.get(usize::from(self.taken))?;
        self.taken = self.taken.saturating_add(1);
        Some(byte)
    }
}
