// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `rd220`.

mod config;
mod felica;
mod iso14443a;
mod iso14443b;
mod iso15693;
mod mifare;
mod mifare_plus;
mod polling;
