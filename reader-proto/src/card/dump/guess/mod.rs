//! Which card a memory is from, for files that do not say.
//!
//! Three things can tell, in this order: the kind that the caller names, the contents (an Ultralight's UID with its
//! check bytes, a Classic's block 0 or trailers), and the size alone. Only the last is a mere guess, and gets a warning.

pub(super) mod classic;
pub(super) mod pages;

use std::prelude::rust_2024::*;

use super::{Dump, LoadOptions, ParseError, Warning};
use crate::card::CardKind;
use crate::card::classic::BLOCK_SIZE;
use crate::card::ultralight::PAGE_SIZE;

/// The memories of common ISO 15693 tags, in bytes. Any other size is more likely a cut file.
pub(super) const TAG_SIZES: &[usize] = &[32, 44, 64, 112, 128, 160, 208, 256, 316, 320, 512, 2000, 2048];

/// The contents of a file that holds nothing but a card's memory.
#[derive(Clone, Copy)]
pub(super) struct Memory<'a> {
    pub(super) bytes: &'a [Option<u8>],
    /// Known if the file has a block on each line.
    pub(super) block_size: Option<usize>,
}

impl Memory<'_> {
    /// The dump of the card that this is most likely from.
    pub(super) fn into_dump(self, options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
        if let Some(dump) = options.kind.and_then(|kind| self.as_named(kind, options, warnings)) {
            return Ok(classic::zeros_as_unread(dump, warnings));
        }
        if self.has_blocks_of(PAGE_SIZE) && pages::starts_with_uid(self.bytes) {
            // A Classic's block 0 passes that test once in 65,536 times.
            if self.as_classic().is_none() {
                return pages::from_memory(self, warnings);
            }
        }
        let is_classic = match self.block_size {
            Some(size) => size == BLOCK_SIZE,
            None => classic::is_recognised(self.bytes),
        };
        if is_classic {
            return classic::from_memory(self, warnings);
        }
        self.by_size(options, warnings)
    }

    /// Whether the contents show what card this is, whatever the size.
    pub(super) fn is_recognised(self) -> bool {
        pages::starts_with_uid(self.bytes) || classic::is_recognised(self.bytes)
    }

    fn as_named(self, kind: CardKind, options: LoadOptions, warnings: &mut Vec<Warning>) -> Option<Dump> {
        if kind == CardKind::Iso15693 {
            return self.as_tag(options);
        }
        self.as_kind(kind).or_else(|| pages::Layout::of(self, kind).map(|layout| layout.read(self, warnings)))
    }

    fn by_size(self, options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
        let len = self.bytes.len();
        let may_be_tag = self.block_size.is_some() || TAG_SIZES.contains(&len);
        let tag = self.as_tag(options).filter(|_| may_be_tag);
        let Some(dump) = tag.or_else(|| self.as_classic()).or_else(|| self.as_ultralight()) else {
            return Err(ParseError::new(format_args!(
                "{len} bytes are the memory of no known card (MIFARE Classic has 320, 1024, 2048 or 4096); is the file cut?"
            )));
        };
        warnings.push(Warning::GuessedCard {
            kind: dump.kind(),
            block_count: dump.block_count(),
            block_size: dump.block_size(),
        });
        Ok(classic::zeros_as_unread(dump, warnings))
    }

    fn has_blocks_of(self, size: usize) -> bool {
        self.block_size.is_none_or(|own| own == size)
    }

    /// Puts the memory into an empty dump, if that has exactly its shape.
    fn fill(self, empty: Dump) -> Option<Dump> {
        let fits = empty.bytes().len() == self.bytes.len() && self.has_blocks_of(empty.block_size());
        fits.then(|| empty.filled(self.bytes))
    }

    fn as_kind(self, kind: CardKind) -> Option<Dump> {
        self.fill(Dump::new(kind).ok()?)
    }

    fn as_classic(self) -> Option<Dump> {
        CardKind::ALL.iter().filter(|kind| kind.classic_size().is_some()).find_map(|&kind| self.as_kind(kind))
    }

    fn as_ultralight(self) -> Option<Dump> {
        pages::kinds().find_map(|kind| self.as_kind(kind))
    }

    fn as_tag(self, options: LoadOptions) -> Option<Dump> {
        let len = self.bytes.len();
        // A tag has at most 256 blocks, so blocks of four bytes end at 1,024.
        let usual_block_size = if len > 1024 { 8 } else { 4 };
        let block_size = self.block_size.or(options.block_size).unwrap_or(usual_block_size);
        self.fill(Dump::iso15693(len.checked_div(block_size)?, block_size).ok()?)
    }
}
