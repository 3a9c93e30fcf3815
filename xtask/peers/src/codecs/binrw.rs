//! Derived readers and writers, with the advice of its performance guide: the common variant first, no collected enum
//! errors, and blocks read as a `Vec<u128>`. The checksum is taken over the slice, which beats a stream wrapper.

use std::io::Cursor;

use binrw::helpers::until_eof;
use binrw::io::TakeSeekExt;
use binrw::{BinRead, BinWrite, binread};

use super::Binrw;
use crate::work::{Card, Decoder, Encoder, RD220_MAX_FRAME, Read, Rejected, Sender, Slot, Xor, reject};

#[binread]
#[br(big, magic = 0xAA_u8, import(frame: &[u8]))]
struct InventoryReply {
    #[br(temp, assert(length >= 5 && usize::from(length) + 4 == frame.len() && frame.len() <= RD220_MAX_FRAME))]
    length: u16,
    sequence: u8,
    address: u8,
    #[br(magic = b"\x0D\x11\x01", map_stream = |stream| stream.take_seek(u64::from(length) - 5), parse_with = until_eof)]
    slots: Vec<Record>,
    // `until_eof` takes a cut record for the end of the list.
    #[br(assert(slots.iter().map(Record::size).sum::<usize>() + 5 == usize::from(length)))]
    checksum: u8,
}

#[derive(BinRead)]
struct Record {
    slot: u8,
    answer: Answer,
}

#[binread]
#[br(return_unexpected_error)]
enum Answer {
    #[br(magic = b"\x01\x09")]
    Tag {
        dsfid: u8,
        #[br(little)]
        uid: u64,
    },
    Failed {
        #[br(assert(status != 0x01))]
        status: u8,
        #[br(temp)]
        size: u8,
        #[br(count = size)]
        data: Vec<u8>,
    },
}

impl Record {
    fn size(&self) -> usize {
        match &self.answer {
            Answer::Tag { .. } => 12,
            Answer::Failed { data, .. } => 3 + data.len(),
        }
    }
}

#[binread]
#[br(little, import(frame: &[u8]))]
struct ReadReply {
    #[br(temp)]
    start: u8,
    address: u8,
    #[br(temp, assert(usize::from(length) + 5 == frame.len() && length % 16 == 5))]
    length: u8,
    #[br(magic = 0x00_u8)]
    uid: u32,
    #[br(count = length / 16)]
    blocks: Vec<u128>,
    checksum: u8,
    #[br(temp, assert(matches!((start, end), (0x02, 0x03) | (0xAA, 0xBB))))]
    end: u8,
}

#[derive(BinWrite)]
#[bw(big, magic = 0x02_u8, assert((1..=4).contains(count)))]
struct ReadRequest {
    address: u8,
    #[bw(magic = b"\x0A\x20")]
    mode: u8,
    count: u8,
    first_block: u8,
    key: [u8; 6],
    #[bw(pad_before = 1)]
    end: u8,
}

impl<X: Xor> Decoder for Binrw<X> {
    #[inline(never)]
    fn inventory(frame: &[u8], mut on_slot: impl FnMut(Slot<'_>)) -> Result<Sender, Rejected> {
        let reply = InventoryReply::read_args(&mut Cursor::new(frame), (frame,)).map_err(reject)?;
        if reply.checksum != X::of(&frame[1..frame.len() - 1]) {
            return Err(Rejected);
        }
        for &Record { slot, ref answer } in &reply.slots {
            on_slot(match *answer {
                Answer::Tag { dsfid, uid } => Slot::Tag { slot, dsfid, uid },
                Answer::Failed { status, ref data } => Slot::Failed { slot, status, data },
            });
        }
        Ok(Sender { sequence: reply.sequence, address: reply.address & 0x7F })
    }

    #[inline(never)]
    fn read(frame: &[u8], mut on_block: impl FnMut([u8; 16])) -> Result<Card, Rejected> {
        let reply = ReadReply::read_args(&mut Cursor::new(frame), (frame,)).map_err(reject)?;
        if reply.checksum != X::of(&frame[1..frame.len() - 2]) {
            return Err(Rejected);
        }
        for block in reply.blocks {
            on_block(block.to_le_bytes());
        }
        Ok(Card { address: reply.address, uid: reply.uid.to_le_bytes() })
    }
}

impl<X: Xor> Encoder for Binrw<X> {
    #[inline(never)]
    fn encode(request: &Read, buffer: &mut [u8]) -> Result<usize, Rejected> {
        let Read { address, count, first_block, key, .. } = *request;
        let mut cursor = Cursor::new(&mut *buffer);
        let request = ReadRequest { address, mode: request.mode(), count, first_block, key, end: 0x03 };
        request.write(&mut cursor).map_err(reject)?;
        let size = cursor.position() as usize;
        buffer[size - 2] = X::of(&buffer[1..size - 2]);
        Ok(size)
    }
}
