//! What the client has learnt about the line and its readers.
//!
//! A doubt is noted before a frame leaves, and dropped when its reply comes. So an exchange can be given up anywhere.

use super::addresses::{ALL, Addresses};
use super::job::Expected;
use crate::client::{Change, Echo};
use crate::wire::{CommandId, RawReply, Reader};

/// After this many requests in a row without a reply, a late one could soon have the right sequence number.
const MAX_UNANSWERED: u8 = 200;

#[derive(Default)]
pub(super) struct Bus<R: Reader> {
    pub(super) sequence: u8,
    pub(super) echo: Echo,
    /// Whether a frame may have left in part, so that a reader waits for its rest.
    pub(super) torn: bool,
    /// The speed that the reader has changed to, and the link not yet.
    pub(super) new_baud: Option<u32>,
    /// The frames sent since the last one that was answered at once.
    pub(super) unanswered: u8,
    pub(super) round: u8,
    /// The readers that may owe a reply which could pass for another.
    out_of_step: Addresses,
    /// The last request that one of them was sent.
    owed: Option<(u8, Expected<R>)>,
    /// The readers that may be in continuous mode.
    pub(super) repeating: Addresses,
    /// The address of a stream that has not been stopped. Nobody wants its replies once another request is made.
    pub(super) stream: Option<u8>,
    /// The last command to be answered, and the readers that have been sent nothing since they answered it.
    witnessed: (Option<CommandId>, Addresses),
    /// The last silent command, and the readers that are known to have run another just before.
    silent: (Option<CommandId>, Addresses),
}

impl<R: Reader> Bus<R> {
    pub(super) fn next_sequence(&mut self) -> u8 {
        self.sequence = self.sequence.wrapping_add(1);
        self.sequence
    }

    pub(super) fn is_out_of_step(&self, address: u8) -> bool {
        self.torn || self.out_of_step.contains(address) || R::FRAME.has_sequence() && self.unanswered >= MAX_UNANSWERED
    }

    /// Any reader may owe any reply.
    pub(super) fn doubt_all(&mut self) {
        self.out_of_step.add_reached(ALL);
        self.owed = None;
    }

    pub(super) fn trust_all(&mut self) {
        self.out_of_step.remove(ALL);
    }

    pub(super) fn expect(&mut self, address: u8, expected: Expected<R>) {
        if !R::FRAME.has_sequence() {
            self.out_of_step.add_reached(address);
            self.owed = Some((address, expected));
        }
    }

    /// The reader `from` has answered all that was sent to `address`.
    pub(super) fn in_step(&mut self, address: u8, from: u8) {
        self.out_of_step.set(address, false);
        self.out_of_step.set(from, false);
        if !self.out_of_step.has_a_reader() {
            self.out_of_step.set(ALL, false);
        }
        (self.torn, self.unanswered, self.round) = (false, 0, 0);
    }

    /// Whether what looks like a probe's reply may be the late reply to something else.
    pub(super) fn could_be_late(&self, address: u8, reply: &RawReply<'_, R>) -> bool {
        !R::FRAME.has_sequence()
            && self.owed.is_none_or(|(owed_by, expected)| owed_by != address || expected.fits(reply))
    }

    pub(super) fn sending(&mut self, address: u8, id: CommandId, silent: bool) {
        let (witness, readers) = &mut self.witnessed;
        if silent {
            self.silent = (Some(id), if *witness == Some(id) { Addresses::default() } else { *readers });
        } else {
            self.unanswered = self.unanswered.saturating_add(1);
        }
        readers.remove(address);
        readers.set(ALL, false);
    }

    pub(super) fn witness(&mut self, address: u8, id: CommandId) {
        if self.witnessed.0 != Some(id) {
            self.witnessed = (Some(id), Addresses::default());
        }
        self.witnessed.1.set(address, true);
    }

    /// Whether a reply to `id` that this reader has kept cannot be older than the last silent request.
    pub(super) fn recalls_surely(&self, address: u8, id: CommandId) -> bool {
        self.silent.0 == Some(id) && self.silent.1.contains(address)
    }

    /// Follows a change that the reader at `address` has made, and returns the address to use from now on.
    pub(super) fn follow(&mut self, address: u8, change: Option<Change>) -> u8 {
        match change {
            Some(Change::Address(new)) if address != ALL => return new,
            Some(Change::Baud(baud)) => self.new_baud = Some(baud),
            Some(Change::StopRepeating) => {
                self.repeating.remove(address);
                self.stream.take_if(|stream| address == ALL || address == *stream);
            }
            _ => {}
        }
        address
    }
}
