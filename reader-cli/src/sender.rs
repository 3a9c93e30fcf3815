//! Sends requests to a reader, once the user has agreed to any that cannot be undone, and prints all that comes back.

use std::io;

use reader_proto::client::{self, Client, Dialect};
use reader_proto::connect::{AnyLink, Connection};
use reader_proto::wire::{AnyMessage, Command, CommandId, Effect, Frame, RawRequest, Reader};
use transcript::{Body, Draft, Message, Scratch, Subject};

use crate::error::{Error, Exit, Result};
use crate::json_lines::JsonLines;
use crate::options::Options;
use crate::output::{self, Output};
use crate::{call, consent, explain, program};

/// What is to be sent.
pub(crate) enum Input {
    Request(Box<Draft>),
    /// The category if the reader has them, the opcode, and the payload.
    Raw(Vec<u8>),
    /// The requests on stdin.
    Lines,
}

/// Fails unless the request makes a frame.
pub(crate) fn check<R: Dialect>(draft: &Draft, options: &Options) -> Result<()> {
    draft.encode::<R>(options.envelope()?, &mut Scratch::default()).map_err(Error::usage)?;
    Ok(())
}

/// Opens the port only when the input is known to be right.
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
            let request = draft.request::<R>(&mut scratch.arena::<R>()).map_err(Error::usage)?;
            if let Some(warning) = warning(request.command(), request.why_permanent()) {
                consent::ask(options, warning)?;
            }
            Sender::<R>::open(connection, Style::Fields, options)?.send(&request, output)
        }
        Input::Raw(bytes) => {
            let request = raw_request::<R>(&bytes, options)?;
            let why_permanent = request.decode_any().ok().and_then(|request| request.why_permanent());
            if let Some(warning) = warning(request.command(), why_permanent) {
                consent::ask(options, warning)?;
            }
            Sender::open(connection, Style::Fields, options)?.send_raw(&request, output)
        }
        Input::Lines => {
            let mut sender = Sender::<R>::open(connection, Style::Line, options)?;
            let highest = each_line(output, |draft, output| {
                let request = request_of_line::<R>(draft, &mut scratch, options)?;
                sender.send(&request, output)
            });
            Ok(highest?.unwrap_or_default())
        }
    }
}

/// `why_permanent` is what the request's own fields say.
fn warning(command: Option<&Command>, why_permanent: Option<&str>) -> Option<String> {
    let command = command?;
    let title = call::title(command.name);
    match why_permanent {
        Some(reason) => Some(format!("this `{title}` cannot be undone ({reason})")),
        None => (command.effect == Effect::Permanent).then(|| format!("`{title}` cannot be undone")),
    }
}

fn raw_request<'a, R: Dialect>(bytes: &'a [u8], options: &Options) -> Result<RawRequest<'a, R>> {
    let (id, payload) = match (bytes, R::FRAME.has_category()) {
        ([category, opcode, payload @ ..], true) => (CommandId { category: Some(*category), opcode: *opcode }, payload),
        ([opcode, payload @ ..], false) => (CommandId { category: None, opcode: *opcode }, payload),
        (_, true) => return Err(Error::usage("expected a category and an opcode, and then any data")),
        (_, false) => return Err(Error::usage("expected an opcode, and then any data")),
    };
    let request = RawRequest::new(options.envelope()?, id, payload);
    request.encode_frame(&mut vec![0; R::FRAME.max_size()]).map_err(Error::usage)?;
    Ok(request)
}

fn request_of_line<'a, R: Dialect>(
    draft: &Draft,
    scratch: &'a mut Scratch,
    options: &Options,
) -> Result<R::AnyRequest<'a>> {
    if let Some(model) =
        draft.named_model(&program::models()).map_err(Error::bad_line)?.filter(|model| !model.is::<R>())
    {
        let fault = format!("the request is for the {model}, but the reader is the {}", R::TITLE);
        return Err(Error::bad_line(fault));
    }
    let request = draft.request::<R>(&mut scratch.arena::<R>()).map_err(Error::bad_line)?;
    options.envelope::<R>()?.encode_request(&request, &mut vec![0; R::FRAME.max_size()]).map_err(Error::bad_line)?;
    if let Some(warning) = warning(request.command(), request.why_permanent()) {
        // Nobody can be asked, since stdin has the lines.
        consent::require(options, warning)?;
    }
    Ok(request)
}

/// Calls `send` for each request on stdin, and returns the highest exit code, if there was a line.
pub(crate) fn each_line(
    output: &mut Output,
    mut send: impl FnMut(&Draft, &mut Output) -> Result<Exit>,
) -> Result<Option<Exit>> {
    let mut lines = JsonLines::new(io::stdin().lock());
    let mut highest = None;
    while let Some(line) = lines.next(output)? {
        let sent = match line {
            Ok(draft) if draft.is_request() => send(&draft, output),
            Ok(_) => continue,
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

struct Sender<R: Dialect> {
    client: Box<Client<R, AnyLink>>,
    style: Style,
}

impl<R: Dialect> Sender<R> {
    fn open(connection: Connection, style: Style, options: &Options) -> Result<Self> {
        let mut client = connection.into_client::<R>()?;
        // What looked like this option before the reader was known may have been a field.
        client.settings_mut().timeout = options.open_options().settings::<R>()?.timeout;
        Ok(Self { client, style })
    }

    fn send(&mut self, request: &R::AnyRequest<'_>, output: &mut Output) -> Result<Exit> {
        let subject = Subject { id: request.id(), command: request.command() };
        let first = self.client.send_any(request).map(|reply| reply.frame);
        self.style.print_reply(first, subject, output)
    }

    fn send_raw(&mut self, request: &RawRequest<'_, R>, output: &mut Output) -> Result<Exit> {
        let subject = Subject::of_request(request);
        let first = self.client.send_raw(request.id, request.payload).map(|reply| reply.frame);
        self.style.print_reply(first, subject, output)
    }
}

/// How a reply is shown as text.
#[derive(Debug, Clone, Copy)]
enum Style {
    /// A row for each field.
    Fields,
    Line,
}

impl Style {
    /// Prints a response or a refusal. Any other error is returned.
    fn print_reply<R: Reader>(
        self,
        result: Result<Frame<'_, R>, client::Error<R>>,
        subject: Subject,
        output: &mut Output,
    ) -> Result<Exit> {
        let mut decoded = Vec::new();
        let frame = match &result {
            Ok(frame) => *frame,
            Err(error @ client::Error::Refused(refusal)) => {
                decoded.resize(refusal.frame().len(), 0);
                Frame::parse_in(refusal.frame(), &mut decoded).map_err(|_| error.clone())?
            }
            Err(error) => return Err(error.clone().into()),
        };
        let message = Message::reply(frame, Some(subject)).or_else(|error| {
            // Raw bytes may bring a reply that is not as the spec says.
            output::warn(error);
            Message::undecoded_reply(frame, Some(subject)).map_err(|_| Error::new(Exit::Failed, "bad_reply", error))
        })?;
        match (self, &message.body) {
            _ if output.is_json() => output.json(&message)?,
            (Self::Line, _) | (_, Body::Notice(_)) => explain::print_line(&message, output)?,
            (Self::Fields, Body::Failure(failure)) => output::error(failure),
            (Self::Fields, _) if explain::has_fields(&message) => explain::print_fields(&message, "", output)?,
            (Self::Fields, _) => output.line("ok")?,
        }
        Ok(if message.is_failure() { Exit::Failed } else { Exit::Done })
    }
}
