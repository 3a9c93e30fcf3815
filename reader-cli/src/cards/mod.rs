//! What the subcommands for cards and dump files share.

mod failure;
pub(crate) mod files;
pub(crate) mod progress;
mod target;

pub(crate) use failure::{access_hint, failure_on};
use reader_proto::card::{BlockData, BlockSet, Card};
use serde_json::json;
pub(crate) use target::{Target, TargetArgs};

pub(crate) use crate::describe::counted;
use crate::error::Result;
use crate::output::{FAINT, Output, PLAIN};

pub(crate) fn print_block(card: &Card, block: u8, data: BlockData, output: &mut Output) -> Result<()> {
    if output.is_json() {
        return output.json(&json!({ "block": block, "data": data.to_string(), "uid": output.uid(card) }));
    }
    output.part(FAINT, format_args!("{block:3}  ")).part(PLAIN, data);
    output.part(FAINT, format_args!("  {}", as_text(data.iter().copied().map(Some)))).end_line()
}

/// A character for each byte, with a dot for those that are not printable.
pub(crate) fn as_text(bytes: impl Iterator<Item = Option<u8>>) -> String {
    bytes.map(|byte| byte.filter(|byte| matches!(byte, b' '..=b'~')).map_or('.', char::from)).collect()
}

/// `block 4`, `blocks 4-6, 8`.
pub(crate) fn listed(numbers: BlockSet, noun: &str) -> String {
    format!("{noun}{} {numbers}", if numbers.len() == 1 { "" } else { "s" })
}
