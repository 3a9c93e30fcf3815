//! The states of ISO 14443 cards.

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;

use crate::bench::*;

#[test]
fn naive_polling_sees_a_card_every_second_time() {
    play(&reader::<Rd220>(&["classic-1k"]), "0A 10 -> 01 0400\n 0A 10 -> E0\n 0A 11 -> 01 0400\n 0A 11 -> E0");
}

#[test]
fn a_card_woken_from_halt_falls_back_to_halt() {
    play(
        &reader::<Dl990>(&["classic-1k:A6A116CB"]),
        "25 26 00 -> 00 00 A6A116CB
         25 26 00 -> 00 00 A6A116CB  # one step works twice in a row
         25 26 01 -> 00 00 A6A116CB
         25 26 00 -> 01 83
         25 52 00 -> 00 00 A6A116CB
         03 26    -> 01 83
         03 26    -> 01 83
         03 52    -> 00 0400",
    );
}

#[test]
fn cascade_levels() {
    play(
        &reader::<Rd220>(&["classic-4k:04112233445566"]),
        "0A 10             -> 01 4200
         0A C1 00 9320     -> 01 88041122 BF
         0A 13 01 88041122 -> 01 04
         0A 12 02 00       -> 01 33445566
         0A 13 02 33445566 -> 01 18
         0A C1 00 5000 57CD -> E0  # HLTA with its CRC
         0A B0 00 00       -> E0 01
         0A B0 01 00       -> 01 02 18 04112233445566",
    );
    play(&reader::<Rd220>(&["desfire:04112233445566779899"]), "0A B0 00 00 -> 01 03 20 04112233445566779899");
    play(
        &reader::<Dl990>(&["ntag213:04112233445566"]),
        "03 26                     -> 00 4400
         04                        -> 00 00 88041122
         28 01 07 9370 88041122 BF -> 00 04
         28 01 07 9570 33445566 44 -> 00 00
         25 52 00                  -> 00 00 04112233445566",
    );
}

#[test]
fn the_first_bit_that_differs_picks_the_card() {
    play(
        &reader::<Rd220>(&["classic-1k:01000000", "classic-4k:02000000"]),
        "0A 10       -> E2
         0A 12 00 01 -> 01 01000000
         0A B0 00 00 -> 01 01 18 02000000
         0A B0 00 01 -> 01 01 08 01000000
         0A 14       -> 01
         0A B0 00 01 -> 01 01 18 02000000",
    );
}

#[test]
fn after_rats_a_card_ignores_requests() {
    play(
        &reader::<Rd220>(&["desfire:04112233445566"]),
        "0A B0 00 00 -> 01 02 20 04112233445566
         0A 15 80    -> 01 06 75 77 81 02 80
         0A 16 00 11 00 -> 01 D0
         0A 11       -> E0
         0A 11       -> E0
         0A C0 00 C2 -> 01 C2
         0A 10       -> E0
         0A 11       -> 01 4403",
    );
}

#[test]
fn type_b_states() {
    let atqb = "41300A10 41F5A344 007185";
    play(
        &reader::<Rd220>(&["iso14443b:41300A10"]),
        &format!(
            "0B 12 41300A10 00080100 -> E0  # it has not answered a request
             0B 10 20 00             -> E0  # another family
             0B C1 04 050000 71FE    -> E0
             0B C1 04 050000 71FF    -> 01 50 {atqb}
             0B 13 41300A10          -> 01
             0B 10 00 00             -> E0
             0B 11 00 04             -> 01 {atqb}
             0B 12 41300A11 00080100 -> E0
             0B 12 41300A10 00080103 -> 01 03
             0B 12 41300A10 00080103 -> E0"
        ),
    );
}

#[test]
fn type_b_cards_part_in_slots() {
    let sim = reader::<Rd220>(&["iso14443b:01010101", "iso14443b:02020202"]);
    play(&sim, "0B 10 00 00 -> E4");
    let first = (0..8).map(|_| ask(&sim, "0B 10 00 04")).find(|reply| reply[0] == 0x01).unwrap();
    play(&sim, &format!("0B 13 {} -> 01", text(&first[1..5])));
    assert_eq!(ask(&sim, "0B 10 00 00")[1] + first[1], 3);
}
