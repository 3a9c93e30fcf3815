//! A frame read as a reply or a notice, with its payload still in bytes.
//!
//! However a reader tells a failure, it ends up as a status. Where only an opcode or a kind byte tells it, that status
//! is [`Reader::WRAPPER`], and the real code is the first of the data.
//!
//! A reply that is passed between functions goes through memory, which takes as long as decoding it. So all on the way
//! from a frame to its response is inlined, except on a small chip, where the copies would cost flash.

use super::envelope::{cursor, other_command};
use super::layout::Layout;
use super::{Direction, Envelope, FailedOpcode, Frame, Header, Role, encode};
use crate::wire::codec::{Cursor, Decode};
use crate::wire::{
    AnyMessage, Command, CommandId, DecodeError, DecodeErrorKind, EncodeError, Failure, Notice, Reader, Response,
    Unknown, special,
};

/// A frame from the reader: a reply, or a [notice](Self::is_notice).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)] // With `status` beside them, the other small fields would be packed into one word and out again.
pub struct RawReply<'a, R: Reader> {
    /// Its address, sequence number and markers.
    pub envelope: Envelope<R>,
    /// The command that it answers, if it says so. Of a notice, its own category and opcode.
    pub id: Option<CommandId>,
    /// The response, or what came with the failure.
    pub payload: &'a [u8],
    /// The frame's own status, which may be [`Reader::WRAPPER`].
    pub status: R::Status,
    role: Role,
}

impl<'a, R: Reader> Frame<'a, R> {
    /// Reads it as a reply or a notice. This fails only if its size, its marker or another fixed byte says that it is
    /// neither.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn reply(&self) -> Result<RawReply<'a, R>, DecodeError> {
        let layout = const { R::FRAME.layout(Direction::Reply) };
        self.reply_with(self.payload(layout, Direction::Reply)?)
    }

    #[inline(always)]
    pub(super) fn reply_with(&self, payload: &'a [u8]) -> Result<RawReply<'a, R>, DecodeError> {
        let layout = const { R::FRAME.layout(Direction::Reply) };
        let written = self.written_id(layout);
        let names_command = const { R::FRAME.reply_names_command() };
        let mut reply = RawReply {
            envelope: self.envelope(layout),
            id: names_command.then_some(written),
            payload,
            status: self.status(layout),
            role: self.role_by_kind(layout)?,
        };
        if const { R::HAS_NOTICES && !R::FRAME.marks_notices() }
            && reply.role == Role::Reply
            && special::notice_like(&reply).is_some()
        {
            reply.role = Role::Notice;
        }
        if reply.is_notice() {
            return Ok(reply);
        }

        let mut opcode = Some(written.opcode.wrapping_sub(const { R::FRAME.reply_offset }));
        if let Some(failed) = const { R::FRAME.failed_opcode }
            && tells_failure::<R>(failed, written)
        {
            reply.role = Role::Failure;
            opcode = match failed {
                FailedOpcode::Fixed(_) => None,
                FailedOpcode::Flipped(bits) => Some(written.opcode ^ bits),
            };
        }
        reply.id = opcode.filter(|_| names_command).map(|opcode| CommandId { opcode, ..written });

        if reply.is_marked_failure() {
            if reply.status == R::SUCCESS {
                reply.status = R::WRAPPER.unwrap_or(reply.status);
            }
        } else if special::has_leading_status::<R>(reply.id) {
            reply.take_leading_status()?;
        }
        Ok(reply)
    }

    #[inline(always)]
    fn status(&self, layout: &Layout) -> R::Status {
        let Some(slot) = layout.status else { return R::SUCCESS };
        let code = slot.read(self.plain()) as u16;
        // Success is told apart first, which spares the usual reply a look-up among all codes.
        if code == R::status_code(R::SUCCESS) { R::SUCCESS } else { R::status_from_code(code) }
    }

    #[inline(always)]
    fn role_by_kind(&self, layout: &Layout) -> Result<Role, DecodeError> {
        let (Some(kinds), Some(kind)) = (const { R::FRAME.kinds }, self.byte(layout.kind)) else {
            return Ok(Role::Reply);
        };
        if kinds.failure == Some(kind) {
            Ok(Role::Failure)
        } else if kinds.notice == Some(kind) {
            Ok(Role::Notice)
        } else {
            self.expect_kind(layout, kinds.reply).map(|()| Role::Reply)
        }
    }
}

