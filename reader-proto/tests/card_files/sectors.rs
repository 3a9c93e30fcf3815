use reader_proto::card::classic::{AccessBits, Size, Trailer, ValueBlock};
use reader_proto::card::dump::{BlockContent, Dump, Format, StoredKey, UnusableTrailer, Warning};
use reader_proto::common::{Block, Key, KeyType};

use crate::fixtures::*;

#[test]
fn a_sector_shows_its_values_and_rights() {
    let dump = classic(20);
    let view = dump.sector(sector(1)).unwrap();
    assert_eq!(view.access(), Some(Ok(AccessBits::PURSE)));
    assert_eq!(view.trailer().unwrap().to_block(), Block::new(array(PURSE)));
    let blocks: Vec<_> = view.blocks().collect();
    let value = BlockContent::Value(ValueBlock { value: 100, address: 5 });
    assert_eq!([0, 1, 3].map(|index| blocks[index].content), [BlockContent::Data, value, BlockContent::Trailer]);
    assert_eq!(blocks[1].rights.unwrap().to_string(), "either key: read, decrement; key B: write, increment");
    assert!(dump.sector(sector(5)).is_none());
    assert_eq!(tag().sectors().count(), 0);
}

#[test]
fn hidden_keys_are_stored_as_given_or_unknown() {
    let key = Key::new(array("A0A1A2A3A4A5"));
    let mut dump = Dump::classic(Size::Mini);
    dump.set_trailer_as_read(sector(0), Trailer::FACTORY.as_read(), Some(key), None).unwrap();
    dump.set_trailer_as_read(sector(1), Block::new(array("00000000000078778869000000000000")), Some(key), None)
        .unwrap();
    assert_eq!(dump.known_block(3), Some(bytes("A0A1A2A3A4A5FF078069FFFFFFFFFFFF")));
    let view = dump.sector(sector(1)).unwrap();
    assert_eq!([view.key(KeyType::A), view.key(KeyType::B)], [StoredKey::Known(key), StoredKey::Unknown]);
    assert_eq!(view.trailer_trusting_zeros(), Err(UnusableTrailer::UnknownKey(KeyType::B)));
}

#[test]
fn an_unknown_key_stays_unwritable_through_every_format() {
    let mut dump = classic(20);
    dump.bytes_mut()[58..64].fill(None);
    for &format in Format::ALL {
        let again = parse(dump.encode(format).unwrap().bytes, format).dump;
        assert!(again.sector(sector(0)).unwrap().trailer().is_err(), "{format}");
    }
}

#[test]
fn a_key_of_zeros_is_written_only_on_purpose() {
    let loaded = parse(mini_eml().replace("A0A1A2A3A4A5", "000000000000"), Format::Eml);
    assert_eq!(loaded.warnings, [Warning::ZeroKeys(vec![sector(1)])]);
    let view = loaded.dump.sector(sector(1)).unwrap();
    assert_eq!(view.trailer(), Err(UnusableTrailer::ZeroKey(KeyType::A)));
    assert_eq!(view.trailer_trusting_zeros().unwrap().key_a, Key::new([0; 6]));
}

#[test]
fn invalid_access_bits_load_but_give_no_trailer() {
    let loaded = parse(mini_eml().replace("08778F", "08778E"), Format::Eml);
    assert_eq!(loaded.warnings, [Warning::InvalidAccessBits(vec![sector(1)])]);
    let trailer = loaded.dump.sector(sector(1)).unwrap().trailer_trusting_zeros();
    assert!(matches!(trailer, Err(UnusableTrailer::InvalidAccessBits(_))));
}

#[test]
fn debug_shows_no_key() {
    let loaded = parse(classic_raw(20), Format::Raw);
    let (dump, view) = (&loaded.dump, loaded.dump.sector(sector(1)).unwrap());
    let parts = (view.blocks().last(), view.trailer(), view.key(KeyType::B), dump.keys(), dump.encode(Format::Raw));
    let shown = format!("{loaded:?} {view:?} {parts:?}").to_uppercase();
    assert!(["B4", "180"].iter().all(|key_byte| !shown.contains(key_byte)), "{shown}");
}
