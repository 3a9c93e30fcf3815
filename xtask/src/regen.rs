//! Writes the generated files, or checks that they are up to date.

use std::error::Error;
use std::fs;
use std::path::Path;

use reader_codegen::{Specs, Targets};

/// The README's example.
const PICTURED: &str = "dl990.mifare.get_uid";

pub(crate) fn run(check_only: bool) -> Result<(), Box<dyn Error>> {
    let mut output = Specs::load("specs")?.generate(&targets()?);
    // The generator is a package of its own, so it needs the common types inside its folder.
    let copy = Path::new("codegen").join("src").join("load").join("library.toml");
    if copy.exists() {
        output.add_copy(&Path::new("specs").join("common").join("types.toml"), copy)?;
    }
    let changes = if check_only { output.changes()? } else { output.write()? };
    let prefix = if check_only { "stale: would " } else { "" };
    for change in &changes {
        println!("{prefix}{} {}", change.action, change.path.display());
    }
    if changes.is_empty() {
        println!("Generated files are up to date.");
    } else if check_only {
        return Err("generated files are stale; run `cargo xtask regen`".into());
    }
    Ok(())
}

fn targets() -> Result<Targets, Box<dyn Error>> {
    let library = Path::new("reader-proto");
    if Path::new("Cargo.toml").exists() && !library.is_dir() {
        let reason = "this crate has no `reader-proto` to generate into: \
            generate its code, reference and schema from its build.rs, with `reader_codegen::Build`";
        return Err(reason.into());
    }
    let mut targets = Targets::default();
    targets.source = Some(library.join("src").join("generated"));
    targets.tests = Some(library.join("tests").join("generated"));
    targets.docs = Some(Path::new("docs").join("commands"));
    targets.schema = Some(Path::new("specs").join("spec.schema.json"));
    targets.picture = Some((Path::new("docs").join("frame.svg"), PICTURED.into()));
    targets.features = features(&library.join("Cargo.toml"))?;
    Ok(targets)
}

/// The names of a manifest's features; `None` if there is no such file.
fn features(manifest: &Path) -> Result<Option<Vec<String>>, Box<dyn Error>> {
    if !manifest.exists() {
        return Ok(None);
    }
    let table: toml::Table =
        fs::read_to_string(manifest)?.parse().map_err(|error| format!("{}: {error}", manifest.display()))?;
    let features = table.get("features").and_then(toml::Value::as_table);
    Ok(Some(features.into_iter().flat_map(toml::Table::keys).cloned().collect()))
}
