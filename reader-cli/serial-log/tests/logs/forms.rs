//! One exchange, written in many ways.

use super::{check, check_all, decoded};

const FRAME: &str = "020001868703";
const EXCHANGE: &str = ">020001868703 <02000201838003";

#[test]
fn plain_hex() {
    check_all(
        &[
            "02:00:01:86:87:03",
            "02.00.01.86.87.03",
            "02,00,01,86,87,03",
            "02;00;01;86;87;03",
            "02\t00\t01\t86\t87\t03",
            "02\u{A0}00\u{A0}01\u{A0}86 87 03",
            "02_00_01_86_87_03",
            "02/00/01/86/87/03",
            "%02%00%01%86%87%03",
            "&H02, &H00, &H01, &H86, &H87, &H03",
            "<02000186 8703>",
            "0200 0186 8703",
            "02 00 01 8687 03",
            "0x020001868703",
            "0x020x000x010x860x870x03",
            "0X02 0X00 0X01 0X86 0X87 0X03",
            "02h 00h 01h 86h 87h 03h",
            "$02 $00 $01 $86 $87 $03",
            "[02][00][01][86][87][03]",
            "<02><00><01><86><87><03>",
            "{02}{00}{01}{86}{87}{03}",
            "02\n00\n01\n86\n87\n03",
            "02:00:01:86\n87:03",
            "2 0 1 86 87 3",
            "2\n0\n1\n86\n87\n3",
            "2 0 1 134 135 3",
            "2\n0\n1\n134\n135\n3",
            "\x1B[32m02 00 01\x1B[0m 86 87 03",
            "uart-1: 02\nuart-1: 00\nuart-1: 01\nuart-1: 86\nuart-1: 87\nuart-1: 03",
        ],
        FRAME,
    );
    check([("2 0 A 20\n3 25", "02000A200325"), ("AA 0 4 1 0 0 4 1", "AA00040100000401"), ("key: ff ff ff", "FFFFFF")]);
}

#[test]
fn labels_and_remarks() {
    check_all(
        &[
            "02 00 01 86 87 03 # version: 02 00 01",
            "02 00 01 86 87 03 // version",
            "02 00 01 86 87 03 ; version",
            "02 00 01 86 87 03 (6 bytes)",
            "02 00 01 86 87 03 6 bytes",
            "02 00 01 86 87 03 OK",
            "02 00 01 86 87 03 bad card",
            "02 00 01 86 87 03  <- version request",
            "02 00 01 86 87 03 (body 01 86 87)",
            "version: 02 00 01 86 87 03",
            "Read block 4: 02 00 01 86 87 03",
            "we saw a 02 00 01 86 87 03 on the line",
            "1. 02 00 01 86 87 03",
            "12: 02 00 01 86 87 03",
            "12\t02 00 01 86 87 03",
            "Frame #12 02 00 01 86 87 03",
            "10:03:01 02 00 01 86 87 03",
            "[10:03:01] 020001868703",
            "2025-02-03 10:03:01,673 02 00 01 86 87 03",
            "25-02-03 10:03:01 02-00-01-86-87-03",
            "Mon Feb  3 10:03:01 2025 02 00 01 86 87 03",
            "20250203T100301 02 00 01 86 87 03",
            "000001 02 00 01\n000002 86 87 03",
            "100 0x02 0x00 0x01 0x86 0x87\n200 0x03",
            "1738576981 02 00 01 86 87 03",
            "1738576981673 020001868703",
            "10:03:01.673 -> 2 0 1 86 87 3",
            "10:03:01 app: 02 00 01 86 87\n10:03:02 app: 03",
            "| version | `02 00 01 86 87 03` |",
        ],
        FRAME,
    );
}

