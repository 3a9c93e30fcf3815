// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `config.toml`.

use reader_proto::rd220::{Status, Timeout};
use reader_proto::rd220::config::{
    BeepRequest, BeepResponse, BlinkRequest, BlinkResponse, EchoRequest, EchoResponse,
    FieldOffRequest, FieldOffResponse, FieldOnRequest, FieldOnResponse,
    GetDeviceIdRequest, GetDeviceIdResponse, GetKeypadCardTypeRequest,
    GetKeypadCardTypeResponse, GetKeypadKeyTimeRequest, GetKeypadKeyTimeResponse,
    GetKeypadModeRequest, GetKeypadModeResponse, GetKeypadSameCardTimeRequest,
    GetKeypadSameCardTimeResponse, GetKeypadScanTimeRequest, GetKeypadScanTimeResponse,
    GetKeypadSendTypeRequest, GetKeypadSendTypeResponse, GetLastResponseRequest,
    GetLastResponseResponse, GetVersionRequest, GetVersionResponse, LedRequest,
    LedResponse, ResetChipRequest, ResetChipResponse, ResetDeviceRequest,
    ResetDeviceResponse, SetDeviceIdRequest, SetDeviceIdResponse,
    SetKeypadCardTypeRequest, SetKeypadCardTypeResponse, SetKeypadKeyTimeRequest,
    SetKeypadKeyTimeResponse, SetKeypadModeRequest, SetKeypadModeResponse,
    SetKeypadSameCardTimeRequest, SetKeypadSameCardTimeResponse,
    SetKeypadScanTimeRequest, SetKeypadScanTimeResponse, SetKeypadSendTypeRequest,
    SetKeypadSendTypeResponse, SetTimeoutRequest, SetTimeoutResponse,
};
use super::super::check;

/// Constructed from the layout.
#[test]
fn get_device_id_1_constructed() {
    check::request(&check::frame("AA 00 04 01 00 00 00 05"), GetDeviceIdRequest);
    check::response(
        &check::frame("AA 00 06 01 00 00 00 01 05 03"),
        GetDeviceIdResponse {
            device_id: 5,
        },
    );
}

/// Constructed from the layout.
#[test]
fn set_device_id_1_constructed() {
    check::request(
        &check::frame("AA 00 05 02 00 00 01 12 14"),
        SetDeviceIdRequest {
            device_id: 18,
        },
    );
    check::response(&check::frame("AA 00 05 02 00 00 01 01 07"), SetDeviceIdResponse);
}

/// Constructed from the layout. The reader cannot save the address.
#[test]
fn set_device_id_2_constructed() {
    check::failure::<
        SetDeviceIdResponse,
    >(&check::frame("AA 00 05 03 00 00 01 30 37"), Status::SettingNotSaved, None, &[]);
}

/// Constructed from the layout. The previous command was `iso14443a request`, and found a card.
#[test]
fn get_last_response_1_constructed() {
    check::request(&check::frame("AA 00 04 04 00 00 02 02"), GetLastResponseRequest);
    check::response(
        &check::frame("AA 00 0A 04 00 00 02 01 0A 10 01 44 03 51"),
        GetLastResponseResponse {
            category: 10,
            opcode: 16,
            status: Status::Ok,
            data: &[0x44, 0x03],
        },
    );
}

/// Constructed from the layout. The previous command was `iso15693 inventory`, and found no tag.
#[test]
fn get_last_response_2_constructed() {
    check::response(
        &check::frame("AA 00 08 05 00 00 02 01 0D 10 E0 F3"),
        GetLastResponseResponse {
            category: 13,
            opcode: 16,
            status: Status::NoResponse,
            data: &[],
        },
    );
}

/// Constructed from the layout. A start marker inside the data is not escaped.
#[test]
fn echo_1_constructed() {
    check::request(
        &check::frame("AA 00 07 06 00 00 03 12 AA 34 8E"),
        EchoRequest {
            data: &[0x12, 0xAA, 0x34],
        },
    );
    check::response(
        &check::frame("AA 00 08 06 00 00 03 01 12 AA 34 80"),
        EchoResponse {
            data: &[0x12, 0xAA, 0x34],
        },
    );
}

