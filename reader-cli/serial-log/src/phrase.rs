//! A line of a log or of source code: a label, some bytes and a remark, perhaps several times over.
//!
//! Most runs prove by themselves that they are data, or a line has none that does. A short run, such as the last two bytes
//! of a frame, is judged by its place: after a mark, after the label that data had on earlier lines, or alone on its line.
//! Once the phrases are found, what stands between and beside them is checked, so that a mistyped byte is reported and
//! never skipped as a word.

use std::ops::Range;

use crate::damage::{character_among_bytes, damage_beside, damage_in_prose, interrupted, not_a_byte};
use crate::label::Label;
use crate::runs::{Run, is_clock};
use crate::text::quoted;
use crate::tokens::{Kind, Token};

/// Bytes, still as tokens, with the text before them.
#[derive(Debug)]
pub(crate) struct Phrase<'t, 'a> {
    pub(crate) label: Label<'a>,
    /// One literal, or numbers and their separators.
    pub(crate) data: &'t [Token<'a>],
    /// The tokens before `data`, from the start of the line.
    pub(crate) before: &'t [Token<'a>],
    pub(crate) after: &'t [Token<'a>],
}

/// What earlier lines looked like. A byte or two count as data where a whole frame stood before.
#[derive(Debug, Default)]
pub(crate) struct Habits {
    /// The last words of the two latest kinds of label, one for each direction.
    words: [String; 2],
    /// What stood between the first two numbers.
    separator: Option<Kind>,
}

impl Habits {
    pub(crate) fn learn(&mut self, phrase: &Phrase) {
        if self.words[0] != phrase.label.last_word {
            self.words.swap(0, 1);
            phrase.label.last_word.clone_into(&mut self.words[0]);
        }
        self.separator = phrase.data.get(1).map(|token| token.kind).or(self.separator);
    }
}

/// The string literals of a line.
pub(crate) fn literals<'t, 'a>(tokens: &'t [Token<'a>]) -> Vec<Phrase<'t, 'a>> {
    let mut phrases = Vec::new();
    let mut label_start = 0;
    for at in (0..tokens.len()).filter(|&at| tokens[at].kind == Kind::Literal) {
        let label = Label::of(&tokens[label_start..at]);
        phrases.push(Phrase { label, data: &tokens[at..=at], before: &tokens[..at], after: &tokens[at + 1..] });
        label_start = at + 1;
    }
    phrases
}

/// The runs of a line that are bytes. None means prose.
pub(crate) fn numbers<'t, 'a>(
    tokens: &'t [Token<'a>],
    runs: &[Run],
    habits: &Habits,
) -> Result<Vec<Phrase<'t, 'a>>, String> {
    let line_has_data = runs.iter().any(|run| run.is_data);
    let mut phrases = Vec::<Phrase>::new();
    // The label grows, token by token, until a phrase takes it.
    let mut label = Label::default();
    let mut label_end = 0;
    let mut in_parentheses = false;
    let mut first_stray = None;

    for (index, run) in runs.iter().enumerate() {
        let candidate = Candidate::new(tokens, run, runs.get(index + 1));
        let Candidate { before, data, after, .. } = candidate;
        label.extend(&before[label_end..]);
        if let Some(parenthesis) = before[label_end..].iter().rfind(|token| token.is_sign(b"()")) {
            in_parentheses = parenthesis.is_sign(b"(");
        }
        label_end = run.range.start;

        let is_bracketed = before.last().is_some_and(|token| token.is_sign(b"[{'\""));
        let is_remark = in_parentheses && !phrases.is_empty() && !label.is_marked() && !is_bracketed;
        if is_remark {
            continue;
        }
        let stands_alone = phrases.is_empty() && !line_has_data;
        if !run.is_data && !candidate.is_short_data(&label, stands_alone, habits) {
            if candidate.is_stray() {
                first_stray.get_or_insert(run.range.clone());
            }
            continue;
        }

        let starts_entry = is_bracketed || (label.is_marked() && label.other_words == 0);
        if let Some(last) = phrases.last().filter(|_| !starts_entry) {
            return Err(interrupted(&last.after[0]));
        }
        if let Some(damage) = damage_beside(before, after) {
            return Err(not_a_byte(damage));
        }
        if let Some(character) = character_among_bytes(data, after) {
            return Err(format!("{} stands between bytes; print every byte in hex", quoted(character.text)));
        }
        phrases.push(Phrase { label: std::mem::take(&mut label), data, before, after });
        label_end = run.range.end;
        in_parentheses = false;
    }
    check_nothing_is_lost(tokens, &phrases, first_stray)?;
    Ok(phrases)
}

/// Refuses a line on which something that looks like bytes has become no phrase.
fn check_nothing_is_lost(tokens: &[Token], phrases: &[Phrase], stray: Option<Range<usize>>) -> Result<(), String> {
    match (stray, phrases.last()) {
        (Some(stray), Some(last)) => {
            let data_end = tokens.len() - last.after.len();
            Err(interrupted(&tokens[stray.end.min(data_end)]))
        }
        (Some(stray), None) if stray.len() == 1 && Label::of(&tokens[..stray.start]).other_words == 0 => {
            Err(interrupted(&tokens[stray.end]))
        }
        (_, None) => damage_in_prose(tokens).map_or(Ok(()), |damage| Err(not_a_byte(damage))),
        (None, Some(_)) => Ok(()),
    }
}

