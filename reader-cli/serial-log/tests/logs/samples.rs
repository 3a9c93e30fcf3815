//! The files in `tests/captures`, as they are and as other programs would save them.

use super::{Event, decoded, events, sample, samples};

fn text_samples() -> impl Iterator<Item = (String, String, String)> {
    samples().into_iter().filter_map(|(name, expected)| {
        Some((String::from_utf8(sample(&name)).ok()?.replace("\r\n", "\n"), name, expected))
    })
}

#[test]
fn every_sample_gives_its_bytes_and_directions() {
    assert_eq!(samples().len(), 21);
    for (name, expected) in samples() {
        assert_eq!(decoded(sample(&name)), expected, "{name}");
    }
}

#[test]
fn line_ends_titles_and_spacing_change_nothing() {
    for (text, name, expected) in text_samples() {
        let variants = [
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            text.replace('\n', "  \n\n"),
            text.replace('\n', "\n# 02 00 01\n"),
            text.lines().map(|line| format!("    {}\n", line.trim_end())).collect(),
            text.trim_end().to_owned(),
            format!("\u{FEFF}{text}"),
            format!("\0{text}"),
            format!("Door 12, café, 3 Feb 2025\n=====\n{text}\nEnd of capture\n\x1A"),
        ];
        for (index, variant) in variants.iter().enumerate() {
            assert_eq!(decoded(variant), expected, "{name}, variant {index}");
        }
    }
}

#[test]
fn utf16_needs_no_byte_order_mark() {
    for (text, name, expected) in text_samples() {
        for start in ["", "\u{FEFF}", "\n", "串口记录\n", "\u{FEFF}기록\n"] {
            for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
                let units = start.encode_utf16().chain(text.encode_utf16());
                let file: Vec<u8> = units.flat_map(to_bytes).collect();
                assert_eq!(decoded(file), expected, "{name} after {start:?}");
            }
        }
    }
}

#[test]
fn binary_keeps_what_looks_like_text_before_it() {
    assert_eq!(decoded(b"Ready\r\n\x02\x00\x01"), "52656164790D0A020001");
    assert_eq!(decoded(b"\xFF\xFE\x02\x00\x01\x86"), "FFFE02000186");
    assert_eq!(decoded(b"\x00\x00\xAA\x00\x04\x01"), "0000AA000401");
    assert_eq!(decoded(b"\x00"), "00");
}

#[test]
fn chunks_carry_their_line() {
    let lines = |input: &[u8]| -> Vec<_> {
        let line = |event| match event {
            Event::Chunk(chunk) => chunk.line,
            Event::Problem(problem) => panic!("{problem:?}"),
        };
        events(input).into_iter().map(line).collect()
    };
    assert_eq!(lines(b"title\r\n\r\n02 00\r\n01\r86\n"), [Some(3), Some(4), Some(5)]);
    assert_eq!(lines(b"\x02\x00"), [None]);
}
