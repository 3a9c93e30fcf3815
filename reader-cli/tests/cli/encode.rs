//! Flags and JSON lines to frames. The expected bytes are laid out from the manuals' tables.

use fastrand::Rng;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::Reader;

use crate::common::{command, finish, pipe, run};
use crate::{dl990, rd220, samples};

#[track_caller]
fn frame(line: &str) -> String {
    run(line).exits(0).stdout.replace([' ', '\n'], "")
}

#[test]
fn defaults_come_from_the_spec() {
    let run = run("--reader dl990 encode mifare decrement --sector 4 --amount 1").exits(0);
    assert_eq!(run.stdout, "02 00 0D 23 01 04 FF FF FF FF FF FF 01 00 00 00 2A 03\n");
}

#[test]
fn names_numbers_and_hex_are_taken_in_any_spelling() {
    for line in [
        "encode mifare read --reader dl990 --first-block 16 --key A0A1A2A3A4A5 --key-type b --wake-all false",
        "encode --reader=DL990 mifare MF_Read --first_block 0x10 --key a0:a1:a2:a3:a4:a5 --key_type B --wake_all=no",
        "encode mifare --reader dl990 mf-read --key a0 a1 a2 a3 a4 a5 --first-block 16 --key-type 1 --wake-all 0",
        "encode mifare read --first-block 16 --key '0xA0A1A2 A3-A4-A5' --key-type b --wake-all false",
    ] {
        assert_eq!(frame(line), dl990("20 02 01 10 A0A1A2A3A4A5"), "{line}");
    }
    for name in ["'Get Keypad_Mode'", "get_keypad_mode", "Get_Keypad_Mode", "get-keypad-mode"] {
        assert_eq!(frame(&format!("--reader rd220 encode config {name}")), rd220("00 00 00 10"));
    }
    assert_eq!(frame("encode mifare_plus deselect_virtual_card"), frame("encode mifare-plus deselect-virtual-card"));
}

#[test]
fn members_are_flags_of_their_own() {
    let dl = |rest: &str| frame(&format!("--reader dl990 encode {rest}"));
    assert_eq!(dl("iso15693 read --first-block 1 --option"), dl990("11 42 01 01"));
    assert_eq!(dl("iso15693 read --option true --first-block 1"), dl990("11 42 01 01"));
    assert_eq!(dl("iso15693 read --first-block 1 --uid E007000001020304"), dl990("11 22 01 01 04030201000007E0"));
    assert_eq!(dl("iso14443b request"), dl990("09"));
    assert_eq!(dl("iso14443b request --slots four"), dl990("09 00 02"));
    assert_eq!(dl("mifare init-value --sector 1 --value -2"), dl990("22 01 01 FFFFFFFFFFFF FEFFFFFF"));
    let (one, two) = ("11".repeat(16), "22".repeat(16));
    for blocks in
        [format!("{one}{two}"), format!("{one} {two}"), format!("{one} --blocks {two}"), format!("{one},{two}")]
    {
        let expected = dl990(&format!("21 01 02 04 FFFFFFFFFFFF {one}{two}"));
        assert_eq!(dl(&format!("mifare write --first-block 4 --blocks {blocks}")), expected);
    }
}

#[test]
fn a_member_picks_its_variant() {
    let read = "--reader rd220 encode iso15693 read-block --block 5";
    assert_eq!(frame(read), rd220("00 00 0D 13 00 05"));
    assert_eq!(frame(&format!("{read} --uid E007000001020304")), rd220("00 00 0D 13 01 04030201000007E0 05"));
    run(&format!("{read} --target addressed")).exits(2).says("--uid is required");
    run(&format!("{read} --target any --uid E007000001020304")).exits(2).says("--uid does not go with --target any");
}

#[test]
fn the_envelope_comes_from_options() {
    assert_eq!(frame("encode system get-version --address 0x02 --markers aa-bb"), "AA02018685BB");
    assert_eq!(frame("encode config get-version --address 5 --sequence 9 --silent"), rd220("09 85 00 04"));
    run("encode config get-version --address 128").exits(2).says("expected 0 to 127");
    run("encode config get-version --markers aa-bb").exits(2).says("the RD220 has no markers named `aa-bb`");
    run("encode system get-version --silent").exits(2).says("no silent requests");
}

#[test]
fn after_the_name_a_field_outranks_an_option() {
    let expected = frame("--reader rd220 encode config set-timeout --timeout ms_64");
    assert_eq!(frame("--timeout 500 encode config set-timeout --timeout ms-64"), expected);
    assert_eq!(frame("encode config set-timeout --global-timeout 500 --timeout ms-64"), expected);
    run("--timeout 500 encode config set-timeout").exits(2).says("--timeout");
}

