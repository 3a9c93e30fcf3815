//! Waits for a MIFARE Classic card, and takes a fare from its purse.

#![no_std]
#![no_main]

use firmware::Reader;
use reader_proto::card::classic::Sector;
use reader_proto::card::{CardReader, Keys};

const PURSE: Sector = Sector::new(1).unwrap();
const FARE: u32 = 30;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (link, lamps) = firmware::start();
    let mut reader = Reader::with_capacity(link);
    let card = loop {
        if let Ok(card) = reader.only_classic() {
            break card;
        }
    };
    let paid = reader.debit(&card, PURSE, FARE, Keys::FACTORY).is_ok();
    lamps.finish(paid)
}
