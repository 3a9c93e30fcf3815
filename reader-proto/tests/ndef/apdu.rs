//! APDUs, with the card counting what it executes.

use reader_proto::card::iso_dep::{Error, Status};
use reader_proto::card::{Card, Cause, JobError, Rejection};
use reader_proto::dl990::Dl990;
use reader_proto::rd220::{Rd220, Timeout, iso14443a::TransceiveRequest};
use reader_proto::sim::{Fate, Quirk, Simulator};
use reader_proto::wire::Hex;

use crate::rig::*;
use crate::samples::*;

on_both_readers!(
    one_call_activates_and_deselects,
    a_lost_frame_is_recovered_and_nothing_runs_twice,
    an_error_says_whether_the_apdu_may_have_run,
    nothing_runs_twice_on_a_faulty_line,
    each_of_several_cards_can_be_reached,
    a_card_left_active_is_activated_again,
    what_cannot_be_sent_or_kept_is_an_error,
);

const CHALLENGE: [u8; 5] = [0x00, 0x84, 0x00, 0x00, 0x08];

/// Commands and their responses. The third is chained and needs more time, and the last response is chained.
fn dialogue() -> [(Vec<u8>, Vec<u8>); 4] {
    let data: Vec<u8> = (1..=130).collect();
    [
        (hex("00A4040007 D2760000850101 00"), vec![]),
        (hex("00A4000C02 E104"), vec![]),
        ([&hex("00D6000282"), &data[..]].concat(), vec![]),
        (hex("00B0000282"), data),
    ]
}

/// How many commands were answered, and the error that stopped the next.
fn converse<R: Rig>(reader: &mut Jobs<R>, card: &Card) -> (usize, Option<JobError<reader_proto::client::Error<R>>>) {
    let mut session = match reader.open_session(card) {
        Ok(session) => session,
        Err(error) => return (0, Some(error)),
    };
    for (answered, (command, data)) in dialogue().into_iter().enumerate() {
        match reader.transmit(&mut session, &command) {
            Ok(response) => assert_eq!((response.data, response.status), (data, Status::OK)),
            Err(error) => {
                let next = reader.transmit(&mut session, &command).unwrap_err();
                assert_eq!((next.changed_nothing(), next.cause), (true, Cause::Apdu(Error::SessionBroken)));
                return (answered, Some(error));
            }
        }
    }
    let _ = reader.close_session(session);
    (dialogue().len(), None)
}

fn executed<R: Rig>(sim: &Simulator<R>, card: &Card) -> usize {
    sim.put_back(card.uid());
    sim.card(card.uid()).unwrap().apdus_executed()
}

/// The numbers of the requests in an undisturbed dialogue.
fn requests_of<R: Rig>(name: &str) -> std::ops::RangeInclusive<usize> {
    let (sim, mut reader, card) = holding::<R>(card(name, &[]));
    let first = sim.request_count() + 1;
    assert_eq!(converse(&mut reader, &card).0, 4);
    first..=sim.request_count()
}

fn one_call_activates_and_deselects<R: Rig>() {
    for name in ["desfire", "plus", "iso14443a", "iso14443b", "type4", "type4b"] {
        let (sim, mut reader, card) = holding::<R>(card(name, &[]));
        let response = reader.apdu(&card, &CHALLENGE).unwrap();
        assert_eq!((response.data.len(), response.is_ok()), (8, true));
        assert_eq!(reader.apdu(&card, &hex("00EE0000")).unwrap().status.to_string(), "6D00");
        assert_eq!(executed(&sim, &card), 2);
        assert_eq!(reader.only_card().unwrap(), card);
    }
}

