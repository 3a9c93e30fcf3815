//! What a card and the reader agree on when ISO 14443-4 starts.

/// The bytes in a frame, CRC included, for each size code.
const FRAME_SIZES: [u16; 9] = [16, 24, 32, 40, 48, 64, 96, 128, 256];

const CRC_SIZE: usize = 2;

/// The code for 64 bytes. A reader's radio chip may buffer no more, so no frame is longer in either direction.
pub(crate) const READER_SIZE_CODE: u8 = 5;
/// The longest block that is sent: a frame of that size, less its CRC.
pub(crate) const LONGEST_BLOCK: usize = 62;

/// Asks a type A card to start, with the reader's frame size and CID 0.
pub(crate) const RATS: [u8; 2] = [0xE0, READER_SIZE_CODE << 4];
/// A card answers a RATS, an ATTRIB or a DESELECT within 5 ms.
pub(crate) const ACTIVATION_WAIT_MS: u32 = 8;

// What a card that says nothing has.
const DEFAULT_SIZE_CODE: u8 = 2;
const DEFAULT_WAIT_CODE: u8 = 4;
const LONGEST_WAIT_CODE: u8 = 14;

// The format byte of an ATS.
const HAS_BIT_RATES: u8 = 0x10;
const HAS_TIMING: u8 = 0x20;

/// A card's limits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Terms {
    /// FSCI: the largest frame that it can receive.
    size_code: u8,
    /// FWI: how long it may take to answer.
    wait_code: u8,
}

impl Terms {
    /// Reads a type A card's answer to RATS; `None` if it is none.
    pub(crate) fn from_ats(ats: &[u8]) -> Option<Self> {
        // The first byte counts the whole. A reader may leave the CRC behind it.
        let size = usize::from(*ats.first()?);
        let mut rest = ats.get(1..size)?;
        let Some(&format) = rest.split_off_first() else {
            return Some(Self::new(DEFAULT_SIZE_CODE, DEFAULT_WAIT_CODE));
        };
        if format & HAS_BIT_RATES != 0 {
            rest.split_off_first()?;
        }
        let wait_code = if format & HAS_TIMING != 0 { rest.first()? >> 4 } else { DEFAULT_WAIT_CODE };
        Some(Self::new(format & 0x0F, wait_code))
    }

    /// Reads the two bytes that end a type B card's ATQB; `None` if the card has no ISO 14443-4.
    pub(crate) fn from_atqb([size_and_protocol, timing]: [u8; 2]) -> Option<Self> {
        let has_iso_dep = size_and_protocol & 0x01 != 0;
        has_iso_dep.then_some(Self::new(size_and_protocol >> 4, timing >> 4))
    }

    fn new(size_code: u8, wait_code: u8) -> Self {
        // The standard reads the one code that it reserves as the default.
        let wait_code = if wait_code > LONGEST_WAIT_CODE { DEFAULT_WAIT_CODE } else { wait_code };
        Self { size_code, wait_code }
    }

    /// The largest frame that the card can receive. A code that is not assigned stands for 256 bytes.
    pub(crate) fn frame_size(self) -> usize {
        FRAME_SIZES.get(usize::from(self.size_code)).copied().unwrap_or(256).into()
    }

    /// How much of a command one block carries, beside its first byte and the CRC.
    pub(crate) fn room(self) -> usize {
        self.frame_size().saturating_sub(CRC_SIZE).min(LONGEST_BLOCK).saturating_sub(1)
    }

    /// How long the card may take to answer, when it has asked for this many times its usual wait.
    pub(crate) fn wait_ms(self, multiplier: u8) -> u32 {
        /// The wait for code 0. Each code doubles it.
        const UNIT_MICROS: u32 = 303;
        /// What the standard has a reader add.
        const MARGIN_MS: u32 = 4;

        let usual = UNIT_MICROS.wrapping_shl(self.wait_code.into());
        let longest = UNIT_MICROS << LONGEST_WAIT_CODE;
        usual.saturating_mul(multiplier.into()).min(longest).div_ceil(1000).saturating_add(MARGIN_MS)
    }
}
