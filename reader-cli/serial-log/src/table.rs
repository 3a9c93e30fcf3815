//! CSV and its kin, as logic analysers and spreadsheets export them.
//!
//! A header names the column with the data. Without one, a row is taken for a table's if exactly one of its fields can be
//! a byte and the others are times, marks or words. Either way the layout is kept, and later lines are tried against it.

use crate::Direction;
use crate::label::Label;
use crate::radix::Radix;
use crate::stamps::stamp_length;
use crate::text::{is_decimal, is_hex};
use crate::tokens::{Token, tokenize};

const DELIMITERS: [u8; 3] = *b"\t;,";
const MOST_COLUMNS: usize = 24;

/// The layout that a header or a first row has shown.
#[derive(Debug, Default)]
pub(crate) struct Table {
    layout: Option<Layout>,
    /// Whether a header still waits for its first row. A sentence with a comma may have passed for one.
    on_trial: bool,
}

#[derive(Debug, Clone)]
struct Layout {
    delimiter: u8,
    columns: Vec<Column>,
    has_header: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Column {
    Data(Option<Direction>),
    /// Parity or framing errors.
    Error,
    /// The byte again as a character, so that `R` or `>` is no direction.
    Character,
    Other,
}

#[derive(Debug)]
pub(crate) enum Record<'a> {
    /// With the radix, if it names one.
    Header(Option<Radix>),
    Row {
        cells: Vec<(Option<Direction>, &'a str)>,
        flagged: bool,
    },
}

impl Table {
    pub(crate) fn recognise<'a>(&mut self, line: &'a str, in_list: bool, at_start: bool) -> Option<Record<'a>> {
        if !is_remark(line) && std::mem::take(&mut self.on_trial) {
            let fits = |layout: &Layout| {
                split(line, layout.delimiter)
                    .is_some_and(|fields| layout.row(&fields).is_some() && line.contains(|c: char| c.is_ascii_digit()))
            };
            self.layout = self.layout.take().filter(fits);
        }
        for delimiter in DELIMITERS {
            let Some(fields) = split(line, delimiter) else { continue };
            if let Some((columns, radix)) = header(&fields) {
                self.layout = Some(Layout { delimiter, columns, has_header: true });
                self.on_trial = true;
                return Some(Record::Header(radix));
            }
            let known = self.layout.as_ref().filter(|layout| layout.delimiter == delimiter);
            if let Some(row) = known.and_then(|layout| layout.row(&fields)) {
                return Some(row);
            }
            if !in_list && let Some(data) = byte_column(&fields, at_start) {
                let layout = self.layout.insert(Layout::of_first_row(delimiter, &fields, data));
                return layout.row(&fields);
            }
        }
        None
    }

    /// Whether a line that is no row, and reads as prose, has a byte where a row would.
    pub(crate) fn is_broken_row(&self, line: &str) -> bool {
        let Some(layout) = &self.layout else { return false };
        let later_fields = line.split(char::from(layout.delimiter)).skip(1);
        !is_remark(line) && later_fields.map(str::trim_ascii).any(is_byte)
    }
}

/// A comment, and not a spreadsheet's `#N/A` or `#DIV/0!`.
fn is_remark(line: &str) -> bool {
    line.trim_ascii_start().strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_uppercase))
}

impl Layout {
    /// The layout of a table with no header, whose byte is in the column `data`.
    fn of_first_row(delimiter: u8, fields: &[&str], data: usize) -> Self {
        // The first byte of a log is seldom printable, so a column of characters starts with a stand-in.
        let is_stand_in = |field: &str| field == "." || field.eq_ignore_ascii_case("stx");
        let column = |field: &&str| if is_stand_in(field) { Column::Character } else { Column::Other };
        let mut columns: Vec<_> = fields.iter().map(column).collect();
        columns[data] = Column::Data(None);
        Self { delimiter, columns, has_header: false }
    }

