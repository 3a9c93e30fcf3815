use std::fs;

use reader_proto::card::Dump;
use reader_proto::sim::{Fate, Model, Simulator};
use serde_json::json;

use crate::desk::*;

on_both_readers!(
    a_dump_restores_to_another_card,
    a_2k_restores_from_a_flipper_file,
    sectors_without_block_0_fit_any_classic_that_has_them,
    dump_refuses_a_bad_target_before_it_reads,
    a_partial_dump_is_kept,
    trailers_need_two_flags,
    restore_refuses_a_cut_file_or_another_kind,
    restore_says_what_it_wrote_before_the_card_left,
);

fn a_dump_restores_to_another_card<R: Model>() {
    for (name, other, data) in [
        (CLASSIC, "classic-1k:04010203040506", DATA),
        (NTAG, "ntag213:04010203040506", "01020304"),
        (TAG, "iso15693:E007000000000001", "01020304"),
    ] {
        for file in ["card.bin", "card.eml", "card.json", "card.nfc"] {
            let desk = Desk::<R>::new([card(name, &[(5, data)])]);
            assert_eq!(desk.run(&format!("dump {file}")).exits(0).line()["complete"], true);
            desk.sim.remove(card(name, &[]).id());
            desk.sim.insert(card(other, &[]));
            let plan = desk.run(&format!("restore {file} --dry-run")).exits(0).line();
            assert_eq!((&plan["plan"][0]["data"], &plan["written"]), (&json!(data), &json!([])));
            assert_ne!(desk.stored(5), data);
            assert_eq!(desk.run(&format!("restore {file}")).exits(0).line()["written"], json!([5]));
            assert_eq!(desk.stored(5), data);
        }
    }
}

fn a_2k_restores_from_a_flipper_file<R: Model>() {
    let desk = Desk::<R>::new([card("classic-2k", &[(126, DATA)])]);
    desk.run("dump card.nfc").exits(0);
    assert!(fs::read_to_string(desk.folder.path("card.nfc")).unwrap().contains("Mifare Classic type: 4K\n"));
    desk.run(&format!("write --block 126 {HUNDRED}")).exits(0);
    assert_eq!(desk.run("restore card.nfc").exits(0).line()["written"], json!([126]));
    assert_eq!(desk.stored(126), DATA);
}

fn sectors_without_block_0_fit_any_classic_that_has_them<R: Model>() {
    for (name, sector, exit) in [("classic-mini", 1, 0), ("classic-4k", 1, 0), ("classic-mini", 5, 2)] {
        let desk = Desk::<R>::new([card(name, &[])]);
        let text = format!("+Sector: {sector}\n{DATA}\n{DATA}\n{DATA}\n{FACTORY}");
        fs::write(desk.folder.path("part.mct"), text).unwrap();
        desk.run("restore part.mct").exits(exit);
        assert_eq!(desk.stored(4) == DATA, exit == 0);
    }
}

fn dump_refuses_a_bad_target_before_it_reads<R: Model>() {
    let desk = Desk::<R>::new([card(NTAG, &[])]);
    fs::write(desk.folder.path("old.bin"), "precious").unwrap();
    assert!(desk.run("dump old.bin").exits(2).stderr.contains("use --force"));
    desk.run("dump card.txt").exits(2);
    desk.run("dump nowhere/card.bin").exits(2);
    assert_eq!(desk.sim.request_count(), 0);
    desk.run("dump card.mct").exits(2);
    assert_eq!(fs::read(desk.folder.path("old.bin")).unwrap(), b"precious");
    desk.run("dump old.bin --force").exits(0);
    desk.run("dump card.txt --format raw").exits(0);
    assert_eq!(fs::read(desk.folder.path("old.bin")).unwrap().len(), 180);
}

fn a_partial_dump_is_kept<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[(1, DATA), (7, B_WRITES), (11, B_WRITES)])]);
    let run = desk.run("dump card.nfc").exits(1);
    assert!(run.stderr.contains("sectors 1-2: none of the keys fits"), "{run:?}");
    assert_eq!(run.line()["missing"][0]["sectors"], json!([1, 2]));
    assert_eq!(Dump::load(desk.folder.path("card.nfc")).unwrap().dump.unknown_bytes(), 128);
    assert!(desk.run("dump card.bin").exits(1).stderr.contains("zeros"));

    desk.run("dump none.nfc --key 010203040506").exits(1);
    assert!(!desk.folder.path("none.nfc").exists());
    desk.run("dump whole.nfc --key FFFFFFFFFFFF --key A0A1A2A3A4A5 --key B0B1B2B3B4B5").exits(0);
}

fn trailers_need_two_flags<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[])]);
    desk.folder.save("card.eml", &card(CLASSIC, &[(4, DATA), (7, B_WRITES)]));
    desk.folder.save("bad.eml", &card(CLASSIC, &[(4, DATA), (63, "FFFFFFFFFFFFFF078169FFFFFFFFFFFF")]));
    desk.run("restore card.eml --trailers").exits(2);
    desk.run("restore bad.eml --trailers --yes").exits(2);
    assert_eq!(desk.run("restore card.eml --trailers --dry-run").exits(0).line()["plan"][1]["block"], 7);
    assert_ne!(desk.stored(4), DATA);
    assert_eq!(
        desk.run("restore card.eml --yes").exits(0).line()["skipped"],
        json!([{ "reason": "trailer", "blocks": [7] }])
    );
    assert_eq!([desk.stored(4), desk.stored(7)], [DATA, FACTORY]);
    desk.run("restore card.eml --trailers --yes").exits(0);
    assert_eq!(desk.stored(7), B_WRITES);
    assert!(desk.run("restore card.eml --trailers").exits(2).stderr.contains("no trailer would change"));
}

fn restore_refuses_a_cut_file_or_another_kind<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[])]);
    desk.run("restore missing.bin").exits(2);
    desk.folder.save("whole.bin", &card(CLASSIC, &[(4, DATA)]));
    fs::write(desk.folder.path("cut.bin"), &fs::read(desk.folder.path("whole.bin")).unwrap()[..1000]).unwrap();
    assert!(desk.run("restore cut.bin").exits(1).stderr.contains("1000"));
    desk.folder.save("large.bin", &card("classic-4k", &[(4, DATA)]));
    let run = desk.run("restore large.bin").exits(2);
    assert!(run.stderr.contains("256 blocks") && run.stderr.contains("64 blocks"), "{run:?}");
    assert_ne!(desk.stored(4), DATA);
}

fn restore_says_what_it_wrote_before_the_card_left<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[])]);
    desk.folder.save("card.bin", &card(CLASSIC, &[(4, DATA), (5, DATA), (8, DATA)]));
    desk.sim.before_request(|sim: &Simulator<R>, _| {
        for card in sim.cards().iter().filter(|card| card.block(5) != Some(&[0; 16])) {
            sim.remove(card.id());
        }
        Fate::Answer
    });
    let run = desk.run("restore card.bin").exits(1);
    assert_eq!((&run.line()["error"], &run.line()["written"]), (&json!("card_gone"), &json!([4, 5])));
    assert!(run.stderr.contains("blocks 4-5 were written"), "{run:?}");
}
