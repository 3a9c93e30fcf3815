//! Any `embedded-io` stream, such as a microcontroller's UART.

use core::time::Duration;

use embedded_io::{ErrorKind, Read, ReadReady, Write};

use super::{Link, LinkError, LinkErrorKind};
use crate::client::time::{Moment, millis};

/// The time since some fixed moment, which `embedded-io` does not tell. Any `Fn() -> Duration` is one.
pub trait Clock {
    /// The time. It never goes back.
    fn now(&self) -> Duration;

    /// Is called between two looks at a quiet line. It may sleep for a moment, or until an interrupt.
    fn pause(&mut self) {
        core::hint::spin_loop();
    }
}

impl<F: Fn() -> Duration> Clock for F {
    fn now(&self) -> Duration {
        self()
    }
}

/// An `embedded-io` stream with a [`Clock`], or an `embedded-io-async` stream with a `Timer`.
///
/// The stream must keep the bytes that come while nobody reads, as a buffered UART does. A blocking write lasts as
/// long as the stream takes, since `embedded-io` has no timeouts.
///
/// A read error of the kind `Other`, `InvalidData` or `Interrupted` is [noise](LinkErrorKind::Noise).
#[derive(Debug)]
pub struct IoLink<S, C> {
    pub(super) stream: S,
    pub(super) clock: C,
}

impl<S, C> IoLink<S, C> {
    /// Joins a stream and its source of time.
    pub fn new(stream: S, clock: C) -> Self {
        Self { stream, clock }
    }

    /// The stream, as for changing its baud rate.
    pub fn stream_mut(&mut self) -> &mut S {
        &mut self.stream
    }

    /// Gives both back.
    pub fn into_parts(self) -> (S, C) {
        (self.stream, self.clock)
    }
}

pub(super) fn link_error(error: impl embedded_io::Error) -> LinkError {
    LinkError::from(match error.kind() {
        ErrorKind::BrokenPipe | ErrorKind::ConnectionReset | ErrorKind::ConnectionAborted => LinkErrorKind::Closed,
        ErrorKind::NotConnected | ErrorKind::WriteZero => LinkErrorKind::Closed,
        ErrorKind::TimedOut => LinkErrorKind::TimedOut,
        _ => LinkErrorKind::Other,
    })
}

/// HALs report a UART's framing, parity and overrun errors with these kinds, and the UART works on after them.
pub(super) fn read_error(error: impl embedded_io::Error) -> LinkError {
    match error.kind() {
        ErrorKind::Other | ErrorKind::InvalidData | ErrorKind::Interrupted => LinkErrorKind::Noise.into(),
        _ => link_error(error),
    }
}

/// The result of a read or a write, in which 0 is the end of the stream.
pub(super) fn bytes_moved(count: usize) -> Result<usize, LinkError> {
    if count == 0 { Err(LinkErrorKind::Closed.into()) } else { Ok(count) }
}

impl<S: Read + ReadReady + Write, C: Clock> Link for IoLink<S, C> {
    fn write(&mut self, mut bytes: &[u8], _: Duration) -> Result<(), LinkError> {
        // The stream's own `write_all` can panic.
        while !bytes.is_empty() {
            let count = bytes_moved(self.stream.write(bytes).map_err(link_error)?)?;
            bytes = bytes.get(count..).unwrap_or_default();
        }
        self.stream.flush().map_err(link_error)
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        let start = Moment::at(self.clock.now());
        while !self.stream.read_ready().map_err(read_error)? {
            if Moment::at(self.clock.now()).since(start) >= millis(timeout) {
                return Ok(0);
            }
            self.clock.pause();
        }
        bytes_moved(self.stream.read(buffer).map_err(read_error)?)
    }

    fn now(&self) -> Duration {
        self.clock.now()
    }
}
