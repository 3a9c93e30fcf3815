//! An async line to a simulator in the same process.

use core::future::poll_fn;
use core::task::Poll;
use core::time::Duration;

use super::{Model, SimLink, Simulator};
use crate::client::{AsyncClient, AsyncLink, Link, LinkError};

/// The async twin of [`SimLink`]. Each read and write yields once, so a future can be dropped there.
#[derive(Debug)]
pub struct AsyncSimLink<R: Model>(SimLink<R>);

impl<R: Model> Simulator<R> {
    /// An async client on a new [`async_link`](Self::async_link), set to this reader's address and markers.
    pub fn async_client(&self) -> AsyncClient<R, AsyncSimLink<R>> {
        AsyncClient::new(self.async_link()).with_settings(self.client_settings())
    }

    /// An async link for any executor, with a clock of its own that jumps ahead instead of waiting.
    pub fn async_link(&self) -> AsyncSimLink<R> {
        AsyncSimLink(self.link())
    }

    /// A link on which timeouts, delays and streams take as long as they say. It sleeps on Tokio's timer.
    #[cfg(feature = "tokio")]
    pub fn tokio_link(&self) -> AsyncSimLink<R> {
        AsyncSimLink(self.real_time_link())
    }
}

impl<R: Model> AsyncSimLink<R> {
    /// The same line with one more reader on it; see [`SimLink::with_reader`].
    #[must_use]
    pub fn with_reader(self, simulator: &Simulator<R>) -> Self {
        Self(self.0.with_reader(simulator))
    }
}

impl<R: Model> AsyncLink for AsyncSimLink<R> {
    async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        yield_once().await;
        self.0.write(bytes, timeout)
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        yield_once().await;
        #[cfg(feature = "tokio")]
        {
            let deadline = self.0.now().saturating_add(timeout);
            while let Some(wait) = self.0.real_wait(deadline) {
                let count = self.0.read(buffer, Duration::ZERO)?;
                if count > 0 || self.0.now() >= deadline {
                    return Ok(count);
                }
                tokio::time::sleep(wait).await;
            }
        }
        self.0.read(buffer, timeout)
    }

    fn now(&self) -> Duration {
        self.0.now()
    }

    async fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        self.0.set_baud(baud)
    }

    async fn reopen(&mut self) -> Result<(), LinkError> {
        self.0.reopen()
    }
}

async fn yield_once() {
    let mut has_yielded = false;
    poll_fn(|context| {
        if has_yielded {
            return Poll::Ready(());
        }
        has_yielded = true;
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
