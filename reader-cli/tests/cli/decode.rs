//! Logs to messages and errors.

use std::fs;
use std::io::{Read, Write};
use std::path::Path;

use serde_json::json;

use crate::common::{Live, command, finish, pipe, run};
use crate::{bytes, dl990, mark, outline, rd220};

const VERSION: &str = "020001868703";

#[test]
fn the_json_lines_are_as_promised() {
    let run = run(
        "decode --json 02000D230104FFFFFFFFFFFF010000002A03 02000900160FF47F63000000F803 02000201838003 02000982020302030203020309 03",
    );
    let run = run.exits(1);
    let lines: Vec<_> = run.stdout.lines().collect();
    assert_eq!(
        lines[..3],
        [
            r#"{"direction":"request","reader":"dl990","command":"mifare.decrement","category":null,"opcode":35,"address":0,"sequence":null,"fields":{"mode":{"wake_all":true,"key_type":"a"},"sector":4,"key":"FFFFFFFFFFFF","amount":1},"frame":"02000D230104FFFFFFFFFFFF010000002A03"}"#,
            r#"{"direction":"reply","reader":"dl990","command":"mifare.decrement","category":null,"opcode":35,"address":0,"sequence":null,"ok":true,"status":{"code":0,"name":"ok"},"fields":{"uid":"160FF47F","value":99},"frame":"02000900160FF47F63000000F803"}"#,
            r#"{"direction":"reply","reader":"dl990","command":"mifare.decrement","category":null,"opcode":35,"address":0,"sequence":null,"ok":false,"status":{"code":131,"name":"no_card"},"fields":{},"frame":"02000201838003"}"#,
        ]
    );
    assert!(
        lines[3].starts_with(r#"{"error":"bad_checksum","message":"checksum is 0x09, expected 0x8B","offset":39,"#)
    );
    assert_eq!(lines.len(), 4);
}

#[test]
fn every_capture_decodes_with_no_option() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/captures");
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    for row in table.lines().skip(1) {
        let [file, reader, _, frames] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let lines = finish(command("decode --json").arg(folder.join(file)), b"").exits(0).json();
        let found: Vec<_> =
            lines.iter().map(|line| format!("{}{}", mark(line), line["frame"].as_str().unwrap())).collect();
        assert_eq!(found.join(" "), frames, "{file}");
        assert!(
            lines
                .iter()
                .all(|line| line["reader"] == reader && line["command"].is_string() && line["ambiguous"].is_null())
        );
    }
    assert!(table.lines().count() > 21);
}

#[test]
fn text_shows_each_field_with_its_meaning() {
    let text = run("decode 02000D230104FFFFFFFFFFFF010000002A03 02000201838003").exits(0).stdout;
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in [
        "> mifare decrement",
        "key-type a Key A.",
        "sector 4 The sector",
        "< mifare decrement: no card is in the field",
    ] {
        assert!(text.contains(part), "{part:?} is not in: {text}");
    }
}

#[test]
fn a_device_cannot_control_the_terminal() {
    let text = run(&format!("decode {VERSION} {}", dl990("00 1B 5B 32 4A 07 9B"))).exits(0).stdout;
    assert!(text.contains(r#""\x1b[2J\x07\x9b""#), "{text}");
    let line = "{\"reader\":\"\\u001b[2J\\u009b\\u007f\"}";
    for run in [pipe("encode --from-json", line), pipe("encode --from-json --json", line), run("decode '\x1b[2J.log'")]
    {
        assert!(run.stderr.contains("[2J"));
        assert!(!(run.stdout + &run.stderr).contains(|c: char| c.is_control() && c != '\n'));
    }
}

#[test]
fn each_fault_is_one_line_with_its_place() {
    let log = format!(
        "{VERSION}\nFF FF 02 FF\nFF 00 03\n{VERSION}\n{}\n02 00 0G 86 87 03\n{VERSION}\n02 00 05 86",
        dl990("20 01 01")
    );
    let lines = pipe("decode --json", log).exits(1).says("4 parts").says("line 2").json();
    let faults = lines.iter().filter(|line| line["error"].is_string());
    let places: Vec<_> = faults.map(|line| json!([line["error"], line["line"], line["offset"]])).collect();
    assert_eq!(
        json!(places),
        json!([["truncated", 2, 6], ["bad_payload", 5, 19], ["bad_log", 6, null], ["truncated", 8, 33]])
    );
    assert_eq!(lines[3]["message"], "mifare.read: `first_block` at byte 6: expected 1 byte, found 0");
    assert_eq!(lines.len(), 7);
}

#[test]
fn a_lone_damaged_frame_gets_its_own_readers_error() {
    for (frame, message) in [("020001868803", "0x88, expected 0x87"), ("AA00040100000402", "0x02, expected 0x01")] {
        assert_eq!(
            run(&format!("decode --json {frame}")).exits(1).json()[0]["message"],
            format!("checksum is {message}")
        );
    }
}

#[test]
fn the_reader_is_the_one_that_explains_the_most() {
    let readers = |input: Vec<u8>| -> Vec<_> {
        pipe("decode --json", input).json().iter().map(|line| line["reader"].clone()).collect()
    };
    // Without its last byte, this is an RD220 frame.
    assert_eq!(readers(bytes("AA000A20010110FFFFFFFFFFFF3ABB")), ["dl990"]);
    assert_eq!(readers(bytes(&rd220(&format!("01 00 00 03 {VERSION}")))), ["rd220"]);
    assert_eq!(readers(bytes(&dl990("84 00 08 AA00040100000401"))), ["dl990"]);
    assert_eq!(readers(format!("{VERSION}\nAA00040100000401\n{VERSION}\n").into()), ["dl990", "rd220", "dl990"]);
}

#[test]
fn frames_behind_false_starts_are_found() {
    for (noise, frame) in [("AA3F00", "AA00040100000401"), ("0200FF", VERSION), ("0200FF", "AA00040100000401")] {
        let input = [bytes(noise).repeat(100_000), bytes(frame)].concat();
        let lines = pipe("decode --json", input).exits(1).json();
        assert_eq!(json!([lines.len(), lines[0]["length"], lines[1]["frame"]]), json!([2, 300_000, frame]));
    }
}

#[test]
fn a_live_pipe_is_decoded_as_it_comes() {
    for frame in [VERSION, "AA00040100000401", "AA00018687BB"] {
        for input in [format!("{frame}\n").into_bytes(), bytes(frame)] {
            let mut decode = Live::start("decode --json -");
            for _ in 0..2 {
                decode.write(&input);
                assert_eq!(decode.json()["frame"], frame);
            }
        }
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = command("decode").spawn().unwrap();
    drop(child.stdout.take());
    let mut stdin = child.stdin.take().unwrap();
    while writeln!(stdin, "{VERSION}").is_ok() {}
    let mut stderr = String::new();
    child.stderr.take().unwrap().read_to_string(&mut stderr).unwrap();
    assert_eq!((child.wait().unwrap().code(), stderr.as_str()), (Some(0), ""));
}

#[test]
fn wrong_use_is_exit_2() {
    run("decode no/such.log").exits(2).says("cannot read no/such.log");
    run("decode 02 00 0G").exits(2).says("hex argument 3, character 2");
    run("decode --reply-to mifare.nothing 00").exits(2).says("no command is named");
    assert_eq!(outline(&run("decode --json .").exits(2).json()), ["! input"]);
}
