//! Tokio's links, each in a spawned task, which needs its futures to be `Send`.

use std::time::Duration;

use reader_proto::client::{AsyncClient, AsyncLink, Error, LinkErrorKind, Settings, TokioLink};
use reader_proto::dl990::Dl990;
use reader_proto::dl990::mifare::GetUidRequest;
use reader_proto::sim::{Fate, Simulator};

use crate::frames::*;
use crate::servers::{BUSY_GREETING, PATIENCE, TELNET_GREETING, greeting_with, owing};

fn spawn(test: impl Future<Output = ()> + Send + 'static) {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    runtime.block_on(runtime.spawn(test)).unwrap();
}

fn simulator() -> Simulator<Dl990> {
    Simulator::new().with_card("classic-1k:A6A116CB".parse().unwrap())
}

fn client<L: AsyncLink>(link: L) -> AsyncClient<Dl990, L> {
    AsyncClient::new(link).with_settings(Settings::new().with_timeout(PATIENCE))
}

async fn assert_finds_the_card(client: &mut AsyncClient<Dl990, impl AsyncLink>) {
    assert_eq!(client.send(&GetUidRequest::default()).await.unwrap().uid.to_string(), "A6A116CB");
}

#[test]
fn tcp_gets_in_step_on_each_connection() {
    spawn(async {
        let mut client = client(TokioLink::connect(owing::<Dl990>(UID), PATIENCE).await.unwrap());
        assert_finds_the_card(&mut client).await;
        client.reopen().await.unwrap();
        assert_finds_the_card(&mut client).await;
    });
}

#[test]
fn tcp_names_a_telnet_server_and_a_busy_one() {
    spawn(async {
        for (greeting, kind) in [(TELNET_GREETING, LinkErrorKind::Telnet), (BUSY_GREETING, LinkErrorKind::Busy)] {
            let mut client = client(TokioLink::connect(greeting_with(greeting), PATIENCE).await.unwrap());
            assert_eq!(client.send(&DEBIT).await, Err(Error::Link(kind.into())));
        }
    });
}

#[cfg(all(feature = "tokio-serial", target_os = "linux"))]
#[test]
fn a_serial_port_follows_the_baud_rate_reopens_and_reports_an_unplug() {
    use reader_proto::client::TokioSerialLink;
    use reader_proto::dl990::system::{BaudRate, SetBaudRateRequest};
    use reader_proto::wire::Parity;

    spawn(async {
        let server = simulator().serve_pty().unwrap();
        let mut client = client(TokioSerialLink::open(server.port(), 9600, Parity::None).unwrap());
        let second = TokioSerialLink::open(server.port(), 9600, Parity::None);
        assert_eq!(second.unwrap_err().kind(), LinkErrorKind::Busy);

        client.send(&SetBaudRateRequest { rate: BaudRate::Baud57600 }).await.unwrap();
        client.reopen().await.unwrap();
        assert_eq!(client.link().baud(), 57_600);
        assert_finds_the_card(&mut client).await;

        server.stop().unwrap();
        let error = client.send(&GET_UID).await.unwrap_err();
        assert_eq!(error, Error::Link(LinkErrorKind::Closed.into()));
    });
}

#[test]
fn a_simulator_in_real_time_takes_as_long_as_it_says() {
    spawn(async {
        let delay = Duration::from_millis(30);
        let simulator = simulator();
        simulator.before_request(move |_, _| Fate::DelayReply(delay));
        let mut client = client(simulator.tokio_link());
        let start = std::time::Instant::now();
        assert_finds_the_card(&mut client).await;
        assert!(start.elapsed() >= delay);
    });
}

#[test]
fn a_simulator_on_its_own_clock_does_not_wait() {
    spawn(async {
        let simulator = simulator();
        simulator.before_request(|_, _| Fate::LoseReply);
        let mut client = simulator.async_client();
        client.settings_mut().timeout = Duration::from_secs(3600);
        assert!(matches!(client.send(&DEBIT).await, Err(Error::OutcomeUnknown(_))));
        assert!(client.link().now() >= Duration::from_secs(3600));
    });
}
