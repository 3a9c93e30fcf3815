//! Several readers on one line, and readers that change their address or speed.

use reader_proto::client::Error;
use reader_proto::dl990::system::{BaudRate, SetAddressRequest, SetBaudRateRequest};
use reader_proto::rd220::config::{GetDeviceIdRequest, SetDeviceIdRequest};

use crate::driver::both;
use crate::frames::*;

fn ask_uid(address: u8) -> String {
    dl(address, "25 26 00")
}

fn uid(address: u8) -> String {
    dl(address, &format!("00 00 {address:02X} 00 00 00"))
}

fn serial(address: u8) -> String {
    dl(address, &format!("00 {address:02X} 01 02 03 04 05 06 07 08"))
}

#[test]
fn another_readers_answer_counts_only_at_address_0() {
    both(|client, line| {
        client.settings().address = 5;
        line.expect(ask_uid(5)).reply(uid(6)).after(9, uid(5)).expect(ask_uid(0)).reply(uid(6));
        assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "05000000");
        client.settings().address = 0;
        assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "06000000");
    });
    both(|client, line| {
        client.settings().address = 5;
        line.expect(rd_at(5, 1, "00 00")).reply(rd_at(6, 1, "00 00 01 06")).after(9, rd_at(5, 1, "00 00 01 05"));
        assert_eq!(client.send(&GetDeviceIdRequest).unwrap().device_id, 5);
    });
}

#[test]
fn each_reader_is_in_step_or_not_on_its_own() {
    both(|client, line| {
        *client.settings() = client.settings().with_address(1).with_retries(0);
        line.expect(ask_uid(1)).after(1010, dl(1, "01 83"));
        client.send(&GET_UID).unwrap_err();
        client.settings().address = 2;
        line.expect(ask_uid(2)).reply(uid(2));
        client.send(&GET_UID).unwrap();
        client.settings().address = 1;
        line.expect(dl(1, "83")).after(20, serial(1)).expect(dl(1, "85 00 11")).reply(dl(1, &"00 ".repeat(18)));
        line.expect(ask_uid(1)).reply(uid(1));
        assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "01000000");
    });
}

#[test]
fn a_new_address_is_followed_whichever_answers() {
    for from in [2, 7] {
        both(|client, line| {
            client.settings().address = 2;
            line.expect("02 02 02 80 07 87 03").reply(dl(from, "00 07")).expect(ask_uid(7)).reply(uid(7));
            client.send(&SetAddressRequest { new_address: 7 }).unwrap();
            client.send(&GET_UID).unwrap();
        });
    }
    both(|client, line| {
        client.settings().address = 2;
        line.expect(rd_at(2, 1, "00 01 07")).reply(rd_at(2, 1, "00 01 01"));
        client.send(&SetDeviceIdRequest { device_id: 7 }).unwrap();
        assert_eq!(client.settings().address, 7);
    });
}

#[test]
fn a_new_baud_rate_is_followed() {
    both(|client, line| {
        line.expect("02 00 02 81 01 82 03").reply("02 00 02 00 01 03 03");
        client.send(&SetBaudRateRequest { rate: BaudRate::Baud19200 }).unwrap();
        line.expect("02 00 02 81 04 87 03").reply("02 00 02 00 04 06 03");
        client.send(&SetBaudRateRequest { rate: BaudRate::Baud115200 }).unwrap();
        assert_eq!(line.bauds(), [19_200, 115_200]);
    });
}

#[test]
fn a_change_that_was_not_confirmed_is_not_followed() {
    both(|client, line| {
        client.settings().address = 2;
        line.expect(dl(2, "80 07")).reply(dl(2, "01 81")).expect(dl(2, "81 01"));
        client.send(&SetAddressRequest { new_address: 7 }).unwrap_err();
        let lost = client.send(&SetBaudRateRequest { rate: BaudRate::Baud19200 });
        assert!(matches!(lost, Err(Error::OutcomeUnknown(_))));
        assert_eq!((client.settings().address, line.bauds()), (2, vec![]));
    });
}
