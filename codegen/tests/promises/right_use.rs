//! The right form of each program in `misuse`, to show that those fail for the reason that they name.

use reader_proto::client::{Client, Link};
use reader_proto::common::{Block, Key};
use reader_proto::dl990::Dl990;
use reader_proto::dl990::mifare::{DecrementRequest, DecrementResponse, WriteRequest};

pub fn charge(client: &mut Client<Dl990, impl Link>, request: &DecrementRequest) -> DecrementResponse {
    client.send(request).unwrap()
}

fn main() {
    let key = Key::new([0xFF; 6]);
    let blocks = [Block::new([0; 16])];
    let _ = WriteRequest { mode: Default::default(), first_block: 4, key, blocks: (&blocks).into() };
}
