//! Decides what kind of line this is, and carries what one line means for the next.

use super::dump::Dumps;
use super::escapes::unescape;
use super::label::Label;
use super::phrase::{self, Habits, Phrase};
use super::radix::{Numbers, Place};
use super::row::Row;
use super::runs::{Run, find_runs};
use super::strace::Strace;
use super::table::{Record, Table};
use super::tokens::{Kind, Open, Token, tokenize};
use super::words::Word;
use super::{Direction, Output, is_hex, push_hex, quoted};

/// How many runs of numbers a label may hold before a row of a dump.
const LABEL_RUNS: usize = 6;

/// A line, or a part of an overlong one.
#[derive(Debug, Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) text: &'a str,
    /// Whether a part came before it.
    pub(super) resumed: bool,
    /// Whether a part comes after it.
    pub(super) partial: bool,
}

#[derive(Debug, Default)]
pub(super) struct Parser {
    dumps: Dumps,
    numbers: Numbers,
    strace: Strace,
    table: Table,
    habits: Habits,
    /// The direction of bytes that have no label: a wrapped frame, or the rows under a heading.
    direction: Option<Direction>,
    /// Whether that came from a heading, and so covers labelled lines too.
    under_heading: bool,
    uses_arrows: bool,
    /// Whether the log has string literals with escapes, so that `b'0200'` is four bytes.
    uses_escapes: bool,
    in_list: bool,
    open: Option<Open>,
    /// The line of a comment that has not ended.
    comment_line: u64,
    announced: Option<Announced>,
    first_prose: Option<u64>,
}

/// socat's `length=6 from=0 to=5`.
#[derive(Debug)]
struct Announced {
    line: u64,
    length: u64,
    delivered_before: u64,
}

impl Parser {
    pub(super) fn read(&mut self, line: Line, output: &mut Output) {
        let open = self.open.take().filter(|&open| line.resumed || open == Open::BlockComment);
        output.inherited = false;
        let is_whole = open.is_none() && !line.resumed && !line.partial;
        if is_whole && self.read_by_shape(line.text, output) {
            return;
        }
        let (tokens, still_open) = tokenize(line.text, open);
        let mut runs = find_runs(&tokens);
        // Parting a long line may leave a stump of a run at either end.
        if runs.iter().any(|run| run.solid) {
            for run in &mut runs {
                run.solid |= line.resumed && run.range.start == 0 || line.partial && run.range.end + 1 >= tokens.len();
            }
        }
        if is_whole && is_ruler(&tokens, &runs, output) {
            return;
        }
        if !line.resumed && self.read_row(line, &tokens, &runs, output) {
            return;
        }
        self.open = still_open;
        if open.is_none() {
            self.comment_line = output.line;
        }
        let result = match still_open {
            Some(Open::Literal { .. }) if !line.partial => Err("a string has no closing quote".to_owned()),
            _ => self.read_phrases(line, &tokens, &runs, output),
        };
        if let Err(message) = result {
            self.direction = Label::of(&tokens).direction(self.uses_arrows).or(self.direction);
            self.reject(message, output);
        }
    }

    pub(super) fn reject(&mut self, message: String, output: &mut Output) {
        self.settle(output);
        self.announced = None;
        output.problem(message);
    }

    pub(super) fn finish(&mut self, output: &mut Output) {
        self.settle(output);
        self.check_announced(output);
        if self.open == Some(Open::BlockComment) {
            output.problem_at(self.comment_line, "`/*` has no `*/`, so all below it was skipped");
        }
        if let Some(line) = self.first_prose.filter(|_| !output.found_any) {
            output.problem_at(line, "the input is text with no bytes in it: no hex, dump, array or table");
        }
    }

    /// Delivers what was held back, before bytes of another kind follow it.
    fn settle(&mut self, output: &mut Output) {
        self.dumps.settle(output);
        self.numbers.settle(output);
    }

    /// Reads the lines that need no tokens. Returns whether this was one.
    fn read_by_shape(&mut self, text: &str, output: &mut Output) -> bool {
        match text.trim_ascii() {
            "" => {}
            "*" => {
                self.numbers.settle(output);
                self.dumps.squeeze(output);
            }
            _ => {
                if let Some(call) = self.strace.recognise(text) {
                    self.settle(output);
                    self.strace.read(&call, output);
                } else if let Some(record) = self.table.recognise(text, self.in_list, output.delivered == 0) {
                    self.read_record(record, output);
                } else {
                    return false;
                }
                self.direction = None;
                self.first_prose.get_or_insert(output.line);
            }
        }
        true
    }

