//! Proxmark's `.eml`: a block of hex on each line. Proxmark joins the lines, so they may also be of any other length.

use std::prelude::rust_2024::*;

use super::raw;
use crate::card::CardKind;
use crate::card::dump::guess::Memory;
use crate::card::dump::text::{self, Line};
use crate::card::dump::{Dump, LoadOptions, ParseError, Warning};

pub(crate) fn read(text: &str, options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let lines: Vec<Line<'_>> = text::lines(text).collect();
    let Some(last) = lines.last() else { return Err(ParseError::new("the file holds no block")) };
    let width = usual_width(&lines)?;
    let has_blocks = lines.len() > 1 && (matches!(width, 4 | 8 | 16) || options.kind == Some(CardKind::Iso15693));

    let mut bytes = Vec::new();
    for line in &lines {
        bytes.extend(if has_blocks { line.sized_hex(width, "the block")? } else { line.hex()? });
    }
    let memory = Memory { bytes: &bytes, block_size: has_blocks.then_some(width) };
    // Lines of six bytes are a key list, however well their total fits a tag.
    if !has_blocks && lines.len() > 1 && (width == 6 || !memory.is_recognised()) {
        return Err(lines[0].error(format_args!("a block has 4, 8 or 16 bytes, not {width}")));
    }
    match raw::proxmark_ultralight(&bytes, warnings) {
        Some(dump) => Ok(dump),
        None => memory.into_dump(options, warnings).map_err(|error| last.error(error)),
    }
}

/// The middle one of the first three widths, so that a damaged first line is blamed and not the second.
fn usual_width(lines: &[Line<'_>]) -> Result<usize, ParseError> {
    let mut widths = Vec::new();
    for line in lines.iter().take(3) {
        widths.push(line.hex()?.len());
    }
    widths.sort_unstable();
    Ok(widths[widths.len() / 2])
}

pub(crate) fn write(dump: &Dump) -> String {
    dump.blocks().map(|(_, block)| text::marked_hex(block, "", "00") + "\n").collect()
}
