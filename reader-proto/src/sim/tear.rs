//! A card that leaves the field while it writes.

use super::VirtualCard;

/// How a write is torn: the block keeps the start of the new data and the end of the old, and the card is gone before
/// it answers. See [`Simulator::tear_write`](super::Simulator::tear_write).
///
/// The data sheets do not say what a torn block holds, so a program must cope with any mix.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tear {
    new_bytes: usize,
    whole_writes: usize,
}

impl Tear {
    /// The next write that changes a block stops after this many bytes.
    ///
    /// With 0 the block stays as it was. With the block's size or more, only the card's answer is missing.
    pub const fn after_bytes(new_bytes: usize) -> Self {
        Self { new_bytes, whole_writes: 0 }
    }

    /// The same, once this many writes have succeeded. One request can make several, as a DL990's debit does.
    #[must_use]
    pub const fn after_writes(self, whole_writes: usize) -> Self {
        Self { whole_writes, ..self }
    }

    /// Looks at what a card has just done. If that was the write to tear, it takes back part of it and says so.
    pub(super) fn strikes(&mut self, before: &VirtualCard, card: &mut VirtualCard) -> bool {
        let Some(number) = (0..=u8::MAX).find(|&number| before.block(number) != card.block(number)) else {
            return false;
        };
        if self.whole_writes > 0 {
            self.whole_writes -= 1;
            return false;
        }
        let mut torn = before.block(number).unwrap_or_default().to_vec();
        let written = card.block(number).unwrap_or_default();
        for (stored, new) in torn.iter_mut().zip(written).take(self.new_bytes) {
            *stored = *new;
        }
        *card = before.clone().with_block(number, torn).expect("the block was read from this card");
        true
    }
}
