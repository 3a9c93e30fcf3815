//! An example's frame has the right markers, length, opcode, status and checksums.

use super::examples::Subject;
use super::frame;
use crate::diagnostic::{Report, counted};
use crate::load::syntax::{At, Hex};
use crate::model::{ChecksumKind, Direction, PartKind, Status};

/// `status` is the one that the example names.
pub(super) fn check(
    report: &mut Report,
    hex: &At<Hex>,
    subject: &Subject<'_>,
    direction: Direction,
    status: Option<&Status>,
) -> Option<()> {
    let (written, frame) = (&hex.bytes, subject.frame);
    let overhead = frame::overhead(frame, direction);
    if !(overhead..=frame.max_size).contains(&written.len()) {
        let error =
            report.error("example-size", hex.span, format!("this frame has {}", counted(written.len(), "byte")));
        return error.label(format!("must have from {overhead} to {}", frame.max_size)).fail();
    }
    let places = frame::places(frame, direction, written.len() - overhead);
    let markers = frame.markers.iter().find(|it| written.starts_with(&it.start)).or(frame.markers.first())?;
    let payload = &written[places[frame.parts.iter().position(|part| part.kind == PartKind::Payload)?].clone()];
    let is_reply = direction == Direction::Reply;

    // Each part is put right in turn, so that a checksum is worked out from the right bytes.
    let mut right = written.clone();
    let mut first_wrong = None;
    for (part, place) in frame.parts.iter().zip(&places).filter(|(_, place)| !place.is_empty()) {
        let (code, noun, bytes) = match &part.kind {
            PartKind::Start => ("example-marker", "start marker", markers.start.clone()),
            PartKind::End => ("example-marker", "end marker", markers.end.clone()),
            PartKind::Length { int, counts } => {
                let length = places[*counts.end()].end - places[*counts.start()].start;
                let mut bytes = length.to_le_bytes()[..int.size].to_vec();
                if int.big_endian {
                    bytes.reverse();
                }
                ("example-length", "length", bytes)
            }
            PartKind::Category => ("example-opcode", "category", vec![subject.category?]),
            PartKind::Opcode { reply_offset } => {
                let offset = if is_reply { *reply_offset } else { 0 };
                ("example-opcode", "opcode", vec![subject.command.opcode.wrapping_add(offset)])
            }
            PartKind::Direction { request, reply } => {
                ("example-marker", "direction", vec![if is_reply { *reply } else { *request }])
            }
            PartKind::Status => {
                ("example-status", "status", vec![status_byte(subject, status, written[place.start], payload)])
            }
            PartKind::Checksum { kind, covers } => {
                let covered = &right[places[*covers.start()].start..places[*covers.end()].end];
                ("example-checksum", "checksum", vec![checksum(*kind, covered)])
            }
            PartKind::Address { .. } | PartKind::Sequence | PartKind::Payload => continue,
        };
        if written[place.clone()] != bytes {
            first_wrong.get_or_insert((code, noun, place));
            right[place.clone()].copy_from_slice(&bytes);
        }
    }
    let Some((code, noun, place)) = first_wrong else { return Some(()) };
    let error = report.error(code, hex.span_of(place.clone()), format!("this example's {noun} is wrong"));
    error.label(format!("should be {}", Hex::format(&right[place.clone()])));
    if code != "example-status" {
        return error.help(format!("if the other bytes are right, the frame is \"{}\"", Hex::format(&right))).fail();
    }
    let carried = unwrapped(subject, written[place.start], payload);
    match subject.statuses.all.iter().find(|status| status.code == carried) {
        Some(carried) => {
            error.help(format!("if the frame is right, write `reply.status = \"{}\"`", carried.name)).fail()
        }
        None => error.help(format!("no status has the code {carried:#04X}")).fail(),
    }
}

/// The written byte if it says what the example does, and otherwise the byte that would.
fn status_byte(subject: &Subject<'_>, named: Option<&Status>, written: u8, payload: &[u8]) -> u8 {
    let carried = unwrapped(subject, written, payload);
    match named {
        Some(named) if named.code == carried || named.code == written => written,
        Some(named) => named.code,
        None if subject.successes().any(|success| success.code == carried) => written,
        None => subject.statuses.success.code,
    }
}

fn unwrapped(subject: &Subject<'_>, status: u8, payload: &[u8]) -> u8 {
    let is_wrapper = subject.statuses.wrapper.as_ref().is_some_and(|wrapper| wrapper.code == status);
    payload.first().copied().filter(|_| is_wrapper).unwrap_or(status)
}

fn checksum(kind: ChecksumKind, bytes: &[u8]) -> u8 {
    let step = match kind {
        ChecksumKind::Xor => std::ops::BitXor::bitxor,
        ChecksumKind::Sum => u8::wrapping_add,
        ChecksumKind::NegatedSum => u8::wrapping_sub,
    };
    bytes.iter().copied().fold(0, step)
}
