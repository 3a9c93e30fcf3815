//! Several blocks at a time, a tag's identifiers, and naming a card's kind.

use reader_proto::card::{CardKind, CardReader, Cause, Consent, Dump, Identifier, Keys, Purpose, Rejection};
use reader_proto::client::Client;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Fate, Quirk, Simulator, Tear, VirtualCard};

use crate::rig::*;

on_both_readers!(
    dumps_take_few_exchanges,
    a_fast_read_fits_64_bytes,
    a_chip_without_fast_read_is_read_by_fours,
    writes_several_blocks,
    checks_all_blocks_before_the_first_write,
    a_torn_block_is_mended_or_reported,
    writes_the_identifiers_of_either_maker,
    says_why_an_identifier_is_not_written,
    a_kind_can_be_named_unless_the_card_rules_it_out,
);

const KEYS: Keys = Keys::FACTORY;

/// A card whose user blocks hold their own numbers.
fn numbered(name: &str) -> VirtualCard {
    let blank = card(name, &[]);
    let blocks = blank.kind().page_map().map_or(0..28, |map| map.user_pages());
    blocks.fold(blank, |card, block| card.with_block(block, [block; 4]).unwrap())
}

fn assert_holds(dump: &Dump, original: &VirtualCard) {
    let original = original.dump().unwrap();
    let secrets = original.kind().page_map().map_or(0, |_| 8);
    let public = original.bytes().len() - secrets;
    assert_eq!(dump.bytes()[..public], original.bytes()[..public]);
}

/// Finds the card as the command line does.
fn dumps_take_few_exchanges<R: Rig>() {
    let limits = [("ntag215", 28, 30), (TAG, 12, 20), (CLASSIC, 24, 73), (LONG_CLASSIC, 24, 74)];
    for (name, on_dl990, on_rd220) in limits {
        for quirks in [&[][..], &[Quirk::PlainBlockCount, Quirk::TagFlagsKept, Quirk::NoShortAnswers]] {
            let original = if name.starts_with("classic") { card(name, &[(4, DATA)]) } else { numbered(name) };
            let sim = quirks.iter().copied().fold(Simulator::<R>::new(), Simulator::with_quirk);
            sim.insert(original.clone());
            let mut reader = R::connect(&sim);
            let card = reader.any_card_for(Purpose::Blocks).unwrap();
            let backup = reader.dump(&card, KEYS).unwrap();
            assert!(backup.is_whole());
            assert_holds(&backup.dump, &original);
            println!("{} {name} {quirks:?}: {} exchanges", R::TITLE, sim.request_count());
            assert!(sim.request_count() <= if R::IS_DL990 { on_dl990 } else { on_rd220 });
        }
    }
}

#[test]
fn any_run_of_a_tag_is_read_whichever_way_the_rd220_counts() {
    for quirk in [None, Some(Quirk::PlainBlockCount)] {
        let sim = quirk.into_iter().fold(Simulator::<Rd220>::new(), Simulator::with_quirk).with_card(numbered(TAG));
        let mut reader = sim.client();
        let card = reader.only_card().unwrap();
        for first in 0..28 {
            let mut found = Vec::new();
            reader.read_blocks(&card, first..=27, KEYS, &mut |block, data| found.push((block, data[0]))).unwrap();
            assert!(found.into_iter().eq((first..=27).map(|block| (block, block))), "{quirk:?} from {first}");
        }
    }
}

/// The pages that a FAST_READ asks for. It stands last in its frame, before one or two bytes of framing.
fn fast_read<R: Rig>(frame: &[u8]) -> Option<usize> {
    let &[0x3A, first, last] = frame[..frame.len() - 1 - usize::from(R::IS_DL990)].last_chunk()? else { return None };
    Some(usize::from(last - first) + 1)
}

fn a_fast_read_fits_64_bytes<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(numbered("ntag216"));
    assert!(reader.dump(&card, KEYS).unwrap().is_whole());
    // Fifteen pages and a CRC are 62 bytes.
    assert_eq!(sim.requests().iter().filter_map(|request| fast_read::<R>(request.as_bytes())).max(), Some(15));
}

