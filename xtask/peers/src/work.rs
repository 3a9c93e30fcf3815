//! What each implementation has to do.

use std::hint::black_box;

use reader_proto::wire::Checksum;

/// Decodes replies. Each checks the markers, the length, the checksum, the status and the payload's layout.
///
/// Items go to a closure, so that no implementation has to collect them.
pub trait Decoder: Named {
    /// An RD220's reply to a 16-slot inventory. Its category and opcode are checked too.
    fn inventory(frame: &[u8], on_slot: impl FnMut(Slot<'_>)) -> Result<Sender, Rejected>;

    /// A DL990's reply to a read, with either pair of markers.
    fn read(frame: &[u8], on_block: impl FnMut([u8; 16])) -> Result<Card, Rejected>;
}

/// Encodes requests. Each checks the count's range and the buffer's size.
pub trait Encoder: Named {
    /// Writes the frame of a DL990 read to the start of `buffer`, and returns its size.
    fn encode(request: &Read, buffer: &mut [u8]) -> Result<usize, Rejected>;
}

/// Finds the frames of a stream, and returns how many bytes belong to none.
pub trait Splitter: Named {
    fn split_dl990<'a>(chunks: impl Iterator<Item = &'a [u8]>, on_frame: impl FnMut(&[u8])) -> usize;

    fn split_rd220<'a>(chunks: impl Iterator<Item = &'a [u8]>, on_frame: impl FnMut(&[u8])) -> usize;
}

pub trait Named: 'static {
    const NAME: &'static str;
}

/// The size of a splitter's buffer: twice the largest frame.
pub const DL990_BUFFER: usize = 2 * 260;
pub const RD220_BUFFER: usize = 2 * RD220_MAX_FRAME;
pub const RD220_MAX_FRAME: usize = 16384;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sender {
    pub sequence: u8,
    pub address: u8,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Slot<'a> {
    /// The top byte of the UID is `E0`, which travels last.
    Tag {
        slot: u8,
        dsfid: u8,
        uid: u64,
    },
    Failed {
        slot: u8,
        status: u8,
        data: &'a [u8],
    },
}

#[derive(Debug, Clone, Copy, PartialEq)]
#[repr(align(8))] // Packing it into a register would add a store stall to some implementations' times.
pub struct Card {
    pub address: u8,
    pub uid: [u8; 4],
}

#[derive(Debug, Clone, Copy)]
pub struct Read {
    pub address: u8,
    pub wake_all: bool,
    pub key_b: bool,
    pub count: u8,
    pub first_block: u8,
    pub key: [u8; 6],
}

impl Read {
    #[inline]
    pub fn mode(&self) -> u8 {
        u8::from(self.wake_all) | u8::from(self.key_b) << 1
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rejected;

/// Uses an error as a program would, so that the code that builds it is not optimized away.
#[cold]
#[inline(never)]
pub fn reject<E>(error: E) -> Rejected {
    black_box(error);
    Rejected
}

/// A routine for the checksum of both readers. No library has one built in, so each is timed with both of these.
pub trait Xor: 'static {
    fn of(bytes: &[u8]) -> u8;

    /// The same for the first `size` of these bytes. The others may be read, and do not count.
    #[inline(always)]
    fn of_first(size: usize, bytes: &[u8]) -> u8 {
        Self::of(&bytes[..size])
    }
}

/// What anyone would write first.
pub struct Fold;

impl Xor for Fold {
    #[inline(always)]
    fn of(bytes: &[u8]) -> u8 {
        bytes.iter().fold(0, |total, byte| total ^ byte)
    }
}

/// The routine that the generated code uses.
pub struct Tuned;

impl Xor for Tuned {
    #[inline(always)]
    fn of(bytes: &[u8]) -> u8 {
        Checksum::Xor.of(bytes)
    }

    /// As in the generated side's splitter, a short run is read as one masked block, with no branch on its size.
    #[inline(always)]
    fn of_first(size: usize, bytes: &[u8]) -> u8 {
        const ONES_THEN_ZEROS: &[u8] = [[0xFF; 64], [0x00; 64]].as_flattened();
        let mask = ONES_THEN_ZEROS.get(64_usize.wrapping_sub(size)..).and_then(<[u8]>::first_chunk::<64>);
        match (mask, bytes.first_chunk::<64>()) {
            (Some(mask), Some(block)) => block.iter().zip(mask).fold(0, |total, (byte, mask)| total ^ (byte & mask)),
            _ => Self::of(&bytes[..size]),
        }
    }
}
