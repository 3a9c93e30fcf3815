//! MifareClassicTool's `.mct`: a `+Sector: N` line before the blocks of each sector that was read.

use std::{format, prelude::rust_2024::*};

use crate::card::classic::{BLOCK_SIZE, Sector, Size};
use crate::card::dump::{
    Dump, LoadOptions, ParseError, SectorView, Warning, guess,
    text::{self, Line},
};

pub(crate) fn read(text: &str, options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    let mut dump = Dump::classic(Size::FourK);
    let mut present = Vec::new();
    let mut lines = text::lines(text).peekable();
    while let Some(header) = lines.next() {
        let sector = parse_header(header)?;
        if present.contains(&sector) {
            return Err(header.error(format_args!("sector {sector} comes twice; does the file hold two dumps?")));
        }
        present.push(sector);
        // The app's note that it could not read the sector.
        if lines.next_if(|line| line.text.starts_with('*')).is_some() {
            continue;
        }
        let mut last = header;
        for (index, block) in dump.sector_bytes_mut(sector).chunks_mut(BLOCK_SIZE).enumerate() {
            last = lines.next_if(|line| !line.text.starts_with('+')).ok_or_else(|| {
                last.error(format_args!("sector {sector} ends after {index} of its {} blocks", sector.block_count()))
            })?;
            block.copy_from_slice(&last.sized_hex(BLOCK_SIZE, "the block")?);
        }
    }
    if present.is_empty() {
        return Err(ParseError::new("the file holds no sector"));
    }
    Ok(guess::classic::from_sectors(&dump, &present, options, warnings))
}

fn parse_header(line: Line<'_>) -> Result<Sector, ParseError> {
    let number =
        text::strip_prefix(line.text, "+Sector").ok_or_else(|| line.error("expected `+Sector:` and a number"))?;
    let sector = number.trim_start().trim_start_matches(':').trim_start().parse().ok().and_then(Sector::new);
    sector.ok_or_else(|| line.error("a sector's number is from 0 to 39"))
}

pub(crate) fn write(dump: &Dump) -> String {
    let mut text = String::new();
    for view in dump.sectors().filter(|&view| is_written(view)) {
        text += &format!("+Sector: {}\n", view.sector());
        text.extend(view.blocks().map(|block| text::marked_hex(block.bytes, "", "--") + "\n"));
    }
    text
}

/// Unread sectors are left out, as the app does; but the last shows the size of the card.
pub(crate) fn is_written(view: SectorView<'_>) -> bool {
    view.is_last() || view.blocks().any(|block| block.bytes.iter().any(Option::is_some))
}
