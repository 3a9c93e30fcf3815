//! `regen` in a workspace like ours, and in a crate that is not.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

const READER: &str = r#"
spec_version = 1
title = "Demo"
doc = "A made-up reader."
line.baud = 9600
frame.markers = [{ name = "standard", start = "02" }]
frame.parts = [
  { part = "start" },
  { part = "length", type = "u8", counts = ["opcode", "payload"] },
  { part = "opcode" },
  { part = "payload" },
]
"#;

fn write(root: &Path, path: &str, text: &str) {
    let path = root.join(path);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, text).unwrap();
}

fn regen(root: &Path) -> Output {
    Command::new(env!("CARGO_BIN_EXE_xtask")).arg("regen").current_dir(root).output().unwrap()
}

#[test]
fn a_foreign_crate_is_left_alone() {
    let root = tempfile::tempdir().unwrap();
    write(root.path(), "Cargo.toml", "[package]\nname = 'mine'\n");
    write(root.path(), "specs/demo/reader.toml", READER);
    let output = regen(root.path());
    assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains("build.rs"));
    assert_eq!(fs::read_dir(root.path()).unwrap().count(), 2);
}

#[test]
fn a_new_reader_needs_no_feature_and_no_dialect() {
    let root = tempfile::tempdir().unwrap();
    write(root.path(), "Cargo.toml", "[workspace]\n");
    write(root.path(), "reader-proto/Cargo.toml", "[features]\nold = []\n");
    write(root.path(), "specs/old/reader.toml", READER);
    write(root.path(), "specs/new/reader.toml", READER);
    assert!(regen(root.path()).status.success());
    let generated = |path| fs::read_to_string(root.path().join("reader-proto/src/generated").join(path)).unwrap();
    let list = generated("mod.rs");
    assert!(list.contains("visit::<new::New>()") && !list.contains("feature = \"new\""), "{list}");
    assert!(list.contains("#[cfg(feature = \"old\")]\npub mod old;"), "{list}");
    assert!(generated("new/reader.rs").contains("Dialect for New"));
}
