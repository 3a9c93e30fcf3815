//! `apdu`: commands to an ISO 14443-4 card.

use clap::Args;
use reader_proto::AnyReader;
use reader_proto::card::iso_dep::{self, Session};
use reader_proto::card::{CardReader, Purpose};
use reader_proto::wire::Hex;
use serde_json::json;

use crate::cards::TargetArgs;
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, Output};
use crate::parse;

#[derive(Debug, Args)]
pub(crate) struct Apdu {
    /// The APDUs, one an argument. All go to one activation of the card, whatever the status of each
    #[arg(value_name = "HEX", required = true, value_parser = command)]
    commands: Vec<Command>,

    #[command(flatten)]
    target: TargetArgs,
}

#[derive(Debug, Clone)]
struct Command(Vec<u8>);

impl Apdu {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let target = self.target.load(options)?;
        let reader = &mut options.card_reader()?;
        let card = target.card_to_write(reader, Purpose::Apdu)?;
        let mut session = reader.open_session(&card)?;
        if session.is_numbered_by_reader() {
            output::warn("this reader passes no blocks on, so each APDU and its response must fit one frame");
        }
        let sent = self.send_all(reader, &mut session, output);
        if let Err(error) = reader.close_session(session) {
            output::warn(format_args!("the card was not deselected: {error}"));
        }
        sent.map(|()| Exit::Done)
    }

    fn send_all(&self, reader: &mut AnyReader, session: &mut Session, output: &mut Output) -> Result<()> {
        for (answered, Command(command)) in self.commands.iter().enumerate() {
            let response = reader.transmit(session, command).map_err(|error| after(answered, error.into()))?;
            let data = Hex(&response.data).to_string();
            let line = json!({ "data": data, "status": response.status.to_string() });
            let text = format!("{data} {}", response.status);
            output.record(&line, text.trim_start()).and_then(|()| output.flush()).map_err(|mut error| {
                // The usual exit code would invite sending it again.
                if !error.is_closed_pipe() {
                    error.exit = Exit::Unknown;
                }
                error
            })?;
        }
        Ok(())
    }
}

/// Says how many APDUs the card had answered before an error.
fn after(answered: usize, mut error: Error) -> Error {
    error.message = format!("APDU {}: {}", answered + 1, error.message);
    // That code promises that nothing was changed.
    if error.exit == Exit::Usage && answered > 0 {
        error.exit = Exit::Failed;
    }
    error.with_detail("answered", answered)
}

fn command(text: &str) -> Result<Command, String> {
    let bytes = parse::hex(text)?;
    iso_dep::check_command(&bytes).map_err(|error| format!("{error}; quote one that has spaces"))?;
    Ok(Command(bytes))
}
