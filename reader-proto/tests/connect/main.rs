//! `AnyReader` and its async twin, on the simulator in the process, over TCP and on a pseudo-terminal.

#![cfg(all(feature = "sim", feature = "dl990", feature = "rd220"))]

#[cfg(feature = "tokio")]
mod asynchronous;
mod blocking;

use std::time::Duration;

use reader_proto::connect::OpenOptions;
use reader_proto::sim::VirtualCard;

const READERS: [&str; 2] = ["dl990", "rd220"];

fn classic() -> VirtualCard {
    "classic-1k:A6A116CB".parse().unwrap()
}

/// No reply takes this long, even on a loaded machine.
fn patient() -> OpenOptions {
    let mut options = OpenOptions::default();
    options.timeout = Some(Duration::from_secs(30));
    options
}
