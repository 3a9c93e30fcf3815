//! What a call returns, once the machine is done. `ran` is how the link fared until then.
//!
//! Without `std` an error is large. What makes one is not inlined, so that it takes no stack while an exchange runs.

use super::Machine;
use super::exchange::{Decoded, Exchange, Series};
use crate::client::{BadReply, Cause, Dialect, Error, LinkError, Recalled, Refusal, Reply, Silence};
use crate::wire::codec::{Cursor, Decode};
use crate::wire::{AnyMessage, DecodeError, Effect, Failure, RawReply, Replies, Request};

type Ran = Result<(), LinkError>;
type AnyReply<'a, R> = Reply<'a, R, <R as crate::wire::Reader>::AnyResponse<'a>>;

impl<R: Dialect, const N: usize> Machine<R, N> {
    /// Checks that the link held, and that an answer came if one was awaited.
    pub(in crate::client) fn ended(&self, ran: Ran) -> Result<(), Error<R>> {
        match ran {
            Ok(()) if !self.exchange.is_unanswered => Ok(()),
            Ok(()) => Err(self.no_reply()),
            Err(error) => Err(Error::new(Cause::Link(error), self.exchange.may_have_acted())),
        }
    }

    /// Checks that a success came, which [`response`](Self::response) can decode.
    #[inline(never)]
    pub(in crate::client) fn succeeded(&mut self, ran: Ran) -> Result<(), Error<R>> {
        if ran.is_err() || self.exchange.is_unanswered {
            return self.ended(ran);
        }
        let expected = self.exchange.expected;
        self.reply(|reply| if reply.is_notice() { Ok(Ok(())) } else { expected.check(reply) }).map(drop)
    }

