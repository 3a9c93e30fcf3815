//! Explains the bytes of a log: which reader, where the frames are, who sent each, and what it says.
//!
//! ```text
//! serial-log ─ detect (which reader) ─ stream (frames) ─ conversation (direction, pairing) ─ report ─ Sink
//! ```

mod conversation;
mod detect;
mod report;
mod stream;

use std::fmt;

use detect::{AnyProbe, Detector, Probe};
use reader_proto::wire::{Direction, Reader};
use report::Report;
pub use report::{Fault, Sink, Summary};
use serial_log::{Event, Problem};
use stream::{AnyStream, Stream};

/// What the user has said about a log.
#[derive(Debug, Default)]
pub struct Settings {
    /// The direction of every frame, whatever the log says.
    pub direction: Option<Direction>,
    /// The command, as `group.name`, of a reply that follows no request.
    pub reply_to: Option<String>,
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
            is_message: detect::is_message::<R>,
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

/// Takes the events of a log as they come, and hands a [`Sink`] its messages and faults, in order.
pub struct Decoder<'a, S: Sink> {
    readers: &'a [Decoding<S>],
    /// One for each reader.
    streams: Vec<Box<dyn AnyStream<S>>>,
    /// The index of the reader that gets the bytes.
    current: usize,
    /// `None` once the reader is known.
    detector: Option<Detector>,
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
        let probes = || readers.iter().map(|reader| (reader.probe)()).collect();
        Self {
            readers,
            streams: readers.iter().map(|reader| (reader.stream)(settings)).collect(),
            current: 0,
            detector: (readers.len() > 1).then(|| Detector::new(probes())),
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
        let Some(detector) = &mut self.detector else { return self.route(item) };
        detector.hold(item);
        while let Some((reader, item)) = self.detector.as_mut().and_then(Detector::overflow) {
            self.switch_to(reader)?;
            self.route(item)?;
        }
        Ok(())
    }

    /// Hands over all that is certain, since the next input may be long in coming.
    pub fn pause(&mut self) -> Result<(), S::Error> {
        if let Some(detector) = self.detector.take_if(|detector| detector.is_sure()) {
            self.release(detector)?;
        }
        self.report.flush()
    }

    /// Says that the log has ended.
    pub fn finish(mut self) -> Result<Summary, S::Error> {
        if let Some(mut detector) = self.detector.take() {
            detector.finish();
            self.release(detector)?;
        }
        self.streams[self.current].settle(&mut self.report)?;
        self.report.finish(self.offset)
    }

    fn release(&mut self, detector: Detector) -> Result<(), S::Error> {
        self.switch_to(detector.likeliest())?;
        detector.into_held().try_for_each(|item| self.route(item))
    }

    fn switch_to(&mut self, reader: usize) -> Result<(), S::Error> {
        if reader != self.current {
            self.streams[self.current].settle(&mut self.report)?;
            self.current = reader;
        }
        Ok(())
    }

    fn route(&mut self, item: Item) -> Result<(), S::Error> {
        // Pasted notes may hold several readers' frames, a line each.
        let mut others = (0..self.readers.len()).filter(|&reader| reader != self.current);
        if let Item::Piece(Piece { bytes, .. }) = &item
            && self.streams[self.current].is_between_frames()
            && let Some(other) = others.find(|&other| (self.readers[other].is_message)(bytes))
        {
            self.switch_to(other)?;
        }
        self.streams[self.current].push(item, &mut self.report)
    }
}

impl<S: Sink> fmt::Debug for Decoder<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").field("offset", &self.offset).finish_non_exhaustive()
    }
}
