//! A serial server, such as ser2net in raw mode.

use std::io::{Read, Write};
use std::net::{Shutdown, SocketAddr, TcpStream, ToSocketAddrs};
use std::time::{Duration, Instant};
use std::vec::Vec;

use super::error::bytes_read;
use super::greeting::Greeting;
use super::{Link, LinkError, LinkErrorKind};

/// A socket takes a timeout of zero for none at all.
const SHORTEST_WAIT: Duration = Duration::from_millis(1);

/// A TCP connection to a serial server, such as ser2net in raw mode. The server sets the baud rate.
#[derive(Debug)]
pub struct TcpLink {
    stream: TcpStream,
    greeting: Greeting,
    addresses: Vec<SocketAddr>,
    connect_timeout: Duration,
    opened: Instant,
}

impl TcpLink {
    /// Connects to `HOST:PORT`, and waits at most `timeout` for each of the host's addresses.
    pub fn connect(address: impl ToSocketAddrs, timeout: Duration) -> Result<Self, LinkError> {
        let addresses =
            address.to_socket_addrs().map_err(|error| LinkError::with_detail(LinkErrorKind::Missing, error))?;
        let addresses: Vec<_> = addresses.collect();
        let stream = connect(&addresses, timeout)?;
        Ok(Self { stream, greeting: Greeting::default(), addresses, connect_timeout: timeout, opened: Instant::now() })
    }

    fn read_socket(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        if !timeout.is_zero() {
            self.stream.set_read_timeout(Some(timeout))?;
            return bytes_read(self.stream.read(buffer));
        }
        self.stream.set_nonblocking(true)?;
        let result = self.stream.read(buffer);
        self.stream.set_nonblocking(false)?;
        bytes_read(result)
    }
}

fn connect(addresses: &[SocketAddr], timeout: Duration) -> Result<TcpStream, LinkError> {
    let mut last_error = LinkErrorKind::Missing.into();
    for address in addresses {
        match TcpStream::connect_timeout(address, timeout.max(SHORTEST_WAIT)) {
            Ok(stream) => {
                stream.set_nodelay(true)?;
                return Ok(stream);
            }
            Err(error) => last_error = error.into(),
        }
    }
    Err(last_error)
}

impl Link for TcpLink {
    fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        self.stream.set_write_timeout(Some(timeout.max(SHORTEST_WAIT)))?;
        Ok(self.stream.write_all(bytes)?)
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        self.greeting.check()?;
        let count = self.read_socket(buffer, timeout)?;
        self.greeting.hear(&buffer[..count])?;
        Ok(count)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    fn reopen(&mut self) -> Result<(), LinkError> {
        // A serial server takes one client at a time. This fails only if the connection is gone already.
        let _ = self.stream.shutdown(Shutdown::Both);
        self.stream = connect(&self.addresses, self.connect_timeout)?;
        self.greeting = Greeting::default();
        Ok(())
    }

    fn is_shared(&self) -> bool {
        true
    }
}
