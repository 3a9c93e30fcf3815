//! From the global options to a client for whichever reader is there.

mod errors;
mod port;
mod probe;
pub(crate) mod simulator;

use std::hash::{BuildHasher, RandomState};

pub(crate) use port::Port;
pub(crate) use probe::probe;
use reader_proto::client::{self, Dialect, Link, Settings};
use reader_proto::wire::{Named, Reader};

use crate::error::Result;
use crate::model::Model;
use crate::options::{Echo, Options};

pub(crate) type Client<R> = client::Client<R, Box<dyn Link>>;

/// Evaluates an expression with a [`Client`] of the connection's reader, or returns the error of opening it:
/// `with_client!(Connection::find(options)?, client => run(&mut client))`.
macro_rules! with_client {
    ($connection:expr, $client:ident => $body:expr) => {{
        let connection: $crate::connect::Connection = $connection;
        $crate::model::with_reader!(connection.model, R => {
            let mut $client = connection.into_client::<R>()?;
            $body
        })
    }};
}
pub(crate) use with_client;

/// A port whose reader is known. It has been opened only if it had to be probed.
pub(crate) struct Connection {
    pub(crate) model: Model,
    port: Port,
    /// With what probing has found.
    options: Options,
    link: Option<Box<dyn Link>>,
}

impl Connection {
    pub(crate) fn find(options: &Options) -> Result<Self> {
        let (port, mut options) = (Port::of(options)?, options.clone());
        if let Some(model) = port.model(&options) {
            return Ok(Self { model, port, options, link: None });
        }
        let (found, link) = probe(&port, &options)?;
        options.markers = found.markers.map(str::to_owned);
        Ok(Self { model: found.model, port, options, link: Some(link) })
    }

    /// The same with the timeout of these options.
    pub(crate) fn with_timeout_of(mut self, options: &Options) -> Self {
        self.options.timeout = options.timeout;
        self
    }

    /// `R` is the reader of [`model`](Self::model).
    pub(crate) fn into_client<R: Dialect>(self) -> Result<Client<R>> {
        let settings = settings::<R>(&self.options)?;
        let link = match self.link {
            Some(link) => link,
            None => self.port.open(self.model, &self.options)?,
        };
        let mut client = Client::new(link).with_settings(settings);
        if self.port != Port::Simulator {
            // So that a late reply to an earlier run is not taken for this one's.
            client.set_next_sequence(RandomState::new().hash_one(()) as u8);
        }
        Ok(client)
    }
}

fn settings<R: Reader>(options: &Options) -> Result<Settings<R>> {
    let (usual, envelope) = (Settings::<R>::new(), options.envelope::<R>()?);
    let echo = match options.echo {
        Echo::Auto => client::Echo::Auto,
        Echo::On => client::Echo::On,
        Echo::Off => client::Echo::Off,
    };
    Ok(usual
        .with_address(envelope.address)
        .with_markers(envelope.markers)
        .with_timeout(options.timeout.unwrap_or(usual.timeout))
        .with_retries(options.retries.unwrap_or(usual.retries))
        .with_echo(echo))
}

/// The names of a reader's markers, the usual ones first.
fn marker_names<R: Reader>() -> Vec<&'static str> {
    R::Markers::ALL.iter().filter_map(|markers| markers.name()).collect()
}
