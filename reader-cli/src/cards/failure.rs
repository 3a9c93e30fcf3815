//! A job's error, with its exit code and what to try.

use reader_proto::AnyError;
use reader_proto::card::{Card, CardKind, Cause, JobError, Rejection, ndef};

use crate::error::{Error, Exit};

impl From<JobError<AnyError>> for Error {
    fn from(error: JobError<AnyError>) -> Self {
        let message = error.to_string();
        let JobError { cause, written, doubt, .. } = error;
        let mut error = match cause {
            Cause::Link(cause) | Cause::Refused(cause) => Error::from(cause),
            cause => {
                let (exit, name, hint) = classify(&cause);
                let mut error = Error::new(exit, name, "");
                error.hint = hint.map(str::to_owned);
                error
            }
        };
        error.message = message;

        if doubt.is_some_and(|doubt| doubt.reached.is_none()) {
            error = Error::new(Exit::Unknown, "outcome_unknown", error.message);
            error = error.with_hint("read the card before you try again");
        } else if error.exit == Exit::Usage && !written.is_empty() {
            // That code promises that nothing was changed.
            error.exit = Exit::Failed;
        }
        if !written.is_empty() || doubt.is_some() {
            error = error.with_detail("written", Vec::from_iter(written.iter()));
        }
        if let Some(doubt) = doubt {
            let details = serde_json::json!({
                "block": doubt.block,
                "other_card": doubt.other_card,
                "reached": doubt.reached,
                "balance_before": doubt.balance_before,
            });
            error = error.with_detail("doubt", details);
        }
        error
    }
}

/// A job's error, with the hint that suits this card if it refused.
pub(crate) fn failure_on(card: &Card, error: JobError<AnyError>) -> Error {
    let is_denied = matches!(error.cause, Cause::Denied(_)) && error.doubt.is_none();
    let is_past_the_end = matches!(error.cause, Cause::Rejected(Rejection::NoSuchBlock { .. }));
    let error = Error::from(error);
    if is_past_the_end && card.kind() == CardKind::Classic1K {
        return error.with_hint("if it is a MIFARE Plus 2K, which answers as a 1K does, add --kind classic-2k");
    }
    if is_denied && card.kind().classic_size().is_none() { error.with_hint(access_hint(card)) } else { error }
}

/// What would let a job at the blocks that this card keeps from it.
pub(crate) fn access_hint(card: &Card) -> &'static str {
    match card.kind() {
        kind if kind.classic_size().is_some() => "give the card's keys with --key or --keys",
        kind if kind.page_map().is_some_and(|map| map.version().is_some()) => {
            "the tag is protected: give its password with --password"
        }
        CardKind::UltralightC => "that takes the chip's 3DES key, which no job can use",
        _ => "the tag may protect that block in its maker's own way",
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
        Cause::Rejected(Rejection::Kind(CardKind::Iso14443A)) => {
            (Exit::Usage, "unsupported", Some("if you know the chip, name it with --kind"))
        }
        Cause::WrongPassword => (Exit::Failed, "wrong_password", Some("a tag may count wrong ones, and lock for good")),
        Cause::NoIdentifier(_) => (Exit::Failed, "no_identifier", None),
        Cause::NotABlock { .. } => (Exit::Failed, "bad_block_size", None),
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
        Cause::Locked(_) | Cause::IdentifierLocked(_) => (Exit::Failed, "locked", None),
        Cause::BelowFloor { .. } => (Exit::Failed, "below_min", None),
        Cause::NoPurse { .. } | Cause::NoValue(_) => (Exit::Failed, "no_purse", Some("`value init` makes one")),
        Cause::Mismatch(_) | Cause::IdentifierMismatch(_) => (Exit::Failed, "mismatch", None),
        Cause::Ndef(error) => classify_ndef(error),
        _ => (Exit::Failed, "failed", None),
    }
}

fn classify_ndef(error: &ndef::Error) -> (Exit, &'static str, Option<&'static str>) {
    match error {
        ndef::Error::NotFormatted => (Exit::Failed, "no_ndef", Some("`ndef format` makes a blank card an NDEF tag")),
        ndef::Error::Malformed(_) => (Exit::Failed, "bad_ndef", Some("`ndef write` or `ndef erase` replaces it")),
        ndef::Error::BadLayout(_) | ndef::Error::UnknownVersion(_) => (Exit::Failed, "bad_ndef", None),
        ndef::Error::TooLong { .. } => (Exit::Usage, "too_long", None),
        ndef::Error::ReadOnly => (Exit::Failed, "locked", None),
        ndef::Error::ReadProtected | ndef::Error::Refused(_) => (Exit::Failed, "denied", None),
        ndef::Error::CannotFormat => (Exit::Usage, "unsupported", None),
        ndef::Error::Mismatch => (Exit::Failed, "mismatch", None),
        _ => (Exit::Failed, "failed", None),
    }
}
