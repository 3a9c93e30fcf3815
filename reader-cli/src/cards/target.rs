//! Which card a job is for, and with which keys.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use reader_proto::AnyReader;
use reader_proto::card::dump::KeyList;
use reader_proto::card::{
    Card, CardKind, CardReader, Cause, JobError, Keys, Password, PickError, Purpose, SpelledUid, UidFormat,
};
use reader_proto::common::{Key, KeyType};

use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::parse;

#[derive(Debug, Args)]
pub(crate) struct TargetArgs {
    /// The card to use, if several are in the field. See --uid-format
    #[arg(long)]
    uid: Option<String>,

    /// The kind of card, where its answers do not tell it, as `classic-2k` for a MIFARE Plus 2K
    #[arg(long)]
    kind: Option<CardKind>,

    /// A MIFARE Classic key to try. Can be repeated [default: the factory key]
    #[arg(long = "key", value_name = "HEX", value_parser = key)]
    keys: Vec<Key>,

    /// A key list or a dump, whose keys are tried. Can be repeated
    #[arg(long = "keys", id = "key_files", value_name = "FILE")]
    key_files: Vec<PathBuf>,

    /// Try the keys only as key A, or only as key B [default: as both]
    #[arg(long, ignore_case = true, value_name = "TYPE")]
    key_type: Option<Role>,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Role {
    A,
    B,
}

pub(crate) struct Target {
    uid: Option<SpelledUid>,
    kind: Option<CardKind>,
    keys: KeyList,
    key_type: Option<Role>,
    password: Option<Password>,
}

impl TargetArgs {
    pub(crate) fn load(&self, options: &Options) -> Result<Target> {
        let uid = self.uid.as_deref().map(|text| parse_uid(text, options.uid_format)).transpose()?;
        let mut keys = self.keys.clone();
        for file in &self.key_files {
            keys.extend(KeyList::load(file)?);
        }
        if keys.is_empty() {
            keys.push(Key::default());
        }
        let keys = keys.into_iter().collect();
        Ok(Target { uid, kind: self.kind, keys, key_type: self.key_type, password: options.password })
    }
}

impl Target {
    pub(crate) fn keys(&self) -> Keys<'_> {
        let keys = Keys::from(&self.keys);
        let keys = self.password.map_or(keys, |password| keys.with_password(password));
        match self.key_type {
            Some(Role::A) => keys.only(KeyType::A),
            Some(Role::B) => keys.only(KeyType::B),
            None => keys,
        }
    }

    pub(crate) fn card_to_read(&self, reader: &mut AnyReader, purpose: Purpose) -> Result<Card> {
        match self.uid {
            Some(uid) => self.named(find(reader, uid)?),
            None => self.named(reader.any_card_for(purpose)?),
        }
    }

    pub(crate) fn card_to_write(&self, reader: &mut AnyReader, purpose: Purpose) -> Result<Card> {
        match self.uid {
            Some(uid) => self.named(find(reader, uid)?),
            None => self.named(reader.only_card_for(purpose)?),
        }
    }

    fn named(&self, card: Card) -> Result<Card> {
        self.kind.map_or(Ok(card), |kind| card.named_as(kind).map_err(Error::usage))
    }
}

fn parse_uid(text: &str, format: UidFormat) -> Result<SpelledUid> {
    format.parse(text).map_err(|cause| {
        let error = Error::usage(format_args!("--uid `{text}` is not a UID in {format}: {cause}"));
        let fitting: Vec<_> = UidFormat::ALL.iter().filter(|it| it.parse(text).is_ok()).map(|it| it.name()).collect();
        if fitting.is_empty() {
            return error;
        }
        error.with_hint(format_args!("it can be read with --uid-format {}", fitting.join(" or ")))
    })
}

/// Looks for a whole UID directly, which takes fewer exchanges. A scan serves the other forms, and explains a miss.
fn find(reader: &mut AnyReader, uid: SpelledUid) -> Result<Card> {
    if let Some(id) = uid.to_id() {
        match reader.find(id) {
            Err(JobError { cause: Cause::NotFound(_), .. }) => {}
            result => return Ok(result?),
        }
    }
    Ok(uid.pick(&reader.scan()?)?)
}

impl From<PickError> for Error {
    fn from(miss: PickError) -> Self {
        if miss.is_ambiguous() {
            return Error::new(Exit::Usage, "several_cards", miss).with_hint("name one of them in hex");
        }
        let error = Error::new(Exit::Failed, "no_card", miss);
        match miss.lookalike() {
            Some((_, format)) => error.with_hint(format_args!("use --uid-format {format}")),
            None => error,
        }
    }
}

fn key(text: &str) -> Result<Key, String> {
    let bytes = parse::hex(text)?;
    bytes.as_slice().try_into().map(Key::new).map_err(|_| format!("a key has 6 bytes, not {}", bytes.len()))
}
