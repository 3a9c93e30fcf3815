//! A serial port.

use std::boxed::Box;
use std::string::String;
use std::time::{Duration, Instant};
use std::{fmt, io};

use serialport::{SerialPort, SerialPortBuilder};

use super::error::bytes_read;
use super::{Link, LinkError, LinkErrorKind};
use crate::wire::Parity;

/// Keeps a timeout within what every system takes. The client reads again if it has longer to wait.
const LONGEST_WAIT: Duration = Duration::from_secs(3600);

/// A serial port with eight data bits and one stop bit, held for this program alone. Opening it raises DTR.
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

/// How a port is opened, blocking or not.
pub(super) fn port_settings(path: &str, baud: u32, parity: Parity) -> SerialPortBuilder {
    let parity = match parity {
        Parity::None => serialport::Parity::None,
        Parity::Odd => serialport::Parity::Odd,
        Parity::Even => serialport::Parity::Even,
    };
    // Some adapters draw power from DTR, and some USB devices stay silent without it. Only Linux raises it unasked.
    serialport::new(path, baud).parity(parity).dtr_on_open(true)
}

/// `serialport` has one kind for a busy port and a missing one.
pub(super) fn open_error(path: &str, error: serialport::Error) -> LinkError {
    if error.kind != serialport::ErrorKind::NoDevice {
        return io::Error::from(error).into();
    }
    let exists = if cfg!(windows) {
        let ports = serialport::available_ports().unwrap_or_default();
        ports.iter().any(|port| port.port_name.eq_ignore_ascii_case(path))
    } else {
        std::path::Path::new(path).exists()
    };
    LinkError::with_detail(if exists { LinkErrorKind::Busy } else { LinkErrorKind::Missing }, error.into())
}

/// Each system has its own errors for an adapter that is pulled out, and an open port has no other reason to fail.
pub(super) fn unplugged(error: io::Error) -> io::Error {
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
        let port = port_settings(&self.path, self.baud, self.parity).open();
        self.port = Some(port.map_err(|error| open_error(&self.path, error))?);
        Ok(())
    }
}

impl fmt::Debug for SerialLink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SerialLink").field("path", &self.path).field("baud", &self.baud).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A pseudo-terminal has no DTR to look at.
    #[test]
    fn opening_raises_dtr() {
        let settings = port_settings("COM3", 9600, Parity::None);
        assert_eq!(settings, serialport::new("COM3", 9600).dtr_on_open(true));
    }
}
