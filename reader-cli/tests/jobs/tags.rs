//! Passwords, the AFI, several blocks at a time, and cards that pass for smaller ones.

use reader_proto::common::Uid;
use reader_proto::sim::{Model, VirtualCard};
use serde_json::json;

use crate::desk::*;

on_both_readers!(
    protects_and_unprotects,
    writes_several_blocks,
    reads_and_writes_the_afi,
    dumps_and_restores_a_plus_2k,
    a_large_tag_is_partial,
);

fn protects_and_unprotects<R: Model>() {
    // The tag beside it has no use for a password, so it is passed over.
    let desk = Desk::<R>::new([card(NTAG, &[]), card(TAG, &[])]);
    let line = desk.run("protect --new-password 1234ABCD --from-page 6 --reads").exits(0).line();
    assert_eq!(line, json!({ "uid": "04A1B2C3D4E5F6", "protected": true, "from_page": 6, "reads": true }));
    assert_eq!([0x29, 0x2A, 0x2B].map(|page| desk.stored(page)), ["04000006", "80000000", "1234ABCD"]);

    let refusal = desk.run("read --block 6").exits(1).line();
    assert_eq!(refusal["hint"], "the tag is protected: give its password with --password");
    assert_eq!(desk.run("read --block 6 --password 00000000").exits(1).line()["error"], "wrong_password");
    desk.run("read --block 6 --password 1234").exits(2);
    assert_eq!(desk.run("dump part.nfc").exits(1).says("--password").line()["complete"], false);
    assert_eq!(desk.run("dump whole.nfc --password 1234ABCD").exits(0).line()["complete"], true);
    desk.run("--password 1234ABCD write --block 6 DEADBEEF --uid 04A1B2C3D4E5F6").exits(0);
    desk.run("restore whole.nfc --password 1234ABCD --uid 04A1B2C3D4E5F6").exits(0);
    assert_eq!(desk.stored(6), "00000000");

    desk.run("unprotect").exits(1);
    desk.run("unprotect --password 1234ABCD").exits(0);
    assert_eq!([0x29, 0x2A, 0x2B].map(|page| desk.stored(page)), ["040000FF", "00000000", "FFFFFFFF"]);
}

fn writes_several_blocks<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[])]);
    let words = format!("write --block 6 {DATA} {B_WRITES} {DATA}");
    desk.run(&words).exits(2);
    assert_eq!(desk.stored(6), "0".repeat(32));
    let lines = desk.run(&format!("{words} --yes")).exits(0).json();
    assert_eq!(Vec::from_iter(lines.iter().map(|line| line["block"].clone())), [6, 7, 8]);
    assert_eq!([6, 7, 8].map(|block| desk.stored(block)), [DATA, B_WRITES, DATA]);
}

fn reads_and_writes_the_afi<R: Model>() {
    let desk = Desk::<R>::new([card(TAG, &[]), card(CLASSIC, &[])]);
    let line = json!({ "afi": 0xC2, "uid": "E00401000C22E120" });
    assert_eq!(desk.run("afi 0xC2").exits(0).line(), line);
    assert_eq!(desk.sim.cards()[0].dump().unwrap().details.afi, Some(0xC2));
    assert_eq!(desk.run("afi").exits(0).line(), line);
    assert_eq!(desk.run("afi --uid A6A116CB").exits(2).line()["error"], "unsupported");
}

fn dumps_and_restores_a_plus_2k<R: Model>() {
    let desk = Desk::<R>::new([VirtualCard::plus_2k(Uid::new(&[0xA6, 0xA1, 0x16, 0xCB]).unwrap())]);
    for file in ["plus.bin", "plus.nfc"] {
        let line = desk.run(&format!("dump {file}")).exits(0).line();
        assert_eq!((&line["kind"], &line["blocks"]), (&json!("classic-2k"), &json!(128)));
        desk.run(&format!("write --block 126 {DATA}")).exits(2);
        desk.run(&format!("write --block 126 {DATA} --kind classic-2k")).exits(0);
        assert_eq!(desk.run(&format!("restore {file}")).exits(0).line()["written"], json!([126]));
    }
    desk.run("read --block 4 --kind ntag213").exits(2);
}

fn a_large_tag_is_partial<R: Model>() {
    let desk = Desk::<R>::new([card("iso15693:E002260001020304", &[])]);
    let line = desk.run("dump tag.json").exits(1).says("blocks from 256 on").line();
    assert_eq!((&line["complete"], &line["missing"][0]["reason"]), (&json!(false), &json!("too_large")));
}
