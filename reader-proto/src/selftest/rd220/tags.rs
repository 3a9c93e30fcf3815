//! The RD220's script for ISO 15693 tags.

use std::vec::Vec;

use super::reset_field;
use crate::client::Link;
use crate::common::TagUid;
use crate::rd220::iso15693::{Filter, InventoryAnswer, Mode, Target};
use crate::rd220::{Rd220, Timeout, iso15693};
use crate::selftest::bench::Bench;
use crate::selftest::cards::{MOST_CARDS, read_first_block};

pub(super) fn script<L: Link>(bench: &mut Bench<'_, Rd220, L>) -> Option<()> {
    bench.require(&iso15693::ConfigureRequest, drop);
    bench.public().require(&iso15693::GetSpeedRequest, drop);
    reset_field(bench);

    let mode = Mode::default();
    let everyone = iso15693::Inventory16SlotsRequest { mode, filter: Filter::Any, mask_length: 0, mask: [0; 8] };
    let tags = bench.attempt(&everyone, tags_by_slot)?;
    for &(slot, uid) in &tags {
        bench.expect_tag_uid(uid)?;
        let [lowest, ..] = uid.to_wire();
        bench.expect(slot == lowest % 16, "a tag's slot is not the low four bits of its UID");
    }

    for (_, uid) in tags.into_iter().take(MOST_CARDS) {
        // The AFI 00 calls every family.
        for filter in [Filter::Any, Filter::Family { afi: 0 }] {
            let by_mask = iso15693::InventoryRequest { mode, filter, mask_length: 64, mask: uid.to_wire() };
            if let Some(found) = bench.require(&by_mask, |reply| reply.uid) {
                bench.expect(found == uid, "a mask of a whole UID calls another tag");
            }
        }
        memory(bench, uid);
        bench.attempt(&iso15693::SelectRequest { mode: Default::default(), uid }, drop);
        bench.attempt(&iso15693::ResetToReadyRequest { mode, target: Target::Addressed { uid } }, drop);
        bench.require(&iso15693::StayQuietRequest { mode: Default::default(), uid }, drop);
    }
    reset_field(bench);
    Some(())
}

fn tags_by_slot(reply: iso15693::Inventory16SlotsResponse<'_>) -> Vec<(u8, TagUid)> {
    let mut tags = Vec::new();
    for slot in reply.slots {
        if let InventoryAnswer::Tag { uid, .. } = slot.answer {
            tags.push((slot.slot, uid));
        }
    }
    tags
}

fn memory<L: Link>(bench: &mut Bench<'_, Rd220, L>, uid: TagUid) -> Option<()> {
    let mode = Mode::default();
    let target = Target::Addressed { uid };
    let info = bench.attempt(&iso15693::GetSystemInformationRequest { mode, target }, |reply| reply);
    if let Some(info) = info {
        bench.expect(info.uid == uid, "the reply names another tag");
    }

    let security = iso15693::GetBlockSecurityRequest { mode, target, first_block: 0, count: 2 };
    if let Some(count) = bench.attempt(&security, |reply| reply.blocks.len()) {
        learn_count(bench, count, 1);
    }

    let read = iso15693::ReadBlockRequest { mode, target, block: 0 };
    let size = bench.attempt(&read, |reply| reply.data.len())?;
    let block_size = bench.expect_tag_block(size, info.and_then(|info| info.memory))?;
    let with_security = iso15693::ReadBlockRequest { mode: Mode { option: true, ..mode }, ..read };
    if let Some(size) = bench.attempt(&with_security, |reply| reply.data.len()) {
        bench.expect_size(size, 1 + block_size, "a block with its security byte");
    }
    let several = iso15693::ReadBlocksRequest { mode, target, first_block: 0, count: 2 };
    if let Some(size) = bench.attempt(&several, |reply| reply.data.len()) {
        learn_count(bench, size, block_size);
    }

    let request = iso15693::TransceiveRequest { timeout: Timeout::Unchanged, data: &read_first_block(uid) };
    let size = bench.require(&request, |reply| reply.data.len())?;
    bench.expect_size(size, 1 + block_size, "a block with the tag's flags");
    Some(())
}

/// `size` is that of the reply to a request with the count 2.
fn learn_count<L: Link>(bench: &mut Bench<'_, Rd220, L>, size: usize, size_per_block: usize) {
    if size == 2 * size_per_block {
        bench.learn("the count is the number of blocks");
    } else if size == 3 * size_per_block {
        bench.learn("the count is one less than the number of blocks");
    } else {
        bench.expect(false, format_args!("a count of 2 gave {size} bytes, which are neither two blocks nor three"));
    }
}
