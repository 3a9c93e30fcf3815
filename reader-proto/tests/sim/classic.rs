//! The rules of MIFARE Classic cards.

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::Simulator;

use crate::bench::*;

const UID: &str = "A6A116CB";
const A: &str = "A0A1A2A3A4A5";
const B: &str = "B0B1B2B3B4B5";
const HUNDRED: &str = "64000000 9BFFFFFF 64000000 05FA05FA";

/// A card whose sector 1 has these access bits, and 100 in block 5.
fn with_access<R: Framing>(bits: &str) -> Simulator<R> {
    let card = card("classic-1k:A6A116CB").with_block(5, hex(HUNDRED)).unwrap();
    Simulator::new().with_card(card.with_block(7, hex(&format!("{A} {bits} 69 {B}"))).unwrap())
}

#[test]
fn data_blocks_follow_the_table_of_rights() {
    // C1 C2 C3, and who may read, write, increment and decrement.
    let table = [
        ([0, 0, 0], ["AB", "AB", "AB", "AB"]),
        ([0, 0, 1], ["AB", "", "", "AB"]),
        ([0, 1, 0], ["AB", "", "", ""]),
        ([0, 1, 1], ["B", "B", "", ""]),
        ([1, 0, 0], ["AB", "B", "", ""]),
        ([1, 0, 1], ["B", "", "", ""]),
        ([1, 1, 0], ["AB", "B", "B", "AB"]),
        ([1, 1, 1], ["", "", "", ""]),
    ];
    for ([c1, c2, c3], rights) in table {
        // The trailer's condition is 011, which hides key B.
        let [c1, c2, c3]: [u8; 3] = [c1 * 7, (c2 * 7) | 8, (c3 * 7) | 8];
        let sim = with_access::<Rd220>(&text(&[!(c2 << 4 | c1), c1 << 4 | !c3 & 0x0F, c3 << 4 | c2]));
        let commands = ["33 05", &format!("34 05 {HUNDRED}"), "35 05 01000000", "36 05 01000000"];
        for (command, allowed) in commands.into_iter().zip(rights) {
            for (letter, key) in [('A', format!("00 {A}")), ('B', format!("01 {B}"))] {
                play(&sim, &format!("0A A0 01 00 {key} 04 -> 01 {UID}"));
                let expected = if allowed.contains(letter) { 0x01 } else { 0xA3 };
                assert_eq!(ask(&sim, &format!("0A {command}"))[0], expected, "{rights:?} {command} {letter}");
            }
        }
    }
}

#[test]
fn a_wrong_key_or_a_refusal_drops_the_card() {
    play(
        &with_access::<Rd220>("787788"),
        &format!(
            "0A 33 05             -> A2
             0A B0 01 00          -> 01 01 08 {UID}
             0A 30 {FACTORY}      -> 01
             0A 32 00 04 {UID}    -> A1
             0A 30 {A}            -> 01
             0A 32 00 04 {UID}    -> E0  # it must be selected again
             0A B0 01 00          -> 01 01 08 {UID}
             0A 32 00 04 {UID}    -> 01
             0A 33 05             -> 01 {HUNDRED}
             0A 31 0000           -> 01
             0A 32 00 08 {UID}    -> 01  # another sector, without a new select
             0A 33 05             -> A3
             0A 33 08             -> A2
             0A A1 01 00 00 {B} 05 -> A1 05
             0A A2 01 00 00 {A} 05 {DATA} -> A3 06"
        ),
    );
}

#[test]
fn trailers_hide_keys_and_a_readable_key_b_opens_nothing() {
    play(&with_access::<Dl990>("787788"), &format!("20 01 01 07 {A} -> 00 {UID} 000000000000 78778869 000000000000"));
    play(
        &with_access::<Rd220>("FF0780"),
        &format!(
            "0A A1 01 00 00 {A} 07 -> 01 {UID} 000000000000 FF078069 {B}
             0A A0 01 00 01 {B} 07 -> 01 {UID}
             0A 33 05              -> A3"
        ),
    );
}

#[test]
fn a_trailer_write_changes_only_what_the_key_may() {
    // Trailer condition 100: key B writes both keys, and nobody the access bits.
    let sim = with_access::<Dl990>("F78F00");
    play(&sim, &format!("21 01 01 07 {A} {DATA} -> 01 84\n 21 03 01 07 {B} {DATA} -> 00 {UID}"));
    assert_eq!(sim.cards()[0].block(7).unwrap(), hex("000102030405 F78F0069 0A0B0C0D0E0F"));
}

#[test]
fn invalid_access_bits_block_a_sector_and_block_0_never_changes() {
    play(
        &reader::<Dl990>(&["classic-1k:A6A116CB"]),
        &format!(
            "21 01 01 07 {FACTORY} {FACTORY} FF078169 {FACTORY} -> 00 {UID}
             20 01 01 04 {FACTORY}        -> 01 8C
             21 01 01 00 {FACTORY} {DATA} -> 01 84
             20 01 01 00 {FACTORY}        -> 00 {UID} {UID} DA 08 0400 0000000000000000"
        ),
    );
}

#[test]
fn geometry() {
    play(
        &reader::<Dl990>(&["classic-4k:04112233445566"]),
        &format!(
            "20 01 01 00 {FACTORY} -> 00 33445566 04112233445566 18 4200 000000000000
             20 01 02 83 {FACTORY} -> 00 33445566 {ZEROS} {ZEROS}
             20 01 01 8F {FACTORY} -> 00 33445566 000000000000 FF078069 {FACTORY}
             20 01 02 03 {FACTORY} -> 01 84  # into the next sector"
        ),
    );
    play(&reader::<Dl990>(&["classic-mini"]), &format!("20 01 01 14 {FACTORY} -> 01 8C"));
    play(
        &reader::<Rd220>(&["classic-1k:04112233445566"]),
        &format!("0A 30 {FACTORY} -> 01\n 0A B0 01 00 -> 01 02 08 04112233445566\n 0A 32 00 04 04112233 -> A1"),
    );
}

#[test]
fn values_change_only_on_transfer() {
    let open = format!("0A A0 01 00 00 {A} 04 -> 01 {UID}");
    play(
        &with_access::<Rd220>("FF0780"),
        &format!(
            "{open}
             0A 38 05             -> A3  # nothing to transfer
             {open}
             0A 36 05 65000000    -> 01
             0A 33 05             -> 01 {HUNDRED}
             0A 38 05             -> 01
             0A 33 05             -> 01 FFFFFFFF 00000000 FFFFFFFF 05FA05FA
             0A A3 05 65000000 05 -> 01
             0A A5 05 06          -> 01
             0A 33 06             -> 01 {HUNDRED}
             0A A3 05 FFFFFF7F 05 -> A3 01  # overflow
             {open}
             0A A4 04 01000000 04 -> A3 01  # no value block
             {open}
             0A A4 05 01000000 08 -> A3 02  # another sector
             0A A1 01 00 00 {A} 05 -> 01 {UID} {HUNDRED}"
        ),
    );
}

#[test]
fn a_purse_takes_debits_with_either_key_and_credits_with_key_b() {
    play(
        &with_access::<Dl990>("08778F"),
        &format!(
            "24 01 01 {A} 01000000 -> 01 84
             22 01 01 {A} 01000000 -> 01 8A
             23 01 01 {A} 2C010000 -> 00 {UID} 38FFFFFF
             24 03 01 {B} C9000000 -> 00 {UID} 01000000"
        ),
    );
}
