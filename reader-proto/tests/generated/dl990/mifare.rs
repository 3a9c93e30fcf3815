// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `mifare.toml`.

use reader_proto::common::{Block, Key, KeyType, ShortUid, Uid};
use reader_proto::dl990::{CardsSeen, RequestMode, Status};
use reader_proto::dl990::mifare::{
    AccessMode, Crc, DecrementRequest, DecrementResponse, GetUidRequest, GetUidResponse,
    IncrementRequest, IncrementResponse, InitValueRequest, InitValueResponse,
    ReadRequest, ReadResponse, TransceiveRequest, TransceiveResponse, WriteRequest,
    WriteResponse,
};
use reader_proto::wire::List;
use super::super::check;

/// From the manual. The reply that is printed with this request holds four blocks, and belongs to the
/// next example.
#[test]
fn read_1_manual() {
    check::request(
        &check::frame("02 00 0A 20 01 01 10 FF FF FF FF FF FF 3A 03"),
        ReadRequest {
            mode: AccessMode {
                wake_all: true,
                key_type: KeyType::A,
                reserved: 0,
            },
            count: 1,
            first_block: 16,
            key: Key::new([0xFF; 6]),
        },
    );
}

/// From the manual, repaired. A blank sector. The count is raised to 4 to fit the reply. Its blocks are
/// missing in print; the manual of a related reader supplies them.
#[test]
fn read_2_repaired() {
    check::request(
        &check::frame("02 00 0A 20 01 04 10 FF FF FF FF FF FF 3F 03"),
        ReadRequest {
            mode: AccessMode {
                wake_all: true,
                key_type: KeyType::A,
                reserved: 0,
            },
            count: 4,
            first_block: 16,
            key: Key::new([0xFF; 6]),
        },
    );
    check::response(
        &check::frame(
            "02 00 45 00 16 0F F4 7F 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FF 07 80 69 FF FF FF FF FF FF C6 03",
        ),
        ReadResponse {
            uid: ShortUid::new([0x16, 0x0F, 0xF4, 0x7F]),
            blocks: List::new(const {
                &[
                    Block::new([0x00; 16]),
                    Block::new([0x00; 16]),
                    Block::new([0x00; 16]),
                    Block::new([
                        0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0xFF, 0x07, 0x80, 0x69, 0xFF,
                        0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
                    ]),
                ]
            }),
        },
    );
}

/// Constructed from the layout. A 4K card refuses key B.
#[test]
fn read_3_constructed() {
    check::request(
        &check::frame("02 00 0A 20 02 01 80 B0 B1 B2 B3 B4 B5 A8 03"),
        ReadRequest {
            mode: AccessMode {
                wake_all: false,
                key_type: KeyType::B,
                reserved: 0,
            },
            count: 1,
            first_block: 128,
            key: Key::new([0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5]),
        },
    );
    check::failure::<
        ReadResponse,
    >(&check::frame("02 00 02 01 8C 8F 03"), Status::AuthenticationFailed, None, &[]);
}

/// Constructed from the layout. A reader with the markers `AA` and `BB` finds no card.
#[test]
fn read_4_constructed() {
    check::request(
        &check::frame("AA 00 0A 20 01 01 04 FF FF FF FF FF FF 2E BB"),
        ReadRequest {
            mode: AccessMode {
                wake_all: true,
                key_type: KeyType::A,
                reserved: 0,
            },
            count: 1,
            first_block: 4,
            key: Key::new([0xFF; 6]),
        },
    );
    check::failure::<
        ReadResponse,
    >(&check::frame("AA 00 02 01 83 80 BB"), Status::NoCard, None, &[]);
}

/// From the manual, repaired. The request is missing in print; the manual of a related reader supplies
/// it.
#[test]
fn write_1_repaired() {
    check::request(
        &check::frame(
            "02 00 1A 21 01 01 10 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF 11 11 2B 03",
        ),
        WriteRequest {
            mode: AccessMode {
                wake_all: true,
                key_type: KeyType::A,
                reserved: 0,
            },
            first_block: 16,
            key: Key::new([0xFF; 6]),
            blocks: List::new(const {
                &[
                    Block::new([
                        0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
                        0xFF, 0xFF, 0xFF, 0x11, 0x11,
                    ]),
                ]
            }),
        },
    );
    check::response(
        &check::frame("02 00 05 00 CE 86 AE 67 84 03"),
        WriteResponse {
            uid: ShortUid::new([0xCE, 0x86, 0xAE, 0x67]),
        },
    );
}

/// Constructed from the layout. Two blocks, with key B.
#[test]
fn write_2_constructed() {
    check::request(
        &check::frame(
            "02 00 2A 21 03 02 04 B0 B1 B2 B3 B4 B5 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 0F 03",
        ),
        WriteRequest {
            mode: AccessMode {
                wake_all: true,
                key_type: KeyType::B,
                reserved: 0,
            },
            first_block: 4,
            key: Key::new([0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5]),
            blocks: List::new(const {
                &[
                    Block::new([
                        0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x09, 0x0A,
                        0x0B, 0x0C, 0x0D, 0x0E, 0x0F,
                    ]),
                    Block::new([
                        0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A,
                        0x1B, 0x1C, 0x1D, 0x1E, 0x1F,
                    ]),
                ]
            }),
        },
    );
    check::response(
        &check::frame("02 00 05 00 CE 86 AE 67 84 03"),
        WriteResponse {
            uid: ShortUid::new([0xCE, 0x86, 0xAE, 0x67]),
        },
    );
}

