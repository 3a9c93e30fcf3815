//! Hex dumps with offsets: checks that rows follow on, and restores what `*` left out.

use super::row::{Order, Row};
use super::tokens::{Kind, Token};
use super::{Chunk, Direction, Output, quoted, span};

/// What each `*` may stand for without counting against `MOST_SQUEEZED`.
const FREE_SQUEEZE: u64 = 1024;
/// What all the `*` of a log may stand for beyond that.
const MOST_SQUEEZED: u64 = 16 << 20;
/// How many bytes may wait for a row that shows their order.
const MOST_HELD: usize = 64 * 1024;

const RADIXES: [u32; 3] = [16, 8, 10];

/// A row with its offset, or the offset alone that ends the output of od and hexdump.
#[derive(Debug)]
pub(super) struct Entry<'a> {
    offset: &'a str,
    has_colon: bool,
    row: Option<Result<Row, String>>,
}

#[derive(Debug, Default)]
pub(super) struct Dumps {
    current: Option<Dump>,
    squeezed: u64,
}

#[derive(Debug)]
struct Dump {
    first_offset: String,
    has_colon: bool,
    direction: Option<Direction>,
    /// Whether the first column is known to hold offsets, and not times or line numbers.
    proven: bool,
    /// The last row's offset in each of `RADIXES` that is still possible.
    offsets: [Option<u64>; 3],
    /// The last row as written. Empty if it could not be read.
    last_row: Vec<u8>,
    /// The line of a `*` after it.
    squeeze: Option<u64>,
    cell: usize,
    /// `None` while rows are held.
    order: Option<Order>,
    held: Vec<Chunk>,
    held_bytes: usize,
    /// Zeros at the end of the last row, which may only fill up its last word.
    padding: Option<Chunk>,
}

impl Dumps {
    /// Reads `line` as a row whose offset is `tokens[at]`, if it is one.
    pub(super) fn recognise<'a>(&self, line: &'a str, tokens: &[Token<'a>], at: usize) -> Option<Entry<'a>> {
        let Token { text: offset, start, kind, .. } = tokens[at];
        let after = &line[start + offset.len()..];
        let cells = after.strip_prefix(':').or_else(|| after.strip_prefix(" - "));
        let has_colon = cells.is_some();
        let cells = cells.unwrap_or(after);
        let width = offset.len();
        let continues = self.current.as_ref().is_some_and(|dump| {
            let expected = || dump.squeeze.is_some() || dump.gaps(offset).contains(&Some(0));
            dump.has_colon == has_colon && (width == dump.first_offset.len() || expected())
        });
        if !(4..=16).contains(&width) {
            return None;
        }
        if cells.trim_ascii().is_empty() {
            return (continues && at == 0).then_some(Entry { offset, has_colon, row: None });
        }
        if !(after.starts_with([' ', '\t']) || cells.starts_with([' ', '\t'])) {
            return None;
        }

        let is_zero = offset.bytes().all(|digit| digit == b'0');
        let from_od = is_from_od(offset, has_colon) || continues && !has_colon;
        let cell_width = span(cells.trim_ascii_start().as_bytes(), u8::is_ascii_hexdigit);
        let row = Row::parse(cells, from_od);
        let is_offset = match &row {
            Ok(row)
                if has_colon
                    || continues
                        && self
                            .current
                            .as_ref()
                            .is_some_and(|dump| row.cell <= dump.cell || dump.last_row.is_empty()) =>
            {
                true
            }
            Ok(_) if width > 8 => false,
            Ok(_) if cell_width == width => is_zero && cells.starts_with("  "),
            Ok(row) => {
                let is_long = row.bytes.len() >= 8;
                is_zero && (width > 4 || row.bytes.len() >= 3)
                    || row.has_gutter
                    || width == 7 && offset.starts_with('0')
                    || is_long && cell_width < width && (offset.starts_with("00") || kind == Kind::Hex)
            }
            // A count or a time before a mark or `0x02` is for the reader of phrases.
            Err(_)
                if tokens.iter().skip(at + 1).take(2).any(|t| t.is_mark() || t.kind == Kind::Hex) && cell_width < 2 =>
            {
                false
            }
            Err(_) if continues => self.current.as_ref().is_some_and(|dump| dump.proven),
            Err(_) => is_zero && (6..=8).contains(&width) && cell_width > 0 && (has_colon || cell_width != width),
        };
        is_offset.then_some(Entry { offset, has_colon, row: Some(row) })
    }

    pub(super) fn read(&mut self, entry: Entry, direction: Option<Direction>, output: &mut Output) {
        let is_zero = entry.offset.bytes().all(|digit| digit == b'0');
        let starts_over = self.current.as_ref().is_none_or(|dump| {
            entry.row.is_some()
                && (is_zero
                    || dump.first_offset == entry.offset
                    || dump.direction != direction
                    || dump.has_colon != entry.has_colon)
        });
        if starts_over {
            self.settle(output);
        }
        let dump = self.current.get_or_insert_with(|| Dump::new(&entry, is_zero, direction));
        if !starts_over {
            dump.advance(&entry, &mut self.squeezed, output);
        }
        match entry.row {
            Some(Ok(row)) => dump.take(row, output),
            Some(Err(message)) => {
                dump.last_row.clear();
                dump.report(output.line, message, output);
            }
            None => self.settle(output),
        }
    }

    /// Notes a line that holds only `*`.
    pub(super) fn squeeze(&mut self, output: &mut Output) {
        match &mut self.current {
            Some(dump) => dump.squeeze = Some(output.line),
            None => output.problem(UNCOUNTED),
        }
    }

    /// Ends the current dump.
    pub(super) fn settle(&mut self, output: &mut Output) {
        if let Some(mut dump) = self.current.take() {
            dump.release(output);
            if let Some(line) = dump.squeeze {
                output.problem_at(line, UNCOUNTED);
            }
        }
    }
}

const UNCOUNTED: &str = "`*` stands for repeated rows, and no offset says how many; \
                         dump again with `od -v` or `hexdump -v`";

fn is_from_od(offset: &str, has_colon: bool) -> bool {
    !has_colon && matches!(offset.len(), 6 | 7)
}

fn values(offset: &str) -> [Option<u64>; 3] {
    RADIXES.map(|radix| u64::from_str_radix(offset, radix).ok())
}

impl Dump {
    fn new(entry: &Entry, is_zero: bool, direction: Option<Direction>) -> Self {
        let row = entry.row.as_ref().and_then(|row| row.as_ref().ok());
        let cell = row.map_or(1, |row| row.cell);
        let order = match cell {
            2 | 4 | 8 if is_from_od(entry.offset, entry.has_colon) => Some(Order::Swapped),
            // `xxd -g4` and `xxd -e` differ only once a gutter shows a letter.
            4 | 8 if row.is_some_and(|row| row.has_gutter) => None,
            _ => Some(Order::Written),
        };
        Self {
            first_offset: entry.offset.to_owned(),
            has_colon: entry.has_colon,
            direction,
            proven: is_zero || row.is_some_and(|row| row.has_gutter),
            offsets: values(entry.offset),
            last_row: Vec::new(),
            squeeze: None,
            cell,
            order: row.and_then(|row| row.order).or(order),
            held: Vec::new(),
            held_bytes: 0,
            padding: None,
        }
    }

