//! The DL990, with the frames of its manual.

use reader_proto::card::Dump;
use reader_proto::dl990::{Dl990, Markers};
use reader_proto::sim::{Simulator, VirtualCard};

use crate::bench::*;

#[test]
fn system_examples() {
    let sim = reader::<Dl990>(&["classic-1k:160FF47F"]);
    play_frames(
        &sim,
        "02 00 01 86 87 03                         -> 02 00 07 00 52 44 4D 38 31 30 65 03
         02 00 09 82 02 03 02 03 02 03 02 03 8B 03 -> 02 00 02 00 80 82 03
         02 00 01 83 82 03                         -> 02 00 0A 00 00 02 03 02 03 02 03 02 03 0A 03
         02 00 03 87 18 0A 96 03                   -> 02 00 02 00 80 82 03
         02 00 03 88 18 0A 99 03                   -> 02 00 02 00 80 82 03
         02 00 03 89 18 0A 98 03                   -> 02 00 02 00 80 82 03
         02 00 02 81 01 82 03                      -> 02 00 02 00 01 03 03
         02 00 02 80 02 80 03                      -> 02 00 02 00 02 00 03
         02 00 03 25 26 00 00 03                   -> 02 02 06 00 00 16 0F F4 7F 96 03
         02 01 01 86 86 03                         -> # another reader's request",
    );
    assert_eq!((sim.address(), sim.baud()), (2, 19_200));
}

#[test]
fn settings_are_kept_apart() {
    play(
        &reader::<Dl990>(&[]),
        "82 1122334455667788 -> 00 80
         83                  -> 00 00 1122334455667788
         84 03 04 446F6F72   -> 00 80
         85 03 05            -> 00 446F6F72 00
         85 02 02            -> 00 0000
         81 09               -> 00 00  # any other code is 9600 baud",
    );
}

#[test]
fn bad_requests() {
    let sim = reader::<Dl990>(&["classic-4k"]);
    play(&sim, &format!("{:02X} -> 01 8F", free_opcode::<Dl990>(None)));
    play(
        &sim,
        "86 00                               -> 01 85  # too long
         03                                  -> 01 85  # too short
         03 27                               -> 01 85
         85 04 01                            -> 01 85  # no fifth area
         85 00 79                            -> 01 85
         89 33 01                            -> 01 85
         20 01 05 04 FFFFFFFFFFFF            -> 01 85
         20 01 02 FF FFFFFFFFFFFF            -> 01 85  # past the last block
         23 01 28 FFFFFFFFFFFF 01000000      -> 01 85  # no sector 40
         23 01 01 FFFFFFFFFFFF FFFFFFFF      -> 01 85",
    );
    play_frames(&sim, "02 00 01 86 88 03 ->\n 02 00 01 86 ->");
}

#[test]
fn other_markers() {
    let sim = Simulator::<Dl990>::new().with_markers(Markers::AaBb);
    play_frames(&sim, "AA 00 03 25 26 00 00 BB -> AA 00 02 01 83 80 BB\n 02 00 03 25 26 00 00 03 ->");
}

#[test]
fn type_a_examples() {
    let sim = reader::<Dl990>(&["classic-1k:066162AE"]);
    play_frames(
        &sim,
        "02 00 02 03 26 27 03 -> 02 00 03 00 04 00 07 03
         02 00 01 04 05 03    -> 02 00 06 00 00 06 61 62 AE AD 03
         02 00 01 06 07 03    -> 02 00 02 00 80 82 03",
    );
    sim.insert(card("classic-1k:8669F37F"));
    play_frames(
        &sim,
        "02 00 04 28 00 01 26 0B 03    -> 02 00 03 00 04 00 07 03
         02 00 01 04 05 03             -> 02 00 06 00 01 06 61 62 AE AC 03
         02 00 05 05 86 69 F3 7F 63 03 -> 02 00 05 00 86 69 F3 7F 66 03",
    );
}

#[test]
fn mifare_examples() {
    let sim = reader::<Dl990>(&["classic-1k:160FF47F"]);
    play_frames(
        &sim,
        &format!(
            "02 00 0A 20 01 04 10 {FACTORY} 3F 03 -> 02 00 45 00 160FF47F {ZEROS} {ZEROS} {ZEROS} 000000000000 FF078069 {FACTORY} C6 03
             02 00 0D 22 01 04 {FACTORY} 64000000 4E 03 -> 02 00 05 00 160FF47F 97 03
             02 00 0D 23 01 04 {FACTORY} 01000000 2A 03 -> 02 00 09 00 160FF47F 63000000 F8 03
             02 00 0D 23 01 04 {FACTORY} 01000000 2A 03 -> 02 00 09 00 160FF47F 62000000 F9 03
             02 00 0D 24 01 04 {FACTORY} 01000000 2D 03 -> 02 00 09 00 160FF47F 63000000 F8 03"
        ),
    );
    let (purse, value) = (&sim.cards()[0], hex("63000000 9CFFFFFF 63000000 11EE11EE"));
    assert_eq!([purse.block(17), purse.block(18)], [Some(&value[..]); 2]);
}

