//! A card's memory, and the files that hold it.

mod memory;

pub use memory::{Details, Dump, ShapeError};
