//! The client on a scripted line: a success, a failure and any notice of each reader.

use std::collections::VecDeque;
use std::time::Duration;

use other_readers::{chafon, cr95hf, feig, m100, mt163, pepper_c1, stronglink, twn4, yhy522};
use reader_proto::client::{Client, Dialect, Error, Link, LinkError};
use reader_proto::common::{Key, KeyType};
use reader_proto::wire::Reader;

use crate::bytes;

const SECOND: Duration = Duration::from_secs(1);

/// Expects each request in turn, and gives its answer a byte at a time.
struct Script {
    exchanges: VecDeque<(&'static str, &'static str)>,
    incoming: VecDeque<u8>,
    now: Duration,
}

impl Link for Script {
    fn write(&mut self, request: &[u8], _: Duration) -> Result<(), LinkError> {
        let (expected, answer) = self.exchanges.pop_front().expect("one request too many");
        assert_eq!(request, bytes(expected));
        self.incoming.extend(bytes(answer));
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        let Some(byte) = self.incoming.pop_front() else {
            self.now += timeout;
            return Ok(0);
        };
        buffer[0] = byte;
        Ok(1)
    }

    fn now(&self) -> Duration {
        self.now
    }
}

fn client<R: Dialect>(exchanges: &[(&'static str, &'static str)]) -> Client<R, Script> {
    let exchanges = exchanges.iter().copied().collect();
    Client::new(Script { exchanges, incoming: VecDeque::new(), now: Duration::ZERO })
}

