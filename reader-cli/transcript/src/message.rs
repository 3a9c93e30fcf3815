//! A frame with its meaning.

use reader_proto::wire::{Command, CommandId, DecodeError, Envelope, Failure, Frame, RawReply, RawRequest, Reader};

/// A frame with its meaning. It serializes as its JSON line.
#[derive(Debug)]
pub struct Message<'a, R: Reader> {
    /// The frame as it travels.
    pub frame: &'a [u8],
    /// Its address, sequence number and markers.
    pub envelope: Envelope<R>,
    /// `None` for a reply that names no command and follows no request.
    pub subject: Option<Subject>,
    /// `None` for a request, and for a notice that has the usual status.
    pub status: Option<R::Status>,
    /// What it says.
    pub body: Body<'a, R>,
    /// Whether it would make sense in the other direction too, and nothing says which is right.
    pub ambiguous: bool,
}

/// The command or notice that a message is about. The id alone would not do, since commands can share one.
#[derive(Debug, Clone, Copy)]
pub struct Subject {
    /// Its category and opcode.
    pub id: CommandId,
    /// `None` if the spec does not have it.
    pub command: Option<&'static Command>,
}

/// What a message says. It serializes as its fields.
#[derive(Debug)]
pub enum Body<'a, R: Reader> {
    /// What the host asks for.
    Request(R::AnyRequest<'a>),
    /// A success.
    Response(R::AnyResponse<'a>),
    /// What the reader sends unasked.
    Notice(R::AnyResponse<'a>),
    /// A success whose layout is not known.
    Data(&'a [u8]),
    /// A refusal.
    Failure(Failure<'a, R>),
}

impl Subject {
    /// What a request asks for.
    pub fn of_request<R: Reader>(request: &RawRequest<'_, R>) -> Self {
        Self { id: request.id, command: request.command() }
    }

    fn of_reply<R: Reader>(reply: &RawReply<'_, R>, asked: Option<Self>) -> Option<Self> {
        if reply.is_notice() {
            return reply.notice().map(Self::from).or(reply.id.map(|id| Self { id, command: None }));
        }
        let id = reply.id.or(asked.map(|asked| asked.id))?;
        Some(Self { id, command: reply.command(asked.and_then(|asked| asked.command)) })
    }
}

impl From<&'static Command> for Subject {
    fn from(command: &'static Command) -> Self {
        Self { id: command.id, command: Some(command) }
    }
}

impl<'a, R: Reader> Message<'a, R> {
    /// Reads a frame as a request.
    pub fn request(frame: Frame<'a, R>) -> Result<Self, DecodeError> {
        let raw = frame.request()?;
        Ok(Self {
            frame: frame.as_bytes(),
            envelope: raw.envelope,
            subject: Some(Subject::of_request(&raw)),
            status: None,
            body: Body::Request(raw.decode_any()?),
            ambiguous: false,
        })
    }

    /// A reply or a notice. `asked` is the command that a reply answers, unless it names one itself.
    pub fn reply(frame: Frame<'a, R>, asked: Option<Subject>) -> Result<Self, DecodeError> {
        let raw = frame.reply()?;
        let body = match Subject::of_reply(&raw, asked) {
            _ if raw.is_notice() => Body::Notice(raw.decode_any_notice()?),
            Some(Subject { command: Some(command), .. }) => {
                raw.decode_as(command)?.map_or_else(Body::Failure, Body::Response)
            }
            Some(Subject { id, command: None }) => raw.decode_any(id)?.map_or_else(Body::Failure, Body::Response),
            None => raw.outcome(None).map_or_else(Body::Failure, Body::Data),
        };
        Ok(Self::of_reader(frame, &raw, asked, body))
    }

    /// A reply with its payload left in bytes, for one that does not fit its layout.
    pub fn undecoded_reply(frame: Frame<'a, R>, asked: Option<Subject>) -> Result<Self, DecodeError> {
        let raw = frame.reply()?;
        Ok(Self::of_reader(frame, &raw, asked, Body::Data(raw.payload)))
    }

    fn of_reader(frame: Frame<'a, R>, raw: &RawReply<'a, R>, asked: Option<Subject>, body: Body<'a, R>) -> Self {
        let subject = Subject::of_reply(raw, asked);
        let command = subject.and_then(|subject| subject.command);
        let status = match &body {
            Body::Failure(failure) => Some(failure.status),
            Body::Notice(_) => Some(raw.status).filter(|&status| status != R::success(command)),
            _ if R::is_success(command, raw.status) => Some(raw.status),
            // The spec lets this command succeed on a failure's status.
            _ => Some(R::success(command)),
        };
        Self { frame: frame.as_bytes(), envelope: raw.envelope, subject, status, body, ambiguous: false }
    }

    /// Its command or notice, if the spec has it.
    pub fn command(&self) -> Option<&'static Command> {
        self.subject?.command
    }

    /// Whether it is a refusal.
    pub fn is_failure(&self) -> bool {
        matches!(self.body, Body::Failure(_))
    }

    /// `None` if such a frame has none.
    pub fn address(&self) -> Option<u16> {
        let is_request = matches!(self.body, Body::Request(_));
        let has_address = if is_request { R::FRAME.has_address() } else { R::FRAME.reply_has_address() };
        has_address.then(|| self.envelope.wide_address())
    }
}
