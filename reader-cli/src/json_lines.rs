//! JSON Lines from a pipe or a saved file: UTF-8 or UTF-16, with any line ends.

use std::io::{self, BufRead, BufReader, Read};

use transcript::Draft;

use crate::error::{Error, Exit, Result};
use crate::output::Output;

/// Many times the line of the largest frame.
const LONGEST_LINE: usize = 1024 * 1024;

pub(crate) struct JsonLines<R> {
    input: BufReader<R>,
    /// `None` until the first bytes have shown it.
    encoding: Option<Encoding>,
    /// Bytes that were read to tell the encoding, last first.
    peeked: Vec<u8>,
    after_return: bool,
    number: u64,
}

#[derive(Debug, Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

impl<R: Read> JsonLines<R> {
    pub(crate) fn new(input: R) -> Self {
        Self { input: BufReader::new(input), encoding: None, peeked: Vec::new(), after_return: false, number: 0 }
    }

    /// The number of the last line, from 1.
    pub(crate) fn number(&self) -> u64 {
        self.number
    }

    /// The next line that is not blank, or what is wrong with it. It flushes `output` before it waits.
    pub(crate) fn next(&mut self, output: &mut Output) -> Result<Option<Result<Draft, String>>> {
        while let Some(line) = self.line(output)? {
            self.number += 1;
            let Some(line) = line else { return Ok(Some(Err("the line is longer than 1 MiB".to_owned()))) };
            let line = line.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{1A}' | '\0'));
            if !line.is_empty() {
                return Ok(Some(Draft::parse(line)));
            }
        }
        Ok(None)
    }

    /// `Some(None)` is a line that is too long.
    fn line(&mut self, output: &mut Output) -> Result<Option<Option<String>>> {
        let mut units = Vec::new();
        loop {
            let unit = self.unit(output)?;
            let after_return = std::mem::replace(&mut self.after_return, unit == Some(0x0D));
            match unit {
                None if units.is_empty() => return Ok(None),
                Some(0x0A) if after_return => {}
                None | Some(0x0A | 0x0D) => break,
                Some(unit) if units.len() <= LONGEST_LINE => units.push(unit),
                Some(_) => {}
            }
        }
        Ok(Some((units.len() <= LONGEST_LINE).then(|| match self.encoding {
            Some(Encoding::Utf16(_)) => String::from_utf16_lossy(&units),
            _ => String::from_utf8_lossy(&units.iter().map(|&unit| unit as u8).collect::<Vec<_>>()).into_owned(),
        })))
    }

    fn unit(&mut self, output: &mut Output) -> Result<Option<u16>> {
        let Some(first) = self.byte(output)? else { return Ok(None) };
        match self.encoding {
            Some(Encoding::Utf8) => Ok(Some(first.into())),
            Some(Encoding::Utf16(unit)) => Ok(self.byte(output)?.map(|second| unit([first, second]))),
            None => {
                let second = self.byte(output)?;
                self.encoding = Some(match (first, second) {
                    (0xFF, Some(0xFE)) | (1.., Some(0)) => Encoding::Utf16(u16::from_le_bytes),
                    (0xFE, Some(0xFF)) | (0, Some(1..)) => Encoding::Utf16(u16::from_be_bytes),
                    _ => Encoding::Utf8,
                });
                self.peeked.extend(second.into_iter().chain([first]));
                self.unit(output)
            }
        }
    }

    fn byte(&mut self, output: &mut Output) -> Result<Option<u8>> {
        if let Some(byte) = self.peeked.pop() {
            return Ok(Some(byte));
        }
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
