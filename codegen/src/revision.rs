//! The specs as they were at a git revision, and how today's differ.

use std::fmt;
use std::path::Path;
use std::process::Command;

use crate::{Change, Error, Specs};

/// What has changed in a folder of specs since a git revision. It prints as a line for each change, the worst first.
///
/// ```no_run
/// // In a test, with this crate as a dev-dependency:
/// let comparison = reader_codegen::Comparison::since("specs", "v1.0.0")?;
/// assert!(!comparison.is_breaking(), "{comparison}");
/// # Ok::<(), reader_codegen::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Comparison {
    revision: String,
    changes: Vec<Change>,
}

impl Comparison {
    /// Compares the specs in `dir` with those at a commit, a branch or a tag. It runs `git`, and changes no file.
    pub fn since(dir: impl AsRef<Path>, revision: &str) -> Result<Self, Error> {
        let dir = dir.as_ref();
        let mut changes = Specs::load(dir)?.changes_since(&specs_at(dir, revision)?);
        changes.sort_by_key(|change| (!change.is_breaking(), change.correction().is_none()));
        Ok(Self { revision: revision.into(), changes })
    }

    /// Every change.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// Whether any change is breaking.
    pub fn is_breaking(&self) -> bool {
        self.changes.iter().any(Change::is_breaking)
    }

    /// One line that counts the changes.
    pub fn summary(&self) -> String {
        let breaking = self.changes.iter().filter(|change| change.is_breaking()).count();
        let corrected = self.changes.iter().filter(|change| change.correction().is_some()).count();
        let compatible = self.changes.len() - breaking - corrected;
        let corrected = if corrected > 0 { format!("{corrected} corrected, ") } else { String::new() };
        format!("changes since {}: {breaking} breaking, {corrected}{compatible} compatible", self.revision)
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for change in &self.changes {
            match change.correction() {
                Some(reason) => writeln!(f, "corrected   {change} ({reason})")?,
                None if change.is_breaking() => writeln!(f, "breaking    {change}")?,
                None => writeln!(f, "compatible  {change}")?,
            }
        }
        Ok(())
    }
}

/// Reads git's objects, so the working tree and the index stay as they are.
fn specs_at(dir: &Path, revision: &str) -> Result<Specs, Error> {
    let commit = git(dir, &["rev-parse", "--verify", "--end-of-options", &format!("{revision}^{{commit}}")])
        .map_err(|error| Error::other(format!("cannot find the revision `{revision}`: {error}")))?;
    let commit = String::from_utf8_lossy(&commit).trim().to_owned();
    let listing = git(dir, &["ls-tree", "-r", "-z", "--name-only", &commit]).map_err(Error::other)?;
    let listing = String::from_utf8_lossy(&listing);
    let mut files = Vec::new();
    for path in listing.split('\0').filter(|path| path.to_lowercase().ends_with(".toml")) {
        let contents = git(dir, &["cat-file", "blob", &format!("{commit}:./{path}")]).map_err(Error::other)?;
        files.push((path, contents));
    }
    // The folder's name comes last, since it may name the reader.
    let folder = dir.canonicalize().map_err(|error| Error::io(dir, error))?;
    let shown = Path::new(&format!("{revision}:")).join(folder.file_name().unwrap_or_default());
    Specs::from_files(shown, files)
}

fn git(dir: &Path, arguments: &[&str]) -> Result<Vec<u8>, String> {
    let output = Command::new("git").arg("-C").arg(dir).args(arguments).output();
    let output = output.map_err(|error| format!("cannot run git: {error}"))?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).trim().trim_start_matches("fatal: ").to_owned());
    }
    Ok(output.stdout)
}
