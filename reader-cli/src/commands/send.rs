//! `send`: one command that is typed, raw bytes, or a request for each JSON line.

use std::io;

use clap::{Arg, ArgMatches, Args, FromArgMatches};
use reader_proto::client::{self, Dialect};
use reader_proto::wire::{AnyMessage, Command, CommandId, Effect, Envelope, Frame, RawRequest, Reader};

use crate::call::{self, Call};
use crate::connect::{Client, Connection, Port, with_client};
use crate::error::{Error, Exit, Result};
use crate::message::{Body, Draft, JsonLines, Message, Scratch};
use crate::model::{Model, with_reader};
use crate::options::Options;
use crate::output::{self, Output};
use crate::{cli, consent, parse};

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
        let hex = hex.help("The bytes from the category (RD220) or the opcode (DL990) on");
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
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        match (self.call, self.raw.0, self.from_json) {
            (Some(call), None, false) => typed(&call, options, output),
            (None, Some(hex), false) => {
                let bytes = parse::hex(&hex.join(" ")).map_err(Error::usage)?;
                let connection = Connection::find(options)?;
                with_reader!(connection.model, R => raw::<R>(&bytes, connection, options, output))
            }
            (None, None, true) => match open_for_lines(options, output) {
                Err(error) if error.exit == Exit::Link => {
                    each_line(output, |_, _| Err(error.clone())).and_then(|exit| exit.ok_or(error))
                }
                result => result,
            },
            _ => Err(Error::usage("give one of GROUP NAME, `raw` and --from-json")
                .with_hint("`reader-cli commands` lists the commands")),
        }
    }
}

fn typed(call: &Call, options: &Options, output: &mut Output) -> Result<Exit> {
    let known = Port::of(options)?.model(options);
    // Wrong use is found before the port is touched, as far as it can be.
    let checks: Vec<_> = Model::candidates(known)
        .filter(|&model| call.entry(model).is_ok())
        .map(|model| draft(call, model, options))
        .collect();
    if let Some(Err(error)) = checks.first().filter(|_| checks.iter().all(Result::is_err)) {
        return Err(error.clone());
    }
    let connection = Connection::find(options)?;
    let model = connection.model;
    let entry = call.entry(model)?;
    // Only the reader's own grammar tells its fields from options and from the other reader's fields.
    let (call, options) =
        if options.reader.is_some() { (call.clone(), options.clone()) } else { cli::parse_call(model)? };
    let draft = draft(&call, model, &options)?;
    if let Some(warning) = warning(Some(entry.command)) {
        consent::ask(&options, warning)?;
    }
    with_client!(connection.with_timeout_of(&options), client => exchange(&mut client, &draft, &mut Scratch::default(), Style::Fields, output))
}

/// The request, once it is known to make a frame.
fn draft(call: &Call, model: Model, options: &Options) -> Result<Draft> {
    let (entry, fields) = call.fields(model)?;
    let draft = Draft::of_request(entry, fields);
    with_reader!(model, R => draft.encode::<R>(options.envelope()?, &mut Scratch::default()).map(drop))
        .map_err(Error::usage)?;
    Ok(draft)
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

fn open_for_lines(options: &Options, output: &mut Output) -> Result<Exit> {
    with_client!(Connection::find(options)?, client => {
        let mut scratch = Scratch::default();
        each_line(output, |draft, output| send_line(&mut client, draft, &mut scratch, options, output)).map(Option::unwrap_or_default)
    })
}

/// Calls `send` for each request on stdin, and returns the highest exit code, if there was a line.
fn each_line(output: &mut Output, mut send: impl FnMut(&Draft, &mut Output) -> Result<Exit>) -> Result<Option<Exit>> {
    let (mut lines, mut highest) = (JsonLines::new(io::stdin().lock()), None);
    while let Some(line) = lines.next(output)? {
        let sent = match line {
            Ok(draft) if draft.is_reply() => continue,
            Ok(draft) => send(&draft, output),
            Err(fault) => Err(bad_line(fault)),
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

fn bad_line(fault: impl std::fmt::Display) -> Error {
    Error::new(Exit::Failed, "bad_line", fault)
}

fn send_line<R: Dialect>(
    client: &mut Client<R>,
    draft: &Draft,
    scratch: &mut Scratch,
    options: &Options,
    output: &mut Output,
) -> Result<Exit> {
    if let Some(model) = draft.named_model().map_err(bad_line)?.filter(|model| model.name() != R::NAME) {
        return Err(bad_line(format_args!("the request is for the {model}, but the reader is the {}", R::TITLE)));
    }
    let (mut arena, buffer) = scratch.split::<R>();
    let request = draft.request::<R>(&mut arena).map_err(bad_line)?;
    Envelope::<R>::default().encode_request(&request, buffer).map_err(bad_line)?;
    if let Some(warning) = warning(request.command()) {
        consent::require(options, warning)?;
    }
    exchange(client, draft, scratch, Style::Line, output)
}

/// How a reply is shown as text.
#[derive(Debug, Clone, Copy)]
enum Style {
    Fields,
    Line,
}

fn exchange<R: Dialect>(
    client: &mut Client<R>,
    draft: &Draft,
    scratch: &mut Scratch,
    style: Style,
    output: &mut Output,
) -> Result<Exit> {
    let request = draft.request::<R>(&mut scratch.split::<R>().0).map_err(Error::usage)?;
    print_reply(client.send_any(&request).map(|reply| reply.frame), request.id(), style, output)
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
