//! Follows docs/tutorial.md in a copy of the workspace, block by block.
//!
//! A `console` block has commands after `$ `, each followed by all that it prints, or by `…` for anything. Any other
//! block starts with a comment that names a file, and is added to the end of that file.

#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::Command;

#[test]
fn every_command_and_program_of_the_tutorial_does_what_it_says() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let copy = tempfile::tempdir().unwrap();
    copy_sources(&root, copy.path());
    make_room_for_the_new_command(copy.path());

    let tutorial = fs::read_to_string(root.join("docs/tutorial.md")).unwrap().replace('\r', "");
    let blocks: Vec<_> = tutorial.split("```").skip(1).step_by(2).collect();
    assert!(blocks.len() > 10);
    for block in blocks {
        match block.split_once('\n').unwrap() {
            ("console", session) => run(session, copy.path()),
            (_, file) => append(file, copy.path()),
        }
    }
}

fn copy_sources(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let name = entry.file_name();
        // A reader of the tutorial may have made its own `door`.
        if ["target", ".git", "door"].iter().any(|skipped| name == *skipped) {
            continue;
        }
        if entry.path().is_dir() {
            copy_sources(&entry.path(), &to.join(name));
        } else {
            fs::copy(entry.path(), to.join(name)).unwrap();
        }
    }
}

/// Whoever has added a command with the tutorial's name or opcode should still see this test pass.
fn make_room_for_the_new_command(workspace: &Path) {
    for entry in fs::read_dir(workspace.join("specs/dl990")).unwrap().map(Result::unwrap) {
        let spec = fs::read_to_string(entry.path()).unwrap();
        let is_in_the_way = |command: &str| command.contains("opcode = 0x9A") || command.contains("get_temperature");
        let kept: Vec<_> = spec.split("[[command]]").filter(|command| !is_in_the_way(command)).collect();
        fs::write(entry.path(), kept.join("[[command]]")).unwrap();
    }
}

fn run(session: &str, workspace: &Path) {
    for step in session.strip_prefix("$ ").unwrap().split("\n$ ") {
        let (line, expected) = step.split_once('\n').unwrap();
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("{line} 2>&1")]).current_dir(workspace);
        shell.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("tutorial"));
        let output = shell.env_remove("READER_PORT").env_remove("READER_MODEL").output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert!(output.status.success(), "{line}\n{printed}");
        if expected.trim_end() != "…" {
            assert_eq!(printed.trim_end(), expected.trim_end(), "{line}");
        }
    }
}

fn append(block: &str, workspace: &Path) {
    let (comment, text) = block.split_once('\n').unwrap();
    let path = workspace.join(comment.trim_start_matches(['#', '/', ' ']));
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    let earlier = fs::read_to_string(&path).unwrap_or_default();
    fs::write(&path, format!("{earlier}\n{text}")).unwrap();
}
