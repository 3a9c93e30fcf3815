//! One APDU on its way: the reader's side of ISO 14443-4, as a state machine with no I/O.
//!
//! The caller sends [`Transfer::next_block`], and hands what comes back to [`Transfer::hear`], or calls
//! [`Transfer::hear_nothing`].
//!
//! ```text
//! reader                      card
//! I(0) chained, a part   →
//!                        ←    ACK(0)
//! I(1) the last part     →                          it executes the command
//!                        ←    WTX                   and needs more time
//! WTX                    →
//!                        ✗    I(1) chained          this block is lost
//! NAK(1)                 →
//!                        ←    I(1) chained          the same again
//! ACK(0)                 →
//!                        ←    I(0) the last part
//! ```
//!
//! A card executes every command that it receives, so an I-block is never repeated on a guess. After silence the reader
//! sends a NAK. A card that had the I-block repeats its answer; one that did not says so with an ACK of the other number,
//! and only that has the I-block sent again. The rules are numbered as in the standard.

use super::Error;
use super::block::{Block, Number};
use super::terms::Terms;

/// How often one step is tried again after an answer that is missing, damaged or out of place.
const RETRIES: u8 = 4;
/// How often a card may ask for more time during one APDU.
const EXTENSIONS: u16 = 1000;

/// What the reader sends next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Next {
    CommandPart,
    Nak,
    Ack,
    MoreTime(u8),
}

/// What has become of the command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Delivery {
    /// The card has not had all of it, and so has not executed it.
    Incomplete,
    /// Its last part was sent.
    Sent,
    /// The card has shown that it has the command, which is now never sent again.
    Executing,
    /// The card has begun to respond.
    Answered,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum TransferState {
    Continue,
    /// The response is whole, and has this many bytes.
    Done(usize),
    /// The card has not answered for longer than it may take.
    Silent,
}

pub(crate) struct Transfer<'a> {
    terms: Terms,
    /// The reader's block number, which the next APDU carries on from.
    pub(crate) number: Number,
    /// The part of the command that the card has not acknowledged.
    command: &'a [u8],
    response: &'a mut [u8],
    received: usize,
    next: Next,
    delivery: Delivery,
    /// The time that the card has left to answer in.
    wait_ms: u32,
    retries: u8,
    extensions: u16,
}

impl<'a> Transfer<'a> {
    pub(crate) fn new(terms: Terms, number: Number, command: &'a [u8], response: &'a mut [u8]) -> Self {
        Self {
            terms,
            number,
            command,
            response,
            received: 0,
            next: Next::CommandPart,
            delivery: Delivery::Incomplete,
            wait_ms: terms.wait_ms(1),
            retries: RETRIES,
            extensions: EXTENSIONS,
        }
    }

    pub(crate) fn delivery(&self) -> Delivery {
        self.delivery
    }

    /// How long to wait for the answer to the next block.
    pub(crate) fn wait_ms(&self) -> u32 {
        self.wait_ms.max(self.terms.wait_ms(1))
    }

