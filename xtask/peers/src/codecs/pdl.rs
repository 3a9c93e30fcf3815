//! What `pdl-compiler` makes of `readers.pdl`, where each command is a child of its frame.

use pdl_runtime::Packet;

use super::Pdl;
use crate::work::{Card, Decoder, Encoder, RD220_MAX_FRAME, Read, Rejected, Sender, Slot, Xor, reject};

#[allow(warnings, clippy::all, reason = "this is the compiler's output")]
mod packets {
    include!(concat!(env!("OUT_DIR"), "/readers.rs"));
}

impl<X: Xor> Decoder for Pdl<X> {
    #[inline(never)]
    fn inventory(frame: &[u8], mut on_slot: impl FnMut(Slot<'_>)) -> Result<Sender, Rejected> {
        let reply = packets::InventoryReply::decode_full(frame).map_err(reject)?;
        if frame.len() > RD220_MAX_FRAME || reply.checksum != X::of(&frame[1..frame.len() - 1]) {
            return Err(Rejected);
        }
        for &packets::Record { slot, status, ref data } in &reply.slots {
            on_slot(if status == 0x01 {
                let tag = packets::Tag::decode_full(data).map_err(reject)?;
                Slot::Tag { slot, dsfid: tag.dsfid, uid: tag.uid.swap_bytes() }
            } else {
                Slot::Failed { slot, status, data }
            });
        }
        Ok(Sender { sequence: reply.sequence, address: reply.address & 0x7F })
    }

    #[inline(never)]
    fn read(frame: &[u8], mut on_block: impl FnMut([u8; 16])) -> Result<Card, Rejected> {
        let reply = packets::ReadReply::decode_full(frame).map_err(reject)?;
        if !matches!((reply.start, reply.end), (0x02, 0x03) | (0xAA, 0xBB))
            || reply.checksum != X::of(&frame[1..frame.len() - 2])
        {
            return Err(Rejected);
        }
        for block in reply.blocks {
            on_block((u128::from(block.high) << 64 | u128::from(block.low)).to_be_bytes());
        }
        Ok(Card { address: reply.address, uid: reply.uid.to_be_bytes() })
    }
}

impl<X: Xor> Encoder for Pdl<X> {
    #[inline(never)]
    fn encode(request: &Read, buffer: &mut [u8]) -> Result<usize, Rejected> {
        let Read { address, wake_all, key_b, count, first_block, key } = *request;
        let (wake_all, key_b) = (wake_all.into(), key_b.into());
        let request = packets::ReadRequest { address, wake_all, key_b, count, first_block, key, checksum: 0 };
        // The language has no ranges, and the encoder panics on a short buffer.
        let size = request.encoded_len();
        if !(1..=4).contains(&count) || size > buffer.len() {
            return Err(Rejected);
        }
        request.encode(&mut &mut *buffer).map_err(reject)?;
        buffer[size - 2] = X::of(&buffer[1..size - 2]);
        Ok(size)
    }
}
