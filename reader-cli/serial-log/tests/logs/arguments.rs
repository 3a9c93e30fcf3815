//! Hex on the command line.

use serial_log::parse_arguments;

use super::{Event, summary};

fn parsed(arguments: &[&str]) -> String {
    match parse_arguments(arguments) {
        Ok(chunks) => summary(&chunks.into_iter().map(Event::Chunk).collect::<Vec<_>>()),
        Err(error) => error.to_string(),
    }
}

#[test]
fn any_case_and_separator() {
    let spellings: [&[&str]; 8] = [
        &["02000aFF"],
        &["02", "00", "0A", "ff"],
        &["02:00", "0a-ff"],
        &["0x02000AFF"],
        &["{0x2, 0X00,0x0a0xff}"],
        &["\\x02\\x00\\x0a\\xff"],
        &["2 0 A FF"],
        &["", " 0200\n0aff "],
    ];
    for arguments in spellings {
        assert_eq!(parsed(arguments), "02000AFF", "{arguments:?}");
    }
}

#[test]
fn a_mark_holds_until_the_next() {
    assert_eq!(parsed(&["01", ">", "02", "03<04", "05", "> <06"]), "01 >0203 <040506");
    assert_eq!(parsed(&[">"]), "");
}

#[test]
fn errors_say_where() {
    assert_eq!(parsed(&["02", "00 0g"]), "hex argument 2, character 5: `g` is not a hex digit");
    assert_eq!(parsed(&["02 00 1"]), "hex argument 1, character 7: `1` has an odd number of hex digits (1)");
    assert_eq!(parsed(&["2"]), "hex argument 1, character 1: `2` has an odd number of hex digits (1)");
    assert_eq!(parsed(&["0x"]), "hex argument 1, character 1: `0x` has no digits");
    assert_eq!(parsed(&["\u{A0}0\x1B"]), "hex argument 1, character 3: `\\u{1b}` is not a hex digit");
}
