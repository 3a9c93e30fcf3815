//! UIDs as door systems spell them. The numbers are from Python's `int.from_bytes`.

use reader_proto::card::{CardId, ParseUidError, UidFormat};

const SPELLINGS: [[&str; 5]; 6] = [
    ["160FF47F", "7FF40F16", "370144383", "2146701078", "244,3862"],
    ["00000100", "00010000", "256", "65536", "1,0"],
    ["04A1B2C3D4E580", "80E5D4C3B2A104", "1303689068602752", "36281498998055172", "178,41220"],
    ["E004010012345678", "78563412000104E0", "16142028064219747960", "8671175384462591200", "1,1248"],
    ["0102030405060708090A", "0A090807060504030201", "4759477275222530853130", "47390263963055590408705", "3,513"],
    [
        "FFFFFFFFFFFFFFFFFFFF",
        "FFFFFFFFFFFFFFFFFFFF",
        "1208925819614629174706175",
        "1208925819614629174706175",
        "255,65535",
    ],
];

fn id(hex: &str) -> CardId {
    hex.parse().unwrap()
}

#[test]
fn every_length_is_spelled_and_read_in_every_format() {
    for (row, spellings) in SPELLINGS.iter().enumerate() {
        let card = id(spellings[0]);
        let other = id(SPELLINGS[(row + 1) % SPELLINGS.len()][0]);
        for (format, text) in UidFormat::ALL.iter().zip(spellings) {
            assert_eq!(format.spell(card).to_string(), *text);
            let parsed = format.parse(text).unwrap();
            assert!(parsed.matches(card) && !parsed.matches(other), "{text} as {format}");
        }
    }
}

#[test]
fn numbers_are_read_as_they_are_printed_on_cards() {
    let card = id("160FF47F");
    for text in ["0370144383", " 370144383\r", "\u{FEFF}370144383", "000000000000000000000000000000000000000370144383"]
    {
        assert!(UidFormat::Decimal.parse(text).unwrap().matches(card), "{text:?}");
    }
    for text in ["244,03862", "244, 3862", "244 3862", "244:3862", "244-03862", "244.03862", "244/3862"] {
        assert!(UidFormat::Wiegand26.parse(text).unwrap().matches(card), "{text:?}");
    }
}

#[test]
fn what_is_no_uid_is_refused() {
    let error = |format: UidFormat, text| format.parse(text).unwrap_err();
    assert_eq!(error(UidFormat::Decimal, ""), ParseUidError::Empty);
    assert_eq!(error(UidFormat::Decimal, "+12"), ParseUidError::NotDecimal('+'));
    assert_eq!(error(UidFormat::Decimal, "160FF47F"), ParseUidError::NotDecimal('F'));
    assert_eq!(error(UidFormat::Decimal, "1208925819614629174706176"), ParseUidError::TooLarge);
    for text in ["2443862", "256,1", "1,65536", "1,2,3", "-1,2", ",1"] {
        assert_eq!(error(UidFormat::Wiegand26, text), ParseUidError::NotWiegand, "{text}");
    }
}

#[test]
fn only_hex_gives_the_uid_back() {
    let card = id("04A1B2C3D4E580");
    let back: Vec<_> = UidFormat::ALL.iter().map(|format| format.spell(card).to_id()).collect();
    assert_eq!(back, [Some(card), Some(card), None, None, None]);
}

#[test]
fn the_same_digits_in_another_format_are_recognised() {
    let other = |format: UidFormat, text, card| format.parse(text).unwrap().other_format(id(card));
    assert_eq!(other(UidFormat::Hex, "7ff40f16", "160FF47F"), Some(UidFormat::HexReversed));
    assert_eq!(other(UidFormat::Decimal, "2146701078", "160FF47F"), Some(UidFormat::DecimalReversed));
    assert_eq!(other(UidFormat::Hex, "00000255", "000000FF"), Some(UidFormat::Decimal));
    assert_eq!(other(UidFormat::Decimal, "370144384", "160FF47F"), None);
}

#[test]
fn formats_have_names() {
    assert_eq!("Decimal_Reversed".parse(), Ok(UidFormat::DecimalReversed));
    assert_eq!("dec".parse::<UidFormat>(), Err(ParseUidError::UnknownFormat));
}
