//! The card jobs that need no allocator, over a link of which nothing is known.

use core::hint::black_box;
use core::ops::RangeInclusive;
use core::time::Duration;

use reader_proto::card::classic::Sector;
use reader_proto::card::{
    Card, CardId, CardReader, Consent, Doubt, Keys, Protection, Purpose, Signal, Transaction, Watcher,
};
use reader_proto::client::{Client, Dialect, Link, LinkError};

pub(crate) struct Opaque;

impl Link for Opaque {
    fn write(&mut self, bytes: &[u8], _: Duration) -> Result<(), LinkError> {
        black_box(bytes);
        black_box(Ok(()))
    }

    fn read(&mut self, buffer: &mut [u8], _: Duration) -> Result<usize, LinkError> {
        black_box(buffer);
        black_box(Ok(0))
    }

    fn now(&self) -> Duration {
        black_box(Duration::ZERO)
    }
}

type Reader<R> = Client<R, Opaque, 512>;

pub(crate) fn keep_jobs<R: Dialect>()
where
    Reader<R>: CardReader,
{
    keep!(|reader: &mut Reader<R>, uid: CardId| (reader.any_card(), reader.only_card(), reader.find(uid)));
    keep!(|reader: &mut Reader<R>, purpose: Purpose| {
        (reader.any_card_for(purpose), reader.only_card_for(purpose), reader.only_classic())
    });
    keep!(|reader: &mut Reader<R>, signal: Signal| reader.signal(signal));
    keep!(|reader: &mut Reader<R>, card: &Card, command: &[u8], answer: &mut [u8]| {
        (reader.transceive(card, command, answer), reader.transceive_next(card, command, answer))
    });
    keep!(|reader: &mut Reader<R>, card: &Card, transaction: Transaction, doubt: Doubt, keys: Keys| {
        (reader.transact(card, transaction, keys), reader.resolve(card, transaction, doubt, keys))
    });
    keep!(|reader: &mut Reader<R>, card: &Card, block: u8, value: i32, keys: Keys| {
        (reader.write_value(card, block, value, keys), reader.read_value(card, block, keys))
    });
    keep!(|reader: &mut Reader<R>, watcher: &mut Watcher| watcher.poll(reader).map(Iterator::last));
    keep!(|reader: &mut Reader<R>, card: &Card, block: u8, keys: Keys| reader.read(card, block, keys));
    keep!(|reader: &mut Reader<R>, card: &Card, blocks: RangeInclusive<u8>, keys: Keys| {
        reader.read_blocks(card, blocks, keys, &mut |block, data| _ = black_box((block, data)))
    });
    keep!(|reader: &mut Reader<R>, card: &Card, block: u8, data: &[u8], keys: Keys, consent: Consent| {
        reader.write(card, block, data, keys, consent)
    });
    keep!(|reader: &mut Reader<R>, card: &Card, first: u8, data: &[u8], keys: Keys, consent: Consent| {
        reader.write_blocks(card, first, data, keys, consent, &mut |block, data| _ = black_box((block, data)))
    });
    keep!(|reader: &mut Reader<R>, card: &Card, protection: Protection, keys: Keys| {
        (reader.protect(card, protection, keys), reader.unprotect(card, keys))
    });
    keep!(|reader: &mut Reader<R>, card: &Card, value: u8| {
        (reader.afi(card), reader.write_afi(card, value), reader.dsfid(card), reader.write_dsfid(card, value))
    });
    keep!(|reader: &mut Reader<R>, card: &Card, sector: Sector, value: i32, keys: Keys| {
        (reader.init_purse(card, sector, value, keys), reader.balance(card, sector, keys))
    });
    keep!(|reader: &mut Reader<R>, card: &Card, sector: Sector, amount: u32, keys: Keys| {
        (reader.credit(card, sector, amount, keys), reader.debit(card, sector, amount, keys))
    });
}
