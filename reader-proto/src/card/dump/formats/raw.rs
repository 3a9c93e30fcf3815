//! The bare memory. Proxmark's two binary layouts with a header are read too, but never written.

use std::prelude::rust_2024::*;

use super::{guess, locked_blocks, unless_zeros};
use crate::card::dump::{Dump, Format, LoadOptions, ParseError, Warning, memory::known};
use crate::card::ultralight::PAGE_SIZE;
use crate::common::TagUid;

pub(crate) fn read(bytes: &[u8], options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    if let Some(format) = Format::detect(bytes).filter(|_| options.kind.is_none()) {
        return Err(ParseError::new(format_args!("the file is text in the {format} format, not raw memory")));
    }
    if let Some(dump) = proxmark_tag(bytes, warnings) {
        return Ok(dump);
    }
    let memory: Vec<_> = bytes.iter().copied().map(Some).collect();
    proxmark_ultralight(&memory, warnings).map_or_else(|| guess::from_memory(&memory, None, options, warnings), Ok)
}

pub(crate) fn write(dump: &Dump) -> Vec<u8> {
    dump.bytes().iter().map(|byte| byte.unwrap_or(0)).collect()
}

/// Ultralight pages after a header: version (8), 3 spare bytes, last page, signature (32), counters (12).
pub(super) fn proxmark_ultralight(file: &[Option<u8>], warnings: &mut Vec<Warning>) -> Option<Dump> {
    let (header, memory) = file.split_at_checked(56)?;
    let header: [u8; 56] = known(header)?;
    if (usize::from(header[11]) + 1) * PAGE_SIZE != memory.len() || !guess::starts_like_ultralight(memory) {
        return None;
    }
    let mut dump = guess::from_memory(memory, Some(PAGE_SIZE), LoadOptions::default(), warnings).ok()?;
    dump.details.version = unless_zeros(header.first_chunk().copied());
    dump.details.signature = unless_zeros(header[12..].first_chunk().copied());
    if header[44..].chunks(4).any(|counter| counter[..3] != [0; 3]) {
        warnings.push(Warning::Ignored(Vec::from(["counters"])));
    }
    Some(dump)
}

/// An ISO 15693 tag in 2,235 bytes: a header (15), locks (160), memory (2,048), simulator state (12).
fn proxmark_tag(file: &[u8], warnings: &mut Vec<Warning>) -> Option<Dump> {
    let file: &[u8; 2235] = file.try_into().ok()?;
    let [uid @ .., dsfid, dsfid_lock, afi, afi_lock, block_size, block_count, ic] = *file.first_chunk::<15>()?;
    let dump = Dump::iso15693(block_count.into(), block_size.into()).ok().filter(|_| uid[7] == 0xE0)?;
    let (locks, memory) = (file[15..175].get(..dump.block_count())?, file[175..2223].get(..dump.bytes().len())?);
    let mut dump = dump.filled(memory);
    dump.uid = Some(TagUid::from_wire(uid).into());
    let details = &mut dump.details;
    (details.dsfid, details.afi, details.ic_reference) = (Some(dsfid), Some(afi), Some(ic));
    (details.dsfid_locked, details.afi_locked) = (dsfid_lock != 0, afi_lock != 0);
    details.locked_blocks = locked_blocks(locks);
    if file[2225..2229] != [0; 4] {
        warnings.push(Warning::Ignored(Vec::from(["privacy password"])));
    }
    Some(dump)
}
