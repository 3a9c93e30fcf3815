//! Between a dump and the bytes of a file, with an account of what is guessed and lost.

use core::fmt;
use std::prelude::rust_2024::*;

use super::formats::{eml, flipper, mct, proxmark, raw};
use super::{Detail, Dump, Format, MAX_DUMP_SIZE, ParseError, StoredKey, UnsupportedCard, Warning, text};
use crate::card::CardKind;
use crate::common::KeyType;

/// How to read a dump. A [`Format`] converts into this.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoadOptions {
    /// The format. Left out, it is told from the contents, then from the extension; else it is raw.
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
        Self::parse_or(bytes, options.into(), Format::Raw)
    }

    /// Takes the bytes for `fallback` if neither they nor the options tell the format.
    pub(super) fn parse_or(bytes: &[u8], options: LoadOptions, fallback: Format) -> Result<Loaded, ParseError> {
        ParseError::check_size(bytes, MAX_DUMP_SIZE, "dump")?;
        let format = options.format.or_else(|| Format::detect(bytes)).unwrap_or(fallback);
        let mut warnings = Vec::new();
        let mut dump = match format {
            Format::Raw => raw::read(bytes, options, &mut warnings),
            Format::Eml => eml::read(&text::decode(bytes), options, &mut warnings),
            Format::ProxmarkJson => proxmark::read(&text::decode(bytes), options, &mut warnings),
            Format::Flipper => flipper::read(&text::decode(bytes), &mut warnings),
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
        // Reading the file back finds every loss, without a list for each format to keep true.
        let reread = Self::parse(&bytes, format).ok().map(|loaded| loaded.dump);
        let marks_unknown = matches!(format, Format::Flipper | Format::Mct);
        let mut warnings = Vec::from_iter(self.zero_filled(reread.as_ref().filter(|_| marks_unknown)));
        warnings.extend(self.changed_details(reread.as_ref()));
        Ok(Encoded { bytes, warnings })
    }

    fn doubtful_trailers(&self) -> impl Iterator<Item = Warning> {
        let (mut zeros, mut invalid) = (Vec::new(), Vec::new());
        for view in self.sectors() {
            if [KeyType::A, KeyType::B].map(|key| view.key(key)).contains(&StoredKey::Zeros) {
                zeros.push(view.sector());
            }
            if matches!(view.access(), Some(Err(_))) {
                invalid.push(view.sector());
            }
        }
        let zeros = (!zeros.is_empty()).then_some(Warning::ZeroKeys(zeros));
        zeros.into_iter().chain((!invalid.is_empty()).then_some(Warning::InvalidAccessBits(invalid)))
    }

    /// The unknown bytes that are not `marked` as such in the file.
    fn zero_filled(&self, marked: Option<&Self>) -> Option<Warning> {
        let is_marked = |index| marked.is_some_and(|marked| marked.bytes().get(index) == Some(&None));
        let filled = self.bytes().iter().enumerate().filter(|&(index, byte)| byte.is_none() && !is_marked(index));
        let mut blocks: Vec<u8> = filled.map(|(index, _)| (index / self.block_size()) as u8).collect();
        let bytes = blocks.len();
        blocks.dedup();
        (bytes > 0).then_some(Warning::ZeroFilled { bytes, blocks })
    }

    fn changed_details(&self, reread: Option<&Self>) -> impl Iterator<Item = Warning> {
        let (mut dropped, mut placeholders) = (Vec::new(), Vec::new());
        for (detail, before) in self.facts() {
            let after = reread.and_then(|dump| dump.facts().into_iter().find(|(other, _)| *other == detail)?.1);
            match before {
                Some(_) if before != after => dropped.push(detail),
                None if after.is_some() && !dropped.contains(&Detail::Kind) => placeholders.push(detail),
                _ => {}
            }
        }
        let dropped = (!dropped.is_empty()).then_some(Warning::Dropped(dropped));
        dropped.into_iter().chain((!placeholders.is_empty()).then_some(Warning::Placeholders(placeholders)))
    }

    /// Each detail, as bytes to compare. What follows from the kind or the memory counts as known.
    fn facts(&self) -> [(Detail, Option<Vec<u8>>); 10] {
        let details = &self.details;
        let answers = self.answers_or_usual();
        let mut locks = Vec::from([details.dsfid_locked.into(), details.afi_locked.into()]);
        locks.extend(&details.locked_blocks);
        let one = |byte: u8| Vec::from([byte]);
        [
            (Detail::Kind, Some(Vec::from([self.kind() as u8, self.block_size() as u8]))),
            (Detail::Uid, self.uid_or_stored().map(|uid| uid.as_bytes().into())),
            (Detail::Atqa, answers.map(|(atqa, _)| atqa.to_bytes().into())),
            (Detail::Sak, answers.map(|(_, sak)| one(sak))),
            (Detail::Version, self.version_or_usual().map(Vec::from)),
            (Detail::Signature, details.signature.map(Vec::from)),
            (Detail::Dsfid, details.dsfid.map(one)),
            (Detail::Afi, details.afi.map(one)),
            (Detail::IcReference, details.ic_reference.map(one)),
            (Detail::Locks, (locks != [0, 0]).then_some(locks)),
        ]
    }
}
