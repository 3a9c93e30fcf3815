//! One type for whichever reader is there.

use core::any::Any;
use std::borrow::ToOwned;
use std::boxed::Box;
#[cfg(feature = "sim")]
use std::sync::Arc;

use super::{AnyError, AnyLink, Connection, Model, OpenOptions, Port};
use crate::client::{Client, Dialect};
#[cfg(feature = "sim")]
use crate::sim::AnySimulator;

/// Whichever reader is at a port. It does every job of [`CardReader`](crate::card::CardReader).
///
/// ```
/// # #[cfg(feature = "sim")] {
/// use reader_proto::AnyReader;
/// use reader_proto::card::CardReader;
///
/// // Or "/dev/ttyUSB0", "COM3" or "tcp://host:4001", which are probed unless a reader is named.
/// let mut reader = AnyReader::open("sim", None)?;
/// if let Some(simulator) = reader.simulator() {
///     simulator.insert("ntag213".parse()?);
/// }
/// for card in reader.scan()?.iter() {
///     println!("the {} sees {card}", reader.model());
/// }
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct AnyReader {
    pub(crate) client: AnyClient,
    model: Model,
    port: Port,
    #[cfg(feature = "sim")]
    simulator: Option<Arc<dyn AnySimulator>>,
}

/// The client of a reader that has card jobs.
#[derive(Debug)]
pub(crate) enum AnyClient {
    #[cfg(feature = "dl990")]
    Dl990(Box<Client<crate::dl990::Dl990, AnyLink>>),
    #[cfg(feature = "rd220")]
    Rd220(Box<Client<crate::rd220::Rd220, AnyLink>>),
}

/// Evaluates an expression with the boxed client inside an enum of clients:
/// `on_client!(AnyClient, &mut reader.client, client => client.reopen())`.
macro_rules! on_client {
    ($clients:ident, $value:expr, $client:ident => $body:expr) => {
        match $value {
            #[cfg(feature = "dl990")]
            $clients::Dl990($client) => $body,
            #[cfg(feature = "rd220")]
            $clients::Rd220($client) => $body,
        }
    };
}
pub(crate) use on_client;

impl AnyReader {
    /// Opens `port` for the reader of this name, or for whichever answers a probe if there is none.
    ///
    /// Both are as `reader-cli` takes them for `--port` and `--reader`. The simulator starts with no card.
    pub fn open(port: impl AsRef<str>, reader: Option<&str>) -> Result<Self, AnyError> {
        Self::open_with(port, &OpenOptions { reader: reader.map(str::to_owned), ..OpenOptions::default() })
    }

    /// Like [`open`](Self::open), with a baud rate, an address, a timeout or other options.
    pub fn open_with(port: impl AsRef<str>, options: &OpenOptions) -> Result<Self, AnyError> {
        let port = port.as_ref().parse()?;
        Connection::find(&port, &models_to_try(options), options)?.try_into()
    }

    /// Opens the port again, as after an unplug. If that fails, it can be tried again.
    pub fn reopen(&mut self) -> Result<(), AnyError> {
        on_client!(AnyClient, &mut self.client, client => client.reopen()).map_err(|error| self.port.cannot_open(error))
    }

    /// The client, for the typed commands and the settings, if the reader is an `R`.
    ///
    /// ```
    /// # #[cfg(all(feature = "sim", feature = "rd220"))] {
    /// use reader_proto::rd220::{Rd220, config::GetVersionRequest};
    ///
    /// let mut reader = reader_proto::AnyReader::open("sim", Some("rd220"))?;
    /// if let Some(client) = reader.client::<Rd220>() {
    ///     println!("{:?}", client.send(&GetVersionRequest)?);
    /// }
    /// # }
    /// # Ok::<(), reader_proto::AnyError>(())
    /// ```
    pub fn client<R: Dialect>(&mut self) -> Option<&mut Client<R, AnyLink>> {
        let client: &mut dyn Any = on_client!(AnyClient, &mut self.client, client => client.as_mut());
        client.downcast_mut()
    }

    /// The model of reader.
    pub fn model(&self) -> Model {
        self.model
    }

    /// Where it is.
    pub fn port(&self) -> &Port {
        &self.port
    }

    /// The simulator, if the port is `sim`: a handle with which any thread can move cards or pull the plug.
    #[cfg(feature = "sim")]
    pub fn simulator(&self) -> Option<Arc<dyn AnySimulator>> {
        self.simulator.clone()
    }
}

/// Fails, before the port is opened, if the reader has no card jobs.
impl TryFrom<Connection> for AnyReader {
    type Error = AnyError;

    #[inline]
    fn try_from(connection: Connection) -> Result<Self, AnyError> {
        let model = connection.model();
        let port = connection.port().clone();
        #[cfg(feature = "sim")]
        let simulator = connection.simulator();
        let client = match model {
            #[cfg(feature = "dl990")]
            _ if model.is::<crate::dl990::Dl990>() => AnyClient::Dl990(connection.into_client()?),
            #[cfg(feature = "rd220")]
            _ if model.is::<crate::rd220::Rd220>() => AnyClient::Rd220(connection.into_client()?),
            _ => return Err(AnyError::NoCardJobs(model)),
        };
        Ok(Self {
            client,
            model,
            port,
            #[cfg(feature = "sim")]
            simulator,
        })
    }
}

/// The readers that have card jobs. One without is kept if it is named, so that the error can say what it lacks.
#[inline]
pub(super) fn models_to_try(options: &OpenOptions) -> std::vec::Vec<Model> {
    let mut models = Model::built_in();
    models.retain(|model| model.has_card_jobs() || options.reader.is_some());
    models
}
