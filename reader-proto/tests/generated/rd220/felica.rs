// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `felica.toml`.

use reader_proto::common::SlotCount;
use reader_proto::rd220::{Status, Timeout};
use reader_proto::rd220::felica::{
    ConfigureRequest, ConfigureResponse, FelicaRate, FelicaSpeed, GetSpeedRequest,
    GetSpeedResponse, Idm, Pmm, PollAnswer, PollRequest, PollResponse, PollSlot,
    SetSpeedRequest, SetSpeedResponse, TransceiveRequest, TransceiveResponse,
};
use reader_proto::wire::List;
use super::super::check;

/// Constructed from the layout.
#[test]
fn configure_1_constructed() {
    check::request(&check::frame("AA 00 04 01 00 0C 00 09"), ConfigureRequest);
    check::response(&check::frame("AA 00 05 01 00 0C 00 01 09"), ConfigureResponse);
}

/// Constructed from the layout.
#[test]
fn set_speed_1_constructed() {
    check::request(
        &check::frame("AA 00 05 02 00 0C 01 00 0A"),
        SetSpeedRequest {
            speed: FelicaSpeed {
                from_card: FelicaRate::Kbps212,
                to_card: FelicaRate::Kbps212,
            },
        },
    );
    check::response(&check::frame("AA 00 05 02 00 0C 01 01 0B"), SetSpeedResponse);
}

/// Constructed from the layout. An undocumented rate.
#[test]
fn set_speed_2_constructed() {
    check::request(
        &check::frame("AA 00 05 03 00 0C 01 10 1B"),
        SetSpeedRequest {
            speed: FelicaSpeed {
                from_card: FelicaRate::Kbps212,
                to_card: FelicaRate::Unknown(0x01),
            },
        },
    );
    check::failure::<
        SetSpeedResponse,
    >(&check::frame("AA 00 05 03 00 0C 01 22 29"), Status::BadParameter, None, &[]);
}

/// Constructed from the layout.
#[test]
fn get_speed_1_constructed() {
    check::request(&check::frame("AA 00 04 04 00 0C 02 0E"), GetSpeedRequest);
    check::response(
        &check::frame("AA 00 06 04 00 0C 02 01 00 0D"),
        GetSpeedResponse {
            speed: FelicaSpeed {
                from_card: FelicaRate::Kbps212,
                to_card: FelicaRate::Kbps212,
            },
        },
    );
}

/// Constructed from the layout. Any card.
#[test]
fn poll_1_constructed() {
    check::request(
        &check::frame("AA 00 08 05 00 0C 10 FF FF 00 00 11"),
        PollRequest {
            system_code: 65535,
            request_code: 0,
            slots: SlotCount::One,
        },
    );
    check::response(
        &check::frame(
            "AA 00 18 05 00 0C 10 01 00 01 10 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 9D",
        ),
        PollResponse {
            slots: List::new(const {
                &[
                    PollSlot {
                        slot: 0,
                        status: Status::Ok,
                        answer: PollAnswer::Card {
                            idm: Idm::new([
                                0x01, 0x2E, 0x3D, 0x4C, 0x5B, 0x6A, 0x79, 0x88,
                            ]),
                            pmm: Pmm::new([
                                0x03, 0x32, 0x4B, 0x02, 0x4F, 0x49, 0x93, 0xFF,
                            ]),
                        },
                    },
                ]
            }),
        },
    );
}

/// Constructed from the layout. A card with its system code, and a damaged answer in another slot.
#[test]
fn poll_2_constructed() {
    check::request(
        &check::frame("AA 00 08 06 00 0C 10 12 FC 01 02 FF"),
        PollRequest {
            system_code: 4860,
            request_code: 1,
            slots: SlotCount::Four,
        },
    );
    check::response(
        &check::frame(
            "AA 00 20 06 00 0C 10 01 02 01 12 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 12 FC 03 E4 03 14 01 7F C6",
        ),
        PollResponse {
            slots: List::new(const {
                &[
                    PollSlot {
                        slot: 2,
                        status: Status::Ok,
                        answer: PollAnswer::CardWithSystem {
                            idm: Idm::new([
                                0x01, 0x2E, 0x3D, 0x4C, 0x5B, 0x6A, 0x79, 0x88,
                            ]),
                            pmm: Pmm::new([
                                0x03, 0x32, 0x4B, 0x02, 0x4F, 0x49, 0x93, 0xFF,
                            ]),
                            system_code: 4860,
                        },
                    },
                    PollSlot {
                        slot: 3,
                        status: Status::CrcError,
                        answer: PollAnswer::Other {
                            data: &[0x14, 0x01, 0x7F],
                        },
                    },
                ]
            }),
        },
    );
}

