use reader_proto::card::classic::Condition::{C000, C001, C010, C011, C100, C101, C110, C111};
use reader_proto::card::classic::*;
use reader_proto::common::{Block, Key, KeyType, Uid};

use crate::fixtures::{FACTORY, PURSE, VALUE_100, array, bytes, sector};

fn block(hex: &str) -> Block {
    Block::new(array(hex))
}

#[test]
fn sectors_from_32_on_have_16_blocks() {
    assert_eq!(Size::ALL.iter().map(|size| size.block_count()).collect::<Vec<_>>(), [20, 64, 128, 256]);
    assert_eq!([0, 31, 32, 39].map(|number| sector(number).blocks()), [0..=3, 124..=127, 128..=143, 240..=255]);
    assert_eq!([3, 127, 131, 143, 255].map(is_trailer), [true, true, false, true, true]);
    assert!((0..=255).all(|block| Sector::containing(block).blocks().contains(&block)));
    assert_eq!(Sector::new(40), None);
}

#[test]
fn access_bits_match_the_data_sheet() {
    for (hex, access) in [
        ("FF0780", AccessBits::FACTORY),
        ("787788", AccessBits::KEY_B_WRITES),
        ("08778F", AccessBits::PURSE),
        ("7F0788", AccessBits::new([C000; 3], C011)),
        // c1 = 0001, c2 = 1010, c3 = 1100
        ("5E13CA", AccessBits::new([C100, C010, C001], C011)),
    ] {
        assert_eq!(access.to_string(), hex);
        assert_eq!(AccessBits::from_bytes(array(hex)), Ok(access));
    }
}

#[test]
fn no_access_bits_with_a_wrong_bit_can_be_made() {
    let all = [C000, C001, C010, C011, C100, C101, C110, C111];
    for index in 0..4096 {
        let [a, b, c, trailer] = [0, 3, 6, 9].map(|shift| all[index >> shift & 7]);
        let access = AccessBits::new([a, b, c], trailer);
        assert_eq!(AccessBits::from_bytes(access.to_bytes()), Ok(access));
        for bit in 0..24 {
            let mut bytes = access.to_bytes();
            bytes[bit / 8] ^= 1 << (bit % 8);
            assert!(AccessBits::from_bytes(bytes).is_err(), "{bytes:02X?}");
        }
    }
}

#[test]
fn data_rights_match_the_data_sheet() {
    for (condition, words) in [
        (C000, "either key: read, write, increment, decrement"),
        (C001, "either key: read, decrement"),
        (C010, "either key: read"),
        (C011, "key B: read, write"),
        (C100, "either key: read; key B: write"),
        (C101, "key B: read"),
        (C110, "either key: read, decrement; key B: write, increment"),
        (C111, "no access"),
    ] {
        assert_eq!(AccessBits::new([condition; 3], C011).rights(4).to_string(), words);
    }
}

#[test]
fn trailer_rights_match_the_data_sheet() {
    for (condition, permanent, words) in [
        (C000, true, "key A: read access bits, read key B, write key A, write key B"),
        (C001, false, "key A: read access bits, read key B, write key A, write access bits, write key B"),
        (C010, true, "key A: read access bits, read key B"),
        (C011, false, "either key: read access bits; key B: write key A, write access bits, write key B"),
        (C100, true, "either key: read access bits; key B: write key A, write key B"),
        (C101, false, "either key: read access bits; key B: write access bits"),
        (C110, true, "either key: read access bits"),
        (C111, true, "either key: read access bits"),
    ] {
        let access = AccessBits::new([C000; 3], condition);
        assert_eq!((access.is_permanent(), access.rights(7).to_string().as_str()), (permanent, words));
    }
}

#[test]
fn a_readable_key_b_opens_nothing_and_block_0_never_changes() {
    assert!(AccessBits::FACTORY.may_write(1, KeyType::A));
    assert!(!AccessBits::FACTORY.may_read(1, KeyType::B));
    assert_eq!(AccessBits::FACTORY.rights(0).to_string(), "key A: read");
}

#[test]
fn a_condition_covers_five_blocks_of_a_large_sector() {
    let access = AccessBits::new([C100, C010, C001], C011);
    let conditions = [128, 132, 133, 137, 138, 142, 143].map(|block| access.condition(block));
    assert_eq!(conditions, [C100, C100, C010, C010, C001, C001, C011]);
}

#[test]
fn a_card_hides_the_keys_of_a_trailer() {
    assert_eq!(Trailer::FACTORY.to_block(), block(FACTORY));
    assert_eq!(Trailer::FACTORY.as_read(), block("000000000000FF078069FFFFFFFFFFFF"));
    let trailer = Trailer::from_block(block(PURSE)).unwrap();
    assert_eq!((trailer.key_a, trailer.key_b), (Key::new(array("A0A1A2A3A4A5")), Key::new(array("B0B1B2B3B4B5"))));
    assert_eq!(trailer.as_read(), block("00000000000008778F00000000000000"));
    assert!(Trailer::from_block(block("FFFFFFFFFFFFFF078169FFFFFFFFFFFF")).is_err());
}

#[test]
fn a_value_block_needs_every_copy() {
    for (value, hex) in [(100, VALUE_100), (-1, "FFFFFFFF00000000FFFFFFFF05FA05FA")] {
        assert_eq!(ValueBlock { value, address: 5 }.to_block(), block(hex));
        assert_eq!(ValueBlock::from_block(block(hex)), Ok(ValueBlock { value, address: 5 }));
    }
    for index in 0..16 {
        let mut torn: [u8; 16] = array(VALUE_100);
        torn[index] ^= 0x10;
        assert!(ValueBlock::from_block(Block::new(torn)).is_err(), "byte {index}");
    }
}

#[test]
fn block_0_holds_a_uid_of_four_or_seven_bytes() {
    for (hex, uid, last_four) in [
        ("A6A116CBDA0804000000000000000000", "A6A116CB", "A6A116CB"),
        ("04112233445566084400000000000000", "04112233445566", "33445566"),
        // Byte 4 of this UID is the check byte of the first four by chance.
        ("04112233045516084400000000000000", "04112233045516", "33045516"),
    ] {
        let found = ManufacturerBlock::from_block(block(hex)).unwrap();
        assert_eq!((found.uid, found.sak), (Uid::new(&bytes(uid)).unwrap(), 0x08));
        assert_eq!(found.to_block(), block(hex));
        assert_eq!(authentication_uid(found.uid), array(last_four));
    }
    assert_eq!(ManufacturerBlock::from_block(block("A6A116CBDB0804000000000000000000")), None);
}
