//! CSV and its kin, as logic analysers and spreadsheets export them.

use super::label::Label;
use super::radix::Radix;
use super::stamps::stamp_length;
use super::tokens::{Token, tokenize};
use super::{Direction, is_decimal, is_hex};

const DELIMITERS: [u8; 3] = *b"\t;,";
const MOST_COLUMNS: usize = 24;

/// The layout that a header or a first row has shown.
#[derive(Debug, Default)]
pub(super) struct Table {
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
pub(super) enum Record<'a> {
    /// With the radix, if it names one.
    Header(Option<Radix>),
    Row {
        cells: Vec<(Option<Direction>, &'a str)>,
        flagged: bool,
    },
}

impl Table {
    pub(super) fn recognise<'a>(&mut self, line: &'a str, in_list: bool, at_start: bool) -> Option<Record<'a>> {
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
                let is_character = |field: &str| field == "." || field.eq_ignore_ascii_case("stx");
                let mut columns: Vec<_> = fields
                    .iter()
                    .map(|field| if is_character(field) { Column::Character } else { Column::Other })
                    .collect();
                columns[data] = Column::Data(None);
                return self.layout.insert(Layout { delimiter, columns, has_header: false }).row(&fields);
            }
        }
        None
    }

    /// Whether a line that is no row, and reads as prose, has a byte where a row would.
    pub(super) fn is_broken_row(&self, line: &str) -> bool {
        let is_byte = |field: &str| matches!(classify(field.trim_ascii()), Field::Prefixed | Field::Bare);
        let fields = self.layout.as_ref().map(|layout| line.split(char::from(layout.delimiter)));
        !is_remark(line) && fields.is_some_and(|fields| fields.skip(1).any(is_byte))
    }
}

/// A comment, and not a spreadsheet's `#N/A` or `#DIV/0!`.
fn is_remark(line: &str) -> bool {
    line.trim_ascii_start().strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_uppercase))
}

impl Layout {
    fn row<'a>(&self, fields: &[&'a str]) -> Option<Record<'a>> {
        let beyond = fields.get(self.columns.len()..).unwrap_or_default();
        let missing = self.columns.get(fields.len()..).unwrap_or_default();
        let is_data = |column: &Column| matches!(column, Column::Data(_));
        if is_remark(fields[0])
            || beyond.iter().any(|field| !field.is_empty())
            || missing.iter().all(is_data) && missing.len() > 1
        {
            return None;
        }
        let (mut cells, mut marked, mut flagged) = (Vec::new(), None, false);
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
        let is_byte = |&(_, cell): &(_, &str)| matches!(classify(cell), Field::Prefixed | Field::Bare);
        if !self.has_header && !cells.first().is_some_and(is_byte) || cells.is_empty() && missing.iter().any(is_data) {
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
    let (quotes_pair_up, mut in_quotes) = (line.matches('"').count().is_multiple_of(2), false);
    let fields = line.split(|character| {
        in_quotes ^= quotes_pair_up && character == '"';
        character == char::from(delimiter) && !in_quotes
    });
    let fields = fields.take(MOST_COLUMNS + 1).map(|field| {
        let field = field.trim_ascii();
        field.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(field).trim_ascii()
    });
    Some(fields.collect::<Vec<_>>()).filter(|fields| (2..=MOST_COLUMNS).contains(&fields.len()))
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

fn header(fields: &[&str]) -> Option<(Vec<Column>, Option<Radix>)> {
    let is_name = |field: &&str| {
        field.len() <= 40
            && !field.contains(['\\', '\'', '"'])
            && (!is_hex(field) || field.eq_ignore_ascii_case("dec"))
            && field.bytes().filter(u8::is_ascii_digit).count() <= 1
    };
    if !fields.iter().all(is_name) || fields[0].starts_with("# ") && fields[0].matches(' ').count() > 2 {
        return None;
    }
    let names: Vec<_> = fields.iter().map(|field| field.to_lowercase()).collect();
    let has =
        |at: usize, wanted: &[&str]| names[at].split(|c: char| !c.is_alphanumeric()).any(|word| wanted.contains(&word));
    let describes = |at| {
        has(at, &["time", "type", "len", "length", "count", "size", "index", "bits", "no", "error", "dir", "direction"])
    };
    let named = |wanted: &[&str]| (0..names.len()).find(|&at| has(at, wanted) && !describes(at));
    let column = |at| match at {
        _ if has(at, &["error", "errors"]) => Column::Error,
        _ if has(at, &["ascii", "asc", "char", "chr", "character", "text"]) => Column::Character,
        _ => Column::Other,
    };
    let mut columns: Vec<_> = (0..names.len()).map(column).collect();

    let marks: Vec<_> = (0..names.len()).map(|at| mark(fields[at]).filter(|_| !describes(at))).collect();
    let has_both = marks.contains(&Some(Direction::Request)) && marks.contains(&Some(Direction::Reply));
    let data = [&["hex"][..], &["data", "value", "payload", "数据"], &["byte", "dec", "decimal"], &["bytes", "frame"]]
        .into_iter()
        .find_map(named)
        .filter(|_| !has_both);
    let Some(data) = data else {
        for (column, mark) in columns.iter_mut().zip(&marks).filter(|(_, mark)| mark.is_some()) {
            *column = Column::Data(*mark);
        }
        return has_both.then_some((columns, None));
    };
    columns[data] = Column::Data(marks[data]);
    let decimal = has(data, &["dec", "decimal"]).then_some(Radix::Decimal);
    Some((columns, has(data, &["hex"]).then_some(Radix::Hex).or(decimal)))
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

fn classify(field: &str) -> Field {
    let field = value(field);
    let is_short_hex = |digits: &str| digits.len() <= 2 && is_hex(digits);
    let unsigned = field.strip_prefix('-').unwrap_or(field);
    let has_comma = unsigned.split_once(',').is_some_and(|(a, b)| is_decimal(a) && is_decimal(b) && b.len() > 2);
    let is_stamp = |part: &str| stamp_length(part.as_bytes()) == Some(part.len());
    match field {
        "" => Field::Empty,
        _ if field.strip_prefix("0x").or(field.strip_prefix("0X")).is_some_and(is_short_hex) => Field::Prefixed,
        _ if is_short_hex(field) || is_decimal(field) && !field.starts_with('0') && field.parse::<u8>().is_ok() => {
            Field::Bare
        }
        _ if is_decimal(field) && !field.starts_with('0') => Field::Large,
        _ if has_comma || unsigned.split(' ').all(is_stamp) => Field::Time,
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
        found.next().filter(|_| found.next().is_none())
    };
    if let Some(stamp) = kinds.iter().position(|kind| matches!(kind, Field::Time | Field::Mark)) {
        return match kinds.contains(&Field::Prefixed) {
            true => only(Field::Prefixed, 0),
            false => only(Field::Bare, stamp).or_else(|| only(Field::Bare, 0)),
        };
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
