//! The ways to start an exchange, and to take its result.

use core::time::Duration;

use super::{Machine, Phase, micros};
use crate::client::{BadReply, Cause, Change, Dialect, Error, Invalid, OwnRequest, Recalled, Refusal, Reply, Silence};
use crate::wire::{
    AnyMessage, CommandId, DecodeError, Effect, EncodeError, Envelope, Failure, Frame, Named, RawReply, RawRequest,
    Reader, Request,
};

/// What the reply to a request looks like.
#[derive(Clone, Copy)]
pub(super) struct Expected<R: Reader> {
    pub(super) id: CommandId,
    decodes: fn(&RawReply<'_, R>, CommandId) -> bool,
}

impl<R: Reader> Expected<R> {
    fn anything(id: CommandId) -> Self {
        Self { id, decodes: |_, _| true }
    }

    fn response_to<Q: Request<Reader = R>>() -> Self {
        Self { id: Q::COMMAND.id, decodes: |reply, _| reply.decode::<Q::Response<'_>>().is_ok() }
    }

    pub(super) fn fits(&self, reply: &RawReply<'_, R>) -> bool {
        (self.decodes)(reply, self.id)
    }

    /// Whether a reader could answer `frame` with those very bytes.
    fn could_be(&self, frame: Frame<'_, R>) -> bool {
        frame.reply().is_ok_and(|reply| match reply.outcome(None) {
            _ if reply.id.is_some_and(|id| id != self.id) => false,
            Ok(_) => self.fits(&reply),
            Err(failure) => {
                failure.status.name().is_some() && failure.extra.is_empty() && failure.wrapped == R::WRAPPER.is_some()
            }
        })
    }
}

/// What is to be done with a request.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    /// Send it, and wait for its reply.
    Exchange,
    /// The same, but it fetches the reply to a silent request.
    Recall,
    /// Send it, asking for no reply.
    Silent,
    /// Send it, and leave its replies for later.
    Open,
    /// Wait for its next reply.
    Listen,
}

/// The request that is under way. Its frame is in the machine's buffer.
#[derive(Clone, Copy)]
pub(super) struct Job<R: Reader> {
    pub(super) mode: Mode,
    pub(super) envelope: Envelope<R>,
    pub(super) expected: Expected<R>,
    pub(super) size: usize,
    pub(super) changes_something: bool,
    pub(super) change: Option<Change>,
    /// Whether its echo cannot be told from a reply.
    pub(super) equals_a_reply: bool,
    pub(super) retries_left: u8,
    pub(super) times_sent: u8,
    /// Whether a probe has been answered, and whether that answer could have been a late reply.
    pub(super) probed: bool,
    pub(super) doubted: bool,
}

impl<R: Reader> Job<R> {
    pub(super) fn none() -> Self {
        Self {
            mode: Mode::Exchange,
            envelope: Envelope::default(),
            expected: Expected::anything(CommandId { category: None, opcode: 0 }),
            size: 0,
            changes_something: false,
            change: None,
            equals_a_reply: false,
            retries_left: 0,
            times_sent: 0,
            probed: false,
            doubted: false,
        }
    }

    pub(super) fn may_have_acted(&self) -> bool {
        self.changes_something && self.times_sent > 0
    }
}

type Started<R> = Result<(), Error<R>>;
type Decoded<'a, R, T> = Result<Result<T, Failure<'a, R>>, DecodeError>;

impl<R: Dialect, const N: usize> Machine<R, N> {
    pub(in crate::client) fn start<Q: Request<Reader = R>>(&mut self, request: &Q) -> Started<R> {
        self.begin_typed(Mode::Exchange, request)
    }

