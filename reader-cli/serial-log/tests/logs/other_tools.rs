//! Forms from users' reports, each with its relatives, and logs whose form has to be named.

use std::io::{self, Read};

use serial_log::{Extractor, Form, Utf8Reader, read_as};

use super::{Pieces, check, check_all, decoded, sample, summary};

/// The conversation that the reported files hold.
const FRAMES: [&str; 8] = [
    "020001868703",
    "0200070052444D3831306503",
    "0200032526000003",
    "0200060000160FF47F9403",
    "02000A20010104FFFFFFFFFFFF2E03",
    "02001500160FF47F62616467652031322033342061620D0AC203",
    "0200032526000003",
    "02000201838003",
];

#[test]
fn the_reported_files_give_their_bytes() {
    let marked: Vec<_> =
        FRAMES.iter().zip([">", "<"].iter().cycle()).map(|(frame, mark)| format!("{mark}{frame}")).collect();
    assert_eq!(decoded(sample("bushound.txt")), marked.join(" "));
    assert_eq!(decoded(sample("putty.log")), FRAMES.concat());
    assert_eq!(decoded(sample("python2-list.txt")), FRAMES.concat());
    assert_eq!(decoded(sample("sign-extended.txt")), "AA0002018380BBAA00060000160FF47F94BB");
}

#[test]
fn a_signed_char_is_one_byte() {
    check_all(
        &[
            "FFFFFFAA 0 2 1 FFFFFF83 FFFFFF80 FFFFFFBB",
            "ffffffaa 00 02 01 ffffff83 ffffff80 ffffffbb",
            "0xffffffaa 0x0 0x2 0x1 0xffffff83 0xffffff80 0xffffffbb",
            "0FFFFFFAA 00 02 01 0FFFFFF83 0FFFFFF80 0FFFFFFBB",
            "0x0FFFFFFAA, 0x00, 0x02, 0x01, 0x0FFFFFF83, 0x0FFFFFF80, 0x0FFFFFFBB",
            "ffffffffffffffaa 0 2 1 ffffffffffffff83 ffffffffffffff80 ffffffffffffffbb",
            "10:03:01.673 -> FFFFFFAA\n10:03:01.674 -> 0\n10:03:01.675 -> 2 1 FFFFFF83 FFFFFF80 FFFFFFBB",
            "time,value\n0.1,FFFFFFAA\n0.2,0\n0.3,2\n0.4,1\n0.5,FFFFFF83\n0.6,FFFFFF80\n0.7,FFFFFFBB",
        ],
        "AA0002018380BB",
    );
}

#[test]
fn four_bytes_that_look_like_a_signed_char_stay_four() {
    check([
        ("02000a20 010104ff ffffffff ff2e03", FRAMES[4]),
        ("02000A20010104\nFFFFFFFF\nFFFF2E03", FRAMES[4]),
        ("00000000: ffffffaa 41424344  ....ABCD", "FFFFFFAA41424344"),
        ("02 00 FFFFFF7F 03", "0200FFFFFF7F03"),
    ]);
}

#[test]
fn characters_among_bytes_are_bytes() {
    check_all(
        &[
            r#"['\x02', 'R', '8', "'", '\\', '\n', ',', '\x03']"#,
            r#"('\x02', 'R', '8', "'", '\\', '\n', ',', '\x03')"#,
            r#"['\x02', "R8'", '\\\n,', '\x03']"#,
            r"{0x02, 'R', '8', '\'', '\\', '\n', ',', 0x03}",
            r"[0x02, b'R', '8', 39, 0x5C, 10, b',', 3]",
            "['\\x02',\n 'R',\n '8',\n \"'\",\n '\\\\',\n '\\n',\n ',',\n '\\x03']",
            "'\\x02'\n'R'\n\"8'\"\n'\\\\\\n,\\x03'",
        ],
        "025238275C0A2C03",
    );
    check([
        ("RX: '\\x02\\x00'\nRX: 'RDM'\nerror: 'timeout'\nopen('COM3')\nTX: ['A', '1']", "<020052444D >4131"),
        (r#"["10:03:01", "tx", "\u0002\u0000"]"#, ">0200"),
        ("['2', '0', 'A']", "02000A"),
    ]);
}

#[test]
fn characters_with_no_quotes_are_reported() {
    let lines = [
        r"\x02\x00\x03%&\x00\x00\x03",
        r"\x02\x00\x07\x00RDM810e\x03",
        "<02><00><07><00>RDM810e<03>",
        r"\x02\x00\x01.\x03",
        r"\x02\x00\x01-\x03",
    ];
    check_all(&lines, "!1");
}

#[test]
fn cells_beside_the_bytes_are_not_data() {
    check([
        ("7  OUT  41 41 20 30  30     AA 00     12.1.0     3us", ">4141203030"),
        ("IN  20 31 32 20      12       6.1.16", "<20313220"),
        ("9  02 00 41   ..A   done\n10  42 03     B.    done", "0200414203"),
        ("33 33  33  03 04", "3333330304"),
    ]);
    for gap in ["  ", "\t", " | "] {
        let log: String = (1..120).map(|row| format!("{row}{gap}02 00 01 86 87 03\n")).collect();
        assert_eq!(decoded(log), FRAMES[0].repeat(119), "{gap:?}");
    }
}

#[test]
fn a_title_above_raw_bytes_is_skipped() {
    for title in ["Door 3\n", "\u{FEFF}Log of COM3\r\n=======\r\n\r\n", "Capture\nTür 3, Monday\n"] {
        assert_eq!(decoded([title.as_bytes(), b"\xAA\x0A\x01\x86\x8D\xBB"].concat()), "AA0A01868DBB", "{title}");
    }
}

fn decoded_as(input: &[u8], form: Form) -> String {
    summary(&read_as(input, form).collect::<io::Result<Vec<_>>>().unwrap())
}

/// Takes what follows ` = ` for the data.
fn extracted(input: impl AsRef<[u8]>) -> String {
    let extractor = Extractor::new(|line| Some(line.find(" = ")? + 3..line.len()));
    decoded_as(input.as_ref(), Form::Extracted(extractor))
}

#[test]
fn an_extractor_says_what_is_data() {
    assert_eq!(extracted(sample("usbmon.txt")), FRAMES.concat());
    assert_eq!(extracted("TX 01 02 03 04 = 02 00\n05 06 07 08\nRX x = 10:03:01\n"), ">0200 <100301");
    assert_eq!(extracted("a = 2, 0, 134\nb = \\x02R\nc = b'\\x03'\nd = \n"), "020086025203");
    assert_eq!(extracted("a = 02 00\nb = 02 oops\nc = 03"), "0200 !2 03");
    assert_eq!(extracted("\n02 00 01 86\n"), "!2");
    let utf16: Vec<u8> = "a = 02 00\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(extracted(utf16), "0200");
}

#[test]
fn raw_bytes_may_look_like_text() {
    assert_eq!(decoded_as(b"0005\r", Form::Raw), "303030350D");
}

#[test]
fn utf16_becomes_utf8_however_it_arrives() {
    for text in ["{\"a\": \"é😀\"}\n", "\u{FEFF}串口\n", "x", ""] {
        let utf16 = |to_bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to_bytes).collect::<Vec<u8>>();
        for input in [text.as_bytes(), &utf16(u16::to_le_bytes), &utf16(u16::to_be_bytes)] {
            for size in [1, 3, 100] {
                let mut read = String::new();
                Utf8Reader::new(Pieces { input, size: || size }).read_to_string(&mut read).unwrap();
                assert_eq!(read, text);
            }
        }
    }
}
