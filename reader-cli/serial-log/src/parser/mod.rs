//! Decides what kind of line this is, and carries what one line means for the next.
//!
//! The kinds with the most certain shape are tried first: a call that strace shows, a table's row, a hex dump's row.
//! What is left is read as phrases, or is prose.

mod cells;
mod phrases;
mod prose;

use crate::Extractor;
use crate::characters::Characters;
use crate::hex_dump::Dumps;
use crate::label::Label;
use crate::marks::Marks;
use crate::output::Output;
use crate::phrase::Habits;
use crate::radix::Numbers;
use crate::row::Row;
use crate::runs::{Run, find_runs};
use crate::sign_extension;
use crate::strace::Strace;
use crate::table::Table;
use crate::tokens::{Open, Token, tokenize};
use prose::Announced;

/// How many runs, and how many tokens, a label may hold before a row of a dump.
const LABEL_RUNS: usize = 6;
const LABEL_TOKENS: usize = 32;

/// A line, or a part of an overlong one.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Line<'a> {
    pub(crate) text: &'a str,
    /// Whether a part came before it.
    pub(crate) resumed: bool,
    /// Whether a part comes after it.
    pub(crate) partial: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Parser {
    /// If there is one, it alone says what is data.
    extractor: Option<Extractor>,
    characters: Characters,
    dumps: Dumps,
    habits: Habits,
    marks: Marks,
    numbers: Numbers,
    strace: Strace,
    table: Table,
    /// Whether the log has string literals with escapes, so that `b'0200'` is four bytes.
    uses_escapes: bool,
    /// Whether the log has several bytes in one number, so that `FFFFFFAA` is four bytes.
    groups_bytes: bool,
    /// Whether a `[` or `{` of an earlier line is still open.
    in_list: bool,
    /// The number that stood before the bytes of the last line.
    row_number: Option<u64>,
    /// The comment or string in which the last line ended.
    open: Option<Open>,
    /// The line on which that started.
    open_since: u64,
    announced: Option<Announced>,
    /// The first line with text in it, for the message if none has bytes.
    first_text: Option<u64>,
}

impl Parser {
    pub(crate) fn new(extractor: Option<Extractor>) -> Self {
        Self { extractor, ..Self::default() }
    }

    pub(crate) fn take_extractor(&mut self) -> Option<Extractor> {
        self.extractor.take()
    }

    pub(crate) fn read(&mut self, line: Line, output: &mut Output) {
        output.inherited = false;
        if self.extractor.is_some() {
            return self.read_extracted(line, output);
        }
        // Only a block comment goes on past the end of a line.
        let open = self.open.take().filter(|&open| line.resumed || open == Open::BlockComment);
        let is_whole = open.is_none() && !line.resumed && !line.partial;
        if !is_whole {
            return self.read_by_tokens(line, open, output);
        }
        if self.read_by_shape(line.text, output) {
            return;
        }
        let rewritten = self.characters.rewrite(line.text, self.in_list);
        self.read_by_tokens(Line { text: rewritten.as_deref().unwrap_or(line.text), ..line }, None, output);
    }

    /// Reports the current line as unreadable.
    pub(crate) fn reject(&mut self, message: impl Into<String>, output: &mut Output) {
        self.flush(output);
        self.announced = None;
        output.problem(message);
    }

    pub(crate) fn finish(&mut self, output: &mut Output) {
        self.flush(output);
        self.check_announced(output);
        if self.open == Some(Open::BlockComment) {
            output.problem_at(self.open_since, "`/*` has no `*/`, so all below it was skipped");
        }
        match self.first_text {
            Some(_) if output.found_any => {}
            Some(line) if self.extractor.is_some() => {
                output.problem_at(line, "no line has data where the pattern looks")
            }
            Some(line) => {
                output.problem_at(line, "the input is text with no bytes in it: no hex, dump, array or table")
            }
            None => {}
        }
    }

    /// Delivers what was held back, before bytes of another kind follow it.
    fn flush(&mut self, output: &mut Output) {
        self.dumps.flush(output);
        self.numbers.flush(output);
    }

    /// Reads the lines that need no tokens. Returns whether this was one.
    fn read_by_shape(&mut self, text: &str, output: &mut Output) -> bool {
        if text.trim_ascii().is_empty() {
            return true;
        }
        if text.trim_ascii() == "*" {
            self.numbers.flush(output);
            self.dumps.squeeze(output);
            return true;
        }
        if let Some(call) = self.strace.recognise(text) {
            self.flush(output);
            self.strace.read(&call, output);
        } else if let Some(record) = self.table.recognise(text, self.in_list, output.delivered == 0) {
            self.read_record(record, output);
        } else {
            return false;
        }
        self.marks.forget();
        self.first_text.get_or_insert(output.line);
        true
    }

