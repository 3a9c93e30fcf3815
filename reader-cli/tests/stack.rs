//! Every subcommand runs on a small stack, even in a debug build. Windows gives a program 1 MiB.
//!
//! The limit is set through the shell, so this runs on Unix.

#![cfg(unix)]

mod common;

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use common::{finish, run};

const STACK_KIB: usize = 512;

/// A line for each subcommand, in order, and each must succeed on both readers. `sim` has a test of its own.
const LINES: &[&str] = &[
    "scan --card classic-1k --card ntag213 --card iso15693 --card iso14443b",
    "watch --count 1 --beep",
    "signal ok",
    "read --block 4 --count 8",
    "write --block 4 00112233445566778899AABBCCDDEEFF",
    "value init 5 --sector 1",
    "dump classic.json",
    "dump tag.nfc --card iso15693",
    "dump ntag.nfc --card ntag215",
    "restore classic.json --trailers --yes",
    "restore ntag.nfc --card ntag215",
    "convert classic.json classic.mct",
    "inspect classic.mct",
    "protect --new-password 01020304 --card ntag213",
    "unprotect --card ntag213",
    "afi 7 --card iso15693",
    "ndef format --yes",
    "ndef write --uri tel:1 --card ntag213",
    "ndef read --card type4",
    "ndef erase --card ntag213",
    "apdu 0084000008 --card type4b",
    "uid 160FF47F",
    "commands iso14443a request",
    "encode iso14443a request",
    "decode 0200032526000003 02000201838003 --reader dl990",
    "send iso14443a request",
    "ports",
    "detect",
    "selftest --card type4 --card iso15693",
    "completions bash",
];

fn on_stack_of(kib: usize, folder: &Path, line: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", &format!("ulimit -s {kib} && exec \"$@\""), "sh", env!("CARGO_BIN_EXE_reader-cli")]);
    command.args(line.split_whitespace()).current_dir(folder);
    // The threads that it spawns get no more than its first.
    command.env("RUST_MIN_STACK", (kib * 1024).to_string()).env("READER_PORT", "sim");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

#[test]
fn every_subcommand_runs_on_a_small_stack() {
    for reader in ["dl990", "rd220"] {
        let folder = tempfile::tempdir().unwrap();
        for line in LINES {
            let mut command = on_stack_of(STACK_KIB, folder.path(), line);
            let output = command.env("READER_MODEL", reader).output().unwrap();
            assert!(output.status.success(), "{reader}: {line}: {}", String::from_utf8_lossy(&output.stderr));
        }
    }
}

#[test]
fn a_served_simulator_and_a_probing_client_run_on_a_small_stack() {
    for reader in ["dl990", "rd220"] {
        let folder = Path::new(".");
        let mut server = on_stack_of(STACK_KIB, folder, &format!("sim --listen 0 --reader {reader}")).spawn().unwrap();
        let mut lines = BufReader::new(server.stdout.take().unwrap()).lines();
        let port = lines.next().unwrap().unwrap();
        writeln!(server.stdin.as_ref().unwrap(), "insert ntag213").unwrap();
        let inserted = lines.next();

        let mut scan = on_stack_of(STACK_KIB, folder, &format!("--port {port} --timeout 30000 --json scan"));
        let scanned = scan.env_remove("READER_MODEL").output().unwrap();
        server.kill().unwrap();
        server.wait().unwrap();
        assert!(inserted.unwrap().unwrap().starts_with("inserted"));
        assert_eq!(scanned.stdout.lines().count(), 2, "{scanned:?}");
    }
}

#[test]
fn json_lines_are_sent_on_a_small_stack() {
    let mut send = on_stack_of(STACK_KIB, Path::new("."), "--reader rd220 send --from-json");
    finish(&mut send, br#"{"command":"config.get_version"}"#).exits(0);
}

#[test]
fn the_limit_is_in_force() {
    let status = on_stack_of(24, Path::new("."), "scan").output().unwrap().status;
    assert_eq!(status.code(), None, "a signal should have ended it");
}

/// The subcommands that the help of `parent` lists, each with its own subcommands if it has any.
fn subcommands(parent: &str) -> Vec<String> {
    let help = run(&format!("{parent} -h")).exits(0).stdout;
    let rows = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = rows.filter(|row| !row.starts_with("   ")).filter_map(|row| row.split_whitespace().next());
    let mut found = Vec::new();
    for name in names.filter(|name| *name != "help") {
        let path = format!("{parent} {name}").trim().to_owned();
        found.extend(subcommands(&path));
        found.push(path);
    }
    found
}

#[test]
fn no_subcommand_is_left_out() {
    let all = subcommands("");
    assert!(all.len() >= 19, "{all:?}");
    for subcommand in all.iter().filter(|name| *name != "sim") {
        let is_run = LINES.iter().any(|line| format!("{line} ").starts_with(&format!("{subcommand} ")));
        assert!(is_run, "add a line for `{subcommand}` to LINES in {}", file!());
    }
}
