//! The plain frame that an example's stuffed or hex bytes stand for.

use std::ops::Range;

use crate::model::{Direction, Frame};

/// A frame without its coding.
pub(super) struct Plain {
    pub bytes: Vec<u8>,
    /// Where each byte starts among those that travel, and then their end.
    offsets: Vec<usize>,
}

impl Plain {
    /// The error is the offset of a byte that breaks the coding.
    pub(super) fn decode(frame: &Frame, direction: Direction, wire: &[u8]) -> Result<Self, usize> {
        if frame.coding.is_none() {
            return Ok(Self { bytes: wire.to_vec(), offsets: (0..=wire.len()).collect() });
        }
        let payload = frame.payload_index();
        let mut plain = Self { bytes: Vec::new(), offsets: vec![0] };
        plain.take_parts(frame, direction, 0..payload, wire).ok_or(plain.end())?;
        let head_size = plain.bytes.len();
        // Take all that reads as payload, then give back a byte at a time until the rest is exactly the tail.
        while plain.take(frame, payload, wire).is_some() {}
        let fault = plain.end();
        let tail_size = frame.overhead(direction) - head_size;
        for payload_end in (head_size..=plain.bytes.len()).rev().take(2 * tail_size + 1) {
            plain.bytes.truncate(payload_end);
            plain.offsets.truncate(payload_end + 1);
            let has_tail = plain.take_parts(frame, direction, payload + 1..frame.parts.len(), wire).is_some();
            if has_tail && plain.end() == wire.len() {
                return Ok(plain);
            }
        }
        Err(fault)
    }

    /// Where these plain bytes stand among those that travel.
    pub(super) fn on_wire(&self, plain: &Range<usize>) -> Range<usize> {
        self.offsets[plain.start]..self.offsets[plain.end]
    }

    fn end(&self) -> usize {
        self.offsets[self.bytes.len()]
    }

    fn take_parts(&mut self, frame: &Frame, direction: Direction, parts: Range<usize>, wire: &[u8]) -> Option<()> {
        let places = frame.places(direction, 0);
        for part in parts {
            for _ in 0..places[part].len() {
                self.take(frame, part, wire)?;
            }
        }
        Some(())
    }

    /// Takes one byte of the part with this index.
    fn take(&mut self, frame: &Frame, part: usize, wire: &[u8]) -> Option<()> {
        let rest = &wire[self.end()..];
        let (byte, taken) = match &frame.coding {
            Some(coding) if frame.is_coded(part) => coding.kind.decode(rest)?,
            _ => (*rest.first()?, 1),
        };
        self.offsets.push(self.end() + taken);
        self.bytes.push(byte);
        Some(())
    }
}

/// What travels for some parts of a plain frame, whose parts stand at `places`.
pub(super) fn encode(frame: &Frame, places: &[Range<usize>], plain: &[u8], parts: Range<usize>) -> Vec<u8> {
    let mut wire = Vec::new();
    for part in parts {
        let bytes = &plain[places[part].clone()];
        match &frame.coding {
            Some(coding) if frame.is_coded(part) => wire.extend(coding.kind.encode(bytes)),
            _ => wire.extend(bytes),
        }
    }
    wire
}
