//! Checksums: the one-byte kinds that users can call, and the general check that a frame carries.

use super::Width;
use super::crc::Crc;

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

/// A frame's checksum or CRC, as its spec describes it.
///
/// Each is worked out in a register: it starts at `initial`, takes each byte in a `step`, and `finish` gives the value.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct Check {
    pub(super) algorithm: Algorithm,
    pub(super) width: Width,
    xor_out: u16,
    /// Whether it covers the bytes as they travel, after stuffing or hex.
    pub(super) after_coding: bool,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Algorithm {
    Simple(Checksum),
    Crc(Crc),
}

impl Checksum {
    /// The check byte for these bytes.
    #[inline(always)]
    pub fn of(self, bytes: &[u8]) -> u8 {
        if self == Self::Xor && HAS_VECTORS { xor_in_blocks(bytes) } else { self.bytewise(bytes) }
    }

    /// The check byte for the first `size` of these bytes.
    ///
    /// A short run is read as one block of 64 with the rest masked out. In a stream of mixed frames, that spares a
    /// branch on the size, which would often be mispredicted.
    #[inline(always)]
    fn of_first(self, size: usize, bytes: &[u8]) -> u8 {
        const ONES_THEN_ZEROS: &[u8] = [[0xFF; 64], [0x00; 64]].as_flattened();
        let mask = ONES_THEN_ZEROS.get(64_usize.wrapping_sub(size)..).and_then(<[u8]>::first_chunk::<64>);
        if HAS_VECTORS && let (Some(mask), Some(block)) = (mask, bytes.first_chunk::<64>()) {
            let wanted = block.iter().zip(mask).map(|(byte, mask)| byte & mask);
            return self.finish(wanted.fold(0, |total, byte| self.add(total, byte)));
        }
        self.of(bytes.get(..size).unwrap_or_default())
    }

    #[inline(always)]
    fn bytewise(self, bytes: &[u8]) -> u8 {
        self.finish(bytes.iter().fold(0, |total, &byte| self.add(total, byte)))
    }

    #[inline(always)]
    pub(super) fn add(self, total: u8, byte: u8) -> u8 {
        if self == Self::Xor { total ^ byte } else { total.wrapping_add(byte) }
    }

    #[inline(always)]
    pub(super) fn remove(self, total: u8, byte: u8) -> u8 {
        if self == Self::Xor { total ^ byte } else { total.wrapping_sub(byte) }
    }

    #[inline(always)]
    fn finish(self, total: u8) -> u8 {
        if self == Self::NegatedSum { total.wrapping_neg() } else { total }
    }
}

/// Without vector instructions the plain loop is as fast, and much smaller.
const HAS_VECTORS: bool = cfg!(any(target_feature = "sse2", target_feature = "neon"));

/// The XOR of whole blocks of 16 bytes. The bytes left over come from the last 16, with those already taken masked out.
#[inline(always)]
fn xor_in_blocks(bytes: &[u8]) -> u8 {
    const ZEROS_THEN_ONES: &[u8] = [[0x00; 16], [0xFF; 16]].as_flattened();
    let Some(last) = bytes.last_chunk::<16>() else { return Checksum::Xor.bytewise(bytes) };
    let (blocks, left_over) = bytes.as_chunks::<16>();
    let mask = ZEROS_THEN_ONES.get(left_over.len()..).and_then(<[u8]>::first_chunk);
    let mut total: [u8; 16] = mask.copied().unwrap_or_default();
    for (total, byte) in total.iter_mut().zip(last) {
        *total &= byte;
    }
    for block in blocks {
        for (total, byte) in total.iter_mut().zip(block) {
            *total ^= byte;
        }
    }
    Checksum::Xor.bytewise(&total)
}

#[doc(hidden)]
impl Check {
    pub const fn new(kind: Checksum, width: Width) -> Self {
        Self { algorithm: Algorithm::Simple(kind), width, xor_out: 0, after_coding: false }
    }

    pub const fn crc(width: Width, poly: u16, init: u16, reflected: bool) -> Self {
        let crc = Crc::new(matches!(width, Width::U8), poly, init, reflected);
        Self { algorithm: Algorithm::Crc(crc), width, xor_out: 0, after_coding: false }
    }

    pub const fn xor_out(self, xor_out: u16) -> Self {
        Self { xor_out, ..self }
    }

    pub const fn after_coding(self) -> Self {
        Self { after_coding: true, ..self }
    }
}

impl Check {
    #[inline(always)]
    pub(super) fn of(self, bytes: &[u8]) -> u16 {
        match self.simple_byte() {
            Some(kind) => u16::from(kind.of(bytes)) ^ self.xor_out,
            None => self.bytewise(bytes),
        }
    }

    /// The same for the first `size` of these bytes. The others may be read, and do not count.
    #[inline(always)]
    pub(super) fn of_first(self, size: usize, bytes: &[u8]) -> u16 {
        match self.simple_byte() {
            Some(kind) => u16::from(kind.of_first(size, bytes)) ^ self.xor_out,
            None => self.bytewise(bytes.get(..size).unwrap_or_default()),
        }
    }

    /// Faster for bytes that were just written: the compiler still has their values, and a wide load would wait for them.
    #[inline(always)]
    pub(super) fn bytewise(self, bytes: &[u8]) -> u16 {
        match self.simple_byte() {
            Some(kind) => u16::from(kind.bytewise(bytes)) ^ self.xor_out,
            None => self.finish(self.run(self.initial(), bytes)),
        }
    }

    #[inline(always)]
    pub(super) const fn simple_byte(self) -> Option<Checksum> {
        match (self.algorithm, self.width) {
            (Algorithm::Simple(kind), Width::U8) => Some(kind),
            _ => None,
        }
    }

    pub(super) const fn is_crc16(self) -> bool {
        matches!(self.algorithm, Algorithm::Crc(_)) && self.width.size() == 2
    }

    #[inline(always)]
    pub(super) fn initial(self) -> u16 {
        match self.algorithm {
            Algorithm::Simple(_) => 0,
            Algorithm::Crc(crc) => crc.init,
        }
    }

    /// The register after it has taken `bytes`.
    #[inline(always)]
    pub(super) fn run(self, register: u16, bytes: &[u8]) -> u16 {
        let mut register = register;
        for &byte in bytes {
            register = match self.algorithm {
                Algorithm::Simple(Checksum::Xor) => register ^ u16::from(byte),
                Algorithm::Simple(_) => register.wrapping_add(byte.into()),
                Algorithm::Crc(crc) => crc.step(register, byte),
            };
        }
        register
    }

    #[inline(always)]
    pub(super) fn finish(self, register: u16) -> u16 {
        let value = match self.algorithm {
            Algorithm::Simple(Checksum::NegatedSum) => register.wrapping_neg(),
            Algorithm::Simple(_) => register,
            Algorithm::Crc(crc) => crc.finish(register),
        };
        (value ^ self.xor_out) & self.width.max() as u16
    }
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
            xor ^= next;
            sum = sum.wrapping_add(next);
        }
    }
}
