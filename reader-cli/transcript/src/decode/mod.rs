//! Explains the bytes of a log: which reader, where the frames are, who sent each, and what it says.
//!
//! ```text
//! serial-log ─▶ held ─▶ stream (frames) ─▶ conversation (direction, pairing) ─▶ report ─▶ Sink
//!            └▶ survey (which reader, which way the marks run, whether the form is known)
//! ```
//!
//! The start of a log is held back, so that what the survey learns from it applies to its first frame too. A live pipe is
//! held only until it pauses with the reader known.

mod conversation;
mod fit;
mod report;
mod stream;
mod survey;

use std::collections::VecDeque;
use std::fmt;

use reader_proto::wire::{Direction, Reader};
use report::Report;
pub use report::{Fault, Sink, Summary};
use serial_log::{Event, Problem};
use stream::{AnyStream, Stream};
use survey::{AnyProbe, Probe, Survey};

/// How many bytes are surveyed, and held back at most: several of the largest frames.
const WINDOW: usize = 128 * 1024;

/// What the user has said about a log.
#[derive(Debug, Default)]
pub struct Settings {
    /// The direction of every frame, whatever the log says.
    pub direction: Option<Direction>,
    /// The command, as `group.name`, of a reply that follows no request.
    pub reply_to: Option<String>,
    /// Whether the user has said where its data is, so that its form cannot be unknown.
    pub form_is_given: bool,
}

/// A reader that a log may be from: the parts of decoding that need its type.
pub struct Decoding<S: Sink> {
    stream: fn(&Settings) -> Box<dyn AnyStream<S>>,
    probe: fn() -> Box<dyn AnyProbe>,
    is_message: fn(&[u8]) -> bool,
}

impl<S: Sink> Decoding<S> {
    /// The reader `R`.
    pub fn of<R: Reader>() -> Self {
        Self {
            stream: |settings| Box::new(Stream::<R>::new(settings)),
            probe: || Box::new(Probe::<R>::new()),
            is_message: fit::is_message::<R>,
        }
    }
}

impl<S: Sink> fmt::Debug for Decoding<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoding").finish_non_exhaustive()
    }
}

/// Where a byte stands in the input.
#[derive(Debug, Clone, Copy)]
struct Place {
    /// How many bytes of traffic came before it.
    offset: u64,
    line: Option<u64>,
}

/// Bytes that the log shows together.
#[derive(Debug)]
struct Piece {
    bytes: Vec<u8>,
    place: Place,
    mark: Option<Direction>,
    /// Whether the mark stands right before these bytes.
    has_own_mark: bool,
}

#[derive(Debug)]
enum Item {
    Piece(Piece),
    Problem(Problem),
}

impl Item {
    fn size(&self) -> usize {
        match self {
            Self::Piece(piece) => piece.bytes.len(),
            Self::Problem(problem) => problem.message.len(),
        }
    }
}

/// Takes the events of a log as they come, and hands a [`Sink`] its messages and faults, in order.
pub struct Decoder<'a, S: Sink> {
    readers: &'a [Decoding<S>],
    /// One for each reader.
    streams: Vec<Box<dyn AnyStream<S>>>,
    /// The index of the reader that gets the bytes.
    current: usize,
    /// `None` once it has seen enough.
    survey: Option<Survey>,
    /// What waits for the survey. `None` once the reader is known.
    held: Option<VecDeque<Item>>,
    held_size: usize,
    /// Whether the survey may still find the marks reversed.
    doubts_marks: bool,
    /// Whether it may still find the form unknown.
    doubts_form: bool,
    offset: u64,
    report: Report<'a, S>,
}

impl<'a, S: Sink> Decoder<'a, S> {
    /// A decoder for a log from one of `readers`.
    ///
    /// # Panics
    ///
    /// If there is no reader.
    pub fn new(readers: &'a [Decoding<S>], settings: &Settings, sink: &'a mut S) -> Self {
        assert!(!readers.is_empty(), "a log must be from some reader");
        let probes = readers.iter().map(|reader| (reader.probe)()).collect();
        Self {
            readers,
            streams: readers.iter().map(|reader| (reader.stream)(settings)).collect(),
            current: 0,
            survey: Some(Survey::new(probes)),
            held: Some(VecDeque::new()),
            held_size: 0,
            doubts_marks: settings.direction.is_none(),
            doubts_form: !settings.form_is_given,
            offset: 0,
            report: Report::new(sink),
        }
    }

