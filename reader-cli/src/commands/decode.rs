//! `decode`: explains the frames in hex arguments, a file or a pipe.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use clap::{Args, ValueEnum};
use reader_proto::wire::{Direction, Reader};
use regex_lite::Regex;
use serial_log::{Event, Extractor, Form};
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

    /// For a log of an unknown form: only the first group of each matching line is data
    #[arg(long, value_name = "REGEX", allow_hyphen_values = true, value_parser = pattern)]
    extract: Option<Regex>,

    /// Take the file or pipe as the bytes themselves, even if they look like text
    #[arg(long, conflicts_with = "extract")]
    raw: bool,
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
        let form = self.form();
        let form_is_given = !matches!(form, Form::Any);
        let decoder = Decoder::new(&readers, &Settings { direction, reply_to: self.reply_to, form_is_given }, output);
        match &self.input[..] {
            [] => {
                if io::stdin().is_terminal() {
                    output::note("Reading hex from the terminal, until the end of input.");
                }
                read_log(io::stdin().lock(), "stdin", form, decoder)
            }
            [dash] if dash == "-" => read_log(io::stdin().lock(), "stdin", form, decoder),
            [path] if form_is_given || is_file_name(path) => {
                let name = path.to_string_lossy();
                let file = open(path.as_ref()).map_err(|error| unreadable(Exit::Usage, &name, &error))?;
                read_log(file, &name, form, decoder)
            }
            _ if form_is_given => Err(Error::usage("--extract and --raw are for one file or a pipe")),
            words => read_words(words, decoder),
        }
    }

    fn form(&self) -> Form {
        match self.extract.clone() {
            Some(regex) => Form::Extracted(Extractor::new(move |line| Some(regex.captures(line)?.get(1)?.range()))),
            None if self.raw => Form::Raw,
            None => Form::Any,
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
    let may_be_path = Path::new(word).exists() || text.contains(['.', '/']);
    Path::new(word).is_file() || (may_be_path && !is_hex)
}

fn open(path: &Path) -> io::Result<File> {
    if path.is_dir() { Err(io::ErrorKind::IsADirectory.into()) } else { File::open(path) }
}

fn read_words(words: &[OsString], mut decoder: Decoder<Output>) -> Result<Exit> {
    let text: Vec<_> = words.iter().map(|word| word.to_string_lossy()).collect();
    let chunks = serial_log::parse_arguments(&text).map_err(|cause| {
        let error = Error::usage(cause);
        if words.iter().any(is_file_name) { error.with_hint("decode takes hex, or one file") } else { error }
    })?;
    chunks.into_iter().try_for_each(|chunk| decoder.push(Event::Chunk(chunk)))?;
    finish(decoder)
}

fn read_log(input: impl Read, name: &str, form: Form, mut decoder: Decoder<Output>) -> Result<Exit> {
    let mut events = serial_log::read_as(input, form);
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
        faults if summary.form_is_unknown => {
            output::error(format_args!("{faults} parts of the input were not decoded: its form is not known"));
            output::note("Name the data with --extract, such as --extract ' = (.*)' for all that follows ` = `.");
        }
        1 => output::error(format_args!("1 part of the input was not decoded, at {first}")),
        faults => output::error(format_args!("{faults} parts of the input were not decoded, the first at {first}")),
    }
    Ok(Exit::Failed)
}

fn pattern(text: &str) -> Result<Regex, String> {
    let regex = Regex::new(text).map_err(|error| error.to_string())?;
    if regex.captures_len() < 2 {
        return Err("put the data in parentheses, as in ' = (.*)'".into());
    }
    Ok(regex)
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

    fn warning(&mut self, text: &str) -> Result<()> {
        Output::flush(self)?;
        output::warn(text);
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        Output::flush(self)
    }
}

fn unreadable(exit: Exit, name: &str, error: &io::Error) -> Error {
    Error::new(exit, "input", format_args!("cannot read {name}: {error}"))
}
