//! What carries the bytes, and tells the time.

#[cfg(feature = "async")]
mod asynchronous;
#[cfg(feature = "embedded-io")]
mod embedded;
mod error;
#[cfg(feature = "std")]
mod greeting;
#[cfg(feature = "serial")]
mod serial;
#[cfg(feature = "std")]
mod tcp;
#[cfg(feature = "tokio")]
mod tokio;
#[cfg(feature = "tokio-serial")]
mod tokio_serial;
mod trace;

use core::time::Duration;

#[cfg(feature = "tokio")]
pub use self::tokio::TokioLink;
#[cfg(feature = "tokio-serial")]
pub use self::tokio_serial::TokioSerialLink;
#[cfg(feature = "async")]
pub use asynchronous::{AsyncLink, Timer};
#[cfg(feature = "embedded-io")]
pub use embedded::{Clock, IoLink};
pub use error::{LinkError, LinkErrorKind};
#[cfg(feature = "serial")]
pub use serial::SerialLink;
#[cfg(feature = "std")]
pub use tcp::TcpLink;
pub use trace::{Trace, Traced};

/// A line to one or more readers, with its clock.
pub trait Link {
    /// Sends all of `bytes`, or fails after `timeout`. Some of them may have left even so.
    fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError>;

    /// Returns as soon as there are bytes, with their number, or with 0 if none came within `timeout`.
    ///
    /// A `timeout` of zero asks for what has already come. The end of the stream is [`LinkErrorKind::Closed`].
    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError>;

    /// The time since some fixed moment. It never goes back, and a [`read`](Self::read) that waits moves it on.
    fn now(&self) -> Duration;

    /// Changes the speed of this end of the line.
    fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        let _ = baud;
        Err(LinkErrorKind::Unsupported.into())
    }

    /// Closes the line and opens it again, as after an unplug. If that fails, it can be tried again.
    fn reopen(&mut self) -> Result<(), LinkError> {
        Err(LinkErrorKind::Unsupported.into())
    }

    /// Whether the line outlasts this link, as behind a serial server, so that a reply to its last user may still come.
    /// A client then gets in step before its first request, and after each `reopen`.
    fn is_shared(&self) -> bool {
        false
    }

    /// Is told what the client made of the bytes. [`Traced`] hands that to a closure.
    fn trace(&mut self, event: Trace<'_>) {
        let _ = event;
    }
}

macro_rules! forward_link {
    ($pointer:ty) => {
        impl<L: Link + ?Sized> Link for $pointer {
            fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
                L::write(self, bytes, timeout)
            }

            fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
                L::read(self, buffer, timeout)
            }

            fn now(&self) -> Duration {
                L::now(self)
            }

            fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
                L::set_baud(self, baud)
            }

            fn reopen(&mut self) -> Result<(), LinkError> {
                L::reopen(self)
            }

            fn is_shared(&self) -> bool {
                L::is_shared(self)
            }

            fn trace(&mut self, event: Trace<'_>) {
                L::trace(self, event);
            }
        }
    };
}

forward_link!(&mut L);
#[cfg(feature = "std")]
forward_link!(std::boxed::Box<L>);
