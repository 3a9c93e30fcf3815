//! Floors, consent, value blocks by themselves, doubts, and the exchanges that a debit takes.

use reader_proto::card::{Cause, Consent, Direction, JobError, Keys, Purpose, Purse, Rejection, Transaction};
use reader_proto::client::{Error, LinkError, LinkErrorKind};
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Fate, Simulator, Tear};

use crate::purse::HUNDRED;
use crate::rig::*;

on_both_readers!(
    other_data_in_block_2_needs_consent,
    a_blank_stale_or_torn_backup_is_mended_unasked,
    a_floor_refuses_before_any_write,
    a_value_block_by_itself_leaves_its_neighbours_alone,
    a_purse_in_a_large_sector_works,
    a_doubt_is_resolved_when_the_card_returns,
    a_debit_takes_few_exchanges,
    the_links_error_is_the_source,
    a_torn_write_is_not_taken_for_none,
);

const KEYS: Keys = Keys::FACTORY;
const SEVENTY: &str = "46000000 B9FFFFFF 46000000 05FA05FA";

fn other_data_in_block_2_needs_consent<R: Rig>() {
    let other_purse = "09030000 F6FCFFFF 09030000 06F906F9";
    let text = "4A616E6520446F652C20526F6F6D2037";
    for other in [other_purse, text] {
        let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED), (6, other)]));
        let refusal = Cause::Rejected(Rejection::NeedsConsent { block: 6, needed: Consent::OVERWRITE });
        assert_eq!(reader.debit(&card, sector(1), 30, KEYS).unwrap_err().cause, refusal);
        assert_eq!(reader.credit(&card, sector(1), 30, KEYS).unwrap_err().cause, refusal);
        assert_eq!(writes_sent(&sim), 0);

        let debit = Transaction::debit(sector(1), 30).with_consent(Consent::TRAILERS | Consent::OVERWRITE);
        assert!(reader.transact(&card, debit, KEYS).unwrap().backed_up);
        assert_eq!(stored(&sim, &card, 6)[..12], hex(SEVENTY)[..12]);
    }
}

fn a_blank_stale_or_torn_backup_is_mended_unasked<R: Rig>() {
    let same_value = "64000000 9BFFFFFF 64000000 06F906F9";
    let same_address = "09030000 F6FCFFFF 09030000 05FA05FA";
    let torn = "64000000 9BFFFFFF 09030000 05FA05FA";
    for backup in [ZEROS, same_value, same_address, torn] {
        let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED), (6, backup)]));
        assert_eq!(reader.debit(&card, sector(1), 30, KEYS).unwrap().balance, 70);
        assert_eq!(stored(&sim, &card, 6)[..12], hex(SEVENTY)[..12]);
    }
}

fn a_floor_refuses_before_any_write<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED)]));
    let error = reader.transact(&card, Transaction::debit(sector(1), 31).with_floor(70), KEYS).unwrap_err();
    assert_eq!(error.cause, Cause::BelowFloor { balance: 100, floor: 70 });
    assert_eq!(writes_sent(&sim), 0);
    let receipt = reader.transact(&card, Transaction::debit(sector(1), 30).with_floor(70), KEYS).unwrap();
    assert_eq!((receipt.uid, receipt.direction, receipt.amount), (card.uid(), Direction::Debit, 30));
    assert_eq!(stored(&sim, &card, 5), hex(SEVENTY));
}

fn a_value_block_by_itself_leaves_its_neighbours_alone<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(4, DATA), (6, DATA)]));
    assert_eq!(reader.read_value(&card, 5, KEYS).unwrap_err().cause, Cause::NoValue(5));
    reader.write_value(&card, 5, 100, KEYS).unwrap();
    assert_eq!(reader.read_value(&card, 5, KEYS).unwrap(), 100);
    let result = reader.transact(&card, Transaction::debit(Purse::Block(5), 30), KEYS);
    if R::IS_DL990 {
        assert_eq!(result.unwrap_err().cause, Cause::Rejected(Rejection::NeedsBackup));
    } else {
        assert!(!result.unwrap().backed_up);
    }
    let value = if R::IS_DL990 { HUNDRED } else { SEVENTY };
    assert_eq!([4, 5, 6].map(|block| stored(&sim, &card, block)), [DATA, value, DATA].map(hex));
    for block in [0, 7] {
        let refusal = Cause::Rejected(Rejection::NotADataBlock { block });
        assert_eq!(reader.write_value(&card, block, 1, KEYS).unwrap_err().cause, refusal);
    }
}

