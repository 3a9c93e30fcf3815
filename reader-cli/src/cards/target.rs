//! Which card a job is for, and with which keys.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use reader_proto::card::dump::KeyList;
use reader_proto::card::{Card, CardId, CardReader, Keys};
use reader_proto::common::{Key, KeyType};

use crate::error::{Error, Result};
use crate::parse;

/// A reader whose errors the program can report.
pub(crate) trait Reader: CardReader<Error: Into<Error>> {}

impl<T: CardReader<Error: Into<Error>>> Reader for T {}

#[derive(Debug, Args)]
pub(crate) struct TargetArgs {
    /// The card to use, if several are in the field
    #[arg(long)]
    uid: Option<CardId>,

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
    uid: Option<CardId>,
    keys: KeyList,
    key_type: Option<Role>,
}

impl TargetArgs {
    pub(crate) fn load(&self) -> Result<Target> {
        let mut keys = self.keys.clone();
        for file in &self.key_files {
            keys.extend(KeyList::load(file)?);
        }
        if keys.is_empty() {
            keys.push(Key::default());
        }
        Ok(Target { uid: self.uid, keys: keys.into_iter().collect(), key_type: self.key_type })
    }
}

impl Target {
    pub(crate) fn keys(&self) -> Keys<'_> {
        let keys = Keys::from(&self.keys);
        match self.key_type {
            Some(Role::A) => keys.only(KeyType::A),
            Some(Role::B) => keys.only(KeyType::B),
            None => keys,
        }
    }

    pub(crate) fn card_to_read(&self, reader: &mut impl Reader) -> Result<Card> {
        Ok(if let Some(uid) = self.uid { reader.find(uid) } else { reader.any_card() }?)
    }

    pub(crate) fn card_to_write(&self, reader: &mut impl Reader) -> Result<Card> {
        Ok(if let Some(uid) = self.uid { reader.find(uid) } else { reader.only_card() }?)
    }
}

fn key(text: &str) -> Result<Key, String> {
    let bytes = parse::hex(text)?;
    bytes.as_slice().try_into().map(Key::new).map_err(|_| format!("a key has 6 bytes, not {}", bytes.len()))
}
