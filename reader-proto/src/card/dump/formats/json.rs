//! The strings of a JSON file, with the lines that `serde_json` does not keep.

use std::{collections::HashSet, format, prelude::rust_2024::*};

use serde_json::Value;

use super::fields::Fields;
use crate::card::dump::text::{self, Line};
use crate::card::dump::{MAX_JSON_DEPTH, ParseError};

/// An object with a longer name is none of Proxmark's, and its name is not copied for each member.
const LONGEST_NAME: usize = 16;

/// The strings in the root object, and as `outer.inner` those in its objects. Escapes stay as written.
pub(super) fn fields(text: &str) -> Result<Fields<'_>, ParseError> {
    let text = text.trim_end();
    let fields = scan(text)?;
    match serde_json::from_str::<Value>(text) {
        Ok(Value::Object(_)) => Ok(fields),
        Ok(_) => Err(ParseError::new("the file is JSON, but not an object")),
        Err(error) if error.is_eof() => Err(ParseError::at(error.line(), "the JSON ends early; is the file cut?")),
        Err(error) => {
            let message = error.to_string();
            let cause = message.split(" at line ").next().unwrap_or_default();
            Err(ParseError::at(error.line(), format_args!("invalid JSON at column {}: {cause}", error.column())))
        }
    }
}

/// An object or array that has begun.
#[derive(Default)]
struct Level<'a> {
    names: HashSet<&'a str>,
    /// The member whose value is being read.
    current: Option<&'a str>,
}

/// Follows strings and brackets only, and leaves the rest of the syntax to `serde_json`.
fn scan(text: &str) -> Result<Fields<'_>, ParseError> {
    let mut fields = Fields::new();
    let mut levels: Vec<Level<'_>> = Vec::new();
    let mut line_number = 1;
    let mut bytes = text.bytes().enumerate();
    while let Some((start, byte)) = bytes.next() {
        match byte {
            b'\n' => line_number += 1,
            b'{' | b'[' if levels.len() == MAX_JSON_DEPTH => {
                return Err(ParseError::at(
                    line_number,
                    format_args!("the JSON nests deeper than {MAX_JSON_DEPTH} levels"),
                ));
            }
            b'{' | b'[' => levels.push(Level::default()),
            b'}' | b']' => drop(levels.pop()),
            b'"' => {
                let Some(end) = closing_quote(&mut bytes) else { break };
                let string = Line { number: line_number, text: &text[start + 1..end] };
                let is_name = text[end + 1..].trim_start().starts_with(':');
                if is_name {
                    let Some(level) = levels.last_mut() else { break };
                    level.current = Some(string.text);
                    if !level.names.insert(string.text) {
                        return Err(string.error(format_args!("{} comes twice", text::quoted(string.text))));
                    }
                    continue;
                }
                let Some(name) = levels.last_mut().and_then(|level| level.current.take()) else { continue };
                match &levels[..] {
                    [_root] => fields.insert(name, string)?,
                    [Level { current: Some(outer), .. }, _] if outer.len() <= LONGEST_NAME => {
                        fields.insert(&format!("{outer}.{name}"), string)?;
                    }
                    _ => {}
                }
            }
            _ => {}
        }
    }
    Ok(fields)
}

fn closing_quote(bytes: &mut impl Iterator<Item = (usize, u8)>) -> Option<usize> {
    loop {
        match bytes.next()? {
            (end, b'"') => return Some(end),
            (_, b'\n') => return None,
            (_, b'\\') => drop(bytes.next()),
            _ => {}
        }
    }
}

/// An object with a member on each line, indented for `depth`. Names and values need no escapes.
pub(super) fn object<N: AsRef<str>>(depth: usize, members: impl IntoIterator<Item = (N, String)>) -> String {
    let indent = "  ".repeat(depth);
    let members = members.into_iter().map(|(name, value)| format!("{indent}  \"{}\": {value}", name.as_ref()));
    format!("{{\n{}\n{indent}}}", members.collect::<Vec<_>>().join(",\n"))
}

/// A string of hex, with zeros for unknown bytes.
pub(super) fn hex<B: Copy + Into<Option<u8>>>(bytes: &[B]) -> String {
    format!("\"{}\"", text::marked_hex(bytes, "", "00"))
}
