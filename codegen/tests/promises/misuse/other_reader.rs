use reader_proto::client::{Client, Link};
use reader_proto::dl990::mifare::DecrementRequest;
use reader_proto::rd220::Rd220;

pub fn charge(client: &mut Client<Rd220, impl Link>, request: &DecrementRequest) {
    let _ = client.send(request);
}

fn main() {}
