//! Where every stage puts what it has found.

use std::collections::VecDeque;

use crate::{Chunk, Direction, Event, Problem};

#[derive(Debug, Default)]
pub(crate) struct Output {
    pub(crate) ready: VecDeque<Event>,
    /// The line that is being read.
    pub(crate) line: u64,
    /// Whether the bytes that are being read have no mark of their own.
    pub(crate) inherited: bool,
    /// How many bytes have been found.
    pub(crate) delivered: u64,
    /// The line of the last of them.
    pub(crate) last_delivery: Option<u64>,
    /// Whether bytes or a problem have been found.
    pub(crate) found_any: bool,
}

impl Output {
    pub(crate) fn push(&mut self, chunk: Chunk) {
        if !chunk.bytes.is_empty() {
            self.found_any = true;
            self.last_delivery = chunk.line;
            self.delivered += chunk.bytes.len() as u64;
            self.ready.push_back(Event::Chunk(chunk));
        }
    }

    /// A chunk of the current line, to be pushed later.
    pub(crate) fn chunk(&self, direction: Option<Direction>, bytes: Vec<u8>) -> Chunk {
        Chunk { bytes, direction, inherited: self.inherited, line: Some(self.line) }
    }

    pub(crate) fn bytes(&mut self, direction: Option<Direction>, bytes: Vec<u8>) {
        self.push(self.chunk(direction, bytes));
    }

    pub(crate) fn problem(&mut self, message: impl Into<String>) {
        self.problem_at(self.line, message);
    }

    pub(crate) fn problem_at(&mut self, line: u64, message: impl Into<String>) {
        self.found_any = true;
        self.ready.push_back(Event::Problem(Problem { line, message: message.into() }));
    }
}
