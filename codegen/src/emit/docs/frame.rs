//! A reader's frame in words.

use crate::emit::describe::alternatives;
use crate::emit::text::{self, blocks};
use crate::model::{
    Algorithm, Check, CodingKind, Direction, FailedOpcode, Frame, Int, Kinds, Markers, Part, PartKind, Run,
};

/// The table of its parts, and what a table cannot say.
pub(super) fn describe(frame: &Frame) -> String {
    let rows = frame.parts.iter().map(|part| {
        let size = frame.size_of(&part.kind).map_or("varies".into(), |size| size.to_string());
        [part.kind.name().into(), size, meaning(frame, part)]
    });
    let table = text::table(["Part", "Bytes", "Meaning"], rows);
    let remarks = [coding(frame), finding(frame)].into_iter().flatten().map(|remark| text::wrap(&remark));
    let signals = frame.signals.iter().map(|signal| {
        let bytes = text::hex(&signal.bytes, " ");
        text::markdown(&format!("Outside frames, `{bytes}` is `{}`. {}", signal.name, signal.doc))
    });
    blocks([table].into_iter().chain(remarks).chain(signals))
}

fn meaning(frame: &Frame, part: &Part) -> String {
    let meaning = match &part.kind {
        PartKind::Start => markers(frame, |set, direction| set.of(direction).0),
        PartKind::End => markers(frame, |set, direction| set.of(direction).1),
        PartKind::Length { int, counts } | PartKind::SecondLength { int, counts, complement: false } => {
            format!("A `{}` that counts {}.", int.name(), run(frame, counts))
        }
        PartKind::SecondLength { int, counts, .. } => {
            format!("A `{}` that counts {}, with all bits flipped.", int.name(), run(frame, counts))
        }
        PartKind::Address { int, silent_bit, broadcast } => address(*int, *silent_bit, *broadcast),
        PartKind::Sequence => "A number that the reply repeats.".into(),
        PartKind::Category => "The group of the command.".into(),
        PartKind::Opcode { reply_offset, failure } => opcode(*reply_offset, *failure),
        PartKind::Status { int } => format!("How the command went{}.", as_wide(*int)),
        PartKind::Kind(values) => kinds(values),
        PartKind::Constant(bytes) => format!("Always {}.", code(bytes)),
        PartKind::Payload => "The command's fields.".into(),
        PartKind::Checksum { check, covers } => checksum(check, &run(frame, covers)),
    };
    match part.only {
        Some(Direction::Request) => meaning + " Only in a request.",
        Some(Direction::Reply) => meaning + " Only in a reply.",
        None => meaning,
    }
}

fn code(bytes: &[u8]) -> String {
    text::code(&text::hex(bytes, " "))
}

fn run(frame: &Frame, parts: &Run) -> String {
    let name = |index: &usize| frame.parts[*index].kind.name();
    format!("{} to {}", name(parts.start()), name(parts.end()))
}

/// Nothing for one byte.
fn as_wide(int: Int) -> String {
    if int.size == 1 { String::new() } else { format!(", as a `{}`", int.name()) }
}

fn markers(frame: &Frame, pick: impl Fn(&Markers, Direction) -> &[u8]) -> String {
    let all = |direction| alternatives(frame.markers.iter().map(|set| code(pick(set, direction))).collect());
    let request = all(Direction::Request);
    let reply = all(Direction::Reply);
    if request == reply { format!("{request}.") } else { format!("{request} in a request, {reply} in a reply.") }
}

fn address(int: Int, silent_bit: Option<u8>, broadcast: u16) -> String {
    let mut meaning = format!("The reader{}.", as_wide(int));
    if broadcast != 0 {
        meaning += &format!(" Every reader obeys `{broadcast:0digits$X}`.", digits = 2 * int.size);
    }
    if let Some(bit) = silent_bit {
        meaning += &format!(" Bit {bit} asks for no reply.");
    }
    meaning
}

fn opcode(reply_offset: u8, failure: Option<FailedOpcode>) -> String {
    let usual = match reply_offset {
        0 => "The command.".into(),
        offset => format!("The command; in a reply, plus {offset}."),
    };
    match failure {
        None => usual,
        Some(FailedOpcode::Fixed(opcode)) => format!("{usual} In every failure, `{opcode:02X}`."),
        Some(FailedOpcode::Flipped(0xFF)) => format!("{usual} In a failure, the complement of the request's."),
        Some(FailedOpcode::Flipped(bits)) => format!("{usual} In a failure, the request's XOR `{bits:02X}`."),
    }
}

fn kinds(kinds: &Kinds) -> String {
    let named = [
        (kinds.request, "request"),
        (Some(kinds.reply), "reply"),
        (kinds.failure, "failure"),
        (kinds.notice, "notice"),
    ];
    let phrases = named.into_iter().filter_map(|(value, noun)| Some(format!("`{:02X}` in a {noun}", value?)));
    format!("{}.", phrases.collect::<Vec<_>>().join(", "))
}

fn checksum(check: &Check, covers: &str) -> String {
    let flipped = if check.xor_out == 0 { "" } else { ", with all bits flipped" };
    let (name, remark) = match (check.algorithm, check.crc_name()) {
        (Algorithm::Xor, _) => ("XOR".into(), flipped.into()),
        (Algorithm::Sum, _) => ("sum".into(), flipped.into()),
        (Algorithm::NegatedSum, _) => ("negated sum".into(), flipped.into()),
        (Algorithm::Crc { .. }, Some(name)) => (name.into(), String::new()),
        (Algorithm::Crc { poly, init, reflected }, None) => {
            let order = if reflected { "reflected" } else { "not reflected" };
            let remark = format!(" (polynomial `{poly:X}`, from `{init:X}`, {order}, then XOR `{:X}`)", check.xor_out);
            (format!("CRC-{}", 8 * check.int.size), remark)
        }
    };
    let when = if check.after_coding { " as they travel" } else { "" };
    format!("The {name} of {covers}{when}{remark}{}.", as_wide(check.int))
}

fn coding(frame: &Frame) -> Option<String> {
    let coding = frame.coding.as_ref()?;
    let how = match &coding.kind {
        CodingKind::Hex => "each byte travels as two hex digits".into(),
        CodingKind::Stuffed(pairs) => {
            let pairs = pairs.iter().map(|(byte, pair)| format!("`{byte:02X}` travels as {}", code(pair)));
            pairs.collect::<Vec<_>>().join(", ")
        }
    };
    let spans_end = coding.covers.clone().any(|index| !frame.is_coded(index));
    let apart = if spans_end { ", apart from the end marker" } else { "" };
    let parts = run(frame, &coding.covers);
    Some(format!("From {parts}{apart}, {how}. Sizes, lengths and offsets count the bytes before that."))
}

/// What a frame without the usual parts means for its receiver.
fn finding(frame: &Frame) -> Option<String> {
    let payload = frame.payload_index();
    let checks_payload =
        |kind: &PartKind| matches!(kind, PartKind::Checksum { covers, .. } if covers.contains(&payload));
    let mut sentences = Vec::new();
    if frame.markers[0].start.is_empty() {
        sentences.push("There is no start marker: a frame starts after the last one, or after a silence.");
    }
    if !frame.has_length() {
        sentences.push("There is no length: a frame ends at the first end marker.");
    }
    if frame.position(checks_payload).is_none() {
        sentences.push("No checksum covers the payload, so a byte that changes on the line can go unnoticed.");
    }
    (!sentences.is_empty()).then(|| sentences.join(" "))
}
