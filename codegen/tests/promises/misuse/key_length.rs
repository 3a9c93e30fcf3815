use reader_proto::common::Key;

fn main() {
    let _ = Key::new([0xFF; 7]);
}
