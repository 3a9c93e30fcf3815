//! JSON Lines from a pipe or a saved file: UTF-8 or UTF-16, with any line ends.

use std::io::{self, BufRead, BufReader, Read};

use serial_log::Utf8Reader;
use transcript::Draft;

use crate::error::{Error, Exit, Result};
use crate::output::Output;

/// Many times the line of the largest frame.
const LONGEST_LINE: usize = 1024 * 1024;

pub(crate) struct JsonLines<R> {
    input: BufReader<Utf8Reader<R>>,
    /// Whether the last byte was a carriage return, so that a line feed now ends no second line.
    is_after_return: bool,
    number: u64,
}

impl<R: Read> JsonLines<R> {
    pub(crate) fn new(input: R) -> Self {
        Self { input: BufReader::new(Utf8Reader::new(input)), is_after_return: false, number: 0 }
    }

    /// The number of the last line, from 1.
    pub(crate) fn number(&self) -> u64 {
        self.number
    }

    /// The next line that is not blank, or what is wrong with it. It flushes `output` before it waits.
    pub(crate) fn next(&mut self, output: &mut Output) -> Result<Option<Result<Draft, String>>> {
        while let Some(bytes) = self.line(output)? {
            self.number += 1;
            if bytes.len() > LONGEST_LINE {
                return Ok(Some(Err("the line is longer than 1 MiB".to_owned())));
            }
            // No name or value holds a space, so one that was copied from a web page can only be meant as a gap.
            let line = String::from_utf8_lossy(&bytes).replace('\u{A0}', " ");
            let line = line.trim_matches(is_padding);
            if !line.is_empty() {
                return Ok(Some(Draft::parse(line)));
            }
        }
        Ok(None)
    }

    /// Of a line that is too long, only enough is kept to tell that.
    fn line(&mut self, output: &mut Output) -> Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        while let Some(byte) = self.byte(output)? {
            let was_after_return = self.is_after_return;
            self.is_after_return = byte == b'\r';
            match byte {
                b'\n' if was_after_return => {}
                b'\n' | b'\r' => return Ok(Some(line)),
                _ if line.len() > LONGEST_LINE => {}
                _ => line.push(byte),
            }
        }
        Ok(if line.is_empty() { None } else { Some(line) })
    }

    fn byte(&mut self, output: &mut Output) -> Result<Option<u8>> {
        while self.input.buffer().is_empty() {
            output.flush()?;
            match self.input.fill_buf() {
                Ok([]) => return Ok(None),
                Ok(_) => {}
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => {
                    return Err(Error::new(Exit::Failed, "input", format_args!("cannot read stdin: {error}")));
                }
            }
        }
        let byte = self.input.buffer()[0];
        self.input.consume(1);
        Ok(Some(byte))
    }
}

/// White space, a byte-order mark, or what old editors end a file with.
fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{1A}' | '\0')
}
