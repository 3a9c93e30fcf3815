//! Hex dumps with offsets: tells their rows from other lines that start with a number.

mod follow;

use follow::Dump;

use crate::Direction;
use crate::output::Output;
use crate::row::Row;
use crate::text::count_while;
use crate::tokens::{Kind, Token};

/// A row with its offset, or the offset alone that ends the output of od and hexdump.
#[derive(Debug)]
pub(crate) struct Entry<'a> {
    offset: &'a str,
    has_colon: bool,
    row: Option<Result<Row, String>>,
}

#[derive(Debug, Default)]
pub(crate) struct Dumps {
    current: Option<Dump>,
    /// How many bytes all the `*` so far count against their limit.
    repeated_bytes: u64,
}

impl Dumps {
    /// Reads `line` as a row whose offset is `tokens[at]`, if it is one.
    pub(crate) fn recognise<'a>(&self, line: &'a str, tokens: &[Token<'a>], at: usize) -> Option<Entry<'a>> {
        let offset = tokens[at].text;
        if !(4..=16).contains(&offset.len()) {
            return None;
        }
        let after = &line[tokens[at].start + offset.len()..];
        let after_colon = after.strip_prefix(':').or_else(|| after.strip_prefix(" - "));
        let has_colon = after_colon.is_some();
        let cells = after_colon.unwrap_or(after);
        let continued = self.current.as_ref().filter(|dump| dump.may_continue_with(offset, has_colon));
        if cells.trim_ascii().is_empty() {
            return (continued.is_some() && at == 0).then_some(Entry { offset, has_colon, row: None });
        }
        if !after.starts_with([' ', '\t']) && !cells.starts_with([' ', '\t']) {
            return None;
        }

        let may_be_octal = is_from_od(offset, has_colon) || (continued.is_some() && !has_colon);
        let row = Row::parse(cells, may_be_octal);
        let is_row = match &row {
            Ok(row) => {
                let fits_dump =
                    continued.is_some_and(|dump| row.cell_size <= dump.cell_size || dump.last_row.is_empty());
                has_colon || fits_dump || starts_dump(&tokens[at], cells, row)
            }
            Err(_) => is_damaged_row(&tokens[at..], has_colon, cells, continued),
        };
        is_row.then_some(Entry { offset, has_colon, row: Some(row) })
    }

    pub(crate) fn read(&mut self, entry: Entry, direction: Option<Direction>, output: &mut Output) {
        let starts_over = self.current.as_ref().is_none_or(|dump| dump.is_ended_by(&entry, direction));
        if starts_over {
            self.flush(output);
        }
        let dump = self.current.get_or_insert_with(|| Dump::new(&entry, direction));
        if !starts_over {
            dump.advance(&entry, &mut self.repeated_bytes, output);
        }
        match entry.row {
            Some(Ok(row)) => dump.take(row, output),
            Some(Err(message)) => {
                dump.last_row.clear();
                dump.report(output.line, message, output);
            }
            None => self.flush(output),
        }
    }

    /// Notes a line that holds only `*`.
    pub(crate) fn squeeze(&mut self, output: &mut Output) {
        match &mut self.current {
            Some(dump) => dump.star_line = Some(output.line),
            None => output.problem(UNCOUNTED),
        }
    }

    /// Ends the current dump.
    pub(crate) fn flush(&mut self, output: &mut Output) {
        if let Some(mut dump) = self.current.take() {
            dump.deliver_held(output);
            if let Some(line) = dump.star_line {
                output.problem_at(line, UNCOUNTED);
            }
        }
    }
}

const UNCOUNTED: &str = "`*` stands for repeated rows, and no offset says how many; \
                         dump again with `od -v` or `hexdump -v`";

/// Whether a number with no colon after it is the offset of `row`, and not the first of its bytes.
fn starts_dump(offset: &Token, cells: &str, row: &Row) -> bool {
    let width = offset.text.len();
    if width > 8 {
        return false;
    }
    if first_cell_width(cells) == width {
        return is_zero(offset.text) && cells.starts_with("  ");
    }
    let is_first_row = is_zero(offset.text) && (width > 4 || row.bytes.len() >= 3);
    let is_as_od_writes = width == 7 && offset.text.starts_with('0');
    let looks_like_address = offset.text.starts_with("00") || offset.kind == Kind::Hex;
    let is_full_row = row.bytes.len() >= 8 && first_cell_width(cells) < width;
    row.has_gutter || is_first_row || is_as_od_writes || (looks_like_address && is_full_row)
}

/// Whether a line whose cells cannot be read belongs to a dump all the same. `tokens` start at its offset.
fn is_damaged_row(tokens: &[Token], has_colon: bool, cells: &str, continued: Option<&Dump>) -> bool {
    let offset = tokens[0].text;
    let cell_width = first_cell_width(cells);
    // A count or a time before a mark or `0x02` is for the reader of phrases.
    if cell_width < 2 && tokens.iter().skip(1).take(2).any(|token| token.is_mark() || token.kind == Kind::Hex) {
        return false;
    }
    if let Some(dump) = continued {
        return dump.proven;
    }
    let has_cells = cell_width > 0 && (has_colon || cell_width != offset.len());
    is_zero(offset) && (6..=8).contains(&offset.len()) && has_cells
}

fn first_cell_width(cells: &str) -> usize {
    count_while(cells.trim_ascii_start().as_bytes(), u8::is_ascii_hexdigit)
}

fn is_zero(offset: &str) -> bool {
    offset.bytes().all(|digit| digit == b'0')
}

fn is_from_od(offset: &str, has_colon: bool) -> bool {
    !has_colon && matches!(offset.len(), 6 | 7)
}
