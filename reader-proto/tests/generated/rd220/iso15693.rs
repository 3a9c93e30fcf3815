// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `iso15693.toml`.

use reader_proto::common::{BlockSecurity, InfoFlags, MemorySize, TagUid};
use reader_proto::rd220::{Detail, Status, Timeout};
use reader_proto::rd220::iso15693::{
    AddressedMode, Addressing, CardError, ConfigureRequest, ConfigureResponse, Filter,
    GetBlockSecurityRequest, GetBlockSecurityResponse, GetSpeedRequest, GetSpeedResponse,
    GetSystemInformationRequest, GetSystemInformationResponse, Inventory16SlotsRequest,
    Inventory16SlotsResponse, InventoryAnswer, InventoryRequest, InventoryResponse,
    InventorySlot, LockAfiRequest, LockAfiResponse, LockBlockRequest, LockBlockResponse,
    LockDsfidRequest, LockDsfidResponse, Mode, NextSlotRequest, NextSlotResponse,
    ReadBlockRequest, ReadBlockResponse, ReadBlocksRequest, ReadBlocksResponse,
    ReceiveRate, ResetToReadyRequest, ResetToReadyResponse, SelectRequest,
    SelectResponse, SendCoding, SetSpeedRequest, SetSpeedResponse, StayQuietRequest,
    StayQuietResponse, TagSpeed, Target, TransceiveRequest, TransceiveResponse,
    TransceiveWithoutCrcRequest, TransceiveWithoutCrcResponse, WriteAfiRequest,
    WriteAfiResponse, WriteBlockRequest, WriteBlockResponse, WriteBlocksRequest,
    WriteBlocksResponse, WriteDsfidRequest, WriteDsfidResponse,
};
use reader_proto::wire::List;
use super::super::check;

/// Constructed from the layout.
#[test]
fn configure_1_constructed() {
    check::request(&check::frame("AA 00 04 01 00 0D 00 08"), ConfigureRequest);
    check::response(&check::frame("AA 00 05 01 00 0D 00 01 08"), ConfigureResponse);
}

/// Constructed from the layout.
#[test]
fn set_speed_1_constructed() {
    check::request(
        &check::frame("AA 00 05 02 00 0D 01 14 1F"),
        SetSpeedRequest {
            speed: TagSpeed {
                from_card: ReceiveRate::DualHigh,
                to_card: SendCoding::OneOf4,
            },
        },
    );
    check::response(&check::frame("AA 00 05 02 00 0D 01 01 0A"), SetSpeedResponse);
}

/// Constructed from the layout.
#[test]
fn get_speed_1_constructed() {
    check::request(&check::frame("AA 00 04 03 00 0D 02 08"), GetSpeedRequest);
    check::response(
        &check::frame("AA 00 06 03 00 0D 02 01 12 19"),
        GetSpeedResponse {
            speed: TagSpeed {
                from_card: ReceiveRate::SingleUltraHigh,
                to_card: SendCoding::OneOf4,
            },
        },
    );
}

/// Constructed from the layout. Any tag.
#[test]
fn inventory_1_constructed() {
    check::request(
        &check::frame("AA 00 0E 04 00 0D 10 00 00 00 00 00 00 00 00 00 00 17"),
        InventoryRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            filter: Filter::Any,
            mask_length: 0,
            mask: [0x00; 8],
        },
    );
    check::response(
        &check::frame("AA 00 0E 04 00 0D 10 01 05 20 E1 22 0C 00 01 04 E0 19"),
        InventoryResponse {
            dsfid: 5,
            uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
        },
    );
}

/// Constructed from the layout. Tags of one family, whose UID ends in `120`.
#[test]
fn inventory_2_constructed() {
    check::request(
        &check::frame("AA 00 0F 05 00 0D 10 01 C2 0C 20 01 00 00 00 00 00 00 F9"),
        InventoryRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            filter: Filter::Family { afi: 194 },
            mask_length: 12,
            mask: [0x20, 0x01, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00],
        },
    );
    check::response(
        &check::frame("AA 00 0E 05 00 0D 10 01 05 20 E1 22 0C 00 01 04 E0 18"),
        InventoryResponse {
            dsfid: 5,
            uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
        },
    );
}

