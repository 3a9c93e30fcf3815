use reader_proto::dl990::{Dl990, Markers};
use reader_proto::rd220::Rd220;
use reader_proto::wire::{Event, FrameError, Reader, Splitter};

use crate::{bytes, dl990, rd220, xor};

/// The frames in these chunks, once the line has ended. Every byte must be in exactly one event.
fn frames<R: Reader>(capacity: usize, chunks: &[&[u8]]) -> Vec<Vec<u8>> {
    let (mut splitter, mut frames, mut seen) = (Splitter::<R, _>::new(vec![0; capacity]), Vec::new(), Vec::new());
    let mut record = |event: Event<'_, R>| match event {
        Event::Frame(frame) => {
            frames.push(frame.as_bytes().to_vec());
            seen.extend_from_slice(frame.as_bytes());
        }
        Event::Skipped { bytes, .. } => seen.extend_from_slice(bytes),
        other => panic!("{other:?}"),
    };
    chunks.iter().for_each(|chunk| splitter.feed(chunk, &mut record));
    splitter.idle();
    splitter.feed(&[], &mut record);
    assert_eq!(seen, chunks.concat());
    frames
}

#[test]
fn markers_inside_a_frame_are_data() {
    let end_marker_in_uid = bytes("02 00 06 00 00 03 00 00 00 05 03");
    for cut in 0..end_marker_in_uid.len() {
        let (first, second) = end_marker_in_uid.split_at(cut);
        assert_eq!(frames::<Dl990>(64, &[first, second]), [&end_marker_in_uid[..]]);
    }
    for checksum in [0xFF, 0x02, 0x03, 0xAA] {
        let frame = dl990(&[0x00, checksum ^ 0x02]);
        assert_eq!(frame[5], checksum);
        assert_eq!(frames::<Dl990>(64, &[&frame, &frame]), [frame.clone(), frame]);
    }
}

#[test]
fn a_frame_inside_an_intact_frame_is_not_delivered() {
    let outer = dl990(&[&[0x00], &bytes("02 00 02 00 80 82 03")[..]].concat());
    assert_eq!(frames::<Dl990>(64, &outer.chunks(1).collect::<Vec<_>>()), [outer]);
}

#[test]
fn a_false_start_delays_a_frame_until_the_line_is_idle() {
    let real = bytes("02 00 02 00 80 82 03");
    let mut splitter = Splitter::<Dl990, _>::new([0; 300]);
    splitter.feed(&[&[0x02, 0x00, 0x40], &real[..]].concat(), |event| panic!("{event:?}"));
    splitter.idle();
    let cause = FrameError::Truncated { found: 10, expected: Some(69) };
    assert_eq!(splitter.next_event(), Some(Event::Skipped { bytes: &[0x02, 0x00, 0x40], cause }));
    assert!(matches!(splitter.next_event(), Some(Event::Frame(frame)) if frame.as_bytes() == real));
    assert_eq!(splitter.last_frame().unwrap().as_bytes(), real);
    assert_eq!(splitter.next_event(), None);
}

#[test]
fn no_frame_runs_across_an_idle_line() {
    let mut splitter = Splitter::<Dl990, _>::new([0; 64]);
    assert_eq!(splitter.push(&bytes("02 00 01")), 3);
    splitter.idle();
    splitter.feed(&bytes("86 87 03"), |event| assert!(matches!(event, Event::Skipped { .. })));
    assert_eq!(splitter.pending(), 0);
}

#[test]
fn markers_can_be_limited_to_one_set() {
    let (mut splitter, mut found) = (Splitter::<Dl990, _>::new([0; 64]), Vec::new());
    let stream = bytes("02 00 01 86 87 03  AA 00 01 86 87 BB  AA 00 01 86 87 03");
    for only in [None, Some(Markers::AaBb)] {
        splitter.set_markers(only);
        splitter.feed(&stream, |event| {
            if let Event::Frame(frame) = event {
                found.push(frame.markers());
            }
        });
    }
    assert_eq!(found, [Markers::StxEtx, Markers::AaBb, Markers::AaBb]);
}

