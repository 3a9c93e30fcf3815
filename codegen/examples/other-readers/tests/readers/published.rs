//! The program on the frames of `frames.tsv`, which were collected apart from the specs.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

struct Row {
    reader: &'static str,
    direction: &'static str,
    frame: &'static str,
    command: &'static str,
    meaning: &'static str,
}

fn rows() -> Vec<Row> {
    let lines = include_str!("frames.tsv").lines().skip(1);
    let cells = lines.map(|line| line.split('\t').collect::<Vec<_>>());
    cells.map(|it| Row { reader: it[0], direction: it[1], frame: it[2], command: it[3], meaning: it[4] }).collect()
}

/// The lines that the program prints.
fn run(arguments: &[&str], input: &str) -> Vec<String> {
    let mut program = Command::new(env!("CARGO_BIN_EXE_other-readers"));
    program.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = program.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{arguments:?} on {input}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

/// Decodes a log, and builds each frame again from its JSON without the `frame` key.
fn decode_and_encode(reader: &str, rows: &[&Row]) -> Vec<Value> {
    let mark = |row: &Row| if row.direction == "request" { '>' } else { '<' };
    let log: String = rows.iter().map(|row| format!("{} {}\n", mark(row), row.frame)).collect();
    let lines = run(&["--reader", reader, "--json", "decode"], &log);
    let mut messages: Vec<Value> = lines.iter().map(|line| serde_json::from_str(line).unwrap()).collect();
    for message in &mut messages {
        message.as_object_mut().unwrap().remove("frame").unwrap();
    }
    let json: String = messages.iter().map(|message| format!("{message}\n")).collect();
    let encoded = run(&["--reader", reader, "encode", "--from-json"], &json);
    let bare = |frame: &str| frame.replace(' ', "");
    let expected: Vec<_> = rows.iter().map(|row| bare(row.frame)).collect();
    assert_eq!(encoded.iter().map(|frame| bare(frame)).collect::<Vec<_>>(), expected, "{json}");
    messages
}

#[test]
fn each_conversation_is_understood_and_built_again() {
    let rows = rows();
    let conversations: Vec<_> = rows.chunk_by(|one, other| one.reader == other.reader).collect();
    assert_eq!(conversations.len(), 9);
    for rows in conversations {
        let messages = decode_and_encode(rows[0].reader, &rows.iter().collect::<Vec<_>>());
        for (row, message) in rows.iter().zip(messages) {
            assert_eq!(message["direction"], row.direction, "{message}");
            if row.direction == "reply" {
                let fails = ["fail", "no tag"].iter().any(|words| row.meaning.contains(words));
                assert_eq!(message["ok"], !fails, "{message}");
            }
            // The table names a notice after its cause, and a failure with a fixed opcode names no command.
            if row.direction != "notice" && !row.command.starts_with("error") {
                let (_, name) = message["command"].as_str().unwrap().split_once('.').unwrap();
                assert_eq!(Some(name), row.command.split(' ').next(), "{message}");
            }
        }
    }
}

#[test]
fn each_frame_alone_is_built_again() {
    for row in &rows() {
        decode_and_encode(row.reader, &[row]);
    }
}

#[test]
fn detect_sends_the_specs_probe_or_says_that_there_is_none() {
    let detect = |reader| {
        let mut program = Command::new(env!("CARGO_BIN_EXE_other-readers"));
        let output = program.args(["--reader", reader, "--port", "sim", "--trace", "detect"]).output().unwrap();
        (output.status.code(), String::from_utf8(output.stderr).unwrap())
    };
    let (exit, trace) = detect("stronglink");
    assert_eq!((exit, trace.lines().next()), (Some(0), Some("> BA 02 F0 48")));
    let (exit, message) = detect("mt163");
    assert!(exit == Some(2) && message.contains("client.probe"), "{message}");
}
