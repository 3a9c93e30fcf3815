//! The rules of card memory, and the files that hold it.

#![cfg(feature = "std")]

mod classic;
mod damage;
mod files;
mod fixtures;
mod identity;
mod keys;
mod losses;
mod reading;
mod relatives;
mod sectors;
mod uid_formats;
mod ultralight;
mod writing;
