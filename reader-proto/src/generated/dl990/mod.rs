// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The DL990 reader module, and the readers that share its protocol.
//!
//! # Frame
//!
//! The line runs at 9600 baud, 8N1, by default. A frame has at most 260 bytes. A response with no
//! fields is sent as `80`.
//!
//! | Part | Bytes | Meaning |
//! | --- | --- | --- |
//! | start | 1 | `02` or `AA`. |
//! | address | 1 | The reader. |
//! | length | 1 | A `u8` that counts opcode to payload. |
//! | opcode | 1 | The command. Only in a request. |
//! | status | 1 | How the command went. Only in a reply. |
//! | payload | varies | The command's fields. |
//! | checksum | 1 | The XOR of address to payload. |
//! | end | 1 | `03` or `BB`. |
//!
//! # Notes
//!
//! *From the field:* The RDM880, IFD510 and Chafon readers use the same commands, but start a frame
//! with `AA` and end it with `BB`. The markers are therefore chosen at run time, and requests and
//! replies need not use the same pair.
//!
//! *From the manual's example:* A frame escapes nothing: the manual's examples have `02` and `03` in
//! their data and as their checksum. Only the length tells where a frame ends.
//!
//! *From the manual's example:* A reply holds the address of the reader that sends it, which need not
//! be the one in the request. In section 7.1.6, reader `02` answers a request to `00`, the address that
//! every reader obeys.
//!
//! *From the field:* Some units answer a request to address `00` from address `FF`.
//!
//! *From the manual's example:* The manual limits a frame's data to 80 bytes, yet its own example in
//! section 5.1.5 has a length of 123. The limit here is what the length byte can count: 254 bytes of
//! data.
//!
//! *From the manual's example:* A command with nothing to return answers with status `00` and the byte
//! `80`. That byte is filler, not a field.
//!
//! *Inferred:* The manual's field lists leave the filler `80` out for several commands, so a reply
//! without it is accepted as well. To confirm it: `reader-cli send iso15693 reset-to-ready`.
//!
//! *From the manual's example:* Section 10 lists its codes as if each were a status. In the examples, a
//! failure has status `01` and that code as its one data byte, and it is the code that is reported. A
//! code that is missing or unknown is kept as it came.
//!
//! *Inferred:* The manual does not say which command fails with which code, and its examples show only
//! `83`. Each command's list follows from what the codes mean. To confirm it:
//! `reader-cli send mifare read --first-block 4 --key 0123456789AB`.

mod any;
mod catalogue;
mod reader;
mod status;
mod types;
pub mod iso14443a;
pub mod iso14443b;
pub mod iso15693;
pub mod mifare;
pub mod system;

pub use self::any::{AnyRequest, AnyResponse};
pub use self::reader::{Dl990, Markers};
pub use self::status::{Detail, Status};
pub use self::types::*;
