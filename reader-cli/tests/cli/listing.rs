//! `commands`, help and `completions`.

use std::collections::HashSet;

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::Reader;
use serde_json::json;

use crate::common::run;

#[track_caller]
fn assert_shows(line: &str, parts: &[&str]) {
    let text = run(line).exits(0).stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    parts.iter().for_each(|part| assert!(text.contains(part), "{part:?} is not in: {text}"));
}

#[test]
fn commands_has_a_line_for_each() {
    assert_eq!(run("commands --json").exits(0).json().len(), Dl990::COMMANDS.len() + Rd220::COMMANDS.len());
    assert_eq!(run("commands --json --reader rd220").exits(0).json().len(), Rd220::COMMANDS.len());
    let lines = run("--reader dl990 --json commands mifare").exits(0).json();
    let line = lines.iter().find(|line| line["command"] == "mifare.decrement").unwrap();
    assert_eq!(
        json!([line["alias"], line["category"], line["opcode"], line["effect"]]),
        json!(["MF_Decrement", null, 0x23, "write"])
    );
}

#[test]
fn a_layout_shows_every_field() {
    assert_shows(
        "commands mifare MF_Decrement",
        &["DL990 mifare decrement", "key-type", "amount u32le", "value i32le", "no-card 83"],
    );
    run("commands mifar").exits(2).says("mifare-plus");
    run("commands mifare nothing").exits(2).says("has no command `nothing`");
}

#[test]
fn help_has_docs_ranges_values_and_defaults() {
    assert_shows(
        "--reader dl990 encode mifare read --help",
        &["--count <N>", "[1 to 4] [unit: blocks] [default: 1]", "- b (0x01): Key B.", "MF_Read"],
    );
    assert_shows("encode mifare decrement --help", &["DL990: ", "RD220: ", "--sector", "--block"]);
}

#[test]
fn completions_know_the_catalogue() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert_shows(&format!("completions {shell}"), &["reader-cli", "decode", "mifare-plus"]);
    }
    assert_shows("completions bash", &["open-and-read", "--first-block"]);
}

#[test]
fn every_subcommand_has_its_case_in_the_bash_script() {
    let script = run("completions bash").exits(0).stdout;
    let lines = || script.lines().map(str::trim);
    let cases: HashSet<_> = lines().filter_map(|line| line.strip_suffix(')')).collect();
    let reached: Vec<_> = lines().filter_map(|line| line.strip_prefix("cmd=\"")?.strip_suffix('"')).collect();
    assert!(reached.len() > 200 && reached.iter().all(|name| name.is_empty() || cases.contains(name)));
    assert!(lines().any(|line| line.starts_with("complete -F") && line.ends_with(" reader-cli")));
}
