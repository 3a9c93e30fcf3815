//! `ndef`: the message that a phone reads from a tag.

use std::fs::File;
use std::io::Read;

use clap::{Arg, ArgAction, ArgMatches, Args, FromArgMatches, Subcommand};
use reader_proto::AnyReader;
use reader_proto::card::ndef::{Content, MessageBuf, Record};
use reader_proto::card::{Card, CardReader, Cause, Consent, JobError, Keys, Purpose, Rejection};
use serde_json::{Value, json};

use crate::cards::{TargetArgs, failure_on};
use crate::consent;
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, FAINT, Output, PLAIN};

/// Far more than any tag holds. A file is not read beyond it.
const LARGEST_FILE: u64 = 16 << 20;

#[derive(Debug, Args)]
pub(crate) struct Ndef {
    #[command(subcommand)]
    action: Action,
}

#[derive(Debug, Subcommand)]
enum Action {
    /// Print the records on a tag
    Read(TargetArgs),
    /// Replace a tag's message, with a record for each option in order
    Write {
        #[command(flatten)]
        records: Drafts,
        #[command(flatten)]
        target: TargetArgs,
    },
    /// Make a blank card an NDEF tag with an empty message
    Format(TargetArgs),
    /// Leave an empty message on a tag
    Erase(TargetArgs),
}

impl Ndef {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let (Action::Read(target) | Action::Write { target, .. } | Action::Format(target) | Action::Erase(target)) =
            &self.action;
        let target = target.load(options)?;
        let message = match &self.action {
            Action::Write { records, .. } => records.to_message()?,
            _ => MessageBuf::default(),
        };
        let reader = &mut options.card_reader()?;

        if let Action::Read(_) = self.action {
            let card = target.card_to_read(reader, Purpose::Ndef)?;
            let message = reader.read_ndef(&card, target.keys()).map_err(|error| failure_on(&card, error))?;
            return print(&message, output).map(|()| Exit::Done);
        }
        let card = target.card_to_write(reader, Purpose::Ndef)?;
        let size = message.as_bytes().len();
        if let Action::Format(_) = self.action {
            format(reader, &card, target.keys(), options)?;
        } else {
            let records = Vec::from_iter(&message);
            reader.write_ndef(&card, &records, target.keys()).map_err(|error| failure_on(&card, error))?;
        }
        let outcome = if size == 0 { "an empty message".to_owned() } else { format!("a message of {size} bytes") };
        let line = json!({ "uid": output.uid(&card), "records": message.records().count(), "size": size });
        output.record(&line, format_args!("{} holds {outcome}", output.title(&card)))?;
        Ok(Exit::Done)
    }
}

/// Asks for each consent that the card turns out to need. The job writes nothing until it has them all.
fn format(reader: &mut AnyReader, card: &Card, keys: Keys<'_>, options: &Options) -> Result<()> {
    let mut given = Consent::NONE;
    loop {
        match reader.format_ndef(card, keys, given) {
            Err(JobError { cause: Cause::Rejected(Rejection::NeedsConsent { needed, .. }), .. })
                if !given.covers(needed) =>
            {
                consent::ask(options, format_args!("formatting {card} {needed}"))?;
                given |= needed;
            }
            result => return result.map_err(|error| failure_on(card, error)),
        }
    }
}

/// Prints every record, and then fails if one is not what its type says.
fn print(message: &MessageBuf, output: &mut Output) -> Result<()> {
    if output.is_json() {
        message.records().try_for_each(|record| output.json(&to_json(record)))?;
    } else if message.is_empty() {
        output::note("the tag's message is empty");
    } else {
        print_table(message, output)?;
    }
    match message.records().find_map(|record| record.content().err()) {
        Some(malformed) => Err(Error::new(Exit::Failed, "bad_ndef", malformed).with_detail("offset", malformed.offset)),
        None => Ok(()),
    }
}

