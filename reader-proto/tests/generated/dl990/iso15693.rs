// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `iso15693.toml`.

use reader_proto::common::{BlockSecurity, InfoFlags, MemorySize, TagUid};
use reader_proto::dl990::Status;
use reader_proto::dl990::iso15693::{
    AddressedFlags, AnswerFlags, Flags, GetBlockSecurityRequest,
    GetBlockSecurityResponse, GetSystemInformationRequest, GetSystemInformationResponse,
    InventoryFlags, InventoryRequest, InventoryResponse, LockAfiRequest, LockAfiResponse,
    LockBlockRequest, LockBlockResponse, LockDsfidRequest, LockDsfidResponse,
    ReadRequest, ReadResponse, ResetToReadyRequest, ResetToReadyResponse, SelectRequest,
    SelectResponse, StayQuietRequest, StayQuietResponse, Tag, TransceiveRequest,
    TransceiveResponse, WriteAfiRequest, WriteAfiResponse, WriteDsfidRequest,
    WriteDsfidResponse, WriteRequest, WriteResponse,
};
use reader_proto::wire::List;
use super::super::check;

/// From the manual. One tag.
#[test]
fn inventory_1_manual() {
    check::request(
        &check::frame("02 00 04 10 06 00 00 12 03"),
        InventoryRequest {
            flags: InventoryFlags {
                two_subcarriers: false,
                high_rate: true,
                inventory: true,
                extension: false,
                match_afi: false,
                one_slot: false,
                option: false,
                reserved: 0,
            },
            afi: 0,
            mask_length: 0,
            mask: &[],
        },
    );
    check::response(
        &check::frame("02 00 0B 00 01 00 01 4A 80 E9 11 00 00 07 3E 03")
            .encodes_as("02 00 0C 00 01 00 01 4A 80 E9 11 00 00 07 E0 D9 03"),
        InventoryResponse {
            tags: List::new(const {
                &[
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 1,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A,
                        ]),
                    },
                ]
            }),
        },
    );
}

/// From the manual. Two tags.
#[test]
fn inventory_2_manual() {
    check::request(
        &check::frame("02 00 04 10 06 00 00 12 03"),
        InventoryRequest {
            flags: InventoryFlags {
                two_subcarriers: false,
                high_rate: true,
                inventory: true,
                extension: false,
                match_afi: false,
                one_slot: false,
                option: false,
                reserved: 0,
            },
            afi: 0,
            mask_length: 0,
            mask: &[],
        },
    );
    check::response(
        &check::frame(
                "02 00 15 00 02 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 87 03",
            )
            .encodes_as(
                "02 00 16 00 02 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 E0 64 03",
            ),
        InventoryResponse {
            tags: List::new(const {
                &[
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 1,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A,
                        ]),
                    },
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 0,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x3B,
                        ]),
                    },
                ]
            }),
        },
    );
}

/// From the manual. Three tags.
#[test]
fn inventory_3_manual() {
    check::request(
        &check::frame("02 00 04 10 06 00 00 12 03"),
        InventoryRequest {
            flags: InventoryFlags {
                two_subcarriers: false,
                high_rate: true,
                inventory: true,
                extension: false,
                match_afi: false,
                one_slot: false,
                option: false,
                reserved: 0,
            },
            afi: 0,
            mask_length: 0,
            mask: &[],
        },
    );
    check::response(
        &check::frame(
                "02 00 1F 00 03 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 E0 00 00 3F 80 E9 11 00 00 07 2C 03",
            )
            .encodes_as(
                "02 00 20 00 03 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 E0 00 00 3F 80 E9 11 00 00 07 E0 F3 03",
            ),
        InventoryResponse {
            tags: List::new(const {
                &[
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 1,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A,
                        ]),
                    },
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 0,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x3B,
                        ]),
                    },
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 0,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x3F,
                        ]),
                    },
                ]
            }),
        },
    );
}

