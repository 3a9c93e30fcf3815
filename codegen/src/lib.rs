//! Turns TOML descriptions of serial reader protocols into typed Rust codecs, tests and docs.

mod check;
mod compat;
mod diagnostic;
mod load;
mod model;
mod schema;

use std::path::{Path, PathBuf};

pub use compat::Change;
pub use diagnostic::Error;

/// Specs that have passed every check.
#[derive(Debug, Clone)]
pub struct Specs(model::Specs);

impl Specs {
    /// Reads and checks the specs in `dir`, which holds a folder for each reader and perhaps `common`.
    ///
    /// If `dir` itself holds a `reader.toml`, it is one reader, named after the folder.
    pub fn load(dir: impl AsRef<Path>) -> Result<Self, Error> {
        check::specs(dir.as_ref()).map(Self)
    }

    /// Like [`load`](Self::load), for files in memory. Each has its path inside `dir` and its contents.
    pub fn from_files(
        dir: impl AsRef<Path>,
        files: impl IntoIterator<Item = (impl Into<PathBuf>, impl Into<Vec<u8>>)>,
    ) -> Result<Self, Error> {
        let files = files.into_iter().map(|(path, bytes)| (path.into(), bytes.into()));
        check::files(dir.as_ref(), files.collect()).map(Self)
    }

    /// What differs from an earlier version of the same specs.
    pub fn changes_since(&self, earlier: &Self) -> Vec<Change> {
        compat::changes(&earlier.0, &self.0)
    }
}
