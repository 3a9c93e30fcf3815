//! A frame read as a request or as a reply, with its payload still in bytes.

use super::format::Head;
use super::{Direction, Frame, Header, encode};
use crate::wire::codec::{Cursor, Decode};
use crate::wire::{
    AnyMessage, Command, CommandId, DecodeError, DecodeErrorKind, EncodeError, Failure, Reader, Request, Response,
};

/// What a frame says apart from its command and payload. Parts that a reader's frames lack are ignored.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Envelope<R: Reader> {
    /// The reader that a request is for, or that a reply is from.
    pub address: u8,
    /// The number that a reply repeats from its request.
    pub sequence: u8,
    /// Whether the request asks for no reply.
    pub silent: bool,
    /// The start and end markers.
    pub markers: R::Markers,
}

impl<R: Reader> Envelope<R> {
    /// The same with this address.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        Self { address, ..self }
    }

    /// The same with this sequence number.
    #[must_use]
    pub fn with_sequence(self, sequence: u8) -> Self {
        Self { sequence, ..self }
    }

    /// The same, asking for no reply or for one.
    #[must_use]
    pub fn with_silent(self, silent: bool) -> Self {
        Self { silent, ..self }
    }

    /// The same with these markers.
    #[must_use]
    pub fn with_markers(self, markers: R::Markers) -> Self {
        Self { markers, ..self }
    }
}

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

/// A frame from the reader.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)] // With `status` beside them, the other small fields would be packed into one word and out again.
pub struct RawReply<'a, R: Reader> {
    /// Its address, sequence number and markers.
    pub envelope: Envelope<R>,
    /// The command that it answers, if the reader's replies say so.
    pub id: Option<CommandId>,
    /// The response, or what came with the failure.
    pub payload: &'a [u8],
    /// The frame's own status, which may be [`Reader::WRAPPER`].
    pub status: R::Status,
}

impl<'a, R: Reader> Frame<'a, R> {
    /// Reads it as a request. This fails only if its size or its direction byte says that it is a reply.
    #[inline]
    pub fn request(&self) -> Result<RawRequest<'a, R>, DecodeError> {
        let head = const { R::FRAME.head(Direction::Request) };
        let payload = self.payload(head)?;
        Ok(RawRequest { envelope: self.envelope(head), id: self.id(head), payload })
    }

    /// Reads it as a reply. This fails only if its size or its direction byte says that it is a request.
    #[inline]
    pub fn reply(&self) -> Result<RawReply<'a, R>, DecodeError> {
        let head = const { R::FRAME.head(Direction::Reply) };
        let payload = self.payload(head)?;
        Ok(RawReply {
            envelope: self.envelope(head),
            id: const { R::FRAME.reply_names_command() }.then(|| self.id(head)),
            // Success is told apart first, which spares the usual reply a look-up among all codes.
            status: self.byte(head.status).filter(|&code| code != R::SUCCESS.into()).map_or(R::SUCCESS, Into::into),
            payload,
        })
    }

    #[inline]
    fn byte(&self, offset: Option<usize>) -> Option<u8> {
        offset.map(|offset| self.bytes.get(offset).copied().unwrap_or(0))
    }

    #[inline]
    fn payload(&self, head: &Head) -> Result<&'a [u8], DecodeError> {
        let end = self.bytes.len().wrapping_sub(const { R::FRAME.tail_size() });
        let Some(payload) = self.bytes.get(head.size..end) else {
            let kind = DecodeErrorKind::TooShort { needed: head.size.saturating_sub(end), left: 0 };
            return Err(DecodeError::new(kind, end).in_field("header"));
        };
        if let Some((offset, expected)) = head.direction {
            Cursor::at(self.bytes.get(offset..).unwrap_or_default(), offset).constant("direction", &[expected])?;
        }
        Ok(payload)
    }

    #[inline]
    fn envelope(&self, head: &Head) -> Envelope<R> {
        let (address, silent_mask) = (self.byte(head.address).unwrap_or(0), const { R::FRAME.silent_mask });
        Envelope {
            address: address & !silent_mask,
            sequence: self.byte(head.sequence).unwrap_or(0),
            silent: address & silent_mask != 0,
            markers: self.markers,
        }
    }

    #[inline]
    fn id(&self, head: &Head) -> CommandId {
        let opcode = self.byte(head.opcode).unwrap_or(0).wrapping_sub(head.opcode_offset);
        CommandId { category: self.byte(head.category), opcode }
    }
}

