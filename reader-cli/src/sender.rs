//! Sends requests to a reader, once the user has agreed to any that cannot be undone, and prints all that comes back.

use std::io;
use std::time::{Duration, Instant};

use reader_proto::client::{self, Client, Dialect};
use reader_proto::connect::{AnyLink, Connection};
use reader_proto::wire::{AnyMessage, Command, CommandId, DecodeError, Effect, Frame, RawRequest, Reader, Replies};
use transcript::{Body, Draft, Message, Scratch, Subject};

use crate::error::{Error, Exit, Result};
use crate::json_lines::JsonLines;
use crate::options::Options;
use crate::output::{self, Output};
use crate::{call, consent, explain, program};

/// What is to be sent.
pub(crate) enum Input {
    Request(Box<Draft>),
    /// The opcode and any category, in the order in which they travel, and the payload.
    Raw(Vec<u8>),
    /// The requests on stdin.
    Lines,
    /// Only notices are wanted.
    Nothing,
}

/// Fails unless the request makes a frame.
pub(crate) fn check<R: Dialect>(draft: &Draft, options: &Options) -> Result<()> {
    draft.encode::<R>(options.envelope()?, &mut Scratch::default()).map_err(Error::usage)?;
    Ok(())
}

/// Opens the port only when the input is known to be right. `notices` is how long to wait for those after each reply.
pub(crate) fn send<R: Dialect>(
    input: Input,
    notices: Option<Duration>,
    connection: Connection,
    options: &Options,
    output: &mut Output,
) -> Result<Exit> {
    if notices.is_some() && !R::HAS_NOTICES {
        return Err(Error::usage(format_args!("--notices: the {} sends none", R::TITLE)));
    }
    let open = |style| {
        let mut client = connection.into_client::<R>()?;
        // What looked like this option before the reader was known may have been a field.
        client.settings_mut().timeout = options.open_options().settings::<R>()?.timeout;
        Ok::<_, Error>(Sender { client, style, notices })
    };
    let mut scratch = Scratch::default();
    match input {
        Input::Request(draft) => {
            check::<R>(&draft, options)?;
            let request = draft.request::<R>(&mut scratch.arena::<R>()).map_err(Error::usage)?;
            if let Some(warning) = warning(request.command(), request.why_permanent()) {
                consent::ask(options, warning)?;
            }
            open(Style::Fields)?.send(&request, output)
        }
        Input::Raw(bytes) => {
            let request = raw_request::<R>(&bytes, options)?;
            let why_permanent = request.decode_any().ok().and_then(|request| request.why_permanent());
            if let Some(warning) = warning(request.command(), why_permanent) {
                consent::ask(options, warning)?;
            }
            open(Style::Fields)?.send_raw(&request, output)
        }
        Input::Lines => {
            let mut sender = open(Style::Line)?;
            let highest = each_line(output, |draft, output| {
                let request = request_of_line::<R>(draft, &mut scratch, options)?;
                sender.send(&request, output)
            });
            Ok(highest?.unwrap_or_default())
        }
        Input::Nothing => open(Style::Line)?.print_notices(notices.unwrap_or_default(), output),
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
        ([opcode, category, payload @ ..], true) if R::FRAME.category_follows_opcode() => {
            (CommandId { category: Some(*category), opcode: *opcode }, payload)
        }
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
    notices: Option<Duration>,
}

impl<R: Dialect> Sender<R> {
    fn send(&mut self, request: &R::AnyRequest<'_>, output: &mut Output) -> Result<Exit> {
        let subject = Subject { id: request.id(), command: request.command() };
        let first = self.client.send_any(request).map(|reply| reply.frame);
        let exit = self.style.print_reply(first, subject, output)?;
        self.print_the_rest(subject, exit, output)
    }

    fn send_raw(&mut self, request: &RawRequest<'_, R>, output: &mut Output) -> Result<Exit> {
        let subject = Subject::of_request(request);
        let first = self.client.send_raw(request.id, request.payload).map(|reply| reply.frame);
        let exit = self.style.print_reply(first, subject, output)?;
        self.print_the_rest(subject, exit, output)
    }

    /// Prints the replies after the first, for a command that has several, and then any notices.
    fn print_the_rest(&mut self, subject: Subject, mut exit: Exit, output: &mut Output) -> Result<Exit> {
        while exit == Exit::Done {
            output.flush()?;
            let Some(next) = self.client.next_any_reply().transpose() else { break };
            exit = self.style.print_reply(next.map(|reply| reply.frame), subject, output)?;
        }
        let is_answered_by_notices = subject.command.is_some_and(|command| R::replies(command) == Replies::Notices);
        let usual_wait =
            if is_answered_by_notices && exit == Exit::Done { self.client.settings().timeout } else { Duration::ZERO };
        Ok(exit.max(self.print_notices(self.notices.unwrap_or(usual_wait), output)?))
    }

    /// Prints the notices that have come, and those that come within `wait`.
    fn print_notices(&mut self, wait: Duration, output: &mut Output) -> Result<Exit> {
        if !R::HAS_NOTICES {
            return Ok(Exit::Done);
        }
        let exit = self.listen(wait, output)?;
        if !self.client.is_amid_frame() {
            return Ok(exit);
        }
        // Half a frame may be a notice that has paused, or a damaged one that hides those behind it.
        let settings = self.client.settings();
        let until_given_up = settings.timeout.saturating_add(settings.idle_gap);
        Ok(exit.max(self.listen(until_given_up, output)?))
    }

    fn listen(&mut self, wait: Duration, output: &mut Output) -> Result<Exit> {
        let started = Instant::now();
        let mut exit = Exit::Done;
        loop {
            output.flush()?;
            match self.client.next_notice(wait.saturating_sub(started.elapsed())) {
                Ok(None) => return Ok(exit),
                Ok(Some(notice)) => {
                    self.style.print(&Message::reply(notice.frame, None).map_err(bad_reply)?, output)?
                }
                // One that is lost or misshapen says nothing about the next.
                Err(error @ (client::Error::NoticesLost(_) | client::Error::Decode(_))) => {
                    exit = output.report(&error.into())?
                }
                Err(error) => return Err(error.into()),
            }
        }
    }
}

fn bad_reply(error: DecodeError) -> Error {
    Error::new(Exit::Failed, "bad_reply", error)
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
            Message::undecoded_reply(frame, Some(subject)).map_err(bad_reply)
        })?;
        // A notice that stands for a success comes again, among the others.
        if !matches!(message.body, Body::Notice(_)) {
            self.print(&message, output)?;
        }
        Ok(if message.is_failure() { Exit::Failed } else { Exit::Done })
    }

    fn print<R: Reader>(self, message: &Message<'_, R>, output: &mut Output) -> Result<()> {
        match (self, &message.body) {
            _ if output.is_json() => output.json(message),
            (Self::Line, _) | (_, Body::Notice(_)) => explain::print_line(message, output),
            (Self::Fields, Body::Failure(failure)) => {
                output::error(failure);
                Ok(())
            }
            (Self::Fields, _) if explain::has_fields(message) => explain::print_fields(message, "", output),
            (Self::Fields, _) => output.line("ok"),
        }
    }
}
