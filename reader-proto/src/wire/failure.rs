//! A reader's refusal.

use core::fmt;

use super::codec::{Encode, Writer};
use super::frame::{self, Header, Role};
use super::{CommandId, EncodeError, Envelope, FailureDetail, Reader, special};

/// A reply that says no, with all that came with it. It prints as its meaning.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure<'a, R: Reader> {
    /// The reason. If the reader wraps its failures, this is the code inside.
    pub status: R::Status,
    /// What the next byte says, where the spec gives it a meaning.
    pub detail: Option<R::Detail>,
    /// Any further bytes.
    pub extra: &'a [u8],
    /// Whether the status travels inside [`Reader::WRAPPER`].
    pub wrapped: bool,
}

impl<'a, R: Reader> Failure<'a, R> {
    /// A failure as the reader usually sends it.
    pub fn new(status: R::Status) -> Self {
        Self { status, detail: None, extra: &[], wrapped: R::WRAPPER.is_some_and(|wrapper| wrapper != status) }
    }

    /// The same with a detail.
    #[must_use]
    pub fn with_detail(self, detail: R::Detail) -> Self {
        Self { detail: Some(detail), ..self }
    }

    /// The same with further bytes.
    #[must_use]
    pub fn with_extra(self, extra: &'a [u8]) -> Self {
        Self { extra, ..self }
    }

    #[inline]
    pub(super) fn decode(status: R::Status, command: Option<CommandId>, payload: &'a [u8]) -> Self {
        let (status, wrapped, rest) = match (R::STATUS_WIDTH.read(payload), payload.get(R::STATUS_WIDTH.size()..)) {
            (Some(code), Some(rest)) if R::WRAPPER == Some(status) => (R::status_from_code(code as u16), true, rest),
            _ => (status, false, payload),
        };
        let detail = rest.first().and_then(|&code| R::detail(status, command, code));
        let extra = rest.get(usize::from(detail.is_some())..).unwrap_or_default();
        Self { status, detail, extra, wrapped }
    }

    /// Writes the whole frame to the start of `buffer`, and returns that part.
    ///
    /// `command` is the one that failed. It is needed only if the reader's replies name their command.
    pub fn encode_frame<'b>(
        &self,
        command: Option<CommandId>,
        envelope: Envelope<R>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], EncodeError> {
        // A frame with no place for a status can carry one only in its data.
        let has_place = const { R::FRAME.has_status() } || special::has_leading_status::<R>(command);
        let wrapped = self.wrapped || (!has_place && R::WRAPPER != Some(self.status));
        let status = R::WRAPPER.filter(|_| wrapped).unwrap_or(self.status);
        let header = Header::from_reader(Role::of_reply::<R>(status), envelope, command, status);
        frame::encode(header, &Self { wrapped, ..*self }, buffer)
    }
}

impl<R: Reader> Encode for Failure<'_, R> {
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        if self.wrapped && R::WRAPPER.is_some() {
            let mut code = [0; 2];
            R::STATUS_WIDTH.write(R::status_code(self.status).into(), &mut code);
            writer.write("status", &code.get(..R::STATUS_WIDTH.size()).unwrap_or_default())?;
        }
        if let Some(detail) = self.detail {
            writer.write("detail", &detail.code())?;
        }
        writer.write("extra", &self.extra)
    }
}

impl<R: Reader> fmt::Display for Failure<'_, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.detail {
            Some(detail) => write!(f, "{}: {detail}", self.status),
            None => write!(f, "{}", self.status),
        }
    }
}

impl<R: Reader> core::error::Error for Failure<'_, R> {}
