//! Reading all of a Classic sector, for a dump or a restore, in the fewest exchanges that its access bits allow.

use std::{vec, vec::Vec};

use super::backend::{Backend, JobResult};
use super::job::Job;
use super::sectors::{BLANK, OpenSector};
use crate::card::Cause;
use crate::card::classic::Sector;
use crate::common::{Block, Key};

/// The most blocks that one read gives.
const BLOCKS_A_READ: usize = 4;

impl<B: Backend> Job<'_, B> {
    /// Opens a sector and reads its data blocks, with `None` for each that the keys may not read.
    pub(super) async fn read_sector<'k>(
        &mut self,
        sector: Sector,
        spare: &'k [Key],
    ) -> JobResult<(OpenSector<'k>, Vec<Option<Block>>)> {
        let mut data = vec![None; sector.data_blocks().len()];
        let trailer_block = sector.trailer_block();
        // Most often the last sector's key fits, and one read gives three blocks and the trailer.
        let mut last_four = [BLANK; BLOCKS_A_READ];
        let mut open = match self.likeliest_key() {
            Some(key) if self.try_read(key, trailer_block - 3, &mut last_four).await? => {
                let [a, b, c, trailer] = last_four;
                data.truncate(data.len() - 3);
                data.extend([Some(a), Some(b), Some(c)]);
                OpenSector::new(sector, key, trailer, spare).ok_or(Cause::Denied(trailer_block))?
            }
            _ => self.open(sector, spare).await?,
        };
        for (first, run) in sector.data_blocks().step_by(BLOCKS_A_READ).zip(data.chunks_mut(BLOCKS_A_READ)) {
            if run.contains(&None) {
                self.read_neighbours(&mut open, first, run).await?;
            }
        }
        Ok((open, data))
    }

    /// Reads neighbouring blocks together if one key may read them all, and else each with whichever key may.
    async fn read_neighbours(
        &mut self,
        open: &mut OpenSector<'_>,
        first: u8,
        run: &mut [Option<Block>],
    ) -> JobResult<()> {
        let mut read_rights = Vec::new();
        for block in (first..).take(run.len()) {
            read_rights.extend(open.trailer.access.data_rights(block).map(|rights| rights.read));
        }
        let mut blocks = vec![BLANK; run.len()];
        if let Some(key) = unless_denied(self.key_for(open, first, &read_rights).await)?
            && self.try_read(key, first, &mut blocks).await?
        {
            for (slot, block) in run.iter_mut().zip(blocks) {
                *slot = Some(block);
            }
            return Ok(());
        }
        for (slot, block) in run.iter_mut().zip(first..) {
            *slot = unless_denied(self.read_open(open, block).await)?;
        }
        Ok(())
    }
}

fn unless_denied<T>(result: JobResult<T>) -> JobResult<Option<T>> {
    match result {
        Ok(value) => Ok(Some(value)),
        Err(Cause::Denied(_)) => Ok(None),
        Err(cause) => Err(cause),
    }
}
