//! `uid`: a UID in every form.

use clap::Args;
use reader_proto::card::UidFormat;
use serde_json::{Map, json};

use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{FAINT, Output, PLAIN};

#[derive(Debug, Args)]
pub(crate) struct Uid {
    /// The UID, as `scan` prints it; with --uid-format hex-reversed, last byte first
    #[arg(required = true, value_name = "HEX")]
    words: Vec<String>,
}

impl Uid {
    pub(super) fn run(&self, options: &Options, output: &mut Output) -> Result<Exit> {
        // A number does not tell how long its UID is, so the argument is always hex.
        let order = if options.uid_format == UidFormat::HexReversed { UidFormat::HexReversed } else { UidFormat::Hex };
        let uid =
            order.parse(&self.words.join(" ")).map_err(|error| Error::usage(error).with_hint("`uid` takes hex"))?;
        let id = uid.to_id().expect("hex spells the whole UID");

        let rows: Vec<_> = UidFormat::ALL.iter().map(|form| [form.to_string(), form.spell(id).to_string()]).collect();
        if output.is_json() {
            let line: Map<_, _> = rows.iter().map(|[form, text]| (form.replace('-', "_"), json!(text))).collect();
            output.json(&line)?;
        } else {
            output.table([FAINT, PLAIN], &rows)?;
        }
        Ok(Exit::Done)
    }
}
