//! One hex dump: checks that its rows follow on, and restores what `*` left out.
//!
//! A dump does not say everything about itself, so three things are worked out as its rows come:
//!
//! - The radix of the offsets. All that are still possible are followed, and each row rules out those in which it does
//!   not start where the last one ended.
//! - The order of the bytes in a word. Where the tool's habits do not tell, rows are held until a gutter does.
//! - Whether zeros at the end of a row only fill up its last word. The next offset tells.

use super::{Entry, is_from_od, is_zero};
use crate::output::Output;
use crate::row::{CellOrder, Row};
use crate::text::quoted;
use crate::{Chunk, Direction};

const MIB: u64 = 1024 * 1024;
/// What each `*` may stand for without counting against `MOST_SQUEEZED`.
const FREE_SQUEEZE: u64 = 1024;
/// What all the `*` of a log may stand for beyond that.
const MOST_SQUEEZED: u64 = 16 * MIB;
/// How many bytes may wait for a row that shows their order.
const MOST_HELD: usize = 64 * 1024;

const RADIXES: [u32; 3] = [16, 8, 10];

#[derive(Debug)]
pub(super) struct Dump {
    first_offset: String,
    has_colon: bool,
    direction: Option<Direction>,
    /// Whether the first column is known to hold offsets, and not times or line numbers.
    pub(super) proven: bool,
    /// The last row's offset in each of `RADIXES` that is still possible.
    offsets: [Option<u64>; 3],
    /// The last row as written. Empty if it could not be read.
    pub(super) last_row: Vec<u8>,
    /// The line of a `*` after it.
    pub(super) star_line: Option<u64>,
    /// Bytes in a cell.
    pub(super) cell_size: usize,
    /// `None` while rows are held.
    order: Option<CellOrder>,
    held: Vec<Chunk>,
    held_bytes: usize,
    /// Zeros at the end of the last row, which may only fill up its last word.
    padding: Option<Chunk>,
}

fn in_each_radix(offset: &str) -> [Option<u64>; 3] {
    RADIXES.map(|radix| u64::from_str_radix(offset, radix).ok())
}

impl Dump {
    pub(super) fn new(entry: &Entry, direction: Option<Direction>) -> Self {
        let row = entry.row.as_ref().and_then(|row| row.as_ref().ok());
        let cell_size = row.map_or(1, |row| row.cell_size);
        let order = match cell_size {
            2 | 4 | 8 if is_from_od(entry.offset, entry.has_colon) => Some(CellOrder::Swapped),
            // `xxd -g4` and `xxd -e` differ only once a gutter shows a letter.
            4 | 8 if row.is_some_and(|row| row.has_gutter) => None,
            _ => Some(CellOrder::Written),
        };
        Self {
            first_offset: entry.offset.to_owned(),
            has_colon: entry.has_colon,
            direction,
            proven: is_zero(entry.offset) || row.is_some_and(|row| row.has_gutter),
            offsets: in_each_radix(entry.offset),
            last_row: Vec::new(),
            star_line: None,
            cell_size,
            order: row.and_then(|row| row.order).or(order),
            held: Vec::new(),
            held_bytes: 0,
            padding: None,
        }
    }

    pub(super) fn may_continue_with(&self, offset: &str, has_colon: bool) -> bool {
        let is_written_alike = offset.len() == self.first_offset.len();
        self.has_colon == has_colon
            && (is_written_alike || self.star_line.is_some() || self.gaps(offset).contains(&Some(0)))
    }

    /// Whether `entry` is the first row of another dump.
    pub(super) fn is_ended_by(&self, entry: &Entry, direction: Option<Direction>) -> bool {
        let starts_again = is_zero(entry.offset) || entry.offset == self.first_offset;
        let is_of_another_kind = self.direction != direction || self.has_colon != entry.has_colon;
        entry.row.is_some() && (starts_again || is_of_another_kind)
    }

    /// How far `offset` lies beyond the end of the last row, in each radix.
    fn gaps(&self, offset: &str) -> [Option<i128>; 3] {
        let values = in_each_radix(offset);
        let length = self.last_row.len() as i128;
        std::array::from_fn(|at| Some(i128::from(values[at]?) - i128::from(self.offsets[at]?) - length))
    }

