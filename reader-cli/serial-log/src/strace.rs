//! The output of strace: what a program read from and wrote to its port.

use std::collections::BTreeSet;

use crate::Direction;
use crate::escapes::{closing_quote, unescape};
use crate::output::Output;
use crate::text::count_while;

#[derive(Debug, Default)]
pub(crate) struct Strace {
    /// Descriptors that the trace showed to be plain files.
    files: BTreeSet<u16>,
    /// Whether the last line was a call.
    after_call: bool,
}

/// A line of the trace.
#[derive(Debug)]
pub(crate) struct Call<'a> {
    /// Empty for a line that is no call, such as a signal.
    name: &'a str,
    arguments: &'a str,
    /// What follows ` = `, once the call has returned.
    result: Option<&'a str>,
}

impl Strace {
    pub(crate) fn recognise<'a>(&mut self, line: &'a str) -> Option<Call<'a>> {
        // `-e write=3` shows the bytes a second time, as a dump.
        let is_repeat = self.after_call && (line.starts_with(" | ") || line.starts_with(" * "));
        let call = if is_repeat { Some(Call::NONE) } else { Call::parse(line) };
        self.after_call = call.is_some();
        call
    }

    pub(crate) fn read(&mut self, call: &Call, output: &mut Output) {
        let descriptor = leading_number(call.arguments).and_then(|n| u16::try_from(n).ok());
        let returned = call.result.and_then(leading_number);
        let direction = match call.name {
            "write" | "writev" | "send" | "sendto" => Direction::Request,
            "read" | "readv" | "recv" | "recvfrom" => Direction::Reply,
            "open" | "openat" => return self.note_open(call, returned),
            "close" => {
                self.files.retain(|&file| Some(file) != descriptor);
                return;
            }
            _ => return,
        };
        let failed = call.result.is_some_and(|result| result.starts_with(['-', '?']));
        if failed || descriptor.is_some_and(|number| self.files.contains(&number)) || call.is_on_file() {
            return;
        }
        let (mut bytes, cut) = match strings(call.arguments) {
            Ok(found) => found,
            Err(message) => return output.problem(message),
        };
        let is_text = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace() || *byte == 0x1B;
        if matches!(descriptor, Some(1 | 2)) && !bytes.is_empty() && bytes.iter().all(is_text) {
            return;
        }
        // A short write sends only the start of its buffer.
        bytes.truncate(returned.unwrap_or(usize::MAX));
        let shown = bytes.len();
        output.bytes(Some(direction), bytes);
        let lacks_bytes = match returned {
            Some(count) => count > shown,
            None => cut,
        };
        if lacks_bytes {
            let all = returned.map_or_else(|| "the".to_owned(), |count| count.to_string());
            output.problem(format!("strace shows only {shown} of {all} bytes; trace again with `-s 4096`"));
        }
    }

    fn note_open(&mut self, call: &Call, returned: Option<usize>) {
        let Some(descriptor) = returned.and_then(|number| u16::try_from(number).ok()) else { return };
        let path = strings(call.arguments).map(|(path, _)| path).unwrap_or_default();
        let is_port = is_device(&path) || call.arguments.contains("O_RDWR") || call.arguments.contains("O_NOCTTY");
        if is_port {
            self.files.remove(&descriptor);
        } else {
            self.files.insert(descriptor);
        }
    }
}

impl<'a> Call<'a> {
    const NONE: Self = Self { name: "", arguments: "", result: None };

    fn parse(line: &'a str) -> Option<Self> {
        // Process numbers and time stamps come first.
        let line = line.trim_ascii().strip_prefix("[pid").unwrap_or(line.trim_ascii());
        let line = &line[count_while(line.as_bytes(), |byte| b"0123456789:.] ".contains(byte))..];
        // Then, with `-i`, the instruction pointer.
        let line = line.strip_prefix('[').and_then(|rest| rest.split_once("] ")).map_or(line, |(_, call)| call);
        if line.starts_with("--- SIG") || (line.starts_with("+++ ") && line.ends_with(" +++")) {
            return Some(Self::NONE);
        }
        let resumed = line.strip_prefix("<... ");
        let line = resumed.unwrap_or(line);
        let is_name = |byte: &u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_');
        let (name, rest) = line.split_at(count_while(line.as_bytes(), is_name));
        let rest = rest.strip_prefix(if resumed.is_some() { " resumed>" } else { "(" })?;
        if let Some(arguments) = rest.strip_suffix("<unfinished ...>") {
            return Some(Self { name, arguments, result: None });
        }
        let (arguments, result) = rest.rsplit_once(" = ")?;
        let arguments = arguments.trim_ascii_end().strip_suffix(')')?;
        let is_result = result.starts_with(|c: char| c.is_ascii_digit() || c == '-' || c == '?');
        let is_python = arguments.starts_with("b'");
        (is_result && !is_python && !name.is_empty()).then_some(Self { name, arguments, result: Some(result) })
    }

    /// Whether `-y` has shown the descriptor to be a plain file: `read(3</etc/hosts>, `.
    fn is_on_file(&self) -> bool {
        let after = self.arguments.trim_start_matches(|c: char| c.is_ascii_digit());
        let path = after.strip_prefix('<').and_then(|rest| unescape(rest.split_once('>')?.0).ok());
        path.is_some_and(|path| path.starts_with(b"/") && !is_device(&path))
    }
}

fn is_device(path: &[u8]) -> bool {
    path.starts_with(b"/dev/") && !path.ends_with(b"random")
}

fn leading_number(text: &str) -> Option<usize> {
    text[..count_while(text.as_bytes(), u8::is_ascii_digit)].parse().ok()
}

/// The strings among the arguments as one, up to any that strace cut short, and whether it did.
fn strings(mut arguments: &str) -> Result<(Vec<u8>, bool), String> {
    let mut bytes = Vec::new();
    // What follows the buffer of `sendto` is an address.
    let is_vector = arguments.contains("[{iov_base=");
    while let Some((_, rest)) = arguments.split_once('"') {
        let end = closing_quote(rest.as_bytes(), b'"').ok_or("a string has no closing quote")?;
        bytes.extend(unescape(&rest[..end])?);
        arguments = &rest[end + 1..];
        if !is_vector || arguments.starts_with("...") {
            return Ok((bytes, arguments.starts_with("...")));
        }
    }
    Ok((bytes, false))
}
