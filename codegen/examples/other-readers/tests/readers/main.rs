//! The ten readers, beyond the examples of their specs.

mod docs;
mod exchanges;
#[path = "../../../../tests/compile/scratch/hostile.rs"]
mod hostile;
mod pn532_client;
mod pn532_line;
mod published;
mod streams;

fn bytes(hex: &str) -> Vec<u8> {
    reader_proto::wire::Hex::parse(hex).map(Result::unwrap).collect()
}
