//! How a frame's bytes travel: stuffed, or as hex digits. The layers above see only the plain bytes.

use super::layout::Layout;

#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub enum Coding {
    /// Each byte travels as two digits. Either case is read, and upper case is sent.
    Hex,
    /// Each of these bytes travels as its pair, and any other as it is.
    Stuffed(&'static [(u8, [u8; 2])]),
}

/// What stands at the start of some coded bytes.
pub(super) enum Decoded {
    /// A plain byte, and how many bytes it took.
    Byte(u8, usize),
    Incomplete,
    /// A byte that cannot stand there.
    Invalid(u8),
}

impl Coding {
    /// The pair that travels for `byte`; `None` if it travels as it is.
    pub(super) fn encode(self, byte: u8) -> Option<[u8; 2]> {
        match self {
            Self::Hex => Some([hex_digit(byte >> 4), hex_digit(byte & 0x0F)]),
            Self::Stuffed(pairs) => pairs.iter().find(|(plain, _)| *plain == byte).map(|(_, pair)| *pair),
        }
    }

    pub(super) fn decode(self, wire: &[u8]) -> Decoded {
        let Some((&first, rest)) = wire.split_first() else { return Decoded::Incomplete };
        match self {
            Self::Hex => decode_hex(first, rest.first().copied()),
            Self::Stuffed(_) if self.encode(first).is_none() => Decoded::Byte(first, 1),
            Self::Stuffed(pairs) => decode_pair(pairs, first, rest.first().copied()),
        }
    }

    /// The pair that travels for the byte at `index` of a plain frame; `None` if it travels as it is.
    pub(super) fn pair_at(self, layout: &Layout, frame: &[u8], index: usize) -> Option<[u8; 2]> {
        let byte = *frame.get(index)?;
        if layout.is_coded(index, Some(frame.len())) { self.encode(byte) } else { None }
    }

    /// The size of a plain frame as it travels.
    pub(super) fn wire_size(self, layout: &Layout, frame: &[u8]) -> usize {
        self.wire_offset(layout, frame, frame.len())
    }

    /// Where the byte at `index` of a plain frame stands as it travels.
    pub(super) fn wire_offset(self, layout: &Layout, frame: &[u8], index: usize) -> usize {
        let pairs = (0..index).filter_map(|earlier| self.pair_at(layout, frame, earlier));
        pairs.fold(index, |offset, _| offset.saturating_add(1))
    }

    /// Codes the plain frame in the first `size` bytes of `buffer`, which has its [`wire_size`](Self::wire_size).
    /// It works from the end, so that no byte is overwritten before it has moved.
    pub(super) fn encode_in_place(self, layout: &Layout, buffer: &mut [u8], size: usize) {
        let mut free_end = buffer.len();
        for index in (0..size).rev() {
            let byte = buffer.get(index).copied().unwrap_or(0);
            let pair = self.pair_at(layout, buffer.get(..size).unwrap_or_default(), index);
            let travels = pair.as_ref().map_or(core::slice::from_ref(&byte), |pair| pair);
            for &byte in travels.iter().rev() {
                free_end = free_end.wrapping_sub(1);
                if let Some(target) = buffer.get_mut(free_end) {
                    *target = byte;
                }
            }
        }
    }
}

fn hex_digit(value: u8) -> u8 {
    b"0123456789ABCDEF".get(usize::from(value)).copied().unwrap_or(0)
}

fn decode_hex(first: u8, second: Option<u8>) -> Decoded {
    let value = |digit: u8| char::from(digit).to_digit(16);
    let Some(high) = value(first) else { return Decoded::Invalid(first) };
    let Some(second) = second else { return Decoded::Incomplete };
    let Some(low) = value(second) else { return Decoded::Invalid(second) };
    Decoded::Byte(((high << 4) | low) as u8, 2)
}

/// `first` never travels by itself, so it must open a pair.
fn decode_pair(pairs: &[(u8, [u8; 2])], first: u8, second: Option<u8>) -> Decoded {
    if pairs.iter().all(|(_, [opener, _])| *opener != first) {
        return Decoded::Invalid(first);
    }
    let Some(second) = second else { return Decoded::Incomplete };
    match pairs.iter().find(|(_, pair)| *pair == [first, second]) {
        Some((plain, _)) => Decoded::Byte(*plain, 2),
        None => Decoded::Invalid(second),
    }
}
