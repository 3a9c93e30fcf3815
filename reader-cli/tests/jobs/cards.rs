use reader_proto::sim::{Fate, Model, Simulator};
use serde_json::json;

use crate::desk::*;

on_both_readers!(
    scan_lists_every_card,
    read_and_write_take_any_card,
    keys_come_from_flags_and_files,
    write_refuses_what_is_unsafe,
    write_does_not_guess_among_cards,
    write_says_when_a_dead_line_changed_nothing,
    value_keeps_a_purse,
    a_debit_of_unknown_fate_exits_with_4,
);

#[test]
fn scan_needs_no_set_up() {
    assert_eq!(Folder::new().run("scan --port sim").exits(0).stdout, "160FF47F  classic-1k  iso14443a\n");
    let run = Folder::new().run("scan --port sim --technology felica").exits(2);
    assert!(run.stderr.contains("felica is unsupported"), "{run:?}");
}

fn scan_lists_every_card<R: Model>() {
    let desk = Desk::<R>::new([card(TAG, &[]), card(CLASSIC, &[]), card(NTAG, &[])]);
    let expected = [
        json!({ "technology": "iso14443a", "uid": "04A1B2C3D4E5F6", "kind": "ntag213" }),
        json!({ "technology": "iso14443a", "uid": "A6A116CB", "kind": "classic-1k" }),
        json!({ "technology": "iso15693", "uid": "E00401000C22E120", "kind": "iso15693" }),
    ];
    (0..2).for_each(|_| assert_eq!(desk.run("scan").exits(0).json(), expected));
    assert_eq!(Desk::<R>::new([]).run("scan").exits(1).line()["error"], "no_card");
}

fn read_and_write_take_any_card<R: Model>() {
    for (name, typed, data) in
        [(CLASSIC, DATA, DATA), (NTAG, "de ad be ef", "DEADBEEF"), (TAG, "01:02:03:04", "01020304")]
    {
        let desk = Desk::<R>::new([card(name, &[])]);
        let written = desk.run(&format!("write --block 0x05 {typed}")).exits(0).line();
        assert_eq!((&written["block"], &written["data"], desk.stored(5)), (&json!(5), &json!(data), data.into()));
        let lines = desk.run("read --block 4 --count 3").exits(0).json();
        assert_eq!((lines.len(), &lines[1]), (3, &written));
        desk.run("read --block 255").exits(2);
        desk.run("read --block 255 --count 2").exits(2);
        desk.run("write --block 5 00").exits(2);
    }
}

fn keys_come_from_flags_and_files<R: Model>() {
    let locked = card(CLASSIC, &[(4, DATA), (7, B_WRITES)]);
    let desk = Desk::<R>::new([locked.clone()]);
    desk.folder.save("card.mct", &locked);
    std::fs::write(desk.folder.path("site.dic"), "# doors\r\n010203040506\r\nb0b1b2b3b4b5\r\n").unwrap();
    assert_eq!(desk.run("read --block 4").exits(1).line()["error"], "wrong_key");
    for keys in ["--key 010203040506 --key a0a1a2a3a4a5", "--keys site.dic --key-type b", "--keys card.mct"] {
        assert_eq!(desk.run(&format!("read --block 4 {keys}")).exits(0).line()["data"], DATA);
    }
    desk.run("read --block 4 --keys site.dic --key-type a").exits(1);
    desk.run("read --block 4 --key a0a1").exits(2);
    // What could be read is still printed.
    assert_eq!(desk.run("read --block 2 --count 4").exits(1).json().len(), 3);
}

fn write_refuses_what_is_unsafe<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[])]);
    desk.run(&format!("write --block 0 {DATA} --yes")).exits(2);
    desk.run("write --block 7 FFFFFFFFFFFF FF078169 FFFFFFFFFFFF --yes").exits(2);
    desk.run("write --block 7 000000000000 FF078069 FFFFFFFFFFFF --yes").exits(2);
    desk.run(&format!("write --block 7 {B_WRITES}")).exits(2);
    assert_eq!(desk.stored(7), FACTORY);
    desk.run(&format!("write --block 7 {B_WRITES} --yes")).exits(0);
    assert_eq!(desk.stored(7), B_WRITES);
    desk.run("write --block 11 000000000000 FF078069 FFFFFFFFFFFF --yes --zero-keys").exits(0);

    let desk = Desk::<R>::new([card(NTAG, &[])]);
    desk.run("write --block 2 0000FFFF").exits(2);
    assert!(desk.stored(2).ends_with("0000"));
}

fn write_does_not_guess_among_cards<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[]), card("classic-1k:10203040", &[])]);
    for job in [&format!("write --block 4 {DATA}"), "value init --sector 1 5"] {
        assert_eq!(desk.run(job).exits(2).line()["error"], "several_cards");
    }
    desk.run(&format!("write --block 4 {DATA} --uid 01020304")).exits(1);
    desk.run(&format!("write --block 4 {DATA} --uid a6:a1:16:cb")).exits(0);
    assert_eq!((desk.stored(4), desk.sim.cards()[1].block(4)), (DATA.into(), Some(&[0; 16][..])));
}

fn write_says_when_a_dead_line_changed_nothing<R: Model>() {
    let desk = Desk::<R>::new([card(TAG, &[])]);
    desk.sim.before_request(|sim: &Simulator<R>, request| {
        if request.name().contains("system_information") {
            sim.unplug();
        }
        Fate::Answer
    });
    assert!(desk.run("write --block 4 01020304").exits(3).stderr.contains("nothing was written"));
    assert_eq!(desk.stored(4), "00000000");
}

fn value_keeps_a_purse<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[])]);
    assert_eq!(desk.run("value get --sector 1").exits(1).line()["error"], "no_purse");
    for (job, value) in [("init -20", -20), ("credit 0xAA", 150), ("debit 50", 100), ("get", 100)] {
        assert_eq!(desk.run(&format!("value {job} --sector 1")).exits(0).line()["value"], value);
    }
    for job in ["debit -1", "debit 2147483648", "credit 2147483647", "debit", "get 1"] {
        desk.run(&format!("value {job} --sector 1")).exits(2);
    }
    assert_eq!([desk.stored(5), desk.stored(6)], [HUNDRED, HUNDRED]);
}

fn a_debit_of_unknown_fate_exits_with_4<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[(5, HUNDRED)])]);
    desk.sim.before_request(|sim: &Simulator<R>, request| {
        if request.name().contains("decrement") {
            sim.remove(card(CLASSIC, &[]).id());
        }
        Fate::Answer
    });
    let run = desk.run("value debit --sector 1 30");
    // Only the RD220 says that the card had left before the operation.
    if R::NAME == "dl990" {
        assert_eq!(run.exits(4).line()["doubt"]["balance_before"], 100);
    } else {
        assert!(run.exits(1).stderr.contains("the balance was not changed"));
    }
}

#[test]
fn simulated_cards_without_a_uid_get_different_ones() {
    let scan = |cards| crate::common::run(&format!("--port sim --json scan {cards}"));
    assert_eq!(scan("--card ntag213 --card ntag215 --card ntag215").exits(0).json().len(), 3);
    scan("--card classic-1k --card classic-4k:160FF47F").exits(2).says("two cards have the UID");
}
