//! The client, against scripted lines whose bytes follow the manuals.

#![cfg(all(feature = "dl990", feature = "rd220"))]

mod bus;
#[cfg(feature = "async")]
mod cancel;
mod driver;
mod echo;
mod errors;
#[cfg(feature = "sim")]
mod faulty_line;
mod frames;
mod framing;
mod late;
#[cfg(feature = "sim")]
mod links;
mod pauses;
#[cfg(feature = "sim")]
mod resends;
mod script;
#[cfg(feature = "sim")]
mod servers;
mod silent;
mod streams;
#[cfg(all(feature = "sim", feature = "tokio"))]
mod tokio_links;
#[cfg(feature = "embedded-io")]
mod uart;
#[cfg(feature = "embedded-io")]
mod uart_errors;
mod wide;