#[test]
fn type_b_examples() {
    let sim = reader::<Dl990>(&["iso14443b:41300A10"]);
    play_frames(
        &sim,
        "02 00 01 09 08 03             -> 02 00 0E 00 0C 50 41 30 0A 10 41 F5 A3 44 00 71 85 9E 03
         02 00 01 0A 0B 03             -> 02 00 02 00 80 82 03
         02 00 05 0B 41 30 0A 10 65 03 -> 02 00 02 00 80 82 03
         02 00 01 0C 0D 03             -> 02 00 05 00 41 30 0A 10 6E 03",
    );
    let challenge = ask(&sim, "0D 08 00 00 05 00 84 00 00 08");
    assert_eq!((&challenge[..3], &challenge[11..]), (&[0x00, 0x0A, 0x00][..], &[0x90, 0x00][..]));
    play(&sim, "0D 0A 00 00 07 00 A4 00 00 02 3F 00 -> 00 0B 00 9000");
}

#[test]
fn iso15693_examples() {
    let mut dump = Dump::iso15693(64, 4).unwrap();
    dump.uid = Some("E007000011E9804A".parse().unwrap());
    (dump.details.dsfid, dump.details.afi, dump.details.ic_reference) = (Some(1), Some(1), Some(0x88));
    dump.details.locked_blocks.insert(3);
    let sim = Simulator::<Dl990>::new().with_card(VirtualCard::try_from(&dump).unwrap());
    play_frames(
        &sim,
        "02 00 04 10 06 00 00 12 03             -> 02 00 0C 00 01 00 01 4A 80 E9 11 00 00 07 E0 D9 03
         02 00 02 1B 02 1B 03                   -> 02 00 10 00 00 0F 4A 80 E9 11 00 00 07 E0 01 01 3F 03 88 7E 03
         02 00 04 1D 02 02 2B 32 03             -> 02 00 10 00 00 0F 4A 80 E9 11 00 00 07 E0 01 01 3F 03 88 7E 03
         02 00 04 1C 02 00 05 1F 03             -> 02 00 07 00 00 00 00 00 01 00 06 03
         02 00 04 11 02 01 05 13 03             -> 02 00 16 00 00 0000000000000000000000000000000000000000 16 03
         02 00 08 12 42 05 01 11 11 11 11 5C 03 -> 02 00 02 00 80 82 03
         02 00 03 13 42 05 57 03                -> 02 00 02 00 80 82 03
         02 00 08 12 42 05 01 11 11 11 11 5C 03 -> 02 00 02 01 94 97 03",
    );
    play(&sim, "11 42 04 02 -> 00 00 00 00000000 01 11111111\n 11 02 40 01 -> 01 93\n 17 02 06 -> 01 92");
    for uid in ["3F", "3B", "3E"] {
        sim.insert(card(&format!("iso15693:E007000011E980{uid}")));
    }
    play_frames(
        &sim,
        "02 00 04 10 06 00 00 12 03 -> 02 00 2A 00 04 00014A80E911000007E0 00003B80E911000007E0 00003E80E911000007E0 00003F80E911000007E0 5F 03
         02 00 0A 14 22 3E 80 E9 11 00 00 07 E0 9D 03 -> 02 00 02 00 80 82 03
         02 00 04 10 06 00 00 12 03 -> 02 00 20 00 03 00014A80E911000007E0 00003B80E911000007E0 00003F80E911000007E0 F3 03
         02 00 0A 15 22 3E 80 E9 11 00 00 07 E0 9C 03 -> 02 00 02 00 80 82 03
         02 00 02 16 02 16 03       -> 02 00 02 00 80 82 03
         02 00 03 17 42 06 50 03    -> 02 00 02 00 80 82 03
         02 00 02 18 42 58 03       -> 02 00 02 00 80 82 03
         02 00 03 19 42 08 50 03    -> 02 00 02 00 80 82 03
         02 00 02 1A 42 5A 03       -> 02 00 02 00 80 82 03",
    );
    let details = sim.cards()[0].dump().unwrap().details;
    assert_eq!((details.afi, details.afi_locked, details.dsfid, details.dsfid_locked), (Some(6), true, Some(8), true));
}
