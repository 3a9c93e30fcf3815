//! A serial port.

use std::boxed::Box;
use std::string::String;
use std::time::{Duration, Instant};
use std::{fmt, io};

use serialport::SerialPort;

use super::error::bytes_read;
use super::{Link, LinkError, LinkErrorKind};
use crate::wire::Parity;

/// Keeps a timeout within what every system takes. The client reads again if it has longer to wait.
const LONGEST_WAIT: Duration = Duration::from_secs(3600);

/// A serial port with eight data bits and one stop bit, held for this program alone.
pub struct SerialLink {
    /// `None` after a failed `reopen`.
    port: Option<Box<dyn SerialPort>>,
    path: String,
    baud: u32,
    parity: Parity,
    opened: Instant,
}

impl SerialLink {
    /// Opens a port such as `/dev/ttyUSB0` or `COM3`. A reader's factory settings are in its
    /// [`LINE`](crate::wire::Reader::LINE).
    pub fn open(path: &str, baud: u32, parity: Parity) -> Result<Self, LinkError> {
        let mut link = Self { port: None, path: path.into(), baud, parity, opened: Instant::now() };
        link.reopen()?;
        Ok(link)
    }

    /// The speed of this end of the line.
    pub fn baud(&self) -> u32 {
        self.baud
    }

    fn port(&mut self, timeout: Duration) -> Result<&mut dyn SerialPort, LinkError> {
        let port = self.port.as_deref_mut().ok_or(LinkErrorKind::Closed)?;
        port.set_timeout(timeout.min(LONGEST_WAIT)).map_err(io::Error::from)?;
        Ok(port)
    }
}

/// `serialport` has one kind for a busy port and a missing one.
fn open_error(path: &str, error: serialport::Error) -> LinkError {
    if error.kind != serialport::ErrorKind::NoDevice {
        return io::Error::from(error).into();
    }
    let exists = match cfg!(windows) {
        true => serialport::available_ports()
            .is_ok_and(|ports| ports.iter().any(|port| port.port_name.eq_ignore_ascii_case(path))),
        false => std::path::Path::new(path).exists(),
    };
    LinkError::with_detail(if exists { LinkErrorKind::Busy } else { LinkErrorKind::Missing }, error.into())
}

/// Each system has its own errors for an adapter that is pulled out, and an open port has no other reason to fail.
fn unplugged(error: io::Error) -> io::Error {
    match error.kind() {
        io::ErrorKind::TimedOut | io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted => error,
        _ => io::Error::new(io::ErrorKind::BrokenPipe, error),
    }
}

impl Link for SerialLink {
    fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        Ok(self.port(timeout)?.write_all(bytes).map_err(unplugged)?)
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        bytes_read(self.port(timeout)?.read(buffer).map_err(unplugged))
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        if let Some(port) = &mut self.port {
            port.set_baud_rate(baud).map_err(io::Error::from)?;
        }
        self.baud = baud;
        Ok(())
    }

    fn reopen(&mut self) -> Result<(), LinkError> {
        // The old handle would keep the port busy, and make a replugged adapter take another name.
        self.port = None;
        let parity = match self.parity {
            Parity::None => serialport::Parity::None,
            Parity::Odd => serialport::Parity::Odd,
            Parity::Even => serialport::Parity::Even,
        };
        let port = serialport::new(&self.path, self.baud).parity(parity).open();
        self.port = Some(port.map_err(|error| open_error(&self.path, error))?);
        Ok(())
    }
}

impl fmt::Debug for SerialLink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SerialLink").field("path", &self.path).field("baud", &self.baud).finish_non_exhaustive()
    }
}
