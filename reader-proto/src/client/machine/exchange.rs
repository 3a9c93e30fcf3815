//! The request that is under way, and the reply that it expects.

use core::marker::PhantomData;

use super::readers::Slot;
use crate::client::{Change, Dialect};
use crate::wire::codec::{Cursor, Decode};
use crate::wire::{
    AnyMessage, Command, CommandId, DecodeError, Envelope, Failure, Frame, RawReply, Reader, Replies, Request, is_known,
};

/// The result of decoding a reply: it does not fit, or it is a refusal, or it holds a `T`.
pub(super) type Decoded<'a, R, T> = Result<Result<T, Failure<'a, R>>, DecodeError>;

/// What the reply to a request looks like. It is no generic type, so that all commands share one copy of the client.
#[derive(Clone, Copy)]
pub(in crate::client) struct Expected<R> {
    pub(super) id: CommandId,
    /// `None` for a command that no spec has.
    pub(super) command: Option<&'static Command>,
    skip_response: fn(&mut Cursor<'_>, Option<&Command>) -> Result<(), DecodeError>,
    reader: PhantomData<R>,
}

impl<R: Reader> Expected<R> {
    pub(in crate::client) const fn response_to<Q: Request<Reader = R>>() -> Self {
        Self {
            id: Q::COMMAND.id,
            command: Some(Q::COMMAND),
            skip_response: |cursor, _| Q::Response::decode(cursor).map(drop),
            reader: PhantomData,
        }
    }

    pub(super) fn response_to_any(request: &R::AnyRequest<'_>) -> Self {
        let skip_response = |cursor: &mut Cursor<'_>, command: Option<&Command>| match command {
            Some(command) => R::AnyResponse::decode_as(command, cursor).map(drop),
            None => skip_all(cursor, None),
        };
        Self { id: request.id(), command: request.command(), skip_response, reader: PhantomData }
    }

    pub(super) fn anything(id: CommandId) -> Self {
        Self { id, command: None, skip_response: skip_all, reader: PhantomData }
    }

    #[inline(never)]
    pub(super) fn check<'a>(&self, reply: &RawReply<'a, R>) -> Decoded<'a, R, ()> {
        reply.decode_with(self.command, self.id, |cursor| (self.skip_response)(cursor, self.command))
    }

    /// Whether a reader could answer `request` with those very bytes.
    pub(super) fn could_equal(&self, request: Frame<'_, R>) -> bool {
        let Ok(reply) = request.reply() else { return false };
        if reply.id.is_some_and(|id| id != self.id) {
            return false;
        }
        match self.check(&reply) {
            Ok(Ok(())) => true,
            Ok(Err(failure)) => {
                is_known(failure.status) && failure.extra.is_empty() && failure.wrapped == R::WRAPPER.is_some()
            }
            Err(_) => false,
        }
    }

    pub(super) fn replies(&self) -> Replies {
        match self.command {
            Some(command) if R::HAS_SEVERAL_REPLIES => R::replies(command),
            _ => Replies::One,
        }
    }
}

fn skip_all(cursor: &mut Cursor<'_>, _: Option<&Command>) -> Result<(), DecodeError> {
    cursor.take_rest();
    Ok(())
}

/// What a call does with the request.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    /// Send it, and wait for its reply.
    Ask,
    /// The same, but it fetches the reply to a silent request.
    Recall,
    /// Send it, asking for no reply.
    Silent,
    /// Send it, and leave its endless replies for later.
    OpenStream,
    /// Wait for the next of those.
    NextOfStream,
    /// Wait for the next of its several replies.
    NextOfSeries,
    /// Leave it be, and wait for a notice.
    NextNotice,
}

/// A request, and how far it has come. Its frame is in the outbox.
pub(super) struct Exchange<R: Dialect> {
    mode: Mode,
    pub(super) envelope: Envelope<R>,
    pub(super) expected: Expected<R>,
    pub(super) changes_something: bool,
    pub(super) change: Option<Change>,
    /// Whether its echo cannot be told from a reply.
    pub(super) equals_a_reply: bool,
    /// Whether it arms the reader for a stream.
    pub(super) arms_stream: bool,
    pub(super) retries_left: u8,
    pub(super) times_sent: u8,
    /// How many copies of it the line owes, if the line echoes.
    pub(super) echoes_due: u8,
    pub(super) probing: Probing,
    /// Whether the last wait ended with no answer.
    pub(super) is_unanswered: bool,
    /// Whether a stop has been sent after it.
    pub(super) stop_sent: bool,
    pub(super) series: Series,
}

/// What the probes before a request have shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Probing {
    Nothing,
    /// One was answered, but perhaps only by a late reply to something else.
    Unconfirmed,
    Confirmed,
}

/// Where a request with several replies stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Series {
    /// There is nothing more to tell.
    Closed,
    MoreFollow,
    /// The last reply has been handed over, but not yet the word whether all came.
    Ended,
    /// A reply came while nobody was asking for it.
    Missed,
}

impl<R: Dialect> Exchange<R> {
    pub(super) fn new(mode: Mode, envelope: Envelope<R>, expected: Expected<R>) -> Self {
        Self {
            mode,
            envelope,
            expected,
            changes_something: false,
            change: None,
            equals_a_reply: false,
            arms_stream: false,
            retries_left: 0,
            times_sent: 0,
            echoes_due: 0,
            probing: Probing::Nothing,
            is_unanswered: false,
            stop_sent: false,
            series: Series::Closed,
        }
    }

    pub(super) fn none() -> Self {
        Self::new(Mode::Ask, Envelope::default(), Expected::anything(CommandId { category: None, opcode: 0 }))
    }

    /// For a reader that only ever answers once, this is a constant.
    #[inline(always)]
    pub(super) fn mode(&self) -> Mode {
        let has_modes = const { R::FRAME.can_be_silent() || R::MAY_REPEAT || R::HAS_NOTICES || R::HAS_SEVERAL_REPLIES };
        if has_modes { self.mode } else { Mode::Ask }
    }

    pub(super) fn listen(&mut self, mode: Mode) {
        self.mode = mode;
        self.is_unanswered = false;
    }

    /// Whether the call only waits, and sends nothing.
    #[inline(always)]
    pub(super) fn is_listening(&self) -> bool {
        matches!(self.mode(), Mode::NextOfStream | Mode::NextOfSeries | Mode::NextNotice)
    }

    pub(super) fn reader(&self) -> Slot {
        Slot::of::<R>(self.envelope.wide_address())
    }

    /// Whether a failure of this call leaves the outcome unknown.
    pub(super) fn may_have_acted(&self) -> bool {
        let is_about_the_request = !matches!(self.mode(), Mode::NextOfStream | Mode::NextNotice);
        self.changes_something && self.times_sent > 0 && is_about_the_request
    }

    /// Whether an earlier try may have worked, and left the card in a state in which it refuses this one.
    pub(super) fn may_have_spoilt_itself(&self) -> bool {
        self.times_sent > 1 && matches!(self.change, Some(Change::CardState))
    }

    /// Whether it makes the reader answer over and over, now or after the next request.
    pub(super) fn starts_repeating(&self) -> bool {
        R::MAY_REPEAT && matches!(self.change, Some(Change::RepeatNext | Change::RepeatThis))
    }
}
