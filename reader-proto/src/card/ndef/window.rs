//! A copy of a few neighbouring blocks of a card, by which a job reads and changes single bytes.

use core::num::NonZeroUsize;

/// Four blocks of a Classic card.
const CAPACITY: usize = 64;

pub(crate) struct Window {
    block_size: NonZeroUsize,
    /// The address of its first byte.
    start: usize,
    size: usize,
    bytes: [u8; CAPACITY],
}

impl Window {
    pub(crate) fn new(block_size: u8) -> Self {
        let block_size = NonZeroUsize::new(block_size.into()).unwrap_or(NonZeroUsize::MIN);
        Self { block_size, start: 0, size: 0, bytes: [0; CAPACITY] }
    }

    /// The block that holds an address, or the last that has a number.
    pub(crate) fn block_of(&self, address: usize) -> u8 {
        u8::try_from(address / self.block_size).unwrap_or(u8::MAX)
    }

    pub(crate) fn address_of(&self, block: u8) -> usize {
        usize::from(block).saturating_mul(self.block_size.get())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.size == 0
    }

    pub(crate) fn clear(&mut self) {
        self.size = 0;
    }

    /// Empties it, to be filled from this block on.
    pub(crate) fn start_at(&mut self, block: u8) {
        self.start = self.address_of(block);
        self.clear();
    }

    /// Adds the next block.
    pub(crate) fn push(&mut self, block: &[u8]) {
        for (slot, byte) in self.bytes.iter_mut().skip(self.size).zip(block) {
            *slot = *byte;
            self.size = self.size.saturating_add(1);
        }
    }

    pub(crate) fn byte(&self, address: usize) -> Option<u8> {
        self.bytes.get(self.index_of(address)?).copied()
    }

    pub(crate) fn set(&mut self, address: usize, byte: u8) {
        if let Some(slot) = self.index_of(address).and_then(|index| self.bytes.get_mut(index)) {
            *slot = byte;
        }
    }

    /// A block's bytes; none if it is not in the window.
    pub(crate) fn block(&self, block: u8) -> &[u8] {
        let from_block_on = self.index_of(self.address_of(block)).and_then(|index| self.bytes.get(index..));
        from_block_on.and_then(|bytes| bytes.get(..self.block_size.get())).unwrap_or_default()
    }

    fn index_of(&self, address: usize) -> Option<usize> {
        address.checked_sub(self.start).filter(|index| *index < self.size)
    }
}
