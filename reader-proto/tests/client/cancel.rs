//! A future may be dropped wherever it waits.

use reader_proto::client::AsyncClient;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::rd220::config::EchoRequest;

use crate::driver::{block_on, poll_times};
use crate::frames::*;
use crate::script::Script;

/// The polls after which an exchange waits: to drain, before its write, in it, and for each half of its reply.
const BEFORE_WRITE: usize = 2;
const IN_WRITE: usize = 3;
const LAST_WAIT: usize = 5;

#[test]
fn the_next_dl990_request_gets_its_own_reply() {
    for polls in 0..=LAST_WAIT {
        let line = Script::default();
        let mut client = AsyncClient::<Dl990, _>::new(line.clone());
        if polls >= IN_WRITE {
            line.expect(ASK_DEBIT).after(60, &DEBITED[..15]).after(70, &DEBITED[15..]);
        }
        assert!(poll_times(polls, client.send(&DEBIT)).is_none());
        if polls >= BEFORE_WRITE {
            line.expect(ASK_SERIAL).after(80, SERIAL);
        }
        line.expect(ASK_DEBIT).after(80, dl(0, "00 16 0F F4 7F 62 00 00 00"));
        assert_eq!(block_on(client.send(&DEBIT)).unwrap().value, 98, "dropped after {polls} polls");
        line.assert_all_sent();
    }
}

#[test]
fn the_next_rd220_request_gets_its_own_reply() {
    for polls in 1..=LAST_WAIT {
        let line = Script::default();
        let mut client = AsyncClient::<Rd220, _>::new(line.clone());
        if polls >= IN_WRITE {
            let reply = rd(1, "00 03 01 66");
            line.expect(rd(1, "00 03 66")).after(60, &reply[..15]).after(70, &reply[15..]);
        }
        assert!(poll_times(polls, client.send(&EchoRequest { data: &[0x66] })).is_none());
        // The reader may hold half a frame.
        if (BEFORE_WRITE..=IN_WRITE).contains(&polls) {
            line.expect(rd(3, "00 03 55 00")).after(80, rd(3, "00 03 01 55 00"));
        }
        line.expect(rd(2, "00 03 77")).after(80, rd(2, "00 03 01 77"));
        assert_eq!(block_on(client.send(&EchoRequest { data: &[0x77] })).unwrap().data, [0x77]);
        line.assert_all_sent();
    }
}
