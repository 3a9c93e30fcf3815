//! Dump files: the options that read and write them.

use std::path::Path;

use clap::Args;
use reader_proto::card::dump::{FileError, FileErrorKind, Format, LoadOptions, Loaded, SaveOptions, Warning};
use reader_proto::card::{CardKind, Dump};

use crate::error::{Error, Exit, Result};
use crate::output;
use crate::parse;

impl From<FileError> for Error {
    fn from(error: FileError) -> Self {
        match error.kind {
            FileErrorKind::Parse(ref cause) => {
                let line = cause.line();
                let error = Error::new(Exit::Failed, "bad_file", &error);
                if let Some(line) = line { error.with_detail("file_line", line) } else { error }
            }
            FileErrorKind::Exists => {
                Error::new(Exit::Usage, "file_exists", error).with_hint("use --force to replace it")
            }
            FileErrorKind::UnknownFormat => Error::usage(error).with_hint("or name the format with --format"),
            FileErrorKind::Unsupported(_) => Error::new(Exit::Usage, "unsupported", error),
            _ => Error::new(Exit::Usage, "file", error),
        }
    }
}

#[derive(Debug, Args)]
pub(crate) struct SaveArgs {
    /// The format to write: raw, eml, json, nfc or mct [default: by the extension]
    #[arg(long)]
    format: Option<Format>,

    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

impl SaveArgs {
    fn options(&self) -> SaveOptions {
        let mut options = SaveOptions::default();
        (options.format, options.replace) = (self.format, self.force);
        options
    }

    pub(crate) fn check(&self, path: &Path) -> Result<Format> {
        Ok(self.options().check(path)?)
    }

    /// Writes the file, and tells what it could not hold.
    pub(crate) fn save(&self, dump: &Dump, path: &Path) -> Result<Vec<String>> {
        Ok(warn_of(path, &dump.save_with(path, self.options())?))
    }
}

#[derive(Debug, Args)]
pub(crate) struct LoadArgs {
    /// The kind of card, for a file that does not name it [default: guessed from the contents]
    #[arg(long)]
    kind: Option<CardKind>,

    /// The bytes in a block of an ISO 15693 tag, for a raw file
    #[arg(long, value_name = "N", value_parser = parse::number::<usize>)]
    block_size: Option<usize>,
}

impl LoadArgs {
    /// Reads the file, and tells what had to be guessed.
    pub(crate) fn load(&self, path: &Path) -> Result<(Loaded, Vec<String>)> {
        let mut options = LoadOptions::default();
        (options.kind, options.block_size) = (self.kind, self.block_size);
        let loaded = Dump::load_with(path, options)?;
        let warnings = warn_of(path, &loaded.warnings);
        Ok((loaded, warnings))
    }
}

pub(crate) fn warn_of(path: &Path, warnings: &[Warning]) -> Vec<String> {
    warnings.iter().for_each(|warning| output::warn(format_args!("{}: {warning}", path.display())));
    warnings.iter().map(Warning::to_string).collect()
}

/// `classic-1k A6A116CB`, or the kind alone.
pub(crate) fn title(dump: &Dump) -> String {
    dump.uid.map_or_else(|| dump.kind().to_string(), |uid| format!("{} {uid}", dump.kind()))
}
