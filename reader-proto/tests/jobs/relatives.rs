//! An RD220 that answers as the chip maker's library does.

use reader_proto::card::CardReader;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Quirk, Simulator};

fn scan(quirk: Quirk, cards: &[&str]) -> Vec<String> {
    let mut sim = Simulator::<Rd220>::new().with_quirk(quirk);
    for card in cards {
        sim = sim.with_card(card.parse().unwrap());
    }
    let mut found: Vec<_> = sim.client().scan().unwrap().iter().map(|card| card.uid().to_string()).collect();
    found.sort();
    found
}

#[test]
fn a_byte_after_a_type_b_halt_does_not_fail_a_scan() {
    let found = scan(Quirk::HaltAnswerKept, &["iso14443b:11223344", "iso14443b:41300A10"]);
    assert_eq!(found, ["11223344", "41300A10"]);
}

#[test]
fn a_felica_record_with_its_header_gives_the_cards_id() {
    assert_eq!(scan(Quirk::FelicaHeaderKept, &["felica:012E3D4C5B6A7988"]), ["012E3D4C5B6A7988"]);
}
