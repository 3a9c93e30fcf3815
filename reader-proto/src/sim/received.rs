//! The requests that a simulator has received, and what a test can do to each.

use core::{fmt, time::Duration};
use std::{collections::VecDeque, vec::Vec};

use crate::wire::codec::Decode;
use crate::wire::{Command, CommandId, Envelope, RawRequest, Reader, Request};

/// The log forgets its oldest requests beyond this size, so that a server can run for ever.
const LOG_BYTES: usize = 16 << 20;

/// A whole request that was addressed to a simulator. `Debug` leaves out its bytes, which may hold keys.
#[derive(Clone, PartialEq, Eq)]
pub struct Received<R: Reader> {
    number: usize,
    command: Option<&'static Command>,
    frame: Vec<u8>,
    envelope: Envelope<R>,
    id: CommandId,
    /// It is no slice of the frame if that travels stuffed or as hex digits.
    payload: Vec<u8>,
}

impl<R: Reader> Received<R> {
    /// Its place among the simulator's requests, counted from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// Its command; `None` if no spec has it.
    pub fn command(&self) -> Option<&'static Command> {
        self.command
    }

    /// The command's name, as in `mifare.read`, or `unknown`.
    pub fn name(&self) -> &'static str {
        self.command.map_or("unknown", |command| command.name)
    }

    /// Whether it is a request of this type's command.
    pub fn is<T: Request<Reader = R>>(&self) -> bool {
        self.command == Some(T::COMMAND)
    }

    /// Its fields; `None` if it is another command's, or does not fit the layout.
    pub fn decode<'a, T: Request<Reader = R> + Decode<'a>>(&'a self) -> Option<T> {
        self.raw().decode().ok()
    }

    /// The whole frame.
    pub fn as_bytes(&self) -> &[u8] {
        &self.frame
    }

    pub(super) fn raw(&self) -> RawRequest<'_, R> {
        RawRequest::new(self.envelope, self.id, &self.payload)
    }

    fn size(&self) -> usize {
        size_of::<Self>() + self.frame.len() + self.payload.len()
    }
}

impl<R: Reader> fmt::Debug for Received<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Received(#{} {})", self.number, self.name())
    }
}

/// What becomes of one request. A [hook](super::Simulator::before_request) decides.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fate {
    /// The reader carries it out and replies.
    #[default]
    Answer,
    /// The reader does not carry it out, and says nothing.
    LoseRequest,
    /// The reader carries it out, and the reply never arrives.
    LoseReply,
    /// The reader carries it out, and the reply fails its checksum.
    CorruptReply,
    /// The reader carries it out, and the reply arrives this much later. Later replies wait behind it.
    DelayReply(Duration),
}

#[derive(Default)]
pub(super) struct Log<R: Reader> {
    pub(super) count: usize,
    pub(super) latest: VecDeque<Received<R>>,
    bytes: usize,
}

impl<R: Reader> Log<R> {
    pub(super) fn record(&mut self, raw: &RawRequest<'_, R>, frame: &[u8]) -> Received<R> {
        self.count += 1;
        let request = Received {
            number: self.count,
            command: raw.command(),
            frame: frame.to_vec(),
            envelope: raw.envelope,
            id: raw.id,
            payload: raw.payload.to_vec(),
        };
        self.bytes += request.size();
        self.latest.push_back(request.clone());
        while self.bytes > LOG_BYTES
            && let Some(oldest) = self.latest.pop_front()
        {
            self.bytes -= oldest.size();
        }
        request
    }
}
