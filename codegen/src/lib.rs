//! Turns TOML descriptions of serial reader protocols into typed Rust codecs, tests and docs.
//!
//! In a build script, call [`build`], or [`Build`] for more options. [`Comparison`] tells whether a change to the specs
//! breaks their users.

mod build_script;
mod check;
mod compat;
mod diagnostic;
mod emit;
mod load;
mod model;
mod output;
mod revision;
mod schema;

use std::path::{Path, PathBuf};

pub use build_script::Build;
pub use compat::Change;
pub use diagnostic::Error;
pub use output::{Action, FileChange, Output};
pub use revision::Comparison;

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
/// Then write `include!(concat!(env!("OUT_DIR"), "/specs.rs"));` where the modules should stand. [`Build`] has more
/// options.
pub fn build(dir: impl AsRef<Path>) -> Result<(), Error> {
    Build::new(dir).run()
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
    /// An SVG file, and the command whose first example it shows byte by byte, as `reader.group.command`. There is no
    /// file unless that command has an example of a success, in plain frames with at most one field that varies in size.
    pub picture: Option<(PathBuf, String)>,
    /// The Cargo features of the crate that holds `source`. A reader with no feature of its name is always built. If
    /// this is `None`, each reader is taken to have one.
    pub features: Option<Vec<String>>,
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
        emit::rust::included_file(&self.0, false)
    }

    /// The same, as [`Build::with_dialects`] writes it.
    pub fn to_rust_with_dialects(&self) -> String {
        emit::rust::included_file(&self.0, true)
    }

    /// Generates the files for these targets, in memory.
    pub fn generate(&self, targets: &Targets) -> Output {
        let mut output = Output::default();
        let options = emit::rust::Options { features: targets.features.as_deref(), dialects: true };
        if let Some(folder) = &targets.source {
            output.add_folder(folder.clone(), emit::rust::source_files(&self.0, options));
        }
        if let Some(folder) = &targets.tests {
            output.add_folder(folder.clone(), emit::rust::test_files(&self.0, options));
        }
        if let Some(folder) = &targets.docs {
            output.add_folder(folder.clone(), emit::docs::files(&self.0, emit::BANNER));
        }
        if let Some((path, command)) = &targets.picture
            && let Some(svg) = emit::picture::svg(&self.0, command)
        {
            output.add_file(path.clone(), svg);
        }
        if let Some(path) = &targets.schema {
            output.add_file(path.clone(), schema::json());
        }
        output
    }
}
