//! A kiosk: it writes a URL to each NTAG and puts it behind a password, and shows what any other NDEF tag holds.
//!
//! `cargo run --example kiosk [PORT]`. Without a port, an NTAG and a Type 4 tag come to a simulated reader.

use std::{env, thread, time::Duration};

use anyhow::Result;
use reader_proto::AnyReader;
use reader_proto::card::ndef::Record;
use reader_proto::card::{Card, CardReader, Event, Keys, Password, Protection, Purpose, Signal, Watcher};
use reader_proto::sim::VirtualCard;

const URL: &str = "https://example.com/ticket/42";
const PASSWORD: Password = Password::new(*b"kios");

fn main() -> Result<()> {
    let port = env::args().nth(1).unwrap_or("sim".into());
    let mut reader = AnyReader::open(port, env::var("READER_MODEL").ok().as_deref())?;
    if let Some(simulator) = reader.simulator() {
        let pass = simulator.insert(VirtualCard::type4());
        let pass = reader.find(pass)?;
        reader.write_ndef(&pass, &[Record::text("Season pass", "en")], Keys::FACTORY)?;
        simulator.insert("ntag213".parse()?);
    }

    let mut watcher = Watcher::new();
    loop {
        for event in watcher.poll(&mut reader)? {
            let Event::Arrived(card) = event else { continue };
            let served = serve(&mut reader, &card);
            if let Err(error) = &served {
                println!("{card}: {error}");
            }
            reader.signal(if served.is_ok() { Signal::Ok } else { Signal::Error })?;
        }
        if reader.simulator().is_some() {
            return Ok(());
        }
        thread::sleep(Duration::from_millis(100));
    }
}

fn serve(reader: &mut AnyReader, card: &Card) -> Result<()> {
    // The password is sent only to a tag that asks for one, so a blank tag and a returning one are served alike.
    let keys = Keys::FACTORY.with_password(PASSWORD);
    if Purpose::Password.suits(card) {
        reader.write_ndef(card, &[Record::uri(URL)], keys)?;
        reader.protect(card, Protection::new(PASSWORD), keys)?;
        println!("{card}: written and protected");
    }
    for record in &reader.read_ndef(card, keys)? {
        if let Some(uri) = record.as_uri() {
            println!("{card}: {uri}");
        } else if let Some(text) = record.as_text() {
            println!("{card}: {:?}", text.to_string());
        }
    }
    Ok(())
}
