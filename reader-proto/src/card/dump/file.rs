//! Files on disk: read up to a limit, and written whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::prelude::rust_2024::*;

use super::{Dump, FileError, FileErrorKind, Format, LoadOptions, Loaded, MAX_DUMP_SIZE, Warning};

/// How to write a dump. A [`Format`] converts into this.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SaveOptions {
    /// The format. Left out, the extension names it.
    pub format: Option<Format>,
    /// Whether to replace a file that exists.
    pub replace: bool,
}

impl SaveOptions {
    /// Finds the format, and what would stop a save, before the slow work of reading a card.
    ///
    /// # Errors
    ///
    /// If there is no format, the path is taken, or no file can be made beside it.
    pub fn check(self, path: impl AsRef<Path>) -> Result<Format, FileError> {
        let path = path.as_ref();
        let format = self.format_for(path)?;
        prepare(path, self.replace).map_err(|kind| kind.at(path))?;
        Ok(format)
    }

    fn format_for(self, path: &Path) -> Result<Format, FileError> {
        self.format.or_else(|| Format::from_path(path)).ok_or_else(|| FileErrorKind::UnknownFormat.at(path))
    }
}

impl From<Format> for SaveOptions {
    fn from(format: Format) -> Self {
        Self { format: Some(format), ..Self::default() }
    }
}

impl Dump {
    /// Reads a dump file of any format.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or [`Self::parse`] refuses it.
    pub fn load(path: impl AsRef<Path>) -> Result<Loaded, FileError> {
        Self::load_with(path, LoadOptions::default())
    }

    /// Reads a dump file whose format or card is known.
    ///
    /// # Errors
    ///
    /// As [`Self::load`].
    pub fn load_with(path: impl AsRef<Path>, options: impl Into<LoadOptions>) -> Result<Loaded, FileError> {
        let path = path.as_ref();
        Self::parse_or(&read(path, MAX_DUMP_SIZE)?, options.into(), Format::from_path(path))
            .map_err(|error| FileErrorKind::Parse(error).at(path))
    }

    /// Writes a new file in the format that its extension names, and returns what that loses.
    ///
    /// The file appears whole or not at all. On Unix only its owner can read it.
    ///
    /// # Errors
    ///
    /// If the file exists or cannot be written, or there is no format that holds the card.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Vec<Warning>, FileError> {
        self.save_with(path, SaveOptions::default())
    }

    /// Like [`Self::save`], but can choose the format and replace a file.
    ///
    /// # Errors
    ///
    /// As [`Self::save`].
    pub fn save_with(
        &self,
        path: impl AsRef<Path>,
        options: impl Into<SaveOptions>,
    ) -> Result<Vec<Warning>, FileError> {
        let path = path.as_ref();
        let options = options.into();
        let format = options.format_for(path)?;
        let encoded = self.encode(format).map_err(|error| FileErrorKind::Unsupported(error).at(path))?;
        write(path, &encoded.bytes, options.replace).map_err(|kind| kind.at(path))?;
        Ok(encoded.warnings)
    }
}

/// Reads at most one byte past `limit`, which is enough for a parser to refuse the file.
pub(super) fn read(path: &Path, limit: usize) -> Result<Vec<u8>, FileError> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| FileErrorKind::Io(error).at(path))?;
    Ok(bytes)
}

fn write(path: &Path, bytes: &[u8], replace: bool) -> Result<(), FileErrorKind> {
    let (mut draft, target) = prepare(path, replace)?;
    let file = draft.as_file_mut();
    file.write_all(bytes).and_then(|()| file.sync_all()).map_err(FileErrorKind::Io)?;
    let placed = if replace { draft.persist(target) } else { draft.persist_noclobber(target) };
    placed.map(drop).map_err(|failure| match failure.error.kind() {
        io::ErrorKind::AlreadyExists => FileErrorKind::Exists,
        _ => FileErrorKind::Io(failure.error),
    })
}

/// Makes an empty, private file to rename to the target: `path`, or the file that it links to.
fn prepare(path: &Path, replace: bool) -> Result<(tempfile::NamedTempFile, PathBuf), FileErrorKind> {
    let target = match fs::symlink_metadata(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => std::path::absolute(path),
        Err(error) => Err(error),
        Ok(_) if !path.is_file() => return Err(FileErrorKind::NotAFile),
        Ok(_) if !replace => return Err(FileErrorKind::Exists),
        Ok(_) => path.canonicalize(),
    };
    let target = target.map_err(FileErrorKind::Io)?;
    let folder = target.parent().ok_or(FileErrorKind::NotAFile)?;
    // Only the kind is kept, since the message names the draft and not the user's file.
    let draft = tempfile::NamedTempFile::new_in(folder).map_err(|error| {
        FileErrorKind::Io(match error.kind() {
            io::ErrorKind::NotFound => io::Error::new(error.kind(), "its folder does not exist"),
            kind => kind.into(),
        })
    })?;
    Ok((draft, target))
}
