//! Sending one command, and sorting what comes back.
//!
//! The client's errors are large, and each step of a job passes its result on to the next. So an error stays
//! [`Parked`] here until the job ends, which saves a small chip much flash and stack.
//!
//! ```text
//! a backend calls    for a command that           and a card's refusal is
//! ask                reads a card                 an outcome
//! seek               is a step of a search        an outcome, also after a resend
//! change             changes a card               an outcome only if it came before the change
//! tell_reader        is for the reader alone      an error
//! ```

use core::mem;

use super::super::type_a::ATTEMPTS;
use super::{JobCause, JobResult, WriteFault, WriteResult};
use crate::card::jobs::account::Account;
use crate::card::{Cause, JobError};
use crate::client::{self, AsyncClient, AsyncLink, Dialect, Error, Silence};
use crate::wire::{Effect, Request};

/// Stands for an error of the client that the backend keeps: the job's latest of this kind.
#[derive(Clone, Copy)]
pub(crate) enum Parked {
    Refusal,
    LinkFailure,
}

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

/// Why a card gave no answer, in the reader's words.
pub(super) struct CardRefusal<R: Dialect> {
    pub(super) status: R::Status,
    #[cfg_attr(not(feature = "rd220"), expect(dead_code, reason = "only the RD220 gives details"))]
    pub(super) detail: Option<R::Detail>,
}

/// What the card said, or why it said nothing.
pub(super) type Outcome<T, R> = Result<T, CardRefusal<R>>;

/// A client, for the length of one job.
pub(crate) struct ClientBackend<'a, R: Quirks, L, const N: usize> {
    pub(super) client: &'a mut AsyncClient<R, L, N>,
    #[cfg_attr(not(feature = "rd220"), expect(dead_code, reason = "only the RD220 has any"))]
    pub(super) state: R::State,
    pub(super) account: Account,
    /// Data was read from a card that named itself by too little of its UID.
    pub(super) uid_unconfirmed: bool,
    refusal: Error<R>,
    link_failure: Error<R>,
}

impl<'a, R: Quirks, L: AsyncLink, const N: usize> ClientBackend<'a, R, L, N> {
    pub(crate) fn new(client: &'a mut AsyncClient<R, L, N>) -> Self {
        Self {
            client,
            state: R::AT_START,
            account: Account::default(),
            uid_unconfirmed: false,
            refusal: placeholder(),
            link_failure: placeholder(),
        }
    }

    /// Ends the job.
    pub(crate) fn close<T>(&mut self, result: JobResult<T>) -> Result<T, JobError<Error<R>>> {
        self.account.last_write = None;
        result.map_err(|cause| self.job_error(cause))
    }

    fn job_error(&mut self, cause: JobCause) -> JobError<Error<R>> {
        let cause = cause.map(|parked| self.take_parked(parked));
        JobError { cause, written: self.account.written, doubt: self.account.doubt }
    }

    pub(super) fn take_parked(&mut self, parked: Parked) -> Error<R> {
        let slot = match parked {
            Parked::Refusal => &mut self.refusal,
            Parked::LinkFailure => &mut self.link_failure,
        };
        mem::replace(slot, placeholder())
    }

