//! Sending one command, and sorting what comes back.

use super::WriteFault;
use crate::card::Cause;
use crate::card::jobs::type_a::ATTEMPTS;
use crate::client::{self, Client, Dialect, Error, Link, Refusal};
use crate::wire::{Effect, Request};

/// What a reader's refusal is about.
#[derive(PartialEq, Eq)]
pub(super) enum Blame {
    /// The request may have been damaged on the line.
    Line,
    Reader,
    Card,
}

pub(super) trait Statuses: Dialect {
    fn blame(status: Self::Status) -> Blame;
}

/// What the card said, or why it said nothing.
pub(super) type Outcome<T, R> = Result<T, Refusal<R>>;

/// Sends a request, and keeps of its response what `keep` returns. Only the card's refusals are no error.
pub(super) fn ask<R: Statuses, L: Link, const N: usize, Q: Request<Reader = R>, T>(
    client: &mut Client<R, L, N>,
    request: &Q,
    keep: impl FnOnce(Q::Response<'_>) -> T,
) -> Result<Outcome<T, R>, Cause<Error<R>>> {
    let mut attempts = 1..if Q::COMMAND.effect == Effect::Read { ATTEMPTS } else { 1 };
    loop {
        return match client.send(request) {
            Ok(response) => Ok(Ok(keep(response))),
            Err(Error::Refused(refusal)) => match R::blame(refusal.status) {
                Blame::Card => Ok(Err(refusal)),
                Blame::Reader => Err(Cause::Refused(Error::Refused(refusal))),
                Blame::Line if attempts.next().is_some() => continue,
                Blame::Line if Q::COMMAND.effect == Effect::Read => Err(Cause::Refused(Error::Refused(refusal))),
                Blame::Line => Err(Cause::Link(Error::Refused(refusal))),
            },
            Err(error) => Err(unanswered(error)),
        };
    }
}

/// Like [`ask`], for a command that changes a card. A refusal for which `harmless` is false may have come too late.
pub(super) fn change<R: Statuses, L: Link, const N: usize, Q: Request<Reader = R>, T>(
    client: &mut Client<R, L, N>,
    request: &Q,
    keep: impl FnOnce(Q::Response<'_>) -> T,
    harmless: impl FnOnce(&Refusal<R>) -> bool,
) -> Result<Outcome<T, R>, WriteFault<Error<R>>> {
    match ask(client, request, keep).map_err(WriteFault::Unsure)? {
        Err(refusal) if !harmless(&refusal) => Err(WriteFault::Unsure(refused(refusal))),
        outcome => Ok(outcome),
    }
}

/// Sends a pass-through command that only finds a card, for which a lost reply is one more miss.
#[cfg(feature = "dl990")]
pub(super) fn probe<R: Statuses, L: Link, const N: usize, Q: Request<Reader = R>, T>(
    client: &mut Client<R, L, N>,
    request: &Q,
    keep: impl FnOnce(Q::Response<'_>) -> Option<T>,
) -> Result<Option<T>, Cause<Error<R>>> {
    match ask(client, request, keep) {
        Ok(outcome) => Ok(outcome.ok().flatten()),
        Err(Cause::Link(error)) if error.link_error().is_none() => Ok(None),
        Err(cause) => Err(cause),
    }
}

pub(super) fn refused<R: Dialect>(refusal: Refusal<R>) -> Cause<Error<R>> {
    Cause::Refused(Error::Refused(refusal))
}

/// Drops the client's word that the outcome is unknown: the job finds it out, or says so itself.
pub(super) fn unanswered<R: Dialect>(error: Error<R>) -> Cause<Error<R>> {
    Cause::Link(match error {
        Error::OutcomeUnknown(client::Cause::Link(error)) => Error::Link(error),
        Error::OutcomeUnknown(client::Cause::NoReply(silence)) => Error::NoReply(silence),
        Error::OutcomeUnknown(client::Cause::Decode(reply)) => Error::Decode(reply),
        other => other,
    })
}
