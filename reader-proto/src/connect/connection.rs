//! A port whose reader is known.

use core::fmt;
use core::hash::BuildHasher;
use std::boxed::Box;
use std::hash::RandomState;
#[cfg(feature = "sim")]
use std::sync::Arc;

use super::probe::{self, Detected};
use super::{AnyError, AnyLink, Model, OpenOptions, Port};
use crate::client::{Client, Dialect};
#[cfg(feature = "sim")]
use crate::sim::AnySimulator;

/// A port whose reader is known, ready to become a client. It has been opened only if it had to be probed.
///
/// ```
/// # #[cfg(all(feature = "sim", feature = "rd220"))] {
/// use reader_proto::connect::{Connection, Model, OpenOptions};
/// use reader_proto::rd220::{Rd220, config::GetVersionRequest};
///
/// let connection = Connection::find(&"sim".parse()?, &[Model::of::<Rd220>()], &OpenOptions::default())?;
/// let mut client = connection.into_client::<Rd220>()?;
/// client.send(&GetVersionRequest)?;
/// # }
/// # Ok::<(), reader_proto::AnyError>(())
/// ```
pub struct Connection {
    model: Model,
    port: Port,
    /// With what a probe has found.
    options: OpenOptions,
    link: Option<AnyLink>,
    #[cfg(feature = "sim")]
    simulator: Option<Arc<dyn AnySimulator>>,
}

impl Connection {
    /// Finds out which of `models` is at `port`, and probes only if [`known_model`](Self::known_model) cannot tell.
    pub fn find(port: &Port, models: &[Model], options: &OpenOptions) -> Result<Self, AnyError> {
        match Self::known_model(port, models, options)? {
            Some(model) => Self::new(model, port, options.clone()),
            None => Self::detect(port, models, options).map(|(connection, _)| connection),
        }
    }

    /// The reader, unless it takes a probe to know it: it is named, it is the only one, or it is simulated.
    pub fn known_model(port: &Port, models: &[Model], options: &OpenOptions) -> Result<Option<Model>, AnyError> {
        let candidates = options.candidates(models)?;
        let is_known = options.reader.is_some() || models.len() == 1 || *port == Port::Simulator;
        Ok(candidates.first().copied().filter(|_| is_known))
    }

    /// Probes with each reader, baud rate and set of markers that the options leave open.
    pub fn detect(port: &Port, models: &[Model], options: &OpenOptions) -> Result<(Self, Detected), AnyError> {
        let candidates = options.candidates(models)?;
        if let [only] = candidates[..]
            && !only.has_probe()
        {
            return Err(AnyError::NoProbe(only));
        }
        let mut last: Option<Self> = None;
        for attempt in probe::attempts(port, &candidates, options) {
            let guess = attempt.guess;
            let mut connection = Self::new(guess.model, port, options.clone())?;
            // A link of no further use is closed here, before the port is opened again.
            connection.link = last.take().filter(|last| last.can_carry(guess.model)).and_then(|last| last.link);
            let mut link = connection.take_link()?;

            // An adapter need not have every speed.
            let has_speed = guess.baud.is_none_or(|baud| link.set_baud(baud).is_ok());
            let mut address = None;
            if has_speed {
                for round in &attempt.rounds {
                    address = guess.model.ask(link.as_mut(), round)?;
                    if address.is_none() {
                        break;
                    }
                }
            }
            connection.link = Some(link);
            if let Some(address) = address {
                connection.options = guess.options(options);
                return Ok((connection, guess.answered_from(address)));
            }
            last = Some(connection);
        }
        Err(AnyError::NoReader(port.clone()))
    }

    /// The reader.
    pub fn model(&self) -> Model {
        self.model
    }

    /// The port.
    pub fn port(&self) -> &Port {
        &self.port
    }

    /// The simulator, if the port is `sim`.
    #[cfg(feature = "sim")]
    pub fn simulator(&self) -> Option<Arc<dyn AnySimulator>> {
        self.simulator.clone()
    }

    /// Opens the port, unless a probe has, for a client of `R`, which must be the [`model`](Self::model).
    ///
    /// The client is boxed, since its buffers would fill a small stack.
    pub fn into_client<R: Dialect>(mut self) -> Result<Box<Client<R, AnyLink>>, AnyError> {
        if !self.model.is::<R>() {
            return Err(AnyError::OtherReader { expected: Model::of::<R>(), found: self.model });
        }
        let settings = self.options.settings()?;
        let mut client = Box::new(Client::new(self.take_link()?));
        *client.settings_mut() = settings;
        if let Some(sequence) = first_sequence(&self.port) {
            client.set_next_sequence(sequence);
        }
        Ok(client)
    }

    pub(super) fn new(model: Model, port: &Port, options: OpenOptions) -> Result<Self, AnyError> {
        Ok(Self {
            #[cfg(feature = "sim")]
            simulator: if *port == Port::Simulator { Some(model.simulator(&options)?) } else { None },
            model,
            port: port.clone(),
            options,
            link: None,
        })
    }

    /// The link, which is opened now unless it is open.
    pub(super) fn take_link(&mut self) -> Result<AnyLink, AnyError> {
        if let Some(link) = self.link.take() {
            return Ok(link);
        }
        #[cfg(feature = "sim")]
        if let Some(simulator) = &self.simulator {
            return Ok(super::port::traced(simulator.real_time_link(), &self.options));
        }
        self.port.open(self.model.line(), &self.options)
    }

    /// Whether its link would do for another model too. A serial port's parity is set only when it is opened.
    fn can_carry(&self, other: Model) -> bool {
        match self.port {
            Port::Tcp(_) => true,
            Port::Serial(_) => self.options.parity.is_some() || self.model.line().parity == other.line().parity,
            Port::Simulator => false,
        }
    }
}

/// A random sequence number for a real port, so that a late reply to an earlier run is not taken for this one's.
pub(super) fn first_sequence(port: &Port) -> Option<u8> {
    let [random, ..] = RandomState::new().hash_one(()).to_le_bytes();
    (*port != Port::Simulator).then_some(random)
}

impl fmt::Debug for Connection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Connection").field("model", &self.model).field("port", &self.port).finish_non_exhaustive()
    }
}
