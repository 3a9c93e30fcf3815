//! Keys that need or exclude one another, which the schema does not say.

use crate::diagnostic::{Report, Span};
use crate::load::syntax::At;

/// A key's name, and the place of its value if it is given.
pub(super) type Key = (&'static str, Option<Span>);

pub(super) fn key<T>(name: &'static str, value: &Option<At<T>>) -> Key {
    (name, value.as_ref().map(|value| value.span))
}

/// `false` is as good as leaving it out.
pub(super) fn flag(name: &'static str, value: &Option<At<bool>>) -> Key {
    (name, value.as_ref().filter(|value| value.value).map(|value| value.span))
}

pub(super) fn is_set(flag: &Option<At<bool>>) -> bool {
    flag.as_ref().is_some_and(|flag| flag.value)
}

pub(super) fn is_given((_, span): Key) -> bool {
    span.is_some()
}

pub(super) fn require<'a, T>(
    report: &mut Report,
    name: &str,
    value: &'a Option<T>,
    owner: Span,
    what: &str,
) -> Option<&'a T> {
    value.as_ref().or_else(|| report.error("missing-key", owner, format!("{what} needs `{name}`")).fail())
}

/// Refuses each of `keys` that is given.
pub(super) fn refuse(report: &mut Report, keys: &[Key], what: &str) -> Option<()> {
    let mut result = Some(());
    for &(name, span) in keys {
        if let Some(span) = span {
            result = report.error("needless-key", span, format!("{what} takes no `{name}`")).fail();
        }
    }
    result
}

/// Refuses the first of `others` that is given beside `key`.
pub(super) fn exclude(report: &mut Report, (name, span): Key, others: &[Key], why: &str) -> Option<()> {
    let Some(span) = span else { return Some(()) };
    let first_given = others.iter().find_map(|&(name, span)| Some((name, span?)));
    let Some((other, other_span)) = first_given else { return Some(()) };
    let error = report.error("conflicting-keys", other_span, format!("`{other}` cannot go with `{name}`"));
    error.also(span, "").help(why).fail()
}
