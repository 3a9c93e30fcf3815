//! The cards of a simulated reader, as `--card` names them.

use std::path::Path;

use reader_proto::card::dump::Dump;
use reader_proto::connect::Model;
use reader_proto::sim::{AnySimulator, VirtualCard};

use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output;

/// Puts the cards in the field, or one blank card if the options name none.
pub(crate) fn fill(simulator: &dyn AnySimulator, model: Model, options: &Options) -> Result<()> {
    let names: Vec<_> = options.cards.iter().filter(|name| !name.eq_ignore_ascii_case("none")).collect();
    if simulator.is_replay() {
        let limit = format!("the simulated {model} has no cards, and only answers from the examples of its spec");
        if !names.is_empty() {
            return Err(Error::new(Exit::Usage, "unsupported", format_args!("--card: {limit}")));
        }
        output::warn(limit);
        return Ok(());
    }
    if options.cards.is_empty() {
        simulator.insert(VirtualCard::default());
    }
    for name in names {
        let card = card(name)?;
        // A card that is named by its kind alone takes the next free UID.
        let has_own_uid = name.contains(':') || name.parse::<VirtualCard>().is_err();
        if has_own_uid && simulator.card(card.id()).is_some() {
            let error = Error::usage(format_args!("two cards have the UID {}", card.id()));
            return Err(error.with_hint("give each its own, as in --card classic-1k:A6A116CB"));
        }
        simulator.insert(card);
    }
    Ok(())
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
