//! A command's `reply` table suits its frame and its response.

use std::rc::Rc;

use super::keys::{self, flag, is_set, key};
use super::{Context, all, if_given, statuses};
use crate::load::syntax::{self, At, Name};
use crate::model::{Field, Frame, More, Reply, Status};

pub(super) fn check(
    cx: &mut Context<'_>,
    command: &syntax::Command,
    response: &[Field],
    frame: &Frame,
    table: &statuses::Table<'_>,
) -> Option<Reply> {
    let Some(raw) = &command.reply else { return Some(Reply::default()) };
    let leading = flag("leading_status", &raw.sound()?.leading_status);
    let successes = key("successes", &raw.successes);
    if frame.has_status() {
        keys::refuse(&mut cx.report, &[leading], "the frame has a `status` part, so a reply")?;
    } else if !keys::is_given(leading) {
        let by_status = [successes, key("more_after_status", &raw.more_after_status)];
        keys::refuse(&mut cx.report, &by_status, "a reply without a status")?;
    } else if !frame.reply_names_command() {
        keys::refuse(&mut cx.report, &[leading], "a reply that does not name its command")?;
    }
    let succeeds_on = ("succeeds_on", command.succeeds_on.first().map(|name| name.span));
    keys::exclude(&mut cx.report, successes, &[succeeds_on], "list them all in `successes`")?;

    let successes = if_given(raw.successes.as_ref(), |names| named(cx, names, table))?.unwrap_or_default();
    let mut reply = Reply { successes, leading_status: keys::is_given(leading), more: More::Never };
    reply.more = more(cx, raw, &reply, table)?;
    if reply.more == More::Notices
        && !response.is_empty()
        && let Some(flag) = &raw.as_notices
    {
        let error = cx.report.error("conflicting-keys", flag.span, "`as_notices` needs an empty response");
        return error.also(command.response.span, "these fields belong to the notice").fail();
    }
    Some(reply)
}

fn named(cx: &mut Context<'_>, names: &[Name], table: &statuses::Table<'_>) -> Option<Vec<Rc<Status>>> {
    all(names.iter().map(|name| table.status(cx, name)))
}

fn more(cx: &mut Context<'_>, raw: &syntax::Reply, reply: &Reply, table: &statuses::Table<'_>) -> Option<More> {
    let ways = [
        key("more_after_status", &raw.more_after_status),
        key("more_after_size", &raw.more_after_size),
        key("until_size", &raw.until_size),
        flag("until_silence", &raw.until_silence),
        flag("as_notices", &raw.as_notices),
    ];
    for (index, &way) in ways.iter().enumerate() {
        keys::exclude(&mut cx.report, way, &ways[index + 1..], "one rule says when the replies end")?;
    }
    let sizes = |sizes: &[At<u16>]| sizes.iter().map(|size| size.value.into()).collect();
    Some(if let Some(names) = &raw.more_after_status {
        let statuses = named(cx, names, table)?;
        let successes = table.checked.as_ref()?.successes_of(reply);
        for (name, status) in names.iter().zip(&statuses) {
            if !successes.contains(&status.as_ref()) {
                let title = format!("`{name}` is a failure, and no reply follows one");
                return cx.report.error("not-a-success", name.span, title).help("list it in `successes` too").fail();
            }
        }
        More::AfterStatus(statuses)
    } else if let Some(given) = &raw.more_after_size {
        More::AfterSize(sizes(given))
    } else if let Some(given) = &raw.until_size {
        More::UntilSize(sizes(given))
    } else if is_set(&raw.until_silence) {
        More::UntilSilence
    } else if is_set(&raw.as_notices) {
        More::Notices
    } else {
        More::Never
    })
}
