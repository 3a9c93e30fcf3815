//! The blocks of ISO 14443-4. The first byte of each tells its kind.

use super::terms::LONGEST_BLOCK;

const INFORMATION: u8 = 0x02;
const ACK: u8 = 0xA2;
const NAK: u8 = 0xB2;
const DESELECT: u8 = 0xC2;
const MORE_TIME: u8 = 0xF2;

const NUMBER: u8 = 0x01;
const HAS_CID: u8 = 0x08;
const CHAINED: u8 = 0x10;
const CHAINED_INFORMATION: u8 = INFORMATION | CHAINED;

/// The bits of a request for time that hold its multiplier. The others tell the card's power level.
const MULTIPLIER_BITS: u8 = 0x3F;

/// The one bit by which blocks are counted.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Number(bool);

impl Number {
    pub(crate) fn toggle(&mut self) {
        self.0 = !self.0;
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Block<'a> {
    /// An I-block: a command or a response, or with `chained` a part that is not the last.
    Information { number: Number, chained: bool, data: &'a [u8] },
    /// R(ACK): "send the next part".
    Ack(Number),
    /// R(NAK): "I heard nothing". Only a reader sends it.
    Nak(Number),
    /// S(WTX): a card asks for this many times its usual wait, and the reader grants it with the same block.
    MoreTime(u8),
    /// S(DESELECT): the reader ends the session, and the card agrees with the same block.
    Deselect,
}

impl<'a> Block<'a> {
    /// Reads what a card sent; `None` if it is no block.
    pub(crate) fn parse(frame: &'a [u8]) -> Option<Self> {
        let mut data = frame;
        let first = *data.split_off_first()?;
        if first & HAS_CID != 0 {
            // Every session has CID 0.
            data.split_off_first().filter(|cid| **cid & 0x0F == 0)?;
        }
        let number = Number(first & NUMBER != 0);
        match (first & !(HAS_CID | NUMBER), data) {
            (INFORMATION, _) => Some(Self::Information { number, chained: false, data }),
            (CHAINED_INFORMATION, _) => Some(Self::Information { number, chained: true, data }),
            (ACK, []) => Some(Self::Ack(number)),
            (MORE_TIME, [byte]) if byte & MULTIPLIER_BITS != 0 => Some(Self::MoreTime(byte & MULTIPLIER_BITS)),
            (DESELECT, []) => Some(Self::Deselect),
            _ => None,
        }
    }

    /// Writes it with no CID, which a card with CID 0 accepts.
    pub(crate) fn encode(self, buffer: &mut [u8; LONGEST_BLOCK]) -> &[u8] {
        let (first, data): (u8, &[u8]) = match &self {
            Self::Information { number, chained: false, data } => (INFORMATION | u8::from(number.0), data),
            Self::Information { number, chained: true, data } => (CHAINED_INFORMATION | u8::from(number.0), data),
            Self::Ack(number) => (ACK | u8::from(number.0), &[]),
            Self::Nak(number) => (NAK | u8::from(number.0), &[]),
            Self::MoreTime(multiplier) => (MORE_TIME, core::slice::from_ref(multiplier)),
            Self::Deselect => (DESELECT, &[]),
        };
        let [first_slot, data_slots @ ..] = buffer;
        *first_slot = first;
        for (slot, byte) in data_slots.iter_mut().zip(data) {
            *slot = *byte;
        }
        buffer.get(..=data.len()).unwrap_or_default()
    }
}
