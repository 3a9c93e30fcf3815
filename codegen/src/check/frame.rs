//! A frame can be found in a stream, whoever sent it.

use std::ops::Range;

use super::names::{Namespace, Unique};
use super::{Context, all, frame_parts, if_given, keys, values};
use crate::diagnostic::{Report, counted};
use crate::load::syntax::{self, At, Hex, PartName};
use crate::model::{Direction, Frame, Line, Markers, Parity, PartKind, Signal};

const MAX_MARKER: usize = 4;
const MAX_SIGNAL: usize = 16;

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

pub(super) fn check(cx: &mut Context<'_>, raw: &At<syntax::Frame>) -> Option<Frame> {
    let parts = frame_parts::check(&mut cx.report, &raw.parts);
    let has_end = parts.as_ref().map(|_| raw.parts.iter().any(|part| *part.part == PartName::End));
    let markers = markers(&mut cx.report, &raw.markers, has_end);
    let signals = signals(&mut cx.report, &raw.signals);
    let mut frame = Frame { markers: markers?, signals: signals?, parts: parts?, max_size: 0 };
    symmetric(&mut cx.report, &frame, &raw.sound()?.parts)?;
    frame.max_size = frame.parts.iter().find_map(|part| match &part.kind {
        PartKind::Length { int, counts } => Some(uncounted(&frame, counts, Direction::Request) + int.max() as usize),
        _ => None,
    })?;
    if let Some(size) = &raw.max_size {
        let least = overhead(&frame, Direction::Request).max(overhead(&frame, Direction::Reply));
        let least = frame.signals.iter().map(|signal| signal.bytes.len()).fold(least, usize::max);
        values::fits(cx, size.value as i128, size.span, least as i128..=frame.max_size as i128, "this frame's size")?;
        frame.max_size = size.value;
    }
    Some(frame)
}

/// Where each part stands in a frame with this much payload. A part of the other direction is empty.
pub(super) fn places(frame: &Frame, direction: Direction, payload: usize) -> Vec<Range<usize>> {
    let markers = frame.markers.first();
    let mut end = 0;
    let places = frame.parts.iter().map(|part| {
        let start = end;
        end += match &part.kind {
            _ if part.only.is_some_and(|only| only != direction) => 0,
            PartKind::Start => markers.map_or(0, |markers| markers.start.len()),
            PartKind::End => markers.map_or(0, |markers| markers.end.len()),
            PartKind::Length { int, .. } => int.size,
            PartKind::Payload => payload,
            _ => 1,
        };
        start..end
    });
    places.collect()
}

/// The size of a frame without payload.
pub(super) fn overhead(frame: &Frame, direction: Direction) -> usize {
    places(frame, direction, 0).last().map_or(0, |last| last.end)
}

fn uncounted(frame: &Frame, counts: &std::ops::RangeInclusive<usize>, direction: Direction) -> usize {
    overhead(frame, direction) - places(frame, direction, 0)[counts.clone()].iter().map(Range::len).sum::<usize>()
}

fn symmetric(report: &mut Report, frame: &Frame, raws: &[At<syntax::Part>]) -> Option<()> {
    let payload = frame.parts.iter().position(|part| part.kind == PartKind::Payload)?;
    let checked = frame.parts.iter().enumerate().map(|(index, part)| {
        let [request, reply] = [Direction::Request, Direction::Reply].map(|direction| {
            let at = places(frame, direction, 0);
            match &part.kind {
                PartKind::Length { counts, .. } => [at[index].start, uncounted(frame, counts, direction), 0],
                PartKind::Checksum { covers, .. } if index < payload => {
                    [at[index].start, at[*covers.start()].start, at[*covers.end()].end]
                }
                PartKind::Checksum { covers, .. } => [at[*covers.start()].start, 0, 0],
                _ => [0; 3],
            }
        });
        (request == reply).then_some(()).or_else(|| {
            let name = &raws[index].part;
            let error =
                report.error("lopsided-frame", name.span, format!("this `{name}` reads differently in each direction"));
            error.help("put a part that has `only` after the length, and inside what is counted and covered").fail()
        })
    });
    checked.collect()
}

fn markers(report: &mut Report, raws: &[At<syntax::Markers>], has_end: Option<bool>) -> Option<Vec<Markers>> {
    let mut names = Namespace::variants("marker set");
    let mut first_bytes = Unique::new("duplicate-value");
    let first = raws.first()?;
    all(raws.iter().map(|raw| {
        names.declare(report, &raw.sound()?.name);
        let start = marker(report, &raw.start, Some(&first.start))?;
        first_bytes.claim(report, start[0], raw.start.span, format_args!("the first byte {:02X}", start[0]))?;
        if has_end? {
            keys::require(report, "end", &raw.end, raw.span, "the frame has an `end` part, so each marker set")?;
        } else {
            keys::refuse(report, &[keys::key("end", &raw.end)], "the frame has no `end` part, so a marker set")?;
        }
        let end = if_given(raw.end.as_ref(), |end| marker(report, end, first.end.as_ref()))?.unwrap_or_default();
        Some(Markers { name: raw.name.value.clone(), doc: raw.doc.clone(), start, end })
    }))
}

fn marker(report: &mut Report, hex: &At<Hex>, first: Option<&At<Hex>>) -> Option<Vec<u8>> {
    let bytes = at_most(report, hex, MAX_MARKER)?;
    match first.filter(|first| (1..=MAX_MARKER).contains(&first.bytes.len()) && first.bytes.len() != bytes.len()) {
        Some(first) => {
            let error = report.error("wrong-size", hex.span, "the marker sets differ in size");
            error.label(counted(bytes.len(), "byte")).also(first.span, counted(first.bytes.len(), "byte")).fail()
        }
        None => Some(bytes),
    }
}

fn signals(report: &mut Report, raws: &[At<syntax::Signal>]) -> Option<Vec<Signal>> {
    let mut names = Namespace::variants("signal");
    let mut unique = Unique::new("duplicate-value");
    all(raws.iter().map(|raw| {
        names.declare(report, &raw.sound()?.name);
        let bytes = at_most(report, &raw.bytes, MAX_SIGNAL)?;
        unique.claim(report, bytes.clone(), raw.bytes.span, "this signal")?;
        Some(Signal { name: raw.name.value.clone(), doc: raw.doc.clone(), bytes })
    }))
}

fn at_most(report: &mut Report, hex: &At<Hex>, most: usize) -> Option<Vec<u8>> {
    let size = hex.bytes.len();
    if !(1..=most).contains(&size) {
        return report.error("wrong-size", hex.span, format!("expected 1 to {most} bytes, found {size}")).fail();
    }
    Some(hex.bytes.clone())
}
