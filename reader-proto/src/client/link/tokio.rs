//! Tokio's streams and clock.

use std::io;
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};
use tokio::net::{TcpStream, ToSocketAddrs};
use tokio::time::{self, Instant};

use super::asynchronous::before;
use super::error::bytes_read;
use super::{AsyncLink, LinkError, LinkErrorKind};

/// Any Tokio stream, such as a TCP connection or a port of `tokio-serial`. It runs on Tokio's clock.
#[derive(Debug)]
pub struct TokioLink<S = TcpStream> {
    stream: S,
    opened: Instant,
}

impl TokioLink {
    /// Connects to a serial server at `HOST:PORT`, such as ser2net in raw mode, within `timeout`.
    pub async fn connect(address: impl ToSocketAddrs, timeout: Duration) -> Result<Self, LinkError> {
        let stream = time::timeout(timeout, TcpStream::connect(address)).await.map_err(io::Error::from)??;
        stream.set_nodelay(true)?;
        Ok(Self::new(stream))
    }
}

impl<S> TokioLink<S> {
    /// A link over an open stream.
    pub fn new(stream: S) -> Self {
        Self { stream, opened: Instant::now() }
    }

    /// The stream, as for changing its baud rate, or for putting a new connection in its place.
    pub fn stream_mut(&mut self) -> &mut S {
        &mut self.stream
    }

    /// Gives the stream back.
    pub fn into_stream(self) -> S {
        self.stream
    }
}

impl<S: AsyncRead + AsyncWrite + Unpin> AsyncLink for TokioLink<S> {
    async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        let write = async {
            self.stream.write_all(bytes).await?;
            self.stream.flush().await
        };
        Ok(time::timeout(timeout, write).await.map_err(|_| LinkErrorKind::TimedOut)??)
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        let read = self.stream.read(buffer);
        let result = match timeout.is_zero() {
            // Tokio learns of new bytes only between tasks, and its shortest sleep is a millisecond.
            true => before(tokio::task::yield_now(), read).await,
            false => time::timeout(timeout, read).await.ok(),
        };
        result.map_or(Ok(0), bytes_read)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }
}