    pub(crate) fn next_block(&mut self) -> Block<'a> {
        match self.next {
            Next::CommandPart => {
                let (data, later) = self.split_command();
                if later.is_empty() {
                    self.delivery = Delivery::Sent;
                }
                Block::Information { number: self.number, chained: !later.is_empty(), data }
            }
            Next::Nak => Block::Nak(self.number),
            Next::Ack => Block::Ack(self.number),
            Next::MoreTime(multiplier) => Block::MoreTime(multiplier),
        }
    }

    /// Takes the card's answer.
    pub(crate) fn hear(&mut self, frame: &[u8]) -> Result<TransferState, Error> {
        match (Block::parse(frame), self.delivery) {
            // Rule 3.
            (Some(Block::MoreTime(multiplier)), _) => {
                self.extensions = self.extensions.checked_sub(1).ok_or(Error::NeverReady)?;
                if self.delivery == Delivery::Sent {
                    self.delivery = Delivery::Executing;
                }
                self.advance(Next::MoreTime(multiplier));
                self.wait_ms = self.terms.wait_ms(multiplier);
            }
            // Rules B and 7: the card has this part of the command, and wants the next.
            (Some(Block::Ack(number)), Delivery::Incomplete) if number == self.number => {
                self.number.toggle();
                self.command = self.split_command().1;
                self.advance(Next::CommandPart);
            }
            // Rule 6: the card never had this part. It can say so only in answer to a NAK.
            (Some(Block::Ack(number)), Delivery::Incomplete | Delivery::Sent)
                if number != self.number && self.next == Next::Nak =>
            {
                self.delivery = Delivery::Incomplete;
                self.retries = self.retries.checked_sub(1).ok_or(Error::Protocol)?;
                self.next = Next::CommandPart;
                self.wait_ms = self.terms.wait_ms(1);
            }
            (Some(Block::Information { number, chained, data }), delivery)
                if number == self.number && delivery != Delivery::Incomplete =>
            {
                return self.take_response_part(data, chained);
            }
            // A response with the wrong number: the two sides are out of step, so no ACK can be trusted.
            (Some(Block::Information { .. }), Delivery::Sent) => {
                self.delivery = Delivery::Executing;
                return self.hear_noise();
            }
            _ => return self.hear_noise(),
        }
        Ok(TransferState::Continue)
    }

    /// The answer was damaged, or lost on its way from the reader.
    pub(crate) fn hear_noise(&mut self) -> Result<TransferState, Error> {
        self.retries = self.retries.checked_sub(1).ok_or(Error::Protocol)?;
        self.ask_again();
        Ok(TransferState::Continue)
    }

    /// No answer came in `waited_ms`. A reader may stop listening before the card's time is up, and that is no failure.
    pub(crate) fn hear_nothing(&mut self, waited_ms: u32) -> TransferState {
        self.wait_ms = self.wait_ms.saturating_sub(waited_ms.max(1));
        if self.wait_ms == 0 {
            let Some(retries) = self.retries.checked_sub(1) else { return TransferState::Silent };
            self.retries = retries;
        }
        self.ask_again();
        TransferState::Continue
    }

    /// In place of [`Self::next_block`], for a reader that makes the block itself.
    pub(crate) fn whole_command(&mut self) -> &'a [u8] {
        self.delivery = Delivery::Sent;
        self.command
    }

    /// In place of [`Self::hear`], for such a reader. Returns the size of the response.
    pub(crate) fn hear_whole(&mut self, frame: &[u8]) -> Result<usize, Error> {
        match Block::parse(frame) {
            Some(Block::Information { chained: false, data, .. }) => self.append(data),
            Some(Block::Information { .. } | Block::MoreTime(_)) => Err(Error::BeyondTheReader),
            _ => Err(Error::Protocol),
        }
    }

    /// Adds to the response, and returns its size so far.
    fn append(&mut self, data: &[u8]) -> Result<usize, Error> {
        let end = self.received.saturating_add(data.len());
        let slots = self.response.get_mut(self.received..end).ok_or(Error::BufferTooSmall)?;
        for (slot, byte) in slots.iter_mut().zip(data) {
            *slot = *byte;
        }
        self.received = end;
        Ok(end)
    }

    fn take_response_part(&mut self, data: &[u8], chained: bool) -> Result<TransferState, Error> {
        // Rule B.
        self.number.toggle();
        self.delivery = Delivery::Answered;
        // A chain of empty parts would never fill the buffer, and so never end.
        if chained && data.is_empty() {
            self.extensions = self.extensions.checked_sub(1).ok_or(Error::Protocol)?;
        }

        let size = self.append(data)?;
        if !chained {
            return Ok(TransferState::Done(size));
        }
        // Rule 2.
        self.advance(Next::Ack);
        Ok(TransferState::Continue)
    }

    /// Goes on to a new step, which has all of its time and retries.
    fn advance(&mut self, next: Next) {
        self.next = next;
        self.retries = RETRIES;
        self.wait_ms = self.terms.wait_ms(1);
    }

    /// Rules 4 and 5: a NAK, but an ACK once the card is chaining.
    fn ask_again(&mut self) {
        self.next = if self.delivery == Delivery::Answered { Next::Ack } else { Next::Nak };
    }

    /// The part of the command that goes in one block, and the rest.
    fn split_command(&self) -> (&'a [u8], &'a [u8]) {
        self.command.split_at_checked(self.terms.room()).unwrap_or((self.command, &[]))
    }
}
