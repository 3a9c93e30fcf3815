//! Why a file could not be read or written.

use core::fmt::{self, Write};
use std::{
    io,
    path::{Path, PathBuf},
    prelude::rust_2024::*,
};

use super::Format;
use crate::card::CardKind;

/// Why bytes are no dump or key list. The message names the cause and the place, and quotes no key.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseError {
    line: Option<usize>,
    message: String,
}

impl ParseError {
    pub(super) fn new(message: impl fmt::Display) -> Self {
        Self { line: None, message: message.to_string() }
    }

    pub(super) fn at(line: usize, message: impl fmt::Display) -> Self {
        Self { line: Some(line), ..Self::new(message) }
    }

    pub(super) fn unknown_text() -> Self {
        Self::new(
            "the file is text in no known format; the formats are raw (binary), eml (lines of hex), json (Proxmark), \
             nfc (Flipper) and mct (MifareClassicTool)",
        )
    }

    pub(super) fn check_size(bytes: &[u8], limit: usize, what: &str) -> Result<(), Self> {
        match bytes.len() {
            0 => Err(Self::new("the file is empty (0 bytes)")),
            len if len > limit => {
                Err(Self::new(format_args!("the file is over the {} MiB limit for a {what}", limit / (1024 * 1024))))
            }
            _ => Ok(()),
        }
    }

    /// The line at fault, counted from 1; `None` if it is the file as a whole.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl core::error::Error for ParseError {}

/// The format has no way to hold this kind of card.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnsupportedCard {
    /// The format asked for.
    pub format: Format,
    /// The dump's kind of card.
    pub kind: CardKind,
}

impl fmt::Display for UnsupportedCard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the {} format cannot hold {} cards; use nfc or json", self.format, self.kind)
    }
}

impl core::error::Error for UnsupportedCard {}

/// Why a file was not read or written. After a failed write, the path is as it was.
#[derive(Debug)]
#[non_exhaustive]
pub struct FileError {
    /// The file.
    pub path: PathBuf,
    /// What went wrong.
    pub kind: FileErrorKind,
}

/// The cause of a [`FileError`].
#[derive(Debug)]
#[non_exhaustive]
pub enum FileErrorKind {
    /// The operating system refused.
    Io(io::Error),
    /// The file is damaged, cut, too large or of another format.
    Parse(ParseError),
    /// The file exists, and replacing it was not asked for.
    Exists,
    /// The path is a directory, a device or the like, which is never replaced.
    NotAFile,
    /// No format was given, and the extension names none.
    UnknownFormat,
    /// The format cannot hold the card.
    Unsupported(UnsupportedCard),
}

impl FileErrorKind {
    pub(super) fn at(self, path: &Path) -> FileError {
        FileError { path: path.to_owned(), kind: self }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for c in self.path.to_string_lossy().chars() {
            if c.is_control() { write!(f, "{}", c.escape_default()) } else { f.write_char(c) }?;
        }
        f.write_str(": ")?;
        match &self.kind {
            FileErrorKind::Io(error) => error.fmt(f),
            FileErrorKind::Parse(error) => error.fmt(f),
            FileErrorKind::Exists => f.write_str("the file already exists"),
            FileErrorKind::NotAFile => f.write_str("not a regular file"),
            FileErrorKind::UnknownFormat => {
                f.write_str("the extension names no format; use .bin, .mfd, .dump, .eml, .json, .nfc or .mct")
            }
            FileErrorKind::Unsupported(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for FileError {}
