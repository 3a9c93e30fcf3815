// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `iso14443a.toml`.

use reader_proto::common::{Atqa, ShortUid, Uid};
use reader_proto::rd220::{
    BitRate, CollisionBit, Detail, FrameSize, Speed, Status, Timeout, Wake,
};
use reader_proto::rd220::iso14443a::{
    ActivateRequest, ActivateResponse, ActivationStep, AnticollisionRequest,
    AnticollisionResponse, CascadeLevel, ConfigureRequest, ConfigureResponse,
    GetSpeedRequest, GetSpeedResponse, HaltRequest, HaltResponse, PpsRates, PpsRequest,
    PpsResponse, RatsParameter, RatsRequest, RatsResponse, RequestRequest,
    RequestResponse, SelectRequest, SelectResponse, SetSpeedRequest, SetSpeedResponse,
    TransceiveRequest, TransceiveResponse, TransceiveWithoutCrcRequest,
    TransceiveWithoutCrcResponse, WakeUpRequest, WakeUpResponse,
};
use super::super::check;

/// Constructed from the layout.
#[test]
fn configure_1_constructed() {
    check::request(&check::frame("AA 00 04 01 00 0A 00 0F"), ConfigureRequest);
    check::response(&check::frame("AA 00 05 01 00 0A 00 01 0F"), ConfigureResponse);
}

/// Constructed from the layout.
#[test]
fn set_speed_1_constructed() {
    check::request(
        &check::frame("AA 00 05 02 00 0A 01 12 1E"),
        SetSpeedRequest {
            speed: Speed {
                from_card: BitRate::Kbps424,
                to_card: BitRate::Kbps212,
            },
        },
    );
    check::response(&check::frame("AA 00 05 02 00 0A 01 01 0D"), SetSpeedResponse);
}

/// Constructed from the layout.
#[test]
fn get_speed_1_constructed() {
    check::request(&check::frame("AA 00 04 03 00 0A 02 0F"), GetSpeedRequest);
    check::response(
        &check::frame("AA 00 06 03 00 0A 02 01 31 3D"),
        GetSpeedResponse {
            speed: Speed {
                from_card: BitRate::Kbps212,
                to_card: BitRate::Kbps848,
            },
        },
    );
}

/// Constructed from the layout.
#[test]
fn request_1_constructed() {
    check::request(&check::frame("AA 00 04 04 00 0A 10 1A"), RequestRequest);
    check::response(
        &check::frame("AA 00 07 04 00 0A 10 01 44 03 5F"),
        RequestResponse {
            atqa: Atqa::new([0x03, 0x44]),
        },
    );
}

/// Constructed from the layout. The field is empty.
#[test]
fn request_2_constructed() {
    check::failure::<
        RequestResponse,
    >(&check::frame("AA 00 05 05 00 0A 10 E0 FA"), Status::NoResponse, None, &[]);
}

/// Constructed from the layout.
#[test]
fn wake_up_1_constructed() {
    check::request(&check::frame("AA 00 04 06 00 0A 11 19"), WakeUpRequest);
    check::response(
        &check::frame("AA 00 07 06 00 0A 11 01 04 00 1F"),
        WakeUpResponse {
            atqa: Atqa::new([0x00, 0x04]),
        },
    );
}

/// Constructed from the layout.
#[test]
fn anticollision_1_constructed() {
    check::request(
        &check::frame("AA 00 06 07 00 0A 12 02 01 1A"),
        AnticollisionRequest {
            level: CascadeLevel::Two,
            collision_bit: CollisionBit::One,
        },
    );
    check::response(
        &check::frame("AA 00 09 07 00 0A 12 01 33 44 55 66 53"),
        AnticollisionResponse {
            uid: ShortUid::new([0x33, 0x44, 0x55, 0x66]),
        },
    );
}

/// Constructed from the layout.
#[test]
fn select_1_constructed() {
    check::request(
        &check::frame("AA 00 09 08 00 0A 13 01 A6 A1 16 CB C3"),
        SelectRequest {
            level: CascadeLevel::One,
            uid: ShortUid::new([0xA6, 0xA1, 0x16, 0xCB]),
        },
    );
    check::response(
        &check::frame("AA 00 06 08 00 0A 13 01 08 1E"),
        SelectResponse { sak: 8 },
    );
}

/// Constructed from the layout.
#[test]
fn halt_1_constructed() {
    check::request(&check::frame("AA 00 04 09 00 0A 14 13"), HaltRequest);
    check::response(&check::frame("AA 00 05 09 00 0A 14 01 13"), HaltResponse);
}

/// Constructed from the layout. The card answered, which a halting card never does.
#[test]
fn halt_2_constructed() {
    check::failure::<
        HaltResponse,
    >(&check::frame("AA 00 05 0A 00 0A 14 A0 B1"), Status::HaltFailed, None, &[]);
}

