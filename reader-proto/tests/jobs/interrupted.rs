//! The card is pulled away or swapped, or a frame is lost, before each request of a job in turn.

use std::sync::{Arc, Mutex};

use reader_proto::card::{Card, Cause, Consent, JobError, Keys};
use reader_proto::client::Error;
use reader_proto::sim::{Fate, Simulator, VirtualCard};

use crate::purse::HUNDRED;
use crate::rig::*;

on_both_readers!(a_restore_accounts_for_every_block, a_debit_is_never_doubled_or_misreported);

const KEYS: Keys = Keys::FACTORY;

#[derive(Debug, Clone, Copy)]
enum Mishap {
    Removed,
    Swapped,
    Line(Fate),
    /// The reply is lost, and the card is swapped before the next request.
    LostAndSwapped,
}

const MISHAPS: [Mishap; 5] = [
    Mishap::Removed,
    Mishap::Swapped,
    Mishap::Line(Fate::LoseReply),
    Mishap::Line(Fate::LoseRequest),
    Mishap::LostAndSwapped,
];

/// Runs a job once for each mishap at each of its requests, and gives `check` the result and the card afterwards.
fn at_each_step<R: Rig, T>(
    (ours, theirs): (&VirtualCard, &VirtualCard),
    job: impl Fn(&mut Jobs<R>, &Card) -> Result<T, JobError<Error<R>>>,
    check: impl Fn(Result<T, JobError<Error<R>>>, VirtualCard, &str),
) {
    let (sim, mut reader, card) = holding::<R>(ours.clone());
    let first = sim.request_count() + 1;
    job(&mut reader, &card).unwrap();
    let mut strays = 0;
    for (step, mishap) in (first..=sim.request_count()).flat_map(|step| MISHAPS.map(|mishap| (step, mishap))) {
        let (sim, mut reader, card) = holding::<R>(ours.clone());
        let taken = Arc::new(Mutex::new(None));
        let (hand, newcomer) = (taken.clone(), theirs.clone());
        sim.before_request(move |sim: &Simulator<R>, request| {
            let leaves_at = step + usize::from(matches!(mishap, Mishap::LostAndSwapped));
            if request.number() == leaves_at && !matches!(mishap, Mishap::Line(_)) {
                *hand.lock().unwrap() = sim.remove(card.uid());
                if !matches!(mishap, Mishap::Removed) {
                    sim.insert(newcomer.clone());
                }
            }
            match mishap {
                Mishap::Line(fate) if request.number() == step => fate,
                Mishap::LostAndSwapped if request.number() == step => Fate::LoseReply,
                _ => Fate::Answer,
            }
        });
        let result = job(&mut reader, &card);
        let case = format!("{ours}, {mishap:?} at {step}: {:?}", result.as_ref().err());
        let requests = sim.requests();

        if let Some(damage) = sim.card(theirs.id()).map(|now| differences(theirs, &now)).filter(|it| !it.is_empty()) {
            let error = result.as_ref().err().expect(&case);
            let doubt = error.doubt.expect(&case);
            assert!(R::IS_DL990 && doubt.reached.is_some() && damage[0] == doubt.block, "{case}");
            assert!(is_write(requests.last().unwrap().name()), "something was sent after the stray write: {case}");
            strays += 1;
        }
        if let Err(error) = &result {
            match mishap {
                Mishap::Removed => assert_eq!(error.cause, Cause::CardGone, "{case}"),
                Mishap::Line(Fate::LoseReply) => assert!(error.doubt.is_some(), "a lost reply ended the job: {case}"),
                _ => {}
            }
        }
        let after = taken.lock().unwrap().take().or(sim.card(card.uid())).unwrap();
        check(result, after, &case);
    }
    assert_eq!(strays > 0, R::IS_DL990 && ours.kind().classic_size().is_some());
}

fn a_restore_accounts_for_every_block<R: Rig>() {
    let classic = [(1, DATA), (4, DATA), (5, DATA), (7, B_WRITES), (8, DATA), (19, PURSE)];
    let pages = [(4, "04040404"), (5, "05050505"), (20, "14141414")];
    for (ours, theirs, blocks) in [
        ("classic-mini:A6A116CB", "classic-mini:01020304", &classic[..]),
        ("classic-mini:04112233445566", "classic-mini:04112233445567", &classic),
        (NTAG, "ntag213:04A1B2C3D4E5F7", &pages),
        (TAG, "iso15693:E00401000C22E121", &pages),
    ] {
        let (before, wanted) = (card(ours, &[]), card(ours, blocks));
        let dump = wanted.dump().unwrap();
        let restore = |reader: &mut Jobs<R>, card: &Card| {
            let plan = reader.plan_restore(card, &dump, KEYS, Consent::TRAILERS)?;
            reader.restore(&plan)
        };
        at_each_step::<R, _>((&before, &card(theirs, &[])), restore, |result, after, case| {
            let changed = differences(&before, &after);
            assert!(changed.iter().all(|block| after.block(*block) == wanted.block(*block)), "{case}");
            let (written, doubt) = result.map_or_else(|error| (error.written, error.doubt), |written| (written, None));
            let certain = changed.into_iter().filter(|block| doubt.is_none_or(|doubt| doubt.block != *block));
            assert!(certain.eq(written.iter()), "{case}");

            // Put back, the card can be finished with the same keys.
            let (sim, mut reader, card) = holding::<R>(after);
            restore(&mut reader, &card).expect(case);
            assert_eq!(differences(&wanted, &sim.card(card.uid()).unwrap()), [0; 0], "{case}");
        });
    }
}

fn a_debit_is_never_doubled_or_misreported<R: Rig>() {
    let purse = [(5, HUNDRED), (6, HUNDRED)];
    let seventy = hex("46000000 B9FFFFFF 46000000 05FA05FA");
    for (ours, theirs) in [(CLASSIC, "classic-1k:01020304"), (LONG_CLASSIC, "classic-1k:04112233445567")] {
        let debit = |reader: &mut Jobs<R>, card: &Card| reader.debit(card, sector(1), 30, KEYS);
        at_each_step::<R, _>((&card(ours, &purse), &card(theirs, &purse)), debit, |result, after, case| {
            let is_debited = after.block(5).unwrap() == seventy;
            assert!(is_debited || after.block(5).unwrap() == hex(HUNDRED), "{case}");
            match result {
                Ok(receipt) => {
                    assert!(is_debited && receipt.balance == 70, "{case}");
                    assert!(!receipt.backed_up || after.block(6).unwrap() == seventy, "{case}");
                }
                Err(error) => assert!(!is_debited || error.doubt.is_some(), "{case}"),
            }
        });
    }
}