fn tells_failure<R: Reader>(failed: FailedOpcode, written: CommandId) -> bool {
    let bits = match failed {
        FailedOpcode::Fixed(opcode) => return written.opcode == opcode,
        FailedOpcode::Flipped(bits) => bits,
    };
    let is_known = |opcode: u8| {
        let suits = |id: CommandId| written.category.is_none() || id.category == written.category;
        R::COMMANDS.iter().any(|command| command.id.opcode == opcode && suits(command.id))
    };
    if is_known(written.opcode.wrapping_sub(const { R::FRAME.reply_offset })) {
        return false;
    }
    // Of two opcodes that the spec lacks, the lower is taken for the command's own.
    let flipped = written.opcode ^ bits;
    is_known(flipped) || flipped < written.opcode
}

impl<'a, R: Reader> RawReply<'a, R> {
    /// A reply with any status and payload.
    pub fn new(envelope: Envelope<R>, id: Option<CommandId>, status: R::Status, payload: &'a [u8]) -> Self {
        Self { envelope, id, status, payload, role: Role::of_reply::<R>(status) }
    }

    /// The command that it answers, as far as it can be told. `asked` is the one that awaits a reply, if any.
    ///
    /// A reply that names another command than `asked` is taken at its word. A notice answers none.
    pub fn command(&self, asked: Option<&'static Command>) -> Option<&'static Command> {
        if self.is_notice() {
            return None;
        }
        let Some(id) = self.id else { return asked };
        if !special::is_shared::<R>(id) {
            return R::command(id);
        }
        let mut possible = special::sharing::<R>(id).filter(|special| self.payload.starts_with(special.reply_prefix));
        match (possible.next(), possible.next()) {
            (Some(only), None) if !only.reply_prefix.is_empty() => Some(only.command),
            _ => asked.filter(|asked| asked.id == id),
        }
    }

    /// The response's bytes, or the reader's refusal. `command` is the one that it answers, if that is known.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn outcome(&self, command: Option<&Command>) -> Result<&'a [u8], Failure<'a, R>> {
        if !self.is_marked_failure() && R::is_success(command, self.status) {
            let stands_for_nothing =
                command.is_some_and(|command| command.empty_response) && self.payload == R::EMPTY_REPLY;
            return Ok(if stands_for_nothing { &[] } else { self.payload });
        }
        let failure = Failure::<R>::decode(self.status, command.map(|command| command.id).or(self.id), self.payload);
        let code = R::status_code(failure.status);
        match command {
            Some(command) if command.succeeds_on.contains(&code) => Ok(failure.extra),
            _ => Err(failure),
        }
    }

    /// Whether the reader will send another reply to the same request of `command`. After a failure it never does.
    pub fn more_follow(&self, command: &Command) -> bool {
        let Some(special) = special::of::<R>(command) else { return false };
        !self.is_notice() && self.outcome(Some(command)).is_ok() && special.more.follow(self)
    }

    /// Decodes the response of one command, or the reader's refusal.
    #[inline(always)]
    pub fn decode<T: Response<Reader = R> + Decode<'a>>(&self) -> Result<Result<T, Failure<'a, R>>, DecodeError> {
        self.decode_with(Some(T::COMMAND), T::COMMAND.id, T::decode)
    }

    /// Decodes the response of the command `id`, or the reader's refusal.
    ///
    /// If commands share that opcode and the reply does not say which it answers, the response is an [`Unknown`]. Then
    /// use [`decode_as`](Self::decode_as).
    pub fn decode_any(&self, id: CommandId) -> Result<Result<R::AnyResponse<'a>, Failure<'a, R>>, DecodeError> {
        if !special::is_shared::<R>(id) {
            return self.decode_with(R::command(id), id, |cursor| AnyMessage::decode(id, cursor));
        }
        match self.command(None).filter(|command| command.id == id) {
            Some(command) => self.decode_as(command),
            None => self.decode_with(None, id, |cursor| Ok(Unknown::decode(id, cursor).into())),
        }
    }

    /// Decodes the response of `command`, or the reader's refusal.
    pub fn decode_as(
        &self,
        command: &'static Command,
    ) -> Result<Result<R::AnyResponse<'a>, Failure<'a, R>>, DecodeError> {
        self.decode_with(Some(command), command.id, |cursor| AnyMessage::decode_as(command, cursor))
    }