/// The blocks are worked out from the standard's rules.
#[test]
fn the_blocks_on_the_air_follow_the_rules() {
    let (sim, mut reader, card) = holding::<Rd220>(card("type4", &[]));
    let first = sim.request_count();
    converse(&mut reader, &card);
    let requests = sim.requests();
    let blocks = requests[first..].iter().filter_map(|request| request.decode::<TransceiveRequest<'_>>());
    let blocks: Vec<_> =
        blocks.map(|it| (Hex(&it.data[..it.data.len().min(2)]).to_string(), it.data.len(), it.timeout)).collect();
    let usual = Timeout::Ms64;
    let expected = [
        ("E050", 2, Timeout::Ms16),
        ("0200", 14, usual),
        ("0300", 8, usual),
        ("1200", 62, usual),
        ("1339", 62, usual),
        ("0276", 14, usual),
        ("F203", 2, Timeout::Ms128),
        ("0300", 6, usual),
        ("A2", 1, usual),
        ("A3", 1, usual),
        ("C2", 1, Timeout::Ms16),
    ];
    assert_eq!(blocks, expected.map(|(start, size, timeout)| (start.to_owned(), size, timeout)));
}

fn a_lost_frame_is_recovered_and_nothing_runs_twice<R: Rig>() {
    use Fate::{Answer, CorruptReply, LoseReply, LoseRequest};
    let late = Fate::DelayReply(std::time::Duration::from_millis(1200));
    for name in ["type4", "type4b"] {
        for at in requests_of::<R>(name) {
            for fates in [
                [LoseRequest, Answer],
                [LoseReply, Answer],
                [CorruptReply, Answer],
                [late, Answer],
                [LoseReply, LoseReply],
                [LoseRequest, LoseReply],
                [LoseReply, LoseRequest],
            ] {
                let (sim, mut reader, card) = holding::<R>(card(name, &[]));
                sim.before_request(move |_, request| {
                    request.number().checked_sub(at).and_then(|index| fates.get(index).copied()).unwrap_or(Answer)
                });
                let (_, error) = converse(&mut reader, &card);
                assert!(error.is_none(), "{name} {at} {fates:?}: {error:?}");
                assert_eq!(executed(&sim, &card), 4, "{name} {at} {fates:?}");
                assert_eq!(reader.only_card().unwrap(), card, "{name} {at} {fates:?}");
            }
        }
    }
}

fn an_error_says_whether_the_apdu_may_have_run<R: Rig>() {
    for name in ["type4", "type4b"] {
        let mut ran_unanswered = 0;
        for (at, comes_back) in requests_of::<R>(name).flat_map(|at| [(at, false), (at, true)]) {
            let (sim, mut reader, card) = holding::<R>(card(name, &[]));
            sim.before_request(move |sim, request| {
                if request.number() == at + 1 {
                    sim.remove(card.uid());
                    if comes_back {
                        sim.put_back(card.uid());
                    }
                }
                if request.number() == at { Fate::LoseReply } else { Fate::Answer }
            });
            let (answered, error) = converse(&mut reader, &card);
            let extra = executed(&sim, &card) - answered;
            let may_have_run = error.is_some_and(|error| !error.changed_nothing());
            assert!(extra <= usize::from(may_have_run), "{name} {at}");
            ran_unanswered += extra;
        }
        assert!(ran_unanswered >= 8);
    }
}

fn nothing_runs_twice_on_a_faulty_line<R: Rig>() {
    let mut finished = 0;
    for seed in 0..100 {
        let (sim, mut reader, card) = holding::<R>(card(["type4", "type4b"][seed % 2], &[]));
        let mut rng = fastrand::Rng::with_seed(seed as u64);
        let fates = [Fate::LoseRequest, Fate::LoseReply, Fate::CorruptReply];
        sim.before_request(move |_, _| fates.get(rng.usize(..15)).copied().unwrap_or(Fate::Answer));
        let (answered, error) = converse(&mut reader, &card);
        let may_have_run = error.as_ref().is_some_and(|error| !error.changed_nothing());
        assert!(executed(&sim, &card) - answered <= usize::from(may_have_run), "seed {seed}");
        finished += usize::from(error.is_none());
    }
    assert!(finished > 50, "{finished}");
}

fn each_of_several_cards_can_be_reached<R: Rig>() {
    let (sim, mut reader) = field::<R>(&["type4", "type4", "type4b", "type4b", "type4b"]);
    let cards = reader.scan().unwrap();
    assert_eq!(cards.len(), 5);
    for card in cards.iter() {
        assert!(reader.apdu(card, &CHALLENGE).unwrap().is_ok());
        assert_eq!(executed(&sim, card), 1);
    }
    assert!(sim.cards().iter().all(|card| card.apdus_executed() == 1));
}

fn a_card_left_active_is_activated_again<R: Rig>() {
    for name in ["type4", "type4b"] {
        let (_, mut reader, card) = holding::<R>(card(name, &[]));
        let mut forgotten = reader.open_session(&card).unwrap();
        reader.transmit(&mut forgotten, &CHALLENGE).unwrap();
        assert_eq!(converse(&mut reader, &card).0, 4);
    }
}

fn what_cannot_be_sent_or_kept_is_an_error<R: Rig>() {
    let (_, mut reader, classic) = holding::<R>(card(CLASSIC, &[]));
    assert_eq!(reader.apdu(&classic, &CHALLENGE).unwrap_err().cause, Cause::Rejected(Rejection::Kind(classic.kind())));

    let (sim, mut reader, card) = holding::<R>(type4("type4", ""));
    assert_eq!(reader.apdu(&card, &CHALLENGE[..3]).unwrap_err().cause, Cause::Apdu(Error::NoHeader));
    let mut session = reader.open_session(&card).unwrap();
    assert_eq!(reader.transmit_into(&mut session, &CHALLENGE, &mut [0; 10]).unwrap().data.len(), 8);
    let error = reader.transmit_into(&mut session, &CHALLENGE, &mut [0; 9]).unwrap_err();
    assert_eq!((error.changed_nothing(), error.cause), (false, Cause::Apdu(Error::BufferTooSmall)));
    assert_eq!(executed(&sim, &card), 2);
}

#[test]
fn a_reader_that_numbers_blocks_gets_whole_apdus_once() {
    let sim = Simulator::<Dl990>::new().with_quirk(Quirk::NumbersBlocks).with_card(card("type4b", &[]));
    let mut reader = Dl990::connect(&sim);
    let card = reader.only_card().unwrap();
    let mut session = reader.open_session(&card).unwrap();
    assert!(session.is_numbered_by_reader());
    assert_eq!(reader.transmit(&mut session, &CHALLENGE).unwrap().data.len(), 8);
    // The request of the manual's example.
    assert_eq!(sim.requests().last().unwrap().as_bytes(), hex("02 00 0A 0D 08 00 00 05 00 84 00 00 08 86 03"));

    let error = reader.transmit(&mut session, &dialogue()[2].0).unwrap_err();
    assert_eq!((error.changed_nothing(), error.cause), (true, Cause::Apdu(Error::BeyondTheReader)));
    sim.before_request(|_, _| Fate::LoseReply);
    assert!(reader.transmit(&mut session, &CHALLENGE).unwrap_err().doubt.is_some());
    assert_eq!(executed(&sim, &card), 2);
}
