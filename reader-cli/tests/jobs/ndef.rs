//! `ndef`, `apdu`, and the records that `inspect` shows.

use std::fs;

use reader_proto::sim::{Fate, Model};
use serde_json::json;

use crate::desk::*;

on_both_readers!(
    records_are_written_in_the_order_of_their_options,
    a_blank_card_is_formatted_with_consent,
    what_cannot_be_written_changes_nothing,
    a_malformed_record_is_printed_and_reported,
    apdus_share_one_activation,
    an_apdu_that_may_have_run_is_no_plain_failure,
);

const SELECT_APPLICATION: &str = "00A4040007D276000085010100";

fn records_are_written_in_the_order_of_their_options<R: Model>() {
    for name in [NTAG, "type4"] {
        let desk = Desk::<R>::new([card(name, &[])]);
        assert_eq!(desk.run("ndef read").exits(0).stdout, "");
        fs::write(desk.folder.path("data"), [1, 2]).unwrap();
        desk.run("ndef write --text a --mime a/b data --uri tel:1 --text b --language de --external e.com:t data")
            .exits(0);
        assert_eq!(
            desk.run("ndef read").exits(0).json(),
            [
                json!({ "tnf": 1, "type": "T", "payload": "02656E61", "text": "a", "language": "en" }),
                json!({ "tnf": 2, "type": "a/b", "payload": "0102" }),
                json!({ "tnf": 1, "type": "U", "payload": "0531", "uri": "tel:1" }),
                json!({ "tnf": 1, "type": "T", "payload": "02646562", "text": "b", "language": "de" }),
                json!({ "tnf": 4, "type": "e.com:t", "payload": "0102" }),
            ]
        );
        desk.run("ndef erase").exits(0);
        assert_eq!(desk.run("ndef read").exits(0).stdout, "");
    }
}

fn a_blank_card_is_formatted_with_consent<R: Model>() {
    for (name, needs_consent) in [(CLASSIC, true), ("ultralight", true), (TAG, false)] {
        let desk = Desk::<R>::new([card(name, &[])]);
        desk.run("ndef read").exits(1).says("not formatted");
        if needs_consent {
            desk.run("ndef format").exits(2).says("--yes");
            assert_eq!(desk.sim.cards()[0].dump(), card(name, &[]).dump());
        }
        desk.run(if needs_consent { "ndef format --yes" } else { "ndef format" }).exits(0);
        desk.run("ndef write --uri tel:1").exits(0);

        desk.folder.save("tag.json", &desk.sim.cards()[0]);
        let records = json!([{ "tnf": 1, "type": "U", "payload": "0531", "uri": "tel:1" }]);
        assert_eq!(desk.folder.run("inspect tag.json --json").exits(0).line()["ndef"], records);
    }
}

fn what_cannot_be_written_changes_nothing<R: Model>() {
    let desk = Desk::<R>::new([card(NTAG, &[(4, "0300FE00")])]);
    fs::write(desk.folder.path("large"), [0; 200]).unwrap();
    desk.run("ndef write --mime a/b large").exits(2).says("206 bytes").says("holds 142");
    desk.run("ndef write --mime a/b missing").exits(2).says("missing");
    desk.run("ndef write --text a --language e_n").exits(2).says("language");
    desk.run("ndef write --uri tel:1 --language en").exits(2).says("--text");
    desk.run("ndef write").exits(2).says("--uri");
    assert_eq!(desk.stored(4), "0300FE00");
}

fn a_malformed_record_is_printed_and_reported<R: Model>() {
    // A URI that would clear the screen, and a text whose language runs past its end.
    let tag = card(NTAG, &[(4, "030E9101"), (5, "0555001B"), (6, "5B324A51"), (7, "01015405")]);
    let desk = Desk::<R>::new([tag.clone()]);
    let lines = desk.run("ndef read").exits(1).says("offset 9").json();
    assert_eq!(lines[0]["uri"], "\u{1B}[2J");
    assert_eq!(lines[1], json!({ "tnf": 1, "type": "T", "payload": "05" }));

    desk.folder.save("tag.json", &tag);
    let text = desk.folder.run(&format!("ndef read --port sim --reader {} --card tag.json", R::NAME)).exits(1).stdout;
    assert_eq!(text, "uri  \\u{1b}[2J\nT    05\n");
}

fn apdus_share_one_activation<R: Model>() {
    for name in ["type4", "type4b"] {
        let desk = Desk::<R>::new([card(name, &[])]);
        let data = "5A".repeat(200);
        let words = format!("apdu {SELECT_APPLICATION} 00A4000C02E104 00D60002C8{data} 00EE0000 00B00002C8");
        let done = json!({ "data": "", "status": "9000" });
        let unknown = json!({ "data": "", "status": "6D00" });
        let read = json!({ "data": data, "status": "9000" });
        assert_eq!(desk.run(&words).exits(0).json(), [done.clone(), done.clone(), done, unknown, read]);
        assert_eq!(desk.run("apdu 00B0000002").exits(0).line()["status"], "6986");
        desk.run(&format!("apdu {SELECT_APPLICATION} 00 A4")).exits(2).says("four bytes");
        assert_eq!(desk.sim.cards()[0].apdus_executed(), 6);
    }
    Desk::<R>::new([card(CLASSIC, &[])]).run("apdu 00EE0000").exits(2).says("unsupported");
}

fn an_apdu_that_may_have_run_is_no_plain_failure<R: Model>() {
    let desk = Desk::<R>::new([card("type4", &[])]);
    desk.sim.before_request(|sim, _| {
        if let Some(card) = sim.cards().first().filter(|card| card.apdus_executed() == 1) {
            sim.remove(card.id());
        }
        Fate::Answer
    });
    let lines = desk.run(&format!("apdu {SELECT_APPLICATION} 00EE0000")).exits(4).says("APDU 2").json();
    assert_eq!(lines[0]["status"], "9000");
}
