//! Every job through a line that splits, drops, garbles, repeats and delays frames.

use std::time::Duration;

use reader_proto::card::{Cause, Consent, JobError, Keys};
use reader_proto::sim::{Faults, Simulator};

use crate::purse::HUNDRED;
use crate::rig::*;

on_both_readers!(scans_find_every_card, dumps_and_restores_hold_no_wrong_byte, the_books_balance);

const KEYS: Keys = Keys::FACTORY;

fn spoil<R: Rig>(sim: &Simulator<R>, seed: u64) {
    let faults =
        Faults::new(seed).with_split(0.3).with_drop(0.02).with_corrupt(0.02).with_noise(0.03).with_repeat(0.03);
    sim.set_faults(faults.with_delay(0.02, Duration::from_secs(2)).with_echo(seed % 2 == 1));
}

/// Runs a job until the line lets it through. No failure may blame the card.
fn persist<T, E: std::fmt::Debug>(mut job: impl FnMut() -> Result<T, JobError<E>>) -> T {
    for _ in 0..20 {
        match job() {
            Ok(done) => return done,
            Err(error) => assert!(matches!(error.cause, Cause::Link(_)), "{error:?}"),
        }
    }
    panic!("the job never got through");
}

fn scans_find_every_card<R: Rig>() {
    let names = [NTAG, CLASSIC, "iso14443b:41300A10", TAG];
    for seed in 0..300 {
        let (sim, mut reader) = field::<R>(&names);
        spoil(&sim, seed);
        let found = persist(|| reader.scan()).into_iter().map(|card| format!("{}:{}", card.kind(), card.uid()));
        assert_eq!(Vec::from_iter(found), names, "seed {seed}");
    }
}

fn dumps_and_restores_hold_no_wrong_byte<R: Rig>() {
    let keys = Keys::new(&[FACTORY_KEY, KEY_A, KEY_B]);
    let classic = [(1, DATA), (4, DATA), (7, B_WRITES), (8, DATA), (19, PURSE)];
    let pages = [(4, "04040404"), (5, "05050505"), (20, "14141414")];
    for (name, blocks) in
        [("classic-mini:A6A116CB", &classic[..]), (LONG_CLASSIC, &classic), (NTAG, &pages), (TAG, &pages)]
    {
        for seed in 0..25 {
            let (sim, mut reader) = field::<R>(&[name]);
            spoil(&sim, seed);
            let (found, wanted) = (persist(|| reader.only_card()), card(name, blocks));
            let (block, data) = (9, vec![9; wanted.block(9).unwrap().len()]);
            persist(|| reader.write(&found, block, &data, keys, Consent::NONE));
            assert_eq!(*persist(|| reader.read(&found, block, keys)), data);

            let dump = wanted.dump().unwrap();
            persist(|| {
                reader.plan_restore(&found, &dump, keys, Consent::TRAILERS).and_then(|plan| reader.restore(&plan))
            });
            assert_eq!(differences(&wanted, &sim.card(found.uid()).unwrap()), [0; 0], "{name}, seed {seed}");

            let backup = persist(|| {
                let mut backup = reader.dump(&found, keys)?;
                backup.interruption.take().map_or(Ok(backup), |cause| Err(cause.into()))
            });
            assert!(backup.is_whole(), "{name}, seed {seed}: {backup:?}");
            assert!(backup.dump.bytes().iter().zip(dump.bytes()).all(|(read, real)| read.is_none() || read == real));
        }
    }
}

fn the_books_balance<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED), (6, HUNDRED)]));
    let on_card = || i32::from_le_bytes(*stored(&sim, &card, 5).first_chunk().unwrap());
    spoil(&sim, 1);
    let (mut applied, mut refused, mut unknown) = (0, 0, 0);
    for round in 0..2000 {
        let before = on_card();
        let (result, after) = match round % 3 {
            0 => (reader.credit(&card, sector(1), 11, KEYS), before + 11),
            _ => (reader.debit(&card, sector(1), 7, KEYS), before - 7),
        };
        match result {
            Ok(receipt) => {
                assert_eq!((receipt.balance, on_card()), (after, after));
                assert!(!receipt.backed_up || stored(&sim, &card, 6) == stored(&sim, &card, 5));
                applied += 1;
            }
            Err(error) if error.changed_nothing() => {
                assert_eq!(on_card(), before, "{error}");
                refused += 1;
            }
            Err(error) => {
                assert_eq!(error.doubt.unwrap().balance_before, Some(before));
                assert!([before, after].contains(&on_card()));
                unknown += 1;
            }
        }
    }
    println!("{}: {applied} applied, {refused} not applied, {unknown} unknown", R::TITLE);
    assert!(refused > 0 && unknown < 20 && applied > 1800);
}
