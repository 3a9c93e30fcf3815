//! `afi`: an ISO 15693 tag's application family identifier.

use clap::Args;
use reader_proto::card::{CardReader, Purpose};
use serde_json::json;

use crate::cards::TargetArgs;
use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::Output;
use crate::parse;

#[derive(Debug, Args)]
pub(crate) struct Afi {
    /// The value to write and read back, as 194 or 0xC2 [default: only read]
    #[arg(value_parser = parse::number::<u8>)]
    value: Option<u8>,

    #[command(flatten)]
    target: TargetArgs,
}

impl Afi {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let target = self.target.load(options)?;
        let reader = &mut options.card_reader()?;
        let (card, afi) = if let Some(afi) = self.value {
            let card = target.card_to_write(reader, Purpose::Afi)?;
            reader.write_afi(&card, afi)?;
            (card, afi)
        } else {
            let card = target.card_to_read(reader, Purpose::Afi)?;
            (card, reader.afi(&card)?)
        };
        let line = json!({ "afi": afi, "uid": output.uid(&card) });
        output.record(&line, format_args!("{afi:#04X}"))?;
        Ok(Exit::Done)
    }
}
