//! `read`: blocks or pages of a card.

use clap::Args;
use reader_proto::card::{CardReader, Purpose};

use crate::cards::{self, TargetArgs};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::Output;
use crate::parse;

#[derive(Debug, Args)]
pub(crate) struct Read {
    /// The first block or page
    #[arg(long, value_name = "N", value_parser = parse::number::<u8>)]
    block: u8,

    /// How many to read
    #[arg(long, value_name = "N", default_value = "1", value_parser = count)]
    count: u16,

    #[command(flatten)]
    target: TargetArgs,
}

impl Read {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let target = self.target.load(options)?;
        let reader = &mut options.card_reader()?;
        let last = u16::from(self.block) + self.count - 1;
        let last = u8::try_from(last)
            .map_err(|_| Error::usage(format_args!("no job reaches block {last}: the last is 255")))?;
        let card = target.card_to_read(reader, Purpose::Blocks)?;
        let mut blocks = Vec::new();
        let result = reader.read_blocks(&card, self.block..=last, target.keys(), &mut |n, data| blocks.push((n, data)));
        for (block, data) in blocks {
            cards::print_block(&card, block, data, output)?;
        }
        result.map_err(|error| cards::failure_on(&card, error))?;
        Ok(Exit::Done)
    }
}

fn count(text: &str) -> Result<u16, String> {
    let count = parse::number(text)?;
    if (1..=256).contains(&count) { Ok(count) } else { Err("expected 1 to 256".into()) }
}
