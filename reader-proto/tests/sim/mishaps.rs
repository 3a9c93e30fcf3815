//! Cards that leave and return, torn writes and lost replies.

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::Tear;

use crate::bench::*;

const UID: [u8; 4] = [0x16, 0x0F, 0xF4, 0x7F];
const HUNDRED: &str = "64000000 9BFFFFFF 64000000 05FA05FA";
const NINETY_NINE: &str = "63000000 9CFFFFFF 63000000 05FA05FA";

#[test]
fn a_card_that_is_put_back_has_its_memory() {
    let sim = reader::<Dl990>(&["classic-1k"]);
    play(&sim, &format!("21 01 01 04 {FACTORY} {DATA} -> 00 160FF47F"));
    assert!(!sim.put_back(UID), "it has not left");
    sim.remove(UID).unwrap();
    play(&sim, &format!("20 01 01 04 {FACTORY} -> 01 83"));
    assert!(sim.put_back(UID));
    play(&sim, &format!("20 01 01 04 {FACTORY} -> 00 160FF47F {DATA}"));
}

#[test]
fn a_torn_write_leaves_a_mix_and_no_card() {
    let sim = reader::<Dl990>(&["classic-1k"]);
    sim.tear_write(Tear::after_bytes(6));
    play(&sim, &format!("20 01 01 04 {FACTORY} -> 00 160FF47F {ZEROS}"));
    assert_eq!(ask(&sim, &format!("21 01 01 04 {FACTORY} {DATA}"))[0], 0x01, "a failure");
    assert!(sim.cards().is_empty());

    assert!(sim.put_back(UID));
    assert_eq!(sim.cards()[0].block(4).unwrap(), hex("000102030405 00000000000000000000"));
    play(&sim, &format!("21 01 01 04 {FACTORY} {DATA} -> 00 160FF47F"));
}

#[test]
fn a_tear_can_strike_the_second_write_of_a_request() {
    let sim = reader::<Dl990>(&["classic-1k"]);
    play(&sim, &format!("22 01 01 {FACTORY} 64000000 -> 00 160FF47F"));
    sim.tear_write(Tear::after_bytes(0).after_writes(1));
    assert_eq!(ask(&sim, &format!("23 01 01 {FACTORY} 01000000"))[0], 0x01, "a failure");

    assert!(sim.put_back(UID));
    let card = sim.card(UID).unwrap();
    assert_eq!(card.block(6).unwrap(), hex(NINETY_NINE), "the backup is written first");
    assert_eq!(card.block(5).unwrap(), hex(HUNDRED));
}

#[test]
fn only_the_reply_to_the_next_change_is_lost() {
    let sim = reader::<Dl990>(&["classic-1k"]);
    play(&sim, &format!("22 01 01 {FACTORY} 64000000 -> 00 160FF47F"));
    sim.lose_reply();
    play(&sim, "89 05 01 -> 00 80  # a beep changes no card\n 25 52 01 -> 00 00 160FF47F  # nor does a halt");

    let debit = format!("23 01 01 {FACTORY} 01000000");
    assert_eq!(sim.exchange(&Dl990::frame(&hex(&debit))), hex(""));
    play(&sim, &format!("{debit} -> 00 160FF47F 62000000"));
}

#[test]
fn a_new_afi_is_a_change_too() {
    let sim = reader::<Rd220>(&["iso15693"]);
    sim.lose_reply();
    assert_eq!(sim.exchange(&Rd220::frame(&hex("0D 1A 00 07"))), hex(""));
    play(&sim, "0D 1A 00 08 -> 01");
}
