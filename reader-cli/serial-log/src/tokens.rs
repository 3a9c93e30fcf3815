//! Splits a line into numbers, words, stamps, arrows and string literals.
//!
//! `Lexer::step` picks a rule by the next byte, and the first that fits wins. Comments and white space make no tokens.
//! A comment or a string that the line does not end is returned as [`Open`], for the next call to start in.

use crate::Direction;
use crate::escapes::{closing_quote, spells_bytes};
use crate::stamps::stamp_length;
use crate::text::{count_while, is_decimal, is_hex};
use crate::words::Word;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Hex digits, which may turn out to be decimal.
    Number,
    /// The digits of `0x02`, `\x02`, `$02` or `02h`.
    Hex,
    /// Nearly a number: `0G`, `0xZZ`.
    Damaged,
    Word(Word),
    Stamp,
    Arrow(Direction),
    /// What stands between the quotes of a string of bytes.
    Literal,
    Ellipsis,
    /// Any other character. Those beyond ASCII are 0.
    Sign(u8),
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Token<'a> {
    pub(crate) kind: Kind,
    pub(crate) text: &'a str,
    /// Where `text` starts in the line.
    pub(crate) start: usize,
    /// Whether white space comes before it.
    pub(crate) spaced: bool,
    /// Whether a tab comes right before it.
    pub(crate) tabbed: bool,
}

impl Token<'_> {
    pub(crate) fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Hex)
    }

    pub(crate) fn is_sign(&self, signs: &[u8]) -> bool {
        matches!(self.kind, Kind::Sign(sign) if signs.contains(&sign))
    }

    /// Whether this is a word that says nothing about bytes.
    pub(crate) fn is_other_word(&self) -> bool {
        self.kind == Kind::Word(Word::Other)
    }

    pub(crate) fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Word(_))
    }

    pub(crate) fn is_mark(&self) -> bool {
        matches!(self.kind, Kind::Arrow(_) | Kind::Word(Word::Mark(_) | Word::Verb(_)))
    }

    /// Whether this is how a program would print a count: decimal, with no leading zero.
    pub(crate) fn is_count(&self) -> bool {
        self.kind == Kind::Number && !self.is_padded() && is_decimal(self.text)
    }

    pub(crate) fn is_padded(&self) -> bool {
        matches!(self.text.as_bytes(), [b'0', _, ..])
    }
}

/// What a line, or a part of one, leaves unfinished.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Open {
    Literal { quote: u8 },
    LineComment,
    BlockComment,
}

/// The tokens of a line that starts inside `open`, and what is open at its end.
pub(crate) fn tokenize(line: &str, open: Option<Open>) -> (Vec<Token<'_>>, Option<Open>) {
    let tokens = Vec::with_capacity(line.len() / 3 + 4);
    let mut lexer = Lexer { line, at: 0, spaced: true, tokens, open: None, in_tag: false };
    if let Some(open) = open {
        lexer.read_to_end_of(open);
    }
    while let Some(&byte) = line.as_bytes().get(lexer.at) {
        lexer.step(byte);
    }
    (lexer.tokens, lexer.open)
}

