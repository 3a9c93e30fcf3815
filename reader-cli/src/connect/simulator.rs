//! A simulated reader as the options describe it.

use std::path::Path;

use reader_proto::card::dump::Dump;
use reader_proto::sim::{self, Faults, Simulator, VirtualCard};

use crate::error::{Error, Exit, Result};
use crate::model::Model;
use crate::options::{Echo, Options};
use crate::output;

pub(crate) const USUAL_MODEL: Model = Model::Dl990;

pub(crate) fn build<R: sim::Model>(options: &Options) -> Result<Simulator<R>> {
    let envelope = options.envelope::<R>()?;
    let simulator = Simulator::new().with_address(envelope.address).with_markers(envelope.markers);
    simulator.set_faults(Faults::default().with_echo(options.echo == Echo::On));
    if options.cards.is_empty() {
        simulator.insert(VirtualCard::default());
    }
    for (index, name) in options.cards.iter().filter(|name| !name.eq_ignore_ascii_case("none")).enumerate() {
        let uid = simulator.insert(card(name)?);
        if simulator.cards().len() == index {
            let error = Error::usage(format_args!("two cards have the UID {uid}"));
            return Err(error.with_hint("give each its own, as in --card classic-1k:A6A116CB"));
        }
    }
    Ok(simulator)
}

/// `KIND[:UID]`, or a dump file.
pub(crate) fn card(name: &str) -> Result<VirtualCard> {
    let error = match name.parse() {
        Ok(card) => return Ok(card),
        Err(error) => error,
    };
    if !Path::new(name).exists() && !name.contains(['.', '/', '\\']) {
        return Err(Error::usage(format_args!("card `{name}`: {error}")));
    }
    let loaded = Dump::load(name).map_err(|error| Error::new(Exit::Usage, "bad_card_file", error))?;
    loaded.warnings.iter().for_each(|warning| output::warn(format_args!("{name}: {warning}")));
    if loaded.dump.bytes().iter().any(Option::is_none) {
        output::warn(format_args!("{name}: bytes that the dump does not know are as on a blank card"));
    }
    VirtualCard::try_from(&loaded.dump)
        .map_err(|error| Error::new(Exit::Usage, "bad_card_file", format_args!("{name}: {error}")))
}
