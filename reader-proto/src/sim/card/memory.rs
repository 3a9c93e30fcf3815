//! A card's blocks.

use std::{vec, vec::Vec};

/// Blocks of one size. A block number of one byte reaches the first 256.
#[derive(Clone, PartialEq)]
pub(in crate::sim) struct Memory {
    pub(super) block_size: usize,
    pub(super) bytes: Vec<u8>,
}

impl Memory {
    pub(super) fn zeros(block_count: usize, block_size: usize) -> Self {
        Self { block_size, bytes: vec![0; block_count * block_size] }
    }

    pub(super) fn block_count(&self) -> usize {
        self.bytes.len() / self.block_size
    }

    pub(super) fn block(&self, number: u8) -> Option<&[u8]> {
        self.bytes.chunks(self.block_size).nth(number.into())
    }

    pub(super) fn array<const N: usize>(&self, number: u8) -> Option<[u8; N]> {
        self.block(number)?.try_into().ok()
    }

    /// Changes nothing unless the block exists and `data` has its size.
    pub(super) fn store(&mut self, number: u8, data: &[u8]) -> Option<()> {
        let block = self.bytes.chunks_mut(self.block_size).nth(number.into())?;
        (block.len() == data.len()).then(|| block.copy_from_slice(data))
    }
}
