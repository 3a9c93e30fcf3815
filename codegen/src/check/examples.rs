//! An example's values suit its command.

use std::rc::Rc;

use super::example_frames::{Expected, Role};
use super::values::{self, Entries};
use super::{Context, all, example_frames, if_given, keys, statuses};
use crate::diagnostic::Span;
use crate::load::syntax::{self, At, Hex, Literal};
use crate::model::{Command, Example, Frame, Members, Outcome, Sample, Source, Status, Statuses, Type};

/// What an example is an example of.
pub(super) struct Subject<'a> {
    pub frame: &'a Frame,
    pub table: &'a statuses::Table<'a>,
    pub statuses: &'a Statuses,
    pub category: Option<u8>,
    pub command: &'a Command,
}

pub(super) fn check(cx: &mut Context<'_>, raw: &At<syntax::Example>, subject: &Subject<'_>) -> Option<Example> {
    let source = source(cx, &raw.sound()?.source, &raw.doc);
    if raw.request.is_none() {
        keys::require(&mut cx.report, "request` or `reply", &raw.reply, raw.span, "an example")?;
    }
    let request = if_given(raw.request.as_ref(), |raw| request(cx, raw, subject));
    let reply = if_given(raw.reply.as_ref(), |raw| reply(cx, raw, subject));
    Some(Example { source, doc: raw.doc.clone(), request: request?, reply: reply? })
}

pub(super) fn source(cx: &mut Context<'_>, raw: &At<syntax::Source>, doc: &str) -> Source {
    if raw.value == syntax::Source::Repaired && doc.is_empty() {
        cx.report.error("missing-key", raw.span, "a repaired example needs `doc`").help("say what was changed");
    }
    match raw.value {
        syntax::Source::Manual => Source::Manual,
        syntax::Source::Repaired => Source::Repaired,
        syntax::Source::Constructed => Source::Constructed,
    }
}

fn request(cx: &mut Context<'_>, raw: &syntax::Sample, subject: &Subject<'_>) -> Option<Sample<Members>> {
    keys::refuse(&mut cx.report, &[keys::key("status", &raw.status)], "a request")?;
    let framed = frames(cx, raw, subject, Role::Request, None);
    let (given, span) = fields(cx, &raw.fields, &raw.frame)?;
    let members = values::members(cx, given, span, &subject.command.request);
    framed.and(members).map(|members| sample(raw, members))
}

fn reply(cx: &mut Context<'_>, raw: &syntax::Sample, subject: &Subject<'_>) -> Option<Sample<Outcome>> {
    if !(subject.frame.has_status() || subject.frame.marks_failures() || subject.command.reply.leading_status) {
        keys::refuse(
            &mut cx.report,
            &[keys::key("status", &raw.status)],
            "the frame has no `status` part, so a reply",
        )?;
    }
    let status = if_given(raw.status.as_ref(), |name| subject.table.status(cx, name))?;
    let successes = subject.statuses.successes_of(&subject.command.reply);
    let is_success = status.as_deref().is_none_or(|status| successes.contains(&status));
    let role = if is_success { Role::Success } else { Role::Failure };
    let framed = frames(cx, raw, subject, role, status.as_deref());
    let (given, span) = fields(cx, &raw.fields, &raw.frame)?;
    let outcome = match status.filter(|status| !subject.successes().any(|success| success.code == status.code)) {
        // A frame that is wrong about its status would make the fields look wrong too.
        _ if framed.is_none() && raw.status.is_none() && raw.fields.is_none() => None,
        Some(status) => failure(cx, given, status, subject),
        None => values::members(cx, given, span, &subject.command.response).map(Outcome::Success),
    };
    framed.and(outcome).map(|outcome| sample(raw, outcome))
}

impl Subject<'_> {
    /// Those that come with the response, and the failures that this command excuses.
    fn successes(&self) -> impl Iterator<Item = &Status> {
        let excused = self.command.succeeds_on.iter().map(Rc::as_ref);
        self.statuses.successes_of(&self.command.reply).into_iter().chain(excused)
    }
}

fn failure(cx: &mut Context<'_>, given: &Entries, status: Rc<Status>, subject: &Subject<'_>) -> Option<Outcome> {
    let carried = status.detail.clone().or_else(|| subject.command.detail.clone());
    let known: Vec<_> = carried.iter().map(|detail| detail.name.as_str()).chain(["extra"]).collect();
    let unknown = given.iter().filter(|(name, _)| !known.contains(&name.as_str()));
    all(unknown.map(|(name, _)| values::unknown_member(cx, name, known.iter().copied())))?;
    let detail = carried.as_ref().and_then(|detail| Some((detail, values::entry(given, &detail.name)?)));
    let detail = if_given(detail, |(detail, literal)| {
        Some((detail.clone(), values::of_type(cx, literal, &Type::Named(detail.ty.clone()))?))
    });
    let extra = if_given(values::entry(given, "extra"), |literal| values::bytes(cx, literal, &[]));
    Some(Outcome::Failure { status, detail: detail?, extra: extra?.unwrap_or_default() })
}

/// With the place to report a value that is missing.
pub(super) fn fields<'a>(
    cx: &mut Context<'_>,
    fields: &'a Option<At<Literal>>,
    frame: &At<Hex>,
) -> Option<(&'a Entries, Span)> {
    match fields {
        Some(fields) => Some((values::table(cx, fields)?, fields.span)),
        None => Some((&[], frame.span)),
    }
}

fn frames(
    cx: &mut Context<'_>,
    raw: &syntax::Sample,
    subject: &Subject<'_>,
    role: Role,
    status: Option<&Status>,
) -> Option<()> {
    let expected = Expected {
        frame: subject.frame,
        statuses: subject.statuses,
        category: subject.category,
        opcode: subject.command.opcode,
        role,
        status,
        successes: subject.successes().collect(),
        leading_status: subject.command.reply.leading_status,
    };
    let frames = std::iter::once(&raw.frame).chain(&raw.encodes_as);
    all(frames.map(|hex| example_frames::check(&mut cx.report, hex, &expected))).map(drop)
}

fn sample<T>(raw: &syntax::Sample, meaning: T) -> Sample<T> {
    Sample { frame: raw.frame.bytes.clone(), encodes_as: raw.encodes_as.as_ref().map(|hex| hex.bytes.clone()), meaning }
}
