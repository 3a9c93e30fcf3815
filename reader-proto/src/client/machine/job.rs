//! The request that is under way.

use crate::client::Change;
use crate::wire::{CommandId, Envelope, Frame, Named, RawReply, Reader, Request};

/// What the reply to a request looks like.
#[derive(Clone, Copy)]
pub(super) struct Expected<R: Reader> {
    pub(super) id: CommandId,
    pub(super) decodes: fn(&RawReply<'_, R>, CommandId) -> bool,
}

impl<R: Reader> Expected<R> {
    pub(super) fn anything(id: CommandId) -> Self {
        Self { id, decodes: |_, _| true }
    }

    pub(super) fn response_to<Q: Request<Reader = R>>() -> Self {
        Self { id: Q::COMMAND.id, decodes: |reply, _| reply.decode::<Q::Response<'_>>().is_ok() }
    }

    pub(super) fn fits(&self, reply: &RawReply<'_, R>) -> bool {
        (self.decodes)(reply, self.id)
    }

    /// Whether a reader could answer `frame` with those very bytes.
    pub(super) fn could_be(&self, frame: Frame<'_, R>) -> bool {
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
    /// Whether it arms the reader for a stream.
    pub(super) for_stream: bool,
    pub(super) retries_left: u8,
    pub(super) times_sent: u8,
    /// Whether a probe has been answered, and whether that answer could have been a late reply.
    pub(super) probed: bool,
    pub(super) doubted: bool,
    /// Whether a stop has been sent after it.
    pub(super) parted: bool,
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
            for_stream: false,
            retries_left: 0,
            times_sent: 0,
            probed: false,
            doubted: false,
            parted: false,
        }
    }

    pub(super) fn may_have_acted(&self) -> bool {
        self.changes_something && self.times_sent > 0
    }
}
