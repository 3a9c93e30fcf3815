//! Between a dump and the bytes of a file, with an account of what is guessed and lost.

use core::fmt;
use std::prelude::rust_2024::*;

use super::formats::{eml, flipper, mct, proxmark, raw};
use super::{Dump, Format, MAX_DUMP_SIZE, ParseError, StoredKey, UnsupportedCard, Warning, losses, text};
use crate::card::CardKind;
use crate::common::KeyType;

/// How to read a dump. A [`Format`] converts into this.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoadOptions {
    /// The format. Left out, it is told from the contents, then from the extension; else a file that is
    /// not text is raw.
    pub format: Option<Format>,
    /// The card to take a file for if it names none and its size fits: raw, `.eml`, or sectors without block 0.
    pub kind: Option<CardKind>,
    /// The bytes in a block of a raw file, where `kind` is ISO 15693. Left out, it is guessed.
    pub block_size: Option<usize>,
}

impl From<Format> for LoadOptions {
    fn from(format: Format) -> Self {
        Self { format: Some(format), ..Self::default() }
    }
}

/// A dump that was read.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Loaded {
    /// The card.
    pub dump: Dump,
    /// The format that it was in.
    pub format: Format,
    /// What was guessed, left out or found doubtful.
    pub warnings: Vec<Warning>,
}

/// A dump as the bytes of a file. `Debug` shows only how many there are.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Encoded {
    /// The file's contents.
    pub bytes: Vec<u8>,
    /// What the format could not keep.
    pub warnings: Vec<Warning>,
}

impl fmt::Debug for Encoded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Encoded").field("len", &self.bytes.len()).field("warnings", &self.warnings).finish()
    }
}

impl Dump {
    /// Reads the contents of a dump file.
    ///
    /// # Errors
    ///
    /// If they are damaged, cut, of another format, or larger than [`MAX_DUMP_SIZE`].
    pub fn parse(bytes: &[u8], options: impl Into<LoadOptions>) -> Result<Loaded, ParseError> {
        Self::parse_or(bytes, options.into(), Some(Format::Raw))
    }

    /// Takes the bytes for the format that the file's name suggests, if neither they nor the options tell it.
    pub(super) fn parse_or(bytes: &[u8], options: LoadOptions, by_name: Option<Format>) -> Result<Loaded, ParseError> {
        ParseError::check_size(bytes, MAX_DUMP_SIZE, "dump")?;
        let format = match options.format {
            Some(format) => format,
            None => format_of(bytes, by_name, options)?,
        };
        let mut warnings = Vec::new();
        let mut dump = match format {
            Format::Raw => raw::read(bytes, options, &mut warnings),
            Format::Eml => eml::read(&text::decode(bytes), options, &mut warnings),
            Format::ProxmarkJson => proxmark::read(&text::decode(bytes), options, &mut warnings),
            Format::Flipper => flipper::read(&text::decode(bytes), options, &mut warnings),
            Format::Mct => mct::read(&text::decode(bytes), options, &mut warnings),
        }?;
        if dump.uid.is_none() {
            dump.uid = dump.uid_or_stored();
            if dump.uid.is_some() && dump.kind().classic_size().is_some() && dump.manufacturer_block().is_none() {
                warnings.push(Warning::UncheckedUid);
            }
        }
        warnings.extend(dump.doubtful_trailers());
        Ok(Loaded { dump, format, warnings })
    }

    /// The contents of a file in this format.
    ///
    /// # Errors
    ///
    /// If the format cannot hold this kind of card.
    pub fn encode(&self, format: Format) -> Result<Encoded, UnsupportedCard> {
        format.check_holds(self.kind())?;
        let bytes = match format {
            Format::Raw => raw::write(self),
            Format::Eml => eml::write(self).into_bytes(),
            Format::ProxmarkJson => proxmark::write(self).into_bytes(),
            Format::Flipper => flipper::write(self).into_bytes(),
            Format::Mct => mct::write(self).into_bytes(),
        };
        let warnings = losses::find(self, format, &bytes);
        Ok(Encoded { bytes, warnings })
    }

    fn doubtful_trailers(&self) -> impl Iterator<Item = Warning> {
        let mut zeros = Vec::new();
        let mut invalid = Vec::new();
        for view in self.sectors() {
            if view.key(KeyType::A) == StoredKey::Zeros || view.key(KeyType::B) == StoredKey::Zeros {
                zeros.push(view.sector());
            }
            if matches!(view.access(), Some(Err(_))) {
                invalid.push(view.sector());
            }
        }
        let zeros = Warning::unless_empty(Warning::ZeroKeys, zeros);
        zeros.into_iter().chain(Warning::unless_empty(Warning::InvalidAccessBits, invalid))
    }
}

/// The format of a file: by its contents if they are a text format's, and else by its name.
fn format_of(bytes: &[u8], by_name: Option<Format>, options: LoadOptions) -> Result<Format, ParseError> {
    let is_text = text::is_text(bytes);
    if is_text && by_name == Some(Format::Raw) && raw::may_be_tag_full_of_text(bytes, options) {
        return Ok(Format::Raw);
    }
    match Format::detect(bytes).or(by_name) {
        Some(format) => Ok(format),
        None if is_text => Err(ParseError::unknown_text()),
        None => Ok(Format::Raw),
    }
}
