//! The same jobs on the async client.

#![cfg(feature = "tokio")]

use std::time::Duration;

use reader_proto::card::{AsyncCardReader, Consent, Event, Keys, Watcher};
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
