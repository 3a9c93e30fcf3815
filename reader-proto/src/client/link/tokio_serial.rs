//! A serial port under Tokio.

use std::io;
use std::string::String;
use std::time::Duration;

use tokio::io::AsyncWriteExt;
use tokio::time::{self, Instant};
use tokio_serial::{SerialPort, SerialStream};

use super::error::bytes_read;
use super::serial::{open_error, port_settings, unplugged};
use super::tokio::read_within;
use super::{AsyncLink, LinkError, LinkErrorKind};
use crate::wire::Parity;

/// The async twin of [`SerialLink`](super::SerialLink), on the crate `tokio-serial`.
#[derive(Debug)]
pub struct TokioSerialLink {
    /// `None` after a failed `reopen`.
    port: Option<SerialStream>,
    path: String,
    baud: u32,
    parity: Parity,
    opened: Instant,
}

impl TokioSerialLink {
    /// Opens a port such as `/dev/ttyUSB0` or `COM3`. A reader's factory settings are in its
    /// [`LINE`](crate::wire::Reader::LINE).
    ///
    /// # Panics
    ///
    /// Outside a Tokio runtime that has I/O enabled.
    pub fn open(path: &str, baud: u32, parity: Parity) -> Result<Self, LinkError> {
        let mut link = Self { port: None, path: path.into(), baud, parity, opened: Instant::now() };
        link.open_port()?;
        Ok(link)
    }

    /// The speed of this end of the line.
    pub fn baud(&self) -> u32 {
        self.baud
    }

    fn open_port(&mut self) -> Result<(), LinkError> {
        // The old handle would keep the port busy, and make a replugged adapter take another name.
        self.port = None;
        let port = SerialStream::open(&port_settings(&self.path, self.baud, self.parity));
        self.port = Some(port.map_err(|error| open_error(&self.path, error))?);
        Ok(())
    }

    fn port(&mut self) -> Result<&mut SerialStream, LinkError> {
        Ok(self.port.as_mut().ok_or(LinkErrorKind::Closed)?)
    }
}

impl AsyncLink for TokioSerialLink {
    async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        // There is no flush, which would block the thread until the last byte has left.
        let written = time::timeout(timeout, self.port()?.write_all(bytes)).await;
        Ok(written.map_err(|_| LinkErrorKind::TimedOut)?.map_err(unplugged)?)
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        match read_within(self.port()?, buffer, timeout).await {
            Some(result) => bytes_read(result.map_err(unplugged)),
            None => Ok(0),
        }
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    async fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        if let Some(port) = &mut self.port {
            port.set_baud_rate(baud).map_err(io::Error::from)?;
        }
        self.baud = baud;
        Ok(())
    }

    async fn reopen(&mut self) -> Result<(), LinkError> {
        self.open_port()
    }
}
