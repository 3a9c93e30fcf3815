//! Text that is known to be data: a table's cell, or what an extractor has found in a line.

use super::{Line, Parser};
use crate::Direction;
use crate::escapes::unescape;
use crate::label::Label;
use crate::output::Output;
use crate::phrase::{self, Phrase};
use crate::radix::Place;
use crate::runs::find_runs;
use crate::sign_extension;
use crate::table::Record;
use crate::text::quoted;
use crate::tokens::{Kind, Token, tokenize};

impl Parser {
    pub(super) fn read_record(&mut self, record: Record, output: &mut Output) {
        match record {
            Record::Header(None) => {}
            Record::Header(Some(radix)) => self.numbers.learn(Place::Table, radix, output),
            Record::Row { cells, flagged } => {
                self.dumps.flush(output);
                for (direction, cell) in cells {
                    if let Err(message) = self.read_cell(cell, direction, output) {
                        self.reject(message, output);
                    }
                }
                if flagged {
                    self.reject("the analyser saw a parity or framing error here", output);
                }
            }
        }
    }

    fn read_cell(&mut self, cell: &str, direction: Option<Direction>, output: &mut Output) -> Result<(), String> {
        let tokens = self.tokens_of_data(cell);
        if matches!(tokens[..], [only] if only.is_number()) {
            return self.read_numbers(&[], &tokens, Place::Table, direction, output);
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

    pub(super) fn read_extracted(&mut self, line: Line, output: &mut Output) {
        if line.resumed {
            return;
        }
        if line.partial {
            return self.reject("a line is longer than 64 KiB, so no pattern is tried on it", output);
        }
        if !line.text.trim_ascii().is_empty() {
            self.first_text.get_or_insert(output.line);
        }
        let Some(range) = self.extractor.as_ref().and_then(|extractor| extractor.0(line.text)) else { return };
        let Some(before) = line.text.get(..range.start) else { return };
        let Some(data) = line.text.get(range) else { return };
        let (label, _) = tokenize(before, None);
        let direction = self.marks.after_label(&Label::of(&label), output);
        if let Err(message) = self.read_all_as_data(data, direction, output) {
            self.reject(message, output);
        }
    }

    /// Reads a string, the inside of one, or numbers with any signs between them.
    fn read_all_as_data(
        &mut self,
        data: &str,
        direction: Option<Direction>,
        output: &mut Output,
    ) -> Result<(), String> {
        let rewritten = self.characters.rewrite(data, true);
        let data = rewritten.as_deref().unwrap_or(data);
        let tokens = self.tokens_of_data(data);
        let literals = phrase::literals(&tokens);
        if !literals.is_empty() {
            return literals.iter().try_for_each(|literal| self.deliver(literal, direction, output));
        }
        let is_string = data.contains('\\') && !data.contains(" \\x");
        if is_string {
            let bytes = unescape(data)?;
            self.flush(output);
            output.bytes(direction, bytes);
            return Ok(());
        }
        // All of it is data, so `10:03` is two bytes and no time.
        let pieces = data.split(|character: char| ":./-_".contains(character));
        let has_joined_pairs = tokens.iter().any(|token| token.kind == Kind::Stamp);
        let tokens = if has_joined_pairs { pieces.flat_map(|piece| tokenize(piece, None).0).collect() } else { tokens };
        if let Some(stray) = tokens.iter().find(|token| !token.is_number() && !matches!(token.kind, Kind::Sign(_))) {
            return Err(format!("{} in the extracted data is not a hex byte", quoted(stray.text)));
        }
        let Some(first) = tokens.iter().position(Token::is_number) else { return Ok(()) };
        let place = if data.contains(',') { Place::List } else { Place::Bare };
        self.read_numbers(&tokens[..first], &tokens[first..], place, direction, output)
    }

    fn tokens_of_data<'a>(&self, data: &'a str) -> Vec<Token<'a>> {
        let (mut tokens, _) = tokenize(data, None);
        if !self.groups_bytes {
            sign_extension::shorten(&mut tokens);
        }
        tokens
    }
}
