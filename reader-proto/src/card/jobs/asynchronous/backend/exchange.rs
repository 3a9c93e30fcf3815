//! Sending one command, and sorting what comes back.

use super::super::type_a::ATTEMPTS;
use super::WriteFault;
use crate::card::Cause;
use crate::card::jobs::account::Account;
use crate::client::{self, AsyncClient, AsyncLink, Dialect, Error, Refusal};
use crate::wire::{Effect, Request};

/// What a reader's refusal is about.
#[derive(PartialEq, Eq)]
pub(crate) enum Blame {
    /// The request may have been damaged on the line.
    Line,
    Reader,
    Card,
}

/// What differs between readers in every exchange.
pub(crate) trait Quirks: Dialect {
    /// What one job knows of the reader's state.
    type State;

    const AT_START: Self::State;

    fn blame(status: Self::Status) -> Blame;
}

/// What the card said, or why it said nothing.
pub(super) type Outcome<T, R> = Result<T, Refusal<R>>;

/// A client, for the length of one job.
pub(crate) struct ClientBackend<'a, R: Quirks, L, const N: usize> {
    pub(super) client: &'a mut AsyncClient<R, L, N>,
    pub(super) state: R::State,
    pub(super) account: Account,
    /// Data was read from a card that named itself by too little of its UID.
    pub(super) uid_unconfirmed: bool,
}

impl<'a, R: Quirks, L: AsyncLink, const N: usize> ClientBackend<'a, R, L, N> {
    pub(crate) fn new(client: &'a mut AsyncClient<R, L, N>) -> Self {
        Self { client, state: R::AT_START, account: Account::default(), uid_unconfirmed: false }
    }

    /// Sends a request, and keeps of its response what `keep` returns. Only the card's refusals are no error.
    pub(super) async fn ask<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> T,
    ) -> Result<Outcome<T, R>, Cause<Error<R>>> {
        let may_resend = Q::COMMAND.effect == Effect::Read;
        let mut attempts = 1..if may_resend { ATTEMPTS } else { 1 };
        loop {
            return match self.client.send(request).await {
                Ok(response) => Ok(Ok(keep(response))),
                Err(Error::Refused(refusal)) => match R::blame(refusal.status) {
                    Blame::Card => Ok(Err(refusal)),
                    Blame::Reader => Err(refused(refusal)),
                    Blame::Line if attempts.next().is_some() => continue,
                    Blame::Line if may_resend => Err(refused(refusal)),
                    Blame::Line => Err(Cause::Link(Error::Refused(refusal))),
                },
                Err(error) => Err(unanswered(error)),
            };
        }
    }

    /// Like [`Self::ask`], for a command that changes a card.
    ///
    /// A refusal for which `harmless` is false may have come after the change.
    pub(super) async fn change<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> T,
        harmless: impl FnOnce(&Refusal<R>) -> bool,
    ) -> Result<Outcome<T, R>, WriteFault<Error<R>>> {
        match self.ask(request, keep).await.map_err(WriteFault::Unsure)? {
            Err(refusal) if !harmless(&refusal) => Err(WriteFault::Unsure(refused(refusal))),
            outcome => Ok(outcome),
        }
    }

    /// Sends a pass-through command that only finds a card, for which a lost reply is one more miss.
    #[cfg(feature = "dl990")]
    pub(super) async fn probe<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> Option<T>,
    ) -> Result<Option<T>, Cause<Error<R>>> {
        match self.ask(request, keep).await {
            Ok(outcome) => Ok(outcome.ok().flatten()),
            Err(Cause::Link(error)) if error.link_error().is_none() => Ok(None),
            Err(cause) => Err(cause),
        }
    }
}

/// A future that is dropped cannot return its doubt, so the client keeps it.
#[cfg(feature = "async")]
impl<R: Quirks, L, const N: usize> Drop for ClientBackend<'_, R, L, N> {
    fn drop(&mut self) {
        if let Some(doubt) = self.account.last_write {
            self.client.doubt = Some(doubt);
        }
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
