//! A canteen with a till at each reader, under Tokio. No purse is overdrawn, and no meal is charged twice.
//! `cargo run --example canteen [PORT…]`. Without a port, one guest pays at each of two simulated readers.

use std::{env, time::Duration};

use anyhow::Result;
use reader_proto::card::classic::{AccessBits, Sector, Trailer, ValueBlock};
use reader_proto::card::{AsyncCardReader, Card, Cause, Keys, Receipt, Signal, Transaction};
use reader_proto::{AsyncAnyReader, common::Key, sim::VirtualCard};
use tokio::{task::JoinSet, time::sleep};

const KEY: Key = Key::new(*b"lunch!");
const KEYS: Keys<'_> = Keys::new(&[KEY]);
const PAUSE: Duration = Duration::from_millis(100);

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let ports = if env::args().len() > 1 { env::args().skip(1).collect() } else { vec![String::from("sim"); 2] };
    let mut tills = JoinSet::new();
    for (number, port) in (1..).zip(ports) {
        tills.spawn(till(number, AsyncAnyReader::open(port, env::var("READER_MODEL").ok().as_deref()).await?));
    }
    tills.join_all().await.into_iter().collect()
}

async fn till(number: i32, mut reader: AsyncAnyReader) -> Result<()> {
    if let Some(simulator) = reader.simulator() {
        let card = VirtualCard::default().with_block(7, Trailer::new(KEY, AccessBits::FACTORY, KEY).to_block())?;
        simulator.insert(card.with_block(5, ValueBlock { value: 300 * number, address: 5 }.to_block())?);
        simulator.lose_reply();
    }
    loop {
        sleep(PAUSE).await;
        let card = match reader.only_classic().await {
            Err(error) if !matches!(error.cause, Cause::Link(_)) => continue,
            found => found?,
        };
        let paid = charge(&mut reader, &card).await;
        match &paid {
            Ok(receipt) => println!("till {number}: paid {}, {} left", receipt.amount, receipt.balance),
            Err(error) => println!("till {number}: not paid: {error}"),
        }
        reader.signal(if paid.is_ok() { Signal::Ok } else { Signal::Error }).await?;
        if reader.simulator().is_some() {
            return Ok(());
        }
        while reader.is_present(&card).await? {
            sleep(PAUSE).await;
        }
    }
}

/// After a lost reply, the job reads the balance by itself. A doubt remains only if the card or the reader has gone.
async fn charge(reader: &mut AsyncAnyReader, card: &Card) -> Result<Receipt> {
    let meal = Transaction::debit(Sector::new(1).unwrap(), 450).with_floor(0);
    let error = match reader.transact(card, meal, KEYS).await {
        Ok(receipt) => return Ok(receipt),
        Err(error) => error,
    };
    while let Some(doubt) = error.doubt {
        println!("{}: hold the card to the reader again", card.uid());
        sleep(10 * PAUSE).await;
        match reader.resolve(card, meal, doubt, KEYS).await {
            Ok(Some(receipt)) => return Ok(receipt),
            Ok(None) => break,
            Err(_) => _ = reader.reopen().await,
        }
    }
    Err(error.into())
}