    /// The response in the inbox. This is all of a call that is built anew for each command.
    #[inline]
    pub(in crate::client) fn response<Q: Request<Reader = R>>(&self) -> Option<Q::Response<'_>> {
        Decode::from_payload(self.response_bytes()?).ok()
    }

    /// The same after [`succeeded`](Self::succeeded), which leaves it no way to fail.
    #[inline]
    pub(in crate::client) fn checked_response<Q: Request<Reader = R>>(&self) -> Result<Q::Response<'_>, Error<R>> {
        self.response::<Q>().ok_or(Error::NoReply(self.silence))
    }

    pub(in crate::client) fn any_reply(&mut self, ran: Ran) -> Result<AnyReply<'_, R>, Error<R>> {
        self.ended(ran)?;
        let expected = self.exchange.expected;
        self.reply(|reply| match expected.command {
            Some(command) if reply.is_notice() => AnyMessage::decode_as(command, &mut Cursor::new(&[])).map(Ok),
            Some(command) => reply.decode_as(command),
            None => reply.decode_any(expected.id),
        })
    }

    pub(in crate::client) fn raw_reply(&mut self, ran: Ran) -> Result<Reply<'_, R, &[u8]>, Error<R>> {
        self.ended(ran)?;
        self.reply(|reply| Ok(reply.outcome(None)))
    }

    /// The next response of a stream, if one came.
    pub(in crate::client) fn streamed<Q: Request<Reader = R>>(
        &mut self,
        ran: Ran,
    ) -> Result<Option<Q::Response<'_>>, Error<R>> {
        if ran.is_ok() && self.exchange.is_unanswered {
            return Ok(None);
        }
        self.succeeded(ran)?;
        self.checked_response::<Q>().map(Some)
    }

    /// Whether the wait for a further reply brought one. The end of a series is an error if a part may be missing.
    pub(in crate::client) fn series_goes_on(&mut self, ran: Ran) -> Result<bool, Error<R>> {
        if ran.is_err() || !self.exchange.is_unanswered {
            return self.ended(ran).map(|()| true);
        }
        let noise = self.silence.noise.saturating_sub(self.outgoing.noise_before);
        let may_hide_a_reply = noise > R::FRAME.min_reply_size() / 2;
        match core::mem::replace(&mut self.exchange.series, Series::Closed) {
            Series::Closed => Ok(false),
            Series::Ended if !may_hide_a_reply => Ok(false),
            Series::Ended | Series::MoreFollow | Series::Missed => Err(self.no_reply()),
        }
    }

    /// The oldest notice that has not been handed over.
    pub(in crate::client) fn notice(&mut self, ran: Ran) -> Result<Option<AnyReply<'_, R>>, Error<R>> {
        ran?;
        let lost = self.outbox.take_lost();
        if lost > 0 {
            return Err(Error::NoticesLost(lost));
        }
        let Some(frame) = self.outbox.pop_notice() else { return Ok(None) };
        let bad_reply = |error| Error::Decode(BadReply::new(error, frame.as_bytes()));
        let notice = frame.reply().map_err(bad_reply)?;
        let response = notice.decode_any_notice().map_err(bad_reply)?;
        Ok(Some(Reply { response, envelope: notice.envelope, frame }))
    }

    /// The response to a silent `Q`, out of the reply that fetched it.
    pub(in crate::client) fn recalled<Q: Request<Reader = R>>(
        &self,
        ran: Ran,
    ) -> Result<Recalled<Q::Response<'_>>, Error<R>> {
        let failed = |cause| Error::new(cause, Q::COMMAND.effect != Effect::Read);
        ran.map_err(|error| failed(Cause::Link(error)))?;
        let frame = self.inbox.frame().filter(|_| !self.exchange.is_unanswered);
        let frame = frame.ok_or_else(|| failed(Cause::NoReply(self.silence)))?;
        let kept = frame.reply().ok().and_then(|reply| R::recalled(&reply));
        let Some(kept) = kept.filter(|kept| kept.id.is_none_or(|id| id == Q::COMMAND.id)) else {
            return Err(failed(Cause::NoReply(Silence { other_frames: 1, ..self.silence })));
        };
        let certain = self.bus.kept_replies.is_certain(self.exchange.reader(), Q::COMMAND.id);
        match kept.decode() {
            Ok(Ok(response)) => Ok(Recalled { response, certain }),
            Ok(Err(failure)) => Err(Error::Refused(Refusal::new(failure, frame.as_bytes()))),
            Err(error) => Err(failed(Cause::Decode(BadReply::new(error, frame.as_bytes())))),
        }
    }

    #[inline(never)]
    fn no_reply(&self) -> Error<R> {
        Error::new(Cause::NoReply(self.silence), self.exchange.may_have_acted())
    }

    fn response_bytes(&self) -> Option<&[u8]> {
        let reply = self.inbox.frame()?.reply().ok()?;
        if reply.is_notice() && self.exchange.expected.replies() == Replies::Notices {
            return Some(&[]);
        }
        reply.outcome(self.exchange.expected.command).ok()
    }

    /// Decodes the answer in the inbox.
    #[inline(always)]
    fn reply<'a, T>(
        &'a mut self,
        decode: impl FnOnce(&RawReply<'a, R>) -> Decoded<'a, R, T>,
    ) -> Result<Reply<'a, R, T>, Error<R>> {
        let exchange = &self.exchange;
        let Some((frame, Ok(reply))) = self.inbox.frame().map(|frame| (frame, frame.reply())) else {
            return Err(self.no_reply());
        };
        match decode(&reply) {
            Ok(Ok(response)) => Ok(Reply { response, envelope: reply.envelope, frame }),
            Ok(Err(failure)) => Err(refused(exchange, failure, frame.as_bytes())),
            Err(error) => {
                // It may have been meant for someone else, with the real reply still to come.
                self.bus.expect(exchange.reader(), exchange.expected);
                Err(undecodable(exchange, error, frame.as_bytes()))
            }
        }
    }
}

#[inline(never)]
fn refused<R: Dialect>(exchange: &Exchange<R>, failure: Failure<'_, R>, frame: &[u8]) -> Error<R> {
    if exchange.may_have_spoilt_itself() {
        return Error::OutcomeUnknown(Cause::RefusedOnResend { status: R::status_code(failure.status) });
    }
    Error::Refused(Refusal::new(failure, frame))
}

#[inline(never)]
fn undecodable<R: Dialect>(exchange: &Exchange<R>, error: DecodeError, frame: &[u8]) -> Error<R> {
    Error::new(Cause::Decode(BadReply::new(error, frame)), exchange.may_have_acted())
}
