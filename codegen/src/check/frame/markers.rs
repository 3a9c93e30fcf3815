//! Markers and signals can be told apart.

use super::{at_most, unsupported};
use crate::check::names::{Namespace, Unique};
use crate::check::{all, if_given, keys};
use crate::diagnostic::{Report, Span, counted};
use crate::load::syntax::{self, At, Hex, PartName};
use crate::model::{Markers, Signal};

const MAX_MARKER: usize = 4;
const MAX_SIGNAL: usize = 16;

/// Unless the parts are sound, only what needs no parts is checked.
pub(super) fn check(report: &mut Report, frame: &At<syntax::Frame>, parts_are_sound: bool) -> Option<Vec<Markers>> {
    let part = |name| frame.parts.iter().find(|part| *part.part == name);
    let start_part = part(PartName::Start);
    let end_part = part(PartName::End);
    let Some(first) = frame.markers.first() else {
        frame.sound().filter(|_| parts_are_sound)?;
        return without_markers(report, start_part.or(end_part));
    };
    let mut names = Namespace::variants("marker set");
    let mut first_bytes = Unique::new("duplicate-value");
    let sets = all(frame.markers.iter().map(|raw| {
        names.declare(report, &raw.sound()?.name);
        let start = optional(report, &raw.start, &first.start)?;
        let reply_start = optional(report, &raw.reply_start, &first.start)?;
        let mut openers: Vec<_> = raw.start.iter().chain(&raw.reply_start).collect();
        openers.dedup_by_key(|hex| hex.bytes[0]);
        for hex in openers {
            first_bytes.claim(report, hex.bytes[0], hex.span, format_args!("the first byte {:02X}", hex.bytes[0]))?;
        }
        if !parts_are_sound {
            return None;
        }
        suits_part(report, "start", &raw.start, start_part.is_some(), raw.span)?;
        suits_part(report, "end", &raw.end, end_part.is_some(), raw.span)?;
        reply_markers(report, raw, first)?;
        let end = optional(report, &raw.end, &first.end)?;
        let reply_end = optional(report, &raw.reply_end, &first.end)?;
        Some(Markers {
            name: raw.name.value.clone(),
            doc: raw.doc.clone(),
            reply_start: reply_start.or(start.clone()).unwrap_or_default(),
            reply_end: reply_end.or(end.clone()).unwrap_or_default(),
            start: start.unwrap_or_default(),
            end: end.unwrap_or_default(),
        })
    }))?;
    if let (None, Some(second)) = (start_part, frame.markers.get(1)) {
        return unsupported(report, second.span, "a choice of markers with no start marker to tell them apart").fail();
    }
    Some(sets)
}

/// The one set that stands for no markers at all. `part` is a marker that the frame has after all.
fn without_markers(report: &mut Report, part: Option<&At<syntax::Part>>) -> Option<Vec<Markers>> {
    if let Some(part) = part {
        let title = format!("a frame with this `{}` part needs `markers`", part.part);
        return report.error("missing-key", part.span, title).fail();
    }
    Some(vec![Markers {
        name: "none".into(),
        doc: "This reader's frames have no markers.".into(),
        start: Vec::new(),
        end: Vec::new(),
        reply_start: Vec::new(),
        reply_end: Vec::new(),
    }])
}

fn suits_part(report: &mut Report, name: &'static str, hex: &Option<At<Hex>>, has_part: bool, set: Span) -> Option<()> {
    if has_part {
        let article = if name == "end" { "an" } else { "a" };
        let what = format!("the frame has {article} `{name}` part, so each marker set");
        keys::require(report, name, hex, set, &what).map(drop)
    } else {
        keys::refuse(report, &[keys::key(name, hex)], &format!("the frame has no `{name}` part, so a marker set"))
    }
}

fn reply_markers(report: &mut Report, raw: &At<syntax::Markers>, first: &syntax::Markers) -> Option<()> {
    let reply_start = keys::key("reply_start", &raw.reply_start);
    let reply_end = keys::key("reply_end", &raw.reply_end);
    if raw.start.is_none() {
        keys::refuse(report, &[reply_start], "the frame has no `start` part, so a marker set")?;
    }
    if raw.end.is_none() {
        keys::refuse(report, &[reply_end], "the frame has no `end` part, so a marker set")?;
    }
    if first.reply_start.is_some() {
        keys::require(report, "reply_start", &raw.reply_start, raw.span, "like the first, each marker set")?;
    } else {
        keys::refuse(report, &[reply_start], "like the first, a marker set")?;
    }
    match (&raw.start, &raw.reply_start, &raw.reply_end) {
        (Some(start), Some(reply), _) if start.bytes == reply.bytes => {
            let error = report.error("duplicate-value", reply.span, "both directions have the same value");
            error.also(start.span, "").help("leave `reply_start` out").fail()
        }
        (_, None, Some(end)) => {
            let error = unsupported(report, end.span, "an end marker for each direction, with one start marker,");
            error.help("if replies only add a byte, such as a line feed, list it in `signals`").fail()
        }
        _ => Some(()),
    }
}

/// `first` is the marker whose size it must have.
fn optional(report: &mut Report, hex: &Option<At<Hex>>, first: &Option<At<Hex>>) -> Option<Option<Vec<u8>>> {
    if_given(hex.as_ref(), |hex| marker(report, hex, first.as_ref()))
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

pub(super) fn signals(report: &mut Report, raws: &[At<syntax::Signal>]) -> Option<Vec<Signal>> {
    let mut names = Namespace::variants("signal");
    let mut unique = Unique::new("duplicate-value");
    all(raws.iter().map(|raw| {
        names.declare(report, &raw.sound()?.name);
        let bytes = at_most(report, &raw.bytes, MAX_SIGNAL)?;
        unique.claim(report, bytes.clone(), raw.bytes.span, "this signal")?;
        Some(Signal { name: raw.name.value.clone(), doc: raw.doc.clone(), bytes })
    }))
}
