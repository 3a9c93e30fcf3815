//! Makes each reader's client a [`CardReader`].

use core::ops::RangeInclusive;

use super::backend::{self, Backend};
use super::job::Job;
use super::purse::Direction;
#[cfg(feature = "std")]
use super::{Backup, BlockSet, Progress, RestorePlan};
use super::{
    BlockData, Card, CardReader, Cards, Consent, JobError, Keys, Memory, Receipt, reader::sealed::Sealed, scan,
};
#[cfg(feature = "std")]
use crate::card::Dump;
use crate::card::classic::Sector;
use crate::card::{CardId, Technology};
use crate::client::{Client, Error, Link};

type Done<T, R> = Result<T, JobError<Error<R>>>;

macro_rules! card_reader {
    ($reader:ty, $backend:ident) => {
        impl<L: Link, const N: usize> Sealed for Client<$reader, L, N> {}

        impl<L: Link, const N: usize> CardReader for Client<$reader, L, N> {
            type Error = Error<$reader>;

            fn technologies(&self) -> &'static [Technology] {
                backend::$backend::<L, N>::TECHNOLOGIES
            }

            fn scan(&mut self) -> Done<Cards, $reader> {
                let technologies = self.technologies();
                Ok(scan::scan(&mut backend::$backend::new(self), technologies)?)
            }

            fn scan_for(&mut self, technology: Technology) -> Done<Cards, $reader> {
                Ok(scan::scan(&mut backend::$backend::new(self), &[technology])?)
            }

            fn any_card(&mut self) -> Done<Card, $reader> {
                Ok(scan::any(&mut backend::$backend::new(self))?)
            }

            fn only_card(&mut self) -> Done<Card, $reader> {
                Ok(scan::only(&mut backend::$backend::new(self))?)
            }

            fn find(&mut self, uid: CardId) -> Done<Card, $reader> {
                Ok(scan::find(&mut backend::$backend::new(self), uid)?)
            }

            fn is_present(&mut self, card: &Card) -> Done<bool, $reader> {
                Ok(scan::is_present(&mut backend::$backend::new(self), card)?)
            }

            fn memory(&mut self, card: &Card) -> Done<Memory, $reader> {
                Job::run(backend::$backend::new(self), card, Keys::FACTORY, Job::memory)
            }

            fn read(&mut self, card: &Card, block: u8, keys: Keys<'_>) -> Done<BlockData, $reader> {
                Job::run(backend::$backend::new(self), card, keys, |job| job.read_one(block))
            }

            fn read_blocks(
                &mut self,
                card: &Card,
                blocks: RangeInclusive<u8>,
                keys: Keys<'_>,
                each: &mut dyn FnMut(u8, BlockData),
            ) -> Done<(), $reader> {
                Job::run(backend::$backend::new(self), card, keys, |job| job.read(blocks, each))
            }

            fn write(
                &mut self,
                card: &Card,
                block: u8,
                data: &[u8],
                keys: Keys<'_>,
                consent: Consent,
            ) -> Done<BlockData, $reader> {
                Job::run(backend::$backend::new(self), card, keys, |job| job.write(block, data, consent))
            }

            fn balance(&mut self, card: &Card, sector: Sector, keys: Keys<'_>) -> Done<i32, $reader> {
                Job::run(backend::$backend::new(self), card, keys, |job| job.balance(sector))
            }

            fn init_purse(&mut self, card: &Card, sector: Sector, balance: i32, keys: Keys<'_>) -> Done<(), $reader> {
                Job::run(backend::$backend::new(self), card, keys, |job| job.init_purse(sector, balance))
            }

            fn credit(&mut self, card: &Card, sector: Sector, amount: u32, keys: Keys<'_>) -> Done<Receipt, $reader> {
                let backend = backend::$backend::new(self);
                Job::run(backend, card, keys, |job| job.change_purse(sector, Direction::Credit, amount))
            }

            fn debit(&mut self, card: &Card, sector: Sector, amount: u32, keys: Keys<'_>) -> Done<Receipt, $reader> {
                let backend = backend::$backend::new(self);
                Job::run(backend, card, keys, |job| job.change_purse(sector, Direction::Debit, amount))
            }

            #[cfg(feature = "std")]
            fn dump_with_progress(
                &mut self,
                card: &Card,
                keys: Keys<'_>,
                progress: &mut dyn FnMut(Progress),
            ) -> Done<Backup<Self::Error>, $reader> {
                Job::run(backend::$backend::new(self), card, keys, |job| job.dump(progress))
            }

            #[cfg(feature = "std")]
            fn plan_restore(
                &mut self,
                card: &Card,
                dump: &Dump,
                keys: Keys<'_>,
                consent: Consent,
            ) -> Done<RestorePlan, $reader> {
                Job::run(backend::$backend::new(self), card, keys, |job| job.plan_restore(dump, consent))
            }

            #[cfg(feature = "std")]
            fn restore_with_progress(
                &mut self,
                plan: &RestorePlan,
                progress: &mut dyn FnMut(Progress),
            ) -> Done<BlockSet, $reader> {
                Job::run(backend::$backend::new(self), plan.card(), Keys::FACTORY, |job| job.restore(plan, progress))
            }
        }
    };
}

#[cfg(feature = "dl990")]
card_reader!(crate::dl990::Dl990, Dl990Backend);
#[cfg(feature = "rd220")]
card_reader!(crate::rd220::Rd220, Rd220Backend);
