use reader_proto::card::dump::{Dump, Format};
use serde_json::{Value, json};

use crate::fixtures::{self, *};

fn as_json(dump: &Dump) -> Value {
    serde_json::from_str(&written(dump, Format::ProxmarkJson)).unwrap()
}

#[test]
fn a_classic_is_written_as_each_tool_lays_it_out() {
    let dump = classic(20);
    assert_eq!(dump.encode(Format::Raw).unwrap().bytes, classic_raw(20));
    assert_eq!(written(&dump, Format::Eml), mini_eml());
    assert_eq!(written(&dump, Format::Mct), mini_mct());
    assert_eq!(written(&dump, Format::Flipper), mini_nfc());

    let file = as_json(&dump);
    assert_eq!(file["FileType"], "mfcard");
    assert_eq!(file["Card"], json!({"UID": "A6A116CB", "ATQA": "0400", "SAK": "09"}));
    assert_eq!(file["blocks"], serde_json::from_str::<Value>(&mini_json()).unwrap()["blocks"]);
    assert_eq!(
        file["SectorKeys"]["1"],
        json!({"KeyA": "A0A1A2A3A4A5", "KeyB": "B0B1B2B3B4B5", "AccessConditions": "08778F00"})
    );
}

#[test]
fn every_format_keeps_a_whole_classic_without_a_warning() {
    for count in [20, 64, 256] {
        for &format in Format::ALL {
            let encoded = classic(count).encode(format).unwrap();
            assert_eq!(encoded.warnings, [], "{format}");
            assert_eq!(memory(&parse(encoded.bytes, format).dump), classic_raw(count), "{format}");
        }
    }
}

#[test]
fn a_tag_is_written_as_each_tool_lays_it_out() {
    assert_eq!(written(&tag(), Format::Flipper), TAG_NFC);
    let mut expected: Value = serde_json::from_str(&fixtures::json("15693 v4", TAG_CARD, TAG_BLOCKS)).unwrap();
    expected["Created"] = "reader-proto".into();
    assert_eq!(as_json(&tag()), expected);
    assert_eq!(tag().encode(Format::Raw).unwrap().bytes, bytes(&TAG_BLOCKS.concat()));

    let large = as_json(&Dump::iso15693(256, 8).unwrap());
    assert_eq!((&large["FileType"], &large["Card"]["pagescount"]), (&json!("15693 v5"), &json!("0001")));
}

#[test]
fn an_ntag_is_written_as_each_tool_lays_it_out() {
    let dump = parse(ntag_nfc(), Format::Flipper).dump;
    assert_eq!(written(&dump, Format::Flipper), ntag_nfc());
    assert_eq!(dump.encode(Format::Raw).unwrap().bytes, bytes(&ntag_pages().concat()));
    let file = as_json(&dump);
    assert_eq!(
        [&file["FileType"], &file["Card"]["Version"], &file["blocks"]["3"]],
        ["mfu", "0004040201000F03", "E1101200"]
    );
}

#[test]
fn mct_holds_only_classic_cards() {
    let error = tag().encode(Format::Mct).unwrap_err();
    assert_eq!(error.to_string(), "the mct format cannot hold iso15693 cards; use nfc or json");
}
