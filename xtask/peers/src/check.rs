//! Shows that the implementations do the same work: the manuals' values, and the same verdict on damaged frames.

use crate::codecs::HandWritten;
use crate::inputs::{self, COLLISION_REPLY, INVENTORY_REPLY, READ, READ_REPLY, READ_REQUEST, Stream};
use crate::work::{Card, Decoder, Encoder, Fold, Read, Rejected, Sender, Slot, Splitter, Xor};

pub fn decoder<D: Decoder>() {
    let tag = |slot, uid| describe(Slot::Tag { slot, dsfid: 0, uid });
    let tags = vec![tag(0, 0xE004_0100_0C22_E120), tag(1, 0xE004_0100_0C22_DDD1), tag(4, 0xE004_0100_0C23_9674)];
    assert_eq!(inventory::<D>(INVENTORY_REPLY), Ok((Sender { sequence: 0x54, address: 0 }, tags)), "{}", D::NAME);

    let collision = describe(Slot::Failed { slot: 4, status: 0xE2, data: &[0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0] });
    let slots = vec![tag(0, 0xE004_0100_0C22_E120), collision];
    assert_eq!(inventory::<D>(COLLISION_REPLY), Ok((Sender { sequence: 0x56, address: 0 }, slots)), "{}", D::NAME);

    let blocks = vec![[0; 16], [0; 16], [0; 16], 0x0000_0000_0000_FF07_8069_FFFF_FFFF_FFFF_u128.to_be_bytes()];
    assert_eq!(read::<D>(READ_REPLY), Ok((Card { address: 0, uid: [0x16, 0x0F, 0xF4, 0x7F] }, blocks)), "{}", D::NAME);

    for frame in variants(INVENTORY_REPLY, 1).chain(variants(COLLISION_REPLY, 1)) {
        assert_eq!(inventory::<D>(&frame), inventory::<HandWritten<Fold>>(&frame), "{} on {frame:02X?}", D::NAME);
    }
    let other_markers = [&[0xAA], &READ_REPLY[1..READ_REPLY.len() - 1], &[0xBB]].concat();
    for frame in variants(READ_REPLY, 2).chain([other_markers]) {
        assert_eq!(read::<D>(&frame), read::<HandWritten<Fold>>(&frame), "{} on {frame:02X?}", D::NAME);
    }
}

/// The frames that are timed must all be taken, since a rejection would be quicker.
pub fn timed_replies<D: Decoder>() {
    for frame in inputs::inventory_replies() {
        let expected = inventory::<HandWritten<Fold>>(&frame).expect("a timed reply is valid");
        assert_eq!(inventory::<D>(&frame), Ok(expected), "{} on {frame:02X?}", D::NAME);
    }
    for frame in inputs::read_replies() {
        let expected = read::<HandWritten<Fold>>(&frame).expect("a timed reply is valid");
        assert_eq!(read::<D>(&frame), Ok(expected), "{} on {frame:02X?}", D::NAME);
    }
}

pub fn encoder<E: Encoder>() {
    let encode = |request, room| {
        let mut buffer = vec![0; room];
        E::encode(&request, &mut buffer).map(|size| buffer[..size].to_vec())
    };
    assert_eq!(encode(READ, 32).as_deref(), Ok(READ_REQUEST), "{}", E::NAME);

    let other = Read { address: 7, wake_all: false, key_b: true, count: 4, first_block: 0x80, key: [1, 2, 3, 4, 5, 6] };
    let frame = vec![0x02, 0x07, 0x0A, 0x20, 0x02, 0x04, 0x80, 1, 2, 3, 4, 5, 6, 0xAC, 0x03];
    assert_eq!(encode(other, 15), Ok(frame), "{}", E::NAME);

    for (count, room) in [(0, 32), (5, 32), (1, 14)] {
        assert_eq!(encode(Read { count, ..READ }, room), Err(Rejected), "{}: {count} blocks, {room} bytes", E::NAME);
    }
}

pub fn splitter<S: Splitter>(dl990: &Stream, rd220: &Stream) {
    let (mut from_dl990, mut from_rd220) = (Vec::new(), Vec::new());
    let results = [
        (dl990, S::split_dl990(dl990.chunks(), |frame| from_dl990.push(frame.to_vec())), from_dl990),
        (rd220, S::split_rd220(rd220.chunks(), |frame| from_rd220.push(frame.to_vec())), from_rd220),
    ];
    for (stream, skipped, frames) in results {
        assert!(frames == stream.frames, "{} finds other frames than the stream was made of", S::NAME);
        assert_eq!(skipped + frames.concat().len(), stream.bytes.len(), "{}", S::NAME);
    }
}

fn inventory<D: Decoder>(frame: &[u8]) -> Result<(Sender, Vec<String>), Rejected> {
    let mut slots = Vec::new();
    Ok((D::inventory(frame, |slot| slots.push(describe(slot)))?, slots))
}

fn read<D: Decoder>(frame: &[u8]) -> Result<(Card, Vec<[u8; 16]>), Rejected> {
    let mut blocks = Vec::new();
    Ok((D::read(frame, |block| blocks.push(block))?, blocks))
}

fn describe(slot: Slot<'_>) -> String {
    format!("{slot:?}")
}

/// The frame with each bit flipped, cut at each place, one byte longer, and with each shorter payload. Each comes as it
/// is and with a checksum that fits. `tail` counts the checksum and what follows it.
fn variants(frame: &[u8], tail: usize) -> impl Iterator<Item = Vec<u8>> {
    let flipped = (0..frame.len() * 8).map(|bit| {
        let mut frame = frame.to_vec();
        frame[bit / 8] ^= 1 << (bit % 8);
        frame
    });
    let cut = (0..frame.len()).map(|size| frame[..size].to_vec());
    // Both readers have the low byte of the length at offset 2.
    let shortened = (1..=frame[2]).map(move |less| {
        let end = frame.len() - tail;
        let mut frame = [&frame[..end - usize::from(less)], &frame[end..]].concat();
        frame[2] -= less;
        frame
    });
    flipped.chain(cut).chain(shortened).chain([[frame, &[0]].concat()]).flat_map(move |frame| {
        let mut mended = frame.clone();
        if let Some(offset @ 1..) = frame.len().checked_sub(tail) {
            mended[offset] = Fold::of(&frame[1..offset]);
        }
        [frame, mended]
    })
}
