//! Looks over the start of a log before it is decoded, to learn three things about the whole.
//!
//! - **Which reader it is from.** One reader's frame can hold another's, or be another's frame with one more byte. So it is
//!   the one that accounts for the most bytes, with frames that mean something.
//! - **Whether its marks run the other way,** as in a log that was made from the reader's side.
//! - **Whether its form is known at all,** or each line would only give another misleading error.
//!
//! Each reader has a probe: a splitter of its own, and a tally of what that finds.

use std::cmp::Reverse;

use reader_proto::wire::{Direction, Event, Frame, FrameError, Reader, Splitter};

use super::fit::{self, Fit};
use super::report::closeness;
use super::{Item, Piece};

pub(super) struct Survey {
    /// One for each reader, which is known here by its index.
    probes: Vec<Box<dyn AnyProbe>>,
    /// The mark of the last piece.
    mark: Option<Direction>,
    unreadable_lines: u64,
}

/// What a reader makes of the bytes so far.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Tally {
    /// Bytes that were judged, as frames or not.
    judged: u64,
    /// Bytes in frames that a checksum vouches for.
    checked: u64,
    /// Bytes in frames that make sense.
    meaningful: u64,
    frames: u64,
    /// Where the first frame starts.
    first_frame: u64,
    /// How close it came to a frame where it found none.
    closest_miss: u8,
    /// The weight of the frames that make sense only with their marks, and only against them.
    for_marks: u64,
    against_marks: u64,
}

impl Survey {
    pub(super) fn new(probes: Vec<Box<dyn AnyProbe>>) -> Self {
        Self { probes, mark: None, unreadable_lines: 0 }
    }

    pub(super) fn look_at(&mut self, item: &Item) {
        let Item::Piece(piece) = item else {
            self.unreadable_lines += 1;
            return self.end_frames();
        };
        let changes_side = self.mark != piece.mark;
        self.mark = piece.mark;
        if changes_side {
            self.end_frames();
        }
        for probe in &mut self.probes {
            probe.feed(piece, changes_side || piece.has_own_mark);
        }
    }

    /// Says that no frame runs past this point.
    pub(super) fn end_frames(&mut self) {
        for probe in &mut self.probes {
            probe.idle();
        }
    }

    /// The index of the likeliest reader. Of equals, it is the first.
    pub(super) fn reader(&self) -> usize {
        let rank = |&index: &usize| {
            let tally = self.probes[index].tally();
            (tally.checked + tally.meaningful, tally.closest_miss, Reverse(index))
        };
        (0..self.probes.len()).max_by_key(rank).unwrap_or(0)
    }

    fn best(&self) -> Tally {
        self.probes[self.reader()].tally()
    }

    pub(super) fn is_sure_of_reader(&self) -> bool {
        if self.probes.len() == 1 {
            return true;
        }
        let best = self.best();
        let is_no_accident = best.meaningful > 0 || best.checked * 2 > best.judged;
        // A reader that has judged less is still inside what may become a frame of its own.
        let least_judged = self.probes.iter().map(|probe| probe.tally().judged).min().unwrap_or(0);
        let may_be_inside_another = least_judged < best.first_frame;
        let may_be_part_of_another = best.meaningful == 0 && least_judged < best.checked;
        let is_doubtful = best.frames <= 1 && (may_be_inside_another || may_be_part_of_another);
        is_no_accident && !is_doubtful
    }

    /// One odd frame is no proof: it may be a command that the spec lacks.
    pub(super) fn marks_are_reversed(&self) -> bool {
        let Tally { for_marks, against_marks, .. } = self.best();
        against_marks >= 2 && against_marks > 2 * for_marks
    }

    /// A few lines that cannot be read are mistakes. Many, with hardly a frame among them, are another form.
    pub(super) fn form_is_unknown(&self) -> bool {
        self.unreadable_lines >= 4 + 2 * self.best().frames
    }
}

pub(super) trait AnyProbe {
    /// `is_marked_afresh` says that the piece's mark was written for it, and is not left over from earlier frames.
    fn feed(&mut self, piece: &Piece, is_marked_afresh: bool);
    fn idle(&mut self);
    fn tally(&self) -> Tally;
}

pub(super) struct Probe<R: Reader> {
    splitter: Splitter<R, Vec<u8>>,
    /// The mark that was written for the next frame.
    mark: Option<Direction>,
    tally: Tally,
}

impl<R: Reader> Probe<R> {
    pub(super) fn new() -> Self {
        Self { splitter: super::stream::splitter(), mark: None, tally: Tally::default() }
    }

    fn split(&mut self, bytes: &[u8]) {
        self.splitter.feed(bytes, |event| match event {
            Event::Frame(frame) => self.tally.add_frame(frame, self.mark.take()),
            Event::Skipped { bytes, cause } => self.tally.add_miss(bytes, cause),
            _ => {}
        });
    }
}

impl<R: Reader> AnyProbe for Probe<R> {
    fn feed(&mut self, piece: &Piece, is_marked_afresh: bool) {
        if is_marked_afresh {
            self.mark = piece.mark;
        }
        self.split(&piece.bytes);
    }

    fn idle(&mut self) {
        self.splitter.idle();
        self.split(&[]);
    }

    fn tally(&self) -> Tally {
        self.tally
    }
}

impl Tally {
    fn add_frame<R: Reader>(&mut self, frame: Frame<'_, R>, mark: Option<Direction>) {
        let size = frame.as_bytes().len() as u64;
        if self.frames == 0 {
            self.first_frame = self.judged;
        }
        self.frames += 1;
        self.judged += size;
        if fit::makes_sense(frame) {
            self.meaningful += size;
        }
        // With no checksum almost any bytes are a frame, which then proves nothing by itself.
        if R::FRAME.has_checksum() {
            self.checked += size;
            if let Some(mark) = mark {
                self.weigh_mark(frame, mark);
            }
        }
    }

    fn weigh_mark<R: Reader>(&mut self, frame: Frame<'_, R>, mark: Direction) {
        let as_request = Fit::as_request(frame);
        let as_reply = Fit::as_reply(frame, None);
        let (with_mark, against_mark) =
            if mark == Direction::Request { (as_request, as_reply) } else { (as_reply, as_request) };
        match (with_mark, against_mark) {
            (Fit::Exact | Fit::Loose, Fit::Exact) => {}
            (Fit::Exact, _) => self.for_marks += 1,
            // Its marker, its kind or its size rules the mark out, which is proof enough.
            (Fit::Impossible, Fit::Exact) => self.against_marks += 2,
            (_, Fit::Exact) => self.against_marks += 1,
            _ => {}
        }
    }

    fn add_miss(&mut self, bytes: &[u8], cause: FrameError) {
        self.judged += bytes.len() as u64;
        self.closest_miss = self.closest_miss.max(closeness(cause));
    }
}
