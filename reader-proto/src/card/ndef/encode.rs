//! Records to bytes, a byte at a time, so that a message goes to a tag without a buffer.

use super::header::{BEGINS_MESSAGE, ENDS_MESSAGE, HAS_ID, SHORT};
use super::payload::Cursor;
use super::{InvalidRecord, Record};

/// The bytes of one message. No record is chunked.
#[derive(Clone)]
pub(crate) struct Encoder<'a> {
    size: usize,
    later_records: &'a [Record<'a>],
    is_at_start: bool,
    // What is left of the record in hand.
    header: Header,
    record_type: &'a [u8],
    id: &'a [u8],
    payload: Cursor<'a>,
}

impl<'a> Encoder<'a> {
    /// Checks every record, so that nothing can fail once a tag is being written.
    pub(crate) fn new(records: &'a [Record<'a>]) -> Result<Self, InvalidRecord> {
        let mut size: usize = 0;
        for record in records {
            if !record.suits_its_tnf() {
                return Err(InvalidRecord::FieldsForTnf);
            }
            if !record.has_valid_language() {
                return Err(InvalidRecord::Language);
            }
            let header = Header::of(record, 0).ok_or(InvalidRecord::Size)?;
            for part in [header.size, record.record_type.len(), record.id.len(), record.payload.len()] {
                size = size.checked_add(part).ok_or(InvalidRecord::Size)?;
            }
        }
        Ok(Self { size, later_records: records, ..Self::empty() })
    }

    /// A message of no records.
    pub(crate) fn empty() -> Self {
        Self {
            size: 0,
            later_records: &[],
            is_at_start: true,
            header: Header::default(),
            record_type: &[],
            id: &[],
            payload: Cursor::default(),
        }
    }

    /// The bytes in the whole message.
    pub(crate) fn size(&self) -> usize {
        self.size
    }

    fn next_of_record(&mut self) -> Option<u8> {
        self.header
            .next()
            .or_else(|| self.record_type.split_off_first().copied())
            .or_else(|| self.id.split_off_first().copied())
            .or_else(|| self.payload.next())
    }

    fn start_next_record(&mut self) -> Option<()> {
        let record = self.later_records.split_off_first()?;
        let begins = if self.is_at_start { BEGINS_MESSAGE } else { 0 };
        let ends = if self.later_records.is_empty() { ENDS_MESSAGE } else { 0 };
        self.is_at_start = false;
        self.header = Header::of(record, begins | ends)?;
        self.record_type = record.record_type;
        self.id = record.id;
        self.payload = record.payload.cursor();
        Some(())
    }
}

impl Iterator for Encoder<'_> {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        if let Some(byte) = self.next_of_record() {
            return Some(byte);
        }
        self.start_next_record()?;
        self.next_of_record()
    }
}

/// The flags and the sizes that start a record.
#[derive(Clone, Copy, Default)]
struct Header {
    bytes: [u8; 7],
    size: usize,
    taken: usize,
}

impl Header {
    /// `None` if a size does not fit its field.
    fn of(record: &Record<'_>, position_flags: u8) -> Option<Self> {
        let type_size = u8::try_from(record.record_type.len()).ok()?;
        let id_size = u8::try_from(record.id.len()).ok()?;
        let payload_size = u32::try_from(record.payload.len()).ok()?;
        let id_flag = if id_size > 0 { HAS_ID } else { 0 };
        let flags = position_flags | id_flag | u8::from(record.tnf);

        let (bytes, size_without_id): (_, usize) = match payload_size.to_be_bytes() {
            [0, 0, 0, short] => ([flags | SHORT, type_size, short, id_size, 0, 0, 0], 3),
            [a, b, c, d] => ([flags, type_size, a, b, c, d, id_size], 6),
        };
        let size = if id_size > 0 { size_without_id.saturating_add(1) } else { size_without_id };
        Some(Self { bytes, size, taken: 0 })
    }

    fn next(&mut self) -> Option<u8> {
        let byte = *self.bytes.get(..self.size)?.get(self.taken)?;
        self.taken = self.taken.saturating_add(1);
        Some(byte)
    }
}
