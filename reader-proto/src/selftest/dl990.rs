//! The DL990's scripts. It cannot switch its field off, so each script leaves its cards in a state that a scan finds.

use std::string::ToString;
use std::vec::Vec;

use super::Report;
use super::bench::Bench;
use super::cards::{DESELECT, Family, MOST_CARDS, RATS, READ_FIRST_PAGES, TRAILER, cascade_levels, read_first_block};
use crate::AnyError;
use crate::card::check_byte;
use crate::client::{Client, Link};
use crate::common::{Key, TagUid, Uid};
use crate::dl990::mifare::{AccessMode, Crc};
use crate::dl990::{CardsSeen, Dl990, RequestMode, Status, iso14443a, iso14443b, iso15693, mifare, system};

impl<L: Link> Client<Dl990, L> {
    /// Checks the specs against this reader and the cards on it, and changes neither. See [`selftest`](crate::selftest).
    pub fn selftest(&mut self) -> Result<Report, AnyError> {
        let is_misunderstanding = |status| matches!(status, Status::UnknownCommand | Status::BadParameter);
        Bench::run(
            self,
            is_misunderstanding,
            &[("The reader", reader), ("ISO 14443 A", type_a), ("ISO 14443 B", type_b), ("ISO 15693", tags)],
        )
    }
}

fn reader<L: Link>(bench: &mut Bench<'_, Dl990, L>) -> Option<()> {
    bench.firmware =
        bench.public().require(&system::GetVersionRequest, |reply| reply.version.as_bytes().escape_ascii().to_string());
    bench.require(&system::GetSerialNumberRequest, |_| ());
    for length in [4, 120] {
        if let Some(size) = bench.require(&system::GetUserDataRequest { area: 0, length }, |reply| reply.data.len()) {
            bench.expect_size(size, length.into(), "the user data");
        }
    }
    Some(())
}

fn type_a<L: Link>(bench: &mut Bench<'_, Dl990, L>) -> Option<()> {
    let mut cards = Vec::new();
    let mut mode = RequestMode::All;
    let mut is_alone = true;
    while cards.len() < MOST_CARDS
        && let Some(found) = bench.attempt(&mifare::GetUidRequest { mode, halt: true }, |reply| reply)
        && !cards.contains(&found.uid)
    {
        bench.keep_secret(found.uid.as_bytes());
        bench.expect(!matches!(found.cards, CardsSeen::Unknown(_)), "the flag for several cards is neither 00 nor 01");
        is_alone &= cards.is_empty() && found.cards == CardsSeen::One;
        cards.push(found.uid);
        mode = RequestMode::Idle;
    }
    let first = *cards.first()?;

    bench.attempt(&iso14443a::HaltRequest, drop);
    let atqa = bench.public().require(&iso14443a::RequestRequest { mode: RequestMode::All }, |reply| reply.atqa)?;
    if is_alone {
        bench.expect_atqa(atqa, first);
    }
    if let Some(part) = bench.require(&iso14443a::AnticollisionRequest, |reply| reply.uid) {
        bench.expect_uid_part(part, &cards);
        if let Some(selected) = bench.require(&iso14443a::SelectRequest { uid: part }, |reply| reply.uid) {
            bench.expect(selected == part, "the reply names another card");
        }
    }

    for &uid in &cards {
        type_a_card(bench, uid, &cards);
    }
    bench.attempt(&iso14443a::HaltRequest, drop)
}

fn type_a_card<L: Link>(bench: &mut Bench<'_, Dl990, L>, uid: Uid, cards: &[Uid]) -> Option<()> {
    let sak = select(bench, uid)?;
    match Family::of(sak) {
        Family::Classic => classic(bench, sak, uid, cards)?,
        Family::Ultralight => {
            let request = mifare::TransceiveRequest { crc: Crc::Append, data: &READ_FIRST_PAGES };
            let pages = bench.attempt(&request, |reply| reply.data.to_vec())?;
            bench.expect_first_pages(&pages, uid);
        }
        Family::IsoDep => {
            let ats = pass_through_a(bench.public(), &RATS)?;
            bench.expect_ats(&ats);
            bench.expect_plain_blocks(pass_through_a);
        }
        Family::Other => {}
    }
    Some(())
}

