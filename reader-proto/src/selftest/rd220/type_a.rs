//! The RD220's script for ISO 14443 A cards.

use std::vec::Vec;

use super::reset_field;
use crate::card::classic::authentication_uid;
use crate::client::Link;
use crate::common::{Key, KeyType, Uid};
use crate::rd220::iso14443a::{CascadeLevel, PpsRates, RatsParameter};
use crate::rd220::{BitRate, CollisionBit, FrameSize, Rd220, Timeout, Wake, iso14443a, mifare};
use crate::selftest::bench::Bench;
use crate::selftest::cards::{Family, MOST_CARDS, RATS, READ_FIRST_PAGES, TRAILER, cascade_levels};

const LEVELS: [CascadeLevel; 3] = [CascadeLevel::One, CascadeLevel::Two, CascadeLevel::Three];
const WINNER: CollisionBit = CollisionBit::Zero;

pub(super) fn script<L: Link>(bench: &mut Bench<'_, Rd220, L>) -> Option<()> {
    bench.require(&iso14443a::ConfigureRequest, drop);
    bench.public().require(&iso14443a::GetSpeedRequest, drop);
    reset_field(bench);

    let mut cards = Vec::new();
    let activate = iso14443a::ActivateRequest { wake: Wake::Idle, collision_bit: WINNER };
    while cards.len() < MOST_CARDS
        && let Some(card) = bench.attempt(&activate, |reply| reply)
        && !cards.contains(&card)
    {
        bench.keep_secret(card.uid.as_bytes());
        cards.push(card);
        bench.require(&iso14443a::HaltRequest, drop);
    }

    let uids: Vec<_> = cards.iter().map(|card| card.uid).collect();
    for card in cards {
        check_card(bench, card.uid, card.sak, &uids);
    }
    reset_field(bench);
    Some(())
}

fn check_card<L: Link>(bench: &mut Bench<'_, Rd220, L>, uid: Uid, sak: u8, cards: &[Uid]) -> Option<()> {
    reset_field(bench);
    // Cards of several kinds collide here, and are ready all the same.
    let atqa = bench.public().attempt(&iso14443a::RequestRequest, |reply| reply.atqa);
    if let (Some(atqa), [_]) = (atqa, cards) {
        bench.expect_atqa(atqa, uid);
    }
    let selected = select(bench, uid, cards)?;
    bench.expect(selected == sak, "the SAK is not the one that `activate` gave")?;

    match Family::of(sak) {
        Family::Classic => classic(bench, uid, cards),
        Family::Ultralight => ultralight(bench, uid),
        Family::IsoDep => iso_dep(bench, uid, cards),
        Family::Other => Some(()),
    }
}

/// Selects a card step by step, and returns its SAK.
fn select<L: Link>(bench: &mut Bench<'_, Rd220, L>, uid: Uid, cards: &[Uid]) -> Option<u8> {
    reset_field(bench);
    let atqa = bench.public().attempt(&iso14443a::WakeUpRequest, |reply| reply.atqa);
    if let (Some(atqa), [_]) = (atqa, cards) {
        bench.expect_atqa(atqa, uid);
    }
    let mut sak = None;
    for (level, part) in LEVELS.into_iter().zip(cascade_levels(uid)) {
        let anticollision = iso14443a::AnticollisionRequest { level, collision_bit: WINNER };
        if let Some(heard) = bench.require(&anticollision, |reply| reply.uid) {
            bench.expect_uid_part(heard, cards);
        }
        sak = Some(bench.public().require(&iso14443a::SelectRequest { level, uid: part.into() }, |reply| reply.sak)?);
    }
    sak
}

fn classic<L: Link>(bench: &mut Bench<'_, Rd220, L>, uid: Uid, cards: &[Uid]) -> Option<()> {
    let key = Key::default();
    let key_type = KeyType::A;
    let block = TRAILER;

    // The one-step commands pick their card by themselves.
    reset_field(bench);
    let open = mifare::OpenRequest { wake: Wake::All, collision_bit: WINNER, key_type, key, block };
    let opened = bench.attempt(&open, |reply| reply.uid).and_then(|name| bench.expect_named(name, cards));
    let key_is_known = opened == Some(uid);
    if key_is_known {
        reset_field(bench);
        let read = mifare::OpenAndReadRequest { wake: Wake::All, collision_bit: WINNER, key_type, key, block };
        if let Some(reply) = bench.require(&read, |reply| reply) {
            bench.expect_named(reply.uid, cards);
            bench.expect_trailer(reply.data);
        }
    }

    select(bench, uid, cards)?;
    bench.require(&mifare::LoadKeyRequest { key }, drop);
    let authenticate = mifare::AuthenticateRequest { key_type, block, uid: authentication_uid(uid).into() };
    if key_is_known {
        bench.require(&authenticate, drop)?;
    } else {
        bench.attempt(&authenticate, drop)?;
    }
    if uid.as_bytes().len() > 4 {
        bench.learn("a long UID authenticates with its last four bytes");
    }
    let trailer = bench.require(&mifare::ReadBlockRequest { block }, |reply| reply.data)?;
    bench.expect_trailer(trailer);
    Some(())
}

fn ultralight<L: Link>(bench: &mut Bench<'_, Rd220, L>, uid: Uid) -> Option<()> {
    const CRC_OF_THE_READ: [u8; 2] = [0x02, 0xA8];
    let timeout = Timeout::Unchanged;
    let read = iso14443a::TransceiveRequest { timeout, data: &READ_FIRST_PAGES };
    let pages = bench.attempt(&read, |reply| reply.data.to_vec())?;
    bench.expect_first_pages(&pages, uid);

    let read = iso14443a::TransceiveWithoutCrcRequest { timeout, data: &[READ_FIRST_PAGES, CRC_OF_THE_READ].concat() };
    let answer = bench.attempt(&read, |reply| reply.data.to_vec())?;
    match answer.strip_prefix(pages.as_slice()) {
        Some([]) => bench.learn("the card's CRC is taken off"),
        Some([_, _]) => bench.learn("the card's CRC is kept"),
        _ => bench.expect(false, "a READ gave other bytes than with `transceive`")?,
    }
    Some(())
}

fn iso_dep<L: Link>(bench: &mut Bench<'_, Rd220, L>, uid: Uid, cards: &[Uid]) -> Option<()> {
    const PPS1_FOLLOWS: u8 = 0x11;
    let ats = pass_through(bench.public(), &RATS)?;
    bench.expect_ats(&ats);
    bench.expect_plain_blocks(pass_through);

    select(bench, uid, cards)?;
    let rats = iso14443a::RatsRequest { parameter: RatsParameter { cid: 0, frame_size: FrameSize::Bytes64 } };
    let ats = bench.public().require(&rats, |reply| reply.ats.to_vec())?;
    bench.expect_ats(&ats);

    // These are the rates that the card has already.
    let rates = PpsRates { to_card: BitRate::Kbps106, from_card: BitRate::Kbps106, reserved: 0 };
    let pps = iso14443a::PpsRequest { cid: 0, pps0: PPS1_FOLLOWS, rates };
    let size = bench.public().attempt(&pps, |reply| reply.data.len())?;
    bench.expect_size(size, 1, "the answer to a PPS");
    Some(())
}

fn pass_through<L: Link>(bench: &mut Bench<'_, Rd220, L>, data: &[u8]) -> Option<Vec<u8>> {
    bench.require(&iso14443a::TransceiveRequest { timeout: Timeout::Unchanged, data }, |reply| reply.data.to_vec())
}