    #[inline(always)]
    pub(crate) fn decode_with<T>(
        &self,
        command: Option<&'static Command>,
        id: CommandId,
        decode: impl FnOnce(&mut Cursor<'a>) -> Result<T, DecodeError>,
    ) -> Result<Result<T, Failure<'a, R>>, DecodeError> {
        let foreign = || other_command::<R>(Direction::Reply).in_command(command);
        if self.is_notice() {
            return Err(foreign());
        }
        // A refusal is taken whatever command it names: a reader that could not read a request cannot name it.
        let payload = match self.outcome(command) {
            Ok(payload) => payload,
            Err(failure) => return Ok(Err(failure)),
        };
        if self.id.is_some_and(|named| named != id) {
            return Err(foreign());
        }
        cursor::<R>(payload, Direction::Reply).finish(decode).map(Ok).map_err(|error| error.in_command(command))
    }

    /// Whether the reader sent it unasked.
    #[inline(always)]
    pub fn is_notice(&self) -> bool {
        R::HAS_NOTICES && self.role == Role::Notice
    }

    /// Which of the spec's notices it is, if any.
    pub fn notice(&self) -> Option<&'static Command> {
        if self.is_notice() { special::notice_like(self) } else { None }
    }

    /// Decodes one kind of notice.
    pub fn decode_notice<N: Notice<Reader = R> + Decode<'a>>(&self) -> Result<N, DecodeError> {
        let decoded = if self.notice().is_some_and(|notice| notice.name == N::COMMAND.name) {
            cursor::<R>(self.payload, Direction::Reply).finish(N::decode)
        } else {
            Err(other_command::<R>(Direction::Reply))
        };
        decoded.map_err(|error| error.in_command(Some(N::COMMAND)))
    }

    /// Decodes whichever notice it is. One that the spec lacks is an [`Unknown`].
    pub fn decode_any_notice(&self) -> Result<R::AnyResponse<'a>, DecodeError> {
        if !self.is_notice() {
            return Err(other_command::<R>(Direction::Reply));
        }
        let Some(notice) = self.notice() else {
            let id = self.id.unwrap_or(CommandId { category: None, opcode: 0 });
            return Ok(Unknown { id, data: self.payload }.into());
        };
        let decoded =
            cursor::<R>(self.payload, Direction::Reply).finish(|cursor| AnyMessage::decode_as(notice, cursor));
        decoded.map_err(|error| error.in_command(Some(notice)))
    }

    /// The same as a notice.
    #[must_use]
    pub fn into_notice(self) -> Self {
        Self { role: Role::Notice, ..self }
    }

    /// Writes the whole frame to the start of `buffer`, and returns that part.
    pub fn encode_frame<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], EncodeError> {
        encode(Header::from_reader(self.role, self.envelope, self.id, self.status), &self.payload, buffer)
    }

    #[inline(always)]
    pub(super) fn without_payload(self) -> RawReply<'static, R> {
        RawReply { envelope: self.envelope, id: self.id, payload: &[], status: self.status, role: self.role }
    }

    #[inline(always)]
    fn is_marked_failure(&self) -> bool {
        self.role == Role::Failure && const { R::FRAME.marks_failures() }
    }

    fn take_leading_status(&mut self) -> Result<(), DecodeError> {
        let needed = R::STATUS_WIDTH.size();
        let Some(code) = R::STATUS_WIDTH.read(self.payload) else {
            let kind = DecodeErrorKind::TooShort { needed, left: self.payload.len() };
            return Err(cursor::<R>(self.payload, Direction::Reply).error(kind).in_field("status"));
        };
        self.status = R::status_from_code(code as u16);
        self.payload = self.payload.get(needed..).unwrap_or_default();
        Ok(())
    }
}

impl Role {
    /// The role of a reply with this status, when nothing else is known of it.
    #[inline(always)]
    pub(in crate::wire) fn of_reply<R: Reader>(status: R::Status) -> Self {
        let fails =
            if const { R::FRAME.has_status() } { !R::is_success(None, status) } else { R::WRAPPER == Some(status) };
        if const { R::FRAME.marks_failures() } && fails { Self::Failure } else { Self::Reply }
    }
}
