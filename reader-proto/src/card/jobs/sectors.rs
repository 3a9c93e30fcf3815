//! MIFARE Classic: finding a key that may do the job, and reading and writing with it.

use core::ops::RangeInclusive;

use super::backend::{Backend, Step};
use super::job::Job;
use super::keys::SectorKey;
use super::{BlockData, Cause, Rejection, type_a};
use crate::card::classic::{Allowed, Sector, Trailer, is_trailer};
use crate::common::{Block, Key, KeyType};

pub(super) const BLANK: Block = Block::new([0; 16]);

/// What is known of one of a sector's keys.
#[derive(Clone, Copy)]
enum Search {
    NotTried,
    Failed,
    Found(Key),
}

/// A sector that some key opens.
pub(super) struct OpenSector<'k> {
    pub(super) sector: Sector,
    /// The trailer as the card sends it.
    pub(super) trailer: Trailer,
    /// Keys to try after the job's own.
    spare: &'k [Key],
    keys: [Search; 2],
}

impl<'k> OpenSector<'k> {
    /// A sector that `key` has opened.
    pub(super) fn new(sector: Sector, key: SectorKey, trailer: Block, spare: &'k [Key]) -> Option<Self> {
        let mut open = Self { sector, trailer: Trailer::from_block(trailer).ok()?, spare, keys: [Search::NotTried; 2] };
        *of_type(&mut open.keys, key.key_type) = Search::Found(key.key);
        Some(open)
    }

    /// A key that has been found or read so far.
    #[cfg(feature = "std")]
    pub(super) fn known_key(&self, key_type: KeyType) -> Option<Key> {
        match *of_type(&mut { self.keys }, key_type) {
            Search::Found(key) => Some(key),
            _ => (key_type == KeyType::B && self.trailer.access.key_b_is_readable()).then_some(self.trailer.key_b),
        }
    }
}

/// A write that has passed every check.
#[derive(Clone, Copy)]
pub(super) struct ClassicWrite {
    block: u8,
    data: Block,
    key: SectorKey,
}

fn of_type<T>([a, b]: &mut [T; 2], key_type: KeyType) -> &mut T {
    if key_type == KeyType::A { a } else { b }
}

