//! Finding the message among a tag's TLVs, and the order in which a new one is written.
//!
//! Type 2 and Type 5 tags and Classic cards hold a row of TLVs: a type, a length of one byte (or `FF` and two), and a
//! value. Padding and the terminator are a type alone. The first TLV of type `03` holds the message.
//!
//! ```text
//! 00   01 03 A0 0C 34   03 10 D1 01 0C 55 ...   FE
//! pad  lock bytes' place   the message          end
//! ```

use super::area::Area;
use super::encode::Encoder;
use super::{Error, Flaw};
use crate::card::count;

const PADDING: u8 = 0x00;
const LOCK_CONTROL: u8 = 0x01;
const MEMORY_CONTROL: u8 = 0x02;
const NDEF: u8 = 0x03;
const TERMINATOR: u8 = 0xFE;

/// In place of a length, says that two bytes hold it.
const LONG_LENGTH: u8 = 0xFF;
const LONGEST_SHORT_VALUE: usize = 0xFE;
const LONGEST_VALUE: usize = 0xFFFE;

/// All that a newly formatted tag holds.
pub(crate) const EMPTY_MESSAGE: [u8; 3] = [NDEF, 0, TERMINATOR];

/// Where a tag's message is, or would go if it has no such TLV.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MessagePlace {
    pub(crate) area: Area,
    /// The address of the TLV's type.
    start: usize,
    /// The address of its value, or one that is not past it.
    value: usize,
    /// The bytes that its length claims.
    size: usize,
}

/// Walks through the TLVs. It does no I/O: it names an address, and is given the byte there.
pub(crate) struct TlvWalk {
    area: Area,
    /// The next address to look at, unless it is in a gap.
    position: usize,
    /// The first address after the last whole TLV that was no padding.
    free: usize,
    /// The TLV in hand: its address, and its bytes so far. Six make a whole control TLV, or any other's header.
    start: usize,
    bytes: [u8; 6],
    taken: usize,
}

/// What a [`TlvWalk`] asks for next.
pub(crate) enum WalkState {
    Needs(usize),
    Found(MessagePlace),
}

impl TlvWalk {
    pub(crate) fn new(area: Area) -> Self {
        let start = area.start();
        Self { area, position: start, free: start, start, bytes: [0; 6], taken: 0 }
    }

    pub(crate) fn begin(&mut self) -> Result<WalkState, Error> {
        self.ask_for_next()
    }

    /// Takes the byte that was asked for.
    pub(crate) fn feed(&mut self, byte: u8) -> Result<WalkState, Error> {
        if self.taken == 0 {
            self.start = self.position;
        }
        if let Some(slot) = self.bytes.get_mut(self.taken) {
            *slot = byte;
        }
        self.taken = self.taken.saturating_add(1);
        self.position = self.position.saturating_add(1);

        let bytes = self.bytes;
        match *bytes.get(..self.taken).unwrap_or_default() {
            [PADDING] => self.taken = 0,
            [TERMINATOR] => return Ok(self.found_no_message()),
            [kind @ (LOCK_CONTROL | MEMORY_CONTROL), ref rest @ ..] if self.area.takes_holes() => {
                self.take_control(kind, rest)?;
            }
            [_] | [_, LONG_LENGTH] | [_, LONG_LENGTH, _] => {}
            [NDEF, LONG_LENGTH, high, low] => return Ok(self.found(u16::from_be_bytes([high, low]))),
            [NDEF, size] => return Ok(self.found(size.into())),
            [_, LONG_LENGTH, high, low] => self.skip_value(u16::from_be_bytes([high, low]))?,
            [_, size] => self.skip_value(size.into())?,
            _ => {}
        }
        self.ask_for_next()
    }

    fn ask_for_next(&mut self) -> Result<WalkState, Error> {
        let next = self.area.addresses_from(self.position).next();
        match next {
            Some(address) => {
                self.position = address;
                Ok(WalkState::Needs(address))
            }
            None if self.taken == 0 => Ok(self.found_no_message()),
            None => Err(Error::bad_layout(self.start, Flaw::PastTheEnd)),
        }
    }

    /// Takes the bytes that a control TLV names out of the area, once all of it is here.
    fn take_control(&mut self, kind: u8, after_type: &[u8]) -> Result<(), Error> {
        let malformed = Error::bad_layout(self.start, Flaw::ControlTlv);
        let (place, amount, sizes) = match *after_type {
            [] | [3] | [3, _] | [3, _, _] => return Ok(()),
            [3, place, amount, sizes] => (place, amount, sizes),
            _ => return Err(malformed),
        };
        // The place is a page and a byte in it, with pages of two to the power of the sizes' low nibble.
        let page_start = usize::from(place >> 4).wrapping_shl((sizes & 0x0F).into());
        let first = page_start.saturating_add((place & 0x0F).into());
        // The amount counts lock bits, or reserved bytes.
        let amount = if amount == 0 { 256 } else { usize::from(amount) };
        let size = if kind == LOCK_CONTROL { amount.div_ceil(8) } else { amount };
        self.area.reserve(first..first.saturating_add(size)).ok_or(malformed)?;
        self.end_tlv();
        Ok(())
    }