/// A run, with all that stands around it.
#[derive(Clone, Copy)]
struct Candidate<'r, 't, 'a> {
    run: &'r Run,
    before: &'t [Token<'a>],
    data: &'t [Token<'a>],
    after: &'t [Token<'a>],
    /// The tokens up to the next run, and that run's. Both are empty if there is none.
    gap: &'t [Token<'a>],
    next: &'t [Token<'a>],
}

impl<'r, 't, 'a> Candidate<'r, 't, 'a> {
    fn new(tokens: &'t [Token<'a>], run: &'r Run, next: Option<&Run>) -> Self {
        let Range { start, end } = run.range;
        let next = next.map_or(end..end, |next| next.range.clone());
        Self {
            run,
            before: &tokens[..start],
            data: &tokens[start..end],
            after: &tokens[end..],
            gap: &tokens[end..next.start],
            next: &tokens[next],
        }
    }

    /// Whether a run that is too short or too plain to prove itself stands where only bytes would.
    fn is_short_data(&self, label: &Label, stands_alone: bool, habits: &Habits) -> bool {
        // Beside other data it needs a mark of its own, and then a count must have two digits and no word before it.
        let may_be_byte = !is_count(self.data) || (self.run.pairs == 1 && label.other_words == 0);
        let has_own_entry = stands_alone || (label.is_marked() && may_be_byte);
        let is_time = is_clock(self.data) && !label.is_marked() && habits.separator != Some(self.data[1].kind);
        has_own_entry
            && !is_time
            && !self.labels_next_run()
            && !self.numbers_a_heading(label)
            && self.is_introduced_by(label, habits)
            && !self.starts_sentence(label)
    }

    /// A lone number is a count, an index or part of a date if better bytes follow it.
    fn labels_next_run(&self) -> bool {
        if self.next.is_empty() {
            return false;
        }
        let is_between_marks = self.before.last().is_some_and(Token::is_mark) && self.gap.iter().any(Token::is_mark);
        let next_is_better = is_count(self.data) || !is_count(self.next);
        self.is_before_stamp() || (self.run.numbers == 1 && !is_between_marks && next_is_better)
    }

    fn is_before_stamp(&self) -> bool {
        self.gap.first().is_some_and(|token| token.kind == Kind::Stamp)
    }

    /// `(0x86)`, `1.` or `--- 3 ---`.
    fn numbers_a_heading(&self, label: &Label) -> bool {
        let is_in_parentheses = self.run.numbers == 1 && label.ends_in(b"(") && self.data[0].kind == Kind::Hex;
        let is_ordinal = is_count(self.data) && self.after.first().is_some_and(|next| next.is_sign(b".)-=*:;"));
        is_in_parentheses || is_ordinal
    }

    fn is_all_pairs(&self) -> bool {
        self.run.pairs == self.run.numbers
    }

    /// Whether the label is one that bytes would have.
    fn is_introduced_by(&self, label: &Label, habits: &Habits) -> bool {
        let is_usual_label = !label.last_word.is_empty() && habits.words.iter().any(|word| word == label.last_word);
        if label.other_words == 0 || is_usual_label {
            return true;
        }
        let is_several = self.run.numbers > 1;
        let follows_mark = label.ends_marked && (is_several || (self.is_all_pairs() && !is_count(self.data)));
        let follows_colon = label.is_marked() && label.ends_in(b":=[{") && (is_several || self.is_all_pairs());
        follows_mark || follows_colon
    }

    /// `21 Dec 2026` or `2 cards found`, but not `02 00 then a pause`.
    fn starts_sentence(&self, label: &Label) -> bool {
        let mut before_remark = self.after.iter().take(8).take_while(|token| !token.is_sign(b"([;"));
        let has_words = before_remark.any(|token| token.is_word() && !token.is_mark());
        let is_marked_byte = label.is_marked() && !is_count(self.data);
        let looks_like_bytes = self.is_all_pairs() && (self.run.numbers > 1 || is_marked_byte);
        has_words && !looks_like_bytes
    }

    /// Whether a run that is no data by itself looks like bytes cut off from their neighbours.
    fn is_stray(&self) -> bool {
        match (self.run.pairs, self.gap) {
            (0, _) | (1, []) => false,
            (1, [word]) if word.is_other_word() => word.text.len() <= 3 && !is_count(self.data),
            (1, gap) => gap.iter().all(|token| token.kind == Kind::Ellipsis || token.is_sign(b"?")),
            _ => !is_clock(self.data) && !self.is_before_stamp(),
        }
    }
}

fn is_count(data: &[Token]) -> bool {
    matches!(data, [number] if number.is_count())
}
