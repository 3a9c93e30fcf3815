//! A line of a log or of source code: a label, some bytes and a remark, perhaps several times over.

use std::ops::Range;

use super::label::Label;
use super::quoted;
use super::runs::{Run, is_clock};
use super::tokens::{Kind, Token};
use super::words::Word;

/// Bytes, still as tokens, with the text before them.
#[derive(Debug)]
pub(super) struct Phrase<'t, 'a> {
    pub(super) label: Label<'a>,
    /// One literal, or numbers and their separators.
    pub(super) data: &'t [Token<'a>],
    /// The tokens before `data`, from the start of the line.
    pub(super) before: &'t [Token<'a>],
    pub(super) after: &'t [Token<'a>],
}

/// What earlier lines looked like. A byte or two count as data where a whole frame stood before.
#[derive(Debug, Default)]
pub(super) struct Habits {
    /// The last words of the two latest kinds of label, one for each direction.
    words: [String; 2],
    /// What stood between the first two numbers.
    separator: Option<Kind>,
}

impl Habits {
    pub(super) fn learn(&mut self, phrase: &Phrase) {
        if self.words[0] != phrase.label.last_word {
            self.words.swap(0, 1);
            phrase.label.last_word.clone_into(&mut self.words[0]);
        }
        self.separator = phrase.data.get(1).map(|token| token.kind).or(self.separator);
    }
}

/// The string literals of a line.
pub(super) fn literals<'t, 'a>(tokens: &'t [Token<'a>]) -> Vec<Phrase<'t, 'a>> {
    let mut start = 0;
    let positions = (0..tokens.len()).filter(|&at| tokens[at].kind == Kind::Literal);
    positions
        .map(|at| Phrase {
            label: Label::of(&tokens[std::mem::replace(&mut start, at + 1)..at]),
            data: &tokens[at..=at],
            before: &tokens[..at],
            after: &tokens[at + 1..],
        })
        .collect()
}

/// The runs of a line that are bytes. None means prose.
pub(super) fn numbers<'t, 'a>(
    tokens: &'t [Token<'a>],
    runs: &[Run],
    habits: &Habits,
) -> Result<Vec<Phrase<'t, 'a>>, String> {
    let has_solid = runs.iter().any(|run| run.solid);
    let mut phrases = Vec::<Phrase>::new();
    let mut label = Label::default();
    let mut labelled = 0;
    let mut stray = None;
    let mut in_parentheses = false;
    for (index, run) in runs.iter().enumerate() {
        let (before, after) = (&tokens[..run.range.start], &tokens[run.range.end..]);
        let data = &tokens[run.range.clone()];
        label.extend(&before[labelled..]);
        if let Some(parenthesis) = before[labelled..].iter().rfind(|token| token.is_sign(b"()")) {
            in_parentheses = parenthesis.is_sign(b"(");
        }
        let opens = before.last().is_some_and(|token| token.is_sign(b"[{'\""));
        labelled = run.range.start;
        let is_remark = in_parentheses && !phrases.is_empty() && !label.is_marked() && !opens;
        if is_remark {
            continue;
        }

        let next = runs.get(index + 1).map(|next| (&tokens[run.range.end..next.range.start], next));
        let stands_alone = phrases.is_empty() && !has_solid;
        let is_data = run.solid
            || (stands_alone || label.is_marked())
                && !gives_way(run, data, next, tokens)
                && (stands_alone || !is_count(data) || run.pairs == 1 && label.other_words == 0)
                && is_fragment(run, data, &label, after, habits);
        if !is_data {
            check_stray(run, data, next, &mut stray);
            continue;
        }
        if !(phrases.is_empty() || opens || label.is_marked() && label.other_words == 0) {
            let end = tokens.len() - phrases.last().map_or(0, |last| last.after.len());
            return Err(interrupted(&tokens[end]));
        }
        if let Some(damage) = damage_beside(before, after) {
            return Err(not_a_byte(damage));
        }
        phrases.push(Phrase { label: std::mem::take(&mut label), data, before, after });
        labelled = run.range.end;
        in_parentheses = false;
    }
    match (stray, phrases.last()) {
        (Some(run), Some(last)) => {
            let (after_stray, after_data) = (run.end, tokens.len() - last.after.len());
            Err(interrupted(&tokens[after_stray.min(after_data)]))
        }
        (Some(run), None) if run.len() == 1 && Label::of(&tokens[..run.start]).other_words == 0 => {
            Err(interrupted(&tokens[run.end]))
        }
        (_, None) => damage_in_prose(tokens).map_or(Ok(phrases), |damage| Err(not_a_byte(damage))),
        (None, Some(_)) => Ok(phrases),
    }
}

fn is_count(data: &[Token]) -> bool {
    matches!(data, [number] if number.is_count())
}

/// A lone number is a count, an index or part of a date if better bytes follow it.
fn gives_way(run: &Run, data: &[Token], next: Option<(&[Token], &Run)>, tokens: &[Token]) -> bool {
    next.is_some_and(|(gap, next)| {
        let marked_before = tokens[..run.range.start].last().is_some_and(Token::is_mark);
        let is_dated = gap.first().is_some_and(|token| token.kind == Kind::Stamp);
        is_dated
            || run.numbers == 1
                && !(marked_before && gap.iter().any(Token::is_mark))
                && (is_count(data) || !is_count(&tokens[next.range.clone()]))
    })
}

