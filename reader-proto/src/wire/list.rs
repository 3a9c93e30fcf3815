//! Lists that need no allocator.

use core::fmt;
use core::iter::FusedIterator;

use super::codec::{Cursor, Decode, Encode, Writer};
use super::{DecodeError, DecodeErrorKind, EncodeError};

/// The items of a list field.
///
/// A decoded list borrows the frame: it was checked once, and makes each item as you iterate. To send a list, make one
/// from a slice.
///
/// ```
/// # use reader_proto::wire::List;
/// let list = List::new(&[[0xCA, 0xFE], [0x00, 0x01]]);
/// assert_eq!(list.len(), 2);
/// assert_eq!(list.iter().last(), Some([0x00, 0x01]));
/// ```
#[derive(Clone, Copy)]
pub struct List<'a, T>(Items<'a, T>);

#[derive(Clone, Copy)]
#[repr(u8)] // A tag of its own lets the compiler see which variant a loop has.
enum Items<'a, T> {
    Encoded { bytes: &'a [u8], count: usize },
    Slice(&'a [T]),
}

/// Yields the items of a [`List`] by value.
#[derive(Clone)]
pub struct ListIter<'a, T>(List<'a, T>);

impl<'a, T> List<'a, T> {
    /// A list of these items.
    pub const fn new(items: &'a [T]) -> Self {
        Self(Items::Slice(items))
    }

    /// `bytes` must decode as `count` items.
    #[inline]
    pub(super) const fn encoded(bytes: &'a [u8], count: usize) -> Self {
        Self(Items::Encoded { bytes, count })
    }

    /// The number of items.
    #[inline]
    pub const fn len(&self) -> usize {
        match self.0 {
            Items::Encoded { count, .. } => count,
            Items::Slice(items) => items.len(),
        }
    }

    /// Whether there are no items.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

impl<'a, T: Decode<'a> + Copy> List<'a, T> {
    /// The items in order.
    #[inline]
    pub fn iter(&self) -> ListIter<'a, T> {
        ListIter(*self)
    }

    /// The item at `index`, found by walking the list.
    pub fn get(&self, index: usize) -> Option<T> {
        self.iter().nth(index)
    }
}

impl<'a, T: Decode<'a> + Copy> Iterator for ListIter<'a, T> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        match &mut self.0.0 {
            Items::Slice(items) => items.split_off_first().copied(),
            Items::Encoded { bytes, count } => {
                // Other items run out with the bytes.
                if T::MIN_SIZE == 0 && *count == 0 {
                    return None;
                }
                let (item, rest) = split_item(bytes)?;
                *bytes = rest;
                *count = count.wrapping_sub(1);
                Some(item)
            }
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len(), Some(self.0.len()))
    }
}

impl<'a, T: Decode<'a> + Copy> ExactSizeIterator for ListIter<'a, T> {}

impl<'a, T: Decode<'a> + Copy> FusedIterator for ListIter<'a, T> {}

impl<'a, T: Decode<'a> + Copy> IntoIterator for List<'a, T> {
    type Item = T;
    type IntoIter = ListIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T: Decode<'a> + Copy> IntoIterator for &List<'a, T> {
    type Item = T;
    type IntoIter = ListIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T> Default for List<'_, T> {
    fn default() -> Self {
        Self::new(&[])
    }
}

impl<'a, T> From<&'a [T]> for List<'a, T> {
    fn from(items: &'a [T]) -> Self {
        Self::new(items)
    }
}

impl<'a, T, const N: usize> From<&'a [T; N]> for List<'a, T> {
    fn from(items: &'a [T; N]) -> Self {
        Self::new(items)
    }
}

impl<'a, T: Decode<'a> + Copy + PartialEq> PartialEq for List<'a, T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<'a, T: Decode<'a> + Copy + Eq> Eq for List<'a, T> {}

impl<'a, T: Decode<'a> + Copy + fmt::Debug> fmt::Debug for List<'a, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<'a, T: Decode<'a> + Copy + fmt::Debug> fmt::Debug for ListIter<'a, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ListIter").field(&self.0).finish()
    }
}

/// Takes all that is left.
impl<'a, T: Decode<'a>> Decode<'a> for List<'a, T> {
    #[inline(always)]
    fn decode(cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        let bytes = cursor.rest();
        if let Some(size @ 1..) = T::PLAIN_SIZE
            && bytes.len().is_multiple_of(size)
        {
            return Ok(Self::encoded(cursor.take_rest(), bytes.len() / size));
        }
        let mut rest = bytes;
        let mut count = 0_usize;
        while !rest.is_empty() {
            match split_item::<T>(rest) {
                Some((_, after)) if after.len() < rest.len() => rest = after,
                _ => return Err(fault::<T>(cursor.ending_with(rest))),
            }
            count = count.wrapping_add(1);
        }
        Ok(Self::encoded(cursor.take_rest(), count))
    }
}

/// The first item and what follows it. The error is dropped, and with it the code that would build one.
#[inline(always)]
fn split_item<'a, T: Decode<'a>>(bytes: &'a [u8]) -> Option<(T, &'a [u8])> {
    if bytes.len() < T::MIN_SIZE {
        return None;
    }
    let mut cursor = Cursor::new(bytes);
    Some((T::decode(&mut cursor).ok()?, cursor.rest()))
}

/// Why the item at the cursor was refused. If it decodes, it took no bytes, and so the list would never end.
#[cold]
#[inline(never)]
fn fault<'a, T: Decode<'a>>(mut cursor: Cursor<'a>) -> DecodeError {
    T::decode(&mut cursor).err().unwrap_or(cursor.error(DecodeErrorKind::TooLong { extra: cursor.rest().len() }))
}

impl<'a, T: Decode<'a> + Encode + Copy> Encode for List<'a, T> {
    #[inline]
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        self.iter().try_for_each(|item| item.encode(writer))
    }
}
