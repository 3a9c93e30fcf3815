//! The subcommands that deal in commands, frames and ports.

mod completions;
mod decode;
mod detect;
mod encode;
mod list;
mod ports;
mod send;
mod sim;

pub(crate) use completions::Completions;
pub(crate) use decode::Decode;
pub(crate) use detect::Detect;
pub(crate) use encode::Encode;
pub(crate) use list::List;
pub(crate) use ports::Ports;
pub(crate) use send::Send;
pub(crate) use sim::Sim;
