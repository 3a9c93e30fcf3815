//! A dump that is not whole never says that it is, whichever card passes for a smaller one.

use reader_proto::card::dump::Format;
use reader_proto::card::{CardKind, Consent, Dump, GapReason, Keys};
use reader_proto::common::Uid;
use reader_proto::sim::{Fate, Quirk, Simulator, VirtualCard};

use crate::rig::*;

on_both_readers!(
    a_card_that_is_away_while_it_is_named_is_no_ultralight,
    an_ntag203_has_42_pages,
    a_protected_ultralight_c_is_still_one,
    a_plus_2k_gives_128_blocks_and_takes_them_back,
    only_a_dump_or_a_restore_sends_rats,
    a_tag_of_over_256_blocks_is_never_whole,
    a_tag_it_standard_is_restored_without_its_own_blocks,
    a_write_to_a_counter_adds_once,
);

const KEYS: Keys = Keys::FACTORY;

pub(crate) fn plus_2k() -> VirtualCard {
    VirtualCard::plus_2k(Uid::new(&hex("04A1B2C3D4E5F6")).unwrap())
}

fn a_card_that_is_away_while_it_is_named_is_no_ultralight<R: Rig>() {
    for (name, leaves_at) in ["ntag216", "ultralight-c"].into_iter().flat_map(|name| (1..20).map(move |at| (name, at)))
    {
        let (sim, mut reader) = field::<R>(&[name]);
        let present = sim.cards().remove(0);
        sim.before_request(move |sim: &Simulator<R>, request| {
            if request.number() == leaves_at {
                sim.remove(present.id());
            } else if request.number() == leaves_at + 3 {
                sim.insert(present.clone());
            }
            Fate::Answer
        });
        if let Ok(card) = reader.any_card() {
            assert_eq!(card.kind().name(), name, "away from exchange {leaves_at}");
        }
    }
}

fn an_ntag203_has_42_pages<R: Rig>() {
    for quirk in [None, Some(Quirk::NoShortAnswers)] {
        let original = card("ntag203", &[(39, "DEADBEEF"), (41, "07000000")]);
        let sim = quirk.into_iter().fold(Simulator::<R>::new(), Simulator::with_quirk).with_card(original.clone());
        let mut reader = R::connect(&sim);
        let card = reader.only_card().unwrap();
        let backup = reader.dump(&card, KEYS).unwrap();
        assert_eq!((card.kind(), backup.dump.block_count(), backup.is_whole()), (CardKind::Ntag203, 42, true));
        assert_eq!(backup.dump.bytes(), original.dump().unwrap().bytes());
    }
}

fn a_protected_ultralight_c_is_still_one<R: Rig>() {
    // From 2A on it looks like an NTAG203, and from 10 on like an Ultralight.
    for (auth0, denied) in [("2A000000", "42-43"), ("10000000", "16-43"), ("03000000", "3-43")] {
        let (_, mut reader, card) = holding::<R>(card("ultralight-c", &[(0x2A, auth0)]));
        assert_eq!(card.kind(), CardKind::UltralightC);
        let gaps = reader.dump(&card, KEYS).unwrap().gaps;
        assert_eq!((gaps.len(), gaps[0].blocks.to_string(), gaps[0].reason), (1, denied.into(), GapReason::Denied));
    }
}

fn a_plus_2k_gives_128_blocks_and_takes_them_back<R: Rig>() {
    let original = plus_2k().with_block(126, hex(DATA)).unwrap();
    let (_, mut reader, card) = holding::<R>(original.clone());
    let backup = reader.dump(&card, KEYS).unwrap();
    assert!(backup.is_whole());
    assert_eq!((backup.dump.kind(), backup.dump.bytes()), (CardKind::Classic2K, original.dump().unwrap().bytes()));

    for &format in Format::ALL {
        let stored = Dump::parse(&backup.dump.encode(format).unwrap().bytes, format).unwrap().dump;
        let (_, mut reader, card) = holding::<R>(plus_2k());
        let plan = reader.plan_restore(&card, &stored, KEYS, Consent::NONE).unwrap();
        assert_eq!(reader.restore(&plan).unwrap().to_string(), "126", "{format:?}");

        let (_, mut reader, card) = holding::<R>(self::card(LONG_CLASSIC, &[]));
        assert!(reader.plan_restore(&card, &stored, KEYS, Consent::NONE).is_err(), "{format:?}");
    }
    // What was once saved of its first half still fits.
    let first_half = dump_of(LONG_CLASSIC, &[(4, DATA)]);
    assert_eq!(reader.plan_restore(&card, &first_half, KEYS, Consent::NONE).unwrap().writes().len(), 1);
}

