//! A MIFARE Plus, from delivery to security level 3.

use reader_proto::rd220::Rd220;

use crate::bench::*;

#[test]
fn levels_only_go_up_and_keys_count() {
    let [master, switch, sector, blank] = ["11", "33", "44", "FF"].map(|byte| byte.repeat(16));
    let (uid, rats) = ("04112233445566", "0A 15 80 -> 01 067577810280");
    play(
        &reader::<Rd220>(&["plus:04112233445566"]),
        &format!(
            "0A 41 00                  -> E0
             0A B0 01 00               -> 01 02 20 {uid}
             0A 40 00 0090 {master}    -> 01
             0A 40 00 0190 {master}    -> 01
             0A 41 00                  -> A3  # the switch key is missing
             0A 40 00 0050 {master}    -> A3  # no such block
             {rats}
             0A 40 01 0390 {switch}    -> 01
             0A 40 01 0240 {sector}    -> 01
             0A 41 01                  -> 01
             0A 40 01 0090 {blank}     -> A3
             0A B0 01 00               -> 01 02 18 {uid}
             0A A2 01 00 00 {FACTORY} 04 {DATA} -> 01 33445566
             0A B0 01 00               -> 01 02 18 {uid}
             {rats}
             0A 42 0390 {blank} 00     -> A1
             0A 42 0390 {switch} 00    -> 01
             0A A0 01 00 00 {FACTORY} 04 -> A1 05
             0A B0 01 00               -> 01 02 20 {uid}
             {rats}
             0A 44 0400 01 01          -> A2
             0A 43 0240 {sector}       -> A3
             0A 42 0240 {sector} 00    -> 01
             0A 45 0500 01 {sector}    -> 01
             0A 44 0400 02 01          -> 01 {DATA} {sector}
             0A 44 0800 01 01          -> A3
             0A 45 0090 01 {blank}     -> A3
             0A 43 0090 {master}       -> 01
             0A 45 0090 01 {blank}     -> 01
             0A 42 0090 {master} 00    -> A1
             0A 4A 02 00 {blank}       -> 01
             0A 4A 02 00 {master}      -> A9
             0A 4B {blank}             -> 01
             0A 4C {blank} {master} {blank} 00 -> AA
             0A 4C {blank} {blank} {blank} 00  -> 01 0000 {uid}
             0A 4D {blank} 0000 07 {uid}       -> 01
             0A 4E                     -> 01"
        ),
    );
}
