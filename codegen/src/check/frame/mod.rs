//! A frame can be found in a stream, whoever sent it.

mod checksum;
mod coding;
mod markers;
mod order;
mod parts;

use super::names::Unique;
use super::{Context, all, if_given, keys, values};
use crate::diagnostic::{Diagnostic, Report, Span};
use crate::load::syntax::{self, At, Hex};
use crate::model::{Algorithm, Direction, Frame, Int, Line, Parity, PartKind, Run};

const BOTH: [Direction; 2] = [Direction::Request, Direction::Reply];

/// The largest frame, if neither a length nor the spec says.
const USUAL_MAX_SIZE: usize = 1024;

/// A host keeps buffers of a few times the largest frame.
const LARGEST_MAX_SIZE: usize = 1 << 20;

/// The splitter adds up a sum of two bytes afresh at each false start, so such frames must be small.
const MAX_SIZE_WITH_WIDE_SUM: usize = 1024;

pub(super) fn line(report: &mut Report, raw: &At<syntax::Line>) -> Option<Line> {
    let mut unique = Unique::new("duplicate-value");
    let bauds = std::iter::once(&raw.sound()?.baud).chain(&raw.other_bauds);
    all(bauds.map(|baud| unique.claim(report, baud.value, baud.span, format_args!("the rate {baud}"))))?;
    let parity = match raw.parity {
        None | Some(syntax::Parity::None) => Parity::None,
        Some(syntax::Parity::Odd) => Parity::Odd,
        Some(syntax::Parity::Even) => Parity::Even,
    };
    Some(Line { baud: raw.baud.value, other_bauds: raw.other_bauds.iter().map(|baud| baud.value).collect(), parity })
}

/// `status` is the type of the reader's status codes.
pub(super) fn check(cx: &mut Context<'_>, raw: &At<syntax::Frame>, status: Int) -> Option<Frame> {
    let report = &mut cx.report;
    let parts = parts::check(report, &raw.parts, status, raw.coding.is_some());
    let markers = markers::check(report, raw, parts.is_some());
    let signals = markers::signals(report, &raw.signals);
    let mut frame = Frame { markers: markers?, signals: signals?, parts: parts?, coding: None, max_size: 0 };
    frame.coding = if_given(raw.sound()?.coding.as_ref(), |coding| coding::check(report, coding, &raw.parts, &frame))?;
    if !frame.is_directed() {
        symmetric(report, &frame, raw)?;
    }
    frame.max_size = max_size(cx, &frame, raw)?;
    Some(frame)
}

/// The type of a number that has at most two bytes.
pub(super) fn small_int(report: &mut Report, width: Option<&At<syntax::Width>>, what: &str) -> Option<Int> {
    let Some(width) = width else { return Some(Int::U8) };
    let int = parts::int(*width.sound()?);
    if int.size > 2 {
        return unsupported(report, width.span, &format!("{what} of four bytes")).fail();
    }
    Some(int)
}

/// For a frame that may well exist, but that the language cannot describe.
fn unsupported<'r>(report: &'r mut Report, span: Span, shape: &str) -> &'r mut Diagnostic {
    let error = report.error("unsupported-frame", span, format!("{shape} is beyond the frame language"));
    error.help("\"Limits\" in docs/frames.md lists such shapes")
}

