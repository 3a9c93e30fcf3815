use reader_proto::client::{Client, Link};
use reader_proto::dl990::Dl990;
use reader_proto::dl990::mifare::{DecrementRequest, IncrementResponse};

// The two responses have the same fields.
pub fn charge(client: &mut Client<Dl990, impl Link>, request: &DecrementRequest) -> IncrementResponse {
    client.send(request).unwrap()
}

fn main() {}
