//! The functions that a spec's rules call.

use crate::card::classic::{AccessBits, is_trailer};

/// A length as a rule counts with it. No frame is as long as the limit, which keeps a rule's arithmetic in range.
#[inline]
pub fn length(length: usize) -> i64 {
    u32::try_from(length).unwrap_or(u32::MAX).into()
}

/// `value % divisor`. Nothing can be taken away in parts of 0, so that leaves `value`.
#[inline]
pub fn remainder(value: i64, divisor: i64) -> i64 {
    value.checked_rem(divisor).unwrap_or(value)
}

/// Whether writing `blocks` from `first_block` on gives a MIFARE Classic trailer access bits that are invalid, which
/// blocks its sector, or that can never be changed again.
pub fn locks_classic_sector(first_block: i64, blocks: impl IntoIterator<Item = impl AsRef<[u8]>>) -> bool {
    let Ok(first_block) = u8::try_from(first_block) else { return false };
    let mut numbered = (first_block..=u8::MAX).zip(blocks);
    numbered.any(|(number, block)| is_trailer(number) && locks(block.as_ref()))
}

fn locks(trailer: &[u8]) -> bool {
    let Some(&[first, second, third]) = trailer.get(6..9) else { return false };
    AccessBits::from_bytes([first, second, third]).map_or(true, AccessBits::is_permanent)
}
