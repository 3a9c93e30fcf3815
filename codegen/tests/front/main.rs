//! Tests of the loader, the checks and `compat`. `INSTA_UPDATE=always cargo test` accepts changed messages.

mod compat;
mod diagnostics;
mod files;
mod limits;
mod mutations;
mod spec;
