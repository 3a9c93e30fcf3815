//! The baseline: safe code written for just these frames, in one pass, with slice patterns and no allocation.

use super::HandWritten;
use crate::work::{
    Card, DL990_BUFFER, Decoder, Encoder, RD220_BUFFER, RD220_MAX_FRAME, Read, Rejected, Sender, Slot, Splitter, Xor,
    reject,
};

enum Error {
    Framing,
    Length,
    Checksum,
    Refused(#[expect(dead_code, reason = "a program would print it")] u8),
    OtherCommand,
    Layout,
    Count,
    BufferTooSmall,
}

impl<X: Xor> Decoder for HandWritten<X> {
    #[inline(never)]
    fn inventory(frame: &[u8], on_slot: impl FnMut(Slot<'_>)) -> Result<Sender, Rejected> {
        inventory::<X>(frame, on_slot).map_err(reject)
    }

    #[inline(never)]
    fn read(frame: &[u8], on_block: impl FnMut([u8; 16])) -> Result<Card, Rejected> {
        read::<X>(frame, on_block).map_err(reject)
    }
}

impl<X: Xor> Encoder for HandWritten<X> {
    #[inline(never)]
    fn encode(request: &Read, buffer: &mut [u8]) -> Result<usize, Rejected> {
        encode::<X>(request, buffer).map_err(reject)
    }
}

impl<X: Xor> Splitter for HandWritten<X> {
    #[inline(never)]
    fn split_dl990<'a>(chunks: impl Iterator<Item = &'a [u8]>, on_frame: impl FnMut(&[u8])) -> usize {
        split(&mut [0; DL990_BUFFER], chunks, dl990_frame::<X>, on_frame)
    }

    #[inline(never)]
    fn split_rd220<'a>(chunks: impl Iterator<Item = &'a [u8]>, on_frame: impl FnMut(&[u8])) -> usize {
        split(&mut [0; RD220_BUFFER], chunks, rd220_frame::<X>, on_frame)
    }
}