/// From the manual. Four tags.
#[test]
fn inventory_4_manual() {
    check::request(
        &check::frame("02 00 04 10 06 00 00 12 03"),
        InventoryRequest {
            flags: InventoryFlags {
                two_subcarriers: false,
                high_rate: true,
                inventory: true,
                extension: false,
                match_afi: false,
                one_slot: false,
                option: false,
                reserved: 0,
            },
            afi: 0,
            mask_length: 0,
            mask: &[],
        },
    );
    check::response(
        &check::frame(
                "02 00 29 00 04 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 E0 00 00 3E 80 E9 11 00 00 07 E0 00 00 3F 80 E9 11 00 00 07 BC 03",
            )
            .encodes_as(
                "02 00 2A 00 04 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 E0 00 00 3E 80 E9 11 00 00 07 E0 00 00 3F 80 E9 11 00 00 07 E0 5F 03",
            ),
        InventoryResponse {
            tags: List::new(const {
                &[
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 1,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A,
                        ]),
                    },
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 0,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x3B,
                        ]),
                    },
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 0,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x3E,
                        ]),
                    },
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 0,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x3F,
                        ]),
                    },
                ]
            }),
        },
    );
}

/// From the manual. The field is empty.
#[test]
fn inventory_5_manual() {
    check::request(
        &check::frame("02 00 04 10 06 00 00 12 03"),
        InventoryRequest {
            flags: InventoryFlags {
                two_subcarriers: false,
                high_rate: true,
                inventory: true,
                extension: false,
                match_afi: false,
                one_slot: false,
                option: false,
                reserved: 0,
            },
            afi: 0,
            mask_length: 0,
            mask: &[],
        },
    );
    check::failure::<
        InventoryResponse,
    >(&check::frame("02 00 02 01 83 80 03"), Status::NoCard, None, &[]);
}

/// Constructed from the layout. Looks in one slot for a tag of family `01` whose UID ends in `804A`.
/// The reply holds the whole UID.
#[test]
fn inventory_6_constructed() {
    check::request(
        &check::frame("02 00 06 10 36 01 10 4A 80 FB 03"),
        InventoryRequest {
            flags: InventoryFlags {
                two_subcarriers: false,
                high_rate: true,
                inventory: true,
                extension: false,
                match_afi: true,
                one_slot: true,
                option: false,
                reserved: 0,
            },
            afi: 1,
            mask_length: 16,
            mask: &[0x4A, 0x80],
        },
    );
    check::response(
        &check::frame("02 00 0C 00 01 00 01 4A 80 E9 11 00 00 07 E0 D9 03"),
        InventoryResponse {
            tags: List::new(const {
                &[
                    Tag {
                        flags: AnswerFlags {
                            error: false,
                            reserved: 0,
                        },
                        dsfid: 1,
                        uid: TagUid::new([
                            0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A,
                        ]),
                    },
                ]
            }),
        },
    );
}

/// From the manual, repaired. Only the last three bytes of the reply survive in print. It is rebuilt as
/// five blank blocks.
#[test]
fn read_1_repaired() {
    check::request(
        &check::frame("02 00 04 11 02 01 05 13 03"),
        ReadRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: false,
                reserved: 0,
            },
            first_block: 1,
            count: 5,
            uid: None,
        },
    );
    check::response(
        &check::frame(
            "02 00 16 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 16 03",
        ),
        ReadResponse {
            flags: AnswerFlags {
                error: false,
                reserved: 0,
            },
            data: &[0x00; 20],
        },
    );
}

/// Constructed from the layout. Two blocks of one tag, with their security status. The second is
/// locked.
#[test]
fn read_2_constructed() {
    check::request(
        &check::frame("02 00 0C 11 62 04 02 4A 80 E9 11 00 00 07 E0 AC 03"),
        ReadRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: true,
                reserved: 0,
            },
            first_block: 4,
            count: 2,
            uid: Some(TagUid::new([0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A])),
        },
    );
    check::response(
        &check::frame("02 00 0C 00 00 00 11 22 33 44 01 55 66 77 88 85 03"),
        ReadResponse {
            flags: AnswerFlags {
                error: false,
                reserved: 0,
            },
            data: &[0x00, 0x11, 0x22, 0x33, 0x44, 0x01, 0x55, 0x66, 0x77, 0x88],
        },
    );
}

/// Constructed from the layout. The selected tag has no block 200.
#[test]
fn read_3_constructed() {
    check::request(
        &check::frame("02 00 04 11 12 C8 01 CE 03"),
        ReadRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: true,
                option: false,
                reserved: 0,
            },
            first_block: 200,
            count: 1,
            uid: None,
        },
    );
    check::failure::<
        ReadResponse,
    >(&check::frame("02 00 02 01 93 90 03"), Status::NoSuchBlock, None, &[]);
}

