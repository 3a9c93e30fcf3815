//! Each part of a frame has the keys that suit it.

use super::order::{self, only};
use super::{at_most, checksum, small_int};
use crate::check::all;
use crate::check::keys::{self, is_set, key};
use crate::diagnostic::Report;
use crate::load::syntax::{self, At, PartName, Width};
use crate::model::{Direction, FailedOpcode, Int, Kinds, Part, PartKind, Run};

pub(super) type Raw = At<syntax::Part>;

const MAX_CONSTANT: usize = 8;

/// `status` is the type of the reader's status codes.
pub(super) fn check(report: &mut Report, raws: &At<Vec<Raw>>, status: Int, is_coded: bool) -> Option<Vec<Part>> {
    all(raws.sound()?.iter().map(|raw| own_keys(report, raw)))?;
    order::check(report, raws)?;
    let parts = all(raws.iter().enumerate().map(|(index, raw)| {
        let kind = match *raw.part {
            PartName::Start => PartKind::Start,
            PartName::End => PartKind::End,
            PartName::Sequence => PartKind::Sequence,
            PartName::Category => PartKind::Category,
            PartName::Payload => PartKind::Payload,
            PartName::Status => PartKind::Status { int: status },
            PartName::Length | PartName::SecondLength => length(report, raws, raw)?,
            PartName::Address => address(report, raw)?,
            PartName::Opcode => opcode(report, raw)?,
            PartName::Direction | PartName::Kind => PartKind::Kind(kinds(report, raw)?),
            PartName::Constant => {
                let bytes = required(report, raw, "bytes", &raw.bytes)?;
                PartKind::Constant(at_most(report, bytes, MAX_CONSTANT)?)
            }
            PartName::Checksum => checksum::check(report, raws, index, is_coded)?,
        };
        Some(Part { kind, only: only(raw) })
    }))?;
    checksum::fit_together(report, raws, &parts)?;
    Some(parts)
}

fn own_keys(report: &mut Report, raw: &Raw) -> Option<()> {
    let own: &[_] = match *raw.sound()?.part {
        PartName::Start | PartName::Payload | PartName::End => &[],
        PartName::Length => &["type", "counts"],
        PartName::SecondLength => &["type", "counts", "complement"],
        PartName::Address => &["only", "type", "silent_bit", "broadcast"],
        PartName::Sequence | PartName::Category | PartName::Status => &["only"],
        PartName::Opcode => &["only", "reply_offset", "failure", "failure_xor"],
        PartName::Direction => &["request", "reply"],
        PartName::Kind => &["only", "request", "reply", "failure", "notice"],
        PartName::Constant => &["only", "bytes"],
        PartName::Checksum => {
            &["kind", "covers", "type", "complement", "after_coding", "name", "poly", "init", "reflected", "xor_out"]
        }
    };
    if let (PartName::Status, Some(ty)) = (*raw.part, &raw.ty) {
        let error = report.error("needless-key", ty.span, "the `status` part takes no `type`");
        return error.help("for codes of two bytes, give `code_type` in `status.toml`").fail();
    }
    if let (PartName::Opcode, Some(ty)) = (*raw.part, &raw.ty) {
        let error = report.error("needless-key", ty.span, "the `opcode` part takes no `type`");
        return error.help("for commands of two bytes, put a `category` part before or after it").fail();
    }
    let mut others = vec![
        key("only", &raw.only),
        key("type", &raw.ty),
        key("counts", &raw.counts),
        key("complement", &raw.complement),
        key("silent_bit", &raw.silent_bit),
        key("broadcast", &raw.broadcast),
        key("reply_offset", &raw.reply_offset),
        key("request", &raw.request),
        key("reply", &raw.reply),
        key("failure", &raw.failure),
        key("failure_xor", &raw.failure_xor),
        key("notice", &raw.notice),
        key("bytes", &raw.bytes),
        key("kind", &raw.kind),
        key("covers", &raw.covers),
        key("after_coding", &raw.after_coding),
        key("name", &raw.name),
        key("poly", &raw.poly),
        key("init", &raw.init),
        key("reflected", &raw.reflected),
        key("xor_out", &raw.xor_out),
    ];
    others.retain(|(name, _)| !own.contains(name));
    keys::refuse(report, &others, &format!("the `{}` part", raw.part))
}

pub(super) fn required<'a, T>(report: &mut Report, raw: &Raw, name: &str, value: &'a Option<T>) -> Option<&'a T> {
    keys::require(report, name, value, raw.span, &format!("the `{}` part", raw.part))
}

pub(super) fn int(width: Width) -> Int {
    let size = match width {
        Width::U8 => 1,
        Width::U16le | Width::U16be => 2,
        Width::U32le | Width::U32be => 4,
    };
    Int { size, signed: false, big_endian: matches!(width, Width::U16be | Width::U32be) }
}

/// A number that must fit `int`; 0 if it is left out.
pub(super) fn number(report: &mut Report, name: &str, value: &Option<At<u16>>, int: Int) -> Option<u16> {
    let Some(value) = value else { return Some(0) };
    if i128::from(value.value) > int.max() {
        let error = report.error("out-of-range", value.span, format!("this number does not fit `{name}`"));
        return error.label(format!("must be from 0 to {}", int.max())).help("or give a `type` of two bytes").fail();
    }
    Some(value.value)
}

