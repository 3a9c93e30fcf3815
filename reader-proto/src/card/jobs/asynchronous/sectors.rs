//! Opening a MIFARE Classic sector: finding a key that may do the job.
//!
//! A key counts as found once it has read the sector's trailer, whose access bits then say which of key A and key B
//! may do what. The other key is searched for only when a job needs its rights.

use super::backend::{Backend, JobCause, JobResult};
use super::job::Job;
use super::type_a;
use crate::card::Cause;
use crate::card::classic::{Allowed, Sector, Trailer};
use crate::card::jobs::keys::SectorKey;
use crate::common::{Block, Key, KeyType};

pub(super) const BLANK: Block = Block::new([0; 16]);

/// What is known of one of a sector's keys.
#[derive(Clone, Copy)]
enum KeySearch {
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
    keys: [KeySearch; 2],
}

impl<'k> OpenSector<'k> {
    /// A sector that `key` has opened; `None` if its access bits are invalid.
    pub(super) fn new(sector: Sector, key: SectorKey, trailer: Block, spare: &'k [Key]) -> Option<Self> {
        let trailer = Trailer::from_block(trailer).ok()?;
        let mut keys = [KeySearch::NotTried; 2];
        *of_type(&mut keys, key.key_type) = KeySearch::Found(key.key);
        Some(Self { sector, trailer, spare, keys })
    }

    /// A key that has been found or read so far.
    pub(super) fn known_key(&self, key_type: KeyType) -> Option<Key> {
        let mut keys = self.keys;
        match *of_type(&mut keys, key_type) {
            KeySearch::Found(key) => Some(key),
            _ if key_type == KeyType::B && self.trailer.access.key_b_is_readable() => Some(self.trailer.key_b),
            _ => None,
        }
    }
}

/// Of a pair for key A and key B, the one for this key.
fn of_type<T>([a, b]: &mut [T; 2], key_type: KeyType) -> &mut T {
    if key_type == KeyType::A { a } else { b }
}

impl<B: Backend> Job<'_, B> {
    /// Reads blocks with one key; `false` if the card refuses.
    pub(super) async fn try_read(&mut self, key: SectorKey, first: u8, blocks: &mut [Block]) -> JobResult<bool> {
        match self.reader.read_blocks(&self.card, key, first, blocks).await {
            Err(Cause::WrongKey(_) | Cause::Denied(_)) => Ok(false),
            other => other.map(|()| true),
        }
    }

    /// Reads one block with one key; `None` if the card refuses.
    pub(super) async fn try_block(&mut self, key: SectorKey, block: u8) -> JobResult<Option<Block>> {
        let mut data = [BLANK];
        let read = self.try_read(key, block, &mut data).await?;
        let [data] = data;
        Ok(read.then_some(data))
    }

    /// Reads a block that the key is known to open.
    pub(super) async fn read_with(&mut self, key: SectorKey, block: u8) -> JobResult<Block> {
        match self.try_block(key, block).await? {
            Some(data) => Ok(data),
            None => Err(self.unless_gone(Cause::Denied(block)).await),
        }
    }

    /// A card that has left or been swapped refuses keys too, so look before blaming them.
    pub(super) async fn unless_gone(&mut self, cause: JobCause) -> JobCause {
        type_a::unless_gone(self.reader, &self.card, cause).await
    }

    /// The key that is most likely to open the next sector.
    pub(super) fn likeliest_key(&mut self) -> Option<SectorKey> {
        let key_type = self.keys.only.unwrap_or(KeyType::A);
        let key = *self.keys.keys.get(*of_type(&mut self.last_found, key_type))?;
        Some(SectorKey { key_type, key })
    }

    /// Tries each key in one role, and returns the one that fits with the trailer that it has read.
    ///
    /// Only a read proves a key: a readable key B authenticates, but opens nothing.
    async fn search(&mut self, sector: Sector, key_type: KeyType, spare: &[Key]) -> JobResult<Option<(Key, Block)>> {
        let own = if self.keys.allows(key_type) { self.keys.keys } else { &[] };
        let start = *of_type(&mut self.last_found, key_type);
        for index in (start..own.len()).chain(0..start) {
            let Some(&key) = own.get(index) else { continue };
            if let Some(trailer) = self.try_block(SectorKey { key_type, key }, sector.trailer_block()).await? {
                *of_type(&mut self.last_found, key_type) = index;
                return Ok(Some((key, trailer)));
            }
        }
        for &key in spare {
            if !own.contains(&key)
                && let Some(trailer) = self.try_block(SectorKey { key_type, key }, sector.trailer_block()).await?
            {
                return Ok(Some((key, trailer)));
            }
        }
        Ok(None)
    }

    /// Finds a first key to a sector, among the job's own and then the `spare` ones.
    pub(super) async fn open<'k>(&mut self, sector: Sector, spare: &'k [Key]) -> JobResult<OpenSector<'k>> {
        for key_type in [KeyType::A, KeyType::B] {
            if let Some((key, trailer)) = self.search(sector, key_type, spare).await? {
                let open = OpenSector::new(sector, SectorKey { key_type, key }, trailer, spare);
                let mut open = open.ok_or(Cause::Denied(sector.trailer_block()))?;
                if key_type == KeyType::B {
                    *of_type(&mut open.keys, KeyType::A) = KeySearch::Failed;
                }
                return Ok(open);
            }
        }
        Err(self.unless_gone(Cause::WrongKey(sector)).await)
    }

    /// One of the sector's keys, which is searched for when it is first needed.
    pub(super) async fn key(&mut self, open: &mut OpenSector<'_>, key_type: KeyType) -> JobResult<Option<Key>> {
        let state = of_type(&mut open.keys, key_type);
        if let KeySearch::NotTried = state {
            let found = self.search(open.sector, key_type, open.spare).await?;
            if found.is_none() {
                type_a::confirm(self.reader, &self.card).await?;
            }
            *state = found.map_or(KeySearch::Failed, |(key, _)| KeySearch::Found(key));
        }
        Ok(if let KeySearch::Found(key) = *state { Some(key) } else { None })
    }

    /// A key that has all of these rights to `block`.
    pub(super) async fn key_for(
        &mut self,
        open: &mut OpenSector<'_>,
        block: u8,
        rights: &[Allowed],
    ) -> JobResult<SectorKey> {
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
    pub(super) async fn read_open(&mut self, open: &mut OpenSector<'_>, block: u8) -> JobResult<Block> {
        let Some(rights) = open.trailer.access.data_rights(block) else { return Ok(open.trailer.to_block()) };
        let key = self.key_for(open, block, &[rights.read]).await?;
        self.read_with(key, block).await
    }
}
