// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `iso14443b.toml`.

use reader_proto::common::{Pupi, SlotCount};
use reader_proto::dl990::Status;
use reader_proto::dl990::iso14443b::{
    ActivateRequest, ActivateResponse, AnticollisionRequest, AnticollisionResponse, Atqb,
    AttribRequest, AttribResponse, Param, Query, RequestRequest, RequestResponse,
    TransceiveRequest, TransceiveResponse,
};
use super::super::check;

/// From the manual.
#[test]
fn request_1_manual() {
    check::request(&check::frame("02 00 01 09 08 03"), RequestRequest { query: None });
    check::response(
        &check::frame("02 00 0E 00 0C 50 41 30 0A 10 41 F5 A3 44 00 71 85 9E 03"),
        RequestResponse {
            atqb: Atqb {
                pupi: Pupi::new([0x41, 0x30, 0x0A, 0x10]),
                application_data: [0x41, 0xF5, 0xA3, 0x44],
                protocol_info: [0x00, 0x71, 0x85],
                extra: &[],
            },
        },
    );
}

/// Constructed from the layout. Wakes the cards of one application family in four slots, and finds
/// none.
#[test]
fn request_2_constructed() {
    check::request(
        &check::frame("02 00 03 09 10 0A 10 03"),
        RequestRequest {
            query: Some(Query {
                afi: 16,
                param: Param {
                    slots: SlotCount::Four,
                    wake_all: true,
                    reserved: 0,
                },
            }),
        },
    );
    check::failure::<
        RequestResponse,
    >(&check::frame("02 00 02 01 83 80 03"), Status::NoCard, None, &[]);
}

/// Constructed from the layout. An extended ATQB, of 13 bytes.
#[test]
fn request_3_constructed() {
    check::response(
        &check::frame("02 00 0F 00 0D 50 41 30 0A 10 41 F5 A3 44 00 71 85 40 DE 03"),
        RequestResponse {
            atqb: Atqb {
                pupi: Pupi::new([0x41, 0x30, 0x0A, 0x10]),
                application_data: [0x41, 0xF5, 0xA3, 0x44],
                protocol_info: [0x00, 0x71, 0x85],
                extra: &[0x40],
            },
        },
    );
}

/// From the manual.
#[test]
fn anticollision_1_manual() {
    check::request(&check::frame("02 00 01 0A 0B 03"), AnticollisionRequest);
    check::response(
        &check::frame("02 00 02 00 80 82 03"),
        AnticollisionResponse {
            data: &[0x80],
        },
    );
}

/// From the manual.
#[test]
fn attrib_1_manual() {
    check::request(
        &check::frame("02 00 05 0B 41 30 0A 10 65 03"),
        AttribRequest {
            pupi: Pupi::new([0x41, 0x30, 0x0A, 0x10]),
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), AttribResponse);
}

/// From the manual.
#[test]
fn activate_1_manual() {
    check::request(&check::frame("02 00 01 0C 0D 03"), ActivateRequest);
    check::response(
        &check::frame("02 00 05 00 41 30 0A 10 6E 03"),
        ActivateResponse {
            pupi: Pupi::new([0x41, 0x30, 0x0A, 0x10]),
        },
    );
}

/// From the manual. Asks the card for eight random bytes.
#[test]
fn transceive_1_manual() {
    check::request(
        &check::frame("02 00 0A 0D 08 00 00 05 00 84 00 00 08 86 03"),
        TransceiveRequest {
            data: &[0x00, 0x00, 0x05, 0x00, 0x84, 0x00, 0x00, 0x08],
        },
    );
    check::response(
        &check::frame("02 00 0D 00 0A 00 69 60 B3 AE C8 2A 8A 7E 90 00 95 03"),
        TransceiveResponse {
            data: &[
                0x0A, 0x00, 0x69, 0x60, 0xB3, 0xAE, 0xC8, 0x2A, 0x8A, 0x7E, 0x90, 0x00,
            ],
        },
    );
}

/// From the manual, repaired. Selects the card's master file. The reply is printed with a stray `03` in
/// front.
#[test]
fn transceive_2_repaired() {
    check::request(
        &check::frame("02 00 0C 0D 0A 00 00 07 00 A4 00 00 02 3F 00 95 03"),
        TransceiveRequest {
            data: &[0x00, 0x00, 0x07, 0x00, 0xA4, 0x00, 0x00, 0x02, 0x3F, 0x00],
        },
    );
    check::response(
        &check::frame(
            "02 00 17 00 0B 00 6F 10 84 0E 31 50 41 59 2E 53 59 53 2E 44 44 46 30 31 90 00 1E 03",
        ),
        TransceiveResponse {
            data: &[
                0x0B, 0x00, 0x6F, 0x10, 0x84, 0x0E, 0x31, 0x50, 0x41, 0x59, 0x2E, 0x53,
                0x59, 0x53, 0x2E, 0x44, 0x44, 0x46, 0x30, 0x31, 0x90, 0x00,
            ],
        },
    );
}
