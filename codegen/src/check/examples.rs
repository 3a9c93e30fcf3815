//! An example's values suit its command.

use std::rc::Rc;

use super::values::{self, Entries};
use super::{Context, all, example_frames, if_given, keys, statuses};
use crate::diagnostic::Span;
use crate::load::syntax::{self, At};
use crate::model::{
    Command, Direction, Example, Frame, Members, Outcome, PartKind, Sample, Source, Status, Statuses, Type,
};

/// What an example is an example of.
pub(super) struct Subject<'a> {
    pub frame: &'a Frame,
    pub table: &'a statuses::Table<'a>,
    pub statuses: &'a Statuses,
    pub category: Option<u8>,
    pub command: &'a Command,
}

pub(super) fn check(cx: &mut Context<'_>, raw: &At<syntax::Example>, subject: &Subject<'_>) -> Option<Example> {
    let source = match raw.sound()?.source.value {
        syntax::Source::Manual => Source::Manual,
        syntax::Source::Repaired => Source::Repaired,
        syntax::Source::Constructed => Source::Constructed,
    };
    if source == Source::Repaired && raw.doc.is_empty() {
        cx.report.error("missing-key", raw.source.span, "a repaired example needs `doc`").help("say what was changed");
    }
    if raw.request.is_none() {
        keys::require(&mut cx.report, "request` or `reply", &raw.reply, raw.span, "an example")?;
    }
    let request = if_given(raw.request.as_ref(), |raw| request(cx, raw, subject));
    let reply = if_given(raw.reply.as_ref(), |raw| reply(cx, raw, subject));
    Some(Example { source, doc: raw.doc.clone(), request: request?, reply: reply? })
}

fn request(cx: &mut Context<'_>, raw: &syntax::Sample, subject: &Subject<'_>) -> Option<Sample<Members>> {
    keys::refuse(&mut cx.report, &[keys::key("status", &raw.status)], "a request")?;
    let framed = frames(cx, raw, subject, Direction::Request, None);
    let (given, span) = fields(cx, raw)?;
    let members = values::members(cx, given, span, &subject.command.request);
    framed.and(members).map(|members| sample(raw, members))
}

fn reply(cx: &mut Context<'_>, raw: &syntax::Sample, subject: &Subject<'_>) -> Option<Sample<Outcome>> {
    if !subject.frame.parts.iter().any(|part| part.kind == PartKind::Status) {
        keys::refuse(
            &mut cx.report,
            &[keys::key("status", &raw.status)],
            "the frame has no `status` part, so a reply",
        )?;
    }
    let status = if_given(raw.status.as_ref(), |name| subject.table.status(cx, name))?;
    let framed = frames(cx, raw, subject, Direction::Reply, status.as_deref());
    let (given, span) = fields(cx, raw)?;
    let outcome = match status.filter(|status| !subject.successes().any(|success| success.code == status.code)) {
        // A frame that is wrong about its status would make the fields look wrong too.
        _ if framed.is_none() && raw.status.is_none() && raw.fields.is_none() => None,
        Some(status) => failure(cx, given, status, subject),
        None => values::members(cx, given, span, &subject.command.response).map(Outcome::Success),
    };
    framed.and(outcome).map(|outcome| sample(raw, outcome))
}

impl Subject<'_> {
    pub(super) fn successes(&self) -> impl Iterator<Item = &Status> {
        std::iter::once(&self.statuses.success).chain(&self.command.succeeds_on).map(Rc::as_ref)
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
fn fields<'a>(cx: &mut Context<'_>, raw: &'a syntax::Sample) -> Option<(&'a Entries, Span)> {
    match &raw.fields {
        Some(fields) => Some((values::table(cx, fields)?, fields.span)),
        None => Some((&[], raw.frame.span)),
    }
}

fn frames(
    cx: &mut Context<'_>,
    raw: &syntax::Sample,
    subject: &Subject<'_>,
    direction: Direction,
    status: Option<&Status>,
) -> Option<()> {
    let frames = std::iter::once(&raw.frame).chain(&raw.encodes_as);
    all(frames.map(|hex| example_frames::check(&mut cx.report, hex, subject, direction, status))).map(drop)
}

fn sample<T>(raw: &syntax::Sample, meaning: T) -> Sample<T> {
    Sample { frame: raw.frame.bytes.clone(), encodes_as: raw.encodes_as.as_ref().map(|hex| hex.bytes.clone()), meaning }
}
