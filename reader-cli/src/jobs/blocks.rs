//! `read` and `write`.

use clap::Args;
use reader_proto::card::{BlockData, Card, Cause, Consent, JobError, Rejection};
use serde_json::json;

use super::target::{Reader, Target, TargetArgs};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{FAINT, Output, PLAIN};
use crate::{consent, parse};

#[derive(Debug, Args)]
pub(crate) struct Read {
    /// The first block or page
    #[arg(long, value_name = "N", value_parser = parse::number::<u8>)]
    block: u8,

    /// How many to read
    #[arg(long, value_name = "N", default_value = "1", value_parser = count)]
    count: u16,

    #[command(flatten)]
    pub(super) target: TargetArgs,
}

impl Read {
    pub(super) fn run(&self, reader: &mut impl Reader, target: &Target, output: &mut Output) -> Result<Exit> {
        let last = u16::from(self.block) + self.count - 1;
        let last = u8::try_from(last).map_err(|_| Error::usage(format_args!("no card has a block {last}")))?;
        let card = target.card_to_read(reader)?;
        let mut blocks = Vec::new();
        let result = reader.read_blocks(&card, self.block..=last, target.keys(), &mut |n, data| blocks.push((n, data)));
        blocks.into_iter().try_for_each(|(block, data)| print(&card, block, data, output))?;
        Ok(result.map(|()| Exit::Done)?)
    }
}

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
    pub(super) target: TargetArgs,
}

impl Write {
    pub(super) fn data(&self) -> Result<Vec<u8>> {
        parse::hex(&self.data.join(" ")).map_err(|error| Error::usage(format_args!("the data is not hex: {error}")))
    }

    pub(super) fn run(
        &self,
        reader: &mut impl Reader,
        target: &Target,
        data: &[u8],
        options: &Options,
        output: &mut Output,
    ) -> Result<Exit> {
        let card = target.card_to_write(reader)?;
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
        print(&card, self.block, stored, output).map(|()| Exit::Done)
    }
}

fn print(card: &Card, block: u8, data: BlockData, output: &mut Output) -> Result<()> {
    if output.is_json() {
        return output.json(&json!({ "block": block, "data": data.to_string(), "uid": card.uid() }));
    }
    output.part(FAINT, format_args!("{block:3}  ")).part(PLAIN, data);
    output.part(FAINT, format_args!("  {}", as_text(data.iter().copied().map(Some)))).end_line()
}

/// A character for each byte, with a dot for those that are not printable.
pub(super) fn as_text(bytes: impl Iterator<Item = Option<u8>>) -> String {
    bytes.map(|byte| byte.filter(|byte| matches!(byte, b' '..=b'~')).map_or('.', char::from)).collect()
}

fn count(text: &str) -> Result<u16, String> {
    parse::number(text)
        .and_then(|count| if (1..=256).contains(&count) { Ok(count) } else { Err("expected 1 to 256".into()) })
}
