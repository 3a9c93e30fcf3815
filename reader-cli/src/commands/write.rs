//! `write`: a block or page, which is read back.

use clap::Args;
use reader_proto::AnyReader;
use reader_proto::card::{CardReader, Cause, Consent, JobError, Purpose, Rejection};

use crate::cards::{self, Target, TargetArgs};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::Output;
use crate::{consent, parse};

#[derive(Debug, Args)]
pub(crate) struct Write {
    /// The block or page
    #[arg(long, value_name = "N", value_parser = parse::number::<u8>)]
    block: u8,

    /// Its new contents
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
        let data = self.data()?;
        let reader = &mut options.card_reader()?;
        self.run_on(reader, &target, &data, options, output)
    }

    fn data(&self) -> Result<Vec<u8>> {
        parse::hex(&self.data.join(" ")).map_err(|error| Error::usage(format_args!("the data is not hex: {error}")))
    }

    fn run_on(
        &self,
        reader: &mut AnyReader,
        target: &Target,
        data: &[u8],
        options: &Options,
        output: &mut Output,
    ) -> Result<Exit> {
        let card = target.card_to_write(reader, Purpose::Blocks)?;
        let mut write = |consent| reader.write(&card, self.block, data, target.keys(), consent);
        let stored = match write(Consent::NONE) {
            Err(error @ JobError { cause: Cause::Rejected(Rejection::NeedsConsent { needed, .. }), .. }) => {
                if needed.covers(Consent::ZERO_KEYS) && !self.zero_keys {
                    return Err(Error::from(error).with_hint("put the real keys in the trailer, or add --zero-keys"));
                }
                consent::ask(options, format_args!("writing block {} of {card} {needed}", self.block))?;
                write(needed)
            }
            other => other,
        };
        let stored = stored.map_err(|error| {
            // A silent reader leaves the user wondering, though the job has looked at the card.
            let is_untouched = matches!(error.cause, Cause::Link(_)) && error.changed_nothing();
            let mut error = Error::from(error);
            if is_untouched {
                error.message.push_str("; nothing was written");
            }
            error
        })?;
        cards::print_block(&card, self.block, stored, output).map(|()| Exit::Done)
    }
}
