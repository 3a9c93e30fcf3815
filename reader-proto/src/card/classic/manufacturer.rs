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
        let [u0, u1, u2, u3, b4, b5, b6, b7, b8, b9, ..] = block.to_bytes();
        let short = [u0, u1, u2, u3];
        let checked = check_byte(short) == b4;
        let fits_short = checked && b6 & 0xC0 == 0x00;
        let fits_long = b8 & 0xC0 == 0x40;
        // One long UID in 1,024 fits the short form by chance; its whole ATQA gives it away.
        let surely_long = matches!([b8, b9], [0x42 | 0x44, 0x00]) && !matches!([b6, b7], [0x02 | 0x04, 0x00]);
        let (uid, sak, atqa) = if surely_long || fits_long && !fits_short {
            (Uid::new(&[u0, u1, u2, u3, b4, b5, b6])?, b7, [b8, b9])
        } else if checked {
            (Uid::new(&short)?, b5, [b6, b7])
        } else {
            return None;
        };
        Some(Self { uid, sak, atqa: Atqa::from_wire(atqa) })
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
