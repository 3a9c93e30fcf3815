//! Decodes and encodes any request and any response of both readers.

use std::hint::black_box;
use std::io::{Read, Write, stdin, stdout};

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::{Event, Frame, Reader, Splitter};

fn main() -> std::io::Result<()> {
    let mut buffer = [0; 260];
    let size = stdin().read(&mut buffer)?;
    let input = buffer.get(..size).unwrap_or_default();
    translate::<Dl990>(input);
    translate::<Rd220>(input);
    stdout().write_all(input)
}

fn translate<R: Reader>(input: &[u8]) {
    Splitter::<R, _>::new([0; 260]).feed(input, |event| {
        if let Event::Frame(frame) = event {
            black_box(encode_again(frame));
        }
    });
}

fn encode_again<R: Reader>(frame: Frame<'_, R>) -> Option<()> {
    let (request, reply, mut buffer) = (frame.request().ok()?, frame.reply().ok()?, [0; 260]);
    let _ = black_box(request.envelope.encode_request(&black_box(request.decode_any()).ok()?, &mut buffer));
    let _ =
        black_box(reply.envelope.encode_response(&black_box(reply.decode_any(request.id)).ok()?.ok()?, &mut buffer));
    Some(())
}
