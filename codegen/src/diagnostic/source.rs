//! The text of a run's files, and places in it.

use std::ops::Range;
use std::path::PathBuf;

use super::is_control;

/// A range of bytes in [`Sources`], where the files stand end to end.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// Of something that has had its error. A diagnostic that points at it would be noise, and is dropped.
    pub(crate) const BROKEN: Self = Self { start: 0, end: 0 };

    pub(crate) fn is_broken(self) -> bool {
        self == Self::BROKEN
    }

    /// Of `range` in the file that starts at `base`.
    pub(crate) fn new(base: usize, range: Range<usize>) -> Self {
        Self { start: base + range.start, end: base + range.end }
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

#[derive(Debug, Default)]
pub(crate) struct Sources(Vec<Source>);

#[derive(Debug)]
pub(crate) struct Source {
    pub path: PathBuf,
    pub text: String,
    pub base: usize,
}

impl Sources {
    pub(crate) fn add(&mut self, path: PathBuf, text: String) -> &Source {
        // The gaps give the end of each file a place of its own, and keep `Span::BROKEN` outside them all.
        let base = self.size() + 1;
        self.0.push_mut(Source { path, text, base })
    }

    pub(crate) fn size(&self) -> usize {
        self.0.last().map_or(0, |last| last.base + last.text.len())
    }

    /// The renderer masks the ASCII controls only. Each stand-in has the size of what it hides, so spans still fit.
    pub(super) fn mask_controls(&mut self) {
        let mask = |character: char| match character.len_utf8() {
            2 if is_control(character) => '¿',
            3 if is_control(character) => char::REPLACEMENT_CHARACTER,
            _ => character,
        };
        self.0.iter_mut().for_each(|source| source.text = source.text.chars().map(mask).collect());
    }

    pub(super) fn find(&self, span: Span) -> Option<&Source> {
        self.0[..self.0.partition_point(|source| source.base <= span.start)].last()
    }
}
