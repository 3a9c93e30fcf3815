//! `decode --json` piped into `encode --from-json`, for all that the specs describe.

use fastrand::Rng;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::{Hex, Reader};
use serde_json::{Value, json};

use crate::common::pipe;
use crate::{bytes, dl990, mark, rd220, samples};

/// Decodes marked frames, and encodes them again without their `frame`.
fn round_trip(log: &[(char, String)]) -> (Vec<Value>, Vec<String>) {
    let text: String = log.iter().map(|(mark, frame)| format!("{mark} {frame}\n")).collect();
    let mut lines = pipe("decode --json", text).exits(0).json();
    assert_eq!(lines.len(), log.len());
    for (line, (expected_mark, frame)) in lines.iter_mut().zip(log) {
        assert_eq!((mark(line), line["frame"].take()), (*expected_mark, json!(frame)));
    }
    let encoded = pipe("encode --from-json", lines.iter().map(|line| format!("{line}\n")).collect::<String>()).exits(0);
    (lines, encoded.stdout.lines().map(|frame| frame.replace(' ', "")).collect())
}

fn assert_survives(log: &[(char, String)]) -> Vec<Value> {
    let (lines, frames) = round_trip(log);
    assert_eq!(frames, log.iter().map(|(_, frame)| frame.clone()).collect::<Vec<_>>());
    lines
}

fn every_command<R: Reader>() -> usize {
    let random = &mut Rng::with_seed(1);
    let entries: Vec<_> = R::catalogue().commands().flat_map(|entry| [entry; 8]).collect();
    let mut exchange =
        |entry| [('>', samples::request::<R>(entry, random).frame), ('<', samples::response::<R>(entry, random).frame)];
    let log: Vec<_> = entries.iter().flat_map(|entry| exchange(entry)).collect();
    for (lines, entry) in assert_survives(&log).chunks(2).zip(&entries) {
        assert!(lines.iter().all(|line| line["command"] == entry.command.name && line["reader"] == R::NAME));
    }
    let text: String = log.iter().map(|(mark, frame)| format!("{mark} {frame}\n")).collect();
    let headings = pipe("decode", text).exits(0).stdout.lines().filter(|line| line.starts_with(['>', '<'])).count();
    assert_eq!(headings, log.len());
    entries.len() / 8
}

#[test]
fn every_command_survives() {
    assert!(every_command::<Dl990>() + every_command::<Rd220>() >= 146);
}

fn every_status<R: Reader>(reply: impl Fn(u8) -> String) -> usize {
    let lines = assert_survives(&(0..=255).map(|code| ('<', reply(code))).collect::<Vec<_>>());
    for (code, line) in (0..).zip(&lines) {
        let name = R::catalogue().statuses.iter().find(|status| status.code == code).map(|status| status.name);
        assert_eq!(line["status"], json!({"code": code, "name": name}));
    }
    lines.iter().filter(|line| line["status"]["name"].is_string()).count()
}

#[test]
fn every_status_survives() {
    let wrapped = every_status::<Dl990>(|code| dl990(&format!("01 {code:02X}")));
    assert_eq!(every_status::<Dl990>(|code| dl990(&format!("{code:02X}"))), wrapped);
    assert!(wrapped + every_status::<Rd220>(|code| rd220(&format!("07 00 00 30 {code:02X}"))) >= 52);
}

#[test]
fn what_no_spec_names_survives() {
    let log = [
        ('>', dl990(&format!("{:02X} 01 02", crate::free_opcode()))),
        ('<', dl990("00 03")),
        ('>', dl990("20 FD 01 04 FFFFFFFFFFFF")),
        ('<', dl990("01 83 AA BB")),
        ('>', dl990("81 63")),
        ('>', "AA00018687BB".to_owned()),
        ('>', rd220("09 85 00 04")),
        ('>', rd220("09 05 7F 7E 01")),
        ('<', rd220("09 05 7F 7E 01 02")),
        ('<', rd220("09 05 0D 13 D0 77 88")),
    ];
    let lines = assert_survives(&log);
    assert_eq!((&lines[0]["command"], &lines[0]["fields"]), (&Value::Null, &json!({"data": "0102"})));
    assert_eq!(lines[5]["markers"], "aa_bb");
    assert_eq!(
        (&lines[6]["address"], &lines[6]["silent"], &lines[6]["sequence"]),
        (&json!(5), &json!(true), &json!(9))
    );
}

fn examples<R: Reader>() {
    let (mut log, mut names) = (Vec::new(), Vec::new());
    for entry in R::catalogue().commands() {
        // A reply needs a request before it, and not every command has an example of one.
        let opener = ('>', samples::request::<R>(entry, &mut Rng::with_seed(1)).frame);
        let plain = |mark, frame: &&str| (mark, Hex(&bytes(frame)).to_string());
        log.push(opener);
        log.extend(entry.example_requests.iter().map(|frame| plain('>', frame)));
        log.extend(entry.example_replies.iter().map(|frame| plain('<', frame)));
        names.resize(log.len(), entry.command.name);
    }
    let (lines, frames) = round_trip(&log);
    assert_eq!(lines.iter().map(|line| line["command"].as_str().unwrap()).collect::<Vec<_>>(), names);
    // Misprints, and other forms that are only accepted, come back in the regular form, which means the same.
    let regular: Vec<_> = log.iter().zip(frames).map(|((mark, _), frame)| (*mark, frame)).collect();
    assert_eq!(assert_survives(&regular), lines);
    assert!(log.iter().zip(&regular).filter(|(example, encoded)| example != encoded).count() * 10 < log.len());
}

#[test]
fn every_example_decodes_and_keeps_its_meaning() {
    examples::<Dl990>();
    examples::<Rd220>();
}