    pub(in crate::client) fn start_any(&mut self, request: &R::AnyRequest<'_>) -> Started<R> {
        let expected =
            Expected { id: request.id(), decodes: |reply: &RawReply<'_, R>, id| reply.decode_any(id).is_ok() };
        let effect = request.command().map_or(Effect::Write, |command| command.effect);
        self.begin(Mode::Exchange, expected, effect, |envelope, buffer| {
            Ok(envelope.encode_request(request, buffer)?.len())
        })
    }

    pub(in crate::client) fn start_raw(&mut self, id: CommandId, payload: &[u8]) -> Started<R> {
        let id = CommandId { category: R::FRAME.has_category().then(|| id.category.unwrap_or(0)), ..id };
        self.begin(Mode::Exchange, Expected::anything(id), Effect::Write, |envelope, buffer| {
            Ok(RawRequest::new(envelope, id, payload).encode_frame(buffer)?.len())
        })
    }

    pub(in crate::client) fn start_silent<Q: Request<Reader = R>>(&mut self, request: &Q) -> Started<R> {
        if !R::FRAME.can_be_silent() {
            return Err(Error::Invalid(Invalid::Unsupported));
        }
        self.begin_typed(Mode::Silent, request)
    }

    pub(in crate::client) fn start_recall(&mut self) -> Started<R> {
        self.begin_own(Mode::Recall, Effect::Read, R::recall)
    }

    /// Starts to end continuous mode, unless the reader has none. A stop may be sent again, as a read may.
    pub(in crate::client) fn start_stop(&mut self) -> Result<bool, Error<R>> {
        if R::stop_repeating(Envelope::default()).is_none() {
            return Ok(false);
        }
        self.begin_own(Mode::Exchange, Effect::Read, R::stop_repeating).map(|()| true)
    }

    /// Checks that `request` can be streamed, and starts the exchange that must come first, if there is one.
    pub(in crate::client) fn start_repeating<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<bool, Error<R>> {
        self.begin_typed(Mode::Open, request)?;
        if self.job.change == Some(Change::RepeatThis) {
            return Ok(false);
        }
        if self.job.changes_something {
            return Err(Error::Invalid(Invalid::NotRepeatable));
        }
        self.begin_own(Mode::Exchange, Effect::Write, R::start_repeating)?;
        self.bus.streaming = true;
        Ok(true)
    }

    pub(in crate::client) fn start_stream<Q: Request<Reader = R>>(&mut self, request: &Q) -> Started<R> {
        self.bus.streaming = true;
        self.begin_typed(Mode::Open, request)
    }

    pub(in crate::client) fn start_listening(&mut self, timeout: Duration) {
        (self.job.mode, self.job.changes_something) = (Mode::Listen, false);
        (self.phase, self.silence) = (Phase::Listen(micros(timeout)), Silence::default());
    }

    fn begin_typed<Q: Request<Reader = R>>(&mut self, mode: Mode, request: &Q) -> Started<R> {
        self.begin(mode, Expected::response_to::<Q>(), Q::COMMAND.effect, |envelope, buffer| {
            Ok(request.encode_frame(envelope, buffer)?.len())
        })
    }

    fn begin_own(&mut self, mode: Mode, effect: Effect, make: fn(Envelope<R>) -> Option<OwnRequest>) -> Started<R> {
        // Made for any reader, so that a bad address is reported as one.
        let own = make(Envelope::default());
        let frame = own.as_ref().and_then(|own| Frame::<R>::parse(own.frame()).ok()?.request().ok());
        let RawRequest { id, payload, .. } = frame.ok_or(Error::Invalid(Invalid::Unsupported))?;
        self.begin(mode, Expected::anything(id), effect, |envelope, buffer| {
            Ok(RawRequest::new(envelope, id, payload).encode_frame(buffer)?.len())
        })
    }

    fn begin(
        &mut self,
        mode: Mode,
        expected: Expected<R>,
        effect: Effect,
        encode: impl FnOnce(Envelope<R>, &mut [u8]) -> Result<usize, EncodeError>,
    ) -> Started<R> {
        let envelope = self.next_envelope().with_silent(mode == Mode::Silent);
        let size = encode(envelope, &mut self.request)?;
        self.load(Job { mode, envelope, expected, size, changes_something: effect != Effect::Read, ..Job::none() });
        Ok(())
    }

    fn load(&mut self, job: Job<R>) {
        let frame = self.request.get(..job.size).and_then(|bytes| Frame::<R>::parse(bytes).ok());
        self.job = Job {
            change: frame.and_then(|frame| R::change(&frame.request().ok()?)),
            equals_a_reply: job.mode != Mode::Silent && frame.is_some_and(|frame| job.expected.could_be(frame)),
            retries_left: self.settings.retries,
            ..job
        };
        (self.phase, self.silence, self.own) = (Phase::Start, Silence::default(), None);
    }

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
        waited: Started<R>,
    ) -> Result<Option<Q::Response<'_>>, Error<R>> {
        match waited {
            Err(Error::NoReply(_)) => Ok(None),
            waited => waited.and_then(|()| self.response::<Q>()).map(Some),
        }
    }

    /// The response to a silent `Q`, given how fetching it ended.
    pub(in crate::client) fn recalled<Q: Request<Reader = R>>(
        &mut self,
        fetched: Started<R>,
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
