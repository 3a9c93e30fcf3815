use reader_proto::card::{Cause, Consent, Dump, Keys};
use reader_proto::sim::VirtualCard;

use crate::rig::*;

on_both_readers!(writes_the_tags_of_either_maker, takes_the_block_size_from_the_tag, leaves_locked_blocks_alone);

const KEYS: Keys = Keys::FACTORY;

fn writes_the_tags_of_either_maker<R: Rig>() {
    // NXP's tags refuse the option flag, and TI's need it. Both answer in slot 4.
    let (sim, mut reader) = field::<R>(&["iso15693:E00401000C239674", "iso15693:E00700001122E984"]);
    for (card, data) in reader.scan().unwrap().into_iter().zip(["01020304", "0A0B0C0D"]) {
        assert_eq!(stored(&sim, &card, 27), [0; 4]);
        assert_eq!(reader.write(&card, 27, &hex(data), KEYS, Consent::NONE).unwrap().to_string(), data);
        assert_eq!(stored(&sim, &card, 27), hex(data));
    }
    assert_eq!(writes_sent(&sim), 2);
}

fn takes_the_block_size_from_the_tag<R: Rig>() {
    let (_, mut reader, card) = holding::<R>(VirtualCard::try_from(&Dump::iso15693(256, 8).unwrap()).unwrap());
    assert_eq!(reader.memory(&card).unwrap().to_string(), "256 blocks of 8 bytes");
    let error = reader.write(&card, 255, &[1; 4], KEYS, Consent::NONE).unwrap_err();
    assert_eq!(error.to_string(), "a block of this card has 8 bytes, not 4");
    reader.write(&card, 255, b"8 bytes!", KEYS, Consent::NONE).unwrap();
    assert_eq!(reader.dump(&card, KEYS).unwrap().dump.known_block(255).unwrap(), b"8 bytes!");
}

fn leaves_locked_blocks_alone<R: Rig>() {
    let mut locked = dump_of(TAG, &[]);
    locked.details.locked_blocks.insert(9);
    let (sim, mut reader, card) = holding::<R>(VirtualCard::try_from(&locked).unwrap());
    assert_eq!(reader.dump(&card, KEYS).unwrap().dump, locked);
    assert_eq!(reader.write(&card, 9, &[1; 4], KEYS, Consent::NONE).unwrap_err().cause, Cause::Locked(9));
    let wanted = dump_of(TAG, &[(1, "01010101"), (9, "09090909")]);
    assert_eq!(reader.plan_restore(&card, &wanted, KEYS, Consent::NONE).unwrap_err().cause, Cause::Locked(9));
    assert_eq!(writes_sent(&sim), 0);
}

#[test]
fn a_uid_is_sent_with_e0_last() {
    let (sim, mut reader, card) = holding::<reader_proto::dl990::Dl990>(card(TAG, &[]));
    reader.read(&card, 0, KEYS).unwrap();
    assert_eq!(card.uid().to_string(), "E00401000C22E120");
    assert!(sim.requests().last().unwrap().as_bytes().windows(8).any(|bytes| bytes == hex("20 E1 22 0C 00 01 04 E0")));
}
