//! The memory of MIFARE Classic cards: sectors, access bits, trailers and value blocks.
//!
//! Blocks are numbered from the start of the card, so every `u8` is a block of a 4K card.
//!
//! ```
//! use reader_proto::card::classic::{AccessBits, Sector};
//! use reader_proto::common::KeyType;
//!
//! assert_eq!(Sector::containing(131).trailer_block(), 143);
//!
//! let access = AccessBits::from_bytes([0x78, 0x77, 0x88])?;
//! assert!(access.may_read(4, KeyType::A));
//! assert!(!access.may_write(4, KeyType::A));
//!
//! // These would block the sector for good.
//! assert!(AccessBits::from_bytes([0xFF, 0x07, 0x81]).is_err());
//! # Ok::<(), reader_proto::card::classic::InvalidAccessBits>(())
//! ```

mod access;
mod geometry;
mod manufacturer;
mod rights;
mod trailer;
mod value;

pub use access::{AccessBits, Condition, InvalidAccessBits};
pub use geometry::{BLOCK_SIZE, Sector, Size, is_trailer};
pub use manufacturer::{ManufacturerBlock, authentication_uid};
pub use rights::{Allowed, DataRights, Rights, TrailerRights};
pub use trailer::Trailer;
pub use value::{NotAValueBlock, ValueBlock};
