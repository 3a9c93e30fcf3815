//! Every job, with the card gone for one to five exchanges, starting at each exchange in turn.

use std::fmt::Debug;

use reader_proto::card::ndef::Record;
use reader_proto::card::{Card, Cause, Consent, Dump, JobError, Keys, Password, Protection};
use reader_proto::client::Error;
use reader_proto::sim::{Fate, Simulator, VirtualCard};

use crate::purse::HUNDRED;
use crate::rig::*;

on_both_readers!(finding, reading, dumping, writing, restoring, purses, passwords, identifiers, ndef, commands);

const KEYS: Keys = Keys::FACTORY;
const PASSWORD: Password = Password::new([1, 2, 3, 4]);
const PROTECTED: [(u8, &str); 4] = [(5, "05050505"), (0x29, "04000004"), (0x2A, "80000000"), (0x2B, "01020304")];

const MINI: &str = "classic-mini:A6A116CB";
const TAG_IT: &str = "iso15693:E007C00001020304";
const LARGE_TAG: &str = "iso15693:E002260001020304";

/// A longer job only repeats itself after this many exchanges.
const LATEST_START: usize = 40;

type Outcome<T, R> = Result<T, JobError<Error<R>>>;

/// Finds the card and runs a job, once with the card there and then once for each absence.
///
/// A success must equal the undisturbed one, in its result and on the card, unless `is_partial` says that it admits to
/// less. A failure must not blame the card, and must account for all that changed.
fn sweep_admitting<R: Rig, T: PartialEq + Debug>(
    original: &VirtualCard,
    job: impl Fn(&mut Jobs<R>, &Card) -> Outcome<T, R>,
    is_partial: impl Fn(&T) -> bool,
) {
    let id = original.id();
    let run = |sim: &Simulator<R>| {
        let mut reader = R::connect(sim);
        let result = reader.only_card().and_then(|card| job(&mut reader, &card));
        sim.put_back(id);
        (result, sim.card(id).unwrap())
    };
    let sim = Simulator::new().with_card(original.clone());
    let (expected, expected_card) = run(&sim);
    let expected = expected.unwrap();

    for leaves_at in 1..=sim.request_count().min(LATEST_START) {
        for absence in 1..=5 {
            let sim = Simulator::<R>::new().with_card(original.clone());
            sim.before_request(move |sim, request| {
                if request.number() == leaves_at {
                    sim.remove(id);
                } else if request.number() == leaves_at + absence {
                    sim.put_back(id);
                }
                Fate::Answer
            });
            let (result, after) = run(&sim);
            let case = format!("{original}, gone for {absence} from exchange {leaves_at}: {result:?}");
            assert!(after.apdus_executed() <= expected_card.apdus_executed(), "{case}");
            match result {
                Ok(found) if is_partial(&found) => {}
                Ok(found) => {
                    assert_eq!(found, expected, "{case}");
                    assert_eq!(contents(&after), contents(&expected_card), "{case}");
                }
                Err(error) => {
                    assert!(is_fair(&error.cause, original), "{case}");
                    let is_told = |block| error.written.contains(block) || error.doubt.is_some();
                    assert!(differences(original, &after).into_iter().all(is_told), "{case}");
                    assert!(!error.changed_nothing() || contents(&after) == contents(original), "{case}");
                }
            }
        }
    }
}

/// All that a card keeps: its blocks and identifiers, or a Type 4 tag's NDEF file.
fn contents(card: &VirtualCard) -> (Option<Dump>, Option<&[u8]>) {
    (card.dump(), card.file(0xE104))
}

fn sweep<R: Rig, T: PartialEq + Debug>(original: &VirtualCard, job: impl Fn(&mut Jobs<R>, &Card) -> Outcome<T, R>) {
    sweep_admitting(original, job, |_| false);
}

/// Whether an error says no more than is known. A key or password that met silence looks like a wrong one.
fn is_fair<E>(cause: &Cause<E>, card: &VirtualCard) -> bool {
    let is_classic = card.kind().classic_size().is_some();
    match cause {
        Cause::NoCard | Cause::CardGone | Cause::NoAnswer | Cause::WrongPassword | Cause::Mismatch(_) => true,
        Cause::WrongKey(_) | Cause::Denied(_) | Cause::Refused(_) => is_classic,
        _ => false,
    }
}

fn finding<R: Rig>() {
    let pages = ["ultralight", "ultralight-c", "ultralight-11", "ntag203", "ntag216"];
    let others = [CLASSIC, LONG_CLASSIC, "plus", "desfire", "iso14443b", TAG];
    let blank = pages.into_iter().chain(others).map(|name| card(name, &[]));
    for original in blank.chain([card("ultralight-c", &[(0x2A, "2A000000")])]) {
        sweep::<R, _>(&original, |reader, card| Ok([card.kind(), reader.any_card()?.kind()]));
    }
}

fn reading<R: Rig>() {
    let read = |reader: &mut Jobs<R>, card: &Card| {
        let mut blocks = Vec::new();
        reader.read_blocks(card, 2..=7, PASSWORD.into(), &mut |block, data| blocks.push((block, data.to_string())))?;
        Ok((reader.memory(card)?, blocks))
    };
    sweep::<R, _>(&card(MINI, &[(5, DATA)]), read);
    sweep::<R, _>(&card(NTAG, &PROTECTED), read);
    for name in ["ultralight", TAG, TAG_IT] {
        sweep::<R, _>(&card(name, &[(5, "05050505")]), read);
    }
}

