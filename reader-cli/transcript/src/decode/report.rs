//! Hands over what was decoded, and what could not be, in the order of the log.

use std::fmt;

use reader_proto::wire::{DecodeError, Direction, Frame, FrameError, Hex, Reader};
use serde::Serialize;
use serial_log::Problem;

use super::Place;
use crate::Message;

/// How many bytes of a gap are shown.
const SHOWN: usize = 64;

/// Takes what a [`Decoder`](super::Decoder) finds.
pub trait Sink {
    /// Why it can take no more, which ends the decoding.
    type Error;

    /// Takes a frame that makes sense.
    fn message<R: Reader>(&mut self, message: &Message<'_, R>) -> Result<(), Self::Error>;

    /// Takes a part of the log that does not.
    fn fault(&mut self, fault: &Fault<'_>) -> Result<(), Self::Error>;

    /// Takes something that the user should know about how the log is read.
    fn warning(&mut self, text: &str) -> Result<(), Self::Error>;

    /// Is told that nothing more may come for a while.
    fn flush(&mut self) -> Result<(), Self::Error>;
}

/// How a whole log went.
#[derive(Debug, Default)]
pub struct Summary {
    /// The bytes of traffic in it.
    pub bytes: u64,
    /// How many parts of it were not decoded.
    pub faults: u64,
    /// The first of those, in words.
    pub first_fault: Option<String>,
    /// Whether its form was not known. After the fault that says so, the others were only counted.
    pub form_is_unknown: bool,
}

pub(super) struct Report<'s, S> {
    sink: &'s mut S,
    gap: Option<Gap>,
    summary: Summary,
}

/// An unbroken run of bytes that holds no frame.
pub(super) struct Gap {
    place: Place,
    pub(super) mark: Option<Direction>,
    pub(super) size: u64,
    /// Its first bytes, to show.
    start: Vec<u8>,
    /// Why its first start marker opens no frame.
    pub(super) cause: FrameError,
    /// How many bytes come before that marker.
    lead: u64,
}

/// A part of a log that makes no message. It serializes as its JSON line, and prints with its place.
#[derive(Debug, Default, Serialize)]
pub struct Fault<'a> {
    error: &'static str,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    offset: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u64>,
    /// How many bytes it has.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<u64>,
    /// The bytes, or the first of them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bytes: Option<Hex<'a>>,
}

impl<'s, S: Sink> Report<'s, S> {
    pub(super) fn new(sink: &'s mut S) -> Self {
        Self { sink, gap: None, summary: Summary::default() }
    }

    pub(super) fn message<R: Reader>(&mut self, message: &Message<'_, R>) -> Result<(), S::Error> {
        self.sink.message(message)
    }

    pub(super) fn warning(&mut self, text: &str) -> Result<(), S::Error> {
        self.sink.warning(text)
    }

    /// Says, with `example`, that the log's form is not known, and keeps all later faults back.
    pub(super) fn unknown_form(&mut self, example: &Problem) -> Result<(), S::Error> {
        let message = format!(
            "the form of this log is not known, so many of its lines cannot be read (here, {}); \
             say where the data is with --extract REGEX",
            example.message.split("; ").next().unwrap_or_default()
        );
        self.problem(&Problem { line: example.line, message })?;
        // The example is counted again when its turn comes.
        self.summary.faults -= 1;
        self.summary.form_is_unknown = true;
        Ok(())
    }

    /// A frame whose payload does not fit its command.
    pub(super) fn misfit<R: Reader>(
        &mut self,
        frame: Frame<'_, R>,
        error: &DecodeError,
        place: Place,
    ) -> Result<(), S::Error> {
        let bytes = frame.as_bytes();
        self.fault(&Fault::at(place, "bad_payload", error.to_string(), bytes.len() as u64, bytes))
    }

    pub(super) fn problem(&mut self, problem: &Problem) -> Result<(), S::Error> {
        self.end_gap()?;
        let message = problem.message.clone();
        self.fault(&Fault { error: "bad_log", message, line: Some(problem.line), ..Fault::default() })
    }