fn max_size(cx: &mut Context<'_>, frame: &Frame, raw: &syntax::Frame) -> Option<usize> {
    let mut countable = None;
    for part in &frame.parts {
        if let PartKind::Length { int, counts } | PartKind::SecondLength { int, counts, .. } = &part.kind {
            for direction in BOTH {
                let size = uncounted(frame, counts, direction).saturating_add(int.max() as usize);
                countable = Some(size.min(countable.unwrap_or(usize::MAX)));
            }
        }
    }
    let mut most = countable.unwrap_or(LARGEST_MAX_SIZE);
    let mut why = "a length of four bytes";
    let mut limit = LARGEST_MAX_SIZE;
    if has_wide_sum(frame) && frame.has_length() && frame.coding.is_none() {
        why = "a sum of two bytes";
        limit = MAX_SIZE_WITH_WIDE_SUM;
    }
    if most > limit {
        let start = Span::new(raw.parts.span.start, 0..1);
        let what = format!("a frame with {why} can have at most {limit} bytes, so it");
        keys::require(&mut cx.report, "max_size", &raw.max_size, start, &what)?;
        most = limit;
    }
    let Some(size) = &raw.max_size else { return Some(countable.unwrap_or(USUAL_MAX_SIZE)) };
    let overheads = BOTH.map(|direction| frame.overhead(direction));
    let least = frame.signals.iter().map(|signal| signal.bytes.len()).chain(overheads).max()?;
    values::fits(cx, size.value as i128, size.span, least as i128..=most as i128, "this frame's size")?;
    Some(size.value)
}

fn has_wide_sum(frame: &Frame) -> bool {
    frame.parts.iter().any(|part| match &part.kind {
        PartKind::Checksum { check, covers } => {
            let is_crc = matches!(check.algorithm, Algorithm::Crc { .. });
            check.int.size == 2 && !is_crc && covers.contains(&frame.payload_index())
        }
        _ => false,
    })
}

/// A frame's size less what a length counts.
fn uncounted(frame: &Frame, counts: &Run, direction: Direction) -> usize {
    let places = frame.places(direction, 0);
    let counted = places[*counts.end()].end - places[*counts.start()].start;
    frame.overhead(direction) - counted
}

/// How far the part at `index` is from the frame's start, or after the payload from its end.
fn distance(frame: &Frame, index: usize, direction: Direction) -> usize {
    let places = frame.places(direction, 0);
    let offset = places.get(index).map_or(frame.overhead(direction), |place| place.start);
    if index <= frame.payload_index() { offset } else { frame.overhead(direction) - offset }
}

/// A receiver that does not know who sent a frame must find its end, its checksums and its coded bytes all the same.
fn symmetric(report: &mut Report, frame: &Frame, raw: &syntax::Frame) -> Option<()> {
    let ends = |run: &Run, direction| [*run.start(), run.end() + 1].map(|index| distance(frame, index, direction));
    for (index, part) in frame.parts.iter().enumerate() {
        let [request, reply] = BOTH.map(|direction| {
            let place = distance(frame, index, direction);
            match &part.kind {
                PartKind::Length { counts, .. } => (place, [uncounted(frame, counts, direction), 0]),
                PartKind::Checksum { covers, .. } => (place, ends(covers, direction)),
                PartKind::SecondLength { .. } | PartKind::End => (place, [0, 0]),
                _ => (0, [0, 0]),
            }
        });
        if request != reply {
            let name = &raw.parts[index].part;
            return lopsided(report, name.span, &name.to_string());
        }
    }
    if let (Some(coding), Some(raw)) = (&frame.coding, &raw.coding)
        && ends(&coding.covers, Direction::Request) != ends(&coding.covers, Direction::Reply)
    {
        return lopsided(report, raw.covers.span, "coding");
    }
    Some(())
}

fn lopsided(report: &mut Report, span: Span, name: &str) -> Option<()> {
    let error = report.error("lopsided-frame", span, format!("this `{name}` reads differently in each direction"));
    error.help("put a part that has `only` after the length, and inside what is counted and covered");
    error.help("if the frames do differ so, they are beyond the frame language unless `reply_start` tells them apart");
    error.fail()
}

fn at_most(report: &mut Report, hex: &At<Hex>, most: usize) -> Option<Vec<u8>> {
    let size = hex.bytes.len();
    if !(1..=most).contains(&size) {
        return report.error("wrong-size", hex.span, format!("expected 1 to {most} bytes, found {size}")).fail();
    }
    Some(hex.bytes.clone())
}