/// Constructed from the layout. A request with a short mask, which two tags match.
#[test]
fn inventory_3_constructed() {
    check::request(
        &check::frame("AA 00 07 06 00 0D 10 00 04 04 1C")
            .encodes_as("AA 00 0E 06 00 0D 10 00 04 04 00 00 00 00 00 00 00 15"),
        InventoryRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            filter: Filter::Any,
            mask_length: 4,
            mask: [0x04, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00],
        },
    );
    check::failure::<
        InventoryResponse,
    >(&check::frame("AA 00 05 06 00 0D 10 E2 FC"), Status::Collision, None, &[]);
}

/// Constructed from the layout. An undocumented mode.
#[test]
fn inventory_4_constructed() {
    check::request(
        &check::frame("AA 00 0E 07 00 0D 10 23 00 00 00 00 00 00 00 00 00 37"),
        InventoryRequest {
            mode: Mode {
                extension: true,
                option: false,
                rfu: false,
                reserved: 0,
            },
            filter: Filter::Other { code: 3 },
            mask_length: 0,
            mask: [0x00; 8],
        },
    );
    check::failure::<
        InventoryResponse,
    >(&check::frame("AA 00 05 07 00 0D 10 22 3D"), Status::BadParameter, None, &[]);
}

/// From the manual. Two tags.
#[test]
fn inventory_16_slots_1_manual() {
    check::response(
        &check::frame(
            "AA 00 1D 7D 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 09 01 09 00 69 96 23 0C 00 01 04 E0 4B",
        ),
        Inventory16SlotsResponse {
            slots: List::new(const {
                &[
                    InventorySlot {
                        slot: 0,
                        answer: InventoryAnswer::Tag {
                            dsfid: 0,
                            uid: TagUid::new([
                                0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20,
                            ]),
                        },
                    },
                    InventorySlot {
                        slot: 9,
                        answer: InventoryAnswer::Tag {
                            dsfid: 0,
                            uid: TagUid::new([
                                0xE0, 0x04, 0x01, 0x00, 0x0C, 0x23, 0x96, 0x69,
                            ]),
                        },
                    },
                ]
            }),
        },
    );
}

/// From the manual. Three tags.
#[test]
fn inventory_16_slots_2_manual() {
    check::response(
        &check::frame(
            "AA 00 29 54 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 01 01 09 00 D1 DD 22 0C 00 01 04 E0 04 01 09 00 74 96 23 0C 00 01 04 E0 88",
        ),
        Inventory16SlotsResponse {
            slots: List::new(const {
                &[
                    InventorySlot {
                        slot: 0,
                        answer: InventoryAnswer::Tag {
                            dsfid: 0,
                            uid: TagUid::new([
                                0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20,
                            ]),
                        },
                    },
                    InventorySlot {
                        slot: 1,
                        answer: InventoryAnswer::Tag {
                            dsfid: 0,
                            uid: TagUid::new([
                                0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xDD, 0xD1,
                            ]),
                        },
                    },
                    InventorySlot {
                        slot: 4,
                        answer: InventoryAnswer::Tag {
                            dsfid: 0,
                            uid: TagUid::new([
                                0xE0, 0x04, 0x01, 0x00, 0x0C, 0x23, 0x96, 0x74,
                            ]),
                        },
                    },
                ]
            }),
        },
    );
}

