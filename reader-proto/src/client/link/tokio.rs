//! Tokio's streams and clock.

use std::io;
use std::net::SocketAddr;
use std::time::Duration;
use std::vec::Vec;

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};
use tokio::net::{TcpStream, ToSocketAddrs, lookup_host};
use tokio::time::{self, Instant};

use super::asynchronous::before;
use super::error::bytes_read;
use super::greeting::Greeting;
use super::{AsyncLink, LinkError, LinkErrorKind};

/// A TCP connection to a serial server, or any other Tokio stream. It runs on Tokio's clock.
#[derive(Debug)]
pub struct TokioLink<S = TcpStream> {
    stream: S,
    opened: Instant,
    /// `None` for a stream that was opened elsewhere.
    server: Option<Server<S>>,
}

#[derive(Debug)]
struct Server<S> {
    addresses: Vec<SocketAddr>,
    connect_timeout: Duration,
    greeting: Greeting,
    /// The identity. It lets code that is generic over `S` store a new connection.
    into_stream: fn(TcpStream) -> S,
}

impl TokioLink {
    /// Connects to a serial server at `HOST:PORT`, such as ser2net in raw mode, within `timeout`.
    pub async fn connect(address: impl ToSocketAddrs, timeout: Duration) -> Result<Self, LinkError> {
        let deadline = time::sleep(timeout);
        let open = async {
            let found = lookup_host(address).await;
            let addresses: Vec<_> =
                found.map_err(|error| LinkError::with_detail(LinkErrorKind::Missing, error))?.collect();
            let stream = connect(&addresses).await?;
            let server =
                Server { addresses, connect_timeout: timeout, greeting: Greeting::default(), into_stream: |tcp| tcp };
            Ok(Self { stream, opened: Instant::now(), server: Some(server) })
        };
        before(deadline, open).await.ok_or(LinkErrorKind::TimedOut)?
    }
}

async fn connect(addresses: &[SocketAddr]) -> Result<TcpStream, LinkError> {
    let stream = TcpStream::connect(addresses).await?;
    stream.set_nodelay(true)?;
    Ok(stream)
}

impl<S> TokioLink<S> {
    /// A link over an open stream. It cannot `reopen`, and is not [shared](AsyncLink::is_shared): for a serial
    /// server, use [`connect`](TokioLink::connect).
    pub fn new(stream: S) -> Self {
        Self { stream, opened: Instant::now(), server: None }
    }

    /// The stream, as for changing its baud rate, or for putting a new connection in its place.
    pub fn stream_mut(&mut self) -> &mut S {
        // What the old connection began with may no longer hold.
        if let Some(server) = &mut self.server {
            server.greeting = Greeting::default();
        }
        &mut self.stream
    }

    /// Gives the stream back.
    pub fn into_stream(self) -> S {
        self.stream
    }
}

/// The result of a read, unless nothing comes within `timeout`.
pub(super) async fn read_within(
    stream: &mut (impl AsyncRead + Unpin),
    buffer: &mut [u8],
    timeout: Duration,
) -> Option<io::Result<usize>> {
    let read = stream.read(buffer);
    if timeout.is_zero() {
        // Tokio learns of new bytes only between tasks, and its shortest sleep is a millisecond.
        before(tokio::task::yield_now(), read).await
    } else {
        time::timeout(timeout, read).await.ok()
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
        if let Some(server) = &self.server {
            server.greeting.check()?;
        }
        let count = read_within(&mut self.stream, buffer, timeout).await.map_or(Ok(0), bytes_read)?;
        if let Some(server) = &mut self.server {
            server.greeting.hear(&buffer[..count])?;
        }
        Ok(count)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    async fn reopen(&mut self) -> Result<(), LinkError> {
        let server = self.server.as_mut().ok_or(LinkErrorKind::Unsupported)?;
        // A serial server takes one client at a time. This fails only if the connection is gone already.
        let _ = self.stream.shutdown().await;
        let connected = time::timeout(server.connect_timeout, connect(&server.addresses)).await;
        self.stream = (server.into_stream)(connected.map_err(|_| LinkErrorKind::TimedOut)??);
        server.greeting = Greeting::default();
        Ok(())
    }

    fn is_shared(&self) -> bool {
        self.server.is_some()
    }
}