/// Constructed from the layout. The request was damaged on its way.
#[test]
fn echo_2_constructed() {
    check::failure::<
        EchoResponse,
    >(&check::frame("AA 00 05 07 00 00 03 11 10"), Status::BadChecksum, None, &[]);
}

/// Constructed from the layout.
#[test]
fn get_version_1_constructed() {
    check::request(&check::frame("AA 00 04 08 00 00 04 08"), GetVersionRequest);
    check::response(
        &check::frame("AA 00 09 08 00 00 04 01 30 31 30 37 02"),
        GetVersionResponse {
            version: [0x30, 0x31, 0x30, 0x37],
        },
    );
}

/// Constructed from the layout.
#[test]
fn beep_1_constructed() {
    check::request(
        &check::frame("AA 00 05 09 00 00 05 0A 03"),
        BeepRequest { time: 10 },
    );
    check::response(&check::frame("AA 00 05 09 00 00 05 01 08"), BeepResponse);
}

/// Constructed from the layout.
#[test]
fn led_1_constructed() {
    check::request(&check::frame("AA 00 05 0A 00 00 06 02 0B"), LedRequest { led: 2 });
    check::response(&check::frame("AA 00 05 0A 00 00 06 01 08"), LedResponse);
}

/// Constructed from the layout.
#[test]
fn blink_1_constructed() {
    check::request(
        &check::frame("AA 00 05 0B 00 00 07 14 1D"),
        BlinkRequest { time: 20 },
    );
    check::response(&check::frame("AA 00 05 0B 00 00 07 01 08"), BlinkResponse);
}

/// Constructed from the layout.
#[test]
fn get_keypad_mode_1_constructed() {
    check::request(&check::frame("AA 00 04 0C 00 00 10 18"), GetKeypadModeRequest);
    check::response(
        &check::frame("AA 00 06 0C 00 00 10 01 02 19"),
        GetKeypadModeResponse { mode: 2 },
    );
}

/// Constructed from the layout.
#[test]
fn set_keypad_mode_1_constructed() {
    check::request(
        &check::frame("AA 00 05 0D 00 00 11 02 1B"),
        SetKeypadModeRequest { mode: 2 },
    );
    check::response(&check::frame("AA 00 05 0D 00 00 11 01 18"), SetKeypadModeResponse);
}

/// Constructed from the layout.
#[test]
fn get_keypad_card_type_1_constructed() {
    check::request(&check::frame("AA 00 04 0E 00 00 12 18"), GetKeypadCardTypeRequest);
    check::response(
        &check::frame("AA 00 06 0E 00 00 12 01 03 18"),
        GetKeypadCardTypeResponse {
            card_type: 3,
        },
    );
}

/// Constructed from the layout.
#[test]
fn set_keypad_card_type_1_constructed() {
    check::request(
        &check::frame("AA 00 05 0F 00 00 13 03 1A"),
        SetKeypadCardTypeRequest {
            card_type: 3,
        },
    );
    check::response(
        &check::frame("AA 00 05 0F 00 00 13 01 18"),
        SetKeypadCardTypeResponse,
    );
}

/// Constructed from the layout.
#[test]
fn get_keypad_scan_time_1_constructed() {
    check::request(&check::frame("AA 00 04 10 00 00 14 00"), GetKeypadScanTimeRequest);
    check::response(
        &check::frame("AA 00 06 10 00 00 14 01 32 31"),
        GetKeypadScanTimeResponse {
            time: 50,
        },
    );
}

/// Constructed from the layout.
#[test]
fn set_keypad_scan_time_1_constructed() {
    check::request(
        &check::frame("AA 00 05 11 00 00 15 32 33"),
        SetKeypadScanTimeRequest {
            time: 50,
        },
    );
    check::response(
        &check::frame("AA 00 05 11 00 00 15 01 00"),
        SetKeypadScanTimeResponse,
    );
}