/// From the manual, repaired. One tag, and a collision in slot 4. The `00` that the printed frame lacks
/// is restored.
#[test]
fn inventory_16_slots_3_repaired() {
    check::response(
        &check::frame(
            "AA 00 20 56 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 04 E2 0C 00 00 04 00 00 00 00 00 00 00 00 00 87",
        ),
        Inventory16SlotsResponse {
            slots: List::new(const {
                &[
                    InventorySlot {
                        slot: 0,
                        answer: InventoryAnswer::Tag {
                            dsfid: 0,
                            uid: TagUid::new([
                                0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20,
                            ]),
                        },
                    },
                    InventorySlot {
                        slot: 4,
                        answer: InventoryAnswer::Failed {
                            status: Status::Collision,
                            data: &[
                                0x00, 0x00, 0x04, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
                                0x00, 0x00,
                            ],
                        },
                    },
                ]
            }),
        },
    );
}

/// Constructed from the layout. Asks again for the tags that collided in slot 4.
#[test]
fn inventory_16_slots_4_constructed() {
    check::request(
        &check::frame("AA 00 0E 08 00 0D 11 00 04 04 00 00 00 00 00 00 00 1A"),
        Inventory16SlotsRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            filter: Filter::Any,
            mask_length: 4,
            mask: [0x04, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00],
        },
    );
    check::response(
        &check::frame("AA 00 11 08 00 0D 11 01 07 01 09 05 74 96 23 0C 00 01 04 E0 26"),
        Inventory16SlotsResponse {
            slots: List::new(const {
                &[
                    InventorySlot {
                        slot: 7,
                        answer: InventoryAnswer::Tag {
                            dsfid: 5,
                            uid: TagUid::new([
                                0xE0, 0x04, 0x01, 0x00, 0x0C, 0x23, 0x96, 0x74,
                            ]),
                        },
                    },
                ]
            }),
        },
    );
}

/// Constructed from the layout. No tag of this family is in the field.
#[test]
fn inventory_16_slots_5_constructed() {
    check::request(
        &check::frame("AA 00 0F 09 00 0D 11 01 C2 00 00 00 00 00 00 00 00 00 D9"),
        Inventory16SlotsRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            filter: Filter::Family { afi: 194 },
            mask_length: 0,
            mask: [0x00; 8],
        },
    );
    check::failure::<
        Inventory16SlotsResponse,
    >(&check::frame("AA 00 05 09 00 0D 11 E0 F0"), Status::NoResponse, None, &[]);
}

/// Constructed from the layout.
#[test]
fn stay_quiet_1_constructed() {
    check::request(
        &check::frame("AA 00 0D 0A 00 0D 12 01 20 E1 22 0C 00 01 04 E0 13"),
        StayQuietRequest {
            mode: AddressedMode {
                addressing: Addressing::Addressed,
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
        },
    );
    check::response(&check::frame("AA 00 05 0A 00 0D 12 01 11"), StayQuietResponse);
}

/// Constructed from the layout. Any tag.
#[test]
fn read_block_1_constructed() {
    check::request(
        &check::frame("AA 00 06 0B 00 0D 13 00 05 16"),
        ReadBlockRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Any,
            block: 5,
        },
    );
    check::response(
        &check::frame("AA 00 09 0B 00 0D 13 01 11 22 33 44 59"),
        ReadBlockResponse {
            data: &[0x11, 0x22, 0x33, 0x44],
        },
    );
}

/// Constructed from the layout. One tag, with the option flag. The block is locked.
#[test]
fn read_block_2_constructed() {
    check::request(
        &check::frame("AA 00 0E 0C 00 0D 13 41 20 E1 22 0C 00 01 04 E0 06 51"),
        ReadBlockRequest {
            mode: Mode {
                extension: false,
                option: true,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
            block: 6,
        },
    );
    check::response(
        &check::frame("AA 00 0A 0C 00 0D 13 01 01 11 22 33 44 5C"),
        ReadBlockResponse {
            data: &[0x01, 0x11, 0x22, 0x33, 0x44],
        },
    );
}

/// Constructed from the layout. The selected tag has no such block.
#[test]
fn read_block_3_constructed() {
    check::request(
        &check::frame("AA 00 06 0D 00 0D 13 02 C8 DF"),
        ReadBlockRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Selected,
            block: 200,
        },
    );
    check::failure::<
        ReadBlockResponse,
    >(
        &check::frame("AA 00 06 0D 00 0D 13 D0 10 D5"),
        Status::Iso15693Refused,
        Some(Detail::CardError(CardError::NoSuchBlock)),
        &[],
    );
}

