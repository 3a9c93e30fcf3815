//! What the spec says about the line, beyond its examples.

use other_readers::pn532::Pn532;
use reader_proto::wire::{Event, Frame, FrameError, Hex, Splitter};

use crate::bytes;

#[test]
fn an_acknowledgement_is_told_from_the_reply_in_any_chunks() {
    let stream = bytes("00 00 FF 00 FF 00  00 00 FF 06 FA D5 03 32 01 06 07 E8 00  00 00 FF 01 FF 7F 81 00");
    for size in 1..=stream.len() {
        let (mut splitter, mut events) = (Splitter::<Pn532, _>::new([0; 64]), Vec::new());
        for chunk in stream.chunks(size) {
            splitter.feed(chunk, |event| {
                events.push(match event {
                    Event::Signal(signal) => signal.name.to_owned(),
                    Event::Frame(frame) => Hex(frame.reply().unwrap().payload).to_string(),
                    other => panic!("{other:?}"),
                });
            });
        }
        assert_eq!(events, ["ack", "32010607", "syntax_error"]);
    }
}

#[test]
fn both_checksums_are_checked() {
    let error = |hex| Frame::<Pn532>::parse(&bytes(hex)).unwrap_err();
    assert_eq!(error("00 00 FF 02 FD D4 02 2A 00"), FrameError::BadChecksum { found: 0xFD, expected: 0xFE, offset: 4 });
    assert_eq!(error("00 00 FF 02 FE D4 02 2B 00"), FrameError::BadChecksum { found: 0x2B, expected: 0x2A, offset: 7 });
}

#[test]
fn the_direction_byte_tells_a_request_from_a_reply() {
    let request = bytes("00 00 FF 02 FE D4 02 2A 00");
    let error = Frame::<Pn532>::parse(&request).unwrap().reply().unwrap_err();
    assert_eq!(error.to_string(), "`direction` at byte 5: expected 0xD5, found 0xD4");
}

#[test]
fn a_frame_behind_a_false_start_is_found() {
    // The false start covers the real frame and ends in a postamble, so only its sum fails.
    let real = "00 00 FF 13 ED D5 41 00 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FA 00";
    let stream = bytes(&format!("00 00 FF 1C E4 D5 41 {real} 55 00"));
    let mut frames = Vec::new();
    Splitter::<Pn532, _>::new([0; 64]).feed(&stream, |event| {
        if let Event::Frame(frame) = event {
            frames.push(frame.as_bytes().to_vec());
        }
    });
    assert_eq!(frames, [bytes(real)]);
}