    fn read_record(&mut self, record: Record, output: &mut Output) {
        match record {
            Record::Header(None) => {}
            Record::Header(Some(radix)) => self.numbers.learn(Place::Table, radix, output),
            Record::Row { cells, flagged } => {
                self.dumps.settle(output);
                for (direction, cell) in cells {
                    if let Err(message) = self.read_cell(cell, direction, output) {
                        self.reject(message, output);
                    }
                }
                if flagged {
                    self.reject("the analyser saw a parity or framing error here".to_owned(), output);
                }
            }
        }
    }

    fn read_cell(&mut self, cell: &str, direction: Option<Direction>, output: &mut Output) -> Result<(), String> {
        let tokens = tokenize(cell, None).0;
        if let [number] = &tokens[..]
            && number.is_number()
        {
            return self.numbers.read((&[], &tokens), Place::Table, direction, output);
        }
        // An analyser's text mode writes byte 2 as `'2'`, and byte 0x32 as `2`.
        let is_character = cell.starts_with('\'') && cell.len() <= 5;
        let mut phrases = phrase::literals(&tokens);
        if phrases.is_empty() && !is_character {
            phrases = phrase::numbers(&tokens, &find_runs(&tokens), &self.habits)?;
        }
        let is_number_in_words = |phrase: &Phrase| {
            matches!(phrase.data, [number] if number.is_number() && number.text.len() <= 3)
                && !phrase.label.last_word.is_empty()
        };
        if phrases.iter().all(is_number_in_words) {
            return Err(format!("{} in the data column is not bytes; export the values as hex", quoted(cell)));
        }
        phrases.iter().try_for_each(|phrase| self.deliver(phrase, direction, output))
    }

    /// Reads a row of a hex dump, whose gutter may hold anything. Returns whether this was one.
    fn read_row(&mut self, line: Line, tokens: &[Token], runs: &[Run], output: &mut Output) -> bool {
        let runs = &runs[..runs.len().min(LABEL_RUNS)];
        let label_end = runs.iter().find(|run| run.solid).map_or(tokens.len(), |run| run.range.start + 1);
        let starts = (0..label_end.min(32)).filter(|&at| tokens[at].is_number() && tokens[at].spaced);
        for at in starts {
            if let Some(entry) = self.dumps.recognise(line.text, tokens, at) {
                let direction = self.direction_of(&Label::of(&tokens[..at]), output);
                self.numbers.settle(output);
                if line.partial {
                    self.open = Some(Open::LineComment);
                    self.reject("a row of a dump is longer than 64 KiB".to_owned(), output);
                } else {
                    self.dumps.read(entry, direction, output);
                }
                return true;
            }
            let text = &line.text[tokens[at].start..];
            if (text.contains("  ") || text.contains(['\t', '|']))
                && runs.iter().any(|run| run.range.start == at)
                && let Some(row) = Row::with_gutter(text)
            {
                let direction = self.direction_of(&Label::of(&tokens[..at]), output);
                self.settle(output);
                output.bytes(direction, row.bytes);
                return true;
            }
        }
        false
    }

    fn read_phrases(&mut self, line: Line, tokens: &[Token], runs: &[Run], output: &mut Output) -> Result<(), String> {
        let mut phrases = phrase::literals(tokens);
        if phrases.is_empty() {
            phrases = phrase::numbers(tokens, runs, &self.habits)?;
        } else if let Some(run) = runs.iter().find(|run| run.solid) {
            check_repeats(&phrases[0], &tokens[run.range.clone()])?;
        }
        if phrases.is_empty() {
            if self.table.is_broken_row(line.text) {
                return Err("this row does not fit the columns of the rows above".to_owned());
            }
            self.read_prose(tokens, output)?;
        }
        for (index, phrase) in phrases.iter().enumerate() {
            let direction = match phrase.after {
                [.., last] if phrases.len() == 1 && !phrase.label.is_marked() && is_trailing_mark(phrase.after) => {
                    self.direction_of(&Label::of(&[*last]), output)
                }
                _ if index > 0 && !phrase.label.is_marked() && phrase.label.other_words == 0 => {
                    output.inherited = true;
                    self.direction
                }
                _ => self.direction_of(&phrase.label, output),
            };
            self.habits.learn(phrase);
            self.dumps.settle(output);
            self.deliver(phrase, direction, output)?;
        }
        let is_bracket = |token: &&Token| token.is_sign(b"[]{}");
        if let Some(bracket) = tokens.iter().rev().find(is_bracket) {
            self.in_list = bracket.is_sign(b"[{");
        }
        let is_cut = |phrase: &Phrase| phrase.after.iter().take(2).any(|token| token.kind == Kind::Ellipsis);
        if phrases.iter().any(is_cut) { Err(CUT_SHORT.to_owned()) } else { Ok(()) }
    }

