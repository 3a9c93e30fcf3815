//! Coded bytes can be read back, and never look like a marker.

use super::parts::{Raw, run};
use super::unsupported;
use crate::check::names::Unique;
use crate::check::{all, keys};
use crate::diagnostic::Report;
use crate::load::syntax::{self, At, Hex};
use crate::model::{Coding, CodingKind, Frame, PartKind, Run};

pub(super) fn check(report: &mut Report, raw: &At<syntax::Coding>, parts: &[Raw], frame: &Frame) -> Option<Coding> {
    let kind = match raw.sound()?.kind.value {
        syntax::CodingKind::Hex => {
            keys::refuse(report, &[keys::key("pairs", &raw.pairs)], "the coding `hex`")?;
            CodingKind::Hex
        }
        syntax::CodingKind::Stuffed => {
            let raws = keys::require(report, "pairs", &raw.pairs, raw.span, "the coding `stuffed`")?;
            CodingKind::Stuffed(pairs(report, raws)?)
        }
    };
    let covers = run(report, parts, &raw.covers, None)?;
    suits_parts(report, raw, &covers, frame)?;
    hides_markers(report, raw, &kind, frame)?;
    Some(Coding { kind, covers })
}

fn pairs(report: &mut Report, raws: &[At<syntax::Pair>]) -> Option<Vec<(u8, [u8; 2])>> {
    let mut bytes = Unique::new("duplicate-value");
    let mut pairs = Unique::new("duplicate-value");
    let checked = all(raws.iter().map(|raw| {
        let byte = raw.sound()?.byte.value;
        bytes.claim(report, byte, raw.byte.span, format_args!("the byte {byte:02X}"))?;
        let Ok(pair) = <[u8; 2]>::try_from(&raw.sent_as.bytes[..]) else {
            return unsupported(report, raw.sent_as.span, "stuffing with other than two bytes for one").fail();
        };
        pairs.claim(report, pair, raw.sent_as.span, "this pair")?;
        Some((byte, pair))
    }))?;
    for (raw, (_, [opener, _])) in raws.iter().zip(&checked) {
        if checked.iter().all(|(byte, _)| byte != opener) {
            let title = format!("{opener:02X} opens this pair, but could also stand for itself");
            let error = report.error("ambiguous-coding", raw.sent_as.span, title);
            return error.help(format!("say how it travels: `{{ byte = 0x{opener:02X}, sent_as = … }}`")).fail();
        }
    }
    Some(checked)
}

fn suits_parts(report: &mut Report, raw: &syntax::Coding, covers: &Run, frame: &Frame) -> Option<()> {
    let span = raw.covers.span;
    let is_marker = |index: usize| matches!(frame.parts[index].kind, PartKind::Start | PartKind::End);
    if is_marker(*covers.start()) || is_marker(*covers.end()) {
        let error = report.error("bad-part-range", span, "markers always travel as they are");
        return error.help("name the parts between them; bytes that are coded too are a `constant` part").fail();
    }
    if !covers.contains(&frame.payload_index()) {
        return unsupported(report, span, "a coding that leaves out the payload").fail();
    }
    let Some(end) = frame.position(|kind| *kind == PartKind::End) else { return Some(()) };
    if !frame.has_length() && covers.end() + 1 < end {
        return unsupported(report, span, "with no length, a coding that stops short of the end marker").fail();
    }
    if frame.markers[0].start.is_empty() && *covers.end() > end {
        return unsupported(report, span, "with no start marker, a coding that goes on after the end marker").fail();
    }
    Some(())
}

/// A receiver starts afresh at a start marker, and without a length it stops at the end marker.
fn hides_markers(report: &mut Report, raw: &syntax::Coding, kind: &CodingKind, frame: &Frame) -> Option<()> {
    let mut markers = Vec::new();
    for set in &frame.markers {
        markers.extend([&set.start, &set.reply_start]);
        if !frame.has_length() {
            markers.extend([&set.end, &set.reply_end]);
        }
    }
    for marker in markers.into_iter().filter(|marker| !marker.is_empty()) {
        let opens_data = match kind {
            CodingKind::Hex => marker[0].is_ascii_hexdigit(),
            CodingKind::Stuffed(pairs) => {
                let is_stuffed = pairs.iter().any(|(byte, _)| *byte == marker[0]);
                let is_like_a_pair = pairs.iter().any(|(_, pair)| pair.iter().zip(marker).all(|(a, b)| a == b));
                !is_stuffed || (is_like_a_pair && !frame.has_length())
            }
        };
        if opens_data {
            let title = format!("coded data could be taken for the marker {}", Hex::format(marker));
            let help = match kind {
                CodingKind::Hex => "a marker cannot start with a hex digit; fixed digits are a `constant` part",
                CodingKind::Stuffed(_) => "a marker's first byte needs a pair, and no pair may read as a marker",
            };
            return report.error("ambiguous-coding", raw.kind.span, title).help(help).fail();
        }
    }
    Some(())
}
