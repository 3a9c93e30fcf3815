//! Any reader's splitter on whole, cut, damaged and nested frames, in any chunks.

use std::vec;
use std::vec::Vec;

use fastrand::Rng;
use reader_proto::wire::{Event, Frame, FrameError, MarkerSet, RawRequest, Reader, Splitter};

/// The largest frame that the splitter has room for. It is small, so that the buffer's contents often move.
const ROOM: usize = 900;

/// Whether the splitter must find all that a plain search does, as it must wherever frames have a start marker and
/// travel as they are.
pub(crate) fn searches<R: Reader>() -> bool {
    !R::Markers::default().start().is_empty() && !R::FRAME.is_coded()
}

pub(crate) fn exercise<R: Reader>(searches: bool) {
    let catalogue = R::catalogue();
    let examples = catalogue.commands().chain(catalogue.notices).flat_map(|entry| entry.examples);
    let frames: Vec<_> = examples.flat_map(|example| [example.request, example.reply]).flatten().collect();
    if frames.is_empty() {
        return;
    }
    for seed in 0..25 {
        let random = &mut Rng::with_seed(seed);
        let mut splitter = Splitter::<R, _>::new(vec![0; if R::FRAME.is_coded() { 2 * ROOM } else { ROOM }]);
        let stream = hostile_stream::<R>(random, &frames);
        let found = split(&mut splitter, &stream, random, true);
        if searches {
            assert_eq!(found, plain_search::<R>(&stream), "{} with seed {seed}", R::NAME);
        }
        // Whatever came before, frames that follow a silence are all found, each as soon as it is whole.
        assert_eq!(split(&mut splitter, &frames.concat(), random, false), frames, "{} with seed {seed}", R::NAME);
    }
}

/// The frames of a stream. The events must cover each of its bytes once.
fn split<R: Reader>(
    splitter: &mut Splitter<R, Vec<u8>>,
    stream: &[u8],
    random: &mut Rng,
    ends_in_silence: bool,
) -> Vec<Vec<u8>> {
    let (mut frames, mut covered) = (Vec::new(), Vec::<u8>::new());
    let mut take = |event: Event<'_, R>| match event {
        Event::Frame(frame) => {
            let bytes = frame.as_bytes();
            assert_eq!(Frame::parse_in(bytes, &mut vec![0; bytes.len()]), Ok(frame));
            covered.extend(bytes);
            frames.push(bytes.to_vec());
        }
        Event::Signal(signal) => covered.extend(signal.bytes),
        Event::Skipped { bytes, .. } => covered.extend(bytes),
        _ => unreachable!(),
    };
    for chunk in stream.chunks(random.choice([1, 2, 7, 64, 5000]).unwrap()) {
        splitter.feed(chunk, &mut take);
    }
    if ends_in_silence {
        splitter.idle();
        splitter.feed(&[], &mut take);
    }
    assert_eq!(covered, stream, "{}", R::NAME);
    frames
}

fn hostile_stream<R: Reader>(random: &mut Rng, frames: &[&[u8]]) -> Vec<u8> {
    let mut stream = Vec::new();
    for _ in 0..30 {
        let mut piece = random.choice(frames).unwrap().to_vec();
        if random.u8(..3) == 0 {
            let inner = [*random.choice(frames).unwrap(), &piece].concat();
            let outer = RawRequest::<R>::new(Default::default(), R::COMMANDS[0].id, &inner);
            piece = outer.encode_frame(&mut [0; ROOM]).map_or(piece, <[u8]>::to_vec);
        }
        let index = random.usize(..piece.len());
        match random.u8(..6) {
            0 => random.shuffle(&mut piece),
            1 => piece.truncate(index),
            2 | 3 => piece[index] ^= 1 << random.u8(..8),
            _ => {}
        }
        stream.extend(piece);
    }
    stream
}

/// Tries each offset in turn, with no memory of the last.
fn plain_search<R: Reader>(mut stream: &[u8]) -> Vec<Vec<u8>> {
    let (mut frames, scratch) = (Vec::new(), &mut [0; ROOM]);
    while !stream.is_empty() {
        let window = &stream[..stream.len().min(ROOM)];
        let size = match Frame::<R>::parse_in(window, scratch) {
            Err(FrameError::TrailingBytes { expected, .. }) => expected,
            _ => window.len(),
        };
        let taken = match R::SIGNALS.iter().find(|signal| window.starts_with(signal.bytes)) {
            Some(signal) => signal.bytes.len(),
            None if Frame::<R>::parse_in(&window[..size], scratch).is_ok() => {
                frames.push(window[..size].to_vec());
                size
            }
            None => 1,
        };
        stream = &stream[taken..];
    }
    frames
}
