//! Prints what was decoded, and what could not be, in the order of the log.

use std::fmt;

use reader_proto::wire::{DecodeError, Direction, Frame, FrameError, Hex, Reader};
use serde::Serialize;
use serial_log::Problem;

use super::Place;
use crate::describe::count;
use crate::error::{Exit, Result};
use crate::message::Message;
use crate::output::{self, BAD, FAINT, Output, PLAIN};

/// How many bytes of a gap are shown.
const SHOWN: usize = 64;

pub(super) struct Report<'o> {
    output: &'o mut Output,
    gap: Option<Gap>,
    faults: u64,
    first_fault: String,
}

/// An unbroken run of bytes that holds no frame.
pub(super) struct Gap {
    place: Place,
    pub(super) mark: Option<Direction>,
    pub(super) size: u64,
    start: Vec<u8>,
    /// Why its first start marker opens no frame.
    pub(super) cause: FrameError,
    /// How many bytes come before that marker.
    lead: u64,
}

#[derive(Default, Serialize)]
struct Fault<'a> {
    error: &'static str,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    offset: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    length: Option<u64>,
    /// The bytes, or the first of them.
    #[serde(skip_serializing_if = "Option::is_none")]
    bytes: Option<Hex<'a>>,
}

impl<'o> Report<'o> {
    pub(super) fn new(output: &'o mut Output) -> Self {
        Self { output, gap: None, faults: 0, first_fault: String::new() }
    }

    pub(super) fn message<R: Reader>(&mut self, message: &Message<'_, R>) -> Result<()> {
        message.print(self.output)
    }

    /// A frame whose payload does not fit its command.
    pub(super) fn misfit<R: Reader>(&mut self, frame: Frame<'_, R>, error: &DecodeError, place: Place) -> Result<()> {
        let bytes = frame.as_bytes();
        self.fault(&Fault::at(place, "bad_payload", error.to_string(), bytes.len() as u64, bytes))
    }

    pub(super) fn problem(&mut self, problem: &Problem) -> Result<()> {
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
    ) -> Result<Option<Gap>> {
        let ended = if self.gap.as_ref().is_some_and(|gap| gap.mark != mark) { self.end_gap()? } else { None };
        let gap = self.gap.get_or_insert_with(|| Gap { place, mark, size: 0, start: Vec::new(), cause, lead: 0 });
        if gap.cause == FrameError::NoStart && cause != FrameError::NoStart {
            (gap.cause, gap.lead) = (cause, gap.size);
        }
        if gap.start.len() < SHOWN {
            gap.start.extend(bytes.iter().take(SHOWN - gap.start.len()));
        }
        gap.size += bytes.len() as u64;
        Ok(ended)
    }

    pub(super) fn end_gap(&mut self) -> Result<Option<Gap>> {
        let Some(gap) = self.gap.take() else { return Ok(None) };
        let message = match (gap.cause, gap.lead) {
            (FrameError::NoStart, _) => format!("{} with no start marker", count(gap.size, "byte")),
            (cause, 0) => cause.to_string(),
            (cause, lead) => format!("{} with no start marker, and then: {cause}", count(lead, "byte")),
        };
        self.fault(&Fault::at(gap.place, name(gap.cause), message, gap.size, &gap.start))?;
        Ok(Some(gap))
    }

    pub(super) fn has_faults(&self) -> bool {
        self.faults > 0
    }

    pub(super) fn flush(&mut self) -> Result<()> {
        self.output.flush()
    }

    pub(super) fn finish(mut self) -> Result<Exit> {
        self.end_gap()?;
        self.flush()?;
        match self.faults {
            0 => return Ok(Exit::Done),
            1 => output::error(format_args!("1 part of the input was not decoded, at {}", self.first_fault)),
            faults => output::error(format_args!(
                "{faults} parts of the input were not decoded, the first at {}",
                self.first_fault
            )),
        }
        Ok(Exit::Failed)
    }

    fn fault(&mut self, fault: &Fault) -> Result<()> {
        if self.faults == 0 {
            self.first_fault = fault.to_string();
        }
        self.faults += 1;
        if self.output.is_json() {
            return self.output.json(fault);
        }
        self.output.part(BAD, "! ").part(PLAIN, fault).end_line()?;
        let (Some(bytes), Some(length)) = (fault.bytes, fault.length) else { return Ok(()) };
        self.output.part(FAINT, format_args!("  {bytes:#}"));
        if length > bytes.0.len() as u64 {
            self.output.part(FAINT, format_args!(" ... ({length} bytes in all)"));
        }
        self.output.end_line()
    }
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
        FrameError::BadChecksum { .. } => "bad_checksum",
        FrameError::BadEnd { .. } => "bad_end",
        FrameError::Truncated { .. } => "truncated",
        FrameError::BadLength { .. } => "bad_length",
        _ => "no_frame",
    }
}

/// How near some bytes came to being a frame.
pub(super) fn rank(cause: FrameError) -> u8 {
    match cause {
        FrameError::BadChecksum { .. } => 4,
        FrameError::BadEnd { .. } => 3,
        FrameError::Truncated { .. } => 2,
        FrameError::BadLength { .. } => 1,
        _ => 0,
    }
}
