//! `encode`: prints the frame of a request that is typed, or of each JSON line.

use std::io;

use clap::Args;
use reader_proto::client::Dialect;
use reader_proto::connect::Model;
use reader_proto::wire::Hex;
use transcript::{Draft, Message, Scratch};

use crate::call::{self, Call};
use crate::error::{Error, Exit, Result};
use crate::json_lines::JsonLines;
use crate::options::Options;
use crate::output::Output;
use crate::{parse, program};

#[derive(Debug, Args)]
pub(crate) struct Encode {
    /// Read lines as `decode --json` prints them from stdin, and print a frame for each
    #[arg(long)]
    from_json: bool,

    /// The sequence number, if the reader's frames have one [default: 0]
    #[arg(long, global = true, value_name = "N", value_parser = parse::number::<u8>)]
    sequence: Option<u8>,

    /// Ask for no reply, if the reader's frames can
    #[arg(long, global = true)]
    silent: bool,

    #[arg(skip)]
    pub(crate) call: Option<Call>,
}

impl Encode {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        match (&self.call, self.from_json) {
            (Some(call), false) => self.encode_call(call, options, output),
            (None, true) => self.encode_lines(options, output),
            _ => Err(Error::usage("give either GROUP NAME or --from-json").with_hint(call::listing_hint())),
        }
    }

    fn encode_call(&self, call: &Call, options: &Options, output: &mut Output) -> Result<Exit> {
        let model = options.reader.map_or_else(|| only_owner(call), Ok)?;
        let draft = call.draft(model)?;
        (program::typed(model).encode)(self, &draft, options, &mut Scratch::default(), output)
            .map_err(Error::into_usage)?;
        Ok(Exit::Done)
    }

    fn encode_lines(&self, options: &Options, output: &mut Output) -> Result<Exit> {
        let mut lines = JsonLines::new(io::stdin().lock());
        let mut scratch = Scratch::default();
        let mut exit = Exit::Done;
        while let Some(line) = lines.next(output)? {
            let printed = line.map_err(Error::bad_line).and_then(|draft| {
                let model = draft.model(&program::models(), options.reader).map_err(Error::bad_line)?;
                (program::typed(model).encode)(self, &draft, options, &mut scratch, output)
            });
            match printed {
                Err(error) if error.is_bad_line() => exit = output.report(&error.at_line(lines.number()))?,
                result => result?,
            }
        }
        Ok(exit)
    }

    pub(crate) fn print<R: Dialect>(
        &self,
        draft: &Draft,
        options: &Options,
        scratch: &mut Scratch,
        output: &mut Output,
    ) -> Result<()> {
        let usual = options.envelope::<R>()?.with_sequence(self.sequence.unwrap_or(0)).with_silent(self.silent);
        let frame = draft.encode(usual, scratch).map_err(Error::bad_line)?;
        if !output.is_json() {
            return output.line(format_args!("{:#}", Hex(frame.as_bytes())));
        }
        let message = if draft.is_request() {
            Message::request(frame)
        } else {
            Message::reply(frame, draft.subject::<R>().ok().flatten())
        };
        output.json(&message.map_err(Error::bad_line)?)
    }
}

/// The reader that has this command, if no other does.
fn only_owner(call: &Call) -> Result<Model> {
    let owners: Vec<_> = program::models().into_iter().filter(|&model| call.entry(model).is_ok()).collect();
    if let [owner] = owners[..] {
        return Ok(owner);
    }
    let choices: Vec<_> = owners.iter().map(|model| format!("--reader {}", model.name())).collect();
    let error = Error::usage(format_args!("each reader has its own `{}`", call.title()));
    Err(error.with_hint(format_args!("say which with {}, or set READER_MODEL", choices.join(" or "))))
}
