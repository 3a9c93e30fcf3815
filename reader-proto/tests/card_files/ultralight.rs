use reader_proto::card::CardKind;
use reader_proto::card::ultralight::{PageMap, PageRole::*, StaticLocks};

use crate::fixtures::array;

#[test]
fn page_maps_match_the_data_sheets() {
    for (kind, pages, last_user_page, version) in [
        (CardKind::Ultralight, 16, 0x0F, None),
        (CardKind::UltralightC, 48, 0x27, None),
        (CardKind::Ultralight11, 20, 0x0F, Some("00 04 03 01 01 00 0B 03")),
        (CardKind::Ultralight21, 41, 0x23, Some("00 04 03 01 01 00 0E 03")),
        (CardKind::Ntag213, 45, 0x27, Some("00 04 04 02 01 00 0F 03")),
        (CardKind::Ntag215, 135, 0x81, Some("00 04 04 02 01 00 11 03")),
        (CardKind::Ntag216, 231, 0xE1, Some("00 04 04 02 01 00 13 03")),
    ] {
        let (map, version) = (kind.page_map().unwrap(), version.map(array));
        assert_eq!((map.page_count(), map.user_pages(), map.version()), (pages, 4..last_user_page + 1, version));
        assert_eq!(version.and_then(CardKind::from_version), version.map(|_| kind));
        assert_eq!(map.role(pages), None);
    }
    assert_eq!(
        [1, 2, 3, 4, 0x28, 0x29, 0x2A, 0x2B, 0x2C].map(|page| PageMap::NTAG213.role(page).unwrap()),
        [Uid, StaticLock, OneTime, User, DynamicLock, Configuration, Configuration, Password, PasswordAck]
    );
}

#[test]
fn lock_bits_are_only_set_and_can_be_frozen() {
    let locks = StaticLocks::from_bytes([0x12, 0x80]);
    assert_eq!((0..=255).filter(|page| locks.locks(*page)).collect::<Vec<_>>(), [4, 15]);
    assert_eq!(locks.after_writing(StaticLocks::default()), locks);
    assert_eq!(locks.after_writing(StaticLocks::from_bytes([0xF8, 0xFF])).to_bytes(), [0x1A, 0xFC]);
}
