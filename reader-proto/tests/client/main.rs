//! The client, against scripted lines whose bytes follow the manuals.

#![cfg(all(feature = "dl990", feature = "rd220"))]

mod bus;
#[cfg(feature = "async")]
mod cancel;
mod driver;
mod echo;
mod errors;
mod frames;
mod framing;
mod late;
mod script;
mod silent;
mod streams;
