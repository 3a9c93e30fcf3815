// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `mifare.toml`.

use reader_proto::common::{Block, Key, KeyType, ShortUid};
use reader_proto::rd220::{CollisionBit, Detail, Status, Wake};
use reader_proto::rd220::mifare::{
    AccessStep, AuthenticateRequest, AuthenticateResponse, DecrementAndTransferRequest,
    DecrementAndTransferResponse, DecrementRequest, DecrementResponse,
    IncrementAndTransferRequest, IncrementAndTransferResponse, IncrementRequest,
    IncrementResponse, LoadKeyRequest, LoadKeyResponse, LoadStoredKeyRequest,
    LoadStoredKeyResponse, OpenAndReadRequest, OpenAndReadResponse, OpenAndWriteRequest,
    OpenAndWriteResponse, OpenRequest, OpenResponse, ReadBlockRequest, ReadBlockResponse,
    RestoreAndTransferRequest, RestoreAndTransferResponse, RestoreRequest,
    RestoreResponse, TransferRequest, TransferResponse, ValueStep, WriteBlockRequest,
    WriteBlockResponse,
};
use super::super::check;

/// Constructed from the layout.
#[test]
fn load_key_1_constructed() {
    check::request(
        &check::frame("AA 00 0A 01 00 0A 30 A0 A1 A2 A3 A4 A5 30"),
        LoadKeyRequest {
            key: Key::new([0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5]),
        },
    );
    check::response(&check::frame("AA 00 05 01 00 0A 30 01 3F"), LoadKeyResponse);
}

/// Constructed from the layout.
#[test]
fn load_stored_key_1_constructed() {
    check::request(
        &check::frame("AA 00 06 02 00 0A 31 80 01 BE"),
        LoadStoredKeyRequest {
            eeprom_address: 384,
        },
    );
    check::response(&check::frame("AA 00 05 02 00 0A 31 01 3D"), LoadStoredKeyResponse);
}

/// Constructed from the layout.
#[test]
fn authenticate_1_constructed() {
    check::request(
        &check::frame("AA 00 0A 03 00 0A 32 01 07 A6 A1 16 CB ED"),
        AuthenticateRequest {
            key_type: KeyType::B,
            block: 7,
            uid: ShortUid::new([0xA6, 0xA1, 0x16, 0xCB]),
        },
    );
    check::response(&check::frame("AA 00 05 03 00 0A 32 01 3F"), AuthenticateResponse);
}

/// Constructed from the layout. The key is wrong.
#[test]
fn authenticate_2_constructed() {
    check::failure::<
        AuthenticateResponse,
    >(
        &check::frame("AA 00 05 04 00 0A 32 A1 98"),
        Status::AuthenticationFailed,
        None,
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn read_block_1_constructed() {
    check::request(
        &check::frame("AA 00 05 05 00 0A 33 05 3C"),
        ReadBlockRequest { block: 5 },
    );
    check::response(
        &check::frame(
            "AA 00 15 05 00 0A 33 01 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 28",
        ),
        ReadBlockResponse {
            data: Block::new([
                0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A, 0x1B,
                0x1C, 0x1D, 0x1E, 0x1F,
            ]),
        },
    );
}

/// Constructed from the layout. No sector is open.
#[test]
fn read_block_2_constructed() {
    check::failure::<
        ReadBlockResponse,
    >(&check::frame("AA 00 05 06 00 0A 33 A2 98"), Status::NotAuthenticated, None, &[]);
}

/// Constructed from the layout.
#[test]
fn write_block_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 15 07 00 0A 34 06 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 2A",
        ),
        WriteBlockRequest {
            block: 6,
            data: Block::new([
                0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A, 0x1B,
                0x1C, 0x1D, 0x1E, 0x1F,
            ]),
        },
    );
    check::response(&check::frame("AA 00 05 07 00 0A 34 01 3D"), WriteBlockResponse);
}