    /// Sends a request, and keeps of its response what `keep` returns. Only the card's refusals are no error.
    pub(super) async fn ask<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> T,
    ) -> JobResult<Outcome<T, R>> {
        self.send(request, keep, |_| true).await
    }

    /// Like [`Self::ask`], for a step of a search, which is tried again after any miss.
    ///
    /// So a refusal counts as one also if it may be the work of an earlier try whose reply was lost.
    pub(super) async fn seek<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> T,
    ) -> JobResult<Outcome<T, R>> {
        let result = self.ask(request, keep).await;
        if let Err(Cause::Link(_)) = result
            && let Error::OutcomeUnknown(client::Cause::RefusedOnResend { status }) = self.link_failure
            && R::blame(R::status_from_code(status)) == Blame::Card
        {
            return Ok(Err(CardRefusal { status: R::status_from_code(status), detail: None }));
        }
        result
    }

    /// Sends a command that is for the reader alone, so that any refusal is an error.
    pub(super) async fn tell_reader(&mut self, request: &impl Request<Reader = R>) -> JobResult<()> {
        self.send(request, |_| (), |_| false).await.map(drop)
    }

    /// Like [`Self::ask`], for a command that changes a card.
    ///
    /// A refusal for which `harmless` is false may have come after the change.
    pub(super) async fn change<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> T,
        harmless: fn(&CardRefusal<R>) -> bool,
    ) -> WriteResult<Outcome<T, R>> {
        self.send(request, keep, harmless).await.map_err(WriteFault::Unsure)
    }

    /// Sends a pass-through command that only finds a card, for which a lost reply is one more miss.
    #[cfg(feature = "dl990")]
    pub(super) async fn seek_by_pass_through<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> Option<T>,
    ) -> JobResult<Option<T>> {
        match self.ask(request, keep).await {
            Ok(outcome) => Ok(outcome.ok().flatten()),
            Err(Cause::Link(_)) if self.link_failure.link_error().is_none() => Ok(None),
            Err(cause) => Err(cause),
        }
    }

    /// A card's refusal is an outcome if `is_expected`, and else an error.
    async fn send<Q: Request<Reader = R>, T>(
        &mut self,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> T,
        is_expected: fn(&CardRefusal<R>) -> bool,
    ) -> JobResult<Outcome<T, R>> {
        if let Err(refusal) = self.deliver(request, is_expected).await? {
            return Ok(Err(refusal));
        }
        self.keep_of_response::<Q, T>(keep).map(Ok)
    }

    // Not inlined, so that decoding takes no room on the stack while a step of a job runs.
    #[inline(never)]
    fn keep_of_response<Q: Request<Reader = R>, T>(&mut self, keep: impl FnOnce(Q::Response<'_>) -> T) -> JobResult<T> {
        let kept = self.client.response::<Q>().map(keep);
        kept.ok_or_else(|| self.link_failed(placeholder()))
    }

    /// Sends a request until the reader has understood it, and leaves the response in the client.
    // Not inlined, so that no step of a job has room for the client's error on its stack.
    #[inline(never)]
    async fn deliver<Q: Request<Reader = R>>(
        &mut self,
        request: &Q,
        is_expected: fn(&CardRefusal<R>) -> bool,
    ) -> JobResult<Outcome<(), R>> {
        let mut resends = if Q::COMMAND.effect == Effect::Read { Some(ATTEMPTS - 1) } else { None };
        loop {
            let mut result = self.client.exchange(request).await;
            let Err(error) = &mut result else { return Ok(Ok(())) };
            if let Some(refusal) = self.triage_error(error, &mut resends, is_expected)? {
                return Ok(Err(refusal));
            }
        }
    }

    /// Returns a card's refusal, or `None` to have the request sent again.
    ///
    /// `resends` is how often that may still happen, and `None` for a command that changes something.
    fn triage_error(
        &mut self,
        error: &mut Error<R>,
        resends: &mut Option<usize>,
        is_expected: fn(&CardRefusal<R>) -> bool,
    ) -> JobResult<Option<CardRefusal<R>>> {
        let error = mem::replace(error, placeholder());
        let Error::Refused(client::Refusal { status, detail, .. }) = error else {
            return Err(self.link_failed(error));
        };
        let refusal = CardRefusal { status, detail };
        match (R::blame(status), resends) {
            (Blame::Card, _) if is_expected(&refusal) => Ok(Some(refusal)),
            (Blame::Line, None) => Err(self.link_failed(error)),
            (Blame::Line, Some(left @ 1..)) => {
                *left = left.saturating_sub(1);
                Ok(None)
            }
            _ => {
                self.refusal = error;
                Err(Cause::Refused(Parked::Refusal))
            }
        }
    }

    /// Parks an error, without the client's word that the outcome is unknown: the job finds it out, or says so itself.
    pub(super) fn link_failed(&mut self, error: Error<R>) -> JobCause {
        self.link_failure = match error {
            Error::OutcomeUnknown(client::Cause::Link(error)) => Error::Link(error),
            Error::OutcomeUnknown(client::Cause::NoReply(silence)) => Error::NoReply(silence),
            Error::OutcomeUnknown(client::Cause::Decode(reply)) => Error::Decode(reply),
            other => other,
        };
        Cause::Link(Parked::LinkFailure)
    }
}

/// Fills a place in which nothing is parked.
fn placeholder<R: Dialect>() -> Error<R> {
    Error::NoReply(Silence::default())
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
