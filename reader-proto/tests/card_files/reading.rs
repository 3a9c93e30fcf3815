use reader_proto::card::CardKind;
use reader_proto::card::dump::{Dump, Format, LoadOptions, Warning};

use crate::fixtures::*;

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn each_text_format_gives_the_same_card_however_it_was_saved() {
    for (format, text) in mini_texts() {
        let marked = format!("\u{FEFF}{text}");
        for file in [
            text.clone().into_bytes(),
            text.trim_end().into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', " \t\n\n  ").into(),
            text.replace("A6", "a6").replace("FF", "ff").into(),
            marked.clone().into(),
            utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
        ] {
            let loaded = Dump::parse(&file, LoadOptions::default()).unwrap();
            assert_eq!((loaded.format, loaded.dump.kind(), loaded.warnings), (format, CardKind::ClassicMini, vec![]));
            assert_eq!(loaded.dump.uid.unwrap().to_string(), "A6A116CB");
            assert_eq!(memory(&loaded.dump), classic_raw(20));
        }
    }
}

#[test]
fn a_comment_may_be_in_any_code_page() {
    let file = [b"# T\xFCr 3\n", mini_mct().as_bytes()].concat();
    assert_eq!(memory(&parse(file, Format::Mct).dump), classic_raw(20));
}

#[test]
fn the_byte_order_of_the_atqa_depends_on_the_file() {
    let version_2 = mini_nfc().replace("Version: 4", "Version: 2").replace("ATQA: 00 04", "ATQA: 04 00");
    for (file, format) in
        [(mini_nfc(), Format::Flipper), (version_2, Format::Flipper), (mini_json(), Format::ProxmarkJson)]
    {
        assert_eq!(parse(file, format).dump.details.atqa.unwrap().to_bytes(), [0x00, 0x04]);
    }
}

#[test]
fn marks_are_unknown_bytes() {
    let flipper = mini_nfc().replace("B0 B1 B2 B3 B4 B5", "?? ?? ?? ?? ?? ??");
    let mct = mini_mct().replace("B0B1B2B3B4B5", "------------");
    for dump in [parse(flipper, Format::Flipper).dump, parse(mct, Format::Mct).dump] {
        assert_eq!((dump.unknown_bytes(), dump.known_block(7)), (6, None));
        assert_eq!(dump.block(7).unwrap()[9..11], [Some(0), None]);
    }
}

#[test]
fn flippers_first_data_format_marks_keys_in_maps() {
    let maps = "Data format version: 1\nKey A map: 000000000000000F\nKey B map: 000000000000000D";
    let dump = parse(mini_nfc().replace("Data format version: 2", maps), Format::Flipper).dump;
    assert_eq!((dump.unknown_bytes(), dump.block(7).unwrap()[10], dump.known_block(16)), (6 + 64, None, None));
}

#[test]
fn sectors_that_a_file_leaves_out_are_unknown() {
    let file = format!("+Sector: 32\n{}{FACTORY}\n+Sector: 2\n*No keys found\n", format!("{ZEROS}\n").repeat(15));
    let loaded = parse(file, Format::Mct);
    assert_eq!((loaded.dump.kind(), loaded.dump.uid, loaded.dump.unknown_bytes()), (CardKind::Classic4K, None, 3840));
    assert_eq!(loaded.dump.known_block(143), Some(bytes(FACTORY)));
    assert_eq!(loaded.warnings[0].to_string(), "the file has no data for sectors 0-1, 3-31, 33-39: taken as unknown");

    let exported = parse(json("mfcard", "", &classic_blocks(64)[..8]), Format::ProxmarkJson);
    assert_eq!((exported.dump.kind(), exported.dump.unknown_bytes()), (CardKind::Classic1K, 896));
}

#[test]
fn a_sector_of_zeros_was_not_read() {
    let mut file = classic_raw(64);
    file[64..128].fill(0);
    let loaded = parse(file, Format::Raw);
    assert_eq!((loaded.dump.unknown_bytes(), loaded.warnings), (64, vec![Warning::UnreadSectors(vec![sector(1)])]));
}

#[test]
fn a_sector_of_zeros_was_not_read_even_if_only_the_size_tells_the_card() {
    let loaded = parse([vec![0x55; 960], vec![0; 64]].concat(), Format::Raw);
    assert!(matches!(loaded.warnings[0], Warning::GuessedCard { kind: CardKind::Classic1K, .. }));
    assert_eq!((loaded.dump.unknown_bytes(), loaded.dump.known_block(60)), (64, None));
}

