//! `cargo xtask compat` in a repository of its own.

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

fn write_group(repo: &Path, commands: &[(&str, u8)]) {
    let mut text = String::from("title = 'Cards'\ndoc = 'Cards.'\n");
    for (name, opcode) in commands {
        text += &format!("[[command]]\nname = '{name}'\nopcode = {opcode}\n");
        text += "effect = 'read'\ndoc = 'A command.'\nrequest = []\nresponse = []\n";
    }
    fs::write(repo.join("specs/demo/card.toml"), text).unwrap();
}

/// A git hook that runs the tests would point git at the workspace's own repository.
fn run(repo: &Path, program: &str, arguments: &[&str]) -> Output {
    let environment = std::env::vars_os().filter(|(name, _)| !name.to_string_lossy().starts_with("GIT_"));
    Command::new(program).args(arguments).current_dir(repo).env_clear().envs(environment).output().unwrap()
}

fn repository() -> tempfile::TempDir {
    let repo = tempfile::tempdir().unwrap();
    fs::create_dir_all(repo.path().join("specs/demo")).unwrap();
    fs::write(repo.path().join("specs/demo/reader.toml"), READER).unwrap();
    write_group(repo.path(), &[("read", 1)]);
    let commit = "-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -m Start";
    for arguments in ["init", "add .", commit] {
        assert!(run(repo.path(), "git", &arguments.split(' ').collect::<Vec<_>>()).status.success());
    }
    repo
}

fn compat(repo: &Path, revision: &str, dir: &str) -> (bool, String) {
    let output = run(repo, env!("CARGO_BIN_EXE_xtask"), &["compat", revision, repo.join(dir).to_str().unwrap()]);
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn a_new_command_passes() {
    let repo = repository();
    write_group(repo.path(), &[("read", 1), ("halt", 2)]);
    let listing = "compatible  demo card halt: command added\nchanges since HEAD: 0 breaking, 1 compatible\n";
    for dir in ["specs", "specs/demo"] {
        assert_eq!(compat(repo.path(), "HEAD", dir), (true, listing.into()));
    }
}

#[test]
fn a_changed_opcode_fails_and_the_working_tree_stays() {
    let repo = repository();
    write_group(repo.path(), &[("read", 3)]);
    let listing = "breaking    demo card read: opcode changed from 0x01 to 0x03\n\
                   error: changes since HEAD: 1 breaking, 0 compatible\n";
    assert_eq!(compat(repo.path(), "HEAD", "specs"), (false, listing.into()));
    assert_eq!(run(repo.path(), "git", &["status", "--porcelain"]).stdout, b" M specs/demo/card.toml\n");
}

#[test]
fn an_unknown_revision_is_named() {
    let (passed, message) = compat(repository().path(), "v9", "specs");
    assert!(!passed && message.starts_with("error: cannot find the revision `v9`"), "{message}");
}
