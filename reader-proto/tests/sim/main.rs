//! The simulator, judged by the manuals' bytes and the cards' rules.

#![cfg(all(feature = "sim", feature = "dl990", feature = "rd220"))]

mod bench;
mod cards;
mod chips;
mod classic;
mod coverage;
mod dl990;
mod faults;
mod garbage;
mod handle;
mod iso14443;
mod iso15693;
mod iso_dep;
mod mishaps;
mod ntag;
mod plus;
mod rd220;
mod servers;
mod streams;