    /// Adds bytes to the gap. If they are from the other side, they end it, and it is returned.
    #[inline]
    pub(super) fn skipped(
        &mut self,
        bytes: &[u8],
        cause: FrameError,
        place: Place,
        mark: Option<Direction>,
    ) -> Result<Option<Gap>, S::Error> {
        let ended = if self.gap.as_ref().is_some_and(|gap| gap.mark != mark) { self.end_gap()? } else { None };
        let gap = self.gap.get_or_insert_with(|| Gap { place, mark, size: 0, start: Vec::new(), cause, lead: 0 });
        if gap.cause == FrameError::NoStart && cause != FrameError::NoStart {
            gap.cause = cause;
            gap.lead = gap.size;
        }
        if gap.start.len() < SHOWN {
            gap.start.extend(bytes.iter().take(SHOWN - gap.start.len()));
        }
        gap.size += bytes.len() as u64;
        Ok(ended)
    }

    pub(super) fn end_gap(&mut self) -> Result<Option<Gap>, S::Error> {
        let Some(gap) = self.gap.take() else { return Ok(None) };
        let message = match (gap.cause, gap.lead) {
            (FrameError::NoStart, _) => format!("{} with no start marker", count_bytes(gap.size)),
            (cause @ FrameError::BadCoding { .. }, 0) if gap.place.line.is_some() => {
                format!("{cause}; if the file holds the bytes as they travel, and not their hex, use --raw")
            }
            (cause, 0) => cause.to_string(),
            (cause, lead) => format!("{} with no start marker, and then: {cause}", count_bytes(lead)),
        };
        self.fault(&Fault::at(gap.place, name(gap.cause), message, gap.size, &gap.start))?;
        Ok(Some(gap))
    }

    pub(super) fn flush(&mut self) -> Result<(), S::Error> {
        self.sink.flush()
    }

    pub(super) fn finish(mut self, bytes: u64) -> Result<Summary, S::Error> {
        self.end_gap()?;
        self.flush()?;
        Ok(Summary { bytes, ..self.summary })
    }

    fn fault(&mut self, fault: &Fault) -> Result<(), S::Error> {
        self.summary.faults += 1;
        self.summary.first_fault.get_or_insert_with(|| fault.to_string());
        if self.summary.form_is_unknown { Ok(()) } else { self.sink.fault(fault) }
    }
}

fn count_bytes(count: u64) -> String {
    if count == 1 { "1 byte".to_owned() } else { format!("{count} bytes") }
}

impl<'a> Fault<'a> {
    fn at(place: Place, error: &'static str, message: String, length: u64, bytes: &'a [u8]) -> Self {
        Self {
            error,
            message,
            offset: Some(place.offset),
            line: place.line,
            length: Some(length),
            bytes: Some(Hex(bytes)),
        }
    }
}

impl fmt::Display for Fault<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.line, self.offset) {
            (Some(line), Some(offset)) => write!(f, "line {line}, offset {offset}: ")?,
            (Some(line), None) => write!(f, "line {line}: ")?,
            (None, Some(offset)) => write!(f, "offset {offset}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.message)
    }
}

fn name(cause: FrameError) -> &'static str {
    match cause {
        _ if cause.is_bad_checksum() => "bad_checksum",
        FrameError::BadEnd { .. } | FrameError::NoEnd { .. } => "bad_end",
        FrameError::Truncated { .. } => "truncated",
        FrameError::BadLength { .. } | FrameError::BadSecondLength { .. } => "bad_length",
        FrameError::BadCoding { .. } => "bad_coding",
        _ => "no_frame",
    }
}

/// How close some bytes came to being a frame.
pub(super) fn closeness(cause: FrameError) -> u8 {
    match cause {
        _ if cause.is_bad_checksum() => 4,
        FrameError::BadEnd { .. } | FrameError::NoEnd { .. } => 3,
        FrameError::Truncated { .. } => 2,
        FrameError::BadLength { .. } | FrameError::BadSecondLength { .. } => 1,
        _ => 0,
    }
}
