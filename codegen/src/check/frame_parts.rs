//! The parts of a frame stand in an order that a receiver can follow.

use std::ops::RangeInclusive;

use super::all;
use super::keys::{self, key};
use crate::diagnostic::{Report, Span};
use crate::load::syntax::{self, At, LengthType, PartName};
use crate::model::{ChecksumKind, Direction, Int, Part, PartKind};

type Raw = At<syntax::Part>;

pub(super) fn check(report: &mut Report, raws: &At<Vec<Raw>>) -> Option<Vec<Part>> {
    all(raws.sound()?.iter().map(|raw| own_keys(report, raw)))?;
    complete(report, raws)?;
    ordered(report, raws)?;
    all((0..raws.len()).map(|index| part(report, raws, index)))
}

fn own_keys(report: &mut Report, raw: &Raw) -> Option<()> {
    let own: &[_] = match *raw.sound()?.part {
        PartName::Start | PartName::Payload | PartName::End => &[],
        PartName::Length => &["type", "counts"],
        PartName::Address => &["silent_bit"],
        PartName::Sequence | PartName::Category | PartName::Status => &["only"],
        PartName::Opcode => &["only", "reply_offset"],
        PartName::Direction => &["request", "reply"],
        PartName::Checksum => &["kind", "covers"],
    };
    let mut others = vec![
        key("only", &raw.only),
        key("type", &raw.ty),
        key("counts", &raw.counts),
        key("silent_bit", &raw.silent_bit),
        key("reply_offset", &raw.reply_offset),
        key("request", &raw.request),
        key("reply", &raw.reply),
        key("kind", &raw.kind),
        key("covers", &raw.covers),
    ];
    others.retain(|(name, _)| !own.contains(name));
    keys::refuse(report, &others, &format!("the `{}` part", raw.part))
}

fn only(raw: &Raw) -> Option<Direction> {
    raw.only.as_ref().map(|only| match only.value {
        syntax::Direction::Request => Direction::Request,
        syntax::Direction::Reply => Direction::Reply,
    })
}

fn complete(report: &mut Report, raws: &At<Vec<Raw>>) -> Option<()> {
    let in_request = |name: PartName| raws.iter().any(|raw| *raw.part == name && only(raw) != Some(Direction::Reply));
    let required = [PartName::Start, PartName::Length, PartName::Opcode, PartName::Payload];
    let missing: Vec<_> = required.into_iter().filter(|&name| !in_request(name)).collect();
    missing.is_empty().then_some(()).or_else(|| {
        let title = format!("a request's frame has no {} part", crate::diagnostic::one_of(missing));
        report.error("missing-part", Span::new(raws.span.start, 0..1), title).fail()
    })
}

fn ordered(report: &mut Report, raws: &[Raw]) -> Option<()> {
    let payload = raws.iter().position(|raw| *raw.part == PartName::Payload)?;
    for (index, raw) in raws.iter().enumerate() {
        let name = *raw.part;
        let twin = raws[..index].iter().enumerate().find(|(at, earlier)| {
            let apart = only(earlier).zip(only(raw)).is_some_and(|(one, other)| one != other);
            *earlier.part == name && !apart && (name != PartName::Checksum || (*at < payload) == (index < payload))
        });
        if let Some((_, twin)) = twin {
            let error = report.error("duplicate-part", raw.part.span, format!("the frame has a second `{name}` part"));
            return error.also(twin.part.span, "the first").fail();
        }
        let rule = match name {
            PartName::Start if index != 0 => "`start` comes first",
            PartName::End if index + 1 != raws.len() => "`end` comes last",
            PartName::Checksum | PartName::End => continue,
            _ if index > payload => "only a `checksum` and then `end` may follow the payload",
            PartName::Status if only(raw) != Some(Direction::Reply) => {
                "only a reply has a status, so add `only = \"reply\"`"
            }
            _ => continue,
        };
        return report.error("misplaced-part", raw.part.span, format!("`{name}` cannot stand here")).help(rule).fail();
    }
    Some(())
}

fn part(report: &mut Report, raws: &[Raw], index: usize) -> Option<Part> {
    let raw = &raws[index];
    let (at, what) = (raw.span, &format!("the `{}` part", raw.part));
    let payload = raws.iter().position(|raw| *raw.part == PartName::Payload)?;
    let kind = match *raw.part {
        PartName::Start => PartKind::Start,
        PartName::End => PartKind::End,
        PartName::Sequence => PartKind::Sequence,
        PartName::Category => PartKind::Category,
        PartName::Status => PartKind::Status,
        PartName::Payload => PartKind::Payload,
        PartName::Address => PartKind::Address { silent_bit: raw.silent_bit.as_deref().copied() },
        PartName::Opcode => PartKind::Opcode { reply_offset: raw.reply_offset.as_deref().copied().unwrap_or(0) },
        PartName::Direction => {
            let request = keys::require(report, "request", &raw.request, at, what)?;
            let reply = keys::require(report, "reply", &raw.reply, at, what)?;
            if request.value == reply.value {
                let error = report.error("duplicate-value", reply.span, "both directions have the same value");
                return error.also(request.span, "").fail();
            }
            PartKind::Direction { request: request.value, reply: reply.value }
        }
        PartName::Length => {
            let ty = keys::require(report, "type", &raw.ty, at, what)?.value;
            let names = keys::require(report, "counts", &raw.counts, at, what)?;
            let counts = run(report, raws, names, "in the frame")?;
            if !counts.contains(&payload) {
                return report.error("bad-part-range", names.span, "the length must count the payload").fail();
            }
            let size = if ty == LengthType::U8 { 1 } else { 2 };
            PartKind::Length { int: Int { size, signed: false, big_endian: ty == LengthType::U16be }, counts }
        }
        PartName::Checksum => {
            let kind = match keys::require(report, "kind", &raw.kind, at, what)?.value {
                syntax::ChecksumKind::Xor => ChecksumKind::Xor,
                syntax::ChecksumKind::Sum => ChecksumKind::Sum,
                syntax::ChecksumKind::NegatedSum => ChecksumKind::NegatedSum,
            };
            let names = keys::require(report, "covers", &raw.covers, at, what)?;
            let covers = run(report, &raws[..index], names, "before this checksum")?;
            if covers.contains(&0) {
                return report.error("bad-part-range", names.span, "a checksum cannot cover the start marker").fail();
            }
            if index > payload && !covers.contains(&payload) {
                return report.error("bad-part-range", names.span, "a checksum after the payload must cover it").fail();
            }
            PartKind::Checksum { kind, covers }
        }
    };
    Some(Part { kind, only: only(raw) })
}

/// From the first part with one name to the last with the other.
fn run(report: &mut Report, raws: &[Raw], names: &At<[At<PartName>; 2]>, place: &str) -> Option<RangeInclusive<usize>> {
    let [first, last] = &names.value;
    let mut absent =
        |name: &At<PartName>| report.error("bad-part-range", name.span, format!("there is no `{name}` {place}")).fail();
    let start = raws.iter().position(|raw| *raw.part == first.value).or_else(|| absent(first))?;
    let end = raws.iter().rposition(|raw| *raw.part == last.value).or_else(|| absent(last))?;
    if start > end {
        return report
            .error("bad-part-range", names.span, format!("`{first}` comes after `{last}` in the frame"))
            .fail();
    }
    Some(start..=end)
}
