//! `decode`: explains the frames in hex arguments, a file or a pipe.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use clap::{Args, ValueEnum};
use reader_proto::wire::{Direction, Reader};
use serial_log::Event;
use transcript::{Decoder, Decoding, Fault, Message, Settings, Sink};

use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, BAD, FAINT, Output, PLAIN};
use crate::{call, explain, program};

#[derive(Debug, Args)]
pub(crate) struct Decode {
    /// Hex, with `>` before bytes from the host and `<` before bytes from the reader; or a log; or `-` for stdin
    #[arg(value_name = "HEX|FILE|-")]
    input: Vec<OsString>,

    /// Take every frame as this, whatever the input says
    #[arg(long, ignore_case = true)]
    direction: Option<Side>,

    /// The command of a reply that follows no request
    #[arg(long, value_name = "GROUP.NAME")]
    reply_to: Option<String>,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Side {
    Request,
    Reply,
}

impl Decode {
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let readers = self.readers(options)?;
        let direction = self.direction.map(|side| match side {
            Side::Request => Direction::Request,
            Side::Reply => Direction::Reply,
        });
        let mut decoder = Decoder::new(&readers, &Settings { direction, reply_to: self.reply_to }, output);
        match &self.input[..] {
            [] => {
                if io::stdin().is_terminal() {
                    output::note("Reading hex from the terminal, until the end of input.");
                }
                read_log(io::stdin().lock(), "stdin", decoder)
            }
            [dash] if dash == "-" => read_log(io::stdin().lock(), "stdin", decoder),
            [path] if is_file_name(path) => {
                let name = path.to_string_lossy();
                let file = File::open(path).map_err(|error| unreadable(Exit::Usage, &name, &error))?;
                if file.metadata().is_ok_and(|metadata| metadata.is_dir()) {
                    return Err(unreadable(Exit::Usage, &name, &io::ErrorKind::IsADirectory.into()));
                }
                read_log(file, &name, decoder)
            }
            words => {
                let text: Vec<_> = words.iter().map(|word| word.to_string_lossy()).collect();
                let chunks =
                    serial_log::parse_arguments(&text).map_err(|error| match words.iter().any(is_file_name) {
                        true => Error::usage(error).with_hint("decode takes hex, or one file"),
                        false => Error::usage(error),
                    })?;
                chunks.into_iter().try_for_each(|chunk| decoder.push(Event::Chunk(chunk)))?;
                finish(decoder)
            }
        }
    }

    /// The readers that the log may be from.
    fn readers(&self, options: &Options) -> Result<Vec<Decoding<Output>>> {
        // All markers are recognised unasked, but to name some is to name their reader.
        let mut models = options.open_options().candidates(&program::models())?;
        if let Some(name) = &self.reply_to {
            models.retain(|model| model.catalogue().by_name(name).is_some());
            if models.is_empty() {
                let error = Error::usage(format_args!("--reply-to: no command is named `{name}`"));
                return Err(error.with_hint(format_args!("write GROUP.NAME; {}", call::listing_hint())));
            }
        }
        Ok(models.into_iter().map(|model| (program::typed(model).decoding)()).collect())
    }
}

/// Whether a file has this name, or it was meant as one.
fn is_file_name(word: &OsString) -> bool {
    let text = word.to_string_lossy();
    let is_hex = serial_log::parse_arguments(&[&text]).is_ok();
    Path::new(word).is_file() || !is_hex && (Path::new(word).exists() || text.contains(['.', '/']))
}

fn read_log(input: impl Read, name: &str, mut decoder: Decoder<Output>) -> Result<Exit> {
    let mut events = serial_log::read(input);
    while let Some(event) = events.next() {
        match event {
            Ok(event) => decoder.push(event)?,
            Err(error) => return finish(decoder).and(Err(unreadable(Exit::Failed, name, &error))),
        }
        if events.needs_input() {
            decoder.pause()?;
        }
    }
    finish(decoder)
}

fn finish(decoder: Decoder<Output>) -> Result<Exit> {
    let summary = decoder.finish()?;
    let Some(first) = summary.first_fault else {
        if summary.bytes == 0 {
            output::warn("the input holds no bytes");
        }
        return Ok(Exit::Done);
    };
    match summary.faults {
        1 => output::error(format_args!("1 part of the input was not decoded, at {first}")),
        faults => output::error(format_args!("{faults} parts of the input were not decoded, the first at {first}")),
    }
    Ok(Exit::Failed)
}

impl Sink for Output {
    type Error = Error;

    fn message<R: Reader>(&mut self, message: &Message<'_, R>) -> Result<()> {
        if self.is_json() { self.json(message) } else { explain::print(message, self) }
    }

    fn fault(&mut self, fault: &Fault<'_>) -> Result<()> {
        if self.is_json() {
            return self.json(fault);
        }
        self.part(BAD, "! ").part(PLAIN, fault).end_line()?;
        let (Some(bytes), Some(length)) = (fault.bytes, fault.length) else { return Ok(()) };
        self.part(FAINT, format_args!("  {bytes:#}"));
        if length > bytes.0.len() as u64 {
            self.part(FAINT, format_args!(" ... ({length} bytes in all)"));
        }
        self.end_line()
    }

    fn flush(&mut self) -> Result<()> {
        Output::flush(self)
    }
}

fn unreadable(exit: Exit, name: &str, error: &io::Error) -> Error {
    Error::new(exit, "input", format_args!("cannot read {name}: {error}"))
}
