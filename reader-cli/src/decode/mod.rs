//! Explains the bytes of a log: which reader, where the frames are, who sent each, and what it says.
//!
//! ```text
//! capture ─ detect (which reader) ─ stream (frames) ─ conversation (direction, pairing) ─ report
//! ```

mod conversation;
mod detect;
mod report;
mod stream;

use reader_proto::connect::Model;
use reader_proto::wire::{Direction, Reader};
use serial_log::{Event, Problem};

use crate::error::{Exit, Result};
use crate::output::{self, Output};
use crate::program;
use detect::{AnyProbe, Detector, Probe};
use report::Report;
use stream::{AnyStream, Stream};

/// What the user has said about a log.
#[derive(Debug, Default)]
pub(crate) struct Settings {
    pub(crate) model: Option<Model>,
    pub(crate) direction: Option<Direction>,
    /// The command, as `group.name`, of a reply that follows no request.
    pub(crate) reply_to: Option<String>,
}

/// The parts of decoding that need a reader's type.
#[derive(Debug)]
pub(crate) struct Decoding {
    stream: fn(&Settings) -> Box<dyn AnyStream>,
    probe: fn() -> Box<dyn AnyProbe>,
    is_message: fn(&[u8]) -> bool,
}

impl Decoding {
    pub(crate) fn of<R: Reader>() -> Self {
        Self {
            stream: |settings| Box::new(Stream::<R>::new(settings)),
            probe: || Box::new(Probe::<R>::new()),
            is_message: detect::is_message::<R>,
        }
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

pub(crate) struct Decoder<'o> {
    /// One for each reader that the log may be from.
    streams: Vec<(Model, Box<dyn AnyStream>)>,
    /// The index of the stream that gets the bytes.
    current: usize,
    /// `None` once the reader is known.
    detector: Option<Detector>,
    offset: u64,
    report: Report<'o>,
}

impl<'o> Decoder<'o> {
    pub(crate) fn new(settings: &Settings, output: &'o mut Output) -> Self {
        let stream = |model| (program::typed(model).decoding.stream)(settings);
        Self {
            streams: program::candidates(settings.model).into_iter().map(|model| (model, stream(model))).collect(),
            current: 0,
            detector: settings.model.is_none().then(Detector::new),
            offset: 0,
            report: Report::new(output),
        }
    }

    pub(crate) fn push(&mut self, event: Event) -> Result<()> {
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
        while let Some((model, item)) = self.detector.as_mut().and_then(Detector::overflow) {
            self.switch_to(model)?;
            self.route(item)?;
        }
        Ok(())
    }

    /// Prints all that is certain, since the next input may be long in coming.
    pub(crate) fn pause(&mut self) -> Result<()> {
        if let Some(detector) = self.detector.take_if(|detector| detector.is_sure()) {
            self.release(detector)?;
        }
        self.report.flush()
    }

    pub(crate) fn finish(mut self) -> Result<Exit> {
        if let Some(mut detector) = self.detector.take() {
            detector.finish();
            self.release(detector)?;
        }
        self.streams[self.current].1.settle(&mut self.report)?;
        if self.offset == 0 && !self.report.has_faults() {
            output::warn("the input holds no bytes");
        }
        self.report.finish()
    }

    fn release(&mut self, detector: Detector) -> Result<()> {
        self.switch_to(detector.likeliest())?;
        detector.into_held().try_for_each(|item| self.route(item))
    }

    fn switch_to(&mut self, model: Model) -> Result<()> {
        if let Some(index) = self.streams.iter().position(|(known, _)| *known == model).filter(|&at| at != self.current)
        {
            self.streams[self.current].1.settle(&mut self.report)?;
            self.current = index;
        }
        Ok(())
    }

    fn route(&mut self, item: Item) -> Result<()> {
        // Pasted notes may hold both readers' frames, a line each.
        let (current, stream) = &self.streams[self.current];
        if let Item::Piece(Piece { bytes, .. }) = &item
            && stream.is_between_frames()
            && let Some(&(other, _)) = self
                .streams
                .iter()
                .find(|(model, _)| model != current && (program::typed(*model).decoding.is_message)(bytes))
        {
            self.switch_to(other)?;
        }
        self.streams[self.current].1.push(item, &mut self.report)
    }
}
