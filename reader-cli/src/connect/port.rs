//! What `--port` names, and how to open it.

use std::fmt;
use std::time::Duration;

use reader_proto::client::{Link, SerialLink, TcpLink, Traced};
use reader_proto::wire::{self, Reader};

use super::errors::cannot_open;
use super::simulator;
use crate::error::{Error, Result};
use crate::model::{Model, with_reader};
use crate::options::{Options, Parity};
use crate::output;

/// The least time that a TCP connection gets, however short the timeout for replies.
const CONNECT_TIMEOUT: Duration = Duration::from_secs(3);

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Port {
    Simulator,
    /// `HOST:PORT`.
    Tcp(String),
    Serial(String),
}

impl Port {
    pub(crate) fn of(options: &Options) -> Result<Self> {
        let Some(name) = options.port.as_deref().filter(|name| !name.is_empty()) else {
            let hint =
                "give --port or set READER_PORT; `reader-cli ports` lists them, and `--port sim` needs no reader";
            return Err(Error::usage("no port is given").with_hint(hint));
        };
        let has_port_number = |address: &str| {
            address.rsplit_once(':').is_some_and(|(host, number)| !host.is_empty() && number.parse::<u16>().is_ok())
        };
        let port = match name.split_once("://").map(|(scheme, address)| (scheme, address.trim_end_matches('/'))) {
            None if name == "sim" => return Ok(Self::Simulator),
            None => Self::Serial(name.to_owned()),
            Some((scheme, address)) if scheme.eq_ignore_ascii_case("tcp") && has_port_number(address) => {
                Self::Tcp(address.to_owned())
            }
            Some(_) => return Err(Error::usage(format_args!("--port: expected tcp://HOST:PORT, found `{name}`"))),
        };
        if !options.cards.is_empty() {
            // Whoever gives a card believes that no real one is at stake.
            return Err(Error::usage(format_args!("--card is for `--port sim` and for `sim`, but the port is {port}")));
        }
        Ok(port)
    }

    /// The reader, unless it takes a probe to know it.
    pub(crate) fn model(&self, options: &Options) -> Option<Model> {
        options.reader.or((*self == Self::Simulator).then_some(simulator::USUAL_MODEL))
    }

    /// Opens it with this reader's line settings, where the options give none.
    pub(super) fn open(&self, model: Model, options: &Options) -> Result<Box<dyn Link>> {
        let line = with_reader!(model, R => R::LINE);
        let parity = options.parity.map_or(line.parity, |parity| match parity {
            Parity::None => wire::Parity::None,
            Parity::Odd => wire::Parity::Odd,
            Parity::Even => wire::Parity::Even,
        });
        let failed = |error| cannot_open(self, &error);
        let link: Box<dyn Link> = match self {
            Self::Simulator => with_reader!(model, R => Box::new(simulator::build::<R>(options)?.real_time_link())),
            Self::Serial(path) => {
                Box::new(SerialLink::open(path, options.baud.unwrap_or(line.baud), parity).map_err(failed)?)
            }
            Self::Tcp(address) => {
                let timeout = options.timeout.unwrap_or_default().max(CONNECT_TIMEOUT);
                Box::new(TcpLink::connect(address.as_str(), timeout).map_err(failed)?)
            }
        };
        Ok(if options.trace { Box::new(Traced::new(link, |event| output::note(event))) } else { link })
    }
}

/// As `--port` takes it.
impl fmt::Display for Port {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Simulator => f.write_str("sim"),
            Self::Tcp(address) => write!(f, "tcp://{address}"),
            Self::Serial(path) => f.write_str(path),
        }
    }
}
