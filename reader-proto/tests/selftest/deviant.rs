//! A simulator whose replies to one command are changed on their way.

use std::collections::VecDeque;
use std::time::Duration;

use reader_proto::AnyError;
use reader_proto::client::{Client, Link, LinkError};
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::selftest::Report;
use reader_proto::sim::{Model, Simulator};
use reader_proto::wire::{Frame, RawReply};

pub(crate) trait Tested: Model {
    fn selftest(client: &mut Client<Self, impl Link>) -> Result<Report, AnyError>;
}

impl Tested for Dl990 {
    fn selftest(client: &mut Client<Self, impl Link>) -> Result<Report, AnyError> {
        client.selftest()
    }
}

impl Tested for Rd220 {
    fn selftest(client: &mut Client<Self, impl Link>) -> Result<Report, AnyError> {
        client.selftest()
    }
}

pub(crate) struct Deviant<R: Model> {
    sim: Simulator<R>,
    command: &'static str,
    change: fn(&mut Vec<u8>),
    unread: VecDeque<u8>,
    now: Duration,
}

impl<R: Tested> Deviant<R> {
    /// `change` gets the payload of each reply in which `command` succeeds.
    pub(crate) fn selftest(sim: &Simulator<R>, command: &'static str, change: fn(&mut Vec<u8>)) -> Report {
        let link = Self { sim: sim.clone(), command, change, unread: VecDeque::new(), now: Duration::ZERO };
        R::selftest(&mut Client::new(link)).unwrap()
    }
}

impl<R: Model> Link for Deviant<R> {
    fn write(&mut self, request: &[u8], _: Duration) -> Result<(), LinkError> {
        let frame = self.sim.exchange(request);
        let command = self.sim.requests().last().unwrap().command().unwrap();
        let reply = Frame::<R>::parse(&frame).unwrap().reply().unwrap();
        let mut payload = reply.payload.to_vec();
        if command.name == self.command && reply.outcome(Some(command)).is_ok() {
            (self.change)(&mut payload);
        }
        let changed = RawReply::new(reply.envelope, reply.id, reply.status, &payload);
        self.unread.extend(changed.encode_frame(&mut [0; 512]).unwrap());
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        if self.unread.is_empty() {
            self.now += timeout;
        }
        Ok(std::io::Read::read(&mut self.unread, buffer).unwrap())
    }

    fn now(&self) -> Duration {
        self.now
    }
}
