// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The RD220 serial and USB reader.
//!
//! # Frame
//!
//! The line runs at 115200 baud, 8N1, by default. A frame has at most 16384 bytes.
//!
//! | Part | Bytes | Meaning |
//! | --- | --- | --- |
//! | start | 1 | `AA`. |
//! | length | 2 | A `u16be` that counts sequence to payload. |
//! | sequence | 1 | A number that the reply repeats. |
//! | address | 1 | The reader. Bit 7 asks for no reply. |
//! | category | 1 | The group of the command. |
//! | opcode | 1 | The command. |
//! | status | 1 | How the command went. Only in a reply. |
//! | payload | varies | The command's fields. |
//! | checksum | 1 | The XOR of length to payload. |
//!
//! # Notes
//!
//! *Inferred:* The RD220 speaks Silicon Craft's Pi-931 protocol, of which no driver or capture is
//! public. The chip maker's library is (ApirakPhuphanphet/SPI_RE41), and has the manual's command names
//! and most of its statuses, but no serial frame. Notes cite it as the chip maker's library. It is a
//! relative and no proof, so they stay inferred, and where it differs from the manual both forms are
//! accepted. To confirm it: `reader-cli send config get-version`.
//!
//! *Inferred:* The manual names no baud rate. The default is 115200 with 8 data bits, no parity and one
//! stop bit; `reader-cli detect` tries the other rates. To confirm it:
//! `reader-cli send config get-version`.
//!
//! *Inferred:* The length field could count 65535 bytes, yet no reply in the manual reaches 9 KiB: the
//! largest is a read of 256 blocks, at 33 bytes each with their security status. Hosts refuse frames
//! over 16 KiB; an embedded program chooses its own buffer. To confirm it:
//! `reader-cli send iso15693 read-blocks --first-block 0 --count 255`.
//!
//! *Inferred:* The statuses `incomplete_frame`, `bad_checksum` and `receive_buffer_full` mean that the
//! request was unreadable, so do not expect such a reply to repeat its sequence number or opcode. To
//! see one, damage a request on the line. To confirm it: `reader-cli send config echo --data 55`.

mod any;
mod catalogue;
mod reader;
mod status;
mod types;
pub mod config;
pub mod felica;
pub mod iso14443a;
pub mod iso14443b;
pub mod iso15693;
pub mod mifare;
pub mod mifare_plus;
pub mod polling;

pub use self::any::{AnyRequest, AnyResponse};
pub use self::reader::{Rd220, Markers};
pub use self::status::{Detail, Status};
pub use self::types::*;
