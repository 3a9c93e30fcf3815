//! A line with no bytes, which may still say something: a direction, a length, or that bytes were left out.

use super::Parser;
use crate::label::Label;
use crate::output::Output;
use crate::tokens::{Kind, Token};

pub(super) const CUT_SHORT: &str = "`...` stands for bytes that the log left out";

/// socat's `length=6 from=0 to=5`.
#[derive(Debug)]
pub(super) struct Announced {
    line: u64,
    length: u64,
    delivered_before: u64,
}

impl Parser {
    pub(super) fn read_prose(&mut self, tokens: &[Token], output: &mut Output) -> Result<(), String> {
        if stands_for_bytes(tokens, output) {
            return Err(CUT_SHORT.to_owned());
        }
        let label = Label::of(tokens);
        if label.is_empty() {
            return Ok(());
        }
        self.first_text.get_or_insert(output.line);
        if label.is_marked() && label.is_heading() {
            self.marks.heading(&label);
            self.check_announced(output);
            self.announced = announced_length(tokens).map(|length| Announced {
                line: output.line,
                length,
                delivered_before: output.delivered,
            });
        } else if !label.last_word.is_empty() {
            self.marks.forget();
            self.in_list = false;
        }
        Ok(())
    }

    /// Reports if the bytes since the last heading are not as many as it announced.
    pub(super) fn check_announced(&mut self, output: &mut Output) {
        let Some(Announced { line, length, delivered_before }) = self.announced.take() else { return };
        self.flush(output);
        let found = output.delivered - delivered_before;
        if found != length {
            let message = format!("{length} bytes are announced and {found} follow; socat shows them all with `-x`");
            output.problem_at(line, message);
        }
    }
}

/// `...` or `[...]` after some bytes, or `... 44 more items`.
fn stands_for_bytes(tokens: &[Token], output: &Output) -> bool {
    let is_dots = |token: &Token| token.kind == Kind::Ellipsis;
    match tokens {
        [dots, _, more, ..] if is_dots(dots) && more.text == "more" => true,
        [dots] => is_dots(dots) && output.found_any,
        [opener, dots, _] => is_dots(dots) && output.found_any && !opener.is_other_word(),
        _ => false,
    }
}

fn announced_length(tokens: &[Token]) -> Option<u64> {
    tokens.windows(4).find_map(|window| match window {
        [key, _, length, from] if key.text == "length" && from.text == "from" => length.text.parse().ok(),
        _ => None,
    })
}
