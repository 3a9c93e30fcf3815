//! The options that every subcommand takes.

use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use reader_proto::card::UidFormat;
use reader_proto::wire::{Envelope, Named, Reader};

use crate::error::{Error, Result};
use crate::model::{Model, with_reader};
use crate::parse;

pub(crate) const READER_VARIABLE: &str = "READER_MODEL";

#[derive(Debug, Clone, Args)]
#[command(next_help_heading = "Global options")]
pub(crate) struct Options {
    /// The model of reader [default: found by probing, or from the frames]
    #[arg(long, global = true, env = READER_VARIABLE, value_name = "MODEL", ignore_case = true)]
    pub(crate) reader: Option<Model>,

    /// A serial port, tcp://HOST:PORT, or `sim` for a simulator inside the process
    #[arg(long, global = true, env = "READER_PORT")]
    pub(crate) port: Option<String>,

    /// The baud rate [default: the reader's factory setting]
    #[arg(long, global = true, value_name = "N", value_parser = positive)]
    pub(crate) baud: Option<u32>,

    /// The parity bit [default: the reader's factory setting]
    #[arg(long, global = true, ignore_case = true)]
    pub(crate) parity: Option<Parity>,

    /// The reader's address on the line [default: 0]
    #[arg(long, global = true, value_name = "N", value_parser = parse::number::<u8>)]
    pub(crate) address: Option<u8>,

    /// Whether the line echoes what is sent
    #[arg(long, global = true, ignore_case = true, default_value = "auto")]
    pub(crate) echo: Echo,

    /// The frame markers, such as `aa-bb` for the DL990's relatives
    #[arg(long, global = true, value_name = "NAME")]
    pub(crate) markers: Option<String>,

    /// How long to wait for each reply, in milliseconds
    #[arg(long, global = true, value_name = "MS", value_parser = milliseconds)]
    pub(crate) timeout: Option<Duration>,

    /// How often to resend a command that only reads
    #[arg(long, global = true, value_name = "N", value_parser = parse::number::<u8>)]
    pub(crate) retries: Option<u8>,

    /// A card for the simulator: none, a dump file, KIND or KIND:UID. Can be repeated
    #[arg(long = "card", global = true, value_name = "CARD")]
    pub(crate) cards: Vec<String>,

    /// How --uid is read, and how a card job prints a UID
    #[arg(long, global = true, value_name = "FORM", ignore_case = true, default_value = "hex", value_parser = uid_format())]
    pub(crate) uid_format: UidFormat,

    /// Print JSON Lines, and nothing else, on stdout
    #[arg(long, global = true)]
    pub(crate) json: bool,

    /// Print every frame on stderr, in a form that `decode` reads
    #[arg(long, global = true)]
    pub(crate) trace: bool,

    /// Consent to something permanent
    #[arg(long, global = true)]
    pub(crate) yes: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Parity {
    None,
    Odd,
    Even,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Echo {
    Auto,
    On,
    Off,
}

impl Options {
    /// The markers that were asked for.
    pub(crate) fn markers<R: Reader>(&self) -> Result<Option<R::Markers>> {
        self.markers.as_deref().map(markers_named::<R>).transpose().map_err(Error::usage)
    }

    /// The reader that was chosen or else all, but only those that have the markers that were asked for.
    pub(crate) fn models_with_markers(&self, chosen: Option<Model>) -> Result<Vec<Model>> {
        let check = |model: Model| with_reader!(model, R => self.markers::<R>().map(|_| model));
        let checks: Vec<_> = Model::candidates(chosen).map(check).collect();
        match checks.iter().any(Result::is_ok) {
            true => Ok(checks.into_iter().flatten().collect()),
            false => checks.into_iter().collect(),
        }
    }

    /// The address and markers of a request.
    pub(crate) fn envelope<R: Reader>(&self) -> Result<Envelope<R>> {
        let markers = self.markers::<R>()?.unwrap_or_default();
        Ok(Envelope::default().with_address(self.address.unwrap_or(0)).with_markers(markers))
    }
}

pub(crate) fn markers_named<R: Reader>(name: &str) -> Result<R::Markers, String> {
    R::Markers::from_name(name).ok_or_else(|| {
        let known: Vec<_> = R::Markers::ALL.iter().filter_map(|markers| markers.name()).map(parse::kebab).collect();
        format!("the {} has no markers named `{name}`; it has {}", R::TITLE, known.join(", "))
    })
}

fn uid_format() -> impl TypedValueParser<Value = UidFormat> {
    PossibleValuesParser::new(UidFormat::ALL.iter().map(|format| format.name()))
        .try_map(|name| name.parse::<UidFormat>())
}

fn positive(text: &str) -> Result<u32, String> {
    match parse::number(text)? {
        0 => Err("expected 1 or more".into()),
        number => Ok(number),
    }
}

fn milliseconds(text: &str) -> Result<Duration, String> {
    positive(text).map(|count| Duration::from_millis(count.into()))
}
