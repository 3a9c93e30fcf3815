//! A message, which is checked once and then iterated.

use core::fmt;
#[cfg(feature = "std")]
use std::vec::Vec;

use super::encode::Encoder;
use super::header::{BEGINS_MESSAGE, Chunk, ENDS_MESSAGE, MORE_CHUNKS, TNF_BITS};
use super::{Error, Flaw, Malformed, Payload, Record, Tnf};

/// The bytes of a well-formed message. It may have no records, as on an erased tag.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Message<'a> {
    bytes: &'a [u8],
}

impl<'a> Message<'a> {
    /// Checks that `bytes` are one whole message. What a record holds is checked by [`Record::content`].
    ///
    /// # Errors
    ///
    /// With the offset of the first record that breaks a rule.
    pub fn parse(bytes: &'a [u8]) -> Result<Self, Malformed> {
        let mut records = Records { size: bytes.len(), rest: bytes };
        while !records.rest.is_empty() {
            records.take_record()?;
        }
        Ok(Self { bytes })
    }

    /// Writes records into a buffer, as one message.
    ///
    /// # Errors
    ///
    /// If a record is invalid, or the buffer is too small.
    pub fn encode(records: &[Record<'_>], buffer: &'a mut [u8]) -> Result<Self, Error> {
        let encoder = Encoder::new(records)?;
        let bytes = buffer.get_mut(..encoder.size()).ok_or(Error::buffer_too_small(encoder.size()))?;
        for (slot, byte) in bytes.iter_mut().zip(encoder) {
            *slot = byte;
        }
        Ok(Self { bytes })
    }

    /// Its records, with the chunks of each joined.
    pub fn records(self) -> Records<'a> {
        Records { size: self.bytes.len(), rest: self.bytes }
    }

    /// The message as a tag stores it.
    pub fn as_bytes(self) -> &'a [u8] {
        self.bytes
    }

    /// Whether it has no records.
    pub fn is_empty(self) -> bool {
        self.bytes.is_empty()
    }
}

impl<'a> IntoIterator for Message<'a> {
    type Item = Record<'a>;
    type IntoIter = Records<'a>;

    fn into_iter(self) -> Records<'a> {
        self.records()
    }
}

impl fmt::Debug for Message<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.records()).finish()
    }
}

/// The records of a [`Message`].
#[derive(Debug, Clone)]
pub struct Records<'a> {
    /// The bytes in the whole message.
    size: usize,
    rest: &'a [u8],
}

impl<'a> Records<'a> {
    fn offset(&self) -> usize {
        self.size.saturating_sub(self.rest.len())
    }

    fn take_record(&mut self) -> Result<Record<'a>, Malformed> {
        let offset = self.offset();
        let first = self.take_chunk(false)?;

        let after_first = self.rest;
        let mut last = first;
        while last.has(MORE_CHUNKS) {
            last = self.take_chunk(true)?;
        }
        let later_size = after_first.len().saturating_sub(self.rest.len());
        let later_chunks = after_first.get(..later_size).unwrap_or_default();

        let record = Record {
            tnf: Tnf::from_bits(first.flags & TNF_BITS),
            record_type: first.record_type,
            id: first.id,
            payload: Payload::stored(first.payload, later_chunks),
            offset,
        };
        if !record.suits_its_tnf() {
            return Err(Malformed::at(offset, Flaw::FieldsForTnf));
        }
        Ok(record)
    }

    fn take_chunk(&mut self, continues_a_record: bool) -> Result<Chunk<'a>, Malformed> {
        let offset = self.offset();
        let (chunk, rest) = Chunk::split(self.rest).ok_or(Malformed::at(offset, Flaw::Truncated))?;
        self.rest = rest;

        if chunk.has(BEGINS_MESSAGE) != (offset == 0) {
            return Err(Malformed::at(offset, Flaw::BeginFlag));
        }
        if chunk.is_continuation() != continues_a_record || (chunk.has(MORE_CHUNKS) && chunk.has(ENDS_MESSAGE)) {
            return Err(Malformed::at(offset, Flaw::Chunks));
        }
        if continues_a_record && !(chunk.record_type.is_empty() && chunk.id.is_empty()) {
            return Err(Malformed::at(offset, Flaw::FieldsForTnf));
        }
        match (chunk.has(ENDS_MESSAGE), rest.is_empty()) {
            (true, false) => Err(Malformed::at(self.offset(), Flaw::AfterEnd)),
            (false, true) => Err(Malformed::at(self.offset(), Flaw::NoEnd)),
            _ => Ok(chunk),
        }
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Record<'a>;

    fn next(&mut self) -> Option<Record<'a>> {
        // The message has been checked, so only its end fails.
        self.take_record().ok()
    }
}

/// A [`Message`] that owns its bytes.
#[cfg(feature = "std")]
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct MessageBuf {
    bytes: Vec<u8>,
}

#[cfg(feature = "std")]
impl MessageBuf {
    /// One message of these records.
    ///
    /// # Errors
    ///
    /// If a record is invalid.
    pub fn new(records: &[Record<'_>]) -> Result<Self, Error> {
        Ok(Self { bytes: Encoder::new(records)?.collect() })
    }

    /// The same message, borrowed.
    pub fn as_message(&self) -> Message<'_> {
        Message { bytes: &self.bytes }
    }

    /// Its records, with the chunks of each joined.
    pub fn records(&self) -> Records<'_> {
        self.as_message().records()
    }

    /// The message as a tag stores it.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Whether it has no records.
    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }
}

#[cfg(feature = "std")]
impl From<Message<'_>> for MessageBuf {
    fn from(message: Message<'_>) -> Self {
        Self { bytes: message.bytes.to_vec() }
    }
}

#[cfg(feature = "std")]
impl<'a> IntoIterator for &'a MessageBuf {
    type Item = Record<'a>;
    type IntoIter = Records<'a>;

    fn into_iter(self) -> Records<'a> {
        self.records()
    }
}

#[cfg(feature = "std")]
impl fmt::Debug for MessageBuf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_message().fmt(f)
    }
}
