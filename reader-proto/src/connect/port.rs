//! The kinds of port, and how to open a real one.

use core::fmt;
use core::str::FromStr;
use std::borrow::ToOwned;
use std::boxed::Box;
use std::string::String;

use super::{AnyError, OpenOptions};
use crate::client::{Link, LinkError, TcpLink, Traced};
use crate::wire::Line;

/// The link to any kind of [`Port`].
pub type AnyLink = Box<dyn Link + Send>;

/// Where a reader is. It parses from, and prints as, what `reader-cli --port` takes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Port {
    /// `sim`: a simulator in this process. It needs the feature `sim`.
    Simulator,
    /// `tcp://HOST:PORT`: a serial server. This holds `HOST:PORT`.
    Tcp(String),
    /// A name such as `/dev/ttyUSB0` or `COM3`. It needs the feature `serial`.
    Serial(String),
}

impl Port {
    /// Opens a real port. `line` has the reader's factory settings, for where the options give none.
    #[cfg_attr(not(feature = "serial"), allow(unused_variables))]
    pub(super) fn open(&self, line: Line, options: &OpenOptions) -> Result<AnyLink, AnyError> {
        let opened = match self {
            Self::Tcp(address) => TcpLink::connect(address.as_str(), options.connect_timeout()).map(boxed),
            #[cfg(feature = "serial")]
            Self::Serial(path) => {
                let baud = options.baud.unwrap_or(line.baud);
                let parity = options.parity.unwrap_or(line.parity);
                crate::client::SerialLink::open(path, baud, parity).map(boxed)
            }
            #[cfg(not(feature = "serial"))]
            Self::Serial(_) => return Err(AnyError::MissingFeature("serial")),
            Self::Simulator => return Err(AnyError::MissingFeature("sim")),
        };
        let link = opened.map_err(|error| self.cannot_open(error))?;
        Ok(traced(link, options))
    }

    pub(super) fn cannot_open(&self, source: LinkError) -> AnyError {
        AnyError::CannotOpen { port: Box::new(self.clone()), source }
    }
}

fn boxed(link: impl Link + Send + 'static) -> AnyLink {
    Box::new(link)
}

/// The same link, with the options' trace hook if they have one.
pub(super) fn traced(link: AnyLink, options: &OpenOptions) -> AnyLink {
    match options.trace.clone() {
        Some(hook) => boxed(Traced::new(link, move |event| hook.call(event))),
        None => link,
    }
}

impl FromStr for Port {
    type Err = AnyError;

    fn from_str(name: &str) -> Result<Self, AnyError> {
        match name.split_once("://") {
            None if name == "sim" => Ok(Self::Simulator),
            None if !name.is_empty() => Ok(Self::Serial(name.to_owned())),
            Some((scheme, address)) if scheme.eq_ignore_ascii_case("tcp") => {
                let address = address.trim_end_matches('/');
                if !has_host_and_port(address) {
                    return Err(AnyError::BadPort(name.to_owned()));
                }
                Ok(Self::Tcp(address.to_owned()))
            }
            _ => Err(AnyError::BadPort(name.to_owned())),
        }
    }
}

fn has_host_and_port(address: &str) -> bool {
    address.rsplit_once(':').is_some_and(|(host, number)| !host.is_empty() && number.parse::<u16>().is_ok())
}

impl fmt::Display for Port {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Simulator => f.write_str("sim"),
            Self::Tcp(address) => write!(f, "tcp://{address}"),
            Self::Serial(path) => f.write_str(path),
        }
    }
}
