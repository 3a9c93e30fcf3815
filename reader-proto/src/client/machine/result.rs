//! The ways to take the result of an exchange.

use super::{Machine, Outcome};
use crate::client::{BadReply, Cause, Dialect, Error, Recalled, Refusal, Reply, Silence};
use crate::wire::{DecodeError, Effect, Failure, RawReply, Request};

type Decoded<'a, R, T> = Result<Result<T, Failure<'a, R>>, DecodeError>;

impl<R: Dialect, const N: usize> Machine<R, N> {
    pub(in crate::client) fn response<Q: Request<Reader = R>>(&mut self) -> Result<Q::Response<'_>, Error<R>> {
        Ok(self.reply(RawReply::decode)?.response)
    }

    pub(in crate::client) fn any_reply(&mut self) -> Result<Reply<'_, R, R::AnyResponse<'_>>, Error<R>> {
        let id = self.job.expected.id;
        self.reply(|reply| reply.decode_any(id))
    }

    pub(in crate::client) fn raw_reply(&mut self) -> Result<Reply<'_, R, &[u8]>, Error<R>> {
        self.reply(|reply| Ok(reply.outcome(None)))
    }

    /// The next response of a stream, given how the wait for it ended.
    pub(in crate::client) fn streamed<Q: Request<Reader = R>>(
        &mut self,
        waited: Outcome<R>,
    ) -> Result<Option<Q::Response<'_>>, Error<R>> {
        match waited {
            Err(Error::NoReply(_)) => Ok(None),
            waited => waited.and_then(|()| self.response::<Q>()).map(Some),
        }
    }

    /// The response to a silent `Q`, given how fetching it ended.
    pub(in crate::client) fn recalled<Q: Request<Reader = R>>(
        &mut self,
        fetched: Outcome<R>,
    ) -> Result<Recalled<Q::Response<'_>>, Error<R>> {
        let failed = |cause| Error::new(cause, Q::COMMAND.effect != Effect::Read);
        match fetched {
            Err(Error::Link(error)) => return Err(failed(Cause::Link(error))),
            Err(Error::NoReply(silence)) => return Err(failed(Cause::NoReply(silence))),
            fetched => fetched?,
        }
        let kept = self.inbox.frame().and_then(|frame| Some((frame, R::recalled(&frame.reply().ok()?)?)));
        let Some((frame, reply)) = kept.filter(|(_, reply)| reply.id.is_none_or(|id| id == Q::COMMAND.id)) else {
            return Err(failed(Cause::NoReply(Silence { other_frames: 1, ..self.silence })));
        };
        match reply.decode() {
            Ok(Ok(response)) => {
                Ok(Recalled { response, certain: self.bus.recalls_surely(self.job.envelope.address, Q::COMMAND.id) })
            }
            Ok(Err(failure)) => Err(Error::Refused(Refusal::new(failure, frame.as_bytes()))),
            Err(error) => Err(failed(Cause::Decode(BadReply::new(error, frame.as_bytes())))),
        }
    }

    fn reply<'a, T>(
        &'a mut self,
        decode: impl FnOnce(&RawReply<'a, R>) -> Decoded<'a, R, T>,
    ) -> Result<Reply<'a, R, T>, Error<R>> {
        let failed = |cause| Error::new(cause, self.job.may_have_acted());
        let frame = self.inbox.frame().ok_or_else(|| failed(Cause::NoReply(self.silence)))?;
        match frame.reply().and_then(|reply| Ok((decode(&reply)?, reply.envelope))) {
            Ok((Ok(response), envelope)) => Ok(Reply { response, envelope, frame }),
            Ok((Err(failure), _)) => Err(Error::Refused(Refusal::new(failure, frame.as_bytes()))),
            Err(error) => {
                // It may have been meant for someone else, with the real reply still to come.
                self.bus.expect(self.job.envelope.address, self.job.expected);
                Err(failed(Cause::Decode(BadReply::new(error, frame.as_bytes()))))
            }
        }
    }
}
