//! Cutting the replies of ISO 15693 tags into blocks.
//!
//! The RD220's manual has the data of a read come alone, while a related reader keeps the tag's flags byte before it.
//! The size of a reply tells which it is.

use super::BlockData;
use crate::common::BlockSecurity;

// A tag's flags.
const NO_ERROR: u8 = 0x00;
const ERROR: u8 = 0x01;

// Which facts the system information has.
const HAS_DSFID: u8 = 0x01;
const HAS_AFI: u8 = 0x02;
const HAS_SIZE: u8 = 0x04;

/// The blocks in the reply to a read.
pub(super) struct TagBlocks<'a> {
    bytes: &'a [u8],
    /// The bytes of a block, with its security byte if it has one.
    stride: usize,
    with_locks: bool,
}

impl<'a> TagBlocks<'a> {
    /// `None` unless the reply is whole blocks, perhaps after a flags byte.
    pub(super) fn cut(reply: &'a [u8], block_size: u8, with_locks: bool) -> Option<Self> {
        let stride = usize::from(block_size) + usize::from(with_locks);
        let bytes = match (reply.len().checked_rem(stride)?, reply) {
            (0, _) => reply,
            (1, [NO_ERROR, rest @ ..]) => rest,
            _ => return None,
        };
        Some(Self { bytes, stride, with_locks })
    }

    /// The block of a reply that should hold one, and whether it is locked.
    pub(super) fn cut_one(reply: &'a [u8], block_size: u8, with_lock: bool) -> Option<(BlockData, bool)> {
        let stride = usize::from(block_size) + usize::from(with_lock);
        let bytes = match reply {
            _ if reply.len() == stride => reply,
            [NO_ERROR, rest @ ..] if rest.len() == stride => rest,
            _ => return None,
        };
        Self { bytes, stride, with_locks: with_lock }.iter().next()
    }

    pub(super) fn len(&self) -> usize {
        self.bytes.len().checked_div(self.stride).unwrap_or(0)
    }

    /// Each block, and whether it is locked.
    pub(super) fn iter(&self) -> impl Iterator<Item = (BlockData, bool)> + use<'a> {
        let with_locks = self.with_locks;
        self.bytes.chunks(self.stride.max(1)).map(move |block| match block {
            [security, data @ ..] if with_locks => (BlockData::new(data), BlockSecurity::from_bits(*security).locked),
            data => (BlockData::new(data), false),
        })
    }
}

/// Whether a reply that passed for a success is a tag's error flag and code.
///
/// On a tag with blocks of one or two bytes, the same bytes can be data.
pub(super) fn is_refusal(reply: &[u8], block_size: Option<u8>) -> bool {
    matches!(reply, [ERROR, _]) && block_size.is_none_or(|size| size > 2)
}

/// The size of the block in the reply to a plain read, for a tag that does not tell it. Sizes are powers of two.
pub(super) fn block_size(reply: &[u8]) -> Option<u8> {
    match (reply.len(), reply) {
        (size @ (1 | 2 | 4 | 8 | 16 | 32), _) => Some(size as u8),
        (size @ (5 | 9 | 17 | 33), [NO_ERROR, ..]) => Some(size as u8 - 1),
        _ => None,
    }
}

/// The numbers of the last block and of a block's last byte, in an answer to Extended Get System Information.
pub(super) fn extended_size(answer: &[u8]) -> Option<(u16, u8)> {
    let [NO_ERROR, info_flags, rest @ ..] = answer else { return None };
    let uid_size = 8;
    let dsfid_size = usize::from(info_flags & HAS_DSFID != 0);
    let afi_size = usize::from(info_flags & HAS_AFI != 0);
    let before_size = uid_size + dsfid_size + afi_size;
    let &[low, high, last_byte] = rest.get(before_size..)?.first_chunk()?;
    (info_flags & HAS_SIZE != 0).then_some((u16::from_le_bytes([low, high]), last_byte & 0x1F))
}
