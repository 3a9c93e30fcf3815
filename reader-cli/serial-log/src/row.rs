//! One row of a hex dump: cells of one width, then perhaps the same bytes again as text.
//!
//! That text is the *gutter*. It can look like more cells (`41 41  AA`), so the row ends where the rest of the line
//! spells the bytes so far.

use crate::text::{count_while, is_hex, push_hex, quoted};

/// A gutter that looks like hex starts after a wider gap, and no dump has many of those.
const MOST_GUTTERS_TRIED: usize = 8;

/// The order of the bytes within a cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CellOrder {
    Written,
    /// Each cell is a little-endian word.
    Swapped,
}

#[derive(Debug)]
pub(crate) struct Row {
    /// In the order written.
    pub(crate) bytes: Vec<u8>,
    /// Bytes in a cell.
    pub(crate) cell_size: usize,
    /// Where the row itself shows it.
    pub(crate) order: Option<CellOrder>,
    /// Whether a gutter follows and agrees with the cells.
    pub(crate) has_gutter: bool,
}

struct Cell<'a> {
    digits: &'a str,
    /// The width of the white space before it.
    gap: usize,
    /// The text after it.
    rest: &'a str,
}

/// The cells that `text` starts with. The last few may belong to a gutter that looks like hex.
fn cells(mut text: &str) -> Vec<Cell<'_>> {
    let mut cells = Vec::<Cell>::with_capacity(16);
    loop {
        let gap = gap(text);
        // Some dumps part the halves of a row with a dash.
        let start = text.trim_ascii_start();
        let start = if cells.is_empty() { start } else { start.strip_prefix('-').unwrap_or(start) };
        let (digits, rest) = start.split_at(count_while(start.as_bytes(), u8::is_ascii_hexdigit));
        let width = cells.first().map_or(digits.len(), |first| first.digits.len());
        let is_short = digits.len() < width;
        let fits = digits.len() == width || (is_short && digits.len() % 2 == 0);
        let ends = matches!(rest.as_bytes().first(), None | Some(b' ' | b'\t' | b'|' | b'-'));
        if digits.is_empty() || !fits || !ends {
            return cells;
        }
        cells.push(Cell { digits, gap, rest });
        if is_short {
            return cells;
        }
        text = rest;
    }
}

fn gap(text: &str) -> usize {
    let width = |byte| match byte {
        b' ' => Some(1),
        b'\t' => Some(8),
        _ => None,
    };
    text.bytes().map_while(width).sum()
}

impl Row {
    /// A row of single bytes whose gutter agrees with them. Without an offset, nothing less will do.
    pub(crate) fn with_gutter(text: &str) -> Option<Self> {
        let cells = cells(text);
        cells.first().filter(|first| first.digits.len() == 2)?;
        Self::up_to_gutter(&cells, 2).or_else(|| Self::up_to_inner_gutter(&cells))
    }

    /// The row whose gutter is followed by more columns, such as a USB monitor's packet numbers.
    fn up_to_inner_gutter(cells: &[Cell]) -> Option<Self> {
        let ends = (1..=cells.len()).rev().filter(|&count| gap(cells[count - 1].rest) > usual_gap(&cells[..count]));
        ends.take(MOST_GUTTERS_TRIED).find_map(|count| {
            let row = Self::of(&cells[..count]);
            // A space at either end of the gutter is lost in the gaps around it.
            let first = row.bytes.iter().position(|&byte| byte != b' ')?;
            let last = row.bytes.iter().rposition(|&byte| byte != b' ')?;
            let shown = &row.bytes[first..=last];
            let (gutter, after) = cells[count - 1].rest.trim_ascii().split_at_checked(shown.len())?;
            let is_gutter = shown.iter().zip(gutter.chars()).all(|(&byte, character)| shows(character, byte));
            let goes_on_as_bytes =
                self::cells(after).first().is_some_and(|cell| cell.digits.len() == 2 && is_hex_pairs(gutter));
            (is_gutter && gap(after) >= 2 && !goes_on_as_bytes).then_some(Self { has_gutter: true, ..row })
        })
    }

    /// The row after an offset. od and hexdump print octal in cells of three or six digits.
    pub(crate) fn parse(text: &str, may_be_octal: bool) -> Result<Self, String> {
        let cells = cells(text);
        let Some((first, last)) = cells.first().zip(cells.last()) else {
            return Err(unreadable(text));
        };
        let width = first.digits.len();
        if may_be_octal && matches!(width, 3 | 6) && last.rest.trim_ascii().is_empty() {
            return Self::octal(&cells).ok_or_else(|| unreadable(text));
        }
        let is_bits = |cell: &Cell| cell.digits.bytes().all(|digit| matches!(digit, b'0' | b'1'));
        // `xxd -b` has one character in its gutter for each cell of eight digits.
        let is_binary = width == 8 && last.rest.trim_ascii().len() == cells.len() && cells.iter().all(is_bits);
        if width % 2 == 1 || is_binary {
            return Err(unreadable(text));
        }
        if let Some(row) = Self::up_to_gutter(&cells, 1) {
            return Ok(row);
        }
        // Where a byte was edited and its gutter was not, the gutter's length still tells.
        let stale = |count: &usize| {
            let rest = cells[count - 1].rest;
            gap(rest) > usual_gap(&cells[..*count]).max(4 / width) && rest.trim_ascii().len() == count * width / 2
        };
        let count = (1..cells.len()).rev().take(64).find(stale).unwrap_or(cells.len());
        let row = Self::of(&cells[..count]);
        let rest = cells[count - 1].rest;
        let tail = rest.trim_ascii();
        let is_gutter = (gap(rest) > 1 || tail.starts_with('|')) && tail.chars().count() <= row.bytes.len() + 4;
        if tail.is_empty() || is_gutter || tail.starts_with('#') { Ok(row) } else { Err(unreadable(tail)) }
    }