#[track_caller]
fn refusal<T: std::fmt::Debug, R: Reader>(result: Result<T, Error<R>>) -> R::Status {
    match result {
        Err(Error::Refused(refusal)) => refusal.status,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_stronglink_login_has_its_own_success() {
    use stronglink::card::{LoginKey, LoginRequest, SelectRequest};
    const LOGIN: &str = "BA 0A 02 00 AA FF FF FF FF FF FF 18";
    let mut client = client(&[
        ("BA 02 01 B9", "BD 08 01 00 16 0F F4 7F 01 27"),
        ("BA 02 01 B9", "BD 03 01 01 BE"),
        (LOGIN, "BD 03 02 02 BE"),
        (LOGIN, "BD 03 02 00 BC"),
    ]);
    assert_eq!(client.send(&SelectRequest).unwrap().uid.to_string(), "160FF47F");
    assert_eq!(refusal(client.send(&SelectRequest)), stronglink::Status::NoTag);
    let login = LoginRequest { sector: 0, key_type: LoginKey::A, key: Key::new([0xFF; 6]) };
    client.send(&login).unwrap();
    assert_eq!(refusal(client.send(&login)), stronglink::Status::Ok);
}

#[test]
fn a_yhy522_stuffs_its_frames_and_complements_a_failure() {
    use yhy522::card::{BlockReadRequest, ValueReadRequest};
    let mut client = client(&[
        (
            "AA BB 0A 21 00 AA 00 FF FF FF FF FF FF 81",
            "AA BB 12 21 00 11 22 33 44 55 66 77 88 99 AA 00 BB CC DD EE FF 33",
        ),
        (
            "AA BB 0A 24 00 09 FF FF FF FF FF FF 27",
            "AA BB 12 51 5E C0 E0 7A 04 88 04 00 47 51 35 56 61 10 28 08 EB  AA BB 02 DB D9",
        ),
        ("AA BB 02 0C 0E", "AA BB 02 0C 0E"),
    ]);
    let (key_type, key) = (KeyType::A, Key::new([0xFF; 6]));
    let block = client.send(&BlockReadRequest { key_type, block: 0xAA, key }).unwrap().data;
    assert_eq!(block.to_string(), "00112233445566778899AABBCCDDEEFF");
    assert_eq!(refusal(client.send(&ValueReadRequest { key_type, block: 9, key })), yhy522::Status::Failed);
    client.send(&yhy522::system::TestRequest).unwrap();
    let notice = client.next_notice(SECOND).unwrap().unwrap().response;
    let yhy522::AnyResponse::CardAutoBlockNotice(notice) = notice else { panic!("{notice:?}") };
    assert_eq!(notice.data.to_string(), "5EC0E07A048804004751355661102808");
}

#[test]
fn a_chafon_inventory_takes_several_frames() {
    use chafon::tags::InventoryRequest;
    let mut client = client::<chafon::Chafon>(&[
        (
            "04 FF 01 1B B4",
            "13 00 01 03 01 0C E2 84 36 11 00 00 10 00 09 49 44 AA 19 03  13 00 01 01 01 0C 30 08 33 B2 DD D9 01 40 00 00 00 00 81 41",
        ),
        ("04 FF 01 1B B4", "05 00 01 FB F2 3D"),
    ]);
    let first = client.send_any(&InventoryRequest.into()).unwrap();
    assert_eq!(first.frame.reply().unwrap().status, chafon::Status::More);
    let second = client.next_reply::<InventoryRequest>().unwrap().unwrap();
    assert_eq!(second.tags.iter().next().unwrap().epc, bytes("300833B2DDD9014000000000"));
    assert_eq!(client.next_reply::<InventoryRequest>().unwrap(), None);
    assert_eq!(refusal(client.send(&InventoryRequest)), chafon::Status::NoTag);
}

#[test]
fn an_m100_reports_tags_as_notices_and_fails_with_one_opcode() {
    const POLL: &str = "BB 00 22 00 00 22 7E";
    let mut client = client(&[
        ("BB 00 B7 00 00 B7 7E", "BB 01 B7 00 02 07 D0 91 7E"),
        (POLL, "BB 01 FF 00 01 15 16 7E"),
        (POLL, "BB 02 22 00 11 C9 34 00 30 75 1F EB 70 5C 59 04 E3 D5 0D 70 3A 76 EF 7E"),
    ]);
    assert_eq!(client.send(&m100::system::GetPowerRequest).unwrap().power_scaled(), 20.0);
    assert_eq!(refusal(client.send(&m100::tags::SinglePollRequest)), m100::Status::NoTag);
    client.send(&m100::tags::SinglePollRequest).unwrap();
    let notice = client.next_notice(SECOND).unwrap().unwrap().response;
    let m100::AnyResponse::TagsTagNotice(tag) = notice else { panic!("{notice:?}") };
    assert_eq!((tag.rssi, tag.epc), (-55, &bytes("30751FEB705C5904E3D50D70")[..]));
    assert!(client.next_notice(SECOND).unwrap().is_none());
}

#[test]
fn notices_behind_one_with_a_damaged_length_are_delivered() {
    let mut client = client(&[(
        "BB 00 22 00 00 22 7E",
        "BB 02 22 00 07 C9 34 00 01 01 3A 76 DA 7E  BB 02 22 00 47 C9 34 00 02 02 3A 76 DC 7E
         BB 02 22 00 07 C9 34 00 03 03 3A 76 DE 7E  BB 02 22 00 07 C9 34 00 04 04 3A 76 E0 7E",
    )]);
    client.send(&m100::tags::SinglePollRequest).unwrap();
    let mut next_tag = |wait| match client.next_notice(wait).unwrap()?.response {
        m100::AnyResponse::TagsTagNotice(tag) => Some(tag.epc[0]),
        other => panic!("{other:?}"),
    };
    assert_eq!([next_tag(SECOND / 2), next_tag(SECOND / 2)], [Some(1), None]);
    assert_eq!([next_tag(SECOND), next_tag(SECOND), next_tag(SECOND)], [Some(3), Some(4), None]);
    assert!(!client.is_amid_frame());
}

#[test]
fn a_cr95hf_has_several_successes() {
    let mut client = client(&[
        ("04 02 26 07", "80 05 04 00 28 00 00"),
        ("04 02 26 07", "90 04 04 24 00 00"),
        ("04 02 26 07", "87 00"),
    ]);
    let request = cr95hf::chip::SendReceiveRequest { data: &[0x26, 0x07] };
    assert_eq!(client.send(&request).unwrap().data, bytes("04 00 28 00 00"));
    assert_eq!(client.send(&request).unwrap().data, bytes("04 24 00 00"));
    assert_eq!(refusal(client.send(&request)), cr95hf::Status::NoAnswer);
}

#[test]
fn a_twn4_speaks_hex_of_either_case() {
    let mut client = client(&[("30 30 30 33 0D", "30 30 64 33 34 38 30 37 30 30 0D"), ("30 30 30 33 0D", "30 31 0D")]);
    assert_eq!(client.send(&twn4::sys::GetTicksRequest).unwrap().ticks, 477_395);
    assert_eq!(refusal(client.send(&twn4::sys::GetTicksRequest)), twn4::Status::UnknownFunction);
}

#[test]
fn a_pepper_c1_tells_an_event_from_the_reply_with_its_opcode() {
    let mut client = client(&[
        ("F5 03 00 FC FF 02 B2 C1", "F5 05 00 FA FF 00 02 01 DF BA"),
        (
            "F5 04 00 FB FF 03 00 5C 48",
            "F5 0A 00 F5 FF FE 03 03 08 16 0F F4 7F 9F B6  F5 06 00 F9 FF FF 03 02 01 70 E0",
        ),
    ]);
    assert_eq!(client.send(&pepper_c1::generic::GetTagCountRequest).unwrap().count, 1);
    let status = refusal(client.send(&pepper_c1::generic::GetTagUidRequest { index: 0 }));
    assert_eq!((status, u16::from(status)), (pepper_c1::Status::NoAnswer, 0x0201));
    let notice = client.next_notice(SECOND).unwrap().unwrap().response;
    let pepper_c1::AnyResponse::GenericTagNotice(tag) = notice else { panic!("{notice:?}") };
    assert_eq!(tag.uid, bytes("160FF47F"));
}

#[test]
fn an_mt163_says_yes_or_no() {
    const EJECT: &str = "02 00 02 31 30 03 02";
    let mut client = client(&[(EJECT, "02 00 03 31 30 59 03 5A"), (EJECT, "02 00 03 31 30 4E 03 4D")]);
    client.send(&mt163::card::EjectRequest).unwrap();
    assert_eq!(refusal(client.send(&mt163::card::EjectRequest)), mt163::Status::No);
}

#[test]
fn a_feig_answers_a_broadcast_from_its_own_address() {
    use feig::iso15693::{InventoryRequest, StayQuietRequest, StayQuietResponse};
    const INVENTORY: &str = "02 00 09 FF B0 01 00 18 43";
    let mut client = client::<feig::Feig>(&[
        (INVENTORY, "02 00 13 00 B0 00 01 03 D1 E0 04 02 00 00 01 AA 76 B1 94"),
        ("02 00 11 FF B0 02 01 E0 04 02 00 00 01 AA 76 A1 36", "02 00 08 00 B0 00 90 DF"),
        (INVENTORY, "02 00 08 00 B0 01 19 CE"),
    ]);
    let uid = client.send(&InventoryRequest { mode: 0 }).unwrap().tags.iter().next().unwrap().uid;
    assert_eq!(uid[..], bytes("E00402000001AA76"));
    assert_eq!(client.send_any(&StayQuietRequest { uid }.into()).unwrap().response, StayQuietResponse.into());
    assert_eq!(refusal(client.send(&InventoryRequest { mode: 0 })), feig::Status::NoTransponder);
}
