//! A line that has no fixed shape: gives each of its phrases a direction, and turns it into bytes.

use super::Parser;
use super::prose::CUT_SHORT;
use crate::Direction;
use crate::escapes::unescape;
use crate::label::Label;
use crate::output::Output;
use crate::phrase::{self, Phrase};
use crate::radix::Place;
use crate::runs::Run;
use crate::text::{is_hex, push_hex};
use crate::tokens::{Kind, Token};
use crate::words::Word;

impl Parser {
    pub(super) fn read_phrases(
        &mut self,
        line: &str,
        tokens: &[Token],
        runs: &[Run],
        output: &mut Output,
    ) -> Result<(), String> {
        let mut phrases = phrase::literals(tokens);
        if phrases.is_empty() {
            phrases = phrase::numbers(tokens, runs, &self.habits)?;
        } else if let Some(run) = runs.iter().find(|run| run.is_data) {
            check_same_bytes(&phrases[0], &tokens[run.range.clone()])?;
        }
        if phrases.is_empty() {
            if self.table.is_broken_row(line) {
                return Err("this row does not fit the columns of the rows above".to_owned());
            }
            self.read_prose(tokens, output)?;
        }

        for (index, phrase) in phrases.iter().enumerate() {
            let label = &phrase.label;
            let direction = match trailing_mark(phrase.after) {
                _ if label.is_marked() => self.marks.after_label(label, output),
                Some(mark) if phrases.len() == 1 => self.marks.after_label(&Label::of(&[mark]), output),
                _ if index > 0 && label.other_words == 0 => self.marks.continued(output),
                _ => self.marks.after_label(label, output),
            };
            self.habits.learn(phrase);
            self.dumps.flush(output);
            self.deliver(phrase, direction, output)?;
        }

        if let Some(bracket) = tokens.iter().rfind(|token| token.is_sign(b"[]{}")) {
            self.in_list = bracket.is_sign(b"[{");
        }
        let is_cut = |phrase: &Phrase| phrase.after.iter().take(2).any(|token| token.kind == Kind::Ellipsis);
        if phrases.iter().any(is_cut) { Err(CUT_SHORT.to_owned()) } else { Ok(()) }
    }

    pub(super) fn deliver(
        &mut self,
        phrase: &Phrase,
        direction: Option<Direction>,
        output: &mut Output,
    ) -> Result<(), String> {
        if let [Token { kind: Kind::Literal, text, .. }] = *phrase.data {
            let bytes = self.bytes_of_literal(text)?;
            self.numbers.flush(output);
            output.bytes(direction, bytes);
            return Ok(());
        }
        // The first number may have a minus sign.
        let opener = phrase.before.iter().rev().take(2).find(|token| !token.is_sign(b"-"));
        let is_in_brackets = self.in_list || opener.is_some_and(|sign| sign.is_sign(b"[{("));
        let has_commas = phrase.data.get(1).is_none_or(|second| second.is_sign(b","));
        let place = if is_in_brackets && has_commas { Place::List } else { Place::Bare };
        self.read_numbers(phrase.before, phrase.data, place, direction, output)
    }

    pub(super) fn read_numbers(
        &mut self,
        before: &[Token],
        run: &[Token],
        place: Place,
        direction: Option<Direction>,
        output: &mut Output,
    ) -> Result<(), String> {
        self.numbers.read(before, run, place, direction, output)?;
        self.groups_bytes = self.groups_bytes || run.iter().any(|token| token.is_number() && token.text.len() >= 4);
        Ok(())
    }

    fn bytes_of_literal(&mut self, text: &str) -> Result<Vec<u8>, String> {
        self.uses_escapes |= text.contains('\\');
        // What Python's `hexlify` returns.
        if !self.uses_escapes && is_hex(text) && text.len().is_multiple_of(2) {
            let mut bytes = Vec::new();
            push_hex(text, &mut bytes);
            return Ok(bytes);
        }
        // A literal inside a JSON string.
        if text.starts_with(r"\\x") {
            return unescape(&text.replace(r"\\", r"\"));
        }
        unescape(text)
    }
}

/// The mark in `02 00 TX` or `02 00, RX`. An arrow after bytes is none: it points at them from a remark.
fn trailing_mark<'a>(after: &[Token<'a>]) -> Option<Token<'a>> {
    let mark = match *after {
        [mark] => mark,
        [between, mark] if !matches!(between.kind, Kind::Arrow(_) | Kind::Word(Word::Other)) => mark,
        _ => return None,
    };
    matches!(mark.kind, Kind::Word(Word::Mark(_))).then_some(mark)
}

/// A line may show its bytes both as a string and as hex.
fn check_same_bytes(literal: &Phrase, run: &[Token]) -> Result<(), String> {
    let mut bytes = Vec::new();
    for number in run.iter().filter(|token| token.is_number()) {
        push_hex(number.text, &mut bytes);
    }
    if unescape(literal.data[0].text)? != bytes {
        return Err("the line holds a string and hex that differ; put each on its own line".to_owned());
    }
    Ok(())
}
