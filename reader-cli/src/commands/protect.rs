//! `protect`: a password for an NTAG or Ultralight EV1.

use clap::Args;
use reader_proto::card::{CardReader, Password, Protection, Purpose};
use serde_json::json;

use crate::cards::{self, TargetArgs};
use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::Output;
use crate::parse;

#[derive(Debug, Args)]
pub(crate) struct Protect {
    /// The four bytes that the tag is to ask for. If it has a password already, give that with --password
    #[arg(long, value_name = "HEX")]
    new_password: Password,

    /// The first page that needs the password
    #[arg(long, value_name = "N", default_value = "4", value_parser = parse::number::<u8>)]
    from_page: u8,

    /// Protect reading as well as writing
    #[arg(long)]
    reads: bool,

    #[command(flatten)]
    target: TargetArgs,
}

impl Protect {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let mut protection = Protection::new(self.new_password).starting_at(self.from_page);
        protection.reads = self.reads;
        let target = self.target.load(options)?;
        let reader = &mut options.card_reader()?;
        let card = target.card_to_write(reader, Purpose::Password)?;
        reader.protect(&card, protection, target.keys()).map_err(|error| {
            let has_begun = !error.changed_nothing();
            let error = cards::failure_on(&card, error);
            if has_begun {
                error.with_hint("the tag may be open, or have the new password: run this again")
            } else {
                error
            }
        })?;

        let line =
            json!({ "uid": output.uid(&card), "protected": true, "from_page": self.from_page, "reads": self.reads });
        let title = output.title(&card);
        let access = if self.reads { "reading and writing" } else { "writing" };
        output
            .record(&line, format_args!("{title} needs the password for {access}, from page {} on", self.from_page))?;
        Ok(Exit::Done)
    }
}