    fn deliver(&mut self, phrase: &Phrase, direction: Option<Direction>, output: &mut Output) -> Result<(), String> {
        if let [Token { kind: Kind::Literal, text, .. }] = *phrase.data {
            self.uses_escapes |= text.contains('\\');
            let mut bytes = Vec::new();
            // What Python's `hexlify` returns.
            if !self.uses_escapes && is_hex(text) && text.len() % 2 == 0 {
                push_hex(text, &mut bytes);
            } else if text.starts_with(r"\\x") {
                // A literal inside a JSON string.
                bytes = unescape(&text.replace(r"\\", r"\"))?;
            } else {
                bytes = unescape(text)?;
            }
            self.numbers.settle(output);
            output.bytes(direction, bytes);
            return Ok(());
        }
        let opener = phrase.before.iter().rev().take(2).find(|token| !token.is_sign(b"-"));
        let is_listed = self.in_list || opener.is_some_and(|sign| sign.is_sign(b"[{("));
        let has_commas = phrase.data.get(1).is_none_or(|second| second.is_sign(b","));
        let place = if is_listed && has_commas { Place::List } else { Place::Bare };
        self.numbers.read((phrase.before, phrase.data), place, direction, output)
    }

    fn read_prose(&mut self, tokens: &[Token], output: &mut Output) -> Result<(), String> {
        match tokens {
            [dots] | [_, dots, _]
                if dots.kind == Kind::Ellipsis && output.found_any && tokens[0].kind != Kind::Word(Word::Other) =>
            {
                return Err(CUT_SHORT.to_owned());
            }
            [dots, _, more, ..] if dots.kind == Kind::Ellipsis && more.text == "more" => {
                return Err(CUT_SHORT.to_owned());
            }
            _ => {}
        }
        let label = Label::of(tokens);
        if label.is_empty() {
            return Ok(());
        }
        self.first_prose.get_or_insert(output.line);
        if label.is_marked() && label.is_heading() {
            self.uses_arrows |= label.has_reply_arrow();
            self.direction = label.direction(self.uses_arrows);
            self.under_heading = true;
            self.check_announced(output);
            self.announced = announced_length(tokens).map(|length| Announced {
                line: output.line,
                length,
                delivered_before: output.delivered,
            });
        } else if !label.last_word.is_empty() {
            self.direction = None;
            self.in_list = false;
        }
        Ok(())
    }

    fn direction_of(&mut self, label: &Label, output: &mut Output) -> Option<Direction> {
        output.inherited = !label.is_marked();
        self.uses_arrows |= label.has_reply_arrow();
        if label.is_marked() {
            self.direction = label.direction(self.uses_arrows);
            self.under_heading = false;
        } else if !self.under_heading && (label.has_stamp || label.other_words > 0) {
            self.direction = None;
        }
        self.direction
    }

    fn check_announced(&mut self, output: &mut Output) {
        let Some(Announced { line, length, delivered_before }) = self.announced.take() else { return };
        self.settle(output);
        let found = output.delivered - delivered_before;
        if found != length {
            output.problem_at(
                line,
                format!("{length} bytes are announced and {found} follow; socat shows them all with `-x`"),
            );
        }
    }
}

const CUT_SHORT: &str = "`...` stands for bytes that the log left out";

/// `02 00 TX` or `02 00 [RX]`. An arrow after bytes points at them from a remark.
fn is_trailing_mark(after: &[Token]) -> bool {
    matches!(after, [mark] | [_, mark] if matches!(mark.kind, Kind::Word(Word::Mark(_))))
        && after.iter().all(|token| !matches!(token.kind, Kind::Arrow(_) | Kind::Word(Word::Other)))
}

/// A line may show its bytes both as a string and as hex.
fn check_repeats(literal: &Phrase, run: &[Token]) -> Result<(), String> {
    let mut bytes = Vec::new();
    for number in run.iter().filter(|token| token.is_number()) {
        push_hex(number.text, &mut bytes);
    }
    if unescape(literal.data[0].text)? == bytes {
        Ok(())
    } else {
        Err("the line holds a string and hex that differ; put each on its own line".to_owned())
    }
}

fn announced_length(tokens: &[Token]) -> Option<u64> {
    tokens.windows(4).find_map(|window| match window {
        [key, _, length, from] if key.text == "length" && from.text == "from" => length.text.parse().ok(),
        _ => None,
    })
}

/// `00 01 02 03 04 05 06 07` above the columns of a hex editor, and not inside a wrapped frame.
fn is_ruler(tokens: &[Token], runs: &[Run], output: &Output) -> bool {
    let [run] = runs else { return false };
    let first = tokens[0];
    let is_set_off =
        first.is_number() && first.start >= 8 && output.last_delivery.is_none_or(|line| line + 1 < output.line);
    let counts_up = |(index, token): (usize, &Token)| usize::from_str_radix(token.text, 16) == Ok(index);
    (is_set_off || first.text.eq_ignore_ascii_case("offset") || first.text.eq_ignore_ascii_case("address"))
        && run.numbers >= 8
        && tokens[run.range.clone()].iter().enumerate().all(counts_up)
}
