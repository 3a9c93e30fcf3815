//! The subcommands that deal in commands, frames and ports.

mod completions;
mod decode;
mod encode;
mod list;

pub(crate) use completions::Completions;
pub(crate) use decode::Decode;
pub(crate) use encode::Encode;
pub(crate) use list::List;