#[inline(always)]
fn inventory<X: Xor>(frame: &[u8], mut on_slot: impl FnMut(Slot<'_>)) -> Result<Sender, Error> {
    let &[0xAA, high, low, sequence, address, category, opcode, status, ref payload @ .., checksum] = frame else {
        return Err(Error::Framing);
    };
    if usize::from(u16::from_be_bytes([high, low])) + 4 != frame.len() || frame.len() > RD220_MAX_FRAME {
        return Err(Error::Length);
    }
    if X::of(&frame[1..frame.len() - 1]) != checksum {
        return Err(Error::Checksum);
    }
    if status != 0x01 {
        return Err(Error::Refused(status));
    }
    if (category, opcode) != (0x0D, 0x11) {
        return Err(Error::OtherCommand);
    }
    let mut rest = payload;
    while let &[slot, status, size, ref tail @ ..] = rest {
        let (data, tail) = tail.split_at_checked(size.into()).ok_or(Error::Layout)?;
        on_slot(if status == 0x01 {
            let &[dsfid, ref uid @ ..] = <&[u8; 9]>::try_from(data).map_err(|_| Error::Layout)?;
            Slot::Tag { slot, dsfid, uid: u64::from_le_bytes(*uid) }
        } else {
            Slot::Failed { slot, status, data }
        });
        rest = tail;
    }
    if !rest.is_empty() {
        return Err(Error::Layout);
    }
    Ok(Sender { sequence, address: address & 0x7F })
}

#[inline(always)]
fn read<X: Xor>(frame: &[u8], mut on_block: impl FnMut([u8; 16])) -> Result<Card, Error> {
    let &[start, address, length, status, ref payload @ .., checksum, end] = frame else {
        return Err(Error::Framing);
    };
    if !matches!((start, end), (0x02, 0x03) | (0xAA, 0xBB)) {
        return Err(Error::Framing);
    }
    if usize::from(length) != payload.len() + 1 {
        return Err(Error::Length);
    }
    if X::of(&frame[1..frame.len() - 2]) != checksum {
        return Err(Error::Checksum);
    }
    if status != 0x00 {
        return Err(Error::Refused(payload.first().copied().unwrap_or(status)));
    }
    let (&uid, blocks) = payload.split_first_chunk().ok_or(Error::Layout)?;
    let (blocks, []) = blocks.as_chunks() else { return Err(Error::Layout) };
    for &block in blocks {
        on_block(block);
    }
    Ok(Card { address, uid })
}

#[inline(always)]
fn encode<X: Xor>(request: &Read, buffer: &mut [u8]) -> Result<usize, Error> {
    if !(1..=4).contains(&request.count) {
        return Err(Error::Count);
    }
    let frame: &mut [u8; 15] = buffer.first_chunk_mut().ok_or(Error::BufferTooSmall)?;
    frame[..7].copy_from_slice(&[0x02, request.address, 10, 0x20, request.mode(), request.count, request.first_block]);
    frame[7..13].copy_from_slice(&request.key);
    frame[13] = X::of(&frame[1..13]);
    frame[14] = 0x03;
    Ok(frame.len())
}

/// What stands at the start of some bytes.
enum Start {
    Frame(usize),
    Incomplete,
    Noise,
}

#[inline(always)]
fn dl990_frame<X: Xor>(buffer: &[u8], received: usize) -> Start {
    let bytes = &buffer[..received];
    let end = match bytes.first() {
        Some(0x02) => 0x03,
        Some(0xAA) => 0xBB,
        _ => return Start::Noise,
    };
    let Some(&length) = bytes.get(2) else { return Start::Incomplete };
    let size = usize::from(length) + 5;
    match bytes.get(..size) {
        _ if length == 0 => Start::Noise,
        None => Start::Incomplete,
        Some([_, covered @ .., checksum, last])
            if *last == end && X::of_first(covered.len(), &buffer[1..]) == *checksum =>
        {
            Start::Frame(size)
        }
        Some(_) => Start::Noise,
    }
}

#[inline(always)]
fn rd220_frame<X: Xor>(buffer: &[u8], received: usize) -> Start {
    let bytes = &buffer[..received];
    let size = match *bytes {
        [0xAA, high, low, ..] => usize::from(u16::from_be_bytes([high, low])) + 4,
        [0xAA, ..] => return Start::Incomplete,
        _ => return Start::Noise,
    };
    match bytes.get(..size) {
        _ if !(8..=RD220_MAX_FRAME).contains(&size) => Start::Noise,
        None => Start::Incomplete,
        Some([_, covered @ .., checksum]) if X::of_first(covered.len(), &buffer[1..]) == *checksum => {
            Start::Frame(size)
        }
        Some(_) => Start::Noise,
    }
}

/// Searches again from the next byte after a false start. Unlike the generated side, it is not linear on crafted input.
fn split<'a>(
    buffer: &mut [u8],
    chunks: impl Iterator<Item = &'a [u8]>,
    judge: impl Fn(&[u8], usize) -> Start,
    mut on_frame: impl FnMut(&[u8]),
) -> usize {
    let (mut start, mut end, mut skipped) = (0, 0, 0);
    // Returns where the bytes start that are not yet judged.
    let mut drain = |buffer: &[u8], mut start: usize, end: usize, ended: bool| {
        while start < end {
            match judge(&buffer[start..], end - start) {
                Start::Frame(size) => {
                    on_frame(&buffer[start..start + size]);
                    start += size;
                }
                Start::Incomplete if !ended => break,
                Start::Incomplete | Start::Noise => {
                    skipped += 1;
                    start += 1;
                }
            }
        }
        start
    };
    for chunk in chunks {
        if end + chunk.len() > buffer.len() {
            buffer.copy_within(start..end, 0);
            end -= start;
            start = 0;
        }
        buffer[end..end + chunk.len()].copy_from_slice(chunk);
        end += chunk.len();
        start = drain(buffer, start, end, false);
    }
    drain(buffer, start, end, true);
    skipped
}
