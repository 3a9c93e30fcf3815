//! The rules of ISO 15693 tags.

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;

use crate::bench::*;

const NO_MASK: &str = "00 0000000000000000";
const FIRST: &str = "20E1220C000104E0";
const SECOND: &str = "7496230C000104E0";

#[test]
fn the_inventories_of_the_rd220s_manual() {
    let sim = reader::<Rd220>(&["iso15693:E00401000C239669", "iso15693:E00401000C22E120"]);
    play_frames(
        &sim,
        "AA 000E 7D 00 0D 11 00 00 0000000000000000 6F -> AA 00 1D 7D 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 09 01 09 00 69 96 23 0C 00 01 04 E0 4B",
    );
    let sim = reader::<Rd220>(&["iso15693:E00401000C22E120", "iso15693:E00401000C239674", "iso15693:E00401000C22DDC4"]);
    play_frames(
        &sim,
        "AA 000E 56 00 0D 11 00 00 0000000000000000 44 -> AA 00 20 56 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 04 E2 0C 00 00 04 00 00 00 00 00 00 00 00 00 87",
    );
    play(&sim, &format!("0D 11 00 04 04 -> 01 07 01 09 00 {SECOND} 0C 01 09 00 C4DD220C000104E0"));
    play(&sim, &format!("0D 10 00 {NO_MASK} -> E2\n 0D 10 00 40 {SECOND} -> 01 00 {SECOND}"));
}

#[test]
fn the_dl990_resolves_collisions() {
    let sim = reader::<Dl990>(&["iso15693:E00401000C239674", "iso15693:E00401000C229674"]);
    play(&sim, &format!("10 06 00 00 -> 00 02 0000 7496220C000104E0 0000 {SECOND}\n 10 26 00 00 -> 01 84"));
}

#[test]
fn ready_quiet_and_selected() {
    play(
        &reader::<Rd220>(&["iso15693:E00401000C22E120", "iso15693:E00401000C239674"]),
        &format!(
            "0D 14 01 {FIRST} 00 11111111 -> 01
             0D 13 00 00          -> E2
             0D 13 02 00          -> E0
             0D 12 01 {FIRST}     -> 01
             0D 13 00 00          -> 01 00000000
             0D 10 00 {NO_MASK}   -> 01 00 {SECOND}
             0D 13 01 {FIRST} 00  -> 01 11111111
             0D 18 01 {FIRST}     -> 01
             0D 13 02 00          -> 01 11111111
             0D 18 01 {SECOND}    -> 01
             0D 13 02 00          -> 01 00000000
             0D 19 02             -> 01
             0D 13 02 00          -> E0"
        ),
    );
}

#[test]
fn locks_are_for_good() {
    play(
        &reader::<Rd220>(&["iso15693:E00200000C22E120"]),
        &format!(
            "0D 17 00 04 05 01 1122334455667788 -> 01
             0D 15 00 06          -> 01
             0D 15 00 06          -> D0 11
             0D 14 00 06 00000000 -> D0 12
             0D 14 00 05 0000     -> D0 02
             0D 13 00 1C          -> D0 10
             0D 16 40 05 01       -> 01 00 11223344 01 55667788
             0D 1F 00 06 01       -> 01 01 00
             0D 1A 00 C2          -> 01
             0D 1C 00 3E          -> 01
             0D 1B 00             -> 01
             00 20                -> 01
             0D 1A 00 07          -> D0 12
             0D 1E 00             -> 01 0F 20E1220C000002E0 3E C2 1B03 01
             0D 10 01 C0 {NO_MASK} -> 01 3E 20E1220C000002E0
             0D 10 01 C1 {NO_MASK} -> E0"
        ),
    );
}

#[test]
fn makers_differ_on_the_option_flag() {
    let (clear, set) = ("0D 14 00 00 11223344", "0D 14 40 00 11223344");
    let several = "0D 17 00 04 00 01 1122334455667788 -> D0 01";
    play(&reader::<Rd220>(&["iso15693:E007000011E9804A"]), &format!("{clear} -> D0 03\n {set} -> 01\n {several}"));
    play(&reader::<Rd220>(&["iso15693:E00401000C22E120"]), &format!("{clear} -> 01\n {set} -> D0 0F\n {several}"));
}

#[test]
fn an_inventory_by_pass_through_goes_slot_by_slot() {
    play(
        &reader::<Rd220>(&["iso15693:E00401000C22E122"]),
        "0D C1 05 260100 F60A -> 01 00 00 22E1220C000104E0
         0D C0 00 060100      -> E0
         0D C2                -> E0
         0D C2                -> 01 00 00 22E1220C000104E0
         0D C2                -> E0",
    );
}
