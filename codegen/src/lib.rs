//! Turns TOML descriptions of reader protocols into Rust, tests and docs.
