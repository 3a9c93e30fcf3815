//! Each edit of the reference's `demo` reader is listed as the change that it is.

use crate::spec;

/// Examples are left out, so that an edit need not keep their frames right.
fn before() -> spec::Files {
    let mut files = spec::reference();
    let card = &files["demo/card.toml"];
    let entries = card.split("\n[[").filter(|entry| !entry.starts_with("command.example"));
    files.insert("demo/card.toml".into(), entries.collect::<Vec<_>>().join("\n[["));
    files
}

fn listed(old: &spec::Files, new: &spec::Files) -> Vec<String> {
    let changes = spec::check(new).unwrap().changes_since(&spec::check(old).unwrap());
    changes.iter().map(|it| format!("{} {it}", if it.is_breaking() { "BREAKS" } else { "fine" })).collect()
}

#[track_caller]
fn edit(from: &str, to: &str, expected: &[&str]) {
    let mut after = before();
    assert!(after.values().any(|text| text.contains(from)));
    after.values_mut().for_each(|text| *text = text.replace(from, to));
    assert_eq!(listed(&before(), &after), expected);
}

#[test]
fn the_same_meaning_is_no_change() {
    edit("opcode = 0x20", "opcode = 32 # A comment.", &[]);
    edit(r#"statuses = ["card"]"#, r#"statuses = ["card_error", "no_card"]"#, &[]);
    edit("Timing", "Delay", &[]);
}

#[test]
fn commands() {
    edit("opcode = 0x20", "opcode = 0x30", &["BREAKS demo card read: opcode changed from 0x20 to 0x30"]);
    edit(r#"name = "scan""#, r#"name = "listen""#, &["BREAKS demo card scan: command renamed to `card listen`"]);
    edit(
        "0x21\neffect = \"read\"",
        "0x21\neffect = \"write\"",
        &["BREAKS demo card scan: effect changed from `read` to `write`"],
    );
    edit("alias = \"ReadPages\"", "", &["BREAKS demo card read: alias `ReadPages` removed"]);
    edit("opcode = 0x21", "opcode = 0x21\nalias = 'Scan'", &["fine demo card scan: alias `Scan` added"]);
    edit(
        "opcode = 0x21",
        "opcode = 0x21\ndetail = 'card_error'",
        &["BREAKS demo card scan: detail `card_error` added"],
    );
    edit("Reads consecutive pages.", "Reads pages.", &["fine demo card read: docs changed"]);
    edit(r#"statuses = ["card"]"#, "", &["fine demo card read: the listed failures changed"]);
    let examples = ["fine demo card read: examples changed", "fine demo card scan: examples changed"];
    assert_eq!(listed(&before(), &spec::reference()), examples);
}

#[test]
fn a_group_that_comes_or_goes_names_its_commands() {
    let mut larger = before();
    let beep =
        "command = [{ name = 'beep', opcode = 1, effect = 'write', doc = 'Beeps.', request = [], response = [] }]";
    larger.insert("demo/system.toml".into(), format!("title = 'System'\ndoc = 'The reader.'\n{beep}"));
    assert_eq!(listed(&before(), &larger), ["fine demo system: group added", "fine demo system beep: command added"]);
    assert_eq!(
        listed(&larger, &before()),
        ["BREAKS demo system: group removed", "BREAKS demo system beep: command removed"]
    );
}

#[test]
fn fields() {
    let first = r#"{ name = "first", type = "u8", doc = "The first page." },"#;
    let request = |what: &str| format!("BREAKS demo card read request{what}");
    edit(first, "", &[&request(" first: field removed")]);
    edit(first, &first.replace("\"first\"", "'start'"), &[&request(" first: field renamed to `start`")]);
    edit(first, &first.replace("u8", "u16le"), &[&request(" first: type changed from `u8` to `u16le`")]);
    edit(
        "to read.\" },\n]",
        "to read.\" },\n{ name = 'afi', type = 'u8', optional = true }]",
        &[&request(" afi: field added")],
    );
    edit("range = [1, 8]", "range = [0, 4]", &[&request(" count: range narrowed from [1, 8] to [0, 4]")]);
    edit(
        "range = [1, 8]",
        "range = [1, 9]",
        &["fine demo card read request count: range widened from [1, 8] to [1, 9]"],
    );
    edit("default = 1, ", "", &[&request(" count: default 1 removed")]);
    edit("default = 1, ", "default = 2, ", &[&request(" count: default changed from 1 to 2")]);
    edit("\"first\", ", "'first', default = 0, ", &["fine demo card read request first: default 0 added"]);
    edit(
        "len = 4, count",
        "len = 8, count",
        &["BREAKS demo card read response pages: type changed from `bytes` of 4 to `bytes` of 8"],
    );
    let version = r#"{ name = "version", type = "u8", value = 1 }"#;
    let timing = r#"{ include = "Timing" }"#;
    edit(
        &format!("{version}, {timing}"),
        &format!("{timing}, {version}"),
        &["BREAKS demo card scan request: the order of the fields changed"],
    );
    edit(
        version,
        &version.replace('1', "2"),
        &["BREAKS demo card scan request version: form changed from the constant 1 to the constant 2"],
    );
    edit("\"size\"", "'length'", &["fine demo Slot size: field without a member renamed to `length`"]);
}

#[test]
fn a_changed_type_names_the_commands_that_use_it() {
    let both = "(used by `demo card read` and `demo card scan`)";
    edit("len = 4\nreversed", "len = 7\nreversed", &[&format!("BREAKS demo CardId: size changed from 4 to 7 {both}")]);
    edit("reversed = true", "", &[&format!("BREAKS demo CardId: `reversed` changed from true to false {both}")]);
    edit(
        "{ reserved = true, bits",
        "{ name = 'power', bits",
        &["BREAKS demo Flags power: part added (used by `demo card read`)"],
    );
    let silence =
        "BREAKS demo Answer silence: what picks it changed from the tag 0 to the tag 2 (used by `demo card scan`)";
    edit("value = 0, doc", "value = 2, doc", &[silence]);
    edit(
        "variants = [",
        "variants = [{ name = 'noise', value = 9 },",
        &["BREAKS demo Answer noise: variant added (used by `demo card scan`)"],
    );
    edit("values = [", "values = [{ name = 'busy', value = 1 },", &["fine demo CardError busy: value added"]);
    edit("value = 0x12", "value = 0x13", &["BREAKS demo CardError locked: value changed from 18 to 19"]);
}

#[test]
fn statuses_and_the_frame() {
    edit("status = [", "status = [{ name = 'busy', code = 1, doc = 'Busy.' },", &["fine demo busy: status added"]);
    edit("no_card", "empty_field", &["BREAKS demo no_card: status renamed to `empty_field`"]);
    edit("success = ", "wrapper = 'bad_command'\nsuccess = ", &["BREAKS demo: wrapper status 0x10 added"]);
    edit("kind = \"xor\"", "kind = 'sum'", &["BREAKS demo: the frame's parts changed"]);
    edit("end = \"03\"", "end = '04'", &["BREAKS demo standard: end marker changed from \"03\" to \"04\""]);
    edit("[115200]", "[57600]", &["BREAKS demo: baud rate 115200 removed", "fine demo: baud rate 57600 added"]);
    edit("[frame]", "[frame]\nmax_size = 64", &["BREAKS demo: largest frame changed from 259 to 64 bytes"]);
}
