//! One record, or one chunk of a record, as it is stored.
//!
//! ```text
//! flags and TNF | type size | payload size (1 or 4) | [ID size] | type | [ID] | payload
//! ```

pub(super) const BEGINS_MESSAGE: u8 = 0x80;
pub(super) const ENDS_MESSAGE: u8 = 0x40;
pub(super) const MORE_CHUNKS: u8 = 0x20;
pub(super) const SHORT: u8 = 0x10;
pub(super) const HAS_ID: u8 = 0x08;
pub(super) const TNF_BITS: u8 = 0x07;

/// The TNF of every chunk after a record's first.
const UNCHANGED: u8 = 6;

#[derive(Clone, Copy)]
pub(super) struct Chunk<'a> {
    pub(super) flags: u8,
    pub(super) record_type: &'a [u8],
    pub(super) id: &'a [u8],
    pub(super) payload: &'a [u8],
}

impl<'a> Chunk<'a> {
    /// The first chunk and the bytes after it; `None` if it is not all there.
    pub(super) fn split(bytes: &'a [u8]) -> Option<(Self, &'a [u8])> {
        let mut rest = bytes;
        let flags = *rest.split_off_first()?;
        let type_size = *rest.split_off_first()?;
        let payload_size = if flags & SHORT != 0 {
            usize::from(*rest.split_off_first()?)
        } else {
            let size = rest.split_off(..4)?.try_into().ok()?;
            usize::try_from(u32::from_be_bytes(size)).ok()?
        };
        let id_size = if flags & HAS_ID != 0 { *rest.split_off_first()? } else { 0 };

        let record_type = rest.split_off(..usize::from(type_size))?;
        let id = rest.split_off(..usize::from(id_size))?;
        let payload = rest.split_off(..payload_size)?;
        Some((Self { flags, record_type, id, payload }, rest))
    }

    pub(super) fn has(self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// Whether it says that it carries on the chunk before it.
    pub(super) fn is_continuation(self) -> bool {
        self.flags & TNF_BITS == UNCHANGED
    }
}
