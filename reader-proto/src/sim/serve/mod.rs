//! A simulator for other processes.

#[cfg(unix)]
mod pty;
mod tcp;

use core::sync::atomic::{AtomicBool, Ordering};
use core::time::Duration;
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::{io, net::SocketAddr, string::String, time::Instant};

use super::Model;
use super::connection::{Connection, LONGEST_WAIT};

/// How long a client may leave its replies unread before they are thrown away.
const WRITE_TIMEOUT: Duration = Duration::from_secs(2);

/// A simulator that is being served on a pseudo-terminal or on TCP, until this is dropped.
#[derive(Debug)]
#[must_use = "the server stops when it is dropped"]
pub struct Server {
    port: String,
    address: Option<SocketAddr>,
    stop: Stop,
    thread: Option<JoinHandle<io::Result<()>>>,
}

#[derive(Debug, Clone, Default)]
struct Stop(Arc<AtomicBool>);

impl Stop {
    fn is_set(&self) -> bool {
        self.0.load(Ordering::Acquire)
    }
}

impl Server {
    fn spawn(
        port: String,
        address: Option<SocketAddr>,
        serve: impl FnOnce(&Stop) -> io::Result<()> + Send + 'static,
    ) -> io::Result<Self> {
        let stop = Stop::default();
        let signal = stop.clone();
        let thread = thread::Builder::new().name("simulator".into()).spawn(move || serve(&signal))?;
        Ok(Self { port, address, stop, thread: Some(thread) })
    }

    /// Where clients find it: the path of the pseudo-terminal, or `tcp://HOST:PORT`.
    pub fn port(&self) -> &str {
        &self.port
    }

    /// The address that it listens on; `None` for a pseudo-terminal.
    pub fn local_addr(&self) -> Option<SocketAddr> {
        self.address
    }

    /// Whether it is still serving. It ends on its own only after an error, which [`stop`](Self::stop) returns.
    pub fn is_running(&self) -> bool {
        self.thread.as_ref().is_some_and(|thread| !thread.is_finished())
    }

    /// Disconnects its clients and waits for it to end, as dropping it does.
    ///
    /// # Errors
    ///
    /// If it had ended with an error, or a hook panicked.
    pub fn stop(mut self) -> io::Result<()> {
        self.end()
    }

    fn end(&mut self) -> io::Result<()> {
        let Some(thread) = self.thread.take() else { return Ok(()) };
        self.stop.0.store(true, Ordering::Release);
        if let Some(address) = self.address
            && let Err(error) = tcp::wake(address)
            && error.kind() != io::ErrorKind::ConnectionRefused
            && error.kind() != io::ErrorKind::ConnectionReset
        {
            return Err(error);
        }
        thread.join().unwrap_or_else(|_| Err(hook_panicked()))
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.end();
    }
}

fn hook_panicked() -> io::Error {
    io::Error::other("a hook of the simulator panicked")
}

/// The server's end of a line.
trait Endpoint {
    /// Waits up to `timeout` for bytes, and returns how many came; `None` once no more can come.
    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<Option<usize>>;

    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;
}

/// Moves bytes both ways until the client leaves, the server stops, or `is_open` says no.
fn pump<R: Model>(
    mut connection: Connection<R>,
    endpoint: &mut impl Endpoint,
    stop: &Stop,
    is_open: impl Fn(&mut Connection<R>) -> bool,
) -> io::Result<()> {
    let start = Instant::now();
    let buffer = &mut [0; 4096];
    while !stop.is_set() && is_open(&mut connection) {
        let count = connection.receive(buffer, start.elapsed());
        if count > 0 {
            endpoint.write(&buffer[..count])?;
        }
        let wait = connection.next_event().map_or(LONGEST_WAIT, |next| next.saturating_sub(start.elapsed()));
        match endpoint.read(buffer, wait.min(LONGEST_WAIT))? {
            None => return endpoint.write(&connection.finish()),
            Some(count @ 1..) if is_open(&mut connection) => connection.send(&buffer[..count], start.elapsed()),
            Some(_) => {}
        }
    }
    Ok(())
}