/// Selects a card through the pass-through command, as card jobs do, and returns its SAK.
fn select<L: Link>(bench: &mut Bench<'_, Dl990, L>, uid: Uid) -> Option<u8> {
    const SELECT_AT_LEVEL: [u8; 3] = [0x93, 0x95, 0x97];
    const ALL_UID_BITS: u8 = 0x70;
    bench.attempt(&iso14443a::HaltRequest, drop);
    bench.public().require(&iso14443a::RequestRequest { mode: RequestMode::All }, drop)?;
    let mut sak = None;
    for (command, part) in SELECT_AT_LEVEL.into_iter().zip(cascade_levels(uid)) {
        let frame = [&[command, ALL_UID_BITS][..], &part, &[check_byte(part)]].concat();
        let answer = pass_through_a(bench.public(), &frame)?;
        bench.expect_size(answer.len(), 1, "a SAK");
        sak = answer.first().copied();
    }
    sak
}

fn classic<L: Link>(bench: &mut Bench<'_, Dl990, L>, sak: u8, uid: Uid, cards: &[Uid]) -> Option<()> {
    const SAK_4K: u8 = 0x10;
    const TRAILER_BEYOND_1K: u8 = 67;
    let mut reads = Vec::from([(TRAILER, 1), (0, 4)]);
    if sak & SAK_4K != 0 {
        reads.push((TRAILER_BEYOND_1K, 1));
    }
    for (first_block, count) in reads {
        let request = mifare::ReadRequest { mode: AccessMode::default(), count, first_block, key: Key::default() };
        let (name, blocks) = bench.attempt(&request, |reply| (reply.uid, reply.blocks.iter().collect::<Vec<_>>()))?;
        // The reader picks the card by itself.
        if bench.expect_named(name, cards)? != uid {
            break;
        }
        bench.expect(blocks.len() == usize::from(count), format_args!("{} blocks came for {count}", blocks.len()))?;
        bench.expect_trailer(*blocks.last()?);
        if first_block == TRAILER_BEYOND_1K {
            bench.learn("blocks above 63 can be read");
        }
    }
    Some(())
}

fn pass_through_a<L: Link>(bench: &mut Bench<'_, Dl990, L>, data: &[u8]) -> Option<Vec<u8>> {
    bench.require(&mifare::TransceiveRequest { crc: Crc::Append, data }, |reply| reply.data.to_vec())
}

fn type_b<L: Link>(bench: &mut Bench<'_, Dl990, L>) -> Option<()> {
    const HLTB: u8 = 0x50;
    let param = iso14443b::Param { wake_all: true, ..Default::default() };
    let wake = iso14443b::RequestRequest { query: Some(iso14443b::Query { afi: 0, param }) };
    let (pupi, [_, protocol, _], extra) =
        bench.attempt(&wake, |reply| (reply.atqb.pupi, reply.atqb.protocol_info, reply.atqb.extra.len()))?;
    bench.keep_secret(pupi.as_bytes());
    if extra > 0 {
        bench.learn(format_args!("{extra} more bytes follow the ATQB"));
    }
    if let Some(size) = bench.attempt(&iso14443b::AnticollisionRequest, |reply| reply.data.len()) {
        bench.learn(format_args!("the reply's size is {size}"));
    }

    // Only a card that knows DESELECT can be let go again after an ATTRIB.
    let speaks_iso_dep = protocol & 1 == 1;
    if speaks_iso_dep {
        if bench.require(&iso14443b::AttribRequest { pupi }, drop).is_some() {
            blocks_b(bench);
        }
        deselect_b(bench);
        bench.attempt(&wake, |_| ())?;
        if let Some(activated) = bench.attempt(&iso14443b::ActivateRequest, |reply| reply.pupi) {
            bench.expect(activated == pupi, "the reply is not the card's PUPI");
        }
        deselect_b(bench);
    }

    bench.attempt(&wake, |_| ())?;
    let answer = pass_through_b(bench.public(), &[&[HLTB][..], pupi.as_bytes()].concat())?;
    bench.expect(answer == [0], "the answer to a halt is not 00")
}

