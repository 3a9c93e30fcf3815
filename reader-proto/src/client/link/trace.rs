//! A view of every frame, in each direction.

use core::fmt;
use core::time::Duration;

use super::{Link, LinkError};
use crate::wire::Hex;

/// Bytes on the line, and what the client made of them. They include any keys that a request holds.
///
/// It prints as a line of a log that `reader-cli decode` reads.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trace<'a> {
    /// A frame from the client.
    Sent(&'a [u8]),
    /// A frame or a signal from a reader, whether or not it was awaited.
    Received(&'a [u8]),
    /// The line's echo of a frame from the client.
    Echo(&'a [u8]),
    /// Bytes that hold no frame.
    Noise(&'a [u8]),
}

impl fmt::Display for Trace<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mark, bytes) = match *self {
            Self::Sent(bytes) => (">", bytes),
            Self::Received(bytes) | Self::Noise(bytes) => ("<", bytes),
            Self::Echo(bytes) => ("# echo", bytes),
        };
        f.write_str(mark)?;
        bytes.iter().try_for_each(|&byte| write!(f, " {}", Hex(&[byte])))
    }
}

/// A link that shows each frame to a closure.
#[derive(Debug)]
pub struct Traced<L, F> {
    pub(super) link: L,
    pub(super) hook: F,
}

impl<L, F: FnMut(Trace<'_>)> Traced<L, F> {
    /// Calls `hook` for all that travels on `link`.
    pub fn new(link: L, hook: F) -> Self {
        Self { link, hook }
    }

    /// The link inside.
    pub fn get_mut(&mut self) -> &mut L {
        &mut self.link
    }
}

impl<L: Link, F: FnMut(Trace<'_>)> Link for Traced<L, F> {
    fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        self.link.write(bytes, timeout)
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        self.link.read(buffer, timeout)
    }

    fn now(&self) -> Duration {
        self.link.now()
    }

    fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        self.link.set_baud(baud)
    }

    fn reopen(&mut self) -> Result<(), LinkError> {
        self.link.reopen()
    }

    fn is_shared(&self) -> bool {
        self.link.is_shared()
    }

    fn trace(&mut self, event: Trace<'_>) {
        (self.hook)(event);
        self.link.trace(event);
    }
}
