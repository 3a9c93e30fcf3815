//! `decode` on whole logs of each reader, with less and less help.

use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};

use reader_proto::wire::Hex;
use serde_json::Value;

/// Each reader's frames in order, with their directions.
fn conversations() -> BTreeMap<&'static str, Vec<(&'static str, &'static str)>> {
    let mut conversations = BTreeMap::<_, Vec<_>>::new();
    for row in include_str!("readers/frames.tsv").lines().skip(1) {
        let cells: Vec<_> = row.split('\t').collect();
        conversations.entry(cells[0]).or_default().push((cells[1], cells[2]));
    }
    conversations
}

fn decode(options: &[&str], log: impl AsRef<[u8]>) -> Vec<Value> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_other-readers"));
    command.args(["decode", "--json"]).args(options).env_remove("READER_MODEL");
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(log.as_ref()).unwrap();
    let stdout = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn marked(frames: &[(&str, &str)], request_mark: &str, reply_mark: &str) -> String {
    let mark = |direction| if direction == "request" { request_mark } else { reply_mark };
    frames.iter().map(|&(direction, frame)| format!("{} {frame}\n", mark(direction))).collect()
}

#[track_caller]
fn check(reader: &str, frames: &[(&str, &str)], lines: &[Value]) {
    let text = |line: &Value, key| line[key].as_str().unwrap_or("none").to_owned();
    let found: Vec<_> = lines.iter().map(|line| ["reader", "direction", "frame"].map(|key| text(line, key))).collect();
    let expected: Vec<_> =
        frames.iter().map(|&(direction, frame)| [reader.into(), direction.into(), frame.replace(' ', "")]).collect();
    assert_eq!(found, expected);
}

#[test]
fn a_marked_log_shows_its_reader() {
    for (reader, frames) in conversations() {
        check(reader, &frames, &decode(&[], marked(&frames, ">", "<")));
    }
}

#[test]
fn raw_bytes_show_their_directions() {
    for (reader, frames) in conversations() {
        let bytes: Vec<u8> = frames.iter().flat_map(|(_, frame)| Hex::parse(frame).map(Result::unwrap)).collect();
        check(reader, &frames, &decode(&["--raw", "--reader", reader], bytes));
    }
}

#[test]
fn checked_frames_win_over_reversed_marks() {
    for (reader, frames) in conversations() {
        if !["cr95hf", "twn4"].contains(&reader) {
            check(reader, &frames, &decode(&["--reader", reader], marked(&frames, "<", ">")));
        }
    }
}

#[test]
fn a_log_of_the_digits_themselves_points_to_raw() {
    let lines = decode(&["--reader", "twn4"], "0005\r0001\r");
    assert_eq!(lines[0]["error"], "bad_coding");
    assert!(lines[0]["message"].as_str().unwrap().contains("--raw"));
}
