//! What the text before some bytes says about them.

use crate::Direction;
use crate::tokens::{Kind, Token};
use crate::words::Word;

/// A label can give a direction in four ways. They are listed from the strongest to the weakest.
#[derive(Debug, Default)]
pub(crate) struct Label<'a> {
    /// From `host -> reader` or `from reader`.
    route: Option<Direction>,
    /// From `TX` or `received`.
    mark: Option<Direction>,
    arrow: Option<Direction>,
    /// From `write` or `IN`, with no other word after it.
    verb: Option<Direction>,
    /// Whether it has marks for both directions.
    contradicts_itself: bool,
    previous: Option<Token<'a>>,
    /// `10:03:01.673 ->`, which the Arduino serial monitor puts before every line.
    monitor_arrow: bool,
    has_unit: bool,
    /// Whether a mark stands after the last word that means nothing.
    pub(crate) ends_marked: bool,
    pub(crate) has_stamp: bool,
    /// How many words mean nothing here.
    pub(crate) other_words: usize,
    pub(crate) last_word: &'a str,
}

impl<'a> Label<'a> {
    pub(crate) fn of(tokens: &[Token<'a>]) -> Self {
        let mut label = Self::default();
        label.extend(tokens);
        label
    }

    pub(crate) fn extend(&mut self, tokens: &[Token<'a>]) {
        for token in tokens {
            match token.kind {
                Kind::Word(word) => self.word(word, token.text),
                Kind::Damaged => self.word(Word::Other, token.text),
                Kind::Arrow(direction) => self.arrow(direction, token),
                Kind::Stamp => self.has_stamp = true,
                _ => {}
            }
            self.ends_marked |= token.is_mark();
            self.previous = Some(*token);
        }
    }

    fn arrow(&mut self, direction: Direction, token: &Token) {
        if let Some(Token { kind: Kind::Word(Word::Party(sends)), .. }) = self.previous {
            self.route = Some(if direction == Direction::Request { sends } else { sends.opposite() });
            return;
        }
        let follows_monitor_time =
            self.previous.is_some_and(|stamp| stamp.kind == Kind::Stamp && stamp.text.len() == "10:03:01.673".len());
        self.arrow = Some(direction);
        self.monitor_arrow =
            direction == Direction::Request && follows_monitor_time && token.start == "10:03:01.673 -".len();
    }

    fn word(&mut self, word: Word, text: &'a str) {
        self.last_word = text;
        match word {
            Word::Mark(direction) => {
                // `I received: 2`, as Arduino's examples print each byte.
                if self.previous.is_some_and(|previous| previous.text == "I" && previous.is_other_word()) {
                    self.other_words -= 1;
                }
                self.contradicts_itself |= self.mark == Some(direction.opposite());
                self.mark = Some(direction);
            }
            Word::Verb(direction) => self.verb = Some(direction),
            Word::Party(sends) => match self.previous.map(|previous| previous.kind) {
                Some(Kind::Word(Word::From) | Kind::Arrow(Direction::Reply)) => self.route = Some(sends),
                Some(Kind::Word(Word::To) | Kind::Arrow(Direction::Request)) => {
                    self.route = Some(sends.opposite());
                }
                _ => {}
            },
            Word::Unit => self.has_unit = true,
            Word::Other => {
                self.other_words += 1;
                self.verb = None;
                self.ends_marked = false;
                if self.previous.is_some_and(|previous| previous.text == ">>>") {
                    // Python's prompt.
                    self.arrow = None;
                }
            }
            Word::To | Word::From | Word::Count | Word::Filler => {}
        }
    }

    /// A log that has marked replies with arrows is not the Arduino monitor's.
    pub(crate) fn direction(&self, uses_arrows: bool) -> Option<Direction> {
        let arrow = self.arrow.filter(|_| uses_arrows || !self.monitor_arrow);
        let mark = self.mark.filter(|_| !self.contradicts_itself);
        self.route.or(mark).or(arrow).or(self.verb)
    }

    pub(crate) fn has_reply_arrow(&self) -> bool {
        self.arrow == Some(Direction::Reply)
    }

    pub(crate) fn is_marked(&self) -> bool {
        self.direction(true).is_some()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.previous.is_none()
    }

    pub(crate) fn ends_in(&self, signs: &[u8]) -> bool {
        self.previous.is_some_and(|last| last.is_sign(signs))
    }

    /// Whether a line with no bytes gives its direction to the lines below, and is not a title
    /// that merely mentions one.
    pub(crate) fn is_heading(&self) -> bool {
        let introduces = self.ends_in(b":=[{(") && self.other_words <= 3;
        let only_verb = self.route.or(self.mark).or(self.arrow).is_none();
        let is_bare_mark = self.other_words == 0 && (!only_verb || self.has_unit || self.has_stamp);
        introduces || is_bare_mark
    }
}
