// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `system.toml`.

use reader_proto::dl990::Status;
use reader_proto::dl990::system::{
    BaudRate, BeepRequest, BeepResponse, BlinkLed1Request, BlinkLed1Response,
    BlinkLed2Request, BlinkLed2Response, GetSerialNumberRequest, GetSerialNumberResponse,
    GetUserDataRequest, GetUserDataResponse, GetVersionRequest, GetVersionResponse,
    SerialNumber, SetAddressRequest, SetAddressResponse, SetBaudRateRequest,
    SetBaudRateResponse, SetSerialNumberRequest, SetSerialNumberResponse,
    SetUserDataRequest, SetUserDataResponse,
};
use reader_proto::wire::Text;
use super::super::check;

/// From the manual.
#[test]
fn set_address_1_manual() {
    check::request(
        &check::frame("02 00 02 80 02 80 03"),
        SetAddressRequest {
            new_address: 2,
        },
    );
    check::response(
        &check::frame("02 00 02 00 02 00 03"),
        SetAddressResponse { address: 2 },
    );
}

/// Constructed from the layout. The reader cannot store the address.
#[test]
fn set_address_2_constructed() {
    check::failure::<
        SetAddressResponse,
    >(&check::frame("02 00 02 01 81 82 03"), Status::SettingFailed, None, &[]);
}

/// Constructed from the layout. Reader 2 becomes reader 7, and answers from its new address.
#[test]
fn set_address_3_constructed() {
    check::request(
        &check::frame("02 02 02 80 07 87 03"),
        SetAddressRequest {
            new_address: 7,
        },
    );
    check::response(
        &check::frame("02 07 02 00 07 02 03"),
        SetAddressResponse { address: 7 },
    );
}

/// From the manual.
#[test]
fn set_baud_rate_1_manual() {
    check::request(
        &check::frame("02 00 02 81 01 82 03"),
        SetBaudRateRequest {
            rate: BaudRate::Baud19200,
        },
    );
    check::response(
        &check::frame("02 00 02 00 01 03 03"),
        SetBaudRateResponse {
            rate: BaudRate::Baud19200,
        },
    );
}

/// Constructed from the layout. The top speed.
#[test]
fn set_baud_rate_2_constructed() {
    check::request(
        &check::frame("02 00 02 81 04 87 03"),
        SetBaudRateRequest {
            rate: BaudRate::Baud115200,
        },
    );
    check::response(
        &check::frame("02 00 02 00 04 06 03"),
        SetBaudRateResponse {
            rate: BaudRate::Baud115200,
        },
    );
}

/// From the manual, repaired. The request's checksum is printed as `89`.
#[test]
fn set_serial_number_1_repaired() {
    check::request(
        &check::frame("02 00 09 82 02 03 02 03 02 03 02 03 8B 03"),
        SetSerialNumberRequest {
            serial_number: SerialNumber::new([
                0x02, 0x03, 0x02, 0x03, 0x02, 0x03, 0x02, 0x03,
            ]),
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), SetSerialNumberResponse);
}

/// From the manual.
#[test]
fn get_serial_number_1_manual() {
    check::request(&check::frame("02 00 01 83 82 03"), GetSerialNumberRequest);
    check::response(
        &check::frame("02 00 0A 00 00 02 03 02 03 02 03 02 03 0A 03"),
        GetSerialNumberResponse {
            address: 0,
            serial_number: SerialNumber::new([
                0x02, 0x03, 0x02, 0x03, 0x02, 0x03, 0x02, 0x03,
            ]),
        },
    );
}

/// From the manual, repaired. The printed request breaks off. Its data is what section 5.1.6 reads
/// back.
#[test]
fn set_user_data_1_repaired() {
    check::request(
        &check::frame(
            "02 00 7B 84 01 78 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 86 03",
        ),
        SetUserDataRequest {
            area: 1,
            data: &[
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
            ],
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), SetUserDataResponse);
}

/// Constructed from the layout. Less than a whole area.
#[test]
fn set_user_data_2_constructed() {
    check::request(
        &check::frame("02 00 07 84 03 04 44 6F 6F 72 B2 03"),
        SetUserDataRequest {
            area: 3,
            data: &[0x44, 0x6F, 0x6F, 0x72],
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), SetUserDataResponse);
}

/// From the manual, repaired. Part of the reply's repeating data is lost in print.
#[test]
fn get_user_data_1_repaired() {
    check::request(
        &check::frame("02 00 03 85 01 78 FF 03"),
        GetUserDataRequest {
            area: 1,
            length: 120,
        },
    );
    check::response(
        &check::frame(
            "02 00 79 00 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 79 03",
        ),
        GetUserDataResponse {
            data: &[
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
                0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55, 0x02, 0x55,
            ],
        },
    );
}

/// Constructed from the layout. A stored `80` is data, though the frame looks like a reply with nothing
/// to return.
#[test]
fn get_user_data_2_constructed() {
    check::request(
        &check::frame("02 00 03 85 00 01 87 03"),
        GetUserDataRequest {
            area: 0,
            length: 1,
        },
    );
    check::response(
        &check::frame("02 00 02 00 80 82 03"),
        GetUserDataResponse {
            data: &[0x80],
        },
    );
}

/// From the manual. The version is `RDM810`.
#[test]
fn get_version_1_manual() {
    check::request(&check::frame("02 00 01 86 87 03"), GetVersionRequest);
    check::response(
        &check::frame("02 00 07 00 52 44 4D 38 31 30 65 03"),
        GetVersionResponse {
            version: Text(&[0x52, 0x44, 0x4D, 0x38, 0x31, 0x30]),
        },
    );
}

/// Constructed from the layout. The reader refuses the command as unknown.
#[test]
fn get_version_2_constructed() {
    check::failure::<
        GetVersionResponse,
    >(&check::frame("02 00 02 01 8F 8C 03"), Status::UnknownCommand, None, &[]);
}

/// From the manual. Ten flashes of 480 ms.
#[test]
fn blink_led1_1_manual() {
    check::request(
        &check::frame("02 00 03 87 18 0A 96 03"),
        BlinkLed1Request {
            on_time: 24,
            cycles: 10,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), BlinkLed1Response);
}

/// From the manual. Ten flashes of 480 ms.
#[test]
fn blink_led2_1_manual() {
    check::request(
        &check::frame("02 00 03 88 18 0A 99 03"),
        BlinkLed2Request {
            on_time: 24,
            cycles: 10,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), BlinkLed2Response);
}

/// From the manual. Ten beeps of 480 ms.
#[test]
fn beep_1_manual() {
    check::request(
        &check::frame("02 00 03 89 18 0A 98 03"),
        BeepRequest {
            on_time: 24,
            cycles: 10,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), BeepResponse);
}

/// Constructed from the layout. One beep of a second. The request has the markers `AA` and `BB`, and
/// the reply has `02` and `03`.
#[test]
fn beep_2_constructed() {
    check::request(
        &check::frame("AA 00 03 89 32 01 B9 BB"),
        BeepRequest {
            on_time: 50,
            cycles: 1,
        },
    );
    check::response(&check::frame("02 00 02 00 80 82 03"), BeepResponse);
}