#[test]
fn source_code() {
    check_all(
        &[
            "uint8_t frame[6] = {0x02, 0x00, 0x01, 0x86, 0x87, 0x03};",
            "{0x2,0x0,0x1,0x86,0x87,0x3}",
            "{0x02, 0, 1, 134, 0x87, 3}",
            "{\n 0x02, /* start */\n 0x00, 0x01, // to 00\n /* 0x55,\n 0x56 */ 0x86, 0x87,\n 0x03\n};",
            "const VERSION: [u8; 6] = [0x02u8, 0x00, 0x01, 0x86, 0x87, 0x03];",
            "let frame = vec![2u8, 0, 1, 134, 135, 3];",
            "[02, 00, 01, 86, 87, 03]",
            "[2 0 1 134 135 3]",
            "[2, 0, 1, -122, -121, 3]",
            "new byte[] {0x02, 0x00, 0x01, (byte) 0x86, (byte)0x87, 0x03}",
            "['0x2', '0x0', '0x1', '0x86', '0x87', '0x3']",
            "[\"02\", \"00\", \"01\", \"86\", \"87\", \"03\"]",
            "[[2, 0, 1], [134, 135, 3]]",
            "<Buffer 02 00 01 86 87 03>",
            "<Buffer 02>\n<Buffer 00 01>\n<Buffer 86 87 03>",
            "{\"type\":\"Buffer\",\"data\":[2,0,1,134,135,3]}",
            "Uint8Array(6) [\n  2, 0, 1,\n  134, 135,\n  3\n]",
            "bytes.fromhex('02 00 01 86 87 03')",
            "bytearray(b'\\x02\\x00\\x01\\x86\\x87\\x03')",
            "[b'\\x02', b'', b'\\x00\\x01\\x86\\x87\\x03']",
            "b'020001868703'",
            r#"{"message": "b'\\x02\\x00\\x01\\x86\\x87\\x03'"}"#,
            "<<2,0,1,134,135,3>>",
            "\\x02\\x00\\x01\\x86\\x87\\x03",
            "char *frame = \"\\x02\\x00\\x01\" \"\\x86\\x87\\x03\";",
            "printf '\\2\\0\\001\\206\\207\\3'",
            "\"\\u0002\\u0000\\u0001\\u0086\\u0087\\u0003\"",
            "02 00 01 86 87 03 b'\\x02\\x00\\x01\\x86\\x87\\x03'",
        ],
        FRAME,
    );
    check([
        ("[2, 0, 3, 37, 38, 0, 0, 3]", "0200032526000003"),
        ("[2, 0, a, 20]\n[83, 80]", "02000A208380"),
        ("b'\\x02'\nb'0107'\nb'# //'", "023031303723202F2F"),
    ]);
}

#[test]
fn direction_marks() {
    let marks = [
        ("> ", "< "),
        (">>", "<<"),
        (">>> ", "<<< "),
        ("--> ", "<-- "),
        ("=> ", "<= "),
        ("→ ", "← "),
        ("10:03:01 -> ", "10:03:02 <- "),
        ("TX:", "RX:"),
        ("tx=", "rx="),
        ("<TX> ", "<RX> "),
        ("TX -> ", "RX -> "),
        ("TX[6] ", "RX[7] "),
        ("TX 6 ", "RX 7 "),
        ("TX (6 bytes): ", "RX (7 bytes): "),
        ("TX len=06 ", "RX len=07 "),
        ("TX addr=0 ", "RX addr=0 "),
        ("#1 TX ", "#2 RX "),
        ("TX:\n", "RX:\n"),
        ("Request\n", "Response\n"),
        ("[03/02/2025 10:03:01] Written data (COM3)\n", "[03/02/2025 10:03:02] Read data (COM3)\n"),
        ("tx_buf = ", "rxData: "),
        ("[0000012345] TX ", "[0000012399] RX "),
        ("Feb 03 10:03:01 door app[312]: sent ", "Feb 03 10:03:01 door app[312]: received "),
        ("02-03 10:03:01.673  1234  5678 D Port: write ", "02-03 10:03:01.741  1234  5678 D Port: read "),
        ("2025-02-03T10:03:01.673+01:00 DEBUG OUT ", "2025-02-03T10:03:01Z DEBUG IN "),
        ("[   12.345678] ttyUSB0 tx: 00000000: ", "[   12.4] ttyUSB0 rx: 00000000: "),
        ("host -> reader: ", "reader -> host: "),
        ("PC->RD ", "PC<-RD "),
        ("to reader: ", "from reader: "),
        ("发送：", "接收："),
        ("[10:03:01.673]发→◇", "[10:03:01.741]收←◆"),
        ("{\"time\":1738576981.6,\"dir\":\"tx\",\"data\":\"", "{\"time\":1738576981.7,\"dir\":\"rx\",\"data\":\""),
    ];
    let frames = [("02 00 01 86 87 03", "02 00 02 01 83 80 03"), ("020001868703", "02000201838003")];
    let logs = marks.iter().flat_map(|(tx, rx)| frames.map(|(request, reply)| format!("{tx}{request}\n{rx}{reply}\n")));
    check_all(&logs.collect::<Vec<_>>().iter().map(String::as_str).collect::<Vec<_>>(), EXCHANGE);
    assert_eq!(decoded(b"\xB7\xA2\xCB\xCD\xA3\xBA02 00\n\xBD\xD3\xCA\xD5\xA3\xBA01"), ">0200 <01");
}

