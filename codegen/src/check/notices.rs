//! A notice has what tells it in its reader's frames, and its examples suit it.

use super::example_frames::{self, Expected, Role};
use super::{Context, all, examples, if_given, keys, statuses, values};
use crate::load::syntax::{self, At};
use crate::model::{Field, Frame, Notice, NoticeExample, Sample};

pub(super) fn check(
    cx: &mut Context<'_>,
    raw: &At<syntax::Notice>,
    fields: Vec<Field>,
    category: Option<u8>,
    frame: &Frame,
    table: &statuses::Table<'_>,
) -> Option<Notice> {
    raw.sound()?;
    if frame.reply_opcode().is_some() {
        keys::require(&mut cx.report, "opcode", &raw.opcode, raw.name.span, "replies have an opcode, so a notice")?;
    } else {
        keys::refuse(&mut cx.report, &[keys::key("opcode", &raw.opcode)], "replies have no opcode, so a notice")?;
    }
    if !frame.has_status() {
        let status = keys::key("status", &raw.status);
        keys::refuse(&mut cx.report, &[status], "the frame has no `status` part, so a notice")?;
    }
    let opcode = raw.opcode.as_deref().copied();
    let status = if_given(raw.status.as_ref(), |name| table.status(cx, name))?;
    let statuses = table.checked.as_ref()?;
    let expected = Expected {
        frame,
        statuses,
        category,
        opcode: opcode.unwrap_or(0),
        role: Role::Notice,
        status: status.as_deref(),
        successes: vec![&statuses.success],
        leading_status: false,
    };
    let examples = all(raw.example.iter().map(|raw| example(cx, raw, &fields, &expected)))?;
    Some(Notice { name: raw.name.value.clone(), doc: raw.doc.clone(), opcode, status, fields, examples })
}

fn example(
    cx: &mut Context<'_>,
    raw: &At<syntax::NoticeExample>,
    fields: &[Field],
    expected: &Expected<'_>,
) -> Option<NoticeExample> {
    let source = examples::source(cx, &raw.sound()?.source, &raw.doc);
    let framed = example_frames::check(&mut cx.report, &raw.frame, expected);
    let (given, span) = examples::fields(cx, &raw.fields, &raw.frame)?;
    let meaning = values::members(cx, given, span, fields)?;
    framed?;
    let sample = Sample { frame: raw.frame.bytes.clone(), encodes_as: None, meaning };
    Some(NoticeExample { source, doc: raw.doc.clone(), sample })
}
