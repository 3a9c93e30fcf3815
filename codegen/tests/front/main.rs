//! Tests of all that the generator does short of compiling. `INSTA_UPDATE=always cargo test` accepts changed messages.

mod agreement;
mod compat;
mod corrections;
mod diagnostics;
mod files;
mod frame_changes;
mod limits;
mod mutations;
mod output;
mod prose;
mod spec;
