//! Encodes a DL990 read, finds the reply in a stream and decodes it.

use std::hint::black_box;
use std::io::{Read, Write, stdin, stdout};

use reader_proto::dl990::Dl990;
use reader_proto::dl990::mifare::{ReadRequest, ReadResponse};
use reader_proto::wire::{Envelope, Event, Request, Splitter};

fn main() -> std::io::Result<()> {
    let mut buffer = [0; 260];
    let request = ReadRequest { mode: Default::default(), count: 1, first_block: 4, key: [0xFF; 6].into() };
    stdout().write_all(black_box(request).encode_frame(Envelope::default(), &mut buffer).unwrap_or_default())?;

    let size = stdin().read(&mut buffer)?;
    Splitter::<Dl990, _>::new([0; 260]).feed(buffer.get(..size).unwrap_or_default(), |event| {
        if let Event::Frame(frame) = event
            && let Ok(Ok(response)) = black_box(frame.reply().and_then(|reply| reply.decode::<ReadResponse>()))
        {
            response.blocks.iter().for_each(|block| _ = black_box(block));
        }
    });
    Ok(())
}
