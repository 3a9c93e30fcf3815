//! The ways to start an exchange.

use core::time::Duration;

use super::job::{Expected, Job, Mode};
use super::{Machine, Outcome, Phase, micros};
use crate::client::{Change, Dialect, Error, Invalid, OwnRequest, Silence};
use crate::wire::{AnyMessage, CommandId, Effect, EncodeError, Envelope, Frame, RawReply, RawRequest, Request};

impl<R: Dialect, const N: usize> Machine<R, N> {
    pub(in crate::client) fn start<Q: Request<Reader = R>>(&mut self, request: &Q) -> Outcome<R> {
        self.begin_typed(Mode::Exchange, request)
    }

    pub(in crate::client) fn start_any(&mut self, request: &R::AnyRequest<'_>) -> Outcome<R> {
        let expected =
            Expected { id: request.id(), decodes: |reply: &RawReply<'_, R>, id| reply.decode_any(id).is_ok() };
        let effect = request.command().map_or(Effect::Write, |command| command.effect);
        self.begin(Mode::Exchange, expected, effect, |envelope, buffer| {
            Ok(envelope.encode_request(request, buffer)?.len())
        })
    }

    pub(in crate::client) fn start_raw(&mut self, id: CommandId, payload: &[u8]) -> Outcome<R> {
        let id = CommandId { category: R::FRAME.has_category().then(|| id.category.unwrap_or(0)), ..id };
        self.begin(Mode::Exchange, Expected::anything(id), Effect::Write, |envelope, buffer| {
            Ok(RawRequest::new(envelope, id, payload).encode_frame(buffer)?.len())
        })
    }

    pub(in crate::client) fn start_silent<Q: Request<Reader = R>>(&mut self, request: &Q) -> Outcome<R> {
        if !R::FRAME.can_be_silent() {
            return Err(Error::Invalid(Invalid::Unsupported));
        }
        self.begin_typed(Mode::Silent, request)
    }

    pub(in crate::client) fn start_recall(&mut self) -> Outcome<R> {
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
        self.job.for_stream = true;
        Ok(true)
    }

    pub(in crate::client) fn start_stream<Q: Request<Reader = R>>(&mut self, request: &Q) -> Outcome<R> {
        self.begin_typed(Mode::Open, request)
    }

    pub(in crate::client) fn start_listening(&mut self, timeout: Duration) {
        (self.job.mode, self.job.changes_something) = (Mode::Listen, false);
        (self.phase, self.silence) = (Phase::Listen(micros(timeout)), Silence::default());
    }

    fn begin_typed<Q: Request<Reader = R>>(&mut self, mode: Mode, request: &Q) -> Outcome<R> {
        self.begin(mode, Expected::response_to::<Q>(), Q::COMMAND.effect, |envelope, buffer| {
            Ok(request.encode_frame(envelope, buffer)?.len())
        })
    }

    fn begin_own(&mut self, mode: Mode, effect: Effect, make: fn(Envelope<R>) -> Option<OwnRequest>) -> Outcome<R> {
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
    ) -> Outcome<R> {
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
}
