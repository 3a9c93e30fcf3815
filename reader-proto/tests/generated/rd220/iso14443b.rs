// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `iso14443b.toml`.

use reader_proto::common::{Pupi, SlotCount};
use reader_proto::rd220::{BitRate, FrameSize, Speed, Status, Timeout};
use reader_proto::rd220::iso14443b::{
    AttribAnswer, AttribFraming, AttribLink, AttribRequest, AttribResponse, CardProtocol,
    CardRates, ConfigureRequest, ConfigureResponse, GetGuidRequest, GetGuidResponse,
    GetSpeedRequest, GetSpeedResponse, HaltRequest, HaltResponse, RequestRequest,
    RequestResponse, SetSpeedRequest, SetSpeedResponse, TransceiveRequest,
    TransceiveResponse, TransceiveWithoutCrcRequest, TransceiveWithoutCrcResponse,
    WakeUpRequest, WakeUpResponse,
};
use super::super::check;

/// Constructed from the layout.
#[test]
fn configure_1_constructed() {
    check::request(&check::frame("AA 00 04 01 00 0B 00 0E"), ConfigureRequest);
    check::response(&check::frame("AA 00 05 01 00 0B 00 01 0E"), ConfigureResponse);
}

/// Constructed from the layout.
#[test]
fn set_speed_1_constructed() {
    check::request(
        &check::frame("AA 00 05 02 00 0B 01 23 2E"),
        SetSpeedRequest {
            speed: Speed {
                from_card: BitRate::Kbps848,
                to_card: BitRate::Kbps424,
            },
        },
    );
    check::response(&check::frame("AA 00 05 02 00 0B 01 01 0C"), SetSpeedResponse);
}

/// Constructed from the layout.
#[test]
fn get_speed_1_constructed() {
    check::request(&check::frame("AA 00 04 03 00 0B 02 0E"), GetSpeedRequest);
    check::response(
        &check::frame("AA 00 06 03 00 0B 02 01 12 1F"),
        GetSpeedResponse {
            speed: Speed {
                from_card: BitRate::Kbps424,
                to_card: BitRate::Kbps212,
            },
        },
    );
}

/// Constructed from the layout.
#[test]
fn request_1_constructed() {
    check::request(
        &check::frame("AA 00 06 04 00 0B 10 10 02 0B"),
        RequestRequest {
            afi: 16,
            slots: SlotCount::Four,
        },
    );
    check::response(
        &check::frame("AA 00 10 04 00 0B 10 01 41 30 0A 10 41 F5 A3 44 93 71 85 51"),
        RequestResponse {
            pupi: Pupi::new([0x41, 0x30, 0x0A, 0x10]),
            application_data: [0x41, 0xF5, 0xA3, 0x44],
            rates: CardRates {
                to_card_212: true,
                to_card_424: true,
                to_card_848: false,
                from_card_212: true,
                from_card_424: false,
                from_card_848: false,
                same_both_ways: true,
                reserved: 0,
            },
            protocol: CardProtocol {
                supports_cid: true,
                supports_nad: false,
                data_coding: 1,
                fwi: 8,
                protocol_type: 1,
                frame_size: FrameSize::Bytes128,
            },
        },
    );
}

/// Constructed from the layout. The field is empty.
#[test]
fn request_2_constructed() {
    check::failure::<
        RequestResponse,
    >(&check::frame("AA 00 05 05 00 0B 10 E0 FB"), Status::NoResponse, None, &[]);
}

/// Constructed from the layout.
#[test]
fn wake_up_1_constructed() {
    check::request(
        &check::frame("AA 00 06 06 00 0B 11 20 04 3E"),
        WakeUpRequest {
            afi: 32,
            slots: SlotCount::Sixteen,
        },
    );
    check::response(
        &check::frame("AA 00 10 06 00 0B 11 01 11 22 33 44 55 66 77 88 35 53 42 A1"),
        WakeUpResponse {
            pupi: Pupi::new([0x11, 0x22, 0x33, 0x44]),
            application_data: [0x55, 0x66, 0x77, 0x88],
            rates: CardRates {
                to_card_212: true,
                to_card_424: false,
                to_card_848: true,
                from_card_212: true,
                from_card_424: true,
                from_card_848: false,
                same_both_ways: false,
                reserved: 0,
            },
            protocol: CardProtocol {
                supports_cid: false,
                supports_nad: true,
                data_coding: 0,
                fwi: 4,
                protocol_type: 3,
                frame_size: FrameSize::Bytes64,
            },
        },
    );
}

