//! The options that every subcommand takes.

use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use reader_proto::card::{Password, UidFormat};
use reader_proto::client::{Dialect, Echo};
use reader_proto::connect::{Model, OpenOptions};
use reader_proto::wire::{Envelope, Parity};

use crate::error::Result;
use crate::{output, parse, program};

pub(crate) const READER_VARIABLE: &str = "READER_MODEL";
pub(crate) const PORT_VARIABLE: &str = "READER_PORT";

#[derive(Debug, Clone, Args)]
#[command(next_help_heading = "Global options")]
pub(crate) struct Options {
    /// The model of reader [default: found by probing, or from the frames]
    #[arg(long, global = true, env = READER_VARIABLE, value_name = "MODEL", ignore_case = true, value_parser = model())]
    pub(crate) reader: Option<Model>,

    /// A serial port, tcp://HOST:PORT, or `sim` for a simulator inside the process
    #[arg(long, global = true, env = PORT_VARIABLE)]
    pub(crate) port: Option<String>,

    /// The baud rate [default: the reader's factory setting]
    #[arg(long, global = true, value_name = "N", value_parser = positive)]
    pub(crate) baud: Option<u32>,

    /// The parity bit [default: the reader's factory setting]
    #[arg(long, global = true, ignore_case = true, value_parser = parity())]
    pub(crate) parity: Option<Parity>,

    /// The reader's address on the line [default: the one that every reader obeys]
    #[arg(long, global = true, value_name = "N", value_parser = parse::number::<u16>)]
    pub(crate) address: Option<u16>,

    /// Whether the line echoes what is sent
    #[arg(long, global = true, ignore_case = true, default_value = "auto", value_parser = echo())]
    pub(crate) echo: Echo,

    /// The frame markers, for a reader whose relatives have others
    #[arg(long, global = true, value_name = "NAME")]
    pub(crate) markers: Option<String>,

    /// How long to wait for each reply, in milliseconds
    #[arg(long, global = true, value_name = "MS", value_parser = milliseconds)]
    pub(crate) timeout: Option<Duration>,

    /// How often to resend a command that only reads
    #[arg(long, global = true, value_name = "N", value_parser = parse::number::<u8>)]
    pub(crate) retries: Option<u8>,

    /// The silence after which an unfinished frame is taken for noise, in milliseconds
    #[arg(long, global = true, value_name = "MS", value_parser = milliseconds)]
    pub(crate) idle_gap: Option<Duration>,

    /// A card for the simulator: none, a dump file, KIND or KIND:UID. Can be repeated
    #[arg(long = "card", global = true, value_name = "CARD")]
    pub(crate) cards: Vec<String>,

    /// How --uid is read, and how a card job prints a UID
    #[arg(long, global = true, value_name = "FORM", ignore_case = true, default_value = "hex", value_parser = uid_format())]
    pub(crate) uid_format: UidFormat,

    /// The password of an NTAG or Ultralight EV1. It is sent if a page needs it, and a wrong one only once
    #[arg(long, global = true, value_name = "HEX")]
    pub(crate) password: Option<Password>,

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

impl Options {
    /// The options that say how to open a reader, as the library takes them.
    pub(crate) fn open_options(&self) -> OpenOptions {
        let mut options = OpenOptions::default();
        options.reader = self.reader.map(|model| model.name().to_owned());
        options.baud = self.baud;
        options.parity = self.parity;
        options.address = self.address;
        options.markers = self.markers.clone();
        options.timeout = self.timeout;
        options.retries = self.retries;
        options.idle_gap = self.idle_gap;
        options.echo = self.echo;
        if self.trace {
            options.set_trace(|event| output::note(event));
        }
        options
    }

    /// The address and markers of a request.
    pub(crate) fn envelope<R: Dialect>(&self) -> Result<Envelope<R>> {
        let settings = self.open_options().settings::<R>()?;
        Ok(Envelope::default().with_wide_address(settings.wide_address()).with_markers(settings.markers))
    }
}

fn model() -> impl TypedValueParser<Value = Model> {
    let names = program::models().into_iter().map(Model::name);
    let names = names.map(|name| PossibleValue::new(name).alias(parse::kebab(name)));
    PossibleValuesParser::new(names).try_map(|name| program::model_named(&name).ok_or("no reader has this name"))
}

fn parity() -> impl TypedValueParser<Value = Parity> {
    parse::one_of([("none", Parity::None), ("odd", Parity::Odd), ("even", Parity::Even)])
}

fn echo() -> impl TypedValueParser<Value = Echo> {
    parse::one_of([("auto", Echo::Auto), ("on", Echo::On), ("off", Echo::Off)])
}

fn uid_format() -> impl TypedValueParser<Value = UidFormat> {
    parse::one_of(UidFormat::ALL.iter().map(|&format| (format.name(), format)))
}

fn positive(text: &str) -> Result<u32, String> {
    match parse::number(text)? {
        0 => Err("expected 1 or more".into()),
        number => Ok(number),
    }
}

pub(crate) fn milliseconds(text: &str) -> Result<Duration, String> {
    positive(text).map(|count| Duration::from_millis(count.into()))
}