impl<B: Backend> Job<'_, B> {
    /// Reads blocks with one key; `false` if the card refuses.
    pub(super) fn try_read(&mut self, key: SectorKey, first: u8, blocks: &mut [Block]) -> Step<bool, B> {
        match self.reader.read_blocks(&self.card, key, first, blocks) {
            Err(Cause::WrongKey(_) | Cause::Denied(_)) => Ok(false),
            other => other.map(|()| true),
        }
    }

    pub(super) fn try_block(&mut self, key: SectorKey, block: u8) -> Step<Option<Block>, B> {
        let mut data = [BLANK];
        let read = self.try_read(key, block, &mut data)?;
        let [data] = data;
        Ok(read.then_some(data))
    }

    /// Reads a block that the key is known to open.
    pub(super) fn read_with(&mut self, key: SectorKey, block: u8) -> Step<Block, B> {
        match self.try_block(key, block)? {
            Some(data) => Ok(data),
            None => Err(self.unless_gone(Cause::Denied(block))),
        }
    }

    /// A card that has left or been swapped refuses keys too, so look before blaming them.
    pub(super) fn unless_gone(&mut self, cause: Cause<B::Error>) -> Cause<B::Error> {
        type_a::confirm(&mut self.reader, &self.card).err().unwrap_or(cause)
    }

    /// The key that is most likely to open the next sector.
    pub(super) fn likeliest_key(&mut self) -> Option<SectorKey> {
        let key_type = self.keys.only.unwrap_or(KeyType::A);
        let key = *self.keys.keys.get(*of_type(&mut self.last_found, key_type))?;
        Some(SectorKey { key_type, key })
    }

    /// Proves a key by reading the trailer: a readable key B authenticates, but opens nothing.
    fn search(&mut self, sector: Sector, key_type: KeyType, spare: &[Key]) -> Step<Option<(Key, Block)>, B> {
        let own = if self.keys.allows(key_type) { self.keys.keys } else { &[] };
        let start = *of_type(&mut self.last_found, key_type);
        let numbered = (start..own.len()).chain(0..start).filter_map(|index| Some((index, own.get(index)?)));
        let spare = spare.iter().filter(|key| !own.contains(key)).map(|key| (start, key));
        for (index, &key) in numbered.chain(spare) {
            if let Some(trailer) = self.try_block(SectorKey { key_type, key }, sector.trailer_block())? {
                *of_type(&mut self.last_found, key_type) = index;
                return Ok(Some((key, trailer)));
            }
        }
        Ok(None)
    }

    pub(super) fn open<'k>(&mut self, sector: Sector, spare: &'k [Key]) -> Step<OpenSector<'k>, B> {
        for key_type in [KeyType::A, KeyType::B] {
            if let Some((key, trailer)) = self.search(sector, key_type, spare)? {
                let open = OpenSector::new(sector, SectorKey { key_type, key }, trailer, spare);
                let mut open = open.ok_or(Cause::Denied(sector.trailer_block()))?;
                if key_type == KeyType::B {
                    *of_type(&mut open.keys, KeyType::A) = Search::Failed;
                }
                return Ok(open);
            }
        }
        Err(self.unless_gone(Cause::WrongKey(sector)))
    }

    /// One of the sector's keys, which is searched for when it is first needed.
    pub(super) fn key(&mut self, open: &mut OpenSector<'_>, key_type: KeyType) -> Step<Option<Key>, B> {
        let state = of_type(&mut open.keys, key_type);
        if let Search::NotTried = state {
            let found = self.search(open.sector, key_type, open.spare)?;
            if found.is_none() {
                type_a::confirm(&mut self.reader, &self.card)?;
            }
            *state = found.map_or(Search::Failed, |(key, _)| Search::Found(key));
        }
        Ok(if let Search::Found(key) = *state { Some(key) } else { None })
    }

    /// A key that has all of these rights to `block`.
    pub(super) fn key_for(&mut self, open: &mut OpenSector<'_>, block: u8, rights: &[Allowed]) -> Step<SectorKey, B> {
        for key_type in [KeyType::A, KeyType::B] {
            if rights.iter().all(|allowed| allowed.permits(key_type))
                && let Some(key) = self.key(open, key_type)?
            {
                return Ok(SectorKey { key_type, key });
            }
        }
        Err(Cause::Denied(block))
    }

    /// Reads a block with whichever key may.
    pub(super) fn read_open(&mut self, open: &mut OpenSector<'_>, block: u8) -> Step<Block, B> {
        let Some(rights) = open.trailer.access.data_rights(block) else { return Ok(open.trailer.to_block()) };
        let key = self.key_for(open, block, &[rights.read])?;
        self.read_with(key, block)
    }

    pub(super) fn read_classic(
        &mut self,
        blocks: RangeInclusive<u8>,
        each: &mut dyn FnMut(u8, BlockData),
    ) -> Step<(), B> {
        // Four blocks from a multiple of four are always in one sector.
        for first in blocks.clone().filter(|block| block % 4 == 0 || block == blocks.start()) {
            let last = (first | 3).min(*blocks.end());
            let mut buffer = [BLANK; 4];
            let run = buffer.get_mut(..=usize::from(last.wrapping_sub(first))).unwrap_or_default();
            let quick = match self.likeliest_key() {
                Some(key) => self.try_read(key, first, run)?,
                None => false,
            };
            let mut open = if quick { None } else { Some(self.open(Sector::containing(first), &[])?) };
            self.reader.vouch(&self.card)?;
            for (block, data) in (first..=last).zip(run) {
                if let Some(open) = &mut open {
                    *data = self.read_open(open, block)?;
                    self.reader.vouch(&self.card)?;
                }
                each(block, (*data).into());
            }
        }
        Ok(())
    }

    /// Finds the key for a write, and fails if the card would refuse any of it.
    pub(super) fn prepare_classic(
        &mut self,
        open: &mut OpenSector<'_>,
        block: u8,
        data: BlockData,
    ) -> Step<ClassicWrite, B> {
        let data = data.to_block().ok_or(Rejection::BlockSize { found: data.len(), expected: 16 })?;
        let old = open.trailer;
        let key = match old.access.data_rights(block) {
            Some(rights) => self.key_for(open, block, &[rights.write])?,
            None => {
                let new = Trailer::from_block(data).map_err(|bits| Rejection::InvalidAccessBits { block, bits })?;
                let rights = old.access.trailer_rights();
                // A part that no key may write is no obstacle if it is to stay as it is.
                let same_access = (old.access, old.user_byte) == (new.access, new.user_byte);
                let mut needed = [rights.write_key_a, rights.write_access_bits, rights.write_key_b];
                if needed.iter().all(|allowed| allowed.is_never()) {
                    return Err(Cause::Locked(block));
                }
                for (allowed, part) in needed.iter_mut().zip([Some(KeyType::A), None, Some(KeyType::B)]) {
                    if allowed.is_never() && part.map_or(Ok(same_access), |key| self.has_key(block, old, new, key))? {
                        *allowed = Allowed::Either;
                    }
                }
                self.key_for(open, block, &needed)?
            }
        };
        Ok(ClassicWrite { block, data, key })
    }

    /// Whether the card, whose trailer reads as `seen`, has one of the keys of `wanted`.
    fn has_key(&mut self, block: u8, seen: Trailer, wanted: Trailer, key_type: KeyType) -> Step<bool, B> {
        let key = if key_type == KeyType::A { wanted.key_a } else { wanted.key_b };
        if key_type == KeyType::B && seen.access.key_b_is_readable() {
            return Ok(seen.key_b == key);
        }
        Ok(self.try_block(SectorKey { key_type, key }, block)?.is_some())
    }

    /// Whether the card has this trailer, hidden keys included.
    pub(super) fn has_trailer(&mut self, block: u8, wanted: Trailer) -> Step<bool, B> {
        let seen = self.try_block(SectorKey { key_type: KeyType::A, key: wanted.key_a }, block)?;
        let same = seen == Some(wanted.as_read()) && self.has_key(block, wanted, wanted, KeyType::B)?;
        if !same {
            type_a::confirm(&mut self.reader, &self.card)?;
        }
        Ok(same)
    }

    /// Writes a block and reads it back; a trailer with its new keys.
    pub(super) fn write_classic(&mut self, write: &ClassicWrite) -> Step<Block, B> {
        let ClassicWrite { block, data, key } = *write;
        let trailer = Trailer::from_block(data).ok().filter(|_| is_trailer(block));
        let sent = self.reader.write_block(&self.card, key, block, data);
        self.settle(block, sent, |job| {
            let took = match trailer {
                Some(trailer) => job.has_trailer(block, trailer)?,
                None => job.read_with(key, block)? == data,
            };
            job.reader.vouch(&job.card)?;
            Ok(took)
        })?;
        Ok(trailer.map_or(data, Trailer::as_read))
    }
}