    /// How far `offset` lies beyond the end of the last row, in each radix.
    fn gaps(&self, offset: &str) -> [Option<i128>; 3] {
        let values = values(offset);
        let length = self.last_row.len() as i128;
        std::array::from_fn(|at| Some(i128::from(values[at]?) - i128::from(self.offsets[at]?) - length))
    }

    /// Moves on to the offset of `entry`, and delivers what lies before it.
    fn advance(&mut self, entry: &Entry, squeezed: &mut u64, output: &mut Output) {
        let gaps = self.gaps(entry.offset);
        self.offsets = values(entry.offset);
        let squeeze = self.squeeze.take();
        let length = self.last_row.len() as i128;
        if length == 0 {
            return;
        }
        let is_end = entry.row.is_none();
        let padding = self.padding.as_ref().map_or(0, |zeros| zeros.bytes.len() as i128);
        let those = |fits: &dyn Fn(i128) -> bool| {
            Some(gaps.map(|gap| gap.filter(|&gap| fits(gap)))).filter(|gaps| gaps != &[None; 3])
        };
        let fitting = match squeeze {
            // hexdump also squeezes a short last row.
            Some(_) => those(&|gap| gap > 0 && gap % length == 0).or_else(|| those(&|gap| is_end && gap > 0)),
            None => those(&|gap| gap == 0 || is_end && (-padding..0).contains(&gap)),
        };
        let Some(fitting) = fitting else {
            let counts_lines = gaps.contains(&Some(1 - length));
            self.proven &= !counts_lines;
            if self.proven || squeeze.is_some() {
                let offset = quoted(entry.offset);
                let message =
                    format!("offset {offset} does not follow on from the row before; rows are missing or out of order");
                self.report(output.line, message, output);
            }
            return;
        };
        self.proven = true;
        for (offset, gap) in self.offsets.iter_mut().zip(fitting) {
            *offset = offset.filter(|_| gap.is_some());
        }
        let gap = self.likeliest(fitting);
        if let Some(mut zeros) = self.padding.take() {
            zeros.bytes.truncate((padding + gap.unwrap_or(0).min(0)) as usize);
            output.push(zeros);
        }
        if let Some(line) = squeeze
            && let Err(message) = self.repeat(gap, line, squeezed, output)
        {
            self.report(line, message, output);
        }
    }

