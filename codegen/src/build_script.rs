//! Generating from a build script.

use std::io;
use std::path::{Path, PathBuf};

use crate::{Error, Specs, Targets, emit};

/// For a build script: [`build`](crate::build), with options.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), reader_codegen::Error> {
///     reader_codegen::Build::new("specs").with_dialects().docs("docs").schema("specs/spec.schema.json").run()
/// }
/// ```
#[derive(Debug, Clone)]
#[must_use = "nothing is generated until `run` is called"]
pub struct Build {
    dir: PathBuf,
    dialects: bool,
    docs: Option<PathBuf>,
    targets: Targets,
}

impl Build {
    /// For the specs in `dir`.
    pub fn new(dir: impl AsRef<Path>) -> Self {
        Self { dir: dir.as_ref().to_owned(), dialects: false, docs: None, targets: Targets::default() }
    }

    /// Also implements `reader_proto::client::Dialect` for each reader, which is what a client needs, and lists the
    /// readers in a function `visit_readers`.
    pub fn with_dialects(mut self) -> Self {
        self.dialects = true;
        self
    }

    /// Also keeps the Markdown reference up to date in `folder`. A file is written only when its text changes.
    pub fn docs(mut self, folder: impl Into<PathBuf>) -> Self {
        self.docs = Some(folder.into());
        self
    }

    /// Also keeps the JSON schema of spec files, which editors use, up to date at `path`.
    pub fn schema(mut self, path: impl Into<PathBuf>) -> Self {
        self.targets.schema = Some(path.into());
        self
    }

    /// Writes `<folder's name>.rs` in `OUT_DIR`, and tells Cargo to rerun when the specs change.
    pub fn run(self) -> Result<(), Error> {
        // Cargo watches a folder as a whole, so it also sees a new file.
        println!("cargo::rerun-if-changed={}", self.dir.display());
        let specs = Specs::load(&self.dir)?;
        let mut output = specs.generate(&self.targets);
        if let Some(folder) = &self.docs {
            output.add_folder(folder.clone(), emit::docs::files(&specs.0, emit::BUILD_BANNER));
        }
        let rust = if self.dialects { specs.to_rust_with_dialects() } else { specs.to_rust() };
        output.add_file(self.rust_file()?, rust);
        output.write()?;
        Ok(())
    }

    fn rust_file(&self) -> Result<PathBuf, Error> {
        let Some(out_dir) = std::env::var_os("OUT_DIR") else {
            return Err(Error::io(&self.dir, io::Error::other("OUT_DIR is not set: call `build` from a build script")));
        };
        let name = self.dir.file_name().unwrap_or("specs".as_ref());
        Ok(Path::new(&out_dir).join(name).with_added_extension("rs"))
    }
}
