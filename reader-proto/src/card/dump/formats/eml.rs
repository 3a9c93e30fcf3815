//! Proxmark's `.eml`: a block of hex on each line.

use std::prelude::rust_2024::*;

use super::{guess, raw};
use crate::card::CardKind;
use crate::card::dump::{Dump, LoadOptions, ParseError, Warning, text};

pub(crate) fn read(text: &str, options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let mut lines = text::lines(text);
    if let (Some(only), None) = (lines.next(), lines.next()) {
        // Proxmark joins the lines, so one may hold the whole memory.
        return guess::from_memory(&only.hex()?, None, options, warnings).map_err(|error| only.error(error));
    }

    // The middle one of three widths, so that a damaged first line is blamed and not the second.
    let mut widths = text::lines(text).take(3).map(|line| Ok(line.hex()?.len())).collect::<Result<Vec<_>, _>>()?;
    widths.sort_unstable();
    let block_size = *widths.get(widths.len() / 2).ok_or_else(|| ParseError::new("the file holds no block"))?;

    let mut memory = Vec::new();
    let mut last_line = 0;
    for line in text::lines(text) {
        if !matches!(block_size, 4 | 8 | 16) && options.kind != Some(CardKind::Iso15693) {
            return Err(line.error(format_args!("a block has 4, 8 or 16 bytes, not {block_size}")));
        }
        memory.extend(line.sized_hex(block_size, "the block")?);
        last_line = line.number;
    }
    match raw::proxmark_ultralight(&memory, warnings) {
        Some(dump) => Ok(dump),
        None => guess::from_memory(&memory, Some(block_size), options, warnings)
            .map_err(|error| ParseError::at(last_line, error)),
    }
}

pub(crate) fn write(dump: &Dump) -> String {
    dump.blocks().map(|(_, block)| text::marked_hex(block, "", "00") + "\n").collect()
}