/// Constructed from the layout. The access bits forbid the write.
#[test]
fn write_block_2_constructed() {
    check::failure::<
        WriteBlockResponse,
    >(&check::frame("AA 00 05 08 00 0A 34 A3 90"), Status::MifareRefused, None, &[]);
}

/// Constructed from the layout.
#[test]
fn increment_1_constructed() {
    check::request(
        &check::frame("AA 00 09 09 00 0A 35 05 78 56 34 12 32"),
        IncrementRequest {
            block: 5,
            amount: 305419896,
        },
    );
    check::response(&check::frame("AA 00 05 09 00 0A 35 01 32"), IncrementResponse);
}

/// Constructed from the layout. A negative amount travels in two's complement.
#[test]
fn increment_2_constructed() {
    check::request(
        &check::frame("AA 00 09 0A 00 0A 35 05 FE FF FF FF 38"),
        IncrementRequest {
            block: 5,
            amount: -2,
        },
    );
    check::response(&check::frame("AA 00 05 0A 00 0A 35 01 31"), IncrementResponse);
}

/// Constructed from the layout.
#[test]
fn decrement_1_constructed() {
    check::request(
        &check::frame("AA 00 09 0B 00 0A 36 09 2C 01 00 00 1A"),
        DecrementRequest {
            block: 9,
            amount: 300,
        },
    );
    check::response(&check::frame("AA 00 05 0B 00 0A 36 01 33"), DecrementResponse);
}

/// Constructed from the layout.
#[test]
fn restore_1_constructed() {
    check::request(
        &check::frame("AA 00 05 0C 00 0A 37 0A 3E"),
        RestoreRequest { block: 10 },
    );
    check::response(&check::frame("AA 00 05 0C 00 0A 37 01 35"), RestoreResponse);
}

/// Constructed from the layout.
#[test]
fn transfer_1_constructed() {
    check::request(
        &check::frame("AA 00 05 0D 00 0A 38 09 33"),
        TransferRequest { destination: 9 },
    );
    check::response(&check::frame("AA 00 05 0D 00 0A 38 01 3B"), TransferResponse);
}

/// Constructed from the layout.
#[test]
fn open_1_constructed() {
    check::request(
        &check::frame("AA 00 0E 0E 00 0A A0 01 00 00 A0 A1 A2 A3 A4 A5 04 AE"),
        OpenRequest {
            wake: Wake::All,
            collision_bit: CollisionBit::Zero,
            key_type: KeyType::A,
            key: Key::new([0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5]),
            block: 4,
        },
    );
    check::response(
        &check::frame("AA 00 09 0E 00 0A A0 01 A6 A1 16 CB 76"),
        OpenResponse {
            uid: ShortUid::new([0xA6, 0xA1, 0x16, 0xCB]),
        },
    );
}

