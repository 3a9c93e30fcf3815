//! The subcommands that deal in commands, frames and ports.

mod completions;

pub(crate) use completions::Completions;