impl<'a, R: Reader> RawRequest<'a, R> {
    /// A request with any payload.
    pub fn new(envelope: Envelope<R>, id: CommandId, payload: &'a [u8]) -> Self {
        Self { envelope, id, payload }
    }

    /// Decodes the request of one command.
    #[inline]
    pub fn decode<T: Request<Reader = R> + Decode<'a>>(&self) -> Result<T, DecodeError> {
        check_id::<R>(Some(self.id), T::COMMAND.id, Direction::Request)
            .and_then(|()| cursor::<R>(self.payload, Direction::Request).finish(T::decode))
            .map_err(|error| error.in_command(Some(T::COMMAND.name)))
    }

    /// Decodes the request of whichever command it names.
    pub fn decode_any(&self) -> Result<R::AnyRequest<'a>, DecodeError> {
        cursor::<R>(self.payload, Direction::Request)
            .finish(|cursor| AnyMessage::decode(self.id, cursor))
            .map_err(|error| error.in_command(R::command(self.id).map(|command| command.name)))
    }

    /// Writes the whole frame to the start of `buffer`, and returns that part.
    pub fn encode_frame<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], EncodeError> {
        encode(Header::request(self.envelope, self.id), &self.payload, buffer)
    }
}

impl<'a, R: Reader> RawReply<'a, R> {
    /// A reply with any status and payload.
    pub fn new(envelope: Envelope<R>, id: Option<CommandId>, status: R::Status, payload: &'a [u8]) -> Self {
        Self { envelope, id, status, payload }
    }

    /// The response's bytes, or the reader's refusal. `command` is the one that it answers, if that is known.
    #[inline]
    pub fn outcome(&self, command: Option<&Command>) -> Result<&'a [u8], Failure<'a, R>> {
        if self.status == R::SUCCESS {
            let stands_for_nothing =
                command.is_some_and(|command| command.empty_response) && self.payload == R::EMPTY_REPLY;
            return Ok(if stands_for_nothing { &[] } else { self.payload });
        }
        let failure = Failure::<R>::decode(self.status, command.map(|command| command.id).or(self.id), self.payload);
        match command {
            Some(command) if command.succeeds_on.iter().any(|&code| code == failure.status.into()) => Ok(failure.extra),
            _ => Err(failure),
        }
    }

    /// Decodes the response of one command, or the reader's refusal.
    #[inline(always)]
    pub fn decode<T: Response<Reader = R> + Decode<'a>>(&self) -> Result<Result<T, Failure<'a, R>>, DecodeError> {
        self.decode_with(Some(T::COMMAND), T::COMMAND.id, T::decode)
    }

    /// Decodes the response of the command `id`, or the reader's refusal.
    pub fn decode_any(&self, id: CommandId) -> Result<Result<R::AnyResponse<'a>, Failure<'a, R>>, DecodeError> {
        self.decode_with(R::command(id), id, |cursor| AnyMessage::decode(id, cursor))
    }

    #[inline(always)]
    fn decode_with<T>(
        &self,
        command: Option<&Command>,
        id: CommandId,
        decode: impl FnOnce(&mut Cursor<'a>) -> Result<T, DecodeError>,
    ) -> Result<Result<T, Failure<'a, R>>, DecodeError> {
        // A refusal is taken whatever command it names: a reader that could not read a request cannot name it.
        let payload = match self.outcome(command) {
            Ok(payload) => payload,
            Err(failure) => return Ok(Err(failure)),
        };
        check_id::<R>(self.id, id, Direction::Reply)
            .and_then(|()| cursor::<R>(payload, Direction::Reply).finish(decode))
            .map(Ok)
            .map_err(|error| error.in_command(command.map(|command| command.name)))
    }

    /// Writes the whole frame to the start of `buffer`, and returns that part.
    pub fn encode_frame<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], EncodeError> {
        encode(Header::reply(self.envelope, self.id, self.status), &self.payload, buffer)
    }
}

#[inline]
fn cursor<R: Reader>(payload: &[u8], direction: Direction) -> Cursor<'_> {
    Cursor::at(payload, const { &R::FRAME }.head(direction).size)
}

#[inline]
fn check_id<R: Reader>(found: Option<CommandId>, expected: CommandId, direction: Direction) -> Result<(), DecodeError> {
    if found.is_none_or(|found| found == expected) {
        return Ok(());
    }
    let offset = const { &R::FRAME }.head(direction).opcode.unwrap_or(0);
    Err(DecodeError::new(DecodeErrorKind::OtherCommand, offset).in_field("opcode"))
}
