//! A library desk: it lends the books of a pile that were in stock, and takes back those that were on loan.
//!
//! A book's state is in its tag's AFI, which the security gate reads as the book passes.
//!
//! `cargo run --example library [PORT]`. Without a port, a pile of twelve books lies on a simulated reader.

use std::env;

use anyhow::{Result, ensure};
use reader_proto::AnyReader;
use reader_proto::card::{Card, CardReader, Signal, Technology};

/// The AFIs of ISO 28560.
const IN_STOCK: u8 = 0x07;
const ON_LOAN: u8 = 0xC2;

fn main() -> Result<()> {
    let port = env::args().nth(1).unwrap_or("sim".into());
    let mut reader = AnyReader::open(port, env::var("READER_MODEL").ok().as_deref())?;
    stack_simulated_books(&mut reader)?;

    let books = reader.scan_for(Technology::Iso15693)?;
    let mut failures = 0;
    for book in books.iter() {
        match lend_or_take_back(&mut reader, book) {
            Ok(done) => println!("{}: {done}", book.uid()),
            Err(error) => {
                println!("{}: {error}", book.uid());
                failures += 1;
            }
        }
    }
    reader.signal(if failures == 0 { Signal::Ok } else { Signal::Error })?;
    ensure!(failures == 0, "{failures} of {} books need another try", books.len());
    println!("{} books", books.len());
    Ok(())
}

fn lend_or_take_back(reader: &mut AnyReader, book: &Card) -> Result<&'static str> {
    if reader.afi(book)? == ON_LOAN {
        reader.write_afi(book, IN_STOCK)?;
        Ok("returned")
    } else {
        reader.write_afi(book, ON_LOAN)?;
        Ok("lent")
    }
}

/// The tags are NXP's and TI's in turn, which want the option flag the opposite way. Every fourth book is on loan.
fn stack_simulated_books(reader: &mut AnyReader) -> Result<()> {
    let Some(simulator) = reader.simulator() else { return Ok(()) };
    for number in 0..12 {
        let maker = if number % 2 == 0 { "04" } else { "07" };
        let uid = simulator.insert(format!("iso15693:E0{maker}0100000000{:02X}", number * 4).parse()?);
        let book = reader.find(uid)?;
        reader.write_afi(&book, if number % 4 == 0 { ON_LOAN } else { IN_STOCK })?;
    }
    Ok(())
}
