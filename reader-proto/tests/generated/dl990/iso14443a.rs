// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `iso14443a.toml`.

use reader_proto::common::{Atqa, ShortUid};
use reader_proto::dl990::{CardsSeen, RequestMode, Status};
use reader_proto::dl990::iso14443a::{
    AnticollisionRequest, AnticollisionResponse, HaltRequest, HaltResponse,
    RequestRequest, RequestResponse, SelectRequest, SelectResponse,
};
use super::super::check;

/// From the manual.
#[test]
fn request_1_manual() {
    check::request(
        &check::frame("02 00 02 03 26 27 03"),
        RequestRequest {
            mode: RequestMode::Idle,
        },
    );
    check::response(
        &check::frame("02 00 03 00 04 00 07 03"),
        RequestResponse {
            atqa: Atqa::new([0x00, 0x04]),
        },
    );
}

/// Constructed from the layout. The field is empty.
#[test]
fn request_2_constructed() {
    check::request(
        &check::frame("02 00 02 03 52 53 03"),
        RequestRequest {
            mode: RequestMode::All,
        },
    );
    check::failure::<
        RequestResponse,
    >(&check::frame("02 00 02 01 83 80 03"), Status::NoCard, None, &[]);
}

/// From the manual.
#[test]
fn anticollision_1_manual() {
    check::request(&check::frame("02 00 01 04 05 03"), AnticollisionRequest);
    check::response(
        &check::frame("02 00 06 00 00 06 61 62 AE AD 03"),
        AnticollisionResponse {
            cards: CardsSeen::One,
            uid: ShortUid::new([0x06, 0x61, 0x62, 0xAE]),
        },
    );
}

/// From the manual. Several cards are in the field.
#[test]
fn anticollision_2_manual() {
    check::request(&check::frame("02 00 01 04 05 03"), AnticollisionRequest);
    check::response(
        &check::frame("02 00 06 00 01 06 61 62 AE AC 03"),
        AnticollisionResponse {
            cards: CardsSeen::Several,
            uid: ShortUid::new([0x06, 0x61, 0x62, 0xAE]),
        },
    );
}

/// Constructed from the layout. The end marker `03` occurs inside the UID.
#[test]
fn anticollision_3_constructed() {
    check::response(
        &check::frame("02 00 06 00 00 03 00 00 00 05 03"),
        AnticollisionResponse {
            cards: CardsSeen::One,
            uid: ShortUid::new([0x03, 0x00, 0x00, 0x00]),
        },
    );
}

/// From the manual.
#[test]
fn select_1_manual() {
    check::request(
        &check::frame("02 00 05 05 86 69 F3 7F 63 03"),
        SelectRequest {
            uid: ShortUid::new([0x86, 0x69, 0xF3, 0x7F]),
        },
    );
    check::response(
        &check::frame("02 00 05 00 86 69 F3 7F 66 03"),
        SelectResponse {
            uid: ShortUid::new([0x86, 0x69, 0xF3, 0x7F]),
        },
    );
}

/// From the manual.
#[test]
fn halt_1_manual() {
    check::request(&check::frame("02 00 01 06 07 03"), HaltRequest);
    check::response(&check::frame("02 00 02 00 80 82 03"), HaltResponse);
}

/// Constructed from the layout. Success without the filler byte.
#[test]
fn halt_2_constructed() {
    check::response(
        &check::frame("02 00 01 00 01 03").encodes_as("02 00 02 00 80 82 03"),
        HaltResponse,
    );
}

/// Constructed from the layout. A failure that comes without a code.
#[test]
fn halt_3_constructed() {
    check::failure::<
        HaltResponse,
    >(&check::frame("02 00 01 01 00 03"), Status::Failure, None, &[]);
}