    fn row<'a>(&self, fields: &[&'a str]) -> Option<Record<'a>> {
        let beyond = fields.get(self.columns.len()..).unwrap_or_default();
        let missing = self.columns.get(fields.len()..).unwrap_or_default();
        let is_data = |column: &Column| matches!(column, Column::Data(_));
        let is_too_long = beyond.iter().any(|field| !field.is_empty());
        let is_too_short = missing.len() > 1 && missing.iter().all(is_data);
        if is_remark(fields[0]) || is_too_long || is_too_short {
            return None;
        }
        let mut cells = Vec::new();
        let mut marked = None;
        let mut flagged = false;
        for (&column, &field) in self.columns.iter().zip(fields).filter(|(_, field)| !field.is_empty()) {
            match column {
                Column::Data(direction) => cells.push((direction, value(field))),
                Column::Error => {
                    flagged |= !["0", "false", "no", "none", "-"].iter().any(|no| field.eq_ignore_ascii_case(no))
                }
                Column::Character => {}
                Column::Other if !self.has_header && classify(field) == Field::Unknown => return None,
                Column::Other => marked = mark(field).or(marked),
            }
        }
        let lacks_byte = !self.has_header && !cells.first().is_some_and(|(_, cell)| is_byte(cell));
        let ends_before_data = cells.is_empty() && missing.iter().any(is_data);
        if lacks_byte || ends_before_data {
            return None;
        }
        for (direction, _) in &mut cells {
            *direction = direction.or(marked);
        }
        Some(Record::Row { cells, flagged })
    }
}

/// The fields of a line without their quotes, if there are several but not too many.
fn split(line: &str, delimiter: u8) -> Option<Vec<&str>> {
    if !line.as_bytes().contains(&delimiter) {
        return None;
    }
    // A lone quote is the byte 0x22, shown as a character.
    let quotes_pair_up = line.matches('"').count().is_multiple_of(2);
    let mut in_quotes = false;
    let fields = line.split(|character| {
        if quotes_pair_up && character == '"' {
            in_quotes = !in_quotes;
        }
        character == char::from(delimiter) && !in_quotes
    });
    let fields = fields.take(MOST_COLUMNS + 1).map(|field| {
        let field = field.trim_ascii();
        field.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(field).trim_ascii()
    });
    let fields: Vec<_> = fields.collect();
    (2..=MOST_COLUMNS).contains(&fields.len()).then_some(fields)
}

/// `0x52` from `R (0x52)`.
fn value(field: &str) -> &str {
    let hex = field.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    hex.map(|(_, hex)| hex).filter(|hex| hex.starts_with("0x")).unwrap_or(field)
}

fn mark(field: &str) -> Option<Direction> {
    if field.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let tokens = tokenize(field, None).0;
    let label = Label::of(&tokens);
    // A column of remarks may well say `read` or `card reply`.
    let is_channel = tokens.iter().any(|token| token.is_mark() && token.text.len() <= 3);
    label.direction(true).filter(|_| label.other_words == 0 || is_channel)
}

/// The names of a column with the data, from the best to the worst.
const DATA_NAMES: [&[&str]; 4] =
    [&["hex"], &["data", "value", "payload", "数据"], &["byte", "dec", "decimal"], &["bytes", "frame"]];

/// A column with one of these in its name is about the data, as `Data length` is.
const ABOUT_DATA: &[&str] =
    &["time", "type", "len", "length", "count", "size", "index", "bits", "no", "error", "dir", "direction"];

const CHARACTER_NAMES: &[&str] = &["ascii", "asc", "char", "chr", "character", "text"];

/// The columns that a header names, and the radix if it names that too.
fn header(names: &[&str]) -> Option<(Vec<Column>, Option<Radix>)> {
    let is_comment = names[0].starts_with("# ") && names[0].matches(' ').count() > 2;
    if is_comment || !names.iter().all(|name| may_be_name(name)) {
        return None;
    }
    let mut columns: Vec<_> = names.iter().map(|name| column_without_data(name)).collect();
    let marks: Vec<_> = names.iter().map(|name| mark(name).filter(|_| !has_word(name, ABOUT_DATA))).collect();

    // A column for each direction.
    if marks.contains(&Some(Direction::Request)) && marks.contains(&Some(Direction::Reply)) {
        for (column, mark) in columns.iter_mut().zip(marks) {
            if mark.is_some() {
                *column = Column::Data(mark);
            }
        }
        return Some((columns, None));
    }

    let named = |words| names.iter().position(|name| has_word(name, words) && !has_word(name, ABOUT_DATA));
    let data = DATA_NAMES.into_iter().find_map(named)?;
    columns[data] = Column::Data(marks[data]);
    let radix = match names[data] {
        name if has_word(name, &["hex"]) => Some(Radix::Hex),
        name if has_word(name, &["dec", "decimal"]) => Some(Radix::Decimal),
        _ => None,
    };
    Some((columns, radix))
}