    /// Takes the log's next event.
    pub fn push(&mut self, event: Event) -> Result<(), S::Error> {
        let item = match event {
            Event::Problem(problem) => Item::Problem(problem),
            Event::Chunk(chunk) => {
                let place = Place { offset: self.offset, line: chunk.line };
                self.offset += chunk.bytes.len() as u64;
                let mark = chunk.direction.map(|direction| match direction {
                    serial_log::Direction::Request => Direction::Request,
                    serial_log::Direction::Reply => Direction::Reply,
                });
                Item::Piece(Piece { bytes: chunk.bytes, place, mark, has_own_mark: !chunk.inherited })
            }
        };
        if let Some(survey) = &mut self.survey {
            survey.look_at(&item);
        }
        let Some(held) = &mut self.held else {
            self.route(item)?;
            if self.offset > WINDOW as u64 {
                self.survey = None;
            }
            return Ok(());
        };
        self.held_size += item.size();
        held.push_back(item);
        if self.held_size > WINDOW && self.readers.len() == 1 {
            return self.release_all();
        }
        // With no room left, the likeliest reader so far gets the oldest bytes.
        while self.held_size > WINDOW {
            self.release_oldest()?;
        }
        Ok(())
    }

    /// Hands over all that is certain, since the next input may be long in coming.
    pub fn pause(&mut self) -> Result<(), S::Error> {
        if self.survey.as_ref().is_some_and(Survey::is_sure_of_reader) {
            self.release_all()?;
        }
        // A line that cannot be read is the same for every reader.
        while let Some(Item::Problem(_)) = self.oldest_held() {
            self.release_oldest()?;
        }
        self.report.flush()
    }

    /// Says that the log has ended.
    pub fn finish(mut self) -> Result<Summary, S::Error> {
        if let Some(survey) = &mut self.survey {
            survey.end_frames();
        }
        self.release_all()?;
        self.streams[self.current].settle(&mut self.report)?;
        self.report.finish(self.offset)
    }

    fn oldest_held(&self) -> Option<&Item> {
        self.held.as_ref()?.front()
    }

    fn release_oldest(&mut self) -> Result<(), S::Error> {
        self.take_survey_advice()?;
        let Some(item) = self.held.as_mut().and_then(VecDeque::pop_front) else { return Ok(()) };
        self.held_size -= item.size();
        self.route(item)
    }

    fn release_all(&mut self) -> Result<(), S::Error> {
        if self.held.is_some() {
            self.take_survey_advice()?;
        }
        for item in self.held.take().unwrap_or_default() {
            self.route(item)?;
        }
        Ok(())
    }

    /// Turns to the likeliest reader. If the form is unknown, that is said before the faults that come of it.
    fn take_survey_advice(&mut self) -> Result<(), S::Error> {
        let Some(survey) = &self.survey else { return Ok(()) };
        let reader = survey.reader();
        if self.doubts_form && survey.form_is_unknown() {
            let mut problems = self.held.iter().flatten().filter_map(|item| match item {
                Item::Problem(problem) => Some(problem),
                Item::Piece(_) => None,
            });
            if let Some(example) = problems.next() {
                self.doubts_form = false;
                self.report.unknown_form(example)?;
            }
        }
        self.switch_to(reader)
    }

    fn check_marks(&mut self) -> Result<(), S::Error> {
        if !self.doubts_marks || !self.survey.as_ref().is_some_and(Survey::marks_are_reversed) {
            return Ok(());
        }
        self.doubts_marks = false;
        for stream in &mut self.streams {
            stream.reverse_marks();
        }
        self.report.warning("the frames contradict the log's marks of direction, so those are read the other way round")
    }

    fn switch_to(&mut self, reader: usize) -> Result<(), S::Error> {
        if reader != self.current {
            self.streams[self.current].settle(&mut self.report)?;
            self.current = reader;
        }
        Ok(())
    }

    fn route(&mut self, item: Item) -> Result<(), S::Error> {
        self.check_marks()?;
        if let Item::Piece(piece) = &item
            && let Some(other) = self.other_reader_of(&piece.bytes)
        {
            self.switch_to(other)?;
        }
        self.streams[self.current].push(item, &mut self.report)
    }

    /// Pasted notes may hold several readers' frames, a line each.
    fn other_reader_of(&self, bytes: &[u8]) -> Option<usize> {
        if !self.streams[self.current].is_between_frames() {
            return None;
        }
        let reads = |reader: usize| (self.readers[reader].is_message)(bytes);
        let other = (0..self.readers.len()).find(|&reader| reader != self.current && reads(reader))?;
        (!reads(self.current)).then_some(other)
    }
}

impl<S: Sink> fmt::Debug for Decoder<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").field("offset", &self.offset).finish_non_exhaustive()
    }
}
