//! Cuts text into lines of bounded length, and hands each to the parser.

use std::mem;

use crate::clean::clean;
use crate::output::Output;
use crate::parser::{Line, Parser};
use crate::text::count_while;

/// A longer line is read in parts.
const LONGEST: usize = 64 * 1024;

#[derive(Debug)]
pub(crate) struct Lines {
    parser: Parser,
    /// The line so far.
    pending: Vec<u8>,
    lines_done: u64,
    /// Whether the last line ended in CR, so that an LF may still belong to it.
    after_return: bool,
    /// Whether a part of this line has been delivered.
    resumed: bool,
}

impl Lines {
    pub(crate) fn new(parser: Parser) -> Self {
        Self { parser, pending: Vec::new(), lines_done: 0, after_return: false, resumed: false }
    }

    /// Forgets all input so far.
    pub(crate) fn start_over(&mut self) {
        *self = Self::new(Parser::new(self.parser.take_extractor()));
    }

    pub(crate) fn feed(&mut self, mut input: &[u8], output: &mut Output) {
        while let Some(&first) = input.first() {
            if mem::take(&mut self.after_return) && first == b'\n' {
                input = &input[1..];
                continue;
            }
            let room = input.len().min(LONGEST - self.pending.len());
            let length = count_while(&input[..room], |byte| !matches!(byte, b'\r' | b'\n'));
            self.pending.extend_from_slice(&input[..length]);
            input = &input[length..];
            let found_line_end = length < room;
            if found_line_end {
                self.after_return = input[0] == b'\r';
                self.deliver(self.pending.len(), output);
                input = &input[1..];
            } else if self.pending.len() == LONGEST {
                self.deliver(safe_cut(&self.pending), output);
            }
        }
    }

    pub(crate) fn finish(&mut self, output: &mut Output) {
        if !self.pending.is_empty() {
            self.deliver(self.pending.len(), output);
        }
        self.parser.finish(output);
    }

    fn deliver(&mut self, length: usize, output: &mut Output) {
        let partial = length < self.pending.len();
        output.line = self.lines_done + 1;
        match clean(&self.pending[..length]) {
            Some(text) => self.parser.read(Line { text: &text, resumed: self.resumed, partial }, output),
            None => self.parser.reject("binary bytes in a text log", output),
        }
        self.pending.drain(..length);
        self.resumed = partial;
        if !partial {
            self.lines_done += 1;
        }
    }
}

/// Where to cut an overlong line, within about 1 KiB of its end, so that no number or escape is cut in two.
fn safe_cut(line: &[u8]) -> usize {
    // The next part gets at least this much, to be recognised by.
    let end = line.len() - 32;
    let start = end - 1024;
    let last_of = |wanted: &[u8]| line[start..end].iter().rposition(|byte| wanted.contains(byte)).map(|at| start + at);
    let count_back =
        |from: usize, kind: fn(&u8) -> bool| line[..from].iter().rev().take_while(|byte| kind(byte)).count();

    // Before a mark, which must stay with its bytes.
    let starts_entry = |text: &[u8]| matches!(text, [b' ', b'<' | b'>', _] | [b' ' | b'[', b'T' | b'R', b'X']);
    if let Some(at) = line[start..].windows(3).rposition(starts_entry) {
        return start + at + 1;
    }
    // After a separator.
    if let Some(at) = last_of(b",").or_else(|| last_of(b" \t")).or_else(|| last_of(b";:-]>}")) {
        return at + 1;
    }
    // Before an escape. Backslashes pair up from the first of their run.
    if let Some(at) = last_of(b"\\") {
        return at - count_back(at, |&byte| byte == b'\\') % 2;
    }
    // Before a `0x`.
    if let Some(at) = last_of(b"xX") {
        return at - 1;
    }
    // After an even number of digits.
    end - count_back(end, u8::is_ascii_hexdigit) % 2
}
