//! `signal`: the reader's sound and light for an outcome.

use clap::Args;
use reader_proto::card::{self, CardReader};

use crate::error::{Exit, Result};
use crate::options::Options;
use crate::parse;

#[derive(Debug, Args)]
pub(crate) struct Signal {
    /// A short beep and flash for `ok`, a long one for `error`
    #[arg(ignore_case = true, value_parser = parse::one_of([("ok", card::Signal::Ok), ("error", card::Signal::Error)]))]
    outcome: card::Signal,
}

impl Signal {
    pub(super) fn run(self, options: &Options) -> Result<Exit> {
        options.card_reader()?.signal(self.outcome)?;
        Ok(Exit::Done)
    }
}
