// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `mifare_plus.toml`.

use reader_proto::common::{Block, Uid};
use reader_proto::rd220::Status;
use reader_proto::rd220::mifare_plus::{
    AesKey, CommitPersoRequest, CommitPersoResponse, DeselectVirtualCardRequest,
    DeselectVirtualCardResponse, FirstAuthenticateRequest, FirstAuthenticateResponse,
    FollowingAuthenticateRequest, FollowingAuthenticateResponse, InstallationId,
    ProximityCheckRequest, ProximityCheckResponse, ProximityKey, ReadBlocksRequest,
    ReadBlocksResponse, ReadProtection, SelectVirtualCardRequest,
    SelectVirtualCardResponse, Transport, VirtualCardAnswer,
    VirtualCardSupportLastRequest, VirtualCardSupportLastResponse,
    VirtualCardSupportRequest, VirtualCardSupportResponse, WriteBlockRequest,
    WriteBlockResponse, WritePersoRequest, WritePersoResponse, WriteProtection,
};
use reader_proto::wire::List;
use super::super::check;

/// Constructed from the layout. Sets the configuration key.
#[test]
fn write_perso_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 17 01 00 0A 40 01 01 90 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF CC",
        ),
        WritePersoRequest {
            transport: Transport::Part4,
            block: 36865,
            data: AesKey::new([
                0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA8, 0xA9, 0xAA, 0xAB,
                0xAC, 0xAD, 0xAE, 0xAF,
            ]),
        },
    );
    check::response(&check::frame("AA 00 05 01 00 0A 40 01 4F"), WritePersoResponse);
}

/// Constructed from the layout.
#[test]
fn commit_perso_1_constructed() {
    check::request(
        &check::frame("AA 00 05 02 00 0A 41 01 4D"),
        CommitPersoRequest {
            transport: Transport::Part4,
        },
    );
    check::response(&check::frame("AA 00 05 02 00 0A 41 01 4D"), CommitPersoResponse);
}

/// Constructed from the layout. A key that the card requires has not been written.
#[test]
fn commit_perso_2_constructed() {
    check::request(
        &check::frame("AA 00 05 03 00 0A 41 00 4D"),
        CommitPersoRequest {
            transport: Transport::Part3,
        },
    );
    check::failure::<
        CommitPersoResponse,
    >(&check::frame("AA 00 05 03 00 0A 41 A3 EE"), Status::MifareRefused, None, &[]);
}

/// Constructed from the layout.
#[test]
fn first_authenticate_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 1A 04 00 0A 42 02 40 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 03 11 22 33 17",
        ),
        FirstAuthenticateRequest {
            key_block: 16386,
            key: AesKey::new([
                0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA8, 0xA9, 0xAA, 0xAB,
                0xAC, 0xAD, 0xAE, 0xAF,
            ]),
            capabilities: &[0x11, 0x22, 0x33],
        },
    );
    check::response(
        &check::frame("AA 00 05 04 00 0A 42 01 48"),
        FirstAuthenticateResponse,
    );
}

/// Constructed from the layout. Without capabilities, and with a wrong key.
#[test]
fn first_authenticate_2_constructed() {
    check::request(
        &check::frame(
            "AA 00 17 05 00 0A 42 03 40 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF 00 19",
        ),
        FirstAuthenticateRequest {
            key_block: 16387,
            key: AesKey::new([
                0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xB8, 0xB9, 0xBA, 0xBB,
                0xBC, 0xBD, 0xBE, 0xBF,
            ]),
            capabilities: &[],
        },
    );
    check::failure::<
        FirstAuthenticateResponse,
    >(
        &check::frame("AA 00 05 05 00 0A 42 A1 E9"),
        Status::AuthenticationFailed,
        None,
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn following_authenticate_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 16 06 00 0A 43 05 40 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF 1C",
        ),
        FollowingAuthenticateRequest {
            key_block: 16389,
            key: AesKey::new([
                0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xB8, 0xB9, 0xBA, 0xBB,
                0xBC, 0xBD, 0xBE, 0xBF,
            ]),
        },
    );
    check::response(
        &check::frame("AA 00 05 06 00 0A 43 01 4B"),
        FollowingAuthenticateResponse,
    );
}

