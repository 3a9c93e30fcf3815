//! A card's memory, and the files that hold it.
//!
//! [`Dump::load`] and [`Dump::save`] work on files, [`Dump::parse`] and [`Dump::encode`] on bytes.
//! Whatever they guess or lose comes back as a [`Warning`].
//!
//! ```
//! use reader_proto::card::classic::Size;
//! use reader_proto::card::dump::{Dump, Format, Warning};
//!
//! let mut dump = Dump::classic(Size::OneK);
//! dump.set_block(4, b"sixteen bytes...")?;
//!
//! // MifareClassicTool marks unknown bytes; a raw file cannot.
//! let mct = dump.encode(Format::Mct)?;
//! assert_eq!(Dump::parse(&mct.bytes, Format::Mct)?.dump, dump);
//! let raw = dump.encode(Format::Raw)?;
//! assert!(matches!(raw.warnings[0], Warning::ZeroFilled { bytes: 1008, .. }));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// A file is read in three steps. `format` and `text` tell what it is; its reader in `formats` makes a `Dump`, asking
// `guess` where the file does not name its card; and `convert` adds what follows from the memory, such as the UID.
// After writing, `losses` reads the new file back to see what it has not kept.

mod convert;
mod error;
mod file;
mod format;
mod formats;
mod guess;
mod keys;
mod losses;
mod memory;
mod sectors;
mod text;
mod warning;

pub use convert::{Encoded, LoadOptions, Loaded};
pub use error::{FileError, FileErrorKind, ParseError, UnsupportedCard};
pub use file::SaveOptions;
pub use format::{Format, ParseFormatError};
pub use keys::KeyList;
pub use memory::{Details, Dump, ShapeError};
pub use sectors::{BlockContent, BlockView, SectorView, StoredKey, UnusableTrailer};
pub use warning::{Detail, Warning};

/// The most bytes in a dump file.
pub const MAX_DUMP_SIZE: usize = 1 << 20;

/// The most bytes in a key list.
pub const MAX_KEY_LIST_SIZE: usize = 16 << 20;

/// How deep objects and arrays may nest in a JSON dump.
const MAX_JSON_DEPTH: usize = 16;