    fn read_by_tokens(&mut self, line: Line, open: Option<Open>, output: &mut Output) {
        let (mut tokens, still_open) = tokenize(line.text, open);
        let mut runs = runs_of(line, &tokens);
        let is_whole = open.is_none() && !line.resumed && !line.partial;
        if is_whole && is_ruler(&tokens, &runs, output) {
            return;
        }
        if is_whole && self.drop_row_number(&mut tokens, &runs) {
            runs = find_runs(&tokens);
        }
        if !line.resumed && self.read_dump_row(line, &tokens, &runs, output) {
            return;
        }

        self.open = still_open;
        if open.is_none() {
            self.open_since = output.line;
        }
        if !self.groups_bytes && sign_extension::shorten(&mut tokens) {
            runs = runs_of(line, &tokens);
        }
        let result = match still_open {
            Some(Open::Literal { .. }) if !line.partial => Err("a string has no closing quote".to_owned()),
            _ => self.read_phrases(line.text, &tokens, &runs, output),
        };
        if let Err(message) = result {
            self.marks.damaged_line(&Label::of(&tokens));
            self.reject(message, output);
        }
    }

    /// Takes away a row number that would pass for a byte, as those from 10 to 99 do. Returns whether it did.
    ///
    /// Such a number is one more than that of the row before, which was plainly no byte.
    fn drop_row_number(&mut self, tokens: &mut Vec<Token>, runs: &[Run]) -> bool {
        let [first, second, ..] = tokens[..] else { return false };
        let last_row = self.row_number.take();
        let Some(number) = first.text.parse::<u64>().ok().filter(|_| first.is_count()) else { return false };
        let is_set_apart = matches!(runs, [alone, data, ..] if alone.range == (0..1) && data.is_data);
        let counts_on = last_row.is_some_and(|last| last.checked_add(1) == Some(number)) && second.is_number();
        if is_set_apart || counts_on {
            self.row_number = Some(number);
        }
        if counts_on {
            tokens.remove(0);
        }
        counts_on
    }

    /// Reads a row of a hex dump, whose gutter may hold anything. Returns whether this was one.
    fn read_dump_row(&mut self, line: Line, tokens: &[Token], runs: &[Run], output: &mut Output) -> bool {
        let runs = &runs[..runs.len().min(LABEL_RUNS)];
        let last_start = runs.iter().find(|run| run.is_data).map_or(usize::MAX, |run| run.range.start);
        for (at, token) in tokens.iter().enumerate().take(LABEL_TOKENS) {
            if at > last_start {
                break;
            }
            if !token.is_number() || !token.spaced {
                continue;
            }
            if let Some(entry) = self.dumps.recognise(line.text, tokens, at) {
                let direction = self.marks.after_label(&Label::of(&tokens[..at]), output);
                self.numbers.flush(output);
                if line.partial {
                    self.open = Some(Open::LineComment);
                    self.reject("a row of a dump is longer than 64 KiB", output);
                } else {
                    self.dumps.read(entry, direction, output);
                }
                return true;
            }
            // With no offset, a row needs a gutter.
            let text = &line.text[token.start..];
            let may_have_gutter = text.contains("  ") || text.contains(['\t', '|']);
            let starts_run = runs.iter().any(|run| run.range.start == at);
            if may_have_gutter
                && starts_run
                && let Some(row) = Row::with_gutter(text)
            {
                let direction = self.marks.after_label(&Label::of(&tokens[..at]), output);
                self.flush(output);
                output.bytes(direction, row.bytes);
                return true;
            }
        }
        false
    }
}

fn runs_of(line: Line, tokens: &[Token]) -> Vec<Run> {
    let mut runs = find_runs(tokens);
    // Cutting a long line may leave a stump of a run at either end, which is too short to prove itself.
    if runs.iter().any(|run| run.is_data) {
        for run in &mut runs {
            let is_at_start = line.resumed && run.range.start == 0;
            let is_at_end = line.partial && run.range.end + 1 >= tokens.len();
            run.is_data |= is_at_start || is_at_end;
        }
    }
    runs
}

/// `00 01 02 03 04 05 06 07` above the columns of a hex editor, and not inside a wrapped frame.
fn is_ruler(tokens: &[Token], runs: &[Run], output: &Output) -> bool {
    let [run] = runs else { return false };
    let first = tokens[0];
    let follows_bytes = output.last_delivery.is_some_and(|line| line + 1 >= output.line);
    let is_indented = first.is_number() && first.start >= 8;
    let is_titled = first.text.eq_ignore_ascii_case("offset") || first.text.eq_ignore_ascii_case("address");
    let counts_up = |(index, token): (usize, &Token)| usize::from_str_radix(token.text, 16) == Ok(index);
    (is_titled || (is_indented && !follows_bytes))
        && run.numbers >= 8
        && tokens[run.range.clone()].iter().enumerate().all(counts_up)
}
