//! The link to any kind of port, under Tokio.

use core::fmt;
use core::time::Duration;

use super::options::TraceHook;
use super::{AnyError, OpenOptions, Port};
use crate::client::{AsyncLink, LinkError, TokioLink, Trace};
use crate::wire::Line;

/// The async link to any kind of [`Port`].
pub struct AsyncAnyLink {
    kind: Kind,
    trace: Option<TraceHook>,
}

enum Kind {
    Tcp(TokioLink),
    #[cfg(feature = "tokio-serial")]
    Serial(crate::client::TokioSerialLink),
    #[cfg(feature = "sim")]
    Simulator(simulated::Polled),
}

/// Evaluates an expression with the link inside a [`Kind`].
macro_rules! on_link {
    ($kind:expr, $link:ident => $body:expr) => {
        match $kind {
            Kind::Tcp($link) => $body,
            #[cfg(feature = "tokio-serial")]
            Kind::Serial($link) => $body,
            #[cfg(feature = "sim")]
            Kind::Simulator($link) => $body,
        }
    };
}

impl AsyncAnyLink {
    /// Opens a real port. `line` has the reader's factory settings, for where the options give none.
    #[cfg_attr(not(feature = "tokio-serial"), allow(unused_variables))]
    pub(super) async fn open(port: &Port, line: Line, options: &OpenOptions) -> Result<Self, AnyError> {
        let opened = match port {
            Port::Tcp(address) => TokioLink::connect(address.as_str(), options.connect_timeout()).await.map(Kind::Tcp),
            #[cfg(feature = "tokio-serial")]
            Port::Serial(path) => {
                let baud = options.baud.unwrap_or(line.baud);
                let parity = options.parity.unwrap_or(line.parity);
                crate::client::TokioSerialLink::open(path, baud, parity).map(Kind::Serial)
            }
            #[cfg(not(feature = "tokio-serial"))]
            Port::Serial(_) => return Err(AnyError::MissingFeature("tokio-serial")),
            Port::Simulator => return Err(AnyError::MissingFeature("sim")),
        };
        let kind = opened.map_err(|error| port.cannot_open(error))?;
        Ok(Self { kind, trace: options.trace.clone() })
    }

    #[cfg(feature = "sim")]
    pub(super) fn simulated(link: super::AnyLink, options: &OpenOptions) -> Self {
        Self { kind: Kind::Simulator(simulated::Polled(link)), trace: options.trace.clone() }
    }
}

impl AsyncLink for AsyncAnyLink {
    async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        on_link!(&mut self.kind, link => link.write(bytes, timeout).await)
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        on_link!(&mut self.kind, link => link.read(buffer, timeout).await)
    }

    fn now(&self) -> Duration {
        on_link!(&self.kind, link => link.now())
    }

    async fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        on_link!(&mut self.kind, link => link.set_baud(baud).await)
    }

    async fn reopen(&mut self) -> Result<(), LinkError> {
        on_link!(&mut self.kind, link => link.reopen().await)
    }

    fn is_shared(&self) -> bool {
        on_link!(&self.kind, link => link.is_shared())
    }

    fn trace(&mut self, event: Trace<'_>) {
        if let Some(hook) = &self.trace {
            hook.call(event);
        }
    }
}

impl fmt::Debug for AsyncAnyLink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AsyncAnyLink").finish_non_exhaustive()
    }
}

#[cfg(feature = "sim")]
mod simulated {
    use core::time::Duration;

    use crate::client::{AsyncLink, LinkError};
    use crate::connect::AnyLink;

    const POLL_INTERVAL: Duration = Duration::from_millis(2);

    /// The blocking link to a simulator of any model. Only its reads can wait, so they are polled.
    pub(super) struct Polled(pub(super) AnyLink);

    impl AsyncLink for Polled {
        async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
            // The simulator answers at once, so a loop of jobs would never let another task run.
            tokio::task::yield_now().await;
            self.0.write(bytes, timeout)
        }

        async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
            let deadline = self.now().saturating_add(timeout);
            loop {
                let count = self.0.read(buffer, Duration::ZERO)?;
                if count > 0 || self.now() >= deadline {
                    return Ok(count);
                }
                tokio::time::sleep(POLL_INTERVAL).await;
            }
        }

        fn now(&self) -> Duration {
            self.0.now()
        }

        async fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
            self.0.set_baud(baud)
        }

        async fn reopen(&mut self) -> Result<(), LinkError> {
            self.0.reopen()
        }
    }
}