    fn of(cells: &[Cell]) -> Self {
        let width = cells[0].digits.len();
        let mut bytes = Vec::with_capacity(cells.len() * width / 2);
        for cell in cells {
            push_hex(cell.digits, &mut bytes);
        }
        // `xxd -e` aligns a short last cell to the right.
        let order = match cells {
            [_, .., last] if last.digits.len() < width => {
                Some(if last.gap > width - last.digits.len() { CellOrder::Swapped } else { CellOrder::Written })
            }
            // The gap and the digits together fill a word of four or eight bytes.
            [only] if only.gap > 2 && matches!(only.gap - 1 + width, 8 | 16) => Some(CellOrder::Swapped),
            _ => None,
        };
        Self { bytes, cell_size: width / 2, order, has_gutter: false }
    }

    fn octal(cells: &[Cell]) -> Option<Self> {
        let cell_size = cells[0].digits.len() / 3;
        let mut bytes = Vec::new();
        for Cell { digits, .. } in cells {
            let value = u16::from_str_radix(digits, 8).ok()?;
            if cell_size == 2 {
                bytes.extend(value.to_be_bytes());
            } else {
                bytes.push(u8::try_from(value).ok()?);
            }
        }
        Some(Self { bytes, cell_size, order: Some(CellOrder::Swapped), has_gutter: false })
    }

    /// The row that ends where the rest of the line spells its bytes.
    fn up_to_gutter(cells: &[Cell], least_gap: usize) -> Option<Self> {
        let cell_size = cells[0].digits.len() / 2;
        let ends = (1..=cells.len()).rev().filter(|&count| {
            let rest = cells[count - 1].rest;
            let wanted = if count == cells.len() { least_gap } else { usual_gap(&cells[..count]) + 1 };
            // A character may take three bytes, and the gutter may stand in bars.
            let length = rest.trim_ascii().len();
            (1..=3 * count * cell_size + 4).contains(&length) && (gap(rest) >= wanted || rest.starts_with(" |"))
        });
        ends.take(MOST_GUTTERS_TRIED).find_map(|count| {
            let mut row = Self::of(&cells[..count]);
            let gutter = cells[count - 1].rest.trim_ascii();
            let written = spells(gutter, row.bytes.iter());
            let swapped_bytes = row.bytes.chunks(cell_size).flat_map(|cell| cell.iter().rev());
            let swapped = cell_size > 1 && spells(gutter, swapped_bytes);
            if cell_size > 1 && written != swapped {
                row.order = Some(if written { CellOrder::Written } else { CellOrder::Swapped });
            }
            row.has_gutter = true;
            (written || swapped).then_some(row)
        })
    }
}

fn usual_gap(cells: &[Cell]) -> usize {
    cells.get(1).map_or(1, |second| second.gap)
}

/// Whether `gutter` shows `bytes` as text. Spaces are left out, as editors trim them.
fn spells<'a>(gutter: &str, bytes: impl Iterator<Item = &'a u8> + Clone) -> bool {
    let agrees = |gutter: &str| {
        let mut shown = gutter.chars().filter(|&character| character != ' ');
        let mut bytes = bytes.clone().filter(|&&byte| byte != b' ');
        bytes.all(|&byte| shown.next().is_some_and(|character| shows(character, byte))) && shown.next().is_none()
    };
    if agrees(gutter) {
        return true;
    }
    // The gutter may stand in bars or brackets, of which the last may be missing.
    let Some(inner) = gutter.strip_prefix(['|', '>', '[', ';']) else { return false };
    agrees(inner) || inner.strip_suffix(['|', '<', ']']).is_some_and(agrees)
}

/// Whether a gutter may have this character for this byte.
fn shows(character: char, byte: u8) -> bool {
    match character {
        '.' => !byte.is_ascii_alphanumeric(),
        _ if character.is_ascii() => character == char::from(byte),
        _ => !byte.is_ascii_graphic(),
    }
}

fn is_hex_pairs(text: &str) -> bool {
    text.split(' ').all(|pair| pair.len() == 2 && is_hex(pair))
}

fn unreadable(text: &str) -> String {
    format!("{} in a dump is not hex bytes; `xxd` and `od -v -tx1` write them", quoted(text.trim_ascii()))
}