fn only_a_dump_or_a_restore_sends_rats<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(plus_2k());
    let sent_rats = || sim.requests().iter().any(|it| it.as_bytes().windows(2).any(|bytes| bytes == [0xE0, 0x50]));
    reader.write(&card, 4, &hex(DATA), KEYS, Consent::NONE).unwrap();
    reader.init_purse(&card, sector(2), 100, KEYS).unwrap();
    reader.debit(&card, sector(2), 1, KEYS).unwrap();
    assert!(!sent_rats());
    assert!(reader.dump(&card, KEYS).unwrap().is_whole());
    assert!(sent_rats());
}

fn a_tag_of_over_256_blocks_is_never_whole<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card("iso15693:E002260001020304", &[(255, "DEADBEEF")]));
    let backup = reader.dump(&card, KEYS).unwrap();
    assert_eq!(Vec::from_iter(backup.gaps.iter().map(|gap| gap.reason.name())), ["too_large"]);
    assert_eq!((backup.is_whole(), backup.dump.known_block(255)), (false, Some(hex("DEADBEEF"))));

    // A tag that states 256 blocks, and has no more.
    let (_, mut reader, card) = holding::<R>(VirtualCard::try_from(&Dump::iso15693(256, 4).unwrap()).unwrap());
    assert!(reader.dump(&card, KEYS).unwrap().is_whole());
}

fn a_tag_it_standard_is_restored_without_its_own_blocks<R: Rig>() {
    let (_, mut reader, source) = holding::<R>(card("iso15693:E007C00001020304", &[(7, "07070707"), (10, "C2000000")]));
    let backup = reader.dump(&source, KEYS).unwrap();
    assert_eq!((backup.is_whole(), backup.dump.block_count()), (true, 11));

    let blank = card("iso15693:E007C1000A0B0C0D", &[]);
    let (sim, mut reader, target) = holding::<R>(blank.clone());
    let plan = reader.plan_restore(&target, &backup.dump, KEYS, Consent::NONE).unwrap();
    assert_eq!(
        (plan.skipped()[0].blocks.to_string(), plan.skipped()[0].reason.name()),
        ("8-10".into(), "not_user_data")
    );
    reader.restore(&plan).unwrap();
    assert_eq!(differences(&blank, &sim.cards()[0]), [7]);
}

fn a_write_to_a_counter_adds_once<R: Rig>() {
    for name in ["ultralight-c", "ntag203"] {
        let (sim, mut reader, card) = holding::<R>(card(name, &[(0x29, "FF000000")]));
        let mut add = |data| reader.write(&card, 0x29, &hex(data), KEYS, Consent::PERMANENT);
        add("02000000").unwrap();
        assert_eq!(stored(&sim, &card, 0x29), hex("01010000"));
        // An Ultralight C would add only the low four bits, and say nothing.
        assert!(add("11000000").unwrap_err().changed_nothing());
        assert_eq!(stored(&sim, &card, 0x29), hex("01010000"));
    }
    // With the reply lost, only a reader that can switch its field off can find out.
    let (sim, mut reader, card) = holding::<R>(card("ultralight-c", &[(0x29, "05000000")]));
    sim.lose_reply();
    let result = reader.write(&card, 0x29, &hex("01000000"), KEYS, Consent::PERMANENT);
    assert_eq!(result.map_err(|error| error.doubt.is_some()).map(drop), if R::IS_DL990 { Err(true) } else { Ok(()) });
    assert_eq!(stored(&sim, &card, 0x29), hex("06000000"));
}

#[test]
fn a_flags_byte_before_a_tag_block_is_no_data() {
    for name in [TAG, "iso15693:E007C00001020304"] {
        let original = card(name, &[(0, "00010203"), (5, "DEADBEEF")]);
        let sim = Simulator::<reader_proto::rd220::Rd220>::new().with_quirk(Quirk::TagFlagsKept);
        let mut reader = Rig::connect(&sim.with_card(original.clone()));
        let card = reader.only_card().unwrap();
        assert_eq!(reader.read(&card, 5, KEYS).unwrap().to_string(), "DEADBEEF");
        let dump = reader.dump(&card, KEYS).unwrap().dump;
        assert_eq!(dump.bytes(), original.dump().unwrap().bytes());
        assert_eq!(dump.details.locked_blocks, original.dump().unwrap().details.locked_blocks);
        reader.write(&card, 6, &[6; 4], KEYS, Consent::NONE).unwrap();
    }
}
