//! Block 0, which the card's maker writes.
//!
//! ```text
//! short UID:  UID (4) | check byte | SAK | ATQA (2) | the maker's own bytes
//! long UID:   UID (7)              | SAK | ATQA (2) | the maker's own bytes
//! ```
//!
//! Nothing in the block says which form it has, so that is told from the check byte and the size bits of the ATQA.

use crate::card::check_byte;
use crate::common::{Atqa, Block, Uid};

/// What block 0 says of its card.
///
/// The SAK and ATQA there are a custom of the makers, and can differ from the card's answers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ManufacturerBlock {
    /// The card's UID.
    pub uid: Uid,
    /// The byte after the UID and its check byte.
    pub sak: u8,
    /// The two bytes after the SAK.
    pub atqa: Atqa,
}

impl ManufacturerBlock {
    /// Finds a UID of 4 bytes by its check byte, or one of 7 by the size that the ATQA gives.
    ///
    /// `None` if the block has neither form.
    pub fn from_block(block: Block) -> Option<Self> {
        const UID_SIZE_BITS: u8 = 0xC0;
        let [b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, ..] = block.to_bytes();
        let has_check_byte = check_byte([b0, b1, b2, b3]) == b4;
        let fits_short = has_check_byte && b6 & UID_SIZE_BITS == 0x00;
        let fits_long = b8 & UID_SIZE_BITS == 0x40;
        // One long UID in 1,024 fits the short form by chance; its whole ATQA gives it away.
        let surely_long = matches!([b8, b9], [0x42 | 0x44, 0x00]) && !matches!([b6, b7], [0x02 | 0x04, 0x00]);
        if surely_long || (fits_long && !fits_short) {
            Some(Self { uid: Uid::new(&[b0, b1, b2, b3, b4, b5, b6])?, sak: b7, atqa: Atqa::from_wire([b8, b9]) })
        } else if has_check_byte {
            Some(Self { uid: Uid::new(&[b0, b1, b2, b3])?, sak: b5, atqa: Atqa::from_wire([b6, b7]) })
        } else {
            None
        }
    }

    /// Block 0, with zeros for the maker's own bytes. Only a UID of 4 bytes has a check byte.
    pub fn to_block(self) -> Block {
        let uid = self.uid.as_bytes();
        let check = uid.try_into().ok().map(check_byte);
        let fields = uid.iter().copied().chain(check).chain([self.sak]).chain(self.atqa.to_wire());
        let mut block = [0; 16];
        block.iter_mut().zip(fields).for_each(|(slot, byte)| *slot = byte);
        Block::new(block)
    }
}

/// The four bytes of a UID that authentication takes: the last.
pub fn authentication_uid(uid: Uid) -> [u8; 4] {
    uid.as_bytes().last_chunk().copied().unwrap_or_default()
}
