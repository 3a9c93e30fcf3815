//! The client of `digits.toml` on a scripted line.

use core::time::Duration;
use std::collections::VecDeque;
use std::string::String;
use std::vec::Vec;
use std::format;

use reader_proto::client::{Client, Link, LinkError};
use reader_proto::wire::Reader;

use crate::digits::digits::Digits;
use crate::digits::digits::all::{ListRequest, MoveToRequest};

/// Answers the first request.
#[derive(Default)]
struct Line {
    answer: String,
    incoming: VecDeque<u8>,
    now: Duration,
}

impl Link for Line {
    fn write(&mut self, _: &[u8], _: Duration) -> Result<(), LinkError> {
        self.incoming.extend(core::mem::take(&mut self.answer).bytes());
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

fn client(answer: &[&str]) -> Client<Digits, Line> {
    Client::new(Line { answer: answer.concat(), ..Line::default() })
}

fn frame(digits: &str) -> String {
    format!("\x02{digits}{:02X}\x03", digits.bytes().fold(0, u8::wrapping_add))
}

/// All items, or `None` after an error.
fn list(answer: &[&str]) -> Option<Vec<u8>> {
    let mut client = client(answer);
    let mut items = Vec::from([client.send(&ListRequest).ok()?.item]);
    while let Some(reply) = client.next_reply::<ListRequest>().ok()? {
        items.push(reply.item);
    }
    Some(items)
}

#[test]
fn a_checksum_after_coding_covers_the_digits_as_they_came() {
    let lower = frame("0000010900ab");
    let upper = frame("0000010900AB");
    assert_eq!(list(&[&lower, &upper]).unwrap(), [0xAB, 0xAB]);
    assert_eq!(list(&[&upper.replace("AB", "ab")]), None);
}

#[test]
fn a_series_whose_last_reply_is_cut_does_not_pass_for_whole() {
    let first = frame("000001090001");
    let second = frame("000001090002");
    assert_eq!(list(&[&first, &second]).unwrap(), [1, 2]);
    // A few bytes cannot be told from noise.
    for size in 5..second.len() {
        assert_eq!(list(&[&first, &second[..size]]), None, "{size}");
    }
}

#[test]
fn the_client_follows_a_new_address_of_two_bytes() {
    let mut client = client(&[&frame("1234020900")]);
    client.at_wide(0x0101).send(&MoveToRequest { node: 0x1234 }).unwrap();
    assert_eq!(client.settings().wide_address(), 0x1234);
    assert!(Digits::FRAME.category_follows_opcode());
}