/// Constructed from the layout.
#[test]
fn read_blocks_1_constructed() {
    check::request(
        &check::frame("AA 00 08 07 00 0A 44 04 00 02 03 44"),
        ReadBlocksRequest {
            first_block: 4,
            count: 2,
            protection: ReadProtection {
                answer_mac: true,
                plain: true,
                omit_command_mac: false,
                reserved: 0,
            },
        },
    );
    check::response(
        &check::frame(
            "AA 00 25 07 00 0A 44 01 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 20 21 22 23 24 25 26 27 28 29 2A 2B 2C 2D 2E 2F 6D",
        ),
        ReadBlocksResponse {
            blocks: List::new(const {
                &[
                    Block::new([
                        0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A,
                        0x1B, 0x1C, 0x1D, 0x1E, 0x1F,
                    ]),
                    Block::new([
                        0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27, 0x28, 0x29, 0x2A,
                        0x2B, 0x2C, 0x2D, 0x2E, 0x2F,
                    ]),
                ]
            }),
        },
    );
}

/// Constructed from the layout. The card's MAC is wrong.
#[test]
fn read_blocks_2_constructed() {
    check::request(
        &check::frame("AA 00 08 08 00 0A 44 81 00 01 05 CB"),
        ReadBlocksRequest {
            first_block: 129,
            count: 1,
            protection: ReadProtection {
                answer_mac: true,
                plain: false,
                omit_command_mac: true,
                reserved: 0,
            },
        },
    );
    check::failure::<
        ReadBlocksResponse,
    >(&check::frame("AA 00 05 08 00 0A 44 A5 E6"), Status::BadMac, None, &[]);
}

/// Constructed from the layout.
#[test]
fn write_block_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 17 09 00 0A 45 05 00 02 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 56",
        ),
        WriteBlockRequest {
            block: 5,
            protection: WriteProtection {
                answer_mac: false,
                plain: true,
                reserved: 0,
            },
            data: Block::new([
                0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A, 0x1B,
                0x1C, 0x1D, 0x1E, 0x1F,
            ]),
        },
    );
    check::response(&check::frame("AA 00 05 09 00 0A 45 01 42"), WriteBlockResponse);
}

/// Constructed from the layout.
#[test]
fn proximity_check_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 16 0A 00 0A 4A 07 01 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 5A",
        ),
        ProximityCheckRequest {
            iterations: 7,
            key_source: ProximityKey::Session,
            key: AesKey::new([
                0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA8, 0xA9, 0xAA, 0xAB,
                0xAC, 0xAD, 0xAE, 0xAF,
            ]),
        },
    );
    check::response(&check::frame("AA 00 05 0A 00 0A 4A 01 4E"), ProximityCheckResponse);
}

/// Constructed from the layout. The card fails the check.
#[test]
fn proximity_check_2_constructed() {
    check::request(
        &check::frame(
            "AA 00 16 0B 00 0A 4A 02 00 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 5F",
        ),
        ProximityCheckRequest {
            iterations: 2,
            key_source: ProximityKey::Given,
            key: AesKey::new([
                0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA8, 0xA9, 0xAA, 0xAB,
                0xAC, 0xAD, 0xAE, 0xAF,
            ]),
        },
    );
    check::failure::<
        ProximityCheckResponse,
    >(
        &check::frame("AA 00 05 0B 00 0A 4A A8 E6"),
        Status::ProximityCheckFailed,
        None,
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn virtual_card_support_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 14 0C 00 0A 4B C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 CA CB CC CD CE CF 59",
        ),
        VirtualCardSupportRequest {
            installation: InstallationId::new([
                0xC0, 0xC1, 0xC2, 0xC3, 0xC4, 0xC5, 0xC6, 0xC7, 0xC8, 0xC9, 0xCA, 0xCB,
                0xCC, 0xCD, 0xCE, 0xCF,
            ]),
        },
    );
    check::response(
        &check::frame("AA 00 05 0C 00 0A 4B 01 49"),
        VirtualCardSupportResponse,
    );
}

