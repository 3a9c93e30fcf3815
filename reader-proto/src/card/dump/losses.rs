//! What a file that was just written has lost of its dump.
//!
//! The file is read back and compared, which finds every loss without a list for each format to keep true.

use std::prelude::rust_2024::*;

use super::formats::mct;
use super::{Detail, Dump, Format, Warning};
use crate::card::classic::Sector;

pub(super) fn find(dump: &Dump, format: Format, file: &[u8]) -> Vec<Warning> {
    let reread = Dump::parse(file, format).ok().map(|loaded| loaded.dump);
    let marks_unknown = matches!(format, Format::Flipper | Format::Mct);

    let mut warnings = Vec::new();
    warnings.extend(zero_filled(dump, reread.as_ref().filter(|_| marks_unknown)));
    if !marks_unknown {
        let unknown = dump.sectors().filter(|view| view.access().is_none());
        warnings.extend(Warning::unless_empty(Warning::ZeroTrailers, unknown.map(|view| view.sector()).collect()));
    }
    if format == Format::Mct {
        let left_out: Vec<Sector> =
            dump.sectors().filter(|&view| !mct::is_written(view)).map(|view| view.sector()).collect();
        warnings.extend(Warning::unless_empty(Warning::SectorsLeftOut, left_out));
    }
    warnings.extend(changed_details(dump, reread.as_ref()));
    warnings
}

/// The unknown bytes that are not `marked` as such in the file.
fn zero_filled(dump: &Dump, marked: Option<&Dump>) -> Option<Warning> {
    let mut bytes = 0;
    let mut blocks = Vec::new();
    for (number, block) in dump.blocks() {
        let in_file = marked.and_then(|marked| marked.block(number)).unwrap_or_default();
        let is_filled = |&index: &usize| block[index].is_none() && in_file.get(index) != Some(&None);
        let filled = (0..block.len()).filter(is_filled).count();
        if filled > 0 {
            bytes += filled;
            blocks.push(number);
        }
    }
    (bytes > 0).then_some(Warning::ZeroFilled { bytes, blocks })
}

fn changed_details(dump: &Dump, reread: Option<&Dump>) -> impl Iterator<Item = Warning> {
    let mut dropped = Vec::new();
    let mut placeholders = Vec::new();
    let facts_after = reread.map(facts);
    for (index, (detail, before)) in facts(dump).into_iter().enumerate() {
        let after = facts_after.as_ref().and_then(|facts| facts[index].1.as_ref());
        match before {
            Some(before) if Some(&before) != after => dropped.push(detail),
            // What is usual for another kind of card is no placeholder for this one.
            None if after.is_some() && !dropped.contains(&Detail::Kind) => placeholders.push(detail),
            _ => {}
        }
    }
    let dropped = Warning::unless_empty(Warning::Dropped, dropped);
    dropped.into_iter().chain(Warning::unless_empty(Warning::Placeholders, placeholders))
}

/// Each detail, as bytes to compare. What follows from the kind or the memory counts as known.
fn facts(dump: &Dump) -> [(Detail, Option<Vec<u8>>); 10] {
    let details = &dump.details;
    let answers = dump.answers_or_usual();
    let mut locks = Vec::from([details.dsfid_locked.into(), details.afi_locked.into()]);
    locks.extend(&details.locked_blocks);
    let one = |byte: u8| Vec::from([byte]);
    [
        (Detail::Kind, Some(Vec::from([dump.kind() as u8, dump.block_size() as u8]))),
        (Detail::Uid, dump.uid_or_stored().map(|uid| uid.as_bytes().into())),
        (Detail::Atqa, answers.map(|(atqa, _)| atqa.to_bytes().into())),
        (Detail::Sak, answers.map(|(_, sak)| one(sak))),
        (Detail::Version, dump.version_or_usual().map(Vec::from)),
        (Detail::Signature, details.signature.map(Vec::from)),
        (Detail::Dsfid, details.dsfid.map(one)),
        (Detail::Afi, details.afi.map(one)),
        (Detail::IcReference, details.ic_reference.map(one)),
        (Detail::Locks, (locks != [0, 0]).then_some(locks)),
    ]
}
