//! Writes the generated files, or checks that they are up to date.

use std::error::Error;
use std::path::Path;

use reader_codegen::{Specs, Targets};

pub(crate) fn run(check_only: bool) -> Result<(), Box<dyn Error>> {
    let mut targets = Targets::default();
    targets.source = Some(Path::new("reader-proto").join("src").join("generated"));
    targets.tests = Some(Path::new("reader-proto").join("tests").join("generated"));
    targets.docs = Some(Path::new("docs").join("commands"));
    targets.schema = Some(Path::new("specs").join("spec.schema.json"));
    let output = Specs::load("specs")?.generate(&targets);
    let changes = if check_only { output.changes()? } else { output.write()? };
    for change in &changes {
        println!("{}{} {}", if check_only { "stale: would " } else { "" }, change.action, change.path.display());
    }
    if changes.is_empty() {
        println!("Generated files are up to date.");
    } else if check_only {
        return Err("generated files are stale; run `cargo xtask regen`".into());
    }
    Ok(())
}