/// Constructed from the layout. A reply of six bytes.
#[test]
fn virtual_card_support_last_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 37 0D 00 0A 4C A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 CA CB CC CD CE CF B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF 02 11 22 4D",
        ),
        VirtualCardSupportLastRequest {
            encryption_key: AesKey::new([
                0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA8, 0xA9, 0xAA, 0xAB,
                0xAC, 0xAD, 0xAE, 0xAF,
            ]),
            installation: InstallationId::new([
                0xC0, 0xC1, 0xC2, 0xC3, 0xC4, 0xC5, 0xC6, 0xC7, 0xC8, 0xC9, 0xCA, 0xCB,
                0xCC, 0xCD, 0xCE, 0xCF,
            ]),
            mac_key: AesKey::new([
                0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xB8, 0xB9, 0xBA, 0xBB,
                0xBC, 0xBD, 0xBE, 0xBF,
            ]),
            capabilities: &[0x11, 0x22],
        },
    );
    check::response(
        &check::frame("AA 00 0B 0D 00 0A 4C 01 31 32 33 34 35 36 46"),
        VirtualCardSupportLastResponse {
            answer: VirtualCardAnswer::new(&[0x31, 0x32, 0x33, 0x34, 0x35, 0x36])
                .unwrap(),
        },
    );
}

/// Constructed from the layout. A reply of nine bytes.
#[test]
fn virtual_card_support_last_2_constructed() {
    check::response(
        &check::frame("AA 00 0E 0E 00 0A 4C 01 31 32 33 34 35 36 37 38 39 76"),
        VirtualCardSupportLastResponse {
            answer: VirtualCardAnswer::new(
                    &[0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39],
                )
                .unwrap(),
        },
    );
}

/// Constructed from the layout. A UID of seven bytes.
#[test]
fn select_virtual_card_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 1E 0F 00 0A 4D A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 31 32 07 04 11 22 33 44 55 66 21",
        ),
        SelectVirtualCardRequest {
            key: AesKey::new([
                0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA8, 0xA9, 0xAA, 0xAB,
                0xAC, 0xAD, 0xAE, 0xAF,
            ]),
            card_capabilities: [0x31, 0x32],
            uid: Uid::new(&[0x04, 0x11, 0x22, 0x33, 0x44, 0x55, 0x66]).unwrap(),
        },
    );
    check::response(
        &check::frame("AA 00 05 0F 00 0A 4D 01 4C"),
        SelectVirtualCardResponse,
    );
}

/// Constructed from the layout. A UID of four bytes.
#[test]
fn select_virtual_card_2_constructed() {
    check::request(
        &check::frame(
            "AA 00 1B 10 00 0A 4D A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 31 32 04 A6 A1 16 CB 91",
        ),
        SelectVirtualCardRequest {
            key: AesKey::new([
                0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA8, 0xA9, 0xAA, 0xAB,
                0xAC, 0xAD, 0xAE, 0xAF,
            ]),
            card_capabilities: [0x31, 0x32],
            uid: Uid::new(&[0xA6, 0xA1, 0x16, 0xCB]).unwrap(),
        },
    );
    check::response(
        &check::frame("AA 00 05 10 00 0A 4D 01 53"),
        SelectVirtualCardResponse,
    );
}

/// Constructed from the layout.
#[test]
fn deselect_virtual_card_1_constructed() {
    check::request(&check::frame("AA 00 04 11 00 0A 4E 51"), DeselectVirtualCardRequest);
    check::response(
        &check::frame("AA 00 05 11 00 0A 4E 01 51"),
        DeselectVirtualCardResponse,
    );
}
