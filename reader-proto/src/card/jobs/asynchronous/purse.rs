//! A purse in the DL990's layout: a value in block 1 of a sector, and its backup in block 2.

use super::backend::{Backend, JobResult, WriteFault};
use super::job::{Family, Job};
use super::sectors::OpenSector;
use crate::card::classic::{Sector, ValueBlock};
use crate::card::jobs::keys::SectorKey;
use crate::card::{Cause, Receipt, Rejection};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Credit,
    Debit,
}

const fn blocks(sector: Sector) -> (u8, u8) {
    (sector.first_block() | 1, sector.first_block() | 2)
}

impl<B: Backend> Job<'_, B> {
    async fn open_purse(&mut self, sector: Sector) -> JobResult<OpenSector<'static>, B> {
        match self.family()? {
            Family::Classic(size) if size.has_block(sector.first_block()) => self.open(sector, &[]).await,
            Family::Classic(_) => {
                Err(Rejection::NoSuchBlock { block: blocks(sector).0, memory: self.memory().await? }.into())
            }
            _ => Err(Rejection::Kind(self.card.kind).into()),
        }
    }

    async fn read_purse(&mut self, open: &mut OpenSector<'_>) -> JobResult<i32, B> {
        let (main, backup) = blocks(open.sector);
        let data = self.read_open(open, main).await?;
        self.reader.confirm_full_uid(&self.card).await?;
        if let Ok(block) = ValueBlock::from_block(data) {
            return Ok(block.value);
        }
        let backup = self.read_open(open, backup).await.ok().and_then(|data| ValueBlock::from_block(data).ok());
        Err(Cause::NoPurse { sector: open.sector, backup: backup.map(|block| block.value) })
    }

    pub(super) async fn balance(&mut self, sector: Sector) -> JobResult<i32, B> {
        let mut open = self.open_purse(sector).await?;
        self.read_purse(&mut open).await
    }

    /// Plain writes make the same bytes on either reader, and can be read back.
    pub(super) async fn init_purse(&mut self, sector: Sector, value: i32) -> JobResult<(), B> {
        let mut open = self.open_purse(sector).await?;
        let (main, backup) = blocks(sector);
        let data = ValueBlock { value, address: main }.to_block().into();
        let writes =
            [self.prepare_classic(&mut open, main, data).await?, self.prepare_classic(&mut open, backup, data).await?];
        for write in &writes {
            self.write_classic(write).await?;
        }
        Ok(())
    }

    pub(super) async fn change_purse(
        &mut self,
        sector: Sector,
        direction: Direction,
        amount: u32,
    ) -> JobResult<Receipt, B> {
        let amount = i32::try_from(amount).map_err(|_| Rejection::Overflow)?;
        let change = if direction == Direction::Credit { amount } else { -amount };
        let mut open = self.open_purse(sector).await?;
        let (main, _) = blocks(sector);
        let before = self.read_purse(&mut open).await?;
        let balance = before.checked_add(change).ok_or(Rejection::Overflow)?;
        let key = self.purse_key(&mut open, direction).await?;

        self.before_write(main).balance_before = Some(before);
        match self.reader.change_value(&self.card, key, main, change).await {
            Ok(Some(balance)) => return Ok(Receipt { balance, backed_up: true }),
            Ok(None) => {}
            Err(fault) => {
                let write = self.after_write(main, Err(fault))?;
                let now = self.read_purse(&mut open).await?;
                if now != balance && now != before {
                    return Err(Cause::Mismatch(main));
                }
                self.settle(write, now == balance)?;
            }
        }
        // The money has moved: whatever becomes of the backup, the job has succeeded.
        Ok(Receipt { balance, backed_up: self.back_up(key, sector, balance).await })
    }

    /// A key that may change the value and store it in both blocks.
    async fn purse_key(&mut self, open: &mut OpenSector<'_>, direction: Direction) -> JobResult<SectorKey, B> {
        let (main, backup) = blocks(open.sector);
        let rights = |block| open.trailer.access.data_rights(block).ok_or(Cause::Denied(block));
        let (on_main, on_backup) = (rights(main)?, rights(backup)?);
        let operation = if direction == Direction::Credit { on_main.increment } else { on_main.decrement };
        self.key_for(open, main, &[operation, on_main.decrement]).await?;
        self.key_for(open, backup, &[operation, on_main.decrement, on_backup.decrement]).await
    }

    async fn back_up(&mut self, key: SectorKey, sector: Sector, balance: i32) -> bool {
        let (main, backup) = blocks(sector);
        match self.reader.back_up_value(&self.card, key, main).await {
            Ok(true) => true,
            Ok(false) | Err(WriteFault::Unsure(_)) => self
                .read_with(key, backup)
                .await
                .is_ok_and(|data| ValueBlock::from_block(data).is_ok_and(|block| block.value == balance)),
            Err(_) => false,
        }
    }
}
