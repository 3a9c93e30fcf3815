//! `send`: one command that is typed, raw bytes, or a request for each JSON line.

use std::time::Duration;

use clap::{Arg, ArgMatches, Args, FromArgMatches};

use crate::call::{self, Call};
use crate::error::{Error, Exit, Result};
use crate::options::{Options, milliseconds};
use crate::output::Output;
use crate::sender::{Input, each_line};
use crate::{cli, parse, program};

#[derive(Debug, Args)]
pub(crate) struct Send {
    /// Read requests as `decode --json` prints them from stdin, and print one line for each
    #[arg(long)]
    from_json: bool,

    /// Print what the reader sends unasked for this long, in milliseconds: after each reply, or with no request at all
    #[arg(long, global = true, value_name = "MS", value_parser = milliseconds)]
    notices: Option<Duration>,

    #[command(flatten)]
    raw: Raw,

    #[arg(skip)]
    pub(crate) call: Option<Call>,
}

/// The subcommand `raw`, if it is given. A derived parser would refuse the groups beside it.
#[derive(Debug)]
struct Raw(Option<Vec<String>>);

impl Args for Raw {
    fn augment_args(command: clap::Command) -> clap::Command {
        let hex = Arg::new("hex").value_name("HEX").num_args(1..).required(true);
        let hex = hex.help("The opcode and any category, in the order in which they travel, and any data");
        command
            .subcommand(clap::Command::new("raw").about("Send a command that no spec has. It is never resent").arg(hex))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Raw {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let words = matches.subcommand_matches("raw").and_then(|raw| raw.try_get_many("hex").ok()?);
        Ok(Self(words.map(|words| words.cloned().collect())))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

impl Send {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        match (&self.call, &self.raw.0, self.from_json) {
            (Some(call), None, false) => self.send_call(call, options, output),
            (None, Some(hex), false) => {
                let bytes = parse::hex(&hex.join(" ")).map_err(Error::usage)?;
                self.send(Input::Raw(bytes), options, output)
            }
            (None, None, true) => match self.send(Input::Lines, options, output) {
                // Each request still gets its line, which says why it was not sent.
                Err(error) if error.exit == Exit::Link => each_line(output, |_, _| Err(error.clone()))?.ok_or(error),
                result => result,
            },
            (None, None, false) if self.notices.is_some() => self.send(Input::Nothing, options, output),
            _ => Err(Error::usage("give one of GROUP NAME, `raw` and --from-json").with_hint(call::listing_hint())),
        }
    }

    fn send(&self, input: Input, options: &Options, output: &mut Output) -> Result<Exit> {
        let connection = options.connect()?;
        (program::typed(connection.model()).send)(input, self.notices, connection, options, output)
    }

    fn send_call(&self, call: &Call, options: &Options, output: &mut Output) -> Result<Exit> {
        check_before_connecting(call, options)?;
        let connection = options.connect()?;
        let model = connection.model();
        call.entry(model)?;
        // Only the reader's own grammar tells its fields from options and from other readers' fields.
        let (call, options) =
            if options.reader.is_some() { (call.clone(), options.clone()) } else { cli::parse_call(model)? };
        let input = Input::Request(Box::new(call.draft(model)?));
        (program::typed(model).send)(input, self.notices, connection, &options, output)
    }
}

/// Fails if the call is wrong for every reader that may be at the port and has such a command.
fn check_before_connecting(call: &Call, options: &Options) -> Result<()> {
    let mut first_error = None;
    for model in program::candidates(options.known_model()?) {
        if call.entry(model).is_err() {
            continue;
        }
        match call.draft(model).and_then(|draft| (program::typed(model).check)(&draft, options)) {
            Ok(()) => return Ok(()),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    first_error.map_or(Ok(()), Err)
}
