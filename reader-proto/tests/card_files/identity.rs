use reader_proto::card::{CardId, CardKind, ParseCardIdError, Technology};
use reader_proto::common::{Atqa, TagUid};

use crate::fixtures::array;

#[test]
fn an_identifier_is_read_as_people_type_it() {
    for text in ["A6A116CB", "a6:a1:16:cb", " A6 a1 16 CB\n", "A6-A1-16-CB", "0xA6A116CB", "0xA6, 0xA1, 0x16, 0xCB"] {
        assert_eq!(text.parse::<CardId>().unwrap().as_bytes(), [0xA6, 0xA1, 0x16, 0xCB], "{text}");
    }
    assert_eq!("A6A116".parse::<CardId>(), Err(ParseCardIdError::Length(3)));
    assert_eq!("00".repeat(11).parse::<CardId>(), Err(ParseCardIdError::Length(11)));
    assert_eq!("A:6A116CB".parse::<CardId>(), Err(ParseCardIdError::HalfByte));
    assert_eq!("A6A116CG".parse::<CardId>(), Err(ParseCardIdError::NotHex('G')));
}

#[test]
fn a_tag_prints_with_e0_first() {
    let id = CardId::from(TagUid::from_wire(array("20 E1 22 0C 00 01 04 E0")));
    assert_eq!(format!("{id:18}|"), "E00401000C22E120  |");
    assert_eq!(id.to_tag_uid().unwrap().to_wire()[0], 0x20);
    assert_eq!(id.to_uid(), None);
}

#[test]
fn atqa_and_sak_tell_the_kind() {
    for (atqa, sak, name) in [
        ("0004", 0x09, "classic-mini"),
        ("0004", 0x08, "classic-1k"),
        ("0044", 0x88, "classic-1k"),
        ("0004", 0x28, "classic-1k"),
        ("0002", 0x18, "classic-4k"),
        ("0042", 0x38, "classic-4k"),
        ("0044", 0x00, "ultralight"),
        ("0044", 0x10, "plus"),
        ("0042", 0x20, "plus"),
        ("0344", 0x20, "desfire"),
        ("0008", 0x20, "iso14443a"),
    ] {
        let kind = CardKind::identify(Atqa::new(array(atqa)), sak);
        assert_eq!((kind.name(), kind.technology()), (name, Technology::Iso14443A));
    }
}

#[test]
fn kinds_are_read_by_name() {
    assert_eq!("Classic_1K".parse(), Ok(CardKind::Classic1K));
    assert!(CardKind::ALL.iter().all(|kind| kind.name().parse() == Ok(*kind)));
    assert!("classic".parse::<CardKind>().unwrap_err().to_string().contains("classic-mini, classic-1k"));
}

#[cfg(feature = "serde")]
#[test]
fn serde_uses_the_printed_text() {
    let card: (CardId, CardKind) = serde_json::from_str(r#"["a6:a1:16:cb", "classic_4k"]"#).unwrap();
    assert_eq!(serde_json::to_string(&card).unwrap(), r#"["A6A116CB","classic-4k"]"#);
}
