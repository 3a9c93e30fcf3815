use std::net::TcpListener;
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use reader_proto::card::classic::Sector;
use reader_proto::card::{CardReader, Keys};
use reader_proto::client::{LinkError, LinkErrorKind};
use reader_proto::connect::{Connection, Model, OpenOptions, Port};
use reader_proto::dl990::{Dl990, mifare::GetUidRequest};
use reader_proto::rd220::Rd220;
use reader_proto::sim::Simulator;
use reader_proto::wire::{Named, Reader};
use reader_proto::{AnyError, AnyReader};

use crate::{READERS, classic, patient};

#[test]
fn jobs_run_on_the_simulator_of_either_reader() -> Result<(), AnyError> {
    for name in READERS {
        let mut reader = AnyReader::open("sim", Some(&name.to_uppercase()))?;
        assert_eq!(reader.model().name(), name);
        assert!(reader.scan()?.is_empty());

        reader.simulator().unwrap().insert(classic());
        let card = reader.only_card()?;
        let sector = Sector::new(4).unwrap();
        reader.init_purse(&card, sector, 100, Keys::FACTORY)?;
        assert_eq!(reader.debit(&card, sector, 30, Keys::FACTORY)?.balance, 70);
        assert!(reader.dump(&card, Keys::FACTORY)?.is_whole());
    }
    Ok(())
}

#[test]
fn the_link_error_is_in_the_chain_of_an_error_from_another_thread() {
    for name in READERS {
        let mut reader = AnyReader::open("sim", Some(name)).unwrap();
        reader.simulator().unwrap().unplug();
        let errors = thread::spawn(move || {
            let of_job = anyhow::Error::from(reader.scan().unwrap_err());
            let converted = anyhow::Error::from(AnyError::from(reader.scan().unwrap_err()));
            [of_job, converted, reader.reopen().unwrap_err().into()]
        });
        let kinds =
            errors.join().unwrap().map(|error| error.chain().find_map(|it| it.downcast_ref().map(LinkError::kind)));
        assert_eq!(kinds, [LinkErrorKind::Closed, LinkErrorKind::Closed, LinkErrorKind::Missing].map(Some));
    }
}

#[test]
fn typed_commands_are_reached_through_the_right_reader_only() {
    let mut reader = AnyReader::open("sim", None).unwrap();
    assert!(reader.client::<Rd220>().is_none());
    let refusal = reader.client::<Dl990>().unwrap().send(&GetUidRequest::default()).unwrap_err();
    let AnyError::Refused(refusal) = refusal.into() else { panic!("not a refusal") };
    assert_eq!((refusal.code, refusal.name), (0x83, Some("no_card")));
}

#[test]
fn a_port_is_probed_and_reopens_after_an_unplug() {
    fn check<R: reader_proto::sim::Model>(simulator: Simulator<R>) {
        let server = simulator.serve_loopback().unwrap();
        simulator.insert(classic());
        let mut reader = AnyReader::open_with(server.port(), &patient()).unwrap();
        assert!(reader.model().is::<R>() && reader.simulator().is_none());
        assert_eq!(reader.scan().unwrap().len(), 1);

        simulator.unplug();
        assert!(AnyError::from(reader.scan().unwrap_err()).link_error().is_some());
        simulator.replug();
        reader.reopen().unwrap();
        assert_eq!(reader.scan().unwrap().len(), 1);
    }
    check(Simulator::<Rd220>::new());
    check(Simulator::<Dl990>::new().with_markers(<Dl990 as Reader>::Markers::from_name("aa-bb").unwrap()));
}

#[cfg(all(feature = "serial", target_os = "linux"))]
#[test]
fn a_serial_port_is_probed_at_each_speed() {
    use reader_proto::sim::Fate;

    // A pseudo-terminal has no speed, so the reader plays deaf to the first probe.
    let simulator = Simulator::<Dl990>::new().with_address(7);
    simulator.before_request(|_, request| if request.number() == 1 { Fate::LoseRequest } else { Fate::Answer });
    let server = simulator.serve_pty().unwrap();
    let port = server.port().parse().unwrap();
    let (_, found) = Connection::detect(&port, &Model::built_in(), &patient()).unwrap();
    assert_eq!((found.model.name(), found.markers, found.address), ("dl990", Some("stx_etx"), 7));
    assert!(Dl990::LINE.other_bauds.contains(&found.baud.unwrap()));
    assert!(simulator.requests().iter().all(|request| request.name() == "system.get_version"));
}

#[test]
fn a_silent_port_has_no_reader() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut options = OpenOptions::default();
    options.timeout = Some(Duration::from_millis(10));
    let error = AnyReader::open_with(format!("tcp://{}", listener.local_addr().unwrap()), &options).unwrap_err();
    assert!(matches!(error, AnyError::NoReader(Port::Tcp(_))), "{error}");
}

#[test]
fn options_reach_the_client_and_the_simulator() {
    let lines = Arc::new(Mutex::new(Vec::new()));
    let log = lines.clone();
    let mut options = patient();
    options.address = Some(5);
    options.markers = Some("AA-BB".into());
    options.idle_gap = Some(Duration::from_millis(7));
    options.set_trace(move |event| log.lock().unwrap().push(event.to_string()));

    let mut reader = AnyReader::open_with("sim", &options).unwrap();
    let client = reader.client::<Dl990>().unwrap();
    client.send(&reader_proto::dl990::system::GetVersionRequest).unwrap();
    assert_eq!(client.settings().idle_gap, Duration::from_millis(7));
    assert_eq!(lines.lock().unwrap()[0], "> AA 05 01 86 82 BB");
}

#[test]
fn wrong_names_are_explained() {
    let message = |port: &str, reader| AnyReader::open(port, reader).unwrap_err().to_string();
    assert_eq!(message("sim", Some("dl99")).split("; ").next(), Some("no reader is named `dl99`"));
    assert!(message("sim", Some("")).contains("dl990, rd220"));
    for port in ["", "tcp://127.0.0.1", "tcp://:1", "udp://127.0.0.1:1"] {
        assert!(message(port, None).starts_with("expected tcp://HOST:PORT"), "{port}");
    }
    let mut options = OpenOptions::default();
    options.address = Some(300);
    assert!(matches!(AnyReader::open_with("sim", &options), Err(AnyError::BadAddress { address: 300, .. })));

    let connection = Connection::find(&Port::Simulator, &[Model::of::<Rd220>()], &patient()).unwrap();
    assert_eq!(connection.into_client::<Dl990>().unwrap_err().to_string(), "expected the DL990, found the RD220");
}