/// From the manual, repaired. The request's last data byte and its checksum run together in print.
#[test]
fn write_1_repaired() {
    check::request(
        &check::frame("02 00 08 12 42 05 01 11 11 11 11 5C 03"),
        WriteRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: true,
                reserved: 0,
            },
            first_block: 5,
            count: 1,
            uid: None,
            data: &[0x11; 4],
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), WriteResponse);
}

/// Constructed from the layout. The UID comes before the data. The block is locked.
#[test]
fn write_2_constructed() {
    check::request(
        &check::frame("02 00 10 12 22 05 01 4A 80 E9 11 00 00 07 E0 11 22 33 44 B5 03"),
        WriteRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: false,
                reserved: 0,
            },
            first_block: 5,
            count: 1,
            uid: Some(TagUid::new([0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A])),
            data: &[0x11, 0x22, 0x33, 0x44],
        },
    );
    check::failure::<
        WriteResponse,
    >(&check::frame("02 00 02 01 94 97 03"), Status::Locked, None, &[]);
}

/// From the manual.
#[test]
fn lock_block_1_manual() {
    check::request(
        &check::frame("02 00 03 13 42 05 57 03"),
        LockBlockRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: true,
                reserved: 0,
            },
            block: 5,
            uid: None,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), LockBlockResponse);
}

/// Constructed from the layout. One tag is addressed, and fails to set the lock.
#[test]
fn lock_block_2_constructed() {
    check::request(
        &check::frame("02 00 0B 13 62 05 4A 80 E9 11 00 00 07 E0 AA 03"),
        LockBlockRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: true,
                reserved: 0,
            },
            block: 5,
            uid: Some(TagUid::new([0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A])),
        },
    );
    check::failure::<
        LockBlockResponse,
    >(&check::frame("02 00 02 01 95 96 03"), Status::LockFailed, None, &[]);
}

/// From the manual, repaired. The request is printed without the address flag, and with a checksum that
/// fits a frame without the UID.
#[test]
fn stay_quiet_1_repaired() {
    check::request(
        &check::frame("02 00 0A 14 22 3E 80 E9 11 00 00 07 E0 9D 03"),
        StayQuietRequest {
            flags: AddressedFlags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                addressed: true,
                option: false,
                reserved: 0,
            },
            uid: TagUid::new([0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x3E]),
        },
    );
    check::response(
        &check::frame("02 00 02 01 80 83 03").encodes_as("02 00 02 00 80 82 03"),
        StayQuietResponse,
    );
}

/// From the manual.
#[test]
fn select_1_manual() {
    check::request(
        &check::frame("02 00 0A 15 22 3E 80 E9 11 00 00 07 E0 9C 03"),
        SelectRequest {
            flags: AddressedFlags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                addressed: true,
                option: false,
                reserved: 0,
            },
            uid: TagUid::new([0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x3E]),
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), SelectResponse);
}

/// From the manual, repaired. The request is printed with a UID but no address flag, and fails its
/// checksum. Here the flag is set.
#[test]
fn reset_to_ready_1_repaired() {
    check::request(
        &check::frame("02 00 0A 16 22 3E 80 E9 11 00 00 07 E0 9F 03"),
        ResetToReadyRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: false,
                reserved: 0,
            },
            uid: Some(TagUid::new([0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x3E])),
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), ResetToReadyResponse);
}

/// From the manual, repaired. The same request without its UID, which is the frame that the printed
/// checksum fits.
#[test]
fn reset_to_ready_2_repaired() {
    check::request(
        &check::frame("02 00 02 16 02 16 03"),
        ResetToReadyRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: false,
                reserved: 0,
            },
            uid: None,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), ResetToReadyResponse);
}

/// From the manual.
#[test]
fn write_afi_1_manual() {
    check::request(
        &check::frame("02 00 03 17 42 06 50 03"),
        WriteAfiRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: true,
                reserved: 0,
            },
            afi: 6,
            uid: None,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), WriteAfiResponse);
}

/// Constructed from the layout. One tag is addressed, and wants the option flag.
#[test]
fn write_afi_2_constructed() {
    check::request(
        &check::frame("02 00 0B 17 22 06 4A 80 E9 11 00 00 07 E0 ED 03"),
        WriteAfiRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: false,
                reserved: 0,
            },
            afi: 6,
            uid: Some(TagUid::new([0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A])),
        },
    );
    check::failure::<
        WriteAfiResponse,
    >(&check::frame("02 00 02 01 92 91 03"), Status::OptionNotSupported, None, &[]);
}