#[test]
fn how_far_a_mark_reaches() {
    check_all(
        &[
            "# sim\n> 02 00 01 86 87 03  # system.get-version\n# 12 ms\n< 02 00 02 01 83 80 03 #no card",
            "> 02 00 01 86 87 03 < 02 00 02 01 83 80 03",
            "> 02\n> 00 01\n86 87 03\n< 02 00 02 01 83\n< 80\n< 03",
            "TX: 02 00 01 86 87 03\nRX: timeout after 500 ms\nRX: 02 00 02 01 83 80 03",
            "02 00 01 86 87 03 TX\n02 00 02 01 83 80 03 RX",
            ">>> port.write(b'\\x02\\x00\\x01\\x86\\x87\\x03')\nRX b'\\x02\\x00\\x02\\x01\\x83\\x80\\x03'",
        ],
        EXCHANGE,
    );
    check([
        ("> 02 00\nSecond try\n01 86", ">0200 0186"),
        ("10:03:01 TX 02 00\n10:03:02 01 86", ">0200 0186"),
        ("Now we send the first request\n02 00", "0200"),
        ("Read\n02 00", "0200"),
        ("> 02 00 01 < 83 > 86 87 03 < 80", ">020001 <83 >868703 <80"),
        ("app: sent 02\napp: received 00 10\napp: sent 20", ">02 <0010 >20"),
    ]);
}

/// Logs show whatever each read returned, so any few bytes may have a line to themselves.
#[test]
fn short_reads_survive_every_notation() {
    fn joined(bytes: &[u8], write: fn(&u8) -> String, separator: &str) -> String {
        bytes.iter().map(write).collect::<Vec<_>>().join(separator)
    }
    let notations: [fn(&[u8]) -> String; 9] = [
        |bytes| joined(bytes, |byte| format!("{byte:02x}"), " "),
        |bytes| joined(bytes, |byte| format!("{byte:02X}"), ""),
        |bytes| joined(bytes, |byte| format!("{byte:02X}"), "-"),
        |bytes| joined(bytes, |byte| format!("{byte:02x}"), ":"),
        |bytes| joined(bytes, |byte| format!("{byte:X}"), " "),
        |bytes| joined(bytes, |byte| format!("{byte}"), " "),
        |bytes| joined(bytes, |byte| format!("{byte:#x}"), ", "),
        |bytes| format!("{bytes:?}"),
        |bytes| format!("b'{}'", bytes.escape_ascii()),
    ];
    let mut random = fastrand::Rng::with_seed(4);
    for notation in notations {
        for (label, mark) in [("", ""), ("< ", "<"), ("10:03:01.673 TX: ", ">"), ("[10:03:01] app: sent ", ">")] {
            let mut reads = vec![vec![0x02, 0x00, 0x0A, 0x86, 0xFF, 0x03]];
            for _ in 0..300 {
                let highest = if random.bool() { 0xFF } else { 0x41 };
                reads.push((0..random.usize(1..7)).map(|_| random.u8(..=highest)).collect());
            }
            let log: String = reads.iter().map(|bytes| format!("{label}{}\n", notation(bytes))).collect();
            assert!(decoded(&log) == mark.to_owned() + &notations[1](&reads.concat()), "{}", &log[..60]);
        }
    }
}

#[test]
fn titles_and_prose_are_skipped() {
    let titles = [
        "Capture of 2025-02-03, 10:03, COM3 at 115200 8N1",
        "2025-02-03",
        "10:03:01",
        "21 Dec 2026",
        "1. Read block 04",
        "--- 2 ---",
        "a bad face",
        "DL990",
        "RD220 firmware 1.07, serial number 20250203",
        "Classic 1K, sectors 0 1 2 3",
        "Commands 0x86, 0x25 and 0x20 work",
        "Bob's notes on the \"b\" reader: it's fine",
        "=~=~=~= PuTTY log 2025.02.03 10:03:01 =~=~=~=",
        "Opened \"C:\\xfer\\logs\\1.txt\" on 192.168.10.20:4001",
        "$ xxd -g1 -c 16 capture.bin",
        "10:03:01 INFO retry 2 of 3",
        "000000.000 Q-RX reset_input_buffer",
        "000000.000 RX   <empty>",
        "; 02 00 01 86",
        "#02 00 01 86",
        "10 bytes",
        "Tuesday, raw data\nfirst try, card on top",
        "串口调试助手 V5.13",
    ];
    let logs = titles.map(|title| format!("{title}\n02 00 01 86 87 03\n{title}"));
    check_all(&logs.each_ref().map(String::as_str), FRAME);
    check_all(&["", "\n \n", "# nothing yet"], "");
}

