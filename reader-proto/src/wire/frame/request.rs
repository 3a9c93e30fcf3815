//! A frame read as a request, with its payload still in bytes.

use super::envelope::{cursor, other_command};
use super::{Direction, Envelope, Frame, Header, Kinds, encode};
use crate::wire::codec::Decode;
use crate::wire::{AnyMessage, Command, CommandId, DecodeError, EncodeError, Reader, Request, special};

/// A frame from the host.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct RawRequest<'a, R: Reader> {
    /// Its address, sequence number and markers.
    pub envelope: Envelope<R>,
    /// Its category and opcode.
    pub id: CommandId,
    /// The command's fields.
    pub payload: &'a [u8],
}

impl<'a, R: Reader> Frame<'a, R> {
    /// Reads it as a request. This fails only if its size, its marker or another fixed byte says that it is none.
    #[inline]
    pub fn request(&self) -> Result<RawRequest<'a, R>, DecodeError> {
        let layout = const { R::FRAME.layout(Direction::Request) };
        let payload = self.payload(layout, Direction::Request)?;
        if let Some(Kinds { request: Some(kind), .. }) = const { R::FRAME.kinds } {
            self.expect_kind(layout, kind)?;
        }
        Ok(RawRequest { envelope: self.envelope(layout), id: self.written_id(layout), payload })
    }
}

impl<'a, R: Reader> RawRequest<'a, R> {
    /// A request with any payload.
    pub fn new(envelope: Envelope<R>, id: CommandId, payload: &'a [u8]) -> Self {
        Self { envelope, id, payload }
    }

    /// The command that it asks for. Among those that share an opcode, the payload's first bytes tell.
    #[inline]
    pub fn command(&self) -> Option<&'static Command> {
        if !special::is_shared::<R>(self.id) {
            return R::command(self.id);
        }
        let special =
            special::sharing::<R>(self.id).find(|special| self.payload.starts_with(special.request_prefix))?;
        Some(special.command)
    }

    /// Whether it has the category and opcode of `T`.
    #[doc(hidden)]
    #[inline(always)]
    pub fn is<T: Request<Reader = R>>(&self) -> bool {
        // As a constant, it keeps the rest of the command out of a small program.
        self.id == const { T::COMMAND.id }
    }

    /// Decodes the request of one command.
    #[inline]
    pub fn decode<T: Request<Reader = R> + Decode<'a>>(&self) -> Result<T, DecodeError> {
        let decoded = if self.is::<T>() {
            cursor::<R>(self.payload, Direction::Request).finish(T::decode)
        } else {
            Err(other_command::<R>(Direction::Request))
        };
        decoded.map_err(|error| error.in_command(Some(T::COMMAND)))
    }

    /// Decodes the request of whichever command it names.
    pub fn decode_any(&self) -> Result<R::AnyRequest<'a>, DecodeError> {
        let shared = if special::is_shared::<R>(self.id) { self.command() } else { None };
        let decoded = cursor::<R>(self.payload, Direction::Request).finish(|cursor| match shared {
            Some(command) => AnyMessage::decode_as(command, cursor),
            None => AnyMessage::decode(self.id, cursor),
        });
        decoded.map_err(|error| error.in_command(self.command()))
    }

    /// Writes the whole frame to the start of `buffer`, and returns that part.
    pub fn encode_frame<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], EncodeError> {
        encode(Header::request(self.envelope, self.id), &self.payload, buffer)
    }
}
