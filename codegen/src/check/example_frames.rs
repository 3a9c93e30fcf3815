//! An example's frame has the right coding, markers, lengths, opcode, status and checksums.
//!
//! Each part is put right in turn, the checksums last. The first part that had to change is the error, and the mended
//! frame is the help.

use std::ops::Range;

use super::example_coding::{self, Plain};
use crate::diagnostic::{Report, counted};
use crate::load::syntax::{At, Hex};
use crate::model::{Direction, FailedOpcode, Frame, Kinds, PartKind, Run, Status, Statuses};

/// What an example's frame should say.
pub(super) struct Expected<'a> {
    pub frame: &'a Frame,
    pub statuses: &'a Statuses,
    pub category: Option<u8>,
    pub opcode: u8,
    pub role: Role,
    /// The status that the example names.
    pub status: Option<&'a Status>,
    /// The statuses that it may have if it names none, the usual one first.
    pub successes: Vec<&'a Status>,
    /// Whether a status stands before the response.
    pub leading_status: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Request,
    Success,
    Failure,
    Notice,
}

pub(super) fn check(report: &mut Report, hex: &At<Hex>, expected: &Expected<'_>) -> Option<()> {
    let frame = expected.frame;
    let direction = if expected.role == Role::Request { Direction::Request } else { Direction::Reply };
    let plain = Plain::decode(frame, direction, &hex.bytes).map_err(|at| bad_coding(report, hex, at)).ok()?;
    let size = plain.bytes.len();
    let overhead = frame.overhead(direction);
    if !(overhead..=frame.max_size).contains(&size) {
        let error = report.error("example-size", hex.span, format!("this frame has {}", counted(size, "byte")));
        return error.label(format!("must have from {overhead} to {}", frame.max_size)).fail();
    }
    let places = frame.places(direction, size - overhead);
    let mut mender = Mender { expected, direction, places, bytes: plain.bytes.clone(), first_wrong: None };
    mender.mend();
    let Some((code, noun, place)) = mender.first_wrong.clone() else { return mender.holds_no_marker(report, hex) };

    let error = report.error(code, hex.span_of(plain.on_wire(&place)), format!("this example's {noun} is wrong"));
    error.label(format!("should be {}", Hex::format(&mender.bytes[place.clone()])));
    if code != "example-status" {
        let right = example_coding::encode(frame, &mender.places, &mender.bytes, 0..frame.parts.len());
        return error.help(format!("if the other bytes are right, the frame is \"{}\"", Hex::format(&right))).fail();
    }
    mender.bytes = plain.bytes;
    let Some(carried) = mender.carried_status() else { return error.help("this frame has no room for it").fail() };
    match expected.statuses.all.iter().find(|status| status.code == carried) {
        Some(status) => error.help(format!("if the frame is right, write `reply.status = \"{}\"`", status.name)).fail(),
        None => error.help(format!("no status has the code {carried:#04X}")).fail(),
    }
}

fn bad_coding(report: &mut Report, hex: &At<Hex>, offset: usize) {
    let error =
        report.error("example-coding", hex.span_of(offset..offset + 1), "this example breaks the frame's coding");
    error.help("write the bytes as they travel: with their stuffing, or as the codes of their hex digits");
}

struct Mender<'a> {
    expected: &'a Expected<'a>,
    direction: Direction,
    /// Of each part in `bytes`.
    places: Vec<Range<usize>>,
    /// The plain frame.
    bytes: Vec<u8>,
    /// The error's code, what to call the part, and its place.
    first_wrong: Option<(&'static str, &'static str, Range<usize>)>,
}