#[test]
fn a_buffer_too_small_for_a_frame_loses_only_that_frame() {
    let (large, small) = (dl990(&[0x55; 40]), dl990(&[0x86]));
    assert_eq!(frames::<Dl990>(6, &[&large, &small]), [&small[..]]);
    for capacity in 0..6 {
        assert!(frames::<Dl990>(capacity, &[&large, &small]).is_empty());
    }
}

/// The plain search that the splitter must agree with. `size` is that of the valid frame at the start of its input.
fn naive(mut stream: &[u8], size: impl Fn(&[u8]) -> Option<usize>) -> Vec<Vec<u8>> {
    let mut frames = Vec::new();
    while !stream.is_empty() {
        let size = size(stream).inspect(|&size| frames.push(stream[..size].to_vec()));
        stream = &stream[size.unwrap_or(1)..];
    }
    frames
}

fn dl990_size(stream: &[u8]) -> Option<usize> {
    let length = *stream.get(2).filter(|&&length| length > 0)?;
    let [start, covered @ .., end] = stream.get(..usize::from(length) + 5)? else { return None };
    (matches!((start, end), (0x02, 0x03) | (0xAA, 0xBB)) && xor(covered) == 0).then_some(covered.len() + 2)
}

fn rd220_size(stream: &[u8], capacity: usize) -> Option<usize> {
    let [0xAA, high, low, ..] = *stream else { return None };
    let size = usize::from(u16::from_be_bytes([high, low])) + 4;
    ((8..=capacity).contains(&size) && xor(stream.get(1..size)?) == 0).then_some(size)
}

/// Whole, cut and damaged frames, nested ones, and noise that is rich in markers and short lengths.
fn hostile_stream(random: &mut fastrand::Rng, frame: fn(&[u8]) -> Vec<u8>) -> Vec<u8> {
    let noise = |random: &mut fastrand::Rng| -> Vec<u8> {
        (0..random.usize(2..60))
            .map(|_| random.choice([0x02, 0x03, 0xAA, 0xAA, 0xBB, 0, 0, 0x09, 0x30, 0x90]).unwrap())
            .collect()
    };
    let pieces = (0..40).flat_map(|_| {
        let mut piece = frame(&noise(random));
        let index = random.usize(..piece.len());
        match random.u8(..6) {
            0 => piece = noise(random),
            1 => piece.truncate(index),
            2 => piece[index] ^= random.u8(1..),
            3 => piece = frame(&piece),
            _ => {}
        }
        piece
    });
    pieces.collect()
}

fn random_chunks<'a>(random: &mut fastrand::Rng, mut stream: &'a [u8]) -> Vec<&'a [u8]> {
    let largest = random.choice([1, 7, 64, 5000]).unwrap();
    std::iter::from_fn(|| {
        (!stream.is_empty()).then(|| stream.split_off(..random.usize(1..=largest).min(stream.len())))?
    })
    .collect()
}

#[test]
fn any_chunking_gives_the_frames_of_a_plain_search() {
    let mut total = 0;
    for seed in 0..400 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let stream = hostile_stream(random, dl990);
        let expected = naive(&stream, dl990_size);
        assert_eq!(frames::<Dl990>(random.usize(260..600), &random_chunks(random, &stream)), expected, "seed {seed}");
        total += expected.len();

        let (stream, capacity) = (hostile_stream(random, rd220), random.usize(20..1200));
        let expected = naive(&stream, |stream| rd220_size(stream, capacity));
        assert_eq!(frames::<Rd220>(capacity, &random_chunks(random, &stream)), expected, "seed {seed}");
        total += expected.len();
    }
    assert!(total > 10_000, "the streams hold too few frames to prove anything: {total}");
}
