//! A write or a format is cut at each of its exchanges, and torn in each of its blocks.

use reader_proto::card::ndef::{Error, MessageBuf};
use reader_proto::card::{Card, Cause, Consent, JobError};
use reader_proto::sim::{Fate, Simulator, Tear, VirtualCard};

use crate::rig::*;
use crate::samples::*;

on_both_readers!(
    type_2,
    type_4,
    type_5,
    classic,
    a_format_that_was_cut_can_be_finished,
    a_card_that_is_briefly_away_is_not_misread
);

#[derive(Debug, Clone, Copy)]
enum Cut {
    /// The card is taken away before this request.
    Leaves(usize),
    /// The card is out of reach for this request alone.
    Blinks(usize),
    /// This request or its reply is lost.
    Line(usize, Fate),
    /// This request is carried out, and nothing is ever heard again.
    LineDies(usize),
    Torn(Tear),
}

fn arrange<R: Rig>(sim: &Simulator<R>, card: Card, cut: Cut) {
    if let Cut::Torn(tear) = cut {
        return sim.tear_write(tear);
    }
    sim.before_request(move |sim: &Simulator<R>, request| {
        let now = request.number();
        match cut {
            Cut::Leaves(at) | Cut::Blinks(at) if now == at => drop(sim.remove(card.uid())),
            Cut::Blinks(at) if now == at + 1 => drop(sim.put_back(card.uid())),
            Cut::Line(at, fate) if now == at => return fate,
            Cut::LineDies(at) if now == at => return Fate::LoseReply,
            Cut::LineDies(at) if now > at => return Fate::LoseRequest,
            _ => {}
        }
        Fate::Answer
    });
}

type Outcome<R> = Result<(), JobError<reader_proto::client::Error<R>>>;

/// Runs a job once for each cut, and gives `check` its result and the card afterwards.
fn at_each_cut<R: Rig>(
    tag: &VirtualCard,
    tears: &[usize],
    job: impl Fn(&mut Jobs<R>, &Card) -> Outcome<R>,
    mut check: impl FnMut(Outcome<R>, VirtualCard, Cut),
) {
    let (sim, mut reader, card) = holding::<R>(tag.clone());
    let first = sim.request_count() + 1;
    job(&mut reader, &card).unwrap();
    let mut cuts = Vec::new();
    for at in first..=sim.request_count() {
        cuts.extend([Cut::Leaves(at), Cut::Blinks(at), Cut::LineDies(at)]);
        cuts.extend([Fate::LoseRequest, Fate::LoseReply].map(|fate| Cut::Line(at, fate)));
    }
    // The block with the length is written up to three times.
    for writes in 0..differences(tag, &sim.cards()[0]).len() + 2 {
        cuts.extend(tears.iter().map(|bytes| Cut::Torn(Tear::after_bytes(*bytes).after_writes(writes))));
    }

    for cut in cuts {
        let (sim, mut reader, card) = holding::<R>(tag.clone());
        arrange(&sim, card, cut);
        let result = job(&mut reader, &card);
        sim.put_back(card.uid());
        check(result, sim.cards().remove(0), cut);
    }
}

fn message_on<R: Rig>(tag: &VirtualCard) -> Result<MessageBuf, Error> {
    match tag.dump() {
        Some(dump) => dump.ndef(),
        None => {
            let (_, mut reader, card) = holding::<R>(tag.clone());
            Ok(reader.read_ndef(&card, KEYS).unwrap())
        }
    }
}

fn never_leaves_a_mix<R: Rig>(tag: VirtualCard, new_size: usize) {
    let old = message_on::<R>(&tag).unwrap();
    let new = message_of(new_size);
    let allowed = [old, MessageBuf::default(), new.clone()];
    let mut seen = [false; 3];
    let write = |reader: &mut Jobs<R>, card: &Card| reader.write_ndef(card, &records(&new), KEYS);
    at_each_cut::<R>(&tag, &[1, 2, 3], write, |result, after, cut| {
        let found = message_on::<R>(&after).unwrap_or_else(|error| panic!("{tag} {cut:?}: {error}"));
        assert!(allowed.contains(&found), "{tag} {cut:?}: {found:?}");
        for (seen, message) in seen.iter_mut().zip(&allowed) {
            *seen |= result.is_err() && *message == found;
        }
        match result {
            Ok(()) => assert_eq!(found, new, "{tag} {cut:?}"),
            Err(error) if error.changed_nothing() => {
                assert_eq!(differences(&tag, &after), [0_u8; 0], "{tag} {cut:?}: {error}");
                assert_eq!(after.file(NDEF_FILE), tag.file(NDEF_FILE), "{tag} {cut:?}: {error}");
            }
            Err(_) => {}
        }
    });
    assert_eq!(seen, [true; 3], "the cuts of {tag} must reach every stage");
}

