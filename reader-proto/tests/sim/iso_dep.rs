//! A card's side of ISO 14443-4, and the Type 4 tag. The blocks are worked out from the standard's rules.

use reader_proto::rd220::Rd220;
use reader_proto::sim::{Simulator, VirtualCard};

use crate::bench::*;

const SELECT_APPLICATION: &str = "00A4040007 D2760000850101 00";
const SELECT_NDEF_FILE: &str = "00A4000C02 E104";

/// A tag after RATS, from a reader that takes frames of 16 bytes.
fn activated() -> Simulator<Rd220> {
    let sim = reader(&["type4:04112233445566"]);
    play(&sim, "0A B0 00 00 -> 01 02 20 04112233445566\n 0A 15 00 -> 01 05 75 80 70 02");
    sim
}

fn executed(sim: &Simulator<Rd220>) -> usize {
    sim.cards()[0].apdus_executed()
}

#[test]
fn commands_and_responses_are_chained() {
    let sim = activated();
    play(
        &sim,
        "0A C0 00 12 00A4040007     -> 01 A2
         0A C0 00 13 D2760000850101 -> 01 A3
         0A C0 00 02 00             -> 01 02 9000
         0A C0 00 03 00A4000C02E103 -> 01 03 9000
         0A C0 00 02 00B000000F     -> 01 12 000F 20 00FF 00FF 0406 E104 0800
         0A C0 00 A2                -> 01 12 000F 20 00FF 00FF 0406 E104 0800  # its own number: the same again
         0A C0 00 A3                -> 01 03 00 00 9000
         0A C0 00 A2                -> E0                                      # no chain to go on with",
    );
    assert_eq!(executed(&sim), 3);
}

#[test]
fn a_nak_tells_who_missed_what() {
    let sim = activated();
    play(
        &sim,
        &format!(
            "0A C0 00 B2                      -> 01 A3  # the card had no block 0
             0A C0 00 02 {SELECT_APPLICATION} -> 01 02 9000
             0A C0 00 B2                      -> 01 02 9000
             0A C0 00 B3                      -> 01 A2"
        ),
    );
    assert_eq!(executed(&sim), 1);
    play(&sim, &format!("0A C0 00 02 {SELECT_APPLICATION} -> 01 03 9000"));
    assert_eq!(executed(&sim), 2, "a repeated I-block is a new command");
}

#[test]
fn a_write_asks_for_time() {
    let sim = activated();
    play(
        &sim,
        &format!(
            "0A C0 00 02 {SELECT_APPLICATION} -> 01 02 9000
             0A C0 00 03 {SELECT_NDEF_FILE}   -> 01 03 9000
             0A C0 00 02 00D6000202 BEEF      -> 01 F2 03
             0A C0 00 B2                      -> 01 F2 03
             0A C0 00 F2 01                   -> E0
             0A C0 00 F2 03                   -> 01 02 9000
             0A C0 00 03 00D607FF02 BEEF      -> 01 F2 03
             0A C0 00 F2 03                   -> 01 03 6B00"
        ),
    );
    assert_eq!(sim.cards()[0].file(0xE104).unwrap()[..5], [0, 0, 0xBE, 0xEF, 0]);
}

#[test]
fn a_frame_longer_than_the_card_takes_is_ignored() {
    let sim = activated();
    play(&sim, &format!("0A C0 00 12 {} -> E0\n 0A C0 00 12 {} -> 01 A2", "00".repeat(62), "00".repeat(61)));
}

#[test]
fn the_type_b_tag_forgets_its_selection_when_deselected() {
    let activate = "0B 11 00 00 -> 01 41300A10 41F5A344 005171\n 0B 12 41300A10 00050100 -> 01 00";
    play(
        &reader::<Rd220>(&["type4b"]),
        &format!(
            "{activate}
             0B C0 00 02 {SELECT_APPLICATION} -> 01 02 9000
             0B C0 00 C2                      -> 01 C2
             {activate}
             0B C0 00 0A00 {SELECT_NDEF_FILE} -> 01 0A00 6A82"
        ),
    );
}

#[test]
fn type_4_tags_keep_their_name_and_take_free_uids() {
    let sim = reader::<Rd220>(&["type4", "TYPE4"]);
    let names: Vec<_> = sim.cards().iter().map(VirtualCard::to_string).collect();
    assert_eq!(names, ["type4:04A1B2C3D4E5F6", "type4:04A1B2C3D4E5F7"]);
}
