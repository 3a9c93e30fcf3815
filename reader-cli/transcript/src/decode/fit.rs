//! How well a frame reads as a request, and as a reply.

use reader_proto::wire::{Frame, FrameError, Named, Reader};

use crate::{Body, Message, Subject};

/// From the worst to the best.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// Its size, its marker or its kind is not of this direction.
    Impossible,
    /// It has a status that the spec does not know.
    UnknownStatus,
    /// Its command is unknown, so that any payload would do.
    UnknownCommand,
    /// Its command is known, and the payload does not fit.
    Broken,
    /// It is a failure with bytes that the spec does not explain.
    Loose,
    Exact,
}

impl Fit {
    pub(super) fn as_request<R: Reader>(frame: Frame<'_, R>) -> Self {
        match frame.request() {
            Err(_) => Self::Impossible,
            Ok(raw) if raw.command().is_none() => Self::UnknownCommand,
            Ok(raw) if raw.decode_any().is_err() => Self::Broken,
            Ok(_) => Self::Exact,
        }
    }

    /// As a notice, or as the reply to `asked`.
    pub(super) fn as_reply<R: Reader>(frame: Frame<'_, R>, asked: Option<Subject>) -> Self {
        let Ok(raw) = frame.reply() else { return Self::Impossible };
        if raw.status.name().is_none() {
            return Self::UnknownStatus;
        }
        let Ok(message) = Message::reply(frame, asked) else { return Self::Broken };
        match &message.body {
            Body::Failure(failure) if !failure.extra.is_empty() => Self::Loose,
            Body::Response(_) if raw.id.is_some_and(|id| R::command(id).is_none()) => Self::UnknownCommand,
            Body::Notice(_) if message.command().is_none() => Self::UnknownCommand,
            _ => Self::Exact,
        }
    }
}

/// Whether the spec explains a frame in one direction or the other.
pub(super) fn makes_sense<R: Reader>(frame: Frame<'_, R>) -> bool {
    let is_known = |message: Message<'_, R>| {
        message.subject.is_none_or(|subject| subject.command.is_some())
            && message.status.is_none_or(|status| status.name().is_some())
    };
    Message::request(frame).is_ok_and(is_known) || Message::reply(frame, None).is_ok_and(is_known)
}

/// Whether `bytes` are exactly one frame that has a checksum and makes sense to this reader.
pub(super) fn is_message<R: Reader>(bytes: &[u8]) -> bool {
    R::FRAME.has_checksum() && Frame::<R>::parse_in(bytes, &mut scratch::<R>(bytes)).is_ok_and(makes_sense)
}

/// Checks that `bytes` are exactly one frame.
pub(super) fn check_frame<R: Reader>(bytes: &[u8]) -> Result<(), FrameError> {
    Frame::<R>::parse_in(bytes, &mut scratch::<R>(bytes)).map(drop)
}

/// Room to decode a frame that travels stuffed or as hex digits.
fn scratch<R: Reader>(bytes: &[u8]) -> Vec<u8> {
    vec![0; if R::FRAME.is_coded() { bytes.len() } else { 0 }]
}
