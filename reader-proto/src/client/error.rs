//! The ways in which an exchange fails.

use core::fmt;

use super::LinkError;
use crate::wire::{DecodeError, EncodeError, Failure, Hex, Reader};

/// Why a request has no response.
///
/// After any error but [`OutcomeUnknown`](Self::OutcomeUnknown), it is known what became of a command that changes
/// something: it was never sent, or the reader refused it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error<R: Reader> {
    /// The reader answered, and said no.
    Refused(Refusal<R>),
    /// The link failed.
    Link(LinkError),
    /// No reply came in time.
    NoReply(Silence),
    /// A reply came, but does not fit the command's layout.
    Decode(BadReply),
    /// The request cannot be sent. Nothing was.
    Invalid(Invalid),
    /// A command that changes something may have reached the reader, and no valid reply came. Find out what happened
    /// before you send it again.
    OutcomeUnknown(Cause),
    /// So many notices came and found no room before anybody asked for them. The later ones are still there.
    NoticesLost(usize),
}

/// Why no valid reply came.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// The link failed.
    Link(LinkError),
    /// No reply came in time.
    NoReply(Silence),
    /// A reply came, but does not fit the command's layout.
    Decode(BadReply),
    /// A command that changes a card's state, such as a halt or a select, had no reply and was sent again. That was
    /// refused, which it also is if the first try worked.
    RefusedOnResend {
        /// The code of the refusal's status.
        status: u16,
    },
}

/// Why a request cannot be sent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Invalid {
    /// A value is out of range, or the frame is too large.
    Encode(EncodeError),
    /// The command changes something, so the reader must not repeat it.
    NotRepeatable,
    /// This reader has no silent requests, no continuous mode, or no notices.
    Unsupported,
    /// A further reply was asked for, but the last request was of another command.
    OtherRequest,
}

/// A reader's refusal. It prints as its meaning.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal<R: Reader> {
    /// The reason.
    pub status: R::Status,
    /// What the next byte says, where the spec gives it a meaning.
    pub detail: Option<R::Detail>,
    extra: Kept,
    frame: Kept,
}

/// A whole frame whose payload does not fit the command's layout.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct BadReply {
    /// What was expected, and where.
    pub error: DecodeError,
    frame: Kept,
}

/// What came instead of a reply. It tells a dead line from a wrong baud rate or address.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Silence {
    /// Bytes that held no frame.
    pub noise: usize,
    /// Frames from another reader, or about another request.
    pub other_frames: usize,
    /// Whether the line echoed what was sent.
    pub echoed: bool,
    /// Whether something began as the awaited reply would, and stopped.
    pub cut_short: bool,
}

/// Bytes that outlive the client's buffer.
#[derive(Clone, PartialEq, Eq)]
struct Kept {
    #[cfg(feature = "std")]
    #[allow(clippy::box_collection, reason = "a thin pointer keeps every error small")]
    bytes: std::boxed::Box<std::vec::Vec<u8>>,
    #[cfg(not(feature = "std"))]
    bytes: [u8; 40],
    #[cfg(not(feature = "std"))]
    size: u8,
}

#[cfg(feature = "std")]
impl Kept {
    fn new(bytes: &[u8]) -> Self {
        Self { bytes: bytes.to_vec().into() }
    }

    fn get(&self) -> &[u8] {
        &self.bytes
    }
}

#[cfg(not(feature = "std"))]
impl Kept {
    fn new(source: &[u8]) -> Self {
        let mut bytes = [0; _];
        bytes.iter_mut().zip(source).for_each(|(target, byte)| *target = *byte);
        Self { bytes, size: source.len().min(bytes.len()) as u8 }
    }

    fn get(&self) -> &[u8] {
        self.bytes.get(..self.size.into()).unwrap_or_default()
    }
}

impl fmt::Debug for Kept {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}]", Hex(self.get()))
    }
}

impl<R: Reader> Error<R> {
    /// The reader's status, if it refused.
    pub fn status(&self) -> Option<R::Status> {
        match self {
            Self::Refused(refusal) => Some(refusal.status),
            _ => None,
        }
    }

    /// The link's error, also when it made an outcome unknown.
    pub fn link_error(&self) -> Option<&LinkError> {
        match self {
            Self::Link(error) | Self::OutcomeUnknown(Cause::Link(error)) => Some(error),
            _ => None,
        }
    }