fn length(report: &mut Report, raws: &[Raw], raw: &Raw) -> Option<PartKind> {
    let int = int(required(report, raw, "type", &raw.ty)?.value);
    let names = required(report, raw, "counts", &raw.counts)?;
    let counts = run(report, raws, names, None)?;
    if !counts.contains(&order::payload(raws)?) {
        return report.error("bad-part-range", names.span, "the length must count the payload").fail();
    }
    Some(if *raw.part == PartName::Length {
        PartKind::Length { int, counts }
    } else {
        PartKind::SecondLength { int, counts, complement: is_set(&raw.complement) }
    })
}

fn address(report: &mut Report, raw: &Raw) -> Option<PartKind> {
    let int = small_int(report, raw.ty.as_ref(), "an address")?;
    let broadcast = number(report, "broadcast", &raw.broadcast, int)?;
    let silent = key("silent_bit", &raw.silent_bit);
    let all_readers = key("broadcast", &raw.broadcast);
    let silent_bit = raw.silent_bit.as_deref().copied();
    if only(raw) == Some(Direction::Reply) {
        keys::refuse(report, &[silent, all_readers], "an address that only replies have")?;
    }
    if int.size > 1 {
        keys::refuse(report, &[silent], "an address of two bytes")?;
    }
    if silent_bit.is_some_and(|bit| broadcast & (1 << bit) != 0) {
        keys::exclude(report, silent, &[all_readers], "the silent bit is no part of an address")?;
    }
    Some(PartKind::Address { int, silent_bit, broadcast })
}

fn opcode(report: &mut Report, raw: &Raw) -> Option<PartKind> {
    let fixed = key("failure", &raw.failure);
    let flipped = key("failure_xor", &raw.failure_xor);
    if only(raw) == Some(Direction::Request) {
        keys::refuse(report, &[fixed, flipped], "an opcode that only requests have")?;
    }
    keys::exclude(report, fixed, &[flipped], "a failure has either one opcode, or its request's with bits flipped")?;
    let fixed = raw.failure.as_ref().map(|opcode| FailedOpcode::Fixed(opcode.value));
    let flipped = raw.failure_xor.as_ref().map(|bits| FailedOpcode::Flipped(bits.value));
    let reply_offset = raw.reply_offset.as_deref().copied().unwrap_or(0);
    Some(PartKind::Opcode { reply_offset, failure: fixed.or(flipped) })
}

fn kinds(report: &mut Report, raw: &Raw) -> Option<Kinds> {
    match only(raw) {
        None => required(report, raw, "request", &raw.request).map(drop)?,
        Some(Direction::Reply) => {
            keys::refuse(report, &[key("request", &raw.request)], "a kind that only replies have")?
        }
        Some(Direction::Request) => {
            let error = report.error("misplaced-part", raw.part.span, "`kind` cannot stand in requests alone");
            return error.help("a byte that is the same in every request is a `constant` part").fail();
        }
    }
    let reply = required(report, raw, "reply", &raw.reply)?.value;
    let values: Vec<_> = [&raw.request, &raw.reply, &raw.failure, &raw.notice].into_iter().flatten().collect();
    for (index, value) in values.iter().enumerate() {
        if let Some(twin) = values[..index].iter().find(|earlier| earlier.value == value.value) {
            let title = match *raw.part {
                PartName::Direction => "both directions have the same value",
                _ => "two kinds of frame have the same value",
            };
            return report.error("duplicate-value", value.span, title).also(twin.span, "").fail();
        }
    }
    let given = |value: &Option<At<u8>>| value.as_deref().copied();
    Some(Kinds { request: given(&raw.request), reply, failure: given(&raw.failure), notice: given(&raw.notice) })
}

/// From the first part with one name to the last with the other.
///
/// `checksum` is the index of the checksum that asks. It never means itself, and prefers the parts before it.
pub(super) fn run(
    report: &mut Report,
    raws: &[Raw],
    names: &At<[At<PartName>; 2]>,
    checksum: Option<usize>,
) -> Option<Run> {
    let mut indices = |name: &At<PartName>| {
        let mut found: Vec<_> = (0..raws.len()).filter(|&index| *raws[index].part == name.value).collect();
        if let Some(own) = checksum {
            let has_earlier = found.iter().any(|&index| index < own);
            found.retain(|&index| if has_earlier { index < own } else { index > own });
        }
        if found.is_empty() {
            let place = match checksum {
                Some(own) if own > order::payload(raws)? => "before this checksum",
                _ => "in the frame",
            };
            return report.error("bad-part-range", name.span, format!("there is no `{name}` {place}")).fail();
        }
        Some(found)
    };
    let [first, last] = &names.value;
    let start = *indices(first)?.first()?;
    let end = *indices(last)?.last()?;
    if start > end {
        let title = format!("`{first}` comes after `{last}` in the frame");
        return report.error("bad-part-range", names.span, title).fail();
    }
    Some(start..=end)
}
