//! The sections about a reader as a whole.

use std::ops::RangeInclusive;

use super::{IN_READER, Medium, command, command_table, types};
use crate::emit::describe::alternatives;
use crate::emit::text::{self, blocks};
use crate::model::{ChecksumKind, Direction, Frame, Parity, PartKind, Reader, Type};

pub(super) fn index(reader: &Reader) -> String {
    let intro = [format!("# {}", text::inline(&reader.title)), overview(reader, IN_READER)];
    let groups = reader.groups.iter().map(|group| {
        let page = format!("{}.md", group.name);
        format!("## [{}]({page})\n\n{}", text::inline(&group.title), command_table(group, &page))
    });
    blocks(intro.into_iter().chain(groups).chain([statuses(reader)]).chain(types::sections(&reader.types, IN_READER)))
}

/// What the reader is, its line, its frame and the notes on them.
pub(in crate::emit) fn overview(reader: &Reader, medium: Medium<'_>) -> String {
    let parity = match reader.line.parity {
        Parity::None => 'N',
        Parity::Odd => 'O',
        Parity::Even => 'E',
    };
    let mut facts = format!("The line runs at {} baud, 8{parity}1, by default.", reader.line.baud);
    facts += &format!(" A frame has at most {} bytes.", reader.frame.max_size);
    if !reader.empty_reply.is_empty() {
        facts += &format!(" A response with no fields is sent as `{}`.", text::hex(&reader.empty_reply, " "));
    }
    let signals = reader.frame.signals.iter().map(|signal| {
        text::markdown(&format!(
            "Outside frames, `{}` is `{}`. {}",
            text::hex(&signal.bytes, " "),
            signal.name,
            signal.doc
        ))
    });
    let frame = blocks([text::wrap(&facts), frame_table(&reader.frame)].into_iter().chain(signals));
    blocks([
        text::markdown(&reader.doc),
        medium.heading("Frame", frame),
        medium.heading("Notes", command::notes(&reader.notes)),
    ])
}

fn frame_table(frame: &Frame) -> String {
    let span = |parts: &RangeInclusive<usize>| {
        format!("{} to {}", part_name(&frame.parts[*parts.start()].kind), part_name(&frame.parts[*parts.end()].kind))
    };
    let markers = |of: fn(&crate::model::Markers) -> &[u8]| {
        let all = frame.markers.iter().map(|markers| text::code(&text::hex(of(markers), " ")));
        (of(&frame.markers[0]).len().to_string(), format!("{}.", alternatives(all.collect())))
    };
    let rows = frame.parts.iter().map(|part| {
        let one = |meaning: String| ("1".to_owned(), meaning);
        let (size, meaning) = match &part.kind {
            PartKind::Start => markers(|markers| &markers.start),
            PartKind::End => markers(|markers| &markers.end),
            PartKind::Length { int, counts } => {
                (int.size.to_string(), format!("A `{}` that counts {}.", int.name(), span(counts)))
            }
            PartKind::Address { silent_bit: Some(bit) } => one(format!("The reader. Bit {bit} asks for no reply.")),
            PartKind::Address { silent_bit: None } => one("The reader.".into()),
            PartKind::Sequence => one("A number that the reply repeats.".into()),
            PartKind::Category => one("The group of the command.".into()),
            PartKind::Opcode { reply_offset: 0 } => one("The command.".into()),
            PartKind::Opcode { reply_offset } => one(format!("The command; in a reply, plus {reply_offset}.")),
            PartKind::Status => one("How the command went.".into()),
            PartKind::Direction { request, reply } => {
                one(format!("`{request:02X}` in a request, `{reply:02X}` in a reply."))
            }
            PartKind::Payload => ("varies".into(), "The command's fields.".into()),
            PartKind::Checksum { kind: ChecksumKind::Xor, covers } => one(format!("The XOR of {}.", span(covers))),
            PartKind::Checksum { kind: ChecksumKind::Sum, covers } => one(format!("The sum of {}.", span(covers))),
            PartKind::Checksum { kind: ChecksumKind::NegatedSum, covers } => {
                one(format!("The negated sum of {}.", span(covers)))
            }
        };
        let only = match part.only {
            Some(Direction::Request) => " Only in a request.",
            Some(Direction::Reply) => " Only in a reply.",
            None => "",
        };
        [part_name(&part.kind).into(), size, meaning + only]
    });
    text::table(["Part", "Bytes", "Meaning"], rows)
}

fn part_name(kind: &PartKind) -> &'static str {
    match kind {
        PartKind::Start => "start",
        PartKind::End => "end",
        PartKind::Length { .. } => "length",
        PartKind::Address { .. } => "address",
        PartKind::Sequence => "sequence",
        PartKind::Category => "category",
        PartKind::Opcode { .. } => "opcode",
        PartKind::Status => "status",
        PartKind::Direction { .. } => "direction",
        PartKind::Payload => "payload",
        PartKind::Checksum { .. } => "checksum",
    }
}

fn statuses(reader: &Reader) -> String {
    let statuses = &reader.statuses;
    let rows = statuses.all.iter().map(|status| {
        let mut meaning = text::inline(&status.doc);
        if statuses.wrapper.as_ref() == Some(status) {
            meaning += " If data follows, its first byte is the real status.";
        }
        if statuses.always.contains(status) {
            meaning += " Any command can return it.";
        }
        if let Some(detail) = &status.detail {
            meaning += &format!(" It comes with `{}`.", detail.name);
        }
        [format!("`{:02X}`", status.code), text::code(&status.name), meaning]
    });
    let details = statuses.details.iter().map(|detail| {
        [text::code(&detail.name), IN_READER.type_link(&Type::Named(detail.ty.clone())), text::inline(&detail.doc)]
    });
    let details =
        (!statuses.details.is_empty()).then(|| text::table(["Detail of a failure", "Type", "Meaning"], details));
    blocks(["## Status codes".into(), text::table(["Code", "Status", "Meaning"], rows)].into_iter().chain(details))
}
