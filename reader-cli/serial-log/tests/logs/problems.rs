//! What looks like data and cannot be read is reported, with its line.

use super::{Event, check, events};

#[test]
fn a_damaged_line_is_reported_and_the_rest_is_read() {
    let lines = [
        "02000186870",
        "02 00 01 86 87 0",
        "02 00 1 86 87 03",
        "02 00 018 6 87 03",
        "TX: 2 00 01 86 87 03",
        "> 3",
        "> 020",
        "187",
        "02 00 0G 86 87 03",
        "02 00 01 86 87 O3",
        "O2 00 01 86 87 03",
        "02 ZZ 01 86 87 03",
        "02 00 01 ZZ 87 03",
        "02 00 01 86 87 ZZ",
        "02 00 zz",
        "> 02 00 ?? 86 87 03",
        "AA-00-0G-01-00-00",
        "02 00 01 oops 86 87 03",
        "02 00 01 ... 87 03",
        "02 00 01 (3 bytes) 86 87 03",
        "0200018G8703",
        "TX: 0200018G8703",
        "{0x02, 0x00, 0xZZ, 0x86}",
        "{0x02, 0x00, LENGTH, 0x86, 0x87, 0x03}",
        "{0x02, 0x00, 0x01, OPCODE, 0x03}",
        "{0x02, 0x100, 0x01}",
        "[2, 0, 1, 256]",
        "[2, 0, 1, 1340]",
        "b'\\x02\\x0'",
        "b'\\x02\\x00",
        "b'\\x02é'",
        "\\x02\\x00\\tR",
        "02 00 01 86 b'\\x03'",
        "02 \x01\x02 03",
        "...",
        "*",
    ];
    let logs = lines.map(|line| format!("> 01 02\n{line}\n> 03 04"));
    check(logs.iter().map(|log| (log.as_str(), ">0102 !2 >0304")));
}

#[test]
fn bytes_before_a_cut_are_kept() {
    check([
        ("read(3, \"\\2\\0\"..., 64) = 40", "<0200 !1"),
        ("read(3, 0x7ffd12345678, 64) = 40", "!1"),
        ("<Buffer 02 00 01 ... 94 more bytes>", "020001 !1"),
        ("[\n  2, 0, 134,\n  ... 44 more items\n]", "020086 !3"),
        ("RX: 02 00 45 ...", "<020045 !1"),
    ]);
}

#[test]
fn doubts_that_span_lines() {
    check([
        ("2 0 3 37\n2 0 1 134", "02000337 !2 02000186"),
        ("[2, 0, 1, 86]\n[2, 0, a, 20]", "02000156 !2 02000A20"),
        ("> 10:03:01  length=3 from=0 to=2\n 02 00\n< 10:03:02  length=1 from=0 to=0\n 01", ">0200 !1 <01"),
        ("time,value,framing error\n0.1,0x02,\n0.2,0xFF,Error\n0.3,R,", "02FF !3 !4"),
        ("time,value\n0.1,2\n0.2,N/A\n#N/A,10\n0.4,134", "02 !3 0A86"),
        ("0.1,TX,02\n0.2,<b>x</b>,00\n0.3,TX,01", ">02 !2 >01"),
        ("TX\0: 02 00 01 86 87 03\nRX: 02 00", "!1 <0200"),
        ("02 00\n/* unfinished\n01 86", "0200 !2"),
        ("\nonly words\nand more words", "!2"),
    ]);
}

#[test]
fn messages_name_the_cause() {
    let cases = [
        (" 00 00\n*\n 01", "`od -v`"),
        ("read(3, \"\\2\"..., 64) = 40", "only 1 of 40 bytes; trace again with `-s"),
        ("02 00 0G 86", "`0G`"),
        ("02 00 018 86", "`018` has an odd number of hex digits (3)"),
        ("02000A0052444D20303220303G5003", "`G` in column 26"),
        ("00000000  00  |.|\n*\nffffffff", "16 MiB"),
        ("b'\u{202E}'", "\\u{202e}"),
    ];
    for (input, wanted) in cases {
        let events = events(input.as_bytes());
        let names_it = |event: &Event| matches!(event, Event::Problem(p) if p.message.contains(wanted));
        assert!(events.iter().any(names_it), "{input:?} gives {events:?}");
    }
}