fn a_purse_in_a_large_sector_works<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card("classic-4k:CE86AE67", &[]));
    reader.init_purse(&card, sector(33), 100, KEYS).unwrap();
    assert_eq!(reader.debit(&card, sector(33), 30, KEYS).unwrap().balance, 70);
    let seventy = hex("46000000 B9FFFFFF 46000000 916E916E");
    assert_eq!([145, 146].map(|block| stored(&sim, &card, block)), [seventy.clone(), seventy]);
}

/// The card is given 500 between the job's read and its debit, as if the reader had gone to another sector.
#[test]
fn a_dl990_that_reports_another_balance_leaves_a_doubt() {
    let (sim, mut reader, found) = holding::<Dl990>(card(CLASSIC, &[(5, HUNDRED)]));
    sim.before_request(|sim: &Simulator<Dl990>, request| {
        if is_write(request.name()) {
            sim.insert(card(CLASSIC, &[(5, "F4010000 0BFEFFFF F4010000 05FA05FA")]));
        }
        Fate::Answer
    });
    let error = reader.debit(&found, sector(1), 30, KEYS).unwrap_err();
    assert_eq!(error.cause, Cause::UnexpectedBalance { expected: 70, found: 470 });
    assert_eq!(error.doubt.unwrap().balance_before, Some(100));
}

fn a_doubt_is_resolved_when_the_card_returns<R: Rig>() {
    for (new_bytes, balance) in [(0, None), (16, Some(70))] {
        let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED), (6, HUNDRED)]));
        // The DL990 writes the backup first.
        sim.tear_write(Tear::after_bytes(new_bytes).after_writes(R::IS_DL990.into()));
        let debit = Transaction::debit(sector(1), 30);
        let doubt = reader.transact(&card, debit, KEYS).unwrap_err().doubt.unwrap();
        assert_eq!(reader.resolve(&card, debit, doubt, KEYS).unwrap_err().doubt, Some(doubt));

        sim.put_back(card.uid());
        let other_purse = reader.resolve(&card, Transaction::debit(sector(2), 30), doubt, KEYS).unwrap_err();
        assert_eq!(other_purse.cause, Cause::Rejected(Rejection::OtherDoubt));
        let receipt = reader.resolve(&card, debit, doubt, KEYS).unwrap();
        assert_eq!(receipt.map(|receipt| receipt.balance), balance);
        assert_eq!(writes_sent(&sim), 1);
    }
}

fn a_torn_write_is_not_taken_for_none<R: Rig>() {
    for new_bytes in [0, 7] {
        let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[]));
        sim.tear_write(Tear::after_bytes(new_bytes));
        sim.before_request(move |sim: &Simulator<R>, _| {
            sim.put_back(card.uid());
            Fate::Answer
        });
        let error = reader.write(&card, 4, &hex(DATA), KEYS, Consent::NONE).unwrap_err();
        assert_eq!(error.changed_nothing(), new_bytes == 0, "{error}");
        assert_eq!(error.cause == Cause::Mismatch(4), new_bytes > 0);
    }
}

fn a_debit_takes_few_exchanges<R: Rig>() {
    let sim = Simulator::<R>::new().with_card(card(CLASSIC, &[(5, HUNDRED)])).with_card(card(TAG, &[]));
    let mut reader = R::connect(&sim);
    let card = reader.only_card_for(Purpose::Purse).unwrap();
    assert_eq!(reader.debit(&card, sector(1), 30, KEYS).unwrap().balance, 70);
    assert_eq!(sim.request_count(), if R::IS_DL990 { 6 } else { 11 });
}

fn the_links_error_is_the_source<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED)]));
    sim.unplug();
    let error = reader.debit(&card, sector(1), 30, KEYS).unwrap_err();
    let source = std::error::Error::source(&error).and_then(|source| source.downcast_ref::<LinkError>());
    assert_eq!(source.map(LinkError::kind), Some(LinkErrorKind::Closed));
}

