//! `write`: blocks or pages, each of which is read back.

use clap::Args;
use reader_proto::card::classic::BLOCK_SIZE;
use reader_proto::card::ultralight::{PAGE_SIZE, PageRole};
use reader_proto::card::{CardReader, Cause, Consent, JobError, Purpose, Rejection};

use crate::cards::{self, TargetArgs};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, Output};
use crate::{consent, parse};

#[derive(Debug, Args)]
pub(crate) struct Write {
    /// The first block or page
    #[arg(long, value_name = "N", value_parser = parse::number::<u8>)]
    block: u8,

    /// The new contents: one block, or several that follow each other
    #[arg(required = true, value_name = "HEX")]
    data: Vec<String>,

    /// Confirm that a key of six zeros in a trailer is meant
    #[arg(long)]
    zero_keys: bool,

    #[command(flatten)]
    target: TargetArgs,
}

impl Write {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let target = self.target.load(options)?;
        let data = parse::hex(&self.data.join(" "));
        let data = data.map_err(|error| Error::usage(format_args!("the data is not hex: {error}")))?;
        let reader = &mut options.card_reader()?;
        let card = target.card_to_write(reader, Purpose::Blocks)?;

        let mut stored = Vec::new();
        let mut write = |consent| {
            reader.write_blocks(&card, self.block, &data, target.keys(), consent, &mut |n, data| stored.push((n, data)))
        };
        let result = match write(Consent::NONE) {
            Err(error @ JobError { cause: Cause::Rejected(Rejection::NeedsConsent { block, needed }), .. }) => {
                if needed.covers(Consent::ZERO_KEYS) && !self.zero_keys {
                    return Err(Error::from(error).with_hint("put the real keys in the trailer, or add --zero-keys"));
                }
                let block_size = if card.kind().page_map().is_some() { PAGE_SIZE } else { BLOCK_SIZE };
                let and_more = if data.len() > block_size { " and others" } else { "" };
                consent::ask(options, format_args!("writing block {block}{and_more} of {card} {needed}"))?;
                write(needed)
            }
            other => other,
        };
        for (block, data) in stored {
            cards::print_block(&card, block, data, output)?;
            if card.kind().page_map().and_then(|map| map.role(block)) == Some(PageRole::Counter) {
                output::warn("that was added to the counter, which may show it only once the card has left the field");
            }
        }
        let Err(error) = result else { return Ok(Exit::Done) };
        // A silent reader leaves the user wondering, though the job has looked at the card.
        let is_untouched = matches!(error.cause, Cause::Link(_)) && error.changed_nothing();
        let mut error = cards::failure_on(&card, error);
        if is_untouched {
            error.message.push_str("; nothing was written");
        }
        Err(error)
    }
}
