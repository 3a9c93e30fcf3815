//! One type for whichever reader is there, under Tokio.

use core::any::Any;
use std::borrow::ToOwned;
use std::boxed::Box;
#[cfg(feature = "sim")]
use std::sync::Arc;

use super::any::{models_to_try, on_client};
use super::connection::first_sequence;
use super::{AnyError, AsyncAnyLink, Connection, Model, OpenOptions, Port, probe};
use crate::client::{AsyncClient, AsyncLink, Dialect};
#[cfg(feature = "sim")]
use crate::sim::AnySimulator;

/// The async twin of [`AnyReader`](crate::AnyReader), for Tokio. It does every job of
/// [`AsyncCardReader`](crate::card::AsyncCardReader), and its futures are `Send`.
///
/// Serial ports need the feature `tokio-serial`.
///
/// ```
/// # #[cfg(feature = "sim")]
/// # tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(async {
/// use reader_proto::AsyncAnyReader;
/// use reader_proto::card::AsyncCardReader;
///
/// let mut reader = AsyncAnyReader::open("sim", None).await?;
/// let cards = tokio::spawn(async move { reader.scan().await }).await??;
/// assert!(cards.is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// # })?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct AsyncAnyReader {
    pub(crate) client: AsyncAnyClient,
    model: Model,
    port: Port,
    #[cfg(feature = "sim")]
    simulator: Option<Arc<dyn AnySimulator>>,
}

/// The client of a reader that has card jobs.
#[derive(Debug)]
pub(crate) enum AsyncAnyClient {
    #[cfg(feature = "dl990")]
    Dl990(Box<AsyncClient<crate::dl990::Dl990, AsyncAnyLink>>),
    #[cfg(feature = "rd220")]
    Rd220(Box<AsyncClient<crate::rd220::Rd220, AsyncAnyLink>>),
}

impl AsyncAnyReader {
    /// Opens `port` for the reader of this name, or for whichever answers a probe if there is none.
    ///
    /// Both are as `reader-cli` takes them for `--port` and `--reader`. The simulator starts with no card.
    pub async fn open(port: impl AsRef<str>, reader: Option<&str>) -> Result<Self, AnyError> {
        Self::open_with(port, &OpenOptions { reader: reader.map(str::to_owned), ..OpenOptions::default() }).await
    }

    /// Like [`open`](Self::open), with a baud rate, an address, a timeout or other options.
    pub async fn open_with(port: impl AsRef<str>, options: &OpenOptions) -> Result<Self, AnyError> {
        let port: Port = port.as_ref().parse()?;
        let models = models_to_try(options);
        let Some(model) = Connection::known_model(&port, &models, options)? else {
            return Self::detect(port, &options.candidates(&models)?, options).await;
        };
        if !model.has_card_jobs() {
            return Err(AnyError::NoCardJobs(model));
        }
        #[cfg(feature = "sim")]
        if port == Port::Simulator {
            let simulator = model.simulator(options)?;
            let link = AsyncAnyLink::simulated(simulator.real_time_link(), options);
            return Ok(Self { simulator: Some(simulator), ..Self::new(model, port, link, options)? });
        }
        let link = AsyncAnyLink::open(&port, model.line(), options).await?;
        Self::new(model, port, link, options)
    }

    /// Opens the port again, as after an unplug. If that fails, it can be tried again.
    pub async fn reopen(&mut self) -> Result<(), AnyError> {
        let reopened = on_client!(AsyncAnyClient, &mut self.client, client => client.reopen().await);
        reopened.map_err(|error| self.port.cannot_open(error))
    }

    /// The client, for the typed commands and the settings, if the reader is an `R`.
    pub fn client<R: Dialect>(&mut self) -> Option<&mut AsyncClient<R, AsyncAnyLink>> {
        let client: &mut dyn Any = on_client!(AsyncAnyClient, &mut self.client, client => client.as_mut());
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

    /// The simulator, if the port is `sim`: a handle with which any task can move cards or pull the plug.
    #[cfg(feature = "sim")]
    pub fn simulator(&self) -> Option<Arc<dyn AnySimulator>> {
        self.simulator.clone()
    }

    #[inline]
    fn new(model: Model, port: Port, link: AsyncAnyLink, options: &OpenOptions) -> Result<Self, AnyError> {
        let mut client = AsyncAnyClient::new(model, link, options)?;
        if let Some(sequence) = first_sequence(&port) {
            on_client!(AsyncAnyClient, &mut client, client => client.set_next_sequence(sequence));
        }
        Ok(Self {
            client,
            model,
            port,
            #[cfg(feature = "sim")]
            simulator: None,
        })
    }

    /// As [`Connection::detect`] does. All readers with card jobs have the same parity, so one link serves every try.
    async fn detect(port: Port, candidates: &[Model], options: &OpenOptions) -> Result<Self, AnyError> {
        let mut link = AsyncAnyLink::open(&port, candidates[0].line(), options).await?;
        'attempts: for attempt in probe::attempts(&port, candidates, options) {
            let guess = attempt.guess;
            // An adapter need not have every speed.
            if let Some(baud) = guess.baud
                && link.set_baud(baud).await.is_err()
            {
                continue;
            }
            for round in &attempt.rounds {
                let mut client = AsyncAnyClient::new(guess.model, link, round)?;
                let address = on_client!(AsyncAnyClient, &mut client, client => ask(client).await)?;
                link = client.into_link();
                if address.is_none() {
                    continue 'attempts;
                }
            }
            return Self::new(guess.model, port, link, &guess.options(options));
        }
        Err(AnyError::NoReader(port))
    }
}

impl AsyncAnyClient {
    #[inline]
    fn new(model: Model, link: AsyncAnyLink, options: &OpenOptions) -> Result<Self, AnyError> {
        match model {
            #[cfg(feature = "dl990")]
            _ if model.is::<crate::dl990::Dl990>() => boxed_client(link, options).map(Self::Dl990),
            #[cfg(feature = "rd220")]
            _ if model.is::<crate::rd220::Rd220>() => boxed_client(link, options).map(Self::Rd220),
            _ => Err(AnyError::NoCardJobs(model)),
        }
    }

    fn into_link(self) -> AsyncAnyLink {
        on_client!(Self, self, client => client.into_link())
    }
}

fn boxed_client<R: Dialect>(
    link: AsyncAnyLink,
    options: &OpenOptions,
) -> Result<Box<AsyncClient<R, AsyncAnyLink>>, AnyError> {
    let mut client = Box::new(AsyncClient::new(link));
    *client.settings_mut() = options.settings()?;
    Ok(client)
}

/// The address of the reader that answers a probe, if one does.
async fn ask<R: Dialect>(client: &mut AsyncClient<R, AsyncAnyLink>) -> Result<Option<u16>, AnyError> {
    let mut bytes = probe::RequestBuffers::default();
    let Some(request) = probe::request::<R>(&mut bytes) else { return Ok(None) };
    client.assume_in_step();
    let outcome = client.send_any(&request).await.map(drop);
    probe::judge(outcome, client.last_frame())
}
