//! Derived readers and writers. The length and the checksum are compared with the slice.

use deku::prelude::*;

use super::Deku;
use crate::work::{Card, Decoder, Encoder, RD220_MAX_FRAME, Read, Rejected, Sender, Slot, Xor, reject};

#[derive(DekuRead)]
#[deku(magic = b"\xAA")]
struct InventoryReply {
    #[deku(endian = "big", assert = "*length >= 5 && usize::from(*length) + 4 <= RD220_MAX_FRAME")]
    length: u16,
    sequence: u8,
    address: u8,
    #[deku(magic = b"\x0D\x11\x01", bytes_read = "length - 5")]
    slots: Vec<Record>,
    checksum: u8,
}

#[derive(DekuRead)]
struct Record {
    slot: u8,
    status: u8,
    #[deku(ctx = "*status")]
    answer: Answer,
}

#[deku_derive(DekuRead)]
#[deku(id = "status", ctx = "status: u8")]
enum Answer {
    #[deku(id = 0x01)]
    Tag {
        #[deku(magic = b"\x09")]
        dsfid: u8,
        #[deku(endian = "little")]
        uid: u64,
    },
    #[deku(id_pat = "_")]
    Failed {
        #[deku(temp)]
        size: u8,
        #[deku(count = "size")]
        data: Vec<u8>,
    },
}

#[derive(DekuRead)]
#[deku(endian = "little")]
struct ReadReply {
    start: u8,
    address: u8,
    #[deku(assert = "length % 16 == 5")]
    length: u8,
    #[deku(magic = b"\x00")]
    uid: u32,
    #[deku(count = "length / 16")]
    blocks: Vec<u128>,
    checksum: u8,
    end: u8,
}

#[derive(DekuWrite)]
#[deku(magic = b"\x02")]
struct ReadRequest {
    address: u8,
    #[deku(magic = b"\x0A\x20")]
    mode: u8,
    #[deku(assert = "(1..=4).contains(count)")]
    count: u8,
    first_block: u8,
    key: [u8; 6],
    checksum: u8,
    end: u8,
}

impl<X: Xor> Decoder for Deku<X> {
    #[inline(never)]
    fn inventory(frame: &[u8], mut on_slot: impl FnMut(Slot<'_>)) -> Result<Sender, Rejected> {
        let reply = InventoryReply::try_from(frame).map_err(reject)?;
        if usize::from(reply.length) + 4 != frame.len() || reply.checksum != X::of(&frame[1..frame.len() - 1]) {
            return Err(Rejected);
        }
        for &Record { slot, status, ref answer } in &reply.slots {
            on_slot(match *answer {
                Answer::Tag { dsfid, uid } => Slot::Tag { slot, dsfid, uid },
                Answer::Failed { ref data } => Slot::Failed { slot, status, data },
            });
        }
        Ok(Sender { sequence: reply.sequence, address: reply.address & 0x7F })
    }

    #[inline(never)]
    fn read(frame: &[u8], mut on_block: impl FnMut([u8; 16])) -> Result<Card, Rejected> {
        let reply = ReadReply::try_from(frame).map_err(reject)?;
        if !matches!((reply.start, reply.end), (0x02, 0x03) | (0xAA, 0xBB))
            || usize::from(reply.length) + 5 != frame.len()
            || reply.checksum != X::of(&frame[1..frame.len() - 2])
        {
            return Err(Rejected);
        }
        for block in reply.blocks {
            on_block(block.to_le_bytes());
        }
        Ok(Card { address: reply.address, uid: reply.uid.to_le_bytes() })
    }
}

impl<X: Xor> Encoder for Deku<X> {
    #[inline(never)]
    fn encode(request: &Read, buffer: &mut [u8]) -> Result<usize, Rejected> {
        let Read { address, count, first_block, key, .. } = *request;
        let request = ReadRequest { address, mode: request.mode(), count, first_block, key, checksum: 0, end: 0x03 };
        let size = request.to_slice(buffer).map_err(reject)?;
        buffer[size - 2] = X::of(&buffer[1..size - 2]);
        Ok(size)
    }
}
