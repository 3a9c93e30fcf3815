//! The ways to start a call.

use core::time::Duration;

use super::exchange::{Exchange, Expected, Mode, Series};
use super::{Machine, Phase};
use crate::client::time::millis;
use crate::client::{Change, Dialect, Error, Invalid, OwnRequest, Silence};
use crate::wire::codec::Encode;
use crate::wire::{Command, CommandId, Effect, EncodeError, Envelope, Frame, RawRequest, Request};

impl<R: Dialect, const N: usize> Machine<R, N> {
    pub(in crate::client) fn start(&mut self, expected: &Expected<R>, request: &dyn Encode) -> Result<(), EncodeError> {
        self.begin(Mode::Ask, expected, request)
    }

    pub(in crate::client) fn start_any(&mut self, request: &R::AnyRequest<'_>) -> Result<(), EncodeError> {
        self.begin(Mode::Ask, &Expected::response_to_any(request), request)
    }

    pub(in crate::client) fn start_raw(&mut self, id: CommandId, payload: &[u8]) -> Result<(), EncodeError> {
        let category = R::FRAME.has_category().then(|| id.category.unwrap_or(0));
        self.begin(Mode::Ask, &Expected::anything(CommandId { category, ..id }), &payload)
    }

    pub(in crate::client) fn start_silent<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<(), Error<R>> {
        if !R::FRAME.can_be_silent() {
            return Err(Error::Invalid(Invalid::Unsupported));
        }
        Ok(self.begin(Mode::Silent, &Expected::response_to::<Q>(), request)?)
    }

    pub(in crate::client) fn start_recall(&mut self) -> Result<(), Error<R>> {
        self.begin_own(Mode::Recall, Effect::Read, R::recall)
    }

    /// Starts to end continuous mode, and returns `false` if the reader has none.
    pub(in crate::client) fn start_stop(&mut self) -> Result<bool, Error<R>> {
        if R::stop_repeating(Envelope::default()).is_none() {
            return Ok(false);
        }
        // A stop may be sent again, as a read may.
        self.begin_own(Mode::Ask, Effect::Read, R::stop_repeating)?;
        Ok(true)
    }

    /// Checks that `request` can be streamed. If the reader must be armed for that, starts to, and returns `true`.
    pub(in crate::client) fn start_arming<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<bool, Error<R>> {
        self.start_stream(request)?;
        if self.exchange.change == Some(Change::RepeatThis) {
            return Ok(false);
        }
        if self.exchange.changes_something {
            return Err(Error::Invalid(Invalid::NotRepeatable));
        }
        self.begin_own(Mode::Ask, Effect::Write, R::start_repeating)?;
        self.exchange.arms_stream = true;
        Ok(true)
    }

    pub(in crate::client) fn start_stream<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<(), EncodeError> {
        self.begin(Mode::OpenStream, &Expected::response_to::<Q>(), request)
    }

    pub(in crate::client) fn start_next_of_stream(&mut self, timeout: Duration) {
        self.listen(Mode::NextOfStream, timeout);
    }

    /// Starts to wait for a further reply, if one is due. `command` is what the caller takes the last request for.
    pub(in crate::client) fn start_next_reply(&mut self, command: Option<&Command>) -> Result<(), Error<R>> {
        let sent = self.exchange.expected.command;
        if command.is_some_and(|command| sent.is_none_or(|sent| sent.name != command.name)) {
            return Err(Error::Invalid(Invalid::OtherRequest));
        }
        self.listen(Mode::NextOfSeries, self.settings.timeout);
        if self.exchange.series != Series::MoreFollow {
            self.exchange.is_unanswered = true;
            self.phase = Phase::Done;
        }
        Ok(())
    }

    pub(in crate::client) fn start_next_notice(&mut self, timeout: Duration) -> Result<(), Error<R>> {
        if !R::HAS_NOTICES {
            return Err(Error::Invalid(Invalid::Unsupported));
        }
        self.listen(Mode::NextNotice, timeout);
        if self.outbox.has_notice() {
            self.phase = Phase::Done;
        }
        Ok(())
    }

    fn listen(&mut self, mode: Mode, timeout: Duration) {
        self.exchange.listen(mode);
        self.outgoing.own = None;
        self.timers.allowed = millis(timeout);
        self.phase = Phase::Listen;
    }

    /// Starts one of the dialect's requests as the caller's.
    fn begin_own(
        &mut self,
        mode: Mode,
        effect: Effect,
        make: fn(Envelope<R>) -> Option<OwnRequest>,
    ) -> Result<(), Error<R>> {
        // It is made for any reader and then encoded anew, so that a bad address is reported as one.
        let own = make(Envelope::default()).ok_or(Error::Invalid(Invalid::Unsupported))?;
        let mut scratch = [0; OwnRequest::MAX_SIZE];
        let request = Frame::<R>::parse_in(own.frame(), &mut scratch).ok().and_then(|frame| frame.request().ok());
        let RawRequest { id, payload, .. } = request.ok_or(Error::Invalid(Invalid::Unsupported))?;
        self.begin(mode, &Expected::anything(id), &payload)?;
        self.exchange.changes_something = effect != Effect::Read;
        Ok(())
    }

    #[inline(never)]
    fn begin(&mut self, mode: Mode, expected: &Expected<R>, payload: &dyn Encode) -> Result<(), EncodeError> {
        let envelope = Envelope::default()
            .with_wide_address(self.settings.wide_address())
            .with_markers(self.settings.markers)
            .with_sequence(self.bus.next_sequence())
            .with_silent(mode == Mode::Silent);
        self.exchange = Exchange::new(mode, envelope, *expected);
        let encode = |buffer: &mut [u8]| envelope.encode_payload(expected.id, expected.command, payload, buffer);
        let frame = self.outbox.put_request(envelope.markers, encode)?;

        let exchange = &mut self.exchange;
        exchange.changes_something = expected.command.is_none_or(|command| command.effect != Effect::Read);
        exchange.change = frame.and_then(|frame| R::change(&frame.request().ok()?));
        exchange.equals_a_reply = mode != Mode::Silent && frame.is_none_or(|frame| expected.could_equal(frame));
        exchange.retries_left = self.settings.retries;
        self.silence = Silence::default();
        self.outgoing.own = None;
        self.phase = Phase::Begin;
        Ok(())
    }
}
