//! Asks the reader for a card's UID, with one command.

#![no_std]
#![no_main]

use firmware::Reader;
use reader_proto::dl990::mifare::GetUidRequest;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (link, lamps) = firmware::start();
    let mut reader = Reader::with_capacity(link);
    let found = reader.send(&GetUidRequest::default()).is_ok();
    lamps.finish(found)
}
