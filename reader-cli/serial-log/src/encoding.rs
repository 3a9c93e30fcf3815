//! Tells raw binary, UTF-16 and byte-wide text apart without waiting for a fixed amount of input.
//!
//! ```text
//! ProbablyText ── bytes or a problem were found, or 4 KiB have passed ──▶ Text
//!      │ a control byte came first
//!      ▼
//! Undecided ── reads the input again from its start, as ──▶ Utf16, Text with stray zeros, or Binary
//! ```
//!
//! Each decision depends on the bytes alone, never on where a read ended.

use std::mem;

use crate::lines::Lines;
use crate::output::Output;
use crate::parser::Parser;
use crate::text::count_while;
use crate::utf16::{ByteOrder, Utf16};
use crate::{Chunk, Form};

/// How many bytes are looked at, at most, to tell what the input is.
const MOST_EXAMINED: usize = 4096;

/// The first two states keep all input so far.
#[derive(Debug)]
enum State {
    ProbablyText(Vec<u8>),
    Undecided(Vec<u8>),
    Text,
    Utf16(Utf16),
    Binary,
}

#[derive(Debug)]
pub(crate) struct Decoder {
    state: State,
    must_be_text: bool,
    lines: Lines,
}

impl Decoder {
    pub(crate) fn new(form: Form) -> Self {
        let state = if matches!(form, Form::Raw) { State::Binary } else { State::ProbablyText(Vec::new()) };
        let extractor = if let Form::Extracted(extractor) = form { Some(extractor) } else { None };
        Self { state, must_be_text: extractor.is_some(), lines: Lines::new(Parser::new(extractor)) }
    }

    pub(crate) fn feed(&mut self, input: &[u8], output: &mut Output) {
        match &mut self.state {
            State::ProbablyText(seen) => {
                let room = input.len().min(MOST_EXAMINED - seen.len());
                let (text, rest) = input.split_at(count_while(&input[..room], |&byte| !is_binary(byte)));
                self.lines.feed(text, output);
                seen.extend(text);
                if output.found_any || seen.len() == MOST_EXAMINED {
                    self.state = State::Text;
                } else if rest.is_empty() {
                    return;
                } else {
                    self.lines.start_over();
                    self.state = State::Undecided(mem::take(seen));
                }
                self.feed(rest, output);
            }
            State::Undecided(seen) => {
                seen.extend(input);
                self.decide(false, output);
            }
            State::Text => self.lines.feed(input, output),
            State::Utf16(decoder) => self.lines.feed(decoder.decode(input).as_bytes(), output),
            State::Binary => {
                output.push(Chunk { bytes: input.to_vec(), direction: None, inherited: false, line: None })
            }
        }
    }

    pub(crate) fn finish(&mut self, output: &mut Output) {
        self.decide(true, output);
        self.lines.finish(output);
        if matches!(&self.state, State::Utf16(decoder) if decoder.is_cut()) {
            output.problem_at(output.line.max(1), "the UTF-16 text ends in half a character");
        }
    }

    /// Leaves `Undecided` as soon as the input proves one kind of text, or rules out all.
    fn decide(&mut self, has_ended: bool, output: &mut Output) {
        let State::Undecided(seen) = &mut self.state else { return };
        let start = &seen[..seen.len().min(MOST_EXAMINED)];
        let more_can_tell = !has_ended && start.len() < MOST_EXAMINED;
        let candidates = [
            (evidence_of_utf16(start, ByteOrder::Little), State::Utf16(Utf16::new(ByteOrder::Little))),
            (evidence_of_utf16(start, ByteOrder::Big), State::Utf16(Utf16::new(ByteOrder::Big))),
            (evidence_of_text_with_zeros(start), State::Text),
        ];
        let best = candidates.into_iter().min_by_key(|(evidence, _)| *evidence);
        let state = match best {
            Some((TextEvidence::ProvenAfter(_), state)) => state,
            Some((TextEvidence::Open, _)) if more_can_tell => return,
            _ if self.must_be_text => State::Text,
            _ => State::Binary,
        };
        let seen = mem::take(seen);
        let title = if matches!(state, State::Binary) { title_length(&seen) } else { 0 };
        self.state = state;
        self.feed(&seen[title..], output);
    }
}

/// Whether a byte has no place in text, even text that a terminal has logged.
pub(crate) fn is_binary(byte: u8) -> bool {
    matches!(byte, 0x00..=0x06 | 0x0E..=0x19 | 0x1C..=0x1F)
}

/// The size of the title that a terminal program or a person has put above raw bytes.
///
/// It ends with the last line of several words, and any blank lines or rules after that. A single word such as `Ready` is
/// more likely the device's own.
fn title_length(input: &[u8]) -> usize {
    let text = &input[..count_while(input, |&byte| !is_binary(byte))];
    let mut title = 0;
    let mut end = 0;
    for line in text.split_inclusive(|&byte| byte == b'\n').filter(|line| line.ends_with(b"\n")) {
        let words =
            line.split(u8::is_ascii_whitespace).filter(|word| word.iter().any(u8::is_ascii_alphanumeric)).count();
        let is_rule_under_title = title > 0 && title == end && words == 0 && line.is_ascii();
        end += line.len();
        if words > 1 || is_rule_under_title {
            title = end;
        }
    }
    title
}

/// Whether the input is one kind of text. The stronger evidence is the lesser.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum TextEvidence {
    /// This many bytes have shown that it is.
    ProvenAfter(usize),
    Open,
    No,
}

/// UTF-16 is proven by four ASCII characters, or by a byte-order mark and one, with nothing unlikely among them.
fn evidence_of_utf16(start: &[u8], order: ByteOrder) -> TextEvidence {
    let mut has_mark = false;
    let mut ascii = 0;
    for (index, &pair) in start.as_chunks().0.iter().enumerate() {
        match order.unit(pair) {
            0xFEFF if index == 0 => has_mark = true,
            0x09 | 0x0A | 0x0D | 0x1B | 0x20..=0x7E => ascii += 1,
            // Latin, Cyrillic, symbols and Chinese. Raw frames often start with `AA 00`, so 0x00AA is left out.
            0xA0 | 0xAB..=0x17F | 0x400..=0x45F | 0x2000..=0x27FF | 0x3000..=0x30FF => {}
            0x4E00..=0x9FFF | 0xFF01..=0xFF5E => {}
            0xA0.. if has_mark => {}
            _ => return TextEvidence::No,
        }
        if ascii == 4 || (has_mark && ascii == 1) {
            return TextEvidence::ProvenAfter(2 * (index + 1));
        }
    }
    TextEvidence::Open
}

/// Opening a port often puts a zero into a terminal's log, and rotating a log leaves many.
fn evidence_of_text_with_zeros(start: &[u8]) -> TextEvidence {
    /// How many characters must follow the zeros.
    const PROOF: usize = 12;
    let is_text = |byte: &u8| matches!(byte, b'\t' | b'\n' | b'\r' | b' '..=b'~');
    let before = count_while(start, is_text);
    let zeros = count_while(&start[before..], |&byte| byte == 0);
    let after = count_while(&start[before + zeros..], is_text);
    if after >= PROOF {
        TextEvidence::ProvenAfter(before + zeros + PROOF)
    } else if before + zeros + after == start.len() {
        TextEvidence::Open
    } else {
        TextEvidence::No
    }
}