/// Constructed from the layout. The key is wrong.
#[test]
fn open_2_constructed() {
    check::failure::<
        OpenResponse,
    >(
        &check::frame("AA 00 06 0F 00 0A A0 A1 05 07"),
        Status::AuthenticationFailed,
        Some(Detail::AccessLocation(AccessStep::Authenticate)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn open_and_read_1_constructed() {
    check::request(
        &check::frame("AA 00 0E 10 00 0A A1 00 01 00 A0 A1 A2 A3 A4 A5 05 B0"),
        OpenAndReadRequest {
            wake: Wake::Idle,
            collision_bit: CollisionBit::One,
            key_type: KeyType::A,
            key: Key::new([0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5]),
            block: 5,
        },
    );
    check::response(
        &check::frame(
            "AA 00 19 10 00 0A A1 01 A6 A1 16 CB 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 79",
        ),
        OpenAndReadResponse {
            uid: ShortUid::new([0xA6, 0xA1, 0x16, 0xCB]),
            data: Block::new([
                0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A, 0x1B,
                0x1C, 0x1D, 0x1E, 0x1F,
            ]),
        },
    );
}

/// Constructed from the layout. The field is empty.
#[test]
fn open_and_read_2_constructed() {
    check::failure::<
        OpenAndReadResponse,
    >(
        &check::frame("AA 00 06 11 00 0A A1 E0 01 5D"),
        Status::NoResponse,
        Some(Detail::AccessLocation(AccessStep::Request)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn open_and_write_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 1E 12 00 0A A2 00 00 01 A0 A1 A2 A3 A4 A5 06 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F A2",
        ),
        OpenAndWriteRequest {
            wake: Wake::Idle,
            collision_bit: CollisionBit::Zero,
            key_type: KeyType::B,
            key: Key::new([0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5]),
            block: 6,
            data: Block::new([
                0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A, 0x1B,
                0x1C, 0x1D, 0x1E, 0x1F,
            ]),
        },
    );
    check::response(
        &check::frame("AA 00 09 12 00 0A A2 01 A6 A1 16 CB 68"),
        OpenAndWriteResponse {
            uid: ShortUid::new([0xA6, 0xA1, 0x16, 0xCB]),
        },
    );
}

/// Constructed from the layout. The access bits forbid the write.
#[test]
fn open_and_write_2_constructed() {
    check::failure::<
        OpenAndWriteResponse,
    >(
        &check::frame("AA 00 06 13 00 0A A2 A3 06 18"),
        Status::MifareRefused,
        Some(Detail::AccessLocation(AccessStep::ReadOrWrite)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn increment_and_transfer_1_constructed() {
    check::request(
        &check::frame("AA 00 0A 14 00 0A A3 05 E8 03 00 00 06 5F"),
        IncrementAndTransferRequest {
            block: 5,
            amount: 1000,
            destination: 6,
        },
    );
    check::response(
        &check::frame("AA 00 05 14 00 0A A3 01 B9"),
        IncrementAndTransferResponse,
    );
}

/// Constructed from the layout. The block holds no value.
#[test]
fn increment_and_transfer_2_constructed() {
    check::failure::<
        IncrementAndTransferResponse,
    >(
        &check::frame("AA 00 06 15 00 0A A3 A3 01 18"),
        Status::MifareRefused,
        Some(Detail::ValueLocation(ValueStep::Operation)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn decrement_and_transfer_1_constructed() {
    check::request(
        &check::frame("AA 00 0A 16 00 0A A4 09 04 03 02 01 0A B5"),
        DecrementAndTransferRequest {
            block: 9,
            amount: 16909060,
            destination: 10,
        },
    );
    check::response(
        &check::frame("AA 00 05 16 00 0A A4 01 BC"),
        DecrementAndTransferResponse,
    );
}

/// Constructed from the layout. The card left during the transfer, so the result may or may not be
/// stored.
#[test]
fn decrement_and_transfer_2_constructed() {
    check::failure::<
        DecrementAndTransferResponse,
    >(
        &check::frame("AA 00 06 17 00 0A A4 E0 02 5D"),
        Status::NoResponse,
        Some(Detail::ValueLocation(ValueStep::Transfer)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn restore_and_transfer_1_constructed() {
    check::request(
        &check::frame("AA 00 06 18 00 0A A5 05 06 B2"),
        RestoreAndTransferRequest {
            block: 5,
            destination: 6,
        },
    );
    check::response(
        &check::frame("AA 00 05 18 00 0A A5 01 B3"),
        RestoreAndTransferResponse,
    );
}

/// Constructed from the layout. The destination may not be written.
#[test]
fn restore_and_transfer_2_constructed() {
    check::failure::<
        RestoreAndTransferResponse,
    >(
        &check::frame("AA 00 06 19 00 0A A5 A3 02 11"),
        Status::MifareRefused,
        Some(Detail::ValueLocation(ValueStep::Transfer)),
        &[],
    );
}
