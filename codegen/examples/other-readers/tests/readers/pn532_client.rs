//! The client needs no code for this reader.

use std::collections::VecDeque;
use std::time::Duration;

use other_readers::pn532::Pn532;
use other_readers::pn532::system::GetFirmwareVersionRequest;
use reader_proto::client::{Client, Error, Link, LinkError};

use crate::bytes;

const REQUEST: &str = "00 00 FF 02 FE D4 02 2A 00";
const ACK: &str = "00 00 FF 00 FF 00";
const REPLY: &str = "00 00 FF 06 FA D5 03 32 01 06 07 E8 00";

/// Gives one of its answers to each request, a byte at a time.
struct Chip {
    answers: VecDeque<String>,
    incoming: VecDeque<u8>,
    now: Duration,
}

impl Link for Chip {
    fn write(&mut self, request: &[u8], _: Duration) -> Result<(), LinkError> {
        assert_eq!(request, bytes(REQUEST));
        self.incoming.extend(bytes(&self.answers.pop_front().expect("one request too many")));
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

fn client<const N: usize>(answers: [String; N]) -> Client<Pn532, Chip> {
    Client::new(Chip { answers: answers.into(), incoming: VecDeque::new(), now: Duration::ZERO })
}

#[test]
fn the_reply_is_awaited_past_the_acknowledgement() {
    let mut client = client([format!("{ACK} {REPLY}")]);
    assert_eq!(client.send(&GetFirmwareVersionRequest).unwrap().chip, 0x32);
    assert_eq!(client.link().now, Duration::ZERO);
}

#[test]
fn an_acknowledgement_alone_is_no_reply() {
    let mut client = client([ACK.into(), format!("{ACK} {REPLY}")]);
    client.settings_mut().retries = 0;
    assert!(matches!(client.send(&GetFirmwareVersionRequest), Err(Error::NoReply(_))));
    assert_eq!(client.send(&GetFirmwareVersionRequest).unwrap().chip, 0x32);
    // The timeout, and then one idle gap in place of a probe.
    assert_eq!(client.link().now, Duration::from_millis(1050));
}
