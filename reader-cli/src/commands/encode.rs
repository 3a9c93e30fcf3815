//! `encode`: prints the frame of a request that is typed, or of each JSON line.

use std::io;

use clap::Args;
use reader_proto::wire::{Hex, Reader};

use crate::call::Call;
use crate::error::{Error, Exit, Result};
use crate::message::{Draft, JsonLines, Message, Scratch};
use crate::model::{Model, with_reader};
use crate::options::Options;
use crate::output::Output;
use crate::parse;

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
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        match (&self.call, self.from_json) {
            (Some(call), false) => self.typed(call, options, output),
            (None, true) => self.lines(options, output),
            _ => Err(Error::usage("give either GROUP NAME or --from-json")
                .with_hint("`reader-cli commands` lists the commands")),
        }
    }

    fn typed(&self, call: &Call, options: &Options, output: &mut Output) -> Result<Exit> {
        let mut owners = Model::candidates(None).filter(|&model| call.entry(model).is_ok());
        let Some(model) = options.reader.or(owners.next().filter(|_| owners.next().is_none())) else {
            let error = Error::usage(format_args!("each reader has its own `{}`", call.title()));
            return Err(error.with_hint("say which with --reader dl990 or --reader rd220, or set READER_MODEL"));
        };
        let (entry, fields) = call.fields(model)?;
        let draft = Draft::of_request(entry, fields);
        with_reader!(model, R => self.print::<R>(&draft, options, &mut Scratch::default(), output))?
            .map_err(Error::usage)?;
        Ok(Exit::Done)
    }

    fn lines(&self, options: &Options, output: &mut Output) -> Result<Exit> {
        let (mut lines, mut scratch, mut exit) = (JsonLines::new(io::stdin().lock()), Scratch::default(), Exit::Done);
        while let Some(line) = lines.next(output)? {
            let printed = match line.and_then(|draft| Ok((draft.model(options.reader)?, draft))) {
                Ok((model, draft)) => with_reader!(model, R => self.print::<R>(&draft, options, &mut scratch, output))?,
                Err(fault) => Err(fault),
            };
            if let Err(fault) = printed {
                exit = output.report(&Error::new(Exit::Failed, "bad_line", fault).at_line(lines.number()))?;
            }
        }
        Ok(exit)
    }

    /// The inner error is the draft's fault.
    fn print<R: Reader>(
        &self,
        draft: &Draft,
        options: &Options,
        scratch: &mut Scratch,
        output: &mut Output,
    ) -> Result<Result<(), String>> {
        let usual = options.envelope::<R>()?.with_sequence(self.sequence.unwrap_or(0)).with_silent(self.silent);
        let frame = match draft.encode(usual, scratch) {
            Ok(frame) => frame,
            Err(fault) => return Ok(Err(fault)),
        };
        if !output.is_json() {
            return output.line(format_args!("{:#}", Hex(frame.as_bytes()))).map(Ok);
        }
        let message = if draft.is_reply() {
            Message::reply(frame, draft.id::<R>().ok().flatten())
        } else {
            Message::request(frame)
        };
        match message {
            Ok(message) => output.json(&message).map(Ok),
            Err(error) => Ok(Err(error.to_string())),
        }
    }
}