/// Whether a run that is too short or too plain to prove itself stands where only bytes would.
fn is_fragment(run: &Run, data: &[Token], label: &Label, after: &[Token], habits: &Habits) -> bool {
    if is_clock(data) && !label.is_marked() && habits.separator != Some(data[1].kind) {
        return false;
    }
    let all_pairs = run.pairs == run.numbers;
    let introduced = label.other_words == 0
        || habits.words.iter().any(|word| word == label.last_word) && !label.last_word.is_empty()
        || label.ends_marked && (all_pairs && !is_count(data) || run.numbers > 1)
        || label.is_marked() && label.ends_in(b":=[{") && (all_pairs || run.numbers > 1);
    // A heading's number, as in `(0x86)`, `1.` or `--- 3 ---`.
    let numbers_a_heading = run.numbers == 1
        && (label.ends_in(b"(") && data[0].kind == Kind::Hex
            || is_count(data) && after.first().is_some_and(|next| next.is_sign(b".)-=*:;")));
    let mut remark = after.iter().take(8).take_while(|token| !token.is_sign(b"([;"));
    let is_prose = remark.any(|token| matches!(token.kind, Kind::Word(_)) && !token.is_mark());
    let despite_prose = all_pairs && (run.numbers > 1 || label.is_marked() && !is_count(data));
    introduced && !numbers_a_heading && (!is_prose || despite_prose)
}

/// Notes a run that is no data by itself, but looks like bytes cut off from their neighbours.
fn check_stray(run: &Run, data: &[Token], next: Option<(&[Token], &Run)>, stray: &mut Option<Range<usize>>) {
    let is_dated = next.is_some_and(|(gap, _)| gap.first().is_some_and(|t| t.kind == Kind::Stamp));
    let cut_off = next.is_some_and(|(gap, _)| match gap {
        [word] if word.kind == Kind::Word(Word::Other) => word.text.len() <= 3 && !is_count(data),
        _ => !gap.is_empty() && gap.iter().all(|t| t.kind == Kind::Ellipsis || t.is_sign(b"?")),
    });
    if run.pairs >= 2 && !is_clock(data) && !is_dated || run.pairs == 1 && cut_off {
        stray.get_or_insert(run.range.clone());
    }
}

/// A mistyped byte at either end of a run.
fn damage_beside<'t, 'a>(before: &'t [Token<'a>], after: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    let is_content = |token: &&Token| !token.is_sign(b",-:");
    let is_damaged = |token: &&Token| token.kind == Kind::Damaged;
    let leading = before.iter().rev().take(2).find(|token| !token.is_sign(b",-")).filter(is_damaged);
    let mut following = after.iter().take(4).filter(is_content);
    let (next, beyond) = (following.next(), following.next());
    let trailing = next.filter(|next| match next.kind {
        Kind::Damaged | Kind::Sign(b'?' | b'\\') => true,
        Kind::Word(Word::Other) => {
            next.text.len() <= 2 && !next.text.eq_ignore_ascii_case("ok") && beyond.is_none_or(Token::is_number)
        }
        _ => false,
    });
    leading.or(trailing).or_else(|| constant_beside(before, after))
}

/// A name in an array, as in `{STX, 0x00, 0x01}`.
fn constant_beside<'t, 'a>(before: &'t [Token<'a>], after: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    let is_name = |token: &Token| matches!(token.kind, Kind::Word(_));
    let is_listed = before.last().is_none_or(|opener| opener.is_sign(b"[{"));
    match (before, after) {
        ([.., opener, name, comma], _) if opener.is_sign(b"[{") && is_name(name) && comma.is_sign(b",") => Some(name),
        (_, [comma, name, end, ..]) if is_listed && comma.is_sign(b",") && is_name(name) && end.is_sign(b",]}") => {
            Some(name)
        }
        _ => None,
    }
}

/// Damage so bad that no run is left: `TX: 0200018G8703`.
fn damage_in_prose<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    let at = tokens.iter().position(|token| token.kind == Kind::Damaged)?;
    let label = Label::of(&tokens[..at]);
    let alone = !tokens[at..].iter().any(|token| matches!(token.kind, Kind::Word(_)));
    let is_long = tokens[at].text.len() >= 10;
    let stands_as_data = label.other_words == 0 || is_long && label.ends_in(b":=");
    (stands_as_data && (alone || is_long)).then(|| &tokens[at])
}

fn not_a_byte(token: &Token) -> String {
    let stray = token.text.char_indices().find(|(_, character)| !character.is_ascii_hexdigit());
    match stray {
        Some((at, stray)) if token.text.len() > 16 => {
            let column = token.start + at + 1;
            format!("{} in column {column} is not a hex digit", quoted(&stray.to_string()))
        }
        _ => format!("{} is not a hex byte", quoted(token.text)),
    }
}

fn interrupted(token: &Token) -> String {
    format!("{} stands between bytes; start a remark with `#`", quoted(token.text))
}