#[test]
fn the_reader_comes_from_the_environment_or_is_asked_for() {
    let line = "encode iso14443a halt";
    run(line).exits(2).says("--reader");
    let with = |line: &str| finish(command(line).env("READER_MODEL", "dl990"), b"").exits(0).stdout;
    assert_eq!(with(line), "02 00 01 06 07 03\n");
    assert!(with(&format!("{line} --reader rd220")).starts_with("AA"));
    finish(command(line).env("READER_MODEL", ""), b"").exits(2).says("each reader has its own");
    run("--reader rd220 encode system get-version").exits(2).says("the RD220 has no command `system get-version`");
}

#[test]
fn a_bad_value_names_its_flag_and_what_was_expected() {
    let read = |flags: &str| run(&format!("--reader dl990 encode mifare read {flags}")).exits(2);
    read("").says("--first-block");
    read("--first-block 4 --count 5").says("--count: 5 is out of range, expected 1 to 4");
    read("--first-block four").says("--first-block: `four`: expected a number");
    read("--first-block 4 --key FFFF").says("`key`: expected 6 bytes, found 2");
    read("--first-block 4 --key FFFFFFFFFFFG").says("--key: expected a hex digit in column 12");
    read("--first-block 4 --key-type c").says("--key-type: expected `a`, `b`");
    run("encode system set-baud-rate --rate 9600").exits(2).says("9600`");
    run(&format!("encode config echo --data {}", "00".repeat(16384))).exits(2).says("expected");
}

fn every_command_takes_flags<R: Reader>() -> usize {
    let random = &mut Rng::with_seed(3);
    let check = |entry: &&reader_proto::wire::catalogue::Entry| {
        let sample = samples::request::<R>(entry, random);
        let Some(flags) = samples::flags(entry.request, &sample.fields) else { return false };
        let mut command = command(&format!("--reader {} encode {}", R::NAME, entry.command.name.replace('.', " ")));
        assert_eq!(
            finish(command.args(&flags), b"").exits(0).stdout.replace([' ', '\n'], ""),
            sample.frame,
            "{flags:?}"
        );
        true
    };
    R::catalogue().commands().filter(check).count()
}

#[test]
fn every_command_gives_the_frame_that_the_library_does() {
    assert!(every_command_takes_flags::<Dl990>() + every_command_takes_flags::<Rd220>() >= 146);
}

const VERSION: &str = r#"{"reader":"dl990","command":"system.get_version"}"#;

#[test]
fn json_is_read_however_it_was_saved() {
    let text = format!("\u{FEFF}{VERSION}\r\n\r\n  {VERSION}");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
    let unmarked = utf16(&text[3..], u16::to_le_bytes);
    for input in [
        text.clone().into(),
        text.replace('\n', "").into(),
        utf16(&text, u16::to_le_bytes),
        utf16(&text, u16::to_be_bytes),
        unmarked,
    ] {
        assert_eq!(pipe("encode --from-json", input).exits(0).stdout, "02 00 01 86 87 03\n".repeat(2));
    }
}

#[test]
fn a_bad_line_is_named_and_the_rest_is_encoded() {
    let bad = [
        ("{\"reader\":", "at column 10"),
        ("[]", "expected a JSON object"),
        (r#"{"error":"bad_checksum","message":"x"}"#, "is an error"),
        (r#"{"reader":"dl990","command":"system.nothing"}"#, "no command `system.nothing`"),
        (r#"{"reader":"dl990","command":"system.get_version","opcode":1}"#, "`opcode`"),
        (r#"{"reader":"dl990","command":"system.get_version","address":256}"#, "`address`: invalid value"),
        (r#"{"reader":"dl990","command":"system.beep","feilds":{}}"#, "unknown field `feilds`"),
        (r#"{"reader":"dl990","command":"mifare.read","fields":{"first_block":1,"count":9}}"#, "expected 1 to 4"),
        (r#"{"reader":"dl990","status":{"code":131,"name":"timeout"}}"#, "131 is not the code of \"timeout\""),
        (r#"{"reader":"dl990","ok":true,"status":131}"#, "`ok` is true"),
        (r#"{"command":"iso14443a.halt"}"#, "no `reader`"),
        (&"x".repeat(2 << 20), "longer than 1 MiB"),
    ];
    for (line, message) in bad {
        let run = pipe("encode --from-json", format!("{VERSION}\n{line}\n{VERSION}\n"))
            .exits(1)
            .says("line 2: ")
            .says(message);
        assert_eq!(run.stdout, "02 00 01 86 87 03\n".repeat(2));
    }
}

#[test]
fn a_frame_is_built_from_the_fields_alone() {
    let line = r#"{"direction":"reply","reader":"dl990","command":"mifare.decrement","fields":{"uid":"160FF47F","value":99},"frame":"00"}"#;
    assert_eq!(pipe("encode --from-json --json", line).exits(0).json()[0]["frame"], "02000900160FF47F63000000F803");
}
