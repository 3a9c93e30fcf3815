//! `decode`: explains the frames in hex arguments, a file or a pipe.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use clap::{Args, ValueEnum};
use reader_proto::wire::Direction;
use serial_log::Event;

use crate::decode::{Decoder, Settings};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, Output};
use crate::{call, program};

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
        let mut decoder = Decoder::new(&self.settings(options)?, output);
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
                decoder.finish()
            }
        }
    }

    fn settings(&self, options: &Options) -> Result<Settings> {
        // All markers are recognised unasked, but to name some is to name their reader.
        let mut models = options.open_options().candidates(&program::models())?;
        if let Some(name) = &self.reply_to {
            models.retain(|model| model.catalogue().by_name(name).is_some());
            if models.is_empty() {
                let error = Error::usage(format_args!("--reply-to: no command is named `{name}`"));
                return Err(error.with_hint(format_args!("write GROUP.NAME; {}", call::listing_hint())));
            }
        }
        let direction = self.direction.map(|side| match side {
            Side::Request => Direction::Request,
            Side::Reply => Direction::Reply,
        });
        Ok(Settings { model: (models.len() == 1).then(|| models[0]), direction, reply_to: self.reply_to.clone() })
    }
}

/// Whether a file has this name, or it was meant as one.
fn is_file_name(word: &OsString) -> bool {
    let text = word.to_string_lossy();
    let is_hex = serial_log::parse_arguments(&[&text]).is_ok();
    Path::new(word).is_file() || !is_hex && (Path::new(word).exists() || text.contains(['.', '/']))
}

fn read_log(input: impl Read, name: &str, mut decoder: Decoder) -> Result<Exit> {
    let mut events = serial_log::read(input);
    while let Some(event) = events.next() {
        match event {
            Ok(event) => decoder.push(event)?,
            Err(error) => return decoder.finish().and(Err(unreadable(Exit::Failed, name, &error))),
        }
        if events.needs_input() {
            decoder.pause()?;
        }
    }
    decoder.finish()
}

fn unreadable(exit: Exit, name: &str, error: &io::Error) -> Error {
    Error::new(exit, "input", format_args!("cannot read {name}: {error}"))
}