/// Constructed from the layout. The usual parameters.
#[test]
fn attrib_1_constructed() {
    check::request(
        &check::frame("AA 00 0C 07 00 0B 12 41 30 0A 10 00 08 01 00 70"),
        AttribRequest {
            pupi: Pupi::new([0x41, 0x30, 0x0A, 0x10]),
            framing: AttribFraming {
                omit_sof: false,
                omit_eof: false,
                min_tr1: 0,
                min_tr0: 0,
                reserved: 0,
            },
            link: AttribLink {
                frame_size: FrameSize::Bytes256,
                to_card: BitRate::Kbps106,
                from_card: BitRate::Kbps106,
            },
            protocol_type: 1,
            cid: 0,
            higher_layer: &[],
        },
    );
    check::response(
        &check::frame("AA 00 06 07 00 0B 12 01 10 09"),
        AttribResponse {
            answer: AttribAnswer { cid: 0, mbli: 1 },
            higher_layer: &[],
        },
    );
}

/// Constructed from the layout. With a command for the application.
#[test]
fn attrib_2_constructed() {
    check::request(
        &check::frame("AA 00 0E 08 00 0B 12 41 30 0A 10 68 97 01 03 C1 C2 8A"),
        AttribRequest {
            pupi: Pupi::new([0x41, 0x30, 0x0A, 0x10]),
            framing: AttribFraming {
                omit_sof: false,
                omit_eof: true,
                min_tr1: 2,
                min_tr0: 1,
                reserved: 0,
            },
            link: AttribLink {
                frame_size: FrameSize::Bytes128,
                to_card: BitRate::Kbps212,
                from_card: BitRate::Kbps424,
            },
            protocol_type: 1,
            cid: 3,
            higher_layer: &[0xC1, 0xC2],
        },
    );
    check::response(
        &check::frame("AA 00 08 08 00 0B 12 01 23 90 00 AB"),
        AttribResponse {
            answer: AttribAnswer { cid: 3, mbli: 2 },
            higher_layer: &[0x90, 0x00],
        },
    );
}

/// Constructed from the layout.
#[test]
fn halt_1_constructed() {
    check::request(
        &check::frame("AA 00 08 09 00 0B 13 41 30 0A 10 72"),
        HaltRequest {
            pupi: Pupi::new([0x41, 0x30, 0x0A, 0x10]),
        },
    );
    check::response(&check::frame("AA 00 05 09 00 0B 13 01 15"), HaltResponse);
}

/// Constructed from the layout. With the card's answer.
#[test]
fn halt_2_constructed() {
    check::response(
        &check::frame("AA 00 06 09 00 0B 13 01 00 16")
            .encodes_as("AA 00 05 09 00 0B 13 01 15"),
        HaltResponse,
    );
}

/// Constructed from the layout.
#[test]
fn get_guid_1_constructed() {
    check::request(&check::frame("AA 00 04 0A 00 0B 14 11"), GetGuidRequest);
    check::response(
        &check::frame("AA 00 0F 0A 00 0B 14 01 11 22 33 44 55 66 77 88 99 9A 90"),
        GetGuidResponse {
            guid: [0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77, 0x88, 0x99, 0x9A],
        },
    );
}

/// Constructed from the layout. The card refuses.
#[test]
fn get_guid_2_constructed() {
    check::failure::<
        GetGuidResponse,
    >(&check::frame("AA 00 05 0B 00 0B 14 B0 A1"), Status::Iso14443bRefused, None, &[]);
}

/// Constructed from the layout. Asks for four random bytes, in an ISO 14443-4 block.
#[test]
fn transceive_1_constructed() {
    check::request(
        &check::frame("AA 00 0B 0C 00 0B C0 08 02 00 84 00 00 04 46"),
        TransceiveRequest {
            timeout: Timeout::Ms128,
            data: &[0x02, 0x00, 0x84, 0x00, 0x00, 0x04],
        },
    );
    check::response(
        &check::frame("AA 00 0C 0C 00 0B C0 01 02 11 22 33 44 90 00 1C"),
        TransceiveResponse {
            data: &[0x02, 0x11, 0x22, 0x33, 0x44, 0x90, 0x00],
        },
    );
}

/// Constructed from the layout. REQB, with a CRC that the host worked out.
#[test]
fn transceive_without_crc_1_constructed() {
    check::request(
        &check::frame("AA 00 0A 0D 00 0B C1 04 05 00 00 71 FF 42"),
        TransceiveWithoutCrcRequest {
            timeout: Timeout::Ms8,
            data: &[0x05, 0x00, 0x00, 0x71, 0xFF],
        },
    );
    check::response(
        &check::frame("AA 00 11 0D 00 0B C1 01 50 41 30 0A 10 41 F5 A3 44 00 71 85 4B"),
        TransceiveWithoutCrcResponse {
            data: &[
                0x50, 0x41, 0x30, 0x0A, 0x10, 0x41, 0xF5, 0xA3, 0x44, 0x00, 0x71, 0x85,
            ],
        },
    );
}
