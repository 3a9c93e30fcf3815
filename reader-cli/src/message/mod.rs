//! A frame with its meaning: printed as JSON or text, and built again from that JSON.

mod draft;
mod json;
mod lines;
mod text;

pub(crate) use draft::{Draft, Scratch};
pub(crate) use lines::JsonLines;
use reader_proto::wire::{CommandId, DecodeError, Direction, Envelope, Failure, Frame, Reader};

use crate::error::Result;
use crate::output::Output;

pub(crate) struct Message<'a, R: Reader> {
    pub(crate) frame: &'a [u8],
    pub(crate) envelope: Envelope<R>,
    /// `None` for a reply that names no command and follows no request.
    pub(crate) id: Option<CommandId>,
    pub(crate) body: Body<'a, R>,
    /// Whether it would make sense in the other direction too, and nothing says which is right.
    pub(crate) ambiguous: bool,
}

pub(crate) enum Body<'a, R: Reader> {
    Request(R::AnyRequest<'a>),
    Response(R::AnyResponse<'a>),
    /// A success, when nothing says to which command.
    Data(&'a [u8]),
    Failure(Failure<'a, R>),
}

impl<'a, R: Reader> Message<'a, R> {
    pub(crate) fn request(frame: Frame<'a, R>) -> Result<Self, DecodeError> {
        let raw = frame.request()?;
        let body = Body::Request(raw.decode_any()?);
        Ok(Self { frame: frame.as_bytes(), envelope: raw.envelope, id: Some(raw.id), body, ambiguous: false })
    }

    /// `asked` is the command that it answers, unless it names one itself.
    pub(crate) fn reply(frame: Frame<'a, R>, asked: Option<CommandId>) -> Result<Self, DecodeError> {
        let raw = frame.reply()?;
        let id = raw.id.or(asked);
        let body = match id {
            Some(id) => raw.decode_any(id)?.map_or_else(Body::Failure, Body::Response),
            None => raw.outcome(None).map_or_else(Body::Failure, Body::Data),
        };
        Ok(Self { frame: frame.as_bytes(), envelope: raw.envelope, id, body, ambiguous: false })
    }

    pub(crate) fn direction(&self) -> Direction {
        if matches!(self.body, Body::Request(_)) { Direction::Request } else { Direction::Reply }
    }

    /// `None` for a request.
    pub(crate) fn status(&self) -> Option<R::Status> {
        match &self.body {
            Body::Request(_) => None,
            Body::Response(_) | Body::Data(_) => Some(R::SUCCESS),
            Body::Failure(failure) => Some(failure.status),
        }
    }

    pub(crate) fn is_failure(&self) -> bool {
        matches!(self.body, Body::Failure(_))
    }

    /// Prints all that there is to say about it.
    pub(crate) fn print(&self, output: &mut Output) -> Result<()> {
        if output.is_json() {
            return output.json(self);
        }
        self.print_heading(output)?;
        self.print_fields("  ", output)
    }
}