#[test]
fn a_small_client_asks_for_no_more_than_it_can_hold() {
    for name in [NTAG, TAG] {
        let sim = Simulator::<Rd220>::new().with_card(numbered(name));
        let mut reader = Client::<Rd220, _, 48>::with_capacity(sim.link());
        let card = reader.only_card().unwrap();
        assert_holds(&reader.dump(&card, KEYS).unwrap().dump, &numbered(name));
    }
}

fn a_chip_without_fast_read_is_read_by_fours<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(numbered("ntag215"));
    // As a chip does that has no such command, it falls asleep without an answer.
    sim.before_request(move |sim, request| {
        if fast_read::<R>(request.as_bytes()).is_some() {
            sim.remove(card.uid());
        } else if sim.cards().is_empty() {
            sim.put_back(card.uid());
        }
        Fate::Answer
    });
    let before = sim.request_count();
    assert_holds(&reader.dump(&card, KEYS).unwrap().dump, &numbered("ntag215"));
    assert!(sim.request_count() - before < 48);
}

fn writes_several_blocks<R: Rig>() {
    for (name, first, data) in
        [(NTAG, 4, DATA.into()), (TAG, 24, DATA.into()), (CLASSIC, 6, [DATA, B_WRITES, DATA].concat())]
    {
        let (sim, mut reader, card) = holding::<R>(card(name, &[]));
        let mut blocks = Vec::new();
        reader.write_blocks(&card, first, &hex(&data), KEYS, Consent::TRAILERS, &mut |n, _| blocks.push(n)).unwrap();
        assert_eq!(Vec::from_iter(blocks.into_iter().flat_map(|block| stored(&sim, &card, block))), hex(&data));
    }
}

fn checks_all_blocks_before_the_first_write<R: Rig>() {
    let refusal = |original: VirtualCard, first, data: &str, consent| {
        let (sim, mut reader, card) = holding::<R>(original.clone());
        let error = reader.write_blocks(&card, first, &hex(data), KEYS, consent, &mut |_, _| {}).unwrap_err();
        assert_eq!(differences(&original, &sim.cards()[0]), [0; 0]);
        error.to_string()
    };
    let (none, blank) = (Consent::NONE, |name| card(name, &[]));
    let three = [DATA, FACTORY, DATA].concat();
    assert!(refusal(blank(CLASSIC), 6, &three, none).starts_with("writing block 7 needs consent"));
    assert_eq!(refusal(card(CLASSIC, &[(11, B_WRITES)]), 6, &three, Consent::TRAILERS), "no key given opens sector 2");
    assert!(refusal(blank(CLASSIC), 6, &DATA.repeat(2), Consent::TRAILERS).starts_with("block 7: "));
    assert!(refusal(blank(NTAG), 38, DATA, none).starts_with("writing block 40 needs consent"));
    assert_eq!(refusal(card(NTAG, &[(2, "44488000")]), 4, DATA, none), "block 7 is locked for good");
    assert_eq!(refusal(card("ntag203", &[(40, "04000000")]), 18, DATA, none), "block 20 is locked for good");
    assert_eq!(refusal(blank("iso15693:E007C00001020304"), 6, DATA, none), "block 8 is locked for good");
    assert!(refusal(card("ultralight-c", &[(0x2A, "06000000")]), 4, DATA, none).ends_with("access to block 6"));
    assert!(refusal(blank(TAG), 25, DATA, none).contains("runs past the end of a card of 28 blocks"));
    assert!(refusal(blank("classic-4k"), 254, &three, none).contains("runs past the end"));
    assert_eq!(refusal(blank(TAG), 0, "0011223344", none), "a block of this card has 4 bytes, not 5");
    assert_eq!(refusal(blank(TAG), 0, "", none), "a block of this card has 4 bytes, not 0");
}

