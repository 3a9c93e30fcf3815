//! Compares the specs in the working tree with those at a git revision.

use std::error::Error;
use std::io::Write;
use std::path::Path;

use reader_codegen::Comparison;

/// Lists the changes, and fails if one is breaking.
pub(crate) fn run(dir: &Path, revision: &str) -> Result<(), Box<dyn Error>> {
    let comparison = Comparison::since(dir, revision)?;
    let mut out = std::io::stdout().lock();
    write!(out, "{comparison}")?;
    if comparison.is_breaking() {
        return Err(comparison.summary().into());
    }
    Ok(writeln!(out, "{}", comparison.summary())?)
}
