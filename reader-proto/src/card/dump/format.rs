//! The formats, by name, by extension and by contents.

use core::{fmt, str::FromStr};
use std::path::Path;

use super::{UnsupportedCard, text};
use crate::card::CardKind;

/// A kind of dump file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// The bare memory, as libnfc keeps it: `.bin`, `.mfd` or `.dump`.
    Raw,
    /// Proxmark's `.eml`: a block of hex on each line.
    Eml,
    /// Proxmark's `.json`.
    ProxmarkJson,
    /// The Flipper Zero's `.nfc`.
    Flipper,
    /// MifareClassicTool's `.mct`, for MIFARE Classic only.
    Mct,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Raw, Self::Eml, Self::ProxmarkJson, Self::Flipper, Self::Mct];

    /// The name on the command line: `raw`, `eml`, `json`, `nfc` or `mct`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Raw => "raw",
            Self::Eml => "eml",
            Self::ProxmarkJson => "json",
            Self::Flipper => "nfc",
            Self::Mct => "mct",
        }
    }

    /// The format that a path's extension names, in either case.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        Self::from_extension(&path.as_ref().extension()?.to_str()?.to_ascii_lowercase())
    }

    /// Checks that the format can hold a dump of this kind of card.
    ///
    /// # Errors
    ///
    /// If it cannot: `.mct` is for MIFARE Classic only.
    pub fn check_holds(self, kind: CardKind) -> Result<(), UnsupportedCard> {
        if self == Self::Mct && kind.classic_size().is_none() {
            return Err(UnsupportedCard { format: self, kind });
        }
        Ok(())
    }

    fn from_extension(extension: &str) -> Option<Self> {
        match extension {
            "bin" | "mfd" | "dump" => Some(Self::Raw),
            _ => Self::ALL.iter().copied().find(|format| format.name() == extension),
        }
    }

    /// The text format that these bytes start like. Raw memory has no mark to know it by.
    pub(super) fn detect(bytes: &[u8]) -> Option<Self> {
        let text = text::decode(bytes);
        let mut lines = text::lines(&text).map(|line| line.text);
        let first = lines.next()?;
        if text::strip_prefix(first, "Filetype:").is_some() {
            return Some(Self::Flipper);
        }
        if text::strip_prefix(first, "+Sector").is_some() {
            return Some(Self::Mct);
        }
        if first.starts_with('{') && text.contains("\"FileType\"") {
            return Some(Self::ProxmarkJson);
        }
        let is_hex = |line: &str| text::parse_hex(line).is_ok_and(|bytes| bytes.len() >= 4);
        // Binary memory can start with eight hex digits and a `#`, so one line alone must be all that there is.
        let goes_on_as_hex = lines.next().map_or_else(|| text::is_text(bytes), is_hex);
        (is_hex(first) && goes_on_as_hex).then_some(Self::Eml)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = ParseFormatError;

    /// Reads a [name](Self::name), an extension, `proxmark` or `flipper`, in either case.
    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name.to_ascii_lowercase().trim_start_matches('.') {
            "proxmark" => Ok(Self::ProxmarkJson),
            "flipper" => Ok(Self::Flipper),
            other => Self::from_extension(other).ok_or(ParseFormatError),
        }
    }
}

/// The text names no [`Format`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseFormatError;

impl fmt::Display for ParseFormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("unknown format; the formats are raw, eml, json, nfc and mct")
    }
}

impl core::error::Error for ParseFormatError {}
