//! A job's error, with its exit code and what to try.

use reader_proto::AnyError;
use reader_proto::card::{Cause, JobError, Rejection};

use crate::error::{Error, Exit};

impl From<JobError<AnyError>> for Error {
    fn from(error: JobError<AnyError>) -> Self {
        let (message, written, doubt) = (error.to_string(), error.written, error.doubt);
        let (exit, name, hint) = match error.cause {
            Cause::Link(cause) | Cause::Refused(cause) => {
                let Error { exit, name, hint, .. } = cause.into();
                (exit, name, hint)
            }
            cause => {
                let (exit, name, hint) = classify(&cause);
                (exit, name, hint.map(str::to_owned))
            }
        };
        let mut error = Error::new(exit, name, message);
        error.hint = hint;
        match doubt {
            Some(doubt) if doubt.reached.is_none() => {
                (error.exit, error.name) = (Exit::Unknown, "outcome_unknown");
                error.hint = Some("read the card before you try again".into());
            }
            // That code promises that nothing was changed.
            _ if exit == Exit::Usage && !written.is_empty() => error.exit = Exit::Failed,
            _ => {}
        }
        if !written.is_empty() || doubt.is_some() {
            error = error.with_detail("written", written.iter().collect::<Vec<_>>());
        }
        match doubt {
            Some(doubt) => error.with_detail(
                "doubt",
                serde_json::json!({
                    "block": doubt.block,
                    "other_card": doubt.other_card,
                    "reached": doubt.reached,
                    "balance_before": doubt.balance_before,
                }),
            ),
            None => error,
        }
    }
}

fn classify<E>(cause: &Cause<E>) -> (Exit, &'static str, Option<&'static str>) {
    const KEYS: Option<&str> = Some("give the card's keys with --key or --keys");
    match cause {
        Cause::NoCard | Cause::NotFound(_) => (Exit::Failed, "no_card", None),
        Cause::SeveralCards(_) => (Exit::Usage, "several_cards", Some("`scan` lists them; pick one with --uid")),
        Cause::TooManyCards => (Exit::Failed, "too_many_cards", None),
        Cause::CardGone => (Exit::Failed, "card_gone", None),
        Cause::Swapped(_) => (Exit::Failed, "card_swapped", None),
        Cause::Shadowed => (Exit::Failed, "card_shadowed", None),
        Cause::Unsupported(_) | Cause::Rejected(Rejection::Kind(_) | Rejection::NeedsBackup) => {
            (Exit::Usage, "unsupported", None)
        }
        Cause::Rejected(Rejection::NeedsConsent { .. }) => (Exit::Usage, "needs_consent", None),
        Cause::Rejected(Rejection::UidBlock { .. } | Rejection::InvalidAccessBits { .. }) => {
            (Exit::Usage, "unsafe_write", None)
        }
        Cause::Rejected(_) => (Exit::Usage, "usage", None),
        Cause::WrongKey(_) => (Exit::Failed, "wrong_key", KEYS),
        Cause::Denied(_) => (Exit::Failed, "denied", Some("on a Classic, the sector's other key may have that right")),
        Cause::Locked(_) => (Exit::Failed, "locked", None),
        Cause::BelowFloor { .. } => (Exit::Failed, "below_min", None),
        Cause::NoPurse { .. } | Cause::NoValue(_) => (Exit::Failed, "no_purse", Some("`value init` makes one")),
        Cause::Mismatch(_) => (Exit::Failed, "mismatch", None),
        _ => (Exit::Failed, "failed", None),
    }
}
