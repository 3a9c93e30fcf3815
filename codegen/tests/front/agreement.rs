//! Specs, dump files and logs are read by three crates that cannot depend on one another. They must read alike.

use std::io::Read;

use reader_codegen::Specs;
use reader_proto::card::CardId;
use reader_proto::card::dump::{Dump, LoadOptions};
use reader_proto::wire::Hex;
use serial_log::{Event, Utf8Reader};

use crate::spec;

const FRAME: [u8; 8] = [0x02, 0x04, 0x20, 0x01, 0x0A, 0x01, 0x2E, 0x03];

type Save = fn(&str) -> Vec<u8>;

/// A spec shows no bytes, but its example is accepted only if they are those of `FRAME`.
fn spec_reads(hex: &str, save: Save) -> bool {
    let mut files = spec::reference();
    let card = files.get_mut("demo/card.toml").unwrap();
    assert!(card.contains("02 04 20 01 05 01 21 03"));
    *card = card.replace("02 04 20 01 05 01 21 03", hex).replace("first = 5,", "first = 10,");
    Specs::from_files("specs", files.iter().map(|(path, text)| (path, save(text)))).is_ok()
}

fn dump_reads(hex: &str, save: Save) -> bool {
    let text = format!(
        "Filetype: Flipper NFC device\nVersion: 4\nDevice type: ISO15693-3\nUID: E0 04 01 00 0C 22 E1 20\n\
         Block Count: 2\nBlock Size: 04\nData Content: {hex}\n"
    );
    Dump::parse(&save(&text), LoadOptions::default()).is_ok_and(|loaded| loaded.dump.bytes() == FRAME.map(Some))
}

fn log_reads(hex: &str, save: Save) -> bool {
    let log = save(&format!("TX: {hex}\n"));
    let events: Vec<_> = serial_log::read(&log[..]).map(Result::unwrap).collect();
    matches!(&events[..], [Event::Chunk(chunk)] if chunk.bytes == FRAME)
}

/// As the CLI reads JSON lines and typed hex.
fn typed_text_reads(hex: &str, save: Save) -> bool {
    let mut text = String::new();
    Utf8Reader::new(&save(hex)[..]).read_to_string(&mut text).unwrap();
    let text = text.trim_start_matches('\u{FEFF}');
    let verdicts = [
        Hex::parse(text).eq(FRAME.map(Ok)),
        text.parse::<CardId>().is_ok_and(|id| id.as_bytes() == FRAME),
        serial_log::parse_arguments(&[text]).is_ok_and(|chunks| chunks[0].bytes == FRAME),
    ];
    assert_eq!(verdicts, [verdicts[0]; 3], "{hex}");
    verdicts[0]
}

fn verdicts(hex: &str, save: Save) -> [bool; 4] {
    [spec_reads, dump_reads, log_reads, typed_text_reads].map(|reads| reads(hex, save))
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn all_read_text_however_it_was_saved() {
    let saves: [Save; 7] = [
        |text| format!("\u{FEFF}{text}").into(),
        |text| utf16(text, u16::to_le_bytes),
        |text| utf16(text, u16::to_be_bytes),
        |text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
        |text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
        |text| text.replace(' ', "\u{A0}").into(),
        |text| utf16(&format!("\u{A0}{text}"), u16::to_le_bytes),
    ];
    for (index, save) in saves.into_iter().enumerate() {
        assert_eq!(verdicts("02 04 20 01 0A 01 2E 03", save), [true; 4], "save {index}");
    }
}

#[test]
fn all_take_the_same_hex_and_refuse_the_same() {
    let utf8: Save = |text| text.into();
    for hex in ["020420010A012E03", "02 04 20 01 0a 01 2e 03", "0204 2001  0A01 2e03"] {
        assert_eq!(verdicts(hex, utf8), [true; 4], "{hex}");
    }
    for hex in ["02 04 20 01 A 01 2E 03", "02 04 20 01 0 A 01 2E 03", "20420010A012E03", "02 04 20 01 OA 01 2E 03"] {
        assert_eq!(verdicts(hex, utf8), [false; 4], "{hex}");
    }
    // The spec language has one spelling, which its schema states. People's files and arguments have more.
    for hex in ["02:04:20:01:0A:01:2E:03", "0x02 0x04 0x20 0x01 0x0A 0x01 0x2E 0x03"] {
        assert_eq!(verdicts(hex, utf8), [false, true, true, true], "{hex}");
    }
}
