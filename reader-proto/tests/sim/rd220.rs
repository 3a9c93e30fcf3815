//! The RD220's frames and settings, from the tables of its manual.

use reader_proto::rd220::Rd220;

use crate::bench::*;

#[test]
fn addresses_sequence_numbers_and_silence() {
    play_frames(
        &reader::<Rd220>(&[]),
        "AA 0005 7D 00 00 01 05 7C -> AA 0005 7D 00 00 01 01 78
         AA 0004 FF 05 00 00 FE    -> AA 0006 FF 05 00 00 01 05 F8
         AA 0004 01 00 00 00 05    -> AA 0006 01 00 00 00 01 05 03  # a broadcast is answered from address 0
         AA 0004 01 06 00 00 03    ->
         AA 0004 02 85 0D 10 9E    ->
         AA 0004 03 05 00 02 00    -> AA 0008 03 05 00 02 01 0D 10 22 32",
    );
}

#[test]
fn the_last_response_holds_data_or_the_failure() {
    play(
        &reader::<Rd220>(&[]),
        "00 03 12AA34 -> 01 12AA34
         00 02        -> 01 00 03 01 12AA34
         00 02        -> 01 00 03 01 12AA34
         0A B0 01 00  -> E0 01
         00 02        -> 01 0A B0 E0 01",
    );
}

#[test]
fn a_damaged_frame_gets_one_complaint() {
    let sim = reader::<Rd220>(&[]);
    play_frames(
        &sim,
        "AA 0005 07 00 00 03 55 00       -> AA 0005 07 00 00 03 11 10
         AA 0007 07 00 00 03 AAAAAA 00   -> AA 0005 07 00 00 03 11 10
         AA 0009 07 00 00 03 55          -> AA 0005 07 00 00 03 10 11
         AA 7000 07 00 00 03 55          -> AA 0005 07 00 00 03 12 13
         AA 0005 07 09 00 03 55 00       ->  # another reader's
         12 34                           ->
         12 AA 0005 07 00 00 03 55 54    -> AA 0006 07 00 00 03 01 55 56",
    );
    assert_eq!(sim.request_count(), 1);
}

#[test]
fn bad_requests() {
    play(&reader::<Rd220>(&[]), &format!("00 {:02X} -> 21", free_opcode::<Rd220>(Some(0))));
    play(
        &reader::<Rd220>(&[]),
        "7E 00                        -> 20
         00 04 00                     -> 22
         00 01 80                     -> 22
         00 42 0C                     -> 22
         0A 01 04                     -> 22
         0A 12 04 00                  -> 22
         0A B0 02 00                  -> 22
         0B 10 00 05                  -> 22
         0C 01 10                     -> 22
         0D 10 23 00 0000000000000000 -> 22
         0D 11 00 3D 0000000000000000 -> 22
         0D 13 87 05                  -> 22",
    );
}

#[test]
fn a_reply_that_fits_no_frame_is_refused() {
    assert_eq!(ask(&reader::<Rd220>(&[]), &format!("00 03 {}", "55".repeat(16_376))), [0xF0]);
}

#[test]
fn keypad_settings_outlast_a_restart_but_not_an_erase() {
    let sim = reader::<Rd220>(&[]);
    play(
        &sim,
        "00 11 01 -> 01\n 00 13 02 -> 01\n 00 15 03 -> 01\n 00 17 04 -> 01\n 00 19 05 -> 01\n 00 1B 060708 -> 01",
    );
    play(&sim, "00 01 09 -> 01\n 00 E8 0100 -> 01\n 00 E9 -> 01 0100\n 00 21 00 -> 01\n 00 E9 -> 01 0032");
    play(
        &sim,
        "00 10 -> 01 01\n 00 12 -> 01 02\n 00 14 -> 01 03\n 00 16 -> 01 04\n 00 18 -> 01 05\n 00 1A -> 01 060708",
    );
    play(&sim, "00 00 -> 01 09\n 00 21 FF -> 01\n 00 00 -> 01 00\n 00 1A -> 01 000000");
}

#[test]
fn each_technology_has_its_speed() {
    play(
        &reader::<Rd220>(&[]),
        "0A 01 12 -> 01
         0B 01 30 -> 01
         0D 01 04 -> 01
         0A 02    -> 01 12
         0B 02    -> 01 30
         0D 02    -> 01 04
         0A 00    -> 01
         0A 02    -> 01 00",
    );
}

#[test]
fn the_field_powers_the_cards() {
    play(
        &reader::<Rd220>(&["classic-1k:A6A116CB"]),
        "0A B0 00 00 -> 01 01 08 A6A116CB
         0A 14       -> 01
         0A 10       -> E0
         00 31       -> 01
         0A 11       -> E0
         00 30       -> 01
         0A 10       -> 01 0400  # it forgot that it was halted",
    );
}

#[test]
fn felica_polling() {
    let (sim, card) = (reader::<Rd220>(&["felica:012E3D4C5B6A7988"]), "012E3D4C5B6A7988 03324B024F4993FF");
    play(
        &sim,
        &format!(
            "0C 10 FFFF 00 00                -> 01 00 01 10 {card}
             0C 10 12FF 01 00                -> 01 00 01 12 {card} 12FC
             0C 10 88B4 00 00                -> E0
             0C C0 05 06 00 FFFF 01 00       -> 01 14 01 {card} 12FC
             0C C0 05 0A 04 012E3D4C5B6A7988 -> 01 0B 05 012E3D4C5B6A7988 00"
        ),
    );
    sim.insert(crate::bench::card("felica:0101010101010101"));
    play(&sim, "0C 10 FFFF 00 00 -> 01 00 E4 00");
    assert!((0..8).any(|_| ask(&sim, "0C 10 FFFF 00 04").len() == 1 + 2 * 19));
}
