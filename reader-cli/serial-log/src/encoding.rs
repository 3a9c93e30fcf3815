//! Tells raw binary, UTF-16 and byte-wide text apart without waiting for a fixed amount of input.
//!
//! Input counts as text until a control byte turns up. If that happens before the text has
//! yielded anything, the input is read again from its start as UTF-16 or as binary. Each decision
//! depends on the bytes alone, never on where a read ended.

use std::mem;

use super::lines::Lines;
use super::{Chunk, Output, span};

/// Text that has yielded nothing after this many bytes is text all the same.
const PROBATION: usize = 4096;

#[derive(Debug)]
enum Mode {
    /// Read as text, and kept in case it is not.
    Probation(Vec<u8>),
    /// A control byte came, and what follows it will tell why.
    Undecided(Vec<u8>),
    Text,
    Utf16(Utf16),
    Binary,
}

impl Default for Mode {
    fn default() -> Self {
        Self::Probation(Vec::new())
    }
}

#[derive(Debug, Default)]
pub(super) struct Decoder {
    mode: Mode,
    lines: Lines,
}

impl Decoder {
    pub(super) fn feed(&mut self, input: &[u8], output: &mut Output) {
        match &mut self.mode {
            Mode::Probation(seen) => {
                let room = input.len().min(PROBATION - seen.len());
                let (text, rest) = input.split_at(span(&input[..room], |&byte| !is_binary(byte)));
                self.lines.feed(text, output);
                seen.extend(text);
                if output.found_any || seen.len() == PROBATION {
                    self.mode = Mode::Text;
                } else if rest.is_empty() {
                    return;
                } else {
                    self.lines = Lines::default();
                    self.mode = Mode::Undecided(mem::take(seen));
                }
                self.feed(rest, output);
            }
            Mode::Undecided(seen) => {
                seen.extend(input);
                self.decide(false, output);
            }
            Mode::Text => self.lines.feed(input, output),
            Mode::Utf16(decoder) => self.lines.feed(decoder.decode(input).as_bytes(), output),
            Mode::Binary => output.push(Chunk { bytes: input.to_vec(), direction: None, inherited: false, line: None }),
        }
    }

    pub(super) fn finish(&mut self, output: &mut Output) {
        self.decide(true, output);
        self.lines.finish(output);
        if let Mode::Utf16(Utf16 { half: Some(1..), .. }) = self.mode {
            output.problem_at(output.line.max(1), "the UTF-16 text ends in half a character");
        }
    }

    fn decide(&mut self, ended: bool, output: &mut Output) {
        let Mode::Undecided(seen) = &mut self.mode else { return };
        let start = &seen[..seen.len().min(PROBATION)];
        let ended = ended || start.len() == PROBATION;
        let utf16 = |unit| Mode::Utf16(Utf16 { unit, half: None });
        let candidates = [
            (is_utf16(start, u16::from_le_bytes), utf16(u16::from_le_bytes)),
            (is_utf16(start, u16::from_be_bytes), utf16(u16::from_be_bytes)),
            (is_text_with_zeros(start), Mode::Text),
        ];
        let open = candidates.iter().any(|(verdict, _)| matches!(verdict, Verdict::Open));
        let first_proven = candidates
            .into_iter()
            .filter_map(|(verdict, mode)| match verdict {
                Verdict::ProvenAt(position) => Some((position, mode)),
                Verdict::Open | Verdict::No => None,
            })
            .min_by_key(|&(position, _)| position);
        let mode = match first_proven {
            Some((_, mode)) => mode,
            None if open && !ended => return,
            None => Mode::Binary,
        };
        let seen = mem::take(seen);
        self.mode = mode;
        self.feed(&seen, output);
    }
}

/// Whether a byte has no place in text, even text that a terminal has logged.
pub(super) fn is_binary(byte: u8) -> bool {
    matches!(byte, 0x00..=0x06 | 0x0E..=0x19 | 0x1C..=0x1F)
}

enum Verdict {
    /// Proven by this many bytes.
    ProvenAt(usize),
    Open,
    No,
}

fn is_utf16(start: &[u8], unit: fn([u8; 2]) -> u16) -> Verdict {
    let mut ascii = 0;
    let mut marked = false;
    for (index, &pair) in start.as_chunks().0.iter().enumerate() {
        match unit(pair) {
            0xFEFF if index == 0 => (marked, ascii) = (true, 3),
            0x09 | 0x0A | 0x0D | 0x1B | 0x20..=0x7E => ascii += 1,
            // Latin, Cyrillic, symbols and Chinese. `AA 00` starts a frame, so 0x00AA is left out.
            0xA0 | 0xAB..=0x17F | 0x400..=0x45F | 0x2000..=0x27FF | 0x3000..=0x30FF => {}
            0x4E00..=0x9FFF | 0xFF01..=0xFF5E => {}
            0xA0.. if marked => {}
            _ => return Verdict::No,
        }
        if ascii == 4 {
            return Verdict::ProvenAt(2 * index + 2);
        }
    }
    Verdict::Open
}

/// Opening a port often puts a zero into a terminal's log, and rotating a log leaves many.
fn is_text_with_zeros(start: &[u8]) -> Verdict {
    const PROOF: usize = 12;
    let is_text = |byte: &u8| matches!(byte, b'\t' | b'\n' | b'\r' | b' '..=b'~');
    let before = span(start, is_text);
    let resumes = before + span(&start[before..], |&byte| byte == 0);
    match span(&start[resumes..], is_text) {
        PROOF.. => Verdict::ProvenAt(resumes + PROOF),
        after if resumes + after == start.len() => Verdict::Open,
        _ => Verdict::No,
    }
}

#[derive(Debug)]
struct Utf16 {
    unit: fn([u8; 2]) -> u16,
    half: Option<u8>,
}

impl Utf16 {
    /// No surrogate pair is a digit or a mark, so each half becomes a replacement character.
    fn decode(&mut self, input: &[u8]) -> String {
        let mut text = String::with_capacity(input.len() / 2);
        for &byte in input {
            match self.half.take() {
                None => self.half = Some(byte),
                Some(first) => {
                    let unit = (self.unit)([first, byte]);
                    text.push(char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER));
                }
            }
        }
        text
    }
}
