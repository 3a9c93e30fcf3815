//! Compares the specs in the working tree with those at a git revision.

use std::error::Error;
use std::io::Write;
use std::path::Path;
use std::process::Command;

use reader_codegen::Specs;

/// Lists the changes, and fails if one is breaking.
pub(crate) fn run(dir: &Path, revision: &str) -> Result<(), Box<dyn Error>> {
    let new = Specs::load(dir)?;
    let mut changes = new.changes_since(&specs_at(dir, revision)?);
    changes.sort_by_key(|change| (!change.is_breaking(), change.correction().is_none()));
    let mut out = std::io::stdout().lock();
    for change in &changes {
        match change.correction() {
            Some(reason) => writeln!(out, "corrected   {change} ({reason})")?,
            None if change.is_breaking() => writeln!(out, "breaking    {change}")?,
            None => writeln!(out, "compatible  {change}")?,
        }
    }
    let breaking = changes.iter().filter(|change| change.is_breaking()).count();
    let summary = format!("changes since {revision}: {breaking} breaking, {} compatible", changes.len() - breaking);
    if breaking > 0 {
        return Err(summary.into());
    }
    Ok(writeln!(out, "{summary}")?)
}

/// Reads git's objects, so the working tree and the index stay as they are.
fn specs_at(dir: &Path, revision: &str) -> Result<Specs, Box<dyn Error>> {
    let commit = git(dir, &["rev-parse", "--verify", "--end-of-options", &format!("{revision}^{{commit}}")])
        .map_err(|error| format!("cannot find the revision `{revision}`: {error}"))?;
    let commit = str::from_utf8(&commit)?.trim();
    let listing = git(dir, &["ls-tree", "-r", "-z", "--name-only", commit])?;
    let listing = String::from_utf8_lossy(&listing);
    let mut files = Vec::new();
    for path in listing.split('\0').filter(|path| path.to_lowercase().ends_with(".toml")) {
        files.push((path, git(dir, &["cat-file", "blob", &format!("{commit}:./{path}")])?));
    }
    // The folder's name comes last, since it may name the reader.
    let name = dir.canonicalize()?.file_name().unwrap_or_default().to_owned();
    Ok(Specs::from_files(Path::new(&format!("{revision}:")).join(name), files)?)
}

fn git(dir: &Path, arguments: &[&str]) -> Result<Vec<u8>, String> {
    let output = Command::new("git").arg("-C").arg(dir).args(arguments).output();
    let output = output.map_err(|error| format!("cannot run git: {error}"))?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).trim().trim_start_matches("fatal: ").to_owned());
    }
    Ok(output.stdout)
}
