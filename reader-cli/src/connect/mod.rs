//! From the global options to a reader. The library does the work; this adds `--card`, and what to try after an error.

mod errors;
pub(crate) mod simulator;

use reader_proto::connect::{Connection, Detected, Model, OpenOptions, Port};
use reader_proto::{AnyError, AnyReader};

use crate::error::{Error, Result};
use crate::options::Options;
use crate::program;

impl Options {
    /// Opens the reader for a card job.
    pub(crate) fn card_reader(&self) -> Result<AnyReader> {
        // No port is asked for, or probed, if that could not help.
        let candidates = program::candidates(self.reader);
        if !candidates.iter().any(|model| model.has_card_jobs()) {
            return Err(AnyError::NoCardJobs(candidates[0]).into());
        }
        Ok(self.connect()?.try_into()?)
    }

    /// Finds out which reader is at the port, and gives a simulated one its cards.
    pub(crate) fn connect(&self) -> Result<Connection> {
        let port = self.port()?;
        let connection = Connection::find(&port, &program::models(), &self.open_options_at(&port))?;
        if let Some(simulator) = connection.simulator() {
            simulator::fill(simulator.as_ref(), connection.model(), self)?;
        }
        Ok(connection)
    }

    /// Probes the port, even if the reader is named.
    pub(crate) fn detect(&self, port: &Port) -> Result<Detected> {
        let (connection, detected) = Connection::detect(port, &program::models(), &self.open_options_at(port))?;
        if let Some(simulator) = connection.simulator() {
            simulator::fill(simulator.as_ref(), detected.model, self)?;
        }
        Ok(detected)
    }

    /// The reader at the port, unless it takes a probe to know it.
    pub(crate) fn known_model(&self) -> Result<Option<Model>> {
        let port = self.port()?;
        Ok(Connection::known_model(&port, &program::models(), &self.open_options_at(&port))?)
    }

    pub(crate) fn port(&self) -> Result<Port> {
        let Some(name) = self.port.as_deref().filter(|name| !name.is_empty()) else {
            return Err(Error::usage("no port is given").with_hint(format_args!(
                "give --port or set READER_PORT; `{} ports` lists them, and `--port sim` needs no reader",
                program::name()
            )));
        };
        let port = name.parse().map_err(|error| Error::usage(format_args!("--port: {error}")))?;
        if port != Port::Simulator && !self.cards.is_empty() {
            // Whoever gives a card believes that no real one is at stake.
            return Err(Error::usage(format_args!("--card is for `--port sim` and for `sim`, but the port is {port}")));
        }
        Ok(port)
    }

    fn open_options_at(&self, port: &Port) -> OpenOptions {
        let mut options = self.open_options();
        if *port == Port::Simulator {
            options.reader.get_or_insert_with(|| program::usual_model().name().to_owned());
        }
        options
    }
}
