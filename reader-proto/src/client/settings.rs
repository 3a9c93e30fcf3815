//! What a user can choose about an exchange.

use core::time::Duration;

use crate::wire::Reader;

/// How a client talks to its reader. Any of it may change between two requests.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings<R: Reader> {
    /// The reader that requests go to; of a [wide address](Self::wide_address), the low byte. The default is the
    /// address that every reader obeys, which is 0 for the DL990 and the RD220.
    pub address: u8,
    /// The markers of requests. Replies may have any of the reader's markers.
    pub markers: R::Markers,
    /// The deadline for one request and its whole reply. The default is one second.
    pub timeout: Duration,
    /// How often a command whose effect is `read` is sent again. The default is 2.
    pub retries: u8,
    /// The silence after which an unfinished frame is taken for noise, unless it begins like the awaited reply. The
    /// default is 50 ms.
    pub idle_gap: Duration,
    /// Whether the line echoes what is sent.
    pub echo: Echo,
    address_high: u8,
}

/// Whether the line echoes what is sent, as many two-wire RS485 adapters do.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Echo {
    /// The client finds out.
    #[default]
    Auto,
    /// It does.
    On,
    /// It does not.
    Off,
}

impl<R: Reader> Default for Settings<R> {
    fn default() -> Self {
        Self::new()
    }
}

impl<R: Reader> Settings<R> {
    /// The defaults.
    pub fn new() -> Self {
        let [address_high, address] = const { R::FRAME.broadcast() }.to_be_bytes();
        Self {
            address,
            address_high,
            markers: R::Markers::default(),
            timeout: Duration::from_secs(1),
            retries: 2,
            idle_gap: Duration::from_millis(50),
            echo: Echo::Auto,
        }
    }

    /// The same with this address.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        self.with_wide_address(address.into())
    }

    /// The same with an address of one byte or two.
    #[must_use]
    pub fn with_wide_address(mut self, address: u16) -> Self {
        self.set_wide_address(address);
        self
    }

    /// The address, whether it has one byte or two.
    pub fn wide_address(&self) -> u16 {
        u16::from_be_bytes([self.address_high, self.address])
    }

    pub(super) fn set_wide_address(&mut self, address: u16) {
        [self.address_high, self.address] = address.to_be_bytes();
    }

    /// The same with these markers.
    #[must_use]
    pub fn with_markers(self, markers: R::Markers) -> Self {
        Self { markers, ..self }
    }

    /// The same with this timeout.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// The same with this many retries.
    #[must_use]
    pub fn with_retries(self, retries: u8) -> Self {
        Self { retries, ..self }
    }

    /// The same with this idle gap.
    #[must_use]
    pub fn with_idle_gap(self, idle_gap: Duration) -> Self {
        Self { idle_gap, ..self }
    }

    /// The same with this knowledge of the echo.
    #[must_use]
    pub fn with_echo(self, echo: Echo) -> Self {
        Self { echo, ..self }
    }
}
