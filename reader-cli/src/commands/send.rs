//! `send`: one command that is typed, raw bytes, or a request for each JSON line.

use std::io;

use clap::{Arg, ArgMatches, Args, FromArgMatches};
use reader_proto::client::{self, Client, Dialect};
use reader_proto::connect::{AnyLink, Connection};
use reader_proto::wire::{AnyMessage, Command, CommandId, Effect, Envelope, Frame, RawRequest, Reader};

use crate::call::{self, Call};
use crate::error::{Error, Exit, Result};
use crate::message::{Body, Draft, JsonLines, Message, Scratch};
use crate::options::Options;
use crate::output::{self, Output};
use crate::{cli, consent, parse, program};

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

/// What is to be sent.
pub(crate) enum Input {
    Request(Box<Draft>),
    Raw(Vec<u8>),
    /// The requests on stdin.
    Lines,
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

/// Fails unless the request makes a frame.
pub(crate) fn check<R: Dialect>(draft: &Draft, options: &Options) -> Result<()> {
    draft.encode::<R>(options.envelope()?, &mut Scratch::default()).map_err(Error::usage)?;
    Ok(())
}

pub(crate) fn send<R: Dialect>(
    input: Input,
    connection: Connection,
    options: &Options,
    output: &mut Output,
) -> Result<Exit> {
    let mut scratch = Scratch::default();
    match input {
        Input::Request(draft) => {
            check::<R>(&draft, options)?;
            let request = draft.request::<R>(&mut scratch.split::<R>().0).map_err(Error::usage)?;
            if let Some(warning) = warning(request.command()) {
                consent::ask(options, warning)?;
            }
            let mut client = connection.into_client::<R>()?;
            // What looked like this option before the reader was known may have been a field.
            client.settings_mut().timeout = options.open_options().settings::<R>()?.timeout;
            print_reply(client.send_any(&request).map(|reply| reply.frame), request.id(), Style::Fields, output)
        }
        Input::Raw(bytes) => raw::<R>(&bytes, connection, options, output),
        Input::Lines => {
            let mut client = connection.into_client::<R>()?;
            let highest =
                each_line(output, |draft, output| send_line(&mut client, draft, &mut scratch, options, output))?;
            Ok(highest.unwrap_or_default())
        }
    }
}

fn warning(command: Option<&Command>) -> Option<String> {
    let permanent = command.filter(|command| command.effect == Effect::Permanent);
    permanent.map(|command| format!("`{}` cannot be undone", call::title(command.name)))
}

fn raw<R: Dialect>(bytes: &[u8], connection: Connection, options: &Options, output: &mut Output) -> Result<Exit> {
    let (id, payload) = match (bytes, R::FRAME.has_category()) {
        ([category, opcode, payload @ ..], true) => (CommandId { category: Some(*category), opcode: *opcode }, payload),
        ([opcode, payload @ ..], false) => (CommandId { category: None, opcode: *opcode }, payload),
        (_, true) => return Err(Error::usage("expected a category and an opcode, and then any data")),
        (_, false) => return Err(Error::usage("expected an opcode, and then any data")),
    };
    let envelope: Envelope<R> = options.envelope()?;
    RawRequest::new(envelope, id, payload).encode_frame(&mut vec![0; R::FRAME.max_size()]).map_err(Error::usage)?;
    if let Some(warning) = warning(R::command(id)) {
        consent::ask(options, warning)?;
    }
    let mut client = connection.into_client::<R>()?;
    print_reply(client.send_raw(id, payload).map(|reply| reply.frame), id, Style::Fields, output)
}

/// Calls `send` for each request on stdin, and returns the highest exit code, if there was a line.
fn each_line(output: &mut Output, mut send: impl FnMut(&Draft, &mut Output) -> Result<Exit>) -> Result<Option<Exit>> {
    let (mut lines, mut highest) = (JsonLines::new(io::stdin().lock()), None);
    while let Some(line) = lines.next(output)? {
        let sent = match line {
            Ok(draft) if draft.is_reply() => continue,
            Ok(draft) => send(&draft, output),
            Err(fault) => Err(Error::bad_line(fault)),
        };
        let exit = match sent {
            Ok(exit) => exit,
            // If its result cannot be seen, nothing more is sent.
            Err(error) if error.is_of_output() => return Err(error),
            Err(error) => {
                if !output.is_json() {
                    output.line(format_args!("error: {}", error.message))?;
                }
                output.report(&error.at_line(lines.number()))?
            }
        };
        highest = highest.max(Some(exit));
        output.flush()?;
    }
    Ok(highest)
}

fn send_line<R: Dialect>(
    client: &mut Client<R, AnyLink>,
    draft: &Draft,
    scratch: &mut Scratch,
    options: &Options,
    output: &mut Output,
) -> Result<Exit> {
    if let Some(model) = draft.named_model().map_err(Error::bad_line)?.filter(|model| model.name() != R::NAME) {
        return Err(Error::bad_line(format_args!(
            "the request is for the {model}, but the reader is the {}",
            R::TITLE
        )));
    }
    let (mut arena, buffer) = scratch.split::<R>();
    let request = draft.request::<R>(&mut arena).map_err(Error::bad_line)?;
    Envelope::<R>::default().encode_request(&request, buffer).map_err(Error::bad_line)?;
    if let Some(warning) = warning(request.command()) {
        consent::require(options, warning)?;
    }
    print_reply(client.send_any(&request).map(|reply| reply.frame), request.id(), Style::Line, output)
}

/// How a reply is shown as text.
#[derive(Debug, Clone, Copy)]
enum Style {
    Fields,
    Line,
}

fn print_reply<R: Reader>(
    result: Result<Frame<'_, R>, client::Error<R>>,
    id: CommandId,
    style: Style,
    output: &mut Output,
) -> Result<Exit> {
    let frame = match &result {
        Ok(frame) => *frame,
        Err(error @ client::Error::Refused(refusal)) => Frame::parse(refusal.frame()).map_err(|_| error.clone())?,
        Err(error) => return Err(error.clone().into()),
    };
    let message = match Message::reply(frame, Some(id)) {
        Ok(message) => message,
        // Raw bytes may bring a reply that is not as the spec says.
        Err(error) => {
            let raw = frame.reply().map_err(|_| Error::new(Exit::Failed, "bad_reply", error))?;
            output::warn(error);
            Message {
                frame: frame.as_bytes(),
                envelope: raw.envelope,
                id: Some(id),
                body: Body::Data(raw.payload),
                ambiguous: false,
            }
        }
    };
    match (style, &message.body) {
        _ if output.is_json() => output.json(&message)?,
        (Style::Line, _) => message.print_line(output)?,
        (Style::Fields, Body::Failure(failure)) => output::error(failure),
        (Style::Fields, _) if message.has_fields() => message.print_fields("", output)?,
        (Style::Fields, _) => output.line("ok")?,
    }
    Ok(if message.is_failure() { Exit::Failed } else { Exit::Done })
}
