// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of `dl990`.

mod iso14443a;
mod iso14443b;
mod iso15693;
mod mifare;
mod system;
