use reader_proto::card::CardKind;
use reader_proto::card::dump::{Detail, Dump, Format, Warning};

use crate::fixtures::*;

fn warnings(dump: &Dump, format: Format) -> Vec<Warning> {
    dump.encode(format).unwrap().warnings
}

#[test]
fn unknown_bytes_are_marked_or_reported() {
    let mut dump = classic(20);
    dump.bytes_mut()[122..144].fill(None);
    assert!(written(&dump, Format::Flipper).contains("Block 7: A0 A1 A2 A3 A4 A5 08 77 8F 00 ?? ?? ?? ?? ?? ??\n"));
    assert!(written(&dump, Format::Mct).contains("A0A1A2A3A4A508778F00------------\n"));
    assert_eq!([warnings(&dump, Format::Flipper), warnings(&dump, Format::Mct)], [[], []]);
    for format in [Format::Raw, Format::Eml, Format::ProxmarkJson] {
        let messages: Vec<_> = warnings(&dump, format).iter().map(Warning::to_string).collect();
        assert_eq!(messages, ["this format cannot mark unknown bytes: wrote zeros for 22 of them, in blocks 7-8"]);
    }
}

#[test]
fn no_unknown_byte_of_any_card_becomes_known_unreported() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..20 {
        for mut dump in [classic(64), classic(128), tag(), parse(ntag_nfc(), Format::Flipper).dump] {
            let len = dump.bytes().len();
            let start = random.usize(..len);
            dump.bytes_mut()[start..random.usize(start..len) + 1].fill(None);
            for &format in Format::ALL {
                let Ok(encoded) = dump.encode(format) else { continue };
                match encoded.warnings.first() {
                    Some(Warning::ZeroFilled { bytes, .. }) => assert!((1..=dump.unknown_bytes()).contains(bytes)),
                    _ => assert_eq!(&parse(encoded.bytes, format).dump.bytes()[..len], dump.bytes(), "{format}"),
                }
            }
        }
    }
}

#[test]
fn details_that_a_format_drops_are_named() {
    let lost = [Detail::Uid, Detail::Dsfid, Detail::Afi, Detail::IcReference, Detail::Locks];
    assert_eq!(warnings(&tag(), Format::Eml), [Warning::Dropped(lost.into())]);
    assert!(matches!(&warnings(&tag(), Format::Raw)[..], [Warning::Dropped(lost)] if lost[0] == Detail::Kind));
    assert_eq!(
        warnings(&parse(ntag_nfc(), Format::Flipper).dump, Format::Raw),
        [Warning::Dropped(vec![Detail::Signature])]
    );

    let mut infineon = classic(64);
    infineon.details.sak = Some(0x88);
    assert_eq!(warnings(&infineon, Format::Mct), [Warning::Dropped(vec![Detail::Sak])]);
    assert_eq!(warnings(&infineon, Format::Flipper), []);
}

#[test]
fn flipper_has_no_2k_type() {
    let mut dump = classic(128);
    dump.details.sak = Some(0x19);
    let encoded = dump.encode(Format::Flipper).unwrap();
    assert_eq!(encoded.warnings, []);
    assert_eq!(parse(encoded.bytes, Format::Flipper).dump.bytes(), dump.bytes());

    // Without a 2K's SAK, the file is a 4K's.
    dump.details.sak = Some(0x08);
    let encoded = dump.encode(Format::Flipper).unwrap();
    assert_eq!(encoded.warnings, [Warning::Dropped(vec![Detail::Kind])]);
    let dump = parse(encoded.bytes, Format::Flipper).dump;
    assert_eq!((dump.kind(), dump.unknown_bytes()), (CardKind::Classic4K, 2048));
}

#[test]
fn a_made_up_uid_is_reported() {
    let bare = parse([7; 112], Format::Raw).dump;
    assert_eq!(warnings(&bare, Format::Flipper), [Warning::Placeholders(vec![Detail::Uid])]);
}

#[test]
fn fields_without_a_place_in_a_dump_are_named() {
    let slix = TAG_NFC.replace("ISO15693-3", "SLIX") + "Password Read: 00 00 00 00\nPassword Privacy: 0F 0F 0F 0F\n";
    assert_eq!(parse(slix, Format::Flipper).warnings, [Warning::Ignored(vec!["Password Privacy"])]);
}
