//! `send`: one command that is typed, raw bytes, or a request for each JSON line.

use clap::{Arg, ArgMatches, Args, FromArgMatches};

use crate::call::{self, Call};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::Output;
use crate::sender::{Input, each_line};
use crate::{cli, parse, program};

#[derive(Debug, Args)]
pub(crate) struct Send {
    /// Read requests as `decode --json` prints them from stdin, and print one line for each
    #[arg(long)]
    from_json: bool,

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
        let hex = hex.help("The category if the reader has them, the opcode, and any data");
        command
            .subcommand(clap::Command::new("raw").about("Send a command that no spec has. It is never resent").arg(hex))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Raw {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self(matches.subcommand_matches("raw").and_then(|raw| Some(raw.get_many("hex")?.cloned().collect()))))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

impl Send {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        match (self.call, self.raw.0, self.from_json) {
            (Some(call), None, false) => send_call(&call, options, output),
            (None, Some(hex), false) => {
                let bytes = parse::hex(&hex.join(" ")).map_err(Error::usage)?;
                connect_and_send(Input::Raw(bytes), options, output)
            }
            (None, None, true) => match connect_and_send(Input::Lines, options, output) {
                // Each request still gets its line, which says why it was not sent.
                Err(error) if error.exit == Exit::Link => each_line(output, |_, _| Err(error.clone()))?.ok_or(error),
                result => result,
            },
            _ => Err(Error::usage("give one of GROUP NAME, `raw` and --from-json").with_hint(call::listing_hint())),
        }
    }
}

fn connect_and_send(input: Input, options: &Options, output: &mut Output) -> Result<Exit> {
    let connection = options.connect()?;
    (program::typed(connection.model()).send)(input, connection, options, output)
}

fn send_call(call: &Call, options: &Options, output: &mut Output) -> Result<Exit> {
    // Wrong use is found before the port is touched, unless it would be right for some reader that may be there.
    let mut owners = program::candidates(options.known_model()?);
    owners.retain(|&model| call.entry(model).is_ok());
    let mut checks: Vec<_> =
        owners.iter().map(|&model| (program::typed(model).check)(&call.draft(model)?, options)).collect();
    if !checks.is_empty() && checks.iter().all(Result::is_err) {
        checks.remove(0)?;
    }

    let connection = options.connect()?;
    let model = connection.model();
    call.entry(model)?;
    // Only the reader's own grammar tells its fields from options and from other readers' fields.
    let (call, options) =
        if options.reader.is_some() { (call.clone(), options.clone()) } else { cli::parse_call(model)? };
    let input = Input::Request(Box::new(call.draft(model)?));
    (program::typed(model).send)(input, connection, &options, output)
}
