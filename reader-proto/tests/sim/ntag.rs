//! An NTAG213, by pass-through.

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;

use crate::bench::*;

const CARD: &str = "ntag213:04112233445566";
const SELECT: &str = "0A B0 01 00 -> 01 02 00 04112233445566";

#[test]
fn reads_roll_over_and_hide_the_password() {
    play(
        &reader::<Dl990>(&[CARD]),
        "25 52 00      -> 00 00 04112233445566
         28 01 01 60   -> 00 00 04 04 02 01 00 0F 03
         28 01 02 3000 -> 00 041122BF 33445566 44480000 E1101200
         28 01 02 302B -> 00 00000000 00000000 041122BF 33445566
         28 01 02 302D -> 00 00
         28 01 02 3000 -> 01 83  # a NAK drops the card
         20 01 01 04 FFFFFFFFFFFF -> 01 8C",
    );
}

#[test]
fn writes_and_locks() {
    play(
        &reader::<Rd220>(&[CARD]),
        &format!(
            "{SELECT}
             0A C0 00 A2 04 11223344 -> 01 0A
             0A C0 00 A0 05          -> 01 0A
             0A C0 00 {DATA}         -> 01 0A
             0A C0 00 A2 03 02000001 -> 01 0A
             0A C0 00 A2 02 FFFF1000 -> 01 0A  # locks page 4
             0A C0 00 A2 02 00000000 -> 01 0A
             0A C0 00 30 02          -> 01 44481000 E3101201 11223344 00010203
             0A C0 00 A2 04 00000000 -> 01 00
             {SELECT}
             0A C0 00 A2 00 00000000 -> 01 00
             {SELECT}
             0A C0 00 A2 28 01000000 -> 01 0A  # locks pages 16 and 17
             0A C0 00 A2 12 11223344 -> 01 0A
             0A C0 00 A2 11 11223344 -> 01 00"
        ),
    );
}

#[test]
fn a_password_guards_pages_until_the_attempts_run_out() {
    play(
        &reader::<Rd220>(&[CARD]),
        &format!(
            "{SELECT}
             0A C0 00 A2 2B 01020304 -> 01 0A
             0A C0 00 A2 2C BEEF0000 -> 01 0A
             0A C0 00 A2 2A 81000000 -> 01 0A  # reads too, and one attempt
             0A C0 00 A2 29 04000004 -> 01 0A  # from page 4
             0A C0 00 30 04          -> 01 00
             {SELECT}
             0A C0 00 1B 01020304    -> 01 BEEF
             0A C0 00 30 04          -> 01 {ZEROS}
             0A C0 00 1B 00000000    -> 01 00
             {SELECT}
             0A C0 00 1B 01020304    -> 01 00"
        ),
    );
}
