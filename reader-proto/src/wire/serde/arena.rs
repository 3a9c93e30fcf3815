//! Memory for deserialized values that borrow.
//!
//! A value's size is known only at its end, and a list's items may hold values of their own. So a value grows at the
//! front of the buffer, and moves to the back once it is whole:
//!
//! ```text
//! | unfinished values → |      unused      | ← finished values, lent out |
//! ```

use serde::de::Error;

use crate::wire::codec::{Encode, Writer};

/// The caller's buffer, from which deserialized bytes and lists borrow. Four times the largest frame is always enough
/// for a message without lists inside lists.
#[derive(Debug)]
pub struct Arena<'a> {
    free: &'a mut [u8],
    /// Unfinished values grow at the front of `free`. Finished ones are cut off its back.
    staged: usize,
}

impl<'a> Arena<'a> {
    /// An arena in `buffer`.
    pub fn new(buffer: &'a mut [u8]) -> Self {
        Self { free: buffer, staged: 0 }
    }

    /// Starts a value. Values nest: the last started is the first finished.
    pub(super) fn start(&self) -> usize {
        self.staged
    }

    pub(super) fn append<E: Error>(&mut self, item: &impl Encode) -> Result<(), E> {
        let size = Writer::measure(item, 0).map_err(|error| match error.field() {
            Some(field) => E::custom(format_args!("`{field}`: {}", error.kind())),
            None => E::custom(error.kind()),
        })?;
        let target = self.free.get_mut(self.staged..self.staged.saturating_add(size));
        let target = target.ok_or_else(|| E::custom("there is more data than the buffer for it holds"))?;
        item.encode(&mut Writer::new(target)).map_err(E::custom)?;
        self.staged += size;
        Ok(())
    }

    pub(super) fn finish(&mut self, start: usize) -> &'a [u8] {
        let free = core::mem::take(&mut self.free);
        let size = self.staged - start;
        let back = free.len() - size;
        free.copy_within(start..self.staged, back);
        let (free, value) = free.split_at_mut(back);
        *self = Self { free, staged: start };
        value
    }
}
