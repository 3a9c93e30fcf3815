//! Cuts one reader's traffic into frames, and remembers where in the log each byte stood.
//!
//! Both sides can talk at once, so a log may show the start of a frame, then bytes from the other side, then the rest. When
//! the direction changes inside a frame, the next pieces wait until it is clear whether its rest follows. If so, that rest
//! is fed first; if not, the frame was cut.

use std::collections::VecDeque;

use reader_proto::wire::{Direction, Event, FrameError, Reader, Splitter};

use super::conversation::{Conversation, Mark};
use super::fit::check_frame;
use super::report::{Report, Sink};
use super::{Item, Piece, Place, Settings};

/// How many pieces may come before the rest of a frame that the other side has interrupted.
const LOOKAHEAD: usize = 16;

pub(super) trait AnyStream<S: Sink> {
    fn push(&mut self, item: Item, report: &mut Report<S>) -> Result<(), S::Error>;

    /// Judges all bytes that wait for more.
    fn settle(&mut self, report: &mut Report<S>) -> Result<(), S::Error>;

    fn is_between_frames(&self) -> bool;

    /// Takes every mark from now on for its opposite.
    fn reverse_marks(&mut self);
}

pub(super) fn splitter<R: Reader>() -> Splitter<R, Vec<u8>> {
    Splitter::new(vec![0; 2 * R::FRAME.max_size()])
}

pub(super) struct Stream<R: Reader> {
    splitter: Splitter<R, Vec<u8>>,
    /// All of these have the same mark.
    unjudged: Unjudged,
    /// Pieces that wait to learn whether the frame in the splitter goes on.
    waiting: VecDeque<Piece>,
    marks_are_reversed: bool,
    conversation: Conversation<R>,
}

enum Rest {
    /// The frame ends with this many more bytes from its own side.
    Follows(usize),
    MayFollow,
    Missing,
}

impl<R: Reader, S: Sink> AnyStream<S> for Stream<R> {
    fn push(&mut self, item: Item, report: &mut Report<S>) -> Result<(), S::Error> {
        match item {
            Item::Piece(piece) => {
                self.waiting.push_back(piece);
                self.advance(true, report)
            }
            Item::Problem(problem) => {
                self.settle(report)?;
                self.conversation.forget_request();
                report.problem(&problem)
            }
        }
    }

    fn settle(&mut self, report: &mut Report<S>) -> Result<(), S::Error> {
        self.advance(false, report)?;
        self.splitter.idle();
        self.drain(report)
    }

    fn is_between_frames(&self) -> bool {
        self.splitter.pending() == 0
    }

    fn reverse_marks(&mut self) {
        self.marks_are_reversed = true;
    }
}

impl<R: Reader> Stream<R> {
    pub(super) fn new(settings: &Settings) -> Self {
        let conversation = Conversation::new(settings);
        Self {
            splitter: splitter(),
            unjudged: Unjudged::default(),
            waiting: VecDeque::new(),
            marks_are_reversed: false,
            conversation,
        }
    }

    fn advance<S: Sink>(&mut self, more_can_come: bool, report: &mut Report<S>) -> Result<(), S::Error> {
        while let Some(next) = self.waiting.front() {
            let unfinished = self.unjudged.pieces.front().map(|piece| piece.mark);
            if let Some(mark) = unfinished.filter(|&mark| mark != next.mark) {
                match self.rest_of_frame(mark) {
                    Rest::MayFollow if more_can_come && self.waiting.len() < LOOKAHEAD => return Ok(()),
                    Rest::Follows(size) => self.pull_forward(mark, size, report)?,
                    Rest::MayFollow | Rest::Missing => {}
                }
                self.splitter.idle();
                self.drain(report)?;
            }
            if let Some(piece) = self.waiting.pop_front() {
                self.feed(piece, report)?;
            }
        }
        Ok(())
    }

