//! Folders and packages that exist for one measurement.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use super::Result;
use crate::process::cargo;

/// A folder that is removed when dropped.
pub(super) struct Scratch(TempDir);

impl Scratch {
    /// It is under `target`, so the workspace's toolchain and cargo settings apply in it.
    pub(super) fn new() -> Result<Self> {
        fs::create_dir_all("target")?;
        Ok(Self(tempfile::Builder::new().prefix("bench-").tempdir_in(std::path::absolute("target")?)?))
    }

    pub(super) fn path(&self) -> &Path {
        self.0.path()
    }

    pub(super) fn write(&self, path: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> Result<PathBuf> {
        let path = self.path().join(path);
        fs::create_dir_all(path.parent().unwrap_or(self.path()))?;
        fs::write(&path, contents)?;
        Ok(path)
    }

    /// A package outside the workspace. `tables` is the rest of its manifest.
    pub(super) fn package(name: &str, library: &str, tables: &str) -> Result<Self> {
        let scratch = Self::new()?;
        scratch
            .write("Cargo.toml", format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]\n{tables}"))?;
        // This pins the versions that the four cases use.
        scratch.write("Cargo.lock", fs::read("xtask/peers/Cargo.lock")?)?;
        scratch.write("src/lib.rs", library)?;
        Ok(scratch)
    }

    /// Cargo in this package, with a target folder of its own and no compiler cache.
    pub(super) fn cargo(&self, subcommand: &str) -> Command {
        let mut command = cargo();
        command.args([subcommand, "--quiet"]).current_dir(self.path());
        command.env("CARGO_TARGET_DIR", self.path().join("target")).env("RUSTC_WRAPPER", "");
        command
    }
}

/// A manifest's line for the core with only these features.
pub(super) fn core_dependency(features: &[&str]) -> Result<String> {
    let path = quoted(&std::path::absolute("reader-proto")?);
    Ok(format!("reader-proto = {{ path = {path}, default-features = false, features = {features:?} }}"))
}

/// A path as a TOML string.
pub(super) fn quoted(path: &Path) -> toml::Value {
    path.display().to_string().into()
}

/// Each file in the folders of `specs`, with its path from there.
pub(super) fn spec_files() -> Result<Vec<(PathBuf, String)>> {
    let mut files = Vec::new();
    for folder in fs::read_dir("specs")? {
        let folder = folder?.path();
        if !folder.is_dir() {
            continue;
        }
        for file in fs::read_dir(&folder)? {
            let path = file?.path();
            if path.extension().is_some_and(|extension| extension == "toml") {
                files.push((path.strip_prefix("specs")?.into(), fs::read_to_string(&path)?));
            }
        }
    }
    Ok(files)
}