fn a_torn_block_is_mended_or_reported<R: Rig>() {
    for (name, loses_reply) in [(NTAG, false), (NTAG, true), (TAG, false), (TAG, true)] {
        let (sim, mut reader, card) = holding::<R>(card(name, &[]));
        sim.tear_write(Tear::after_bytes(2));
        sim.before_request(move |sim, request| {
            if sim.cards().is_empty() {
                sim.put_back(card.uid());
            }
            let is_the_write = request.as_bytes().windows(4).any(|bytes| bytes == [0xEE; 4]);
            if is_the_write && loses_reply { Fate::LoseReply } else { Fate::Answer }
        });
        let result = reader.write(&card, 5, &[0xEE; 4], KEYS, Consent::NONE);
        if loses_reply {
            assert_eq!(result.unwrap_err().to_string(), "block 5 did not read back as written; block 5 was written");
        } else {
            assert_eq!((result.unwrap().to_vec(), stored(&sim, &card, 5)), (vec![0xEE; 4], vec![0xEE; 4]));
        }
    }
}

fn writes_the_identifiers_of_either_maker<R: Rig>() {
    // NXP's tags refuse the option flag, and TI's need it.
    for name in [TAG, "iso15693:E00700001122E984", "iso15693:E002260001020304"] {
        let (sim, mut reader, card) = holding::<R>(card(name, &[]));
        reader.write_afi(&card, 0xC2).unwrap();
        reader.write_dsfid(&card, 0x3E).unwrap();
        let details = sim.cards()[0].dump().unwrap().details;
        assert_eq!((details.afi, details.dsfid, writes_sent(&sim)), (Some(0xC2), Some(0x3E), 2));
        assert_eq!((reader.afi(&card).unwrap(), reader.dsfid(&card).unwrap()), (0xC2, 0x3E));
    }
}

fn says_why_an_identifier_is_not_written<R: Rig>() {
    let mut locked = dump_of(TAG, &[]);
    locked.details.afi_locked = true;
    for (original, cause) in [
        (VirtualCard::try_from(&locked).unwrap(), Cause::IdentifierLocked(Identifier::Afi)),
        (card("iso15693:E007C00001020304", &[]), Cause::NoIdentifier(Identifier::Afi)),
        (card(NTAG, &[]), Rejection::Kind(CardKind::Ntag213).into()),
    ] {
        let (_, mut reader, card) = holding::<R>(original);
        let error = reader.write_afi(&card, 7).unwrap_err();
        assert_eq!((error.changed_nothing(), error.cause), (true, cause));
    }
}

fn a_kind_can_be_named_unless_the_card_rules_it_out<R: Rig>() {
    let (_, mut reader, found) = holding::<R>(crate::whole::plus_2k().with_block(126, hex(DATA)).unwrap());
    let named = found.named_as(CardKind::Classic2K).unwrap();
    assert_eq!(reader.read(&named, 126, KEYS).unwrap().to_string(), DATA);
    let as_1k = found.named_as(CardKind::Classic1K).unwrap();
    assert_eq!(reader.dump(&as_1k, KEYS).unwrap().dump.block_count(), 64);
    assert!(found.named_as(CardKind::Ntag213).is_err());

    // An NTAG210 has the pages of the smaller Ultralight EV1, and a version of its own.
    let mut ntag210 = dump_of("ultralight-11", &[(15, "DEADBEEF")]);
    ntag210.details.version = hex("00 04 04 01 01 00 0B 03").try_into().ok();
    let (_, mut reader, found) = holding::<R>(VirtualCard::try_from(&ntag210).unwrap());
    assert_eq!(found.kind(), CardKind::Iso14443A);
    let named = found.named_as(CardKind::Ultralight11).unwrap();
    assert_eq!(reader.dump(&named, KEYS).unwrap().dump.known_block(15), Some(hex("DEADBEEF")));

    let (_, _, found) = holding::<R>(card(NTAG, &[]));
    let refusal = found.named_as(CardKind::Ntag216).unwrap_err();
    assert_eq!(refusal.to_string(), "the card answers as ntag213, so it cannot be ntag216");
}
