//! Tells from the frames which reader a log is from.
//!
//! One reader's frame can hold another's, or be another's frame with one more byte.
//! So the reader is the one that accounts for the most bytes, with frames that mean something.

use std::collections::VecDeque;

use reader_proto::wire::{Direction, Event, Frame, FrameError, Named, Reader, Splitter};

use super::Item;
use super::report::rank;
use crate::Message;

/// How many bytes wait for the verdict: several of the largest frames.
const WINDOW: usize = 128 * 1024;

pub(super) struct Detector {
    held: VecDeque<Item>,
    held_size: usize,
    mark: Option<Direction>,
    /// One for each reader, which is known here by its index.
    probes: Vec<Box<dyn AnyProbe>>,
}

/// What a reader makes of the bytes so far.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Tally {
    /// Bytes in frames that make sense.
    meaningful: u64,
    /// Bytes in any frames.
    framed: u64,
    frames: u64,
    /// Where the first frame starts.
    first_frame: u64,
    /// Bytes that were judged, as frames or not.
    judged: u64,
    /// How near it came to a frame where it found none.
    nearest_miss: u8,
}

impl Detector {
    pub(super) fn new(probes: Vec<Box<dyn AnyProbe>>) -> Self {
        Self { held: VecDeque::new(), held_size: 0, mark: None, probes }
    }

    pub(super) fn hold(&mut self, item: Item) {
        match &item {
            Item::Piece(piece) => {
                if std::mem::replace(&mut self.mark, piece.mark) != piece.mark {
                    self.finish();
                }
                self.probes.iter_mut().for_each(|probe| probe.feed(&piece.bytes));
            }
            Item::Problem(_) => self.finish(),
        }
        self.held_size += size(&item);
        self.held.push_back(item);
    }

    /// The oldest item, if it need not or cannot wait, and the reader to try it with.
    pub(super) fn overflow(&mut self) -> Option<(usize, Item)> {
        let item = self.held.pop_front_if(|item| matches!(item, Item::Problem(_)) || self.held_size > WINDOW)?;
        self.held_size -= size(&item);
        Some((self.likeliest(), item))
    }

    /// Says that no frame runs past this point.
    pub(super) fn finish(&mut self) {
        self.probes.iter_mut().for_each(|probe| probe.idle());
    }

    pub(super) fn likeliest(&self) -> usize {
        self.best().0
    }

    pub(super) fn is_sure(&self) -> bool {
        let best = self.best().1;
        let is_no_accident = best.meaningful > 0 || best.framed * 2 > best.judged;
        let may_be_inside_another = self.probes.iter().any(|probe| probe.tally().judged < best.first_frame);
        let may_be_part_of_another =
            best.meaningful == 0 && self.probes.iter().any(|probe| probe.tally().judged < best.framed);
        is_no_accident && (best.frames > 1 || !may_be_inside_another && !may_be_part_of_another)
    }

    pub(super) fn into_held(self) -> impl Iterator<Item = Item> {
        self.held.into_iter()
    }

    fn best(&self) -> (usize, Tally) {
        let tallies = self.probes.iter().map(|probe| probe.tally()).enumerate().rev();
        let best = tallies.max_by_key(|(_, tally)| (tally.meaningful + tally.framed, tally.nearest_miss));
        best.expect("there is a reader")
    }
}

fn size(item: &Item) -> usize {
    match item {
        Item::Piece(piece) => piece.bytes.len(),
        Item::Problem(problem) => problem.message.len(),
    }
}

/// Whether `bytes` are exactly one frame that makes sense to this reader.
pub(super) fn is_message<R: Reader>(bytes: &[u8]) -> bool {
    Frame::<R>::parse(bytes).is_ok_and(makes_sense)
}

fn makes_sense<R: Reader>(frame: Frame<'_, R>) -> bool {
    let is_known = |message: Message<'_, R>| {
        message.subject.is_none_or(|subject| subject.command.is_some())
            && message.status.is_none_or(|status| status.name().is_some())
    };
    Message::request(frame).is_ok_and(is_known) || Message::reply(frame, None).is_ok_and(is_known)
}

pub(super) trait AnyProbe {
    fn feed(&mut self, bytes: &[u8]);
    fn idle(&mut self);
    fn tally(&self) -> Tally;
}

pub(super) struct Probe<R: Reader> {
    splitter: Splitter<R, Vec<u8>>,
    tally: Tally,
}

impl<R: Reader> Probe<R> {
    pub(super) fn new() -> Self {
        Self { splitter: super::stream::splitter(), tally: Tally::default() }
    }
}

impl<R: Reader> AnyProbe for Probe<R> {
    fn feed(&mut self, bytes: &[u8]) {
        self.splitter.feed(bytes, |event| match event {
            Event::Frame(frame) => self.tally.add_frame(frame.as_bytes().len() as u64, makes_sense(frame)),
            Event::Skipped { bytes, cause } => self.tally.add_miss(bytes.len() as u64, cause),
            _ => {}
        });
    }

    fn idle(&mut self) {
        self.splitter.idle();
        self.feed(&[]);
    }

    fn tally(&self) -> Tally {
        self.tally
    }
}

impl Tally {
    fn add_frame(&mut self, size: u64, makes_sense: bool) {
        if self.frames == 0 {
            self.first_frame = self.judged;
        }
        self.frames += 1;
        self.judged += size;
        self.framed += size;
        self.meaningful += if makes_sense { size } else { 0 };
    }

    fn add_miss(&mut self, size: u64, cause: FrameError) {
        self.judged += size;
        self.nearest_miss = self.nearest_miss.max(rank(cause));
    }
}