/// Constructed from the layout.
#[test]
fn get_keypad_same_card_time_1_constructed() {
    check::request(
        &check::frame("AA 00 04 12 00 00 16 00"),
        GetKeypadSameCardTimeRequest,
    );
    check::response(
        &check::frame("AA 00 06 12 00 00 16 01 64 67"),
        GetKeypadSameCardTimeResponse {
            time: 100,
        },
    );
}

/// Constructed from the layout.
#[test]
fn set_keypad_same_card_time_1_constructed() {
    check::request(
        &check::frame("AA 00 05 13 00 00 17 64 65"),
        SetKeypadSameCardTimeRequest {
            time: 100,
        },
    );
    check::response(
        &check::frame("AA 00 05 13 00 00 17 01 00"),
        SetKeypadSameCardTimeResponse,
    );
}

/// Constructed from the layout.
#[test]
fn get_keypad_key_time_1_constructed() {
    check::request(&check::frame("AA 00 04 14 00 00 18 08"), GetKeypadKeyTimeRequest);
    check::response(
        &check::frame("AA 00 06 14 00 00 18 01 08 03"),
        GetKeypadKeyTimeResponse {
            time: 8,
        },
    );
}

/// Constructed from the layout.
#[test]
fn set_keypad_key_time_1_constructed() {
    check::request(
        &check::frame("AA 00 05 15 00 00 19 08 01"),
        SetKeypadKeyTimeRequest { time: 8 },
    );
    check::response(
        &check::frame("AA 00 05 15 00 00 19 01 08"),
        SetKeypadKeyTimeResponse,
    );
}

/// Constructed from the layout.
#[test]
fn get_keypad_send_type_1_constructed() {
    check::request(&check::frame("AA 00 04 16 00 00 1A 08"), GetKeypadSendTypeRequest);
    check::response(
        &check::frame("AA 00 08 16 00 00 1A 01 02 01 03 05"),
        GetKeypadSendTypeResponse {
            format: 2,
            reverse: 1,
            add: 3,
        },
    );
}

/// Constructed from the layout.
#[test]
fn set_keypad_send_type_1_constructed() {
    check::request(
        &check::frame("AA 00 07 17 00 00 1B 02 01 03 0B"),
        SetKeypadSendTypeRequest {
            format: 2,
            reverse: 1,
            add: 3,
        },
    );
    check::response(
        &check::frame("AA 00 05 17 00 00 1B 01 08"),
        SetKeypadSendTypeResponse,
    );
}

/// Constructed from the layout.
#[test]
fn reset_chip_1_constructed() {
    check::request(&check::frame("AA 00 04 18 00 00 20 3C"), ResetChipRequest);
    check::response(&check::frame("AA 00 05 18 00 00 20 01 3C"), ResetChipResponse);
}

/// Constructed from the layout.
#[test]
fn reset_device_1_constructed() {
    check::request(
        &check::frame("AA 00 05 19 00 00 21 FF C2"),
        ResetDeviceRequest { option: 255 },
    );
    check::response(&check::frame("AA 00 05 19 00 00 21 01 3C"), ResetDeviceResponse);
}

/// Constructed from the layout.
#[test]
fn field_on_1_constructed() {
    check::request(&check::frame("AA 00 04 1A 00 00 30 2E"), FieldOnRequest);
    check::response(&check::frame("AA 00 05 1A 00 00 30 01 2E"), FieldOnResponse);
}

/// Constructed from the layout.
#[test]
fn field_off_1_constructed() {
    check::request(&check::frame("AA 00 04 1B 00 00 31 2E"), FieldOffRequest);
    check::response(&check::frame("AA 00 05 1B 00 00 31 01 2E"), FieldOffResponse);
}

/// Constructed from the layout.
#[test]
fn set_timeout_1_constructed() {
    check::request(
        &check::frame("AA 00 05 1C 00 00 42 07 5C"),
        SetTimeoutRequest {
            timeout: Timeout::Ms64,
        },
    );
    check::response(&check::frame("AA 00 05 1C 00 00 42 01 5A"), SetTimeoutResponse);
}