    /// Moves on to the offset of `entry`, and delivers what lies before it.
    pub(super) fn advance(&mut self, entry: &Entry, repeated_bytes: &mut u64, output: &mut Output) {
        let gaps = self.gaps(entry.offset);
        self.offsets = in_each_radix(entry.offset);
        let star_line = self.star_line.take();
        let length = self.last_row.len() as i128;
        if length == 0 {
            return;
        }
        let is_end = entry.row.is_none();
        let padding = self.padding.as_ref().map_or(0, |zeros| zeros.bytes.len() as i128);
        let fitting = if star_line.is_some() {
            let whole_rows = fitting_gaps(gaps, |gap| gap > 0 && gap % length == 0);
            // hexdump also squeezes a short last row.
            whole_rows.or_else(|| fitting_gaps(gaps, |gap| is_end && gap > 0))
        } else {
            fitting_gaps(gaps, |gap| gap == 0 || (is_end && (-padding..0).contains(&gap)))
        };
        let Some(fitting) = fitting else {
            let counts_lines = gaps.contains(&Some(1 - length));
            if counts_lines {
                self.proven = false;
            }
            if self.proven || star_line.is_some() {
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
            // An offset short of the row's end says that so many of the zeros were only padding.
            let shortfall = -gap.unwrap_or(0).min(0);
            zeros.bytes.truncate((padding - shortfall) as usize);
            output.push(zeros);
        }
        if let Some(line) = star_line
            && let Err(message) = self.repeat(gap, line, repeated_bytes, output)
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
                if self.cell_size == 2 {
                    None
                } else {
                    Some(octal)
                }
            }
            _ => hex.or(octal).or(decimal),
        }
    }

    fn repeat(
        &mut self,
        gap: Option<i128>,
        line: u64,
        repeated_bytes: &mut u64,
        output: &mut Output,
    ) -> Result<(), String> {
        let count = gap.and_then(|gap| u64::try_from(gap).ok()).ok_or(
            "the offsets may be hex or octal, so `*` has no certain length; \
             dump again with `od -v` or `hexdump -v`",
        )?;
        let charged = count.saturating_sub(FREE_SQUEEZE);
        if charged > MOST_SQUEEZED - *repeated_bytes {
            let limit = MOST_SQUEEZED / MIB;
            return Err(format!("`*` stands for {count} bytes, which passes the limit of {limit} MiB for one log"));
        }
        *repeated_bytes += charged;
        let mut bytes = self.last_row.repeat((count as usize).div_ceil(self.last_row.len()));
        if self.order == Some(CellOrder::Swapped) {
            reverse_cells(&mut bytes, self.cell_size);
        }
        bytes.truncate(count as usize);
        self.deliver(Chunk { bytes, direction: self.direction, inherited: true, line: Some(line) }, output);
        Ok(())
    }

    pub(super) fn take(&mut self, row: Row, output: &mut Output) {
        if self.last_row.is_empty() {
            self.cell_size = self.cell_size.max(row.cell_size);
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
        if self.order == Some(CellOrder::Swapped) {
            reverse_cells(&mut chunk.bytes, self.cell_size);
            if !self.has_colon {
                let count = chunk.bytes.iter().rev().take(self.cell_size - 1).take_while(|&&byte| byte == 0).count();
                zeros = chunk.bytes.split_off(chunk.bytes.len() - count);
            }
        }
        self.deliver(chunk, output);
        self.padding = (!zeros.is_empty()).then(|| output.chunk(self.direction, zeros));
    }

    fn deliver(&mut self, chunk: Chunk, output: &mut Output) {
        if self.order.is_some() {
            self.deliver_held(output);
            return output.push(chunk);
        }
        self.held_bytes += chunk.bytes.len();
        self.held.push(chunk);
        if self.held_bytes > MOST_HELD {
            self.deliver_held(output);
        }
    }

    pub(super) fn deliver_held(&mut self, output: &mut Output) {
        if self.order.is_none()
            && let Some(first) = self.held.first()
        {
            self.order = Some(CellOrder::Written);
            let mut words = self.held.iter().flat_map(|chunk| chunk.bytes.chunks(self.cell_size));
            if words.any(|word| word.iter().ne(word.iter().rev())) {
                let message = "no gutter shows whether these words are swapped (`xxd -e`), so they are read as \
                               written; dump again with `xxd -g1`";
                output.problem_at(first.line.unwrap_or(output.line), message);
            }
        }
        for mut chunk in self.held.drain(..) {
            if self.order == Some(CellOrder::Swapped) {
                reverse_cells(&mut chunk.bytes, self.cell_size);
            }
            output.push(chunk);
        }
        if let Some(zeros) = self.padding.take() {
            output.push(zeros);
        }
    }

    pub(super) fn report(&mut self, line: u64, message: String, output: &mut Output) {
        self.deliver_held(output);
        output.problem_at(line, message);
    }
}

/// The gaps that fit, or `None` if there is no radix in which one does.
fn fitting_gaps(gaps: [Option<i128>; 3], fits: impl Fn(i128) -> bool) -> Option<[Option<i128>; 3]> {
    let fitting = gaps.map(|gap| gap.filter(|&gap| fits(gap)));
    fitting.iter().any(Option::is_some).then_some(fitting)
}

fn reverse_cells(bytes: &mut [u8], cell_size: usize) {
    bytes.chunks_mut(cell_size).for_each(<[u8]>::reverse);
}