fn may_be_name(field: &str) -> bool {
    field.len() <= 40
        && !field.contains(['\\', '\'', '"'])
        && (!is_hex(field) || field.eq_ignore_ascii_case("dec"))
        && field.bytes().filter(u8::is_ascii_digit).count() <= 1
}

fn column_without_data(name: &str) -> Column {
    if has_word(name, &["error", "errors"]) {
        Column::Error
    } else if has_word(name, CHARACTER_NAMES) {
        Column::Character
    } else {
        Column::Other
    }
}

fn has_word(name: &str, wanted: &[&str]) -> bool {
    let mut words = name.split(|character: char| !character.is_alphanumeric());
    words.any(|word| wanted.iter().any(|wanted| word.eq_ignore_ascii_case(wanted)))
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Field {
    Empty,
    Time,
    Mark,
    /// `0x02`
    Prefixed,
    /// `02` or `134`
    Bare,
    /// An index above 255.
    Large,
    Words,
    Unknown,
}

fn is_byte(field: &str) -> bool {
    matches!(classify(field), Field::Prefixed | Field::Bare)
}

fn classify(field: &str) -> Field {
    let field = value(field);
    let is_short_hex = |digits: &str| digits.len() <= 2 && is_hex(digits);
    let unsigned = field.strip_prefix('-').unwrap_or(field);
    let is_count = is_decimal(field) && !field.starts_with('0');
    let has_decimal_comma =
        unsigned.split_once(',').is_some_and(|(a, b)| is_decimal(a) && is_decimal(b) && b.len() > 2);
    let is_stamp = |part: &str| stamp_length(part.as_bytes()) == Some(part.len());
    match field {
        "" => Field::Empty,
        _ if field.strip_prefix("0x").or(field.strip_prefix("0X")).is_some_and(is_short_hex) => Field::Prefixed,
        _ if is_short_hex(field) || (is_count && field.parse::<u8>().is_ok()) => Field::Bare,
        _ if is_count => Field::Large,
        _ if has_decimal_comma || unsigned.split(' ').all(is_stamp) => Field::Time,
        _ if field.contains(['[', ']', '{', '}', '(', '=', '#', '/', '\\', '\'']) => Field::Unknown,
        _ if field.bytes().filter(u8::is_ascii_digit).count() > 1
            || tokenize(field, None).0.iter().any(Token::is_number) =>
        {
            Field::Unknown
        }
        _ if mark(field).is_some() => Field::Mark,
        _ => Field::Words,
    }
}

/// Where the one byte of a row without a header is.
fn byte_column(fields: &[&str], at_start: bool) -> Option<usize> {
    let kinds: Vec<_> = fields.iter().map(|field| classify(field)).take_while(|&kind| kind != Field::Unknown).collect();
    if kinds.len() < fields.len() {
        return None;
    }
    let only = |wanted: Field, from: usize| {
        let mut found = (from..kinds.len()).filter(|&at| kinds[at] == wanted);
        let first = found.next()?;
        found.next().is_none().then_some(first)
    };
    if let Some(stamp) = kinds.iter().position(|kind| matches!(kind, Field::Time | Field::Mark)) {
        if kinds.contains(&Field::Prefixed) {
            return only(Field::Prefixed, 0);
        }
        // A small number before the time is the row's.
        return only(Field::Bare, stamp).or_else(|| only(Field::Bare, 0));
    }
    // An index and a byte, where the two are not written alike.
    let is_indexed = match kinds[..] {
        [Field::Bare | Field::Large, Field::Prefixed] => is_decimal(fields[0]),
        [Field::Large, Field::Bare] => true,
        [Field::Bare, Field::Bare] => {
            matches!(fields[0], "0" | "1") && fields[1].len() == 2 && !fields[1].starts_with(|c| matches!(c, '1'..='9'))
        }
        _ => false,
    };
    (is_indexed && at_start).then_some(1)
}
