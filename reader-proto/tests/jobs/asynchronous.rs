//! The same jobs on the async client.

#![cfg(feature = "tokio")]

use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;

use reader_proto::card::{AsyncCardReader, Consent, Event, Keys, Purpose, Signal, Transaction, Watcher};
use reader_proto::client::{AsyncClient, AsyncLink, Link, LinkError};
use reader_proto::sim::{Model, SimLink, Simulator};

use crate::rig::*;

/// A simulator's link that yields before each transfer, so that a future can be dropped there.
pub(crate) struct Yielding<R: Model>(pub(crate) SimLink<R>);

impl<R: Model> AsyncLink for Yielding<R> {
    async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        tokio::task::yield_now().await;
        self.0.write(bytes, timeout)
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        tokio::task::yield_now().await;
        self.0.read(buffer, timeout)
    }

    fn now(&self) -> Duration {
        self.0.now()
    }
}

/// `tokio::spawn` takes only a future that is `Send`, which is known only for a reader that is named.
macro_rules! runs_in_a_spawned_task {
    ($test:ident, $model:ty) => {
        #[test]
        fn $test() {
            let sim = Simulator::<$model>::new().with_card(card(CLASSIC, &[]));
            let mut reader = AsyncClient::<$model, _, 512>::with_capacity(Yielding(sim.link()));
            let task = async move {
                let keys = Keys::FACTORY;
                let card = reader.only_card().await.unwrap();
                assert_eq!(reader.any_card().await.unwrap(), card);
                assert_eq!(reader.find(card.uid()).await.unwrap(), card);
                let events: Vec<_> = Watcher::new().poll_async(&mut reader).await.unwrap().collect();
                assert_eq!(events, [Event::Arrived(card)]);

                let backup = reader.dump(&card, keys).await.unwrap();
                reader.write(&card, 4, &hex(DATA), keys, Consent::NONE).await.unwrap();
                let mut blocks = Vec::new();
                reader.read_blocks(&card, 4..=5, keys, &mut |_, data| blocks.push(data.to_vec())).await.unwrap();
                assert_eq!(blocks, [hex(DATA), hex(ZEROS)]);
                let plan = reader.plan_restore(&card, &backup.dump, keys, Consent::NONE).await.unwrap();
                assert_eq!(reader.restore(&plan).await.unwrap().to_string(), "4");

                reader.init_purse(&card, sector(1), 130, keys).await.unwrap();
                assert_eq!(reader.debit(&card, sector(1), 30, keys).await.unwrap().balance, 100);
                let nothing = Transaction::debit(sector(1), 0).with_floor(0);
                reader.transact(&card, nothing, keys).await.unwrap();
                reader.write_value(&card, 8, 7, keys).await.unwrap();
                assert_eq!(reader.read_value(&card, 8, keys).await.unwrap(), 7);

                assert_eq!(reader.only_classic().await.unwrap(), card);
                assert_eq!(reader.only_card_for(Purpose::Purse).await.unwrap(), card);
                reader.signal(Signal::Ok).await.unwrap();
                let halted = reader.transceive(&card, &[0x50, 0x00], &mut []).await.unwrap_err();
                assert!(reader.resolve(&card, nothing, halted.doubt.unwrap(), keys).await.is_err());
                card
            };
            let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
            let card = runtime.block_on(runtime.spawn(task)).unwrap();
            assert_eq!(stored(&sim, &card, 5), hex(crate::purse::HUNDRED));
        }
    };
}

runs_in_a_spawned_task!(dl990_jobs_run_in_a_spawned_task, reader_proto::dl990::Dl990);
runs_in_a_spawned_task!(rd220_jobs_run_in_a_spawned_task, reader_proto::rd220::Rd220);

/// Drops a debit at each point at which it waits.
fn a_dropped_debit_leaves_a_doubt<R: Model>()
where
    AsyncClient<R, Yielding<R>, 512>: AsyncCardReader,
{
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    let debit = Transaction::debit(sector(1), 30);
    let mut outcomes = Vec::new();
    for polls in 1.. {
        let sim = Simulator::<R>::new().with_card(card(CLASSIC, &[(5, crate::purse::HUNDRED)]));
        let mut reader = AsyncClient::<R, _, 512>::with_capacity(Yielding(sim.link()));
        let card = runtime.block_on(reader.only_classic()).unwrap();
        let has_ended = {
            let mut future = pin!(reader.transact(&card, debit, Keys::FACTORY));
            (0..polls).any(|_| future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
        };
        // Another job does not make the reader forget.
        runtime.block_on(reader.only_classic()).unwrap();
        let doubt = reader.take_doubt();
        assert_eq!(reader.take_doubt(), None);
        if has_ended {
            assert_eq!(doubt, None);
            break;
        }
        let receipt =
            doubt.and_then(|doubt| runtime.block_on(reader.resolve(&card, debit, doubt, Keys::FACTORY)).unwrap());
        assert_eq!(stored_balance(&sim), if receipt.is_some() { 70 } else { 100 }, "after {polls} polls");
        outcomes.push((doubt.is_some(), receipt.is_some()));
    }
    outcomes.dedup();
    assert_eq!(outcomes, [(false, false), (true, false), (true, true)]);
}

fn stored_balance<R: Model>(sim: &Simulator<R>) -> u8 {
    sim.cards()[0].block(5).unwrap()[0]
}

on_both_readers!(a_dropped_debit_leaves_a_doubt);
