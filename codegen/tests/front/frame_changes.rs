//! Each edit of a key about frames, replies or notices is listed as the change that it is.

use std::fs;
use std::path::Path;

use crate::spec::{self, Files};

/// One of the example readers. Its examples are left out, so that an edit need not keep their frames right.
fn example(reader: &str) -> Files {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/other-readers/specs").join(reader);
    let files = fs::read_dir(folder).unwrap().map(|entry| {
        let path = entry.unwrap().path();
        let text = fs::read_to_string(&path).unwrap();
        let entries = text.split("\n[[").filter(|entry| !entry.lines().next().unwrap().ends_with(".example]]"));
        (format!("{reader}/{}", path.file_name().unwrap().display()), entries.collect::<Vec<_>>().join("\n[["))
    });
    files.collect()
}

#[track_caller]
fn edit(reader: &str, from: &str, to: &str, expected: &[&str]) {
    let (before, mut after) = (example(reader), example(reader));
    let text = after.values_mut().find(|text| text.contains(from)).unwrap();
    *text = text.replacen(from, to, 1);
    let changes = spec::check(&after).unwrap().changes_since(&spec::check(&before).unwrap());
    let listed = changes.iter().map(|it| format!("{} {it}", if it.is_breaking() { "BREAKS" } else { "fine" }));
    assert_eq!(listed.collect::<Vec<_>>(), expected);
}

#[test]
fn the_frame() {
    let parameters = "poly = 0x1021, init = 0xFFFF, reflected = true";
    edit("feig", r#"name = "CRC-16/MCRF4XX""#, parameters, &[]);
    edit("feig", "MCRF4XX", "KERMIT", &["BREAKS feig: the frame's parts changed"]);
    edit("feig", "broadcast = 0xFF", "broadcast = 0xFE", &["BREAKS feig: the frame's parts changed"]);
    edit("m100", "notice = 0x02", "notice = 0x03", &["BREAKS m100: the frame's parts changed"]);
    edit("pepper_c1", ", complement = true", "", &["BREAKS pepper_c1: the frame's parts changed"]);
    edit("yhy522", "AA 00", "AA 01", &["BREAKS yhy522: the frame's coding changed"]);
    let marker = r#"BREAKS stronglink standard: markers of a reply changed from "BD" to "BE""#;
    edit("stronglink", r#""BD""#, r#""BE""#, &[marker]);
}

#[test]
fn statuses_and_replies() {
    let others = r#"other_successes = ["answer", "partial_byte"]"#;
    edit("cr95hf", others, r#"other_successes = ["partial_byte", "answer"]"#, &[]);
    edit("cr95hf", others, "", &["BREAKS cr95hf: the other statuses of success changed"]);
    let width = "BREAKS pepper_c1: the type of a status changed from `u16be` to `u16le`";
    edit("pepper_c1", r#"code_type = "u16be""#, r#"code_type = "u16le""#, &[width]);
    let successes = "BREAKS stronglink card login: the statuses of its response changed";
    edit("stronglink", r#"["logged_in"]"#, r#"["ok"]"#, &[successes]);
    let more = "BREAKS chafon tags inventory: the number of its replies changed";
    edit("chafon", r#"reply.more_after_status = ["more"]"#, "reply.until_silence = true", &[more]);
    let leading = "BREAKS mt163 card eject: the status before its response changed";
    edit("mt163", "reply.leading_status = true", "", &[leading]);
}

#[test]
fn notices() {
    let opcode = "BREAKS yhy522 card auto_block: opcode changed from 0x51 to 0x52";
    edit("yhy522", "opcode = 0x51", "opcode = 0x52", &[opcode]);
    edit("yhy522", "auto_block", "block", &["BREAKS yhy522 card auto_block: notice renamed to `card block`"]);
    let added = "[[notice]]\nname = 'auto_id'\nopcode = 0x50\ndoc = 'A UID.'\nfields = []\n[[notice]]";
    edit("yhy522", "[[notice]]", added, &["fine yhy522 card auto_id: notice added"]);
}