fn type_2<R: Rig>() {
    never_leaves_a_mix::<R>(type2(NTAG, &format!("0103A00C34 0312 {URL_MESSAGE} FE")), 30);
    // No message yet, and rubbish behind the terminator, in the next page.
    never_leaves_a_mix::<R>(type2(NTAG, "FD0100 FE 7777"), 12);
    never_leaves_a_mix::<R>(type2(NTAG, ""), 12);
    // A length of three bytes, across two pages.
    never_leaves_a_mix::<R>(type2("ntag215", &format!("0000 0312 {URL_MESSAGE} FE")), 255);
}

fn type_4<R: Rig>() {
    for name in ["type4", "type4b"] {
        never_leaves_a_mix::<R>(type4(name, &format!("0012 {URL_MESSAGE}")), 300);
    }
}

fn type_5<R: Rig>() {
    never_leaves_a_mix::<R>(with_bytes(card(TAG, &[]), 0, &format!("E1400D00 0312 {URL_MESSAGE} FE")), 30);
}

fn classic<R: Rig>() {
    for name in [CLASSIC, LONG_CLASSIC] {
        never_leaves_a_mix::<R>(classic_tag(name, &format!("0312 {URL_MESSAGE} FE")), 60);
    }
}

fn a_format_that_was_cut_can_be_finished<R: Rig>() {
    // A Classic's torn trailer has a key that nobody knows, so its writes are only cut between blocks.
    for (name, tears) in [("ultralight-c", &[1, 2, 3][..]), (TAG, &[1, 2, 3]), ("classic-mini", &[0, 16])] {
        let format =
            |reader: &mut Jobs<R>, card: &Card| reader.format_ndef(card, KEYS, Consent::TRAILERS | Consent::PERMANENT);
        at_each_cut::<R>(&card(name, &[]), tears, format, |result, after, cut| {
            let found = message_on::<R>(&after);
            let is_unfinished = result.is_err() && found == Err(Error::NotFormatted);
            assert!(is_unfinished || found == Ok(MessageBuf::default()), "{name} {cut:?}: {found:?}");
            let (sim, mut reader, card) = holding::<R>(after);
            format(&mut reader, &card).unwrap_or_else(|error| panic!("{name} {cut:?}: {error}"));
            assert_eq!(message_on::<R>(&sim.cards()[0]), Ok(MessageBuf::default()));
        });
    }
}

fn a_card_that_is_briefly_away_is_not_misread<R: Rig>() {
    let tlvs = format!("0312 {URL_MESSAGE} FE");
    let file = format!("0012 {URL_MESSAGE}");
    let type5 = with_bytes(card(TAG, &[]), 0, &format!("E1400D00 {tlvs}"));
    for tag in [type2(NTAG, &tlvs), classic_tag(CLASSIC, &tlvs), type5, type4("type4", &file), type4("type4b", &file)] {
        let (sim, mut reader, card) = holding::<R>(tag.clone());
        let first = sim.request_count() + 1;
        reader.read_ndef(&card, KEYS).unwrap();
        for (leaves, away) in (first..=sim.request_count()).flat_map(|at| (1..=5).map(move |away| (at, away))) {
            let (sim, mut reader, card) = holding::<R>(tag.clone());
            sim.before_request(move |sim: &Simulator<R>, request| {
                if request.number() == leaves {
                    sim.remove(card.uid());
                } else if request.number() == leaves + away {
                    sim.put_back(card.uid());
                }
                Fate::Answer
            });
            match reader.read_ndef(&card, KEYS) {
                Ok(message) => assert_eq!(message.as_bytes(), hex(URL_MESSAGE), "{tag} {leaves} {away}"),
                Err(error) => assert!(!matches!(error.cause, Cause::Ndef(_)), "{tag} {leaves} {away}: {error}"),
            }
        }
    }
}
