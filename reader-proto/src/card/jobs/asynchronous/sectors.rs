//! MIFARE Classic: finding a key that may do the job, and reading and writing with it.

use core::ops::RangeInclusive;

use super::backend::{Backend, JobResult};
use super::job::Job;
use super::type_a;
use crate::card::classic::{Allowed, Sector, Trailer, is_trailer};
use crate::card::jobs::keys::{ClassicWrite, SectorKey};
use crate::card::{BlockData, Cause, Rejection};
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

fn of_type<T>([a, b]: &mut [T; 2], key_type: KeyType) -> &mut T {
    if key_type == KeyType::A { a } else { b }
}

impl<B: Backend> Job<'_, B> {
    /// Reads blocks with one key; `false` if the card refuses.
    pub(super) async fn try_read(&mut self, key: SectorKey, first: u8, blocks: &mut [Block]) -> JobResult<bool, B> {
        match self.reader.read_blocks(&self.card, key, first, blocks).await {
            Err(Cause::WrongKey(_) | Cause::Denied(_)) => Ok(false),
            other => other.map(|()| true),
        }
    }

    pub(super) async fn try_block(&mut self, key: SectorKey, block: u8) -> JobResult<Option<Block>, B> {
        let mut data = [BLANK];
        let read = self.try_read(key, block, &mut data).await?;
        let [data] = data;
        Ok(read.then_some(data))
    }

    /// Reads a block that the key is known to open.
    pub(super) async fn read_with(&mut self, key: SectorKey, block: u8) -> JobResult<Block, B> {
        match self.try_block(key, block).await? {
            Some(data) => Ok(data),
            None => Err(self.unless_gone(Cause::Denied(block)).await),
        }
    }

    /// A card that has left or been swapped refuses keys too, so look before blaming them.
    pub(super) async fn unless_gone(&mut self, cause: Cause<B::Error>) -> Cause<B::Error> {
        type_a::unless_gone(self.reader, &self.card, cause).await
    }

    /// The key that is most likely to open the next sector.
    pub(super) fn likeliest_key(&mut self) -> Option<SectorKey> {
        let key_type = self.keys.only.unwrap_or(KeyType::A);
        let key = *self.keys.keys.get(*of_type(&mut self.last_found, key_type))?;
        Some(SectorKey { key_type, key })
    }

    /// Proves a key by reading the trailer: a readable key B authenticates, but opens nothing.
    async fn search(&mut self, sector: Sector, key_type: KeyType, spare: &[Key]) -> JobResult<Option<(Key, Block)>, B> {
        let own = if self.keys.allows(key_type) { self.keys.keys } else { &[] };
        let start = *of_type(&mut self.last_found, key_type);
        let numbered = (start..own.len()).chain(0..start).filter_map(|index| Some((index, own.get(index)?)));
        let spare = spare.iter().filter(|key| !own.contains(key)).map(|key| (start, key));
        for (index, &key) in numbered.chain(spare) {
            if let Some(trailer) = self.try_block(SectorKey { key_type, key }, sector.trailer_block()).await? {
                *of_type(&mut self.last_found, key_type) = index;
                return Ok(Some((key, trailer)));
            }
        }
        Ok(None)
    }

    pub(super) async fn open<'k>(&mut self, sector: Sector, spare: &'k [Key]) -> JobResult<OpenSector<'k>, B> {
        for key_type in [KeyType::A, KeyType::B] {
            if let Some((key, trailer)) = self.search(sector, key_type, spare).await? {
                let open = OpenSector::new(sector, SectorKey { key_type, key }, trailer, spare);
                let mut open = open.ok_or(Cause::Denied(sector.trailer_block()))?;
                if key_type == KeyType::B {
                    *of_type(&mut open.keys, KeyType::A) = Search::Failed;
                }
                return Ok(open);
            }
        }
        Err(self.unless_gone(Cause::WrongKey(sector)).await)
    }

    /// One of the sector's keys, which is searched for when it is first needed.
    pub(super) async fn key(&mut self, open: &mut OpenSector<'_>, key_type: KeyType) -> JobResult<Option<Key>, B> {
        let state = of_type(&mut open.keys, key_type);
        if let Search::NotTried = state {
            let found = self.search(open.sector, key_type, open.spare).await?;
            if found.is_none() {
                type_a::confirm(self.reader, &self.card).await?;
            }
            *state = found.map_or(Search::Failed, |(key, _)| Search::Found(key));
        }
        Ok(if let Search::Found(key) = *state { Some(key) } else { None })
    }

    /// A key that has all of these rights to `block`.
    pub(super) async fn key_for(
        &mut self,
        open: &mut OpenSector<'_>,
        block: u8,
        rights: &[Allowed],
    ) -> JobResult<SectorKey, B> {
        for key_type in [KeyType::A, KeyType::B] {
            if rights.iter().all(|allowed| allowed.permits(key_type))
                && let Some(key) = self.key(open, key_type).await?
            {
                return Ok(SectorKey { key_type, key });
            }
        }
        Err(Cause::Denied(block))
    }

    /// Reads a block with whichever key may.
    pub(super) async fn read_open(&mut self, open: &mut OpenSector<'_>, block: u8) -> JobResult<Block, B> {
        let Some(rights) = open.trailer.access.data_rights(block) else { return Ok(open.trailer.to_block()) };
        let key = self.key_for(open, block, &[rights.read]).await?;
        self.read_with(key, block).await
    }

    pub(super) async fn read_classic(
        &mut self,
        blocks: RangeInclusive<u8>,
        each: &mut impl FnMut(u8, BlockData),
    ) -> JobResult<(), B> {
        // Four blocks from a multiple of four are always in one sector.
        for first in blocks.clone().filter(|block| block % 4 == 0 || block == blocks.start()) {
            let last = (first | 3).min(*blocks.end());
            let mut buffer = [BLANK; 4];
            let run = buffer.get_mut(..=usize::from(last.wrapping_sub(first))).unwrap_or_default();
            let quick = match self.likeliest_key() {
                Some(key) => self.try_read(key, first, run).await?,
                None => false,
            };
            let mut open = if quick { None } else { Some(self.open(Sector::containing(first), &[]).await?) };
            self.reader.confirm_full_uid(&self.card).await?;
            for (block, data) in (first..=last).zip(run) {
                if let Some(open) = &mut open {
                    *data = self.read_open(open, block).await?;
                    self.reader.confirm_full_uid(&self.card).await?;
                }
                each(block, (*data).into());
            }
        }
        Ok(())
    }

    /// Finds the key for a write, and fails if the card would refuse any of it.
    pub(super) async fn prepare_classic(
        &mut self,
        open: &mut OpenSector<'_>,
        block: u8,
        data: BlockData,
    ) -> JobResult<ClassicWrite, B> {
        let data = data.to_block().ok_or(Rejection::BlockSize { found: data.len(), expected: 16 })?;
        let old = open.trailer;
        let key = match old.access.data_rights(block) {
            Some(rights) => self.key_for(open, block, &[rights.write]).await?,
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
                    if !allowed.is_never() {
                        continue;
                    }
                    let stays = match part {
                        Some(key_type) => self.has_key(block, old, new, key_type).await?,
                        None => same_access,
                    };
                    if stays {
                        *allowed = Allowed::Either;
                    }
                }
                self.key_for(open, block, &needed).await?
            }
        };
        Ok(ClassicWrite { block, data, old: is_trailer(block).then(|| old.to_block()), key })
    }

    /// Whether the card, whose trailer reads as `seen`, has one of the keys of `wanted`.
    async fn has_key(&mut self, block: u8, seen: Trailer, wanted: Trailer, key_type: KeyType) -> JobResult<bool, B> {
        let key = if key_type == KeyType::A { wanted.key_a } else { wanted.key_b };
        if key_type == KeyType::B && seen.access.key_b_is_readable() {
            return Ok(seen.key_b == key);
        }
        Ok(self.try_block(SectorKey { key_type, key }, block).await?.is_some())
    }

    /// Whether the card has this trailer, hidden keys included.
    pub(super) async fn has_trailer(&mut self, block: u8, wanted: Trailer) -> JobResult<bool, B> {
        let seen = self.try_block(SectorKey { key_type: KeyType::A, key: wanted.key_a }, block).await?;
        let same = seen == Some(wanted.as_read()) && self.has_key(block, wanted, wanted, KeyType::B).await?;
        if !same {
            type_a::confirm(self.reader, &self.card).await?;
        }
        Ok(same)
    }

    /// Whether this key still opens a block, and it still holds this.
    async fn reads_as(&mut self, key: SectorKey, block: u8, data: Block) -> JobResult<bool, B> {
        let found = self.try_block(key, block).await?;
        if found.is_none() {
            type_a::confirm(self.reader, &self.card).await?;
        }
        Ok(found == Some(data))
    }

    /// Writes a block and reads it back; a trailer with its new keys.
    pub(super) async fn write_classic(&mut self, write: &ClassicWrite) -> JobResult<Block, B> {
        let ClassicWrite { block, data, old, key } = *write;
        // Only the old data tells a write that never happened from one that was torn.
        let old = match old {
            Some(old) => old,
            None => self.read_with(key, block).await?,
        };
        let trailer = Trailer::from_block(data).ok().filter(|_| is_trailer(block));
        self.before_write(block);
        let sent = self.reader.write_block(&self.card, key, block, data).await;
        let write = self.after_write(block, sent)?;
        let taken = match trailer {
            Some(trailer) => self.has_trailer(block, trailer).await?,
            None => self.read_with(key, block).await? == data,
        };
        let is_torn = !taken && !self.reads_as(key, block, old).await?;
        self.reader.confirm_full_uid(&self.card).await?;
        if is_torn {
            return Err(self.settle_as_torn(write));
        }
        self.settle(write, taken)?;
        Ok(trailer.map_or(data, Trailer::as_read))
    }
}
