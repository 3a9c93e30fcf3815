//! What `compat` makes of rules, scales and tolerated bytes, and of the mark `corrected`.

use crate::spec;

const GROUP: &str = r#"# demo/card.toml
title = "Cards"
doc = "Writes cards."

[[command]]
name = "store"
opcode = 0x21
effect = "write"
doc = "Stores pages."
request = [{ name = "count", type = "u8", unit = "pages" }, { name = "data", type = "bytes" }]
response = []
"#;

const FILLS: &str = "[[command.rule]]\nrequire = 'len(data) == count * 4'\nreason = 'A page has four bytes.'\n";
const ERASES: &str = "[[command.rule]]\npermanent_if = 'count == 0'\nreason = 'It erases the card.'\n";

fn listed(old: &str, new: &str) -> Vec<String> {
    let [old, new] = [old, new].map(|text| spec::check(&spec::demo(text)).unwrap());
    let line = |change: &reader_codegen::Change| match change.correction() {
        Some(reason) => format!("corrected {change} ({reason})"),
        None if change.is_breaking() => format!("BREAKS {change}"),
        None => format!("fine {change}"),
    };
    new.changes_since(&old).iter().map(line).collect()
}

fn with_count_keys(keys: &str) -> String {
    GROUP.replace("unit = \"pages\"", &format!("unit = \"pages\", {keys}"))
}

#[test]
fn a_mark_accepts_a_narrower_range_once() {
    let narrowed = "demo card store request count: range narrowed from any to [1, 8]";
    assert_eq!(listed(GROUP, &with_count_keys("range = [1, 8]")), [format!("BREAKS {narrowed}")]);
    let marked = with_count_keys("range = [1, 8], corrected = 'A card has 8.'");
    assert_eq!(listed(GROUP, &marked), [format!("corrected {narrowed} (A card has 8.)")]);
    assert_eq!(
        listed(&marked, &marked.replace("[1, 8]", "[1, 4]")),
        ["BREAKS demo card store request count: range narrowed from [1, 8] to [1, 4]"]
    );
}

#[test]
fn a_mark_accepts_nothing_else() {
    let wider = with_count_keys("corrected = 'Why not.'").replace("\"u8\"", "\"u16le\"");
    assert_eq!(listed(GROUP, &wider), ["BREAKS demo card store request count: type changed from `u8` to `u16le`"]);
    let moved = GROUP.replace("opcode = 0x21", "opcode = 0x22\ncorrected = 'Why not.'");
    assert_eq!(listed(GROUP, &moved), ["BREAKS demo card store: opcode changed from 0x21 to 0x22"]);
}

#[test]
fn a_mark_accepts_a_changed_effect() {
    let permanent = GROUP.replace("effect = \"write\"", "effect = 'permanent'\ncorrected = 'Pages are written once.'");
    assert_eq!(
        listed(GROUP, &permanent),
        ["corrected demo card store: effect changed from `write` to `permanent` (Pages are written once.)"]
    );
}

#[test]
fn a_new_rule_breaks_unless_it_is_marked() {
    let added = "demo card store: rule added: It requires `len(data) == count * 4`.";
    assert_eq!(listed(GROUP, &format!("{GROUP}{FILLS}")), [format!("BREAKS {added}")]);
    let marked = format!("{GROUP}{FILLS}corrected = 'It was sent.'");
    assert_eq!(listed(GROUP, &marked), [format!("corrected {added} (It was sent.)")]);
    assert_eq!(listed(&marked, &marked.replace(" * ", "*")), [""; 0]);
    assert!(listed(&marked, &marked.replace("* 4", "* 8"))[1].starts_with("BREAKS"));
}

#[test]
fn only_a_requirement_can_go_freely() {
    assert!(listed(&format!("{GROUP}{FILLS}"), GROUP)[0].starts_with("fine"));
    assert_eq!(
        listed(&format!("{GROUP}{ERASES}"), GROUP),
        ["BREAKS demo card store: rule removed: It is permanent if `count == 0`."]
    );
}

#[test]
fn a_scale_can_come_but_not_change() {
    let halves = with_count_keys("scale = 0.5");
    assert_eq!(listed(GROUP, &halves), ["fine demo card store request count: scale 0.5 added"]);
    assert_eq!(
        listed(&halves, &with_count_keys("scale = 2")),
        ["BREAKS demo card store request count: scale changed from 0.5 to 2"]
    );
}

#[test]
fn tolerance_can_only_grow() {
    let tolerant = format!("{GROUP}discards = 1");
    assert_eq!(listed(GROUP, &tolerant), ["fine demo card store: `discards` changed from 0 to 1"]);
    assert_eq!(listed(&tolerant, GROUP), ["BREAKS demo card store: `discards` changed from 1 to 0"]);
}

#[test]
fn what_the_client_knows_is_listed() {
    let addressed = format!("{GROUP}client.sets_address = 'count'");
    assert_eq!(listed(GROUP, &addressed), ["fine demo card store: its use by the client changed"]);
}

#[test]
fn a_type_of_the_specs_own_hides_the_librarys() {
    let with_key = GROUP.replace("type = \"bytes\"", "type = \"Key\"");
    let rust = |text: &str| spec::check(&spec::demo(text)).unwrap().to_rust();
    assert!(rust(&with_key).contains("use reader_proto::common::Key;"));
    let own = format!("{with_key}[[bytes]]\nname = 'Key'\nlen = 16\ndoc = 'An AES key.'");
    assert!(!rust(&own).contains("reader_proto::common"));
}