fn dumping<R: Rig>() {
    let mut locked = dump_of(TAG, &[(9, "09090909")]);
    locked.details.locked_blocks.insert(9);
    locked.details.afi = Some(0xC2);
    let cards = [
        card("ntag216", &[(200, "DEADBEEF")]),
        card("ultralight-c", &[(39, "DEADBEEF")]),
        card("ntag203", &[(39, "DEADBEEF")]),
        card(NTAG, &PROTECTED),
        card(MINI, &[(4, DATA)]),
        VirtualCard::try_from(&locked).unwrap(),
        card(TAG_IT, &[]),
    ];
    for original in cards {
        let whole = |reader: &mut Jobs<R>, card: &Card| {
            let backup = reader.dump(card, PASSWORD.into())?;
            Ok(backup.is_whole().then_some(backup.dump))
        };
        sweep_admitting::<R, _>(&original, whole, Option::is_none);
    }
    // What these two hold beyond a smaller card is decided at the start.
    for original in [crate::whole::plus_2k(), card(LARGE_TAG, &[])] {
        sweep::<R, _>(&original, |reader, card| {
            let backup = reader.dump(card, Keys::new(&[]))?;
            Ok((backup.dump.block_count(), backup.is_whole()))
        });
    }
}

fn writing<R: Rig>() {
    let write = |reader: &mut Jobs<R>, card: &Card| {
        let data = vec![0xEE; 2 * usize::from(reader.memory(card)?.block_size)];
        reader.write_blocks(card, 5, &data, PASSWORD.into(), Consent::NONE, &mut |_, _| {})
    };
    sweep::<R, _>(&card(NTAG, &PROTECTED), write);
    for name in [MINI, "ultralight", TAG, TAG_IT] {
        sweep::<R, _>(&card(name, &[]), write);
    }
    sweep::<R, _>(&card("ultralight-c", &[(0x29, "05000000")]), |reader, card| {
        reader.write(card, 0x29, &hex("01000000"), KEYS, Consent::PERMANENT).map(drop)
    });
}

fn restoring<R: Rig>() {
    let pages = [(4, "04040404"), (7, "07070707")];
    for (name, blocks) in [(MINI, &[(1, DATA), (4, DATA)]), (NTAG, &pages), (TAG, &pages), (TAG_IT, &pages)] {
        let dump = dump_of(name, blocks);
        sweep::<R, _>(&card(name, &[]), |reader, card| {
            let plan = reader.plan_restore(card, &dump, KEYS, Consent::NONE)?;
            reader.restore(&plan)
        });
    }
}

fn purses<R: Rig>() {
    let purse = card(CLASSIC, &[(5, HUNDRED), (6, HUNDRED)]);
    sweep::<R, _>(&purse, |reader, card| reader.balance(card, sector(1), KEYS));
    sweep::<R, _>(&purse, |reader, card| reader.init_purse(card, sector(2), 7, KEYS));
    sweep::<R, _>(&purse, |reader, card| reader.write_value(card, 8, 7, KEYS));
    sweep::<R, _>(&purse, |reader, card| reader.read_value(card, 5, KEYS));
    let lacks_backup = |receipt: &reader_proto::card::Receipt| !receipt.backed_up;
    sweep_admitting::<R, _>(&purse, |reader, card| reader.debit(card, sector(1), 30, KEYS), lacks_backup);
    sweep_admitting::<R, _>(&purse, |reader, card| reader.credit(card, sector(1), 30, KEYS), lacks_backup);
}

fn passwords<R: Rig>() {
    let protection = Protection::new(Password::new([9; 4])).including_reads();
    for original in [card(NTAG, &[]), card(NTAG, &PROTECTED)] {
        sweep::<R, _>(&original, |reader, card| reader.protect(card, protection, PASSWORD.into()));
    }
    sweep::<R, _>(&card(NTAG, &PROTECTED), |reader, card| reader.unprotect(card, PASSWORD.into()));
}

fn identifiers<R: Rig>() {
    for name in [TAG, "iso15693:E00700001122E984"] {
        sweep::<R, _>(&card(name, &[]), |reader, card| reader.write_afi(card, 0xC2));
        sweep::<R, _>(&card(name, &[]), |reader, card| reader.write_dsfid(card, 0x3E));
        sweep::<R, _>(&card(name, &[]), |reader, card| reader.afi(card));
    }
}

fn ndef<R: Rig>() {
    let old = [Record::uri("https://a.example")];
    let new = [Record::uri("https://b.example")];
    let format =
        |reader: &mut Jobs<R>, card: &Card| reader.format_ndef(card, KEYS, Consent::TRAILERS | Consent::PERMANENT);
    for name in ["ultralight", TAG, MINI, "type4", "type4b"] {
        let blank = card(name, &[]);
        sweep::<R, _>(&blank, format);

        let (sim, mut reader, found) = holding::<R>(blank);
        format(&mut reader, &found).unwrap();
        reader.write_ndef(&found, &old, KEYS).unwrap();
        let written = sim.cards().remove(0);
        sweep::<R, _>(&written, |reader, card| reader.read_ndef(card, KEYS));
        sweep::<R, _>(&written, |reader, card| reader.write_ndef(card, &new, KEYS));
        sweep::<R, _>(&written, |reader, card| reader.erase_ndef(card, KEYS));
    }
}

/// A program's own commands and APDUs.
fn commands<R: Rig>() {
    sweep::<R, _>(&card(NTAG, &[]), |reader, card| {
        let mut version = [0; 8];
        reader.transceive(card, &[0x60], &mut version).map(|size| (size, version))
    });
    for name in ["type4", "type4b"] {
        let select = hex("00 A4 04 00 07 D2760000850101 00");
        sweep::<R, _>(&card(name, &[]), |reader, card| reader.apdu(card, &select));
    }
}
