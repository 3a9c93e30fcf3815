use std::fs;

use reader_proto::card::dump::{KeyList, MAX_KEY_LIST_SIZE};
use reader_proto::common::Key;

use crate::fixtures::*;

fn keys(hex: &[&str]) -> Vec<Key> {
    hex.iter().map(|key| Key::new(array(key))).collect()
}

#[test]
fn a_list_keeps_its_order_and_skips_notes_and_repeats() {
    let list = "\u{FEFF}# Büro\r\n\r\nffffffffffff,//factory\r\n  A0A1A2A3A4A5 # directory\r\nFFFFFFFFFFFF\r\n\
                // more\r\nD3F7D3F7D3F7,--NDEF\r\n01 02 03 04 05 06\r\n0x0A0B0C0D0E0F side door\r\n11:22:33:44:55:66";
    let expected = ["FFFFFFFFFFFF", "A0A1A2A3A4A5", "D3F7D3F7D3F7", "010203040506", "0A0B0C0D0E0F", "112233445566"];
    assert_eq!(KeyList::parse(list.as_bytes()).unwrap().as_slice(), keys(&expected));
}

#[test]
fn a_bad_line_is_refused_without_being_quoted() {
    for bad in ["A0A1A2A3A4A", "A0A1A2A3A4A5A6", "A0A1A2A3A4AG", "A0A1A2A3A4??", "Office keys"] {
        let error = KeyList::parse(format!("FFFFFFFFFFFF\n{bad}\n").as_bytes()).unwrap_err();
        assert_eq!(error.to_string(), "line 2: expected a key of 12 hex digits, or a comment that starts with #");
    }
    assert!(KeyList::parse(b"# nothing yet\n").is_err());
    assert!(KeyList::parse(&vec![b'\n'; MAX_KEY_LIST_SIZE + 1]).unwrap_err().to_string().contains("16 MiB"));
}

#[test]
fn keys_come_from_a_list_or_a_dump() {
    let expected = ["FFFFFFFFFFFF", "A0A1A2A3A4A5", "B0B1B2B3B4B5"];
    let list = expected.join("\n").into_bytes();
    let folder = tempfile::tempdir().unwrap();
    for (name, file) in [
        ("site.dic", list.clone()),
        ("mf_classic_dict_user.nfc", list),
        ("card.nfc", mini_nfc().into()),
        ("card.eml", mini_eml().into()),
        ("card.txt", mini_mct().into()),
        ("card.mfd", classic_raw(20)),
        ("hf-mf-A6A116CB-key.bin", bytes(&(expected.concat() + &"FF".repeat(42)))),
    ] {
        let path = folder.path().join(name);
        fs::write(&path, file).unwrap();
        assert_eq!(KeyList::load(path).unwrap().as_slice(), keys(&expected), "{name}");
    }
}
