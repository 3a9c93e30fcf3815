//! Files that are not quite a card's memory: text, extra sectors, missing pages, and what other tools make of ours.

use std::fs;

use reader_proto::card::CardKind;
use reader_proto::card::dump::{Dump, FileError, Format, KeyList, LoadOptions, Loaded, Warning};

use crate::fixtures::*;

fn naming(kind: CardKind) -> LoadOptions {
    let mut options = LoadOptions::default();
    options.kind = Some(kind);
    options
}

fn load_with(name: &str, file: impl AsRef<[u8]>, options: LoadOptions) -> Result<Loaded, FileError> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), file).unwrap();
    Dump::load_with(folder.path().join(name), options)
}

fn load(name: &str, file: impl AsRef<[u8]>) -> Result<Loaded, FileError> {
    load_with(name, file, LoadOptions::default())
}

fn key_count(name: &str, file: impl AsRef<[u8]>) -> Result<usize, FileError> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), file).unwrap();
    KeyList::load(folder.path().join(name)).map(|keys| keys.as_slice().len())
}

#[test]
fn hex_in_lines_of_any_length_is_read_whatever_the_name() {
    let digits = classic_blocks(64).concat();
    let wrapped: Vec<_> = digits.as_bytes().chunks(60).map(|line| str::from_utf8(line).unwrap()).collect();
    for text in [digits.clone(), spaced(&digits), spaced(&digits).replace(' ', ":"), wrapped.join("\n")] {
        for name in ["card.txt", "card.bin", "card"] {
            for options in [LoadOptions::default(), naming(CardKind::Classic2K), naming(CardKind::Iso15693)] {
                let Ok(loaded) = load_with(name, &text, options) else {
                    assert_eq!(options.kind, Some(CardKind::Iso15693), "{name}");
                    continue;
                };
                assert_eq!((loaded.format, memory(&loaded.dump)), (Format::Eml, classic_raw(64)), "{name}");
            }
        }
    }
}

#[test]
fn text_in_an_unknown_format_is_called_that_at_any_size() {
    for size in [112, 180, 320, 1024, 1440, 2048] {
        let text = &"[ 04:A1:B2:9F ] Addr. 00 : DATA\n".repeat(64)[..size];
        let utf16: Vec<u8> = text[..size / 2].encode_utf16().flat_map(u16::to_le_bytes).collect();
        for (name, file) in [("tag.txt", text.as_bytes()), ("tag.bin", text.as_bytes()), ("tag.bin", &utf16)] {
            for options in [LoadOptions::default(), naming(CardKind::Classic1K), naming(CardKind::Ntag213)] {
                let message = load_with(name, file, options).unwrap_err().to_string();
                assert!(message.contains("text in no known format; the formats are raw"), "{message}");
            }
        }
    }
}

#[test]
fn a_raw_tag_that_is_full_of_text_still_opens() {
    for file in [&[b'A'; 128][..], b"Shelf 12, row 3, returned Friday"] {
        let loaded = load("tag.bin", file).unwrap();
        assert_eq!((memory(&loaded.dump), loaded.warnings), (file.to_vec(), vec![Warning::TextAsMemory]));
    }
    let lines = b"Shelf 12, row 3\nreturned Friday\n";
    assert_eq!(memory(&load_with("tag.bin", lines, naming(CardKind::Iso15693)).unwrap().dump), lines);
    assert!(load_with("tag.txt", lines, naming(CardKind::Iso15693)).is_err());
}

