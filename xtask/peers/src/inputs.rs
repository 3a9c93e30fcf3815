//! The manuals' frames, which check each implementation, and the varied inputs that are timed.

use std::slice::Chunks;

use crate::work::{Fold, Read, Xor};

/// RD220 manual, section 6.3: three tags.
pub const INVENTORY_REPLY: &[u8] = &[
    0xAA, 0x00, 0x29, 0x54, 0x00, 0x0D, 0x11, 0x01, 0x00, 0x01, 0x09, 0x00, 0x20, 0xE1, 0x22, 0x0C, 0x00, 0x01, 0x04,
    0xE0, 0x01, 0x01, 0x09, 0x00, 0xD1, 0xDD, 0x22, 0x0C, 0x00, 0x01, 0x04, 0xE0, 0x04, 0x01, 0x09, 0x00, 0x74, 0x96,
    0x23, 0x0C, 0x00, 0x01, 0x04, 0xE0, 0x88,
];

/// The same section: a tag and a collision. The printed frame lacks one `00`.
pub const COLLISION_REPLY: &[u8] = &[
    0xAA, 0x00, 0x20, 0x56, 0x00, 0x0D, 0x11, 0x01, 0x00, 0x01, 0x09, 0x00, 0x20, 0xE1, 0x22, 0x0C, 0x00, 0x01, 0x04,
    0xE0, 0x04, 0xE2, 0x0C, 0x00, 0x00, 0x04, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x87,
];

/// DL990 manual, section 7.1.1: a blank sector. The blocks, lost in print, are those of a card as it is sold.
pub const READ_REPLY: &[u8] = &[
    0x02, 0x00, 0x45, 0x00, 0x16, 0x0F, 0xF4, 0x7F, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
    0x00, 0x00, 0x00, 0x00, 0x00, 0xFF, 0x07, 0x80, 0x69, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xC6, 0x03,
];

/// The request of the same section, and its frame.
pub const READ: Read = Read { address: 0, wake_all: true, key_b: false, count: 1, first_block: 0x10, key: [0xFF; 6] };
pub const READ_REQUEST: &[u8] =
    &[0x02, 0x00, 0x0A, 0x20, 0x01, 0x01, 0x10, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x3A, 0x03];

/// How many different inputs a case goes through. So many sizes in a random order defeat a branch predictor.
const VARIETY: usize = 4096;

/// Replies with one to five slots, of which one in eight is a collision.
pub fn inventory_replies() -> Vec<Vec<u8>> {
    varied(|random| {
        let mut body = vec![random.u8(..), 0x00, 0x0D, 0x11, 0x01];
        for slot in 0..random.u8(1..=5) {
            let (status, size) = if random.u8(..8) == 0 { (0xE2, 12) } else { (0x01, 9) };
            body.extend([slot, status, size]);
            body.extend((0..size).map(|_| random.u8(..)));
        }
        rd220_frame(&body)
    })
}

/// Replies with a UID and one to four blocks.
pub fn read_replies() -> Vec<Vec<u8>> {
    varied(|random| {
        let mut body = vec![0x00; 1 + 4 + 16 * random.usize(1..=4)];
        random.fill(&mut body[1..]);
        dl990_frame(&body)
    })
}

pub fn read_requests() -> Vec<Read> {
    varied(|random| Read {
        address: random.u8(..),
        wake_all: random.bool(),
        key_b: random.bool(),
        count: random.u8(1..=4),
        first_block: 4 * random.u8(..32),
        key: std::array::from_fn(|_| random.u8(..)),
    })
}

fn varied<T>(mut make: impl FnMut(&mut fastrand::Rng) -> T) -> Vec<T> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..VARIETY).map(|_| make(&mut random)).collect()
}

/// `body` starts with an opcode or a status.
fn dl990_frame(body: &[u8]) -> Vec<u8> {
    [&[0x02][..], &checked([&[0x00, body.len() as u8], body]), &[0x03]].concat()
}

/// `body` starts with a sequence number, an address, a category and an opcode.
fn rd220_frame(body: &[u8]) -> Vec<u8> {
    [&[0xAA][..], &checked([&(body.len() as u16).to_be_bytes(), body])].concat()
}

const FRAMES: usize = 20_000;
const CHUNK: usize = 64;

/// The sizes of common payloads, from a bare status to a user area.
const PAYLOAD_SIZES: [usize; 12] = [0, 1, 1, 2, 4, 5, 9, 9, 16, 36, 68, 120];

/// Frames of mixed sizes with random contents. One in a hundred is damaged, and one in a hundred follows line noise.
pub struct Stream {
    pub bytes: Vec<u8>,
    /// The frames that are intact.
    pub frames: Vec<Vec<u8>>,
}

impl Stream {
    pub fn dl990() -> Self {
        Self::new(1, dl990_frame)
    }

    pub fn rd220() -> Self {
        Self::new(4, rd220_frame)
    }

    pub fn chunks(&self) -> Chunks<'_, u8> {
        self.bytes.chunks(CHUNK)
    }

    fn new(header: usize, frame_around: impl Fn(&[u8]) -> Vec<u8>) -> Self {
        let mut random = fastrand::Rng::with_seed(1);
        let mut stream = Self { bytes: Vec::new(), frames: Vec::new() };
        for _ in 0..FRAMES {
            let mut body = vec![0; header + PAYLOAD_SIZES[random.usize(..PAYLOAD_SIZES.len())]];
            random.fill(&mut body);
            let mut frame = frame_around(&body);
            let fate = random.u8(..100);
            if fate == 0 {
                frame[3] ^= 0x10;
            } else {
                stream.frames.push(frame.clone());
            }
            if fate == 1 {
                stream.bytes.extend([0x00, 0xFF, 0xFE]);
            }
            stream.bytes.extend(frame);
        }
        stream
    }
}

fn checked(parts: [&[u8]; 2]) -> Vec<u8> {
    let mut bytes = parts.concat();
    bytes.push(Fold::of(&bytes));
    bytes
}