fn blocks_b<L: Link>(bench: &mut Bench<'_, Dl990, L>) {
    /// The form of the manual's examples, with no APDU. A reader that numbers blocks makes an empty I-block of it.
    const EMPTY_APDU: [u8; 3] = [0x00, 0x00, 0x00];
    if bench.expect_plain_blocks(pass_through_b).is_none() {
        let answered = bench.public().attempt(&iso14443b::TransceiveRequest { data: &EMPTY_APDU }, |_| ());
        bench.expect(answered.is_none(), "the reader numbers the blocks of ISO 14443-4 by itself");
    }
}

/// Lets go of a card that may be attached, even though the reader's reply did not say so.
fn deselect_b<L: Link>(bench: &mut Bench<'_, Dl990, L>) {
    bench.public().attempt(&iso14443b::TransceiveRequest { data: &DESELECT }, |_| ());
}

fn pass_through_b<L: Link>(bench: &mut Bench<'_, Dl990, L>, data: &[u8]) -> Option<Vec<u8>> {
    bench.require(&iso14443b::TransceiveRequest { data }, |reply| reply.data.to_vec())
}

fn tags<L: Link>(bench: &mut Bench<'_, Dl990, L>) -> Option<()> {
    let uids = |reply: iso15693::InventoryResponse<'_>| reply.tags.iter().map(|tag| tag.uid).collect::<Vec<_>>();
    let flags = iso15693::InventoryFlags { one_slot: false, ..Default::default() };
    let everyone = iso15693::InventoryRequest { flags, afi: 0, mask_length: 0, mask: &[] };
    for uid in bench.attempt(&everyone, uids)?.into_iter().take(MOST_CARDS) {
        bench.expect_tag_uid(uid)?;
        let flags = iso15693::InventoryFlags { one_slot: true, ..flags };
        let by_mask = iso15693::InventoryRequest { flags, afi: 0, mask_length: 64, mask: &uid.to_wire() };
        if let Some(found) = bench.require(&by_mask, uids) {
            bench.expect(found == [uid], "a mask of a whole UID does not call just that tag");
        }
        tag_memory(bench, uid);
        tag_states(bench, uid);
    }
    Some(())
}

fn tag_memory<L: Link>(bench: &mut Bench<'_, Dl990, L>, tag: TagUid) -> Option<()> {
    let flags = iso15693::Flags::default();
    let uid = Some(tag);
    let info = bench.attempt(&iso15693::GetSystemInformationRequest { flags, uid }, |reply| reply);
    if let Some(info) = info {
        bench.expect(info.uid == tag, "the reply names another tag");
    }

    let read = iso15693::ReadRequest { flags, first_block: 0, count: 1, uid };
    let size = bench.attempt(&read, |reply| reply.data.len())?;
    let block_size = bench.expect_tag_block(size, info.and_then(|info| info.memory))?;
    if let Some(size) = bench.attempt(&iso15693::ReadRequest { count: 2, ..read }, |reply| reply.data.len()) {
        bench.expect_size(size, 2 * block_size, "two blocks");
    }
    let with_security = iso15693::ReadRequest { flags: iso15693::Flags { option: true, ..flags }, ..read };
    if let Some(size) = bench.attempt(&with_security, |reply| reply.data.len()) {
        bench.expect_size(size, 1 + block_size, "a block with its security byte");
    }
    let security = iso15693::GetBlockSecurityRequest { flags, first_block: 0, count: 2, uid };
    if let Some(count) = bench.attempt(&security, |reply| reply.blocks.len()) {
        bench.expect_size(count, 2, "the security of two blocks");
    }
    let size =
        bench.require(&iso15693::TransceiveRequest { data: &read_first_block(tag) }, |reply| reply.data.len())?;
    bench.expect_size(size, 1 + block_size, "a block with the tag's flags");
    Some(())
}

fn tag_states<L: Link>(bench: &mut Bench<'_, Dl990, L>, uid: TagUid) -> Option<()> {
    // A tag that cannot be reset would stay quiet.
    let reset = iso15693::ResetToReadyRequest { flags: Default::default(), uid: Some(uid) };
    bench.attempt(&reset, drop)?;
    bench.attempt(&iso15693::SelectRequest { flags: Default::default(), uid }, drop);
    bench.require(&iso15693::StayQuietRequest { flags: Default::default(), uid }, drop);
    bench.require(&reset, drop)
}
