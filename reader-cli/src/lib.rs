//! A command line for any reader that has a spec.
//!
//! Show a [`Program`] your readers, and it has `commands`, `encode`, `decode`, `send`, `detect`, completions and a
//! simulator for them. This is all of `reader-cli`'s own `main`:
//!
//! ```no_run
//! fn main() -> std::process::ExitCode {
//!     let mut program = reader_cli::Program::new(env!("CARGO_PKG_NAME"), env!("CARGO_PKG_VERSION"));
//!     reader_proto::visit_readers(&mut program);
//!     program.run()
//! }
//! ```
//!
//! In your crate, `visit_readers` is the one that your build script generates from your specs.

// `Program::run` ties these together:
//
//   cli, options, call    the grammar: subcommands, global options, and the catalogue as `GROUP NAME --FIELD VALUE`
//   commands              a file for each subcommand
//   connect, cards        what they share to reach a reader and a card, and the hints for the library's errors
//   sender, json_lines    `send`'s exchanges, and the lines on stdin
//   output                all printing; explain, layout and describe put messages and fields into words for it

mod call;
mod cards;
mod cli;
mod commands;
mod connect;
mod consent;
mod describe;
mod error;
mod explain;
mod json_lines;
mod layout;
mod options;
mod output;
mod parse;
mod program;
mod sender;

pub use program::Program;
