use reader_proto::common::{Block, Key};
use reader_proto::dl990::mifare::WriteRequest;

fn main() {
    let key = Key::new([0xFF; 6]);
    let blocks = [Block::new([0; 16])];
    let _ = WriteRequest { mode: Default::default(), count: 2, first_block: 4, key, blocks: (&blocks).into() };
}