    fn skip_value(&mut self, size: u16) -> Result<(), Error> {
        if let Some(last_index) = usize::from(size).checked_sub(1) {
            let last = self.area.addresses_from(self.position).nth(last_index);
            self.position = last.ok_or(Error::bad_layout(self.start, Flaw::PastTheEnd))?.saturating_add(1);
        }
        self.end_tlv();
        Ok(())
    }

    fn end_tlv(&mut self) {
        self.taken = 0;
        self.free = self.position;
    }

    fn found(&self, size: u16) -> WalkState {
        WalkState::Found(MessagePlace { area: self.area, start: self.start, value: self.position, size: size.into() })
    }

    fn found_no_message(&self) -> WalkState {
        WalkState::Found(MessagePlace { area: self.area, start: self.free, value: self.free, size: 0 })
    }
}

/// A byte, and the address that it goes to.
pub(crate) type Placed = (usize, u8);

/// These bytes, side by side from an address on.
pub(crate) fn placed(first: usize, bytes: &[u8]) -> impl Iterator<Item = Placed> + Clone + Send + '_ {
    (first..usize::MAX).zip(bytes.iter().copied())
}

impl MessagePlace {
    /// The place for a message that replaces all TLVs.
    pub(crate) fn at_start_of(area: Area) -> Self {
        Self { area, start: area.start(), value: area.start(), size: 0 }
    }

    /// The bytes in the stored message. A length that is too great stops a read, but not a write.
    pub(crate) fn message_size(&self) -> Result<usize, Error> {
        if count(self.message_addresses()) < self.size {
            return Err(Error::bad_layout(self.start, Flaw::PastTheEnd));
        }
        Ok(self.size)
    }

    pub(crate) fn message_addresses(&self) -> impl Iterator<Item = usize> + Clone + Send + '_ {
        self.area.addresses_from(self.value).take(self.size)
    }

    /// The longest message that fits.
    fn capacity(&self) -> usize {
        let room = count(self.area.addresses_from(self.start));
        let with_short_length = room.saturating_sub(2).min(LONGEST_SHORT_VALUE);
        let with_long_length = room.saturating_sub(4).min(LONGEST_VALUE);
        with_short_length.max(with_long_length)
    }

    /// The writes that replace the message.
    pub(crate) fn replacement<'a>(&'a self, message: Encoder<'a>) -> Result<Replacement<'a>, Error> {
        let size = message.size();
        let too_long = Error::too_long(size, self.capacity());
        let length_address = self.area.addresses_from(self.start).nth(1).ok_or(too_long)?;
        if size > self.capacity() {
            return Err(too_long);
        }
        let [.., high, low] = size.to_be_bytes();
        let (first_length_byte, long_length) =
            if size <= LONGEST_SHORT_VALUE { (low, None) } else { (LONG_LENGTH, Some([high, low])) };
        Ok(Replacement { place: self, length_address, first_length_byte, long_length, message })
    }
}

/// A new message, in three stages. Each must be on the tag before the next starts.
///
/// The first and the last change one byte, the first of the length. In between that byte is zero, so wherever the
/// writing stops, the tag holds the old message, an empty one or the new one.
pub(crate) struct Replacement<'a> {
    place: &'a MessagePlace,
    length_address: usize,
    first_length_byte: u8,
    long_length: Option<[u8; 2]>,
    message: Encoder<'a>,
}

impl Replacement<'_> {
    /// First, the old message becomes an empty one.
    pub(crate) fn clear(&self) -> Placed {
        (self.length_address, 0)
    }

    /// Then the whole TLV is written, with that byte still zero, and a terminator if there is room for one.
    pub(crate) fn body(&self) -> impl Iterator<Item = Placed> + Clone + Send + '_ {
        let header = [NDEF, 0].into_iter().chain(self.long_length.into_iter().flatten());
        let bytes = header.chain(self.message.clone()).chain([TERMINATOR]);
        self.place.area.addresses_from(self.place.start).zip(bytes)
    }

    /// Last, the length makes the new message appear.
    pub(crate) fn commit(&self) -> Placed {
        (self.length_address, self.first_length_byte)
    }
}
