//! A reader and a writer for each format.

pub(super) mod eml;
mod fields;
pub(super) mod flipper;
mod json;
pub(super) mod mct;
pub(super) mod proxmark;
pub(super) mod raw;

use std::{collections::BTreeSet, prelude::rust_2024::*};

use super::Dump;
use crate::common::TagUid;

/// The bit of an ISO 15693 block's status byte that says so.
const LOCKED: u8 = 0x01;

/// Tools write zeros for a signature or version that they could not read.
fn unless_zeros<const N: usize>(bytes: Option<[u8; N]>) -> Option<[u8; N]> {
    bytes.filter(|bytes| *bytes != [0; N])
}

/// The blocks whose status byte is set.
fn locked_blocks(status: &[u8]) -> BTreeSet<u8> {
    (0..=u8::MAX).zip(status).filter(|(_, status)| *status & LOCKED != 0).map(|(block, _)| block).collect()
}

/// A status byte for each block.
fn lock_status(dump: &Dump) -> Vec<u8> {
    dump.blocks().map(|(block, _)| dump.details.locked_blocks.contains(&block).into()).collect()
}

/// The UID of an ISO 15693 tag, or the one that Proxmark writes when it has none.
fn tag_uid_or_placeholder(dump: &Dump) -> TagUid {
    dump.uid.and_then(|uid| uid.to_tag_uid()).unwrap_or(TagUid::new([0xE0, 0, 0, 0, 0, 0, 0, 0]))
}
