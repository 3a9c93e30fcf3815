//! One-byte checksums.

/// How a frame's check byte follows from the bytes that it covers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Checksum {
    /// All bytes combined by exclusive or.
    Xor,
    /// The low byte of their sum.
    Sum,
    /// The byte that brings their sum to zero.
    NegatedSum,
}

impl Checksum {
    /// The check byte for these bytes.
    #[inline(always)]
    pub fn of(self, bytes: &[u8]) -> u8 {
        if self == Self::Xor { xor(bytes) } else { self.bytewise(bytes) }
    }

    /// The check byte for the first `size` of these bytes. With vector instructions a short run is read as one masked
    /// block, since in a stream of mixed frames a branch on the size is often mispredicted.
    #[inline(always)]
    pub(super) fn of_first(self, size: usize, bytes: &[u8]) -> u8 {
        const MASKS: &[u8] = [[0xFF; 64], [0x00; 64]].as_flattened();
        let mask = MASKS.get(64_usize.wrapping_sub(size)..).and_then(<[u8]>::first_chunk::<64>);
        match (mask, bytes.first_chunk::<64>()) {
            (Some(mask), Some(block)) if cfg!(any(target_feature = "sse2", target_feature = "neon")) => {
                self.finish(block.iter().zip(mask).fold(0, |total, (byte, mask)| self.add(total, byte & mask)))
            }
            _ => self.of(bytes.get(..size).unwrap_or_default()),
        }
    }

    /// Faster for bytes that were just written: the compiler still has their values, and a wide load would wait for them.
    #[inline]
    pub(super) fn bytewise(self, bytes: &[u8]) -> u8 {
        self.finish(bytes.iter().fold(0, |total, &byte| self.add(total, byte)))
    }

    #[inline]
    pub(super) fn add(self, total: u8, byte: u8) -> u8 {
        if self == Self::Xor { total ^ byte } else { total.wrapping_add(byte) }
    }

    #[inline]
    pub(super) fn remove(self, total: u8, byte: u8) -> u8 {
        if self == Self::Xor { total ^ byte } else { total.wrapping_sub(byte) }
    }

    #[inline]
    pub(super) fn finish(self, total: u8) -> u8 {
        if self == Self::NegatedSum { total.wrapping_neg() } else { total }
    }
}

/// Many bytes at a time. The odd ones come from an overlapping last block, which spares a loop over single bytes.
#[inline(always)]
fn xor(bytes: &[u8]) -> u8 {
    let word = if let Some(last) = bytes.last_chunk::<16>() {
        const MASKS: &[u8] = [[0x00; 16], [0xFF; 16]].as_flattened();
        let (blocks, odd) = bytes.as_chunks::<16>();
        let mut total = MASKS.get(odd.len()..).and_then(<[u8]>::first_chunk).copied().unwrap_or([0; 16]);
        total.iter_mut().zip(last).for_each(|(total, byte)| *total &= byte);
        let mut add = |block: &[u8; 16]| total.iter_mut().zip(block).for_each(|(total, byte)| *total ^= byte);
        // A loop of at most four turns is written out, so a usual frame skips the set-up of the long one.
        blocks.iter().take(4).for_each(&mut add);
        blocks.iter().skip(4).for_each(add);
        return Checksum::Xor.bytewise(&total);
    } else if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        let word = u64::from_le_bytes(first) ^ u64::from_le_bytes(last) >> 8 >> (56 - bytes.len() % 8 * 8);
        (word ^ word >> 32) as u32
    } else if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        u32::from_le_bytes(first) ^ u32::from_le_bytes(last) >> 8 >> (24 - bytes.len() % 4 * 8)
    } else {
        return Checksum::Xor.bytewise(bytes);
    };
    let word = word ^ word >> 16;
    (word ^ word >> 8) as u8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_size_gives_what_a_loop_over_single_bytes_gives() {
        let mut bytes = [0; 300];
        fastrand::Rng::with_seed(1).fill(&mut bytes);
        let (mut xor, mut sum) = (0, 0_u8);
        for (size, &next) in bytes.iter().enumerate() {
            for (kind, expected) in
                [(Checksum::Xor, xor), (Checksum::Sum, sum), (Checksum::NegatedSum, sum.wrapping_neg())]
            {
                let run = &bytes[..size];
                let found = [kind.of(run), kind.bytewise(run), kind.of_first(size, run), kind.of_first(size, &bytes)];
                assert_eq!(found, [expected; 4], "{kind:?} of {size} bytes");
            }
            (xor, sum) = (xor ^ next, sum.wrapping_add(next));
        }
    }
}