pub(super) fn print_table(message: &MessageBuf, output: &mut Output) -> Result<()> {
    let row = |record: Record<'_>| match record.content() {
        Ok(Content::Uri(uri)) => ["uri".to_owned(), uri.to_string()],
        Ok(Content::Text(text)) => [format!("text ({})", text.language()), text.to_string()],
        _ if record.record_type().is_empty() => {
            [format!("TNF {}", u8::from(record.tnf())), record.payload().to_string()]
        }
        _ => [String::from_utf8_lossy(record.record_type()).into_owned(), record.payload().to_string()],
    };
    output.table([FAINT, PLAIN], &Vec::from_iter(message.records().map(row)))
}

pub(super) fn to_json(record: Record<'_>) -> Value {
    let mut line = json!({
        "tnf": u8::from(record.tnf()),
        "type": String::from_utf8_lossy(record.record_type()),
        "payload": record.payload().to_string(),
    });
    if !record.id().is_empty() {
        line["id"] = String::from_utf8_lossy(record.id()).into();
    }
    if let Some(uri) = record.as_uri() {
        line["uri"] = uri.to_string().into();
    }
    if let Some(text) = record.as_text() {
        line["text"] = text.to_string().into();
        line["language"] = text.language().to_string().into();
    }
    line
}

/// The options that make records, each with its values, in the order of the command line. A derive would lose that.
#[derive(Debug)]
struct Drafts(Vec<(&'static str, Vec<String>)>);

/// Each option's name, the names of its values, and its help.
const OPTIONS: [(&str, &[&str], &str); 5] = [
    ("uri", &["URI"], "A link, a phone number as tel:..., or any other URI"),
    ("text", &["TEXT"], "A text"),
    ("language", &["L"], "The language of the --text before it; before any, of all [default: en]"),
    ("mime", &["TYPE", "FILE"], "A file's contents, with their MIME type"),
    ("external", &["TYPE", "FILE"], "A file's contents, with a type of your own such as example.com:ticket"),
];

impl Drafts {
    fn to_message(&self) -> Result<MessageBuf> {
        let contents = self.0.iter().map(|(_, values)| values.get(1).map(|path| load(path)).transpose());
        let contents = contents.collect::<Result<Vec<_>>>()?;

        let mut records = Vec::new();
        let mut usual_language = "en";
        let mut last_text = None;
        for ((option, values), contents) in self.0.iter().zip(&contents) {
            let value = values[0].as_str();
            match (*option, contents, last_text) {
                ("mime", Some(data), _) => records.push(Record::mime(value, data)),
                ("external", Some(data), _) => records.push(Record::external(value, data)),
                ("language", _, Some((index, text))) => records[index] = Record::text(text, value),
                ("language", _, None) => usual_language = value,
                ("text", ..) => {
                    last_text = Some((records.len(), value));
                    records.push(Record::text(value, usual_language));
                }
                _ => records.push(Record::uri(value)),
            }
        }
        if last_text.is_none() && self.0.iter().any(|(option, _)| *option == "language") {
            return Err(Error::usage("--language needs a --text"));
        }
        if records.is_empty() {
            return Err(Error::usage("give at least one of --uri, --text, --mime and --external"));
        }
        MessageBuf::new(&records).map_err(Error::usage)
    }
}

fn load(path: &str) -> Result<Vec<u8>> {
    let mut contents = Vec::new();
    let read = File::open(path).and_then(|file| file.take(LARGEST_FILE + 1).read_to_end(&mut contents));
    read.map_err(|error| Error::usage(format_args!("cannot read {path}: {error}")))?;
    if contents.len() as u64 > LARGEST_FILE {
        return Err(Error::usage(format_args!("{path} has over {LARGEST_FILE} bytes, which no tag holds")));
    }
    Ok(contents)
}

impl Args for Drafts {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(OPTIONS.map(|(name, values, help)| {
            Arg::new(name).long(name).value_names(values).num_args(values.len()).action(ArgAction::Append).help(help)
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Drafts {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut placed = Vec::new();
        for (name, value_names, _) in OPTIONS {
            let places = matches.indices_of(name).into_iter().flatten().step_by(value_names.len());
            for (place, values) in places.zip(matches.get_occurrences::<String>(name).into_iter().flatten()) {
                placed.push((place, (name, values.cloned().collect())));
            }
        }
        placed.sort();
        Ok(Self(placed.into_iter().map(|(_, draft)| draft).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
