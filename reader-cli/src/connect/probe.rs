//! Finds out which reader, baud rate and markers a port has, by asking for the firmware's version.

use std::time::Duration;

use reader_proto::client::{self, Client, Dialect, Link};
use reader_proto::dl990::{self, Dl990};
use reader_proto::rd220::{self, Rd220};
use reader_proto::wire::{Reader, Request};

use super::{Port, marker_names, settings};
use crate::error::{Error, Exit, Result};
use crate::model::{Model, with_reader};
use crate::options::Options;
use crate::parse::kebab;

/// The wait for each of the many settings. The factory settings then get the full timeout.
const GLANCE: Duration = Duration::from_millis(250);

/// Settings that a reader may have.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Guess {
    pub(crate) model: Model,
    /// `None` where this end does not set the speed.
    pub(crate) baud: Option<u32>,
    /// `None` for a reader that has no choice of markers.
    pub(crate) markers: Option<&'static str>,
    /// The address that the reply came from.
    pub(crate) address: u8,
    is_likely: bool,
}

/// The settings that a reader answered to, and the link, set to them.
pub(crate) fn probe(port: &Port, options: &Options) -> Result<(Guess, Box<dyn Link>)> {
    let guesses = guesses(port, options)?;
    let patience = settings::<Dl990>(&Options { markers: None, ..options.clone() })?.timeout;
    let glances = guesses.iter().map(|guess| (guess, GLANCE.min(patience)));
    let second_looks =
        guesses.iter().filter(|guess| guess.is_likely && patience > GLANCE).map(|guess| (guess, patience));
    let mut link = port.open(guesses[0].model, options)?;
    for (index, (guess, timeout)) in glances.chain(second_looks).enumerate() {
        // An adapter need not have every speed.
        if guess.baud.is_some_and(|baud| link.set_baud(baud).is_err()) {
            continue;
        }
        let mut ask = |timeout, retries| {
            let (markers, timeout) = (guess.markers.map(str::to_owned), Some(timeout));
            ask(guess.model, link.as_mut(), &Options { markers, timeout, retries, ..options.clone() })
        };
        let Some(address) = ask(timeout, Some(0))? else { continue };
        // That may have been a late reply to an earlier guess.
        if index == 0 || ask(patience, options.retries)?.is_some() {
            return Ok((Guess { address, ..*guess }, link));
        }
    }
    let hint = "check the power, the wiring, --parity and --address; each baud rate and set of markers that \
                the options leave open was tried";
    Err(Error::new(Exit::Link, "no_reply", format_args!("no reader answers on {port}")).with_hint(hint))
}

/// All that the options leave open, with factory speeds first. There is at least one.
fn guesses(port: &Port, options: &Options) -> Result<Vec<Guess>> {
    let mut guesses = Vec::new();
    for model in options.models_with_markers(port.model(options))? {
        let (line, names) = with_reader!(model, R => (R::LINE, marker_names::<R>()));
        let bauds = match (port, options.baud) {
            (Port::Serial(_), None) => [line.baud].iter().chain(line.other_bauds).copied().map(Some).collect(),
            (Port::Serial(_), given) => vec![given],
            _ => vec![None],
        };
        let is_open = |name: &str| options.markers.as_deref().is_none_or(|given| kebab(given) == kebab(name));
        for (speed, &baud) in bauds.iter().enumerate() {
            for (rank, &name) in names.iter().enumerate().filter(|(_, name)| is_open(name)) {
                let markers = (names.len() > 1).then_some(name);
                guesses.push(((speed, rank), Guess { model, baud, markers, address: 0, is_likely: speed == 0 }));
            }
        }
    }
    guesses.sort_by_key(|&(order, _)| order);
    Ok(guesses.into_iter().map(|(_, guess)| guess).collect())
}

/// The address of the reader that answers, if one does.
fn ask(model: Model, link: &mut dyn Link, options: &Options) -> Result<Option<u8>> {
    match model {
        Model::Dl990 => answer::<Dl990>(&dl990::system::GetVersionRequest, link, options),
        Model::Rd220 => answer::<Rd220>(&rd220::config::GetVersionRequest, link, options),
    }
}

fn answer<R: Dialect>(
    request: &impl Request<Reader = R>,
    link: &mut dyn Link,
    options: &Options,
) -> Result<Option<u8>> {
    let mut client = Client::<R, _>::new(link).with_settings(settings(options)?);
    client.assume_in_step();
    match client.send(request).map(drop) {
        // Any frame in reply shows the reader.
        Ok(()) | Err(client::Error::Refused(_) | client::Error::Decode(_)) => {
            Ok(client.last_frame().and_then(|frame| frame.reply().ok()).map(|reply| reply.envelope.address))
        }
        // This model cannot have that address.
        Err(client::Error::NoReply(_) | client::Error::Invalid(_)) => Ok(None),
        Err(error) => Err(error.into()),
    }
}
