//! `unprotect`: lifts the password of an NTAG or Ultralight EV1.

use clap::Args;
use reader_proto::card::{CardReader, Purpose};
use serde_json::json;

use crate::cards::{self, TargetArgs};
use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::Output;

#[derive(Debug, Args)]
pub(crate) struct Unprotect {
    #[command(flatten)]
    target: TargetArgs,
}

impl Unprotect {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let target = self.target.load(options)?;
        let reader = &mut options.card_reader()?;
        let card = target.card_to_write(reader, Purpose::Password)?;
        reader.unprotect(&card, target.keys()).map_err(|error| cards::failure_on(&card, error))?;
        let line = json!({ "uid": output.uid(&card), "protected": false });
        let title = output.title(&card);
        output.record(&line, format_args!("{title} needs no password"))?;
        Ok(Exit::Done)
    }
}
