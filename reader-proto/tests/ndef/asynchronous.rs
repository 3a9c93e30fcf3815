//! The same jobs on the async client.

use std::pin::pin;
use std::task::{Context, Waker};

use reader_proto::card::iso_dep::Error;
use reader_proto::card::ndef::Record;
use reader_proto::card::{AsyncCardReader, Cause, Consent};
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Fate, Simulator};

use crate::rig::*;
use crate::samples::*;

const CHALLENGE: [u8; 5] = [0x00, 0x84, 0x00, 0x00, 0x08];

/// `tokio::spawn` takes only a future that is `Send`, which is known only for a reader that is named.
macro_rules! runs_in_a_spawned_task {
    ($test:ident, $model:ty) => {
        #[test]
        fn $test() {
            let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
            for name in [NTAG, TAG, CLASSIC, "type4", "type4b"] {
                let mut reader = Simulator::<$model>::new().with_card(card(name, &[])).async_client();
                let task = async move {
                    let card = reader.only_card().await.unwrap();
                    reader.format_ndef(&card, KEYS, Consent::TRAILERS).await.unwrap();
                    reader.write_ndef(&card, &[Record::uri(URL)], KEYS).await.unwrap();
                    assert_eq!(reader.read_ndef(&card, KEYS).await.unwrap().as_bytes(), hex(URL_MESSAGE));
                    reader.erase_ndef(&card, KEYS).await.unwrap();
                    assert!(reader.read_ndef_into(&card, KEYS, &mut []).await.unwrap().is_empty());
                    if name.starts_with("type4") {
                        assert!(reader.apdu(&card, &CHALLENGE).await.unwrap().is_ok());
                        let mut session = reader.open_session(&card).await.unwrap();
                        assert!(reader.transmit(&mut session, &CHALLENGE).await.unwrap().is_ok());
                        reader.close_session(session).await.unwrap();
                    }
                };
                runtime.block_on(runtime.spawn(task)).unwrap();
            }
        }
    };
}

runs_in_a_spawned_task!(dl990_jobs_run_in_a_spawned_task, Dl990);
runs_in_a_spawned_task!(rd220_jobs_run_in_a_spawned_task, Rd220);

#[test]
fn a_dropped_apdu_leaves_a_doubt_and_ends_its_session() {
    let sim = Simulator::<Rd220>::new().with_card(card("type4", &[]));
    let mut reader = sim.async_client();
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    let card = runtime.block_on(reader.only_card()).unwrap();
    let mut session = runtime.block_on(reader.open_session(&card)).unwrap();

    sim.before_request(|_, _| Fate::LoseReply);
    {
        let mut apdu = pin!(reader.transmit(&mut session, &CHALLENGE));
        while sim.cards()[0].apdus_executed() == 0 {
            assert!(apdu.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
        }
    }
    assert!(reader.take_doubt().is_some());
    let error = runtime.block_on(reader.transmit(&mut session, &CHALLENGE)).unwrap_err();
    assert_eq!(error.cause, Cause::Apdu(Error::SessionBroken));
    assert_eq!(sim.cards()[0].apdus_executed(), 1);
}
