//! Searches with a purpose, signals, and a program's own commands.

use reader_proto::card::{Cause, Purpose, Rejection, Signal};
use reader_proto::rd220::{Rd220, config};
use reader_proto::sim::Fate;

use crate::rig::*;

on_both_readers!(
    a_search_passes_over_cards_that_cannot_do_the_job,
    without_a_suitable_card_a_search_is_the_plain_one,
    a_first_scan_finds_each_of_three_cards,
    only_classic_finds_it_in_a_crowd,
    signals_differ_and_use_sound_and_light,
    a_command_reaches_the_chosen_card_alone,
    a_command_that_goes_wrong_says_so,
);

const TYPE_B: &str = "iso14443b:41300A10";

fn a_search_passes_over_cards_that_cannot_do_the_job<R: Rig>() {
    let (_, mut reader) = field::<R>(&[CLASSIC, NTAG, TAG, TYPE_B]);
    for (purpose, name) in
        [(Purpose::Purse, CLASSIC), (Purpose::Password, NTAG), (Purpose::Afi, TAG), (Purpose::Apdu, TYPE_B)]
    {
        assert_eq!(reader.only_card_for(purpose).unwrap().uid(), card(name, &[]).id());
        assert_eq!(reader.any_card_for(purpose).unwrap().uid(), card(name, &[]).id());
    }
    assert_eq!(reader.only_card_for(Purpose::Blocks).unwrap_err().cause, Cause::SeveralCards(3));
    assert_eq!(reader.only_card_for(Purpose::Ndef).unwrap_err().cause, Cause::SeveralCards(4));
}

fn without_a_suitable_card_a_search_is_the_plain_one<R: Rig>() {
    assert_eq!(field::<R>(&[]).1.only_card_for(Purpose::Purse).unwrap_err().cause, Cause::NoCard);
    assert_eq!(field::<R>(&[TAG]).1.only_card_for(Purpose::Purse).unwrap().uid(), card(TAG, &[]).id());
    assert_eq!(field::<R>(&[TAG]).1.any_card_for(Purpose::Purse).unwrap().uid(), card(TAG, &[]).id());
    assert_eq!(field::<R>(&[TAG, NTAG]).1.only_card_for(Purpose::Purse).unwrap_err().cause, Cause::SeveralCards(2));
}

#[test]
fn a_search_switches_the_field_on() {
    let (sim, mut reader) = field::<Rd220>(&[CLASSIC, TAG]);
    sim.client().send(&config::FieldOffRequest).unwrap();
    assert_eq!(reader.only_card_for(Purpose::Purse).unwrap().uid(), card(CLASSIC, &[]).id());
    sim.client().send(&config::FieldOffRequest).unwrap();
    assert_eq!(reader.only_classic().unwrap().uid(), card(CLASSIC, &[]).id());
}

fn only_classic_finds_it_in_a_crowd<R: Rig>() {
    let (_, mut reader) = field::<R>(&["desfire:04FFEEDDCCBBAA", NTAG, CLASSIC, TAG]);
    assert_eq!(reader.only_classic().unwrap().uid(), card(CLASSIC, &[]).id());
    assert_eq!(field::<R>(&[NTAG, TAG]).1.only_classic().unwrap_err().cause, Cause::NoCard);
    assert_eq!(field::<R>(&[CLASSIC, LONG_CLASSIC]).1.only_classic().unwrap_err().cause, Cause::SeveralCards(2));
}

fn signals_differ_and_use_sound_and_light<R: Rig>() {
    let [ok, error] = [Signal::Ok, Signal::Error].map(|signal| {
        let (sim, mut reader) = field::<R>(&[]);
        reader.signal(signal).unwrap();
        let sent = |word| sim.requests().iter().find(|it| it.name().contains(word)).unwrap().as_bytes().to_vec();
        [sent("beep"), sent("blink")]
    });
    assert!(ok[0] != error[0] && ok[1] != error[1]);
}

fn a_command_reaches_the_chosen_card_alone<R: Rig>() {
    let names = [NTAG, "ntag213:04A1B2C3D4E5F7", TAG, "iso15693:E00401000C22E121"];
    let (sim, mut reader) = field::<R>(&[]);
    let pages = ["01010101", "02020202", "03030303", "04040404"];
    for (name, page) in names.into_iter().zip(pages) {
        sim.insert(card(name, &[(4, page)]));
    }
    let mut answer = [0; 32];
    for (card, page) in reader.scan().unwrap().iter().zip(pages) {
        // READ gives four pages; a tag's "read single block" gives its flags and the block.
        let (command, expected) = match card.kind().page_map() {
            Some(_) => (hex("30 04"), hex(&format!("{page:0<32}"))),
            None => (hex("02 20 04"), hex(&format!("00{page}"))),
        };
        let size = reader.transceive(card, &command, &mut answer).unwrap();
        assert_eq!(answer[..size], expected);
        let size = reader.transceive_next(card, &command, &mut answer).unwrap();
        assert_eq!(answer[..size], expected);
    }

    let (_, mut reader, card) = holding::<R>(card(TYPE_B, &[]));
    let size = reader.transceive(&card, &hex("1D 41300A10 00 08 01 00"), &mut answer).unwrap();
    assert_eq!(size, 1, "ATTRIB is answered with one byte");
}

fn a_command_that_goes_wrong_says_so<R: Rig>() {
    let (sim, mut reader, card) = holding::<R>(card(TAG, &[]));
    let mut answer = [0; 4];
    for bad in ["", "02", "22 20 04", "26 01 00"] {
        let error = reader.transceive(&card, &hex(bad), &mut answer).unwrap_err();
        assert_eq!((error.changed_nothing(), error.cause), (true, Cause::Rejected(Rejection::BadCommand)));
    }
    assert_eq!(reader.transceive(&card, &hex("02 20 04"), &mut answer).unwrap_err().cause, Cause::LongAnswer(5));

    sim.before_request(|_, request| if request.name().contains("transceive") { Fate::LoseReply } else { Fate::Answer });
    let error = reader.transceive(&card, &hex("02 21 04 01020304"), &mut answer).unwrap_err();
    assert!(error.to_string().ends_with("the card may have carried out the command"), "{error}");
    sim.remove(card.uid());
    assert_eq!(reader.transceive(&card, &hex("02 20 04"), &mut answer).unwrap_err().cause, Cause::CardGone);
}

fn a_first_scan_finds_each_of_three_cards<R: Rig>() {
    let names = ["classic-1k", "ntag215", "type4", "type4b", "iso15693", "iso15693:E00401000C22DDD1"];
    assert_eq!(field::<R>(&names).1.scan().unwrap().len(), names.len());

    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..100 {
        let mut names = ["classic-1k", "ntag215", "type4"].map(String::from);
        if round > 0 {
            names[0] += &format!(":{:08X}", rng.u32(..0x8000_0000));
            // Cards of one batch share the first level of their UIDs.
            let serials = if round % 2 == 0 { 1 << 48 } else { 1 << 24 };
            names[1] += &format!(":04{:012X}", rng.u64(..serials));
            names[2] += &format!(":04{:012X}", rng.u64(..serials));
        }
        let (_, mut reader) = field::<R>(&names.each_ref().map(String::as_str));
        assert_eq!(reader.scan().unwrap().len(), 3, "{names:?}");
    }
}
