//! `send` to the simulator inside the process.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

use crate::common::{command, finish, pipe, run};
use crate::outline;

const CARD: &str = "--port sim --card classic-1k:A6A116CB";

#[test]
fn a_reply_is_shown_with_its_meaning() {
    let text = run(&format!("{CARD} send mifare get-uid")).exits(0).stdout;
    assert!(text.lines().any(|line| line.split_whitespace().take(2).eq(["uid", "A6A116CB"])), "{text}");
    let lines = run(&format!("send iso14443a activate --json --reader rd220 {CARD}")).exits(0).json();
    assert_eq!(json!([lines.len(), lines[0]["ok"], lines[0]["fields"]["uid"]]), json!([1, true, "A6A116CB"]));
    assert_eq!(finish(command("send system beep --on-time 1").env("READER_PORT", "sim"), b"").exits(0).stdout, "ok\n");
}

#[test]
fn a_refusal_is_exit_1() {
    assert_eq!(run("--port sim --card none send mifare get-uid").exits(1).says("no card is in the field").stdout, "");
    let lines = run("--port sim --card none --json send mifare get-uid").exits(1).json();
    assert_eq!((lines.len(), &lines[0]["status"]), (1, &json!({"code": 131, "name": "no_card"})));
}

#[test]
fn wrong_use_is_exit_2_before_the_port_is_opened() {
    run("send system get-version").exits(2).says("READER_PORT");
    run("--port no/such/port send mifare read --first-block 4 --count 9").exits(2).says("out of range");
    run("--port no/such/port --reader rd220 send raw 00").exits(2).says("a category and an opcode");
    run("--port no/such/port --card ntag213 send system get-version").exits(2).says("--card is for");
    run("--port tcp://127.0.0.1 send system get-version").exits(2).says("tcp://HOST:PORT");
    run("--port sim send config get-version").exits(2).says("the DL990 has no command `config get-version`");
    run("--port sim send mifare decrement --sector 1 --amount 1 --block 4").exits(2).says("--block");
    run("--port sim --card classic-3k send system get-version").exits(2).says("classic-4k");
    run("--port sim --card no/such.nfc send system get-version").exits(2).says("no/such.nfc");
    run("--port sim --card classic-1k:01020304 send system get-version --card classic-4k:01020304")
        .exits(2)
        .says("two cards");
    run("--port sim send").exits(2);
}

#[test]
fn something_permanent_needs_consent() {
    let lock = r#"{"command":"iso15693.lock_block","fields":{"block":1}}"#;
    for (line, input) in
        [("send iso15693 lock-block --block 1", ""), ("send raw 13 02 01", ""), ("send --from-json", lock)]
    {
        let line = format!("--port sim --card iso15693 --trace {line}");
        let refused = pipe(&line, input).exits(2).says("--yes");
        assert!(!refused.stderr.contains("> 02"), "{}", refused.stderr);
        pipe(&format!("{line} --yes"), input).exits(0).says("> 02 00 03 13 02 01 13 03");
    }
}

#[test]
fn raw_bytes_start_at_the_category_or_opcode() {
    let lines = run(&format!("--port sim --json send raw {:02X} 01", crate::free_opcode())).exits(1).json();
    assert_eq!(
        json!([lines[0]["command"], lines[0]["opcode"], lines[0]["status"]["name"]]),
        json!([null, crate::free_opcode(), "unknown_command"])
    );
    assert_eq!(
        run("--port sim --reader rd220 --json send raw 00:03 cafe").exits(0).json()[0]["fields"]["data"],
        "CAFE"
    );
}

#[test]
fn each_request_line_gets_one_line_over_one_connection() {
    let input = [
        r#"{"command":"mifare.init_value","address":9,"fields":{"sector":4,"value":100}}"#,
        r#"{"direction":"reply","command":"mifare.init_value"}"#,
        "not JSON",
        r#"{"reader":"rd220","command":"config.get_version"}"#,
        r#"{"command":"iso15693.lock_afi"}"#,
        r#"{"command":"mifare.read","fields":{"first_block":4,"key":"000000000000"}}"#,
        r#"{"command":"mifare.decrement","fields":{"sector":4,"amount":1}}"#,
    ]
    .join("\n");
    let lines = pipe("--port sim --json send --from-json", &input).exits(2).json();
    let expected =
        ["< mifare.init_value", "! bad_line", "! bad_line", "! needs_consent", "< mifare.read", "< mifare.decrement"];
    assert_eq!(outline(&lines), expected);
    assert_eq!(json!([lines[1]["line"], lines[4]["ok"], lines[5]["fields"]["value"]]), json!([3, false, 99]));
    assert_eq!(pipe("--port sim send --from-json", &input).exits(2).stdout.lines().count(), expected.len());
    assert_eq!(pipe("--port no/such/port --json send --from-json", &input).exits(3).json().len(), expected.len());
}

#[test]
fn a_trace_reads_back_through_decode() {
    for (options, name) in [
        ("", "mifare get-uid"),
        ("--markers aa-bb --echo on", "mifare get-uid"),
        ("--reader rd220", "iso14443a activate"),
    ] {
        for card in ["none", "ntag213"] {
            let sent = run(&format!("--port sim --card {card} --json --trace {options} send {name}"));
            let lines = pipe("decode --json", &sent.stderr).exits(0).json();
            assert_eq!((lines.len(), &lines[1]), (2, &sent.json()[0]));
            let in_words = run(&format!("--port sim --card {card} --trace {options} send {name}"));
            assert_eq!(pipe("decode --json", &in_words.stderr).exits(0).json(), lines);
        }
    }
}

#[test]
fn a_dump_file_is_a_card() {
    let folder = tempfile::tempdir().unwrap();
    let mut memory = [0; 1024];
    memory[..8].copy_from_slice(&[1, 2, 3, 4, 4, 8, 4, 0]);
    memory[64..80].fill(0x5A);
    for sector in memory.chunks_mut(64) {
        sector[48..].copy_from_slice(&crate::bytes("FFFFFFFFFFFF FF078069 FFFFFFFFFFFF"));
    }
    fs::write(folder.path().join("card.bin"), memory).unwrap();
    let mut read = command("--port sim --card card.bin --json send mifare read --first-block 4");
    let lines = finish(read.current_dir(&folder), b"").exits(0).json();
    assert_eq!(lines[0]["fields"], json!({"uid": "01020304", "blocks": ["5A".repeat(16)]}));
}

fn spec_files(reader: &str) -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../specs").join(reader);
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn every_confirm_line_of_the_specs_runs() {
    let mut count = 0;
    for reader in ["dl990", "rd220"] {
        for file in spec_files(reader) {
            let text = fs::read_to_string(&file).unwrap();
            let lines = text.lines().filter_map(|line| line.strip_prefix("confirm = \"reader-cli ")?.strip_suffix('"'));
            for line in lines.flat_map(|line| line.split(" && reader-cli ")) {
                let run = run(&format!("--port sim --reader {reader} --yes {line}"));
                assert!(run.code != 2, "{}: {line}: {}", file.display(), run.stderr);
                count += 1;
            }
        }
    }
    assert!(count >= 40, "{count}");
}
