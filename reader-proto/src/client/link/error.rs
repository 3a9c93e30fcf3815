//! Why a link cannot be opened or used.

use core::fmt;
#[cfg(feature = "std")]
use std::{io, sync::Arc};

/// Why a link cannot be opened or used. Two errors are equal if their kinds are.
#[derive(Debug, Clone)]
pub struct LinkError {
    kind: LinkErrorKind,
    #[cfg(feature = "std")]
    detail: Option<Arc<io::Error>>,
}

/// What a [`LinkError`] means to a user.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LinkErrorKind {
    /// There is no such port, or no server at that address.
    Missing,
    /// Another program has the port, or the serial server has another client.
    Busy,
    /// This user may not open the port.
    Forbidden,
    /// The adapter was unplugged, or the other end hung up.
    Closed,
    /// Connecting or writing took too long.
    TimedOut,
    /// This kind of link cannot do that.
    Unsupported,
    /// Anything else.
    Other,
    /// The serial server speaks telnet, which changes the byte `FF`. It must be set to raw mode.
    Telnet,
    /// A UART received a byte badly, or lost one. A client counts that as noise, and reads on.
    Noise,
}

impl LinkError {
    /// What it means to a user.
    pub fn kind(&self) -> LinkErrorKind {
        self.kind
    }

    /// Whether the host is there, but nothing listens on that TCP port. The kind is then
    /// [`Missing`](LinkErrorKind::Missing).
    #[cfg(feature = "std")]
    pub fn is_refused(&self) -> bool {
        self.detail.as_ref().is_some_and(|detail| detail.kind() == io::ErrorKind::ConnectionRefused)
    }

    #[cfg(feature = "std")]
    pub(super) fn with_detail(kind: LinkErrorKind, detail: io::Error) -> Self {
        Self { kind, detail: Some(Arc::new(detail)) }
    }
}

impl From<LinkErrorKind> for LinkError {
    fn from(kind: LinkErrorKind) -> Self {
        Self {
            kind,
            #[cfg(feature = "std")]
            detail: None,
        }
    }
}

#[cfg(feature = "std")]
impl From<io::Error> for LinkError {
    fn from(error: io::Error) -> Self {
        use io::ErrorKind as Io;
        let kind = match error.kind() {
            Io::NotFound | Io::ConnectionRefused | Io::HostUnreachable | Io::NetworkUnreachable => {
                LinkErrorKind::Missing
            }
            Io::ResourceBusy => LinkErrorKind::Busy,
            Io::PermissionDenied => LinkErrorKind::Forbidden,
            Io::BrokenPipe | Io::ConnectionReset | Io::ConnectionAborted | Io::NotConnected => LinkErrorKind::Closed,
            Io::UnexpectedEof | Io::WriteZero => LinkErrorKind::Closed,
            Io::TimedOut | Io::WouldBlock => LinkErrorKind::TimedOut,
            Io::Unsupported => LinkErrorKind::Unsupported,
            _ => LinkErrorKind::Other,
        };
        Self::with_detail(kind, error)
    }
}

impl PartialEq for LinkError {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

impl Eq for LinkError {}

impl fmt::Display for LinkError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[cfg(feature = "std")]
        if self.is_refused() {
            return f.write_str("the connection was refused");
        }
        f.write_str(match self.kind {
            LinkErrorKind::Missing => "the port was not found",
            LinkErrorKind::Busy => "the port is in use",
            LinkErrorKind::Forbidden => "access to the port is denied",
            LinkErrorKind::Closed => "the line was unplugged or closed",
            LinkErrorKind::TimedOut => "the link timed out",
            LinkErrorKind::Unsupported => "this kind of link cannot do that",
            LinkErrorKind::Other => "the link failed",
            LinkErrorKind::Telnet => "the server speaks telnet, which garbles frames",
            LinkErrorKind::Noise => "a byte was garbled or lost",
        })?;
        #[cfg(feature = "std")]
        if let Some(detail) = &self.detail {
            write!(f, ": {detail}")?;
        }
        Ok(())
    }
}

impl core::error::Error for LinkError {}

/// The result of a read from a `std` stream, as a [`Link`](super::Link) reports it.
#[cfg(feature = "std")]
pub(super) fn bytes_read(result: io::Result<usize>) -> Result<usize, LinkError> {
    use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
    match result {
        Ok(0) => Err(LinkErrorKind::Closed.into()),
        Err(error) if matches!(error.kind(), Interrupted | TimedOut | WouldBlock) => Ok(0),
        result => Ok(result?),
    }
}
