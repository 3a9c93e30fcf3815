//! Links `xtask/no-panic`, which is possible only if the core cannot panic.

use std::error::Error;
use std::path::Path;
use std::process::Command;

use crate::process::{cargo, succeed};

/// What the proof's panic handler calls. Nothing defines it.
const MISSING_SYMBOL: &str = "a_panic_can_be_reached";

pub(crate) fn run() -> Result<(), Box<dyn Error>> {
    if !can_panic(&["--features", "planted-panic"])? {
        return Err("a planted panic went unnoticed, so this check proves nothing here".into());
    }
    println!("With a planted panic, the link fails.");
    if can_panic(&[])? {
        return Err("a panic can be reached in the core; docs/development.md says how to find it".into());
    }
    println!("Without it, the core links: no panic can be reached.");
    Ok(())
}

fn can_panic(features: &[&str]) -> Result<bool, Box<dyn Error>> {
    let target = Path::new("target").join("no-panic");
    succeed(
        cargo()
            .args(["build", "--quiet", "--release", "--manifest-path", "xtask/no-panic/Cargo.toml", "--target-dir"])
            .arg(&target)
            .args(features),
    )?;
    let link = Command::new("cc")
        .arg(target.join("release").join("libno_panic.a"))
        .arg(if cfg!(target_os = "macos") { "-Wl,-dead_strip" } else { "-Wl,--gc-sections" })
        .arg("-o")
        .arg(target.join("proof"))
        .output()
        .map_err(|error| format!("cannot run the C compiler `cc`: {error}"))?;
    let messages = String::from_utf8_lossy(&link.stderr);
    if link.status.success() || messages.contains(MISSING_SYMBOL) {
        return Ok(!link.status.success());
    }
    Err(format!("the link failed for another reason:\n{messages}").into())
}