/// Constructed from the layout. The field is empty.
#[test]
fn poll_3_constructed() {
    check::failure::<
        PollResponse,
    >(&check::frame("AA 00 05 07 00 0C 10 E0 FE"), Status::NoResponse, None, &[]);
}

/// Constructed from the layout. A record with FeliCa's length byte and response code.
#[test]
fn poll_4_constructed() {
    check::response(
        &check::frame(
                "AA 00 1A 05 00 0C 10 01 00 01 12 12 01 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 8E",
            )
            .encodes_as(
                "AA 00 18 05 00 0C 10 01 00 01 10 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 9D",
            ),
        PollResponse {
            slots: List::new(const {
                &[
                    PollSlot {
                        slot: 0,
                        status: Status::Ok,
                        answer: PollAnswer::Card {
                            idm: Idm::new([
                                0x01, 0x2E, 0x3D, 0x4C, 0x5B, 0x6A, 0x79, 0x88,
                            ]),
                            pmm: Pmm::new([
                                0x03, 0x32, 0x4B, 0x02, 0x4F, 0x49, 0x93, 0xFF,
                            ]),
                        },
                    },
                ]
            }),
        },
    );
}

/// Constructed from the layout. The same with a system code, and one more byte.
#[test]
fn poll_5_constructed() {
    check::response(
        &check::frame(
                "AA 00 1D 05 00 0C 10 01 00 01 15 14 01 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 12 FC 00 66",
            )
            .encodes_as(
                "AA 00 1A 05 00 0C 10 01 00 01 12 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 12 FC 73",
            ),
        PollResponse {
            slots: List::new(const {
                &[
                    PollSlot {
                        slot: 0,
                        status: Status::Ok,
                        answer: PollAnswer::CardWithSystem {
                            idm: Idm::new([
                                0x01, 0x2E, 0x3D, 0x4C, 0x5B, 0x6A, 0x79, 0x88,
                            ]),
                            pmm: Pmm::new([
                                0x03, 0x32, 0x4B, 0x02, 0x4F, 0x49, 0x93, 0xFF,
                            ]),
                            system_code: 4860,
                        },
                    },
                ]
            }),
        },
    );
}

/// Constructed from the layout. A damaged answer that has a card's size.
#[test]
fn poll_6_constructed() {
    check::response(
        &check::frame(
            "AA 00 18 05 00 0C 10 01 00 E4 10 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 78",
        ),
        PollResponse {
            slots: List::new(const {
                &[
                    PollSlot {
                        slot: 0,
                        status: Status::CrcError,
                        answer: PollAnswer::Other {
                            data: &[
                                0x01, 0x2E, 0x3D, 0x4C, 0x5B, 0x6A, 0x79, 0x88, 0x03, 0x32,
                                0x4B, 0x02, 0x4F, 0x49, 0x93, 0xFF,
                            ],
                        },
                    },
                ]
            }),
        },
    );
}

/// Constructed from the layout. Asks a card which mode it is in.
#[test]
fn transceive_1_constructed() {
    check::request(
        &check::frame("AA 00 0F 08 00 0C C0 05 0A 04 01 2E 3D 4C 5B 6A 79 88 5E"),
        TransceiveRequest {
            timeout: Timeout::Ms16,
            data: &[0x0A, 0x04, 0x01, 0x2E, 0x3D, 0x4C, 0x5B, 0x6A, 0x79, 0x88],
        },
    );
    check::response(
        &check::frame("AA 00 10 08 00 0C C0 01 0B 05 01 2E 3D 4C 5B 6A 79 88 00 45"),
        TransceiveResponse {
            data: &[0x0B, 0x05, 0x01, 0x2E, 0x3D, 0x4C, 0x5B, 0x6A, 0x79, 0x88, 0x00],
        },
    );
}
