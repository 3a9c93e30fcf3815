//! A simulator on TCP, like a reader behind a serial server.

use core::time::Duration;
use std::io::{self, ErrorKind, Read, Write};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener, TcpStream, ToSocketAddrs};
use std::thread::{self, ScopedJoinHandle};
use std::{format, vec::Vec};

use super::{Endpoint, Server, Stop, WRITE_TIMEOUT, hook_panicked, pump};
use crate::sim::connection::{Connection, LONGEST_WAIT};
use crate::sim::{Model, Simulator};

const MOST_CLIENTS: usize = 64;

impl<R: Model> Simulator<R> {
    /// Serves this reader on a free TCP port that only this machine can reach.
    ///
    /// # Errors
    ///
    /// If there is no such port.
    pub fn serve_loopback(&self) -> io::Result<Server> {
        self.serve_tcp((Ipv4Addr::LOCALHOST, 0))
    }

    /// Serves this reader at an address, to up to 64 clients at a time. Port 0 picks a free port.
    ///
    /// Anyone who can reach the address can use the reader.
    ///
    /// # Errors
    ///
    /// If the address cannot be listened on.
    pub fn serve_tcp(&self, address: impl ToSocketAddrs) -> io::Result<Server> {
        let listener = TcpListener::bind(address)?;
        let address = listener.local_addr()?;
        let simulator = self.clone();
        Server::spawn(format!("tcp://{}", reachable(address)), Some(address), move |stop| {
            accept(&listener, &simulator, stop)
        })
    }
}

fn accept<R: Model>(listener: &TcpListener, simulator: &Simulator<R>, stop: &Stop) -> io::Result<()> {
    thread::scope(|scope| {
        let mut clients: Vec<ScopedJoinHandle<'_, _>> = Vec::new();
        let mut panics = 0;
        for stream in listener.incoming().take_while(|_| !stop.is_set()) {
            panics += clients.extract_if(.., |it| it.is_finished()).filter_map(|it| it.join().err()).count();
            match stream {
                // A client's own errors end only its connection.
                Ok(stream) if clients.len() < MOST_CLIENTS => {
                    clients.extend(thread::Builder::new().spawn_scoped(scope, move || talk(stream, simulator, stop)));
                }
                Ok(_) => {}
                // Such as too many open files, which passes.
                Err(_) => thread::sleep(LONGEST_WAIT),
            }
        }
        panics += clients.into_iter().filter_map(|client| client.join().err()).count();
        if panics == 0 { Ok(()) } else { Err(hook_panicked()) }
    })
}

fn talk<R: Model>(mut stream: TcpStream, simulator: &Simulator<R>, stop: &Stop) -> io::Result<()> {
    stream.set_nodelay(true)?;
    stream.set_write_timeout(Some(WRITE_TIMEOUT))?;
    pump(Connection::new(simulator.clone()), &mut stream, stop, |connection| connection.is_powered())
}

/// Ends the listener's wait for a client.
pub(super) fn wake(address: SocketAddr) -> io::Result<()> {
    TcpStream::connect_timeout(&reachable(address), WRITE_TIMEOUT).map(drop)
}

/// The address at which this machine reaches a listener.
fn reachable(listener: SocketAddr) -> SocketAddr {
    match listener.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => (Ipv4Addr::LOCALHOST, listener.port()).into(),
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => (Ipv6Addr::LOCALHOST, listener.port()).into(),
        _ => listener,
    }
}

impl Endpoint for TcpStream {
    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<Option<usize>> {
        // A socket takes no timeout of zero.
        self.set_read_timeout(Some(timeout.max(Duration::from_micros(1))))?;
        match Read::read(self, buffer) {
            Ok(count) => Ok((count > 0).then_some(count)),
            Err(error) => match error.kind() {
                ErrorKind::WouldBlock | ErrorKind::TimedOut | ErrorKind::Interrupted => Ok(Some(0)),
                _ => Err(error),
            },
        }
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.write_all(bytes)
    }
}