#[cfg(feature = "serde")]
#[test]
fn cards_events_receipts_and_doubts_serialize() {
    use serde_json::json;

    let (sim, mut reader, card) = holding::<Dl990>(card(CLASSIC, &[(5, HUNDRED)]));
    assert_eq!(
        json!(reader.scan().unwrap()),
        json!([{ "technology": "iso14443a", "uid": "A6A116CB", "kind": "classic-1k" }])
    );
    assert_eq!(
        json!(reader_proto::card::Event::Left(card)),
        json!({ "event": "left", "technology": "iso14443a", "uid": "A6A116CB", "kind": "classic-1k" })
    );
    assert_eq!(
        json!(reader.debit(&card, sector(1), 30, KEYS).unwrap()),
        json!({ "uid": "A6A116CB", "direction": "debit", "amount": 30, "balance": 70, "backed_up": true })
    );
    sim.tear_write(Tear::after_bytes(0));
    assert_eq!(
        json!(reader.debit(&card, sector(1), 30, KEYS).unwrap_err().doubt),
        json!({ "block": 5, "other_card": true, "reached": null, "balance_before": 70 })
    );
}

/// Clippy's `result_large_err` fires from 128 bytes on.
#[test]
fn a_job_error_is_small_enough_to_return() {
    assert!(size_of::<JobError<Error<Dl990>>>() < 128);
    assert!(size_of::<JobError<Error<Rd220>>>() < 128);
    assert!(size_of::<JobError<reader_proto::AnyError>>() < 128);
}

#[test]
fn a_card_that_is_away_only_for_an_rd220s_debit_is_not_blamed_for_its_access_bits() {
    let (sim, mut reader, found) = holding::<Rd220>(card(CLASSIC, &[(5, HUNDRED)]));
    sim.before_request(move |sim: &Simulator<Rd220>, request| {
        if request.name().ends_with("decrement_and_transfer") {
            sim.remove(found.uid());
        } else if sim.card(found.uid()).is_none() {
            sim.put_back(found.uid());
        }
        Fate::Answer
    });
    let error = reader.debit(&found, sector(1), 30, KEYS).unwrap_err();
    assert!(error.cause == Cause::CardGone && error.changed_nothing(), "{error}");
}

/// The first try finds our card and is answered late. By the second, another card has taken its place.
#[test]
fn an_rd220_does_not_trust_a_late_reply_about_who_is_selected() {
    for (ours, theirs) in [(CLASSIC, "classic-1k:01020304"), (NTAG, "ntag213:04A1B2C3D4E5F7")] {
        let (sim, mut reader, found) = holding::<Rd220>(card(ours, &[]));
        let late = reader_proto::client::Settings::<Rd220>::new().timeout + std::time::Duration::from_millis(100);
        let mut tries = 0;
        sim.before_request(move |sim: &Simulator<Rd220>, request| {
            if request.name().ends_with("open_and_read") || request.name().ends_with("activate") {
                tries += 1;
                if tries == 1 {
                    return Fate::DelayReply(late);
                }
                if sim.remove(found.uid()).is_some() {
                    sim.insert(card(theirs, &[]));
                }
            }
            Fate::Answer
        });
        let data = vec![0xEE; card(ours, &[]).block(4).unwrap().len()];
        assert!(reader.write(&found, 4, &data, KEYS, Consent::NONE).unwrap_err().changed_nothing());
        assert_eq!(differences(&sim.cards()[0], &card(theirs, &[])), [0; 0]);
    }
}

#[test]
fn nor_does_a_dl990() {
    let theirs = card("ntag213:04A1B2C3D4E5F7", &[]);
    let (sim, mut reader, found) = holding::<Dl990>(card(NTAG, &[]));
    let late = reader_proto::client::Settings::<Dl990>::new().timeout + std::time::Duration::from_millis(100);
    let mut fate_of_the_first = Some(Fate::DelayReply(late));
    let newcomer = theirs.clone();
    sim.before_request(move |sim: &Simulator<Dl990>, _| {
        if fate_of_the_first.is_none() && sim.remove(found.uid()).is_some() {
            sim.insert(newcomer.clone());
        }
        fate_of_the_first.take().unwrap_or(Fate::Answer)
    });
    assert!(reader.write(&found, 4, &[0xEE; 4], KEYS, Consent::NONE).unwrap_err().changed_nothing());
    assert_eq!(differences(&sim.cards()[0], &theirs), [0; 0]);
}
