//! A card's answer, kept after the reader's reply is gone.

use core::ops::Deref;

/// The radio chips in small readers have a buffer of this size, so no job asks a card for more.
const READER_BUFFER: usize = 64;

/// The most bytes of a card's memory to ask for at once, for a client with a buffer of `capacity` bytes.
pub(super) const fn largest_read(capacity: usize) -> usize {
    // A tag's flags and the CRC need room in the reader, and the frame around the answer needs it in the client.
    let in_reader = READER_BUFFER - 3;
    let in_client = capacity.saturating_sub(16);
    if in_client < in_reader { in_client } else { in_reader }
}

/// A card's answer, cut at the most that a job asks for. It is used as a slice.
#[derive(Clone, Copy)]
pub(crate) struct AnswerBytes {
    bytes: [u8; READER_BUFFER],
    len: u8,
}

impl AnswerBytes {
    pub(super) fn new(answer: &[u8]) -> Self {
        let mut bytes = [0; READER_BUFFER];
        for (slot, byte) in bytes.iter_mut().zip(answer) {
            *slot = *byte;
        }
        Self { bytes, len: answer.len().min(READER_BUFFER) as u8 }
    }
}

impl Deref for AnswerBytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        self.bytes.get(..usize::from(self.len)).unwrap_or_default()
    }
}
