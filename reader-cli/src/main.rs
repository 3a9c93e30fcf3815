//! Command line for the DL990 and RD220 RFID readers.

mod capture;

fn main() {}
