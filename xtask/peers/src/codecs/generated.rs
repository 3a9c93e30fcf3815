//! The public API of `reader-proto`, as a user calls it.

use reader_proto::common::KeyType;
use reader_proto::dl990::Dl990;
use reader_proto::dl990::mifare::{AccessMode, ReadRequest, ReadResponse};
use reader_proto::rd220::Rd220;
use reader_proto::rd220::iso15693::{Inventory16SlotsResponse, InventoryAnswer, InventorySlot};
use reader_proto::wire::{self, Envelope, Event, Frame, Reader, Request};

use super::Generated;
use crate::work::{Card, DL990_BUFFER, Decoder, Encoder, RD220_BUFFER, Read, Rejected, Sender, Slot, Splitter, reject};

impl Decoder for Generated {
    #[inline(never)]
    fn inventory(frame: &[u8], mut on_slot: impl FnMut(Slot<'_>)) -> Result<Sender, Rejected> {
        let reply = Frame::<Rd220>::parse(frame).map_err(reject)?.reply().map_err(reject)?;
        let response: Inventory16SlotsResponse = reply.decode().map_err(reject)?.map_err(reject)?;
        for InventorySlot { slot, answer } in response.slots {
            on_slot(match answer {
                InventoryAnswer::Tag { dsfid, uid } => {
                    Slot::Tag { slot, dsfid, uid: u64::from_be_bytes(uid.to_bytes()) }
                }
                InventoryAnswer::Failed { status, data } => Slot::Failed { slot, status: status.into(), data },
                _ => return Err(Rejected),
            });
        }
        Ok(Sender { sequence: reply.envelope.sequence, address: reply.envelope.address })
    }

    #[inline(never)]
    fn read(frame: &[u8], mut on_block: impl FnMut([u8; 16])) -> Result<Card, Rejected> {
        let reply = Frame::<Dl990>::parse(frame).map_err(reject)?.reply().map_err(reject)?;
        let response: ReadResponse = reply.decode().map_err(reject)?.map_err(reject)?;
        for block in response.blocks {
            on_block(block.to_bytes());
        }
        Ok(Card { address: reply.envelope.address, uid: response.uid.to_bytes() })
    }
}

impl Encoder for Generated {
    #[inline(never)]
    fn encode(request: &Read, buffer: &mut [u8]) -> Result<usize, Rejected> {
        let Read { address, wake_all, key_b, count, first_block, key } = *request;
        let mode = AccessMode { wake_all, key_type: if key_b { KeyType::B } else { KeyType::A }, reserved: 0 };
        let request = ReadRequest { mode, count, first_block, key: key.into() };
        request.encode_frame(Envelope::default().with_address(address), buffer).map(<[u8]>::len).map_err(reject)
    }
}

impl Splitter for Generated {
    #[inline(never)]
    fn split_dl990<'a>(chunks: impl Iterator<Item = &'a [u8]>, on_frame: impl FnMut(&[u8])) -> usize {
        split::<Dl990>(&mut [0; DL990_BUFFER], chunks, on_frame)
    }

    #[inline(never)]
    fn split_rd220<'a>(chunks: impl Iterator<Item = &'a [u8]>, on_frame: impl FnMut(&[u8])) -> usize {
        split::<Rd220>(&mut [0; RD220_BUFFER], chunks, on_frame)
    }
}

fn split<'a, R: Reader>(
    buffer: &mut [u8],
    chunks: impl Iterator<Item = &'a [u8]>,
    mut on_frame: impl FnMut(&[u8]),
) -> usize {
    let mut splitter = wire::Splitter::<R, _>::new(buffer);
    let mut skipped = 0;
    let mut on_event = |event: Event<'_, R>| match event {
        Event::Frame(frame) => on_frame(frame.as_bytes()),
        Event::Skipped { bytes, .. } => skipped += bytes.len(),
        _ => {}
    };
    for chunk in chunks {
        splitter.feed(chunk, &mut on_event);
    }
    splitter.idle();
    while let Some(event) = splitter.next_event() {
        on_event(event);
    }
    skipped
}
