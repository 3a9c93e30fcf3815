//! Requests, responses, and the commands that pair them.

use core::fmt::Debug;

use super::codec::{Cursor, Decode, Encode, Writer};
use super::frame::{self, Header, Role};
use super::serde::DeserializeFields;
use super::{DecodeError, EncodeError, Envelope, Reader};

/// The bytes that name a command on the wire.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CommandId {
    /// `None` if the reader's frames have no category.
    pub category: Option<u8>,
    /// The opcode, as a request carries it.
    pub opcode: u8,
}

/// What a command does to the world, and so whether it may be sent again.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Effect {
    /// It changes nothing that lasts, and may be resent.
    Read,
    /// It changes a card or a setting, or may do so. It is never resent.
    Write,
    /// It cannot be undone.
    Permanent,
}

impl Effect {
    /// The word that specs and JSON use.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Read => "read",
            Self::Write => "write",
            Self::Permanent => "permanent",
        }
    }
}

/// What it takes to send a command and to judge its reply. The [catalogue](super::catalogue) has the rest.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Command {
    /// `group.name`.
    pub name: &'static str,
    /// Its category and opcode.
    pub id: CommandId,
    /// Whether it may be resent.
    pub effect: Effect,
    pub(super) empty_response: bool,
    pub(super) succeeds_on: &'static [u16],
}

#[doc(hidden)]
impl Command {
    pub const fn new(name: &'static str, opcode: u8, effect: Effect) -> Self {
        Self { name, id: CommandId { category: None, opcode }, effect, empty_response: false, succeeds_on: &[] }
    }

    pub const fn in_category(mut self, category: u8) -> Self {
        self.id.category = Some(category);
        self
    }

    pub const fn with_empty_response(mut self) -> Self {
        self.empty_response = true;
        self
    }

    pub const fn succeeding_on(mut self, statuses: &'static [u16]) -> Self {
        self.succeeds_on = statuses;
        self
    }
}

/// The fields of a request, tied to its reader and to its response.
pub trait Request: Encode {
    /// The reader that understands it.
    type Reader: Reader;
    /// What a successful reply holds.
    type Response<'a>: Response<Reader = Self::Reader> + Decode<'a>;
    /// Its name, opcode and effect.
    const COMMAND: &'static Command;

    /// Why these very fields make a `write` [permanent](Effect::Permanent), if they do. Ask before you send it.
    fn why_permanent(&self) -> Option<&'static str> {
        None
    }

    /// Writes the whole frame to the start of `buffer`, and returns that part.
    #[inline]
    fn encode_frame<'b>(
        &self,
        envelope: Envelope<Self::Reader>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], EncodeError> {
        frame::encode(Header::request(envelope, Self::COMMAND.id), self, buffer)
            .map_err(|error| error.in_command(Some(Self::COMMAND)))
    }
}

/// The fields of a successful reply.
pub trait Response: Encode {
    /// The reader that sends it.
    type Reader: Reader;
    /// The command that it answers.
    const COMMAND: &'static Command;

    /// Writes the whole frame to the start of `buffer`, and returns that part.
    #[inline]
    fn encode_frame<'b>(
        &self,
        envelope: Envelope<Self::Reader>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], EncodeError> {
        let status = Self::Reader::success(Some(Self::COMMAND));
        encode_response(Some(Self::COMMAND), Self::COMMAND.id, self, status, envelope, buffer)
    }
}

/// The fields of a frame that a reader sends unasked.
pub trait Notice: Encode {
    /// The reader that sends it.
    type Reader: Reader;
    /// Its name and opcode. No request has this command.
    const COMMAND: &'static Command;

    /// Writes the whole frame to the start of `buffer`, and returns that part.
    fn encode_frame<'b>(
        &self,
        envelope: Envelope<Self::Reader>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], EncodeError> {
        let status = Self::Reader::success(Some(Self::COMMAND));
        encode_response(Some(Self::COMMAND), Self::COMMAND.id, self, status, envelope, buffer)
    }
}

#[inline]
fn encode_response<'b, R: Reader>(
    command: Option<&'static Command>,
    id: CommandId,
    response: &(impl Encode + ?Sized),
    status: R::Status,
    envelope: Envelope<R>,
    buffer: &'b mut [u8],
) -> Result<&'b [u8], EncodeError> {
    let role = if command.is_some_and(R::is_notice) { Role::Notice } else { Role::Reply };
    let header = Header::from_reader(role, envelope, Some(id), status);
    match command {
        Some(Command { empty_response: true, .. }) => frame::encode(header, &R::EMPTY_REPLY, buffer),
        _ => frame::encode(header, response, buffer),
    }
    .map_err(|error| error.in_command(command))
}

/// A reader's `AnyRequest` or `AnyResponse`: an enum with a variant for each command. Notices are responses.
pub trait AnyMessage<'a>: Encode + DeserializeFields<'a> + From<Unknown<'a>> + Copy + Debug + Eq + Send + Sync {
    /// The command; `None` for an [`Unknown`].
    fn command(&self) -> Option<&'static Command> {
        self.identify().ok()
    }

    /// The command's category and opcode.
    fn id(&self) -> CommandId {
        self.identify().map_or_else(|id| id, |command| command.id)
    }

    /// Of a request: [`Request::why_permanent`].
    fn why_permanent(&self) -> Option<&'static str> {
        None
    }

    #[doc(hidden)]
    fn identify(&self) -> Result<&'static Command, CommandId>;

    #[doc(hidden)]
    fn decode(id: CommandId, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError>;

    /// Also for notices and for commands that share an opcode, which no id tells apart.
    #[doc(hidden)]
    fn decode_as(command: &Command, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        Self::decode(command.id, cursor)
    }
}

/// A message of a command that no spec has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Unknown<'a> {
    /// Its category and opcode.
    pub id: CommandId,
    /// Its payload.
    pub data: &'a [u8],
}

impl<'a> Unknown<'a> {
    #[doc(hidden)]
    pub fn decode(id: CommandId, cursor: &mut Cursor<'a>) -> Self {
        Self { id, data: cursor.take_rest() }
    }
}

impl Encode for Unknown<'_> {
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        writer.write("data", &self.data)
    }
}

impl<R: Reader> Envelope<R> {
    /// Writes a request's frame to the start of `buffer`, and returns its size. One copy of it serves every command.
    #[inline(never)]
    pub(crate) fn encode_payload(
        self,
        id: CommandId,
        command: Option<&'static Command>,
        payload: &dyn Encode,
        buffer: &mut [u8],
    ) -> Result<usize, EncodeError> {
        match frame::encode(Header::request(self, id), payload, buffer) {
            Ok(frame) => Ok(frame.len()),
            Err(error) => Err(error.in_command(command)),
        }
    }

    /// Writes the frame of any request to the start of `buffer`, and returns that part.
    pub fn encode_request<'b>(
        self,
        request: &R::AnyRequest<'_>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], EncodeError> {
        frame::encode(Header::request(self, request.id()), request, buffer)
            .map_err(|error| error.in_command(request.command()))
    }

    /// Writes the frame of any response or notice to the start of `buffer`, and returns that part.
    pub fn encode_response<'b>(
        self,
        response: &R::AnyResponse<'_>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], EncodeError> {
        self.encode_response_with_status(response, R::success(response.command()), buffer)
    }

    /// The same with another of the statuses that [mean success](Reader::is_success) for its command.
    #[inline]
    pub fn encode_response_with_status<'b>(
        self,
        response: &R::AnyResponse<'_>,
        status: R::Status,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], EncodeError> {
        encode_response(response.command(), response.id(), response, status, self, buffer)
    }
}
