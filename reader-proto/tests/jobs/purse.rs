use reader_proto::card::{Cause, Keys, Rejection};
use reader_proto::dl990::{Dl990, mifare};
use reader_proto::rd220::Rd220;
use reader_proto::sim::Fate;

use crate::rig::*;

on_both_readers!(
    keeps_a_value_and_its_backup,
    refuses_what_would_overflow,
    credits_only_with_the_key_that_may,
    refuses_a_purse_whose_backup_cannot_follow,
    tells_a_torn_purse_from_none,
    learns_the_fate_of_a_lost_debit,
    is_in_doubt_only_if_the_balance_cannot_be_read,
);

const KEYS: Keys = Keys::FACTORY;
pub(crate) const HUNDRED: &str = "64000000 9BFFFFFF 64000000 05FA05FA";
const MINUS_ONE: &str = "FFFFFFFF 00000000 FFFFFFFF 05FA05FA";

fn keeps_a_value_and_its_backup<R: Rig>() {
    for name in [CLASSIC, LONG_CLASSIC] {
        let (sim, mut reader, card) = holding::<R>(card(name, &[]));
        let blocks = || [5, 6].map(|block| stored(&sim, &card, block));
        reader.init_purse(&card, sector(1), 100, KEYS).unwrap();
        assert_eq!(blocks(), [hex(HUNDRED), hex(HUNDRED)]);
        let receipt = reader.debit(&card, sector(1), 101, KEYS).unwrap();
        assert_eq!((receipt.balance, receipt.backed_up), (-1, true));
        assert_eq!(blocks(), [hex(MINUS_ONE), hex(MINUS_ONE)]);
        assert_eq!(reader.credit(&card, sector(1), 101, KEYS).unwrap().balance, 100);
        assert_eq!(reader.credit(&card, sector(1), 0, KEYS).unwrap().balance, 100);
        assert_eq!(blocks(), [hex(HUNDRED), hex(HUNDRED)]);
        assert_eq!(reader.balance(&card, sector(1), KEYS).unwrap(), 100);
    }
}

#[test]
fn a_purse_has_the_bytes_of_the_dl990s_own_command() {
    let (sim, _, card) = holding::<Dl990>(card(CLASSIC, &[]));
    let request = mifare::InitValueRequest { mode: Default::default(), sector: 1, key: FACTORY_KEY, value: 100 };
    sim.client().send(&request).unwrap();
    assert_eq!([5, 6].map(|block| stored(&sim, &card, block)), [hex(HUNDRED), hex(HUNDRED)]);
}

fn refuses_what_would_overflow<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED), (9, MINUS_ONE)]));
    let most = i32::MAX.unsigned_abs();
    let overflow = Cause::Rejected(Rejection::Overflow);
    assert_eq!(reader.credit(&card, sector(1), most - 99, KEYS).unwrap_err().cause, overflow);
    assert_eq!(reader.debit(&card, sector(1), most + 1, KEYS).unwrap_err().cause, overflow);
    assert_eq!(writes_sent(&sim), 0);
    assert_eq!(reader.credit(&card, sector(1), most - 100, KEYS).unwrap().balance, i32::MAX);
    assert_eq!(reader.debit(&card, sector(2), most, KEYS).unwrap().balance, i32::MIN);
    assert_eq!(reader.debit(&card, sector(2), 1, KEYS).unwrap_err().cause, overflow);
}

fn credits_only_with_the_key_that_may<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED), (6, HUNDRED), (7, PURSE)]));
    assert_eq!(reader.debit(&card, sector(1), 30, Keys::from(&KEY_A)).unwrap().balance, 70);
    assert_eq!(reader.credit(&card, sector(1), 5, Keys::from(&KEY_A)).unwrap_err().cause, Cause::Denied(5));
    assert_eq!(reader.credit(&card, sector(1), 5, Keys::new(&[KEY_A, KEY_B])).unwrap().balance, 75);
}

fn refuses_a_purse_whose_backup_cannot_follow<R: Rig>() {
    // Block 2 has condition 010: read-only.
    let (sim, mut reader, card) =
        holding::<R>(card(CLASSIC, &[(5, HUNDRED), (7, "FFFFFFFFFFFF BF078469 FFFFFFFFFFFF")]));
    assert_eq!(reader.debit(&card, sector(1), 1, KEYS).unwrap_err().cause, Cause::Denied(6));
    assert_eq!(reader.init_purse(&card, sector(1), 1, KEYS).unwrap_err().cause, Cause::Denied(6));
    assert_eq!(writes_sent(&sim), 0);
}

fn tells_a_torn_purse_from_none<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, DATA), (6, HUNDRED)]));
    let error = reader.debit(&card, sector(1), 1, KEYS).unwrap_err();
    assert_eq!(error.cause, Cause::NoPurse { sector: sector(1), backup: Some(100) });
    assert_eq!(reader.balance(&card, sector(2), KEYS).unwrap_err().to_string(), "sector 2 holds no purse");
}

fn learns_the_fate_of_a_lost_debit<R: Rig>() {
    for (fate, applied) in [(Fate::LoseReply, true), (Fate::CorruptReply, true), (Fate::LoseRequest, false)] {
        let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED), (6, HUNDRED)]));
        sim.before_request(move |_, request| if is_write(request.name()) { fate } else { Fate::Answer });
        match reader.debit(&card, sector(1), 101, KEYS) {
            Ok(receipt) => assert_eq!((applied, receipt.balance, receipt.backed_up), (true, -1, true)),
            Err(error) => assert!(!applied && error.changed_nothing(), "{error}"),
        }
        let expected = hex(if applied { MINUS_ONE } else { HUNDRED });
        assert_eq!([5, 6].map(|block| stored(&sim, &card, block)), [expected.clone(), expected]);
    }
}

fn is_in_doubt_only_if_the_balance_cannot_be_read<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(CLASSIC, &[(5, HUNDRED), (6, HUNDRED)]));
    let mut is_dead = false;
    sim.before_request(move |_, request| {
        is_dead |= is_write(request.name());
        if is_dead { Fate::LoseReply } else { Fate::Answer }
    });
    let error = reader.debit(&card, sector(1), 101, KEYS).unwrap_err();
    assert_eq!(error.doubt.unwrap().balance_before, Some(100));
    assert!(error.to_string().contains("it is not known whether the balance is still 100"), "{error}");
    assert_eq!((stored(&sim, &card, 5), writes_sent(&sim)), (hex(MINUS_ONE), 1));
}

/// In continuous mode, the reader repeats the next command that it gets.
#[test]
fn an_rd220_that_was_left_in_continuous_mode_debits_once() {
    let (sim, mut reader, card) = holding::<Rd220>(card(CLASSIC, &[(5, HUNDRED), (6, HUNDRED)]));
    sim.exchange(&hex("AA 00 04 03 00 00 E6 E1"));
    assert_eq!(reader.debit(&card, sector(1), 101, KEYS).unwrap().balance, -1);
    assert_eq!((stored(&sim, &card, 5), sim.is_streaming()), (hex(MINUS_ONE), false));
}