/// Constructed from the layout. An undocumented mode.
#[test]
fn read_block_4_constructed() {
    check::request(
        &check::frame("AA 00 06 0E 00 0D 13 87 05 94"),
        ReadBlockRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: true,
                reserved: 0,
            },
            target: Target::Other { code: 7 },
            block: 5,
        },
    );
    check::failure::<
        ReadBlockResponse,
    >(&check::frame("AA 00 05 0E 00 0D 13 22 37"), Status::BadParameter, None, &[]);
}

/// Constructed from the layout.
#[test]
fn write_block_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 12 0F 00 0D 14 01 20 E1 22 0C 00 01 04 E0 05 11 22 33 44 4E",
        ),
        WriteBlockRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
            block: 5,
            data: &[0x11, 0x22, 0x33, 0x44],
        },
    );
    check::response(&check::frame("AA 00 05 0F 00 0D 14 01 12"), WriteBlockResponse);
}

/// Constructed from the layout. The block, of eight bytes, is locked.
#[test]
fn write_block_2_constructed() {
    check::request(
        &check::frame("AA 00 0E 10 00 0D 14 40 06 11 22 33 44 55 66 77 88 C9"),
        WriteBlockRequest {
            mode: Mode {
                extension: false,
                option: true,
                rfu: false,
                reserved: 0,
            },
            target: Target::Any,
            block: 6,
            data: &[0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77, 0x88],
        },
    );
    check::failure::<
        WriteBlockResponse,
    >(
        &check::frame("AA 00 06 10 00 0D 14 D0 12 CD"),
        Status::Iso15693Refused,
        Some(Detail::CardError(CardError::Locked)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn lock_block_1_constructed() {
    check::request(
        &check::frame("AA 00 0E 11 00 0D 15 01 20 E1 22 0C 00 01 04 E0 06 0A"),
        LockBlockRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
            block: 6,
        },
    );
    check::response(&check::frame("AA 00 05 11 00 0D 15 01 0D"), LockBlockResponse);
}

/// Constructed from the layout. The block is locked already.
#[test]
fn lock_block_2_constructed() {
    check::request(
        &check::frame("AA 00 06 12 00 0D 15 00 06 0A"),
        LockBlockRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Any,
            block: 6,
        },
    );
    check::failure::<
        LockBlockResponse,
    >(
        &check::frame("AA 00 06 12 00 0D 15 D0 11 CD"),
        Status::Iso15693Refused,
        Some(Detail::CardError(CardError::AlreadyLocked)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn read_blocks_1_constructed() {
    check::request(
        &check::frame("AA 00 0F 13 00 0D 16 01 20 E1 22 0C 00 01 04 E0 04 01 09"),
        ReadBlocksRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
            first_block: 4,
            count: 1,
        },
    );
    check::response(
        &check::frame("AA 00 0D 13 00 0D 16 01 11 22 33 44 55 66 77 88 8C"),
        ReadBlocksResponse {
            data: &[0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77, 0x88],
        },
    );
}

/// Constructed from the layout. Any tag, with the option flag. The second block is locked.
#[test]
fn read_blocks_2_constructed() {
    check::request(
        &check::frame("AA 00 07 14 00 0D 16 40 05 01 4C"),
        ReadBlocksRequest {
            mode: Mode {
                extension: false,
                option: true,
                rfu: false,
                reserved: 0,
            },
            target: Target::Any,
            first_block: 5,
            count: 1,
        },
    );
    check::response(
        &check::frame("AA 00 0F 14 00 0D 16 01 00 11 22 33 44 01 55 66 77 88 88"),
        ReadBlocksResponse {
            data: &[0x00, 0x11, 0x22, 0x33, 0x44, 0x01, 0x55, 0x66, 0x77, 0x88],
        },
    );
}

/// Constructed from the layout.
#[test]
fn write_blocks_1_constructed() {
    check::request(
        &check::frame(
            "AA 00 18 15 00 0D 17 01 20 E1 22 0C 00 01 04 E0 04 08 01 11 22 33 44 55 66 77 88 99",
        ),
        WriteBlocksRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
            block_size: 4,
            first_block: 8,
            count: 1,
            data: &[0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77, 0x88],
        },
    );
    check::response(&check::frame("AA 00 05 15 00 0D 17 01 0B"), WriteBlocksResponse);
}

/// Constructed from the layout. The tag writes only single blocks.
#[test]
fn write_blocks_2_constructed() {
    check::request(
        &check::frame("AA 00 10 16 00 0D 17 00 04 08 01 11 22 33 44 55 66 77 88 99"),
        WriteBlocksRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Any,
            block_size: 4,
            first_block: 8,
            count: 1,
            data: &[0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77, 0x88],
        },
    );
    check::failure::<
        WriteBlocksResponse,
    >(
        &check::frame("AA 00 06 16 00 0D 17 D0 01 DB"),
        Status::Iso15693Refused,
        Some(Detail::CardError(CardError::NotSupported)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn select_1_constructed() {
    check::request(
        &check::frame("AA 00 0D 17 00 0D 18 21 20 E1 22 0C 00 01 04 E0 24"),
        SelectRequest {
            mode: AddressedMode {
                addressing: Addressing::Addressed,
                extension: true,
                option: false,
                rfu: false,
                reserved: 0,
            },
            uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
        },
    );
    check::response(&check::frame("AA 00 05 17 00 0D 18 01 06"), SelectResponse);
}

/// Constructed from the layout.
#[test]
fn reset_to_ready_1_constructed() {
    check::request(
        &check::frame("AA 00 0D 18 00 0D 19 01 20 E1 22 0C 00 01 04 E0 0A"),
        ResetToReadyRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
        },
    );
    check::response(&check::frame("AA 00 05 18 00 0D 19 01 08"), ResetToReadyResponse);
}

/// Constructed from the layout. The selected tag.
#[test]
fn reset_to_ready_2_constructed() {
    check::request(
        &check::frame("AA 00 05 19 00 0D 19 02 0A"),
        ResetToReadyRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Selected,
        },
    );
    check::response(&check::frame("AA 00 05 19 00 0D 19 01 09"), ResetToReadyResponse);
}

/// Constructed from the layout.
#[test]
fn write_afi_1_constructed() {
    check::request(
        &check::frame("AA 00 0E 1A 00 0D 1A 01 20 E1 22 0C 00 01 04 E0 C2 CA"),
        WriteAfiRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
            afi: 194,
        },
    );
    check::response(&check::frame("AA 00 05 1A 00 0D 1A 01 09"), WriteAfiResponse);
}

/// Constructed from the layout. The AFI is locked.
#[test]
fn write_afi_2_constructed() {
    check::request(
        &check::frame("AA 00 06 1B 00 0D 1A 00 07 0D"),
        WriteAfiRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Any,
            afi: 7,
        },
    );
    check::failure::<
        WriteAfiResponse,
    >(
        &check::frame("AA 00 06 1B 00 0D 1A D0 12 C8"),
        Status::Iso15693Refused,
        Some(Detail::CardError(CardError::Locked)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn lock_afi_1_constructed() {
    check::request(
        &check::frame("AA 00 0D 1C 00 0D 1B 01 20 E1 22 0C 00 01 04 E0 0C"),
        LockAfiRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
        },
    );
    check::response(&check::frame("AA 00 05 1C 00 0D 1B 01 0E"), LockAfiResponse);
}

/// Constructed from the layout. The selected tag, with the option flag.
#[test]
fn lock_afi_2_constructed() {
    check::request(
        &check::frame("AA 00 05 1D 00 0D 1B 42 4C"),
        LockAfiRequest {
            mode: Mode {
                extension: false,
                option: true,
                rfu: false,
                reserved: 0,
            },
            target: Target::Selected,
        },
    );
    check::response(&check::frame("AA 00 05 1D 00 0D 1B 01 0F"), LockAfiResponse);
}

/// Constructed from the layout.
#[test]
fn write_dsfid_1_constructed() {
    check::request(
        &check::frame("AA 00 0E 1E 00 0D 1C 01 20 E1 22 0C 00 01 04 E0 3E 34"),
        WriteDsfidRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
            dsfid: 62,
        },
    );
    check::response(&check::frame("AA 00 05 1E 00 0D 1C 01 0B"), WriteDsfidResponse);
}

/// Constructed from the layout. The tag needs the option flag.
#[test]
fn write_dsfid_2_constructed() {
    check::request(
        &check::frame("AA 00 06 1F 00 0D 1C 00 3E 36"),
        WriteDsfidRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Any,
            dsfid: 62,
        },
    );
    check::failure::<
        WriteDsfidResponse,
    >(
        &check::frame("AA 00 06 1F 00 0D 1C D0 03 DB"),
        Status::Iso15693Refused,
        Some(Detail::CardError(CardError::OptionNotSupported)),
        &[],
    );
}

