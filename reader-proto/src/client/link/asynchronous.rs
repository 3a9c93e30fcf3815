//! Links that yield while they wait.

#![allow(async_fn_in_trait, reason = "as in embedded-io-async: a future is Send if its link's is")]

use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;
use core::time::Duration;

use embedded_io_async::{Read, Write};

use super::embedded::{bytes_moved, link_error, read_error};
use super::{IoLink, LinkError, LinkErrorKind, Trace, Traced};

const PAUSE_AFTER_ERROR: Duration = Duration::from_millis(1);

/// The async twin of [`Link`](super::Link). Its futures may be dropped at any point.
pub trait AsyncLink {
    /// Sends all of `bytes`, or fails after `timeout`. Some of them may have left even so.
    async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError>;

    /// Returns as soon as there are bytes, with their number, or with 0 if none came within `timeout`.
    ///
    /// A `timeout` of zero asks for what has already come. The end of the stream is [`LinkErrorKind::Closed`].
    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError>;

    /// The time since some fixed moment. It never goes back, and a [`read`](Self::read) that waits moves it on.
    fn now(&self) -> Duration;

    /// Changes the speed of this end of the line.
    async fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        let _ = baud;
        Err(LinkErrorKind::Unsupported.into())
    }

    /// Closes the line and opens it again, as after an unplug. If that fails, it can be tried again.
    async fn reopen(&mut self) -> Result<(), LinkError> {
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

/// An executor's clock, for an [`IoLink`] over an `embedded-io-async` stream.
pub trait Timer {
    /// The time since some fixed moment. It never goes back.
    fn now(&self) -> Duration;

    /// Waits for this long.
    async fn sleep(&mut self, time: Duration);
}

/// The result of `work`, unless `limit` ends first. Work that is ready wins.
pub(super) async fn before<T>(limit: impl Future<Output = ()>, work: impl Future<Output = T>) -> Option<T> {
    let mut limit = pin!(limit);
    let mut work = pin!(work);
    poll_fn(|context| match work.as_mut().poll(context) {
        Poll::Ready(result) => Poll::Ready(Some(result)),
        Poll::Pending => limit.as_mut().poll(context).map(|()| None),
    })
    .await
}

/// The stream's `read` must lose no bytes when it is dropped, which is how a wait ends.
impl<S: Read + Write, T: Timer> AsyncLink for IoLink<S, T> {
    async fn write(&mut self, mut bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        let write = async {
            while !bytes.is_empty() {
                let count = bytes_moved(self.stream.write(bytes).await.map_err(link_error)?)?;
                bytes = bytes.get(count..).unwrap_or_default();
            }
            self.stream.flush().await.map_err(link_error)
        };
        before(self.clock.sleep(timeout), write).await.ok_or(LinkErrorKind::TimedOut)?
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        let limit = async {
            if !timeout.is_zero() {
                self.clock.sleep(timeout).await;
            }
        };
        let read = async { self.stream.read(buffer).await.map_err(read_error) };
        match before(limit, read).await {
            None => Ok(0),
            Some(Ok(count)) => bytes_moved(count),
            Some(Err(error)) => {
                // A UART that fails at once, again and again, must not starve the executor.
                self.clock.sleep(PAUSE_AFTER_ERROR).await;
                Err(error)
            }
        }
    }

    fn now(&self) -> Duration {
        self.clock.now()
    }
}

impl<L: AsyncLink> AsyncLink for &mut L {
    async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        L::write(self, bytes, timeout).await
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        L::read(self, buffer, timeout).await
    }

    fn now(&self) -> Duration {
        L::now(self)
    }

    async fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        L::set_baud(self, baud).await
    }

    async fn reopen(&mut self) -> Result<(), LinkError> {
        L::reopen(self).await
    }

    fn is_shared(&self) -> bool {
        L::is_shared(self)
    }

    fn trace(&mut self, event: Trace<'_>) {
        L::trace(self, event);
    }
}

impl<L: AsyncLink, F: FnMut(Trace<'_>)> AsyncLink for Traced<L, F> {
    async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        self.link.write(bytes, timeout).await
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        self.link.read(buffer, timeout).await
    }

    fn now(&self) -> Duration {
        self.link.now()
    }

    async fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        self.link.set_baud(baud).await
    }

    async fn reopen(&mut self) -> Result<(), LinkError> {
        self.link.reopen().await
    }

    fn is_shared(&self) -> bool {
        self.link.is_shared()
    }

    fn trace(&mut self, event: Trace<'_>) {
        (self.hook)(event);
        self.link.trace(event);
    }
}
