use reader_proto::card::{Card, Cause, Consent, Keys, Password, Protection, Rejection};
use reader_proto::sim::{Fate, Quirk, Simulator, Tear, VirtualCard};

use crate::rig::*;

on_both_readers!(
    protect_sets_the_pages_of_the_data_sheet,
    every_job_takes_the_password,
    a_wrong_password_is_sent_once,
    a_password_is_sent_only_where_it_is_needed,
    no_interruption_locks_anyone_out,
    protect_refuses_what_would_not_protect,
    a_write_of_the_configuration_sets_the_password_first,
);

const NONE: Keys = Keys::FACTORY;
const OLD: Password = Password::new([0x01, 0x02, 0x03, 0x04]);
const NEW: Password = Password::new([0xA1, 0xA2, 0xA3, 0xA4]);

/// An NTAG213 that needs `OLD` from page 4 on. `access` is CFG1.
fn protected(access: &str) -> VirtualCard {
    card(NTAG, &[(5, "05050505"), (0x29, "04000004"), (0x2A, access), (0x2B, "01020304")])
}

fn passwords_sent<R: Rig>(sim: &Simulator<R>, password: Password) -> usize {
    let command = [&[0x1B][..], &password.to_bytes()].concat();
    sim.requests().iter().filter(|request| request.as_bytes().windows(5).any(|bytes| bytes == command)).count()
}

fn configuration<R: Rig>(sim: &Simulator<R>, card: &Card, first: u8) -> Vec<u8> {
    (first..first + 3).flat_map(|page| stored(sim, card, page)).collect()
}

fn protect_sets_the_pages_of_the_data_sheet<R: Rig>() {
    let chips = [("ultralight-11", 0x10), ("ultralight-21", 0x25), (NTAG, 0x29), ("ntag215", 0x83), ("ntag216", 0xE3)];
    for ((name, cfg0), quirk) in chips.into_iter().zip([None, Some(Quirk::NoShortAnswers)].into_iter().cycle()) {
        // The other bits, here a mirror page and a limit of two attempts, stay.
        let blank = card(name, &[(cfg0, "440005FF"), (cfg0 + 1, "02000000")]);
        let sim = quirk.into_iter().fold(Simulator::<R>::new(), Simulator::with_quirk).with_card(blank.clone());
        let mut reader = R::connect(&sim);
        let card = reader.only_card().unwrap();
        reader.protect(&card, Protection::new(OLD), NONE).unwrap();
        assert_eq!(configuration(&sim, &card, cfg0), hex("44000504 02000000 01020304"), "{name}");
        reader.protect(&card, Protection::new(NEW).starting_at(8).including_reads(), OLD.into()).unwrap();
        assert_eq!(configuration(&sim, &card, cfg0), hex("44000508 82000000 A1A2A3A4"), "{name}");
        reader.unprotect(&card, NEW.into()).unwrap();
        assert_eq!(differences(&blank, &sim.cards()[0]), [0; 0], "{name}");
    }
}

fn every_job_takes_the_password<R: Rig>() {
    let keys = NONE.with_password(OLD);
    for access in ["00000000", "80000000"] {
        let (sim, mut reader, card) = holding::<R>(protected(access));
        let error = reader.write(&card, 6, &[6; 4], NONE, Consent::NONE).unwrap_err();
        assert_eq!((error.changed_nothing(), error.cause), (true, Cause::Denied(6)));
        assert!(matches!(reader.unprotect(&card, NONE).unwrap_err().cause, Cause::Denied(_)));

        assert_eq!(reader.read(&card, 5, keys).unwrap().to_string(), "05050505");
        let backup = reader.dump(&card, keys).unwrap();
        assert!(backup.is_whole());
        reader.write(&card, 5, &[6; 4], keys, Consent::NONE).unwrap();
        let plan = reader.plan_restore(&card, &backup.dump, keys, Consent::NONE).unwrap();
        assert!(!format!("{plan:?} {keys:?}").contains("1, 2, 3, 4"));
        assert_eq!(reader.restore(&plan).unwrap().to_string(), "5");
        assert_eq!(stored(&sim, &card, 5), [5; 4]);
    }
}

