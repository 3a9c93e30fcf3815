//! A door controller: it opens for the badges on a list, signals each decision, and outlives an unplugged reader.
//!
//! `cargo run --example door [PORT]`. Without a port, visitors come to a simulated reader.

use std::{env, thread, time::Duration};

use anyhow::Result;
use reader_proto::AnyReader;
use reader_proto::card::{CardReader, Event, Signal, SpelledUid, UidFormat, Watcher};
use reader_proto::sim::AnySimulator;

/// The numbers that are printed on the badges.
const ALLOWED: [&str; 2] = ["0370144383", "2795574987"];

fn main() -> Result<()> {
    let port = env::args().nth(1).unwrap_or("sim".into());
    let mut reader = AnyReader::open(port, env::var("READER_MODEL").ok().as_deref())?;
    let allowed = ALLOWED.iter().map(|number| UidFormat::Decimal.parse(number)).collect::<Result<Vec<_>, _>>()?;
    let mut watcher = Watcher::new();

    for round in 0_u64.. {
        if let Some(simulator) = reader.simulator()
            && !play_visitors(&*simulator, round)?
        {
            break;
        }
        if let Err(error) = admit(&mut reader, &mut watcher, &allowed) {
            eprintln!("trying again: {error}");
            // This fails while the reader is away, and the next round tries again.
            let _ = reader.reopen();
        }
        thread::sleep(Duration::from_millis(100));
    }
    Ok(())
}

/// Decides on each badge that has arrived since the last look.
fn admit(reader: &mut AnyReader, watcher: &mut Watcher, allowed: &[SpelledUid]) -> Result<()> {
    for event in watcher.poll(reader)? {
        let Event::Arrived(card) = event else { continue };
        let number = UidFormat::Decimal.spell(card.uid());
        if allowed.contains(&number) {
            println!("{number}: open");
            reader.signal(Signal::Ok)?;
        } else {
            println!("{number}: denied");
            reader.signal(Signal::Error)?;
        }
    }
    Ok(())
}

/// Stands in for the world, and returns `false` when its day is over.
fn play_visitors(simulator: &dyn AnySimulator, round: u64) -> Result<bool> {
    match round {
        0 => _ = simulator.insert("classic-1k:160FF47F".parse()?),
        2 => _ = simulator.insert("classic-1k:0BADCA2D".parse()?),
        4 => simulator.unplug(),
        6 => simulator.replug(),
        8 => _ = simulator.insert("classic-1k:A6A116CB".parse()?),
        _ => {}
    }
    if round % 2 == 1 {
        for card in simulator.cards() {
            simulator.remove(card.id());
        }
    }
    Ok(round < 10)
}