    /// Settles between radixes that all fit, by the habits of the tools.
    fn likeliest(&self, gaps: [Option<i128>; 3]) -> Option<i128> {
        let [hex, octal, decimal] = gaps;
        match (hex, octal) {
            // Seven digits before words: hexdump counts in hex, `od -x` in octal.
            (Some(hex), Some(octal)) if hex != octal && self.first_offset.len() == 7 => {
                (self.cell != 2).then_some(octal)
            }
            _ => hex.or(octal).or(decimal),
        }
    }

    fn repeat(&mut self, gap: Option<i128>, line: u64, squeezed: &mut u64, output: &mut Output) -> Result<(), String> {
        let count = gap.and_then(|gap| u64::try_from(gap).ok()).ok_or(
            "the offsets may be hex or octal, so `*` has no certain length; \
             dump again with `od -v` or `hexdump -v`",
        )?;
        let charged = count.saturating_sub(FREE_SQUEEZE);
        if charged > MOST_SQUEEZED - *squeezed {
            let limit = MOST_SQUEEZED >> 20;
            return Err(format!("`*` stands for {count} bytes, which passes the limit of {limit} MiB for one log"));
        }
        *squeezed += charged;
        let mut bytes = self.last_row.repeat((count as usize).div_ceil(self.last_row.len()));
        if self.order == Some(Order::Swapped) {
            swap(&mut bytes, self.cell);
        }
        bytes.truncate(count as usize);
        self.deliver(Chunk { bytes, direction: self.direction, inherited: true, line: Some(line) }, output);
        Ok(())
    }

    fn take(&mut self, row: Row, output: &mut Output) {
        if self.last_row.is_empty() {
            self.cell = self.cell.max(row.cell);
        }
        if let Some(order) = row.order
            && self.order.replace(order).is_some_and(|assumed| assumed != order)
        {
            let message = "this row shows that the rows above were read with the bytes of each \
                           word in the wrong order; dump again with `xxd -g1`";
            self.report(output.line, message.to_owned(), output);
        }
        self.last_row.clone_from(&row.bytes);
        let mut chunk = output.chunk(self.direction, row.bytes);
        let mut zeros = Vec::new();
        if self.order == Some(Order::Swapped) {
            swap(&mut chunk.bytes, self.cell);
            if !self.has_colon {
                let count = chunk.bytes.iter().rev().take(self.cell - 1).take_while(|&&byte| byte == 0).count();
                zeros = chunk.bytes.split_off(chunk.bytes.len() - count);
            }
        }
        self.deliver(chunk, output);
        self.padding = (!zeros.is_empty()).then(|| output.chunk(self.direction, zeros));
    }

    fn deliver(&mut self, chunk: Chunk, output: &mut Output) {
        if self.order.is_some() {
            self.release(output);
            return output.push(chunk);
        }
        self.held_bytes += chunk.bytes.len();
        self.held.push(chunk);
        if self.held_bytes > MOST_HELD {
            self.release(output);
        }
    }

    /// Delivers all that is held back.
    fn release(&mut self, output: &mut Output) {
        if self.order.is_none()
            && let Some(first) = self.held.first()
        {
            self.order = Some(Order::Written);
            let mut words = self.held.iter().flat_map(|chunk| chunk.bytes.chunks(self.cell));
            if words.any(|word| word.iter().ne(word.iter().rev())) {
                let message = "no gutter shows whether these words are swapped (`xxd -e`), so they are read as \
                               written; dump again with `xxd -g1`";
                output.problem_at(first.line.unwrap_or(output.line), message);
            }
        }
        for mut chunk in self.held.drain(..) {
            if self.order == Some(Order::Swapped) {
                swap(&mut chunk.bytes, self.cell);
            }
            output.push(chunk);
        }
        if let Some(zeros) = self.padding.take() {
            output.push(zeros);
        }
    }

    fn report(&mut self, line: u64, message: String, output: &mut Output) {
        self.release(output);
        output.problem_at(line, message);
    }
}

fn swap(bytes: &mut [u8], cell: usize) {
    bytes.chunks_mut(cell).for_each(<[u8]>::reverse);
}