/// From the manual.
#[test]
fn lock_afi_1_manual() {
    check::request(
        &check::frame("02 00 02 18 42 58 03"),
        LockAfiRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: true,
                reserved: 0,
            },
            uid: None,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), LockAfiResponse);
}

/// From the manual.
#[test]
fn write_dsfid_1_manual() {
    check::request(
        &check::frame("02 00 03 19 42 08 50 03"),
        WriteDsfidRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: true,
                reserved: 0,
            },
            dsfid: 8,
            uid: None,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), WriteDsfidResponse);
}

/// From the manual.
#[test]
fn lock_dsfid_1_manual() {
    check::request(
        &check::frame("02 00 02 1A 42 5A 03"),
        LockDsfidRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: true,
                reserved: 0,
            },
            uid: None,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), LockDsfidResponse);
}

/// From the manual. A tag with 64 blocks of four bytes.
#[test]
fn get_system_information_1_manual() {
    check::request(
        &check::frame("02 00 02 1B 02 1B 03"),
        GetSystemInformationRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: false,
                reserved: 0,
            },
            uid: None,
        },
    );
    check::response(
        &check::frame("02 00 10 00 00 0F 4A 80 E9 11 00 00 07 E0 01 01 3F 03 88 7E 03"),
        GetSystemInformationResponse {
            flags: AnswerFlags {
                error: false,
                reserved: 0,
            },
            info_flags: InfoFlags { reserved: 0 },
            uid: TagUid::new([0xE0, 0x07, 0x00, 0x00, 0x11, 0xE9, 0x80, 0x4A]),
            dsfid: Some(1),
            afi: Some(1),
            memory: Some(MemorySize {
                last_block: 63,
                last_byte: 3,
                reserved: 0,
            }),
            ic_reference: Some(136),
        },
    );
}

/// Constructed from the layout. One tag is addressed, and tells only its AFI and memory size.
#[test]
fn get_system_information_2_constructed() {
    check::request(
        &check::frame("02 00 0A 1B 22 20 E1 22 0C 00 01 04 E0 39 03"),
        GetSystemInformationRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: false,
                reserved: 0,
            },
            uid: Some(TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20])),
        },
    );
    check::response(
        &check::frame("02 00 0E 00 00 06 20 E1 22 0C 00 01 04 E0 07 1B 03 1D 03"),
        GetSystemInformationResponse {
            flags: AnswerFlags {
                error: false,
                reserved: 0,
            },
            info_flags: InfoFlags { reserved: 0 },
            uid: TagUid::new([0xE0, 0x04, 0x01, 0x00, 0x0C, 0x22, 0xE1, 0x20]),
            dsfid: None,
            afi: Some(7),
            memory: Some(MemorySize {
                last_block: 27,
                last_byte: 3,
                reserved: 0,
            }),
            ic_reference: None,
        },
    );
}

/// From the manual. Block 3 is locked.
#[test]
fn get_block_security_1_manual() {
    check::request(
        &check::frame("02 00 04 1C 02 00 05 1F 03"),
        GetBlockSecurityRequest {
            flags: Flags {
                two_subcarriers: false,
                high_rate: true,
                extension: false,
                selected: false,
                option: false,
                reserved: 0,
            },
            first_block: 0,
            count: 5,
            uid: None,
        },
    );
    check::response(
        &check::frame("02 00 07 00 00 00 00 00 01 00 06 03"),
        GetBlockSecurityResponse {
            flags: AnswerFlags {
                error: false,
                reserved: 0,
            },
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
                        locked: false,
                        reserved: 0,
                    },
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

/// From the manual. Asks for the system information.
#[test]
fn transceive_1_manual() {
    check::request(
        &check::frame("02 00 04 1D 02 02 2B 32 03"),
        TransceiveRequest {
            data: &[0x02, 0x2B],
        },
    );
    check::response(
        &check::frame("02 00 10 00 00 0F 72 9C 56 01 00 00 07 E0 08 00 3F 03 88 FD 03"),
        TransceiveResponse {
            data: &[
                0x00, 0x0F, 0x72, 0x9C, 0x56, 0x01, 0x00, 0x00, 0x07, 0xE0, 0x08, 0x00,
                0x3F, 0x03, 0x88,
            ],
        },
    );
}
