use reader_proto::card::CardKind;
use reader_proto::card::dump::{Dump, Format, KeyList, LoadOptions, MAX_DUMP_SIZE, Warning};

use crate::fixtures::*;

#[test]
fn a_damaged_file_is_refused_with_its_line() {
    let (eml, mct, nfc, json) = (Format::Eml, Format::Mct, Format::Flipper, Format::ProxmarkJson);
    for (format, from, to, message) in [
        (eml, "A6A1", "A6", "line 1: the block has 15 bytes, not 16"),
        (eml, "A0A1", "AOA1", "line 8: the block: 'O' is not a hex digit"),
        (eml, "A0A1", "\x1BAA1", "line 8: the block: '\\u{1b}' is not a hex digit"),
        (mct, "+Sector: 2", "+Sector: 1", "line 11: sector 1 comes twice; does the file hold two dumps?"),
        (mct, "+Sector: 2", "+Sector: 40", "line 11: a sector's number is from 0 to 39"),
        (mct, VALUE_100, "", "line 10: sector 1 ends after 3 of its 4 blocks"),
        (nfc, "Block 5:", "# Block 5:", "line 15: block 5 is missing"),
        (nfc, "Block 5:", "Block 4:", "line 14: \"Block 4\" is already on line 13"),
        (nfc, "Block 5:", "Block 04:", "line 13: block 4 comes twice"),
        (nfc, "Block 19:", "Block 20:", "line 28: there is no block 20 on a card of 20 blocks"),
        (nfc, "MINI", "1K", "line 28: the blocks end before block 20; is the file cut?"),
        (nfc, "UID: A6", "UID:", "line 4: a UID has 4, 7 or 10 bytes, not 3"),
        (nfc, "Version: 4", "Version: 1", "line 2: version \"1\" is not 2, 3 or 4"),
        (nfc, "type: Mifare Classic", "type: FeliCa", "line 3: dumps of cards of type \"FeliCa\" are not supported"),
        (json, "\"5\":", "\"4\":", "line 10: \"4\" comes twice"),
        (json, "640000009B", "9B", "line 10: block 5 has 12 bytes, not 16"),
        (json, "\"5\":", "\"5\"", "line 10: invalid JSON at column 5: expected `:`"),
        (json, "\"blocks\":", "\"blocks\"::", "line 4: invalid JSON at column 10: expected value"),
    ] {
        let (_, text) = mini_texts().into_iter().find(|(own, _)| *own == format).unwrap();
        assert_eq!(refusal(text.replacen(from, to, 1), format), message);
    }
}

#[test]
fn a_cut_text_file_is_refused_or_reported() {
    for (format, text) in mini_texts() {
        for len in 0..text.trim_end().len() {
            match Dump::parse(&text.as_bytes()[..len], format) {
                Err(error) => assert!(error.line().is_some() || len == 0, "{format} at {len}: {error}"),
                // A cut between sectors leaves a file that MifareClassicTool could have written.
                Ok(loaded) if format == Format::Mct => {
                    assert!(matches!(loaded.warnings[..], [Warning::UnreadSectors(_)]))
                }
                Ok(loaded) => panic!("{format} at {len}: {loaded:?}"),
            }
        }
    }
}

#[test]
fn a_cut_raw_file_is_refused_with_its_size() {
    for (file, other_card) in [(classic_raw(64), &[320][..]), (bytes(&ntag_pages().concat()), &[64, 80, 164])] {
        for len in (0..file.len()).filter(|len| !other_card.contains(len)) {
            assert!(refusal(&file[..len], Format::Raw).contains(&format!("{len} bytes")), "{len}");
        }
    }
}

#[test]
fn a_file_cut_to_the_size_of_a_smaller_card_is_reported() {
    assert_eq!(parse(&classic_raw(64)[..320], Format::Raw).warnings, [Warning::MayBeCut(CardKind::Classic1K)]);
    assert_eq!(
        parse(&bytes(&ntag_pages().concat())[..64], Format::Raw).warnings,
        [Warning::MayBeCut(CardKind::Ntag213)]
    );
}

#[test]
fn text_is_never_taken_for_raw_memory() {
    let padded = format!("{:1024}", mini_eml());
    assert_eq!(refusal(padded, Format::Raw), "the file is text in the eml format, not raw memory");
}

#[test]
fn limits_are_enforced() {
    assert_eq!(refusal(vec![b'0'; MAX_DUMP_SIZE + 1], Format::Eml), "the file is over the 1 MiB limit for a dump");
    assert_eq!(refusal("[".repeat(100_000), Format::ProxmarkJson), "line 1: the JSON nests deeper than 16 levels");
    let huge = TAG_NFC.replace("Count: 3", "Count: 4000000000");
    assert!(refusal(huge, Format::Flipper).starts_with("line 10: an ISO 15693 tag has 1 to 256 blocks"));
}

#[test]
fn whatever_a_mangled_file_gives_can_be_written_again() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut seeds = Vec::from(mini_texts().map(|(_, text)| text.into_bytes()));
    seeds.extend([TAG_NFC.into(), ntag_nfc().into(), json("15693 v4", TAG_CARD, TAG_BLOCKS).into(), classic_raw(20)]);
    for round in 0..1600 {
        let mut file = seeds[round % seeds.len()].clone();
        for _ in 0..random.usize(1..3) {
            let at = random.usize(..file.len());
            let byte = random.choice(*b"019AF?-:\"\\{}[+# \n\0\xC3\xFF").unwrap();
            file.splice(at..at + random.usize(..2), random.bool().then_some(byte));
        }
        let _ = KeyList::parse(&file);
        match Dump::parse(&file, LoadOptions::default()) {
            Err(error) => assert!(!error.to_string().contains(char::is_control)),
            Ok(loaded) => {
                let again = parse(loaded.dump.encode(Format::Flipper).unwrap().bytes, Format::Flipper).dump;
                assert_eq!(again.block_size(), loaded.dump.block_size());
                assert!(loaded.dump.bytes().iter().zip(again.bytes()).all(|(old, new)| old.is_none() || old == new));
            }
        }
    }
}
