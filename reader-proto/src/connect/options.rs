//! What a user can say about a reader before it is known which one it is.

use core::fmt;
use core::time::Duration;
use std::string::String;
use std::sync::Arc;
use std::vec::Vec;

use super::{AnyError, Model};
use crate::client::{Dialect, Echo, Settings, Trace};
#[cfg(feature = "sim")]
use crate::sim::{Faults, Simulator};
use crate::wire::{Named, Parity};

/// The least time that a TCP connection gets, however short the timeout for replies.
const CONNECT_TIMEOUT: Duration = Duration::from_secs(3);

/// How to open a reader. The fields are `reader-cli`'s options of the same names, and `None` is the default of each.
///
/// ```
/// # use std::time::Duration;
/// let mut options = reader_proto::connect::OpenOptions::default();
/// options.reader = Some("rd220".into());
/// options.timeout = Some(Duration::from_millis(300));
/// options.set_trace(|frame| eprintln!("{frame}"));
/// ```
#[derive(Debug, Clone, Default)]
pub struct OpenOptions {
    /// The reader's name. Without it, a real port is probed and `sim` is the first of the models.
    pub reader: Option<String>,
    /// The baud rate. Without it, a probe tries each that the reader can have, and else it is the factory setting.
    pub baud: Option<u32>,
    /// The parity bit, if it is not the factory setting.
    pub parity: Option<Parity>,
    /// The reader's address on a bus. Without it, requests go to the address that every reader obeys.
    pub address: Option<u16>,
    /// The name of the frame markers, such as `aa-bb`. Without it, a probe tries each.
    pub markers: Option<String>,
    /// See [`Settings::timeout`].
    pub timeout: Option<Duration>,
    /// See [`Settings::retries`].
    pub retries: Option<u8>,
    /// See [`Settings::idle_gap`].
    pub idle_gap: Option<Duration>,
    /// See [`Settings::echo`]. With [`Echo::On`], the simulator's line echoes.
    pub echo: Echo,
    pub(super) trace: Option<TraceHook>,
}

impl OpenOptions {
    /// Has `hook` called for all that travels on the line, probes included.
    pub fn set_trace(&mut self, hook: impl Fn(Trace<'_>) + Send + Sync + 'static) {
        self.trace = Some(TraceHook(Arc::new(hook)));
    }

    /// What these options mean to a client of the reader `R`.
    pub fn settings<R: Dialect>(&self) -> Result<Settings<R>, AnyError> {
        let mut settings = Settings::<R>::new();
        if let Some(address) = self.address {
            if address > u8::MAX.into() && !R::FRAME.has_wide_address() {
                return Err(AnyError::BadAddress { model: Model::of::<R>(), address });
            }
            settings = settings.with_wide_address(address);
        }
        if let Some(name) = &self.markers {
            let unknown = || AnyError::UnknownMarkers { model: Model::of::<R>(), name: name.as_str().into() };
            settings.markers = R::Markers::from_name(name).ok_or_else(unknown)?;
        }
        settings.timeout = self.timeout.unwrap_or(settings.timeout);
        settings.retries = self.retries.unwrap_or(settings.retries);
        settings.idle_gap = self.idle_gap.unwrap_or(settings.idle_gap);
        settings.echo = self.echo;
        Ok(settings)
    }

    /// A simulator of the reader `R` with this address, markers and echo, and with no card.
    #[cfg(feature = "sim")]
    pub fn simulator<R: Dialect>(&self) -> Result<Simulator<R>, AnyError> {
        let settings = self.settings::<R>()?;
        let simulator = Simulator::new().with_wide_address(self.address.unwrap_or(0)).with_markers(settings.markers);
        simulator.set_faults(Faults::default().with_echo(self.echo == Echo::On));
        Ok(simulator)
    }

    /// Those of `models` that these options leave open: the one that is named, or all that can have these markers and
    /// this address. There is at least one.
    pub fn candidates(&self, models: &[Model]) -> Result<Vec<Model>, AnyError> {
        let mut candidates = Vec::new();
        let mut first_misfit = None;
        for &model in models {
            if self.reader.as_deref().is_some_and(|name| !model.is_named(name)) {
                continue;
            }
            match model.check(self) {
                Ok(()) => candidates.push(model),
                Err(misfit) => first_misfit = first_misfit.or(Some(misfit)),
            }
        }
        if candidates.is_empty() {
            let name = self.reader.clone().unwrap_or_default().into();
            return Err(first_misfit.unwrap_or(AnyError::UnknownReader { name, known: models.into() }));
        }
        Ok(candidates)
    }

    pub(super) fn connect_timeout(&self) -> Duration {
        self.timeout.unwrap_or_default().max(CONNECT_TIMEOUT)
    }
}

#[derive(Clone)]
pub(super) struct TraceHook(Arc<dyn Fn(Trace<'_>) + Send + Sync>);

impl TraceHook {
    pub(super) fn call(&self, event: Trace<'_>) {
        (self.0)(event);
    }
}

impl fmt::Debug for TraceHook {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("TraceHook")
    }
}
