use reader_proto::card::classic::Sector;
use reader_proto::card::{AsyncCardReader, Keys};
use reader_proto::dl990::Dl990;
use reader_proto::rd220::{Rd220, config::GetVersionRequest};
use reader_proto::sim::Simulator;
use reader_proto::{AnyError, AsyncAnyReader};

use crate::{READERS, classic, patient};

/// Runs a test as a task, which needs its future to be `Send`.
fn spawn(test: impl Future<Output = anyhow::Result<()>> + Send + 'static) {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    runtime.block_on(runtime.spawn(test)).unwrap().unwrap();
}

#[test]
fn a_debit_whose_reply_is_lost_is_made_once() {
    spawn(async {
        for name in READERS {
            let mut reader = AsyncAnyReader::open("sim", Some(name)).await?;
            let simulator = reader.simulator().unwrap();
            simulator.insert(classic());
            let card = reader.only_card().await?;
            let sector = Sector::new(4).unwrap();
            reader.init_purse(&card, sector, 100, Keys::FACTORY).await?;
            simulator.lose_reply();
            assert_eq!(reader.debit(&card, sector, 30, Keys::FACTORY).await?.balance, 70);
            assert_eq!(reader.take_doubt(), None);
        }
        Ok(())
    });
}

#[test]
fn tcp_is_probed_and_reopens_after_an_unplug() {
    spawn(async {
        let simulator = Simulator::<Rd220>::new().with_card(classic());
        let server = simulator.serve_loopback()?;
        let mut reader = AsyncAnyReader::open_with(server.port(), &patient()).await?;
        assert!(reader.client::<Dl990>().is_none());
        reader.client::<Rd220>().unwrap().send(&GetVersionRequest).await?;

        simulator.unplug();
        assert!(AnyError::from(reader.scan().await.unwrap_err()).link_error().is_some());
        simulator.replug();
        reader.reopen().await?;
        assert_eq!(reader.scan().await?.len(), 1);
        Ok(())
    });
}

#[cfg(all(feature = "tokio-serial", target_os = "linux"))]
#[test]
fn a_serial_port_is_probed() {
    spawn(async {
        let server = Simulator::<Rd220>::new().with_card(classic()).serve_pty()?;
        let mut reader = AsyncAnyReader::open_with(server.port(), &patient()).await?;
        assert_eq!(reader.model().name(), "rd220");
        assert_eq!(reader.scan().await?.len(), 1);
        Ok(())
    });
}