    pub(super) fn new(cause: Cause, may_have_acted: bool) -> Self {
        match cause {
            cause if may_have_acted => Self::OutcomeUnknown(cause),
            Cause::Link(error) => Self::Link(error),
            Cause::NoReply(silence) => Self::NoReply(silence),
            Cause::Decode(reply) => Self::Decode(reply),
            Cause::RefusedOnResend { .. } => Self::OutcomeUnknown(cause),
        }
    }
}

impl<R: Reader> Refusal<R> {
    pub(super) fn new(failure: Failure<'_, R>, frame: &[u8]) -> Self {
        let Failure { status, detail, extra, .. } = failure;
        Self { status, detail, extra: Kept::new(extra), frame: Kept::new(frame) }
    }

    /// Any bytes after the status and the detail. Without the `std` feature, at most 40.
    pub fn extra(&self) -> &[u8] {
        self.extra.get()
    }

    /// The frame as it came. Without the `std` feature, at most its first 40 bytes.
    pub fn frame(&self) -> &[u8] {
        self.frame.get()
    }
}

impl BadReply {
    pub(super) fn new(error: DecodeError, frame: &[u8]) -> Self {
        Self { error, frame: Kept::new(frame) }
    }

    /// The frame as it came. Without the `std` feature, at most its first 40 bytes;
    /// [`last_frame`](super::Client::last_frame) has them all.
    pub fn frame(&self) -> &[u8] {
        self.frame.get()
    }
}

impl<R: Reader> From<LinkError> for Error<R> {
    fn from(error: LinkError) -> Self {
        Self::Link(error)
    }
}

impl<R: Reader> From<EncodeError> for Error<R> {
    fn from(error: EncodeError) -> Self {
        Self::Invalid(Invalid::Encode(error))
    }
}

impl<R: Reader> fmt::Display for Error<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(refusal) => refusal.fmt(f),
            Self::Link(error) => error.fmt(f),
            Self::NoReply(silence) => silence.fmt(f),
            Self::Decode(reply) => reply.fmt(f),
            Self::Invalid(invalid) => invalid.fmt(f),
            Self::OutcomeUnknown(cause) => {
                write!(f, "the command may or may not have been carried out: {cause}")?;
                match cause {
                    Cause::RefusedOnResend { status } => write!(f, " ({})", R::status_from_code(*status)),
                    _ => Ok(()),
                }
            }
            Self::NoticesLost(count) => write!(f, "the client's buffer was full, and lost {count} of the notices"),
        }
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Link(error) => error.fmt(f),
            Self::NoReply(silence) => silence.fmt(f),
            Self::Decode(reply) => reply.fmt(f),
            Self::RefusedOnResend { .. } => f.write_str("its reply was lost, and a second try was refused"),
        }
    }
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Encode(error) => error.fmt(f),
            Self::NotRepeatable => f.write_str("the command changes something, so the reader must not repeat it"),
            Self::Unsupported => f.write_str("this reader cannot take a request in that way"),
            Self::OtherRequest => f.write_str("the last request was of another command"),
        }
    }
}

impl<R: Reader> fmt::Display for Refusal<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Failure::<R> { status: self.status, detail: self.detail, extra: self.extra(), wrapped: false }.fmt(f)
    }
}

impl fmt::Display for BadReply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the reply {} does not decode: {}", Hex(self.frame()), self.error)
    }
}

impl fmt::Display for Silence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("no reply from the reader")?;
        let mut joint = ", only";
        for (count, noun, rest) in
            [(self.noise, "byte", "of noise"), (self.other_frames, "frame", "about something else")]
        {
            if count > 0 {
                write!(f, "{joint} {count} {noun}{} {rest}", if count == 1 { "" } else { "s" })?;
                joint = " and";
            }
        }
        if self.echoed {
            write!(f, "{joint} the echo of the request")?;
        }
        Ok(())
    }
}

impl<R: Reader> core::error::Error for Error<R> {}
impl<R: Reader> core::error::Error for Refusal<R> {}
impl core::error::Error for Cause {}
impl core::error::Error for Invalid {}
impl core::error::Error for BadReply {}
impl core::error::Error for Silence {}