#[test]
fn tables() {
    check_all(
        &[
            "Time [s],Value,Parity Error,Framing Error\n0.1,0x02,,\n0.2,0x0A,,\n0.3,0x86,,",
            "Time [s],Value\n0.1,2\n0.2,10\n0.3,134",
            "Time [s],Value\n0.1,'2' (0x02)\n0.2,\\n (0x0A)\n0.3,'134' (0x86)",
            "Time;Data\n0,1;02\n0,2;0A\n0,3;86",
            "index\thex\tdec\n0\t2\t2\n1\tA\t10\n2\t86\t134",
            "name,type,start_time,duration,data\n\"Async Serial\",\"data\",0.1,8.2e-05,0x02\n\
             \"Async Serial\",\"data\",0.2,8.2e-05,0x0A\n\"Async Serial\",\"data\",0.3,8.2e-05,0x86",
            "value\n2\n10\n134",
            "0.1,0x02\n0.2,0x0A\n0.3,0x86",
            "-0.1,2\n0,10\n0.1,134",
            "1,0.1,02\n2,0.2,0A\n300,0.3,86",
            "0,02\n1,0A\n20,86",
            "0,0x02\n1,0x0A\n2,0x86",
        ],
        "020A86",
    );
    check_all(
        &[
            "time,dir,byte\n0.1,TX,02\n0.2,TX,0A\n0.3,RX,86",
            "time,byte,channel\n0.1,02,UART TX\n0.2,0A,UART TX\n0.3,86,UART RX",
            "time,TX,RX\n0.1,02,\n0.2,0A\n0.3,,86",
            "time,dir,length,data\n0.1,TX,2,02 0A\n0.3,RX,1,86",
            "0.1,TX,0x02\n0.2,TX,0x0A\n0.3,RX,0x86",
            "0.1,2,TX\n0.2,10,TX\n0.3,134,RX",
            "TX,02\nTX,0A\nRX,86",
        ],
        ">020A <86",
    );
}

#[test]
fn a_byte_that_is_also_shown_as_a_character_is_read_once() {
    type Row = fn(u8, &str) -> String;
    let forms: [(&str, Row); 7] = [
        ("", |byte, _| format!("0x{byte:02x} ({})", char::from(byte))),
        ("", |byte, _| format!("0x{byte:02X} '{}'", char::from(byte))),
        ("", |byte, _| format!("{byte:02X} [{}]", char::from(byte))),
        ("Time [s],Value\n", |byte, _| {
            format!("0.1,{} (0x{byte:02X})", char::from(byte).to_string().replace(',', "COMMA"))
        }),
        ("No,Dec,Hex,ASCII\n", |byte, cell| format!("1,{byte},{byte:02X},{cell}")),
        ("Time;Data;Char\n", |byte, cell| format!("0,1;0x{byte:02X};{cell}")),
        ("", |byte, cell| format!("0.1,0x{byte:02X},{cell}")),
    ];
    for (header, row) in forms {
        let (mut log, mut expected) = (header.to_owned(), String::new());
        for byte in b".".iter().copied().chain(b'!'..=b'~') {
            let cell = format!("\"{}\"", char::from(byte).to_string().replace('"', "\"\""));
            log += &(row(byte, &cell) + "\n");
            expected += &format!("{byte:02X}");
        }
        check([(log.as_str(), expected.as_str())]);
    }
}

#[test]
fn labels_of_debuggers_and_sketches() {
    check([
        ("0x20000100 <rfid_in+0>:\t0x02\t0x00\t0x01\n0x20000103 <rfid_in+3>:\t0x86\t0x87\t0x03", "020001868703"),
        ("I received: 2\nI received: 0\nI received: A\nI received: 86", "<02000A86"),
        ("I sent: 2\nI sent: 0\nI sent: 134", ">020086"),
    ]);
}

#[test]
fn strace() {
    check_all(
        &[
            "write(3, \"\\2\\0\\n\", 3) = 3\nread(3, \"\\206A\", 64) = 2",
            "[pid  312] 10:03:01.673 write(3</dev/ttyUSB0>, \"\\2\\0\\n\", 3) = 3 <0.000020>\n\
             312   [00007f978b99cb1d] read(3,  <unfinished ...>\n312   <... read resumed>\"\\206A\", 64) = 2",
            "write(3, \"\\2\\0\\n\", 3) = -1 EAGAIN (Resource temporarily unavailable)\n\
             write(3, \"\\2\\0\\n\", 3) = 1\nwritev(3, [{iov_base=\"\\0\", iov_len=1}, {iov_base=\"\\n\", iov_len=1}], 2) = 2\n\
             read(3, 0x7ffd12345678, 64) = -1 EAGAIN\nread(3, \"\\206\", 1) = 1\nread(3, \"A\", 1) = 1",
            "openat(AT_FDCWD, \"/lib/libc.so.6\", O_RDONLY) = 3\nread(3, \"\\177ELF\"..., 832) = 832\nclose(3) = 0\n\
             mmap(NULL, 8192, PROT_READ, MAP_PRIVATE, -1, 0) = 0x7f0a12345000\n\
             write(3, \"\\2\\0\\n\", 3) = 3\n | 00000  02 00 0a    ... |\nwrite(1, \"sent\\n\", 5) = 5\nread(3, \"\\206A\", 64) = 2",
        ],
        ">02000A <8641",
    );
}