fn a_wrong_password_is_sent_once<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(protected("80000000"));
    let (wrong, dump) = (Keys::from(NEW), dump_of(NTAG, &[]));
    let causes = [
        reader.read(&card, 5, wrong).unwrap_err().cause,
        reader.write(&card, 5, &[6; 4], wrong, Consent::NONE).unwrap_err().cause,
        reader.dump(&card, wrong).unwrap_err().cause,
        reader.plan_restore(&card, &dump, wrong, Consent::NONE).unwrap_err().cause,
        reader.protect(&card, Protection::new(OLD), wrong).unwrap_err().cause,
        reader.unprotect(&card, wrong).unwrap_err().cause,
    ];
    assert!(causes.iter().all(|cause| *cause == Cause::WrongPassword), "{causes:?}");
    assert_eq!(passwords_sent(&sim, NEW), causes.len());

    // Nor is it sent again if the reply is lost.
    sim.before_request(|_, request| {
        let is_password = request.as_bytes().windows(2).any(|bytes| bytes == [0x1B, 0xA1]);
        if is_password { Fate::LoseReply } else { Fate::Answer }
    });
    assert!(matches!(reader.dump(&card, wrong).unwrap_err().cause, Cause::Link(_)));
    assert_eq!(passwords_sent(&sim, NEW), causes.len() + 1);
}

fn a_password_is_sent_only_where_it_is_needed<R: Rig>() {
    for name in [NTAG, "ultralight", "ultralight-c"] {
        let (sim, mut reader, card) = holding::<R>(card(name, &[]));
        reader.write(&card, 5, &[5; 4], NEW.into(), Consent::NONE).unwrap();
        assert!(reader.dump(&card, NEW.into()).unwrap().is_whole());
        assert_eq!(passwords_sent(&sim, NEW), 0);
    }
}

/// Tears each write after each of its bytes, and takes the card away before each exchange.
fn no_interruption_locks_anyone_out<R: Rig>() {
    let protection = Protection::new(NEW).including_reads();
    // One wrong attempt would lock these for good.
    for original in [card(NTAG, &[(0x2A, "01000000")]), protected("81000000")] {
        let (sim, mut reader, found) = holding::<R>(original.clone());
        let first = sim.request_count() + 1;
        reader.protect(&found, protection, OLD.into()).unwrap();
        let wanted = sim.cards().remove(0);
        let tears = (0..4).flat_map(|writes| (0..=4).map(move |bytes| Tear::after_bytes(bytes).after_writes(writes)));
        let mishaps = tears.map(Ok).chain((first..=sim.request_count()).map(Err));

        for (mishap, comes_back) in mishaps.flat_map(|mishap| [(mishap, false), (mishap, true)]) {
            let (sim, mut reader, card) = holding::<R>(original.clone());
            sim.tear_write(mishap.ok());
            sim.before_request(move |sim, request| {
                if mishap == Err(request.number()) {
                    sim.remove(card.uid());
                } else if comes_back && sim.cards().is_empty() {
                    sim.put_back(card.uid());
                }
                Fate::Answer
            });
            let result = reader.protect(&card, protection, OLD.into());
            sim.before_request(|_, _| Fate::Answer);
            sim.tear_write(None);
            sim.put_back(card.uid());
            let case = format!("{mishap:?}, {comes_back}: {result:?}");

            let is_open = stored(&sim, &card, 0x29)[3] == 0xFF;
            let password = Password::new(stored(&sim, &card, 0x2B).try_into().unwrap());
            assert!(is_open || password == OLD || password == NEW, "{case}");
            if result.is_err() {
                reader.protect(&card, protection, if is_open { OLD } else { password }.into()).expect(&case);
            }
            assert_eq!(differences(&wanted, &sim.cards()[0]), [0; 0], "{case}");
            reader.read(&card, 5, NEW.into()).expect(&case);
        }
    }
}

fn protect_refuses_what_would_not_protect<R: Rig>() {
    let refusal = |original: VirtualCard, protection| {
        let (sim, mut reader, card) = holding::<R>(original.clone());
        let cause = reader.protect(&card, protection, NONE).unwrap_err().cause;
        assert_eq!(differences(&original, &sim.cards()[0]), [0; 0]);
        cause
    };
    let usual = Protection::new(NEW);
    let too_late = Rejection::ProtectionStart { page: 0x2A, latest: 0x29 };
    assert_eq!(refusal(card(NTAG, &[]), usual.starting_at(0x2A)), too_late.into());
    assert_eq!(refusal(card(NTAG, &[(0x2A, "40000000")]), usual), Cause::Locked(0x29));
    assert_eq!(refusal(protected("00000000"), usual), Cause::Denied(0x29));
    for name in ["ultralight", "ultralight-c", "ntag203", CLASSIC, TAG] {
        assert_eq!(refusal(card(name, &[]), usual), Rejection::Kind(card(name, &[]).kind()).into());
    }
}

fn a_write_of_the_configuration_sets_the_password_first<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(NTAG, &[]));
    let (data, mut order) = (hex("04000004 80000000 A1A2A3A4 BEEF0000"), Vec::new());
    reader.write_blocks(&card, 0x29, &data, NONE, Consent::PERMANENT, &mut |page, _| order.push(page)).unwrap();
    assert_eq!(order, [0x2B, 0x2C, 0x2A, 0x29]);
    assert_eq!(configuration(&sim, &card, 0x29), data[..12]);
}
