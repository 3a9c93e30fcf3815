//! The jobs on tags, in a spawned task, which takes only a future that is `Send`.

#![cfg(feature = "tokio")]

use reader_proto::card::{AsyncCardReader, Consent, Keys, Password, Protection, Purpose};
use reader_proto::client::AsyncClient;
use reader_proto::rd220::Rd220;
use reader_proto::sim::Simulator;

use crate::asynchronous::Yielding;
use crate::rig::*;

#[test]
fn tag_jobs_run_in_a_spawned_task() {
    let sim = Simulator::<Rd220>::new().with_card(card(NTAG, &[])).with_card(card(TAG, &[]));
    let mut reader = AsyncClient::<Rd220, _, 512>::with_capacity(Yielding(sim.link()));
    let task = async move {
        let password = Password::new([1, 2, 3, 4]);
        let keys = Keys::from(password);
        let ntag = reader.only_card_for(Purpose::Password).await.unwrap();
        reader.protect(&ntag, Protection::new(password), keys).await.unwrap();
        reader.write_blocks(&ntag, 4, &hex(DATA), keys, Consent::NONE, &mut |_, _| {}).await.unwrap();
        reader.unprotect(&ntag, keys).await.unwrap();

        let tag = reader.only_card_for(Purpose::Afi).await.unwrap();
        reader.write_afi(&tag, 0xC2).await.unwrap();
        reader.write_dsfid(&tag, 0x3E).await.unwrap();
        (reader.afi(&tag).await.unwrap(), reader.dsfid(&tag).await.unwrap())
    };
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    assert_eq!(runtime.block_on(runtime.spawn(task)).unwrap(), (0xC2, 0x3E));
    assert_eq!(sim.cards()[0].block(7).unwrap(), hex("CCDDEEFF"));
}