#[test]
fn a_1k_ev1_with_its_signature_sectors_is_a_1k_in_every_format() {
    let mut blocks = classic_blocks(72);
    blocks[69] = "11111111111111111111111111111111";
    blocks[70] = "22222222222222222222222222222222";
    let sector = |(number, blocks): (usize, &[&str])| format!("+Sector: {number}\n{}\n", blocks.join("\n"));
    let flipper_block = |number: usize| format!("Block {number}: {}\n", spaced(blocks[number]));
    let flipper = written(&classic(64), Format::Flipper) + &String::from_iter((64..72).map(flipper_block));
    for file in [
        bytes(&blocks.concat()),
        blocks.join("\n").into(),
        json("mfc v2", r#""UID": "A6A116CB""#, &blocks).into(),
        json("mfcard", "", &blocks).into(),
        String::from_iter(blocks.chunks(4).enumerate().map(sector)).into(),
        flipper.into(),
    ] {
        for options in [LoadOptions::default(), naming(CardKind::Classic1K)] {
            let loaded = Dump::parse(&file, options).unwrap();
            assert_eq!((memory(&loaded.dump), loaded.warnings), (classic_raw(64), vec![Warning::SignatureSectors]));
            assert_eq!(loaded.dump.details.signature, Some(array(&blocks[69..71].concat())));
        }
    }
    assert!(refusal(&classic_raw(256)[..1152], Format::Raw).contains("is it cut?"));
}

#[test]
fn proxmark_key_files_may_have_any_number_of_sectors() {
    for sectors in 1..=40_u8 {
        let file: Vec<u8> = (0..2 * sectors).flat_map(|key| [0xFF, 0xFF, 0xFF, 0xFF, 0x01, key]).collect();
        for name in ["hf-mf-A6A116CB-key.bin", "site.bin"] {
            assert_eq!(key_count(name, &file).unwrap(), 2 * usize::from(sectors), "{name}");
        }
    }
    assert!(key_count("keyfob.bin", bytes(&ntag_pages().concat())).is_err());
    assert!(key_count("card.bin", &classic_raw(64)[..216]).is_err());
    assert_eq!(key_count("keys.bin", "FFFFFFFFFFFF\nA0A1A2A3A4A5\n").unwrap(), 2);
    assert!(
        key_count("keys.dic", "FFFFFFFFFFFF\nA0A1A2A3A4A5\nB0\n")
            .unwrap_err()
            .to_string()
            .contains("line 3: expected a key")
    );
}

/// An NTAG as its data sheet says that it is delivered, up to its password.
fn ntag_without_password(pages: usize, size_in_eights: u8) -> Vec<u8> {
    let mut file = bytes(&format!("041122BF 33445566 44480000 E110{size_in_eights:02X}00 0300FE00"));
    file.resize((pages - 5) * 4, 0);
    file.extend(bytes("000000BD 040000FF 00050000"));
    file
}

#[test]
fn an_ntag_may_lack_its_password_pages_or_have_its_signature_appended() {
    for (kind, pages, size) in
        [(CardKind::Ntag213, 45, 0x12), (CardKind::Ntag215, 135, 0x3E), (CardKind::Ntag216, 231, 0x6D)]
    {
        let short = ntag_without_password(pages, size);
        for options in [LoadOptions::default(), naming(kind)] {
            let loaded = Dump::parse(&short, options).unwrap();
            assert_eq!((loaded.dump.kind(), loaded.dump.unknown_bytes()), (kind, 8));
            assert_eq!(loaded.warnings, [Warning::NoSecretPages(kind)]);

            for password_len in [0, 8] {
                let file = [&short[..], &vec![0; password_len], &[0x5A; 32]].concat();
                let dump = Dump::parse(&file, options).unwrap().dump;
                assert_eq!((dump.kind(), dump.details.signature), (kind, Some([0x5A; 32])));
                assert_eq!(dump.unknown_bytes(), 8 - password_len);
            }
        }
    }
}

#[test]
fn a_larger_ntag_that_is_cut_is_not_taken_for_one_without_its_password() {
    let mut file = ntag_without_password(231, 0x6D);
    file[16..888].fill(0x77);
    for len in [172, 212, 532, 572] {
        assert!(refusal(&file[..len], Format::Raw).contains("is the file cut?"), "{len}");
    }
}

#[test]
fn no_break_spaces_are_spaces() {
    for (format, text) in mini_texts() {
        let text = text.replace('\n', " \n ");
        let latin_1: Vec<u8> = text.bytes().map(|byte| if byte == b' ' { 0xA0 } else { byte }).collect();
        for file in [text.replace(' ', "\u{A0}").into(), text.replace(' ', "\u{202F}").into(), latin_1] {
            let loaded = Dump::parse(&file, LoadOptions::default()).unwrap();
            assert_eq!((loaded.format, memory(&loaded.dump)), (format, classic_raw(20)));
        }
    }
    assert_eq!(key_count("keys.dic", b"A0\xA0A1\xA0A2\xA0A3\xA0A4\xA0A5\xA0\n").unwrap(), 1);
}

#[test]
fn colour_codes_are_skipped() {
    for (format, text) in mini_texts() {
        let coloured = text.replace("FF", "\x1B[1;32mFF\x1B[0m");
        assert_eq!(memory(&parse(coloured, format).dump), classic_raw(20));
    }
}

#[test]
fn a_partial_classic_warns_of_what_other_tools_do_with_it() {
    let mut dump = classic(64);
    dump.bytes_mut()[64..192].fill(None);
    let unread = vec![sector(1), sector(2)];
    for format in [Format::Raw, Format::Eml, Format::ProxmarkJson] {
        assert_eq!(dump.encode(format).unwrap().warnings[1..], [Warning::ZeroTrailers(unread.clone())]);
    }
    assert_eq!(dump.encode(Format::Mct).unwrap().warnings, [Warning::SectorsLeftOut(unread)]);
    assert_eq!(dump.encode(Format::Flipper).unwrap().warnings, []);
}

#[test]
fn a_2k_with_the_sak_of_a_1k_comes_back_from_every_format_once_it_is_named() {
    let mut dump = classic(128);
    dump.details.sak = Some(0x08);
    for &format in Format::ALL {
        let loaded = Dump::parse(&dump.encode(format).unwrap().bytes, naming(CardKind::Classic2K)).unwrap();
        assert_eq!(memory(&loaded.dump), classic_raw(128), "{format}");
    }
}