#[test]
fn padding_to_4k_is_cut_unless_the_card_is_a_4k() {
    let padded = |mut file: Vec<u8>| {
        file.resize(1024, 0);
        file.resize(4096, 0);
        parse(file, Format::Raw)
    };
    let one_k = padded(classic_raw(64));
    assert_eq!((memory(&one_k.dump), one_k.warnings), (classic_raw(64), vec![Warning::Padding(3072)]));
    assert_eq!(padded(classic_raw(20)).dump.kind(), CardKind::ClassicMini);
    assert_eq!(padded(classic_raw(256)).dump.kind(), CardKind::Classic4K);
}

#[test]
fn raw_memory_is_told_apart_by_contents_then_size() {
    let shape = |file: Vec<u8>| {
        let loaded = parse(file, Format::Raw);
        let guessed = matches!(loaded.warnings[..], [Warning::GuessedCard { .. }]);
        (loaded.dump.kind(), loaded.dump.block_count(), guessed)
    };
    assert_eq!(shape(classic_raw(128)), (CardKind::Classic2K, 128, false));
    assert_eq!(shape(bytes(&ntag_pages().concat())), (CardKind::Ntag213, 45, false));
    assert_eq!(shape(vec![7; 112]), (CardKind::Iso15693, 28, true));
    assert_eq!(shape(vec![7; 320]), (CardKind::Iso15693, 80, true));
    assert_eq!(shape(vec![7; 2048]), (CardKind::Iso15693, 256, true));
}

#[test]
fn a_caller_can_name_the_card_of_a_raw_file() {
    let mut options = LoadOptions::from(Format::Raw);
    (options.kind, options.block_size) = (Some(CardKind::Iso15693), Some(8));
    let loaded = Dump::parse(&[7; 40], options).unwrap();
    assert_eq!((loaded.dump.block_count(), loaded.warnings), (5, vec![]));
    options.block_size = Some(0);
    assert!(Dump::parse(&[7; 40], options).is_err());
}

#[test]
fn old_proxmark_headers_do_not_shorten_a_long_uid() {
    let mut blocks = classic_blocks(64);
    blocks[0] = "04112233445566084400000000000000";
    let file = json("mfcard", r#""UID": "04112233", "SAK": "55", "ATQA": "6608""#, &blocks);
    let dump = parse(file, Format::ProxmarkJson).dump;
    assert_eq!((dump.uid.unwrap().to_string().as_str(), dump.details.sak), ("04112233445566", None));
}

#[test]
fn a_tag_is_read_from_each_tools_layouts() {
    let legacy = TAG_NFC.replace("Lock DSFID: false\nLock AFI: true\n", "").replace("Status: 00", "Status: 02 00");
    let version_5 = json("15693 v5", &TAG_CARD.replace(r#"count": "03""#, r#"count": "0300""#), TAG_BLOCKS);
    let mut binary = bytes("20E1220C000104E0 01 00 07 01 04 03 03 000100");
    binary.resize(175, 0);
    binary.extend(0..12);
    binary.resize(2235, 0);
    assert_eq!(parse(TAG_NFC, Format::Flipper).dump, tag());
    assert_eq!(parse(legacy, Format::Flipper).dump, tag());
    assert_eq!(parse(json("15693 v4", TAG_CARD, TAG_BLOCKS), Format::ProxmarkJson).dump, tag());
    assert_eq!(parse(version_5, Format::ProxmarkJson).dump, tag());
    assert_eq!(parse(binary, Format::Raw).dump, tag());
    for old in
        [json("15693 v2", "", TAG_BLOCKS), format!(r#"{{"FileType": "15693", "raw": "{}"}}"#, TAG_BLOCKS.concat())]
    {
        assert_eq!(parse(old, Format::ProxmarkJson).dump.bytes(), tag().bytes());
    }
}

#[test]
fn an_ntag_is_read_from_each_tools_layouts() {
    let (pages, signature) = (ntag_pages(), "5A".repeat(32));
    let binary = bytes(&format!("0004040201000F03 000000 2C {signature} {} {}", "00".repeat(12), pages.concat()));
    let card = format!(r#""UID": "04112233445566", "Version": "0004040201000F03", "Signature": "{signature}""#);
    let version_3 = ntag_nfc().replace("Version: 4", "Version: 3").replace("type: NTAG/Ultralight", "type: NTAG213");
    for loaded in [
        parse(ntag_nfc(), Format::Flipper),
        parse(version_3, Format::Flipper),
        parse(binary, Format::Raw),
        parse(json("mfu", &card, &pages), Format::ProxmarkJson),
    ] {
        assert_eq!((loaded.dump.kind(), loaded.dump.details.signature), (CardKind::Ntag213, Some([0x5A; 32])));
        assert_eq!(loaded.dump.uid.unwrap().to_string(), "04112233445566");
        assert_eq!((memory(&loaded.dump), loaded.warnings), (bytes(&pages.concat()), vec![]));
    }
    assert_eq!(parse(ntag_nfc().replace("read: 45", "read: 40"), Format::Flipper).dump.unknown_bytes(), 20);
}