impl Mender<'_> {
    fn mend(&mut self) {
        let frame = self.expected.frame;
        let direction = self.direction;
        let is_marked = self.is_marked_failure();
        let mut checksums = Vec::new();
        for (index, part) in frame.parts.iter().enumerate().filter(|(_, part)| part.is_in(direction)) {
            match &part.kind {
                PartKind::Checksum { check, covers } => checksums.push((index, check, covers)),
                PartKind::Status { .. } => self.mend_status(is_marked),
                PartKind::Payload if !frame.has_status() => self.mend_status(is_marked),
                kind => {
                    if let Some((code, noun, bytes)) = self.right_bytes(kind, is_marked) {
                        self.put(code, noun, self.places[index].clone(), &bytes);
                    }
                }
            }
        }
        // The checksum of the head comes first, since the other may cover it.
        checksums.sort_by_key(|(index, _, covers)| *index.max(covers.end()));
        for (index, check, covers) in checksums {
            let value = if check.after_coding {
                check.of(&example_coding::encode(frame, &self.places, &self.bytes, *covers.start()..covers.end() + 1))
            } else {
                check.of(&self.bytes[self.span(covers)])
            };
            self.put("example-checksum", "checksum", self.places[index].clone(), &check.int.bytes_of(value.into()));
        }
    }

    /// With the error's code and what to call the part; `None` if any bytes will do.
    fn right_bytes(&self, kind: &PartKind, is_marked: bool) -> Option<(&'static str, &'static str, Vec<u8>)> {
        let sets = &self.expected.frame.markers;
        let written = sets.iter().find(|set| self.bytes.starts_with(set.of(self.direction).0));
        let (start, end) = written.unwrap_or(&sets[0]).of(self.direction);
        Some(match kind {
            PartKind::Start => ("example-marker", "start marker", start.to_vec()),
            PartKind::End => ("example-marker", "end marker", end.to_vec()),
            PartKind::Constant(bytes) => ("example-marker", "constant", bytes.clone()),
            PartKind::Kind(kinds) => ("example-marker", kind.name(), vec![self.kind(kinds, is_marked)]),
            PartKind::Length { int, counts } => {
                ("example-length", "length", int.bytes_of(self.span(counts).len() as i128))
            }
            PartKind::SecondLength { int, counts, complement } => {
                let length = self.span(counts).len() as i128;
                ("example-length", "second length", int.bytes_of(if *complement { !length } else { length }))
            }
            PartKind::Category => ("example-opcode", "category", vec![self.expected.category?]),
            PartKind::Opcode { reply_offset, failure } => {
                ("example-opcode", "opcode", vec![self.opcode(*reply_offset, failure.filter(|_| is_marked))])
            }
            _ => return None,
        })
    }

    fn kind(&self, kinds: &Kinds, is_marked: bool) -> u8 {
        let own = match self.expected.role {
            Role::Request => kinds.request,
            Role::Notice => kinds.notice,
            Role::Success | Role::Failure => kinds.failure.filter(|_| is_marked),
        };
        own.unwrap_or(kinds.reply)
    }

    fn opcode(&self, reply_offset: u8, failure: Option<FailedOpcode>) -> u8 {
        let opcode = self.expected.opcode;
        match (self.expected.role, failure) {
            (Role::Request | Role::Notice, _) => opcode,
            (_, Some(FailedOpcode::Fixed(fixed))) => fixed,
            (_, Some(FailedOpcode::Flipped(bits))) => opcode ^ bits,
            (_, None) => opcode.wrapping_add(reply_offset),
        }
    }

    /// Whether an opcode or a kind byte should tell a failure. A command with a leading status can fail either way.
    fn is_marked_failure(&self) -> bool {
        let frame = self.expected.frame;
        if self.expected.role != Role::Failure || !frame.marks_failures() {
            return false;
        }
        let is_written_so = frame.parts.iter().zip(&self.places).any(|(part, place)| {
            let written = Some(&self.bytes[place.clone()]).filter(|bytes| !bytes.is_empty());
            let [plain, marked] = [false, true].map(|mark| self.right_bytes(&part.kind, mark).map(|right| right.2));
            plain != marked && written == marked.as_deref()
        });
        !self.expected.leading_status || is_written_so
    }

    fn mend_status(&mut self, is_marked: bool) {
        let expected = self.expected;
        let is_allowed = |code: u16| match expected.status {
            Some(named) => named.code == code,
            None => expected.successes.iter().any(|success| success.code == code),
        };
        let Some(place) = self.status_place(is_marked) else { return };
        let written = self.code_at(&place);
        let is_bare_failure = is_marked && !expected.frame.has_status() && written.is_none();
        let is_right = if is_bare_failure {
            expected.statuses.wrapper.as_ref().is_some_and(|wrapper| is_allowed(wrapper.code))
        } else {
            written.is_some_and(is_allowed) || self.carried_status().is_some_and(is_allowed)
        };
        if is_right {
            return;
        }
        let right = expected.status.unwrap_or(expected.successes[0]);
        if written.is_some() {
            self.put("example-status", "status", place, &expected.statuses.int.bytes_of(right.code.into()));
        } else {
            self.first_wrong.get_or_insert(("example-status", "status", 0..0));
        }
    }

    /// The status part, or else the start of the payload if a code stands there. That may be cut short.
    fn status_place(&self, is_marked: bool) -> Option<Range<usize>> {
        let frame = self.expected.frame;
        if self.direction == Direction::Request {
            return None;
        }
        match frame.position(|kind| matches!(kind, PartKind::Status { .. })) {
            Some(index) => Some(self.places[index].clone()),
            None => (is_marked || self.expected.leading_status).then(|| self.first_code_place()),
        }
    }

    fn first_code_place(&self) -> Range<usize> {
        let payload = &self.places[self.expected.frame.payload_index()];
        payload.start..payload.end.min(payload.start + self.expected.statuses.int.size)
    }

    fn code_at(&self, place: &Range<usize>) -> Option<u16> {
        let int = self.expected.statuses.int;
        match self.bytes[place.clone()] {
            [code] if int.size == 1 => Some(code.into()),
            [high, low] if int.big_endian => Some(u16::from_be_bytes([high, low])),
            [low, high] => Some(u16::from_le_bytes([low, high])),
            _ => None,
        }
    }

    /// The frame's status, or the one inside it if that is the wrapper.
    fn carried_status(&self) -> Option<u16> {
        let written = self.code_at(&self.status_place(true)?)?;
        let wrapper = self.expected.statuses.wrapper.as_ref().filter(|_| self.expected.frame.has_status());
        let is_wrapper = wrapper.is_some_and(|wrapper| wrapper.code == written);
        Some(self.code_at(&self.first_code_place()).filter(|_| is_wrapper).unwrap_or(written))
    }

    /// Without a length, a receiver stops at the first marker among the bytes that travel as they are.
    fn holds_no_marker(&self, report: &mut Report, hex: &At<Hex>) -> Option<()> {
        let frame = self.expected.frame;
        let Some(end) = frame.position(|kind| *kind == PartKind::End).filter(|_| !frame.has_length()) else {
            return Some(());
        };
        let plain_end = frame.coding.as_ref().map_or(end, |coding| *coding.covers.start());
        let starts = frame.markers.iter().flat_map(|set| [&set.start[..], &set.reply_start]);
        let markers: Vec<_> = starts.chain([&self.bytes[self.places[end].clone()]]).collect();
        for offset in frame.markers[0].start.len()..self.places[plain_end].start {
            if markers.iter().any(|marker| !marker.is_empty() && hex.bytes[offset..].starts_with(marker)) {
                let span = hex.span_of(offset..offset + 1);
                let error = report.error("example-marker", span, "a marker stands among this example's data");
                return error.help("with no length and no stuffing, a receiver would stop here").fail();
            }
        }
        Some(())
    }

    fn span(&self, parts: &Run) -> Range<usize> {
        self.places[*parts.start()].start..self.places[*parts.end()].end
    }

    fn put(&mut self, code: &'static str, noun: &'static str, place: Range<usize>, right: &[u8]) {
        if self.bytes[place.clone()] != *right {
            self.bytes[place.clone()].copy_from_slice(right);
            self.first_wrong.get_or_insert((code, noun, place));
        }
    }
}
