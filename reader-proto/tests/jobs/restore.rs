use reader_proto::card::dump::Format;
use reader_proto::card::{Cause, Consent, Dump, Keys, Rejection, RestorePlan, SkipReason};

use crate::rig::*;

on_both_readers!(
    writes_only_data_that_differs,
    writes_each_trailer_last_and_can_run_again,
    never_writes_unknown_bytes,
    never_takes_zeros_for_a_key_unasked,
    checks_everything_before_the_first_write,
    refuses_the_dump_of_another_kind,
    restores_only_the_user_pages_of_an_ntag,
    fails_if_the_new_key_does_not_work,
);

const KEYS: Keys = Keys::FACTORY;
const OTHER: &str = "classic-1k:01020304";

fn order(plan: &RestorePlan) -> Vec<u8> {
    plan.writes().iter().map(|write| write.block).collect()
}

fn skipped(plan: &RestorePlan) -> Vec<(String, SkipReason)> {
    plan.skipped().iter().map(|skipped| (skipped.blocks.to_string(), skipped.reason)).collect()
}

fn writes_only_data_that_differs<R: Rig>() {
    let before = card(CLASSIC, &[(5, DATA), (9, DATA)]);
    let (sim, mut reader, card) = holding::<R>(before.clone());
    let dump = dump_of(OTHER, &[(4, DATA), (5, DATA), (7, B_WRITES)]);
    let plan = reader.plan_restore(&card, &dump, KEYS, Consent::NONE).unwrap();
    assert_eq!((order(&plan), skipped(&plan)), (vec![4, 9], vec![("7".into(), SkipReason::Trailer)]));
    assert_eq!((plan.unchanged().len(), writes_sent(&sim)), (45, 0));
    assert_eq!(reader.restore(&plan).unwrap().to_string(), "4, 9");
    assert_eq!(differences(&before, &sim.card(card.uid()).unwrap()), [4, 9]);
    assert_eq!([4, 9].map(|block| stored(&sim, &card, block)), [hex(DATA), hex(ZEROS)]);
}

fn writes_each_trailer_last_and_can_run_again<R: Rig>() {
    let blocks = [(4, DATA), (6, DATA), (7, B_WRITES), (131, DATA), (142, DATA), (143, PURSE), (255, B_WRITES)];
    let (sim, mut reader, found) = holding::<R>(card("classic-4k:A6A116CB", &[]));
    let source = card("classic-4k:01020304", &blocks);
    let plan = reader.plan_restore(&found, &source.dump().unwrap(), KEYS, Consent::TRAILERS).unwrap();
    assert_eq!(order(&plan), [4, 6, 7, 131, 142, 143, 255]);
    reader.restore(&plan).unwrap();
    assert_eq!(differences(&source, &sim.card(found.uid()).unwrap()), [0]);
    let again = reader.plan_restore(&found, &source.dump().unwrap(), KEYS, Consent::TRAILERS).unwrap();
    assert_eq!((order(&again), again.unchanged().len()), (vec![], 255));
}

fn never_writes_unknown_bytes<R: Rig>() {
    let mut dump = dump_of(OTHER, &[(4, DATA), (5, DATA), (7, B_WRITES)]);
    dump.bytes_mut()[4 * 16 + 15] = None;
    dump.bytes_mut()[7 * 16 + 10] = None;
    // A sector of which nothing is known needs no key.
    dump.bytes_mut()[8 * 16..12 * 16].fill(None);
    for format in [Format::Flipper, Format::Mct] {
        let dump = Dump::parse(&dump.encode(format).unwrap().bytes, format).unwrap().dump;
        let (_, mut reader, card) = holding::<R>(card(CLASSIC, &[(11, PURSE)]));
        let plan = reader.plan_restore(&card, &dump, KEYS, Consent::TRAILERS).unwrap();
        assert_eq!((order(&plan), skipped(&plan)), (vec![5], vec![("4, 7-11".into(), SkipReason::Unknown)]));
    }
}

