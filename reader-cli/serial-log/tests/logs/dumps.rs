//! Hex dumps.

use super::{check, check_all, decoded, sample, samples};

/// `tool-output.txt` holds what real tools printed for the two conversations, each under a line
/// `$ READER: COMMAND`.
#[test]
fn real_tools_give_the_conversation() {
    let samples = samples();
    let file = String::from_utf8(sample("tool-output.txt")).unwrap();
    let sections: Vec<_> = file.split("\n$ ").skip(1).collect();
    assert!(sections.len() > 30);
    for section in sections {
        let (title, output) = section.split_once('\n').unwrap();
        let plain = if title.starts_with("dl990") { "dl990-raw.bin" } else { "rd220-spaced.txt" };
        let (_, expected) = samples.iter().find(|(name, _)| name == plain).unwrap();
        assert_eq!(&decoded(output).replace(['<', '>', ' '], ""), expected, "{title}");
    }
}

#[test]
fn other_layouts() {
    check_all(
        &[
            "0000   02 00 01 86 87 03                                 ......",
            "\t0x0000:  0200 0186 8703                           ......",
            "0000 - 02 00 01-86 87 03   ......",
            "00000000  02 00 01 86 87 03  |......|\n00000006",
            "00000000 02 00 01 86 87 03 |......|\n00000006",
            "00000120: 0200 0186  ....\n00000124: 8703       ..",
            "00: 02 00 01 86  ....\n04: 87 03        ..",
            "I (312) uart: 0x3ffb4280   02 00 01 86 87 03   |......|",
            "Offset(h) 00 01 02 03 04 05 06 07\n\n00000000  02 00 01 86 87 03        ...†‡.",
            "           00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n\n00000000   02 00 01 86 87 03   ......",
            "0x601040 <buf>:\t0x02\t0x00\t0x01\t0x86\t0x87\t0x03",
            "0000: 02 00 01\n0001: 86 87 03",
            "00012345: 02 00 01\n00012399: 86 87 03",
        ],
        "020001868703",
    );
}

#[test]
fn a_gutter_is_never_data() {
    check([
        ("00000000: 3032 3033  0203", "30323033"),
        ("00000000: 30 32 20 30 33  02 03", "3032203033"),
        (" 41 41 20 30 30        AA 00", "4141203030"),
        (" 54 58 3a 23 62 27     TX:#b'", "54583A236227"),
        // The second byte was edited, and the gutter was not.
        ("00000000: 3099 3033  0203", "30993033"),
        // No gutter: the last byte only happens to spell the others.
        ("0000000 30 33 03\n0000003", "303303"),
        ("30  33  03", "303303"),
    ]);
}

#[test]
fn the_order_within_words_is_shown_or_doubted() {
    check([
        ("00000000: 010400aa 44434241  ....ABCD", "AA00040141424344"),
        ("00000000: 010400aa  ....\n00000004: 44434241  ABCD", "AA00040141424344"),
        ("00000000: 86010002     0387  ......", "020001868703"),
        ("00000000: 02000186 8703      ......", "020001868703"),
        ("00000000: aa000401 00000401  ........", "!1 AA00040100000401"),
        ("00000000: 00aa 0104  ....\n00000004: 4241  AB", "00AA0104 !2 4142"),
    ]);
}

#[test]
fn offsets_must_follow_on() {
    check([
        ("00000000: 0200 0186  ....\n00000008: 8703  ..", "02000186 !2 8703"),
        ("0000000 02 00 01 86\n0000006", "02000186 !2"),
        ("0000000 02 00\n0000002 01 86\n0000002 01 86", "02000186 !3 0186"),
        ("0000000 02 00\n0000002\n0000000 01 86\n0000002", "02000186"),
        ("0000000 02 00\n0000002 01 8g\n0000004 87 03", "0200 !2 8703"),
    ]);
}

#[test]
fn a_squeeze_needs_a_certain_and_sane_length() {
    check([
        ("0000000 02 03\n*\n0000006", "020302030203"),
        ("0000000 0302 0302\n*\n0000007", "02030203020302"),
        (" 02 03\n*\n 04 05", "0203 !2 0405"),
        ("0000000 02 03\n*", "0203 !2"),
        ("0000000 0302\n*\n0000010 0504", "0203 !2 0405"),
        ("00000000  02 03  |..|\n*\nfffffff0  04 05  |..|", "0203 !2 0405"),
        ("00000000  02 03  |..|\n*\nfffffffffffffff0", "0203 !2"),
    ]);
}

#[test]
fn squeezes_share_one_limit() {
    let events = super::events("00000000  00  |.|\n*\n00a00000\n".repeat(3).as_bytes());
    let problems = events.iter().filter_map(|event| match event {
        super::Event::Problem(problem) => Some(problem.line),
        super::Event::Chunk(_) => None,
    });
    assert_eq!(problems.collect::<Vec<_>>(), [5, 8]);
}

#[test]
fn other_notations_are_reported() {
    check([
        ("0000000   2   0   1 134\n0000004", "!1"),
        ("0000000 002  \\0 001 206\n0000004", "!1"),
        ("00000000: 00000010 00000000  ..", "!1"),
    ]);
}
