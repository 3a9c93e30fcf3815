//! Input that comes in pieces, never ends, or is garbage.

use std::io::{self, Read};

use serial_log::parse_arguments;

use super::{Event, Pieces, decoded, events, read, sample, samples, summary};

/// A pipe that stays open: reading on would block.
struct Silent;

impl Read for Silent {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::ErrorKind::WouldBlock.into())
    }
}

fn before_the_end(input: &[u8]) -> String {
    summary(&read(input.chain(Silent)).map_while(Result::ok).collect::<Vec<_>>())
}

#[test]
fn nothing_waits_for_the_end_of_a_sample() {
    for (name, expected) in samples() {
        assert_eq!(before_the_end(&sample(&name)), expected, "{name}");
    }
}

#[test]
fn the_first_line_or_read_is_delivered_at_once() {
    assert_eq!(before_the_end(b"\x02\x00"), "0200");
    assert_eq!(before_the_end(b"\xAA\x00"), "AA00");
    assert_eq!(before_the_end(b"> 02\r"), ">02");
    assert_eq!(before_the_end(b"2 0 1 86 87 3\n"), "020001868703");
    assert_eq!(before_the_end(b"00000000: aa00 0401  ....\n"), "AA000401");
    assert_eq!(before_the_end(b"0\x002\x00\r\x00\n\x00"), "02");
}

#[test]
fn a_read_error_ends_the_events() {
    let mut events = read(b"02 00\n01 86\n".chain(Silent));
    assert!(events.needs_input());
    assert!(events.next().unwrap().is_ok() && !events.needs_input());
    assert!(events.next().unwrap().is_ok() && events.needs_input());
    assert!(events.next().unwrap().is_err());
    assert!(events.next().is_none());
}

#[test]
fn a_huge_line_is_delivered_before_it_ends() {
    let mut random = fastrand::Rng::with_seed(1);
    let bytes: Vec<u8> = (0..70_000).map(|_| random.u8(..)).collect();
    let each = |write: fn(&u8) -> String| bytes.iter().map(write).collect::<String>();
    let hex = each(|byte| format!("{byte:02X}"));
    let lines = [
        (format!("TX: {hex}"), ">"),
        (format!("< {}", each(|byte| format!("{byte:02x} "))), "<"),
        (each(|byte| format!("{byte:X} ")), ""),
        (each(|byte| format!("{byte:02X}:")), ""),
        (each(|byte| format!("{byte:02X}-")), ""),
        (each(|byte| format!("0x{byte:02X}")), ""),
        (each(|byte| format!("\\x{byte:02X}")), ""),
        (each(|byte| format!("[{byte:02X}]")), ""),
        (format!("{bytes:?}"), ""),
        (format!("{bytes:#04x?}").replace('\n', ""), ""),
        (format!("b'{}'", bytes.escape_ascii()), ""),
        (format!("read(3, \"{}\", 99999) = 70000", each(|byte| format!("\\x{byte:02x}"))), "<"),
    ];
    for (line, mark) in lines {
        assert!(decoded(&line) == format!("{mark}{hex}"), "{}", &line[..40]);
        assert!(before_the_end(line.as_bytes()).len() > hex.len() / 3, "{}", &line[..40]);
    }
    for entry in ["> 02 00 01 86 87 03 < 02 00 02 01 83 80 03 ", "TX: 020001868703 RX: 02000201838003 "] {
        assert!(decoded(entry.repeat(9000)) == [">020001868703 <02000201838003"; 9000].join(" "), "{entry}");
    }
    assert!(decoded("[02 00 01]".repeat(20_000)) == "020001".repeat(20_000));
    assert_eq!(decoded(format!("# {hex}\n02 00\n0G")), "0200 !3");
    assert!(decoded(format!("b'{}'", "\\\\".repeat(70_000))) == "5C".repeat(70_000));
    assert!(decoded(format!("b'\\x00{}'", "A".repeat(140_000))) == format!("00{}", "41".repeat(140_000)));
}

#[track_caller]
fn check_any_pieces(input: &[u8], random: &mut fastrand::Rng) {
    let whole = events(input);
    let largest = [1, 7, 100][random.usize(..3)];
    let pieces = events(Pieces { input, size: || random.usize(1..=largest) });
    assert_eq!(summary(&pieces), summary(&whole), "{}", input.escape_ascii());
    for event in whole {
        match event {
            Event::Chunk(chunk) => assert!(!chunk.bytes.is_empty()),
            Event::Problem(problem) => assert!(!problem.message.contains(char::is_control)),
        }
    }
}

#[test]
fn samples_whole_or_mutilated_read_the_same_in_any_pieces() {
    let mut random = fastrand::Rng::with_seed(2);
    for (name, _) in samples() {
        for round in 0..40 {
            let mut input = sample(&name);
            for _ in 0..round / 4 {
                let at = random.usize(..input.len());
                match random.u8(..3) {
                    0 => input[at] = random.u8(..),
                    1 => input.insert(at, input[random.usize(..input.len())]),
                    _ => drop(input.drain(at..input.len().min(at + random.usize(..12)))),
                }
            }
            check_any_pieces(&input, &mut random);
        }
    }
}

#[test]
fn garbage_never_panics() {
    let parts: Vec<_> =
        "02|0|A|134|0x|0000000|00000010|0200|ffffffffffffffff|10:03|1.5| | |  |\t|\n|\n|\r|*|\n*\n|:|,|;|-|.|...|\
                         <|>|[|]|{|(|)|#|/*|*/|\\|\\x|'|\"|b'|TX|rx|len|bytes|data|=|read(3, |) = 2|发|é|→|\x1B[|\0"
            .split('|')
            .chain(["|"])
            .collect();
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..5000 {
        let text: String = (0..random.usize(..30)).map(|_| parts[random.usize(..parts.len())]).collect();
        check_any_pieces(text.as_bytes(), &mut random);
        if let Err(error) = parse_arguments(&[&text]) {
            assert!(!error.to_string().contains(char::is_control));
        }
        let bytes: Vec<u8> = (0..random.usize(..30)).map(|_| random.u8(..)).collect();
        check_any_pieces(&bytes, &mut random);
    }
}