/// Constructed from the layout.
#[test]
fn rats_1_constructed() {
    check::request(
        &check::frame("AA 00 05 0B 00 0A 15 51 40"),
        RatsRequest {
            parameter: RatsParameter {
                cid: 1,
                frame_size: FrameSize::Bytes64,
            },
        },
    );
    check::response(
        &check::frame("AA 00 0B 0B 00 0A 15 01 06 75 77 81 02 80 19"),
        RatsResponse {
            ats: &[0x06, 0x75, 0x77, 0x81, 0x02, 0x80],
        },
    );
}

/// Constructed from the layout.
#[test]
fn pps_1_constructed() {
    check::request(
        &check::frame("AA 00 07 0C 00 0A 16 03 11 09 0C"),
        PpsRequest {
            cid: 3,
            pps0: 17,
            rates: PpsRates {
                to_card: BitRate::Kbps212,
                from_card: BitRate::Kbps424,
                reserved: 0,
            },
        },
    );
    check::response(
        &check::frame("AA 00 06 0C 00 0A 16 01 D3 C4"),
        PpsResponse { data: &[0xD3] },
    );
}

/// Constructed from the layout. A UID of four bytes.
#[test]
fn activate_1_constructed() {
    check::request(
        &check::frame("AA 00 06 0D 00 0A B0 00 01 B0"),
        ActivateRequest {
            wake: Wake::Idle,
            collision_bit: CollisionBit::One,
        },
    );
    check::response(
        &check::frame("AA 00 0B 0D 00 0A B0 01 01 08 A6 A1 16 CB 6E"),
        ActivateResponse {
            level: CascadeLevel::One,
            sak: 8,
            uid: Uid::new(&[0xA6, 0xA1, 0x16, 0xCB]).unwrap(),
        },
    );
}

/// Constructed from the layout. A UID of seven bytes.
#[test]
fn activate_2_constructed() {
    check::request(
        &check::frame("AA 00 06 0E 00 0A B0 01 00 B3"),
        ActivateRequest {
            wake: Wake::All,
            collision_bit: CollisionBit::Zero,
        },
    );
    check::response(
        &check::frame("AA 00 0E 0E 00 0A B0 01 02 18 04 11 22 33 44 55 66 D2"),
        ActivateResponse {
            level: CascadeLevel::Two,
            sak: 24,
            uid: Uid::new(&[0x04, 0x11, 0x22, 0x33, 0x44, 0x55, 0x66]).unwrap(),
        },
    );
}

/// Constructed from the layout. A UID of ten bytes.
#[test]
fn activate_3_constructed() {
    check::response(
        &check::frame("AA 00 11 0F 00 0A B0 01 03 20 04 11 22 33 44 55 66 77 98 99 83"),
        ActivateResponse {
            level: CascadeLevel::Three,
            sak: 32,
            uid: Uid::new(&[0x04, 0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77, 0x98, 0x99])
                .unwrap(),
        },
    );
}

/// Constructed from the layout. The field is empty.
#[test]
fn activate_4_constructed() {
    check::failure::<
        ActivateResponse,
    >(
        &check::frame("AA 00 06 10 00 0A B0 E0 01 4D"),
        Status::NoResponse,
        Some(Detail::ActivationLocation(ActivationStep::Request)),
        &[],
    );
}

/// Constructed from the layout. A failure that names no step.
#[test]
fn activate_5_constructed() {
    check::failure::<
        ActivateResponse,
    >(&check::frame("AA 00 05 11 00 0A B0 E0 4E"), Status::NoResponse, None, &[]);
}

/// Constructed from the layout. A failure with a byte after its step.
#[test]
fn activate_6_constructed() {
    check::failure::<
        ActivateResponse,
    >(
        &check::frame("AA 00 07 12 00 0A B0 E4 03 5A 12"),
        Status::CrcError,
        Some(Detail::ActivationLocation(ActivationStep::Select)),
        &[0x5A],
    );
}

/// Constructed from the layout. Asks an NTAG213 for its version.
#[test]
fn transceive_1_constructed() {
    check::request(
        &check::frame("AA 00 06 13 00 0A C0 05 60 BA"),
        TransceiveRequest {
            timeout: Timeout::Ms16,
            data: &[0x60],
        },
    );
    check::response(
        &check::frame("AA 00 0D 13 00 0A C0 01 00 04 04 02 01 00 0F 03 DA"),
        TransceiveResponse {
            data: &[0x00, 0x04, 0x04, 0x02, 0x01, 0x00, 0x0F, 0x03],
        },
    );
}

/// Constructed from the layout. Anticollision at level 1: the card sends four UID bytes and their check
/// byte.
#[test]
fn transceive_without_crc_1_constructed() {
    check::request(
        &check::frame("AA 00 07 14 00 0A C1 03 93 20 68"),
        TransceiveWithoutCrcRequest {
            timeout: Timeout::Ms4,
            data: &[0x93, 0x20],
        },
    );
    check::response(
        &check::frame("AA 00 0A 14 00 0A C1 01 A6 A1 16 CB DA D4"),
        TransceiveWithoutCrcResponse {
            data: &[0xA6, 0xA1, 0x16, 0xCB, 0xDA],
        },
    );
}