    /// Whether the waiting pieces with this mark complete the frame in the splitter.
    fn rest_of_frame(&self, mark: Option<Direction>) -> Rest {
        let mut later = self.waiting.iter().filter(|piece| piece.mark == mark).peekable();
        match later.peek() {
            None => return Rest::MayFollow,
            Some(piece) if check_frame::<R>(&piece.bytes).is_ok() => return Rest::Missing,
            Some(_) => {}
        }
        let mut bytes = self.unjudged.bytes();
        // This spares the copy while a long frame is still far from whole.
        if let Err(FrameError::Truncated { expected: Some(size), .. }) = check_frame::<R>(&bytes)
            && bytes.len() + later.clone().map(|piece| piece.bytes.len()).sum::<usize>() < size
        {
            return Rest::MayFollow;
        }
        bytes.extend(later.flat_map(|piece| &piece.bytes));
        let size = match check_frame::<R>(&bytes) {
            Err(FrameError::Truncated { .. }) => return Rest::MayFollow,
            Err(FrameError::TrailingBytes { expected, .. }) => expected,
            _ => bytes.len(),
        };
        match check_frame::<R>(&bytes[..size]) {
            Ok(()) => Rest::Follows(size.saturating_sub(self.splitter.pending())),
            Err(_) => Rest::Missing,
        }
    }

    /// Feeds the next `size` bytes that have this mark, ahead of the other side's.
    fn pull_forward<S: Sink>(
        &mut self,
        mark: Option<Direction>,
        mut size: usize,
        report: &mut Report<S>,
    ) -> Result<(), S::Error> {
        while size > 0
            && let Some(index) = self.waiting.iter().position(|piece| piece.mark == mark)
            && let Some(mut piece) = self.waiting.remove(index)
        {
            if piece.bytes.len() > size {
                let place = Place { offset: piece.place.offset + size as u64, ..piece.place };
                let beyond = Piece { bytes: piece.bytes.split_off(size), place, mark, has_own_mark: false };
                self.waiting.insert(index, beyond);
            }
            size -= piece.bytes.len();
            self.feed(piece, report)?;
        }
        Ok(())
    }

    fn feed<S: Sink>(&mut self, piece: Piece, report: &mut Report<S>) -> Result<(), S::Error> {
        let size = piece.bytes.len();
        let mut taken = 0;
        self.unjudged.pieces.push_back(piece);
        while taken < size
            && let Some(piece) = self.unjudged.pieces.back()
        {
            taken += self.splitter.push(&piece.bytes[taken..]);
            self.drain(report)?;
        }
        Ok(())
    }

    fn drain<S: Sink>(&mut self, report: &mut Report<S>) -> Result<(), S::Error> {
        while let Some(event) = self.splitter.next_event() {
            let Some((place, mark)) = self.unjudged.front() else { break };
            let mark = if self.marks_are_reversed { mark.reversed() } else { mark };
            let size = match event {
                Event::Frame(frame) => {
                    if let Some(gap) = report.end_gap()? {
                        self.conversation.note_gap(&gap);
                    }
                    match self.conversation.read(frame, mark) {
                        Ok(message) => report.message(&message)?,
                        Err(error) => report.misfit(frame, &error, place)?,
                    }
                    frame.as_bytes().len()
                }
                Event::Skipped { bytes, cause } => {
                    if let Some(gap) = report.skipped(bytes, cause, place, mark.direction())? {
                        self.conversation.note_gap(&gap);
                    }
                    bytes.len()
                }
                Event::Signal(signal) => signal.bytes.len(),
                _ => 0,
            };
            self.unjudged.consume(size);
        }
        Ok(())
    }
}

/// The pieces that have bytes in the splitter, which knows nothing of lines and marks.
#[derive(Default)]
struct Unjudged {
    pieces: VecDeque<Piece>,
    /// How many bytes of the first piece have been judged.
    judged: usize,
}

impl Unjudged {
    /// The place and the mark of the first byte.
    fn front(&self) -> Option<(Place, Mark)> {
        let piece = self.pieces.front()?;
        let mark = match piece.mark {
            None => Mark::None,
            Some(direction) if piece.has_own_mark && self.judged == 0 => Mark::Own(direction),
            Some(direction) => Mark::Inherited(direction),
        };
        Some((Place { offset: piece.place.offset + self.judged as u64, ..piece.place }, mark))
    }

    fn consume(&mut self, size: usize) {
        self.judged += size;
        while let Some(piece) = self.pieces.pop_front_if(|piece| piece.bytes.len() <= self.judged) {
            self.judged -= piece.bytes.len();
        }
    }

    fn bytes(&self) -> Vec<u8> {
        self.pieces.iter().flat_map(|piece| &piece.bytes).skip(self.judged).copied().collect()
    }
}
