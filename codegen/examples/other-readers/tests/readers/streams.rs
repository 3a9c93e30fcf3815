//! The splitter on each kind of frame: after faults, and on input that is made to be slow.

use other_readers::{chafon::Chafon, cr95hf::Cr95hf, feig::Feig, pepper_c1::PepperC1, twn4::Twn4, yhy522::Yhy522};
use reader_proto::client::{Dialect, VisitReader};
use reader_proto::wire::{Event, Frame, FrameError, Reader, Splitter};

use crate::{bytes, hostile};

/// The frames in chunks, between which the line falls silent.
fn frames<R: Reader>(bursts: &[&[u8]]) -> Vec<Vec<u8>> {
    let mut splitter = Splitter::<R, _>::new(vec![0; 2 * R::FRAME.max_size()]);
    let mut found = Vec::new();
    let mut take = |event: Event<'_, R>| {
        if let Event::Frame(frame) = event {
            found.push(frame.as_bytes().to_vec());
        }
    };
    for burst in bursts {
        burst.chunks(1).for_each(|byte| splitter.feed(byte, &mut take));
        splitter.idle();
        splitter.feed(&[], &mut take);
    }
    found
}

fn fault<R: Reader>(hex: &str) -> FrameError {
    Frame::<R>::parse_in(&bytes(hex), &mut [0; 64]).unwrap_err()
}

#[test]
fn every_reader_survives_a_hostile_stream() {
    struct Each;
    impl VisitReader for Each {
        fn visit<R: Dialect>(&mut self) {
            // A CRC stands in for the Chafon's start marker, and the YHY522's cannot stand among its stuffed data.
            hostile::exercise::<R>(hostile::searches::<R>() || ["chafon", "yhy522"].contains(&R::NAME));
        }
    }
    other_readers::visit_readers(&mut Each);
}

#[test]
fn each_fault_is_named() {
    assert_eq!(fault::<Chafon>("04 00 01 DB 4A").to_string(), "checksum is 0x4ADB, expected 0x4BDB");
    let second_length = FrameError::BadSecondLength { found: 0xFFFD, expected: 0xFFFC, offset: 3 };
    assert_eq!(fault::<PepperC1>("F5 03 00 FD FF 01 D1 F1"), second_length);
    assert_eq!(fault::<Yhy522>("AA BB 03 21 AA 88"), FrameError::BadCoding { found: 0x88, offset: 4 });
    assert_eq!(fault::<Twn4>("30 30 47 30 0D"), FrameError::BadCoding { found: b'G', offset: 1 });
    assert_eq!(fault::<Twn4>("30 30 30 0D"), FrameError::BadCoding { found: 0x0D, offset: 1 });
    assert_eq!(fault::<Twn4>("30 30"), FrameError::Truncated { found: 2, expected: None });
    assert_eq!(Frame::<Twn4>::parse(b"00\r"), Err(FrameError::NeedsScratch));
}

#[test]
fn without_a_start_marker_the_rest_of_a_damaged_frame_is_no_frame() {
    assert_eq!(frames::<Twn4>(&[b"00?00001\r0002\r"]), [b"0002\r"]);
    assert_eq!(frames::<Twn4>(&[b"0?00", b"0002\r"]), [b"0002\r"]);
    // The zeros of a frame that is cut short would each read as a whole reply.
    assert_eq!(frames::<Cr95hf>(&[&bytes("80 08 00 00 00 00"), &bytes("87 00")]), [bytes("87 00")]);
}

/// A search that checked each false start afresh would take hours over these.
#[test]
fn a_frame_is_found_behind_any_number_of_false_starts() {
    fn check<R: Reader>(false_start: &str, frame: &str) {
        let stream = [bytes(false_start).repeat(25_000), bytes(frame)].concat();
        assert_eq!(frames::<R>(&[&stream]), [bytes(frame)], "{}", R::NAME);
    }
    check::<Feig>("02 F0 01", "02 00 07 FF 65 6E 61");
    check::<PepperC1>("F5 00 F0 FF 0F", "F5 03 00 FC FF 01 D1 F1");
    check::<Yhy522>("AA BB FF", "AA BB 02 0C 0E");
    let endless_line = [b"00".repeat(50_000), b"\r0001\r".to_vec()].concat();
    assert_eq!(frames::<Twn4>(&[&endless_line]), [b"0001\r"]);
}
