//! The parts of a frame stand in an order that a receiver can follow.

use super::parts::Raw;
use super::unsupported;
use crate::diagnostic::{Report, Span, one_of};
use crate::load::syntax::{self, At, PartName};
use crate::model::Direction;

/// As many as the runtime has room for.
const MAX_CONSTANTS: usize = 4;

pub(super) fn check(report: &mut Report, raws: &At<Vec<Raw>>) -> Option<()> {
    complete(report, raws)?;
    for index in 0..raws.len() {
        not_repeated(report, raws, index)?;
        in_place(report, raws, index)?;
    }
    Some(())
}

pub(super) fn only(raw: &Raw) -> Option<Direction> {
    raw.only.as_ref().map(|only| match only.value {
        syntax::Direction::Request => Direction::Request,
        syntax::Direction::Reply => Direction::Reply,
    })
}

pub(super) fn payload(raws: &[Raw]) -> Option<usize> {
    position(raws, PartName::Payload)
}

fn position(raws: &[Raw], name: PartName) -> Option<usize> {
    raws.iter().position(|raw| *raw.part == name)
}

fn complete(report: &mut Report, raws: &At<Vec<Raw>>) -> Option<()> {
    let start = Span::new(raws.span.start, 0..1);
    let in_request = |name: PartName| raws.iter().any(|raw| *raw.part == name && only(raw) != Some(Direction::Reply));
    let mut required = vec![PartName::Opcode, PartName::Payload];
    if in_request(PartName::SecondLength) {
        required.push(PartName::Length);
    }
    required.retain(|&name| !in_request(name));
    if !required.is_empty() {
        return report
            .error("missing-part", start, format!("a request's frame has no {} part", one_of(required)))
            .fail();
    }
    if !in_request(PartName::Length) && !in_request(PartName::End) {
        let error = unsupported(report, start, "a frame with neither a `length` nor an `end`");
        return error.label("only its command or a silence could tell where it ends").fail();
    }
    Some(())
}

fn not_repeated(report: &mut Report, raws: &[Raw], index: usize) -> Option<()> {
    let raw = &raws[index];
    // `direction` is a `kind` with two values.
    let job = |raw: &Raw| if *raw.part == PartName::Direction { PartName::Kind } else { *raw.part };
    let twins: Vec<_> = raws[..index].iter().filter(|earlier| job(earlier) == job(raw)).collect();
    match job(raw) {
        PartName::Constant if twins.len() == MAX_CONSTANTS => {
            return unsupported(report, raw.part.span, "a fifth `constant` part").fail();
        }
        PartName::Constant | PartName::Checksum => return Some(()),
        _ => {}
    }
    let is_apart = |earlier: &Raw| only(earlier).zip(only(raw)).is_some_and(|(one, other)| one != other);
    let Some(twin) = twins.into_iter().find(|earlier| !is_apart(earlier)) else { return Some(()) };
    let error = report.error("duplicate-part", raw.part.span, format!("the frame has a second `{}` part", raw.part));
    error.also(twin.part.span, "the first");
    match job(raw) {
        PartName::Length => error.help("name it `second_length`"),
        PartName::Address => error.help("give `type = \"u16le\"` for two bytes; a host's own address is a `constant`"),
        _ => error,
    };
    error.fail()
}

fn in_place(report: &mut Report, raws: &[Raw], index: usize) -> Option<()> {
    let raw = &raws[index];
    let name = *raw.part;
    let is_after_payload = index > payload(raws)?;
    let is_after_end = position(raws, PartName::End).is_some_and(|end| index > end);
    let rule = match name {
        PartName::Start if index != 0 => "`start` comes first",
        PartName::End if !is_after_payload => "`end` comes after the payload",
        PartName::Length | PartName::SecondLength if is_after_payload => {
            return unsupported(report, raw.part.span, "a length after the payload").fail();
        }
        PartName::Checksum | PartName::Constant => return Some(()),
        _ if is_after_end => "only a `checksum` or a `constant` may follow `end`",
        PartName::Status if only(raw) != Some(Direction::Reply) => {
            "only a reply has a status, so add `only = \"reply\"`"
        }
        _ => return Some(()),
    };
    report.error("misplaced-part", raw.part.span, format!("`{name}` cannot stand here")).help(rule).fail()
}
