//! Chips that are easily taken for others, and readers with quirks. The bytes are from the chips' data sheets.

use reader_proto::common::Uid;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Quirk, Simulator, VirtualCard};

use crate::bench::*;

const SELECT: &str = "0A B0 01 00 -> 01 02 00 04112233445566";
const RESET_FIELD: &str = "00 31 -> 01\n 00 30 -> 01";
const FIRST_PAGES: &str = "041122BF 33445566 44480000";

#[test]
fn an_ntag203_ends_with_its_counter() {
    play(
        &reader::<Rd220>(&["ntag203:04112233445566"]),
        &format!(
            "{SELECT}
             0A C0 00 30 03          -> 01 E1101200 0103A010 440300FE 00000000
             0A C0 00 A2 29 00010000 -> 01 0A  # the first write may be any value
             0A C0 00 A2 29 0F000000 -> 01 0A
             0A C0 00 30 29          -> 01 00000000 {FIRST_PAGES}
             0A C0 00 A2 29 10000000 -> 01 00  # too large a step
             {RESET_FIELD}
             {SELECT}
             0A C0 00 30 29          -> 01 0F010000 {FIRST_PAGES}
             0A C0 00 A2 28 02000000 -> 01 0A  # locks pages 16 to 19
             0A C0 00 A2 14 11223344 -> 01 0A
             0A C0 00 A2 13 11223344 -> 01 00
             {SELECT}
             0A C0 00 60             -> 01 00"
        ),
    );
}

#[test]
fn an_ultralight_c_hides_pages_behind_its_key() {
    play(
        &reader::<Rd220>(&["ultralight-c:04112233445566"]),
        &format!(
            "{SELECT}
             0A C0 00 30 2A          -> 01 30000000 00000000 041122BF 33445566
             0A C0 00 A2 2A 2A000000 -> 01 0A
             0A C0 00 30 29          -> 01 00000000 {FIRST_PAGES}
             0A C0 00 30 2A          -> 01 00
             {SELECT}
             0A C0 00 60             -> E0
             {SELECT}
             0A C0 00 1A 00          -> 01 AF 51E764602678DF2B"
        ),
    );
}

#[test]
fn a_plus_2k_passes_for_a_1k_until_rats() {
    let plus = VirtualCard::plus_2k(Uid::new(&hex("A6A116CB")).unwrap());
    let copy = VirtualCard::try_from(&plus.dump().unwrap()).unwrap();
    for card in [plus, copy] {
        play(
            &Simulator::<Rd220>::new().with_card(card),
            "0A B0 01 00    -> 01 01 08 A6A116CB
             0A C0 00 E0 50 -> 01 0C 75 77 80 02 C1 05 2F 2F 01 BC D6
             0A C0 00 C2    -> 01 C2",
        );
    }
}

#[test]
fn an_st25dv64k_tells_its_size_only_to_the_extended_command() {
    const UID: &str = "04030201002602E0";
    play(
        &reader::<Rd220>(&["iso15693:E002260001020304"]),
        &format!(
            "0D 1E 00                 -> 01 0B {UID} 00 00 01
             0D C0 00 22 3B 04 {UID}  -> 01 00 14 {UID} FF07 03
             0D C0 00 02 30 FF07      -> 01 00 00000000
             0D C0 00 02 30 0008      -> 01 01 10"
        ),
    );
}

#[test]
fn a_tag_it_standard_has_its_uid_in_blocks_8_and_9() {
    play(
        &reader::<Rd220>(&["iso15693:E007C00001020304"]),
        "0D 1E 00             -> E0
         0D 16 00 00 01       -> E0
         0D 13 40 08          -> 01 01 04030201
         0D 13 40 09          -> 01 01 00C007E0
         0D 14 40 08 00000000 -> D0 12
         0D 13 00 0B          -> D0 10",
    );
}

#[test]
fn quirks() {
    let with = |quirk| reader::<Rd220>(&["iso15693"]).with_quirk(quirk);
    play(&with(Quirk::PlainBlockCount), "0D 16 00 00 02 -> 01 00000000 00000000");
    play(&with(Quirk::TagFlagsKept), "0D 13 00 00 -> 01 00 00000000");
    play(
        &reader::<Dl990>(&["ntag213:04112233445566"]).with_quirk(Quirk::NoShortAnswers),
        "25 52 00               -> 00 00 04112233445566
         28 01 06 A2 04 11223344 -> 01 83
         28 01 02 30 04         -> 00 11223344 00000000 00000000 00000000",
    );
}
