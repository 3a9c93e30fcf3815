//! The named values of a Flipper or Proxmark file, each with its line.

use core::str::FromStr;
use std::{collections::BTreeMap, format, prelude::rust_2024::*};

use crate::card::classic::Size;
use crate::card::dump::text::{self, Line};
use crate::card::dump::{Dump, ParseError, Warning};
use crate::common::Uid;

/// Names match in either case.
pub(super) struct Fields<'a> {
    values: BTreeMap<String, Line<'a>>,
    last_line: usize,
}

impl<'a> Fields<'a> {
    pub(super) fn new() -> Self {
        Self { values: BTreeMap::new(), last_line: 1 }
    }

    pub(super) fn insert(&mut self, name: &str, value: Line<'a>) -> Result<(), ParseError> {
        self.last_line = self.last_line.max(value.number);
        match self.values.insert(name.to_ascii_lowercase(), value) {
            Some(first) => Err(value.error(format_args!("{} is already on line {}", text::quoted(name), first.number))),
            None => Ok(()),
        }
    }

    pub(super) fn get(&self, name: &str) -> Option<Line<'a>> {
        self.values.get(&name.to_ascii_lowercase()).copied()
    }

    pub(super) fn missing(&self, name: &str) -> ParseError {
        ParseError::at(self.last_line, format_args!("the file ends without `{name}`; is it cut?"))
    }

    pub(super) fn require(&self, name: &str) -> Result<Line<'a>, ParseError> {
        self.get(name).ok_or_else(|| self.missing(name))
    }

    /// A decimal number.
    pub(super) fn number<T: FromStr>(&self, name: &str) -> Result<Option<T>, ParseError> {
        let parse = |line: Line<'_>| {
            line.text.parse().map_err(|_| line.error(format_args!("`{name}` is not a number in range")))
        };
        self.get(name).map(parse).transpose()
    }

    /// Exactly `len` bytes, all known.
    pub(super) fn bytes(&self, name: &str, len: usize) -> Result<Option<Vec<u8>>, ParseError> {
        let Some(line) = self.get(name) else { return Ok(None) };
        let bytes: Option<_> = line.sized_hex(len, format_args!("`{name}`"))?.into_iter().collect();
        bytes.map(Some).ok_or_else(|| line.error(format_args!("`{name}` has an unknown byte")))
    }

    pub(super) fn array<const N: usize>(&self, name: &str) -> Result<Option<[u8; N]>, ParseError> {
        Ok(self.bytes(name, N)?.and_then(|bytes| bytes.try_into().ok()))
    }

    pub(super) fn byte(&self, name: &str) -> Result<Option<u8>, ParseError> {
        Ok(self.array(name)?.map(|[byte]| byte))
    }

    /// The UID of an ISO 14443 A card.
    pub(super) fn uid(&self, name: &str) -> Result<Option<Uid>, ParseError> {
        let Some(line) = self.get(name) else { return Ok(None) };
        let len = line.hex()?.len();
        let uid = self.bytes(name, len)?.and_then(|bytes| Uid::new(&bytes));
        uid.map(Some).ok_or_else(|| line.error(format_args!("a UID has 4, 7 or 10 bytes, not {len}")))
    }

    /// The values whose name is `prefix` and a number, by that number.
    pub(super) fn numbered(&self, prefix: &str) -> Result<BTreeMap<u8, Line<'a>>, ParseError> {
        let mut blocks = BTreeMap::new();
        for (name, line) in &self.values {
            let Some(number) = text::strip_prefix(name, prefix) else { continue };
            let number = number.parse().map_err(|_| line.error("a block's number is from 0 to 255"))?;
            if blocks.insert(number, *line).is_some() {
                return Err(line.error(format_args!("block {number} comes twice")));
            }
        }
        Ok(blocks)
    }

    /// One more than the highest number of a block.
    pub(super) fn block_count(&self, prefix: &str) -> Result<usize, ParseError> {
        Ok(self.numbered(prefix)?.into_keys().next_back().map_or(0, |last| usize::from(last) + 1))
    }

    /// A Classic's blocks from 0 on with none missing, at the start of a 4K dump.
    pub(super) fn classic_blocks(&self, prefix: &str) -> Result<Dump, ParseError> {
        let mut largest = Dump::classic(Size::FourK);
        self.fill_some(prefix, &mut largest)?;
        self.require_blocks(prefix, (0..=u8::MAX).take(self.block_count(prefix)?))?;
        Ok(largest)
    }

    /// Stores the [numbered](Self::numbered) blocks that there are.
    pub(super) fn fill_some(&self, prefix: &str, dump: &mut Dump) -> Result<(), ParseError> {
        for (number, line) in self.numbered(prefix)? {
            let block = line.sized_hex(dump.block_size(), format_args!("block {number}"))?;
            dump.set_block(number, &block).map_err(|error| line.error(error))?;
        }
        Ok(())
    }

    /// Stores the [numbered](Self::numbered) blocks, of which none may be missing.
    pub(super) fn fill(&self, prefix: &str, mut dump: Dump) -> Result<Dump, ParseError> {
        self.fill_some(prefix, &mut dump)?;
        self.require_blocks(prefix, dump.blocks().map(|(number, _)| number))?;
        Ok(dump)
    }

    pub(super) fn require_blocks(&self, prefix: &str, mut wanted: impl Iterator<Item = u8>) -> Result<(), ParseError> {
        let blocks = self.numbered(prefix)?;
        let Some(number) = wanted.find(|number| !blocks.contains_key(number)) else { return Ok(()) };
        Err(match (blocks.range(number..).next(), blocks.last_key_value()) {
            (Some((_, next)), _) => next.error(format_args!("block {number} is missing")),
            (_, Some((_, last))) => last.error(format_args!("the blocks end before block {number}; is the file cut?")),
            _ => self.missing(&format!("{prefix}{number}")),
        })
    }

    /// Warns of those of these fields that hold more than zeros, since a dump does not keep them.
    pub(super) fn ignored(&self, names: &[&'static str]) -> Option<Warning> {
        let matters = |line: Line<'_>| line.text != "false" && line.text.contains(|c| !matches!(c, '0' | ' '));
        let names: Vec<_> = names.iter().copied().filter(|name| self.get(name).is_some_and(matters)).collect();
        (!names.is_empty()).then_some(Warning::Ignored(names))
    }
}
