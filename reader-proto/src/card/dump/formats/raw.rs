//! The bare memory. Proxmark's two binary layouts with a header are read too, but never written.

use std::prelude::rust_2024::*;

use super::{locked_blocks, unless_zeros};
use crate::card::CardKind;
use crate::card::dump::guess::{Memory, TAG_SIZES, pages};
use crate::card::dump::{Dump, Format, LoadOptions, ParseError, Warning, memory::known, text};
use crate::card::ultralight::PAGE_SIZE;
use crate::common::TagUid;

pub(crate) fn read(bytes: &[u8], mut options: LoadOptions, warnings: &mut Vec<Warning>) -> Result<Dump, ParseError> {
    if text::is_text(bytes) {
        if !may_be_tag_full_of_text(bytes, options) {
            return Err(match Format::detect(bytes) {
                Some(format) => {
                    ParseError::new(format_args!("the file is text in the {format} format, not raw memory"))
                }
                None => ParseError::unknown_text(),
            });
        }
        options.kind = Some(CardKind::Iso15693);
        warnings.push(Warning::TextAsMemory);
    }
    if let Some(dump) = proxmark_tag(bytes, warnings) {
        return Ok(dump);
    }
    let bytes: Vec<_> = bytes.iter().copied().map(Some).collect();
    match proxmark_ultralight(&bytes, warnings) {
        Some(dump) => Ok(dump),
        None => Memory { bytes: &bytes, block_size: None }.into_dump(options, warnings),
    }
}

/// The one case in which text is raw memory: all of an ISO 15693 tag is its user's, who may have filled it with text.
pub(crate) fn may_be_tag_full_of_text(bytes: &[u8], options: LoadOptions) -> bool {
    let text = text::decode(bytes);
    let is_one_line = !text.contains(['\n', '\r']);
    let spells_other_card =
        text::parse_hex(&text).is_ok_and(|bytes| Memory { bytes: &bytes, block_size: None }.is_recognised());
    match options.kind {
        _ if spells_other_card => false,
        Some(CardKind::Iso15693) => is_one_line || Format::detect(bytes).is_none(),
        Some(_) => false,
        None => is_one_line && TAG_SIZES.contains(&bytes.len()),
    }
}

pub(crate) fn write(dump: &Dump) -> Vec<u8> {
    dump.bytes().iter().map(|byte| byte.unwrap_or(0)).collect()
}

/// Ultralight pages after a header: version (8), 3 spare bytes, last page, signature (32), counters (12).
pub(super) fn proxmark_ultralight(file: &[Option<u8>], warnings: &mut Vec<Warning>) -> Option<Dump> {
    let (header, memory) = file.split_at_checked(56)?;
    let header: [u8; 56] = known(header)?;
    let (version, rest) = header.split_first_chunk::<8>()?;
    let ([_, _, _, last_page], rest) = rest.split_first_chunk()?;
    let (signature, counters) = rest.split_first_chunk::<32>()?;
    if (usize::from(*last_page) + 1) * PAGE_SIZE != memory.len() || !pages::starts_with_uid(memory) {
        return None;
    }

    let memory = Memory { bytes: memory, block_size: Some(PAGE_SIZE) };
    let mut dump = memory.into_dump(LoadOptions::default(), warnings).ok()?;
    dump.details.version = unless_zeros(Some(*version));
    dump.details.signature = unless_zeros(Some(*signature));
    // Each counter has three bytes and a tearing flag.
    if counters.chunks(4).any(|counter| counter[..3] != [0; 3]) {
        warnings.push(Warning::Ignored(Vec::from(["counters"])));
    }
    Some(dump)
}

/// An ISO 15693 tag in 2,235 bytes: a header (15), locks (160), memory (2,048), simulator state (12).
fn proxmark_tag(file: &[u8], warnings: &mut Vec<Warning>) -> Option<Dump> {
    let (header, rest) = file.split_first_chunk::<15>()?;
    let (locks, rest) = rest.split_first_chunk::<160>()?;
    let (memory, state) = rest.split_first_chunk::<2048>()?;
    let state: &[u8; 12] = state.try_into().ok()?;
    let [uid @ .., dsfid, dsfid_lock, afi, afi_lock, block_size, block_count, ic_reference] = *header;
    if uid[7] != 0xE0 {
        return None;
    }

    let empty = Dump::iso15693(block_count.into(), block_size.into()).ok()?;
    let locks = locks.get(..empty.block_count())?;
    let memory = memory.get(..empty.bytes().len())?;
    let mut dump = empty.filled(memory);
    dump.uid = Some(TagUid::from_wire(uid).into());
    dump.details.dsfid = Some(dsfid);
    dump.details.dsfid_locked = dsfid_lock != 0;
    dump.details.afi = Some(afi);
    dump.details.afi_locked = afi_lock != 0;
    dump.details.ic_reference = Some(ic_reference);
    dump.details.locked_blocks = locked_blocks(locks);
    let privacy_password = &state[2..6];
    if privacy_password != [0; 4] {
        warnings.push(Warning::Ignored(Vec::from(["privacy password"])));
    }
    Some(dump)
}