/// Constructed from the layout.
#[test]
fn lock_dsfid_1_constructed() {
    check::request(
        &check::frame("AA 00 0D 20 00 0D 1D 01 20 E1 22 0C 00 01 04 E0 36"),
        LockDsfidRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
        },
    );
    check::response(&check::frame("AA 00 05 20 00 0D 1D 01 34"), LockDsfidResponse);
}

/// Constructed from the layout. The selected tag fails to lock it.
#[test]
fn lock_dsfid_2_constructed() {
    check::request(
        &check::frame("AA 00 05 21 00 0D 1D 02 36"),
        LockDsfidRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Selected,
        },
    );
    check::failure::<
        LockDsfidResponse,
    >(
        &check::frame("AA 00 06 21 00 0D 1D D0 14 F3"),
        Status::Iso15693Refused,
        Some(Detail::CardError(CardError::LockFailed)),
        &[],
    );
}

/// Constructed from the layout. A tag with 28 blocks of four bytes.
#[test]
fn get_system_information_1_constructed() {
    check::request(
        &check::frame("AA 00 0D 22 00 0D 1E 01 20 E1 22 0C 00 01 04 E0 37"),
        GetSystemInformationRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
        },
    );
    check::response(
        &check::frame(
            "AA 00 13 22 00 0D 1E 01 0F 20 E1 22 0C 00 01 04 E0 3E C2 1B 03 01 C3",
        ),
        GetSystemInformationResponse {
            info_flags: InfoFlags { reserved: 0 },
            uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            dsfid: Some(62),
            afi: Some(194),
            memory: Some(MemorySize {
                last_block: 27,
                last_byte: 3,
                reserved: 0,
            }),
            ic_reference: Some(1),
        },
    );
}

