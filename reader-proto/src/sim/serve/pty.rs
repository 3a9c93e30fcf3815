//! A simulator on a pseudo-terminal, which any serial program can open.

use core::time::Duration;
use std::{io, os::fd::OwnedFd, vec::Vec};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::{Errno, FdFlags};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{self, OptionalActions, QueueSelector};

use super::{Endpoint, Server, WRITE_TIMEOUT, pump};
use crate::sim::connection::Connection;
use crate::sim::{Model, Simulator};

impl<R: Model> Simulator<R> {
    /// Serves this reader on a new pseudo-terminal, to one client after another. Only on Unix.
    ///
    /// # Errors
    ///
    /// If the system has no pseudo-terminal to give.
    pub fn serve_pty(&self) -> io::Result<Server> {
        let master = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        rustix::io::fcntl_setfd(&master, FdFlags::CLOEXEC)?;
        pty::grantpt(&master)?;
        pty::unlockpt(&master)?;
        let path = pty::ptsname(&master, Vec::new())?.into_string().map_err(io::Error::other)?;
        let slave = rustix::fs::open(&path, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty())?;
        let mut settings = termios::tcgetattr(&slave)?;
        settings.make_raw();
        termios::tcsetattr(&slave, OptionalActions::Now, &settings)?;
        rustix::io::ioctl_fionbio(&master, true)?;

        let mut pty = Pty { master, slave };
        let connection = Connection::new(self.clone());
        Server::spawn(path, None, move |stop| {
            // The path must outlast an unplug, so the line only falls silent.
            pump(connection, &mut pty, stop, |connection| {
                connection.reconnect();
                true
            })
        })
    }
}

struct Pty {
    master: OwnedFd,
    /// Held open, or the master would hang up between two clients.
    slave: OwnedFd,
}

impl Pty {
    /// Says whether the master became ready.
    fn wait(&self, ready: PollFlags, timeout: Duration) -> io::Result<bool> {
        let timeout = Timespec::try_from(timeout).map_err(io::Error::other)?;
        match poll(&mut [PollFd::new(&self.master, ready)], Some(&timeout)) {
            Err(Errno::INTR) => Ok(true),
            count => Ok(count? > 0),
        }
    }
}

impl Endpoint for Pty {
    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<Option<usize>> {
        self.wait(PollFlags::IN, timeout)?;
        // A client's exclusive mode would outlast it, and shut out the next one.
        termios::ioctl_tiocnxcl(&self.slave)?;
        match rustix::io::read(&self.master, buffer) {
            Err(Errno::AGAIN | Errno::INTR) => Ok(Some(0)),
            count => Ok(Some(count?).filter(|count| *count > 0)),
        }
    }

    fn write(&mut self, mut bytes: &[u8]) -> io::Result<()> {
        while !bytes.is_empty() {
            match rustix::io::write(&self.master, bytes) {
                Err(Errno::AGAIN | Errno::INTR) if self.wait(PollFlags::OUT, WRITE_TIMEOUT)? => {}
                Err(Errno::AGAIN | Errno::INTR) => return Ok(termios::tcflush(&self.slave, QueueSelector::IFlush)?),
                count => bytes = &bytes[count?..],
            }
        }
        Ok(())
    }
}
