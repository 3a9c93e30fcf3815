//! Balances on a Classic card.
//!
//! A transaction reads the purse, checks all that it can, and only then sends the one command that moves the money.
//! That command is never sent again. If its reply is lost, the balance tells what happened: it is the old one, the
//! new one, or the job ends in doubt.

use super::backend::{Backend, JobResult, ValueChange, WriteFault};
use super::job::Job;
use super::sectors::{BLANK, OpenSector};
use crate::card::classic::{Sector, ValueBlock, is_trailer};
use crate::card::jobs::keys::SectorKey;
use crate::card::jobs::purse::is_backup_of;
use crate::card::{Cause, Consent, Direction, Doubt, Memory, Purse, Receipt, Rejection, Transaction};
use crate::common::Block;

/// Up to here, sector `n` starts at block `4 * n`. How a reader numbers the later, larger ones is a guess.
const LAST_PLAINLY_NUMBERED_SECTOR: u8 = 32;

/// A purse as it was read.
struct OpenPurse {
    sector: OpenSector<'static>,
    main: ValueBlock,
    /// `None` if the purse has no backup, or the keys may not read it.
    backup: Option<Block>,
}

impl<B: Backend> Job<'_, B> {
    pub(super) async fn balance(&mut self, purse: Purse) -> JobResult<i32> {
        self.check_place(purse)?;
        if let Some(key) = self.likeliest_key()
            && let Some(data) = self.try_block(key, purse.block()).await?
            && let Ok(main) = ValueBlock::from_block(data)
        {
            self.reader.confirm_full_uid(&self.card).await?;
            return Ok(main.value);
        }
        Ok(self.open_purse(purse).await?.main.value)
    }

    /// Plain writes make the same bytes on either reader, and can be read back.
    pub(super) async fn init_purse(&mut self, purse: Purse, value: i32) -> JobResult<()> {
        self.check_place(purse)?;
        let block = purse.block();
        let data = ValueBlock { value, address: block }.to_block().into();
        let mut sector = self.open(Sector::containing(block), &[]).await?;
        let main = self.prepare_classic(&mut sector, block, data).await?;
        let backup = match purse.backup_block() {
            Some(block) => Some(self.prepare_classic(&mut sector, block, data).await?),
            None => None,
        };
        self.write_classic(&main).await?;
        if let Some(backup) = backup {
            self.write_classic(&backup).await?;
        }
        Ok(())
    }

    pub(super) async fn transact(&mut self, transaction: Transaction) -> JobResult<Receipt> {
        let Transaction { purse, direction, amount, floor, consent } = transaction;
        if i32::try_from(amount).is_err() {
            return Err(Rejection::Overflow.into());
        }
        self.check_place(purse)?;
        if B::ALWAYS_BACKS_UP && purse.backup_block().is_none() {
            return Err(Rejection::NeedsBackup.into());
        }

        let mut open = self.open_purse(purse).await?;
        let before = open.main.value;
        let balance = transaction.applied_to(before).ok_or(Rejection::Overflow)?;
        let key = self.purse_key(&mut open.sector, purse, direction).await?;
        if direction == Direction::Debit && balance < floor {
            return Err(Cause::BelowFloor { balance: before, floor });
        }
        if let Some(block) = purse.backup_block()
            && !open.backup.is_some_and(|backup| is_backup_of(open.main, backup))
        {
            consent.check(block, Consent::OVERWRITE)?;
        }

        let backed_up = self.move_money(transaction, key, before, balance).await?;
        // The money has moved: whatever becomes of the backup, the job has succeeded.
        let backed_up = backed_up || self.back_up(purse, key, balance).await;
        Ok(Receipt { balance, backed_up, uid: self.card.uid, direction, amount })
    }

    /// Reads the balance to learn what became of a transaction that ended in `doubt`.
    pub(super) async fn resolve(&mut self, transaction: Transaction, doubt: Doubt) -> JobResult<Option<Receipt>> {
        let Transaction { purse, direction, amount, .. } = transaction;
        if doubt.reached.is_some() {
            return Ok(None);
        }
        // Until the balance is known, every error repeats the doubt.
        self.reader.account().doubt = Some(doubt);
        let before = doubt.balance_before.filter(|_| doubt.block == purse.block()).ok_or(Rejection::OtherDoubt)?;
        let expected = transaction.applied_to(before).ok_or(Rejection::Overflow)?;
        self.check_place(purse)?;
        let open = self.open_purse(purse).await?;
        let balance = open.main.value;
        if balance == expected {
            let backed_up = open.backup.is_some_and(|backup| holds(backup, balance));
            Ok(Some(Receipt { balance, backed_up, uid: self.card.uid, direction, amount }))
        } else if balance == before {
            Ok(None)
        } else {
            Err(Cause::UnexpectedBalance { expected, found: balance })
        }
    }

    /// Fails unless the card can hold a value there. It asks the card nothing.
    fn check_place(&self, purse: Purse) -> JobResult<()> {
        let size = self.card.kind.classic_size().ok_or(Rejection::Kind(self.card.kind))?;
        let block = purse.block();
        if !size.has_block(block) {
            let memory = Memory { block_count: size.block_count() as u16, block_size: 16 };
            return Err(Rejection::NoSuchBlock { block, memory }.into());
        }
        if block == 0 || is_trailer(block) {
            return Err(Rejection::NotADataBlock { block }.into());
        }
        Ok(())
    }

    async fn open_purse(&mut self, purse: Purse) -> JobResult<OpenPurse> {
        let (sector, main, backup) = self.read_purse_blocks(purse).await?;
        self.reader.confirm_full_uid(&self.card).await?;
        match (ValueBlock::from_block(main), purse) {
            (Ok(main), _) => Ok(OpenPurse { sector, main, backup }),
            (Err(_), Purse::Block(block)) => Err(Cause::NoValue(block)),
            (Err(_), Purse::Sector(sector)) => {
                let backup = backup.and_then(|data| ValueBlock::from_block(data).ok());
                Err(Cause::NoPurse { sector, backup: backup.map(|backup| backup.value) })
            }
        }
    }

    async fn read_purse_blocks(&mut self, purse: Purse) -> JobResult<(OpenSector<'static>, Block, Option<Block>)> {
        let block = purse.block();
        let sector = Sector::containing(block);

        // Most often the first key fits, and one read gives the value, its backup and the trailer after them.
        let mut run = [BLANK; 3];
        if purse.backup_block().is_some_and(|backup| is_trailer(backup.saturating_add(1)))
            && let Some(key) = self.likeliest_key()
            && self.try_read(key, block, &mut run).await?
        {
            let [main, backup, trailer] = run;
            let open = OpenSector::new(sector, key, trailer, &[]).ok_or(Cause::Denied(sector.trailer_block()))?;
            return Ok((open, main, Some(backup)));
        }

        let mut open = self.open(sector, &[]).await?;
        let main = self.read_open(&mut open, block).await?;
        let Some(backup) = purse.backup_block() else { return Ok((open, main, None)) };
        match self.read_open(&mut open, backup).await {
            Ok(backup) => Ok((open, main, Some(backup))),
            Err(Cause::Denied(_)) => Ok((open, main, None)),
            Err(cause) => Err(cause),
        }
    }

    /// A key that may change the value, and store it in each of the purse's blocks.
    async fn purse_key(
        &mut self,
        open: &mut OpenSector<'_>,
        purse: Purse,
        direction: Direction,
    ) -> JobResult<SectorKey> {
        let access = open.trailer.access;
        let main = purse.block();
        let on_main = access.data_rights(main).ok_or(Cause::Denied(main))?;
        let operation = match direction {
            Direction::Credit => on_main.increment,
            Direction::Debit => on_main.decrement,
        };
        // The right to decrement a block is also the right to store a value in it.
        let key = self.key_for(open, main, &[operation, on_main.decrement]).await?;
        let Some(backup) = purse.backup_block() else { return Ok(key) };
        let on_backup = access.data_rights(backup).ok_or(Cause::Denied(backup))?;
        self.key_for(open, backup, &[operation, on_main.decrement, on_backup.decrement]).await
    }

    /// Takes the purse from `before` to `expected`, and returns whether the backup is known to have followed.
    async fn move_money(
        &mut self,
        transaction: Transaction,
        key: SectorKey,
        before: i32,
        expected: i32,
    ) -> JobResult<bool> {
        let Transaction { purse, direction, amount, .. } = transaction;
        let block = purse.block();
        self.before_write(block).balance_before = Some(before);
        let fault = match self.reader.change_value(&self.card, key, block, direction, amount).await {
            Ok(ValueChange::Alone) => return Ok(false),
            Ok(ValueChange::WithBackup { balance: mut found }) => {
                // The reader has changed some value, so from here on no error may say that nothing was changed.
                self.reader.account().doubt = self.reader.account().last_write;
                if found == expected && Sector::containing(block).number() > LAST_PLAINLY_NUMBERED_SECTOR {
                    found = self.open_purse(purse).await?.main.value;
                }
                return if found == expected { Ok(true) } else { Err(Cause::UnexpectedBalance { expected, found }) };
            }
            Err(fault) => fault,
        };

        let write = self.after_write(block, Err(fault))?;
        let open = self.open_purse(purse).await?;
        let found = open.main.value;
        if found != expected && found != before {
            return Err(Cause::Mismatch(block));
        }
        self.settle(write, found == expected)?;
        Ok(open.backup.is_some_and(|backup| holds(backup, expected)))
    }

    /// Copies the balance to the purse's backup, if it has one, and returns whether that is known to hold it.
    async fn back_up(&mut self, purse: Purse, key: SectorKey, balance: i32) -> bool {
        let Some(backup) = purse.backup_block() else { return false };
        match self.reader.back_up_value(&self.card, key, purse.block()).await {
            Ok(copied) => copied,
            Err(WriteFault::Unsure(_)) => self.read_with(key, backup).await.is_ok_and(|data| holds(data, balance)),
            Err(_) => false,
        }
    }
}

fn holds(data: Block, balance: i32) -> bool {
    ValueBlock::from_block(data).is_ok_and(|block| block.value == balance)
}