/// Constructed from the layout. A tag that tells only its AFI and its chip.
#[test]
fn get_system_information_2_constructed() {
    check::request(
        &check::frame("AA 00 05 23 00 0D 1E 00 35"),
        GetSystemInformationRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Any,
        },
    );
    check::response(
        &check::frame("AA 00 10 23 00 0D 1E 01 0A 20 E1 22 0C 00 01 04 E0 C2 88 6B"),
        GetSystemInformationResponse {
            info_flags: InfoFlags { reserved: 0 },
            uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            dsfid: None,
            afi: Some(194),
            memory: None,
            ic_reference: Some(136),
        },
    );
}

/// Constructed from the layout. A tag that tells only its UID.
#[test]
fn get_system_information_3_constructed() {
    check::response(
        &check::frame("AA 00 0E 24 00 0D 1E 01 00 20 E1 22 0C 00 01 04 E0 32"),
        GetSystemInformationResponse {
            info_flags: InfoFlags { reserved: 0 },
            uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            dsfid: None,
            afi: None,
            memory: None,
            ic_reference: None,
        },
    );
}

/// Constructed from the layout.
#[test]
fn get_block_security_1_constructed() {
    check::request(
        &check::frame("AA 00 0F 25 00 0D 1F 01 20 E1 22 0C 00 01 04 E0 04 02 35"),
        GetBlockSecurityRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Addressed {
                uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            },
            first_block: 4,
            count: 2,
        },
    );
    check::response(
        &check::frame("AA 00 08 25 00 0D 1F 01 00 00 01 3F"),
        GetBlockSecurityResponse {
            blocks: List::new(const {
                &[
                    BlockSecurity {
                        locked: false,
                        reserved: 0,
                    },
                    BlockSecurity {
                        locked: false,
                        reserved: 0,
                    },
                    BlockSecurity {
                        locked: true,
                        reserved: 0,
                    },
                ]
            }),
        },
    );
}