struct Lexer<'a> {
    line: &'a str,
    at: usize,
    spaced: bool,
    tokens: Vec<Token<'a>>,
    open: Option<Open>,
    /// After the `<` of `<info>` or `<Buffer 02>`, whose `>` is no arrow.
    in_tag: bool,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a [u8] {
        &self.line.as_bytes()[self.at..]
    }

    fn push(&mut self, kind: Kind, length: usize) {
        let text = &self.line[self.at..self.at + length];
        let tabbed = self.follows(b"\t");
        self.tokens.push(Token { kind, text, start: self.at, spaced: self.spaced, tabbed });
        self.at += length;
        self.spaced = false;
    }

    fn skip(&mut self, length: usize) {
        self.at += length;
        self.spaced = true;
    }

    fn step(&mut self, byte: u8) {
        let rest = self.rest();
        match byte {
            b' ' | b'\t' => self.skip(1),
            b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' => self.alphanumeric(),
            b'\\' if rest.starts_with(b"\\x") => self.prefixed(2),
            b'&' if rest.starts_with(b"&H") => self.prefixed(2),
            b'$' if count_while(&rest[1..], u8::is_ascii_hexdigit) == 2 => self.prefixed(1),
            b'(' | b'[' | b'\'' if self.repeats_as_character() => self.skip(3),
            b'\'' | b'"' => self.quote(byte),
            b'<' | b'>' => self.angle(byte),
            b'-' | b'=' if self.is_shaft(byte) => self.at += count_while(rest, |&next| next == byte),
            b'.' if rest.starts_with(b"..") => self.push(Kind::Ellipsis, count_while(rest, |&b| b == b'.')),
            b'(' if rest.starts_with(b"(byte)") => self.skip("(byte)".len()),
            b'#' if self.is_comment() => self.read_to_end_of(Open::LineComment),
            b';' if self.is_assembler_comment() => self.read_to_end_of(Open::LineComment),
            b'/' if rest.starts_with(b"//") && !self.follows(b":") => self.read_to_end_of(Open::LineComment),
            b'/' if rest.starts_with(b"/*") && (self.spaced || self.follows(b",{[;")) => {
                self.skip(2);
                self.read_to_end_of(Open::BlockComment);
            }
            0x80.. => self.beyond_ascii(),
            _ => self.push(Kind::Sign(byte), 1),
        }
    }

    fn follows(&self, signs: &[u8]) -> bool {
        self.line.as_bytes()[..self.at].last().is_some_and(|byte| signs.contains(byte))
    }

    /// Whether this is the byte before once more, as in `0x41 (A)` or `65 'A'`.
    fn repeats_as_character(&self) -> bool {
        let ([b'(', character, b')', ..] | [b'[', character, b']', ..] | [b'\'', character, b'\'', ..]) = *self.rest()
        else {
            return false;
        };
        let Some(number) = self.tokens.last().filter(|last| last.is_number()) else { return false };
        u8::from_str_radix(number.text, 16) == Ok(character) || number.text.parse() == Ok(character)
    }

    /// Whether this is the start of `->` or `==>`.
    fn is_shaft(&self, byte: u8) -> bool {
        let rest = self.rest();
        !self.follows(&[byte]) && rest.get(count_while(rest, |&next| next == byte)) == Some(&b'>')
    }

    /// `#` starts a comment, except where it numbers an entry: `#12 TX`, `Frame #3:`.
    fn is_comment(&self) -> bool {
        let after = &self.rest()[1..];
        let digits = count_while(after, u8::is_ascii_digit);
        let next = after[digits..].trim_ascii_start().first();
        let follows_bytes = self.tokens.last().is_some_and(Token::is_number);
        // `#02 00 01` is a line of bytes that was commented out.
        let hides_bytes = self.tokens.is_empty() && after.starts_with(b"0") && next.is_none_or(u8::is_ascii_hexdigit);
        digits == 0 || follows_bytes || hides_bytes
    }

    /// `;` starts a comment at the start of a line, unless that is a table's row with an empty first cell.
    fn is_assembler_comment(&self) -> bool {
        let after = &self.rest()[1..];
        self.tokens.is_empty() && !after.contains(&b',') && !after.contains(&b';')
    }

    /// Reads up to the end of `open`, or notes that the line ends first.
    fn read_to_end_of(&mut self, open: Open) {
        let rest = self.rest();
        let end = match open {
            Open::Literal { quote } => {
                let end = closing_quote(rest, quote);
                self.push(Kind::Literal, end.unwrap_or(rest.len()));
                end.map(|_| self.at + 1)
            }
            Open::LineComment => None,
            Open::BlockComment => self.line[self.at..].find("*/").map(|end| self.at + end + 2),
        };
        self.at = end.unwrap_or(self.line.len());
        self.open = end.is_none().then_some(open);
    }

    fn quote(&mut self, quote: u8) {
        let content = &self.rest()[1..];
        // C and Python join strings that stand side by side.
        let continues_literal = self.spaced && self.tokens.last().is_some_and(|last| last.kind == Kind::Literal);
        let is_bytes = || spells_bytes(&content[..closing_quote(content, quote).unwrap_or(content.len())]);
        if !self.follows(b"\\") && (continues_literal || is_bytes()) {
            self.at += 1;
            self.read_to_end_of(Open::Literal { quote });
        } else {
            self.push(Kind::Sign(quote), 1);
        }
    }

    fn angle(&mut self, angle: u8) {
        let rest = self.rest();
        if angle == b'>' && std::mem::take(&mut self.in_tag) {
            return self.push(Kind::Sign(angle), 1);
        }
        let name = count_while(&rest[1..], |&byte| byte.is_ascii_alphanumeric() || b"/_+".contains(&byte));
        let encloses = name > 0 && rest.get(1 + name) == Some(&b'>');
        let brackets_the_line =
            self.line.ends_with('>') && rest.get(1).is_some_and(|&next| next == b'<' || next.is_ascii_hexdigit());
        if angle == b'<' && (encloses || brackets_the_line || rest.starts_with(b"<Buffer")) {
            self.in_tag = true;
            return self.push(Kind::Sign(angle), 1);
        }
        let heads = count_while(rest, |&byte| byte == angle);
        if angle == b'>' {
            self.push(Kind::Arrow(Direction::Request), heads);
        } else {
            let shaft = count_while(&rest[heads..], |byte| matches!(byte, b'-' | b'='));
            self.push(Kind::Arrow(Direction::Reply), heads + shaft);
        }
    }

    fn beyond_ascii(&mut self) {
        let rest = &self.line[self.at..];
        let word = rest.find(|c: char| c.is_ascii() || !c.is_alphabetic()).unwrap_or(rest.len());
        let first = rest.chars().next().unwrap_or_default();
        match first {
            '→' | '⇒' | '⟶' | '➡' | '»' => self.push(Kind::Arrow(Direction::Request), first.len_utf8()),
            '←' | '⇐' | '⟵' | '⬅' | '«' => self.push(Kind::Arrow(Direction::Reply), first.len_utf8()),
            _ if word > 0 => self.push(Kind::Word(Word::of(&rest[..word])), word),
            _ => self.push(Kind::Sign(0), first.len_utf8()),
        }
    }

    fn prefixed(&mut self, prefix: usize) {
        let body = &self.rest()[prefix..];
        let mut digits = count_while(body, u8::is_ascii_hexdigit);
        // In `0x020x00`, the last zero of the digits starts the next prefix.
        let suffix = if digits > 1 && matches!(body[digits - 1..], [b'0', b'x' | b'X', ..]) {
            digits -= 1;
            &[]
        } else {
            &body[digits..][..count_while(&body[digits..], is_word_byte)]
        };
        if digits > 0 && matches!(suffix, b"" | b"u" | b"U" | b"u8" | b"_u8") {
            self.at += prefix;
            self.push(Kind::Hex, digits);
            self.at += suffix.len();
        } else {
            self.push(Kind::Damaged, prefix + digits + suffix.len());
        }
    }

    fn alphanumeric(&mut self) {
        let rest = self.rest();
        match *rest {
            // By far the most common token.
            [high, low, b' ', ..] if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() => {
                self.push(Kind::Number, 2);
                return self.skip(1);
            }
            // `02_00`, which would otherwise be one word.
            [a, b, b'_', c, d, ref after @ ..]
                if [a, b, c, d].iter().all(u8::is_ascii_hexdigit)
                    && !after.first().is_some_and(u8::is_ascii_alphanumeric) =>
            {
                self.push(Kind::Number, 2);
                return self.push(Kind::Sign(b'_'), 1);
            }
            [b'0', b'x' | b'X', ..] => return self.prefixed(2),
            [b'b', quote @ (b'\'' | b'"'), ..] if !self.follows(&[quote]) => {
                self.at += 2;
                return self.read_to_end_of(Open::Literal { quote });
            }
            _ => {}
        }
        // After `02:`, the `10:03` in `02:10:03:45` is more bytes and no time.
        let joined = !self.spaced
            && matches!(&self.tokens[..], [.., number, sign] if number.is_number() && sign.is_sign(b":-./"));
        if !joined && let Some(length) = stamp_length(rest) {
            return self.push(Kind::Stamp, length);
        }
        let word = &self.line[self.at..][..count_while(rest, is_word_byte)];
        let before = |suffixes: [&str; 2]| suffixes.iter().find_map(|end| word.strip_suffix(end));
        let (kind, length) = if is_hex(word) && !is_english(word) {
            (Kind::Number, word.len())
        } else if word.len() == 3 && before(["h", "H"]).is_some_and(|d| is_hex(d) && !is_english(word)) {
            (Kind::Hex, 2)
        } else if let Some(digits) = before(["_u8", "u8"]).filter(|digits| is_hex(digits)) {
            (Kind::Number, digits.len())
        } else if is_damaged(word) {
            (Kind::Damaged, word.len())
        } else {
            (Kind::Word(Word::of(word)), word.len())
        };
        self.push(kind, length);
        self.at += word.len() - length;
    }
}

fn is_word_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

/// `bad`, `added`, `Feb` and `Face`, which no program prints for bytes.
fn is_english(word: &str) -> bool {
    let [first, rest @ ..] = word.as_bytes() else { return false };
    (3..8).contains(&word.len())
        && rest.iter().all(u8::is_ascii_lowercase)
        && (first.is_ascii_uppercase() || (first.is_ascii_lowercase() && word.len() % 2 == 1))
}

/// Whether a word that is not hex was meant to be: `0G`, or a long one with few stray characters.
fn is_damaged(word: &str) -> bool {
    let count = |kind: fn(&u8) -> bool| word.bytes().filter(kind).count();
    let strays = word.len() - count(u8::is_ascii_hexdigit);
    let is_mostly_hex = word.len() >= 10 && strays * 5 <= word.len() && !word.contains('_');
    count(u8::is_ascii_digit) > 0 && (word.len() == 2 || is_mostly_hex)
}