/// From the manual, repaired. The key is printed with five bytes.
#[test]
fn init_value_1_repaired() {
    check::request(
        &check::frame("02 00 0D 22 01 04 FF FF FF FF FF FF 64 00 00 00 4E 03"),
        InitValueRequest {
            mode: AccessMode {
                wake_all: true,
                key_type: KeyType::A,
                reserved: 0,
            },
            sector: 4,
            key: Key::new([0xFF; 6]),
            value: 100,
        },
    );
    check::response(
        &check::frame("02 00 05 00 16 0F F4 7F 97 03"),
        InitValueResponse {
            uid: ShortUid::new([0x16, 0x0F, 0xF4, 0x7F]),
        },
    );
}

/// From the manual, repaired. The key is printed with seven bytes.
#[test]
fn decrement_1_repaired() {
    check::request(
        &check::frame("02 00 0D 23 01 04 FF FF FF FF FF FF 01 00 00 00 2A 03"),
        DecrementRequest {
            mode: AccessMode {
                wake_all: true,
                key_type: KeyType::A,
                reserved: 0,
            },
            sector: 4,
            key: Key::new([0xFF; 6]),
            amount: 1,
        },
    );
    check::response(
        &check::frame("02 00 09 00 16 0F F4 7F 63 00 00 00 F8 03"),
        DecrementResponse {
            uid: ShortUid::new([0x16, 0x0F, 0xF4, 0x7F]),
            value: 99,
        },
    );
}

/// Constructed from the layout. Taking 300 from 100 leaves a negative balance.
#[test]
fn decrement_2_constructed() {
    check::request(
        &check::frame("02 00 0D 23 01 04 FF FF FF FF FF FF 2C 01 00 00 06 03"),
        DecrementRequest {
            mode: AccessMode {
                wake_all: true,
                key_type: KeyType::A,
                reserved: 0,
            },
            sector: 4,
            key: Key::new([0xFF; 6]),
            amount: 300,
        },
    );
    check::response(
        &check::frame("02 00 09 00 16 0F F4 7F 38 FF FF FF 5C 03"),
        DecrementResponse {
            uid: ShortUid::new([0x16, 0x0F, 0xF4, 0x7F]),
            value: -200,
        },
    );
}

/// Constructed from the layout. The field is empty.
#[test]
fn decrement_3_constructed() {
    check::failure::<
        DecrementResponse,
    >(&check::frame("02 00 02 01 83 80 03"), Status::NoCard, None, &[]);
}

/// From the manual.
#[test]
fn increment_1_manual() {
    check::request(
        &check::frame("02 00 0D 24 01 04 FF FF FF FF FF FF 01 00 00 00 2D 03"),
        IncrementRequest {
            mode: AccessMode {
                wake_all: true,
                key_type: KeyType::A,
                reserved: 0,
            },
            sector: 4,
            key: Key::new([0xFF; 6]),
            amount: 1,
        },
    );
    check::response(
        &check::frame("02 00 09 00 16 0F F4 7F 63 00 00 00 F8 03"),
        IncrementResponse {
            uid: ShortUid::new([0x16, 0x0F, 0xF4, 0x7F]),
            value: 99,
        },
    );
}

/// From the manual. The reader at address 2 answers a request to address 0.
#[test]
fn get_uid_1_manual() {
    check::request(
        &check::frame("02 00 03 25 26 00 00 03"),
        GetUidRequest {
            mode: RequestMode::Idle,
            halt: false,
        },
    );
    check::response(
        &check::frame("02 02 06 00 00 16 0F F4 7F 96 03"),
        GetUidResponse {
            cards: CardsSeen::One,
            uid: Uid::new(&[0x16, 0x0F, 0xF4, 0x7F]).unwrap(),
        },
    );
}

/// Constructed from the layout. A UID of seven bytes.
#[test]
fn get_uid_2_constructed() {
    check::request(
        &check::frame("02 00 03 25 52 01 75 03"),
        GetUidRequest {
            mode: RequestMode::All,
            halt: true,
        },
    );
    check::response(
        &check::frame("02 00 09 00 00 04 11 22 33 44 55 66 7A 03"),
        GetUidResponse {
            cards: CardsSeen::One,
            uid: Uid::new(&[0x04, 0x11, 0x22, 0x33, 0x44, 0x55, 0x66]).unwrap(),
        },
    );
}

/// Constructed from the layout. A reader with the markers `AA` and `BB`, which answers from address
/// `FF`. Both markers occur inside the UID.
#[test]
fn get_uid_3_constructed() {
    check::request(
        &check::frame("AA 00 03 25 26 00 00 BB"),
        GetUidRequest {
            mode: RequestMode::Idle,
            halt: false,
        },
    );
    check::response(
        &check::frame("AA FF 06 00 00 1A BB AA 7F 8D BB"),
        GetUidResponse {
            cards: CardsSeen::One,
            uid: Uid::new(&[0x1A, 0xBB, 0xAA, 0x7F]).unwrap(),
        },
    );
}

/// From the manual, repaired. A REQA, which has no CRC. The request's checksum is printed as `09`.
#[test]
fn transceive_1_repaired() {
    check::request(
        &check::frame("02 00 04 28 00 01 26 0B 03"),
        TransceiveRequest {
            crc: Crc::Omit,
            data: &[0x26],
        },
    );
    check::response(
        &check::frame("02 00 03 00 04 00 07 03"),
        TransceiveResponse {
            data: &[0x04, 0x00],
        },
    );
}

/// Constructed from the layout. Asks a selected NTAG for the four pages from page 4.
#[test]
fn transceive_2_constructed() {
    check::request(
        &check::frame("02 00 05 28 01 02 30 04 1A 03"),
        TransceiveRequest {
            crc: Crc::Append,
            data: &[0x30, 0x04],
        },
    );
}
