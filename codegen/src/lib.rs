//! Turns TOML descriptions of serial reader protocols into typed Rust codecs, tests and docs.

mod check;
mod compat;
mod diagnostic;
mod emit;
mod load;
mod model;
mod output;
mod schema;

use std::io;
use std::path::{Path, PathBuf};

pub use compat::Change;
pub use diagnostic::Error;
pub use output::{Action, FileChange, Output};

/// For a build script: generates the specs in `dir` as `<folder's name>.rs` in `OUT_DIR`, and reruns when they change.
///
/// The file holds a module for each reader, `common` if there is one, and a test for each example. It needs
/// `reader-proto` as a dependency, with any features or none.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), reader_codegen::Error> {
///     reader_codegen::build("specs")
/// }
/// ```
///
/// Then write `include!(concat!(env!("OUT_DIR"), "/specs.rs"));` where the modules should stand.
pub fn build(dir: impl AsRef<Path>) -> Result<(), Error> {
    let dir = dir.as_ref();
    // Cargo watches a folder as a whole, so it also sees a new file.
    println!("cargo::rerun-if-changed={}", dir.display());
    let specs = Specs::load(dir)?;
    let unset = || Error::io(dir, io::Error::other("OUT_DIR is not set: call `build` from a build script"));
    let out_dir = PathBuf::from(std::env::var_os("OUT_DIR").ok_or_else(unset)?);
    let name = dir.file_name().unwrap_or("specs".as_ref());
    let mut output = Output::default();
    output.add_file(out_dir.join(name).with_added_extension("rs"), specs.to_rust());
    output.write().map(drop)
}

/// Where the committed output of a workspace goes.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Targets {
    /// The folder of `reader-proto`'s `generated` module.
    pub source: Option<PathBuf>,
    /// The folder of the test target for `source`.
    pub tests: Option<PathBuf>,
    /// The folder of the reference pages.
    pub docs: Option<PathBuf>,
    /// The JSON schema of spec files.
    pub schema: Option<PathBuf>,
}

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

    /// All modules and their tests as one Rust file, as [`build`] writes it.
    pub fn to_rust(&self) -> String {
        emit::rust::included_file(&self.0)
    }

    /// Generates the files for these targets, in memory.
    pub fn generate(&self, targets: &Targets) -> Output {
        let mut output = Output::default();
        let emitters = [emit::rust::source_files, emit::rust::test_files, emit::docs::files];
        for (folder, emit) in [&targets.source, &targets.tests, &targets.docs].into_iter().zip(emitters) {
            if let Some(folder) = folder {
                output.add_folder(folder.clone(), emit(&self.0));
            }
        }
        if let Some(path) = &targets.schema {
            output.add_file(path.clone(), schema::json());
        }
        output
    }
}
