//! The ten readers, beyond the examples of their specs.

mod pn532_client;
mod pn532_line;
