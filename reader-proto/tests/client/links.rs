//! The real links, against the simulator's servers.

use std::time::Duration;

use reader_proto::client::{Client, Dialect, Error, Link, LinkErrorKind, Settings, TcpLink};
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::rd220::polling::AutoReadUidRequest;
use reader_proto::sim::{Fate, Model, Simulator};

use crate::frames::*;

/// No test waits this long unless it fails.
const PATIENCE: Duration = Duration::from_secs(60);

fn simulator<R: Model>() -> Simulator<R> {
    Simulator::new().with_card("classic-1k:A6A116CB".parse().unwrap())
}

fn patient<R: Dialect>() -> Settings<R> {
    Settings::new().with_timeout(PATIENCE).with_idle_gap(PATIENCE / 2)
}

fn unplug_at_the_next_request(simulator: &Simulator<Dl990>) {
    let next = simulator.request_count() + 1;
    simulator.before_request(move |simulator, request| {
        if request.number() != next {
            return Fate::Answer;
        }
        simulator.unplug();
        Fate::LoseReply
    });
}

#[test]
fn a_tcp_link_reports_a_hang_up_and_connects_again() {
    let simulator = simulator::<Dl990>();
    let server = simulator.serve_loopback().unwrap();
    let link: Box<dyn Link> = Box::new(TcpLink::connect(server.local_addr().unwrap(), PATIENCE).unwrap());
    let mut client = Client::new(link).with_settings(patient());
    assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "A6A116CB");
    unplug_at_the_next_request(&simulator);
    assert_eq!(client.send(&GET_UID), Err(Error::Link(LinkErrorKind::Closed.into())));
    simulator.replug();
    client.reopen().unwrap();
    assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "A6A116CB");
}

#[test]
fn a_new_client_stops_the_stream_of_an_earlier_one() {
    let simulator = simulator::<Rd220>();
    simulator.client().send(&AutoReadUidRequest { card_type: 0 }).unwrap();
    assert!(simulator.is_streaming());
    simulator.client().stop_stream().unwrap();
    assert!(!simulator.is_streaming());
}

#[cfg(all(feature = "serial", target_os = "linux"))]
mod serial {
    use reader_proto::client::SerialLink;
    use reader_proto::dl990::system::{BaudRate, SetBaudRateRequest};
    use reader_proto::wire::Parity;

    use super::*;

    fn open(path: &str) -> Result<SerialLink, LinkErrorKind> {
        SerialLink::open(path, 9600, Parity::None).map_err(|error| error.kind())
    }

    #[test]
    fn it_follows_the_baud_rate_reopens_and_reports_an_unplug() {
        let simulator = simulator::<Dl990>();
        let server = simulator.serve_pty().unwrap();
        let mut client = Client::new(open(server.port()).unwrap()).with_settings(patient());
        client.send(&SetBaudRateRequest { rate: BaudRate::Baud57600 }).unwrap();
        client.reopen().unwrap();
        assert_eq!(client.link().baud(), 57_600);
        assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "A6A116CB");
        server.stop().unwrap();
        assert_eq!(client.send(&DEBIT), Err(Error::Link(LinkErrorKind::Closed.into())));
    }

    #[test]
    fn missing_busy_and_forbidden_ports_differ() {
        use std::os::unix::fs::PermissionsExt;

        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("port");
        assert_eq!(open(path.to_str().unwrap()).unwrap_err(), LinkErrorKind::Missing);

        std::fs::write(&path, "").unwrap();
        std::fs::set_permissions(&path, PermissionsExt::from_mode(0o000)).unwrap();
        // Root may open it, and then finds that it is no terminal.
        let expected = if std::fs::File::open(&path).is_ok() { LinkErrorKind::Other } else { LinkErrorKind::Forbidden };
        assert_eq!(open(path.to_str().unwrap()).unwrap_err(), expected);

        let server = simulator::<Dl990>().serve_pty().unwrap();
        let _first = open(server.port()).unwrap();
        assert_eq!(open(server.port()).unwrap_err(), LinkErrorKind::Busy);
    }
}

#[cfg(feature = "tokio")]
#[test]
fn the_async_client_runs_in_a_tokio_task_over_tcp() {
    use reader_proto::client::{AsyncClient, TokioLink};
    use reader_proto::rd220::config::EchoRequest;

    let simulator = simulator::<Rd220>();
    let server = simulator.serve_loopback().unwrap();
    let address = server.local_addr().unwrap();
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    // Spawning needs the futures to be `Send`.
    let task = runtime.spawn(async move {
        let link = TokioLink::connect(address, PATIENCE).await.unwrap();
        let mut client = AsyncClient::new(link).with_settings(patient());
        assert_eq!(client.send(&EchoRequest { data: b"one" }).await.unwrap().data, b"one");

        let mut uids = client.stream(&AutoReadUidRequest { card_type: 0 }).await.unwrap();
        for _ in 0..2 {
            assert_eq!(uids.next(PATIENCE).await.unwrap().unwrap().uid, [0xA6, 0xA1, 0x16, 0xCB]);
        }
        uids.stop().await.unwrap();
        assert!(!simulator.is_streaming());

        server.stop().unwrap();
        let error = client.send(&EchoRequest { data: b"two" }).await.unwrap_err();
        assert_eq!(error, Error::Link(LinkErrorKind::Closed.into()));
    });
    runtime.block_on(task).unwrap();
}
