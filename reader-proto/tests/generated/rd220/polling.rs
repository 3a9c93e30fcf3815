// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `polling.toml`.

use reader_proto::rd220::polling::{
    AutoReadUidRequest, AutoReadUidResponse, GetDelayRequest, GetDelayResponse,
    SetDelayRequest, SetDelayResponse, StartContinuousRequest, StartContinuousResponse,
    StopContinuousRequest, StopContinuousResponse,
};
use super::super::check;

/// Constructed from the layout.
#[test]
fn auto_read_uid_1_constructed() {
    check::request(
        &check::frame("AA 00 05 01 00 00 E5 02 E3"),
        AutoReadUidRequest { card_type: 2 },
    );
    check::response(
        &check::frame("AA 00 0A 01 00 00 E5 01 02 A6 A1 16 CB 37"),
        AutoReadUidResponse {
            card_type: 2,
            uid: &[0xA6, 0xA1, 0x16, 0xCB],
        },
    );
}

/// Constructed from the layout. A longer identifier.
#[test]
fn auto_read_uid_2_constructed() {
    check::response(
        &check::frame("AA 00 0E 02 00 00 E5 01 03 20 E1 22 0C 00 01 04 E0 E1"),
        AutoReadUidResponse {
            card_type: 3,
            uid: &[0x20, 0xE1, 0x22, 0x0C, 0x00, 0x01, 0x04, 0xE0],
        },
    );
}

/// Constructed from the layout.
#[test]
fn start_continuous_1_constructed() {
    check::request(&check::frame("AA 00 04 03 00 00 E6 E1"), StartContinuousRequest);
    check::response(
        &check::frame("AA 00 05 03 00 00 E6 01 E1"),
        StartContinuousResponse,
    );
}

/// Constructed from the layout.
#[test]
fn stop_continuous_1_constructed() {
    check::request(&check::frame("AA 00 04 04 00 00 E7 E7"), StopContinuousRequest);
    check::response(&check::frame("AA 00 05 04 00 00 E7 01 E7"), StopContinuousResponse);
}

/// Constructed from the layout.
#[test]
fn set_delay_1_constructed() {
    check::request(
        &check::frame("AA 00 06 05 00 00 E8 01 F4 1E"),
        SetDelayRequest { delay: 500 },
    );
    check::response(&check::frame("AA 00 05 05 00 00 E8 01 E9"), SetDelayResponse);
}

/// Constructed from the layout.
#[test]
fn get_delay_1_constructed() {
    check::request(&check::frame("AA 00 04 06 00 00 E9 EB"), GetDelayRequest);
    check::response(
        &check::frame("AA 00 07 06 00 00 E9 01 01 2C C4"),
        GetDelayResponse { delay: 300 },
    );
}