fn never_takes_zeros_for_a_key_unasked<R: Rig>() {
    let dump = dump_of(OTHER, &[(7, "000000000000 FF078069 FFFFFFFFFFFF"), (11, "A0A1A2A3A4A5 78778869 000000000000")]);
    let (_, mut reader, card) = holding::<R>(card(CLASSIC, &[]));
    let plan = reader.plan_restore(&card, &dump, KEYS, Consent::TRAILERS.and(Consent::PERMANENT)).unwrap();
    assert_eq!((order(&plan), skipped(&plan)), (vec![], vec![("7, 11".into(), SkipReason::ZeroKey)]));
    let plan = reader.plan_restore(&card, &dump, KEYS, Consent::TRAILERS.and(Consent::ZERO_KEYS)).unwrap();
    assert_eq!(order(&plan), [7, 11]);
}

fn checks_everything_before_the_first_write<R: Rig>() {
    let refusal = |on_card: &[(u8, &str)], last: (u8, &str)| {
        let (sim, mut reader, card) = holding::<R>(card(CLASSIC, on_card));
        let (dump, keys) = (dump_of(OTHER, &[(1, DATA), last]), Keys::new(&[FACTORY_KEY, KEY_A]));
        let error = reader.plan_restore(&card, &dump, keys, Consent::TRAILERS).unwrap_err();
        assert_eq!(writes_sent(&sim), 0);
        error.cause
    };
    let invalid = refusal(&[], (63, "FFFFFFFFFFFF FF078169 FFFFFFFFFFFF"));
    assert!(matches!(invalid, Cause::Rejected(Rejection::InvalidAccessBits { block: 63, .. })));
    let permanent = refusal(&[], (63, "FFFFFFFFFFFF 778F0869 FFFFFFFFFFFF"));
    assert!(matches!(permanent, Cause::Rejected(Rejection::NeedsConsent { block: 63, .. })));
    assert_eq!(refusal(&[(63, B_WRITES)], (62, DATA)), Cause::Denied(62));
    assert_eq!(refusal(&[(63, "010101010101 FF078069 010101010101")], (62, DATA)), Cause::WrongKey(sector(15)));
}

fn refuses_the_dump_of_another_kind<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card(CLASSIC, &[]));
    for name in ["classic-mini", "classic-4k", NTAG, TAG] {
        let cause = reader.plan_restore(&card, &dump_of(name, &[]), KEYS, Consent::NONE).unwrap_err().cause;
        assert!(matches!(cause, Cause::Rejected(Rejection::OtherCard { .. })), "{name}");
    }
}

fn restores_only_the_user_pages_of_an_ntag<R: Rig>() {
    let before = card(NTAG, &[]);
    let (sim, mut reader, card) = holding::<R>(before.clone());
    let pages = [(2, "4448FFFF"), (4, "04040404"), (39, "27272727"), (0x29, "04000004"), (0x2B, "01020304")];
    let dump = dump_of("ntag213:04010203040506", &pages);
    let plan = reader.plan_restore(&card, &dump, KEYS, Consent::TRAILERS.and(Consent::PERMANENT)).unwrap();
    assert_eq!(skipped(&plan), [("2, 41".into(), SkipReason::Permanent)]);
    reader.restore(&plan).unwrap();
    assert_eq!(differences(&before, &sim.card(card.uid()).unwrap()), [4, 39]);
}

fn fails_if_the_new_key_does_not_work<R: Rig>() {
    // The card takes the write, and then has another key than the one that was sent.
    for damaged in ["A0A1A2A3A400 78778869 B0B1B2B3B4B5", "A0A1A2A3A4A5 78778869 B0B1B2B3B400"] {
        let (sim, mut reader, found) = holding::<R>(card(CLASSIC, &[]));
        let plan = reader.plan_restore(&found, &dump_of(OTHER, &[(7, B_WRITES), (8, DATA)]), KEYS, Consent::TRAILERS);
        sim.before_request(move |sim, _| {
            if stored(sim, &found, 7) == hex(B_WRITES) {
                sim.insert(card(CLASSIC, &[(7, damaged)]));
            }
            reader_proto::sim::Fate::Answer
        });
        let error = reader.restore(&plan.unwrap()).unwrap_err();
        assert_eq!(error.to_string(), "block 7 did not read back as written; block 7 was written");
    }
}