/// Constructed from the layout. Any tag.
#[test]
fn get_block_security_2_constructed() {
    check::request(
        &check::frame("AA 00 07 26 00 0D 1F 00 06 01 34"),
        GetBlockSecurityRequest {
            mode: Mode {
                extension: false,
                option: false,
                rfu: false,
                reserved: 0,
            },
            target: Target::Any,
            first_block: 6,
            count: 1,
        },
    );
    check::response(
        &check::frame("AA 00 07 26 00 0D 1F 01 01 00 33"),
        GetBlockSecurityResponse {
            blocks: List::new(const {
                &[
                    BlockSecurity {
                        locked: true,
                        reserved: 0,
                    },
                    BlockSecurity {
                        locked: false,
                        reserved: 0,
                    },
                ]
            }),
        },
    );
}

/// Constructed from the layout. Reads block 5 of any tag.
#[test]
fn transceive_1_constructed() {
    check::request(
        &check::frame("AA 00 08 27 00 0D C0 06 02 20 05 C3"),
        TransceiveRequest {
            timeout: Timeout::Ms32,
            data: &[0x02, 0x20, 0x05],
        },
    );
    check::response(
        &check::frame("AA 00 0A 27 00 0D C0 01 00 11 22 33 44 A5"),
        TransceiveResponse {
            data: &[0x00, 0x11, 0x22, 0x33, 0x44],
        },
    );
}

/// Constructed from the layout. An inventory, with a CRC that the host worked out.
#[test]
fn transceive_without_crc_1_constructed() {
    check::request(
        &check::frame("AA 00 0A 28 00 0D C1 05 26 01 00 F6 0A 30"),
        TransceiveWithoutCrcRequest {
            timeout: Timeout::Ms16,
            data: &[0x26, 0x01, 0x00, 0xF6, 0x0A],
        },
    );
    check::response(
        &check::frame("AA 00 0F 28 00 0D C1 01 00 05 20 E1 22 0C 00 01 04 E0 E5"),
        TransceiveWithoutCrcResponse {
            data: &[0x00, 0x05, 0x20, 0xE1, 0x22, 0x0C, 0x00, 0x01, 0x04, 0xE0],
        },
    );
}

/// Constructed from the layout.
#[test]
fn next_slot_1_constructed() {
    check::request(&check::frame("AA 00 04 29 00 0D C2 E2"), NextSlotRequest);
    check::response(
        &check::frame("AA 00 0F 29 00 0D C2 01 00 05 69 96 23 0C 00 01 04 E0 D8"),
        NextSlotResponse {
            data: &[0x00, 0x05, 0x69, 0x96, 0x23, 0x0C, 0x00, 0x01, 0x04, 0xE0],
        },
    );
}

/// Constructed from the layout. The slot is empty.
#[test]
fn next_slot_2_constructed() {
    check::failure::<
        NextSlotResponse,
    >(&check::frame("AA 00 05 2A 00 0D C2 E0 00"), Status::NoResponse, None, &[]);
}
