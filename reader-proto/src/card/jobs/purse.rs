//! A purse in the DL990's layout: a value in block 1 of a sector, and its backup in block 2.

use super::backend::{Backend, Step, WriteFault};
use super::job::{Family, Job};
use super::keys::SectorKey;
use super::sectors::OpenSector;
use super::{Cause, Rejection};
use crate::card::classic::{Sector, ValueBlock};

/// A credit or debit that was applied, once.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Receipt {
    /// The balance afterwards.
    pub balance: i32,
    /// Whether the backup block is known to hold it too. If not, the next credit or debit mends that.
    pub backed_up: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Credit,
    Debit,
}

const fn blocks(sector: Sector) -> (u8, u8) {
    (sector.first_block() | 1, sector.first_block() | 2)
}

impl<B: Backend> Job<'_, B> {
    fn open_purse(&mut self, sector: Sector) -> Step<OpenSector<'static>, B> {
        match self.family()? {
            Family::Classic(size) if size.has_block(sector.first_block()) => self.open(sector, &[]),
            Family::Classic(_) => {
                Err(Rejection::NoSuchBlock { block: blocks(sector).0, memory: self.memory()? }.into())
            }
            _ => Err(Rejection::Kind(self.card.kind).into()),
        }
    }

    fn read_purse(&mut self, open: &mut OpenSector<'_>) -> Step<i32, B> {
        let (main, backup) = blocks(open.sector);
        let data = self.read_open(open, main)?;
        self.reader.vouch(&self.card)?;
        ValueBlock::from_block(data).map(|block| block.value).map_err(|_| {
            let backup = self.read_open(open, backup).ok().and_then(|data| ValueBlock::from_block(data).ok());
            Cause::NoPurse { sector: open.sector, backup: backup.map(|block| block.value) }
        })
    }

    pub(super) fn balance(&mut self, sector: Sector) -> Step<i32, B> {
        let mut open = self.open_purse(sector)?;
        self.read_purse(&mut open)
    }

    /// Plain writes make the same bytes on either reader, and can be read back.
    pub(super) fn init_purse(&mut self, sector: Sector, value: i32) -> Step<(), B> {
        let mut open = self.open_purse(sector)?;
        let (main, backup) = blocks(sector);
        let data = ValueBlock { value, address: main }.to_block().into();
        let writes = [self.prepare_classic(&mut open, main, data)?, self.prepare_classic(&mut open, backup, data)?];
        writes.iter().try_for_each(|write| self.write_classic(write).map(drop))
    }

    pub(super) fn change_purse(&mut self, sector: Sector, direction: Direction, amount: u32) -> Step<Receipt, B> {
        let amount = i32::try_from(amount).map_err(|_| Rejection::Overflow)?;
        let change = if direction == Direction::Credit { amount } else { -amount };
        let mut open = self.open_purse(sector)?;
        let (main, _) = blocks(sector);
        let before = self.read_purse(&mut open)?;
        let balance = before.checked_add(change).ok_or(Rejection::Overflow)?;
        let key = self.purse_key(&mut open, direction)?;

        match self.reader.change_value(&self.card, key, main, change) {
            Ok(Some(balance)) => return Ok(Receipt { balance, backed_up: true }),
            Ok(None) => {}
            Err(fault) => {
                let is_unsure = matches!(fault, WriteFault::Unsure(_));
                let settled = self.settle(main, Err(fault), |job| match job.read_purse(&mut open)? {
                    now if now == balance => Ok(true),
                    now if now == before => Ok(false),
                    _ => Err(Cause::Mismatch(main)),
                });
                if let Some(doubt) = &mut self.doubt {
                    doubt.balance_before = is_unsure.then_some(before);
                }
                settled?;
            }
        }
        // The money has moved: whatever becomes of the backup, the job has succeeded.
        Ok(Receipt { balance, backed_up: self.back_up(key, sector, balance) })
    }

    /// A key that may change the value and store it in both blocks.
    fn purse_key(&mut self, open: &mut OpenSector<'_>, direction: Direction) -> Step<SectorKey, B> {
        let (main, backup) = blocks(open.sector);
        let rights = |block| open.trailer.access.data_rights(block).ok_or(Cause::Denied(block));
        let (on_main, on_backup) = (rights(main)?, rights(backup)?);
        let operation = if direction == Direction::Credit { on_main.increment } else { on_main.decrement };
        self.key_for(open, main, &[operation, on_main.decrement])?;
        self.key_for(open, backup, &[operation, on_main.decrement, on_backup.decrement])
    }

    fn back_up(&mut self, key: SectorKey, sector: Sector, balance: i32) -> bool {
        let (main, backup) = blocks(sector);
        match self.reader.back_up_value(&self.card, key, main) {
            Ok(true) => true,
            Ok(false) | Err(WriteFault::Unsure(_)) => self
                .read_with(key, backup)
                .is_ok_and(|data| ValueBlock::from_block(data).is_ok_and(|block| block.value == balance)),
            Err(_) => false,
        }
    }
}
