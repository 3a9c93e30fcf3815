//! Turns TOML descriptions of serial reader protocols into typed Rust codecs, tests and docs.

mod model;
